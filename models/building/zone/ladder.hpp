// The instants to which zones round their events: aligned halves, quarters and so on of an hour.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

#include "kernel/devs/time.hpp"
#include "models/building/faces/faces.hpp"

namespace heatfront::building {

using devs::Time;

inline constexpr Time kHour = std::chrono::hours(1);
inline constexpr Time kDay = std::chrono::hours(24);
inline constexpr float kHourS = 3600;
inline constexpr float kQuarterHourS = 900;
inline constexpr std::uint64_t kTicksPerHour = 1U << (kLadderLevels - 1);
inline constexpr Time kLadderTick = kHour / kTicksPerHour;

constexpr float seconds_of(Time span) { return static_cast<float>(span.count()) * 1e-9F; }

/// The level whose step is `span` long, or −1.
constexpr int ladder_level(Time span) {
  const auto ticks = static_cast<std::uint64_t>(span / kLadderTick);
  if (span % kLadderTick != Time::zero() || (ticks & (ticks - 1)) != 0) return -1;
  return kLadderLevels - 1 - std::countr_zero(ticks);
}

/// The latest rung after `now` that one step of at most `seconds` reaches, or else the very next rung.
constexpr Time next_rung(Time now, float seconds) {
  const auto tick = static_cast<std::uint64_t>(now / kLadderTick);
  const float most_ticks =
      std::min(std::max(1.0F, seconds * (1 / seconds_of(kLadderTick))), float{kTicksPerHour});
  std::uint64_t ticks = std::bit_floor(static_cast<std::uint64_t>(static_cast<int>(most_ticks)));
  // From a rung, only steps that are aligned to it have tables. From elsewhere, one odd step regains the
  // ladder.
  if (now % kLadderTick == Time::zero()) ticks = std::uint64_t{1} << std::countr_zero(tick | ticks);
  return kLadderTick * static_cast<Time::rep>((tick & ~(ticks - 1)) + ticks);
}

}  // namespace heatfront::building
