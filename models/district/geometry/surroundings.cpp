#include "models/district/geometry/surroundings.hpp"

#include <algorithm>
#include <array>
#include <numbers>
#include <numeric>
#include <tuple>

namespace heatfront::district {
namespace {

constexpr double kShortestStretchM = 0.5;
constexpr int kRays = 64;
constexpr double kRayAngle = 2 * std::numbers::pi / kRays;
constexpr double kLowestSlope = 0.05;
/// The walls that are left out hide at most this share of the sky between them.
constexpr double kNeglectedSky = 0.005;
constexpr double kSkyChangeInBand = 0.1;
constexpr double kSharedChangeInBand = 0.01;

/// A wall is shared where a step out of it leads into a neighbour.
void add_stretches(const FloorPlan::Wall& wall, double slack_m, std::span<const Prism> neighbours,
                   std::vector<Stretch>& stretches) {
  struct Contact {
    double from_m, to_m, height_m;
  };
  const double length_m = wall.edge.length_m();
  std::vector<Contact> contacts;
  std::vector<double> cuts_m;
  for (const Prism& neighbour : neighbours) {
    const Vec step = (kWidestSharedGapM + slack_m + neighbour.slack_m) * wall.edge.outward();
    for (const auto& [from_m, to_m] :
         spans_inside({wall.edge.from + step, wall.edge.to + step}, neighbour.outline)) {
      contacts.push_back({from_m, to_m, neighbour.height_m});
      cuts_m.insert(cuts_m.end(), {from_m, to_m});
    }
  }
  std::erase_if(cuts_m, [&](double cut_m) { return cut_m > length_m - kShortestStretchM; });
  std::sort(cuts_m.begin(), cuts_m.end());
  cuts_m.push_back(length_m);
  double from_m = 0;
  for (const double to_m : cuts_m) {
    if (to_m < length_m && to_m - from_m < kShortestStretchM) continue;
    const double middle_m = (from_m + to_m) / 2;
    double shared_to_m = 0;
    for (const Contact& contact : contacts) {
      if (contact.from_m <= middle_m && middle_m <= contact.to_m)
        shared_to_m = std::max(shared_to_m, contact.height_m);
    }
    if (from_m == 0 || stretches.back().shared_to_m != shared_to_m) {
      stretches.push_back({{wall.edge.at(from_m), {}}, wall.zone, shared_to_m});
    }
    stretches.back().edge.to = wall.edge.at(to_m);
    from_m = to_m;
  }
}

/// Those whose bounding boxes come near the building's.
std::vector<Prism> close_neighbours(const Prism& building, std::span<const Prism> neighbours) {
  const auto box_of = [](const Prism& prism) {
    const double margin_m = prism.slack_m + kWidestSharedGapM;
    std::array<Vec, 2> box{{{HUGE_VAL, HUGE_VAL}, {-HUGE_VAL, -HUGE_VAL}}};
    for (const Ring& ring : prism.outline) {
      for (const auto& [x, y] : ring) {
        box[0] = {std::min(box[0].x, x - margin_m), std::min(box[0].y, y - margin_m)};
        box[1] = {std::max(box[1].x, x + margin_m), std::max(box[1].y, y + margin_m)};
      }
    }
    return box;
  };
  const auto own = box_of(building);
  std::vector<Prism> close;
  std::copy_if(neighbours.begin(), neighbours.end(), std::back_inserter(close), [&](const Prism& neighbour) {
    const auto box = box_of(neighbour);
    return box[0].x < own[1].x && own[0].x < box[1].x && box[0].y < own[1].y && own[0].y < box[1].y;
  });
  return close;
}

/// The building's walls that others of its walls can see.
std::vector<Screen> own_screens(const Prism& building) {
  const std::vector<Edge> edges = edges_of(building.outline);
  std::vector<Screen> screens;
  for (const Edge& edge : edges) {
    const auto is_in_front = [&](const Edge& other) {
      return dot(other.from - edge.from, edge.outward()) > 0.5;
    };
    if (edge.length_m() < kShortestStretchM || std::none_of(edges.begin(), edges.end(), is_in_front))
      continue;
    const Vec in = -kScreenInsetM * edge.outward();
    screens.push_back(
        {{edge.at(kScreenInsetM) + in, edge.at(edge.length_m() - kScreenInsetM) + in}, building.height_m});
  }
  return screens;
}

/// What stands around one place of the facade, at any height, along evenly spread rays.
class Panorama {
 public:
  /// `phase` turns the rays by a share of their spacing.
  Panorama(const Stretch& stretch, double at_m, double phase, std::span<const Screen> screens)
      : outward_(stretch.edge.outward()), shared_to_m_(stretch.shared_to_m), phase_(phase) {
    for (int ray = 0; ray < kRays; ++ray) {
      rays_[ray].direction = {std::cos((ray + phase) * kRayAngle), std::sin((ray + phase) * kRayAngle)};
    }
    // From a little way inside, a neighbour that touches the wall is still in front.
    const Vec eye = stretch.edge.at(at_m) - 0.5 * outward_;
    for (std::size_t at = 0; at < screens.size(); ++at) add(screens[at], at, eye);
  }

  [[nodiscard]] bool is_shared(double height_m) const { return height_m < shared_to_m_; }

  /// The share of the wall's sky that is hidden at a height. Each screen is credited with its part.
  double hide_wall(double height_m, double weight, std::vector<double>& credits) const {
    double hidden = 0;
    for (const Ray& ray : rays_) {
      const double share = dot(ray.direction, outward_) * kRayAngle / 2;
      if (share <= 0) continue;
      const auto [sine, screen] = ray.skyline(height_m);
      if (sine == 0) continue;
      hidden += share * sine;
      credits[screen] += weight * share * sine;
    }
    return hidden;
  }

  void hide_roof(double height_m, double weight, std::vector<double>& credits) const {
    for (const Ray& ray : rays_) {
      const auto [sine, screen] = ray.skyline(height_m);
      if (sine > 0) credits[screen] += weight * sine * sine / kRays;
    }
  }

 private:
  struct Hit {
    double distance_m;
    double height_m;
    std::size_t screen;

    [[nodiscard]] bool hides(const Hit& other) const {
      return height_m >= other.height_m && distance_m <= other.distance_m;
    }
  };

  struct Ray {
    Vec direction;
    std::vector<Hit> hits;  ///< None hides another.

    /// The sine of the skyline's altitude, and the screen that makes it.
    [[nodiscard]] std::pair<double, std::size_t> skyline(double height_m) const {
      double steepest = 0;
      std::size_t screen = 0;
      for (const Hit& hit : hits) {
        const double slope = (hit.height_m - height_m) / hit.distance_m;
        if (slope > steepest) std::tie(steepest, screen) = std::pair(slope, hit.screen);
      }
      return {steepest / std::sqrt(1 + steepest * steepest), screen};
    }
  };

  void add(const Screen& screen, std::size_t index, Vec eye) {
    const Vec left = screen.edge.from - eye;
    const Vec right = screen.edge.to - eye;
    const double turn = cross(right, left);
    if (turn <= 1e-6) return;  // It faces away.
    const double first = std::atan2(right.y, right.x) / kRayAngle - phase_ + kRays;
    const double last = first + std::atan2(turn, dot(right, left)) / kRayAngle;
    for (auto at = static_cast<int>(std::ceil(first)); at <= last; ++at) {
      Ray& ray = rays_[at % kRays];
      const Hit hit{turn / cross(ray.direction, left - right), screen.height_m, index};
      if (hit.height_m < kLowestSlope * hit.distance_m) continue;
      if (std::any_of(ray.hits.begin(), ray.hits.end(), [&](const Hit& old) { return old.hides(hit); }))
        continue;
      std::erase_if(ray.hits, [&](const Hit& old) { return hit.hides(old); });
      ray.hits.push_back(hit);
    }
  }

  Vec outward_;
  double shared_to_m_;
  double phase_;
  std::array<Ray, kRays> rays_;
};

double total_length_m(std::span<const Stretch> stretches) {
  double sum = 0;
  for (const Stretch& stretch : stretches) sum += stretch.edge.length_m();
  return sum;
}

std::vector<Panorama> panoramas_along(std::span<const Stretch> stretches, std::span<const Screen> screens) {
  const double length_m = total_length_m(stretches);
  const double spacing_m = length_m / std::clamp(std::round(length_m / 4), 16.0, 48.0);
  std::vector<Panorama> panoramas;
  double next_m = spacing_m / 2;
  for (const Stretch& stretch : stretches) {
    while (next_m < stretch.edge.length_m()) {
      const double phase = std::fmod(std::numbers::phi * static_cast<double>(panoramas.size()), 1.0);
      panoramas.emplace_back(stretch, next_m, phase, screens);
      next_m += spacing_m;
    }
    next_m -= stretch.edge.length_m();
  }
  return panoramas;
}

/// Of a storey's facade.
struct Outlook {
  double shared = 0;
  double hidden = 0;  ///< The sky's share, taking all of it to be hidden from a shared wall.
};

double shared_share(std::span<const Stretch> stretches, double floor_m, double storey_m) {
  double shared_m = 0;
  for (const Stretch& stretch : stretches) {
    shared_m += stretch.edge.length_m() * std::clamp((stretch.shared_to_m - floor_m) / storey_m, 0.0, 1.0);
  }
  return shared_m / total_length_m(stretches);
}

/// The highest storey stands alone, and so do the lowest two, as the ground's cool reaches the second.
/// Outlooks only open upwards, so the ends of a band bound it.
std::vector<Band> bands_of(std::span<const Outlook> outlooks, bool may_multiply) {
  std::vector<Band> bands;
  for (int storey = 0; storey < std::ssize(outlooks); ++storey) {
    if (may_multiply && storey > 2 && storey + 1 < std::ssize(outlooks)) {
      const Outlook& first = outlooks[bands.back().first];
      if (first.shared - outlooks[storey].shared < kSharedChangeInBand &&
          first.hidden - outlooks[storey].hidden < kSkyChangeInBand) {
        ++bands.back().count;
        continue;
      }
    }
    bands.push_back({storey});
  }
  return bands;
}

/// All but those that together hide less than `neglected`, in their own order.
std::vector<Screen> weightiest(std::span<const Screen> screens, std::span<const double> credits,
                               double neglected) {
  std::vector<std::size_t> order(screens.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return credits[a] < credits[b]; });
  std::erase_if(order, [&](std::size_t at) { return (neglected -= credits[at]) >= 0; });
  std::sort(order.begin(), order.end());
  std::vector<Screen> kept;
  kept.reserve(order.size());
  for (const std::size_t at : order) kept.push_back(screens[at]);
  return kept;
}

/// In an order of their own, so that the order of the district's file changes nothing.
std::vector<Screen> walls_of(std::span<const Prism> neighbours) {
  std::vector<Screen> screens;
  for (const Prism& neighbour : neighbours) {
    for (const Edge& edge : edges_of(neighbour.outline)) {
      if (edge.length_m() > 0.05) screens.push_back({edge, neighbour.height_m});
    }
  }
  std::sort(screens.begin(), screens.end(), [](const Screen& a, const Screen& b) {
    return std::tie(a.edge.from, a.edge.to, a.height_m) < std::tie(b.edge.from, b.edge.to, b.height_m);
  });
  return screens;
}

}  // namespace

Surroundings survey(const Prism& building, const FloorPlan& plan, int storeys,
                    std::span<const Prism> neighbours, bool may_multiply) {
  Surroundings result;
  const std::vector<Prism> close = close_neighbours(building, neighbours);
  for (const FloorPlan::Wall& wall : plan.outer_walls)
    add_stretches(wall, building.slack_m, close, result.stretches);

  const std::vector<Screen> own = own_screens(building);
  std::vector<Screen> screens = walls_of(neighbours);
  const std::size_t foreign = screens.size();
  screens.insert(screens.end(), own.begin(), own.end());
  const std::vector<Panorama> panoramas = panoramas_along(result.stretches, screens);
  const auto places = static_cast<double>(panoramas.size());

  // Credits are areas of facade and roof, times the share of their sky that is hidden.
  std::vector<double> credits(screens.size());
  const double storey_m = building.height_m / storeys;
  const double patch_m2 = total_length_m(result.stretches) * storey_m / places;
  double exposed_m2 = area_m2(building.outline);
  for (const Panorama& panorama : panoramas)
    panorama.hide_roof(building.height_m, exposed_m2 / places, credits);
  std::vector<Outlook> outlooks;
  for (int storey = 0; storey < storeys; ++storey) {
    Outlook& outlook =
        outlooks.emplace_back(Outlook{shared_share(result.stretches, storey * storey_m, storey_m)});
    const double height_m = (storey + 0.5) * storey_m;
    for (const Panorama& panorama : panoramas) {
      const bool is_shared = panorama.is_shared(height_m);
      outlook.hidden += (is_shared ? 1 : panorama.hide_wall(height_m, patch_m2, credits)) / places;
      exposed_m2 += is_shared ? 0 : patch_m2;
    }
  }

  result.bands = bands_of(outlooks, may_multiply);
  result.screens = weightiest(std::span(screens).first(foreign), credits, kNeglectedSky * exposed_m2);
  if (std::ssize(result.bands) < storeys) result.screens.insert(result.screens.end(), own.begin(), own.end());
  return result;
}

}  // namespace heatfront::district
