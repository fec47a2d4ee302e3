#include "models/run/forecast/profile.hpp"

#include "models/run/folder_run.hpp"
#include "models/run/holding.hpp"
#include "models/run/rebalancer.hpp"

namespace heatfront::driver {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kMostZoneDays = 4'000'000;

template <class Action>
double processor_seconds(const Action& action) {
  CostClock clock;
  clock.on(&Costs::reading_s, action);
  return clock.costs().reading_s;
}

double bytes_in(const fs::path& folder) {
  double bytes = 0;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder))
    bytes += static_cast<double>(entry.file_size());
  return bytes;
}

class Scratch {
 public:
  explicit Scratch(fs::path folder) : folder_(std::move(folder)) {}
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
  }

 private:
  fs::path folder_;
};

void describe_zones(const input::Building& building, const building::PeriodRun& run, Profile& profile) {
  std::vector<double> estimated;
  for (const input::Index zone : run.own_zones())
    estimated.push_back(building::seconds_per_step(building, run.topology(), zone));
  GroupGraph whole = gather_graph(building, run.topology(), estimated, sync::single_rank());
  const std::vector<double> measured = work_of_zones(building, run, profile.costs.stepping_s);
  profile.measured_work.resize(whole.graph.work.size());
  profile.zones.resize(whole.graph.work.size());
  for (std::size_t zone = 0; zone < measured.size(); ++zone) {
    profile.measured_work[whole.group_of_zone[zone]] += measured[zone];
    ++profile.zones[whole.group_of_zone[zone]];
  }
  profile.graph = std::move(whole.graph);
}

void measure_repeated_work(const Files& files, const input::Building& building,
                           const building::RunOptions& options, Profile& profile) {
  input::Weather weather;
  profile.weather_s = processor_seconds([&] { weather = input::read_weather(files.weather); });
  for (const input::RunPeriod& period : periods_to_run(building, options)) {
    const std::vector<input::Day> days = input::simulated_days(building, period, weather);
    profile.site_s += processor_seconds([&] {
      building::SiteTables tables(weather);
      tables.climate(building, days, period.use_rain);
      tables.sunlight(building, days, period.use_snow);
    });
  }
}

void measure_run(const Files& files, const building::RunOptions& options, std::size_t days,
                 std::size_t checkpoint_days, Profile& profile) {
  const fs::path& scratch = options.checkpointing.value().folder;
  Outputs outputs = folder_outputs({.folder = scratch});
  outputs.are_timed = true;
  Driver driver(files, options, outputs);
  profile.days = driver.days_in_all();
  profile.days_measured =
      std::clamp<std::size_t>(days > 0 ? days : kMostZoneDays / driver.building().zones.size(),
                              std::min<std::size_t>(2, profile.days), profile.days);
  // The first day brings the warm-up and the files' headers with it.
  driver.advance_to(1);
  const Costs first_day = driver.costs();
  driver.advance_to(profile.days_measured);
  profile.costs = driver.costs();
  const auto later_days = [](std::size_t all) {
    return static_cast<double>(std::max<std::size_t>(all, 2) - 1);
  };
  const double growth = later_days(profile.days) / later_days(profile.days_measured);
  for (const auto phase : {&Costs::stepping_s, &Costs::writing_s})
    profile.costs.*phase = first_day.*phase + growth * (profile.costs.*phase - first_day.*phase);

  // The first also puts all results so far on the disk, which a run spreads over its checkpoints.
  driver.save();
  const double first_s = driver.costs().checkpoints_s;
  const double one_checkpoint_bytes = static_cast<double>(file_size(scratch / "checkpoint.bin"));
  profile.result_bytes = (bytes_in(scratch) - one_checkpoint_bytes) * static_cast<double>(profile.days) /
                         static_cast<double>(profile.days_measured);
  profile.costs.checkpoints_s = 0;
  if (checkpoint_days > 0) {
    driver.save();
    const std::size_t count = 1 + (profile.days - 1) / checkpoint_days;
    profile.costs.checkpoints_s =
        growth * first_s + static_cast<double>(count - 1) * (driver.costs().checkpoints_s - first_s);
    profile.checkpoint_bytes = static_cast<double>(count) * one_checkpoint_bytes;
  }

  profile.writes_sql = driver.building().files.sql;
  describe_zones(driver.building(), driver.period(), profile);
  measure_repeated_work(files, driver.building(), options, profile);
  // The libraries' files are made at the end.
  if (profile.days_measured < profile.days) return;
  const double before_s = driver.costs().writing_s;
  driver.finish();
  profile.costs.writing_s += driver.costs().writing_s - before_s;
}

}  // namespace

Profile measure_profile(const Files& files, building::RunOptions options, std::size_t days,
                        std::size_t checkpoint_days, const fs::path& scratch) {
  const Scratch removes(scratch);
  options.transport = &sync::single_rank();
  options.engine = sync::Engine::kSequential;
  options.checkpointing.emplace().folder = scratch;
  Profile profile;
  measure_run(files, options, days, checkpoint_days, profile);

  bool is_in_parts = false;
  const double seconds = processor_seconds(
      [&] { is_in_parts = Holding().read_in_parts(files.model, files.quirks, sync::single_rank()); });
  profile.reading_in_parts_s = is_in_parts ? seconds : 0;
  return profile;
}

}  // namespace heatfront::driver
