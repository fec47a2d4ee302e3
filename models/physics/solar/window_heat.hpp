// A window reduced to two faces with one resistance between them.
#pragma once

#include <vector>

#include "models/physics/constants.hpp"
#include "models/physics/solar/glazing_resistance.hpp"
#include "models/physics/solar/window_design.hpp"

namespace heatfront::physics {

/// The room-side convection coefficient of an upright window a few kelvin from the air's temperature.
double nominal_room_convection_w_m2k(double height_m);

/// The radiative one of a black face at room temperature.
constexpr double kNominalBlackWM2K = 4 * kStefanBoltzmannWM2K4 * 293 * 293 * 293;

struct WindowHeat {
  struct Face {
    double emissivity = 0;
    double convection_factor = 1;
  };

  GlazingResistance resistance;
  Face outer;
  Face inner;
  /// A source within a chain of resistances acts on the chain's ends as two sources there would. These are
  /// the shares for the inner end.
  std::vector<double> pane_inner_shares;
  double device_inner_share = 0;
};

WindowHeat window_heat(const WindowDesign& design);

}  // namespace heatfront::physics
