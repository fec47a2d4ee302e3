// From a model's glazing to the layers that the physics takes.
#pragma once

#include <vector>

#include "models/input/building.hpp"
#include "models/physics/solar/window_design.hpp"

namespace heatfront::building {

/// The angle of a window's slats under its first control: the middle of their schedule's range, or else the
/// blind's own. 0 for a shade.
double slat_angle_deg(const input::Building& building, const input::Surface& window,
                      const input::ShadingDevice& device);

/// Size and tilt are left at their defaults.
physics::WindowDesign window_design(const input::Glazing& glazing, double slat_angle_deg);
physics::WindowDesign window_design(const input::Glazing& glazing, double slat_angle_deg,
                                    input::Quirks quirks);

/// The angles at which a control's blind is simulated, in whole degrees; one 0 for anything else.
std::vector<long> slat_angles_deg(const input::Building& building, const input::WindowShading& shading);

}  // namespace heatfront::building
