// Internal. The lines of an EPW file that come before its rows.
#pragma once

#include <bitset>
#include <string_view>

#include "models/input/syntax/dates.hpp"
#include "models/input/syntax/diagnostics.hpp"
#include "models/input/weather.hpp"

namespace heatfront::input {

/// Few places keep a standard time that is further from the sun's.
constexpr double kMostClockOffsetH = 2;

/// How far standard time is from mean solar time, either way.
double clock_offset_h(const Location& location);

/// What the header says of the file itself.
struct WeatherHeader {
  bool has_location = false;
  int period_count = 0;
  std::bitset<kDatesPerYear> period_starts;  ///< The first date of each data period.
};

/// Lines of other kinds are passed over.
void read_header_line(std::string_view text, Line line, WeatherHeader& header, Weather& weather,
                      Diagnostics& diagnostics);

}  // namespace heatfront::input
