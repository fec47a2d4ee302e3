// Internal. Records which fields and choices the readers use, so that a test can prove them read.
#pragma once

#include <compare>
#include <map>
#include <set>
#include <string>
#include <string_view>

namespace heatfront::input {

struct Building;

struct FieldName {
  std::string_view type;
  std::string_view key;

  auto operator<=>(const FieldName&) const = default;
};

struct FieldLog {
  struct Use {
    std::set<std::string> words;  ///< Those that a reader looked for in the field, and found.
    std::set<double> blanks;      ///< What readers take a blank field for; Yes is 1.
  };

  std::map<FieldName, Use> uses;
};

Building parse_building(std::string_view bytes, const std::string& file_name, FieldLog& log);

}  // namespace heatfront::input
