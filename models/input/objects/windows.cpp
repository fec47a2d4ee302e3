// Fits doors and windows into their bases, with their frames, and sets net areas.
#include <algorithm>

#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

/// What is left of a base that its openings fill, so that it still has a place in the heat balance.
constexpr double kLeastAreaM2 = 1e-4;

FrameAndDivider read_frame(const Object& o) {
  constexpr Range kLengthM{0, 10};
  FrameAndDivider result;
  result.name = o.name();
  result.line = o.line();
  // Both members list their projections, conductance, edge ratio, absorptances and emissivity in this order.
  const auto member = [&](const Field& width, const Field& projection, double blank_absorptance) {
    return FrameMember{width.number_or(0, kLengthM),
                       projection.number_or(0, kLengthM),
                       projection.next(1).number_or(0, kLengthM),
                       projection.next(2).number_or(0, kNotNegative),
                       projection.next(3).number_or(1, kPositive),
                       projection.next(4).number_or(blank_absorptance, kFraction),
                       projection.next(5).number_or(blank_absorptance, kFraction),
                       projection.next(6).number_or(0.9, {0, 1, true})};
  };
  result.frame = member(o["frame_width"], o["frame_outside_projection"], 0.7);
  result.divider = member(o["divider_width"], o["divider_outside_projection"], 0);
  result.divider_is_suspended = o["divider_type"].choice<bool>({{"DividedLite", false}, {"Suspended", true}});
  result.horizontal_dividers = o["number_of_horizontal_dividers"].integer_or(0, 0, 1000);
  result.vertical_dividers = o["number_of_vertical_dividers"].integer_or(0, 0, 1000);
  if (result.horizontal_dividers + result.vertical_dividers == 0) result.divider.width_m = 0;
  if (result.divider_is_suspended)
    result.divider.outside_projection_m = result.divider.inside_projection_m = 0;
  result.outside_reveal_absorptance = o["outside_reveal_solar_absorptance"].number_or(0, kFraction);
  result.inside_reveal_depth_m = o["inside_reveal_depth"].number_or(0, kLengthM);
  result.inside_reveal_absorptance = o["inside_reveal_solar_absorptance"].number_or(0, kFraction);
  result.inside_sill_depth_m =
      std::max(result.inside_reveal_depth_m, o["inside_sill_depth"].number_or(0, kLengthM));
  result.inside_sill_absorptance = o["inside_sill_solar_absorptance"].number_or(0, kFraction);
  return result;
}

void fit_frame(Surface& window, const Object& o, const WordMap<Index>& frames, const Building& building) {
  if (!o.has_key("frame_and_divider_name") || o["frame_and_divider_name"].empty()) return;
  const Index* found = o["frame_and_divider_name"].find_in(frames, "frame and divider");
  if (found == nullptr) return;
  if (window.surface_class != SurfaceClass::kWindow || window.boundary != Boundary::kOutdoors ||
      window.vertices.size() != 4) {
    o.warn("As in EnergyPlus, only four-sided exterior windows have frames; these have none");
    return;
  }
  window.frame = *found;
  const FrameAndDivider& parts = building.frames[*found];
  const double rim_m = parts.frame.width_m;
  const double bar_m = parts.divider.width_m;
  const double across = parts.horizontal_dividers;
  const double upright = parts.vertical_dividers;
  window.frame_area_m2 = window.multiplier * 2 * rim_m * (window.width_m + window.height_m + 2 * rim_m);
  window.divider_area_m2 =
      window.multiplier * bar_m * (across * window.width_m + upright * (window.height_m - across * bar_m));
  window.area_m2 -= window.divider_area_m2;
  if (window.area_m2 <= 0 || window.divider_area_m2 < 0) o.fail("its dividers cover all of it");
}

void align(Surface& opening, const Surface& base, const Object& o) {
  if (dot(opening.normal, base.normal) < 0) {
    o.warn("Doors and windows that face against their base surface are turned around");
    flip(opening);
  }
  const double depth_m = dot(base.centroid - opening.centroid, base.normal);
  if (depth_m > 2e-4) opening.reveal_depth_m = depth_m;
}

void set_view_factors(Surface& surface, const Object& o) {
  surface.sky_view_factor = 0.5 * (1 + surface.normal[2]);
  surface.ground_view_factor = 1 - surface.sky_view_factor;
  if (o.has_key("view_factor_to_ground") && surface.boundary == Boundary::kOutdoors) {
    surface.ground_view_factor =
        o["view_factor_to_ground"].number_if_given(kFraction).value_or(surface.ground_view_factor);
  }
}

}  // namespace

void read_windows(Reading& reading) {
  Building& building = reading.building;
  WordMap<Index> frames;
  for (const Object& o : reading.document.all("WindowProperty:FrameAndDivider")) {
    register_name(frames, o, static_cast<Index>(building.frames.size()));
    building.frames.push_back(read_frame(o));
  }
  for (Surface& surface : building.surfaces) surface.area_m2 = surface.gross_area_m2 * surface.multiplier;
  for (const Index i : reading.each_surface()) {
    Surface& surface = building.surfaces[i];
    const Object& o = reading.surfaces[i].object;
    if (surface.base != kNone) {
      Surface& base = building.surfaces[surface.base];
      align(surface, base, o);
      fit_frame(surface, o, frames, building);
      if (surface.construction != kNone && building.constructions[surface.construction].glazing.device)
        o["construction_name"].fail(
            "it has a shade or blind; name the bare construction here, and this one in a "
            "WindowShadingControl");
      base.area_m2 -= surface.gross_area_m2 * surface.multiplier + surface.frame_area_m2;
    }
    set_view_factors(surface, o);
  }
  for (std::size_t i = 0; i < building.surfaces.size(); ++i) {
    Surface& surface = building.surfaces[i];
    if (surface.base != kNone) continue;
    if (surface.area_m2 < -1e-3 * surface.gross_area_m2)
      reading.surfaces[i].object.fail("its doors, windows and frames are larger than it is");
    surface.area_m2 = std::max(surface.area_m2, std::min(kLeastAreaM2, surface.gross_area_m2));
  }
  read_shading_controls(reading);
}

}  // namespace heatfront::input
