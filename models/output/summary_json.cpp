// Writes summary.json.
#include <cmath>
#include <nlohmann/json.hpp>
#include <utility>

#include "models/input/syntax/text.hpp"
#include "models/output/summary.hpp"

namespace heatfront::output {
namespace {

using Json = nlohmann::ordered_json;

constexpr int kFormat = 1;

double rounded(double value) { return std::round(value * 1e4) / 1e4; }

std::string text_of(const Json& json, int indent) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

/// The library writes the values as one list with a line for each, since objects would take ten times as
/// long.
std::string zones_text(std::span<const ZoneSummary> zones, bool are_first) {
  constexpr std::array<std::string_view, 10> kKeys{
      "name",           "multiplier",     "floor_area_m2", "heating_kwh", "cooling_kwh",
      "peak_heating_w", "peak_cooling_w", "mean_air_c",    "min_air_c",   "max_air_c"};
  Json::array_t values;
  values.reserve(zones.size() * kKeys.size());
  for (const ZoneSummary& zone : zones) {
    values.emplace_back(zone.name);
    values.emplace_back(zone.multiplier);
    for (const double value : {zone.floor_area_m2, zone.heating_kwh, zone.cooling_kwh, zone.peak_heating_w,
                               zone.peak_cooling_w, zone.mean_air_c, zone.min_air_c, zone.max_air_c}) {
      values.emplace_back(rounded(value));
    }
  }
  const std::string lines = text_of(std::move(values), 0);
  std::string_view rest = lines;
  input::take_until(rest, '\n');
  std::string text;
  for (std::size_t zone = 0; zone < zones.size(); ++zone) {
    text += are_first && zone == 0 ? "\n    {" : ",\n    {";
    for (const std::string_view key : kKeys)
      text.append("\n      \"").append(key).append("\": ").append(input::take_until(rest, '\n'));
    if (text.back() == ',') text.pop_back();
    text += "\n    }";
  }
  return text;
}

}  // namespace

std::string summary_json(const Summary& summary) {
  std::string text;
  summary_json(summary, [&](std::string_view piece) { text += piece; });
  return text;
}

void summary_json(const Summary& summary, const std::function<void(std::string_view)>& take) {
  const building::RunReport& run = summary.run;
  const Json all{{"format", kFormat},
                 {"zones", Json::array()},
                 {"heating_kwh", rounded(summary.heating_kwh)},
                 {"cooling_kwh", rounded(summary.cooling_kwh)},
                 {"hours", summary.hours},
                 {"energy_balance_error", run.energy_balance_error},
                 {"warnings", run.warnings},
                 {"result_hash", summary.result_hash},
                 {"run",
                  {{"sync", run.engine},
                   {"ranks", run.ranks},
                   {"threads", run.threads},
                   {"events", run.events},
                   {"rollbacks", run.rollbacks},
                   {"seconds", rounded(summary.seconds)},
                   {"zone_steps", run.zone_steps},
                   {"messages", run.messages},
                   {"logical_processes", run.logical_processes},
                   {"warm_up_days", run.warm_up_days},
                   {"quantum_k", run.quantum_k},
                   {"instruction_set", run.instruction_set},
                   {"rebalancings", run.rebalancings}}}};
  const std::string frame = text_of(all, 2) + '\n';
  const std::size_t end_of_zones = frame.find(']');
  std::string text = frame.substr(0, end_of_zones);
  constexpr std::size_t kZonesInPiece = 256;
  const std::span<const ZoneSummary> zones = summary.zones;
  for (std::size_t first = 0; first < zones.size(); first += kZonesInPiece) {
    if (first > 0) take(std::exchange(text, {}));
    text += zones_text(zones.subspan(first, std::min(kZonesInPiece, zones.size() - first)), first == 0);
  }
  take(text + (zones.empty() ? "" : "\n  ") + frame.substr(end_of_zones));
}

}  // namespace heatfront::output
