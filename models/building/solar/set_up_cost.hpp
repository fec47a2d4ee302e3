// Internal. A rough estimate of the time that a zone's shadows take, for placing it before they are known.
#pragma once

#include "models/input/building.hpp"

namespace heatfront::building {

/// Processor seconds for a year at the default update of shadows. It reads only the zone's surfaces and a
/// fixed sample of the casters, so it is good for sums over many zones, and may differ between a part and the
/// whole.
double solar_set_up_s(const input::Building& building, input::Index zone);

}  // namespace heatfront::building
