// The surfaces that pass heat, and the polygons that only cast shadows.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "models/input/common.hpp"

namespace heatfront::input {

/// Ceilings are roofs, and glass doors are windows.
enum class SurfaceClass : std::uint8_t { kWall, kRoof, kFloor, kDoor, kWindow, kInternalMass };

enum class Boundary : std::uint8_t {
  kOutdoors,
  kGround,          ///< The outer face is at `Site::ground_c`.
  kFcFactorGround,  ///< The outer face is at `fc_factor_ground_c(site, weather)`.
  kAdiabatic,       ///< The outer face is at the inner face's temperature. Internal mass is so too.
  kOtherSide,       ///< `Surface::other_side`
  kPartner,         ///< `Surface::partner`
};

struct Convection {
  enum class Model : std::uint8_t {
    kSimple,  ///< Outside, this is SimpleCombined: its coefficient includes long-wave radiation.
    kTarp,
    kDoe2,    ///< Outside only.
    kMowitt,  ///< Outside only.
    kGiven,   ///< `schedule`, in W/m2K. It is a constant schedule for a fixed value.
  };

  Model model = Model::kTarp;
  Index schedule = kNone;
};

/// One of a window's shading controls, and what the window is while that control shades it.
struct WindowShading {
  Index control = kNone;
  Index construction = kNone;
};

struct Surface {
  std::string name;
  Line line = 0;
  SurfaceClass surface_class = SurfaceClass::kWall;
  Index zone = kNone;
  Index enclosure = kNone;
  Index construction = kNone;
  Index base = kNone;  ///< The surface in which a door or window lies.

  /// Counter-clockwise from outside, from the upper left corner. Internal mass has none.
  std::vector<Point> vertices;
  Point normal{};          ///< Outward, of length 1. Internal mass counts as vertical.
  Point centroid{};        ///< Of internal mass: its zone's.
  double tilt_deg = 90;    ///< 0 faces up.
  double azimuth_deg = 0;  ///< Clockwise from north.
  double width_m = 0;
  double height_m = 0;  ///< Along the slope.

  double gross_area_m2 = 0;  ///< Of the polygon, once.
  /// The area that passes heat: times `multiplier`, without doors, windows, frames and dividers.
  double area_m2 = 0;
  double multiplier = 1;  ///< Of a door or window. The zone's multiplier is in no area.

  Boundary boundary = Boundary::kOutdoors;
  Index partner = kNone;  ///< The same wall seen from the other zone; its partner is this surface.
  Index other_side = kNone;
  bool sun_exposed = false;
  bool wind_exposed = false;
  double ground_view_factor = 0;
  double sky_view_factor = 0;
  Convection inside_convection;
  Convection outside_convection;

  // Of windows only.
  Index frame = kNone;         ///< In `Building::frames`.
  double frame_area_m2 = 0;    ///< Projected, times `multiplier`. The frame lies around the polygon.
  double divider_area_m2 = 0;  ///< Projected, times `multiplier`. Dividers lie inside the polygon.
  double reveal_depth_m = 0;   ///< How far the polygon lies behind its base.
  Index shading_control = kNone;
  Index shaded_construction = kNone;               ///< Set with `shading_control`.
  std::vector<WindowShading> later_shadings = {};  ///< Of its controls after the first, in the file's order.
};

/// A temperature beyond a surface: the sum of each factor times its quantity, held within the limits.
struct OtherSide {
  std::string name;
  Line line = 0;
  double film_coefficient_w_m2k = 0;   ///< 0: the temperature is that of the outer face itself.
  Index temperature_schedule = kNone;  ///< Always set, in degrees Celsius.
  double schedule_factor = 1;
  double outdoor_air_factor = 0;
  double ground_factor = 0;    ///< Times `Site::ground_c`.
  double wind_factor_s_m = 0;  ///< Times outdoor air temperature and, if the surface is exposed, wind speed.
  double zone_air_factor = 0;
  double min_c = -kUnlimited;
  double max_c = kUnlimited;
};

/// It casts shadows from both of its sides, and is listed once.
struct ShadingPolygon {
  std::string name;
  Line line = 0;
  std::vector<Point> vertices;
  Point normal{};
  Index base = kNone;                    ///< The surface that carries it, if any.
  Index transmittance_schedule = kNone;  ///< kNone: opaque.
};

}  // namespace heatfront::input
