// What a run reports: why it stopped, and what it cost.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

#include "kernel/devs/time.hpp"

namespace heatfront::sync {

using devs::kNever;
using devs::Time;

enum class Stop : std::uint8_t {
  kTimeReached,   ///< Events remain after the time that was asked for.
  kNoEventsLeft,  ///< Every model waits for input, and no message that would wake one is on its way.
};

/// A transition or an observer threw, or models kept acting without time passing. Every engine reports
/// the same fault, the earliest, and on every rank.
class ModelError : public std::runtime_error {
 public:
  ModelError(std::string model, Time time, const std::string& cause)
      : std::runtime_error(model + " at " + devs::to_string(time) + ": " + cause),
        model_(std::move(model)),
        time_(time) {}

  /// Its path, such as "house/kitchen".
  [[nodiscard]] const std::string& model() const { return model_; }
  [[nodiscard]] Time time() const { return time_; }

 private:
  std::string model_;
  Time time_;
};

/// Totals over all ranks. Events and messages count from time zero and are the same for every engine; the
/// rest count from the construction of the simulation.
struct Statistics {
  std::uint64_t events = 0;    ///< Committed transitions; a confluent one counts once.
  std::uint64_t messages = 0;  ///< Committed messages, one for each receiver.
  std::uint64_t rollbacks = 0;
  std::uint64_t events_undone = 0;
  std::uint64_t anti_messages = 0;
  std::uint64_t saved_states = 0;              ///< Copies of states that Time Warp had to keep in memory.
  std::uint64_t rounds = 0;                    ///< Times that this rank's workers agreed on how far to run.
  std::vector<std::uint64_t> events_by_model;  ///< By number in the network, which may be a share.
};

}  // namespace heatfront::sync
