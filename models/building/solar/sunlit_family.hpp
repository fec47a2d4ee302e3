// Internal. The sunlit shares of a base surface and its openings, for one sun after another.
//
// Shadows are clipped exactly as long as that takes no more than a fixed effort. A surface and sun that would
// take more are sampled with rays, so that no model costs more than its size.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "models/input/building.hpp"
#include "models/physics/solar/ray_scene.hpp"
#include "models/physics/solar/shadows.hpp"

namespace heatfront::building {

bool is_window(const input::Building& building, input::Index surface);

/// The sun-exposed surfaces of an enclosure, among which its effort is shared.
struct ExposedExtent {
  std::size_t bases = 0;
  double windows_m2 = 0;
  double opaque_m2 = 0;
};

class SunlitFamily {
 public:
  /// Gives the skyline's polygons, which only models that need it pay for.
  using SceneSource = std::function<const physics::RayScene&()>;

  /// A point in the base's plane, and the share of the sun that passes from there to the glass.
  struct Spot {
    physics::PlanePoint at;
    double light;
  };

  /// `surfaces` are the base and then its openings.
  SunlitFamily(const input::Building& building, std::span<const input::Index> surfaces,
               const physics::Skyline& skyline, SceneSource scene, const ExposedExtent& extent);

  [[nodiscard]] const physics::PlaneFrame& frame() const { return shadows_.frame(); }
  [[nodiscard]] const physics::PlaneBox& windows() const { return windows_; }
  [[nodiscard]] bool is_always_in_the_open() const;

  /// From now on `lit_region` works, at the cost of memory for each opening.
  void keep_regions() { regions_.resize(members_.size()); }

  /// `transmittances` must last until the next call.
  void cast(const physics::Point& sun, std::span<const double> transmittances);

  [[nodiscard]] float sunlit(std::size_t member) const { return members_[member].sunlit; }
  [[nodiscard]] float reveal_sunlit(std::size_t member) const { return members_[member].reveal_sunlit; }

  /// Of an opening, after `cast`. Null if it was sampled.
  const physics::LitRegion* lit_region(std::size_t index);

  /// About `count` points that are spread evenly over the lit part of an opening, after `cast`. At least one.
  std::span<const Spot> lit_spots(std::size_t index, std::size_t count);

 private:
  enum class Lighting : std::uint8_t { kOpen, kClipped, kSampled };

  struct Member {
    input::Index surface = input::kNone;
    std::vector<physics::Convex> pieces;  ///< None for an intricate polygon.
    physics::PlaneBox box;
    double area_m2 = 0;
    double depth_m = 0;
    std::size_t rays = 0;

    std::optional<physics::Outline> outline;  ///< Made when it is first sampled. A base's has holes.
    physics::PlanePoint last_draw{};          ///< In the unit square.

    Lighting lighting = Lighting::kOpen;
    float sunlit = 0;
    float reveal_sunlit = 0;
  };

  /// What is lit of a member's area, before and behind its reveals.
  struct Lit {
    double opening_m2;
    double glass_m2;
  };

  void add_member(input::Index index, const ExposedExtent& extent);
  std::optional<Lit> clip(std::size_t index);
  Lit sample(Member& member);
  std::optional<physics::PlanePoint> draw(Member& member);
  [[nodiscard]] double light_at(const physics::PlanePoint& point, std::size_t& visits) const;
  [[nodiscard]] bool passes_reveals(const Member& member, const physics::PlanePoint& point) const;

  const input::Building& building_;
  const physics::Skyline& skyline_;
  SceneSource scene_;
  physics::Shadows shadows_;
  bool is_searched_;
  std::vector<Member> members_;
  physics::PlaneBox box_;  ///< Around all members.
  physics::PlaneBox windows_;

  physics::Point sun_{};
  std::span<const double> transmittances_;
  bool has_all_shadows_ = false;             ///< If not, each member must find its own.
  std::vector<physics::LitRegion> regions_;  ///< By member, or one for all.
  std::vector<std::uint32_t> found_;
  std::vector<Spot> spots_;
};

/// Rays that try more nodes of a scene's tree than this, on average, are cut down in number.
inline constexpr std::size_t kMostVisitsPerRay = 400;

}  // namespace heatfront::building
