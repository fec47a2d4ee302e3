#include "models/building/zone/gains.hpp"

#include <algorithm>
#include <set>

#include "models/physics/air.hpp"

namespace heatfront::building {

Gains::Gains(const input::Building& building, input::Index zone, std::span<const input::Index> sources,
             ScheduleSlots& slots)
    : source_count_(sources.size()) {
  std::set<input::Index> zones{zone};
  for (const input::Index source : sources) {
    zones.insert(building.enclosures[source].zones.begin(), building.enclosures[source].zones.end());
  }
  for (const input::Index each : zones) add(building.zones[each], each == zone, sources, slots);
}

void Gains::add(const input::Zone& zone, bool is_own, std::span<const input::Index> sources,
                ScheduleSlots& slots) {
  const auto split = [&](input::Index enclosure, double amount, double convective, double long_wave,
                         double short_wave) {
    const auto found = std::find(sources.begin(), sources.end(), enclosure);
    const double radiated = found == sources.end() ? 0 : amount;
    return Split{found == sources.end() ? 0 : static_cast<std::size_t>(found - sources.begin()),
                 static_cast<float>(is_own ? amount * convective : 0),
                 static_cast<float>(radiated * long_wave), static_cast<float>(radiated * short_wave)};
  };
  for (const input::Gain& gain : zone.gains) {
    equipment_.push_back(
        {slots.add(gain.schedule), split(gain.enclosure, gain.power_w, gain.convective_fraction,
                                         gain.radiant_fraction, gain.visible_fraction)});
  }
  if (is_own) first_own_people_ = people_.size();
  for (const input::People& people : zone.people) {
    may_follow_air_ |= !people.sensible_fraction;
    has_strangers_ |= !is_own;
    people_.push_back(
        {slots.add(people.schedule), slots.add(people.activity_schedule),
         static_cast<float>(is_own ? people.count : 0),
         static_cast<float>(people.sensible_fraction.value_or(-1)),
         split(people.enclosure, people.count, 1 - people.radiant_fraction, people.radiant_fraction, 0)});
  }
}

float Gains::People::sensible_w(float activity_w, float air_c) const {
  return sensible_fraction < 0 ? static_cast<float>(physics::sensible_heat_of_person_w(activity_w, air_c))
                               : sensible_fraction * activity_w;
}

Gains::Crowd Gains::crowd(std::size_t index, const State& state, SlotValues values) const {
  const People& people = people_[first_own_people_ + index];
  return {values[people.schedule] * people.own_count, values[people.activity],
          people.sensible_w(values[people.activity], state.air_c)};
}

void Gains::update(State& state, SlotValues values, float air_c) const {
  float convective_w = 0;
  float radiant_w = 0;
  float occupants = 0;
  for (SourcePower& source : state.sources) source = {};
  const auto release = [&](const Split& split, float amount) {
    convective_w += amount * split.convective;
    radiant_w += amount * (split.long_wave + split.short_wave);
    state.sources[split.source].long_wave_w += amount * split.long_wave;
    state.sources[split.source].short_wave_w += amount * split.short_wave;
  };
  for (const Equipment& equipment : equipment_) release(equipment.split, values[equipment.schedule]);
  for (const People& people : people_) {
    const float present = values[people.schedule];
    if (present == 0) continue;
    release(people.split, present * people.sensible_w(values[people.activity], air_c));
    occupants += present * people.own_count;
  }
  state.convective_w = convective_w;
  state.radiant_w = radiant_w;
  state.occupants = occupants;
  state.air_c = air_c;
}

}  // namespace heatfront::building
