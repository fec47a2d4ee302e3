#include "models/building/checkpointer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/serialization/version.hpp>
#include <limits>
#include <utility>

#include "models/building/earlier_identities.hpp"
#include "models/building/run_input.hpp"

namespace heatfront::building {
namespace {

/// To be raised whenever the layout or the meaning of a zone's state changes.
constexpr int kStateFormat = 1;
constexpr unsigned kDriverVersion = 1;

struct DriverData {
  Tally tally;
  std::size_t every_days = 0;
  std::string position;
  std::string results;
  std::vector<cluster::InputPart> input = {};  ///< Empty in version 0.

  template <class Archive>
  void serialize(Archive& archive, unsigned version) {
    if (version > kDriverVersion) throw std::runtime_error("the checkpoint is of a later release");
    RunReport& report = tally.report;
    archive& tally.periods& tally.days& tally.missing_j& tally.entered_j;
    archive& report.warm_up_days& report.events& report.zone_steps& report.messages& report.rollbacks;
    archive& report.warnings& every_days& position& results;
    if (version > 0) archive& input;
  }
};

sync::Checkpoints checkpoints_in(const std::filesystem::path& folder,
                                 std::span<const cluster::InputPart> input) {
  return sync::Checkpoints(folder, fmt::format("{} {}", kStateFormat, input_digest(input)));
}

DriverData peek_at(const std::filesystem::path& folder, sync::Transport& transport) {
  DriverData data;
  devs::from_bytes(sync::Checkpoints(folder).peek(transport), data);
  return data;
}

/// A line for each part that is not as it was.
std::string changes_between(std::span<const cluster::InputPart> saved,
                            std::span<const cluster::InputPart> now) {
  std::string lines;
  for (const cluster::InputPart& part : now) {
    const auto was =
        std::find_if(saved.begin(), saved.end(), [&](const auto& one) { return one.role == part.role; });
    if (was == saved.end() || was->value == part.value) continue;
    lines += part.file.empty()
                 ? fmt::format("\n  {}: {}, and was {}", part.role, part.value, was->value)
                 : fmt::format("\n  {}: {} is not what was read from {}", part.role, part.file, was->file);
  }
  return lines;
}

}  // namespace
}  // namespace heatfront::building

BOOST_CLASS_VERSION(heatfront::building::DriverData, heatfront::building::kDriverVersion)

namespace heatfront::building {

Checkpointer::Checkpointer(const input::Building& building, const input::Weather& weather,
                           const RunOptions& options, Tally& tally)
    : building_(building),
      weather_(weather),
      options_(options),
      wishes_(options.checkpointing ? &*options.checkpointing : nullptr),
      tally_(tally),
      every_days_(wishes_ != nullptr ? wishes_->every_days : 0) {}

std::vector<cluster::InputPart> Checkpointer::input() const {
  std::vector<cluster::InputPart> parts = input_parts(building_, weather_, options_);
  if (!wishes_->model_digest.empty()) parts.push_back({"the caller's digest", wishes_->model_digest});
  return parts;
}

std::size_t Checkpointer::first_period() const {
  if (wishes_ == nullptr || wishes_->restart_from.empty()) return 0;
  return peek_at(wishes_->restart_from, *options_.transport).tally.periods;
}

void Checkpointer::begin(PeriodRun& run) {
  if (wishes_ == nullptr || std::exchange(has_begun_, true)) return;
  if (!wishes_->restart_from.empty()) restore(run);
  sync::on_first_rank(*options_.transport, [&] {
    std::error_code error;
    if (!equivalent(wishes_->restart_from, wishes_->folder, error)) sync::remove_checkpoints(wishes_->folder);
  });
}

sync::Checkpoints::Restored Checkpointer::restore_if_same(
    PeriodRun& run, const std::vector<cluster::InputPart>& saved) const {
  const std::vector<cluster::InputPart> now = input();
  try {
    return checkpoints_in(wishes_->restart_from, now).restore(run.simulation());
  } catch (const std::runtime_error& error) {
    const std::string changes = changes_between(saved, now);
    if (changes.empty()) throw;
    throw std::runtime_error(error.what() + (':' + changes));
  }
}

sync::Checkpoints::Restored Checkpointer::restore_earlier_format(PeriodRun& run) const {
  const std::filesystem::path& folder = wishes_->restart_from;
  if (building_.quirks != input::Quirks::kFollowed) {
    throw std::runtime_error(
        fmt::format("the checkpoint in {} followed EnergyPlus's quirks, so it cannot go on with --no-quirks",
                    folder.string()));
  }
  const std::vector<std::string> identities =
      earlier_identities(building_, weather_, options_, wishes_->model_digest);
  const std::string fitting = sync::Checkpoints(folder).first_fitting(run.simulation(), identities);
  if (!fitting.empty()) return sync::Checkpoints(folder, fitting).restore(run.simulation());
  try {
    return sync::Checkpoints(folder, identities.front()).restore(run.simulation());
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(
        fmt::format("{}. It is of an earlier release: if you have changed nothing, this one reads the model "
                    "otherwise, and must run it anew",
                    error.what()));
  }
}

void Checkpointer::restore(PeriodRun& run) {
  const std::vector<cluster::InputPart> saved = peek_at(wishes_->restart_from, *options_.transport).input;
  const sync::Checkpoints::Restored restored =
      saved.empty() ? restore_earlier_format(run) : restore_if_same(run, saved);
  DriverData data;
  devs::from_bytes(restored.driver_data, data);
  tally_ = std::move(data.tally);
  if (!restored.warning.empty()) tally_.report.warnings.push_back(restored.warning);
  if (saved.empty()) {
    tally_.report.warnings.emplace_back(
        "The checkpoint is of an earlier release: the days before it are that release's, and it did not "
        "record the "
        "weather's site, humidity, pressure, rain or snow, so a change in those cannot be seen.");
  }
  if (every_days_ == 0) every_days_ = data.every_days;
  run.resume(data.position);
  sync::on_first_rank(*options_.transport, [&] { wishes_->resume_results(data.results); });
}

void Checkpointer::save(PeriodRun& run) {
  run.flush();
  DriverData data{tally_, every_days_, run.position(), "", input()};
  sync::on_first_rank(*options_.transport, [&] { data.results = wishes_->save_results(); });
  checkpoints_in(wishes_->folder, data.input).save(run.simulation(), devs::to_bytes(data));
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
