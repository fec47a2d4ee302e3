// Internal. Deals the zones to the ranks before their work is known.
#pragma once

#include <vector>

#include "models/input/parts/bundles.hpp"

namespace heatfront::input::parts {

/// Collective. This rank's even share, rising. Neighbours mostly stay together, whatever the file's order.
std::vector<Index> first_deal(const Bundles& bundles, sync::Transport& transport);

}  // namespace heatfront::input::parts
