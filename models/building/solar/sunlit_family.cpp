#include "models/building/solar/sunlit_family.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "models/building/solar/in_whole.hpp"

namespace heatfront::building {
namespace {

using physics::PlanePoint;

/// The pairs of a surface and a caster that an enclosure may try for each sun. Beyond them, each surface
/// searches the scene along the sun's rays, which finds the same shadows.
constexpr std::size_t kMostListedPairs = 1 << 16;
constexpr std::size_t kLeastListedCasters = 64;
/// In a district a list would grow with the buildings around, so a search serves all but the most open views.
constexpr std::size_t kMostListedInDistrict = 256;

/// The pieces that shadows may add to a surface.
constexpr std::size_t kMostLitPieces = 512;

/// For each sun, an enclosure shares these among its surfaces by area. Windows matter most to its loads.
struct RayBudget {
  double of_enclosure;
  double most_of_surface;
};
constexpr RayBudget kWindowRays{16384, 2048};
constexpr RayBudget kOpaqueRays{8192, 512};
constexpr double kLeastRays = 2;

std::size_t most_listed(const physics::Skyline& skyline, std::size_t surfaces) {
  const std::size_t most = std::max(kLeastListedCasters, kMostListedPairs / surfaces);
  return skyline.is_district() ? std::min(most, kMostListedInDistrict) : most;
}

std::size_t rays_for(double area_share, const RayBudget& budget) {
  return static_cast<std::size_t>(
      std::clamp(area_share * budget.of_enclosure, kLeastRays, budget.most_of_surface));
}

float lit_share(double part_m2, double whole_m2) {
  return whole_m2 > 1e-9 ? static_cast<float>(std::clamp(part_m2 / whole_m2, 0.0, 1.0)) : 0;
}

double fraction_of(double number) { return number - std::floor(number); }

}  // namespace

bool is_window(const input::Building& building, input::Index surface) {
  return building.constructions[building.surfaces[surface].construction].kind ==
         input::Construction::Kind::kGlazing;
}

SunlitFamily::SunlitFamily(const input::Building& building, std::span<const input::Index> surfaces,
                           const physics::Skyline& skyline, SceneSource scene, const ExposedExtent& extent)
    : building_(building),
      skyline_(skyline),
      scene_(std::move(scene)),
      shadows_(skyline, building.surfaces[surfaces[0]].vertices, building.surfaces[surfaces[0]].normal,
               most_listed(skyline, std::max(extent.bases, surfaces.size()))),
      is_searched_(!shadows_.are_listed() && skyline.is_district()),
      regions_(1) {
  members_.reserve(surfaces.size());
  for (const input::Index index : surfaces) add_member(index, extent);
}

void SunlitFamily::add_member(input::Index index, const ExposedExtent& extent) {
  const input::Surface& surface = building_.surfaces[index];
  Member& member = members_.emplace_back();
  member.surface = index;
  member.depth_m = surface.reveal_depth_m;
  for (const PlanePoint& vertex : frame().flattened(surface.vertices)) {
    member.box.include(vertex);
    box_.include(vertex);
  }
  if (auto pieces = frame().simple_outline(surface.vertices)) {
    member.pieces = std::move(*pieces);
    for (const physics::Convex& piece : member.pieces) member.area_m2 += piece.area();
  } else {
    member.area_m2 = surface.gross_area_m2;
  }

  // Each starts its points elsewhere, so that the errors of equal windows cancel.
  const input::Index number = surface_number_in_whole(building_, index);
  member.last_draw = {fraction_of(number * std::numbers::sqrt2), fraction_of(number * std::numbers::sqrt3)};
  if (!is_window(building_, index)) {
    member.rays = rays_for(surface.area_m2 / extent.opaque_m2, kOpaqueRays);
    return;
  }
  member.rays = rays_for(surface.area_m2 / extent.windows_m2, kWindowRays);
  for (const physics::Convex& piece : member.pieces) {
    for (const PlanePoint& vertex : piece) windows_.include(vertex);
  }
}

bool SunlitFamily::is_always_in_the_open() const {
  return !shadows_.are_possible() && std::none_of(members_.begin(), members_.end(),
                                                  [](const Member& member) { return member.depth_m > 0; });
}

void SunlitFamily::cast(const physics::Point& sun, std::span<const double> transmittances) {
  sun_ = sun;
  transmittances_ = transmittances;
  if (is_searched_) {
    has_all_shadows_ = shadows_.search(skyline_, scene_(), box_, sun, transmittances);
  } else {
    shadows_.cast(sun, transmittances);
    has_all_shadows_ = shadows_.are_listed();
  }

  Member& base = members_[0];
  const std::optional<Lit> gross = clip(0);
  bool is_exact = gross.has_value();
  double net_m2 = base.area_m2;
  double net_lit_m2 = is_exact ? gross->opening_m2 : 0;
  for (std::size_t index = 1; index < members_.size(); ++index) {
    Member& member = members_[index];
    const std::optional<Lit> clipped = clip(index);
    const Lit lit = clipped ? *clipped : sample(member);
    is_exact = is_exact && clipped;
    member.sunlit = lit_share(lit.glass_m2, member.area_m2);
    member.reveal_sunlit = lit_share(lit.opening_m2 - lit.glass_m2, member.area_m2);
    net_m2 -= member.area_m2;
    net_lit_m2 -= lit.opening_m2;
  }
  // A difference of samples would be mostly noise in a wall that is mostly glass.
  base.sunlit = is_exact ? lit_share(net_lit_m2, net_m2) : lit_share(sample(base).opening_m2, base.area_m2);
}

std::optional<SunlitFamily::Lit> SunlitFamily::clip(std::size_t index) {
  Member& member = members_[index];
  if (!has_all_shadows_) {
    // Clipping may cost a little more than the rays would, and always serves overhangs and fins.
    const std::size_t most = std::min<std::size_t>(12 + member.rays / 2, 256);
    if (!scene_().in_beam(frame(), member.box, sun_, most, found_)) return std::nullopt;
    shadows_.cast_only(skyline_, found_, member.box, sun_, transmittances_);
  }
  if (!shadows_.are_present() && member.depth_m <= 0) {
    member.lighting = Lighting::kOpen;
    return Lit{member.area_m2, member.area_m2};
  }
  if (member.pieces.empty()) return std::nullopt;

  physics::LitRegion& region = regions_[std::min(index, regions_.size() - 1)];
  const auto lit_m2 = [&](double depth_m) -> std::optional<double> {
    if (!shadows_.try_light(member.pieces, depth_m, member.pieces.size() + kMostLitPieces, region))
      return std::nullopt;
    return region.area();
  };
  const std::optional<double> opening_m2 = shadows_.are_present() ? lit_m2(0) : member.area_m2;
  const std::optional<double> glass_m2 =
      opening_m2 && member.depth_m > 0 ? lit_m2(member.depth_m) : opening_m2;
  if (!glass_m2) return std::nullopt;
  member.lighting = Lighting::kClipped;
  return Lit{*opening_m2, *glass_m2};
}

/// The next point of the member, from the low-discrepancy sequence whose steps are the first two powers of
/// the inverse plastic number. It runs on from sun to sun, so errors cancel over a day. Nothing for a sliver.
std::optional<PlanePoint> SunlitFamily::draw(Member& member) {
  if (!member.outline) {
    // Few points would find what is left of a base that its openings all but fill.
    const input::Surface& surface = building_.surfaces[member.surface];
    const bool has_holes = &member == members_.data() && surface.area_m2 > 0.05 * surface.gross_area_m2;
    std::vector<std::vector<PlanePoint>> polygons;
    for (const Member& each : has_holes ? std::span(members_) : std::span(&member, 1))
      polygons.push_back(frame().flattened(building_.surfaces[each.surface].vertices));
    member.outline.emplace(polygons);
  }
  constexpr double kStep = 0.7548776662466927;
  constexpr int kMostTries = 512;
  PlanePoint& unit = member.last_draw;
  for (int tries = 0; tries < kMostTries; ++tries) {
    unit = {fraction_of(unit.x + kStep), fraction_of(unit.y + kStep * kStep)};
    const PlanePoint point{member.box.left + unit.x * (member.box.right - member.box.left),
                           member.box.bottom + unit.y * (member.box.top - member.box.bottom)};
    if (member.outline->contains(point)) return point;
  }
  return std::nullopt;
}

double SunlitFamily::light_at(const PlanePoint& point, std::size_t& visits) const {
  const double nearest_m = physics::kInPlaneM / physics::dot(sun_, frame().normal());
  return scene_().transmittance({frame().world(point), sun_, nearest_m}, transmittances_, visits);
}

bool SunlitFamily::passes_reveals(const Member& member, const PlanePoint& point) const {
  const PlanePoint& slope = shadows_.slope();
  return member.depth_m <= 0 ||
         member.outline->contains({point.x - member.depth_m * slope.x, point.y - member.depth_m * slope.y});
}

SunlitFamily::Lit SunlitFamily::sample(Member& member) {
  member.lighting = Lighting::kSampled;
  Lit sum{0, 0};
  std::size_t rays = 0;
  std::size_t visits = 0;
  while (rays < member.rays && (visits < kMostVisitsPerRay * member.rays || rays <= member.rays / 32)) {
    const std::optional<PlanePoint> point = draw(member);
    if (!point) break;
    const double light = light_at(*point, visits);
    sum.opening_m2 += light;
    if (passes_reveals(member, *point)) sum.glass_m2 += light;
    ++rays;
  }
  if (rays == 0) {
    const physics::Point corner = frame().position(building_.surfaces[member.surface].vertices[0]);
    const double lit_m2 = member.area_m2 * light_at({corner[0], corner[1]}, visits);
    return {lit_m2, lit_m2};
  }
  const double each_m2 = member.area_m2 / static_cast<double>(rays);
  return {sum.opening_m2 * each_m2, sum.glass_m2 * each_m2};
}

const physics::LitRegion* SunlitFamily::lit_region(std::size_t index) {
  const Member& member = members_[index];
  if (member.lighting == Lighting::kSampled || member.pieces.empty()) return nullptr;
  physics::LitRegion& region = regions_[index];
  if (member.lighting == Lighting::kOpen) {
    region.clear();
    for (const physics::Convex& piece : member.pieces) region.add(piece);
  }
  return &region;
}

std::span<const SunlitFamily::Spot> SunlitFamily::lit_spots(std::size_t index, std::size_t count) {
  Member& member = members_[index];
  spots_.clear();
  PlanePoint last{(member.box.left + member.box.right) / 2, (member.box.bottom + member.box.top) / 2};
  std::size_t visits = 0;
  const std::size_t most_tries = count + 8;
  for (std::size_t tries = 0;
       tries < most_tries && spots_.size() < count && visits < kMostVisitsPerRay * most_tries; ++tries) {
    const std::optional<PlanePoint> point = draw(member);
    if (!point) break;
    last = *point;
    if (!passes_reveals(member, last)) continue;
    const double light = member.lighting == Lighting::kOpen ? 1 : light_at(last, visits);
    if (light > 0) spots_.push_back({last, light});
  }
  if (spots_.empty()) spots_.push_back({last, 1});
  return spots_;
}

}  // namespace heatfront::building
