// Internal. What a reading of the whole would have gathered along the way, from the journals of all parts.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "kernel/sync/transport.hpp"
#include "models/input/building.hpp"
#include "models/input/syntax/journal.hpp"

namespace heatfront::input::parts {

class WholeRecord {
 public:
  WholeRecord() = default;
  /// Collective. Each zone must be the own of one rank's part.
  WholeRecord(SourceFile model, const Building& part, const Journal& journal, sync::Transport& transport);

  /// Gives a part, as `read_excerpt` left it, the whole's warnings, problems and sources, and the whole's
  /// order where a simulation's rounding depends on it. Throws InputError if a schedule file has changed.
  void apply(Building& part) const;

 private:
  using Order = std::unordered_map<std::string, Index>;

  void order_constructions(Building& part) const;
  void order_transmittances(Building& part) const;

  std::vector<std::string> warnings_;
  std::vector<DayProblem> day_problems_;
  std::vector<SourceFile> sources_;
  Order constructions_;
  Order schedules_;  ///< Only if shading has any.
};

}  // namespace heatfront::input::parts
