#include "models/building/solar/table_budget.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "models/building/solar/in_whole.hpp"
#include "models/building/solar/shade_positions.hpp"

namespace heatfront::building {
namespace {

constexpr std::size_t kTableBytes = 1'200'000'000;
constexpr std::size_t kBytesPerFaceAndRow = 4 * sizeof(float);
/// While they are built, the sunlit shares and a copy in the order of lanes take about as much as two tables.
constexpr std::size_t kWorkingTables = 2;
constexpr std::size_t kDaysOfYear = 366;

struct TableSize {
  std::size_t faces = 0;
  bool has_shades = false;
};

TableSize table_size(const input::Building& building, const input::Zone& zone) {
  TableSize size;
  for (const input::Index index : zone.surfaces) {
    const input::Surface& surface = building.surfaces[index];
    size.faces += 1 + (surface.frame_area_m2 > 0 ? 1 : 0) + (surface.divider_area_m2 > 0 ? 1 : 0);
    size.has_shades = size.has_shades || surface.shading_control != input::kNone;
  }
  return size;
}

/// An estimate: the sun is up half of the time, and later years reuse the first one's rows. Periods whose
/// suns are within a degree share theirs, unless a transmittance may change.
std::size_t rows_of_run(const input::Building& building, std::size_t run_days, int update_days) {
  constexpr std::size_t kDistinctPeriodsOfYear = 110;
  const auto period_days = static_cast<std::size_t>(std::max(update_days, 1));
  const std::size_t periods = (std::min(run_days, kDaysOfYear) + period_days - 1) / period_days;
  const bool are_shared = periods > kDistinctPeriodsOfYear && transmittance_schedules(building).empty();
  return (are_shared ? kDistinctPeriodsOfYear : periods) * (kSolarNodesPerDay / 2 + 1);
}

/// Whether the zone is too small to be limited even by daily shadows.
bool is_small(const input::Zone& zone) { return zone.surfaces.size() < 64; }

int update_days_of(const input::Building& building, const TableSize& size, std::size_t run_days) {
  constexpr std::size_t kUsefulShadePositions = 8;
  const std::size_t tables = kWorkingTables + (size.has_shades ? kUsefulShadePositions : 1);
  int days = building.solar.shadow_update_days;
  while (days < input::SolarSettings().shadow_update_days &&
         tables * size.faces * rows_of_run(building, run_days, days) * kBytesPerFaceAndRow > kTableBytes) {
    ++days;
  }
  return days;
}

}  // namespace

LargestTables largest_tables(const input::Building& building) {
  LargestTables largest;
  for (const input::Index index : own_zones_of(building)) {
    if (is_small(building.zones[index])) continue;
    const TableSize size = table_size(building, building.zones[index]);
    largest.faces = std::max(largest.faces, size.faces);
    if (size.has_shades) largest.faces_with_shades = std::max(largest.faces_with_shades, size.faces);
  }
  return largest;
}

int affordable_update_days(const input::Building& building, std::size_t run_days) {
  const LargestTables largest = building.part ? LargestTables{whole_solar(building).most_faces,
                                                              whole_solar(building).most_faces_with_shades}
                                              : largest_tables(building);
  return std::max(update_days_of(building, {largest.faces, false}, run_days),
                  update_days_of(building, {largest.faces_with_shades, true}, run_days));
}

std::size_t affordable_shade_positions(std::size_t faces, std::size_t rows) {
  const std::size_t tables = kTableBytes / std::max<std::size_t>(faces * rows * kBytesPerFaceAndRow, 1);
  return std::clamp(tables, kWorkingTables + 2, kWorkingTables + ShadePositions::kMost) - kWorkingTables;
}

std::vector<ZoneWarning> table_budget_warnings_by_zone(const input::Building& building) {
  const int update_days = affordable_update_days(building, kDaysOfYear);
  std::vector<ZoneWarning> warnings;
  for (const input::Index index : own_zones_of(building)) {
    const input::Zone& zone = building.zones[index];
    if (is_small(zone)) continue;
    const TableSize size = table_size(building, zone);
    const auto warn = [&](const std::string& consequence) {
      warnings.push_back(
          {input::number_in_whole(building, index),
           fmt::format("Zone \"{}\" (line {}): it has {} faces, so to save memory {} in a run of a year. "
                       "Shorter runs are limited less or not at all.",
                       zone.name, zone.line, size.faces, consequence)});
    };
    if (update_days_of(building, size, kDaysOfYear) > building.solar.shadow_update_days)
      warn(fmt::format("all shadows are updated only every {} days", update_days));
    const std::size_t positions =
        affordable_shade_positions(size.faces, rows_of_run(building, kDaysOfYear, update_days));
    if (size.has_shades && positions < ShadePositions::kMost)
      warn(fmt::format("its shades take only about {} positions", positions));
  }
  return warnings;
}

std::vector<std::string> table_budget_warnings(const input::Building& building) {
  std::vector<std::string> texts;
  for (ZoneWarning& warning : table_budget_warnings_by_zone(building))
    texts.push_back(std::move(warning.text));
  return texts;
}

}  // namespace heatfront::building
