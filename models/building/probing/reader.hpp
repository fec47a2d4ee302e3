// Internal. How a probe gets its value.
#pragma once

#include <optional>
#include <span>

#include "models/building/probes.hpp"

namespace heatfront::input {
struct Building;
}

namespace heatfront::building {

class SiteDay;
class StepReading;
struct Sample;

/// A constant in the file of its component. It changes nothing.
struct Reader {
  enum class Subject : std::uint8_t { kSite, kSchedule, kZone, kPeople, kSurface };

  Subject subject = Subject::kZone;
  /// Of the site or a schedule: the means over equal parts of a day.
  void (*of_day)(const SiteDay& day, input::Index subject, std::span<double> means) = nullptr;
  /// Of all else.
  Sample (*of_step)(const StepReading& step) = nullptr;
  bool needs_sunlight = false;
  /// Of an outer face: what it is to the partner of a wall between zones, whose inner face that is.
  std::optional<Quantity> of_partner = {};
};

const Reader& reader_of(const Probe& probe);

/// Whether a run with a `RunOptions::method` can report it.
inline bool is_known_to_every_method(const Probe& probe) {
  return probe.reader != nullptr ? probe.reader->of_day != nullptr : every_method_knows(probe.quantity);
}

/// The outer face of a wall between zones is the inner face of its partner.
Probe where_it_is_solved(const input::Building& building, const Probe& probe);

/// The zone whose steps give the value; kNone for the site and for schedules.
input::Index solving_zone(const input::Building& building, const Probe& probe);

}  // namespace heatfront::building
