// The heat that people, lights and equipment give to one zone's air and faces.
#pragma once

#include <span>
#include <vector>

#include "models/building/fields.hpp"
#include "models/building/zone/schedule_slots.hpp"

namespace heatfront::building {

class Gains {
 public:
  struct State {
    float convective_w = 0;
    float radiant_w = 0;  ///< Long-wave and short-wave, of all sources.
    float occupants = 0;
    float air_c = 0;  ///< For which people's sensible heat holds.
    std::vector<SourcePower> sources;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      serialize_fields(archive, convective_w, radiant_w, occupants, air_c, sources);
    }
  };

  /// `sources` are the enclosures whose radiation reaches the zone's faces; other zones may share them.
  Gains(const input::Building& building, input::Index zone, std::span<const input::Index> sources,
        ScheduleSlots& slots);

  [[nodiscard]] State initial_state() const { return {.sources = std::vector<SourcePower>(source_count_)}; }

  void update(State& state, SlotValues values, float air_c) const;

 private:
  /// Where heat goes, in watts for each unit of what is scheduled.
  struct Split {
    std::size_t source = 0;
    float convective = 0;
    float long_wave = 0;
    float short_wave = 0;
  };
  struct Equipment {
    Slot schedule;
    Split split;
  };
  struct People {
    Slot schedule;
    Slot activity;
    float own_count;          ///< Zero for those of another zone.
    float sensible_fraction;  ///< Negative when it follows from activity and temperature.
    Split split;
  };

  void add(const input::Zone& zone, bool is_own, std::span<const input::Index> sources, ScheduleSlots& slots);

  std::size_t source_count_;
  std::vector<Equipment> equipment_;
  std::vector<People> people_;
};

}  // namespace heatfront::building
