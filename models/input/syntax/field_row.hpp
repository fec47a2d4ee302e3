// Internal. The notation of field_table.hpp, which schema/generate_field_table.py writes.
#pragma once

#include <string_view>

#include "models/input/syntax/layout.hpp"

namespace heatfront::input {

/// One type of object in all versions.
struct FieldRow {
  std::string_view types;  ///< Its name.
  /// In the order of IDF, separated by spaces. `key+96` exists since version 9.6; `key-95` was removed
  /// in 9.5.
  std::string_view keys;
  /// The name of the repeated group, then its keys.
  std::string_view group = {};
  /// What each key and then each key of the group accepts, separated by semicolons: `!` if it is required;
  /// `a` for any text, `n` for a number or `c` for a choice; a range such as `(0,1]`; each accepted word
  /// after a `|`; and the default after `=`.
  std::string_view rules = {};
};

struct RenamedKey {
  std::string_view earlier;
  std::string_view now;
};

/// Null if no version has the type.
const FieldRow* find_row(std::string_view type);

/// A word of FieldRow::keys.
struct VersionedKey {
  explicit VersionedKey(std::string_view word);

  [[nodiscard]] bool exists_in(Version version) const {
    return version == kAnyVersion || (version >= since && (until == 0 || version < until));
  }

  std::string_view key;
  Version since = 0;
  Version until = 0;  ///< The first version without it, or 0.
};

}  // namespace heatfront::input
