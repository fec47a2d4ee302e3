// Internal. How the network that one rank builds joins those of the others, when none builds the whole.
#pragma once

#include <cstdint>
#include <vector>

#include "kernel/devs/port.hpp"
#include "kernel/devs/time.hpp"

namespace heatfront::sync {

/// Results and checkpoints are those of the whole network. A share has no buses, and its placement names
/// only workers of its own rank. It may have no model at all.
struct Share {
  /// One end of a coupling between two ranks, which has a delay.
  struct Crossing {
    devs::PortId port;  ///< Of an atomic model here.
    int rank;           ///< Of the other end.
    std::uint64_t key;  ///< The same at both ends, and on no other coupling between them in this direction.
    devs::Time delay;
  };

  std::uint32_t model_count = 0;       ///< Of the whole.
  std::vector<std::uint32_t> numbers;  ///< In the whole, for each model here. Rising.
  std::vector<Crossing> outgoing;      ///< An output that has one has no other coupling.
  std::vector<Crossing> incoming;      ///< Nor has such an input.
};

}  // namespace heatfront::sync
