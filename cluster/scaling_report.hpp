// A scaling study as text.
#pragma once

#include "cluster/scaling.hpp"

namespace heatfront::cluster {

std::string scaling_csv(const Scaling& scaling);

/// Speed-up against cores, on logarithmic axes.
std::string scaling_svg(const Scaling& scaling);

/// For the terminal. It ends with how far the predictions are from the measurements.
std::string scaling_table(const Scaling& scaling);

}  // namespace heatfront::cluster
