// The parts of a day within which no input of the heat balance jumps or bends.
#pragma once

#include <cstdint>
#include <vector>

#include "models/building/scene.hpp"

namespace heatfront::methods {

inline constexpr std::int32_t kHourS = 3600;

/// It lies within one half hour. Seconds count from the day's midnight.
struct Span {
  std::uint32_t day = 0;
  std::int32_t from_s = 0;
  std::int32_t to_s = 0;

  /// The solar node at or before its start.
  [[nodiscard]] std::size_t node() const {
    return day * std::size_t{building::kSolarNodesPerDay} + from_s / building::kSolarNodeSeconds;
  }
};

/// They end every half hour, whenever a schedule changes, and every quarter hour if shades can move.
std::vector<Span> spans_of_day(const building::Scene& scene, std::size_t day);

/// The weather at an instant of the span: a step whose mean and end are the same.
building::StepWeather weather_at(const building::Scene& scene, const Span& span, double second);

}  // namespace heatfront::methods
