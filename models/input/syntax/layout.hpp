// Where each field of an object lies, in each version of EnergyPlus.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

namespace heatfront::input {

/// Ten times the major number plus the minor: 96 is 9.6.
using Version = int;
constexpr Version kOldestVersion = 90;
constexpr Version kNewestVersion = 261;
/// The last version whose results were compared. Later ones may add fields and types.
constexpr Version kCheckedVersion = 252;
/// For epJSON, whose keys need no positions: the fields of all versions together.
constexpr Version kAnyVersion = 0;

/// The fields of one type of object. Keys are those of epJSON.
struct Layout {
  std::string_view type;
  std::vector<std::string_view> keys;         ///< In the order of IDF.
  std::vector<std::string_view> absent_keys;  ///< Those of other versions.
  std::string_view group;                     ///< The repeated fields that follow, if any.
  std::vector<std::string_view> group_keys;
};

/// A type's name as EnergyPlus spells it; nothing if no version has the type.
std::optional<std::string_view> find_type(std::string_view type);

/// Nothing if no version has the type.
std::optional<Layout> find_layout(std::string_view type, Version version);

std::vector<std::string_view> types_with_layout();

/// The position of `key` in `keys`, also under a name that an earlier version gave it.
std::optional<std::size_t> find_key(const std::vector<std::string_view>& keys, std::string_view key);

}  // namespace heatfront::input
