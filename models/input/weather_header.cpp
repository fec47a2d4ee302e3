// Reads an EPW file's location, ground temperatures, special days and data periods.
#include "models/input/weather_header.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

using HeaderCells = std::vector<std::string_view>;

struct LocationField {
  std::string_view title;
  double Location::*member;
  double min;
  double max;
};

constexpr std::array<LocationField, 4> kLocationFields{
    {{"latitude", &Location::latitude_deg, -90, 90},
     {"longitude", &Location::longitude_deg, -180, 180},
     {"time zone", &Location::time_zone_h, -12, 14},
     {"elevation", &Location::elevation_m, -1000, 9999.9}}};

/// After the keyword, the place, its region and country, the source and the station's number.
constexpr std::size_t kLatitudeCell = 6;

std::optional<double> location_number(std::string_view cell, const LocationField& field) {
  const std::optional<double> value = parse_number(cell);
  return value && *value >= field.min && *value <= field.max ? value : std::nullopt;
}

std::optional<Location> location_at(const HeaderCells& cells, std::size_t latitude_cell) {
  Location location;
  for (const LocationField& field : kLocationFields) {
    const std::optional<double> value = location_number(cells[latitude_cell++], field);
    if (!value) return std::nullopt;
    location.*field.member = *value;
  }
  return location;
}

/// Commas in a name push the numbers on, and anything may follow them. Of several runs of four numbers that
/// could be a location, the first counts whose time zone fits its longitude.
std::size_t find_latitude_cell(const HeaderCells& cells) {
  const std::size_t last = cells.size() - kLocationFields.size();
  std::optional<std::size_t> misfit;
  for (std::size_t at = kLatitudeCell; at <= last; ++at) {
    const std::optional<Location> location = location_at(cells, at);
    if (location && clock_offset_h(*location) <= kMostClockOffsetH) return at;
    if (location && !misfit) misfit = at;
  }
  return misfit.value_or(std::min(kLatitudeCell, last));
}

void read_location(const HeaderCells& cells, Line line, Weather& weather, Diagnostics& diagnostics) {
  if (cells.size() < 6)
    diagnostics.stop(line, "LOCATION must have latitude, longitude, time zone and elevation");
  const std::size_t first = find_latitude_cell(cells);
  weather.place = cells[1];
  weather.station.clear();
  for (std::size_t at = 1; at + 1 < first; ++at) weather.station.append(cells[at]).append(" ");
  weather.station.append("WMO#=").append(cells[first - 1]);
  weather.location = location_at(cells, first).value_or(Location{});
  std::size_t at = first;
  for (const LocationField& field : kLocationFields) {
    if (const std::string_view cell = cells[at++]; !location_number(cell, field)) {
      diagnostics.fail(line, "LOCATION",
                       fmt::format("{}: {} is not a number from {} to {}", field.title, in_quotes(cell),
                                   field.min, field.max));
    }
  }
}

void read_shallow_ground(const HeaderCells& cells, Weather& weather) {
  constexpr std::size_t kFirstMonth = 6;  // After the count, the depth and three soil properties.
  if (cells.size() < kFirstMonth + 12) return;
  Monthly ground_c{};
  for (std::size_t month = 0; month < 12; ++month) {
    const std::optional<double> value = parse_number(cells[kFirstMonth + month]);
    if (!value || std::abs(*value) > 90) return;
    ground_c[month] = *value;
  }
  weather.shallow_ground_c = ground_c;
}

void read_holidays(const HeaderCells& cells, Weather& weather, Diagnostics& diagnostics) {
  const auto date = [&](std::string_view cell) {
    const std::optional<DateRule> rule = parse_date(cell);
    if (!rule && !cell.empty() && parse_number(cell) != 0.0)
      diagnostics.warn("Dates in the weather's header are not understood, and are left out", in_quotes(cell));
    return rule;
  };
  if (cells.size() < 4) return;
  weather.observes_leap_day = starts_with_word(cells[1], "Y");
  const std::optional<DateRule> start = date(cells[2]);
  const std::optional<DateRule> end = date(cells[3]);
  if (start && end) weather.daylight_saving = {*start, *end};
  for (std::size_t i = 6; i < cells.size(); i += 2) {
    if (const std::optional<DateRule> day = date(cells[i]))
      weather.holidays.push_back({.start = *day, .name = std::string(cells[i - 1])});
  }
}

/// After the count and the rows in an hour, each period has a name, a weekday, a start and an end.
void read_data_periods(const HeaderCells& cells, WeatherHeader& header) {
  for (std::size_t i = 5; i < cells.size(); i += 4) {
    const std::optional<DateRule> start = parse_date(cells[i]);
    if (!start || start->kind != DateRule::Kind::kFixed) continue;
    header.period_starts.set(date_index(start->month, start->number));
    ++header.period_count;
  }
}

}  // namespace

double clock_offset_h(const Location& location) {
  return std::abs(std::remainder(location.time_zone_h - location.longitude_deg / 15, 24));
}

void read_header_line(std::string_view text, Line line, WeatherHeader& header, Weather& weather,
                      Diagnostics& diagnostics) {
  HeaderCells cells;
  while (!text.empty() && cells.size() < 1000) cells.push_back(trim(take_until(text, ',')));
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  if (cells.empty()) return;
  if (same_word(cells[0], "LOCATION")) {
    header.has_location = true;
    read_location(cells, line, weather, diagnostics);
  }
  if (starts_with_word(cells[0], "GROUND TEMP")) read_shallow_ground(cells, weather);
  if (starts_with_word(cells[0], "HOLIDAY")) read_holidays(cells, weather, diagnostics);
  if (starts_with_word(cells[0], "DATA PERIOD")) read_data_periods(cells, header);
}

}  // namespace heatfront::input
