#include "models/district/party_walls.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "models/district/block_index.hpp"

namespace heatfront::district {
namespace {

/// Of 9 degrees. Walls that meet at a wider angle are not two sides of one.
constexpr double kLeastParallelCosine = 0.9877;
constexpr double kLeastContactM = 0.1;

struct Range {
  double from_m;
  double to_m;

  [[nodiscard]] double length_m() const { return to_m - from_m; }
};

Range common_range(Range a, Range b) { return {std::max(a.from_m, b.from_m), std::min(a.to_m, b.to_m)}; }

struct StretchOf {
  std::size_t building;
  std::size_t stretch;

  auto operator<=>(const StretchOf&) const = default;
};

/// Where two stretches face each other in plan.
struct Facing {
  StretchOf here;
  StretchOf there;
  Range along_here;
  double sum_m;  ///< Of the distances of one point along the two, which run opposite ways.

  [[nodiscard]] Range on_other(Range range) const { return {sum_m - range.to_m, sum_m - range.from_m}; }
};

/// The range and the sum of a Facing, for two edges on one map.
std::optional<std::pair<Range, double>> facing_part(const Edge& here, const Edge& there,
                                                    double widest_gap_m) {
  if (dot(here.along(), there.along()) > -kLeastParallelCosine) return std::nullopt;
  const Range whole{0, here.length_m()};
  const Range seen = common_range(
      whole, {dot(there.to - here.from, here.along()), dot(there.from - here.from, here.along())});
  const double middle_m = (seen.from_m + seen.to_m) / 2;
  const Vec to_middle = here.at(middle_m) - there.from;
  if (seen.length_m() < kLeastContactM || std::abs(dot(to_middle, there.outward())) > widest_gap_m)
    return std::nullopt;
  const double sum_m = middle_m + dot(to_middle, there.along());
  return std::pair(common_range(whole, {sum_m - there.length_m(), sum_m}), sum_m);
}

/// Those of `range` that are long enough, and lie in none of `taken`.
std::vector<Range> free_parts(Range range, std::vector<Range> taken) {
  taken.push_back({range.to_m, HUGE_VAL});
  std::ranges::sort(taken, {}, &Range::from_m);
  std::vector<Range> parts;
  for (const Range& next : taken) {
    const Range part = common_range(range, {-HUGE_VAL, next.from_m});
    if (part.length_m() >= kLeastContactM) parts.push_back(part);
    range.from_m = std::max(range.from_m, next.to_m);
  }
  return parts;
}

/// The part of a band's wall that is shared.
class SharedHeights {
 public:
  SharedHeights(const Massing& massing, std::size_t band, std::size_t stretch)
      : copies_(massing.bands[band].count), simulated_bottom_m_(massing.bottom_m(band)) {
    const double bottom_m = massing.bands[band].first * massing.storey_m;
    real_ = {std::max(bottom_m, 0.0),
             bottom_m + copies_ * (massing.open_from_m(band, stretch) - simulated_bottom_m_)};
  }

  /// Above the ground, in the building as it stands.
  [[nodiscard]] Range real() const { return real_; }

  [[nodiscard]] Range simulated(Range real) const {
    return {simulated_bottom_m_ + (real.from_m - real_.from_m) / copies_,
            simulated_bottom_m_ + (real.to_m - real_.from_m) / copies_};
  }

 private:
  double copies_;
  double simulated_bottom_m_;
  Range real_{};
};

class PartyWallFinder {
 public:
  PartyWallFinder(const City& city, std::span<const std::optional<Massing>> massings)
      : city_(city), massings_(massings.size()), walls_(massings.size()) {
    for (std::size_t at = 0; at < massings.size(); ++at) {
      if (const std::optional<Massing>& massing = massings[at]) massings_[at] = &*massing;
    }
  }

  std::vector<std::vector<PartyWall>> find() && {
    // Outlines are inexact, so two may face the same piece of a third. The longer contact gets it.
    std::vector<Facing> facings = all_facings();
    std::ranges::sort(facings, {}, [](const Facing& facing) {
      return std::tuple(-facing.along_here.length_m(), facing.here, facing.there);
    });
    for (const Facing& facing : facings) join_free_parts(facing);

    for (std::vector<PartyWall>& walls : walls_) {
      std::ranges::sort(walls, {}, [](const PartyWall& wall) {
        return std::tuple(wall.band, wall.stretch, wall.from_m, wall.bottom_m);
      });
    }
    return std::move(walls_);
  }

 private:
  [[nodiscard]] std::vector<Facing> all_facings() const {
    double most_slack_m = 0;
    for (const Block& block : city_.blocks()) most_slack_m = std::max(most_slack_m, block.prism.slack_m);
    std::vector<BlockIndex::Reach> members;
    for (std::size_t at = 0; at < massings_.size(); ++at) {
      if (massings_[at] != nullptr) members.push_back({at, kWidestSharedGapM + 2 * most_slack_m});
    }

    const BlockIndex index(city_.blocks(), members);
    std::vector<Facing> facings;
    for (const BlockIndex::Reach& member : members) {
      for (const std::size_t other : index.near(member.block)) {
        if (other > member.block) add_facings(member.block, other, facings);
      }
    }
    return facings;
  }

  void add_facings(std::size_t building, std::size_t other, std::vector<Facing>& facings) const {
    const Block& block = city_.block(building);
    const Block& other_block = city_.block(other);
    const double widest_gap_m = kWidestSharedGapM + block.prism.slack_m + other_block.prism.slack_m;
    const auto on_map = [&](Vec point) { return block.map.on_map(other_block.map.in_space(point)); };
    const std::vector<Stretch>& own = massings_[building]->surroundings.stretches;
    const std::vector<Stretch>& others = massings_[other]->surroundings.stretches;
    for (std::size_t there = 0; there < others.size(); ++there) {
      if (others[there].shared_to_m <= 0) continue;
      const Edge edge{on_map(others[there].edge.from), on_map(others[there].edge.to)};
      for (std::size_t here = 0; here < own.size(); ++here) {
        if (own[here].shared_to_m <= 0) continue;
        if (const auto part = facing_part(own[here].edge, edge, widest_gap_m))
          facings.push_back({{building, here}, {other, there}, part->first, part->second});
      }
    }
  }

  void join_free_parts(const Facing& facing) {
    std::vector<Range> taken = taken_[facing.here];
    for (const Range& range : taken_[facing.there]) taken.push_back(facing.on_other(range));
    for (const Range& part : free_parts(facing.along_here, std::move(taken))) {
      taken_[facing.here].push_back(part);
      taken_[facing.there].push_back(facing.on_other(part));
      join_storeys(facing, part);
    }
  }

  void join_storeys(const Facing& facing, Range along) {
    const Massing& own = *massings_[facing.here.building];
    const Massing& other = *massings_[facing.there.building];
    for (std::size_t band = 0; band < own.bands.size(); ++band) {
      const SharedHeights here(own, band, facing.here.stretch);
      for (std::size_t other_band = 0; other_band < other.bands.size(); ++other_band) {
        const SharedHeights there(other, other_band, facing.there.stretch);
        const Range real = common_range(here.real(), there.real());
        if (std::min(here.simulated(real).length_m(), there.simulated(real).length_m()) <= kLeastFaceM)
          continue;

        PartyWall& near = add_side(facing.here, band, along, here.simulated(real));
        PartyWall& far = add_side(facing.there, other_band, facing.on_other(along), there.simulated(real));
        std::tie(near.neighbour, near.number_there) = std::pair(facing.there.building, far.number);
        std::tie(far.neighbour, far.number_there) = std::pair(facing.here.building, near.number);
      }
    }
  }

  PartyWall& add_side(StretchOf place, std::size_t band, Range along, Range heights) {
    std::vector<PartyWall>& walls = walls_[place.building];
    walls.push_back({band, place.stretch, along.from_m, along.to_m, heights.from_m, heights.to_m});
    walls.back().number = walls.size();
    return walls.back();
  }

  const City& city_;
  std::vector<const Massing*> massings_;
  std::map<StretchOf, std::vector<Range>> taken_;
  std::vector<std::vector<PartyWall>> walls_;
};

}  // namespace

std::vector<std::vector<PartyWall>> find_party_walls(const City& city,
                                                     std::span<const std::optional<Massing>> massings) {
  return PartyWallFinder(city, massings).find();
}

std::span<const PartyWall> party_walls_of(std::span<const PartyWall> walls, std::size_t band,
                                          std::size_t stretch) {
  return std::ranges::equal_range(walls, std::pair(band, stretch), {},
                                  [](const PartyWall& wall) { return std::pair(wall.band, wall.stretch); });
}

}  // namespace heatfront::district
