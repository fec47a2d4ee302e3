#include "models/district/city.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

// Boost 1.74 includes headers that it has itself deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/intersects.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

#include "models/input/objects/polygon.hpp"

namespace heatfront::district {
namespace {

constexpr double kWidestFootprintM = 3000;
constexpr double kLeastFootprintM2 = 1;
constexpr double kLowestStoreyM = 2;
constexpr double kHighestUsualStoreyM = 8.5;
constexpr std::size_t kCornersWorthKeeping = 40;
constexpr std::size_t kMostCorners = 1000;
/// A building is a neighbour as far as its shadow reaches in a sun 5 degrees high.
constexpr double kReachPerHeight = 11.4;
constexpr double kFarthestReachM = 1000;

using SpacePoint = boost::geometry::model::point<double, 3, boost::geometry::cs::cartesian>;
using SpaceBox = boost::geometry::model::box<SpacePoint>;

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

/// More than a slip of the hand makes. Clipping a scribble would take very long.
bool is_tangled(const Ring& ring) {
  constexpr int kMostCrossings = 8;
  const auto parts = [](const Edge& line, const Edge& edge) {
    return cross(line.to - line.from, edge.from - line.from) *
               cross(line.to - line.from, edge.to - line.from) <
           0;
  };
  const std::vector<Edge> edges = edges_of(ring);
  int crossings = 0;
  for (std::size_t a = 0; a < edges.size() && crossings <= kMostCrossings; ++a) {
    for (std::size_t b = 0; b < a; ++b)
      crossings += parts(edges[a], edges[b]) && parts(edges[b], edges[a]) ? 1 : 0;
  }
  return crossings > kMostCrossings;
}

/// What one ring encloses. Corners are rounded to a millimetre, which hides the noise of a projection.
Shape enclosed(const input::Footprint::Ring& degrees, const LocalMap& map) {
  using input::operator-;
  Ring ring;
  for (const auto& corner : degrees) {
    const LocalMap::Space place = LocalMap::in_space(corner);
    if (const double away_m = input::length(place - map.in_space(Vec{})); away_m > kWidestFootprintM) {
      throw std::invalid_argument(
          fmt::format("the footprint is over {:.0f} km across, and the limit is 3 km; if its units are not "
                      "degrees, name the CRS "
                      "with --crs",
                      std::floor(away_m / 1000)));
    }
    const Vec point = map.on_map(place);
    ring.push_back({std::round(point.x * 1000) / 1000, std::round(point.y * 1000) / 1000});
  }
  if (!is_tangled(ring)) {
    // A loop that runs the wrong way counts against the ring's area, but not against the region's.
    Shape region = united({ring});
    if (std::abs(area_m2(region) - std::abs(area_m2(ring))) <= 0.02 * area_m2(region) + 1e-3) return region;
  }
  throw std::invalid_argument("the footprint's outline crosses itself");
}

/// A courtyard that lies outside the outline is a further part, as some converters write those.
Shape enclosed(const input::Footprint::Polygon& polygon, const LocalMap& map) {
  Shape region;
  for (const input::Footprint::Ring& ring : polygon) {
    Shape inner = enclosed(ring, map);
    Shape rest = difference(region, inner);
    const bool is_hole = area_m2(region) - area_m2(rest) > area_m2(inner) / 2;
    if (!is_hole && area_m2(rest) < 1e-3) inner = difference(inner, region);  // The courtyard came first.
    if (!is_hole) rest.insert(rest.end(), inner.begin(), inner.end());
    region = std::move(rest);
  }
  return region;
}

/// Small steps and finely drawn curves cost faces, and change the loads little.
void simplify_outline(const Shape& exact, Prism& prism) {
  for (const double tolerance_m : {0.02, 0.2, 0.4, 0.8, 1.6}) {
    if (tolerance_m > 0.2 && edges_of(prism.outline).size() <= kCornersWorthKeeping) break;
    Shape simpler = simplified(exact, tolerance_m);
    if (!prism.outline.empty() && std::abs(area_m2(simpler) / area_m2(exact) - 1) > 0.02) break;
    if (edges_of(simpler).size() == edges_of(prism.outline).size()) continue;
    // Most corners that a small tolerance removes lay on the wall anyway.
    prism.slack_m = tolerance_m > 0.2 ? tolerance_m : 0;
    prism.outline = std::move(simpler);
  }
}

void place(const input::Footprint& footprint, Block& block) {
  std::array<double, 2> least{HUGE_VAL, HUGE_VAL};
  for (const auto& polygon : footprint.polygons) {
    for (const auto& ring : polygon) {
      for (const auto& corner : ring) least = std::min(least, corner);
    }
  }
  block.map = LocalMap(least);
  Shape parts;
  for (const auto& polygon : footprint.polygons) {
    for (Ring& ring : enclosed(polygon, block.map)) parts.push_back(std::move(ring));
  }
  const Shape exact = united(parts);
  block.footprint_m2 = area_m2(exact);
  if (block.footprint_m2 >= kLeastFootprintM2) simplify_outline(without_slivers(exact, 0.1), block.prism);
  if (area_m2(block.prism.outline) < std::max(kLeastFootprintM2, block.footprint_m2) / 2) {
    throw std::invalid_argument(
        fmt::format("the footprint, of {:.2f} m2, is too small or thin: the limits are 1 m2 and 0.1 m",
                    block.footprint_m2));
  }
  if (edges_of(block.prism.outline).size() > kMostCorners) {
    throw std::invalid_argument(fmt::format("the footprint needs more than {} walls", kMostCorners));
  }
}

void raise_storeys(input::DistrictEntry& entry, Block& block) {
  const input::Footprint& footprint = entry.footprint;
  const double usual_m = block.archetype->storey_height_m;
  const double guess = footprint.height_m ? *footprint.height_m / usual_m : block.archetype->storeys;
  block.storeys =
      footprint.storeys.value_or(std::clamp(static_cast<int>(std::lround(guess)), 1, input::kMostStoreys));
  block.basements = footprint.basements;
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
  }
  if (block.prism.height_m >= kLowestStoreyM * block.storeys) return;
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

struct City::Index {
  using Entry = std::pair<SpaceBox, std::size_t>;

  /// Each building's box holds all that its shadow can reach.
  boost::geometry::index::rtree<Entry, boost::geometry::index::linear<16>> tree;
};

City::City(std::vector<input::DistrictEntry>& entries, const input::Archetypes& archetypes)
    : blocks_(entries.size()) {
  std::vector<Index::Entry> boxes;
  for (std::size_t at = 0; at < entries.size(); ++at) {
    input::DistrictEntry& entry = entries[at];
    Block& block = blocks_[at];
    if (entry.footprint.polygons.empty()) continue;
    try {
      place(entry.footprint, block);
    } catch (const std::invalid_argument& error) {
      entry.problem = error.what();
    }
    if (!entry.problem.empty()) continue;
    block.archetype = &archetypes.choose(entry.footprint.type, entry.footprint.year_built, entry.notes);
    raise_storeys(entry, block);
    boxes.emplace_back(box_around(block, std::min(kReachPerHeight * block.prism.height_m, kFarthestReachM)),
                       at);
  }
  index_ = std::make_unique<Index>(Index{decltype(Index::tree)(boxes)});
}

City::~City() = default;

std::vector<Prism> City::neighbours(std::size_t building) const {
  const Block& block = blocks_[building];
  std::vector<Index::Entry> found;
  index_->tree.query(boost::geometry::index::intersects(box_around(block, 0)), std::back_inserter(found));
  std::vector<Prism> prisms;
  for (const auto& [box, other] : found) {
    if (other == building) continue;
    for (Ring& ring : prisms.emplace_back(blocks_[other].prism).outline) {
      for (Vec& corner : ring) corner = block.map.on_map(blocks_[other].map.in_space(corner));
    }
  }
  return prisms;
}

}  // namespace heatfront::district
