// When a series crosses zero, and for how long a truncated one can be trusted.
#pragma once

#include "kernel/devs/time.hpp"
#include "kernel/qss/taylor.hpp"

namespace heatfront::qss {

/// The seconds until the polynomial of the terms is first above zero: zero if it is now, infinity if never.
double first_rise(const Taylor& series);

/// A truncated series can look flat by accident, as t^7 does at zero. So after a start it is looked at again
/// at growing intervals, of at most this many seconds.
double longest_trust(devs::Time since_start);

/// The first tick of the clock that is more than `seconds` after `now`.
devs::Time tick_after(devs::Time now, double seconds);

}  // namespace heatfront::qss
