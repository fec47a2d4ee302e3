#include "models/input/district/fields.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "models/input/district/district.hpp"
#include "models/input/district/table.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

struct FieldKey {
  std::string_view key;
  BuildingField field;
  std::optional<double> unit_m = {};
};

constexpr FieldKey kFieldKeys[] = {{"id", BuildingField::kId},
                                   {"use", BuildingField::kUse},
                                   {"year", BuildingField::kYear},
                                   {"storeys", BuildingField::kStoreys},
                                   {"basements", BuildingField::kBasements},
                                   {"height", BuildingField::kHeight},
                                   {"height_m", BuildingField::kHeight, 1},
                                   {"height_ft", BuildingField::kHeight, kMetresPerFoot},
                                   {"min_height", BuildingField::kMinHeight},
                                   {"min_storey", BuildingField::kMinStorey},
                                   {"model", BuildingField::kModel},
                                   {"weather", BuildingField::kWeather}};

constexpr std::pair<std::string_view, std::string_view> kKeySynonyms[] = {
    {"type", "use"},        {"building_type", "use"}, {"archetype", "use"}, {"year_built", "year"},
    {"stories", "storeys"}, {"floors", "storeys"},    {"levels", "storeys"}};

}  // namespace

FieldName parse_field_name(std::string_view text) {
  std::string_view name = text;
  const std::string_view written = trim(take_until(name, '='));
  name = trim(name);
  if (name.empty()) {
    throw std::invalid_argument(fmt::format("{} is not KEY=NAME, as storeys=floors_ag", in_quotes(text)));
  }

  std::string key = bare_name(written);
  for (const auto& [synonym, meant] : kKeySynonyms) {
    if (key == bare_name(synonym)) key = bare_name(meant);
  }
  std::vector<std::string_view> keys;
  for (const FieldKey& each : kFieldKeys) {
    if (key == bare_name(each.key)) return {each.field, std::string(name), each.unit_m};
    keys.push_back(each.key);
  }
  throw std::invalid_argument(
      fmt::format("there is no key {}; the keys are {}", in_quotes(written), fmt::join(keys, ", ")));
}

std::string to_string(const FieldName& given) {
  const auto* key = std::find_if(std::begin(kFieldKeys), std::end(kFieldKeys), [&](const FieldKey& each) {
    return each.field == given.field && each.unit_m == given.unit_m;
  });
  if (key == std::end(kFieldKeys)) throw std::invalid_argument("no key of --field has that unit");
  return fmt::format("{}={}", key->key, given.name);
}

}  // namespace heatfront::input
