// The example of Soto-Francés et al. (2020): 27 rooms under their own method.
#pragma once

#include "models/figure/figure.hpp"

namespace heatfront::methods {

/// Their figures 6 and 8 and their table 1, for three summer days of the made-up weather.
examples::Figure sst_building();

}  // namespace heatfront::methods
