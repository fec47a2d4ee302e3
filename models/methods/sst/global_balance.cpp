#include "models/methods/sst/global_balance.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace heatfront::methods {

devs::Time WeatherClock::time_advance(const State& state) const {
  if (state.next_tick == state.ticks.size()) return devs::kNever;
  const std::int32_t last_s = state.next_tick == 0 ? 0 : state.ticks[state.next_tick - 1].second;
  return std::chrono::seconds(state.ticks[state.next_tick].second - last_s);
}

void WeatherClock::internal(State& state, devs::Context& context) const {
  context.send(span, state.ticks[state.next_tick++].span);
}

void WeatherClock::external(State& state, devs::Context& context) const {
  context.receive(day, [&](std::uint32_t today) {
    state.ticks.clear();
    state.next_tick = 0;
    for (const Span& each : spans_of_day(scene_, today)) {
      // Rain takes outer faces to the wet bulb within minutes, which no zone's air would notice in time.
      const bool is_raining = weather_at(scene_, each, each.from_s).is_raining;
      const bool rain_turns = is_raining != std::exchange(state.is_raining, is_raining);
      for (std::int32_t after_s = 1; each.from_s + after_s < each.to_s && (after_s == 1 || rain_turns);
           after_s *= 2) {
        state.ticks.push_back({each, each.from_s + after_s});
      }
      state.ticks.push_back({each, each.to_s});
    }
  });
}

GlobalBalance::GlobalBalance(const Fabric& fabric)
    : air_c(this, "air_c", fabric.zones.size()),
      load_w(this, "load_w", fabric.zones.size()),
      heat(this, "heat", fabric.zones.size()),
      fabric_(fabric),
      walls_(fabric),
      mixed_into_(fabric.zones.size()),
      front_(fabric, walls_) {
  for (Index zone = 0; zone < std::ssize(fabric.zones); ++zone) {
    for (const input::Mixing& mixing : fabric.scene.building.zones[zone].mixing) {
      mixed_into_[mixing.source_zone].push_back(zone);
    }
  }
}

GlobalBalance::State GlobalBalance::initial_state() const {
  return {walls_.initial_state(), std::vector<double>(fabric_.zones.size()),
          std::vector<std::uint64_t>(fabric_.rooms.size() + 1)};
}

void GlobalBalance::external(State& state, devs::Context& context) const {
  const std::int64_t now_s = whole_seconds(context.now());
  Exposure& exposure = state.walls.exposure;
  origins_.clear();
  context.receive(load_w, [&](std::size_t zone, double value_w) { state.load_w[zone] = value_w; });
  context.receive(air_c, [&](std::size_t zone, double value_c) {
    state.walls.air_c[zone] = value_c;
    origins_.push_back(static_cast<Index>(zone));
    exposure.set_air(origins_.back(), value_c);
  });
  context.receive(span, [&](const Span& present) {
    if (is_opening(present, now_s)) exposure.enter(present, state.walls.air_c, state.load_w);
    origins_.resize(fabric_.zones.size());
    std::iota(origins_.begin(), origins_.end(), 0);
  });
  if (origins_.empty()) return;

  exposure.set_time(second_of_day(now_s));
  front_.start(state.walls, now_s);
  for (const Index zone : origins_) front_.call_zone(zone);
  front_.settle();
  ++state.fronts_by_rooms[front_.rooms().size()];

  is_answered_.assign(fabric_.zones.size(), false);
  for (const std::size_t room : front_.rooms()) {
    for (const Index zone : fabric_.scene.building.enclosures[room].zones) answer(state, zone, context);
  }
  for (const Index origin : origins_) {
    for (const Index zone : mixed_into_[origin]) answer(state, zone, context);
  }
}

void GlobalBalance::answer(const State& state, Index zone, devs::Context& context) const {
  if (is_answered_[zone]) return;
  is_answered_[zone] = true;
  const Exposure& exposure = state.walls.exposure;
  FaceHeat sum{.span = exposure.span()};
  for (const std::size_t at : fabric_.zones[zone].faces) {
    const Walls::FaceState& face = state.walls.faces[at];
    sum.to_air_w += face.to_air_w;
    sum.to_air_w_k += face.to_air_w_k;
    sum.mean_radiant_c += face.face_c * exposure.radiant_share(at);
  }
  context.send(heat[zone], sum);
}

Account GlobalBalance::account(const State& state) const {
  Account account = state.walls.account;
  account.stored_j = walls_.stored_j(state.walls);
  return account;
}

}  // namespace heatfront::methods
