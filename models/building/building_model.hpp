// A building during one run period, as a coupled DEVS model.
#pragma once

#include <vector>

#include "kernel/devs/coupled.hpp"
#include "models/building/zone_group.hpp"

namespace heatfront::building {

class BuildingModel : public devs::Coupled {
 public:
  /// The scene must outlive the model.
  explicit BuildingModel(const Scene& scene);

  [[nodiscard]] const Topology& topology() const { return topology_; }

  /// In the order of `Topology::groups`, which is also that of the kernel's logical processes.
  [[nodiscard]] const std::vector<ZoneGroup*>& groups() const { return groups_; }

  devs::Input<ZoneGroup::EndOfWarmUp> end_of_warm_up{this, "end_of_warm_up"};

 private:
  Topology topology_;
  std::vector<ZoneGroup*> groups_;
};

}  // namespace heatfront::building
