// PHOLD (Fujimoto, 1990): a fixed population of events hops at random among logical processes.
#pragma once

#include <cmath>
#include <optional>

#include "kernel/devs/structure.hpp"
#include "kernel/sync/simulation.hpp"

namespace heatfront::examples {

struct PholdCase {
  /// Events count if they are before the end.
  [[nodiscard]] devs::Time last_time() const { return devs::from_seconds(end_s) - devs::Time(1); }

  std::uint32_t processes;
  std::uint32_t population;  ///< Events that each process starts with.
  double remote_share;       ///< Of events that go to a process drawn from all; the rest stay.
  double end_s;
  double lookahead_s = 0.1;     ///< The least delay. The rest is exponential, for a mean of one second.
  std::uint32_t busy_work = 0;  ///< Extra random draws in each event of every eighth process.
};

/// "A" to "E" measure overhead. "F" has hardly any lookahead, and uneven work.
std::optional<PholdCase> phold_case(std::string_view name);

/// SplitMix64 (Steele, Lea and Flood, 2014). The benchmark fixes the generator, so that every engine's
/// count of events can be checked.
struct PholdRandom {
  double uniform() {
    std::uint64_t bits = state += 0x9E3779B97F4A7C15;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return static_cast<double>(static_cast<std::int64_t>((bits ^ (bits >> 31)) >> 11)) * 0x1p-53;
  }

  double exponential(double mean) { return -mean * std::log(1 - uniform()); }

  std::uint64_t state;
};

std::unique_ptr<devs::Structure> make_phold(const PholdCase& parameters);

/// Collective. The hops so far, counted by the models themselves.
std::uint64_t phold_events(const sync::Simulation& simulation);

}  // namespace heatfront::examples
