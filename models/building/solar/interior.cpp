// Where short-wave light ends up once it is inside the zones of a group.
#include "models/building/solar/interior.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "models/building/solar/enclosure_face.hpp"

namespace heatfront::building {
namespace {

using input::Index;

/// Below this, an enclosure counts as a mirror that keeps nothing.
constexpr double kLeastAbsorbingM2 = 0.01;

double per_m2(double area_m2) { return area_m2 > 0 ? 1 / area_m2 : 0; }

}  // namespace

bool Views::are_grouped(Index surface) const {
  return building_.enclosures[building_.surfaces[surface].enclosure].surfaces.size() >
         physics::kMostUngroupedFaces;
}

std::size_t Views::place_of(Index surface) const {
  const std::vector<Index>& surfaces = building_.enclosures[building_.surfaces[surface].enclosure].surfaces;
  return std::lower_bound(surfaces.begin(), surfaces.end(), surface) - surfaces.begin();
}

const Views::EnclosureViews& Views::around(Index surface) {
  const auto [entry, is_new] = enclosures_.try_emplace(building_.surfaces[surface].enclosure);
  EnclosureViews& views = entry->second;
  if (!is_new) return views;
  const std::vector<Index>& surfaces = building_.enclosures[entry->first].surfaces;
  std::vector<physics::EnclosureFace> faces;
  faces.reserve(surfaces.size());
  for (const Index each : surfaces) {
    faces.push_back(enclosure_face(building_.surfaces[each], building_.surfaces[each].area_m2, 1));
  }
  if (!are_grouped(surface)) {
    views.pairs = physics::view_areas(faces);
    return views;
  }
  views.grouped = physics::grouped_view_areas(faces);
  for (std::size_t i = 0; i < surfaces.size(); ++i) {
    if (views.grouped.group_of_face[i] == views.first_of_group.size())
      views.first_of_group.push_back(surfaces[i]);
  }
  return views;
}

Index Views::representative(Index surface) {
  if (!are_grouped(surface)) return surface;
  const EnclosureViews& views = around(surface);
  return views.first_of_group[views.grouped.group_of_face[place_of(surface)]];
}

std::vector<double> Views::from(Index surface) {
  const EnclosureViews& views = around(surface);
  const std::size_t source = place_of(surface);
  const bool is_grouped = are_grouped(surface);
  std::vector<double> shares(is_grouped ? views.grouped.group_of_face.size() : views.pairs.size);
  for (std::size_t i = 0; i < shares.size(); ++i)
    shares[i] = is_grouped ? views.grouped(source, i) : views.pairs(source, i);
  const double scale = per_m2(std::accumulate(shares.begin(), shares.end(), 0.0));
  for (double& share : shares) share *= scale;
  return shares;
}

Interior::Interior(const GroupState& state)
    : state_(state), faces_(state.group.face_count), absorbing_m2_(state.group.enclosures.size()) {
  for (std::size_t enclosure = 0; enclosure < absorbing_m2_.size(); ++enclosure) add_faces(enclosure);
  settled_.resize(absorbing_m2_.size() * 2 * state.stride);
  for (std::size_t source = 0; source < absorbing_m2_.size(); ++source) {
    const std::vector<double> flux_w_m2 = even_fluxes_w_m2(source);
    for (const Face& each : faces_) {
      if (each.per_m2 > 0)
        absorb(each, each.diffuse, flux_w_m2[each.enclosure] / each.per_m2,
               &settled_[source * 2 * state.stride]);
    }
  }
}

void Interior::add_faces(std::size_t enclosure) {
  const input::Building& building = state_.building;
  for (const Index index : building.enclosures[state_.group.enclosures[enclosure]].surfaces) {
    const input::Surface& surface = building.surfaces[index];
    Face& added = faces_[state_.places.surfaces[index].face];
    added = {per_m2(surface.area_m2),
             enclosure,
             {0, 0, building.constructions[surface.construction].inside.solar_absorptance},
             state_.window_type(index)};
    if (added.window != nullptr) {
      added.diffuse = added.window->optics.from_room();
      if (surface.partner != input::kNone) added.partner = state_.places.surfaces[surface.partner].face;
    }
    absorbing_m2_[enclosure] += surface.area_m2 * (1 - added.diffuse.reflected());
    add_trims(index, enclosure);
  }
}

void Interior::add_trims(Index window, std::size_t enclosure) {
  std::int32_t trim_face = state_.places.surfaces[window].first_trim_face;
  for (const Trim& trim : state_.windows.of(window).trims) {
    absorbing_m2_[enclosure] += trim.absorbing_m2;
    if (follows(state_.building.quirks, input::Quirk::kFrames)) continue;
    faces_[trim_face++] = {
        per_m2(trim.part.area_m2), enclosure, {0, 0, trim.absorbing_m2 / trim.part.area_m2}};
  }
}

std::vector<double> Interior::even_fluxes_w_m2(std::size_t source) const {
  std::vector<double> flux_w_m2(absorbing_m2_.size());
  std::vector<double> pool_w(absorbing_m2_.size());
  std::vector<double> pass_w_m2(absorbing_m2_.size());
  pool_w[source] = 1;
  for (int pass = 0; pass < 100 && std::accumulate(pool_w.begin(), pool_w.end(), 0.0) > 1e-6; ++pass) {
    for (std::size_t i = 0; i < pool_w.size(); ++i) {
      pass_w_m2[i] = absorbing_m2_[i] > kLeastAbsorbingM2 ? pool_w[i] / absorbing_m2_[i] : 0;
      flux_w_m2[i] += pass_w_m2[i];
      pool_w[i] = 0;
    }
    for (const Face& each : faces_) {
      if (each.partner < 0 || each.per_m2 <= 0) continue;
      pool_w[faces_[each.partner].enclosure] +=
          pass_w_m2[each.enclosure] * each.diffuse.transmitted / each.per_m2;
    }
  }
  return flux_w_m2;
}

void Interior::absorb(const Face& face, const physics::LightShares& shares, double power_w,
                      float* block) const {
  const auto position = static_cast<std::size_t>(&face - faces_.data());
  block[state_.stride + position] += static_cast<float>(power_w * shares.inner * face.per_m2);
  const std::size_t outer_column = face.partner < 0 ? position : state_.stride + face.partner;
  block[outer_column] += static_cast<float>(power_w * shares.outer * face.per_m2);
}

void Interior::land(const Face& face, const physics::LightShares& shares, double power_w,
                    const Sink& sink) const {
  absorb(face, shares, power_w, sink.block);
  sink.pool[face.enclosure] += power_w * shares.reflected();
  if (face.partner >= 0) sink.pool[faces_[face.partner].enclosure] += power_w * shares.transmitted;
}

void Interior::strike(Index surface, const physics::Point& sun, double power_w, const Sink& sink) const {
  const Face& struck = face(surface);
  if (struck.window == nullptr) {
    land(struck, struck.diffuse, power_w, sink);
    return;
  }
  const double cosine = std::abs(physics::dot(sun, state_.building.surfaces[surface].normal));
  land(struck, struck.window->optics.beam_from_room(cosine), power_w, sink);
}

void Interior::light_floors(std::size_t enclosure, const Sink& sink) const {
  const input::Building& building = state_.building;
  const std::vector<Index>& surfaces = building.enclosures[state_.group.enclosures[enclosure]].surfaces;
  const auto is_floor = [&](Index surface) { return building.surfaces[surface].normal[2] < -0.5; };
  const bool has_floors = std::any_of(surfaces.begin(), surfaces.end(), is_floor);
  const auto lit_m2 = [&](Index surface) {
    return !has_floors || is_floor(surface) ? building.surfaces[surface].area_m2 : 0;
  };
  double total_m2 = 0;
  for (const Index surface : surfaces) total_m2 += lit_m2(surface);
  for (const Index surface : surfaces)
    land(face(surface), face(surface).diffuse, lit_m2(surface) * per_m2(total_m2), sink);
}

void Interior::radiate(Index window, double power_w, Views& views, const Sink& sink) const {
  const input::Building& building = state_.building;
  // Light is followed through one window between zones, and spread evenly beyond the next.
  struct Source {
    Index surface;
    double power_w;
  };
  std::vector<Source> sources{{window, power_w}};
  std::map<Index, std::size_t> source_of_surface;
  for (std::size_t next = 0; next < sources.size(); ++next) {
    const Source source = sources[next];
    const std::vector<double> shares = views.from(source.surface);
    const std::vector<Index>& surfaces =
        building.enclosures[building.surfaces[source.surface].enclosure].surfaces;
    sink.pool[enclosure_of(source.surface)] +=
        source.power_w * (1 - std::accumulate(shares.begin(), shares.end(), 0.0));
    for (std::size_t i = 0; i < surfaces.size(); ++i) {
      const Face& seen = face(surfaces[i]);
      land(seen, seen.diffuse, source.power_w * shares[i], sink);
      if (next > 0 || seen.partner < 0 || shares[i] <= 0) continue;
      const Index beyond = views.representative(building.surfaces[surfaces[i]].partner);
      const auto [entry, is_new] = source_of_surface.try_emplace(beyond, sources.size());
      if (is_new) sources.push_back({beyond, 0});
      const double passing_w = source.power_w * shares[i] * seen.diffuse.transmitted;
      sources[entry->second].power_w += passing_w;
      sink.pool[faces_[seen.partner].enclosure] -= passing_w;
    }
  }
}

void Interior::settle(const Sink& sink) const {
  const std::size_t size = 2 * state_.stride;
  for (std::size_t enclosure = 0; enclosure < absorbing_m2_.size(); ++enclosure) {
    if (sink.pool[enclosure] != 0)
      add_block(sink.block, &settled_[enclosure * size], size, sink.pool[enclosure]);
    sink.pool[enclosure] = 0;
  }
}

}  // namespace heatfront::building
