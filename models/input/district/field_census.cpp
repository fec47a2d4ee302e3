#include "models/input/district/field_census.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "models/input/district/quantities.hpp"
#include "models/input/error.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {

void FieldCensus::add_building(const Properties& properties) {
  for (const Property& property : properties.all()) {
    ++values_[property.name];
    if (property.is_used) used_.insert(property.name);
  }
}

void FieldCensus::refuse_absent(std::span<const FieldName> fields, const std::string& file_name) const {
  constexpr std::size_t kNamesShown = 30;
  std::vector<Problem> problems;
  for (const FieldName& given : fields) {
    const auto is_meant = [key = property_key(given.name)](const std::string& name) {
      return property_key(name) == key;
    };
    if (std::any_of(names_.begin(), names_.end(), is_meant)) continue;

    NearestName nearest(given.name);
    std::vector<std::string> shown;
    for (const std::string& name : names_) {
      nearest.offer(name);
      if (shown.size() <= kNamesShown) shown.push_back(shown.size() < kNamesShown ? in_quotes(name) : "...");
    }
    const std::string others =
        shown.empty() ? "; the file has none" : fmt::format("; the file has {}", fmt::join(shown, ", "));
    problems.push_back({file_name, 0, "--field " + to_string(given),
                        fmt::format("no building has a field {}{}", in_quotes(given.name),
                                    nearest.is_close() ? nearest.hint() : others)});
  }
  if (!problems.empty()) throw InputError(std::move(problems));
}

std::map<std::string, std::size_t> FieldCensus::unused() const {
  std::map<std::string, std::size_t> counts = values_;
  for (const std::string& name : used_) counts.erase(name);
  return counts;
}

void refuse_other_keys(std::span<const FieldName> fields, bool has_footprints, const std::string& file_name) {
  for (const FieldName& given : fields) {
    const bool is_of_list = given.field == BuildingField::kModel || given.field == BuildingField::kWeather;
    if (given.field == BuildingField::kId || is_of_list != has_footprints) continue;
    throw InputError(Problem{file_name, 0, "--field " + to_string(given),
                             has_footprints ? "that key is for a list of models, and these are footprints"
                                            : "a list of models has only the keys id, model and weather"});
  }
}

}  // namespace heatfront::input
