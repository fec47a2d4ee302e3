// Reads the model's own ideal-loads systems. Other zones with a thermostat keep an unlimited one.
#include <algorithm>

#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

constexpr std::string_view kIdealType = "ZoneHVAC:IdealLoadsAirSystem";
constexpr std::string_view kSpecification = "design_specification_outdoor_air_object_name";

/// The kind of limit in `limit`, the flow and the capacity in the next two fields.
void read_limits(const Field& limit, IdealCoil& coil) {
  const auto [limits_flow, limits_capacity] =
      limit.choice<std::pair<bool, bool>>({{"NoLimit", {false, false}},
                                           {"LimitFlowRate", {true, false}},
                                           {"LimitCapacity", {false, true}},
                                           {"LimitFlowRateAndCapacity", {true, true}}});
  const auto read = [](const Field& field) {
    if (field.is_automatic())
      field.object().warn("Nothing is sized: autosized limits are left out, so set points are always met");
    return field.number_if_given(kNotNegative).value_or(kUnlimited);
  };
  if (limits_flow) coil.max_flow_m3_s = read(limit.next(1));
  if (limits_capacity) coil.capacity_w = read(limit.next(2));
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
    for (const Object& o : document.all("ZoneHVAC:EquipmentConnections")) read_equipment(o);
    for (const Object& o : document.all("HVACTemplate:Zone:IdealLoadsAirSystem"))
      install(o, reading_.zone(o["zone_name"]));
    for (std::size_t i = 0; i < has_own_.size(); ++i) {
      if (has_own_[i] || !reading_.building.zones[i].thermostat) continue;
      reading_.zones[i].object.warn(
          "Zones with a thermostat and no ideal system of their own get an unlimited one without outdoor "
          "air, "
          "so their loads are those of the rooms, not of the coils");
    }
  }

 private:
  void read_equipment(const Object& connections) {
    const Object* list =
        connections["zone_conditioning_equipment_list_name"].find_in(lists_, "equipment list");
    if (list == nullptr) return;
    for (const Field& type : list->from("equipment")) {
      const Object* system = type.is(kIdealType) ? type.next().find_in(systems_, kIdealType) : nullptr;
      if (system != nullptr) install(*system, reading_.zone(connections["zone_name"]));
    }
  }

  void install(const Object& o, Index zone) {
    if (zone == kNone) return;
    if (has_own_[zone]) return o.warn("Only the first ideal system of a zone is simulated");
    if (!reading_.building.zones[zone].thermostat)
      o.warn("Ideal systems in zones without a thermostat do nothing");
    has_own_[zone] = true;
    reading_.building.zones[zone].system = read_system(o, zone);
  }

  IdealSystem read_system(const Object& o, Index zone) {
    using enum IdealSystem::Economizer;
    ScheduleBook& schedules = reading_.schedules;
    const bool is_template = o.type() != kIdealType;
    IdealSystem system;
    system.name = std::string(o.name()).append(is_template ? " Ideal Loads Air System" : "");
    system.line = o.line();
    system.availability_schedule = schedules.use_if_given(
        o[is_template ? "system_availability_schedule_name" : "availability_schedule_name"]);
    system.heating.availability_schedule = schedules.use_if_given(o["heating_availability_schedule_name"]);
    system.cooling.availability_schedule = schedules.use_if_given(o["cooling_availability_schedule_name"]);
    system.heating.supply_limit_c = o["maximum_heating_supply_air_temperature"].number_or(50, kTemperatureC);
    system.cooling.supply_limit_c = o["minimum_cooling_supply_air_temperature"].number_or(13, kTemperatureC);
    read_limits(o["heating_limit"], system.heating);
    read_limits(o["cooling_limit"], system.cooling);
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
};

}  // namespace

void read_ideal_systems(Reading& reading) { SystemReader(reading).read(); }

}  // namespace heatfront::input
