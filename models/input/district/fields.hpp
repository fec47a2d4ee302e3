// Internal. The names that a user gives to the fields of a file, as in `--field storeys=floors_ag`.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace heatfront::input {

/// What a batch reads of a building. A list of models has the id and the last two.
enum class BuildingField : std::uint8_t {
  kId,
  kUse,
  kYear,
  kStoreys,
  kBasements,
  kHeight,
  kMinHeight,
  kMinStorey,
  kModel,
  kWeather
};

struct FieldName {
  BuildingField field = BuildingField::kId;
  std::string name;                   ///< In the file.
  std::optional<double> unit_m = {};  ///< Of a height, where the key states it.
};

/// Reads KEY=NAME. Throws std::invalid_argument, which lists the keys.
FieldName parse_field_name(std::string_view text);

/// The reverse.
std::string to_string(const FieldName& given);

}  // namespace heatfront::input
