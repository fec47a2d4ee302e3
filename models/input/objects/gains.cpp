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

/// Adds `item` with `amount` to `list`, or to its last entry if that is the same object in the same
/// enclosure.
template <class Item>
void add_share(std::vector<Item>& list, const Item& item, double Item::*amount) {
  if (item.*amount == 0) return;
  if (!list.empty() && list.back().line == item.line && list.back().name == item.name &&
      list.back().enclosure == item.enclosure) {
    list.back().*amount += item.*amount;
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
  gain.lost_fraction = fraction("fraction_lost") + (zone.thermostat ? 0 : fraction("return_air_fraction"));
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

  const Level level = read_power(o);
  for (const Place& place : reading.places(o[kPlace])) {
    read_fractions(o, reading.building.zones[place.zone], gain);
    for (const Index space : place.spaces) {
      gain.enclosure = reading.spaces[space].enclosure;
      gain.power_w = level.in(space, place, reading);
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
