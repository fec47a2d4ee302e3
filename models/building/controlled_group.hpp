// A group of zones with ports for controllers: quantized temperatures go out, and orders come in.
#pragma once

#include <limits>

#include "models/building/controls.hpp"
#include "models/building/zone_group.hpp"

namespace heatfront::building {

class ControlledGroup : public ZoneGroup {
 public:
  /// What a zone's controllers were last told.
  struct Sensor {
    double air_c = std::numeric_limits<double>::infinity();
    double outdoor_c = std::numeric_limits<double>::infinity();
    Time::rep midnight_ns = -1;
    bool is_warm_up = true;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      serialize_fields(archive, air_c, outdoor_c, midnight_ns, is_warm_up);
    }
  };

  struct State {
    ZoneGroup::State group;
    std::vector<Sensor> sensors;
  };

  struct Stored {
    ZoneGroup::Stored group;
    std::vector<Sensor> sensors;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      serialize_fields(archive, group, sensors);
    }
  };

  using ZoneGroup::ZoneGroup;

  /// Puts a member under control. To be called before the simulation is made.
  ZonePorts ports(std::size_t member, double quantum_k);

  [[nodiscard]] State initial_state() const;
  [[nodiscard]] static Time time_advance(const State& state) { return ZoneGroup::time_advance(state.group); }
  void internal(State& state, devs::Context& context) const;
  void external(State& state, devs::Context& context) const;
  void add_footprint(const State& state, devs::Footprint& footprint) const {
    ZoneGroup::add_footprint(state.group, footprint);
  }
  [[nodiscard]] Stored store(const State& state) const {
    return {ZoneGroup::store(state.group), state.sensors};
  }
  void restore(const Stored& stored, State& state) const {
    ZoneGroup::restore(stored.group, state.group);
    state.sensors = stored.sensors;
  }

 private:
  [[nodiscard]] bool is_controlled(std::size_t member) const override {
    return quanta_k_[member] < input::kUnlimited;
  }
  /// For the zones that have stepped to this instant: sends what has changed, and plans for the next change.
  void sense(State& state, devs::Context& context) const;
  void sense(std::size_t member, Zone::State& zone, Sensor& sensor, devs::Context& context) const;

  std::vector<double> quanta_k_ = std::vector<double>(members().size(), input::kUnlimited);

  devs::Outputs<double> air_c_{this, "air_c", members().size()};
  devs::Outputs<double> outdoor_c_{this, "outdoor_c", members().size()};
  devs::Outputs<Today> today_{this, "today", members().size()};
  devs::Inputs<double> gain_w_{this, "gain_w", members().size()};
  devs::Inputs<double> heating_c_{this, "heating_c", members().size()};
  devs::Inputs<double> cooling_c_{this, "cooling_c", members().size()};
  devs::Inputs<double> opening_m2_{this, "opening_m2", members().size()};
};

}  // namespace heatfront::building
