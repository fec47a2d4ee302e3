// What a whole window, with its shade or blind, does with sunlight.
#pragma once

#include <vector>

#include "models/physics/solar/glazing_optics.hpp"
#include "models/physics/solar/point.hpp"
#include "models/physics/solar/window_heat.hpp"

namespace heatfront::physics {

class WindowOptics {
 public:
  WindowOptics(const WindowDesign& design, const WindowHeat& heat);

  struct Beam {
    LightShares all;
    double direct = 0;  ///< The part of `all.transmitted` that is still a beam.
  };

  /// `sun` is in the window's frame: x to the right, y up, z outwards.
  [[nodiscard]] Beam beam(const Point& sun) const;
  [[nodiscard]] const LightShares& from_sky() const { return from_sky_; }
  [[nodiscard]] const LightShares& from_ground() const { return from_ground_; }
  [[nodiscard]] const LightShares& from_room() const { return from_room_; }
  [[nodiscard]] LightShares beam_from_room(double cosine) const;

 private:
  [[nodiscard]] Scattering scattering(double profile_rad) const;
  [[nodiscard]] Scattering mean_scattering(double from_deg, double to_deg) const;

  /// Light meets the `near` panes, then the device, then, as far as it is still direct, the `far` panes.
  [[nodiscard]] LightShares through_device(Incidence side, const LightShares& near, const Scattering& device,
                                           const LightShares& far) const;

  GlazingOptics front_;  ///< The panes in front of the device, or all.
  GlazingOptics back_;
  bool has_device_ = false;
  bool is_diffusing_ = false;
  bool slats_are_horizontal_ = true;
  PaneOptics device_;  ///< For diffuse light.
  double device_inner_share_ = 0;
  std::vector<Scattering> blind_by_profile_;
  LightShares from_sky_;
  LightShares from_ground_;
  LightShares from_room_;
};

}  // namespace heatfront::physics
