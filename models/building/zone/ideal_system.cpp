#include "models/building/zone/ideal_system.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "models/building/zone/ladder.hpp"
#include "models/building/zone/limited_flow.hpp"

namespace heatfront::building {

namespace {

constexpr float kLeastJumpK = 1e-3F;
const input::IdealSystem kUnlimitedSystem;

/// Vents go first where their limit is a set point.
constexpr int kSystemSequence = 1;

/// What each kelvin adds to the load of one of the model's time steps. About half of a face's film leads to
/// the air.
float predicted_load_w_k(const Scene& scene, const input::Zone& zone) {
  double load_w_k = scene.air_capacity_j_k(zone) * scene.building.steps_per_hour / kHourS;
  for (const input::Index surface : zone.surfaces)
    load_w_k += kRoomFilmWM2K / 2 * scene.building.surfaces[surface].area_m2;
  return static_cast<float>(load_w_k);
}

}  // namespace

IdealSystem::IdealSystem(const Scene& scene, const input::Zone& zone, ScheduleSlots& slots)
    : IdealSystem(scene, zone.thermostat.value_or(input::Thermostat{}),
                  zone.thermostat ? zone.system : kUnlimitedSystem, slots, zone) {}

IdealSystem::IdealSystem(const Scene& scene, const input::Thermostat& thermostat,
                         const input::IdealSystem& system, ScheduleSlots& slots, const input::Zone& zone)
    : system_(system),
      density_kg_m3_(static_cast<float>(scene.standard_density_kg_m3)),
      cutout_k_(static_cast<float>(thermostat.cutout_difference_k)),
      trip_within_k_(std::min(scene.tolerances.step_k, cutout_k_) / 20),
      air_capacity_j_k_(static_cast<float>(scene.air_capacity_j_k(zone))),
      load_w_k_(predicted_load_w_k(scene, zone)),
      availability_(slots.add(system_.availability_schedule)),
      radiant_share_(slots.add(thermostat.radiant_fraction_schedule, 0)),
      outdoor_air_schedule_(slots.add(system_.outdoor_air ? system_.outdoor_air->schedule : input::kNone)) {
  const auto side = [&](float sign, Relay relay, input::Index set_point, const input::IdealCoil& coil,
                        double sensible_share) {
    const bool takes_all = coil.load_fraction_schedule == input::kNone;
    return Side{sign,
                relay,
                slots.add(set_point, -sign * input::kUnlimited),
                slots.add(coil.availability_schedule),
                static_cast<float>(coil.capacity_w * sensible_share),
                static_cast<float>(coil.max_flow_m3_s * density_kg_m3_),
                static_cast<float>(coil.supply_limit_c),
                static_cast<float>(std::min(coil.max_flow_m3_s, coil.max_outdoor_air_m3_s) * density_kg_m3_),
                takes_all ? std::nullopt : std::optional(slots.add(coil.load_fraction_schedule)),
                std::isinf(coil.capacity_w) && std::isinf(coil.max_flow_m3_s) && takes_all};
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

float IdealSystem::shortfall_k(SlotValues values, float air_c, float mean_radiant_c, Relay relay) const {
  const float sensed_c = air_c + values[radiant_share_] * (mean_radiant_c - air_c);
  for (const Side& side : sides_) {
    if (side.is_unlimited || !is_on(side, values) || values[side.availability] <= 0) continue;
    const float short_k = target_c(side, values, relay) - sensed_c;
    if (side.sign * short_k > 0) return short_k;
  }
  return 0;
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
  const double flow_m3_s = system_.outdoor_air->flow_m3_s(occupants);
  return std::max(values[outdoor_air_schedule_], 0.0F) * density_kg_m3_ * static_cast<float>(flow_m3_s);
}

HeatFlow IdealSystem::full_output(std::size_t index, SlotValues values, const Conditions& now,
                                  Offer& offer) const {
  const Side& side = sides_[index];
  const float coil_w = values[side.availability] > 0 ? side.sign * side.capacity_w : 0;
  HeatFlow full{{coil_w, coil_w}};
  if (now.outdoor_kg_s == 0 && std::isinf(side.max_flow_kg_s)) return full;

  // Free heat comes of taking in more or less outdoor air than `offer` has, and of recovery, which acts like
  // less. The outdoor air works against the side while `against_k` is positive.
  const float against_k = side.sign * (now.air_c - now.outdoor_c.mean);
  const float supply_w_k = side.max_flow_kg_s * now.specific_heat_j_kgk;
  float outdoor_w_k = std::min(now.outdoor_kg_s, side.max_outdoor_air_kg_s) * now.specific_heat_j_kgk;
  if (against_k > 0) outdoor_w_k *= 1 - static_cast<float>(system_.heat_recovery_effectiveness);
  if (side.sign < 0 && system_.economizer != input::IdealSystem::Economizer::kOff && now.outdoor_kg_s > 0 &&
      now.outdoor_kg_s <= side.max_outdoor_air_kg_s) {
    offer.economizer_k = std::max(-against_k, 0.0F);
    if (std::isinf(supply_w_k)) {
      offer.economizer_share = share_within(now.outdoor_c, -HUGE_VALF, now.air_c);
      // An air change each minute stands for no limit. More would take the air past its set point in one
      // step.
      if (against_k < 0) full.add_air(air_capacity_j_k_ / 60, now.outdoor_c);
    } else if (against_k < 0) {
      outdoor_w_k = supply_w_k;
    }
  }
  HeatFlow free;
  free.add_air(outdoor_w_k - offer.outdoor_air.conductance_w_k, now.outdoor_c);
  const auto reach_w = [&](const HeatFlow& flow) { return side.sign * flow.mean_w(now.air_c); };
  offer.free_w[index] = reach_w(free);
  offer.free_w_k[index] = -side.sign * free.conductance_w_k;
  full.add(free, 1);

  if (std::isfinite(supply_w_k)) {
    HeatFlow supplied;
    supplied.add_air(supply_w_k, {side.supply_limit_c, side.supply_limit_c});
    supplied.add(offer.outdoor_air, -1);
    // The limit on the supply air's temperature binds the coil, and not air that arrives beyond it.
    if (reach_w(supplied) < reach_w(full)) full = reach_w(supplied) > reach_w(free) ? supplied : free;
  }
  return reach_w(full) > 0 ? full : HeatFlow{};
}

HeatFlow IdealSystem::share_of_load(const Side& side, float fraction, float target_c, const HeatFlow& full,
                                    const Offer& offer) const {
  const auto reach_w = [&](const HeatFlow& flow) { return side.sign * flow.mean_w(offer.air_guess_c); };
  if (fraction >= 1 || reach_w(full) == 0) return full;

  // The load is the present output plus what would take the air to its set point in one of the model's time
  // steps, so a share f of it is proportional control: Q = f (Q + K ΔT), or Q = K ΔT f / (1 − f).
  HeatFlow asked;
  asked.add_air(load_w_k_ * std::max(fraction, 0.0F) / (1 - fraction), {target_c, target_c});
  if (reach_w(offer.outdoor_air) < 0) asked.add(offer.outdoor_air, -1);
  return reach_w(asked) > reach_w(full) ? full : asked;
}

void IdealSystem::temper(SlotValues values, const Conditions& now, Offer& offer) const {
  const float outdoor_w = offer.outdoor_air.mean_w(now.air_c);
  if (outdoor_w == 0) return;
  const std::size_t index = outdoor_w < 0 ? 0 : 1;
  const float tempered_w =
      std::min(std::abs(full_output(index, values, now, offer).mean_w(now.air_c)), std::abs(outdoor_w));
  offer.tempered_share = tempered_w / std::abs(outdoor_w);
  offer.tempering_coil_w = sides_[index].sign * std::max(tempered_w - offer.free_w[index], 0.0F);
}

[[gnu::flatten, gnu::noinline]] IdealSystem::Offer IdealSystem::offer(
    SlotValues values, Relay relay, float occupants, OverStep<float> outdoor_c, float specific_heat_j_kgk,
    float air_guess_c, AirProblem& problem) const {
  // Outdoor air enters as it is, and the coils make up for it. Recovery and the economizer add to their
  // reach.
  const Conditions now{outdoor_c, air_guess_c, specific_heat_j_kgk, outdoor_air_kg_s(values, occupants)};
  Offer offer;
  offer.air_guess_c = air_guess_c;
  offer.outdoor_air.add_air(std::min(now.outdoor_kg_s, sides_[0].max_outdoor_air_kg_s) * specific_heat_j_kgk,
                            outdoor_c);
  offer.cooling_outdoor_air_w_k =
      std::min(now.outdoor_kg_s, sides_[1].max_outdoor_air_kg_s) * specific_heat_j_kgk;
  // An uncontrolled zone asks for no heat, which the system meets with air at the zone's temperature.
  if (!is_on(sides_[0], values) && !is_on(sides_[1], values)) temper(values, now, offer);
  problem.flows.add(offer.outdoor_air, 1 - offer.tempered_share);

  for (std::size_t i = 0; i < sides_.size(); ++i) {
    const Side& side = sides_[i];
    if (!is_on(side, values)) continue;
    const float target = target_c(side, values, relay);
    HeatFlow full = full_output(i, values, now, offer);
    if (side.load_fraction) full = share_of_load(side, values[*side.load_fraction], target, full, offer);
    offer.stage[i] =
        problem.add({{target, target}, values[radiant_share_], side.sign < 0, full, kSystemSequence});
  }
  return offer;
}

IdealSystem::Delivery IdealSystem::delivery(const Offer& offer, const AirSolution& solution) {
  Delivery delivery{(1 - offer.tempered_share) * offer.outdoor_air.mean_w(solution.air_c.mean),
                    offer.tempering_coil_w, offer.outdoor_air.conductance_w_k};
  for (std::size_t i = 0; i < offer.stage.size(); ++i) {
    const float heat_w = offer.stage[i] == Offer::kNoStage ? 0 : solution.stage_heat_w[offer.stage[i]];
    if (heat_w == 0) continue;
    const bool cools = i == 1;
    const float free_w = offer.free_w[i] + offer.free_w_k[i] * (solution.air_c.mean - offer.air_guess_c);
    const float coil_w = std::max(0.0F, std::abs(heat_w) - free_w) * (cools ? 1 - offer.economizer_share : 1);
    delivery.to_zone_w += heat_w;
    delivery.coil_w += std::copysign(coil_w, heat_w);
    if (!cools) continue;
    delivery.outdoor_air_w_k = offer.cooling_outdoor_air_w_k;
    if (offer.economizer_k > 0) {
      delivery.outdoor_air_w_k =
          offer.outdoor_air.conductance_w_k + (std::abs(heat_w) - coil_w) / offer.economizer_k;
    }
  }
  return delivery;
}

}  // namespace heatfront::building
