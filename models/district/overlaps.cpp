#include "models/district/overlaps.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <tuple>

#include "models/district/outline.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::district {
namespace {

/// Neighbours overlap by less than this through the rounding of their corners alone.
constexpr double kNarrowestOverlapM = 0.1;
/// Two drawings of one building differ by strips and scraps, which are no buildings.
constexpr double kNarrowestRemainderM = 1;
constexpr double kLargestScrapM2 = 10;
constexpr double kLargestScrapShare = 0.1;
/// Of a part's ground, which its outline holds.
constexpr double kShareInOutline = 0.9;
/// Sets storeys beside heights. It is one for all uses, so that more storeys are always taller.
constexpr double kNominalStoreyM = 3.5;
/// Covers the simplifying of two outlines, and the Earth's curve between two maps.
constexpr double kBoxMarginM = 4;

bool states_its_size(const input::Footprint& footprint) { return footprint.height_m || footprint.storeys; }

double top_m(const input::Footprint& footprint) {
  return footprint.height_m.value_or(footprint.storeys.value_or(0) * kNominalStoreyM);
}

double underside_m(const input::Footprint& footprint) {
  return footprint.min_height_m > 0 ? footprint.min_height_m : footprint.min_storey * kNominalStoreyM;
}

/// Keeps only the storeys that it has, and stands them on the ground.
void lower_to_ground(input::DistrictEntry& entry) {
  input::Footprint& footprint = entry.footprint;
  const double storey_m =
      footprint.height_m && footprint.storeys ? *footprint.height_m / *footprint.storeys : kNominalStoreyM;
  const double gap_m = footprint.min_height_m > 0 ? footprint.min_height_m : footprint.min_storey * storey_m;
  const int gap_storeys =
      footprint.min_storey > 0 ? footprint.min_storey : static_cast<int>(std::lround(gap_m / storey_m));
  // Some mappers count from the underside.
  if (footprint.height_m > gap_m) *footprint.height_m -= gap_m;
  if (footprint.storeys > gap_storeys) *footprint.storeys -= gap_storeys;
  entry.notes.push_back(
      fmt::format("it starts {:.1f} m above open ground, and is simulated as standing on it", gap_m));
}

void describe_part(const input::Footprint& whole, input::Footprint& part) {
  if (!part.year_built) part.year_built = whole.year_built;
  if (!part.type.empty() || part.structure) return;
  part.type = whole.type;
  part.further_types = whole.further_types;
  part.structure = whole.structure;
}

}  // namespace

Overlaps::Overlaps(std::span<input::DistrictEntry> entries, std::span<Block> blocks,
                   std::vector<Shape> grounds)
    : entries_(entries),
      blocks_(blocks),
      grounds_(std::move(grounds)),
      parts_of_(entries.size()),
      takers_of_(entries.size()) {}

bool Overlaps::is_standing(std::size_t at) const {
  return !grounds_[at].empty() && entries_[at].problem.empty();
}

std::vector<BlockIndex::Reach> Overlaps::reaches_of(const std::function<bool(std::size_t)>& is_member) const {
  std::vector<BlockIndex::Reach> reaches;
  for (std::size_t at = 0; at < entries_.size(); ++at) {
    if (is_member(at)) reaches.push_back({at, kBoxMarginM});
  }
  return reaches;
}

Shape Overlaps::ground_on_map_of(std::size_t at, std::size_t other) const {
  return moved_to_map(grounds_[other], blocks_[other].map, blocks_[at].map);
}

/// The taller goes first, so one of no stated size goes last; then the better described, and the larger. Of
/// two that state no size the smaller goes first, since the larger is often a site or a station under the
/// street. The rest only breaks ties by something other than the place in the file.
bool Overlaps::goes_before(std::size_t a, std::size_t b) const {
  const auto claim = [&](std::size_t at) {
    const input::Footprint& footprint = entries_[at].footprint;
    const int facts = (footprint.type.empty() ? 0 : 1) + (footprint.year_built ? 1 : 0);
    const double area = std::round(blocks_[at].footprint_m2 * 10);
    return std::tuple(top_m(footprint), footprint.storeys, footprint.height_m, footprint.basements, facts,
                      !footprint.is_part, states_its_size(footprint) ? area : -area,
                      blocks_[at].map.in_space(Vec{}));
  };
  const auto rest = [&](std::size_t at) {
    const input::Footprint& footprint = entries_[at].footprint;
    return std::tie(footprint.type, footprint.year_built, footprint.further_types, footprint.polygons,
                    entries_[at].id);
  };
  if (const auto [of_a, of_b] = std::pair(claim(a), claim(b)); of_a != of_b) return of_a > of_b;
  return rest(a) != rest(b) ? rest(a) < rest(b) : a < b;
}

void Overlaps::describe_parts_by_their_outlines() {
  const auto parts =
      reaches_of([&](std::size_t at) { return !grounds_[at].empty() && entries_[at].footprint.is_part; });
  if (parts.empty()) return;
  const BlockIndex outlines(blocks_, reaches_of([&](std::size_t at) {
                              const input::Footprint& footprint = entries_[at].footprint;
                              const bool is_buried = footprint.structure && footprint.structure->reason ==
                                                                                input::LeftOut::kUnderground;
                              return !grounds_[at].empty() && !footprint.is_part && !is_buried;
                            }));

  for (const BlockIndex::Reach& reach : parts) {
    const std::size_t part = reach.block;
    std::vector<std::size_t> around = outlines.near(part);
    std::erase_if(around, [&](std::size_t outline) {
      return area_m2(intersection(grounds_[part], ground_on_map_of(part, outline))) <
             kShareInOutline * blocks_[part].footprint_m2;
    });
    if (around.empty()) continue;
    for (const std::size_t outline : around) parts_of_[outline].push_back(part);
    const std::size_t smallest =
        *std::min_element(around.begin(), around.end(), [&](std::size_t a, std::size_t b) {
          const auto [a_m2, b_m2] = std::pair(blocks_[a].footprint_m2, blocks_[b].footprint_m2);
          return a_m2 != b_m2 ? a_m2 < b_m2 : goes_before(a, b);
        });
    describe_part(entries_[smallest].footprint, entries_[part].footprint);
  }
}

/// What stands on others is taken down to the ground through them. What has nothing below would gain storeys.
void Overlaps::lower_what_floats() {
  const auto raised = reaches_of([&](std::size_t at) {
    return is_standing(at) && underside_m(entries_[at].footprint) > 0 &&
           states_its_size(entries_[at].footprint);
  });
  if (raised.empty()) return;
  const BlockIndex standing(blocks_, reaches_of([&](std::size_t at) { return is_standing(at); }));
  for (const BlockIndex::Reach& reach : raised) {
    const std::size_t at = reach.block;
    Shape below;
    for (const std::size_t other : standing.near(at)) {
      if (underside_m(entries_[other].footprint) >= underside_m(entries_[at].footprint)) continue;
      for (Ring& ring : ground_on_map_of(at, other)) below.push_back(std::move(ring));
    }
    if (area_m2(intersection(grounds_[at], below)) < blocks_[at].footprint_m2 / 2)
      lower_to_ground(entries_[at]);
  }
}

void Overlaps::take_ground(std::size_t at, std::vector<std::size_t> takers) {
  std::sort(takers.begin(), takers.end(), [&](std::size_t a, std::size_t b) { return goes_before(a, b); });
  Shape taken;
  for (const std::size_t taker : takers) {
    Shape ground = ground_on_map_of(at, taker);
    const Shape overlap = intersection(grounds_[at], ground);
    if (overlap.empty() || without_strips(overlap, kNarrowestOverlapM).empty()) continue;
    takers_of_[at].push_back(taker);
    for (Ring& ring : ground) taken.push_back(std::move(ring));
  }
  if (!taken.empty()) grounds_[at] = without_strips(difference(grounds_[at], taken), kNarrowestRemainderM);
}

void Overlaps::settle(std::size_t at) {
  constexpr std::size_t kIdsShown = 3;
  const std::vector<std::size_t>& takers = takers_of_[at];
  if (takers.empty()) return;
  std::vector<std::string> ids;
  for (const std::size_t taker : std::span(takers).first(std::min(takers.size(), kIdsShown)))
    ids.push_back(input::in_quotes(entries_[taker].id));
  const std::string others =
      fmt::format("{}{}", fmt::join(ids, ", "), takers.size() > kIdsShown ? " and others" : "");

  input::DistrictEntry& entry = entries_[at];
  const double whole_m2 = blocks_[at].footprint_m2;
  const double left_m2 = area_m2(grounds_[at]);
  if (left_m2 < std::clamp(kLargestScrapShare * whole_m2, 1.0, kLargestScrapM2)) {
    entry.left_out = input::LeftOut::kCovered;
    entry.problem = "its ground is covered by " + others;
    return;
  }
  entry.overlap_m2 = whole_m2 - left_m2;
  entry.notes.push_back(fmt::format("{:.1f} m2 of its ground go to {}", entry.overlap_m2, others));
  try {
    set_outline(grounds_[at], blocks_[at]);
  } catch (const std::invalid_argument& error) {
    entry.problem = error.what();
  }
}

void Overlaps::resolve() {
  lower_what_floats();
  std::vector<std::size_t> order;
  for (std::size_t at = 0; at < entries_.size(); ++at) {
    if (is_standing(at)) order.push_back(at);
  }
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return goes_before(a, b); });

  // An outline has the height of its tallest part, so it would cover them all.
  for (const std::size_t at : order) {
    std::erase_if(parts_of_[at], [&](std::size_t part) {
      return !is_standing(part) || !states_its_size(entries_[part].footprint);
    });
    take_ground(at, std::move(parts_of_[at]));
  }

  // Only those that keep some ground enter the index, so a pile of duplicates costs one comparison for each.
  BlockIndex settled(blocks_, {});
  for (const std::size_t at : order) {
    take_ground(at, settled.near(at));
    settle(at);
    if (is_standing(at)) settled.add({at, kBoxMarginM});
  }
}

}  // namespace heatfront::district
