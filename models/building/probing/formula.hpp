// Internal. What a variable or a meter is called, and how it follows from probes and schedules.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "models/building/probes.hpp"
#include "models/input/schedule.hpp"

namespace heatfront::building::variables {

/// A mean over an interval: a weighted sum, times some factors.
struct Formula {
  struct Term {
    building::Probe probe = {};
    double weight = 1;
    const input::Schedule* schedule = nullptr;  ///< Stands in place of the probe.
    const input::Schedule* times = nullptr;     ///< Multiplies the term.
  };
  struct Factor {
    building::Probe probe;
    double offset = 0;  ///< Added to the probe's value.
    bool divides = false;
  };

  std::vector<Term> terms = {};
  std::vector<Factor> factors = {};
  bool is_positive_part = false;
};

/// A variable or a meter, as EnergyPlus's dictionaries describe it.
struct Measure {
  std::string name;
  std::string_view unit;
  bool is_meter = false;
  bool is_of_system = false;  ///< EnergyPlus has it at its HVAC system's time step.

  /// Whether its formula is a rate that is summed over an interval. All else is averaged.
  [[nodiscard]] bool is_sum() const { return unit == "J" || unit == "kg" || unit == "m3"; }
};

}  // namespace heatfront::building::variables
