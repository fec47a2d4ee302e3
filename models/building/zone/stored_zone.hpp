// A zone's state as checkpoints hold it: by the model's surfaces and links, whatever lanes a release gives
// them.
#pragma once

#include "models/building/zone/zone.hpp"

namespace heatfront::building {

struct StoredZone : Zone::Core {
  /// Eight faces in the order of `list_faces`.
  struct Block {
    std::array<Lanes, 9> fields;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      for (Lanes& field : fields) archive& field;
    }
  };

  struct Walls {
    std::vector<Block> blocks;
    std::vector<Lanes> amplitudes_c;  ///< For each block, as many as its wall with the most modes has.

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      serialize_fields(archive, blocks, amplitudes_c);
    }
  };

  struct Told {
    Line line;
    float owed_k_s = 0;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      serialize_fields(archive, line, owed_k_s);
    }
  };

  struct Lines {
    Heard heard;
    Told told;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      serialize_fields(archive, heard, told);
    }
  };

  Walls walls;
  std::vector<Lines> links;
  ScheduleSlots::State schedules;
  Gains::State gains;

  template <class Archive>
  void serialize(Archive& archive, unsigned version) {
    Core::serialize(archive, version);
    serialize_fields(archive, walls, links, schedules, gains);
  }
};

StoredZone store(const Zone& zone, const Zone::State& state);

/// `state` is one of this zone's. Throws std::runtime_error if `stored` is of another.
void restore(const Zone& zone, const StoredZone& stored, Zone::State& state);

}  // namespace heatfront::building
