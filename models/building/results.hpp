// What a simulation gives back. No figure includes a zone's multiplier.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "models/input/building.hpp"

namespace heatfront::building {

inline constexpr std::size_t kHoursPerDay = 24;

/// The means of one hour. Heating and cooling are both positive.
struct ZoneHour {
  float air_c = 0;
  float mean_radiant_c = 0;
  float heating_w = 0;  ///< What the system gives to the zone.
  float cooling_w = 0;
  float coil_heating_w = 0;  ///< What it takes to do so, with the system's outdoor air.
  float coil_cooling_w = 0;
};

struct DayResults {
  const input::Day& day;
  const input::Day* next_day = nullptr;  ///< Null at the end of a run period.
  std::array<float, kHoursPerDay> outdoor_air_c{};
  std::span<const std::array<ZoneHour, kHoursPerDay>> zones;
  /// Of `RunOptions::probing`: for each slot of the day in turn, a value for each probe.
  std::span<const float> probed{};
};

/// Takes committed results, day after day, so that a run keeps none of them.
class ResultSink {
 public:
  virtual ~ResultSink() = default;
  virtual void add(const DayResults& results) = 0;
};

struct RunReport {
  std::string engine;
  std::string instruction_set;
  int ranks = 1;
  int threads = 1;
  std::size_t logical_processes = 0;
  double quantum_k = 0;
  int warm_up_days = 0;
  std::uint64_t events = 0;  ///< The kernel's; a front of zones takes one.
  std::uint64_t zone_steps = 0;
  std::uint64_t messages = 0;
  std::uint64_t rollbacks = 0;
  /// The heat that crossed the building's boundary and is not found in it, as a share of all that entered.
  double energy_balance_error = 0;
  std::vector<std::string> warnings;
  /// Rank times `threads`, plus thread. Empty for a method that does not share out zones.
  std::vector<int> worker_of_zone;
  int rebalancings = 0;  ///< Times that zones moved between ranks.
};

}  // namespace heatfront::building
