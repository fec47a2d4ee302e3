#include "tests/models/run/runs.hpp"

#include <gtest/gtest.h>

#include "models/input/made_up_weather.hpp"
#include "tests/support/thread_ranks.hpp"

namespace heatfront::testing {
namespace {

/// Notes how many zones its rank holds.
class ZoneCounter final : public output::Sink {
 public:
  explicit ZoneCounter(std::size_t& count) : count_(count) {}

  void plan(const output::Setting& setting, building::Probing& /*probing*/) override {
    count_ = setting.building.zones.size();
  }
  void open(const Opening& /*opening*/) override {}
  void add(const building::DayResults& /*results*/) override {}
  void save(sync::Snapshot& /*snapshot*/) override {}
  void leave(sync::Snapshot& /*snapshot*/) override {}
  void finish(output::Summary& /*summary*/) override {}

 private:
  std::size_t& count_;
};

}  // namespace

Runs::Runs(const std::string& model, const std::filesystem::path& weather)
    : files_{folder_.write("model.idf", model),
             weather.empty() ? folder_.write("weather.epw", input::made_up_epw()) : weather} {}

Runs::Outcome Runs::run(const std::string& name, int ranks, building::RunOptions options,
                        const std::function<bool(driver::Driver&)>& act) const {
  Outcome outcome{{}, std::vector<std::size_t>(ranks)};
  on_thread_ranks(ranks, [&](sync::Transport& transport) {
    building::RunOptions own = options;
    own.transport = ranks > 1 ? &transport : &sync::single_rank();
    driver::Outputs outputs = driver::folder_outputs({.folder = path(name)});
    outputs.sinks.emplace_back(
        [&](sync::Transport& all) { return std::make_unique<ZoneCounter>(outcome.zones_held[all.rank()]); });
    driver::Driver driver(files_, std::move(own), outputs);
    if (act && !act(driver)) return;
    output::Summary summary = driver.finish();
    if (transport.rank() == 0) outcome.summary = std::move(summary);
  });
  return outcome;
}

building::RunOptions Runs::resuming(const std::string& name) const {
  building::RunOptions options;
  building::Checkpointing& wishes = options.checkpointing.emplace();
  wishes.folder = path(name);
  wishes.resume = true;
  return options;
}

void Runs::expect_same(const std::string& name, const Outcome& outcome, const std::string& other_name,
                       const Outcome& other) const {
  const auto figures = [](const output::Summary& summary) {
    const building::RunReport& run = summary.run;
    return std::tuple(summary.result_hash, summary.heating_kwh, summary.cooling_kwh, summary.hours,
                      run.energy_balance_error, run.events, run.messages, run.zone_steps, run.warm_up_days,
                      run.logical_processes, run.warnings);
  };
  EXPECT_EQ(figures(outcome.summary), figures(other.summary));
  for (const char* file : {"eplusout.csv", "eplusmtr.csv"}) {
    ASSERT_EQ(exists(path(name) / file), exists(path(other_name) / file)) << file;
    if (!exists(path(name) / file)) continue;
    EXPECT_TRUE(read_file(path(name) / file) == read_file(path(other_name) / file)) << file;
  }
}

std::string with_periods(std::string model, const std::string& periods) {
  const std::size_t start = model.find("RunPeriod,");
  return model.replace(start, model.find(';', start) + 1 - start, periods);
}

std::string occupied_grid(std::array<int, 3> rooms, input::Grid::Partition partition) {
  return input::grid_idf({rooms, true, partition});
}

}  // namespace heatfront::testing
