// EnergyPlus's output variables, and the columns that a model's requests make of them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "models/building/results.hpp"

namespace heatfront::output {

using Frequency = input::OutputRequest::Frequency;

struct Variable {
  enum class Key : std::uint8_t { kEnvironment, kZone, kIdealSystem };
  using Part = float building::ZoneHour::*;

  std::string_view name;
  std::string_view unit;  ///< Joules are summed over an interval; all else is averaged.
  Key key;
  /// The variable is the mean of these two, which are mostly the same. Null for the outdoor air.
  Part first = nullptr;
  Part second = first;
};

struct Column {
  const Variable* variable = nullptr;
  std::string key;
  std::size_t zone = 0;
  double scale = 1;  ///< From the hourly result: multipliers, and seconds for energy.
  Frequency frequency = Frequency::kHourly;

  [[nodiscard]] bool is_sum() const { return variable->unit == "J"; }

  [[nodiscard]] double value(const building::DayResults& results, std::size_t hour) const {
    if (variable->first == nullptr) return results.outdoor_air_c[hour];
    const building::ZoneHour& of_zone = results.zones[zone][hour];
    return scale * (static_cast<double>(of_zone.*variable->first) + of_zone.*variable->second) / 2;
  }

  /// Such as "ATTIC:Zone Mean Air Temperature [C](Hourly)".
  [[nodiscard]] std::string title() const;
};

struct Selection {
  std::vector<Column> columns;
  std::vector<std::string> warnings;
};

/// The model's requests or, when none of them can be met, each zone's hourly air temperature and loads.
Selection select_columns(const input::Building& building);

}  // namespace heatfront::output
