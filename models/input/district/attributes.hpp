// Reads a building's height, storeys, age and type from the properties that GIS tools give it.
#pragma once

#include <map>
#include <string>

#include "models/input/district/district.hpp"

namespace heatfront::input {

struct Property {
  std::string name;  ///< As written.
  std::string text;
};

/// Those of a feature that have a value, by `bare_name`.
class Properties {
 public:
  /// Of two with one name, the first counts. "NULL", "n/a" and their like are no values.
  void add(std::string_view name, std::string_view text);

  /// The first of these that is there, or null.
  [[nodiscard]] const Property* find(std::initializer_list<std::string_view> names) const;

 private:
  std::map<std::string, Property> by_name_;
};

/// False for URBANopt's other kinds of feature, such as its site origin, and for `building=no`.
bool is_building(const Properties& properties);

/// Empty if there is none.
std::string id_of(const Properties& properties);

/// Fills all of the footprint but its polygons. `bare_unit_m` is that of a height which names none; it is
/// absent where that could be metres or feet. Throws std::invalid_argument for a value that cannot be used.
void read_attributes(const Properties& properties, std::optional<double> bare_unit_m, DistrictEntry& entry);

}  // namespace heatfront::input
