// Internal. Finds the blocks near a place, in an R-tree of their boxes in space.
#pragma once

#include <memory>

#include "models/district/city.hpp"

namespace heatfront::district {

class BlockIndex {
 public:
  /// How far from a block's outline it is found.
  struct Reach {
    std::size_t block = 0;
    double margin_m = 0;
  };

  /// Keeps a view of `blocks`.
  BlockIndex(std::span<const Block> blocks, std::span<const Reach> members);
  ~BlockIndex();

  void add(const Reach& member);

  /// The other members whose boxes meet that of a block, in no set order.
  [[nodiscard]] std::vector<std::size_t> near(std::size_t block) const;

 private:
  struct Tree;

  std::span<const Block> blocks_;
  std::unique_ptr<Tree> tree_;
};

}  // namespace heatfront::district
