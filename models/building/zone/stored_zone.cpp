#include "models/building/zone/stored_zone.hpp"

#include <algorithm>
#include <stdexcept>

namespace heatfront::building {
namespace {

/// For each block of listed faces, where its amplitudes begin; then their count.
std::vector<std::size_t> first_amplitudes(std::span<const Envelope::Face> faces) {
  std::vector<std::size_t> first(blocks_for(faces.size()) + 1);
  for (std::size_t face = 0; face < faces.size(); ++face) {
    std::size_t& end = first[face / kLanes + 1];
    end = std::max(end, first[face / kLanes] + faces[face].mode_count);
  }
  return first;
}

/// Calls `pair(stored, running)` with each number of the faces' state.
template <class Stored, class State, class Pair>
void pair_faces(const Zone& zone, Stored& stored, State& state, const Pair& pair) {
  const std::span<const Envelope::Face> faces = zone.envelope().listed();
  const std::vector<std::size_t> first = first_amplitudes(faces);
  for (std::size_t face = 0; face < faces.size(); ++face) {
    const std::size_t block = faces[face].place / kLanes;
    const std::size_t lane = faces[face].place % kLanes;
    auto& now = state.faces.blocks[block];
    auto field = stored.walls.blocks[face / kLanes].fields.begin();
    for (auto* lanes :
         {&now.near_c, &now.near_drift_k, &now.outer_c, &now.outer_drift_k, &now.modal_c, &now.skin_m2k_w,
          &now.imposed_c, &now.given_h_w_m2k.front(), &now.given_h_w_m2k.back()}) {
      pair((*field++)[face % kLanes], (*lanes)[lane]);
    }
    const std::size_t first_running = zone.envelope().faces(0).blocks[block].first_amplitude;
    for (std::size_t mode = 0; mode < faces[face].mode_count; ++mode) {
      pair(stored.walls.amplitudes_c[first[face / kLanes] + mode][face % kLanes],
           state.faces.amplitudes_c[first_running + mode][lane]);
    }
  }
  for (std::size_t link = 0; link < zone.links().size(); ++link) {
    const Zone::LinkEnd& end = zone.end(link);
    if (!end.is_face) continue;
    auto& told = stored.links[link].told;
    auto& halves = state.faces.blocks[end.block].halves;
    pair(told.line.value_c, halves.told.value_c[end.lane]);
    pair(told.line.slope_k_s, halves.told.slope_k_s[end.lane]);
    pair(told.owed_k_s, halves.owed_k_s[end.lane]);
  }
}

}  // namespace

StoredZone store(const Zone& zone, const Zone::State& state) {
  StoredZone stored{static_cast<const Zone::Core&>(state), {}, {}, state.schedules, state.gains};
  stored.walls.blocks.resize(blocks_for(zone.envelope().listed().size()));
  stored.walls.amplitudes_c.resize(first_amplitudes(zone.envelope().listed()).back());
  for (std::size_t link = 0; link < zone.links().size(); ++link) {
    const bool hears = zone.links()[link].kind != Link::Kind::kAirOut;
    stored.links.push_back({hears ? Zone::heard(state, zone.end(link)) : Heard(), {}});
  }
  pair_faces(zone, stored, state, [](float& kept, float running) { kept = running; });
  return stored;
}

void restore(const Zone& zone, const StoredZone& stored, Zone::State& state) {
  if (stored.walls.blocks.size() != blocks_for(zone.envelope().listed().size()) ||
      stored.walls.amplitudes_c.size() != first_amplitudes(zone.envelope().listed()).back() ||
      stored.links.size() != zone.links().size()) {
    throw std::runtime_error("cannot restart: a zone of the checkpoint has other walls than the model's");
  }
  static_cast<Zone::Core&>(state) = stored;
  zone.restore_schedules(stored.schedules, state);
  state.gains = stored.gains;
  for (std::size_t link = 0; link < zone.links().size(); ++link) {
    if (zone.links()[link].kind != Link::Kind::kAirOut)
      Zone::put(stored.links[link].heard, zone.end(link), state);
  }
  pair_faces(zone, stored, state, [](float kept, float& running) { running = kept; });
}

}  // namespace heatfront::building
