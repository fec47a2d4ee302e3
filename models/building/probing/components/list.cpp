// The components that have variables. Their order is that of the meters, and of a family that two extend.
#include <array>

#include "models/building/probing/declarations.hpp"

namespace heatfront::building::variables {

extern const Component kOfSite, kOfGains, kOfSurfaces, kOfWindows, kOfAirFlows, kOfZoneAir, kOfIdealSystem,
    kOfSchedules;

std::span<const Component* const> components() {
  static constexpr std::array kAll{&kOfSite,     &kOfGains,   &kOfSurfaces,    &kOfWindows,
                                   &kOfAirFlows, &kOfZoneAir, &kOfIdealSystem, &kOfSchedules};
  return kAll;
}

}  // namespace heatfront::building::variables
