// Reads the model's own ideal-loads systems. Other zones with a thermostat keep an unlimited one.
#include <algorithm>
#include <cmath>

#include "models/input/objects/reading.hpp"
#include "models/input/objects/schedule_algebra.hpp"

namespace heatfront::input {
namespace {

constexpr std::string_view kIdealType = "ZoneHVAC:IdealLoadsAirSystem";
constexpr std::string_view kSpecification = "design_specification_outdoor_air_object_name";

/// A limit is for all copies of the zone. One that is chosen and left blank counts as 0, as in EnergyPlus.
double read_limit_of_one(const Field& field, int copies) {
  if (!field.is_automatic()) return field.number_or(0, kNotNegative) / copies;
  field.object().warn("Nothing is sized: autosized limits are left out, so set points are always met");
  return kUnlimited;
}

/// The kind of limit in `limit`, the flow and the capacity in the next two fields.
void read_limits(const Field& limit, int copies, IdealCoil& coil) {
  const auto [limits_flow, limits_capacity] =
      limit.choice<std::pair<bool, bool>>({{"NoLimit", {false, false}},
                                           {"LimitFlowRate", {true, false}},
                                           {"LimitCapacity", {false, true}},
                                           {"LimitFlowRateAndCapacity", {true, true}}});
  if (limits_flow) coil.max_flow_m3_s = coil.max_outdoor_air_m3_s = read_limit_of_one(limit.next(1), copies);
  if (limits_capacity) coil.capacity_w = read_limit_of_one(limit.next(2), copies);
  if (coil.max_flow_m3_s == 0) {
    coil.max_flow_m3_s = kUnlimited;
    limit.object().warn("A flow limit that is blank or 0 shuts out the outdoor air, and limits nothing else");
  }
  if (coil.capacity_w == 0)
    limit.object().warn("A capacity limit that is blank or 0 turns the heating or the cooling off");
}

/// An efficiency's schedule in `efficiency`, and the fuel in the next field.
void read_fuel(const Field& efficiency, ScheduleBook& schedules, IdealCoil& coil) {
  if (const Field fuel = efficiency.next(); !fuel.empty()) {
    coil.fuel = fuel.choice<std::string_view>({{"Electricity", "Electricity"},
                                               {"NaturalGas", "NaturalGas"},
                                               {"Propane", "Propane"},
                                               {"FuelOilNo1", "FuelOilNo1"},
                                               {"FuelOilNo2", "FuelOilNo2"},
                                               {"Coal", "Coal"},
                                               {"Diesel", "Diesel"},
                                               {"Gasoline", "Gasoline"},
                                               {"OtherFuel1", "OtherFuel1"},
                                               {"OtherFuel2", "OtherFuel2"},
                                               {"DistrictCooling", "DistrictCooling"},
                                               {"DistrictHeatingWater", "DistrictHeatingWater"},
                                               {"DistrictHeatingSteam", "DistrictHeatingSteam"}});
  }
  if (efficiency.empty()) return;
  const Schedule& values = schedules.values(efficiency);
  if (values.min() <= 0) return efficiency.fail("an efficiency must always be above 0");
  coil.fuel_per_heat_schedule = schedules.add(transform(values, [](double value) { return 1 / value; }));
}

void warn_of_moisture(const Object& o, const IdealSystem& system) {
  if (std::isfinite(system.cooling.capacity_w) && system.cooling.capacity_w > 0) {
    o.warn(
        "Moisture is not simulated: drying takes none of the total cooling capacity beyond a constant "
        "sensible heat ratio, so in humid air sensible cooling is overstated and rooms are too cool");
  }
  if (o["dehumidification_control_type"].is("Humidistat") ||
      o["humidification_control_type"].is("Humidistat"))
    o.warn("Moisture is not simulated: the air that a humidistat calls for, and its energy, are left out");
  if (system.economizer == IdealSystem::Economizer::kEnthalpy) {
    o.warn(
        "Moisture is not simulated: enthalpy economizers go by the dry bulb, so free cooling is overstated "
        "in humid weather");
  }
  if (system.outdoor_air && o["heat_recovery_type"].is("Enthalpy"))
    o.warn("Moisture is not simulated: enthalpy recovery goes by the dry bulb, and recovers no latent heat");
}

void warn_of_outdoor_air(const Object& o, const IdealSystem& system, double design_m3_s) {
  if (design_m3_s > std::min(system.heating.max_flow_m3_s, system.cooling.max_flow_m3_s))
    o.warn("The outdoor air that is asked for exceeds a flow limit, and is cut to it");
  if (system.economizer == IdealSystem::Economizer::kOff ||
      std::isfinite(system.cooling.max_outdoor_air_m3_s))
    return;
  o.warn(
      o["maximum_cooling_air_flow_rate"].is_automatic()
          ? "Nothing is sized: an economizer with an autosized flow takes in any amount of outdoor air, so "
            "free cooling is overstated and the supply air's cooling understated"
          : "An economizer without a limit on the cooling flow takes in any amount of outdoor air");
}

/// Outdoor air for each person, each square metre, the zone, and each cubic metre of it.
struct Requirement {
  std::array<double, 4> rates{};
  bool takes_largest = false;
};

/// Keeps the rates, which follow `method` in the order of Requirement, that it asks for.
Requirement read_requirement(const Field& method, std::size_t rate_count) {
  constexpr unsigned kAll = 15;
  const unsigned wanted = method.choice<unsigned>({{"Flow/Person", 1},
                                                   {"Flow/Area", 2},
                                                   {"Flow/Zone", 4},
                                                   {"AirChanges/Hour", 8},
                                                   {"Sum", kAll},
                                                   {"Maximum", kAll},
                                                   {"IndoorAirQualityProcedure", kAll},
                                                   {"ProportionalControlBasedOnDesignOccupancy", 3},
                                                   {"ProportionalControlBasedOnOccupancySchedule", 3}});
  Requirement requirement{{}, method.is("Maximum")};
  for (std::size_t i = 0; i < rate_count; ++i) {
    if ((wanted >> i & 1U) != 0)
      requirement.rates[i] = method.next(i + 1).number_or(i == 0 ? 0.00944 : 0, kNotNegative);
  }
  requirement.rates[3] /= 3600;
  return requirement;
}

SystemOutdoorAir outdoor_air_of(const Requirement& requirement, const Extent& extent,
                                bool follows_occupancy) {
  const std::array<double, 4>& rates = requirement.rates;
  SystemOutdoorAir air{0, follows_occupancy ? rates[0] : 0, requirement.takes_largest};
  for (const double flow_m3_s : {follows_occupancy ? 0 : rates[0] * extent.occupants,
                                 rates[1] * extent.floor_area_m2, rates[2], rates[3] * extent.volume_m3}) {
    air.fixed_m3_s = air.takes_largest ? std::max(air.fixed_m3_s, flow_m3_s) : air.fixed_m3_s + flow_m3_s;
  }
  return air;
}

class SystemReader {
 public:
  explicit SystemReader(Reading& reading)
      : reading_(reading),
        specifications_(reading.document.by_name(
            "DesignSpecification:OutdoorAir DesignSpecification:OutdoorAir:SpaceList")),
        systems_(reading.document.by_name(kIdealType)),
        lists_(reading.document.by_name("ZoneHVAC:EquipmentList")),
        has_own_(reading.zones.size()) {}

  void read() {
    const Document& document = reading_.document;
    for (const Object& o : document.each("ZoneHVAC:EquipmentConnections")) read_equipment(o);
    for (const Object& o : document.each("HVACTemplate:Zone:IdealLoadsAirSystem"))
      install(o, reading_.zone(o["zone_name"]));
    // Their schedules are stored last, where checkpoints that were made without them can tell them apart.
    const auto visit = [&](Index i) -> const Listed& {
      if (reading_.journal() != nullptr) reading_.journal()->visit(listed_[i].connections.origin());
      return listed_[i];
    };
    for (const auto& [connections, list, type, o, system] :
         pass_over(reading_.journal(), listed_.size(), visit)) {
      read_shares(list, type, *system);
      read_fuel(o["heating_fuel_efficiency_schedule_name"], reading_.schedules, system->heating);
      read_fuel(o["cooling_fuel_efficiency_schedule_name"], reading_.schedules, system->cooling);
    }
    for (const Index i : reading_.each_zone()) {
      if (has_own_[i] || !reading_.building.zones[i].thermostat) continue;
      reading_.zones[i].object.warn(
          "Zones with a thermostat and no ideal system of their own get an unlimited one without outdoor "
          "air, "
          "so their loads are those of the rooms, not of the coils");
    }
  }

 private:
  struct Listed {
    Object connections;
    Object list;
    Field type;
    Object object;
    IdealSystem* system;
  };

  void read_equipment(const Object& connections) {
    const Object* list =
        connections["zone_conditioning_equipment_list_name"].find_in(lists_, "equipment list");
    if (list == nullptr) return;
    for (const Field& type : list->from("equipment")) {
      const Object* system = type.is(kIdealType) ? type.next().find_in(systems_, kIdealType) : nullptr;
      const Index zone = system != nullptr ? reading_.zone(connections["zone_name"]) : kNone;
      if (zone != kNone && install(*system, zone))
        listed_.push_back({connections, *list, type, *system, &reading_.building.zones[zone].system});
    }
  }

  /// After the equipment's `type` come its name, and its sequence and load fraction for cooling and heating.
  void read_shares(const Object& list, const Field& type, IdealSystem& system) {
    if (type.next(2).number_or(1) == 0 || type.next(3).number_or(1) == 0)
      list.warn("A sequence of 0 does not turn an ideal system off");
    const Field scheme = list["load_distribution_scheme"];
    if (reading_.document.version() < 91 || !(scheme.empty() || scheme.is("SequentialLoad"))) return;
    system.cooling.load_fraction_schedule = read_fraction(list, type.next(4));
    system.heating.load_fraction_schedule = read_fraction(list, type.next(5));
  }

  Index read_fraction(const Object& list, const Field& field) {
    if (field.empty()) return kNone;
    const Schedule fraction = reading_.document.version() == 91 ? constant_schedule(field.number(kFraction))
                                                                : reading_.schedules.values(field);
    if (fraction.min() >= 1) return kNone;
    if (count_heaters_and_coolers(list) > 1) {
      list.warn(
          "Sequential fractions are left out where a zone has other equipment: its first ideal system takes "
          "the whole load");
      return kNone;
    }
    list.warn(
        "A sequential fraction below 1 leaves part of the load unmet, by an amount that depends on the "
        "model's Timestep and is estimated");
    return reading_.schedules.add(fraction);
  }

  static std::ptrdiff_t count_heaters_and_coolers(const Object& list) {
    const std::vector<Field> fields = list.from("equipment");
    return std::count_if(fields.begin(), fields.end(), [](const Field& field) {
      return starts_with_word(field.text(), "ZoneHVAC:") || starts_with_word(field.text(), "AirLoopHVAC:");
    });
  }

  /// Returns whether it is the zone's first.
  bool install(const Object& o, Index zone) {
    if (zone == kNone) return false;
    if (has_own_[zone]) {
      o.warn("Only the first ideal system of a zone is simulated");
      return false;
    }
    has_own_[zone] = true;
    Zone& served = reading_.building.zones[zone];
    served.system = read_system(o, zone);
    if (!served.thermostat) {
      o.warn("Ideal systems in zones without a thermostat do nothing");
      return true;
    }
    const std::vector<Schedule>& schedules = reading_.building.schedules;
    if (schedules[served.thermostat->heating_schedule].max() > served.system.heating.supply_limit_c ||
        schedules[served.thermostat->cooling_schedule].min() < served.system.cooling.supply_limit_c) {
      o.warn(
          "The supply air cannot reach a set point, which is met all the same unless the flow is limited; "
          "EnergyPlus does not meet it");
    }
    warn_of_moisture(o, served.system);
    if (const std::optional<SystemOutdoorAir>& air = served.system.outdoor_air) {
      const double design_m3_s =
          air->flow_m3_s(reading_.extent({zone, reading_.zones[zone].spaces}).occupants);
      warn_of_outdoor_air(o, served.system, design_m3_s * schedules[air->schedule].max());
    }
    return true;
  }

  IdealSystem read_system(const Object& o, Index zone) {
    using enum IdealSystem::Economizer;
    ScheduleBook& schedules = reading_.schedules;
    const bool is_template = o.type() != kIdealType;
    const int copies = reading_.building.zones[zone].multiplier;
    IdealSystem system;
    system.name = std::string(o.name()).append(is_template ? " Ideal Loads Air System" : "");
    system.line = o.line();
    system.availability_schedule = schedules.use_if_given(
        o[is_template ? "system_availability_schedule_name" : "availability_schedule_name"]);
    system.heating.availability_schedule = schedules.use_if_given(o["heating_availability_schedule_name"]);
    system.cooling.availability_schedule = schedules.use_if_given(o["cooling_availability_schedule_name"]);
    system.heating.supply_limit_c = o["maximum_heating_supply_air_temperature"].number_or(50, kTemperatureC);
    system.cooling.supply_limit_c = o["minimum_cooling_supply_air_temperature"].number_or(13, kTemperatureC);
    read_limits(o["heating_limit"], copies, system.heating);
    read_limits(o["cooling_limit"], copies, system.cooling);
    const Field drying = o["dehumidification_control_type"];
    if (drying.empty() || drying.is("ConstantSensibleHeatRatio")) {
      system.cooling_sensible_heat_ratio = o["cooling_sensible_heat_ratio"].number_or(0.7, {0, 1, true});
    }
    system.outdoor_air = read_outdoor_air(o, {zone, reading_.zones[zone].spaces});
    if (!system.outdoor_air) return system;
    system.economizer = o["outdoor_air_economizer_type"].choice<IdealSystem::Economizer>(
        {{"NoEconomizer", kOff}, {"DifferentialDryBulb", kDryBulb}, {"DifferentialEnthalpy", kEnthalpy}});
    if (o["heat_recovery_type"].choice<bool>({{"None", false}, {"Sensible", true}, {"Enthalpy", true}})) {
      system.heat_recovery_effectiveness =
          o["sensible_heat_recovery_effectiveness"].number_or(0.7, kFraction);
    }
    return system;
  }

  std::optional<SystemOutdoorAir> read_outdoor_air(const Object& o, const Place& zone) {
    const Field control = o["demand_controlled_ventilation_type"];
    const bool follows_occupancy =
        control.choice<bool>({{"None", false}, {"OccupancySchedule", true}, {"CO2Setpoint", false}});
    if (control.is("CO2Setpoint"))
      o.warn("Carbon dioxide is not simulated; outdoor air stays at its minimum");
    if (o.has_key("outdoor_air_method") && !o["outdoor_air_method"].is("DetailedSpecification")) {
      const Field method = o["outdoor_air_method"];
      if (method.empty() || method.is("None")) return std::nullopt;
      SystemOutdoorAir air =
          outdoor_air_of(read_requirement(method, 3), reading_.extent(zone), follows_occupancy);
      air.schedule = reading_.schedules.constant(1);
      return air;
    }
    const Object* specification =
        o[kSpecification].empty()
            ? nullptr
            : o[kSpecification].find_in(specifications_, "specification of outdoor air");
    if (specification == nullptr) return std::nullopt;
    if (specification->has_key("outdoor_air_method"))
      return specified_air(*specification, zone, follows_occupancy);
    return sum_over_spaces(*specification, zone, follows_occupancy);
  }

  SystemOutdoorAir specified_air(const Object& specification, const Place& place, bool follows_occupancy) {
    SystemOutdoorAir air = outdoor_air_of(read_requirement(specification["outdoor_air_method"], 4),
                                          reading_.extent(place), follows_occupancy);
    air.schedule = reading_.schedules.use_or(specification["outdoor_air_schedule_name"], 1);
    return air;
  }

  std::optional<SystemOutdoorAir> sum_over_spaces(const Object& list, const Place& zone,
                                                  bool follows_occupancy) {
    const double occupants = reading_.extent(zone).occupants;
    const std::vector<Field> fields = list.from("space_specs");
    std::optional<SystemOutdoorAir> sum;
    for (std::size_t i = 0; i < fields.size(); i += 2) {
      const Index* space = fields[i].find_in(reading_.space_by_name, "space");
      const Object* specification = fields[i].next().find_in(specifications_, "specification of outdoor air");
      if (space == nullptr || specification == nullptr || !specification->has_key("outdoor_air_method"))
        continue;
      SystemOutdoorAir air = specified_air(*specification, {zone.zone, {*space}}, follows_occupancy);
      if (occupants > 0) air.per_occupant_m3_s *= reading_.spaces[*space].extent.occupants / occupants;
      if (sum && sum->schedule != air.schedule)
        list.warn("The outdoor air of all of a zone's spaces follows the schedule of the first");
      if (sum)
        air = {sum->fixed_m3_s + air.fixed_m3_s, sum->per_occupant_m3_s + air.per_occupant_m3_s,
               sum->takes_largest, sum->schedule};
      sum = air;
    }
    return sum;
  }

  Reading& reading_;
  WordMap<Object> specifications_;
  WordMap<Object> systems_;
  WordMap<Object> lists_;
  std::vector<bool> has_own_;
  std::vector<Listed> listed_;
};

}  // namespace

void read_ideal_systems(Reading& reading) { SystemReader(reading).read(); }

}  // namespace heatfront::input
