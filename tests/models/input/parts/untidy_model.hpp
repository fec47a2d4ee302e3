// Random models with all that reaches from one zone to another, and with the slips that only get warnings.
#pragma once

#include <string>

namespace heatfront::testing {

/// Rooms on a plan of 6 by 4, with the objects in random order. It needs "first.csv" and "second.csv" beside
/// it, each with a year of hourly fractions. A seed gives the same model on every machine.
std::string untidy_model(unsigned seed);

}  // namespace heatfront::testing
