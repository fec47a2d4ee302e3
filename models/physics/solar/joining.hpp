// Internal. Joins casters that lie side by side in one plane, so that a facade casts one shadow.
#pragma once

#include <vector>

#include "models/physics/solar/skyline.hpp"

namespace heatfront::physics {

/// The casters must be convex pieces. Those that are left keep their order. Each round of joining is linear
/// in their number.
void join_casters(std::vector<Caster>& casters);

}  // namespace heatfront::physics
