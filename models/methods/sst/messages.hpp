// What the global balance and the zones tell each other, and when.
#pragma once

#include "kernel/devs/time.hpp"
#include "models/methods/network/spans.hpp"

namespace heatfront::methods {

/// Events fall on whole seconds, so that walls find their exponentials in tables.
constexpr std::int64_t whole_seconds(devs::Time time) { return time / std::chrono::seconds(1); }

/// A day runs from its first second to its 86,400th.
constexpr std::int32_t second_of_day(std::int64_t now_s) {
  return static_cast<std::int32_t>((now_s - 1) % input::kSecondsPerDay + 1);
}

/// A span's inputs take hold one second after its start. Until then faces go in a straight line, as they
/// always do between events, so a jump is spread over that second and not over the time before it.
constexpr bool is_opening(const Span& span, std::int64_t now_s) {
  return second_of_day(now_s) == span.from_s + 1;
}

/// From a zone's faces to its air.
struct FaceHeat {
  double to_air_w = 0;
  double to_air_w_k = 0;  ///< How that falls for each kelvin of the air, were the faces to stay.
  double mean_radiant_c = 0;
  Span span;
};

}  // namespace heatfront::methods
