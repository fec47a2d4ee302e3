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

bool is_bounded(const input::TemperatureRange& range) {
  return range.min_schedule != input::kNone || range.max_schedule != input::kNone;
}

bool is_limited(const OutdoorAirFlow& flow) {
  // EnergyPlus's default, which no weather file may exceed.
  constexpr double kAnyWindMS = 40;
  return is_bounded(flow.indoor) || is_bounded(flow.outdoor) ||
         flow.min_difference_schedule != input::kNone || flow.max_wind_m_s < kAnyWindMS;
}

bool is_limited(const input::Mixing& mixing) {
  return is_bounded(mixing.zone) || is_bounded(mixing.source) || is_bounded(mixing.outdoor) ||
         mixing.difference_schedule != input::kNone;
}

Line difference(Line a, Line b) { return {a.value_c - b.value_c, a.slope_k_s - b.slope_k_s}; }

}  // namespace

AirExchange::AirExchange(const Scene& scene, const input::Zone& zone, ScheduleSlots& slots)
    : wind_ratio_(static_cast<float>(scene.wind_ratio(zone.centroid[2]))),
      above_station_k_(static_cast<float>(scene.above_station_k(zone.centroid[2]))),
      standard_density_kg_m3_(static_cast<float>(scene.standard_density_kg_m3)),
      throttling_range_k_(scene.tolerances.step_k) {
  const auto range = [&](const input::TemperatureRange& limits) {
    return Range{slots.add(limits.min_schedule, -input::kUnlimited),
                 slots.add(limits.max_schedule, input::kUnlimited)};
  };
  std::vector<Slot> read;
  for (const OutdoorAirFlow& flow : zone.outdoor_air_flows) {
    const Flow added{&flow, slots.add(flow.schedule), range(flow.indoor), range(flow.outdoor),
                     slots.add(flow.min_difference_schedule, -input::kUnlimited)};
    read.insert(read.end(), {added.schedule, added.indoor.min_c, added.indoor.max_c, added.outdoor.min_c,
                             added.outdoor.max_c, added.min_difference_k});
    has_limits_ |= is_limited(flow);
    if (flow.is_ventilation || flow.formula != OutdoorAirFlow::Formula::kDesignFlow) {
      flows_.push_back(added);
      continue;
    }
    const auto term = [&](double coefficient) { return static_cast<float>(flow.flow_m3_s * coefficient); };
    leaks_.push_back({added.schedule, flow.density, term(flow.constant), term(flow.temperature),
                      term(flow.wind), term(flow.wind_squared)});
  }
  cursors_ = slots.cursors_of(std::move(read));
  for (const input::Mixing& mixing : zone.mixing) {
    has_limits_ |= is_limited(mixing);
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

LimitedFlow AirExchange::offer(const Flow& flow, SlotValues values, const StepWeather& weather,
                               float air_guess_c) const {
  const OutdoorAirFlow& object = *flow.object;
  const OverStep<float> outside_c = outdoor_c(weather);
  float share = values[flow.schedule];
  if (has_limits_ && share > 0) {
    share *= std::min(flow.outdoor.share(values, outside_c),
                      share_within(wind_m_s(weather), -HUGE_VALF, static_cast<float>(object.max_wind_m_s)));
  }
  if (share <= 0) return {};

  const float per_m3_j_k = heat_capacity_j_m3k(object.density, weather.mean, air_guess_c);
  const float fan_k = static_cast<float>(object.fan_heat_j_m3) / per_m3_j_k;
  const auto lowest_c = [&](float outdoors_c) {
    return std::max(values[flow.indoor.min_c], outdoors_c + values[flow.min_difference_k]);
  };
  return {share * volume_m3_s(object, weather.mean, air_guess_c) * per_m3_j_k,
          {outside_c.mean + fan_k, outside_c.end + fan_k},
          {lowest_c(outside_c.mean), lowest_c(outside_c.end)},
          {values[flow.indoor.max_c], values[flow.indoor.max_c]}};
}

[[gnu::noinline]] void AirExchange::add_flows(SlotValues values, const StepWeather& weather,
                                              float air_guess_c, AirProblem& problem, Kinds kinds) const {
  const OverStep<float> outside_c = outdoor_c(weather);
  for (const Flow& flow : flows_) {
    if (kinds == (flow.object->is_ventilation ? Kinds::kInfiltration : Kinds::kVentilation)) continue;
    if (is_shut(flow, values, outside_c)) continue;
    const LimitedFlow offered = offer(flow, values, weather, air_guess_c);
    if (has_limits_) {
      add_limited_flow(offered, problem);
    } else {
      problem.flows.add_air(offered.flow_w_k, offered.supply_c);
    }
  }
}

AirExchange::Ventilation AirExchange::ventilation(SlotValues values, const StepWeather& weather,
                                                  float air_guess_c, float start_c, std::size_t first_stage,
                                                  const AirSolution& solution) const {
  Ventilation all;
  std::size_t stage = first_stage;
  for (const Flow& flow : flows_) {
    const OutdoorAirFlow& object = *flow.object;
    if (!object.is_ventilation) continue;
    AirProblem own;
    own.start_c = start_c;
    add_limited_flow(offer(flow, values, weather, air_guess_c), own);
    if (own.stage_count > 0) own.flows.add(own.stages[0].full, solution.part_load_ratio[stage++]);
    all.air.add(own.flows, 1);
    all.fan_w += static_cast<float>(object.fan_energy_j_m3) * own.flows.conductance_w_k /
                 heat_capacity_j_m3k(object.density, weather.mean, air_guess_c);
  }
  return all;
}

float AirExchange::full_mixing_w_k(const Mixing& mixing, SlotValues values, const Outdoors& weather,
                                   float air_c, float source_c) {
  return std::max(0.0F, values[mixing.schedule]) * mixing.flow_m3_s *
         heat_capacity_at_j_m3k(weather, (air_c + source_c) / 2);
}

void AirExchange::add_mixing(std::size_t index, SlotValues values, const StepWeather& weather,
                             float air_guess_c, OverStep<float> source_c, AirProblem& problem) const {
  const Mixing& mixing = mixing_[index];
  const float share = std::min(mixing.outdoor.share(values, outdoor_c(weather)),
                               mixing.source.share(values, source_c, throttling_range_k_));
  const float needed_k = values[mixing.difference_k];
  const auto lowest_c = [&](float from_c) {
    return std::max(values[mixing.zone.min_c], needed_k < 0 ? from_c - needed_k : -HUGE_VALF);
  };
  const auto highest_c = [&](float from_c) {
    return std::min(values[mixing.zone.max_c], needed_k > 0 ? from_c - needed_k : HUGE_VALF);
  };
  add_limited_flow({share * full_mixing_w_k(mixing, values, weather.mean, air_guess_c, source_c.mean),
                    source_c,
                    {lowest_c(source_c.mean), lowest_c(source_c.end)},
                    {highest_c(source_c.mean), highest_c(source_c.end)},
                    throttling_range_k_},
                   problem);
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
  return full_mixing_w_k(mixing, values, weather.mean, air_c, source_c);
}

AirExchange::Switch AirExchange::next_switch(SlotValues values, const StepWeather& hour, float left_s,
                                             Line air, std::span<const Heard> sources) const {
  const Line outdoors = rest_of_hour(outdoor_c(hour), left_s);
  const Line wind = rest_of_hour(wind_m_s(hour), left_s);
  Switch next;
  const auto add = [&](float until_s, float flow_w_k, float from_c) {
    next.until_s = std::min(next.until_s, until_s);
    next.flow_w_k += flow_w_k;
    next.heat_w += flow_w_k * std::abs(from_c - air.value_c);
  };
  for (const Flow& flow : flows_) {
    if (is_shut(flow, values, outdoor_c(hour))) continue;
    const OutdoorAirFlow& object = *flow.object;
    const float until_s =
        std::min({flow.outdoor.seconds_to(values, outdoors), flow.indoor.seconds_to(values, air),
                  seconds_to_limit(wind, -HUGE_VALF, static_cast<float>(object.max_wind_m_s)),
                  seconds_to_limit(difference(air, outdoors), values[flow.min_difference_k], HUGE_VALF)});
    if (until_s >= left_s) continue;
    add(until_s,
        values[flow.schedule] * volume_m3_s(object, hour.mean, air.value_c) * hour.mean.heat_capacity_j_m3k,
        outdoors.value_c);
  }
  for (std::size_t at = 0; at < mixing_.size(); ++at) {
    const Mixing& mixing = mixing_[at];
    const Line& source = sources[at].line();
    const float until_s =
        std::min({mixing.outdoor.seconds_to(values, outdoors), mixing.zone.seconds_to(values, air),
                  mixing.source.seconds_to(values, source)});
    if (until_s >= left_s || values[mixing.schedule] <= 0) continue;
    add(until_s, full_mixing_w_k(mixing, values, hour.mean, air.value_c, source.value_c), source.value_c);
  }
  return next;
}

}  // namespace heatfront::building
