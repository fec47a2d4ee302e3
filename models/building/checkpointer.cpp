#include "models/building/checkpointer.hpp"

#include <fmt/format.h>

#include <limits>
#include <utility>

namespace heatfront::building {
namespace {

/// To be raised whenever the layout or the meaning of a zone's state, or of anything saved here, changes.
constexpr int kStateFormat = 1;

struct DriverData {
  Tally tally;
  std::size_t every_days = 0;
  std::string position;
  std::string results;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    RunReport& report = tally.report;
    archive& tally.periods& tally.days& tally.missing_j& tally.entered_j;
    archive& report.warm_up_days& report.events& report.zone_steps& report.messages& report.rollbacks;
    archive& report.warnings& every_days& position& results;
  }
};

std::size_t digest_of(const std::vector<double>& values) {
  return std::hash<std::string_view>()(
      {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(double)});
}

/// Schedules may come from files of their own.
std::size_t digest_of(const std::vector<input::Schedule>& schedules) {
  std::vector<double> values;
  for (const input::Schedule& schedule : schedules) {
    for (const input::DayProfile& profile : schedule.profiles) {
      for (const auto& [time, value] : profile) values.insert(values.end(), {1.0 * time, 1.0 * value});
    }
  }
  return digest_of(values);
}

}  // namespace

Checkpointer::Checkpointer(const input::Building& building, const input::Weather& weather,
                           const RunOptions& options, Tally& tally)
    : building_(building),
      weather_(weather),
      options_(options),
      wishes_(options.checkpointing ? &*options.checkpointing : nullptr),
      tally_(tally),
      every_days_(wishes_ != nullptr ? wishes_->every_days : 0) {}

sync::Checkpoints Checkpointer::checkpoints_in(const std::filesystem::path& folder) const {
  std::string identity = fmt::format("{} {} {} {} {}", kStateFormat, wishes_->model_digest,
                                     options_.quantum_k, options_.whole_year, digest_of(building_.schedules));
  for (const std::vector<double>* series :
       {&weather_.dry_bulb_c, &weather_.dew_point_c, &weather_.horizontal_infrared_w_m2,
        &weather_.direct_normal_w_m2, &weather_.diffuse_horizontal_w_m2, &weather_.wind_speed_m_s,
        &weather_.wind_direction_deg}) {
    identity += fmt::format(" {}", digest_of(*series));
  }
  return sync::Checkpoints(folder, std::move(identity));
}

std::size_t Checkpointer::first_period() const {
  if (wishes_ == nullptr || wishes_->restart_from.empty()) return 0;
  DriverData data;
  devs::from_bytes(checkpoints_in(wishes_->restart_from).peek(*options_.transport), data);
  return data.tally.periods;
}

void Checkpointer::begin(PeriodRun& run) {
  if (wishes_ == nullptr || std::exchange(has_begun_, true)) return;
  if (!wishes_->restart_from.empty()) restore(run);
  sync::on_first_rank(*options_.transport, [&] {
    std::error_code error;
    if (!equivalent(wishes_->restart_from, wishes_->folder, error)) sync::remove_checkpoints(wishes_->folder);
  });
}

void Checkpointer::restore(PeriodRun& run) {
  const sync::Checkpoints::Restored restored =
      checkpoints_in(wishes_->restart_from).restore(run.simulation());
  DriverData data;
  devs::from_bytes(restored.driver_data, data);
  tally_ = std::move(data.tally);
  if (!restored.warning.empty()) tally_.report.warnings.push_back(restored.warning);
  if (every_days_ == 0) every_days_ = data.every_days;
  run.resume(data.position);
  sync::on_first_rank(*options_.transport, [&] { wishes_->resume_results(data.results); });
}

void Checkpointer::save(PeriodRun& run) {
  run.flush();
  DriverData data{tally_, every_days_, run.position(), ""};
  sync::on_first_rank(*options_.transport, [&] { data.results = wishes_->save_results(); });
  checkpoints_in(wishes_->folder).save(run.simulation(), devs::to_bytes(data));
}

void Checkpointer::save_if_due(PeriodRun& run) {
  if (wishes_ == nullptr) return;
  const std::size_t day = tally_.days + run.days_done();
  if (options_.transport->any(wishes_->must_stop && wishes_->must_stop())) {
    save(run);
    throw std::runtime_error(
        fmt::format("stopped with a checkpoint after {} days; to go on, add --restart {}", day,
                    wishes_->folder.string()));
  }
  // The first is at once, so that a run can be restarted whenever it is killed.
  if (every_days_ == 0 || (saved_day_ && (day == *saved_day_ || day % every_days_ != 0))) return;
  save(run);
  saved_day_ = day;
}

std::size_t Checkpointer::days_until_due(const PeriodRun& run) const {
  if (every_days_ == 0) return std::numeric_limits<std::size_t>::max();
  return every_days_ - (tally_.days + run.days_done()) % every_days_;
}

}  // namespace heatfront::building
