// A window as layers of glass, gas and perhaps a shade or blind.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "models/physics/solar/gas_gap.hpp"
#include "models/physics/solar/glazing_optics.hpp"
#include "models/physics/solar/shading_device.hpp"

namespace heatfront::physics {

struct WindowDesign {
  struct Pane {
    std::vector<PaneByAngle> bands;  ///< One for all sunlight, or one for each of `solar_spectrum()`.
    double resistance_m2k_w = 0;
    double front_emissivity = 0.84;
    double back_emissivity = 0.84;
  };
  struct Gap {
    std::vector<FillGas> gases;
    double thickness_m = 0;
  };
  struct Blind {
    SlatGeometry slats;
    PaneOptics beam;  ///< Of one slat.
    bool is_horizontal = true;
    /// If set, the beam meets slats that have turned to block it. Diffuse light and heat meet `slats`.
    std::optional<SlatTravel> blocks_beam = {};
  };
  /// A shade, or a blind; the optics are then those of one slat.
  struct Device {
    std::size_t panes_in_front = 0;  ///< Between panes, it hangs in the middle of their gap.
    PaneOptics solar;
    PaneOptics infrared;
    double resistance_m2k_w = 0;
    double distance_to_glass_m = 0.05;
    VentOpenings openings;
    std::optional<Blind> blind;
  };

  std::vector<Pane> panes;  ///< From outside to inside.
  std::vector<Gap> gaps;    ///< One fewer.
  std::optional<Device> device;
  double tilt_deg = 90;
  double height_m = 1;
  double width_m = 1;
  double edge_factor = 1;        ///< On the conductance of the gaps.
  double convection_factor = 1;  ///< On both films.
  bool is_diffusing = false;
  Quadrature quadrature = Quadrature::kTrapezoids;
};

}  // namespace heatfront::physics
