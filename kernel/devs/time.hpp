// Simulated time: whole nanoseconds since the start of a run.
#pragma once

#include <chrono>
#include <string>

namespace heatfront::devs {

/// An instant or a span. 64 bits hold 292 years, and no sum of delays is ever rounded.
using Time = std::chrono::nanoseconds;

/// The time advance of a model that waits for input.
inline constexpr Time kNever = Time::max();

/// `time + span` for values that are not negative, or kNever where that is out of range.
constexpr Time after(Time time, Time span) { return span < kNever - time ? time + span : kNever; }

constexpr double to_seconds(Time time) { return std::chrono::duration<double>(time).count(); }

/// The nearest time, or kNever where that is out of range. Throws for a negative span or NaN.
Time from_seconds(double seconds);

/// Exact seconds, such as "90.5 s", or "never".
std::string to_string(Time time);

}  // namespace heatfront::devs
