// All that a building's page knows beside the hours, as JSON.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "models/input/weather.hpp"
#include "models/output/summary.hpp"
#include "models/report/tallies.hpp"

namespace heatfront::report {

/// What loads are divided by: the floor of one copy of the zone, or 1 m2 for a zone that has none.
double reference_area_m2(const input::Zone& zone);

/// The same of the zones that have a thermostat, or else of all, with their multipliers.
double reference_area_m2(const input::Building& building);

nlohmann::json building_data(const input::Building& building, const input::Weather& weather,
                             const output::Summary& summary, const Tallies& tallies);

}  // namespace heatfront::report
