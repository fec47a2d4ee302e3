#include "models/district/city.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "models/district/block_index.hpp"
#include "models/district/outline.hpp"
#include "models/district/overlaps.hpp"
#include "models/input/objects/polygon.hpp"

namespace heatfront::district {
namespace {

constexpr double kLowestStoreyM = 2;
constexpr double kHighestUsualStoreyM = 8.5;
/// A building is a neighbour as far as its shadow reaches in a sun 5 degrees high.
constexpr double kReachPerHeight = 11.4;
constexpr double kFarthestReachM = 1000;

void choose_archetype(const input::Archetypes& archetypes, input::DistrictEntry& entry, Block& block) {
  const input::Footprint& footprint = entry.footprint;
  std::string_view type = footprint.structure ? footprint.structure->type : footprint.type;
  for (const std::string& further : footprint.further_types) {
    if (!archetypes.has_type(type) && archetypes.has_type(further)) type = further;
  }
  block.archetype = &archetypes.choose(type, footprint.year_built, entry.notes);
  entry.defaults.use = !archetypes.has_type(type);
  entry.defaults.year = !footprint.year_built;
}

void leave_out_by_tags(const input::Archetypes& archetypes, input::DistrictEntry& entry) {
  const std::optional<input::Structure>& structure = entry.footprint.structure;
  if (!structure || archetypes.has_type(structure->type)) return;
  entry.left_out = structure->reason;
  entry.problem = "it is no heated building: " + structure->tag;
}

void raise_storeys(input::DistrictEntry& entry, Block& block) {
  const input::Footprint& footprint = entry.footprint;
  const double usual_m = block.archetype->storey_height_m;
  const double guess = footprint.height_m ? *footprint.height_m / usual_m : block.archetype->storeys;
  block.storeys =
      footprint.storeys.value_or(std::clamp(static_cast<int>(std::lround(guess)), 1, input::kMostStoreys));
  block.basements = footprint.basements;
  entry.defaults.storeys = !footprint.storeys;
  if (!footprint.storeys) {
    entry.notes.push_back(
        fmt::format("default storeys: {}{}", block.storeys,
                    footprint.height_m ? fmt::format(", from the height at {} m each", usual_m) : ""));
  }
  block.prism.height_m = footprint.height_m.value_or(0);
  if (block.storeys > 1 && block.prism.height_m > kHighestUsualStoreyM * block.storeys) {
    entry.notes.push_back(
        fmt::format("storeys of {:.1f} m are unusual: if the height is in feet, use --height-unit",
                    block.prism.height_m / block.storeys));
    entry.doubts.push_back(fmt::format(
        "storeys are over {} m high; if heights are in feet, use --height-unit", kHighestUsualStoreyM));
  }
  if (block.prism.height_m >= kLowestStoreyM * block.storeys) return;
  entry.defaults.height = true;
  block.prism.height_m = usual_m * block.storeys;
  entry.notes.push_back(fmt::format(
      "default height: {:g} m, at {} m a storey{}", block.prism.height_m, usual_m,
      footprint.height_m ? fmt::format(", as the given {:g} m leaves under 2 m for each", *footprint.height_m)
                         : ""));
}

}  // namespace

LocalMap::LocalMap(const std::array<double, 2>& longitude_latitude) : origin_(in_space(longitude_latitude)) {
  const double longitude = longitude_latitude[0] * input::kRadiansPerDegree;
  const double latitude = longitude_latitude[1] * input::kRadiansPerDegree;
  east_ = {-std::sin(longitude), std::cos(longitude), 0};
  north_ = {-std::sin(latitude) * std::cos(longitude), -std::sin(latitude) * std::sin(longitude),
            std::cos(latitude)};
}

LocalMap::Space LocalMap::in_space(const std::array<double, 2>& longitude_latitude) {
  constexpr double kEquatorM = 6378137;
  constexpr double kEccentricitySquared = 6.69437999014e-3;
  const double longitude = longitude_latitude[0] * input::kRadiansPerDegree;
  const double latitude = longitude_latitude[1] * input::kRadiansPerDegree;
  const double sine = std::sin(latitude);
  const double normal_m = kEquatorM / std::sqrt(1 - kEccentricitySquared * sine * sine);
  return {normal_m * std::cos(latitude) * std::cos(longitude),
          normal_m * std::cos(latitude) * std::sin(longitude), normal_m * (1 - kEccentricitySquared) * sine};
}

LocalMap::Space LocalMap::in_space(Vec point) const {
  using input::operator+, input::operator*;
  return origin_ + point.x * east_ + point.y * north_;
}

Vec LocalMap::on_map(const Space& point) const {
  using input::operator-;
  return {input::dot(point - origin_, east_), input::dot(point - origin_, north_)};
}

/// A building is found from wherever its shadow can reach.
struct City::Index : BlockIndex {
  using BlockIndex::BlockIndex;
};

City::City(std::vector<input::DistrictEntry>& entries, const input::Archetypes& archetypes)
    : blocks_(entries.size()) {
  std::vector<Shape> grounds(entries.size());
  for (std::size_t at = 0; at < entries.size(); ++at) {
    if (entries[at].footprint.polygons.empty()) continue;
    try {
      Shape ground = place_on_map(entries[at].footprint, blocks_[at]);
      set_outline(ground, blocks_[at]);
      grounds[at] = std::move(ground);
    } catch (const std::invalid_argument& error) {
      entries[at].problem = error.what();
    }
  }

  Overlaps overlaps(entries, blocks_, std::move(grounds));
  overlaps.describe_parts_by_their_outlines();
  for (input::DistrictEntry& entry : entries) leave_out_by_tags(archetypes, entry);
  overlaps.resolve();

  std::vector<BlockIndex::Reach> reaches;
  for (std::size_t at = 0; at < entries.size(); ++at) {
    if (!entries[at].problem.empty() || entries[at].footprint.polygons.empty()) continue;
    choose_archetype(archetypes, entries[at], blocks_[at]);
    raise_storeys(entries[at], blocks_[at]);
    reaches.push_back({at, std::min(kReachPerHeight * blocks_[at].prism.height_m, kFarthestReachM)});
  }
  index_ = std::make_unique<Index>(blocks_, reaches);
}

City::~City() = default;

std::vector<Prism> City::neighbours(std::size_t building) const {
  std::vector<Prism> prisms;
  for (const std::size_t other : index_->near(building)) {
    Prism& prism = prisms.emplace_back(blocks_[other].prism);
    prism.outline = moved_to_map(std::move(prism.outline), blocks_[other].map, blocks_[building].map);
  }
  return prisms;
}

}  // namespace heatfront::district
