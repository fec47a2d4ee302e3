#include "models/building/zone/ideal_system.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace heatfront::building {

namespace {

constexpr float kLeastJumpK = 1e-3F;
const input::IdealSystem kUnlimitedSystem;

}  // namespace

IdealSystem::IdealSystem(const Scene& scene, const input::Zone& zone, ScheduleSlots& slots)
    : IdealSystem(scene, zone.thermostat.value_or(input::Thermostat{}),
                  zone.thermostat ? zone.system : kUnlimitedSystem, slots) {}

IdealSystem::IdealSystem(const Scene& scene, const input::Thermostat& thermostat,
                         const input::IdealSystem& system, ScheduleSlots& slots)
    : system_(system),
      density_kg_m3_(static_cast<float>(scene.standard_density_kg_m3)),
      cutout_k_(static_cast<float>(thermostat.cutout_difference_k)),
      trip_within_k_(std::min(scene.tolerances.step_k, cutout_k_) / 20),
      availability_(slots.add(system_.availability_schedule)),
      radiant_share_(slots.add(thermostat.radiant_fraction_schedule, 0)),
      outdoor_air_schedule_(slots.add(system_.outdoor_air ? system_.outdoor_air->schedule : input::kNone)) {
  const auto side = [&](float sign, Relay relay, input::Index set_point, const input::IdealCoil& coil,
                        double sensible_share) {
    return Side{sign,
                relay,
                slots.add(set_point, -sign * input::kUnlimited),
                slots.add(coil.availability_schedule),
                static_cast<float>(coil.capacity_w * sensible_share),
                static_cast<float>(coil.max_flow_m3_s * density_kg_m3_),
                static_cast<float>(coil.supply_limit_c),
                std::isinf(coil.capacity_w) && std::isinf(coil.max_flow_m3_s)};
  };
  sides_ = {side(1, Relay::kHeating, thermostat.heating_schedule, system_.heating, 1),
            side(-1, Relay::kCooling, thermostat.cooling_schedule, system_.cooling,
                 system_.cooling_sensible_heat_ratio)};
  is_plain_ = sides_[0].is_unlimited && sides_[1].is_unlimited && !system_.outdoor_air && !has_hysteresis() &&
              thermostat.radiant_fraction_schedule == input::kNone;
}

bool IdealSystem::is_on(const Side& side, SlotValues values) const {
  return values[availability_] > 0 && std::isfinite(values[side.set_point_c]);
}

float IdealSystem::target_c(const Side& side, SlotValues values, Relay relay) const {
  const float target = values[side.set_point_c] + (relay == side.relay ? side.sign * cutout_k_ : 0);
  return std::clamp(target, values[sides_[0].set_point_c], values[sides_[1].set_point_c]);
}

float IdealSystem::react(SlotValues values, float air_c, float mean_radiant_c, Relay& relay) const {
  const float share = values[radiant_share_];
  for (const Side& side : sides_) {
    if (!is_on(side, values)) {
      if (relay == side.relay) relay = Relay::kOff;
      continue;
    }
    const auto short_of_k = [&] {
      return side.sign * (target_c(side, values, relay) - (air_c + share * (mean_radiant_c - air_c)));
    };
    if (has_hysteresis() && relay == Relay::kOff && short_of_k() > -trip_within_k_) relay = side.relay;
    // A shortfall within rounding, or within the lag of the mean radiant temperature, is no jump.
    if (side.is_unlimited && values[side.availability] > 0 && short_of_k() > kLeastJumpK + share * 0.05F) {
      air_c += side.sign * short_of_k() / (1 - share);
    }
    if (relay == side.relay && short_of_k() < trip_within_k_) relay = Relay::kOff;
  }
  return air_c;
}

float IdealSystem::slack_k(SlotValues values, float air_c, float mean_radiant_c, Relay relay,
                           float holding_w) const {
  const Side& side = sides_[holding_w > 0 ? 0 : 1];
  if (!is_on(side, values) || values[side.availability] <= 0) return std::numeric_limits<float>::infinity();
  const float sensed_c = air_c + values[radiant_share_] * (mean_radiant_c - air_c);
  const float slack = std::abs(sensed_c - target_c(side, values, relay));
  return slack > kLeastJumpK ? slack : 0;
}

float IdealSystem::outdoor_air_kg_s(SlotValues values, float occupants) const {
  if (!system_.outdoor_air || values[availability_] <= 0) return 0;
  const input::SystemOutdoorAir& air = *system_.outdoor_air;
  const double for_people_m3_s = air.per_occupant_m3_s * occupants;
  const double flow_m3_s =
      air.takes_largest ? std::max(air.fixed_m3_s, for_people_m3_s) : air.fixed_m3_s + for_people_m3_s;
  return values[outdoor_air_schedule_] * density_kg_m3_ * static_cast<float>(flow_m3_s);
}

[[gnu::flatten, gnu::noinline]] IdealSystem::Offer IdealSystem::offer(
    SlotValues values, Relay relay, float occupants, OverStep<float> outdoor_c, float specific_heat_j_kgk,
    float air_guess_c, AirProblem& problem) const {
  // Outdoor air enters as it is, and the coils make up for it. Recovery and the economizer add to their
  // reach.
  Offer offer;
  const float outdoor_kg_s = outdoor_air_kg_s(values, occupants);
  offer.outdoor_air.add_air(outdoor_kg_s * specific_heat_j_kgk, outdoor_c);
  problem.flows.add_air(offer.outdoor_air.conductance_w_k, outdoor_c);
  const auto add_stage = [&](std::size_t i, float target, float reach_w) {
    const float heat_w = sides_[i].sign * reach_w;
    offer.stage[i] =
        problem.add({{target, target}, values[radiant_share_], sides_[i].sign < 0, {{heat_w, heat_w}}});
  };
  for (std::size_t i = 0; i < sides_.size(); ++i) {
    const Side& side = sides_[i];
    if (!is_on(side, values)) continue;
    const float target = target_c(side, values, relay);
    float reach_w = values[side.availability] > 0 ? side.capacity_w : 0;
    if (side.is_unlimited && outdoor_kg_s == 0) {
      add_stage(i, target, reach_w);
      continue;
    }
    const float against_k = side.sign * (air_guess_c - outdoor_c.mean);
    const float against_w = offer.outdoor_air.conductance_w_k * against_k;
    if (against_k > 0) {
      offer.free_w[i] = static_cast<float>(system_.heat_recovery_effectiveness) * against_w;
    } else if (side.sign < 0 && outdoor_kg_s > 0 &&
               system_.economizer != input::IdealSystem::Economizer::kOff &&
               std::isfinite(side.max_flow_kg_s)) {
      offer.free_w[i] = std::max(0.0F, side.max_flow_kg_s - outdoor_kg_s) * specific_heat_j_kgk * -against_k;
    }
    reach_w += offer.free_w[i];
    if (std::isfinite(side.max_flow_kg_s)) {
      const float supply_w =
          side.max_flow_kg_s * specific_heat_j_kgk * side.sign * (side.supply_limit_c - air_guess_c);
      reach_w = std::clamp(supply_w + against_w, 0.0F, reach_w);
    }
    add_stage(i, target, reach_w);
  }
  return offer;
}

IdealSystem::Delivery IdealSystem::delivery(const Offer& offer, const AirSolution& solution) {
  Delivery delivery{.to_zone_w = offer.outdoor_air.mean_w(solution.air_c.mean)};
  for (std::size_t i = 0; i < offer.stage.size(); ++i) {
    if (offer.stage[i] == kMostStages) continue;
    const float heat_w = solution.stage_heat_w[offer.stage[i]];
    delivery.to_zone_w += heat_w;
    delivery.coil_w += std::copysign(std::max(0.0F, std::abs(heat_w) - offer.free_w[i]), heat_w);
  }
  return delivery;
}

}  // namespace heatfront::building
