// Internal. What ranks that each hold a part of a model must tell each other about the sun.
#pragma once

#include <string>
#include <vector>

#include "kernel/sync/transport.hpp"
#include "models/input/building.hpp"

namespace heatfront::building {

/// Collective. Completes `part` with what the sun needs to know of the whole. Each zone must be the own zone
/// of exactly one rank. A whole model is left as it is.
void agree_on_solar(input::Building& part, sync::Transport& transport);

/// Collective, after `agree_on_solar`. `solar_warnings` and then `table_budget_warnings` of the whole, on
/// rank 0.
std::vector<std::string> whole_solar_warnings(const input::Building& part, sync::Transport& transport);

}  // namespace heatfront::building
