#include "models/building/zone/zone.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <utility>

#include "models/physics/air.hpp"

namespace heatfront::building {
namespace {

using physics::kFar;
using physics::kNear;

/// Where EnergyPlus starts its warm-up.
constexpr float kInitialC = 23;
constexpr float kHourS = 3600;
constexpr int kQuarterHourLevel = 2;
constexpr float kQuarterHourS = 900;

float air_capacity_j_k(const Scene& scene, const input::Zone& zone) {
  constexpr double kRoomC = 22;
  constexpr double kRoomHumidity = 0.006;
  return static_cast<float>(zone.volume_m3 * zone.capacitance_multiplier *
                            physics::air_density_kg_m3(kRoomC, kRoomHumidity, scene.pressure_pa) *
                            physics::air_specific_heat_j_kgk(kRoomHumidity));
}

float quarter_hour_response(const Faces& faces) {
  float mean_square = 0;
  for (const FaceBlock& block : faces.blocks) {
    const StepMatrix<Lanes>& gain = block.walls->ladder[kQuarterHourLevel].gain[kNear][kNear];
    for (std::size_t lane = 0; lane < kLanes; ++lane) {
      const float modal =
          gain.end_by_mean[lane] + gain.end_by_end[lane] - block.walls->direct[kNear][kNear][lane];
      mean_square += block.area_share[lane] * modal * modal;
    }
  }
  return std::sqrt(mean_square);
}

void add_load(float heat_j, float& heating_j, float& cooling_j) {
  (heat_j > 0 ? heating_j : cooling_j) += std::abs(heat_j);
}

void add_gain(double heat_j, Zone::Core& state) {
  state.net_gain_j += heat_j;
  state.gross_gain_j += std::max(heat_j, 0.0);
}

ZoneHour close_hour(ZoneHour& integrals) {
  ZoneHour means = std::exchange(integrals, {});
  for (float* value : {&means.air_c, &means.mean_radiant_c, &means.heating_w, &means.cooling_w,
                       &means.coil_heating_w, &means.coil_cooling_w}) {
    *value /= kHourS;
  }
  if (!(std::abs(means.air_c) < 1000))
    throw std::runtime_error("the air's temperature has left all physical bounds");
  return means;
}

}  // namespace

Zone::Zone(const Scene& scene, input::Index zone, std::span<const Link> links)
    : scene_(scene),
      links_(links),
      solar_nodes_(scene.solar.nodes()),
      slots_(scene),
      envelope_(scene, zone, links, slots_),
      gains_(scene.building, zone, envelope_.sources(), slots_),
      air_exchange_(scene, scene.building.zones[zone], slots_),
      mixing_links_(scene.building.zones[zone].mixing.size()),
      air_capacity_j_k_(air_capacity_j_k(scene, scene.building.zones[zone])),
      quarter_hour_response_(quarter_hour_response(envelope_.faces(0))) {
  if (scene.building.zones[zone].thermostat) system_.emplace(scene, scene.building.zones[zone], slots_);
  for (std::uint32_t link = 0; link < links.size(); ++link) {
    ends_.push_back(end_of(link));
    if (links[link].kind == Link::Kind::kAirIn) mixing_links_[links[link].subject] = link;
  }
}

Zone::LinkEnd Zone::end_of(std::size_t link) const {
  using Kind = Link::Kind;
  const Kind kind = links_[link].kind;
  if (kind == Kind::kAirIn || kind == Kind::kAirOut) return {.weight = 1};
  const auto face = static_cast<std::uint32_t>(envelope_.face_of_link(link));
  const float share = envelope_.faces(0).blocks[face / kLanes].area_share[face % kLanes];
  return {true, face / std::uint32_t{kLanes}, face % std::uint32_t{kLanes}, std::sqrt(share)};
}

Zone::State Zone::initial_state() const {
  State state;
  state.air_c = state.radiant_c = state.mean_radiant_c = kInitialC;
  state.last_step_s = state.wanted_step_s = seconds_of(kLadderTick);
  state.schedules = slots_.initial_state();
  slots_.advance(state.schedules, 0, 0);
  state.gains = gains_.initial_state();
  gains_.update(state.gains, state.schedules.values, kInitialC);
  state.faces = envelope_.initial_state(kInitialC, state.schedules.values);
  for (const LinkEnd& end : ends_) {
    // With both sides at one temperature, each half gives its neighbour's face what that face's own half
    // lacks.
    float share = 1;
    if (end.is_face) {
      share -= state.faces.blocks[end.block].modal_c[end.lane] / kInitialC +
               envelope_.faces(0).blocks[end.block].walls->direct[kNear][kNear][end.lane];
    }
    state.links.push_back({Heard(share * kInitialC), Told(share * kInitialC)});
  }
  plan(state, state.wanted_step_s, nullptr);
  return state;
}

void Zone::fit(Work& work) const {
  work.face_work.fit(envelope_.faces(0));
  if (work.mixing_w_k.size() < mixing_links_.size()) work.mixing_w_k.resize(mixing_links_.size());
}

std::size_t Zone::hour_node(const State& state) const {
  return state.day * std::size_t{kSolarNodesPerDay} +
         2 * static_cast<std::size_t>((state.now - state.midnight) / kHour);
}

std::size_t Zone::shade_position(const State& state, Time end) const {
  constexpr Time kNodeSpan = kHour / 2;
  const std::size_t middle_node =
      state.day * std::size_t{kSolarNodesPerDay} +
      static_cast<std::size_t>((state.now + end - 2 * state.midnight + kNodeSpan) / (2 * kNodeSpan));
  return envelope_.solar().shades.position(middle_node, state.met_triggers);
}

void Zone::begin(const State& state, Time end, Work& work) const {
  static_assert(kSolarNodeSeconds == 1800, "a step within an hour blends three solar nodes");
  FaceStep& step = work.step;
  const auto hour = (state.now - state.midnight) / kHour;
  const Time into_hour = state.now - state.midnight - hour * kHour;
  const NodeWeights weights =
      node_weights(seconds_of(into_hour) / kHourS, seconds_of(into_hour + (end - state.now)) / kHourS);
  work.end = end;
  step.seconds = seconds_of(end - state.now);
  work.per_second = 1 / step.seconds;
  step.ladder_level = ladder_level(end - state.now);
  step.drift_share = std::min(step.seconds / state.last_step_s, 1.0F);
  step.air_guess_c = state.air_c + step.drift_share * state.air_drift_k;
  step.radiant_guess_c = state.radiant_c + step.drift_share * state.radiant_drift_k;
  step.weather = scene_.climate.during(state.day, hour, weights);
  step.sources = state.gains.sources;
  step.sun_count = 0;
  const std::size_t first_node = hour_node(state);
  const ZoneSolar& solar = envelope_.solar();
  if (solar.tables.front().has_sun()) {
    for (std::size_t i = 0; i < weights.size(); ++i) {
      const SolarNode& node = solar_nodes_[first_node + i];
      if (weights[i].mean <= 0 || (node.row == 0 && node.dome == 0 && node.ground == 0)) continue;
      const std::size_t position = solar.shades.position(first_node + i, state.met_triggers);
      step.suns[step.sun_count++] = {&node, &solar.tables[position], weights[i]};
    }
  }
  work.faces = &envelope_.faces(shade_position(state, end));
  scene_.kernel.prepare(*work.faces, state.faces, step, work.face_work);
  pose_air_problem(state, work);
}

void Zone::pose_air_problem(const State& state, Work& work) const {
  const FaceStep& step = work.step;
  const SlotValues values = state.schedules.values;
  AirProblem& problem = work.problem;
  problem.capacity_w_k = air_capacity_j_k_ * work.per_second;
  problem.start_c = state.air_c;
  problem.mean_radiant_above_node_k = state.mean_radiant_c - state.radiant_c;
  problem.flows = {{state.gains.convective_w, state.gains.convective_w}};
  problem.stage_count = 0;
  if (system_) {
    work.offer =
        system_->offer(values, state.relay, state.gains.occupants, air_exchange_.outdoor_c(step.weather),
                       step.weather.mean.specific_heat_j_kgk, step.air_guess_c, problem);
  }
  air_exchange_.add_outdoor_air(values, step.weather, step.air_guess_c, problem);
  work.unmixed = problem.flows;
  for (std::size_t i = 0; i < mixing_links_.size(); ++i) {
    const float source_c = state.links[mixing_links_[i]].heard.over(step.seconds, work.per_second).mean;
    work.mixing_w_k[i] = air_exchange_.mixing_w_k(i, values, step.weather, step.air_guess_c, source_c);
  }
}

void Zone::solve(const State& state, Work& work) const {
  const auto heard_c = [&](std::size_t link) {
    return state.links[link].heard.over(work.step.seconds, work.per_second);
  };
  for (std::size_t b = 0; b < work.faces->blocks.size(); ++b) work.face_work.blocks[b].received_c = {};
  for (std::size_t link = 0; link < ends_.size(); ++link) {
    const LinkEnd& end = ends_[link];
    if (!end.is_face) continue;
    OverStep<Lanes>& received_c = work.face_work.blocks[end.block].received_c;
    const OverStep<float> value_c = heard_c(link);
    received_c.mean[end.lane] = value_c.mean;
    received_c.end[end.lane] = value_c.end;
  }
  work.problem.flows = work.unmixed;
  for (std::size_t i = 0; i < mixing_links_.size(); ++i)
    work.problem.flows.add_air(work.mixing_w_k[i], heard_c(mixing_links_[i]));
  scene_.kernel.couple(*work.faces, work.face_work);
  work.air = solve_air(work.problem, work.face_work.coupling, state.regime);
  scene_.kernel.resolve(*work.faces, work.air.air_c, work.air.radiant_c, work.face_work);
}

std::optional<ZoneHour> Zone::commit(State& state, Work& work) const {
  const float seconds = work.step.seconds;
  const FaceTotals totals = scene_.kernel.commit(*work.faces, seconds, work.face_work, state.faces);
  book(state, work, totals);
  const float limit_s = step_for_bend_s(state, work, totals);

  const AirSolution& air = work.air;
  for (std::size_t link = 0; link < ends_.size(); ++link) {
    state.links[link].heard.advance(seconds);
    if (links_[link].delay_s > 0) state.links[link].told.advance(seconds, outgoing_c(work, link).mean);
  }
  state.now = work.end;
  state.last_step_s = seconds;
  state.regime = {air.regime.end, air.regime.end};
  state.air_c = air.air_c.end;
  state.air_drift_k = air.regime.end % 2 == 1 ? 0 : air.air_c.end - air.air_c.mean;
  state.radiant_c = air.radiant_c.end;
  state.radiant_drift_k = air.radiant_c.end - air.radiant_c.mean;
  state.mean_radiant_c = totals.mean_radiant_c.end;
  ++state.steps;

  std::optional<ZoneHour> results;
  if (state.now % kHour == Time::zero()) results = close_hour(state.hour);
  if (state.now == state.midnight + kDay) {
    state.midnight = state.now;
    if (!state.repeats_day && state.day + 1 < scene_.days.size()) ++state.day;
  }
  plan(state, limit_s, &work);
  return results;
}

void Zone::book(State& state, const Work& work, const FaceTotals& totals) const {
  const float seconds = work.step.seconds;
  const AirSolution& air = work.air;
  state.hour.air_c += air.air_c.mean * seconds;
  state.hour.mean_radiant_c += totals.mean_radiant_c.mean * seconds;
  IdealSystem::Delivery delivery;
  if (system_) {
    delivery = IdealSystem::delivery(work.offer, air);
    add_load(delivery.to_zone_w * seconds, state.hour.heating_w, state.hour.cooling_w);
    add_load(delivery.coil_w * seconds, state.hour.coil_heating_w, state.hour.coil_cooling_w);
  }
  state.met_triggers = envelope_.solar().shades.triggers.met(air.air_c.end, delivery.to_zone_w);
  float carried_w = work.problem.flows.mean_w(air.air_c.mean) - state.gains.convective_w - delivery.to_zone_w;
  for (const float heat_w : air.stage_heat_w) carried_w += heat_w;
  state.net_gain_j +=
      seconds * (totals.net_gain_w + state.gains.convective_w + delivery.to_zone_w + carried_w);
  state.gross_gain_j += seconds * (totals.gross_gain_w + std::max(state.gains.convective_w, 0.0F) +
                                   std::max(delivery.to_zone_w, 0.0F) + std::max(carried_w, 0.0F));
}

float Zone::step_for_bend_s(const State& state, const Work& work, const FaceTotals& totals) const {
  // A parabola strays from its chord by ¾ of start + end − 2·mean, and that grows with the square of the
  // step. The air's own relaxation after a jump is exact and says nothing of the steps to come.
  const OverStep<float> air_c = work.air.air_c;
  const float air_bend_k = state.has_jumped ? 0 : std::abs(state.air_c + air_c.end - 2 * air_c.mean);
  const float stray_k = 0.75F * std::max(totals.bend_k, air_bend_k);
  const float seconds = work.step.seconds;
  const float quantum_k = scene_.tolerances.step_k;
  float limit_s = std::min(seconds * std::sqrt(quantum_k / (stray_k + 1e-9F)),
                           std::max(4 * seconds, state.wanted_step_s));

  // A switch inside a step is a kink, which strays from the chord by up to a quarter of its slope times the
  // step.
  if (work.air.switch_approach_k > 0) {
    limit_s = std::min(
        limit_s, seconds * std::max(work.air.switch_distance_k, 4 * quantum_k) / work.air.switch_approach_k);
  }
  return limit_s;
}

float Zone::take_jumps(State& state, const AirSolution& last) const {
  const float convective_w = state.gains.convective_w;
  const float radiant_w = state.gains.radiant_w;
  const Time into_day = state.now - state.midnight;
  const bool is_change =
      into_day == Time::zero() || into_day == std::chrono::seconds(state.schedules.next_change_s);
  if (is_change)
    slots_.advance(state.schedules, state.day, into_day == Time::zero() ? 0 : state.schedules.next_change_s);
  if (is_change || gains_.follow_air_temperature())
    gains_.update(state.gains, state.schedules.values, state.air_c);
  state.has_jumped = false;
  if (!is_change && !(system_ && system_->has_hysteresis())) return kHourS;

  // The heat that now moves the air, unless the system makes up for it.
  float surplus_w = state.gains.convective_w - convective_w;
  float air_jump_k = 0;
  float room_to_move_k = std::numeric_limits<float>::infinity();
  if (system_) {
    air_jump_k =
        system_->react(state.schedules.values, state.air_c, state.mean_radiant_c, state.relay) - state.air_c;
    const float heat_j = air_capacity_j_k_ * air_jump_k;
    state.air_c += air_jump_k;
    add_load(heat_j, state.hour.heating_w, state.hour.cooling_w);
    add_load(heat_j, state.hour.coil_heating_w, state.hour.coil_cooling_w);
    add_gain(heat_j, state);
    surplus_w -= last.holding_w + last.conductance_w_k * air_jump_k;
    room_to_move_k =
        system_->slack_k(state.schedules.values, state.air_c, state.mean_radiant_c, state.relay, -surplus_w);
  }
  const float air_move_k = std::min(room_to_move_k, std::abs(surplus_w) / last.conductance_w_k);
  if (air_jump_k != 0) state.air_drift_k = 0;
  state.has_jumped = air_jump_k != 0 || air_move_k > 0;

  // The faces then move with the root of time, and stray from the chord by a quarter of the way. About half
  // of a face's film leads to the air.
  const float quantum_k = scene_.tolerances.step_k;
  const float drive_jump_k =
      (std::abs(air_jump_k) + air_move_k) / 2 +
      std::abs(state.gains.radiant_w - radiant_w) / (kRoomFilmWM2K * static_cast<float>(envelope_.area_m2()));
  const float spare = 4 * quantum_k / (drive_jump_k * quarter_hour_response_ + 1e-9F);
  const float for_faces_s = kQuarterHourS * spare * spare;

  // The air's relaxation is exact but for the change in convection, which is about a quarter of it.
  const float uncertain_k = air_move_k / 4;
  if (uncertain_k <= quantum_k) return for_faces_s;
  return std::min(for_faces_s,
                  air_capacity_j_k_ / last.conductance_w_k * std::sqrt(8 * quantum_k / uncertain_k));
}

void Zone::plan(State& state, float limit_s, const Work* last) const {
  if (last != nullptr) limit_s = std::min(limit_s, take_jumps(state, last->air));
  state.wanted_step_s = limit_s;
  if (envelope_.solar().shades.may_move(hour_node(state))) limit_s = std::min(limit_s, kQuarterHourS);
  state.next = std::min(next_rung(state.now, limit_s),
                        state.midnight + std::chrono::seconds(state.schedules.next_change_s));

  // A relay trips at an instant of its own, which the steps close in on from before.
  if (last != nullptr && system_ && system_->has_hysteresis() && !state.has_jumped &&
      last->air.switch_approach_k > 0 && last->air.holding_w == 0) {
    const float until_s = last->step.seconds * last->air.switch_distance_k / last->air.switch_approach_k;
    state.next = std::min(state.next, state.now + devs::from_seconds(std::clamp(until_s, 0.1F, kHourS)));
  }

  Envelope::Moment moment{
      .day = state.day,
      .shade_position = shade_position(state, state.next),
      .drift_share = std::min(seconds_of(state.next - state.now) / state.last_step_s, 1.0F),
      .air_c = state.air_c};
  Outdoors weather;
  if (envelope_.follows_weather()) {
    const auto hour = (state.now - state.midnight) / kHour;
    const Time start = state.midnight + hour * kHour;
    weather = scene_.climate
                  .during(state.day, hour,
                          node_weights(seconds_of(state.now - start) / kHourS,
                                       seconds_of(state.next - start) / kHourS))
                  .mean;
    moment.weather = &weather;
  }
  envelope_.set_boundaries(state.faces, state.schedules.values, moment);
}

void Zone::heed(State& state, Time now, std::size_t link, float slope_change_k_s) const {
  const float kink_k_s = ends_[link].weight * slope_change_k_s;
  const float quantum_k = scene_.tolerances.step_k;
  if (kink_k_s * seconds_of(state.next - state.now) <= 4 * quantum_k) return;
  state.next = std::min(state.next, next_rung(now, 4 * quantum_k / kink_k_s));
}

HeatAccount Zone::account(const State& state) const {
  // Heat that is taken for a jump at this instant is already in the air.
  double stored_j =
      envelope_.stored_heat_j(state.faces) + static_cast<double>(air_capacity_j_k_) * state.air_c;
  for (std::size_t link = 0; link < links_.size(); ++link) {
    if (links_[link].delay_s == 0) continue;
    // Heat on its way through a cut wall has left one half's modes and not yet reached the other's face.
    const double area_m2 = envelope_.faces(0).blocks[ends_[link].block].area_m2[ends_[link].lane];
    const double on_its_way_c =
        (state.links[link].told.line().value_c + state.links[link].heard.line().value_c) / 2.0;
    stored_j += area_m2 * kRoomFilmWM2K * links_[link].delay_s * on_its_way_c;
  }
  return {state.net_gain_j, state.gross_gain_j, stored_j, state.steps};
}

}  // namespace heatfront::building
