// A made-up climate, so that the program can be tried without a weather file.
#pragma once

#include <string>

namespace heatfront::input {

/// The EPW text of a temperate inland year at 45 N, with seasons, cloudy spells, wind and some rain.
/// It is the same every time, and is measured nowhere.
std::string made_up_epw();

}  // namespace heatfront::input
