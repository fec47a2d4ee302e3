// Internal. Gives each piece of ground to one building, so that the district is the union of its solids.
#pragma once

#include <functional>

#include "models/district/block_index.hpp"

namespace heatfront::district {

/// No result depends on the order of the entries. Each is compared only with those whose boxes meet its own.
class Overlaps {
 public:
  /// `grounds` are the blocks' exact shapes, and empty for an entry that has none. Keeps views of the rest.
  Overlaps(std::span<input::DistrictEntry> entries, std::span<Block> blocks, std::vector<Shape> grounds);

  /// A building part takes the use and year that it lacks from the smallest outline around it.
  void describe_parts_by_their_outlines();

  /// Among the entries without a problem, parts take their ground from their outlines, and then the taller
  /// from the lower. A block keeps what is left, or is left out.
  void resolve();

 private:
  [[nodiscard]] bool is_standing(std::size_t at) const;
  [[nodiscard]] std::vector<BlockIndex::Reach> reaches_of(
      const std::function<bool(std::size_t)>& is_member) const;
  [[nodiscard]] Shape ground_on_map_of(std::size_t at, std::size_t other) const;
  [[nodiscard]] bool goes_before(std::size_t a, std::size_t b) const;

  void lower_what_floats();
  void take_ground(std::size_t at, std::vector<std::size_t> takers);
  void settle(std::size_t at);

  std::span<input::DistrictEntry> entries_;
  std::span<Block> blocks_;
  std::vector<Shape> grounds_;                       ///< What each has left so far.
  std::vector<std::vector<std::size_t>> parts_of_;   ///< Of each outline.
  std::vector<std::vector<std::size_t>> takers_of_;  ///< Those that took ground from each.
};

}  // namespace heatfront::district
