// The variables of ideal systems, and the fuels that they use.
#include <cmath>

#include "models/building/probing/components/list.hpp"
#include "models/building/probing/step_reading.hpp"

namespace heatfront::building::variables {
namespace {

Span delivered_w(const StepReading& step, float IdealSystem::Delivery::*part) {
  if (!step.system) return {};
  const Zone::Work& work = step.work;
  // At the step's end, only the heat of a stage that holds the air is known apart from its mean.
  AirSolution at_end = work.air;
  at_end.air_c.mean = step.air_c().end;
  if (at_end.regime.mean == at_end.regime.end && is_held(at_end.regime.end)) {
    for (const std::size_t stage : work.offer.stage) {
      const bool acts = stage != IdealSystem::Offer::kNoStage && at_end.stage_heat_w[stage] != 0;
      if (acts && (work.has_band_only || at_end.part_load_ratio[stage] < 1))
        at_end.stage_heat_w[stage] = at_end.holding_w;
    }
  }
  return {IdealSystem::delivery(work.offer, work.air).*part, IdealSystem::delivery(work.offer, at_end).*part};
}

template <float IdealSystem::Delivery::*kPart>
constexpr Reader kReadsHeating = reads_zone([](const StepReading& step) {
  return Sample{positive_part(delivered_w(step, kPart)), step.state.ledger.jump_heating_j};
});

template <float IdealSystem::Delivery::*kPart>
constexpr Reader kReadsCooling = reads_zone([](const StepReading& step) {
  return Sample{positive_part(-1 * delivered_w(step, kPart)), step.state.ledger.jump_cooling_j};
});

template <std::size_t kSide>
constexpr Reader kReadsSetPoint = reads_zone([](const StepReading& step) {
  const float celsius = step.system ? step.system->set_point_c(kSide, step.state.schedules.values) : 0;
  return level(std::isfinite(celsius) ? celsius : 0);
});

constexpr Reader kReadsSystemOutdoorAir = reads_zone([](const StepReading& step) {
  return step.mass_flow_kg_s(
      step.system ? IdealSystem::delivery(step.work.offer, step.work.air).outdoor_air_w_k : 0);
});

constexpr QuantityReader kIdealSystemReaders[] = {
    {kHeatingW, kReadsHeating<&IdealSystem::Delivery::to_zone_w>},
    {kCoolingW, kReadsCooling<&IdealSystem::Delivery::to_zone_w>},
    {kCoilHeatingW, kReadsHeating<&IdealSystem::Delivery::coil_w>},
    {kCoilCoolingW, kReadsCooling<&IdealSystem::Delivery::coil_w>},
    {kHeatingSetPointC, kReadsSetPoint<0>},
    {kCoolingSetPointC, kReadsSetPoint<1>},
    {kSystemOutdoorAirKgS, kReadsSystemOutdoorAir},
};

// clang-format off
constexpr std::array<Row, 8> ideal_rows(std::string_view unit) {
  return {{{"Supply Air Sensible Heating *", unit, kCoilHeatingW},
           {"Supply Air Total Heating *", unit, kCoilHeatingW, nullptr, nullptr, kLacksLatentHeat},
           {"Supply Air Sensible Cooling *", unit, kCoilCoolingW},
           {"Supply Air Total Cooling *", unit, kCoilCoolingW, nullptr, nullptr, kLacksLatentHeat},
           {"Zone Sensible Heating *", unit, kHeatingW},
           {"Zone Total Heating *", unit, kHeatingW, nullptr, nullptr, kLacksLatentHeat},
           {"Zone Sensible Cooling *", unit, kCoolingW},
           {"Zone Total Cooling *", unit, kCoolingW, nullptr, nullptr, kLacksLatentHeat}}};
}
constexpr auto kIdealEnergyRows = ideal_rows("J");
constexpr auto kIdealRateRows = ideal_rows("W");
constexpr Row kIdealAirRows[] = {
    {"Outdoor Air Mass Flow Rate", "kg/s", kSystemOutdoorAirKgS},
    {"Outdoor Air Standard Density Volume Flow Rate", "m3/s", kSystemOutdoorAirKgS, nullptr, at_standard_density},
};
// clang-format on

std::vector<Subject> system_subjects(const input::Building& building) {
  std::vector<Subject> subjects;
  for (input::Index at = 0; at < std::ssize(building.zones); ++at) {
    const input::Zone& zone = building.zones[at];
    if (!zone.thermostat) continue;
    // As in EnergyPlus, a system serves all copies of its zone, and the zone's own variables are of one.
    subjects.push_back({input::upper_case(zone.system.name.empty() ? zone.name + " Ideal Loads Air System"
                                                                   : zone.system.name),
                        at, input::kNone, static_cast<double>(zone.multiplier), at});
  }
  return subjects;
}

void feed_coils(const input::Building& building, input::Index at, std::vector<Feed>& feeds) {
  const input::Zone& zone = building.zones[at];
  if (!zone.thermostat) return;
  const auto add = [&](const input::IdealCoil& coil, Quantity load, std::string_view district,
                       std::string_view end_use) {
    Formula::Term term{{load, at}, static_cast<double>(zone.multiplier)};
    if (coil.fuel_per_heat_schedule != input::kNone)
      term.times = &building.schedules[coil.fuel_per_heat_schedule];
    feeds.push_back({.term = term,
                     .resource = coil.fuel.empty() ? district : std::string_view(coil.fuel),
                     .end_use = end_use,
                     .group = "HVAC",
                     .has_zone_meters = false,
                     .lacks_latent_heat = true});
  };
  add(zone.system.heating, kCoilHeatingW, "DistrictHeatingWater", "Heating");
  add(zone.system.cooling, kCoilCoolingW, "DistrictCooling", "Cooling");
}

void declare_ideal_system(Catalogue& catalogue) {
  const Heading heading{1100, system_subjects, true, "Zone Ideal Loads "};
  catalogue.add(heading, kIdealEnergyRows);
  catalogue.add(heading, kIdealRateRows);
  catalogue.add(heading, kIdealAirRows).is_listed_by_key = true;
  catalogue.add_feeder(std::bind_front(feed_coils, std::cref(catalogue.building())));
}

}  // namespace

const Component kOfIdealSystem{declare_ideal_system, kIdealSystemReaders};

}  // namespace heatfront::building::variables
