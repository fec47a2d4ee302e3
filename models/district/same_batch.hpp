// Internal. Refuses a batch whose ranks see different files.
#pragma once

#include "models/district/batch.hpp"

namespace heatfront::district {

/// Collective. Compares the settings, the district, the weather and the archetypes, and every file that a
/// list names, since any rank may get any building.
void require_same_batch(const Batch& batch, const input::District& district);

}  // namespace heatfront::district
