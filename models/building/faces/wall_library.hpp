// The modes and step tables of a building's walls, and its zones' faces, kept once for each distinct one.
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

  /// Rooms that repeat then take the cache for one. They must agree in every bit.
  const Faces& share(Faces faces);

 private:
  double tolerance_;
  const FaceKernel& kernel_;
  std::recursive_mutex mutex_;
  std::map<physics::Slab, double> delays_s_;
  std::map<std::pair<physics::Slab, Use>, physics::ModalWall> walls_;
  std::map<std::vector<const physics::ModalWall*>, WallBlock> blocks_;
  std::multimap<std::size_t, Faces> faces_by_hash_;
};

}  // namespace heatfront::building
