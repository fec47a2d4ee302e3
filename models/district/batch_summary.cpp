#include "models/district/batch_summary.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "models/input/syntax/text.hpp"

namespace heatfront::district {
namespace {

using Tally = std::vector<std::pair<std::string, std::size_t>>;

Tally defaults_of(const InputCounts& counts) {
  const InputCounts::Defaults& of = counts.defaults;
  return {{"id", of.id},           {"use", of.use},       {"year", of.year},
          {"storeys", of.storeys}, {"height", of.height}, {"storeys_and_height", of.storeys_and_height}};
}

Tally left_out_of(const InputCounts& counts) {
  using enum input::LeftOut;
  const auto of = [&](input::LeftOut reason) {
    return counts.left_out.contains(reason) ? counts.left_out.at(reason) : 0;
  };
  return {{"open", of(kOpen)},
          {"unheated", of(kUnheated)},
          {"not_standing", of(kNotStanding)},
          {"underground", of(kUnderground)},
          {"covered_by_others", of(kCovered)},
          {"not_a_building", counts.other_features}};
}

Json object_of(const Tally& tally) { return std::map(tally.begin(), tally.end()); }

/// As "use 3, year 12". Empty if all are 0.
std::string own_words_line(std::string_view title, const Tally& tally) {
  std::vector<std::string> parts;
  for (auto [name, count] : tally) {
    std::replace(name.begin(), name.end(), '_', ' ');
    if (count > 0) parts.push_back(fmt::format("{} {}", name, count));
  }
  return parts.empty() ? "" : fmt::format("{}: {}\n", title, fmt::join(parts, ", "));
}

/// The commonest of the names that the user's file has.
std::string users_words_line(std::string_view title, const std::map<std::string, std::size_t>& counts) {
  constexpr std::size_t kNamesShown = 20;
  Tally tally(counts.begin(), counts.end());
  std::stable_sort(tally.begin(), tally.end(),
                   [](const auto& a, const auto& b) { return a.second > b.second; });
  std::vector<std::string> parts;
  for (auto& [name, count] : std::span(tally).first(std::min(tally.size(), kNamesShown))) {
    std::replace_if(
        name.begin(), name.end(), [](char letter) { return input::is_blank(letter); }, ' ');
    parts.push_back(fmt::format("{} {}", input::in_quotes(name), count));
  }
  if (tally.size() > kNamesShown)
    parts.push_back(fmt::format("and {} more in summary.json", tally.size() - kNamesShown));
  return parts.empty() ? "" : fmt::format("{}: {}\n", title, fmt::join(parts, ", "));
}

void count_defaults(const input::DistrictEntry& entry, InputCounts& counts) {
  const input::Defaults& got = entry.defaults;
  InputCounts::Defaults& sums = counts.defaults;
  sums.id += got.id ? 1 : 0;
  sums.use += got.use ? 1 : 0;
  sums.year += got.year ? 1 : 0;
  sums.storeys += got.storeys ? 1 : 0;
  sums.height += got.height ? 1 : 0;
  sums.storeys_and_height += got.storeys && got.height ? 1 : 0;
  if (got.use && !entry.footprint.type.empty()) ++counts.unknown_uses[entry.footprint.type];
}

}  // namespace

std::string counts_text(const InputCounts& counts) {
  std::string text = own_words_line("Left out", left_out_of(counts));
  if (counts.overlapped > 0) {
    text += fmt::format("Buildings cut back where others overlap them: {}, by {:.0f} m2 of ground\n",
                        counts.overlapped, counts.overlap_m2);
  }
  return text + own_words_line("Buildings with a default", defaults_of(counts)) +
         users_words_line("Uses that no archetype has", counts.unknown_uses) +
         users_words_line("Fields not used (see --field)", counts.unused_fields);
}

void count_input(const input::District& district, const std::function<bool(std::size_t)>& is_used,
                 InputCounts& counts, std::vector<std::string>& warnings) {
  counts.unused_fields = district.unused_fields;
  if (district.has_footprints()) counts.other_features = district.features.size() - district.buildings.size();
  std::map<std::string, std::size_t> doubts;
  for (std::size_t at = 0; at < district.buildings.size(); ++at) {
    const input::DistrictEntry& entry = district.buildings[at];
    if (entry.left_out) ++counts.left_out[*entry.left_out];
    if (!is_used(at)) continue;
    count_defaults(entry, counts);
    counts.overlapped += entry.overlap_m2 > 0 ? 1 : 0;
    counts.overlap_m2 += entry.overlap_m2;
    for (const std::string& doubt : entry.doubts) ++doubts[doubt];
  }

  warnings.insert(warnings.begin(), district.warnings.begin(), district.warnings.end());
  for (const auto& [doubt, count] : doubts)
    warnings.push_back(fmt::format("in {} of the buildings, {}", count, doubt));
}

void count_input(const input::District& district, std::span<const Outcome> outcomes, BatchSummary& summary) {
  const auto has_run = [&](std::size_t building) { return !outcomes[building].inputs.empty(); };
  count_input(district, has_run, summary.input_counts, summary.warnings);
}

std::string summary_json(const BatchSummary& summary) {
  const InputCounts& counts = summary.input_counts;
  const Json json{
      {"format", 1},
      {"buildings", summary.buildings},
      {"ok", summary.buildings - summary.failed},
      {"failed", summary.failed},
      {"floor_area_m2", in_thousandths(summary.floor_area_m2)},
      {"heating_kwh", in_thousandths(summary.heating_kwh)},
      {"cooling_kwh", in_thousandths(summary.cooling_kwh)},
      {"peak_heating_w", in_thousandths(summary.peak_heating.power_w)},
      {"peak_heating_time", summary.peak_heating.time},
      {"peak_cooling_w", in_thousandths(summary.peak_cooling.power_w)},
      {"peak_cooling_time", summary.peak_cooling.time},
      {"defaults", object_of(defaults_of(counts))},
      {"left_out", object_of(left_out_of(counts))},
      {"overlaps", {{"buildings", counts.overlapped}, {"ground_m2", in_thousandths(counts.overlap_m2)}}},
      {"unknown_uses", counts.unknown_uses},
      {"unused_fields", counts.unused_fields},
      {"warnings", summary.warnings},
      {"run", {{"simulated", summary.simulated}, {"reused", summary.reused}, {"seconds", summary.seconds}}}};
  return json_text(json, 2) + '\n';
}

std::string summary_text(const BatchSummary& summary) {
  std::string text =
      fmt::format("Buildings: {} ({} simulated, {} reused, {} failed), in {:.1f} s\nFloor area: {:.0f} m2\n",
                  summary.buildings, summary.simulated, summary.reused, summary.failed, summary.seconds,
                  summary.floor_area_m2);
  const auto add = [&](std::string_view name, double energy_kwh, const Peak& peak) {
    text += fmt::format("{}: {:.1f} MWh", name, energy_kwh / 1000);
    if (peak.power_w > 0)
      text += fmt::format(", with a coincident peak of {:.1f} kW at {}", peak.power_w / 1000, peak.time);
    text += '\n';
  };
  add("Heating", summary.heating_kwh, summary.peak_heating);
  add("Cooling", summary.cooling_kwh, summary.peak_cooling);
  return text + counts_text(summary.input_counts);
}

}  // namespace heatfront::district
