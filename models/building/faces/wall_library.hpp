// The modes and step tables of a building's walls, computed once for each distinct one.
#pragma once

#include <map>
#include <mutex>
#include <span>

#include "models/building/faces/face_kernel.hpp"
#include "models/physics/modal_wall.hpp"

namespace heatfront::building {

/// Threads may use it at once.
class WallLibrary {
 public:
  enum class Use { kWhole, kFarFaceImposed, kHalf, kDelayedHalf };

  /// See models/physics/modal_wall.hpp for the tolerance.
  WallLibrary(double tolerance, const FaceKernel& kernel) : tolerance_(tolerance), kernel_(kernel) {}

  /// In whole seconds, and the same from both sides.
  double delay_s(const physics::Slab& slab);

  const physics::ModalWall& wall(const physics::Slab& slab, Use use);

  /// `walls` are at most `kLanes` results of `wall`.
  const WallBlock& block(std::span<const physics::ModalWall* const> walls);

 private:
  double tolerance_;
  const FaceKernel& kernel_;
  std::recursive_mutex mutex_;
  std::map<physics::Slab, double> delays_s_;
  std::map<std::pair<physics::Slab, Use>, physics::ModalWall> walls_;
  std::map<std::vector<const physics::ModalWall*>, WallBlock> blocks_;
};

}  // namespace heatfront::building
