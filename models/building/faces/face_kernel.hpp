// The vector code that takes a zone's faces through a step, for each instruction set.
#pragma once

#include <string_view>
#include <vector>

#include "models/building/faces/faces.hpp"

namespace heatfront::building {

/// A step is `prepare`, then `couple` and `resolve` once or more, then `commit` and `retell`. Only the last
/// two change state. Every instruction set gives the same bits.
struct FaceKernel {
  std::string_view instruction_set;
  bool has_avx2;  ///< Then the rest of a step may use it too.

  /// Fills `step`, whose modes must be at least as many as the walls'.
  void (*respond)(const WallBlock& walls, float seconds, WallStep& step);
  /// Linearizes the faces and eliminates them, up to what other zones add.
  void (*prepare)(const Faces& faces, const FaceState& state, const FaceStep& step, FaceWork& work);
  /// Adds what the half walls have heard, and completes `FaceWork::coupling`.
  void (*couple)(const Faces& faces, const FaceState& state, const FaceStep& step, FaceWork& work);
  /// Finds every face's temperature and drive from those of the air and the radiant node.
  void (*resolve)(const Faces& faces, OverStep<float> air_c, OverStep<float> radiant_c, FaceWork& work);
  /// Advances the modes.
  FaceTotals (*commit)(const Faces& faces, const FaceStep& step, FaceWork& work, FaceState& state);
  /// Replaces the lines of cut walls that would be off by more than the tolerance within `horizon_s`.
  void (*retell)(const Faces& faces, float horizon_s, float tolerance_k, FaceWork& work, FaceState& state);
};

/// The kernels that this processor can run, fastest first.
const std::vector<FaceKernel>& face_kernels();

/// The one of that name, or the fastest for an empty name. Throws std::invalid_argument if there is none.
const FaceKernel& face_kernel(std::string_view instruction_set);

}  // namespace heatfront::building
