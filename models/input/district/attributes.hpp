// Reads a building's height, storeys, age and type from the properties that GIS tools give it.
#pragma once

#include <deque>
#include <map>
#include <span>
#include <string>

#include "models/input/district/district.hpp"

namespace heatfront::input {

struct Property {
  std::string name;  ///< As written.
  std::string text;
  mutable bool is_used = false;  ///< Set by whoever reads it into a building.
};

/// Those of a feature that have a value, by `bare_name`.
class Properties {
 public:
  using Names = std::initializer_list<std::string_view>;

  Properties() = default;
  /// Keeps a view of `fields`.
  explicit Properties(std::span<const FieldName> fields) : fields_(fields) {}

  /// Of two with one name, the first counts. "NULL", "n/a" and their like are no values.
  void add(std::string_view name, std::string_view text);

  /// The first of these that is there, or null.
  [[nodiscard]] const Property* find(std::initializer_list<std::string_view> names) const;

  /// Those that may give a field, best first: the ones that the user names for it, or else those of the
  /// `usual` names that the user has given no other meaning.
  [[nodiscard]] std::vector<const Property*> candidates(BuildingField field, Names usual) const;

  [[nodiscard]] bool is_named_by_user(BuildingField field) const;
  /// What the user says that it is, or null.
  [[nodiscard]] const FieldName* meaning_of(const Property& property) const;

  [[nodiscard]] const std::deque<Property>& all() const { return all_; }

 private:
  [[nodiscard]] const Property* named(const FieldName& given) const;

  std::deque<Property> all_;
  std::map<std::string, std::size_t> by_name_;
  std::span<const FieldName> fields_;
};

/// False for URBANopt's other kinds of feature, such as its site origin, for `building=no`, and for
/// OpenStreetMap's land, water and roads.
bool is_building(const Properties& properties);

/// Empty if there is none.
std::string id_of(const Properties& properties);

/// Fills all of the footprint but its polygons. `bare_unit_m` is that of a height which names none; it is
/// absent where that could be metres or feet. Throws std::invalid_argument for a value that cannot be used.
void read_attributes(const Properties& properties, std::optional<double> bare_unit_m, DistrictEntry& entry);

/// The same. A unit that the user has stated also wins over the one in which a field is usually given.
void read_attributes(const Properties& properties, std::optional<double> bare_unit_m, bool is_unit_stated,
                     DistrictEntry& entry);

}  // namespace heatfront::input
