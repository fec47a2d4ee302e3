// What all zones share during one run period: the building, the calendar, the weather and the sun.
#pragma once

#include <vector>

#include "models/building/faces/shared_tables.hpp"
#include "models/building/faces/wall_library.hpp"
#include "models/building/site_tables.hpp"
#include "models/building/solar/solar_model.hpp"
#include "models/input/building.hpp"

namespace heatfront::building {

/// Every tolerance of the method, from its one dial.
struct Tolerances {
  explicit Tolerances(double quantum_k);

  float step_k;     ///< How far air and faces may stray from a straight line between two events.
  float message_k;  ///< How far a wall's far side may stray from what its neighbour was told.
  float settle_k;   ///< How far its neighbours may move a zone of a front without it being solved again.
  double wall;      ///< The share of a drive by which a wall's modes may be off.
};

struct Scene {
  Scene(const input::Building& building, const input::Weather& weather, const input::RunPeriod& period,
        double quantum_k, const FaceKernel& kernel);
  Scene(const input::Building& building, SiteTables& site, const input::RunPeriod& period, double quantum_k,
        const FaceKernel& kernel);

  /// The wind speed at a height over that at the weather station.
  [[nodiscard]] double wind_ratio(double height_m) const;
  /// The air's temperature at a height minus that at the weather station.
  [[nodiscard]] double above_station_k(double height_m) const;

  [[nodiscard]] double air_capacity_j_k(const input::Zone& zone) const;
  /// The temperature beyond a face. The outdoor air and the wind are those at the face.
  [[nodiscard]] double other_side_c(const input::OtherSide& side, std::size_t day, double scheduled,
                                    double air_c, double outdoor_c, double wind_m_s) const;

  const input::Building& building;
  const std::vector<input::Day> days;
  const input::Timetable timetable;
  const std::shared_ptr<const Climate> shared_climate;
  const Climate& climate;
  const SolarModel solar;
  const input::Monthly fc_factor_ground_c;
  const double pressure_pa;
  /// Of dry air at 20 C and the site's standard pressure.
  const double standard_density_kg_m3;
  const Tolerances tolerances;
  const FaceKernel& kernel;
  mutable WallLibrary walls;
  mutable SharedTables tables;
};

}  // namespace heatfront::building
