// The paper's ZONE: the energy of a zone's air under a first-order quantized integrator.
#pragma once

#include "kernel/devs/atomic.hpp"
#include "models/methods/network/fabric.hpp"
#include "models/methods/network/zone_air.hpp"
#include "models/methods/sst/messages.hpp"

namespace heatfront::methods {

/// A state near an instant: dx/dt = slope − decay · (q − x) + drift · t.
struct LocalMotion {
  double slope = 0;
  double decay_per_s = 0;
  double drift_per_s = 0;
};

/// How far from the state LIQSS puts its quantized value, by appendix 3.
double liqss_offset(double quantum, const LocalMotion& motion);

/// It keeps temperatures, which are the air's energy over its constant heat capacity.
class QuantizedAir : public devs::Atomic {
 public:
  struct State {
    ZoneAir::State inputs;
    std::vector<double> sources_c;  ///< Quantized, of the zones from which it takes air.
    std::int64_t now_s = 0;
    std::int64_t due_s = 0;  ///< Zero while it waits for its faces' answer.
    std::int64_t evaluated_s = 0;
    double air_c = 0;
    double quantized_c = 0;
    double anchor_c = 0;  ///< The air when it was last quantized.
    /// The nearest levels of stages, which the air does not pass without an event.
    double below_c = -HUGE_VAL;
    double above_c = HUGE_VAL;
    bool is_on_level = false;
    bool is_due_at_level = false;

    // As last evaluated.
    AirFlows flows;
    double slope_k_s = 0;
    double conductance_w_k = 0;
    double drift_w_s = 0;  ///< Of the heat to the air, had the air stayed.

    building::Ledger ledger;
    double following_j = 0;  ///< What it took to follow a moving level, until that is booked.
    std::uint64_t steps = 0;
  };

  QuantizedAir(const Fabric& fabric, Index zone, Integrator integrator, double quantum_j);

  [[nodiscard]] State initial_state() const;
  [[nodiscard]] devs::Time time_advance(const State& state) const;
  void internal(State& state, devs::Context& context) const;
  void external(State& state, devs::Context& context) const;

  [[nodiscard]] double stored_j(const State& state) const { return air_.capacity_j_k() * state.air_c; }

  devs::Input<FaceHeat> heat{this, "heat"};
  devs::Inputs<double> sources_c;  ///< By the zone's mixing objects.
  devs::Output<double> air_c{this, "air_c"};
  devs::Output<double> load_w{this, "load_w"};  ///< At the end of each span, if shades heed it.
  devs::Output<building::ZoneHour> hours{this, "hours"};

 private:
  static void advance(State& state, std::int64_t now_s);
  [[nodiscard]] double offset_k(const State& state) const;
  void evaluate(State& state, const FaceHeat& faces) const;
  /// The air follows the level that holds it, and an unlimited stage takes it to its own at once.
  void take_to_levels(State& state, std::span<const Level> levels) const;
  static void book_interval(State& state, const AirFlows& flows, bool is_held_by_system, double seconds);
  void plan(State& state, std::span<const Level> levels) const;

  const building::Scene& scene_;
  ZoneAir air_;
  Integrator integrator_;
  double quantum_j_;
  double quantum_k_;
  bool follows_weather_;
  bool has_shades_;
};

}  // namespace heatfront::methods
