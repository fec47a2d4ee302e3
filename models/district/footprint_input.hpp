// Internal. What a batch and a model of the whole district do alike with their input.
#pragma once

#include <map>

#include "models/input/district/archetypes.hpp"
#include "models/input/district/district.hpp"
#include "models/input/weather.hpp"

namespace heatfront::district {

/// Turns users' text into names that are safe in an IDF and for a file, and differ in any letter case.
class SafeNames {
 public:
  explicit SafeNames(std::size_t most_letters) : most_letters_(most_letters) {}

  /// Letters, digits, hyphens and underscores, and a number where two would be alike.
  std::string add(std::string_view text);

 private:
  std::size_t most_letters_;
  std::map<std::string, int> uses_;
};

/// The built-in ones if `file` is empty.
input::Archetypes archetypes_in(const std::filesystem::path& file);

/// A wrong CRS, or latitude before longitude, shows as a district far from its weather.
void warn_of_distant_weather(const input::Location& site, input::District& district);

}  // namespace heatfront::district
