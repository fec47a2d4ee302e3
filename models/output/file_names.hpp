// What EnergyPlus calls its files under each prefix and style of suffix.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace heatfront::output {

struct FileNames {
  enum class Style : std::uint8_t { kLegacy, kCapital, kDash };

  std::string prefix = "eplus";
  Style style = Style::kLegacy;

  /// Such as "eplusout.sql" for ".sql".
  [[nodiscard]] std::string with(std::string_view extension) const {
    return prefix + (style == Style::kLegacy ? "out" : "") + std::string(extension);
  }

  [[nodiscard]] std::string meter_csv() const {
    return prefix +
           (style == Style::kLegacy ? "mtr.csv" : (style == Style::kCapital ? "Meter.csv" : "-meter.csv"));
  }
};

}  // namespace heatfront::output
