// Joins geometry, optics and the interior into the solar table of a group of zones.
#pragma once

#include <span>

#include "models/building/solar/exposure.hpp"
#include "models/building/solar/interior.hpp"

namespace heatfront::building {

/// What falls on a receiver, for each W/m2 of the signals that do not depend on the sun's position.
struct DiffuseIncidence {
  double dome;
  double horizon;
  double ground;
};

DiffuseIncidence diffuse_incidence(const input::Surface& surface, const Receiver& receiver);

/// A nearly level surface gets all the circumsolar light even of a sun below the sky model's limit.
double circumsolar_cosine(const input::Surface& surface, double cosine);

SolarTable group_table(const GroupState& state, std::span<const MeanSun> suns,
                       std::span<const Exposure> exposures, Views& views);

}  // namespace heatfront::building
