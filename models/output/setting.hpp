// What files say of a run beside its results.
#pragma once

#include <string>
#include <vector>

#include "models/input/building.hpp"
#include "models/input/weather.hpp"

namespace heatfront::output {

struct Setting {
  const input::Building& building;
  const input::Weather& weather;
  std::vector<input::RunPeriod> periods;

  /// In upper case, as EnergyPlus reports it.
  [[nodiscard]] std::string period_name(std::size_t period) const;
};

/// "heatfront" and its version.
std::string_view program_name();

/// " YMD=2025.01.31 12:00", in local time.
std::string time_of_writing();

/// What stands where EnergyPlus puts its version. Readers find the format's version in it, and people who
/// wrote the file.
std::string version_statement();

/// Text without what would end a line or steer a terminal.
std::string one_line(std::string text);

/// The same for a file whose fields end at any comma.
std::string one_field(std::string text);

}  // namespace heatfront::output
