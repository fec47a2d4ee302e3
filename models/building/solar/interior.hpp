// Where short-wave light ends up once it is inside the zones of a group.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "models/building/solar/light_groups.hpp"
#include "models/physics/face_groups.hpp"

namespace heatfront::building {

inline void add_block(float* __restrict sum, const float* __restrict block, std::size_t size, double factor) {
  for (std::size_t i = 0; i < size; ++i) sum[i] += static_cast<float>(factor) * block[i];
}

/// A group with its shades in one position.
struct GroupState {
  const input::Building& building;
  const Windows& windows;
  const LightGroups& places;
  const LightGroup& group;
  const std::vector<bool>& is_shaded;  ///< By face.
  std::size_t stride;
  /// By face: which of its settings a shaded window has. Empty for the first of each.
  std::span<const std::uint32_t> settings = {};

  /// Null for a surface that is no window.
  [[nodiscard]] const WindowType* window_type(input::Index surface) const {
    const Window& window = windows.of(surface);
    const std::int32_t face = places.surfaces[surface].face;
    if (!is_shaded[face]) return window.bare;
    return settings.empty() ? window.shaded : window.settings[settings[face]].type;
  }
};

/// The view between the surfaces of each enclosure of a group, found when it is first needed.
class Views {
 public:
  explicit Views(const input::Building& building) : building_(building) {}

  /// The share of what leaves `surface` that reaches each of its enclosure's surfaces.
  std::vector<double> from(input::Index surface);

  /// Whether the surface's enclosure has so many that they are taken in groups.
  [[nodiscard]] bool are_grouped(input::Index surface) const;

  /// A surface with the same view, which serves its whole group; without groups, the surface itself.
  input::Index representative(input::Index surface);

 private:
  struct EnclosureViews {
    physics::PairAreas pairs;  ///< Or else:
    physics::GroupedAreas grouped;
    std::vector<input::Index> first_of_group;
  };

  const EnclosureViews& around(input::Index surface);
  [[nodiscard]] std::size_t place_of(input::Index surface) const;

  const input::Building& building_;
  std::map<input::Index, EnclosureViews> enclosures_;
};

/// Light is put into a block of a SolarTable, as W/m2 absorbed, or, while it is still to bounce evenly
/// around a room, into a pool with the watts of each enclosure.
class Interior {
 public:
  explicit Interior(const GroupState& state);

  struct Sink {
    float* block;
    double* pool;
  };

  [[nodiscard]] std::size_t enclosure_of(input::Index surface) const { return face(surface).enclosure; }

  /// A beam from `sun` falls on the room side of a surface.
  void strike(input::Index surface, const physics::Point& sun, double power_w, const Sink& sink) const;

  /// One watt falls evenly on an enclosure's floors.
  void light_floors(std::size_t enclosure, const Sink& sink) const;

  /// Diffuse light leaves a window for the surfaces that it sees.
  void radiate(input::Index window, double power_w, Views& views, const Sink& sink) const;

  /// Moves the pool's light into the block.
  void settle(const Sink& sink) const;

 private:
  struct Face {
    double per_m2 = 0;
    std::size_t enclosure = 0;
    physics::LightShares diffuse;
    const WindowType* window = nullptr;
    std::int32_t partner = -1;  ///< Of a window between zones.
  };

  [[nodiscard]] const Face& face(input::Index surface) const {
    return faces_[state_.places.surfaces[surface].face];
  }
  void add_faces(std::size_t enclosure);
  void add_trims(input::Index window, std::size_t enclosure);
  void absorb(const Face& face, const physics::LightShares& shares, double power_w, float* block) const;
  void land(const Face& face, const physics::LightShares& shares, double power_w, const Sink& sink) const;
  [[nodiscard]] std::vector<double> even_fluxes_w_m2(std::size_t source) const;

  const GroupState& state_;
  std::vector<Face> faces_;
  std::vector<double> absorbing_m2_;  ///< By enclosure.
  std::vector<float> settled_;        ///< A block for one watt in each enclosure's pool.
};

}  // namespace heatfront::building
