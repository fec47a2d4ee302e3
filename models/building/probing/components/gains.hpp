// Internal. How people, lights and equipment divide for reports.
#pragma once

#include "models/building/probing/components/list.hpp"

namespace heatfront::building::variables {

/// The portions of some people or of a gain, with amounts that add up to 1.
std::vector<input::Portion> shares_of(const std::string& name, std::span<const input::Portion> portions);

/// What a gain's meters count; empty if it has none.
std::string_view resource_of(const input::Gain& gain);

}  // namespace heatfront::building::variables
