// The heat flows into one zone's air at an instant: gains, outdoor air, mixing, vents and the ideal system.
#pragma once

#include <optional>

#include "models/building/zone/air_exchange.hpp"
#include "models/building/zone/gains.hpp"
#include "models/building/zone/ideal_system.hpp"
#include "models/building/zone/ledger.hpp"
#include "models/methods/network/spans.hpp"

namespace heatfront::methods {

/// What the air meets at an instant.
struct AirInstant {
  double air_c = 0;
  double mean_radiant_c = 0;
  double from_faces_w = 0;
  /// The air temperature for which rates of air flow are found, and by which vents and mixing switch.
  double sensed_c = 0;
  std::span<const double> sources_c;  ///< By the zone's mixing objects, as is the next.
  std::span<const double> sensed_sources_c;
};

/// An air temperature at which heating, cooling or a vent holds the air, if it can. For an operative set
/// point it is the air's temperature plus what the operative one lacks, which never overshoots however the
/// faces follow.
struct Level {
  double air_c = 0;
  double least_w = 0;  ///< Zero for heating.
  double most_w = 0;   ///< Zero for the others.
  std::size_t stage = 0;
};

/// The balance before the stages have acted.
struct FreeAir {
  double net_w = 0;
  building::AirProblem problem;
  building::IdealSystem::Offer offer;
  building::ByStage<Level> storage;

  /// The farthest from the air first, so that the nearest makes up for those that are fully on.
  [[nodiscard]] std::span<const Level> levels() const { return {storage.data(), problem.stage_count}; }
};

/// Positive flows heat the air.
struct AirFlows {
  double air_c = 0;
  double mean_radiant_c = 0;
  double net_w = 0;
  double gains_w = 0;
  double carried_w = 0;  ///< By air that does not pass the system.
  double system_w = 0;
  double coil_w = 0;
  std::optional<std::size_t> holder;  ///< The stage that is neither off nor fully on, and its heat.
  double holding_w = 0;
  double conductance_w_k = 0;  ///< Of all air that enters.
};

/// Half-way between two instants' flows, for the trapezoidal rule.
AirFlows midway(const AirFlows& a, const AirFlows& b);

/// Adds flows that last for some time.
void book(const AirFlows& flows, double seconds, building::Ledger& ledger);

class ZoneAir {
 public:
  struct State {
    building::ScheduleSlots::State schedules;
    building::Gains::State gains;
    std::vector<double> mixing_w_k;  ///< As last posed.
    building::IdealSystem::Relay relay = building::IdealSystem::Relay::kOff;
  };

  ZoneAir(const building::Scene& scene, input::Index zone, std::span<const input::Index> sources);

  [[nodiscard]] double capacity_j_k() const { return capacity_j_k_; }
  [[nodiscard]] std::span<const input::Mixing> mixing() const { return zone_.mixing; }
  [[nodiscard]] bool follows_weather() const;
  [[nodiscard]] bool has_relay() const { return system_ && system_->has_hysteresis(); }
  /// Whether a flow of air stops abruptly at some temperature of a zone.
  [[nodiscard]] bool has_switches() const;

  [[nodiscard]] State initial_state() const {
    return {slots_.initial_state(), gains_.initial_state(), std::vector<double>(zone_.mixing.size())};
  }
  /// Spans are entered in their order.
  void enter(State& state, const Span& span) const { slots_.advance(state.schedules, span.day, span.from_s); }

  /// Trips the relay, and returns how far an unlimited system moves the air at once. The heat is booked.
  double jump_k(State& state, double air_c, double mean_radiant_c, building::Ledger& ledger) const;

  /// The weather is read only if `follows_weather`.
  [[nodiscard]] FreeAir pose(State& state, const building::StepWeather& weather,
                             const AirInstant& instant) const;

  /// Lets each stage act. It aims at a net heat of `pull_w_k` for each kelvin that `air_c` lacks of its
  /// level.
  [[nodiscard]] static AirFlows settle(const State& state, const FreeAir& free, const AirInstant& instant,
                                       double air_c, double pull_w_k);

 private:
  const input::Zone& zone_;
  double capacity_j_k_;
  building::ScheduleSlots slots_;
  building::Gains gains_;
  building::AirExchange exchange_;
  std::optional<building::IdealSystem> system_;
};

}  // namespace heatfront::methods
