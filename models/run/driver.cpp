#include "models/run/driver.hpp"

#include <chrono>
#include <cmath>
#include <numeric>

#include "models/building/probing/site_probes.hpp"
#include "models/run/by_method.hpp"
#include "models/run/checkpointer.hpp"
#include "models/run/holding.hpp"
#include "models/run/rebalancer.hpp"
#include "models/run/run_input.hpp"
#include "models/run/sink_list.hpp"
#include "runtime/folder_lock.hpp"

namespace heatfront::driver {
namespace {

using building::PeriodRun;
using building::RunOptions;

/// Collective. A run that resumes is a restart if there is a checkpoint.
RunOptions with_start_settled(RunOptions options) {
  std::optional<building::Checkpointing>& wishes = options.checkpointing;
  sync::Transport& transport = *options.transport;
  if (wishes && wishes->resume &&
      transport.any(transport.rank() == 0 && sync::has_checkpoint(wishes->folder))) {
    wishes->restart_from = wishes->folder;
  }
  return options;
}

/// Collective. Rank 0 gets the lock on the checkpoints' folder, if there is one.
void claim_folders(const RunOptions& options, std::optional<runtime::FolderLock>& lock) {
  const std::optional<building::Checkpointing>& wishes = options.checkpointing;
  if (!wishes) return;
  sync::on_first_rank(*options.transport, [&] {
    if (std::error_code error;
        !wishes->restart_from.empty() && !equivalent(wishes->restart_from, wishes->folder, error))
      runtime::FolderLock::require_unused(wishes->restart_from);
    if (!wishes->folder.empty()) lock.emplace(wishes->folder, runtime::FolderLock::Use::kCheckpoints);
  });
}

}  // namespace

class Driver::Run {
 public:
  /// Without a building and a weather, `read` comes next.
  Run(const input::Building* building, const input::Weather* weather, RunOptions options,
      const Outputs& outputs)
      : options_(with_start_settled(std::move(options))),
        transport_(*options_.transport),
        own_probing_(options_.probing),
        needs_all_zones_(outputs.need_all_zones),
        holding_(building),
        weather_(weather != nullptr ? *weather : weather_read_),
        sinks_(outputs, options_, clock_),
        checkpointer_(
            holding_.building(), weather_, options_, tally_,
            {[this](sync::Snapshot& to) { sinks_.save(to); },
             [this](sync::Snapshot& from) { open_sinks(&from, options_.checkpointing->restart_from); }}) {}

  void read(const Files& files) {
    clock_.on(&Costs::reading_s, [&] {
      const bool needs_whole = needs_all_zones_ || options_.controller || options_.method ||
                               !own_probing_.probes.empty() || options_.engine == sync::Engine::kSequential;
      if (transport_.size() == 1 || transport_.any(needs_whole) || checkpointer_.needs_whole_model() ||
          !holding_.read_in_parts(files.model, files.quirks, transport_)) {
        holding_.read_whole(files.model, files.quirks, transport_);
      }
      cluster::on_every_rank(transport_, [&] { weather_read_ = input::read_weather(files.weather); });
    });
  }

  /// Refuses what it can before any zone is set up.
  void check() {
    require_same_run(building(), weather_, options_);
    periods_ = periods_to_run(building(), options_);
    for (const input::RunPeriod& period : periods_)
      days_in_all_ += input::simulated_days(building(), period, weather_).size();
    check_probing(building(), own_probing_, !options_.method);
    if (options_.site_tables != nullptr && &options_.site_tables->weather() != &weather_)
      throw std::invalid_argument("the site's tables belong to another weather");
    claim_folders(options_, lock_);
  }

  [[nodiscard]] std::size_t days_in_all() const { return days_in_all_; }
  [[nodiscard]] std::size_t days_done() const { return tally_.days + (period_ ? period_->days_done() : 0); }
  [[nodiscard]] const Costs& costs() const { return clock_.costs(); }
  [[nodiscard]] const input::Building& building() const { return holding_.building(); }

  [[nodiscard]] PeriodRun& period() const {
    if (!period_) throw std::logic_error("no run period is under way");
    return *period_;
  }

  void advance_to(std::size_t days) {
    days = std::min(days, days_in_all_);
    if (options_.method && days < days_in_all_)
      throw std::invalid_argument("only the default method can stop before the end");
    if (!std::exchange(has_started_, true)) start();
    while (days_done() < days) {
      if (period_->days_left() == 0) next_period();
      clock_.on(&Costs::checkpoints_s, [&] { checkpointer_.save_if_due(*period_); });
      if (rebalancer_) rebalance_if_it_pays();
      clock_.on(&Costs::stepping_s, [&] {
        period_->advance(std::min(checkpointer_.days_until_due(*period_), days - days_done()), sinks_);
      });
      if (options_.on_progress)
        options_.on_progress(static_cast<double>(days_done()) / static_cast<double>(days_in_all_));
    }
    if (period_) period_->flush();
  }

  void save() {
    advance_to(days_done());
    clock_.on(&Costs::checkpoints_s, [&] { checkpointer_.save(period()); });
  }

  output::Summary finish() {
    if (std::exchange(has_finished_, true)) throw std::logic_error("a run can be finished only once");
    advance_to(days_in_all_);
    if (period_) {
      end_period();
      tally_.report.quantum_k = options_.quantum_k;
      tally_.report.energy_balance_error = tally_.entered_j > 0 ? tally_.missing_j / tally_.entered_j : 0;
    }
    output::Summary summary;
    summary.run = std::move(tally_.report);
    summary.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
    sinks_.finish(summary);
    lock_.reset();
    return summary;
  }

 private:
  void start() {
    if (holding_.division() != nullptr) clock_.on(&Costs::dividing_s, [&] { holding_.divide(options_); });
    if (options_.rebalancing == building::Rebalancing::kNever || days_in_all_ <= kDaysBetweenReviews)
      holding_.settle();
    std::vector<std::string>& warnings = tally_.report.warnings;
    clock_.on(&Costs::set_up_s, [&] { warnings = holding_.warnings(transport_); });
    for (const std::vector<std::string>& more : {weather_.warnings, site_warnings(building().site, weather_),
                                                 calendar_warnings(building(), periods_, weather_)}) {
      warnings.insert(warnings.end(), more.begin(), more.end());
    }
    plan_sinks();
    if (options_.method) return run_method();

    tally_.periods = std::min(checkpointer_.first_period(), periods_.size() - 1);
    set_up_period();
    if (!checkpointer_.restarts()) open_sinks(nullptr, {});
    clock_.on(&Costs::checkpoints_s, [&] { checkpointer_.begin(*period_); });
    watch_balance(costs().dividing_s + costs().set_up_s);
  }

  void run_method() {
    sinks_zones_.resize(building().zones.size());
    std::iota(sinks_zones_.begin(), sinks_zones_.end(), 0);
    sinks_.open({sinks_zones_, options_.probing});
    tally_.report = run_by_method(building(), weather_, options_, sinks_, std::move(tally_.report.warnings));
    tally_.days = days_in_all_;
  }

  void plan_sinks() {
    options_.probing = own_probing_;
    sinks_.plan(setting_.emplace(output::Setting{building(), weather_, periods_}), options_.probing);
  }

  void open_sinks(sync::Snapshot* saved, const std::filesystem::path& saved_in) {
    sinks_zones_.assign(period_->own_zones().begin(), period_->own_zones().end());
    sinks_.open({sinks_zones_, options_.probing, saved, saved_in});
  }

  void set_up_period() {
    clock_.on(&Costs::set_up_s, [&] {
      period_ = std::make_unique<PeriodRun>(
          building(), weather_, periods_[tally_.periods], options_, holding_.division(),
          needs_all_zones_ ? PeriodRun::Delivery::kOwnAndAllToFirstRank : PeriodRun::Delivery::kOwn);
    });
  }

  void end_period() {
    const building::HeatAccount change = period_->report(tally_.report);
    ++tally_.periods;
    tally_.days += period_->days_done();
    tally_.missing_j += std::abs(change.net_gain_j - change.stored_j);
    tally_.entered_j += change.gross_gain_j;
    rebalancer_.reset();
    period_.reset();
  }

  void next_period() {
    end_period();
    set_up_period();
    watch_balance(set_up_s_);
    // A controller may assemble other models in each period, and so change the placement.
    if (!transport_.any(!std::ranges::equal(period_->own_zones(), sinks_zones_))) return;
    sync::Snapshot snapshot;
    sinks_.leave(snapshot);
    plan_sinks();
    open_sinks(&snapshot, {});
  }

  void watch_balance(double set_up_s) {
    set_up_s_ = set_up_s;
    if (holding_.can_move()) rebalancer_.emplace(building(), *period_, options_, set_up_s);
  }

  /// A move is a checkpoint and a restart, in memory.
  void rebalance_if_it_pays() {
    clock_.on(&Costs::dividing_s, [&] {
      std::optional<Division> better = rebalancer_->review(days_in_all_ - days_done());
      if (!better) return;
      period_->flush();
      sync::Snapshot snapshot;
      sinks_.leave(snapshot);
      period_->save(snapshot);
      tally_.report.rollbacks += period_->simulation().statistics().rollbacks;
      ++tally_.report.rebalancings;
      rebalancer_.reset();
      period_.reset();

      holding_.take(std::move(*better), transport_);
      plan_sinks();
      set_up_period();
      period_->restore(snapshot);
      open_sinks(&snapshot, {});
      watch_balance(set_up_s_);
    });
  }

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  CostClock clock_;
  RunOptions options_;  ///< With the sinks' probes.
  sync::Transport& transport_;
  building::Probing own_probing_;
  bool needs_all_zones_;
  std::optional<runtime::FolderLock> lock_;

  Holding holding_;
  input::Weather weather_read_;
  const input::Weather& weather_;
  std::vector<input::RunPeriod> periods_;
  std::size_t days_in_all_ = 0;

  std::optional<output::Setting> setting_;
  std::vector<input::Index> sinks_zones_;  ///< Those that the sinks were opened for.
  SinkList sinks_;

  building::Tally tally_;
  building::Checkpointer checkpointer_;
  std::unique_ptr<PeriodRun> period_;
  std::optional<Rebalancer> rebalancer_;
  double set_up_s_ = 0;
  bool has_started_ = false;
  bool has_finished_ = false;
};

Driver::Driver(const Files& files, RunOptions options, const Outputs& outputs)
    : run_(std::make_unique<Run>(nullptr, nullptr, std::move(options), outputs)) {
  run_->read(files);
  run_->check();
}

Driver::Driver(const input::Building& building, const input::Weather& weather, RunOptions options,
               const Outputs& outputs)
    : run_(std::make_unique<Run>(&building, &weather, std::move(options), outputs)) {
  run_->check();
}

Driver::~Driver() = default;

std::size_t Driver::days_in_all() const { return run_->days_in_all(); }
std::size_t Driver::days_done() const { return run_->days_done(); }
void Driver::advance_to(std::size_t days) { run_->advance_to(days); }
void Driver::save() { run_->save(); }
output::Summary Driver::finish() { return run_->finish(); }
const input::Building& Driver::building() const { return run_->building(); }
const PeriodRun& Driver::period() const { return run_->period(); }
const Costs& Driver::costs() const { return run_->costs(); }

}  // namespace heatfront::driver
