// Zones with their gains, air exchange and control. No figure includes the zone's multiplier.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "models/input/common.hpp"

namespace heatfront::input {

/// What one space has of some people, lights or equipment. It matters only to reports.
struct Portion {
  std::string key;  ///< The object's name, after the space's if it applies to a list or to several spaces.
  std::string space_type;
  double amount = 0;  ///< In proportion to the other portions.
};

/// Lights or equipment: `power_w` times the schedule. The five fractions add up to 1.
struct Gain {
  enum class Kind : std::uint8_t { kLights, kElectric, kGas, kHotWater, kSteam, kOther };

  std::string name;
  Line line = 0;
  Kind kind = Kind::kOther;
  Index enclosure = kNone;  ///< Receives the radiant and visible parts.
  double power_w = 0;
  Index schedule = kNone;
  double convective_fraction = 1;
  double radiant_fraction = 0;
  double visible_fraction = 0;  ///< Short-wave.
  double latent_fraction = 0;
  double lost_fraction = 0;

  // For reports only.
  double return_air_fraction = 0;  ///< Part of the convective fraction or, without a system, of the lost one.
  std::string fuel = {};           ///< Of other equipment; empty for none.
  std::string end_use = "General";
  std::vector<Portion> portions = {};
};

struct People {
  std::string name;
  Line line = 0;
  Index enclosure = kNone;
  double count = 0;  ///< Times the schedule.
  Index schedule = kNone;
  Index activity_schedule = kNone;          ///< Total watts for each person.
  double radiant_fraction = 0.3;            ///< Of the sensible heat.
  std::optional<double> sensible_fraction;  ///< When absent, it follows from activity and air temperature.
  std::vector<Portion> portions = {};
};

/// Air flows only while a temperature is within these two schedules.
struct TemperatureRange {
  Index min_schedule = kNone;  ///< kNone: no lower limit.
  Index max_schedule = kNone;  ///< kNone: no upper limit.
};

/// Infiltration or ventilation. With s the schedule, dT = |zone - outdoor air| and v the wind speed, both
/// at the zone's centroid unless said otherwise, the flow in m3/s is given beside each formula.
struct OutdoorAirFlow {
  enum class Formula : std::uint8_t {
    kDesignFlow,       ///< s flow (constant + temperature dT + wind v + wind_squared v^2)
    kLeakageArea,      ///< s area sqrt(stack dT + wind_squared v^2), v at the weather station
    kFlowCoefficient,  ///< s flow hypot(stack dT^exponent, wind (shelter v)^(2 exponent))
    kOpenArea,         ///< s area hypot(effectiveness v, discharge sqrt(2 g height dT / zone kelvin))
  };
  /// The air whose density turns the volume into a mass. Standard is 20 C, dry, at the site's elevation.
  enum class Density : std::uint8_t { kOutdoor, kIndoor, kStandard };

  std::string name;
  Line line = 0;
  bool is_ventilation = false;
  Formula formula = Formula::kDesignFlow;
  Density density = Density::kOutdoor;
  Index schedule = kNone;

  double flow_m3_s = 0;
  double area_m2 = 0;  ///< Of kLeakageArea: the file's cm2 / 1000, which suits its coefficients' units.
  double constant = 1;
  double temperature = 0;
  double wind = 0;
  double wind_squared = 0;
  double stack = 0;
  double exponent = 0.67;
  double shelter = 0;
  /// When absent: 0.55 with the wind along `opening_azimuth_deg`, falling linearly through 0.3 at 45
  /// degrees off it, and 0 beyond 90.
  std::optional<double> effectiveness;
  std::optional<double> discharge;  ///< When absent: 0.4 + 0.0045 dT.
  double opening_azimuth_deg = 0;
  double height_m = 0;

  // Of ventilation only.
  double fan_heat_j_m3 = 0;  ///< What an intake fan adds to each cubic metre.
  TemperatureRange indoor;
  TemperatureRange outdoor;
  Index min_difference_schedule = kNone;  ///< No flow while zone - outdoor air is below it.
  double max_wind_m_s = kUnlimited;
  double fan_energy_j_m3 = 0;  ///< What all of its fans take for each cubic metre.
};

/// Air that enters the owning zone from `source_zone`, at the two zones' mean density. It does not
/// change the source. Cross-mixing and air boundaries appear as one such flow in each of their zones.
struct Mixing {
  std::string name;
  Line line = 0;
  Index source_zone = kNone;
  double flow_m3_s = 0;  ///< Times the schedule.
  Index schedule = kNone;
  /// With d its value: if d > 0, flow needs source - zone > d; if d < 0, source - zone < d.
  Index difference_schedule = kNone;
  TemperatureRange zone;
  TemperatureRange source;
  TemperatureRange outdoor;
};

struct Thermostat {
  std::string name;
  Line line = 0;
  Index heating_schedule = kNone;  ///< Always set; minus infinity while there is no heating.
  Index cooling_schedule = kNone;  ///< Always set; infinity while there is no cooling. Never below heating.
  /// The share of the mean radiant temperature in the controlled one. kNone: air alone.
  Index radiant_fraction_schedule = kNone;
  /// Once on, heating goes on until this far above its set point, and cooling until this far below.
  double cutout_difference_k = 0;
};

/// What an ideal system does in one direction.
struct IdealCoil {
  Index availability_schedule = kNone;  ///< Off while it is 0 or less. kNone: always on.
  double capacity_w = kUnlimited;
  double max_flow_m3_s = kUnlimited;         ///< At standard density.
  double supply_limit_c = 0;                 ///< The hottest supply air for heating, the coldest for cooling.
  double max_outdoor_air_m3_s = kUnlimited;  ///< Where it is less than the limit of all the flow.
  Index load_fraction_schedule = kNone;      ///< The share of the load that it is asked for. kNone: all.

  // For reports only.
  std::string fuel = {};                 ///< Empty for district heating or cooling.
  Index fuel_per_heat_schedule = kNone;  ///< The inverse of its efficiency. kNone: 1.
};

/// The flow, at standard density, is the schedule times the sum or the largest of the two terms.
struct SystemOutdoorAir {
  double fixed_m3_s = 0;
  double per_occupant_m3_s = 0;  ///< Times the people present. 0 without demand control.
  bool takes_largest = false;
  Index schedule = kNone;  ///< Always set.

  /// Before the schedule.
  [[nodiscard]] double flow_m3_s(double occupants) const {
    const double for_people_m3_s = per_occupant_m3_s * occupants;
    return takes_largest ? std::max(fixed_m3_s, for_people_m3_s) : fixed_m3_s + for_people_m3_s;
  }
};

/// As constructed, it is unlimited and has no outdoor air.
struct IdealSystem {
  enum class Economizer : std::uint8_t { kOff, kDryBulb, kEnthalpy };

  std::string name;
  Line line = 0;
  Index availability_schedule = kNone;  ///< Off, outdoor air too, while it is 0 or less. kNone: always on.
  IdealCoil heating{.supply_limit_c = 50};
  IdealCoil cooling{.supply_limit_c = 13};  ///< Its capacity is the total one, sensible and latent.
  double cooling_sensible_heat_ratio = 1;
  std::optional<SystemOutdoorAir> outdoor_air;
  Economizer economizer = Economizer::kOff;
  double heat_recovery_effectiveness = 0;  ///< Sensible.
};

struct Zone {
  std::string name;  ///< As the file spells it. Results name it by `upper_case(name)`.
  Line line = 0;
  int multiplier = 1;  ///< Its own times its group's.
  double floor_area_m2 = 0;
  double volume_m3 = 0;
  Point centroid{};  ///< Outdoor air and wind for its air exchange are taken at this height.
  double capacitance_multiplier = 1;
  std::vector<Index> surfaces;  ///< Rising, without air boundaries.

  std::vector<Gain> gains;
  std::vector<People> people;
  std::vector<OutdoorAirFlow> outdoor_air_flows;
  std::vector<Mixing> mixing;
  std::optional<Thermostat> thermostat;  ///< When absent, the zone floats.
  IdealSystem system;                    ///< Counts only with a thermostat.
};

/// Surfaces that see each other and share sunlight. Usually one zone; air boundaries join zones, and
/// spaces with walls of their own split one.
struct Enclosure {
  std::vector<Index> zones;     ///< Rising.
  std::vector<Index> surfaces;  ///< Rising, without air boundaries.
};

}  // namespace heatfront::input
