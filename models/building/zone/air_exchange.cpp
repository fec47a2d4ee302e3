#include "models/building/zone/air_exchange.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "models/physics/constants.hpp"

namespace heatfront::building {
namespace {

using input::OutdoorAirFlow;

/// Of the outdoor air's moisture, at another temperature.
float heat_capacity_at_j_m3k(const Outdoors& weather, float temperature_c) {
  return weather.heat_capacity_j_m3k * (weather.air_c + kKelvin) / (temperature_c + kKelvin);
}

double opening_effectiveness(const OutdoorAirFlow& flow, const Outdoors& weather) {
  if (flow.effectiveness) return *flow.effectiveness;
  const double wind_from_deg =
      std::atan2(weather.wind_from_east, weather.wind_from_north) * 180 / std::numbers::pi;
  const double off_deg = std::abs(std::remainder(wind_from_deg - flow.opening_azimuth_deg, 360));
  return off_deg > 90.001 ? 0 : 0.55 - 0.25 * off_deg / 45;
}

}  // namespace

AirExchange::AirExchange(const Scene& scene, const input::Zone& zone, ScheduleSlots& slots)
    : wind_ratio_(static_cast<float>(scene.wind_ratio(zone.centroid[2]))),
      above_station_k_(static_cast<float>(scene.above_station_k(zone.centroid[2]))),
      standard_density_kg_m3_(static_cast<float>(scene.standard_density_kg_m3)) {
  const auto range = [&](const input::TemperatureRange& limits) {
    return Range{slots.add(limits.min_schedule, -input::kUnlimited),
                 slots.add(limits.max_schedule, input::kUnlimited)};
  };
  for (const OutdoorAirFlow& flow : zone.outdoor_air_flows) {
    const Flow added{&flow, slots.add(flow.schedule), range(flow.indoor), range(flow.outdoor),
                     slots.add(flow.min_difference_schedule, -input::kUnlimited)};
    if (flow.is_ventilation || flow.formula != OutdoorAirFlow::Formula::kDesignFlow) {
      flows_.push_back(added);
      continue;
    }
    const auto term = [&](double coefficient) { return static_cast<float>(flow.flow_m3_s * coefficient); };
    leaks_.push_back({added.schedule, flow.density, term(flow.constant), term(flow.temperature),
                      term(flow.wind), term(flow.wind_squared)});
  }
  for (const input::Mixing& mixing : zone.mixing) {
    mixing_.push_back({static_cast<float>(mixing.flow_m3_s), slots.add(mixing.schedule),
                       slots.add(mixing.difference_schedule, 0), range(mixing.zone), range(mixing.source),
                       range(mixing.outdoor)});
  }
}

void AirExchange::add_flow(const OutdoorAirFlow& object, Slot factor, ScheduleSlots& slots) {
  const Range any{slots.add(input::kNone, -input::kUnlimited), slots.add(input::kNone, input::kUnlimited)};
  flows_.push_back({&object, factor, any, any, any.min_c});
}

float AirExchange::volume_m3_s(const OutdoorAirFlow& flow, const Outdoors& weather, float air_c) const {
  const double difference_k = std::abs(air_c - (weather.air_c + above_station_k_));
  const double station_m_s = weather.wind_m_s;
  const double local_m_s = station_m_s * wind_ratio_;
  double volume = 0;
  switch (flow.formula) {
    case OutdoorAirFlow::Formula::kDesignFlow:
      volume = flow.flow_m3_s * (flow.constant + flow.temperature * difference_k +
                                 local_m_s * (flow.wind + local_m_s * flow.wind_squared));
      break;
    case OutdoorAirFlow::Formula::kLeakageArea:
      volume =
          flow.area_m2 * std::sqrt(flow.stack * difference_k + flow.wind_squared * station_m_s * station_m_s);
      break;
    case OutdoorAirFlow::Formula::kFlowCoefficient:
      volume = flow.flow_m3_s * std::hypot(flow.stack * std::pow(difference_k, flow.exponent),
                                           flow.wind * std::pow(flow.shelter * local_m_s, 2 * flow.exponent));
      break;
    case OutdoorAirFlow::Formula::kOpenArea: {
      const double by_wind_m_s = opening_effectiveness(flow, weather) * local_m_s;
      const double discharge = flow.discharge.value_or(0.4 + 0.0045 * difference_k);
      const double by_stack_m2_s2 =
          discharge * discharge * 2 * physics::kGravityMS2 * flow.height_m * difference_k / (air_c + kKelvin);
      volume = flow.area_m2 * std::sqrt(by_wind_m_s * by_wind_m_s + by_stack_m2_s2);
      break;
    }
  }
  return static_cast<float>(std::max(volume, 0.0));
}

float AirExchange::heat_capacity_j_m3k(OutdoorAirFlow::Density density, const Outdoors& weather,
                                       float air_c) const {
  if (density == OutdoorAirFlow::Density::kStandard)
    return standard_density_kg_m3_ * weather.specific_heat_j_kgk;
  return heat_capacity_at_j_m3k(
      weather, density == OutdoorAirFlow::Density::kIndoor ? air_c : weather.air_c + above_station_k_);
}

bool AirExchange::has_ventilation() const {
  return std::any_of(flows_.begin(), flows_.end(),
                     [](const Flow& flow) { return flow.object->is_ventilation; });
}

void AirExchange::add_outdoor_air(SlotValues values, const StepWeather& weather, float air_guess_c,
                                  AirProblem& problem, Kinds kinds) const {
  if (!flows_.empty()) add_flows(values, weather, air_guess_c, problem, kinds);
  if (kinds == Kinds::kVentilation) return;
  for (const Leak& leak : leaks_) {
    const OverStep<float> outside_c = outdoor_c(weather);
    const float speed_m_s = wind_m_s(weather).mean;
    const float flow_m3_s = leak.steady_m3_s + leak.per_kelvin * std::abs(air_guess_c - outside_c.mean) +
                            speed_m_s * (leak.per_wind + speed_m_s * leak.per_wind_squared);
    problem.flows.add_air(std::max(values[leak.schedule], 0.0F) * std::max(flow_m3_s, 0.0F) *
                              heat_capacity_j_m3k(leak.density, weather.mean, air_guess_c),
                          outside_c);
  }
}

[[gnu::noinline]] void AirExchange::add_flows(SlotValues values, const StepWeather& weather,
                                              float air_guess_c, AirProblem& problem, Kinds kinds) const {
  const OverStep<float> outside_c = outdoor_c(weather);
  for (const Flow& flow : flows_) {
    const OutdoorAirFlow& object = *flow.object;
    const float scheduled = values[flow.schedule];
    if (scheduled <= 0 || kinds == (object.is_ventilation ? Kinds::kInfiltration : Kinds::kVentilation))
      continue;
    if (object.is_ventilation &&
        (!flow.outdoor.holds(values, outside_c.mean) || air_guess_c > values[flow.indoor.max_c] ||
         weather.mean.wind_m_s * wind_ratio_ > object.max_wind_m_s)) {
      continue;
    }
    const float per_m3_j_k = heat_capacity_j_m3k(object.density, weather.mean, air_guess_c);
    const float flow_w_k = scheduled * volume_m3_s(object, weather.mean, air_guess_c) * per_m3_j_k;
    const float fan_k = static_cast<float>(object.fan_heat_j_m3) / per_m3_j_k;
    const OverStep<float> supply_c{outside_c.mean + fan_k, outside_c.end + fan_k};

    // Air that cools the zone down to its own lower limit holds it there. An explicit switch would chatter.
    const auto limit_c = [&](float outdoors_c) {
      return std::max(values[flow.indoor.min_c], outdoors_c + values[flow.min_difference_k]);
    };
    const OverStep<float> stops_c{limit_c(outside_c.mean), limit_c(outside_c.end)};
    if (stops_c.mean >= supply_c.mean && stops_c.end >= supply_c.end && problem.stage_count < kMostStages) {
      Stage vent{.threshold_c = stops_c, .acts_above = true, .full = {}};
      vent.full.add_air(flow_w_k, supply_c);
      problem.add(vent);
    } else if (air_guess_c >= stops_c.mean) {
      problem.flows.add_air(flow_w_k, supply_c);
    }
  }
}

float AirExchange::mixing_w_k(std::size_t index, SlotValues values, const StepWeather& weather, float air_c,
                              float source_c) const {
  const Mixing& mixing = mixing_[index];
  const float needed_k = values[mixing.difference_k];
  if ((needed_k > 0 && source_c - air_c <= needed_k) || (needed_k < 0 && source_c - air_c >= needed_k) ||
      !mixing.zone.holds(values, air_c) || !mixing.source.holds(values, source_c) ||
      !mixing.outdoor.holds(values, outdoor_c(weather).mean)) {
    return 0;
  }
  return std::max(0.0F, values[mixing.schedule]) * mixing.flow_m3_s *
         heat_capacity_at_j_m3k(weather.mean, (air_c + source_c) / 2);
}

}  // namespace heatfront::building
