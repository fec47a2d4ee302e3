// Air that enters a zone: infiltration, ventilation, and mixing from other zones.
#pragma once

#include <algorithm>
#include <vector>

#include "kernel/devs/footprint.hpp"
#include "models/building/zone/air_balance.hpp"
#include "models/building/zone/limited_flow.hpp"
#include "models/building/zone/schedule_slots.hpp"

namespace heatfront::building {

class AirExchange {
 public:
  AirExchange(const Scene& scene, const input::Zone& zone, ScheduleSlots& slots);

  /// The outdoor air at the zone's height.
  [[nodiscard]] OverStep<float> outdoor_c(const StepWeather& weather) const {
    return {weather.mean.air_c + above_station_k_, weather.end.air_c + above_station_k_};
  }

  [[nodiscard]] OverStep<float> wind_m_s(const StepWeather& weather) const {
    return {weather.mean.wind_m_s * wind_ratio_, weather.end.wind_m_s * wind_ratio_};
  }

  /// Adds a flow without limits, which `factor` multiplies. The object must outlive this.
  void add_flow(const input::OutdoorAirFlow& object, Slot factor, ScheduleSlots& slots);

  [[nodiscard]] bool has_ventilation() const;

  /// Whether some flow starts or stops at a temperature or a wind speed. Only such a one adds stages.
  [[nodiscard]] bool has_limits() const { return has_limits_; }

  /// Whether the next change of the zone's schedules concerns its outdoor air.
  [[nodiscard]] bool is_due_to_change(const ScheduleSlots::State& schedules) const {
    return std::any_of(cursors_.begin(), cursors_.end(), [&](std::uint32_t cursor) {
      return schedules.cursors[cursor].until_s == schedules.next_change_s;
    });
  }

  enum class Kinds : std::uint8_t { kAll, kInfiltration, kVentilation };

  /// Adds the outdoor air to the problem's flows, or as stages where it stops at a temperature.
  void add_outdoor_air(SlotValues values, const StepWeather& weather, float air_guess_c, AirProblem& problem,
                       Kinds kinds = Kinds::kAll) const;

  struct Ventilation {
    HeatFlow air;
    float fan_w = 0;
  };

  /// What came of the step that `add_outdoor_air` gave its stages, from `first_stage` on.
  [[nodiscard]] Ventilation ventilation(SlotValues values, const StepWeather& weather, float air_guess_c,
                                        float start_c, std::size_t first_stage,
                                        const AirSolution& solution) const;

  /// Adds the zone's mixing number `index`.
  void add_mixing(std::size_t index, SlotValues values, const StepWeather& weather, float air_guess_c,
                  OverStep<float> source_c, AirProblem& problem) const;

  /// The heat capacity flow of that mixing at an instant.
  [[nodiscard]] float mixing_w_k(std::size_t index, SlotValues values, const StepWeather& weather,
                                 float air_c, float source_c) const;

  /// Whether no flow that may have limits can run in this weather.
  [[nodiscard]] bool stays_shut(SlotValues values, const StepWeather& weather) const {
    const OverStep<float> air_c = outdoor_c(weather);
    for (const Flow& flow : flows_) {
      if (!is_shut(flow, values, air_c)) return false;
    }
    return mixing_.empty();
  }

  /// When the first of the flows will meet a limit, and what those carry that do so within the hour.
  struct Switch {
    float until_s = HUGE_VALF;
    float flow_w_k = 0;
    float heat_w = 0;
  };

  /// `hour` is the weather of the whole hour, of which `left_s` remain.
  [[nodiscard]] Switch next_switch(SlotValues values, const StepWeather& hour, float left_s, Line air,
                                   std::span<const Heard> sources) const;

  void add_footprint(devs::Footprint& footprint) const { footprint.add_elements(leaks_, flows_, mixing_); }

 private:
  struct Range {
    Slot min_c, max_c;

    [[nodiscard]] bool holds(SlotValues values, float temperature_c) const {
      return temperature_c >= values[min_c] && temperature_c <= values[max_c];
    }
    [[nodiscard]] float share(SlotValues values, OverStep<float> temperature_c, float range_k = 0) const {
      return share_within(temperature_c, values[min_c], values[max_c], range_k);
    }
    /// Whether a line stays clear of the range.
    [[nodiscard]] bool misses(SlotValues values, OverStep<float> temperature_c) const {
      const float reach_k = std::abs(temperature_c.end - temperature_c.mean) + kOnLimitK;
      return temperature_c.mean + reach_k < values[min_c] || temperature_c.mean - reach_k > values[max_c];
    }
    [[nodiscard]] float seconds_to(SlotValues values, Line temperature) const {
      return seconds_to_limit(temperature, values[min_c], values[max_c]);
    }
  };
  struct Flow {
    const input::OutdoorAirFlow* object;
    Slot schedule;
    Range indoor, outdoor;
    Slot min_difference_k;
  };
  /// Infiltration by a design flow, the commonest kind.
  struct Leak {
    Slot schedule;
    input::OutdoorAirFlow::Density density;
    float steady_m3_s, per_kelvin, per_wind, per_wind_squared;
  };
  struct Mixing {
    float flow_m3_s;
    Slot schedule, difference_k;
    Range zone, source, outdoor;
  };

  [[nodiscard]] static bool is_shut(const Flow& flow, SlotValues values, OverStep<float> outside_c) {
    return values[flow.schedule] <= 0 || flow.outdoor.misses(values, outside_c);
  }
  [[nodiscard]] float volume_m3_s(const input::OutdoorAirFlow& flow, const Outdoors& weather,
                                  float air_c) const;
  [[nodiscard]] LimitedFlow offer(const Flow& flow, SlotValues values, const StepWeather& weather,
                                  float air_guess_c) const;
  void add_flows(SlotValues values, const StepWeather& weather, float air_guess_c, AirProblem& problem,
                 Kinds kinds) const;
  [[nodiscard]] static float full_mixing_w_k(const Mixing& mixing, SlotValues values, const Outdoors& weather,
                                             float air_c, float source_c);
  [[nodiscard]] float heat_capacity_j_m3k(input::OutdoorAirFlow::Density density, const Outdoors& weather,
                                          float air_c) const;

  float wind_ratio_;
  float above_station_k_;
  float standard_density_kg_m3_;
  float throttling_range_k_;  ///< Of mixing.
  bool has_limits_ = false;
  std::vector<Leak> leaks_;
  std::vector<Flow> flows_;  ///< All others.
  std::vector<Mixing> mixing_;
  std::vector<std::uint32_t> cursors_;  ///< Of the schedules that the leaks and flows read.
};

}  // namespace heatfront::building
