#include "models/building/zone/schedule_slots.hpp"

#include <algorithm>

namespace heatfront::building {

Slot ScheduleSlots::add(input::Index schedule, double otherwise) {
  for (const Varying& known : varying_) {
    if (known.schedule == schedule) return known.slot;
  }
  const auto slot = static_cast<Slot>(initial_values_.size());
  if (schedule != input::kNone) {
    const input::Schedule& values = scene_.building.schedules[schedule];
    otherwise = values.profiles.front().front().value;
    if (!values.is_constant()) varying_.push_back({schedule, slot});
  }
  initial_values_.push_back(static_cast<float>(otherwise));
  return slot;
}

std::vector<std::uint32_t> ScheduleSlots::cursors_of(std::vector<Slot> slots) const {
  std::sort(slots.begin(), slots.end());
  std::vector<std::uint32_t> cursors;
  for (std::uint32_t at = 0; at < varying_.size(); ++at) {
    if (std::binary_search(slots.begin(), slots.end(), varying_[at].slot)) cursors.push_back(at);
  }
  return cursors;
}

ScheduleSlots::State ScheduleSlots::initial_state() const {
  return {.values = initial_values_, .cursors = std::vector<Cursor>(varying_.size())};
}

void ScheduleSlots::advance(State& state, std::size_t day, std::int32_t second_of_day) const {
  std::int32_t next_change_s = input::kSecondsPerDay;
  for (std::size_t i = 0; i < varying_.size(); ++i) {
    Cursor& cursor = state.cursors[i];
    if (second_of_day == 0 || second_of_day == cursor.until_s) {
      const std::span<const input::Step> profile = scene_.timetable.profile(varying_[i].schedule, day);
      cursor.step = second_of_day == 0 ? 0 : cursor.step + 1;
      cursor.until_s =
          cursor.step + 1 < std::ssize(profile) ? profile[cursor.step + 1].start_s : input::kSecondsPerDay;
      state.values[varying_[i].slot] = static_cast<float>(profile[cursor.step].value);
    }
    next_change_s = std::min(next_change_s, cursor.until_s);
  }
  state.next_change_s = next_change_s;
}

}  // namespace heatfront::building
