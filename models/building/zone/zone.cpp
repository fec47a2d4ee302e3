#include "models/building/zone/zone.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace heatfront::building {
namespace {

using physics::kNear;

/// Where EnergyPlus starts its warm-up.
constexpr float kInitialC = 23;

}  // namespace

Zone::Zone(const Scene& scene, input::Index zone, std::span<const Link> links, bool takes_orders)
    : scene_(scene),
      links_(links),
      solar_nodes_(scene.solar.nodes()),
      slots_(scene),
      envelope_(scene, zone, links, slots_),
      gains_(scene.building, zone, envelope_.sources(), slots_),
      air_exchange_(scene, scene.building.zones[zone], slots_),
      mixing_count_(scene.building.zones[zone].mixing.size()),
      air_capacity_j_k_(static_cast<float>(scene.air_capacity_j_k(scene.building.zones[zone]))),
      step_choice_(scene.tolerances.step_k, envelope_.faces(0), air_capacity_j_k_) {
  const input::Zone& description = scene.building.zones[zone];
  if (description.thermostat || takes_orders) system_.emplace(scene, description, slots_);
  first_order_slot_ = slots_.count();
  if (takes_orders) {
    orders_ = std::make_unique<const Orders>(scene, description, slots_);
    gains_.add_convective(orders_->gain_w);
    air_exchange_.add_flow(orders_->window, orders_->opening_m2, slots_);
    system_->follow(orders_->heating_c, orders_->cooling_c);
  }
  may_use_band_ = (!system_ || system_->is_plain()) && !(air_exchange_.has_limits() && mixing_count_ > 0);
  has_vents_ = air_exchange_.has_ventilation();
  for (std::uint32_t link = 0; link < links.size(); ++link) ends_.push_back(end_of(link));
}

Zone::LinkEnd Zone::end_of(std::uint32_t link) const {
  using Kind = Link::Kind;
  const Kind kind = links_[link].kind;
  if (kind == Kind::kAirOut) return {.weight = 1};
  if (kind == Kind::kAirIn) return {.lane = static_cast<std::uint32_t>(links_[link].subject), .weight = 1};
  const auto place = static_cast<std::uint32_t>(envelope_.place_of_link(link));
  const float share = envelope_.faces(0).blocks[place / kLanes].area_share[place % kLanes];
  return {true, place / std::uint32_t{kLanes}, place % std::uint32_t{kLanes}, std::sqrt(share)};
}

Zone::State Zone::initial_state() const {
  State state;
  state.air_c = state.radiant_c = state.mean_radiant_c = kInitialC;
  state.last_step_s = state.wanted_step_s = seconds_of(kLadderTick);
  state.schedules = slots_.initial_state();
  slots_.advance(state.schedules, 0, 0);
  if (orders_) orders_->choose_set_points(state.schedules.values);
  state.gains = gains_.initial_state();
  gains_.update(state.gains, state.schedules.values, kInitialC);
  state.faces = envelope_.initial_state(kInitialC, state.schedules.values);
  state.mixed_air.assign(mixing_count_, Heard(kInitialC));
  for (const LinkEnd& end : ends_) {
    if (!end.is_face) continue;
    // With both sides at one temperature, each half gives its neighbour's face what that face's own half
    // lacks.
    BlockState& block = state.faces.blocks[end.block];
    const float share = 1 - (block.modal_c[end.lane] / kInitialC +
                             envelope_.faces(0).blocks[end.block].walls->direct[kNear][kNear][end.lane]);
    block.halves.heard.value_c[end.lane] = block.halves.told.value_c[end.lane] = share * kInitialC;
  }
  state.next = kLadderTick;
  set_boundaries(state);
  return state;
}

std::size_t Zone::hour_node(const State& state) {
  return state.day * std::size_t{kSolarNodesPerDay} + 2 * state.hour;
}

std::size_t Zone::shade_position(const State& state, Time end) const {
  if (envelope_.shades().by_node.empty()) return 0;
  const auto nearest_to_middle =
      static_cast<std::size_t>((state.now + end - 2 * state.hour_start + kHour / 2) / kHour);
  return envelope_.shades().position(hour_node(state) + nearest_to_middle, state.met_triggers);
}

NodeWeights Zone::weights_until(const State& state, Time end) {
  if (end - state.now == kHour) return kWholeHour;
  return node_weights(seconds_of(state.now - state.hour_start) / kHourS,
                      seconds_of(end - state.hour_start) / kHourS);
}

void Zone::begin(const State& state, Time end, Work& work) const {
  FaceStep& step = work.step;
  work.end = end;
  step.sun_count = 0;
  end - state.now == kHour ? begin_hour(state, step) : begin_part_of_hour(state, end, step);
  step.air_guess_c = state.air_c + step.drift_share * state.air_drift_k;
  step.radiant_guess_c = state.radiant_c + step.drift_share * state.radiant_drift_k;
  step.sources = state.gains.sources;
  work.faces = &envelope_.faces(shade_position(state, end));
  work.face_work.fit(*work.faces);
  scene_.kernel.prepare(*work.faces, state.faces, step, work.face_work);
  pose_air_problem(state, work);
}

void Zone::begin_hour(const State& state, FaceStep& step) const {
  step.seconds = kHourS;
  step.per_second = 1 / kHourS;
  step.ladder_level = 0;
  step.drift_share = 1;
  step.weather = scene_.climate.during(state.day, state.hour);
  if (envelope_.has_sun()) find_suns(state, kWholeHour, step);
}

void Zone::begin_part_of_hour(const State& state, Time end, FaceStep& step) const {
  const NodeWeights weights = weights_until(state, end);
  step.seconds = seconds_of(end - state.now);
  step.per_second = 1 / step.seconds;
  step.ladder_level = ladder_level(end - state.now);
  step.drift_share = std::min(step.seconds / state.last_step_s, 1.0F);
  step.weather = scene_.climate.during(state.day, state.hour, weights);
  if (envelope_.has_sun()) find_suns(state, weights, step);
}

void Zone::find_suns(const State& state, const NodeWeights& weights, FaceStep& step) const {
  static_assert(kSolarNodeSeconds == 1800, "a step within an hour blends three solar nodes");
  const std::array<const SolarNode*, 3> nodes = solar_nodes_.of_hour(state.day, state.hour);
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (!nodes[i]->sun_is_up || weights[i].mean <= 0) continue;
    const std::size_t position = envelope_.shades().position(hour_node(state) + i, state.met_triggers);
    step.suns[step.sun_count++] = {nodes[i], &envelope_.sunlight(position), weights[i], position};
  }
}

void Zone::add_system_and_outdoor_air(const State& state, Work& work) const {
  const FaceStep& step = work.step;
  const SlotValues values = state.schedules.values;
  AirProblem& problem = work.problem;
  problem.flows = {{state.gains.convective_w, state.gains.convective_w}};
  problem.stage_count = 0;
  if (work.has_band_only) {
    work.band = system_ ? system_->band(values) : Band{};
    work.offer = {.outdoor_air = {}, .stage = {0, 1}};
  } else if (system_) {
    work.offer =
        system_->offer(values, state.relay, state.gains.occupants, air_exchange_.outdoor_c(step.weather),
                       step.weather.mean.specific_heat_j_kgk, step.air_guess_c, problem);
  }
  work.first_vent_stage = problem.stage_count;
  air_exchange_.add_outdoor_air(values, step.weather, step.air_guess_c, problem);
}

void Zone::pose_air_problem(const State& state, Work& work) const {
  const FaceStep& step = work.step;
  const SlotValues values = state.schedules.values;
  AirProblem& problem = work.problem;
  problem.capacity_w_k = air_capacity_j_k_ * step.per_second;
  problem.start_c = state.air_c;
  problem.mean_radiant_above_node_k = state.mean_radiant_c - state.radiant_c;
  work.has_band_only = may_use_band_;
  add_system_and_outdoor_air(state, work);
  // Vents are shut for most of a year, and add no stage then.
  if (work.has_band_only && problem.stage_count > 0) [[unlikely]] {
    work.has_band_only = false;
    add_system_and_outdoor_air(state, work);
  }
  work.unmixed = problem.flows;
  work.first_mixing_stage = problem.stage_count;
  for (std::size_t i = 0; i < mixing_count_ && !air_exchange_.has_limits(); ++i) {
    if (work.mixing_w_k.size() == i) work.mixing_w_k.emplace_back();
    const float source_c = state.mixed_air[i].over(step.seconds, step.per_second).mean;
    work.mixing_w_k[i] = air_exchange_.mixing_w_k(i, values, step.weather, step.air_guess_c, source_c);
  }
}

void Zone::add_mixing(const State& state, Work& work) const {
  const FaceStep& step = work.step;
  work.problem.flows = work.unmixed;
  work.problem.stage_count = work.first_mixing_stage;
  for (std::size_t i = 0; i < mixing_count_; ++i) {
    const OverStep<float> source_c = state.mixed_air[i].over(step.seconds, step.per_second);
    if (air_exchange_.has_limits()) {
      air_exchange_.add_mixing(i, state.schedules.values, step.weather, step.air_guess_c, source_c,
                               work.problem);
    } else {
      work.problem.flows.add_air(work.mixing_w_k[i], source_c);
    }
  }
}

void Zone::solve(const State& state, Work& work) const {
  scene_.kernel.couple(*work.faces, state.faces, work.step, work.face_work);
  if (mixing_count_ > 0) add_mixing(state, work);
  if (work.has_band_only) {
    solve_air(work.problem, work.band, work.face_work.coupling, state.regime, work.air);
  } else {
    solve_air(work.problem, work.face_work.coupling, state.regime, work.air);
  }
  scene_.kernel.resolve(*work.faces, work.air.air_c, work.air.radiant_c, work.face_work);
}

bool Zone::commit(State& state, Work& work, ZoneHour& hour) const {
  const float seconds = work.step.seconds;
  const FaceTotals totals = scene_.kernel.commit(*work.faces, work.step, work.face_work, state.faces);
  book(state, work, totals);

  // The air's own relaxation after a jump is exact, and says nothing of the steps to come.
  const AirSolution& air = work.air;
  const float air_bend_k = state.has_jumped ? 0 : std::abs(state.air_c + air.air_c.end - 2 * air.air_c.mean);
  state.wanted_step_s = std::min({std::max(4 * seconds, state.wanted_step_s),
                                  step_choice_.after_bend(seconds, std::max(totals.bend_k, air_bend_k)),
                                  step_choice_.before_switch(seconds, air)});

  for (Heard& heard : state.mixed_air) heard.advance(seconds);
  state.now = work.end;
  state.last_step_s = seconds;
  state.regime = {air.regime.end, air.regime.end};
  state.air_c = air.air_c.end;
  state.air_drift_k = is_held(air.regime.end) ? 0 : air.air_c.end - air.air_c.mean;
  state.radiant_c = air.radiant_c.end;
  state.radiant_drift_k = air.radiant_c.end - air.radiant_c.mean;
  state.mean_radiant_c = totals.mean_radiant_c.end;
  ++state.steps;

  const bool ends_hour = state.now == state.hour_start + kHour;
  if (ends_hour) {
    hour = state.ledger.close_hour();
    state.hour_start = state.now;
    if (++state.hour == kHoursPerDay) state.hour = 0;
    if (state.hour == 0 && !state.repeats_day && state.day + 1 < scene_.days.size()) ++state.day;
  }
  take_changes(state, air);
  if (air_exchange_.has_limits()) approach_switch(state, air);
  plan(state, air);
  set_boundaries(state);
  return ends_hour;
}

void Zone::book(State& state, const Work& work, const FaceTotals& totals) const {
  const float seconds = work.step.seconds;
  const AirSolution& air = work.air;
  Ledger& ledger = state.ledger;
  ledger.jump_heating_j = ledger.jump_cooling_j = 0;
  ledger.hour.air_c += air.air_c.mean * seconds;
  ledger.hour.mean_radiant_c += totals.mean_radiant_c.mean * seconds;
  const float gains_w = state.gains.convective_w;
  const float stages_w = air.all_stages_w;
  const IdealSystem::Delivery delivery = work.has_band_only ? IdealSystem::Delivery{stages_w, stages_w}
                                         : system_          ? IdealSystem::delivery(work.offer, air)
                                                            : IdealSystem::Delivery{};
  const float with_air_w =
      work.problem.flows.mean_w(air.air_c.mean) - gains_w + (stages_w - delivery.to_zone_w);
  ledger.add_delivery(delivery.to_zone_w * seconds, delivery.coil_w * seconds);
  ledger.net_gain_j += (totals.net_gain_w + gains_w + with_air_w) * seconds;
  ledger.gross_gain_j +=
      (totals.gross_gain_w + std::max(gains_w, 0.0F) + std::max(with_air_w, 0.0F)) * seconds;
  const ShadePlan& shades = envelope_.shades();
  if (!shades.by_node.empty()) state.met_triggers = shades.triggers.met(air.air_c.end, delivery.to_zone_w);
}

void Zone::restore_schedules(const ScheduleSlots::State& stored, State& state) const {
  state.schedules = stored;
  if (stored.values.size() == slots_.count() && stored.cursors.size() == slots_.varying_count()) return;
  const auto order_count = static_cast<std::ptrdiff_t>(slots_.count() - first_order_slot_);
  if (std::ssize(stored.values) < order_count)
    throw std::runtime_error("cannot restart: a zone of the checkpoint has other schedules than the model's");
  state.schedules = slots_.initial_state();
  std::copy(stored.values.end() - order_count, stored.values.end(),
            state.schedules.values.end() - order_count);
  do {
    slots_.advance(state.schedules, state.day, state.schedules.next_change_s);
  } while (state.next_change() <= state.now);
  state.next = std::min(state.next, state.next_change());
}

Line Zone::outdoor_air(const State& state) const {
  return rest_of_hour(air_exchange_.outdoor_c(scene_.climate.during(state.day, state.hour)),
                      seconds_of(state.hour_start + kHour - state.now));
}

void Zone::set_boundaries(State& state) const {
  if (envelope_.has_glass()) {
    envelope_.set_glass_resistances(state.faces, shade_position(state, state.next),
                                    std::min(seconds_of(state.next - state.now) / state.last_step_s, 1.0F));
  }
  if (!envelope_.has_changing_boundaries() && state.now != state.midnight()) return;
  Envelope::Moment moment{.day = state.day, .air_c = state.air_c};
  if (envelope_.follows_weather()) {
    const Outdoors weather =
        scene_.climate.during(state.day, state.hour, weights_until(state, state.next)).mean;
    moment.outdoor_c = weather.air_c;
    moment.wind_m_s = weather.wind_m_s;
  }
  envelope_.set_boundaries(state.faces, state.schedules.values, moment);
}

void Zone::add_footprint(const State& state, devs::Footprint& footprint) const {
  footprint.add_elements(state.faces.blocks, state.faces.amplitudes_c);
  footprint.add_elements(state.mixed_air, state.schedules.values, state.gains.sources);
  envelope_.add_footprint(footprint);
  gains_.add_footprint(footprint);
  air_exchange_.add_footprint(footprint);
}

HeatAccount Zone::account(const State& state) const {
  // Heat that is taken for a jump at this instant is already in the air.
  double stored_j =
      envelope_.stored_heat_j(state.faces) + static_cast<double>(air_capacity_j_k_) * state.air_c;
  for (std::size_t link = 0; link < links_.size(); ++link) {
    if (links_[link].delay_s == 0) continue;
    // Heat on its way through a cut wall has left one half's modes and not yet reached the other's face.
    const double area_m2 = envelope_.faces(0).blocks[ends_[link].block].area_m2[ends_[link].lane];
    const HalfWallLanes& halves = state.faces.blocks[ends_[link].block].halves;
    const double on_its_way_c =
        (halves.told.value_c[ends_[link].lane] + halves.heard.value_c[ends_[link].lane]) / 2.0;
    stored_j += area_m2 * kRoomFilmWM2K * links_[link].delay_s * on_its_way_c;
  }
  return {state.ledger.net_gain_j, state.ledger.gross_gain_j, stored_j, state.steps};
}

}  // namespace heatfront::building
