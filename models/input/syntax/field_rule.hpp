// Internal. What EnergyPlus's schema accepts in each field of a type of object.
#pragma once

#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "models/input/syntax/layout.hpp"

namespace heatfront::input {

struct FieldRule {
  enum class Kind : char { kText = 'a', kNumber = 'n', kChoice = 'c' };

  struct Bound {
    double value;
    bool is_accepted = true;
  };

  [[nodiscard]] bool is_bounded() const;
  [[nodiscard]] bool is_in_range(double number) const;
  /// Such as "above 0 and at most 1".
  [[nodiscard]] std::string range() const;
  [[nodiscard]] bool has_word(std::string_view text) const;
  /// Whether `text` is blank or spells the default.
  [[nodiscard]] bool is_default(std::string_view text) const;

  std::string_view key;
  Kind kind = Kind::kText;
  bool is_required = false;
  Bound min{-std::numeric_limits<double>::infinity()};
  Bound max{std::numeric_limits<double>::infinity()};
  std::vector<std::string_view> words = {};  ///< Those of all versions.
  std::string_view default_value = {};
};

/// One rule for each of the layout's keys, and then one for each of its group's. A field is required only if
/// `version` has it.
std::vector<FieldRule> rules_of(const Layout& layout, Version version);

}  // namespace heatfront::input
