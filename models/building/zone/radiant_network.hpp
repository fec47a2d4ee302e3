// Long-wave exchange among a zone's faces, and through its openings with those of other zones.
#pragma once

#include "models/building/zone/face_layout.hpp"

namespace heatfront::building {

/// Fills the exchange matrix or the groups, the links to the radiant node, and each face's share of long-wave
/// gains.
void add_radiant_network(const input::Building& building, std::span<const FaceSpec> specs,
                         std::span<const input::Index> sources, Faces& faces);

}  // namespace heatfront::building
