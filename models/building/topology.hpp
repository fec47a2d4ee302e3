// Which zones pass heat to which, how long that takes, and so which must share a logical process.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "models/building/scene.hpp"

namespace heatfront::building {

/// One end of a path between two zones.
struct Link {
  enum class Kind : std::uint8_t {
    kWall,     ///< `subject` is this zone's surface.
    kOpening,  ///< Long-wave radiation through air boundaries; `subject` is the enclosure.
    kAirIn,    ///< `subject` is a position in this zone's mixing.
    kAirOut,
  };

  Kind kind = Kind::kWall;
  input::Index subject = input::kNone;
  input::Index other_zone = input::kNone;
  std::uint32_t other_link = 0;  ///< The other end's position in its zone's links.
  double delay_s = 0;            ///< Zero between zones of one group.
};

/// It follows from the model and the quantum alone, never from threads or ranks.
struct Topology {
  explicit Topology(const Scene& scene);
  Topology(const input::Building& building, WallLibrary& walls);

  std::vector<std::vector<Link>> links_of_zone;
  /// Zones joined with too little lookahead, each group in the order of the file.
  std::vector<std::vector<input::Index>> groups;

  struct Place {
    std::uint32_t group = 0;
    std::uint32_t member = 0;
  };
  std::vector<Place> place_of_zone;
};

/// Whether the boundary gives the far face's own temperature, with no film before it.
bool is_far_face_imposed(const input::Building& building, const input::Surface& surface);

/// The layers of surface `at` between nominal films that suit its boundary. Both sides of a wall get the same
/// layers, each in its own order.
physics::Slab slab_of(const input::Building& building, input::Index at);

/// False for the halo of a part.
bool is_own(const input::Building& building, input::Index zone);

/// The walls between zones whose two sides disagree, counted at the later side if that is of an own zone.
struct UnlikeWalls {
  std::size_t count = 0;
  input::Index first_zone = input::kNone;  ///< In the whole.
  std::string example;                     ///< A sentence on the first.

  [[nodiscard]] std::vector<std::string> warnings() const;
};
UnlikeWalls unlike_walls(const input::Building& building);

/// Names the walls between zones whose two sides disagree.
std::vector<std::string> wall_warnings(const input::Building& building);

}  // namespace heatfront::building
