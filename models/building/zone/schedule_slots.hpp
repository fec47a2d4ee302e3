// The present values of the schedules that one zone reads, and when the next of them changes.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "models/building/fields.hpp"
#include "models/building/scene.hpp"

namespace heatfront::building {

/// A position in a zone's `ScheduleSlots::State::values`.
using Slot = std::uint32_t;
using SlotValues = std::span<const float>;

class ScheduleSlots {
 public:
  struct Cursor {
    std::int32_t step = 0;
    std::int32_t until_s = 0;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      serialize_fields(archive, step, until_s);
    }
  };

  struct State {
    std::vector<float> values;
    std::vector<Cursor> cursors;
    std::int32_t next_change_s = 0;  ///< From midnight.

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      serialize_fields(archive, values, cursors, next_change_s);
    }
  };

  explicit ScheduleSlots(const Scene& scene) : scene_(scene) {}

  /// Where there is no schedule, the slot always holds `otherwise`.
  Slot add(input::Index schedule, double otherwise = 1);

  [[nodiscard]] std::size_t count() const { return initial_values_.size(); }
  [[nodiscard]] std::size_t varying_count() const { return varying_.size(); }

  /// The positions in `State::cursors` of those of these slots that vary.
  [[nodiscard]] std::vector<std::uint32_t> cursors_of(std::vector<Slot> slots) const;

  [[nodiscard]] State initial_state() const;

  /// To be called at midnight and at each `next_change_s`.
  void advance(State& state, std::size_t day, std::int32_t second_of_day) const;

 private:
  struct Varying {
    input::Index schedule;
    Slot slot;
  };

  const Scene& scene_;
  std::vector<float> initial_values_;
  std::vector<Varying> varying_;
};

}  // namespace heatfront::building
