#include "models/physics/air.hpp"

#include <cmath>

namespace heatfront::physics {

double saturation_pressure_pa(double temperature_c) {
  const double t = temperature_c + kZeroCelsiusK;
  if (temperature_c < 0) {
    return std::exp(-5674.5359 / t + 6.3925247 +
                    t * (-9.677843e-3 + t * (6.2215701e-7 + t * (2.0747825e-9 - t * 9.484024e-13))) +
                    4.1635019 * std::log(t));
  }
  return std::exp(-5800.2206 / t + 1.3914993 + t * (-0.048640239 + t * (4.1764768e-5 - t * 1.4452093e-8)) +
                  6.5459673 * std::log(t));
}

double wet_bulb_c(double dry_bulb_c, double humidity, double pressure_pa) {
  const auto humidity_at = [&](double wet_c) {
    const double saturated = humidity_ratio(saturation_pressure_pa(wet_c), pressure_pa);
    const double sensible = 1.006 * (dry_bulb_c - wet_c);
    if (wet_c < 0)
      return ((2830 - 0.24 * wet_c) * saturated - sensible) / (2830 + 1.86 * dry_bulb_c - 2.1 * wet_c);
    return ((2501 - 2.326 * wet_c) * saturated - sensible) / (2501 + 1.86 * dry_bulb_c - 4.186 * wet_c);
  };
  double low_c = dry_bulb_c - 40;
  double high_c = dry_bulb_c;
  while (high_c - low_c > 0.01) {
    const double middle_c = (low_c + high_c) / 2;
    (humidity_at(middle_c) > humidity ? high_c : low_c) = middle_c;
  }
  return (low_c + high_c) / 2;
}

double standard_pressure_pa(double elevation_m) {
  return 101325 * std::pow(1 - 2.25577e-5 * elevation_m, 5.2559);
}

}  // namespace heatfront::physics
