// The defects of EnergyPlus that heatfront follows on purpose, to give its answer.
#pragma once

#include <cstdint>

namespace heatfront::input {

/// `kCorrected` gives the physical answer.
enum class Quirks : std::uint8_t { kFollowed, kCorrected };

}  // namespace heatfront::input
