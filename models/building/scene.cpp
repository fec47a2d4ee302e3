#include "models/building/scene.hpp"

#include <algorithm>
#include <cmath>

#include "models/physics/air.hpp"

namespace heatfront::building {

Tolerances::Tolerances(double quantum_k)
    : step_k(static_cast<float>(quantum_k)),
      message_k(static_cast<float>(quantum_k / 5)),
      settle_k(static_cast<float>(quantum_k / 5)),
      wall(std::clamp(quantum_k / 20, 1e-4, 1e-2)) {}

Scene::Scene(const input::Building& of_building, const input::Weather& weather,
             const input::RunPeriod& period, double quantum_k, const FaceKernel& with_kernel)
    : building(of_building),
      days(input::simulated_days(building, period, weather)),
      timetable(building.schedules, days),
      climate(weather, days, period.use_rain,
              building.site.rain_schedule == input::kNone ? nullptr
                                                          : &building.schedules[building.site.rain_schedule]),
      solar(building, weather, days, period.use_snow),
      fc_factor_ground_c(input::fc_factor_ground_c(building.site, weather)),
      pressure_pa(physics::standard_pressure_pa(weather.location.elevation_m)),
      standard_density_kg_m3(physics::air_density_kg_m3(20, 0, pressure_pa)),
      tolerances(quantum_k),
      kernel(with_kernel),
      walls(tolerances.wall, kernel) {}

double Scene::wind_ratio(double height_m) const {
  if (height_m <= 0) return 0;
  const input::Site& site = building.site;
  return std::pow(site.station_wind.boundary_layer_m / site.station_wind_height_m,
                  site.station_wind.exponent) *
         std::pow(height_m / site.wind.boundary_layer_m, site.wind.exponent);
}

double Scene::above_station_k(double height_m) const {
  const input::Site& site = building.site;
  return site.temperature_gradient_k_m * (site.station_temperature_height_m - std::max(height_m, 0.0));
}

}  // namespace heatfront::building
