// Where the beam that enters through the windows of one wall lands in the room.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "models/physics/solar/projection.hpp"

namespace heatfront::physics {

/// A surface of a room in convex pieces, with the doors and windows that lie in it.
struct RoomSurface {
  std::int32_t id = 0;
  Point normal{};  ///< Out of the room.
  std::vector<Polygon> pieces;
  std::vector<RoomSurface> openings;
};

struct SunPatch {
  std::int32_t surface;  ///< Its id.
  float area_m2;         ///< Of the window, where the beam passed it.
};

class SunPatches {
 public:
  /// `frame` is the wall's, and `windows` bounds its windows.
  SunPatches(std::span<const RoomSurface> room, const PlaneFrame& frame, const PlaneBox& windows);

  /// Sets the sun, which must be in front of the wall.
  void cast(const Point& sun);

  /// Appends the patches of one window. In a room that is not convex, the nearest surface takes the light.
  void trace(const LitRegion& window, std::vector<SunPatch>& patches);

 private:
  /// One convex piece of a surface.
  struct Target {
    Silhouette silhouette;
    std::int32_t id;
    std::int32_t base_id;  ///< Equal to `id` but for an opening.
    Point normal;          ///< In the wall's frame, like `offset_m`.
    double offset_m;
  };
  struct Image {
    Convex polygon;
    PlaneBox box;
    const Target* target;
  };
  struct Hit {
    const Image* image;
    double area_m2;
    double depth_m;
  };

  void add_targets(const RoomSurface& surface, std::int32_t base_id, const PlaneBox& windows);
  void trace_nearest_first(const LitRegion& window, std::vector<SunPatch>& patches);
  void add_patches(const LitRegion& light, const Image& image, double area_m2,
                   std::vector<SunPatch>& patches) const;

  PlaneFrame frame_;
  std::vector<Target> targets_;
  PlanePoint slope_{};
  std::vector<Image> surfaces_;
  std::vector<Image> openings_;
  std::vector<Hit> hits_;
  LitRegion unclaimed_;
};

}  // namespace heatfront::physics
