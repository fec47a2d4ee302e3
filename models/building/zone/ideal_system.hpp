// A zone's thermostat and the ideal system that serves it: sensible heat only.
#pragma once

#include <cstdint>
#include <optional>

#include "models/building/zone/air_balance.hpp"
#include "models/building/zone/schedule_slots.hpp"

namespace heatfront::building {

class IdealSystem {
 public:
  /// Of a thermostat with a cut-out difference.
  enum class Relay : std::uint8_t { kOff, kHeating, kCooling };

  /// What the system offered the air in one step. It is the first to add stages.
  struct Offer {
    static constexpr std::size_t kNoStage = kMostStages;

    HeatFlow outdoor_air;  ///< While it does not cool.
    /// Of heating and cooling: the stage, if there is one, and the heat that needs no coil.
    std::array<std::size_t, 2> stage{kNoStage, kNoStage};
    std::array<float, 2> free_w{};
    /// `free_w` is for air at `air_guess_c`, and grows by this much for each kelvin above that.
    std::array<float, 2> free_w_k{};
    float air_guess_c = 0;
    float cooling_outdoor_air_w_k = 0;  ///< The least, while it cools.
    float economizer_k = 0;             ///< How much cooler the air is that the economizer may add.
    float economizer_share = 0;         ///< Of the step, in which one without a limit spares the coil.
    /// Without set points: how much of the outdoor air it brings to the zone's temperature, and at what cost.
    float tempered_share = 0;
    float tempering_coil_w = 0;
  };

  /// Means over a step. Positive heats.
  struct Delivery {
    float to_zone_w = 0;
    float coil_w = 0;
    float outdoor_air_w_k = 0;
  };

  /// In a zone without a thermostat it is unlimited, and off until `follow` gives it set points.
  IdealSystem(const Scene& scene, const input::Zone& zone, ScheduleSlots& slots);

  /// Takes its set points from these slots in place of the thermostat's.
  void follow(Slot heating_c, Slot cooling_c) {
    sides_[0].set_point_c = heating_c;
    sides_[1].set_point_c = cooling_c;
  }

  /// Side 0 is heating, and side 1 cooling.
  [[nodiscard]] float set_point_c(std::size_t side, SlotValues values) const {
    return values[sides_[side].set_point_c];
  }

  [[nodiscard]] bool has_hysteresis() const { return cutout_k_ > 0; }

  /// Unlimited, without outdoor air or a relay, and sensing the air alone: then `band` says all that `offer`
  /// does.
  [[nodiscard]] bool is_plain() const { return is_plain_; }
  [[nodiscard]] Band band(SlotValues values) const {
    if (values[availability_] <= 0) return {};
    return {values[sides_[0].availability] > 0 ? values[sides_[0].set_point_c] : -HUGE_VALF,
            values[sides_[1].availability] > 0 ? values[sides_[1].set_point_c] : HUGE_VALF};
  }

  /// Between steps: trips the relay, and returns where an unlimited system takes the air at once.
  [[nodiscard]] float react(SlotValues values, float air_c, float mean_radiant_c, Relay& relay) const;

  /// How far a system with limits has yet to move the air. Positive heats.
  [[nodiscard]] float shortfall_k(SlotValues values, float air_c, float mean_radiant_c, Relay relay) const;

  /// How far the air, which took `holding_w` to hold until now, is free to move the other way.
  [[nodiscard]] float slack_k(SlotValues values, float air_c, float mean_radiant_c, Relay relay,
                              float holding_w) const;

  /// Adds the system's outdoor air and its stages to the problem.
  [[nodiscard]] Offer offer(SlotValues values, Relay relay, float occupants, OverStep<float> outdoor_c,
                            float specific_heat_j_kgk, float air_guess_c, AirProblem& problem) const;

  [[nodiscard]] static Delivery delivery(const Offer& offer, const AirSolution& solution);

 private:
  /// Heating or cooling.
  struct Side {
    float sign;  ///< Of its heat.
    Relay relay;
    Slot set_point_c;
    Slot availability;
    float capacity_w;
    float max_flow_kg_s;
    float supply_limit_c;
    float max_outdoor_air_kg_s;
    std::optional<Slot> load_fraction;
    bool is_unlimited;
  };

  /// What a step is like for the system.
  struct Conditions {
    OverStep<float> outdoor_c;
    float air_c;
    float specific_heat_j_kgk;
    float outdoor_kg_s;  ///< As required, before any limit.
  };

  IdealSystem(const Scene& scene, const input::Thermostat& thermostat, const input::IdealSystem& system,
              ScheduleSlots& slots, const input::Zone& zone);

  [[nodiscard]] bool is_on(const Side& side, SlotValues values) const;
  [[nodiscard]] float target_c(const Side& side, SlotValues values, Relay relay) const;
  [[nodiscard]] float outdoor_air_kg_s(SlotValues values, float occupants) const;
  /// The most that a side can add to the outdoor air's own heat. Fills in what of it is free.
  [[nodiscard]] HeatFlow full_output(std::size_t index, SlotValues values, const Conditions& now,
                                     Offer& offer) const;
  /// The same where the side is asked for only a fraction of the load.
  [[nodiscard]] HeatFlow share_of_load(const Side& side, float fraction, float target_c, const HeatFlow& full,
                                       const Offer& offer) const;
  void temper(SlotValues values, const Conditions& now, Offer& offer) const;

  const input::IdealSystem& system_;
  float density_kg_m3_;
  float cutout_k_;
  float trip_within_k_;
  float air_capacity_j_k_;
  /// The load that EnergyPlus predicts for each kelvin by which the air misses its set point.
  float load_w_k_;
  Slot availability_;
  Slot radiant_share_;
  Slot outdoor_air_schedule_;
  std::array<Side, 2> sides_;
  bool is_plain_;
};

}  // namespace heatfront::building
