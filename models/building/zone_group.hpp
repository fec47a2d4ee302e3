// The DEVS model of a building's zones: one zone, or several that are joined with too little lookahead.
#pragma once

#include <vector>

#include "kernel/devs/atomic.hpp"
#include "kernel/devs/serialization.hpp"
#include "models/building/fields.hpp"
#include "models/building/probing/probe_table.hpp"
#include "models/building/topology.hpp"
#include "models/building/zone/stored_zone.hpp"

namespace heatfront::building {

/// Each zone keeps its own clock. An event steps the zones that are due. Their steps reach their neighbours
/// in the group at once, and a neighbour that is moved by more than the quantum joins in: the propagation
/// front of Soto-Francés et al. (2020). Walls with lookahead lead to other groups, as lines on lazy ports.
class ZoneGroup : public devs::Atomic {
 public:
  struct State {
    std::vector<Zone::State> zones;
    Time::rep until_next_ns = 0;
  };

  struct Stored {
    std::vector<StoredZone> zones;
    Time::rep until_next_ns = 0;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      serialize_fields(archive, zones, until_next_ns);
    }
  };

  /// A link to another group.
  struct Border {
    std::uint32_t member;
    std::uint32_t link;
  };

  /// A line has turned sharply enough that its receiver may not want to wait.
  struct Alert {
    float slope_change_k_s;
  };

  struct EndOfWarmUp {};

  /// `probes` are those of each zone of the building, or none.
  ZoneGroup(const Scene& scene, const Topology& topology, std::size_t group,
            std::span<const std::vector<Probe>> probes = {});

  [[nodiscard]] std::span<const input::Index> members() const { return members_; }
  [[nodiscard]] std::span<const Border> borders() const { return borders_; }

  /// The position in `borders`, and in the ports of borders, of a member's link to another group.
  [[nodiscard]] std::size_t border_of(std::size_t member, std::size_t link) const {
    return border_of_link_[member][link];
  }

  /// Does nothing once it has succeeded.
  void prepare();
  [[nodiscard]] State initial_state() const;
  [[nodiscard]] static Time time_advance(const State& state) { return Time(state.until_next_ns); }
  void internal(State& state, devs::Context& context) const;
  void external(State& state, devs::Context& context) const;
  void add_footprint(const State& state, devs::Footprint& footprint) const;
  [[nodiscard]] Stored store(const State& state) const;
  void restore(const Stored& stored, State& state) const;

  [[nodiscard]] HeatAccount account(const State& state, std::size_t member) const {
    return zones_[member].account(state.zones[member]);
  }

 protected:
  [[nodiscard]] const Scene& scene() const { return scene_; }
  [[nodiscard]] const Zone& zone(std::size_t member) const { return zones_[member]; }
  static void schedule(State& state, Time now);

 private:
  struct Front;

  [[nodiscard]] virtual bool is_controlled(std::size_t /*member*/) const { return false; }

  static std::vector<Border> find_borders(const Topology& topology, std::span<const input::Index> members);
  /// Another member that a link leads to, without delay.
  struct Neighbour {
    Zone::LinkEnd end;
    std::uint32_t member;
    Zone::LinkEnd other_end;
  };

  struct Cut {
    std::uint32_t border = 0;
    float weight = 0;
  };

  /// Where the lines of a border go.
  struct Inlet {
    std::uint32_t member;
    Zone::LinkEnd end;
  };

  /// Where a member's steps go.
  struct Outlets {
    std::vector<Neighbour> neighbours;
    std::vector<Cut> cut_of_place;  ///< Empty if the member has none.
  };

  [[nodiscard]] Outlets outlets_of(std::uint32_t member) const;
  void receive_lines(State& state, devs::Context& context) const;
  void step_alone(State& state, devs::Context& context) const;
  void step_front(State& state, devs::Context& context) const;
  // The same, with all that they call inlined and compiled for AVX2.
  void step_alone_wide(State& state, devs::Context& context) const;
  void step_front_wide(State& state, devs::Context& context) const;
  void send_samples(const Zone::State& zone, std::uint32_t member, const Zone::Work& work,
                    devs::Context& context) const;
  void join(Front& front, const State& state, std::uint32_t member, Time now) const;
  void propagate(Front& front, State& state, std::uint32_t member, Time now) const;
  void commit(State& state, std::uint32_t member, Zone::Work& work, devs::Context& context) const;
  void publish(State& state, std::uint32_t member, Zone::Work& work, devs::Context& context) const;

  const Scene& scene_;
  const Topology& topology_;
  std::span<const input::Index> members_;
  std::vector<Border> borders_;
  bool is_alone_;  ///< One zone, with no wall that leads back into it.
  std::vector<std::vector<std::uint32_t>> border_of_link_;
  std::span<const std::vector<Probe>> probes_of_zone_;
  std::vector<Zone> zones_;
  std::vector<Inlet> inlets_;
  std::vector<Outlets> outlets_;
  std::vector<ZoneProbes> probes_;

 public:
  devs::LazyInputs<Line> lines_in{this, "lines_in", borders_.size()};
  devs::Outputs<Line> lines_out{this, "lines_out", borders_.size()};
  devs::Inputs<Alert> alerts_in{this, "alerts_in", borders_.size()};
  devs::Outputs<Alert> alerts_out{this, "alerts_out", borders_.size()};
  /// Until this arrives, at a midnight, the zones repeat the first day.
  devs::Input<EndOfWarmUp> end_of_warm_up{this, "end_of_warm_up"};
  devs::Outputs<ZoneHour> hours{this, "hours", members_.size(), devs::Formerly{24}};
  devs::Outputs<Samples> samples{this, "_samples", members_.size()};
};

}  // namespace heatfront::building

/// The same bytes by a faster way, since zones are most of a checkpoint.
template <>
std::string heatfront::devs::to_bytes(const building::ZoneGroup::Stored& value);
