// Reads what concerns the whole model: the site and the sun's treatment.
#include "models/input/objects/reading.hpp"
#include "models/input/objects/schedule_algebra.hpp"
#include "models/input/weather.hpp"

namespace heatfront::input {
namespace {

void read_building_object(const Object& o, Building& building) {
  using enum SolarDistribution;
  building.name = o.name();
  building.site.wind = o["terrain"].choice<WindProfile>({{"Suburbs", {0.22, 370}},
                                                         {"Country", {0.14, 270}},
                                                         {"City", {0.33, 460}},
                                                         {"Ocean", {0.10, 210}},
                                                         {"Urban", {0.22, 370}}});
  const Field distribution = o["solar_distribution"];
  building.solar.distribution = distribution.choice<SolarDistribution>(
      {{"FullExterior", kFullExterior},
       {"MinimalShadowing", kMinimalShadowing},
       {"FullInteriorAndExterior", kFullInteriorAndExterior},
       {"FullExteriorWithReflections", kFullExterior},
       {"FullInteriorAndExteriorWithReflections", kFullInteriorAndExterior}});
  if (contains_word(distribution.text(), "WithReflections")) {
    o.warn(
        "Sunlight that shading and other buildings reflect is not simulated, nor the shadows on the ground");
  }
  WarmUp& warm_up = building.warm_up;
  warm_up.load_tolerance =
      o["loads_convergence_tolerance_value"].number_or(warm_up.load_tolerance, kPositive);
  warm_up.temperature_tolerance_k =
      o["temperature_convergence_tolerance_value"].number_or(warm_up.temperature_tolerance_k, kPositive);
  warm_up.min_days = o["minimum_number_of_warmup_days"].integer_or(warm_up.min_days, 1, 10'000);
  warm_up.max_days =
      std::max(warm_up.min_days, o["maximum_number_of_warmup_days"].integer_or(warm_up.max_days, 1, 10'000));
}

void read_shadow_calculation(const Object& o, SolarSettings& solar) {
  const bool every_step =
      o["shading_calculation_update_frequency_method"].choice<bool>({{"Periodic", false},
                                                                     {"Timestep", true},
                                                                     {"AverageOverDaysInFrequency", false},
                                                                     {"TimestepFrequency", true}});
  const int days = o["shading_calculation_update_frequency"].integer_or(solar.shadow_update_days, 0, 100'000);
  solar.shadow_update_days = every_step ? 1 : (days == 0 ? solar.shadow_update_days : days);
  if (solar.shadow_update_days > 31) o.warn("Shadows that are updated less than once a month are inaccurate");
  solar.detailed_sky_diffuse = o["sky_diffuse_modeling_algorithm"].is("DetailedSkyDiffuseModeling");
  const Field method = o["shading_calculation_method"];
  if (method.is("Scheduled") || method.is("Imported") ||
      o["disable_self_shading_within_shading_zone_groups"].is("Yes") ||
      o["disable_self_shading_from_shading_zone_groups_to_other_zones"].is("Yes")) {
    o.warn(
        "Shadows are computed from all of the geometry; given sunlit fractions and shading zone groups are "
        "not used");
  }
}

Monthly read_months(const Field& january, double blank, Range range) {
  Monthly values{};
  for (std::size_t month = 0; month < values.size(); ++month)
    values[month] = january.next(month).number_or(blank, range);
  return values;
}

void read_ground(const Document& document, Site& site) {
  if (const auto o = document.single("Site:GroundTemperature:BuildingSurface")) {
    site.ground_c = read_months((*o)["january_ground_temperature"], 18, kTemperatureC);
  }
  if (const auto o = document.single("Site:GroundTemperature:FCfactorMethod")) {
    site.fc_factor_ground_c = read_months((*o)["january_ground_temperature"], 13, kTemperatureC);
  }
  if (const auto o = document.single("Site:GroundReflectance")) {
    site.ground_reflectance = read_months((*o)["january_ground_reflectance"], 0.2, kFraction);
  }
  if (const auto o = document.single("Site:GroundReflectance:SnowModifier")) {
    site.snow_reflectance_factor = (*o)["ground_reflected_solar_modifier"].number_or(1, kNotNegative);
  }
}

WindProfile read_wind_profile(const Object& o, WindProfile blank) {
  return {o["wind_speed_profile_exponent"].number_or(blank.exponent, {0, 10}),
          o["wind_speed_profile_boundary_layer_thickness"].number_or(blank.boundary_layer_m, kPositive)};
}

void read_atmosphere(const Document& document, Site& site) {
  if (const auto o = document.single("Site:Location")) {
    site.location = {(*o)["latitude"].number_or(0, {-90, 90}), (*o)["longitude"].number_or(0, {-180, 180}),
                     (*o)["time_zone"].number_or(0, {-12, 14}),
                     (*o)["elevation"].number_or(0, {-1000, 9000})};
    site.keeps_location = (*o)["keep_site_location_information"].yes_or(false);
  }
  if (const auto o = document.single("Site:WeatherStation")) {
    site.station_wind = read_wind_profile(*o, site.station_wind);
    site.station_wind_height_m = (*o)["wind_sensor_height_above_ground"].number_or(10, kPositive);
    site.station_temperature_height_m =
        (*o)["air_temperature_sensor_height_above_ground"].number_or(1.5, kNotNegative);
  }
  if (const auto o = document.single("Site:HeightVariation")) {
    site.wind = read_wind_profile(*o, Site().wind);
    site.temperature_gradient_k_m = (*o)["air_temperature_gradient_coefficient"].number_or(0.0065, kFraction);
  }
}

/// The schedule is in metres an hour, and is scaled from the design year's rain to the average year's.
void read_precipitation(const Object& o, Reading& reading) {
  const double design_m = o["design_level_for_total_annual_precipitation"].number_or(0, kNotNegative);
  const double scale =
      design_m > 0 ? o["average_total_annual_precipitation"].number_or(design_m, kNotNegative) / design_m : 1;
  reading.building.site.rain_schedule = reading.schedules.add(
      transform(reading.schedules.values(o["precipitation_rates_schedule_name"]),
                [&](double rate_m_h) { return rate_m_h * scale * 1000 >= kRainThresholdMm ? 1.0 : 0.0; }));
}

/// The nearest number of steps that divides the hour, as EnergyPlus chooses it.
int read_steps_per_hour(const Object& o) {
  const int asked = std::min(o["number_of_timesteps_per_hour"].integer_or(6, 1, 3600), 60);
  for (int off = 0;; ++off) {
    if (60 % (asked - off) == 0) return asked - off;
    if (60 % (asked + off) == 0) return asked + off;
  }
}

}  // namespace

void read_settings(Reading& reading) {
  const Document& document = reading.document;
  Building& building = reading.building;
  const std::optional<Object> version = document.single("Version");
  building.version = version ? version->name() : "";
  if (const auto o = document.single("Building")) read_building_object(*o, building);
  if (const auto o = document.single("Timestep")) building.steps_per_hour = read_steps_per_hour(*o);
  if (const auto o = document.single("ShadowCalculation")) read_shadow_calculation(*o, building.solar);
  if (const auto o = document.single("Site:Precipitation")) read_precipitation(*o, reading);
  if (const auto o = document.single("HeatBalanceAlgorithm"); o && contains_word(o->name(), "Moisture")) {
    o->warn("Moisture in walls is not simulated; they conduct as if dry");
  }
  read_ground(document, building.site);
  read_atmosphere(document, building.site);
}

}  // namespace heatfront::input
