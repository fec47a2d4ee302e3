#include "models/building/site_tables.hpp"

#include "models/building/solar/table_budget.hpp"

namespace heatfront::building {
namespace {

/// Bounds the memory when every building has a calendar of its own.
constexpr std::size_t kMostTablesKept = 8;

template <class Map, class Make>
Map::mapped_type shared_table(Map& tables, typename Map::key_type key, std::span<const input::Day> days,
                              const Make& make) {
  for (const input::Day& day : days)
    key.insert(key.end(), {1.0 * day.first_weather_hour, 1.0 * day.day_of_year, 1.0 * day.month});
  if (const auto found = tables.find(key); found != tables.end()) return found->second;
  if (tables.size() == kMostTablesKept) tables.clear();
  return tables.emplace(std::move(key), make()).first->second;
}

}  // namespace

std::shared_ptr<const Climate> SiteTables::climate(const input::Building& building,
                                                   std::span<const input::Day> days, bool use_rain) {
  if (const input::Index schedule = building.site.rain_schedule; schedule != input::kNone) {
    return std::make_shared<const Climate>(weather_, days, use_rain, &building.schedules[schedule]);
  }
  const bool starts_from_hour_1 = !days.empty() && days.front().starts_from_hour_1;
  const std::scoped_lock lock(mutex_);
  return shared_table(climates_, {use_rain ? 1.0 : 0.0, starts_from_hour_1 ? 1.0 : 0.0}, days,
                      [&] { return std::make_shared<const Climate>(weather_, days, use_rain); });
}

std::shared_ptr<const Sunlight> SiteTables::sunlight(const input::Building& building,
                                                     std::span<const input::Day> days, bool use_snow) {
  const std::scoped_lock lock(mutex_);
  std::vector<double> settings = sunlight_settings(building, use_snow);
  settings.push_back(affordable_update_days(building, days.size()));
  return shared_table(sunlights_, settings, days, [&] {
    return std::make_shared<const Sunlight>(
        heatfront::building::sunlight(building, weather_, days, use_snow));
  });
}

}  // namespace heatfront::building
