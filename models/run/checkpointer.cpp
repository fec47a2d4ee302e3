#include "models/run/checkpointer.hpp"

#include <fmt/format.h>

#include <limits>
#include <utility>

#include "models/run/earlier_checkpoints.hpp"
#include "models/run/first_rank_sink.hpp"
#include "models/run/run_input.hpp"

namespace heatfront::building {
namespace {

constexpr const char* kDriverSection = "driver";
constexpr std::uint32_t kDriverVersion = 1;

struct DriverSection : driver::Progress {
  std::string model_name;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    serialize_counts(archive);
    archive& tally.report.rebalancings& input& model_name;
  }
};

DriverSection driver_section_of(const sync::Snapshot& snapshot) {
  const sync::Snapshot::Head* head = snapshot.head(kDriverSection, kDriverVersion);
  if (head == nullptr) throw std::runtime_error("the checkpoint is not of a building's run");
  DriverSection section;
  devs::from_bytes(head->common, section);
  return section;
}

void require_input_as_saved(const DriverSection& saved, std::span<const cluster::InputPart> now,
                            const std::string& model_name, const std::filesystem::path& folder) {
  if (input_digest(saved.input) == input_digest(now)) return;
  const std::string changes = changes_between(saved.input, now);
  throw std::runtime_error(
      fmt::format("the checkpoint in {} is of the model \"{}\"{}{}{}", folder.string(), saved.model_name,
                  model_name == saved.model_name ? ", but its input or settings have changed since"
                                                 : fmt::format(", not of \"{}\"", model_name),
                  changes.empty() ? "" : ":", changes));
}

}  // namespace

Checkpointer::Checkpointer(const input::Building& building, const input::Weather& weather,
                           const RunOptions& options, Tally& tally)
    : Checkpointer(
          building, weather, options, tally,
          {[this](sync::Snapshot& to) { driver::save_callers_results(*wishes_, to, *options_.transport); },
           [this](sync::Snapshot& from) {
             driver::resume_callers_results(*wishes_, from, *options_.transport);
           }}) {}

Checkpointer::Checkpointer(const input::Building& building, const input::Weather& weather,
                           const RunOptions& options, Tally& tally, Results results)
    : building_(building),
      weather_(weather),
      options_(options),
      wishes_(options.checkpointing ? &*options.checkpointing : nullptr),
      tally_(tally),
      results_(std::move(results)),
      every_days_(wishes_ != nullptr ? wishes_->every_days : 0) {}

std::vector<cluster::InputPart> Checkpointer::input() const {
  std::vector<cluster::InputPart> parts = input_parts(building_, weather_, options_);
  if (!wishes_->model_digest.empty()) parts.push_back({"the caller's digest", wishes_->model_digest});
  return parts;
}

sync::StoredSnapshot& Checkpointer::stored() const {
  if (!stored_) stored_ = sync::read_snapshot(wishes_->restart_from, *options_.transport);
  return *stored_;
}

std::size_t Checkpointer::first_period() const {
  if (!restarts()) return 0;
  if (const auto& snapshot = stored().snapshot) return driver_section_of(*snapshot).tally.periods;
  return driver::peek_at_earlier(wishes_->restart_from, *options_.transport).tally.periods;
}

void Checkpointer::begin(PeriodRun& run) {
  if (wishes_ == nullptr || std::exchange(has_begun_, true)) return;
  if (restarts()) restore(run);
  sync::on_first_rank(*options_.transport, [&] {
    std::error_code error;
    if (!equivalent(wishes_->restart_from, wishes_->folder, error)) sync::remove_checkpoints(wishes_->folder);
  });
}

void Checkpointer::restore(PeriodRun& run) {
  sync::StoredSnapshot from = std::move(stored());
  stored_.reset();
  driver::Progress progress;
  if (from.snapshot) {
    const DriverSection section = driver_section_of(*from.snapshot);
    require_input_as_saved(section, input(), run.simulation().network().top().name(), wishes_->restart_from);
    run.restore(*from.snapshot);
    progress = static_cast<const driver::Progress&>(section);
    if (!from.warning.empty()) progress.tally.report.warnings.push_back(from.warning);
  } else {
    driver::EarlierCheckpoint earlier = driver::restore_earlier(run, building_, weather_, options_, input());
    driver::add_results_as_bytes(std::move(earlier.results), from.snapshot.emplace());
    progress = static_cast<const driver::Progress&>(earlier);
  }
  tally_ = std::move(progress.tally);
  if (every_days_ == 0) every_days_ = progress.every_days;
  results_.resume(*from.snapshot);
}

void Checkpointer::save(PeriodRun& run) {
  if (wishes_ == nullptr) throw std::logic_error("the run has no folder for checkpoints");
  run.flush();
  sync::Snapshot snapshot;
  results_.save(snapshot);
  run.save(snapshot);
  const DriverSection section{{tally_, every_days_, input()}, run.simulation().network().top().name()};
  snapshot.add(kDriverSection, {{kDriverVersion, devs::to_bytes(section)}, {}});
  sync::write_snapshot(wishes_->folder, snapshot, *options_.transport);
  saved_day_ = tally_.days + run.days_done();
}

void Checkpointer::save_if_due(PeriodRun& run) {
  if (wishes_ == nullptr) return;
  const std::size_t day = tally_.days + run.days_done();
  const auto ask = [](const std::function<bool()>& question) { return question && question() ? 1U : 0U; };
  const std::vector<std::uint64_t> asking =
      options_.transport->sum({ask(wishes_->must_stop), ask(wishes_->must_save)});
  const bool must_stop = asking[0] > 0;
  // The first is at once, so that a run can be restarted whenever it is killed.
  const bool is_due = every_days_ > 0 && (!saved_day_ || (day != *saved_day_ && day % every_days_ == 0));
  if (must_stop || asking[1] > 0 || is_due) save(run);
  if (!must_stop) return;
  throw driver::Stopped(fmt::format(
      "stopped with a checkpoint after {} days; to go on, {}", day,
      wishes_->resume ? "run the same command again" : "add --restart " + wishes_->folder.string()));
}

std::size_t Checkpointer::days_until_due(const PeriodRun& run) const {
  if (every_days_ == 0) return std::numeric_limits<std::size_t>::max();
  return every_days_ - (tally_.days + run.days_done()) % every_days_;
}

}  // namespace heatfront::building
