// A forecast as text.
#include <fmt/format.h>

#include <array>

#include "models/run/forecast/forecast.hpp"

namespace heatfront::driver {
namespace {

std::array<double, 10> figures_of(const Forecast& run) {
  const Costs& costs = run.costs;
  return {run.start_s,     costs.reading_s,     costs.dividing_s, costs.set_up_s, costs.stepping_s,
          costs.writing_s, costs.checkpoints_s, run.busy_s(),     run.waiting_s,  run.seconds()};
}

}  // namespace

std::string forecast_csv(std::span<const Forecast> forecasts) {
  std::string csv =
      "ranks,start_s,reading_s,dividing_s,set_up_s,stepping_s,writing_s,checkpoints_s,busiest_rank_s,"
      "waiting_s,seconds,speedup\n";
  for (const Forecast& run : forecasts) {
    csv += fmt::format("{},{:.6g},{:.4g}\n", run.ranks, fmt::join(figures_of(run), ","),
                       forecasts.front().seconds() / run.seconds());
  }
  return csv;
}

std::string forecast_table(const Profile& profile, std::span<const Forecast> forecasts,
                           const Platform& platform) {
  std::string text = fmt::format(
      "The whole run of {} days, in seconds of its busiest rank, from {} days measured on one rank\n\n"
      "Ranks    Start     Read   Divide   Set up     Step    Write     Save     Busy     Wait    Total  "
      "Speed-up\n",
      profile.days, profile.days_measured);
  for (const Forecast& run : forecasts) {
    text += fmt::format("{:>5}{:>9.2f}{:>10.1f}\n", run.ranks, fmt::join(figures_of(run), ""),
                        forecasts.front().seconds() / run.seconds());
  }
  text += fmt::format(
      "\nAssumed: a core for each rank, a network of {:g} µs and {:g} GB/s a rank, and a file system of {:g} "
      "GB/s.\n",
      platform.latency_s * 1e6, platform.network_bytes_s / 1e9, platform.disk_bytes_s / 1e9);
  if (profile.writes_sql) text += "The model asks for SQLite, which one rank writes.\n";
  if (profile.reading_in_parts_s == 0) text += "Every rank reads the whole of this file.\n";
  return text;
}

}  // namespace heatfront::driver
