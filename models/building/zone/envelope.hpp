// The faces of one zone, laid out for the vector kernel, and the boundary values that change between steps.
#pragma once

#include <span>
#include <vector>

#include "kernel/devs/footprint.hpp"
#include "models/building/topology.hpp"
#include "models/building/zone/schedule_slots.hpp"

namespace heatfront::building {

class Envelope {
 public:
  struct Face {
    input::Index surface;  ///< Of a frame or divider, its window. None for an opening.
    std::uint32_t place;   ///< See `Arrangement`.
    std::uint32_t mode_count;
    float area_m2;
  };

  /// The instant for which boundary values are set.
  struct Moment {
    std::size_t day = 0;
    float air_c = 0;
    float outdoor_c = 0;  ///< At the station, as is the wind. Needed only if `follows_weather`.
    float wind_m_s = 0;
  };

  Envelope(const Scene& scene, input::Index zone, std::span<const Link> links, ScheduleSlots& slots);

  /// The zone's surfaces, then its windows' frames and dividers, then its openings to other zones.
  [[nodiscard]] std::span<const Face> listed() const { return listed_; }

  [[nodiscard]] const ShadePlan& shades() const { return shades_; }
  [[nodiscard]] const Faces& faces(std::size_t shade_position) const {
    return *positions_[shade_position].faces;
  }

  /// Its columns are places.
  [[nodiscard]] const SolarTable& sunlight(std::size_t shade_position) const {
    return *positions_[shade_position].sunlight;
  }
  [[nodiscard]] bool has_sun() const { return has_sun_; }

  /// The enclosures from which radiant gains reach the faces, in the order of `Faces::sources`.
  [[nodiscard]] std::span<const input::Index> sources() const { return sources_; }

  /// Of a wall or an opening.
  [[nodiscard]] std::size_t place_of_link(std::size_t link) const { return place_of_link_[link]; }

  /// Otherwise `set_boundaries` changes them with the month at most.
  [[nodiscard]] bool has_changing_boundaries() const { return has_changing_boundaries_; }
  [[nodiscard]] bool follows_weather() const { return !other_sides_.empty(); }

  /// Steady between `room_c` and each face's boundary at the start of the run.
  [[nodiscard]] FaceState initial_state(float room_c, SlotValues values) const;

  /// For the next step: at the last temperatures plus this share of their drift.
  void set_glass_resistances(FaceState& state, std::size_t shade_position, float drift_share) const;
  [[nodiscard]] bool has_glass() const { return has_glass_; }

  /// Sets imposed temperatures and given coefficients for the next step.
  void set_boundaries(FaceState& state, SlotValues values, const Moment& moment) const;

  [[nodiscard]] double stored_heat_j(const FaceState& state) const;

  void add_footprint(devs::Footprint& footprint) const;

 private:
  struct Ground {
    std::size_t place;
    const input::Monthly* temperature_c;
  };
  struct OtherSide {
    std::size_t place;
    const input::OtherSide* object;
    Slot schedule;
    float wind_ratio;
    float above_station_k;
  };
  struct Glass {
    std::uint32_t block;
    std::uint32_t lane;
    const physics::GlazingResistance* resistance;
  };
  /// Of the shades.
  struct Position {
    const Faces* faces;
    const SolarTable* sunlight;
    std::vector<Glass> glass;
  };
  struct GivenFilm {
    std::size_t place;
    physics::Face side;
    Slot schedule;
  };

  void note_boundary(std::size_t place, const input::Surface& surface, ScheduleSlots& slots);

  // What every step reads comes first.
  std::vector<Position> positions_;
  bool has_sun_ = false;
  bool has_glass_ = false;
  bool has_changing_boundaries_ = false;
  ShadePlan shades_;

  const Scene& scene_;
  std::vector<input::Index> sources_;
  std::vector<std::size_t> place_of_link_;
  std::vector<Face> listed_;
  std::vector<Glass> constant_glass_;
  std::vector<Ground> grounds_;
  std::vector<OtherSide> other_sides_;
  std::vector<GivenFilm> given_films_;
};

}  // namespace heatfront::building
