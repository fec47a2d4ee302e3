// Writes summary.json.
#include <cmath>
#include <nlohmann/json.hpp>

#include "models/output/summary.hpp"

namespace heatfront::output {
namespace {

using Json = nlohmann::ordered_json;

constexpr int kFormat = 1;

double rounded(double value) { return std::round(value * 1e4) / 1e4; }

Json to_json(const ZoneSummary& zone) {
  return {{"name", zone.name},
          {"multiplier", zone.multiplier},
          {"floor_area_m2", rounded(zone.floor_area_m2)},
          {"heating_kwh", rounded(zone.heating_kwh)},
          {"cooling_kwh", rounded(zone.cooling_kwh)},
          {"peak_heating_w", rounded(zone.peak_heating_w)},
          {"peak_cooling_w", rounded(zone.peak_cooling_w)},
          {"mean_air_c", rounded(zone.mean_air_c)},
          {"min_air_c", rounded(zone.min_air_c)},
          {"max_air_c", rounded(zone.max_air_c)}};
}

}  // namespace

std::string summary_json(const Summary& summary) {
  Json zones = Json::array();
  for (const ZoneSummary& zone : summary.zones) zones.push_back(to_json(zone));
  const building::RunReport& run = summary.run;
  const Json all{{"format", kFormat},
                 {"zones", std::move(zones)},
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
                   {"instruction_set", run.instruction_set}}}};
  return all.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace heatfront::output
