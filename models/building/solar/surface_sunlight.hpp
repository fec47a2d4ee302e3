// The light that falls on outdoor surfaces and passes their glass. The heat balance does not need it; reports
// do.
#pragma once

#include <vector>

#include "models/building/solar/group_table.hpp"

namespace heatfront::building {

/// A flux for each W/m2 of a SolarNode's signals.
struct SunResponse {
  std::vector<float> beam;  ///< By row, or empty.
  std::vector<float> circumsolar;
  DiffuseIncidence diffuse{};

  [[nodiscard]] float at(const SolarNode& node) const {
    const double scattered =
        node.dome * diffuse.dome + node.horizon * diffuse.horizon + node.ground * diffuse.ground;
    return static_cast<float>(scattered) + (beam.empty() ? 0 : node.beam * beam[node.row]) +
           (circumsolar.empty() ? 0 : node.circumsolar * circumsolar[node.row]);
  }
};

struct SurfaceSunlight {
  input::Index surface = input::kNone;
  std::vector<float> sunlit;  ///< By row.
  SunResponse beam_w_m2;
  SunResponse sky_w_m2;
  SunResponse ground_w_m2;
  std::vector<SunResponse> transmitted_w;  ///< Of a window, by position of the shades.
};

SurfaceSunlight surface_sunlight(const input::Surface& surface, const Exposure& exposure,
                                 const Receiver& receiver);

SunResponse transmitted_w(const input::Building& building, const Exposure& exposure, const Receiver& receiver,
                          const physics::WindowOptics& optics);

}  // namespace heatfront::building
