// The time of a zone's step with each instruction set, without reading, set-up and output.
#include <benchmark/benchmark.h>

#include "models/input/grid.hpp"
#include "models/input/made_up_weather.hpp"
#include "models/run/period_run.hpp"

namespace heatfront {
namespace {

struct Discard : building::ResultSink {
  void add(const building::DayResults& /*results*/) override {}
};

void step_zones(benchmark::State& timer, std::string_view instruction_set) {
  static const input::Building grid =
      input::parse_building(input::grid_idf({.rooms = {3, 3, 3}, .occupied = true}), "grid.idf");
  static const input::Weather weather = input::parse_weather(input::made_up_epw(), "made-up.epw");
  building::RunOptions options;
  options.threads = 1;
  options.instruction_set = instruction_set;
  building::PeriodRun run(grid, weather, grid.run_periods.front(), options);
  Discard sink;
  while (timer.KeepRunning()) {
    while (run.days_left() > 0) run.advance(run.days_left(), sink);
  }
  building::RunReport report;
  run.report(report);
  timer.counters["step"] = {static_cast<double>(report.zone_steps),
                            benchmark::Counter::kIsRate | benchmark::Counter::kInvert};
}

}  // namespace
}  // namespace heatfront

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape): a fault may end a benchmark
  for (const heatfront::building::FaceKernel& kernel : heatfront::building::face_kernels()) {
    benchmark::RegisterBenchmark(std::string(kernel.instruction_set).c_str(), heatfront::step_zones,
                                 kernel.instruction_set)
        ->Iterations(1)
        ->Unit(benchmark::kMillisecond);
  }
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  benchmark::RunSpecifiedBenchmarks();
}
