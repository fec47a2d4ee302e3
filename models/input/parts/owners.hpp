// Internal. Finds the zone that each object belongs to, and the zones that bear on each other.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "models/input/parts/bundles.hpp"
#include "models/input/parts/stretch.hpp"

namespace heatfront::input::parts {

/// The objects of a stretch, as packed entries.
struct SortedObjects {
  Homes homes;
  std::vector<sync::Packer> owned;  ///< By the rank of their bundles, with the links between zones.
  std::string shared;               ///< Those that every rank needs.
  std::string unused;               ///< Those that no zone needs, and that are only checked.
};

/// Collective. Throws InputError for a repeated name, a wrong version or a model without zones. Nothing where
/// an object joins zones through a list, which EnergyPlus does not allow.
std::optional<SortedObjects> sort_by_owner(const Stretch& stretch, sync::Transport& transport);

}  // namespace heatfront::input::parts
