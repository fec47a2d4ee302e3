#include "models/building/faces/faces.hpp"

#include <algorithm>

namespace heatfront::building {

[[gnu::noinline]] void FaceWork::grow(const Faces& faces) {
  blocks.resize(std::max(blocks.size(), faces.blocks.size()));
  emission_w_m2.resize(blocks.size());
  most_modes_ = std::max(most_modes_, faces.most_modes);
  for (BlockWork& block : blocks) block.off_ladder.modes.resize(most_modes_);
}

}  // namespace heatfront::building
