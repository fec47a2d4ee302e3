// Internal. Sets of zones that are joined pair by pair.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "models/input/common.hpp"

namespace heatfront::building {

class DisjointSets {
 public:
  explicit DisjointSets(std::size_t count) : parent_(count) { std::iota(parent_.begin(), parent_.end(), 0); }

  /// The lowest member of the set.
  input::Index find(input::Index member) {
    while (parent_[member] != member) member = parent_[member] = parent_[parent_[member]];
    return member;
  }

  void join(input::Index a, input::Index b) {
    const input::Index first = find(a);
    const input::Index second = find(b);
    parent_[std::max(first, second)] = std::min(first, second);
  }

 private:
  std::vector<input::Index> parent_;
};

}  // namespace heatfront::building
