// A zone's running sums: the results of the present hour, and the heat that has crossed the building's
// boundary.
#pragma once

#include <algorithm>
#include <boost/serialization/version.hpp>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "models/building/fields.hpp"
#include "models/building/results.hpp"
#include "models/building/zone/ladder.hpp"

namespace heatfront::building {

[[noreturn, gnu::noinline]] inline void refuse_temperature() {
  throw std::runtime_error("the air's temperature is beyond 1000 C");
}

struct Ledger {
  ZoneHour hour;  ///< Integrals, until `close_hour`.
  double net_gain_j = 0;
  double gross_gain_j = 0;

  /// What took the air to a new set point since the last step. It is part of `hour` too.
  float jump_heating_j = 0;
  float jump_cooling_j = 0;

  void add_gain(float heat_j) {
    net_gain_j += heat_j;
    gross_gain_j += std::max(heat_j, 0.0F);
  }

  /// Positive heats.
  void add_delivery(float to_zone_j, float coil_j) {
    hour.heating_w += std::max(to_zone_j, 0.0F);
    hour.cooling_w += std::max(-to_zone_j, 0.0F);
    hour.coil_heating_w += std::max(coil_j, 0.0F);
    hour.coil_cooling_w += std::max(-coil_j, 0.0F);
    add_gain(to_zone_j);
  }

  void add_jump(float heat_j) {
    jump_heating_j += std::max(heat_j, 0.0F);
    jump_cooling_j += std::max(-heat_j, 0.0F);
    add_delivery(heat_j, heat_j);
  }

  /// Returns the hour's means and starts the next.
  ZoneHour close_hour() {
    const ZoneHour sums = std::exchange(hour, {});
    if (!(std::abs(sums.air_c) < 1000 * kHourS)) refuse_temperature();
    return {sums.air_c / kHourS,     sums.mean_radiant_c / kHourS, sums.heating_w / kHourS,
            sums.cooling_w / kHourS, sums.coil_heating_w / kHourS, sums.coil_cooling_w / kHourS};
  }

  template <class Archive>
  void serialize(Archive& archive, unsigned version) {
    serialize_fields(archive, hour.air_c, hour.mean_radiant_c, hour.heating_w, hour.cooling_w,
                     hour.coil_heating_w, hour.coil_cooling_w, net_gain_j, gross_gain_j);
    if (version > 0) serialize_fields(archive, jump_heating_j, jump_cooling_j);
  }
};

}  // namespace heatfront::building

BOOST_CLASS_VERSION(heatfront::building::Ledger, 1)
