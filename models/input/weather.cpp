// The EPW reader.
#include "models/input/weather.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "models/input/syntax/csv.hpp"
#include "models/input/syntax/dates.hpp"
#include "models/input/syntax/diagnostics.hpp"
#include "models/input/syntax/number_row.hpp"
#include "models/input/weather_header.hpp"

namespace heatfront::input {
namespace {

constexpr std::size_t kMaxDays = 200 * 366;
constexpr std::size_t kShortestRow = 22;  // Up to the wind speed.
constexpr std::size_t kObservationColumn = 26;
constexpr std::size_t kWeatherCodesColumn = 27;
constexpr double kObservedRainMm = 2;  // EnergyPlus's depth for rain that is reported but not measured.

enum Quantity : std::uint8_t {
  kDryBulb,
  kDewPoint,
  kHumidity,
  kPressure,
  kInfrared,
  kDirect,
  kDiffuse,
  kWindDirection,
  kWindSpeed,
  kOpaqueCover,
  kSnowDepth,
  kPrecipitation,
  kQuantityCount,
};

/// What stands in for a value that is missing or out of range.
enum class Repair : std::uint8_t { kPrevious, kZero };

struct Column {
  std::size_t position;
  std::string_view title;
  double min;
  double missing;  ///< This code and anything above it.
  Repair repair;
  double first;  ///< The previous value of the first row.
  bool warns;
};

constexpr std::array<Column, kQuantityCount> kColumns{{
    {6, "dry bulb temperature", -90, 70.01, Repair::kPrevious, 6, true},
    {7, "dew point", -90, 70.01, Repair::kPrevious, 3, true},
    {8, "relative humidity", 0, 110.01, Repair::kPrevious, 50, true},
    {9, "pressure", 31000, 120001, Repair::kPrevious, 101325, true},
    {12, "horizontal infrared", 0, 9999, Repair::kZero, 0, false},
    {14, "direct normal radiation", 0, 9999, Repair::kZero, 0, true},
    {15, "diffuse horizontal radiation", 0, 9999, Repair::kZero, 0, true},
    {20, "wind direction", 0, 360.01, Repair::kPrevious, 180, true},
    {21, "wind speed", 0, 99, Repair::kPrevious, 2.5, true},
    {23, "opaque sky cover", 0, 10.01, Repair::kPrevious, 5, false},
    {30, "snow depth", 0, 999, Repair::kPrevious, 0, false},
    {33, "liquid precipitation", 0, 999, Repair::kZero, 0, false},
}};

static_assert(kColumns.back().position < NumberRow::kMostCells);

using Values = std::array<double, kQuantityCount>;

/// -1 for anything but a whole number from 0 to 9999.
int small_integer(double value) {
  return value >= 0 && value < 1e4 && value == static_cast<int>(value) ? static_cast<int>(value) : -1;
}

/// Clark and Allen's sky, as in the Engineering Reference under "Sky Radiation Modeling".
double infrared_from_cover_w_m2(const Values& values) {
  constexpr double kStefanBoltzmann = 5.6697e-8;
  const double tenths = values[kOpaqueCover];
  const double dew_point_k = std::min(values[kDewPoint], values[kDryBulb]) + 273.15;
  const double clear = 0.787 + 0.764 * std::log(dew_point_k / 273.15);
  const double clouds = 1 + tenths * (0.0224 + tenths * (-0.0035 + tenths * 0.00028));
  const double air_k2 = (values[kDryBulb] + 273.15) * (values[kDryBulb] + 273.15);
  return clear * clouds * kStefanBoltzmann * air_k2 * air_k2;
}

/// The first three of the nine codes are thunderstorm, rain and drizzle; 9 means none.
bool reports_rain(const NumberRow& row) {
  if (trim(row[kObservationColumn]) != "0") return false;
  std::string_view codes = trim(row[kWeatherCodesColumn]);
  if (codes.starts_with('\'')) codes.remove_prefix(1);
  return codes.size() >= 9 &&
         std::any_of(codes.begin(), codes.begin() + 3, [](char c) { return c >= '0' && c < '9'; });
}

class EpwReader {
 public:
  explicit EpwReader(const std::string& file_name) : diagnostics_(file_name) {
    weather_.file = file_name;
    std::transform(kColumns.begin(), kColumns.end(), values_.begin(),
                   [](const Column& c) { return c.first; });
  }

  Weather read(std::string_view text) {
    for (std::vector<double>* series : all_series()) series->reserve(kDatesPerYear * 24);
    std::string unquoted;
    while (!text.empty()) {
      ++line_;
      std::string_view line = trim(take_until(text, '\n'));
      if (line.find('"') != std::string_view::npos) line = trim(unquoted = plain_csv(line, ','));
      if (is_empty_row(line)) continue;
      if (hour_ > 0 || starts_data(line)) {
        read_row(line);
      } else {
        read_header(line);
      }
    }
    finish();
    return std::move(weather_);
  }

 private:
  std::array<std::vector<double>*, 10> all_series() {
    Weather& w = weather_;
    return {&w.dry_bulb_c,
            &w.dew_point_c,
            &w.relative_humidity,
            &w.pressure_pa,
            &w.horizontal_infrared_w_m2,
            &w.direct_normal_w_m2,
            &w.diffuse_horizontal_w_m2,
            &w.wind_speed_m_s,
            &w.wind_direction_deg,
            &w.liquid_precipitation_mm};
  }

  /// After the header's last line, a row counts even if its year is no number.
  [[nodiscard]] bool starts_data(std::string_view line) const {
    const int year = small_integer(number_or_nan(take_until(line, ',')));
    const int month = small_integer(number_or_nan(take_until(line, ',')));
    const int day = small_integer(number_or_nan(take_until(line, ',')));
    return month >= 0 && (year >= 0 || (header_.period_count > 0 && is_valid_date(month, day)));
  }

  void read_header(std::string_view line) {
    read_header_line(line, line_, header_, weather_, diagnostics_);
    values_[kPressure] = standard_pressure_pa(weather_.location.elevation_m);
  }

  void read_row(std::string_view line) {
    row_.split(line);
    const std::size_t width = row_.size();
    if (width < kShortestRow)
      diagnostics_.stop(line_,
                        fmt::format("the row has {} values, but needs at least {}", width, kShortestRow));
    advance_clock();
    const std::size_t missing_covers = repairs_[kOpaqueCover];
    for (std::size_t quantity = 0; quantity < kQuantityCount; ++quantity) read_value(quantity);
    if (values_[kInfrared] <= 0) {
      values_[kInfrared] = infrared_from_cover_w_m2(values_);
      unknown_skies_ += repairs_[kOpaqueCover] - missing_covers;
    }
    for (const Quantity quantity : {kInfrared, kDirect, kDiffuse, kPrecipitation})
      sums_[quantity] += values_[quantity];
    rain_reported_ = rain_reported_ || reports_rain(row_);
    ++rows_in_hour_;
    ++row_count_;
  }

  void read_value(std::size_t quantity) {
    const Column& column = kColumns[quantity];
    const double value = row_.number(column.position);
    if (value >= column.min && value < column.missing) {
      values_[quantity] = value;
    } else {
      repair(quantity, std::isnan(value));
    }
  }

  void repair(std::size_t quantity, bool is_no_number) {
    const Column& column = kColumns[quantity];
    const std::string_view cell = trim(row_[column.position]);
    if (is_no_number && !cell.empty())
      diagnostics_.fail(line_, std::string(column.title), in_quotes(cell) + " is not a number");
    if (column.repair == Repair::kZero) values_[quantity] = 0;
    if (repairs_[quantity]++ == 0) first_repair_[quantity] = line_;
  }

  [[nodiscard]] bool may_follow(Weather::Date before, Weather::Date date) const {
    if (is_next_date(before.month, before.day, date.month, date.day)) return true;
    return header_.period_count > 1 && header_.period_starts[date_index(date.month, date.day)];
  }

  /// Rows of the same hour are gathered; any other row must be of the next hour.
  void advance_clock() {
    if (row_.head(3) != date_text_) {
      date_text_ = row_.head(3);
      date_ = {small_integer(row_.number(0)), small_integer(row_.number(1)), small_integer(row_.number(2))};
    }
    const Weather::Date date = date_;
    const int hour = small_integer(row_.number(3));
    if (!is_valid_date(date.month, date.day) || hour < 1 || hour > 24) {
      diagnostics_.stop(line_,
                        fmt::format("month {}, day {} and hour {} are not a date and an hour from 1 to 24",
                                    in_quotes(row_[1]), in_quotes(row_[2]), in_quotes(row_[3])));
    }
    std::vector<Weather::Date>& dates = weather_.dates;
    const bool same_day = !dates.empty() && dates.back().month == date.month && dates.back().day == date.day;
    if (same_day && hour == hour_) return;

    if (dates.empty() && hour != 1) diagnostics_.stop(line_, "the first row must be of hour 1");
    if (!dates.empty()) {
      if (hour != hour_ % 24 + 1 || !(hour == 1 ? may_follow(dates.back(), date) : same_day)) {
        diagnostics_.stop(
            line_,
            fmt::format("{}/{} hour {} does not follow {}/{} hour {}; rows are missing or out of order",
                        date.month, date.day, hour, dates.back().month, dates.back().day, hour_));
      }
      store_hour();
    }
    if (hour == 1) dates.push_back(date);
    if (dates.size() > kMaxDays) diagnostics_.stop(line_, "the file is longer than the limit of 200 years");
    hour_ = hour;
  }

  void store_hour() {
    Weather& w = weather_;
    w.dry_bulb_c.push_back(values_[kDryBulb]);
    w.dew_point_c.push_back(values_[kDewPoint]);
    w.relative_humidity.push_back(std::min(values_[kHumidity] / 100, 1.0));
    w.pressure_pa.push_back(values_[kPressure]);
    w.wind_speed_m_s.push_back(values_[kWindSpeed]);
    w.wind_direction_deg.push_back(values_[kWindDirection]);
    w.horizontal_infrared_w_m2.push_back(sums_[kInfrared] / rows_in_hour_);
    w.direct_normal_w_m2.push_back(sums_[kDirect] / rows_in_hour_);
    w.diffuse_horizontal_w_m2.push_back(sums_[kDiffuse] / rows_in_hour_);
    const double rain_mm =
        rain_reported_ && sums_[kPrecipitation] == 0 ? kObservedRainMm : sums_[kPrecipitation];
    w.liquid_precipitation_mm.push_back(rain_mm);
    w.is_raining.push_back(rain_mm >= kRainThresholdMm ? 1 : 0);
    w.has_snow.push_back(values_[kSnowDepth] > 0 ? 1 : 0);
    if (rows_in_hour_ > 1)
      diagnostics_.warn("The weather has several rows an hour, which are merged into hours");
    sums_ = {};
    rows_in_hour_ = 0;
    rain_reported_ = false;
  }

  void finish() {
    if (!header_.has_location) diagnostics_.stop(1, "this is not an EPW file: it has no LOCATION line");
    if (hour_ == 0) diagnostics_.stop(line_, "the file has no rows of weather");
    if (hour_ != 24) diagnostics_.stop(line_, fmt::format("the file ends at hour {}, inside a day", hour_));
    if (2 * repairs_[kDryBulb] > row_count_) {
      diagnostics_.stop(first_repair_[kDryBulb],
                        fmt::format("the dry bulb temperature is missing or out of range in {} of {} rows",
                                    repairs_[kDryBulb], row_count_));
    }
    store_hour();
    diagnostics_.stop_if_failed();
    for (std::size_t quantity = 0; quantity < kQuantityCount; ++quantity) {
      if (repairs_[quantity] == 0 || !kColumns[quantity].warns) continue;
      diagnostics_.warn(
          "Weather that is missing or out of range takes the previous row's value, or 0 for sunshine",
          fmt::format("{} ({} from line {})", kColumns[quantity].title, repairs_[quantity],
                      first_repair_[quantity]));
    }
    if (unknown_skies_ > 0) {
      diagnostics_.warn(fmt::format(
          "The weather lacks both the sky's infrared and its opaque cover in {} rows; the previous "
          "cover holds, or 5 tenths if there is none",
          unknown_skies_));
    }
    weather_.warnings = diagnostics_.warnings();
  }

  Diagnostics diagnostics_;
  Weather weather_;
  Line line_ = 0;
  WeatherHeader header_;
  std::size_t row_count_ = 0;
  std::size_t unknown_skies_ = 0;
  std::array<std::size_t, kQuantityCount> repairs_{};
  std::array<Line, kQuantityCount> first_repair_{};

  NumberRow row_;
  std::string date_text_;  ///< Of the latest row, as is `date_`.
  Weather::Date date_;
  Values values_{};
  int hour_ = 0;
  int rows_in_hour_ = 0;
  Values sums_{};
  bool rain_reported_ = false;
};

/// The last row holds only numbers and flags, so its commonest separator is the file's.
char separator_of(std::string_view text) {
  const std::string_view row =
      text.substr(text.rfind('\n', text.find_last_of("0123456789")) + 1).substr(0, 1000);
  for (const char separator : {';', '\t', '|'}) {
    if (std::count(row.begin(), row.end(), separator) + 1 >= std::ptrdiff_t{kShortestRow}) return separator;
  }
  return ',';
}

Weather read_epw(std::string bytes, const std::string& file_name) {
  std::string text = decode_text(std::move(bytes), file_name);
  const char separator = separator_of(text);
  if (separator != ',') text = plain_csv(text, separator);
  return EpwReader(file_name).read(text);
}

}  // namespace

double standard_pressure_pa(double elevation_m) {
  return 101325 * std::pow(1 - 2.25577e-5 * elevation_m, 5.2559);
}

Weather read_weather(const std::filesystem::path& path) { return read_epw(read_bytes(path), path.string()); }

Weather parse_weather(std::string_view bytes, const std::string& file_name) {
  return read_epw(std::string(bytes), file_name);
}

}  // namespace heatfront::input
