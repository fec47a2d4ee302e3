// The optics and heat transfer of a building's windows, worked out once for all that are equal.
#pragma once

#include <map>
#include <tuple>
#include <vector>

#include "models/building/solar/zone_solar.hpp"
#include "models/physics/solar/convex.hpp"
#include "models/physics/solar/window_optics.hpp"

namespace heatfront::building {

struct WindowType {
  explicit WindowType(const physics::WindowDesign& design)
      : heat(physics::window_heat(design)), optics(design, heat) {}

  physics::WindowHeat heat;
  physics::WindowOptics optics;
};

/// A window's frame, or its dividers.
struct Trim {
  WindowPart part;          ///< Without its face.
  double absorbing_m2 = 0;  ///< Of the room's diffuse light.
  double solar_absorptance = 0;
  double outside_sides_m2 = 0;  ///< Of its projection.
  double inside_sides_m2 = 0;
};

/// One way in which a window is shaded.
struct ShadeSetting {
  input::WindowShading shading;
  long slat_deg = 0;
  const WindowType* type = nullptr;
};

struct Window {
  const WindowType* bare = nullptr;    ///< Null for a surface that is no window.
  const WindowType* shaded = nullptr;  ///< That of the first setting.
  std::vector<Trim> trims;
  std::vector<ShadeSetting> settings = {};  ///< Control by control, each by rising slat angle.
};

/// Whether the outside reveal of any window has an absorptance.
bool has_absorbing_reveal(const input::Building& building);

class Windows {
 public:
  explicit Windows(const input::Building& building);

  [[nodiscard]] const Window& of(input::Index surface) const { return windows_[surface]; }

  /// As in EnergyPlus, all reveals reflect once the model gives any of them an absorptance.
  [[nodiscard]] bool reveals_reflect() const { return reveals_reflect_; }

 private:
  /// The construction and the bare one, then tilt, height, width, edge factor and slat angle in whole steps,
  /// and whether the slats block the beam.
  using Key = std::tuple<input::Index, input::Index, long, long, long, long, long, bool>;

  const WindowType* type(const input::Building& building, const input::Surface& window,
                         input::Index construction, long slat_deg = 0, bool blocks_beam = false);
  void add_settings(const input::Building& building, input::Index index, const input::WindowShading& shading);
  const physics::GlazingResistance* constant_resistance(double conductance_w_m2k);
  void add_trims(const input::FrameAndDivider& frame, const input::Surface& surface, input::Index index,
                 input::Quirks quirks);

  std::map<Key, WindowType> types_;
  std::map<std::pair<input::Index, input::Index>, std::vector<long>>
      slat_angles_;  ///< By control and construction.
  std::map<double, physics::GlazingResistance> constant_resistances_;
  std::vector<Window> windows_;
  bool reveals_reflect_;
};

/// The shares of a window's glass that its frame and dividers leave in the sun.
struct PastTrim {
  double onto_glass = 1;
  double into_room = 1;
};

PastTrim past_trim(const input::FrameAndDivider& frame, const input::Surface& window,
                   const physics::PlanePoint& slope);

}  // namespace heatfront::building
