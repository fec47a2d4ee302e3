// Internal. What the sun reads of the whole model, whether the building is all or a part of it.
#pragma once

#include <span>
#include <vector>

#include "models/input/building.hpp"
#include "models/physics/solar/skyline.hpp"

namespace heatfront::building {

/// Of a part. Throws std::logic_error before `agree_on_solar`.
const input::WholeSolar& whole_solar(const input::Building& part);

/// All zones of a whole model.
std::vector<input::Index> own_zones_of(const input::Building& building);

input::Index surface_number_in_whole(const input::Building& building, input::Index surface);

/// Those of the shading polygons, each once and rising.
std::vector<input::Index> transmittance_schedules(const input::Building& building);

/// A caster's transmittance is a position in `schedules`, which are the `transmittance_schedules`.
std::vector<physics::Caster> casters_of(const input::Building& building,
                                        std::span<const input::Index> schedules);

}  // namespace heatfront::building
