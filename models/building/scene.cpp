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
    : Scene(of_building, *std::make_unique<SiteTables>(weather), period, quantum_k, with_kernel) {}

Scene::Scene(const input::Building& of_building, SiteTables& site, const input::RunPeriod& period,
             double quantum_k, const FaceKernel& with_kernel)
    : building(of_building),
      days(input::simulated_days(building, period, site.weather())),
      timetable(building.schedules, days),
      shared_climate(site.climate(building, days, period.use_rain)),
      climate(*shared_climate),
      solar(building, site.weather(), days, site.sunlight(building, days, period.use_snow)),
      fc_factor_ground_c(input::fc_factor_ground_c(building.site, site.weather())),
      pressure_pa(physics::standard_pressure_pa(
          input::simulated_location(building.site, site.weather()).elevation_m)),
      standard_density_kg_m3(physics::air_density_kg_m3(20, 0, pressure_pa)),
      tolerances(quantum_k),
      kernel(with_kernel),
      walls(tolerances.wall, kernel) {}

double Scene::wind_ratio(double height_m) const {
  const input::Site& site = building.site;
  if (site.wind.exponent == 0) return 1;  // Without a profile, the station's wind blows everywhere.
  if (height_m <= 0) return 0;
  return std::pow(site.station_wind.boundary_layer_m / site.station_wind_height_m,
                  site.station_wind.exponent) *
         std::pow(height_m / site.wind.boundary_layer_m, site.wind.exponent);
}

double Scene::air_capacity_j_k(const input::Zone& zone) const {
  constexpr double kRoomC = 22;
  constexpr double kRoomHumidity = 0.006;
  return zone.volume_m3 * zone.capacitance_multiplier *
         physics::air_density_kg_m3(kRoomC, kRoomHumidity, pressure_pa) *
         physics::air_specific_heat_j_kgk(kRoomHumidity);
}

double Scene::other_side_c(const input::OtherSide& side, std::size_t day, double scheduled, double air_c,
                           double outdoor_c, double wind_m_s) const {
  const double beyond_c = side.schedule_factor * scheduled + side.zone_air_factor * air_c +
                          (side.outdoor_air_factor + side.wind_factor_s_m * wind_m_s) * outdoor_c +
                          side.ground_factor * building.site.ground_c[days[day].month - 1];
  return std::min(std::max(beyond_c, side.min_c), side.max_c);
}

double Scene::above_station_k(double height_m) const {
  const input::Site& site = building.site;
  return site.temperature_gradient_k_m * (site.station_temperature_height_m - std::max(height_m, 0.0));
}

}  // namespace heatfront::building
