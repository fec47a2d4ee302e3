// A surface as view factors see it, for diffuse light and for long-wave radiation alike.
#pragma once

#include "models/input/surface.hpp"
#include "models/physics/longwave.hpp"

namespace heatfront::building {

inline physics::EnclosureFace enclosure_face(const input::Surface& surface, double area_m2,
                                             double emissivity) {
  using Kind = physics::EnclosureFace::Kind;
  Kind kind = Kind::kPlain;
  if (surface.surface_class == input::SurfaceClass::kFloor) kind = Kind::kFloor;
  if (surface.surface_class == input::SurfaceClass::kInternalMass) kind = Kind::kInternalMass;
  return {area_m2, emissivity, surface.azimuth_deg, surface.tilt_deg, kind};
}

}  // namespace heatfront::building
