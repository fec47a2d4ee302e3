#include "models/building/faces/faces.hpp"

namespace heatfront::building {

void FaceWork::fit(const Faces& faces) {
  if (blocks.size() < faces.blocks.size()) {
    blocks.resize(faces.blocks.size());
    emission_w_m2.resize(faces.blocks.size());
  }
  for (std::size_t block = 0; block < faces.blocks.size(); ++block) {
    std::vector<ModeStep>& modes = blocks[block].off_ladder.modes;
    if (modes.size() < faces.blocks[block].walls->modes.size())
      modes.resize(faces.blocks[block].walls->modes.size());
  }
}

}  // namespace heatfront::building
