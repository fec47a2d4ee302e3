// Internal. The components that have variables.
#pragma once

#include <array>

#include "models/building/probing/declarations.hpp"

namespace heatfront::building::variables {

extern const Component kOfSite, kOfGains, kOfSurfaces, kOfWindows, kOfAirFlows, kOfZoneAir, kOfIdealSystem,
    kOfSchedules;

/// Their order is that of the meters, and of a family that two extend.
inline constexpr std::array kComponents{&kOfSite,     &kOfGains,   &kOfSurfaces,    &kOfWindows,
                                        &kOfAirFlows, &kOfZoneAir, &kOfIdealSystem, &kOfSchedules};

}  // namespace heatfront::building::variables
