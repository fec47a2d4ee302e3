// Joins geometry, optics and the interior into the solar table of a group of zones.
#include "models/building/solar/group_table.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "models/physics/solar/sun.hpp"

namespace heatfront::building {
namespace {

using input::Index;
using physics::LightShares;

WindowFace window_face(const physics::WindowHeat::Face& face) {
  return {static_cast<float>(face.emissivity), static_cast<float>(face.convection_factor), 1};
}

class TableBuilder {
 public:
  TableBuilder(const GroupState& state, std::span<const MeanSun> suns, Views& views)
      : state_(state),
        building_(state.building),
        suns_(suns),
        views_(views),
        interior_(state),
        size_(2 * state.stride),
        enclosure_count_(state.group.enclosures.size()),
        pool_(enclosure_count_) {
    table_.stride = state.stride;
  }

  SolarTable build(std::span<const Exposure> exposures) {
    add_window_parts();
    add_lights();
    if (exposures.empty()) return std::move(table_);
    table_.direct.resize(suns_.size() * 2 * size_);
    table_.diffuse.resize(3 * size_);
    pools_.resize(suns_.size() * enclosure_count_);
    on_floors_w_.resize(pools_.size());
    for (const Exposure& exposure : exposures) add_exposure(exposure);
    add_groups();
    settle_beams();
    return std::move(table_);
  }

 private:
  [[nodiscard]] float* beam(std::size_t row) { return &table_.direct[2 * row * size_]; }
  [[nodiscard]] float* circumsolar(std::size_t row) { return beam(row) + size_; }
  [[nodiscard]] std::size_t face(Index surface) const { return state_.places.surfaces[surface].face; }

  void put(float* block, std::size_t face, const LightShares& shares, double incident) const {
    block[face] += static_cast<float>(incident * shares.outer);
    block[state_.stride + face] += static_cast<float>(incident * shares.inner);
  }

  void add_window_parts() {
    for (const Index zone : state_.group.zones) {
      for (const Index index : building_.zones[zone].surfaces) {
        const WindowType* type = state_.window_type(index);
        if (type == nullptr) continue;
        const LightGroups::SurfacePlace& place = state_.places.surfaces[index];
        table_.windows.push_back({place.face, index, building_.surfaces[index].area_m2,
                                  &type->heat.resistance, window_face(type->heat.outer),
                                  window_face(type->heat.inner)});
        std::int32_t trim_face = place.first_trim_face;
        for (const Trim& trim : state_.windows.of(index).trims)
          table_.windows.emplace_back(trim.part).face = trim_face++;
      }
    }
    std::sort(table_.windows.begin(), table_.windows.end(),
              [](const WindowPart& a, const WindowPart& b) { return a.face < b.face; });
  }

  void add_lights() {
    for (std::size_t enclosure = 0; enclosure < enclosure_count_; ++enclosure) {
      table_.lights.push_back({state_.group.enclosures[enclosure], std::vector<float>(size_)});
      pool_[enclosure] = 1;
      interior_.settle({table_.lights.back().absorbed.data(), pool_.data()});
    }
  }

  /// Diffuse light that enters through windows which see the room alike, and is spread as one.
  struct Entering {
    std::vector<double> circumsolar_w;  ///< By row.
    std::array<double, 3> diffuse_w{};  ///< Dome, horizon and ground.
  };

  /// Such are the windows of one wall, and in a room of many surfaces all those of a group.
  void add_exposure(const Exposure& exposure) {
    Entering through_wall{std::vector<double>(suns_.size())};
    double glass_m2 = 0;
    for (const Receiver& receiver : exposure.receivers) {
      const WindowType* window = state_.window_type(receiver.surface);
      if (window == nullptr) {
        const input::Finish& finish =
            building_.constructions[building_.surfaces[receiver.surface].construction].outside;
        add_opaque(exposure, receiver, face(receiver.surface), finish.solar_absorptance);
        continue;
      }
      if (!follows(building_.quirks, input::Quirk::kFrames)) add_trims(exposure, receiver, window->optics);
      if (views_.are_grouped(receiver.surface)) {
        Entering& through_group = entering_by_group_[views_.representative(receiver.surface)];
        through_group.circumsolar_w.resize(suns_.size());
        add_window(exposure, receiver, window->optics, through_group);
      } else {
        add_window(exposure, receiver, window->optics, through_wall);
        glass_m2 += building_.surfaces[receiver.surface].area_m2;
      }
    }
    if (glass_m2 <= 0) return;
    std::vector<float> spread(size_);
    for (const Receiver& receiver : exposure.receivers) {
      if (state_.window_type(receiver.surface) == nullptr) continue;
      interior_.radiate(receiver.surface, building_.surfaces[receiver.surface].area_m2 / glass_m2, views_,
                        {spread.data(), pool_.data()});
    }
    add_entering(through_wall, spread);
  }

  void add_groups() {
    for (const auto& [surface, entering] : entering_by_group_) {
      std::vector<float> spread(size_);
      interior_.radiate(surface, 1, views_, {spread.data(), pool_.data()});
      add_entering(entering, spread);
    }
  }

  /// `spread` and the pool hold one watt of it.
  void add_entering(const Entering& entering, std::vector<float>& spread) {
    interior_.settle({spread.data(), pool_.data()});
    for (std::size_t part = 0; part < 3; ++part) {
      add_block(&table_.diffuse[part * size_], spread.data(), size_, entering.diffuse_w[part]);
    }
    for (std::size_t row = 1; row < suns_.size(); ++row) {
      if (entering.circumsolar_w[row] > 0)
        add_block(circumsolar(row), spread.data(), size_, entering.circumsolar_w[row]);
    }
  }

  /// Returns what passes, for each square metre.
  std::array<double, 3> put_diffuse(const Receiver& receiver, std::size_t face, const LightShares& sky,
                                    const LightShares& ground) {
    const DiffuseIncidence incidence = diffuse_incidence(building_.surfaces[receiver.surface], receiver);
    put(table_.diffuse.data(), face, sky, incidence.dome);
    put(&table_.diffuse[size_], face, sky, incidence.horizon);
    put(&table_.diffuse[2 * size_], face, ground, incidence.ground);
    return {incidence.dome * sky.transmitted, incidence.horizon * sky.transmitted,
            incidence.ground * ground.transmitted};
  }

  void add_opaque(const Exposure& exposure, const Receiver& receiver, std::size_t column,
                  double absorptance) {
    const input::Surface& surface = building_.surfaces[receiver.surface];
    put_diffuse(receiver, column, {0, absorptance, 0}, {0, absorptance, 0});
    for (std::size_t row = 1; row < suns_.size(); ++row) {
      if (receiver.sunlit[row] <= 0) continue;
      const double cosine = exposure.suns[row][2];
      beam(row)[column] += static_cast<float>(absorptance * receiver.sunlit[row] * cosine);
      circumsolar(row)[column] +=
          static_cast<float>(absorptance * receiver.sunlit[row] * circumsolar_cosine(surface, cosine));
    }
  }

  void add_window(const Exposure& exposure, const Receiver& receiver, const physics::WindowOptics& optics,
                  Entering& entering) {
    const input::Surface& surface = building_.surfaces[receiver.surface];
    const std::size_t column = face(receiver.surface);
    const std::array<double, 3> passed =
        put_diffuse(receiver, column, optics.from_sky(), optics.from_ground());
    for (std::size_t part = 0; part < 3; ++part) entering.diffuse_w[part] += surface.area_m2 * passed[part];
    for (std::size_t row = 1; row < suns_.size(); ++row) {
      if (receiver.sunlit[row] <= 0) continue;
      // EnergyPlus passes the circumsolar light as it does the rest of the sky's.
      const double incident = receiver.sunlit[row] * circumsolar_cosine(surface, exposure.suns[row][2]);
      put(circumsolar(row), column, optics.from_sky(), incident);
      entering.circumsolar_w[row] += surface.area_m2 * incident * optics.from_sky().transmitted;
      add_beam(receiver, optics, exposure.suns[row], row);
    }
    add_reveal_reflection(exposure, receiver, optics);
  }

  void add_beam(const Receiver& receiver, const physics::WindowOptics& optics, const physics::Point& sun,
                std::size_t row) {
    const input::Surface& surface = building_.surfaces[receiver.surface];
    const PastTrim past = surface.frame == input::kNone
                              ? PastTrim{}
                              : past_trim(building_.frames[surface.frame], surface, physics::ray_slope(sun));
    const physics::WindowOptics::Beam shares = optics.beam(sun);
    const double incident = receiver.sunlit[row] * sun[2];
    put(beam(row), face(receiver.surface), shares.all, incident * past.onto_glass);

    const double passing_w = incident * past.into_room * surface.area_m2;
    const std::size_t enclosure = interior_.enclosure_of(receiver.surface);
    const Interior::Sink sink{beam(row), &pools_[row * enclosure_count_]};
    double scattered_w = passing_w * shares.all.transmitted;
    if (receiver.first_patch.empty()) {
      on_floors_w_[row * enclosure_count_ + enclosure] += passing_w * shares.direct;
      scattered_w -= passing_w * shares.direct;
    } else if (shares.direct > 0) {
      const double patch_w_m2 = passing_w * shares.direct / (receiver.sunlit[row] * surface.gross_area_m2);
      for (std::size_t i = receiver.first_patch[row]; i < receiver.first_patch[row + 1]; ++i) {
        const physics::SunPatch& patch = receiver.patches[i];
        interior_.strike(patch.surface, suns_[row].direction, patch_w_m2 * patch.area_m2, sink);
        scattered_w -= patch_w_m2 * patch.area_m2;
      }
    }
    sink.pool[enclosure] += scattered_w;
  }

  /// A frame and dividers are as sunlit as their glass. They share the beam that their projections stop by
  /// the areas of those.
  void add_trims(const Exposure& exposure, const Receiver& receiver, const physics::WindowOptics& optics) {
    const std::vector<Trim>& trims = state_.windows.of(receiver.surface).trims;
    const auto share_of = [&](const Trim& trim, double Trim::*sides_m2) {
      double all_m2 = 0;
      for (const Trim& each : trims) all_m2 += each.*sides_m2;
      return all_m2 > 0 ? trim.*sides_m2 / all_m2 : 0;
    };
    const input::Surface& window = building_.surfaces[receiver.surface];
    std::size_t column = state_.places.surfaces[receiver.surface].first_trim_face;
    for (const Trim& trim : trims) {
      add_opaque(exposure, receiver, column, trim.solar_absorptance);
      for (std::size_t row = 1; row < suns_.size(); ++row) {
        if (receiver.sunlit[row] <= 0) continue;
        const physics::Point& sun = exposure.suns[row];
        const PastTrim past = past_trim(building_.frames[window.frame], window, physics::ray_slope(sun));
        const double incident_w = receiver.sunlit[row] * sun[2] * window.area_m2;
        const double outside_w = incident_w * (1 - past.onto_glass) * share_of(trim, &Trim::outside_sides_m2);
        const double inside_w = incident_w * (past.onto_glass - past.into_room) *
                                optics.beam(sun).all.transmitted * share_of(trim, &Trim::inside_sides_m2);
        put(beam(row), column, {0, outside_w, inside_w}, trim.solar_absorptance / trim.part.area_m2);
        pools_[row * enclosure_count_ + interior_.enclosure_of(receiver.surface)] +=
            inside_w * (1 - trim.solar_absorptance);
      }
      ++column;
    }
  }

  /// The wall takes the beam that the outside reveals absorb, and the glass half of the rest.
  void add_reveal_reflection(const Exposure& exposure, const Receiver& receiver,
                             const physics::WindowOptics& optics) {
    if (receiver.reveal_sunlit.empty() || !state_.windows.reveals_reflect()) return;
    const input::Surface& surface = building_.surfaces[receiver.surface];
    const double absorptance =
        surface.frame == input::kNone ? 0 : building_.frames[surface.frame].outside_reveal_absorptance;
    const double wall_m2 = building_.surfaces[surface.base].area_m2;
    const LightShares on_wall{0, wall_m2 > 0 ? absorptance * surface.area_m2 / wall_m2 : 0, 0};
    for (std::size_t row = 1; row < suns_.size(); ++row) {
      const double stopped = receiver.reveal_sunlit[row] * exposure.suns[row][2];
      const double reflected = stopped * (1 - absorptance) / 2;
      put(beam(row), face(surface.base), on_wall, stopped);
      put(beam(row), face(receiver.surface), optics.from_sky(), reflected);
      pools_[row * enclosure_count_ + interior_.enclosure_of(receiver.surface)] +=
          reflected * surface.area_m2 * optics.from_sky().transmitted;
    }
  }

  void settle_beams() {
    std::vector<float> on_floors(size_);
    for (std::size_t enclosure = 0; enclosure < enclosure_count_; ++enclosure) {
      std::fill(on_floors.begin(), on_floors.end(), 0.0F);
      interior_.light_floors(enclosure, {on_floors.data(), pool_.data()});
      interior_.settle({on_floors.data(), pool_.data()});
      for (std::size_t row = 1; row < suns_.size(); ++row) {
        const double power_w = on_floors_w_[row * enclosure_count_ + enclosure];
        if (power_w > 0) add_block(beam(row), on_floors.data(), size_, power_w);
      }
    }
    for (std::size_t row = 1; row < suns_.size(); ++row)
      interior_.settle({beam(row), &pools_[row * enclosure_count_]});
  }

  const GroupState& state_;
  const input::Building& building_;
  std::span<const MeanSun> suns_;
  Views& views_;
  Interior interior_;
  std::size_t size_;  ///< Of a block.
  std::size_t enclosure_count_;
  std::vector<double> pool_;  ///< Empty between uses.
  SolarTable table_;

  // In watts for each W/m2 of a signal.
  std::vector<double> pools_;                    ///< Of beam, by row and enclosure.
  std::vector<double> on_floors_w_;              ///< Likewise.
  std::map<Index, Entering> entering_by_group_;  ///< By its representative.
};

}  // namespace

double circumsolar_cosine(const input::Surface& surface, double cosine) {
  return surface.tilt_deg < 2 ? std::max(cosine, physics::kLowestCircumsolarSine) : cosine;
}

DiffuseIncidence diffuse_incidence(const input::Surface& surface, const Receiver& receiver) {
  return {surface.sky_view_factor * receiver.dome_share,
          std::sin(surface.tilt_deg * physics::kRadiansPerDegree) * receiver.horizon_share,
          surface.ground_view_factor};
}

SolarTable group_table(const GroupState& state, std::span<const MeanSun> suns,
                       std::span<const Exposure> exposures, Views& views) {
  return TableBuilder(state, suns, views).build(exposures);
}

}  // namespace heatfront::building
