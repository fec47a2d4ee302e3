#include "models/building/zone/orders.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace heatfront::building {
namespace {

/// One side's window (Warren and Parkins 1985; BS 5925): wind drives 0.025·A·v, and buoyancy
/// (C/3)·A·√(g·H·ΔT/T) with C = 0.6. H is the mean height of the zone's windows, or a metre.
input::OutdoorAirFlow single_sided_window(const input::Building& building, const input::Zone& zone) {
  double area_m2 = 0;
  double moment_m3 = 0;
  for (const input::Index at : zone.surfaces) {
    const input::Surface& surface = building.surfaces[at];
    if (surface.surface_class != input::SurfaceClass::kWindow ||
        surface.boundary != input::Boundary::kOutdoors)
      continue;
    area_m2 += surface.area_m2;
    moment_m3 += surface.area_m2 * surface.height_m;
  }
  input::OutdoorAirFlow flow;
  flow.is_ventilation = true;
  flow.formula = input::OutdoorAirFlow::Formula::kOpenArea;
  flow.area_m2 = 1;
  flow.effectiveness = 0.025;
  flow.discharge = 0.6 / 3;
  flow.height_m = (area_m2 > 0 ? moment_m3 / area_m2 : 1) / 2;
  return flow;
}

void require(bool holds, const char* rule, double value) {
  if (!holds) throw std::invalid_argument(fmt::format("a controller sent {}, but {}", value, rule));
}

}  // namespace

Orders::Orders(const Scene& scene, const input::Zone& zone, ScheduleSlots& slots)
    : gain_w(slots.add(input::kNone, 0)),
      opening_m2(slots.add(input::kNone, 0)),
      heating_c(slots.add(input::kNone)),
      cooling_c(slots.add(input::kNone)),
      window(single_sided_window(scene.building, zone)),
      ordered_heating_c_(slots.add(input::kNone, NAN)),
      ordered_cooling_c_(slots.add(input::kNone, NAN)),
      scheduled_heating_c_(
          slots.add(zone.thermostat ? zone.thermostat->heating_schedule : input::kNone, -input::kUnlimited)),
      scheduled_cooling_c_(
          slots.add(zone.thermostat ? zone.thermostat->cooling_schedule : input::kNone, input::kUnlimited)) {}

void Orders::take(const Order& order, std::span<float> values) const {
  if (const auto watts = order.gain_w) {
    require(std::abs(*watts) <= 1e9, "a gain is within a gigawatt of zero", *watts);
    values[gain_w] = static_cast<float>(*watts);
  }
  if (const auto area_m2 = order.opening_m2) {
    require(*area_m2 >= 0 && *area_m2 <= 1e4, "an opening is from 0 to 10,000 m2", *area_m2);
    values[opening_m2] = static_cast<float>(*area_m2);
  }
  if (const auto celsius = order.heating_c) {
    require(!(*celsius > 200), "a heating set point is at most 200 C", *celsius);
    values[ordered_heating_c_] = static_cast<float>(*celsius);
  }
  if (const auto celsius = order.cooling_c) {
    require(!(*celsius < -100), "a cooling set point is at least -100 C", *celsius);
    values[ordered_cooling_c_] = static_cast<float>(*celsius);
  }
}

void Orders::choose_set_points(std::span<float> values) const {
  // Where the two cross, the schedule gives way to the order, and cooling to heating.
  const float heating = values[ordered_heating_c_];
  const float cooling = values[ordered_cooling_c_];
  values[heating_c] = std::isnan(heating) ? std::fmin(values[scheduled_heating_c_], cooling) : heating;
  values[cooling_c] =
      std::max(std::isnan(cooling) ? values[scheduled_cooling_c_] : cooling, values[heating_c]);
}

}  // namespace heatfront::building
