// Internal. The long-wave exchange of a zone with many faces: see physics/face_groups.hpp.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "models/building/faces/lanes.hpp"

namespace heatfront::building {

/// Two faces exchange through their shares of their groups times the area between the groups.
struct RadiantGroups {
  /// A face. Lanes without one have no share.
  struct Member {
    std::uint32_t group = 0;
    float share = 0;
    float share_per_m2 = 0;
  };

  std::vector<Member> members;            ///< By place. Empty for a zone that has the matrix of all pairs.
  std::vector<std::uint32_t> sizes;       ///< Each enclosure's count of groups, which are numbered in turn.
  std::vector<double> between_groups_m2;  ///< A square matrix for each enclosure.

  [[nodiscard]] bool empty() const { return members.empty(); }

  /// Turns each face's black emission into what it gains from all others. `sums` is scratch memory.
  void exchange(std::span<Lanes> flux_w_m2, std::vector<double>& sums) const;
};

}  // namespace heatfront::building
