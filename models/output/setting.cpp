#include "models/output/setting.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ctime>

namespace heatfront::output {

std::string Setting::period_name(std::size_t period) const {
  return period < periods.size() ? input::upper_case(periods[period].name) : "";
}

std::string_view program_name() { return "heatfront " HEATFRONT_VERSION; }

std::string time_of_writing() {
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  localtime_r(&now, &local);
  return fmt::format(" YMD={}.{:02}.{:02} {:02}:{:02}", local.tm_year + 1900, local.tm_mon + 1, local.tm_mday,
                     local.tm_hour, local.tm_min);
}

std::string version_statement() {
  return fmt::format("EnergyPlus, Version 25.2.0-heatfront (the format only: written by {}),{}",
                     program_name(), time_of_writing());
}

std::string one_line(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](unsigned char letter) { return letter < ' ' || letter == 0x7f; }, '?');
  return text;
}

std::string one_field(std::string text) {
  std::replace(text.begin(), text.end(), ',', ';');
  return one_line(std::move(text));
}

}  // namespace heatfront::output
