#include "models/building/zone/envelope.hpp"

#include <algorithm>

#include "models/building/zone/arrangement.hpp"

namespace heatfront::building {

using physics::kFar;
using physics::kNear;

Envelope::Envelope(const Scene& scene, input::Index zone, std::span<const Link> links, ScheduleSlots& slots)
    : scene_(scene), place_of_link_(links.size()) {
  ZoneSolar solar = scene.solar.zone(zone);
  std::vector<Listing> listings;
  for (const SolarTable& table : solar.tables) {
    std::vector<FaceSpec> specs = list_faces(scene, zone, links, solar, table);
    if (listings.empty()) sources_ = radiant_sources(specs, table);
    Faces faces = lay_out(scene, specs, table, sources_);
    listings.push_back({std::move(specs), std::move(faces), &table});
  }

  const Arrangement arrangement(listings);
  for (const FaceSpec& face : listings.front().specs) {
    const std::uint32_t place = arrangement.place_of(listed_.size());
    if (face.surface != nullptr) note_boundary(place, *face.surface, slots);
    if (face.link != nullptr) place_of_link_[face.link - links.data()] = place;
    listed_.push_back(
        {face.surface != nullptr ? static_cast<input::Index>(face.surface - scene.building.surfaces.data())
                                 : input::kNone,
         place, static_cast<std::uint32_t>(face.wall->modes.size()), static_cast<float>(face.area_m2)});
  }
  for (const Listing& listing : listings) {
    std::vector<Glass> glass;
    for (std::uint32_t place = 0; place < arrangement.first_faces().size(); ++place) {
      const FaceSpec& face = listing.specs[arrangement.first_faces()[place]];
      if (face.resistance == nullptr) continue;
      const bool is_constant = listings.size() == 1 && face.resistance->is_constant();
      (is_constant ? constant_glass_ : glass)
          .push_back({place / std::uint32_t{kLanes}, place % std::uint32_t{kLanes}, face.resistance});
    }
    SolarTable light = arrangement.arrange(*listing.sunlight);
    light.share_dark_rows();
    positions_.push_back({&scene.tables.share(arrangement.arrange(listing, scene.walls)),
                          &scene.tables.share(std::move(light)), std::move(glass)});
    solar.tables[positions_.size() - 1] = {};  // Those of a large zone would not fit in memory twice.
  }
  shades_ = std::move(solar.shades);
  has_sun_ = sunlight(0).has_sun();
  has_glass_ = !positions_.front().glass.empty();
  has_changing_boundaries_ = !other_sides_.empty() || !given_films_.empty();
}

void Envelope::note_boundary(std::size_t place, const input::Surface& surface, ScheduleSlots& slots) {
  const auto note_film = [&](const input::Convection& convection, physics::Face side) {
    if (convection.model == input::Convection::Model::kGiven)
      given_films_.push_back({place, side, slots.add(convection.schedule)});
  };
  note_film(surface.inside_convection, kNear);
  if (surface.boundary == input::Boundary::kOutdoors) {
    note_film(surface.outside_convection, kFar);
  } else if (surface.boundary == input::Boundary::kGround) {
    grounds_.push_back({place, &scene_.building.site.ground_c});
  } else if (surface.boundary == input::Boundary::kFcFactorGround) {
    grounds_.push_back({place, &scene_.fc_factor_ground_c});
  } else if (surface.boundary == input::Boundary::kOtherSide) {
    const input::OtherSide& object = scene_.building.other_sides[surface.other_side];
    other_sides_.push_back(
        {place, &object, slots.add(object.temperature_schedule),
         surface.wind_exposed ? static_cast<float>(scene_.wind_ratio(surface.centroid[2])) : 0,
         static_cast<float>(scene_.above_station_k(surface.centroid[2]))});
  }
}

FaceState Envelope::initial_state(float room_c, SlotValues values) const {
  const Faces& faces = *positions_.front().faces;
  const Outdoors weather = scene_.climate.during(0, 0, node_weights(0, 0)).end;
  FaceState state{std::vector<BlockState>(faces.blocks.size()), {}};
  set_boundaries(state, values, {.air_c = room_c, .outdoor_c = weather.air_c, .wind_m_s = weather.wind_m_s});
  for (const std::vector<Glass>* glass : {&constant_glass_, &positions_.front().glass}) {
    for (const auto [block, lane, resistance] : *glass)
      state.blocks[block].skin_m2k_w[lane] = resistance->at(0, 0);
  }
  for (std::size_t b = 0; b < faces.blocks.size(); ++b) {
    const FaceBlock& block = faces.blocks[b];
    BlockState& now = state.blocks[b];
    for (std::size_t lane = 0; lane < kLanes; ++lane) {
      now.near_c[lane] = room_c;
      now.outer_c[lane] = block.outer_area_m2[lane] > 0 ? weather.air_c : room_c;
      if (block.imposed_h_w_m2k[lane] > 0) now.outer_c[lane] = now.imposed_c[lane];
    }
    for (const ModeLanes& mode : block.walls->modes) {
      Lanes& amplitude_c = state.amplitudes_c.emplace_back();
      for (std::size_t lane = 0; lane < kLanes; ++lane) {
        amplitude_c[lane] = mode.drive[kFar][lane] * now.outer_c[lane] + mode.drive[kNear][lane] * room_c;
        now.modal_c[lane] += mode.shape[kNear][lane] * amplitude_c[lane];
      }
    }
  }
  return state;
}

void Envelope::set_glass_resistances(FaceState& state, std::size_t shade_position, float drift_share) const {
  for (const auto [block, lane, resistance] : positions_[shade_position].glass) {
    BlockState& now = state.blocks[block];
    now.skin_m2k_w[lane] = resistance->at(now.outer_c[lane] + drift_share * now.outer_drift_k[lane],
                                          now.near_c[lane] + drift_share * now.near_drift_k[lane]);
  }
}

[[gnu::noinline]] void Envelope::set_boundaries(FaceState& state, SlotValues values,
                                                const Moment& moment) const {
  for (const GivenFilm& film : given_films_) {
    state.blocks[film.place / kLanes].given_h_w_m2k[film.side][film.place % kLanes] = values[film.schedule];
  }
  const auto impose = [&](std::size_t place, double temperature_c) {
    state.blocks[place / kLanes].imposed_c[place % kLanes] = static_cast<float>(temperature_c);
  };
  const auto month = [&] { return scene_.days[moment.day].month - 1; };
  for (const Ground& ground : grounds_) impose(ground.place, (*ground.temperature_c)[month()]);
  for (const OtherSide& side : other_sides_) {
    impose(side.place,
           scene_.other_side_c(*side.object, moment.day, values[side.schedule], moment.air_c,
                               moment.outdoor_c + side.above_station_k, moment.wind_m_s * side.wind_ratio));
  }
}

void Envelope::add_footprint(devs::Footprint& footprint) const {
  footprint.add_elements(positions_, positions_.front().glass);
}

double Envelope::stored_heat_j(const FaceState& state) const {
  double heat_j = 0;
  for (const FaceBlock& block : faces(0).blocks) {
    for (std::size_t k = 0; k < block.walls->modes.size(); ++k) {
      for (std::size_t lane = 0; lane < kLanes; ++lane) {
        heat_j += static_cast<double>(block.area_m2[lane]) * block.walls->capacity_j_m2k[k][lane] *
                  state.amplitudes_c[block.first_amplitude + k][lane];
      }
    }
  }
  return heat_j;
}

}  // namespace heatfront::building
