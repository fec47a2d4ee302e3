// Air that enters a zone: infiltration, ventilation, and mixing from other zones.
#pragma once

#include <vector>

#include "kernel/devs/footprint.hpp"
#include "models/building/zone/air_balance.hpp"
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

  /// Whether `add_outdoor_air` may add a stage.
  [[nodiscard]] bool has_ventilation() const;

  enum class Kinds : std::uint8_t { kAll, kInfiltration, kVentilation };

  /// Adds the outdoor air to the problem's flows, or as a stage where it stops at a temperature.
  void add_outdoor_air(SlotValues values, const StepWeather& weather, float air_guess_c, AirProblem& problem,
                       Kinds kinds = Kinds::kAll) const;

  /// The heat capacity flow of the zone's mixing number `index`.
  [[nodiscard]] float mixing_w_k(std::size_t index, SlotValues values, const StepWeather& weather,
                                 float air_c, float source_c) const;

  void add_footprint(devs::Footprint& footprint) const { footprint.add_elements(leaks_, flows_, mixing_); }

 private:
  struct Range {
    Slot min_c, max_c;

    [[nodiscard]] bool holds(SlotValues values, float temperature_c) const {
      return temperature_c >= values[min_c] && temperature_c <= values[max_c];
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

  [[nodiscard]] float volume_m3_s(const input::OutdoorAirFlow& flow, const Outdoors& weather,
                                  float air_c) const;
  void add_flows(SlotValues values, const StepWeather& weather, float air_guess_c, AirProblem& problem,
                 Kinds kinds) const;
  [[nodiscard]] float heat_capacity_j_m3k(input::OutdoorAirFlow::Density density, const Outdoors& weather,
                                          float air_c) const;

  float wind_ratio_;
  float above_station_k_;
  float standard_density_kg_m3_;
  std::vector<Leak> leaks_;
  std::vector<Flow> flows_;  ///< All others.
  std::vector<Mixing> mixing_;
};

}  // namespace heatfront::building
