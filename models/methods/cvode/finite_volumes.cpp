#include "models/methods/cvode/finite_volumes.hpp"

#include <algorithm>
#include <cmath>

#include "models/physics/constants.hpp"

namespace heatfront::methods {
namespace {

/// CVODE takes no algebraic equations, so a massless node gets the capacity of about a centimetre of air.
constexpr double kLeastCapacityJM2K = 10;

/// Air that a stage holds returns to its level with this time constant. There is no lasting offset.
constexpr double kHoldingS = 5;

}  // namespace

FiniteVolumes::FiniteVolumes(const Fabric& fabric, double cell_s)
    : fabric_(fabric),
      exposure_(fabric),
      sensed_c_(fabric.zones.size(), kStartC),
      flows_{std::vector<AirFlows>(fabric.zones.size())},
      film_w_m2k_(fabric.faces.size()),
      black_w_m2k_(fabric.faces.size()),
      emission_w_m2_(fabric.faces.size()),
      long_wave_w_(fabric.faces.size() + Radiosity::kBlock) {
  for (const Wall& wall : fabric.walls) add_wall(wall, cell_s);
  first_air_ = per_capacity_.size();
  for (Index zone = 0; zone < std::ssize(fabric.zones); ++zone) {
    const ZoneAir air(fabric.scene, zone, fabric.zones[zone].sources);
    zones_.push_back({air, air.initial_state(), air.has_switches()});
    air.enter(zones_.back().inputs, {});
    has_switches_ = has_switches_ || air.has_switches();
  }
}

void FiniteVolumes::add_wall(const Wall& wall, double cell_s) {
  std::vector<double> capacities_j_m2k{0};
  node_of_face_.push_back(link_w_m2k_.size());
  for (const physics::SlabLayer& layer : wall.layers) {
    const double cells =
        std::max(1.0, std::ceil(std::sqrt(layer.resistance_m2k_w * layer.capacity_j_m2k / cell_s)));
    for (int cell = 0; cell < cells; ++cell) {
      capacities_j_m2k.back() += layer.capacity_j_m2k / cells / 2;
      capacities_j_m2k.push_back(layer.capacity_j_m2k / cells / 2);
      link_w_m2k_.push_back(cells / layer.resistance_m2k_w);
    }
  }
  if (wall.layers.empty()) {
    capacities_j_m2k.push_back(0);
    link_w_m2k_.push_back(0);
  }
  node_of_face_.push_back(link_w_m2k_.size());
  link_w_m2k_.push_back(0);
  for (const double capacity : capacities_j_m2k)
    per_capacity_.push_back(1 / std::max(capacity, kLeastCapacityJM2K));
}

std::vector<double> FiniteVolumes::initial_state() const {
  std::vector<double> state(first_air_ + zones_.size(), kStartC);
  for (std::size_t wall = 0; wall < fabric_.walls.size(); ++wall) {
    const std::size_t far = node_of_face_[face_of(wall, kFar)];
    const std::size_t near = node_of_face_[face_of(wall, kNear)];
    const std::array<double, 2> face_c = exposure_.steady_faces_c(wall);
    double resistance_m2k_w = 0;
    for (const physics::SlabLayer& layer : fabric_.walls[wall].layers)
      resistance_m2k_w += layer.resistance_m2k_w;
    state[far] = face_c[kFar];
    state[near] = face_c[kNear];
    for (std::size_t node = far + 1; node < near; ++node) {
      state[node] =
          state[node - 1] + (face_c[kNear] - face_c[kFar]) / (resistance_m2k_w * link_w_m2k_[node - 1]);
    }
  }
  return state;
}

double FiniteVolumes::stored_j(std::span<const double> state) const {
  double heat_j = 0;
  for (std::size_t wall = 0; wall < fabric_.walls.size(); ++wall) {
    for (std::size_t node = node_of_face_[face_of(wall, kFar)]; node <= node_of_face_[face_of(wall, kNear)];
         ++node) {
      heat_j += fabric_.faces[face_of(wall, kNear)].area_m2 * state[node] / per_capacity_[node];
    }
  }
  for (std::size_t zone = 0; zone < zones_.size(); ++zone)
    heat_j += zones_[zone].air.capacity_j_k() * state[first_air_ + zone];
  return heat_j;
}

void FiniteVolumes::enter(const Span& span, std::span<const double> state) {
  std::vector<double> load_w;
  load_w.reserve(zones_.size());
  for (const AirFlows& flows : flows_.zones) load_w.push_back(flows.system_w);
  exposure_.enter(span, state.subspan(first_air_), load_w);
  for (Zone& zone : zones_) zone.air.enter(zone.inputs, span);
}

void FiniteVolumes::sense(std::span<const double> state) {
  std::copy_n(&state[first_air_], sensed_c_.size(), sensed_c_.begin());
}

bool FiniteVolumes::react(std::span<double> state, std::span<building::Ledger> ledgers, Zones which) {
  bool has_reacted = false;
  for (std::size_t at = 0; at < zones_.size(); ++at) {
    Zone& zone = zones_[at];
    if (which == Zones::kWithRelays && !zone.air.has_relay()) continue;
    const building::IdealSystem::Relay relay = zone.inputs.relay;
    const double jump_k =
        zone.air.jump_k(zone.inputs, state[first_air_ + at], flows_.zones[at].mean_radiant_c, ledgers[at]);
    state[first_air_ + at] += jump_k;
    has_reacted = has_reacted || jump_k != 0 || zone.inputs.relay != relay;
  }
  return has_reacted;
}

void FiniteVolumes::conduct(std::span<const double> state, std::span<double> heat_w_m2) {
  for (std::size_t wall = 0; wall < fabric_.walls.size(); ++wall) {
    if (!fabric_.walls[wall].layers.empty()) continue;
    const std::size_t far = node_of_face_[face_of(wall, kFar)];
    link_w_m2k_[far] = exposure_.glazing_w_m2k(wall, state[far], state[far + 1]);
  }
  const double* link = link_w_m2k_.data();
  heat_w_m2[0] = link[0] * (state[1] - state[0]);
  for (std::size_t node = 1, end = first_air_; node < end; ++node) {
    heat_w_m2[node] =
        link[node] * (state[node + 1] - state[node]) - link[node - 1] * (state[node] - state[node - 1]);
  }
}

void FiniteVolumes::radiate(std::span<const double> state, std::span<double> heat_w_m2) {
  for (std::size_t room = 0; room < fabric_.rooms.size(); ++room) {
    const std::vector<std::size_t>& faces = fabric_.rooms[room].faces;
    for (std::size_t i = 0; i < faces.size(); ++i) {
      const double face_c = state[node_of_face_[faces[i]]];
      emission_w_m2_[i] = physics::black_emission_w_m2(face_c);
      black_w_m2k_[faces[i]] = 4 * emission_w_m2_[i] / (face_c + physics::kZeroCelsiusK);
    }
    exposure_.radiosity(room).radiate(emission_w_m2_.data(), long_wave_w_.data());
    for (std::size_t i = 0; i < faces.size(); ++i) {
      const double area_m2 = fabric_.faces[faces[i]].area_m2;
      if (area_m2 > 0) heat_w_m2[node_of_face_[faces[i]]] += long_wave_w_[i] / area_m2;
    }
  }
}

void FiniteVolumes::heat_outer_faces(std::span<const double> state, std::span<double> heat_w_m2) {
  for (std::size_t wall = 0; wall < fabric_.walls.size(); ++wall) {
    const std::size_t far = face_of(wall, kFar);
    const Face& face = fabric_.faces[far];
    if (face.zone != input::kNone) continue;
    const Tangent film =
        exposure_.boundary(far, state[node_of_face_[far]], state[node_of_face_[face_of(wall, kNear)]],
                           state[first_air_ + face.owner]);
    const double gain_w_m2 = film.flux_w_m2 + exposure_.absorbed_w_m2(far);
    film_w_m2k_[far] = film.h_w_m2k;
    heat_w_m2[node_of_face_[far]] += gain_w_m2;
    flows_.net_gain_w += gain_w_m2 * face.area_m2;
    if (!face.is_adiabatic()) flows_.gross_gain_w += std::max(gain_w_m2, 0.0) * face.area_m2;
  }
}

double FiniteVolumes::heat_zone_w(Index at, std::span<const double> state, std::span<double> heat_w_m2) {
  Zone& zone = zones_[at];
  const std::span<const double> air_c = state.subspan(first_air_);
  const std::span<const double> sensed_c = zone.has_switches ? sensed_c_ : air_c;
  sources_c_.clear();
  sensed_sources_c_.clear();
  for (const input::Mixing& mixing : zone.air.mixing()) {
    sources_c_.push_back(air_c[mixing.source_zone]);
    sensed_sources_c_.push_back(sensed_c[mixing.source_zone]);
  }
  AirInstant instant{.air_c = air_c[at],
                     .sensed_c = sensed_c[at],
                     .sources_c = sources_c_,
                     .sensed_sources_c = sensed_sources_c_};
  for (const std::size_t face : fabric_.zones[at].faces) {
    const std::size_t node = node_of_face_[face];
    const double area_m2 = fabric_.faces[face].area_m2;
    const Tangent film = exposure_.convection(face, state[node], air_c[at]);
    const double absorbed_w_m2 = exposure_.absorbed_w_m2(face);
    film_w_m2k_[face] = film.h_w_m2k;
    heat_w_m2[node] += film.flux_w_m2 + absorbed_w_m2;
    instant.from_faces_w -= film.flux_w_m2 * area_m2;
    instant.mean_radiant_c += exposure_.radiant_share(face) * state[node];
    flows_.net_gain_w += absorbed_w_m2 * area_m2;
    flows_.gross_gain_w += absorbed_w_m2 * area_m2;
  }
  const FreeAir free = zone.air.pose(zone.inputs, exposure_.weather(), instant);
  const AirFlows& flows = flows_.zones[at] =
      ZoneAir::settle(zone.inputs, free, instant, air_c[at], zone.air.capacity_j_k() / kHoldingS);
  zone.radiant_share = flows.holder ? free.problem.stages[*flows.holder].radiant_share : 0;
  return flows.net_w;
}

void FiniteVolumes::derivative(double second, std::span<const double> state, std::span<double> slope) {
  exposure_.set_time(second);
  for (Index zone = 0; zone < std::ssize(zones_); ++zone) exposure_.set_air(zone, state[first_air_ + zone]);
  flows_.net_gain_w = flows_.gross_gain_w = 0;
  conduct(state, slope);
  radiate(state, slope);
  heat_outer_faces(state, slope);
  for (Index zone = 0; zone < std::ssize(zones_); ++zone) {
    slope[first_air_ + zone] = heat_zone_w(zone, state, slope) / zones_[zone].air.capacity_j_k();
  }
  std::transform(per_capacity_.begin(), per_capacity_.end(), slope.begin(), slope.begin(), std::multiplies());
}

void FiniteVolumes::add_face_entries(std::size_t at, const AddEntry& add) const {
  const Face& face = fabric_.faces[at];
  const std::size_t node = node_of_face_[at];
  const double per_s = film_w_m2k_[at] * per_capacity_[node];
  add(node, node, -per_s);
  if (face.zone != input::kNone) {
    add(node, first_air_ + face.zone, per_s);
  } else if (face.is_adiabatic()) {
    add(node, node_of_face_[face_of(wall_of(at), kNear)], per_s);
  } else if (face.surface->boundary == input::Boundary::kOtherSide) {
    add(node, first_air_ + face.owner,
        per_s * fabric_.scene.building.other_sides[face.surface->other_side].zone_air_factor);
  }
}

void FiniteVolumes::add_air_entries(Index at, const AddEntry& add) const {
  const Zone& zone = zones_[at];
  const std::size_t row = first_air_ + at;
  const bool is_held = flows_.zones[at].holder.has_value();
  const double per_j_k = is_held ? 0 : 1 / zone.air.capacity_j_k();
  add(row, row, is_held ? (zone.radiant_share - 1) / kHoldingS : -flows_.zones[at].conductance_w_k * per_j_k);
  for (const std::size_t face : fabric_.zones[at].faces) {
    const double per_s = film_w_m2k_[face] * fabric_.faces[face].area_m2 * per_j_k;
    add(row, row, -per_s);
    add(row, node_of_face_[face], per_s - zone.radiant_share * exposure_.radiant_share(face) / kHoldingS);
  }
  for (std::size_t i = 0; i < zone.air.mixing().size(); ++i) {
    add(row, first_air_ + zone.air.mixing()[i].source_zone, zone.inputs.mixing_w_k[i] * per_j_k);
  }
}

void FiniteVolumes::jacobian(const AddEntry& add) const {
  for (std::size_t wall = 0; wall < fabric_.walls.size(); ++wall) {
    for (std::size_t node = node_of_face_[face_of(wall, kFar)]; node < node_of_face_[face_of(wall, kNear)];
         ++node) {
      for (const auto& [own, other] : {std::pair(node, node + 1), std::pair(node + 1, node)}) {
        add(own, own, -link_w_m2k_[node] * per_capacity_[own]);
        add(own, other, link_w_m2k_[node] * per_capacity_[own]);
      }
    }
  }
  for (std::size_t face = 0; face < fabric_.faces.size(); ++face) add_face_entries(face, add);
  for (std::size_t room = 0; room < fabric_.rooms.size(); ++room) {
    const std::vector<std::size_t>& faces = fabric_.rooms[room].faces;
    for (std::size_t i = 0; i < faces.size(); ++i) {
      const std::size_t row = node_of_face_[faces[i]];
      const double area_m2 = fabric_.faces[faces[i]].area_m2;
      for (std::size_t j = 0; j < faces.size() && area_m2 > 0; ++j) {
        add(row, node_of_face_[faces[j]],
            exposure_.radiosity(room).exchange_m2(i, j) * black_w_m2k_[faces[j]] * per_capacity_[row] /
                area_m2);
      }
    }
  }
  for (Index zone = 0; zone < std::ssize(zones_); ++zone) add_air_entries(zone, add);
}

}  // namespace heatfront::methods
