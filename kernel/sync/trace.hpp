// The measured work and messages of a run, from which its speed on other machines is predicted.
#pragma once

#include <cstdint>
#include <vector>

#include "kernel/devs/time.hpp"

namespace heatfront::sync {

struct Trace {
  /// All that one logical process did at one time.
  struct Instant {
    devs::Time time;
    std::uint32_t process;
    std::uint32_t messages;  ///< How many of `targets`, after those of earlier instants, are its own.
    float seconds;           ///< Of computing.
  };

  std::vector<Instant> instants;       ///< In the order of time.
  std::vector<std::uint32_t> targets;  ///< The logical process that each delayed message went to.
};

}  // namespace heatfront::sync
