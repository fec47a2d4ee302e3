// The report of `heatfront check`.
#include <fmt/core.h>

#include <algorithm>

#include "models/input/building.hpp"

namespace heatfront::input {
namespace {

using Treatment = InventoryEntry::Treatment;

std::string printable(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](unsigned char c) { return c < ' ' || c == 0x7f; }, ' ');
  return text;
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string overview(const Building& building) {
  double floor_area_m2 = 0;
  std::size_t conditioned = 0;
  for (const Zone& zone : building.zones) {
    floor_area_m2 += zone.floor_area_m2 * zone.multiplier;
    conditioned += zone.thermostat ? 1 : 0;
  }
  std::string text = fmt::format("{}: no errors\n  {} ({} with a thermostat), {:.0f} m2 of floor, {}, {}\n",
                                 printable(building.file), counted(building.zones.size(), "zone"),
                                 conditioned, floor_area_m2, counted(building.surfaces.size(), "surface"),
                                 counted(building.shading.size(), "shading polygon"));
  for (const RunPeriod& period : building.run_periods) {
    text += fmt::format("  Runs from {}/{} to {}/{}\n", period.begin_month, period.begin_day,
                        period.end_month, period.end_day);
  }
  return text;
}

std::string section(const Building& building, Treatment treatment, std::string_view title) {
  std::string rows;
  for (const InventoryEntry& entry : building.inventory) {
    if (entry.treatment == treatment)
      rows += fmt::format("  {:>6}  {}\n", entry.count, printable(entry.type));
  }
  return rows.empty() ? "" : fmt::format("\n{}\n{}", title, rows);
}

}  // namespace

std::string check_report(const Building& building) {
  std::string text = overview(building);
  text += section(building, Treatment::kSimulated, "Simulated");
  text += section(building, Treatment::kReplaced, "Replaced by something simpler");
  text += section(building, Treatment::kNotSimulated, "Not simulated, although it uses energy or moves heat");
  text += section(building, Treatment::kIgnored, "Ignored, with no effect on the heat balance");
  if (!building.warnings.empty()) text += "\nWarnings\n";
  for (const std::string& warning : building.warnings) text += fmt::format("  - {}\n", warning);
  return text;
}

}  // namespace heatfront::input
