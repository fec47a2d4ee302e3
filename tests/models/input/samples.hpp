// Small models and weather files that the tests of the readers vary.
#pragma once

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <functional>
#include <stdexcept>
#include <string>

#include "models/input/building.hpp"
#include "models/input/error.hpp"
#include "models/input/weather.hpp"
#include "tests/support/text.hpp"

namespace heatfront::input::samples {

/// A room of 8 x 6 x 3 m, one object on each line.
inline const std::string kRoom = R"(Version, 25.2;
Building, Test, 0;
RunPeriod, Year, 1, 1, , 12, 31;
GlobalGeometryRules, UpperLeftCorner, Counterclockwise, Relative;
Material, Brick, Rough, 0.1, 0.5, 1800, 900;
Material:NoMass, Foam, Smooth, 2, 0.8, 0.4;
WindowMaterial:Glazing, Glass, SpectralAverage, , 0.004, 0.8, 0.07, 0.09, 0.9, 0.08, 0.08, 0, 0.84, 0.1;
Construction, Wall, Brick, Foam;
Construction, Pane, Glass;
Schedule:Constant, On, , 1;
Zone, Room, 0, 0, 0, 0;
BuildingSurface:Detailed, South, Wall, Wall, Room, , Outdoors, , , , , 4, 0,0,3, 0,0,0, 8,0,0, 8,0,3;
BuildingSurface:Detailed, East, Wall, Wall, Room, , Outdoors, , , , , 4, 8,0,3, 8,0,0, 8,6,0, 8,6,3;
BuildingSurface:Detailed, North, Wall, Wall, Room, , Outdoors, , , , , 4, 8,6,3, 8,6,0, 0,6,0, 0,6,3;
BuildingSurface:Detailed, West, Wall, Wall, Room, , Outdoors, , , , , 4, 0,6,3, 0,6,0, 0,0,0, 0,0,3;
BuildingSurface:Detailed, Floor, Floor, Wall, Room, , Ground, , , , , 4, 0,0,0, 0,6,0, 8,6,0, 8,0,0;
BuildingSurface:Detailed, Roof, Roof, Wall, Room, , Outdoors, , , , , 4, 0,6,3, 0,0,3, 8,0,3, 8,6,3;
Window, Window, Pane, South, , 1, 1, 1, 2, 1.5;
)";

using testing::replaced;

inline std::string replaced_everywhere(std::string text, std::string_view old_part,
                                       std::string_view new_part) {
  for (std::size_t at = text.find(old_part); at != std::string::npos;
       at = text.find(old_part, at + new_part.size())) {
    text.replace(at, old_part.size(), new_part);
  }
  return text;
}

inline Building parse(const std::string& text) { return parse_building(text, "test.idf"); }
inline Building room_with(const std::string& objects) { return parse(kRoom + objects); }

inline const Surface& surface(const Building& building, std::string_view name) {
  for (const Surface& candidate : building.surfaces) {
    if (upper_case(candidate.name) == upper_case(name)) return candidate;
  }
  throw std::logic_error(fmt::format("the building lacks {}", name));
}

/// The value of an optional that a test requires.
template <class Value>
const Value& required(const std::optional<Value>& value) {
  if (!value) throw std::logic_error("a value is absent");
  return *value;
}

/// The message of the InputError that `read` throws.
inline std::string refusal(const std::function<void()>& read) {
  try {
    read();
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

inline const std::string kEpwHeader =
    "LOCATION,Town,,,,,40.5,-105.25,-7,1600\nDESIGN CONDITIONS,0\nTYPICAL/EXTREME PERIODS,0\n"
    "GROUND TEMPERATURES,1,.5,,,,1,2,3,4,5,6,7,8,9,10,11,12\nHOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0\n"
    "COMMENTS 1,\nCOMMENTS 2,\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31\n";

/// The dry bulb temperature is the month plus a hundredth of the day.
inline std::string epw_row(int month, int day, int hour, int minute = 60) {
  return fmt::format(
      "{},{},{},{},{},flags,{}.{:02},-5,50,83000,0,0,250,0,600,100,0,0,0,0,270,3.5,5,4,20,7777,9,999999999,0,"
      "0,0,88,0,0,1\n",
      1990 + month, month, day, hour, minute, month, day);
}

inline std::string epw_months(int first_month, int count, bool leap_day = false) {
  const std::array days{31, leap_day ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  std::string text = kEpwHeader;
  for (int i = first_month - 1; i < first_month - 1 + count; ++i) {
    for (int hour = 0; hour < 24 * days[i % 12]; ++hour)
      text += epw_row(i % 12 + 1, hour / 24 + 1, hour % 24 + 1);
  }
  return text;
}

}  // namespace heatfront::input::samples
