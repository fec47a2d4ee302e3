// Internal. What the driver itself keeps in a checkpoint.
#pragma once

#include "models/run/checkpointer.hpp"

namespace heatfront::driver {

struct Progress {
  building::Tally tally;
  std::size_t every_days = 0;
  std::vector<cluster::InputPart> input = {};  ///< Empty in formats 1 and 2.

  /// In the order of every format.
  template <class Archive>
  void serialize_counts(Archive& archive) {
    building::RunReport& report = tally.report;
    archive& tally.periods& tally.days& tally.missing_j& tally.entered_j;
    archive& report.warm_up_days& report.events& report.zone_steps& report.messages& report.rollbacks;
    archive& report.warnings& every_days;
  }
};

}  // namespace heatfront::driver
