// A building during one run period, as a coupled DEVS model.
#pragma once

#include <vector>

#include "kernel/devs/coupled.hpp"
#include "kernel/sync/simulation.hpp"
#include "models/building/controlled_group.hpp"

namespace heatfront::building {

class BuildingModel : public devs::Coupled {
 public:
  /// The scene and the probes must outlive the model.
  explicit BuildingModel(const Scene& scene, const Controller& controller = {},
                         std::span<const std::vector<Probe>> probes_of_zone = {});

  /// Of a zone that this rank holds.
  [[nodiscard]] HeatAccount account(const sync::Simulation& simulation, input::Index zone) const;

  [[nodiscard]] const Topology& topology() const { return topology_; }

  /// In the order of `Topology::groups`, which is also that of the kernel's logical processes.
  [[nodiscard]] const std::vector<ZoneGroup*>& groups() const { return groups_; }

  devs::Input<ZoneGroup::EndOfWarmUp> end_of_warm_up{this, "end_of_warm_up"};

 private:
  class ZoneControls;

  void connect_borders(const ZoneGroup& group);

  Topology topology_;
  std::vector<ZoneGroup*> groups_;
  std::vector<ControlledGroup*> controlled_;  ///< The same groups, or none.
};

}  // namespace heatfront::building
