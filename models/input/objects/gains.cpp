// Reads people, lights and equipment, and shares them out among zones and spaces.
#include <algorithm>
#include <set>

#include "models/input/objects/reading.hpp"
#include "models/input/objects/schedule_algebra.hpp"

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

/// The method names one of the three fields that follow it. Filling in another is a common slip.
double read_level(const Field& field, Range range) {
  if (field.empty()) field.warn("Gains whose calculation method names a blank field are 0");
  return field.number_or(0, range);
}

Level read_occupancy(const Object& o) {
  const Field method = o["number_of_people_calculation_method"];
  const int choice = method.choice<int>({{"People", 1}, {"People/Area", 2}, {"Area/Person", 3}});
  const double value = read_level(method.next(choice), choice == 3 ? kPositive : kNotNegative);
  if (choice == 1) return {value};
  return {choice == 3 && value > 0 ? 1 / value : value, &Extent::floor_area_m2};
}

/// Only other equipment that uses no fuel may take heat away.
Level read_power(const Object& o, const Gain& gain) {
  const Field method = o["design_level_calculation_method"];
  const int choice =
      method.choice<int>({{gain.kind == Gain::Kind::kLights ? "LightingLevel" : "EquipmentLevel", 1},
                          {"Watts/Area", 2},
                          {"Power/Area", 2},
                          {"Watts/Person", 3},
                          {"Power/Person", 3}});
  const bool may_cool = gain.kind == Gain::Kind::kOther && gain.fuel.empty();
  const double value = read_level(method.next(choice), may_cool ? Range{} : kNotNegative);
  if (choice == 1) return {value};
  return {value, choice == 2 ? &Extent::floor_area_m2 : &Extent::occupants};
}

bool is_on_list(const Object& o, const Reading& reading) {
  const std::string_view where = o[kPlace].text();
  return !reading.zone_by_name.contains(where) && !reading.space_by_name.contains(where);
}

/// Of an excerpt, `total` is that of its own zones, and any excerpt that has some of a list may refute it.
void warn_if_lost(const Object& o, const Level& level, double total, const Reading& reading) {
  if (level.per == nullptr || level.value == 0) return;
  const bool is_shared = reading.journal() != nullptr && is_on_list(o, reading);
  const auto name = [&] { return is_shared ? "gain " + std::to_string(o.origin().serial) : ""; };
  if (total != 0) {
    if (is_shared) reading.journal()->refute(name());
    return;
  }
  const Topic topic(reading.document.diagnostics(), name);
  o.warn(level.per == &Extent::occupants ? "Gains for each person are 0 where there are no People"
                                         : "Gains for each square metre are 0 where there is no floor");
}

Portion portion_of(const Object& o, Index space, const Place& place, double amount, const Reading& reading) {
  const std::optional<Object>& own = reading.spaces[space].object;
  const bool is_one_of_many = place.spaces.size() > 1 || is_on_list(o, reading);
  Portion portion{std::string(o.name()), "General", amount};
  if (is_one_of_many) {
    portion.key = own ? own->name() : reading.zones[place.zone].object.name();
    portion.key.append(1, ' ').append(o.name());
  }
  if (own && !(*own)["space_type"].empty()) portion.space_type = (*own)["space_type"].text();
  return portion;
}

/// As EnergyPlus 25.2 spells it in meters.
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
  constexpr std::pair<std::string_view, std::string_view> kEarlierNames[] = {
      {"PropaneGas", "Propane"},         {"FuelOil#1", "FuelOilNo1"},
      {"FuelOil#2", "FuelOilNo2"},       {"DistrictHeating", "DistrictHeatingWater"},
      {"Steam", "DistrictHeatingSteam"}, {"Water", "Water"}};
  for (const std::string_view fuel : kFuels) {
    if (field.is(fuel)) return std::string(fuel);
  }
  for (const auto& [earlier, fuel] : kEarlierNames) {
    if (field.is(earlier)) return std::string(fuel);
  }
  return "";
}

/// Gives gains their schedules, and looks through each only once: thousands of gains may share a year of
/// values.
class GainSchedules {
 public:
  explicit GainSchedules(Reading& reading) : reading_(reading) {}

  Index use(const Field& name) {
    const Index index = reading_.schedules.use(name);
    if (checked_.insert(index).second && reading_.building.schedules[index].min() < 0)
      name.fail("its values cannot be negative");
    return index;
  }

  /// The bounds are EnergyPlus's. A level in met, or for each square metre of skin, falls below them.
  Index use_activity(const Field& name) {
    const Index index = use(name);
    if (!checked_activities_.insert(index).second) return index;
    const Schedule& levels = reading_.building.schedules[index];
    const Topic topic(reading_.document.diagnostics(),
                      [&] { return "activity " + digest_of_values(levels); });
    const double most_w = levels.max();
    if (most_w < 70 || most_w > 1000)
      name.warn("Activity levels are in W a person, and usually from 70 to 1000");
    return index;
  }

 private:
  Reading& reading_;
  std::set<Index> checked_;
  std::set<Index> checked_activities_;
};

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

void read_people(const Object& o, GainSchedules& schedules, Reading& reading) {
  People people;
  people.name = o.name();
  people.line = o.line();
  people.schedule = schedules.use(o["number_of_people_schedule_name"]);
  people.activity_schedule = schedules.use_activity(o["activity_level_schedule_name"]);
  people.radiant_fraction = o["fraction_radiant"].number_or(0.3, kFraction);
  people.sensible_fraction = o["sensible_heat_fraction"].number_if_given(kFraction);
  const Level level = read_occupancy(o);
  double total = 0;
  for (const Place& place : reading.each_place(o[kPlace])) {
    for (const Index space : place.spaces) {
      people.enclosure = reading.spaces[space].enclosure;
      people.count = level.in(space, place, reading);
      people.portions = {portion_of(o, space, place, people.count, reading)};
      reading.spaces[space].extent.occupants += people.count;
      add_share(reading.building.zones[place.zone].people, people, &People::count);
      if (reading.is_own(place.zone)) total += people.count;
    }
  }
  warn_if_lost(o, level, total, reading);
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
  const double lost = fraction("fraction_lost");
  gain.lost_fraction = lost + (zone.thermostat ? 0 : gain.return_air_fraction);
  const double rest = 1 - gain.radiant_fraction - gain.visible_fraction - gain.latent_fraction;
  if (rest - lost - gain.return_air_fraction < -1e-3) o.fail("its fractions add up to more than 1");
  gain.convective_fraction = std::max(rest - gain.lost_fraction, 0.0);
}

void read_gain(const Object& o, Gain::Kind kind, GainSchedules& schedules, Reading& reading) {
  Gain gain;
  gain.name = o.name();
  gain.line = o.line();
  gain.kind = kind;
  gain.schedule = schedules.use(o["schedule_name"]);
  if (o.has_key("fuel_type")) gain.fuel = fuel_of(o["fuel_type"]);
  if (!o["end_use_subcategory"].empty()) gain.end_use = o["end_use_subcategory"].text();

  const Level level = read_power(o, gain);
  double total_w = 0;
  for (const Place& place : reading.each_place(o[kPlace])) {
    read_fractions(o, reading.building.zones[place.zone], gain);
    for (const Index space : place.spaces) {
      gain.enclosure = reading.spaces[space].enclosure;
      gain.power_w = level.in(space, place, reading);
      gain.portions = {portion_of(o, space, place, gain.power_w, reading)};
      add_share(reading.building.zones[place.zone].gains, gain, &Gain::power_w);
      if (reading.is_own(place.zone)) total_w += gain.power_w;
    }
  }
  warn_if_lost(o, level, total_w, reading);
}

}  // namespace

void read_gains(Reading& reading) {
  using enum Gain::Kind;
  constexpr std::pair<std::string_view, Gain::Kind> kTypes[] = {
      {"Lights", kLights},        {"ElectricEquipment", kElectric},
      {"GasEquipment", kGas},     {"HotWaterEquipment", kHotWater},
      {"SteamEquipment", kSteam}, {"OtherEquipment", kOther}};
  GainSchedules schedules(reading);
  for (const Object& o : reading.document.each("People")) read_people(o, schedules, reading);
  for (const auto& [type, kind] : kTypes) {
    for (const Object& o : reading.document.each(type)) read_gain(o, kind, schedules, reading);
  }
}

}  // namespace heatfront::input
