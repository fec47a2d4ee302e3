// Which location is simulated, and whether it fits the weather.
#include <fmt/core.h>

#include <cmath>

#include "models/input/building.hpp"
#include "models/input/weather.hpp"
#include "models/input/weather_header.hpp"

namespace heatfront::input {
namespace {

std::string location_text(const Location& at) {
  return fmt::format("latitude {:g}, longitude {:g}, time zone {:g}", at.latitude_deg, at.longitude_deg,
                     at.time_zone_h);
}

/// A degree is where EnergyPlus starts to warn.
bool are_apart(const Location& a, const Location& b) {
  return std::abs(a.latitude_deg - b.latitude_deg) > 1 ||
         std::abs(std::remainder(a.longitude_deg - b.longitude_deg, 360)) > 1 ||
         a.time_zone_h != b.time_zone_h;
}

}  // namespace

const Location& simulated_location(const Site& site, const Weather& weather) {
  return site.keeps_location && site.location ? *site.location : weather.location;
}

std::vector<std::string> site_warnings(const Site& site, const Weather& weather) {
  std::vector<std::string> warnings;
  if (site.location && !site.keeps_location && are_apart(*site.location, weather.location)) {
    warnings.push_back(fmt::format("The weather's location ({}) is simulated, and not Site:Location's ({})",
                                   location_text(weather.location), location_text(*site.location)));
  }
  const Location& location = simulated_location(site, weather);
  if (const double offset_h = clock_offset_h(location); offset_h > kMostClockOffsetH) {
    warnings.push_back(fmt::format(
        "The site's clock is {:.1f} hours from the sun's time; if a sign is wrong, so is the sun's "
        "position: {}",
        offset_h, location_text(location)));
  }
  return warnings;
}

}  // namespace heatfront::input
