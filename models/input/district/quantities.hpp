// Internal. Lengths, storeys and years, as maps write them.
#pragma once

#include <functional>

#include "models/input/district/attributes.hpp"

namespace heatfront::input {

/// A `bare_name`, but OpenStreetMap's "@id" is not a plain "id".
std::string property_key(std::string_view name);

/// In any letter case.
bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words);

void replace_all(std::string& text, std::string_view old, std::string_view with);

/// Throws std::invalid_argument, with the property's name and value.
[[noreturn]] void refuse_value(const Property& property, std::string_view cause);

// Each of these marks the property as used, and gives nothing for a number that stands for no value, such as
// 0, -1 or 9999. Lengths and storeys are the largest of a list or a range.

/// `unit_m_of` is asked for the unit of a number that has none. Throws std::invalid_argument.
std::optional<double> length_m_of(const Property& property, const std::function<double(double)>& unit_m_of);

/// Half a storey counts as a whole one. Throws std::invalid_argument.
std::optional<int> storeys_of(const Property& property, DistrictEntry& entry);

/// The first year in a date, a range or a phrase, as "1931-05-01" or "~1890".
std::optional<int> year_of(const Property& property, DistrictEntry& entry);

}  // namespace heatfront::input
