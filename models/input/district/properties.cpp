// Looks up the properties of a feature.
#include <algorithm>

#include "models/input/district/attributes.hpp"
#include "models/input/district/quantities.hpp"
#include "models/input/district/table.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {

std::string property_key(std::string_view name) {
  return bare_name(name).append(name.starts_with('@') ? "@" : "");
}

void Properties::add(std::string_view name, std::string_view text) {
  std::string spaced(text);
  replace_all(spaced, "\u00a0", " ");
  text = trim(spaced);
  if (is_one_of(text, {"",        "-",         "--",      "?",      "null",    "<null>",       "\\n",  "none",
                       "nil",     "nan",       "nat",     "na",     "<na>",    "n/a",          "n.a.", "#n/a",
                       "unknown", "undefined", "missing", "nodata", "no data", "not available"})) {
    return;
  }
  if (const double number = parse_number(text).value_or(0); number == -999 || number == -9999) return;
  by_name_.try_emplace(property_key(name), all_.size());
  all_.push_back({std::string(name), std::string(text)});
}

const Property* Properties::find(std::initializer_list<std::string_view> names) const {
  for (const std::string_view name : names) {
    const auto found = by_name_.find(property_key(name));
    if (found != by_name_.end()) return &all_[found->second];
  }
  return nullptr;
}

/// The very spelling wins, as a join of two tables may leave both "height" and "HEIGHT".
const Property* Properties::named(const FieldName& given) const {
  const auto exact =
      std::find_if(all_.begin(), all_.end(), [&](const Property& each) { return each.name == given.name; });
  return exact != all_.end() ? &*exact : find({given.name});
}

bool Properties::is_named_by_user(BuildingField field) const {
  return std::any_of(fields_.begin(), fields_.end(),
                     [&](const FieldName& given) { return given.field == field; });
}

const FieldName* Properties::meaning_of(const Property& property) const {
  const auto given = std::find_if(fields_.begin(), fields_.end(),
                                  [&](const FieldName& each) { return named(each) == &property; });
  return given != fields_.end() ? &*given : nullptr;
}

std::vector<const Property*> Properties::candidates(BuildingField field, Names usual) const {
  std::vector<const Property*> found;
  for (const FieldName& given : fields_) {
    const Property* property = given.field == field ? named(given) : nullptr;
    if (property != nullptr) found.push_back(property);
  }
  if (is_named_by_user(field)) return found;
  for (const std::string_view name : usual) {
    const Property* property = find({name});
    if (property != nullptr && meaning_of(*property) == nullptr) found.push_back(property);
  }
  return found;
}

}  // namespace heatfront::input
