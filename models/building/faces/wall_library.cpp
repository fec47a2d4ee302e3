#include "models/building/faces/wall_library.hpp"

#include <algorithm>
#include <cmath>
#include <string>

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

/// Without padding, and without what follows from the walls.
std::string bytes_of(const Faces& faces) {
  std::string bytes;
  const auto add = [&](const auto&... parts) {
    // NOLINTNEXTLINE(bugprone-sizeof-expression): a pointer counts as a value here.
    (bytes.append(reinterpret_cast<const char*>(&parts), sizeof parts), ...);
  };
  add(faces.blocks.size());
  for (const FaceBlock& block : faces.blocks) {
    add(static_cast<const FaceProperties&>(block), block.area_m2, block.area_share, block.emissive_share,
        block.outer_area_m2, block.radiant_link, block.walls, block.has_far_boundary, block.has_outdoors,
        block.has_half_walls);
  }
  for (const Lanes& exchange : faces.exchange) add(exchange);
  for (const SourceLanes& source : faces.sources) add(source);
  return bytes;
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

const Faces& WallLibrary::share(Faces faces) {
  const std::string bytes = bytes_of(faces);
  const std::size_t hash = std::hash<std::string>()(bytes);
  const std::scoped_lock lock(mutex_);
  for (auto [known, end] = faces_by_hash_.equal_range(hash); known != end; ++known) {
    if (bytes_of(known->second) == bytes) return known->second;
  }
  return faces_by_hash_.emplace(hash, std::move(faces))->second;
}

}  // namespace heatfront::building
