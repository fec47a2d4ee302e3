// Reads people, lights and equipment, and shares them out among zones and spaces.
#include <algorithm>

#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

constexpr std::string_view kPlace = "zone_or_zonelist_or_space_or_spacelist_name";

/// A level given outright, or for each unit of a quantity.
struct Level {
  double value = 0;
  double Extent::*per = nullptr;

  /// A level given outright is shared among a zone's spaces by their floor areas.
  [[nodiscard]] double in(Index space, const Place& place, const Reading& reading) const {
    const Extent& part = reading.spaces[space].extent;
    if (per != nullptr) return value * part.*per;
    if (place.spaces.size() == 1) return value;
    const double whole_m2 = reading.building.zones[place.zone].floor_area_m2;
    return whole_m2 > 0 ? value * part.floor_area_m2 / whole_m2
                        : value / static_cast<double>(place.spaces.size());
  }
};

Level read_occupancy(const Object& o) {
  const Field method = o["number_of_people_calculation_method"];
  const int choice = method.choice<int>({{"People", 1}, {"People/Area", 2}, {"Area/Person", 3}});
  const double value = method.next(choice).number_or(0, kNotNegative);
  if (choice == 1) return {value};
  return {choice == 3 && value > 0 ? 1 / value : value, &Extent::floor_area_m2};
}

Level read_power(const Object& o) {
  const Field method = o["design_level_calculation_method"];
  const int choice = method.choice<int>({{"EquipmentLevel", 1},
                                         {"LightingLevel", 1},
                                         {"Watts/Area", 2},
                                         {"Power/Area", 2},
                                         {"Watts/Person", 3},
                                         {"Power/Person", 3}});
  const double value =
      method.next(choice).number_or(0, o.type() == "OtherEquipment" ? Range{} : kNotNegative);
  if (choice == 1) return {value};
  return {value, choice == 2 ? &Extent::floor_area_m2 : &Extent::occupants};
}

Portion portion_of(const Object& o, Index space, const Place& place, double amount, const Reading& reading) {
  const std::optional<Object>& own = reading.spaces[space].object;
  const std::string_view where = o[kPlace].text();
  const bool is_one_of_many = place.spaces.size() > 1 || !(reading.zone_by_name.contains(where) ||
                                                           reading.space_by_name.contains(where));
  Portion portion{std::string(o.name()), "General", amount};
  if (is_one_of_many) {
    portion.key = own ? own->name() : reading.zones[place.zone].object.name();
    portion.key.append(1, ' ').append(o.name());
  }
  if (own && !(*own)["space_type"].empty()) portion.space_type = (*own)["space_type"].text();
  return portion;
}

/// As EnergyPlus spells it in meters.
std::string fuel_of(const Field& field) {
  constexpr std::string_view kFuels[] = {"Electricity",
                                         "NaturalGas",
                                         "Propane",
                                         "FuelOilNo1",
                                         "FuelOilNo2",
                                         "Diesel",
                                         "Gasoline",
                                         "Coal",
                                         "OtherFuel1",
                                         "OtherFuel2",
                                         "DistrictHeatingWater",
                                         "DistrictHeatingSteam",
                                         "DistrictCooling"};
  for (const std::string_view fuel : kFuels) {
    if (field.is(fuel)) return std::string(fuel);
  }
  return std::string(field.is("None") ? "" : field.text());
}

/// Adds `item` with `amount` to `list`, or to its last entry if that is the same object in the same
/// enclosure.
template <class Item>
void add_share(std::vector<Item>& list, const Item& item, double Item::*amount) {
  if (item.*amount == 0) return;
  if (!list.empty() && list.back().line == item.line && list.back().name == item.name &&
      list.back().enclosure == item.enclosure) {
    list.back().*amount += item.*amount;
    list.back().portions.push_back(item.portions.front());
  } else {
    list.push_back(item);
  }
}

void read_people(const Object& o, Reading& reading) {
  People people;
  people.name = o.name();
  people.line = o.line();
  people.schedule = reading.schedules.use(o["number_of_people_schedule_name"]);
  people.activity_schedule = reading.schedules.use(o["activity_level_schedule_name"]);
  people.radiant_fraction = o["fraction_radiant"].number_or(0.3, kFraction);
  people.sensible_fraction = o["sensible_heat_fraction"].number_if_given(kFraction);
  const Level level = read_occupancy(o);
  for (const Place& place : reading.places(o[kPlace])) {
    for (const Index space : place.spaces) {
      people.enclosure = reading.spaces[space].enclosure;
      people.count = level.in(space, place, reading);
      people.portions = {portion_of(o, space, place, people.count, reading)};
      reading.spaces[space].extent.occupants += people.count;
      add_share(reading.building.zones[place.zone].people, people, &People::count);
    }
  }
}

/// As in EnergyPlus, the share of lights' heat that is meant for the return air stays in the air of a
/// zone with an ideal system, and is lost from a zone without one.
void read_fractions(const Object& o, const Zone& zone, Gain& gain) {
  const auto fraction = [&](std::string_view key) {
    return o.has_key(key) ? o[key].number_or(0, kFraction) : 0;
  };
  gain.radiant_fraction = fraction("fraction_radiant");
  gain.visible_fraction = fraction("fraction_visible");
  gain.latent_fraction = fraction("fraction_latent");
  gain.return_air_fraction = fraction("return_air_fraction");
  gain.lost_fraction = fraction("fraction_lost") + (zone.thermostat ? 0 : gain.return_air_fraction);
  const double rest =
      1 - gain.radiant_fraction - gain.visible_fraction - gain.latent_fraction - gain.lost_fraction;
  if (rest < -1e-3) o.fail("its fractions add up to more than 1");
  gain.convective_fraction = std::max(rest, 0.0);
}

void read_gain(const Object& o, Gain::Kind kind, Reading& reading) {
  Gain gain;
  gain.name = o.name();
  gain.line = o.line();
  gain.kind = kind;
  gain.schedule = reading.schedules.use(o["schedule_name"]);
  if (o.has_key("fuel_type")) gain.fuel = fuel_of(o["fuel_type"]);
  if (!o["end_use_subcategory"].empty()) gain.end_use = o["end_use_subcategory"].text();

  const Level level = read_power(o);
  for (const Place& place : reading.places(o[kPlace])) {
    read_fractions(o, reading.building.zones[place.zone], gain);
    for (const Index space : place.spaces) {
      gain.enclosure = reading.spaces[space].enclosure;
      gain.power_w = level.in(space, place, reading);
      gain.portions = {portion_of(o, space, place, gain.power_w, reading)};
      add_share(reading.building.zones[place.zone].gains, gain, &Gain::power_w);
    }
  }
}

}  // namespace

void read_gains(Reading& reading) {
  using enum Gain::Kind;
  constexpr std::pair<std::string_view, Gain::Kind> kTypes[] = {
      {"Lights", kLights},        {"ElectricEquipment", kElectric},
      {"GasEquipment", kGas},     {"HotWaterEquipment", kHotWater},
      {"SteamEquipment", kSteam}, {"OtherEquipment", kOther}};
  for (const Object& o : reading.document.all("People")) read_people(o, reading);
  for (const auto& [type, kind] : kTypes) {
    for (const Object& o : reading.document.all(type)) read_gain(o, kind, reading);
  }
}

}  // namespace heatfront::input
