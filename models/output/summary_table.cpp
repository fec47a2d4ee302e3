// Writes the table of results that the terminal shows.
#include <fmt/format.h>

#include "models/output/setting.hpp"
#include "models/output/summary.hpp"

namespace heatfront::output {
namespace {

constexpr std::size_t kMostRows = 12;

}  // namespace

std::string summary_table(const Summary& summary) {
  std::string table = fmt::format("{:<28} {:>12} {:>12} {:>7} {:>7} {:>7}\n", "Zone", "Heating kWh",
                                  "Cooling kWh", "Min C", "Mean C", "Max C");
  const std::size_t rows = summary.zones.size() <= kMostRows ? summary.zones.size() : kMostRows - 2;
  for (const ZoneSummary& zone : std::span(summary.zones).first(rows)) {
    table += fmt::format("{:<28.28} {:>12.1f} {:>12.1f} {:>7.1f} {:>7.1f} {:>7.1f}\n", one_line(zone.name),
                         zone.heating_kwh, zone.cooling_kwh, zone.min_air_c, zone.mean_air_c, zone.max_air_c);
  }
  if (rows < summary.zones.size())
    table += fmt::format("... and {} more in summary.json\n", summary.zones.size() - rows);
  table +=
      fmt::format("{:<28} {:>12.1f} {:>12.1f}\n\n", "Building", summary.heating_kwh, summary.cooling_kwh);

  const building::RunReport& run = summary.run;
  const auto count = [](auto number, std::string_view noun) {
    return fmt::format("{} {}{}", number, noun, number == 1 ? "" : "s");
  };
  table += fmt::format("{} in {:.2f} s: {}, {} on {}{}. Energy balance error {:.4f} %.\n",
                       count(summary.hours / 24, "day"), summary.seconds, count(run.events, "event"),
                       run.engine, run.ranks > 1 ? count(run.ranks, "rank") + " of " : "",
                       count(run.threads, "thread"), 100 * run.energy_balance_error);
  return table;
}

}  // namespace heatfront::output
