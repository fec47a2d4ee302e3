// Zones that pass light to each other, and the numbering of their faces.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "models/building/solar/windows.hpp"

namespace heatfront::building {

/// Zones joined by air boundaries or interzone windows; usually one alone. Its faces run zone by zone.
struct LightGroup {
  std::vector<input::Index> zones;
  std::vector<input::Index> enclosures;
  std::size_t face_count = 0;
};

struct LightGroups {
  struct ZonePlace {
    std::size_t group = 0;
    std::size_t first_face = 0;
    std::size_t face_count = 0;
  };
  struct SurfacePlace {
    std::int32_t face = -1;
    std::int32_t first_trim_face = -1;
  };

  LightGroups(const input::Building& building, const Windows& windows);

  std::vector<LightGroup> groups;
  std::vector<ZonePlace> zones;
  std::vector<SurfacePlace> surfaces;
  std::vector<std::size_t> enclosure_in_group;  ///< Each enclosure's position in its group's list.
};

}  // namespace heatfront::building
