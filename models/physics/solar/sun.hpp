// Where the sun stands, and how the sky's diffuse light is spread.
#pragma once

#include "models/physics/solar/point.hpp"

namespace heatfront::physics {

/// The sun counts as up while the sine of its altitude is above this.
constexpr double kSunIsUp = 1e-5;

/// The circumsolar light is not spread over a lower sun than this sine of 5 degrees.
constexpr double kLowestCircumsolarSine = 0.0871557;

/// What the date contributes to the sun's position.
struct SolarDate {
  double sin_declination = 0;
  double equation_of_time_h = 0;
};

SolarDate solar_date(int day_of_year);

/// The sun's way across the sky on one date.
class SunPath {
 public:
  SunPath(const SolarDate& date, double latitude_deg, double longitude_deg, double time_zone_h);

  /// An hour of standard time as a turn of the earth, which serves for every date.
  struct Hour {
    explicit Hour(double standard_time_h);
    double cosine;
    double sine;
  };

  /// The unit vector towards the sun.
  [[nodiscard]] Point direction(const Hour& hour) const;

 private:
  Hour noon_;
  double sin_declination_;
  double cos_declination_;
  double sin_latitude_;
  double cos_latitude_;
};

/// The three parts of the sky of Perez et al. (1990), in W/m2.
struct SkyLight {
  double circumsolar = 0;  ///< Normal to the sun.
  double dome = 0;         ///< On a horizontal surface.
  double horizon = 0;      ///< On a vertical surface.
};

SkyLight perez_sky(double beam_normal_w_m2, double diffuse_horizontal_w_m2, double cos_zenith,
                   double elevation_m);

}  // namespace heatfront::physics
