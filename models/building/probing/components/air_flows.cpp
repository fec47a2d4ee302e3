// The variables of infiltration, ventilation and mixing, and the electricity of ventilation fans.
#include <algorithm>

#include "models/building/probing/components/list.hpp"
#include "models/building/probing/step_reading.hpp"
#include "models/physics/constants.hpp"

namespace heatfront::building::variables {
namespace {

Span to_air_w(const StepReading& step, const HeatFlow& flow) {
  return flow.heat_w - flow.conductance_w_k * step.air_c();
}

HeatFlow infiltration_in(const StepReading& step) {
  AirProblem problem;
  step.air_exchange.add_outdoor_air(step.state.schedules.values, step.work.step.weather,
                                    step.work.step.air_guess_c, problem, AirExchange::Kinds::kInfiltration);
  return problem.flows;
}

AirExchange::Ventilation vents_in(const StepReading& step) {
  const Zone::Work& work = step.work;
  return step.air_exchange.ventilation(step.state.schedules.values, work.step.weather, work.step.air_guess_c,
                                       step.state.air_c, work.first_vent_stage, work.air);
}

Span infiltration_w(const StepReading& step) { return to_air_w(step, infiltration_in(step)); }
Span ventilation_w(const StepReading& step) { return to_air_w(step, vents_in(step).air); }

Span mixing_w(const StepReading& step) {
  const Zone::Work& work = step.work;
  float stages_w = 0;
  for (std::size_t at = work.first_mixing_stage; at < work.problem.stage_count; ++at)
    stages_w += work.air.stage_heat_w[at];
  return to_air_w(step, work.problem.flows) - to_air_w(step, work.unmixed) + level(stages_w);
}

template <Span (*kHeatW)(const StepReading&)>
constexpr Reader kReadsGain = reads_zone([](const StepReading& step) { return positive_part(kHeatW(step)); });
template <Span (*kHeatW)(const StepReading&)>
constexpr Reader kReadsLoss = reads_zone([](const StepReading& step) {
  return positive_part(-1 * kHeatW(step));
});

template <bool kIsVentilation>
bool has_flow(const input::Building& building, input::Index zone) {
  const std::vector<input::OutdoorAirFlow>& flows = building.zones[zone].outdoor_air_flows;
  return std::any_of(flows.begin(), flows.end(),
                     [](const auto& flow) { return flow.is_ventilation == kIsVentilation; });
}
bool has_mixing(const input::Building& building, input::Index zone) {
  return !building.zones[zone].mixing.empty();
}

void as_air_changes_if_asked(Draft& draft) {
  if (draft.unit == "ach") draft.scale *= 3600 / draft.building.zones[draft.subject].volume_m3;
}

void at_outdoor_density(Draft& draft) { draft.formula.factors.push_back({{kOutdoorDensityKgM3}, 0, true}); }

void at_zone_density(Draft& draft) {
  at_outdoor_density(draft);
  draft.formula.factors.push_back({{kAirC, draft.subject}, physics::kZeroCelsiusK, false});
  draft.formula.factors.push_back({{kOutdoorAirC}, physics::kZeroCelsiusK, true});
}

// clang-format off
constexpr QuantityReader kAirFlowReaders[] = {
    {kZoneOutdoorAirC, reads_zone([](const StepReading& step) { return step.air_exchange.outdoor_c(step.work.step.weather); })},
    {kZoneWindMS, reads_zone([](const StepReading& step) { return step.air_exchange.wind_m_s(step.work.step.weather); })},
    {kOutdoorAirW, reads_zone([](const StepReading& step) { return infiltration_w(step) + ventilation_w(step); })},
    {kInfiltrationKgS, reads_zone([](const StepReading& step) { return step.mass_flow_kg_s(infiltration_in(step).conductance_w_k); })},
    {kInfiltrationGainW, kReadsGain<infiltration_w>},
    {kInfiltrationLossW, kReadsLoss<infiltration_w>},
    {kVentilationKgS, reads_zone([](const StepReading& step) { return step.mass_flow_kg_s(vents_in(step).air.conductance_w_k); })},
    {kVentilationGainW, kReadsGain<ventilation_w>},
    {kVentilationLossW, kReadsLoss<ventilation_w>},
    {kVentilationFanW, reads_zone([](const StepReading& step) { return level(vents_in(step).fan_w); })},
    {kMixingW, reads_zone([](const StepReading& step) { return mixing_w(step); })},
    {kMixingGainW, kReadsGain<mixing_w>},
    {kMixingLossW, kReadsLoss<mixing_w>},
};

constexpr Row kZoneOutdoorRows[] = {
    {"Zone Outdoor Air Drybulb Temperature", "C", kZoneOutdoorAirC},
    {"Zone Outdoor Air Wind Speed", "m/s", kZoneWindMS},
};

constexpr std::array<Row, 13> flow_rows(Quantity loss, Quantity gain, Quantity mass, decltype(Row::applies) applies) {
  return {{{"Sensible Heat Loss *", "J", loss, applies},
           {"Sensible Heat Gain *", "J", gain, applies},
           {"Total Heat Loss *", "J", loss, applies, nullptr, kLacksLatentHeat},
           {"Total Heat Gain *", "J", gain, applies, nullptr, kLacksLatentHeat},
           {"Current Density Volume Flow Rate", "m3/s", mass, applies, at_zone_density},
           {"Standard Density Volume Flow Rate", "m3/s", mass, applies, at_standard_density},
           {"Outdoor Density Volume Flow Rate", "m3/s", mass, applies, at_outdoor_density},
           {"Current Density Volume", "m3", mass, applies, at_zone_density},
           {"Standard Density Volume", "m3", mass, applies, at_standard_density},
           {"Mass", "kg", mass, applies},
           {"Mass Flow Rate", "kg/s", mass, applies},
           {"Current Density Air Change Rate", "ach", mass, applies, at_zone_density},
           {"Standard Density Air Change Rate", "ach", mass, applies, at_standard_density}}};
}
constexpr auto kInfiltrationRows = flow_rows(kInfiltrationLossW, kInfiltrationGainW, kInfiltrationKgS, has_flow<false>);
constexpr auto kVentilationRows = flow_rows(kVentilationLossW, kVentilationGainW, kVentilationKgS, has_flow<true>);

constexpr Row kVentilationFanRows[] = {
    {"Zone Ventilation Fan Electricity *", "J", kVentilationFanW, has_flow<true>},
};

constexpr Row kMixingRows[] = {
    {"Zone Mixing Sensible Heat Loss *", "J", kMixingLossW, has_mixing},
    {"Zone Mixing Sensible Heat Gain *", "J", kMixingGainW, has_mixing},
};
// clang-format on

void feed_fans(const input::Building& building, input::Index at, std::vector<Feed>& feeds) {
  const input::Zone& zone = building.zones[at];
  if (std::ranges::none_of(zone.outdoor_air_flows, [](const auto& flow) { return flow.fan_energy_j_m3 > 0; }))
    return;
  const Formula::Term term{{kVentilationFanW, at}, static_cast<double>(zone.multiplier)};
  feeds.push_back({term, "Electricity", "Fans", "Building", "Ventilation (simple)"});
}

void declare_air_flows(Catalogue& catalogue) {
  catalogue.add({100, zone_subjects}, kZoneOutdoorRows);
  catalogue.add({700, zone_subjects, true, "Zone Infiltration ", as_air_changes_if_asked}, kInfiltrationRows);
  catalogue.add({800, zone_subjects, true, "Zone Ventilation ", as_air_changes_if_asked}, kVentilationRows);
  catalogue.add({800, zone_subjects, true}, kVentilationFanRows);
  catalogue.add({900, zone_subjects, true}, kMixingRows);
  catalogue.add_feeder(std::bind_front(feed_fans, std::cref(catalogue.building())));
}

}  // namespace

const Component kOfAirFlows{declare_air_flows, kAirFlowReaders};

}  // namespace heatfront::building::variables
