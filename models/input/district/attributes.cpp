#include "models/input/district/attributes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "models/input/district/table.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(),
                     [&](std::string_view each) { return same_word(word, each); });
}

/// OpenStreetMap's "@id" is not a plain "id".
std::string property_key(std::string_view name) {
  return bare_name(name).append(name.starts_with('@') ? "@" : "");
}

[[noreturn]] void refuse(const Property& property, std::string_view cause) {
  throw std::invalid_argument(fmt::format("{} is {}: {}", property.name, in_quotes(property.text), cause));
}

/// Removes the number that `text` starts with. A decimal comma is taken unless it could mark thousands.
std::optional<double> take_amount(std::string_view& text) {
  std::string digits(text.substr(0, text.find_first_not_of("+-0123456789.,eE")));
  text = trim(text.substr(digits.size()));
  if (const std::size_t comma = digits.find(','); comma != std::string::npos) {
    if (digits.size() - comma == 4) return std::nullopt;
    digits[comma] = '.';
  }
  return parse_number(digits);
}

/// What follows the number in 20 ft, 6.5m or 11'4".
std::optional<double> length_in_metres(double amount, std::string_view unit) {
  if (is_one_of(unit, {"m", "m.", "meter", "meters", "metre", "metres"})) return amount;
  if (is_one_of(unit, {"cm"})) return amount / 100;
  if (is_one_of(unit, {"ft", "ft.", "feet", "foot", "'", "\u2032", "\u2019"})) return amount * kMetresPerFoot;
  for (const std::string_view feet : {"'", "ft"}) {
    if (!starts_with_word(unit, feet)) continue;
    std::string_view rest = trim(unit.substr(feet.size()));
    const std::optional<double> inches = take_amount(rest);
    if (inches && is_one_of(rest, {"\"", "''", "in"})) return (amount + *inches / 12) * kMetresPerFoot;
  }
  return std::nullopt;
}

/// Feet are 3.3 times as many as metres, so at most one of the two gives storeys of a usual height.
double unit_by_storeys_m(const Property& property, double amount, DistrictEntry& entry) {
  for (const double unit_m : {1.0, kMetresPerFoot}) {
    const double storey_m = entry.footprint.storeys ? amount * unit_m / *entry.footprint.storeys : 0;
    if (storey_m < 2 || storey_m > 6) continue;
    entry.notes.push_back(
        fmt::format("height taken as {}, to suit the storeys", unit_m == 1 ? "metres" : "feet"));
    return unit_m;
  }
  refuse(property, "on a map in feet, it could be in feet or metres; say which with --height-unit");
}

double height_of(const Property& property, std::optional<double> unit_m, DistrictEntry& entry) {
  double highest_m = 0;
  for (std::string_view values = property.text; !values.empty();) {
    std::string_view text = trim(take_until(values, ';'));
    const std::optional<double> amount = take_amount(text);
    if (!amount || *amount < 0) refuse(property, "that is not clearly a height");
    if (*amount == 0) continue;
    const std::optional<double> height_m =
        text.empty() ? *amount * (unit_m ? *unit_m : unit_by_storeys_m(property, *amount, entry))
                     : length_in_metres(*amount, text);
    if (!height_m) refuse(property, "its unit is unclear; use m or ft");
    highest_m = std::max(highest_m, *height_m);
  }
  if (highest_m > kMostHeightM) refuse(property, fmt::format("the limit is {} m", kMostHeightM));
  return highest_m;
}

void read_height(const Properties& properties, std::optional<double> bare_unit_m, DistrictEntry& entry) {
  // OpenStreetMap's heights are in metres wherever it is drawn.
  if (!bare_unit_m && properties.find({"osm_id", "@id", "building", "building:levels"}) != nullptr) {
    bare_unit_m = 1;
  }
  const std::pair<const Property*, std::optional<double>> candidates[] = {
      {properties.find({"height_m", "height_metres", "height_meters"}), 1},
      {properties.find({"maximum_roof_height", "height_ft", "height_feet"}), kMetresPerFoot},
      {properties.find({"height", "building:height", "bldg_height", "measured_height", "height_roof"}),
       bare_unit_m}};
  for (const auto& [property, unit_m] : candidates) {
    const double height_m = property != nullptr ? height_of(*property, unit_m, entry) : 0;
    if (height_m == 0) continue;  // Tables without nulls write 0.
    entry.footprint.height_m = height_m;
    return;
  }
}

/// The largest in a list or range such as "1;2" or "3-4". Half a storey counts as a whole one.
std::optional<int> count_of(const Property* property, DistrictEntry& entry) {
  if (property == nullptr) return std::nullopt;
  std::string list = property->text;
  std::replace(list.begin() + 1, list.end(), '-', ';');
  double most = 0;
  for (std::string_view values = list; !values.empty();) {
    std::string_view text = trim(take_until(values, ';'));
    const std::optional<double> count = take_amount(text);
    if (!count || *count < 0 || !text.empty()) refuse(*property, "that is not a number of storeys");
    most = std::max(most, *count);
  }
  if (most > kMostStoreys) refuse(*property, fmt::format("the limit is {} storeys", kMostStoreys));
  const auto count = static_cast<int>(std::lround(most));
  if (count == 0) return std::nullopt;
  if (parse_number(list) != count) {
    entry.notes.push_back(fmt::format("{} {} taken as {}", property->name, in_quotes(property->text), count));
  }
  return count;
}

void read_storeys(const Properties& properties, DistrictEntry& entry) {
  const std::optional<int> all = count_of(
      properties.find({"number_of_stories", "building:levels", "levels", "storeys", "stories", "floors",
                       "num_floors", "number_of_floors", "num_stories", "number_of_storeys", "building_l"}),
      entry);
  const std::optional<int> above =
      count_of(properties.find({"number_of_stories_above_ground", "storeys_above_ground"}), entry);
  entry.footprint.storeys = above ? above : all;
  if (above && all) entry.footprint.basements = std::max(0, *all - *above);
}

/// The first four digits in a row, as in "1931-05-01" or "~1890".
void read_year(const Properties& properties, DistrictEntry& entry) {
  const Property* property = properties.find({"year_built", "start_date", "construction_year", "built",
                                              "year", "year_of_construction", "building:year_built"});
  if (property == nullptr || parse_number(property->text) == 0) return;
  const std::string& text = property->text;
  const auto digits = std::search_n(text.begin(), text.end(), 4, 0, [](char c, int) { return is_digit(c); });
  if (digits != text.end()) {
    entry.footprint.year_built = std::stoi(std::string(digits, digits + 4));
  } else {
    entry.notes.push_back(fmt::format("{} {} is no year", property->name, in_quotes(text)));
  }
}

/// Of URBANopt's mixed uses, the first of those with the largest share.
void read_main_use(const Properties& properties, DistrictEntry& entry) {
  double largest = 0;
  for (int part = 1; part <= 4; ++part) {
    const Property* type = properties.find({fmt::format("mixed_type_{}", part)});
    const Property* share = properties.find({fmt::format("mixed_type_{}_percentage", part)});
    const double percent = share != nullptr ? parse_number(share->text).value_or(0) : 0;
    if (type == nullptr || percent <= largest) continue;
    largest = percent;
    entry.footprint.type = type->text;
  }
  if (largest > 0) entry.notes.push_back("mixed use taken as its largest part, " + entry.footprint.type);
}

void read_type(const Properties& properties, DistrictEntry& entry) {
  for (const std::string_view name :
       {"archetype", "building_type", "building:use", "building", "use", "type"}) {
    const Property* property = properties.find({name});
    if (property == nullptr || is_one_of(property->text, {"yes", "true", "building", "multipolygon"}))
      continue;
    entry.footprint.type = property->text;
    break;
  }
  if (bare_name(entry.footprint.type) == "MIXEDUSE") read_main_use(properties, entry);
}

}  // namespace

void Properties::add(std::string_view name, std::string_view text) {
  text = trim(text);
  if (is_one_of(text, {"", "-", "?", "null", "<null>", "none", "nan", "na", "n/a", "#n/a", "unknown"}))
    return;
  if (const double number = parse_number(text).value_or(0); number == -999 || number == -9999) return;
  by_name_.try_emplace(property_key(name), Property{std::string(name), std::string(text)});
}

const Property* Properties::find(std::initializer_list<std::string_view> names) const {
  for (const std::string_view name : names) {
    const auto found = by_name_.find(property_key(name));
    if (found != by_name_.end()) return &found->second;
  }
  return nullptr;
}

bool is_building(const Properties& properties) {
  const Property* tag = properties.find({"building"});
  const Property* kind = properties.find({"type"});
  if (tag != nullptr && same_word(tag->text, "no")) return false;
  return kind == nullptr ||
         !is_one_of(bare_name(kind->text),
                    {"SiteOrigin", "DistrictSystem", "Region", "Taxlot", "ElectricalConnector",
                     "ElectricalJunction", "ThermalConnector", "ThermalJunction"});
}

std::string id_of(const Properties& properties) {
  const Property* id =
      properties.find({"id", "building_id", "bldg_id", "osm_id", "osm_way_id", "@id", "fid", "objectid"});
  return id != nullptr ? id->text : "";
}

void read_attributes(const Properties& properties, std::optional<double> bare_unit_m, DistrictEntry& entry) {
  read_storeys(properties, entry);
  read_height(properties, bare_unit_m, entry);
  read_year(properties, entry);
  read_type(properties, entry);
  for (const std::string_view name : {"detailed_model_filename", "weather_filename"}) {
    if (properties.find({name}) != nullptr) entry.notes.push_back(fmt::format("{} is not used", name));
  }
}

}  // namespace heatfront::input
