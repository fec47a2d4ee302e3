// The shadows that fall on one plane surface and on the openings in it.
#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "models/physics/solar/skyline.hpp"

namespace heatfront::physics {

class RayScene;

/// Chooses its casters once, and then serves one sun after another without allocating.
class Shadows {
 public:
  Shadows(const Skyline& skyline, std::span<const Point> receiver, const Point& normal);
  /// It lists no casters if more than `most_casters` may shade the surface.
  Shadows(const Skyline& skyline, std::span<const Point> receiver, const Point& normal,
          std::size_t most_casters);

  [[nodiscard]] const PlaneFrame& frame() const { return frame_; }
  [[nodiscard]] bool are_possible() const { return !casters_.empty() || !are_listed_; }
  /// If not, `cast` misses shadows, and `search` or `cast_only` must take its place.
  [[nodiscard]] bool are_listed() const { return are_listed_; }

  /// Sets the sun, which must be in front of the surface. `transmittances` is indexed by the casters.
  void cast(const Point& sun, std::span<const double> transmittances);

  /// In place of `cast`, for casters that are not listed: finds the same shadows along the sun's rays, in the
  /// scene of the skyline's true casters. It looks no further than one that darkens all of `extent`, so it
  /// pays for what is in the way and not for all that might be. False if that is too much to clip.
  [[nodiscard]] bool search(const Skyline& skyline, const RayScene& scene, const PlaneBox& extent,
                            const Point& sun, std::span<const double> transmittances);

  /// Replaces the shadows by those that some of the skyline's casters throw into a part of the plane.
  void cast_only(const Skyline& skyline, std::span<const std::uint32_t> casters, const PlaneBox& part,
                 const Point& sun, std::span<const double> transmittances);

  /// Of the sun that was cast last.
  [[nodiscard]] const PlanePoint& slope() const { return slope_; }
  [[nodiscard]] bool are_present() const { return !shadows_.empty(); }

  /// The lit part of an outline in the plane. With a `depth_m`, it is the part of the opening whose rays
  /// also reach the same outline that far behind it, past the reveals.
  void light(std::span<const Convex> outline, double depth_m, LitRegion& region) const;

  /// The same, but it gives up and returns false beyond `most_pieces`, or at the shadow of a stand-in.
  [[nodiscard]] bool try_light(std::span<const Convex> outline, double depth_m, std::size_t most_pieces,
                               LitRegion& region) const;

 private:
  struct Prepared {
    double reach;
    Silhouette silhouette;
    const Caster* caster;
  };
  struct Shadow {
    Convex polygon;
    PlaneBox box;
    double transmittance;
    bool is_of_stand_in;
  };

  void list(std::span<const Skyline::Candidate> candidates);
  /// Null for a caster that can never shade the surface.
  const Prepared* prepared(const Caster& caster);
  /// Returns whether it added one.
  bool add_if_cast(const Prepared& caster, const Point& sun, std::span<const double> transmittances);
  [[nodiscard]] bool last_shadow_covers(const PlaneBox& extent) const;
  void add_shadow(const Caster& caster, const Silhouette& silhouette, const PlaneBox& part,
                  std::span<const double> transmittances);

  PlaneFrame frame_;
  PlaneBox box_;
  std::vector<Prepared> casters_;
  PlanePoint slope_{};
  std::vector<Shadow> shadows_;
  bool are_listed_ = true;

  // Of searches.
  double lowest_listed_sine_ = HUGE_VAL;  ///< Of the suns for which `casters_` is complete.
  Polygon tried_vertices_;                ///< Of the surface.
  std::unordered_map<const Caster*, std::optional<Prepared>> met_;  ///< So far.
  std::vector<const Prepared*> covers_;  ///< Those that have darkened all of it, the latest first.
  std::vector<const Prepared*> in_beam_;
};

/// A point that stands for a part of the sky when its shading is found.
struct SkyPatch {
  Point direction;
  double solid_angle_sr;
  bool is_at_horizon;
};

/// Six rings of 24, as in EnergyPlus.
std::span<const SkyPatch> sky_patches();

}  // namespace heatfront::physics
