#include "models/district/geometry/floor_plan.hpp"

#include <algorithm>
#include <array>
#include <numbers>
#include <optional>

namespace heatfront::district {
namespace {

constexpr std::array kSideNames{"East", "North", "West", "South"};
constexpr double kNarrowestCoreM = 1.5;
constexpr double kShortestSideM = 3;
constexpr double kLeastZonedM2 = 150;
constexpr double kLeastZoneM2 = 2;
constexpr double kSliverM = 0.05;

/// An edge of the outline.
struct Front {
  Edge edge;
  std::size_t side = 0;
  /// How fast its ground widens inwards at each end, to meet the next one's at a re-entrant corner.
  double flare_at_start = 0;
  double flare_at_end = 0;

  [[nodiscard]] double depth_m(Vec point) const { return dot(edge.from - point, edge.outward()); }

  [[nodiscard]] Ring strip(double depth_m) const {
    const Vec in = -depth_m * edge.outward();
    return {edge.from, edge.to, edge.to + in + depth_m * flare_at_end * edge.along(),
            edge.from + in - depth_m * flare_at_start * edge.along()};
  }
};

/// The turn from the compass, within 45 degrees, of the axes that most of the walls follow.
double main_turn(const Shape& outline) {
  Vec sum;
  for (const Edge& edge : edges_of(outline)) {
    const double angle = 4 * std::atan2(edge.along().y, edge.along().x);
    sum = sum + edge.length_m() * Vec{std::cos(angle), std::sin(angle)};
  }
  return std::atan2(sum.y, sum.x) / 4;
}

/// The tangent of half the turn, where the outline turns right.
double flare(const Edge& before, const Edge& after) {
  const double sine = -cross(before.along(), after.along());
  return sine <= 0 ? 0 : std::min(sine / std::max(1 + dot(before.along(), after.along()), 1e-9), 2.0);
}

/// A short step in a facade stays with that facade, in place of cutting a strip through its zone.
void absorb_short_sides(std::vector<Front>& ring) {
  const std::size_t count = ring.size();
  std::vector<double> run_m(count);
  for (std::size_t at = 0; at < count; ++at) {
    run_m[at] = ring[at].edge.length_m();
    for (const std::size_t step : {std::size_t{1}, count - 1}) {
      for (std::size_t next = (at + step) % count; next != at && ring[next].side == ring[at].side;
           next = (next + step) % count) {
        run_m[at] += ring[next].edge.length_m();
      }
    }
  }
  const auto longest = static_cast<std::size_t>(std::max_element(run_m.begin(), run_m.end()) - run_m.begin());
  for (std::size_t at = longest + 1; at < longest + count; ++at) {
    if (run_m[at % count] < kShortestSideM) ring[at % count].side = ring[(at - 1) % count].side;
  }
}

std::vector<Front> fronts_of(const Shape& outline) {
  const double turn = main_turn(outline);
  std::vector<Front> all;
  for (const Ring& corners : outline) {
    const std::vector<Edge> edges = edges_of(corners);
    std::vector<Front> ring;
    for (std::size_t at = 0; at < edges.size(); ++at) {
      const Edge& edge = edges[at];
      const double quarters =
          (std::atan2(edge.outward().y, edge.outward().x) - turn) / (std::numbers::pi / 2);
      ring.push_back({edge, static_cast<std::size_t>(std::lround(quarters) + 4) % 4,
                      flare(edges[(at + edges.size() - 1) % edges.size()], edge),
                      flare(edge, edges[(at + 1) % edges.size()])});
    }
    absorb_short_sides(ring);
    all.insert(all.end(), ring.begin(), ring.end());
  }
  return all;
}

/// The part of the rival's strip that is nearer to the rival. Of two in one line, the lower side wins.
Ring nearer_to(const Front& rival, const Front& front, double depth_m) {
  const double bias_m = rival.side < front.side ? 1e-6 : -1e-6;
  const auto lead_m = [&](Vec point) { return front.depth_m(point) - rival.depth_m(point) + bias_m; };
  Ring part;
  for (const auto& [a, b] : edges_of(rival.strip(depth_m))) {
    if (lead_m(a) > 0) part.push_back(a);
    if ((lead_m(a) > 0) != (lead_m(b) > 0)) part.push_back(a + lead_m(a) / (lead_m(a) - lead_m(b)) * (b - a));
  }
  return part;
}

Shape tidied(const Shape& region) { return simplified(without_slivers(region, kSliverM), kSliverM / 2); }

Shape region_of_side(const std::vector<Front>& fronts, std::size_t side, double depth_m,
                     const Shape& outline) {
  Shape pieces;
  for (const Front& front : fronts) {
    if (front.side != side) continue;
    Shape lost;
    for (const Front& rival : fronts) {
      const double reach_m = (front.edge.length_m() + rival.edge.length_m()) + 5 * depth_m;
      if (rival.side == side || length(rival.edge.from - front.edge.from) > reach_m) continue;
      lost.push_back(nearer_to(rival, front, depth_m));
    }
    for (Ring& piece : difference({front.strip(depth_m)}, lost)) pieces.push_back(std::move(piece));
  }
  return tidied(intersection(pieces, outline));
}

Shape core_of(const std::vector<Front>& fronts, double depth_m, const Shape& outline) {
  Shape strips;
  for (const Front& front : fronts) strips.push_back(front.strip(depth_m));
  return tidied(difference(outline, strips));
}

/// The part of `edge` along which `other` runs the opposite way.
std::optional<Edge> common_part(const Edge& edge, const Edge& other) {
  if (dot(edge.along(), other.along()) > -0.9) return std::nullopt;
  const double from_m = std::max(0.0, dot(other.to - edge.from, edge.along()));
  const double to_m = std::min(edge.length_m(), dot(other.from - edge.from, edge.along()));
  const Edge part{edge.at(from_m), edge.at(to_m)};
  const auto is_near = [&](Vec end) {
    return std::abs(dot(end - other.from, other.outward())) < 1.2 * kSliverM;
  };
  return to_m - from_m > 2 * kSliverM && is_near(part.from) && is_near(part.to) ? std::optional(part)
                                                                                : std::nullopt;
}

void add_partitions(FloorPlan& plan, std::size_t zone, std::size_t beyond) {
  const std::vector<Edge> others = edges_of(plan.zones[beyond].region);
  for (const Edge& edge : edges_of(plan.zones[zone].region)) {
    for (const Edge& other : others) {
      if (const std::optional<Edge> part = common_part(edge, other))
        plan.partitions.push_back({*part, zone, beyond});
    }
  }
}

/// Near the tip of a thin wedge, a wall is close enough to be paired with the zones on both sides of it.
void drop_doubled_partitions(FloorPlan& plan) {
  const std::vector<FloorPlan::Wall> all = plan.partitions;
  std::erase_if(plan.partitions, [&](const FloorPlan::Wall& wall) {
    return std::any_of(all.begin(), all.end(), [&](const FloorPlan::Wall& other) {
      if (other.edge.length_m() <= wall.edge.length_m()) return false;
      std::optional<Edge> part = common_part(wall.edge, other.edge);
      if (!part) part = common_part(wall.edge, {other.edge.to, other.edge.from});
      return part && part->length_m() > wall.edge.length_m() / 2;
    });
  });
}

FloorPlan one_zone(const Shape& outline) {
  FloorPlan plan{{{"Whole", outline, 1}}, {}, {}};
  for (const Edge& edge : edges_of(outline)) plan.outer_walls.push_back({edge});
  return plan;
}

/// Absent if a zone would be a mere scrap, or the zones do not tile the outline.
std::optional<FloorPlan> zoned(const std::vector<Front>& fronts, double depth_m, const Shape& outline) {
  FloorPlan plan;
  for (std::size_t side = 0; side < kSideNames.size(); ++side) {
    const std::size_t walls_before = plan.outer_walls.size();
    for (const Front& front : fronts) {
      if (front.side == side) plan.outer_walls.push_back({front.edge, plan.zones.size()});
    }
    if (plan.outer_walls.size() == walls_before) continue;
    plan.zones.push_back({kSideNames[side], region_of_side(fronts, side, depth_m, outline)});
    if (area_m2(plan.zones.back().region) < kLeastZoneM2) return std::nullopt;
  }
  if (Shape core = core_of(fronts, depth_m, outline); area_m2(core) >= kLeastZoneM2) {
    plan.zones.push_back({"Core", std::move(core)});
  }
  double sum_m2 = 0;
  for (const FloorPlan::Zone& zone : plan.zones) sum_m2 += area_m2(zone.region);
  if (std::abs(sum_m2 / area_m2(outline) - 1) > 0.02) return std::nullopt;
  for (std::size_t zone = 0; zone < plan.zones.size(); ++zone) {
    plan.zones[zone].share = area_m2(plan.zones[zone].region) / sum_m2;
    for (std::size_t beyond = 0; beyond < zone; ++beyond) add_partitions(plan, zone, beyond);
  }
  drop_doubled_partitions(plan);
  return plan;
}

}  // namespace

FloorPlan plan_floor(const Shape& outline) {
  const std::vector<Front> fronts = fronts_of(outline);
  const double deeper_m = kPerimeterDepthM + kNarrowestCoreM / 2;
  const bool has_core = !core_of(fronts, deeper_m, outline).empty();
  if (!has_core && area_m2(outline) < kLeastZonedM2) return one_zone(outline);
  std::optional<FloorPlan> plan = zoned(fronts, has_core ? kPerimeterDepthM : deeper_m, outline);
  return plan ? std::move(*plan) : one_zone(outline);
}

}  // namespace heatfront::district
