#include "models/district/footprint_input.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "models/district/city.hpp"
#include "models/input/building.hpp"
#include "models/input/objects/polygon.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::district {

std::string SafeNames::add(std::string_view text) {
  std::string name(text.substr(0, most_letters_));
  std::replace_if(
      name.begin(), name.end(), [](unsigned char c) { return c != '-' && (c > 127 || std::isalnum(c) == 0); },
      '_');
  if (name.starts_with('-')) name[0] = '_';
  if (const int use = ++uses_[input::upper_case(name)]; use > 1) name += fmt::format(".{}", use);
  return name;
}

input::Archetypes archetypes_in(const std::filesystem::path& file) {
  if (file.empty()) return {input::Archetypes::built_in_csv(), "the built-in archetypes"};
  return {input::decode_text(input::read_bytes(file), file.string()), file.string()};
}

void warn_of_distant_weather(const input::Location& site, input::District& district) {
  using input::operator-;
  const auto placed = std::find_if(district.buildings.begin(), district.buildings.end(),
                                   [](const input::DistrictEntry& entry) { return entry.problem.empty(); });
  if (placed == district.buildings.end() || placed->footprint.polygons[0][0].empty()) return;
  const std::array<double, 2>& corner = placed->footprint.polygons[0][0][0];
  const double away_m = input::length(LocalMap::in_space(corner) -
                                      LocalMap::in_space(std::array{site.longitude_deg, site.latitude_deg}));
  if (away_m < 300e3) return;
  district.warnings.push_back(
      fmt::format("the district lies at longitude {:.2f} and latitude {:.2f}, but gets the sun and weather "
                  "of {:.2f} and {:.2f}",
                  corner[0], corner[1], site.longitude_deg, site.latitude_deg));
}

}  // namespace heatfront::district
