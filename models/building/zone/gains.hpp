// The heat that people, lights and equipment give to one zone's air and faces.
#pragma once

#include <span>
#include <vector>

#include "kernel/devs/footprint.hpp"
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

  /// Whether the air's temperature may count for them until a schedule changes.
  [[nodiscard]] bool follow_air(const State& state) const {
    return may_follow_air_ && (has_strangers_ || state.occupants != 0);
  }

  /// Adds a gain to the air, in watts.
  void add_convective(Slot watts) { equipment_.push_back({watts, {.convective = 1}}); }

  struct Crowd {
    float count;
    float each_total_w;
    float each_sensible_w;
  };
  /// One of the zone's own `people`.
  [[nodiscard]] Crowd crowd(std::size_t index, const State& state, SlotValues values) const;

  void add_footprint(devs::Footprint& footprint) const { footprint.add_elements(equipment_, people_); }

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

    [[nodiscard]] float sensible_w(float activity_w, float air_c) const;
  };

  void add(const input::Zone& zone, bool is_own, std::span<const input::Index> sources, ScheduleSlots& slots);

  std::size_t source_count_;
  std::size_t first_own_people_ = 0;
  bool may_follow_air_ = false;
  bool has_strangers_ = false;  ///< People of another zone, who are not among its occupants.
  std::vector<Equipment> equipment_;
  std::vector<People> people_;
};

}  // namespace heatfront::building
