// The DEVS models that feed the zones: the weather's clock, and all walls with their propagation front.
#pragma once

#include "kernel/devs/atomic.hpp"
#include "models/methods/sst/front.hpp"
#include "models/methods/sst/messages.hpp"

namespace heatfront::methods {

/// The paper's WEATHER. Given a day at its midnight, it sends each of its spans as that opens and as it ends.
class WeatherClock : public devs::Atomic {
 public:
  struct Tick {
    Span span;
    std::int32_t second = 0;
  };
  struct State {
    std::vector<Tick> ticks;
    std::size_t next_tick = 0;
    bool is_raining = false;
  };

  explicit WeatherClock(const building::Scene& scene) : scene_(scene) {}

  [[nodiscard]] devs::Time time_advance(const State& state) const;
  void internal(State& state, devs::Context& context) const;
  void external(State& state, devs::Context& context) const;

  devs::Input<std::uint32_t> day{this, "day"};
  devs::Output<Span> span{this, "span"};

 private:
  const building::Scene& scene_;
};

/// A function of the zones' quantized air and of the time: it answers every event at once.
class GlobalBalance : public devs::Atomic {
 public:
  struct State {
    Walls::State walls;
    std::vector<double> load_w;
    std::vector<std::uint64_t> fronts_by_rooms;
  };

  explicit GlobalBalance(const Fabric& fabric);

  [[nodiscard]] State initial_state() const;
  void external(State& state, devs::Context& context) const;

  /// At midnight.
  [[nodiscard]] Account account(const State& state) const;

  devs::Input<Span> span{this, "span"};
  devs::Inputs<double> air_c;
  devs::Inputs<double> load_w;  ///< Only shades heed it.
  devs::Outputs<FaceHeat> heat;

 private:
  void answer(const State& state, Index zone, devs::Context& context) const;

  const Fabric& fabric_;
  Walls walls_;
  std::vector<std::vector<Index>> mixed_into_;  ///< The zones that take air from each.
  mutable Front front_;
  mutable std::vector<Index> origins_;
  mutable std::vector<bool> is_answered_;
};

}  // namespace heatfront::methods
