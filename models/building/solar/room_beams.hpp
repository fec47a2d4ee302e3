// Internal. Where the beam of each window lands in an enclosure: by clipping in a room of few surfaces, and
// else by rays.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "models/building/solar/sunlit_family.hpp"
#include "models/physics/solar/sun_patches.hpp"

namespace heatfront::building {

/// Each base surface that has a shape, followed by its doors and windows.
using Families = std::map<input::Index, std::vector<input::Index>>;

class RoomBeams {
 public:
  RoomBeams(const input::Building& building, const Families& families, const ExposedExtent& extent);

  /// The room in convex pieces. Empty if clipping would cost too much.
  [[nodiscard]] std::span<const physics::RoomSurface> pieces() const { return pieces_; }

  /// Appends the patches of a window, which is that member of a family on which `sun` has just been cast.
  void trace_rays(SunlitFamily& family, std::size_t member, input::Index window, const physics::Point& sun,
                  std::vector<physics::SunPatch>& patches);

 private:
  void make_scene();

  const input::Building& building_;
  const Families& families_;
  std::vector<physics::RoomSurface> pieces_;
  double rays_per_m2_ = 0;

  std::optional<physics::RayScene> scene_;  ///< Made for the first ray.
  std::vector<input::Index> surfaces_;      ///< Of its polygons.
  std::vector<std::pair<input::Index, double>> hits_;
};

}  // namespace heatfront::building
