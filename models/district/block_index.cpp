#include "models/district/block_index.hpp"

// Boost 1.74 includes headers that it has itself deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/intersects.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

namespace heatfront::district {
namespace {

using SpacePoint = boost::geometry::model::point<double, 3, boost::geometry::cs::cartesian>;
using SpaceBox = boost::geometry::model::box<SpacePoint>;
using BoxOfBlock = std::pair<SpaceBox, std::size_t>;

SpaceBox box_around(const Block& block, double margin_m) {
  LocalMap::Space low{HUGE_VAL, HUGE_VAL, HUGE_VAL};
  LocalMap::Space high{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
  for (const Edge& edge : edges_of(block.prism.outline)) {
    const LocalMap::Space corner = block.map.in_space(edge.from);
    for (std::size_t axis = 0; axis < 3; ++axis) {
      low[axis] = std::min(low[axis], corner[axis] - margin_m);
      high[axis] = std::max(high[axis], corner[axis] + margin_m);
    }
  }
  return {{low[0], low[1], low[2]}, {high[0], high[1], high[2]}};
}

}  // namespace

struct BlockIndex::Tree : boost::geometry::index::rtree<BoxOfBlock, boost::geometry::index::quadratic<16>> {
  using rtree::rtree;
};

BlockIndex::BlockIndex(std::span<const Block> blocks, std::span<const Reach> members) : blocks_(blocks) {
  std::vector<BoxOfBlock> boxes;
  boxes.reserve(members.size());
  for (const auto& [block, margin_m] : members)
    boxes.emplace_back(box_around(blocks[block], margin_m), block);
  tree_ = std::make_unique<Tree>(boxes);
}

BlockIndex::~BlockIndex() = default;

void BlockIndex::add(const Reach& member) {
  tree_->insert(BoxOfBlock{box_around(blocks_[member.block], member.margin_m), member.block});
}

std::vector<std::size_t> BlockIndex::near(std::size_t block) const {
  std::vector<BoxOfBlock> found;
  tree_->query(boost::geometry::index::intersects(box_around(blocks_[block], 0)), std::back_inserter(found));
  std::vector<std::size_t> others;
  for (const auto& [box, other] : found) {
    if (other != block) others.push_back(other);
  }
  return others;
}

}  // namespace heatfront::district
