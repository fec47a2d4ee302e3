// A building during one run period, as a coupled DEVS model.
#pragma once

#include <vector>

#include "kernel/devs/coupled.hpp"
#include "kernel/sync/simulation.hpp"
#include "models/building/controlled_group.hpp"

namespace heatfront::building {

// Rough figures, which guide placement only.
inline constexpr double kTypicalStepsPerSecond = 28.0 / input::kSecondsPerDay;
inline constexpr double kTypicalLinesPerSecond = kTypicalStepsPerSecond / 2;  ///< Through a wall, each way.
double seconds_per_step(const input::Building& building, const Topology& topology, input::Index zone);

/// Of a part, it has the own zones alone.
class BuildingModel : public devs::Coupled {
 public:
  /// A wall to a zone of the halo, whose ports are left for the driver to couple.
  struct OpenBorder {
    const ZoneGroup* group;
    std::size_t border;
    input::Index zone;
    input::Index other_zone;
    Time delay;
  };

  /// The scene and the probes must outlive the model.
  explicit BuildingModel(const Scene& scene, const Controller& controller = {},
                         std::span<const std::vector<Probe>> probes_of_zone = {});

  /// Of a zone that this rank holds.
  [[nodiscard]] HeatAccount account(const sync::Simulation& simulation, input::Index zone) const;

  [[nodiscard]] const Topology& topology() const { return topology_; }

  /// In the order of `Topology::groups`, which is also that of the kernel's logical processes.
  [[nodiscard]] const std::vector<ZoneGroup*>& groups() const { return groups_; }

  /// Both sides list the walls between two zones in the same order.
  [[nodiscard]] const std::vector<OpenBorder>& open_borders() const { return open_borders_; }

  devs::Input<ZoneGroup::EndOfWarmUp> end_of_warm_up{this, "end_of_warm_up"};

 private:
  class ZoneControls;

  void connect_borders(const ZoneGroup& group);

  Topology topology_;
  std::vector<ZoneGroup*> groups_;
  std::vector<ControlledGroup*> controlled_;  ///< The same groups, or none.
  std::vector<ZoneGroup*> built_;             ///< For each of `Topology::groups`; null in the halo.
  std::vector<OpenBorder> open_borders_;
};

}  // namespace heatfront::building
