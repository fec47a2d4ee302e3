// One zone as a block of quantized states: its air and all its walls' modes, stepped together and implicitly.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "models/building/fields.hpp"
#include "models/building/results.hpp"
#include "models/building/zone/air_exchange.hpp"
#include "models/building/zone/envelope.hpp"
#include "models/building/zone/gains.hpp"
#include "models/building/zone/ideal_system.hpp"
#include "models/building/zone/ladder.hpp"
#include "models/building/zone/ledger.hpp"
#include "models/building/zone/orders.hpp"
#include "models/building/zone/step_choice.hpp"
#include "models/building/zone/trajectory.hpp"

namespace heatfront::building {

/// The heat of one zone, since the start of the simulation.
struct HeatAccount {
  double net_gain_j = 0;    ///< Across the building's boundary. Exchange between faces and zones is left out.
  double gross_gain_j = 0;  ///< The flows among those that were inwards.
  double stored_j = 0;      ///< From an arbitrary zero.
  std::uint64_t steps = 0;
};

/// A step reaches back from an event to the one before: `begin`, `solve` once or more, and `commit`.
class Zone {
 public:
  /// The part of the state that has one size for every zone.
  struct Core {
    Time now{};
    Time next{};  ///< When the zone wants its next step.
    Time hour_start{};
    std::uint32_t day = 0;
    std::uint32_t hour = 0;         ///< Of the day.
    bool repeats_day = true;        ///< During the warm-up.
    bool has_jumped = false;        ///< An input of the air jumped at `now`.
    std::uint8_t met_triggers = 0;  ///< Of the shades, in the last step.
    IdealSystem::Relay relay = IdealSystem::Relay::kOff;
    Regime regime;
    float air_c = 0;
    float air_drift_k = 0;
    float radiant_c = 0;
    float radiant_drift_k = 0;
    float mean_radiant_c = 0;
    float last_step_s = 0;
    float wanted_step_s = 0;
    Ledger ledger;
    std::uint64_t steps = 0;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      for (Time* time : {&now, &next, &hour_start}) {
        Time::rep count = time->count();
        archive& count;
        *time = Time(count);
      }
      serialize_fields(archive, day, hour, repeats_day, has_jumped, met_triggers, relay, regime.mean,
                       regime.end, air_c, air_drift_k, radiant_c, radiant_drift_k, mean_radiant_c,
                       last_step_s, wanted_step_s, ledger, steps);
    }
  };

  struct State : Core {
    FaceState faces;
    std::vector<Heard> mixed_air;  ///< By the zone's mixing objects.
    ScheduleSlots::State schedules;
    Gains::State gains;

    [[nodiscard]] Time midnight() const { return hour_start - hour * kHour; }
    [[nodiscard]] Time next_change() const {
      return midnight() + std::chrono::seconds(schedules.next_change_s);
    }
  };

  /// Where a link meets the zone.
  struct LinkEnd {
    bool is_face = false;  ///< Otherwise it carries air, and `lane` is a position in the zone's mixing.
    std::uint32_t block = 0;
    std::uint32_t lane = 0;
    float weight = 0;  ///< What a kelvin on the link counts for, beside the quantum.
  };

  /// Scratch memory of a step. It grows to the largest zone that it serves.
  struct Work {
    Time end{};
    const Faces* faces = nullptr;
    FaceStep step;
    FaceWork face_work;
    AirProblem problem;
    HeatFlow unmixed;
    std::vector<float> mixing_w_k;
    IdealSystem::Offer offer;
    Band band;
    AirSolution air;
    /// The system's stages come first, then those of ventilation, then those of mixing.
    std::size_t first_vent_stage = 0;
    std::size_t first_mixing_stage = 0;
    bool has_band_only = false;  ///< Nothing else switches at a temperature in this step.
  };

  Zone(const Scene& scene, input::Index zone, std::span<const Link> links, bool takes_orders = false);

  [[nodiscard]] State initial_state() const;
  [[nodiscard]] std::span<const Link> links() const { return links_; }

  [[nodiscard]] const LinkEnd& end(std::size_t link) const { return ends_[link]; }
  [[nodiscard]] const Envelope& envelope() const { return envelope_; }

  [[nodiscard]] static Heard heard(const State& state, const LinkEnd& end) {
    return end.is_face ? Heard(state.faces.blocks[end.block].halves, end.lane) : state.mixed_air[end.lane];
  }

  static void put(const Heard& heard, const LinkEnd& end, State& state) {
    if (end.is_face) return heard.put(state.faces.blocks[end.block].halves, end.lane);
    state.mixed_air[end.lane] = heard;
  }

  /// `line` holds from the instant `from` on.
  static void hear(State& state, const LinkEnd& end, Time from, Line line) {
    Heard so_far = heard(state, end);
    from == state.now ? so_far.replace(line) : so_far.add(seconds_of(from - state.now), line);
    put(so_far, end, state);
  }

  /// `end` is after `state.now` and no later than `state.next`.
  void begin(const State& state, Time end, Work& work) const;
  /// With what the zone has heard so far.
  void solve(const State& state, Work& work) const;
  /// Takes the solved step and chooses the next. Returns whether it ends an hour, and then fills `hour`.
  bool commit(State& state, Work& work, ZoneHour& hour) const;

  /// After `solve`: what this zone gives to the other end of a link.
  [[nodiscard]] static OverStep<float> outgoing_c(const Work& work, const LinkEnd& end) {
    if (!end.is_face) return work.air.air_c;
    const OverStep<Lanes>& far_c = work.face_work.blocks[end.block].far_c;
    return {far_c.mean[end.lane], far_c.end[end.lane]};
  }

  /// After `commit`: how that will go on.
  [[nodiscard]] static Line forecast(const Work& work, const LinkEnd& end) {
    const OverStep<float> past_c = outgoing_c(work, end);
    return {past_c.end, end.is_face ? work.face_work.blocks[end.block].far_slope_k_s[end.lane]
                                    : 2 * (past_c.end - past_c.mean) * work.step.per_second};
  }

  /// After `commit`: calls `tell(place, line, change of slope)` for each cut wall whose last line no longer
  /// holds.
  template <class Tell>
  void retell(State& state, Work& work, const Tell& tell) const {
    scene_.kernel.retell(*work.faces, seconds_of(state.next - state.now) / 2, scene_.tolerances.message_k,
                         work.face_work, state.faces);
    for (std::size_t block = 0; block < state.faces.blocks.size(); ++block) {
      const BlockWork& solved = work.face_work.blocks[block];
      const LineLanes& told = state.faces.blocks[block].halves.told;
      for (unsigned lanes = solved.told_lanes; lanes != 0; lanes &= lanes - 1) {
        const auto lane = static_cast<std::size_t>(std::countr_zero(lanes));
        tell(block * kLanes + lane, Line{told.value_c[lane], told.slope_k_s[lane]},
             solved.told_turn_k_s[lane]);
      }
    }
  }

  /// Whether a link's change of slope could bend the zone by the quantum within its longest step.
  [[nodiscard]] bool may_matter(float link_weight, float slope_change_k_s) const {
    return step_choice_.across_kink(link_weight * slope_change_k_s) < kHourS;
  }

  /// Brings the next step forward if a link's change of slope at `now` would bend the zone by the quantum.
  void heed(State& state, Time now, std::size_t link, float slope_change_k_s) const;

  /// For a zone that takes orders and has stepped to this instant.
  void obey(State& state, const Order& order) const;

  /// At the zone's height, from now until the hour's end.
  [[nodiscard]] Line outdoor_air(const State& state) const;

  /// The present values of the zone's schedules, in place of stored ones that lack some of its slots.
  void restore_schedules(const ScheduleSlots::State& stored, State& state) const;

  [[nodiscard]] HeatAccount account(const State& state) const;

  void add_footprint(const State& state, devs::Footprint& footprint) const;

 private:
  friend class ZoneProbes;

  [[nodiscard]] LinkEnd end_of(std::uint32_t link) const;
  [[nodiscard]] static std::size_t hour_node(const State& state);
  [[nodiscard]] std::size_t shade_position(const State& state, Time end) const;
  [[nodiscard]] static NodeWeights weights_until(const State& state, Time end);
  void begin_hour(const State& state, FaceStep& step) const;
  void begin_part_of_hour(const State& state, Time end, FaceStep& step) const;
  void find_suns(const State& state, const NodeWeights& weights, FaceStep& step) const;
  void add_system_and_outdoor_air(const State& state, Work& work) const;
  void pose_air_problem(const State& state, Work& work) const;
  void book(State& state, const Work& work, const FaceTotals& totals) const;
  /// Applies the schedules and the relay at the end of a step.
  void take_changes(State& state, const AirSolution& last) const;
  /// Lets the system answer a change of the inputs that gives the air `surplus_w` more, and shortens the next
  /// step.
  void take_jump(State& state, float surplus_w, float radiant_w, const AirSolution& last) const;
  [[nodiscard]] float outdoor_air_w(const State& state) const;
  /// Shortens the step after a schedule has asked more or less of a system with limits.
  void take_new_demand(State& state, float shortfall_before_k, const AirSolution& last) const;
  [[nodiscard]] float shortfall_k(const State& state) const;
  /// Shortens the steps as a flow of air nears one of its limits.
  void approach_switch(State& state, const AirSolution& last) const;
  void add_mixing(const State& state, Work& work) const;
  void plan(State& state, const AirSolution& last) const;
  void set_boundaries(State& state) const;

  const Scene& scene_;
  std::span<const Link> links_;
  SolarNodes solar_nodes_;
  ScheduleSlots slots_;
  Envelope envelope_;
  Gains gains_;
  AirExchange air_exchange_;
  std::optional<IdealSystem> system_;
  std::unique_ptr<const Orders> orders_;
  std::size_t first_order_slot_ = 0;  ///< Those of orders come last.
  bool may_use_band_;                 ///< In a step in which no vent adds a stage.
  bool has_vents_;
  std::vector<LinkEnd> ends_;
  std::size_t mixing_count_;
  float air_capacity_j_k_;
  StepChoice step_choice_;
};

}  // namespace heatfront::building
