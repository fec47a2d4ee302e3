// Small random models that combine features, each of which can be written in several equivalent ways.
#pragma once

#include <string>

namespace heatfront::testing {

/// Ways to write one building. None of them changes it.
struct Writing {
  int parts = 1;  ///< Gains, flows of air, masses, windows, shades and a wall are each split in so many.
  bool is_shuffled = false;  ///< The objects' order.
  int multiplier = 1;        ///< Of every zone, which gives as many times the loads.
  int copies = 1;            ///< Of all zones, far apart, which does too.
  double turn_deg = 0;       ///< The coordinates are turned one way, and the north axis the other.
};

/// One to three rooms in a row, as IDF, for a year. A seed gives the same model on every machine.
std::string random_building(unsigned seed, const Writing& writing = {});

}  // namespace heatfront::testing
