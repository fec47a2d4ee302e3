// All short-wave radiation and glazing of one building over one run period.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "models/building/solar/sunlight.hpp"
#include "models/building/solar/zone_solar.hpp"

namespace heatfront::building {

struct SurfaceSunlight;

/// The building, the weather and the days must outlive it.
class SolarModel {
 public:
  SolarModel(const input::Building& building, const input::Weather& weather, std::span<const input::Day> days,
             bool use_snow = true);
  /// With the `sunlight` of the same arguments.
  SolarModel(const input::Building& building, const input::Weather& weather, std::span<const input::Day> days,
             std::shared_ptr<const Sunlight> light);
  ~SolarModel();
  SolarModel(const SolarModel&) = delete;
  SolarModel& operator=(const SolarModel&) = delete;

  [[nodiscard]] SolarNodes nodes() const;

  /// Does the work for one zone; threads may call it at once.
  [[nodiscard]] ZoneSolar zone(input::Index zone) const;

  /// Of the zone's surfaces that are exposed to the sun. It works out their shadows again.
  [[nodiscard]] std::vector<SurfaceSunlight> surface_sunlight(input::Index zone) const;

 private:
  struct Shared;
  std::unique_ptr<Shared> shared_;
};

/// What is approximated or left out, with the names of the objects.
std::vector<std::string> solar_warnings(const input::Building& building);

}  // namespace heatfront::building
