// Internal. Brings every polygon of a model that may cast a shadow to every part.
#pragma once

#include <string>
#include <vector>

#include "kernel/sync/transport.hpp"
#include "models/input/building.hpp"
#include "models/input/syntax/journal.hpp"

namespace heatfront::input::parts {

/// Each rank keeps those of the zones that it read first.
class Casters {
 public:
  Casters() = default;
  /// Collective. Each zone must be the own of one rank's part.
  Casters(const Building& part, const Journal& journal, sync::Transport& transport);

  /// The zones that carry shading with a transmittance schedule, which every part needs.
  [[nodiscard]] const std::vector<Index>& zones_with_schedules() const { return zones_with_schedules_; }

  /// Collective. For a part that has those zones.
  [[nodiscard]] std::vector<CastingPolygon> of_whole(const Building& part, sync::Transport& transport) const;

 private:
  std::string own_;
  std::vector<Index> zones_with_schedules_;
};

}  // namespace heatfront::input::parts
