// The next event time of each model of a worker, and the least of them.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "kernel/devs/time.hpp"

namespace heatfront::sync {

/// A tournament tree. Unlike a heap it has no branch that depends on the times, holds no stale entries and
/// never allocates. Ties go to the lowest index.
class Schedule {
 public:
  explicit Schedule(std::size_t size)
      : leaves_(std::bit_ceil(std::max<std::size_t>(size, 1))), nodes_(2 * leaves_) {}

  [[nodiscard]] devs::Time first_time() const { return devs::Time(nodes_[1].time); }
  [[nodiscard]] std::uint32_t first() const { return static_cast<std::uint32_t>(nodes_[1].index); }

  void set(std::uint32_t index, devs::Time time) {
    Node* const nodes = nodes_.data();
    Node winner{time.count(), index};
    for (std::size_t at = leaves_ + index; at > 1; at /= 2) {
      nodes[at] = winner;
      const Node& rival = nodes[at ^ 1];
      const auto rival_is_left = static_cast<std::int64_t>(at & 1);
      const std::int64_t rival_wins = -static_cast<std::int64_t>(rival.time - rival_is_left < winner.time);
      winner.index ^= (winner.index ^ rival.index) & rival_wins;
      winner.time = std::min(winner.time, rival.time);
    }
    nodes[1] = winner;
  }

 private:
  struct Node {
    std::int64_t time = devs::kNever.count();
    std::int64_t index = 0;
  };

  std::size_t leaves_;
  std::vector<Node> nodes_;
};

}  // namespace heatfront::sync
