#include "models/building/faces/faces.hpp"

#include <algorithm>

namespace heatfront::building {

[[gnu::noinline]] void FaceWork::grow(const Faces& faces) {
  blocks.resize(std::max(blocks.size(), faces.blocks.size()));
  emission_w_m2.resize(blocks.size());
  const std::size_t modes = std::max(blocks.front().off_ladder.modes.size(), faces.most_modes);
  for (BlockWork& block : blocks) block.off_ladder.modes.resize(modes);
}

}  // namespace heatfront::building
