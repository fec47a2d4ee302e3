#include "models/input/district/district.hpp"

#include <fmt/core.h>

#include <unordered_map>

#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

void note_repeated_ids(std::vector<DistrictEntry>& buildings) {
  std::unordered_map<std::string_view, std::size_t> first_with;
  for (std::size_t at = 0; at < buildings.size(); ++at) {
    const auto [first, is_new] = first_with.emplace(buildings[at].id, at);
    if (is_new) continue;
    buildings[at].notes.push_back(fmt::format("building number {} has the same id", first->second + 1));
  }
}

/// By content, as Microsoft names its footprints ".csv"; by name too, so that a broken file is called what it
/// is.
bool is_json(std::string_view text, const std::filesystem::path& path) {
  text = trim(text);
  return text.find_first_of("{[") == 0 || text.starts_with("/*") ||
         contains_word(path.extension().string(), "json");
}

}  // namespace

District read_district(const std::filesystem::path& path, const DistrictUnits& units) {
  const std::string text = decode_text(read_bytes(path), path.string());
  District district = is_json(text, path) ? parse_geojson(text, path.string(), units)
                                          : parse_model_list(text, path.string(), units);
  note_repeated_ids(district.buildings);
  return district;
}

}  // namespace heatfront::input
