#include "models/building/faces/wall_library.hpp"

#include <algorithm>
#include <cmath>

namespace heatfront::building {
namespace {

using physics::kFar;
using physics::kNear;

template <class Map, class Make>
const typename Map::mapped_type& find_or_make(Map& map, const typename Map::key_type& key, const Make& make) {
  const auto found = map.find(key);
  return found != map.end() ? found->second : map.emplace(key, make()).first->second;
}

void put_in_lane(const physics::ModalWall& wall, std::size_t lane, WallBlock& block) {
  if (block.modes.size() < wall.modes.size()) {
    block.modes.resize(wall.modes.size());
    block.rate_per_s.resize(wall.modes.size());
    block.capacity_j_m2k.resize(wall.modes.size());
  }
  for (std::size_t k = 0; k < wall.modes.size(); ++k) {
    const physics::Mode& mode = wall.modes[k];
    block.rate_per_s[k][lane] = static_cast<float>(mode.rate_per_s);
    block.capacity_j_m2k[k][lane] = static_cast<float>(wall.capacity_j_m2k(mode));
    for (const auto face : {kFar, kNear}) {
      block.modes[k].drive[face][lane] = static_cast<float>(mode.drive[face]);
      block.modes[k].shape[face][lane] = static_cast<float>(mode.shape[face]);
    }
  }
  for (const auto face : {kFar, kNear}) {
    for (const auto driven : {kFar, kNear})
      block.direct[face][driven][lane] = static_cast<float>(wall.direct[face][driven]);
  }
  block.far_film_w_m2k[lane] = static_cast<float>(wall.film_w_m2k[kFar]);
}

}  // namespace

double WallLibrary::delay_s(const physics::Slab& slab) {
  const physics::Slab reversed{{slab.layers.rbegin(), slab.layers.rend()},
                               {slab.film_w_m2k[kNear], slab.film_w_m2k[kFar]}};
  const physics::Slab& either = std::min(slab, reversed);
  const std::scoped_lock lock(mutex_);
  return find_or_make(delays_s_, either,
                      [&] { return std::floor(physics::crossing_delay_s(either, tolerance_)); });
}

const physics::ModalWall& WallLibrary::wall(const physics::Slab& slab, Use use) {
  const std::scoped_lock lock(mutex_);
  return find_or_make(walls_, {slab, use}, [&] {
    if (use == Use::kWhole || use == Use::kFarFaceImposed) {
      return physics::whole_wall(slab, tolerance_, use == Use::kWhole);
    }
    return physics::half_wall(slab, tolerance_, use == Use::kDelayedHalf ? delay_s(slab) : 0);
  });
}

const WallBlock& WallLibrary::block(std::span<const physics::ModalWall* const> walls) {
  const std::scoped_lock lock(mutex_);
  return find_or_make(blocks_, {walls.begin(), walls.end()}, [&] {
    WallBlock made;
    for (std::size_t lane = 0; lane < walls.size(); ++lane) put_in_lane(*walls[lane], lane, made);
    for (int level = 0; level < kLadderLevels; ++level) {
      made.ladder[level].modes.resize(made.modes.size());
      kernel_.respond(made, std::ldexp(3600.0F, -level), made.ladder[level]);
    }
    return made;
  });
}

}  // namespace heatfront::building
