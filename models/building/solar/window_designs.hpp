// From a model's glazing to the layers that the physics takes.
#pragma once

#include "models/input/building.hpp"
#include "models/physics/solar/window_design.hpp"

namespace heatfront::building {

/// The one angle at which a window's blind is simulated; 0 for a shade.
double slat_angle_deg(const input::Building& building, const input::Surface& window,
                      const input::ShadingDevice& device);

/// Size and tilt are left at their defaults.
physics::WindowDesign window_design(const input::Glazing& glazing, double slat_angle_deg);

}  // namespace heatfront::building
