// What surfaces are made of: opaque layers, glazing, shading devices and frames.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "models/input/common.hpp"

namespace heatfront::input {

enum class Roughness : std::uint8_t { kVeryRough, kRough, kMediumRough, kMediumSmooth, kSmooth, kVerySmooth };

/// A pure resistance has only its name and `resistance_m2k_w`; all else is 0.
struct Layer {
  std::string name;
  double resistance_m2k_w = 0;  ///< Always set.
  double thickness_m = 0;
  double conductivity_w_mk = 0;
  double density_kg_m3 = 0;
  double specific_heat_j_kgk = 0;

  [[nodiscard]] bool is_massless() const { return density_kg_m3 == 0; }
};

/// One of the two faces of a construction.
struct Finish {
  Roughness roughness = Roughness::kMediumRough;
  double thermal_absorptance = 0.9;
  double solar_absorptance = 0.7;
  double visible_absorptance = 0.7;
};

/// At normal incidence. The front faces outdoors.
struct Optics {
  double transmittance = 0;
  double front_reflectance = 0;
  double back_reflectance = 0;
};

struct SpectralPoint {
  double wavelength_um = 0;
  Optics optics;
};

struct Pane {
  std::string name;
  double thickness_m = 0;
  double conductivity_w_mk = 0.9;
  Optics solar;                         ///< Of clean glass. All 0 when `spectrum` is given.
  Optics visible;                       ///< Likewise.
  std::vector<SpectralPoint> spectrum;  ///< By rising wavelength; usually empty.
  double infrared_transmittance = 0;
  double front_emissivity = 0.84;
  double back_emissivity = 0.84;
  double dirt_factor = 1;  ///< Not yet applied. It is 1 for all but the outer pane.
  bool is_diffusing = false;
};

/// Each property is c[0] + c[1] T + c[2] T^2, with T in kelvin.
struct Gas {
  double fraction = 1;  ///< By volume.
  std::array<double, 3> conductivity_w_mk{};
  std::array<double, 3> viscosity_pa_s{};
  std::array<double, 3> specific_heat_j_kgk{};
  double molar_mass_g_mol = 0;
};

struct Gap {
  double thickness_m = 0;
  std::vector<Gas> gases;
};

struct SimpleGlazing {
  double u_factor_w_m2k = 0;  ///< With films.
  double solar_heat_gain_coefficient = 0;
  std::optional<double> visible_transmittance;
};

/// The slats of a blind. Their front is the upper side of a horizontal slat.
struct Slats {
  bool are_horizontal = true;
  double width_m = 0;
  double separation_m = 0;
  double angle_deg = 45;  ///< Between the glazing's outward normal and the slat's; 90 is open.
  double min_angle_deg = 0;
  double max_angle_deg = 180;
  Optics beam_solar;
  Optics beam_visible;
};

/// A shade, or a blind when it has `slats`; the material's values are then those of one slat.
struct ShadingDevice {
  enum class Position : std::uint8_t { kInterior, kExterior, kBetweenGlass };

  std::string name;
  Position position = Position::kInterior;
  int gap = 0;   ///< Between glass: the gap in whose middle it hangs. That gap has both halves' thickness.
  Optics solar;  ///< Diffuse.
  Optics visible;
  double infrared_transmittance = 0;
  double front_emissivity = 0.9;
  double back_emissivity = 0.9;
  double thickness_m = 0;
  double conductivity_w_mk = 0;
  double distance_to_glass_m = 0.05;
  double top_opening = 0;  ///< Open area for air flow, as a share of the gap's section.
  double bottom_opening = 0;
  double left_opening = 0;
  double right_opening = 0;
  double air_permeability = 0;
  std::optional<Slats> slats;
};

/// Either `simple`, or panes from outside to inside with one gap fewer.
struct Glazing {
  std::optional<SimpleGlazing> simple;
  std::vector<Pane> panes;
  std::vector<Gap> gaps;
  std::optional<ShadingDevice> device;
};

struct Construction {
  enum class Kind : std::uint8_t {
    kOpaque,
    kGlazing,
    kInfraredTransparent,  ///< One thin resistance with black faces.
    kAirBoundary,          ///< No layers. Its surfaces are in no zone's or enclosure's list.
  };

  std::string name;
  Line line = 0;
  Kind kind = Kind::kOpaque;
  std::vector<Layer> layers;  ///< Outside to inside; empty for glazing.
  Finish outside;             ///< For glazing, only roughness and the bare glass's emissivity count.
  Finish inside;
  Glazing glazing;
};

/// The frame around a window, or the bars across it.
struct FrameMember {
  double width_m = 0;  ///< 0 when there is none.
  double outside_projection_m = 0;
  double inside_projection_m = 0;
  double conductance_w_m2k = 0;       ///< Face to face, without films.
  double edge_conductance_ratio = 1;  ///< Of the glass beside it to the centre of the glass.
  double solar_absorptance = 0;
  double visible_absorptance = 0;
  double emissivity = 0.9;
};

struct FrameAndDivider {
  std::string name;
  Line line = 0;
  FrameMember frame;
  FrameMember divider;
  bool divider_is_suspended = false;  ///< Between the panes, not through them.
  int horizontal_dividers = 0;
  int vertical_dividers = 0;
  double outside_reveal_absorptance = 0;
  double inside_sill_depth_m = 0;
  double inside_sill_absorptance = 0;
  double inside_reveal_depth_m = 0;
  double inside_reveal_absorptance = 0;
};

/// When a window has its shaded construction: while `schedule` is above 0 and every threshold that is
/// set is exceeded, or while a night rule holds. Day means that the sun is up.
struct ShadingControl {
  /// What decides at night.
  enum class Night : std::uint8_t {
    kAsByDay,
    kOff,
    kOn,
    kOnIfOutdoorAirBelow,  ///< `night_setpoint_c`
    kOnIfZoneAirBelow,     ///< `night_setpoint_c`
    kOnIfHeating,          ///< `night_heating_above_w`
  };
  enum class SlatControl : std::uint8_t { kFixed, kScheduled, kBlockBeam };

  std::string name;
  Line line = 0;
  Index schedule = kNone;  ///< Always set.
  bool off_by_day = false;
  std::optional<double> solar_on_window_above_w_m2;   ///< Beam and diffuse; never exceeded at night.
  std::optional<double> horizontal_solar_above_w_m2;  ///< Likewise.
  std::optional<double> outdoor_air_above_c;
  std::optional<double> zone_air_above_c;
  std::optional<double> zone_cooling_above_w;
  Night night = Night::kAsByDay;
  double night_setpoint_c = 0;
  SlatControl slat_control = SlatControl::kFixed;
  Index slat_angle_schedule = kNone;  ///< In degrees.
  double night_heating_above_w = 0;
  /// Set if it shares a window. That obeys the first of its controls for which this is above 0, or else its
  /// first.
  Index selecting_schedule = kNone;
};

}  // namespace heatfront::input
