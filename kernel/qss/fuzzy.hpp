// A block for fuzzy control, after Mamdani.
#pragma once

#include <string>

#include "kernel/devs/coupled.hpp"
#include "kernel/qss/embedding.hpp"

namespace heatfront::qss {

/// Membership rises from 0 at `from` to 1 at `peak`, and falls to 0 at `to`.
struct FuzzySet {
  std::string name;
  double from;
  double peak;
  double to;
};

struct FuzzyInput {
  /// Up to eight. A value beyond the outermost peaks counts as that peak.
  std::vector<FuzzySet> sets;
  double quantum;  ///< The rules are applied again whenever the input has moved this far.
};

struct FuzzyRule {
  std::vector<std::string> conditions;  ///< A set of each input, or "" for any value.
  std::string conclusion;               ///< A set of the output.
};

/// A fuzzifier for each input, the rules, and a defuzzifier. "And" is the least degree and "or" the greatest.
/// The output is the exact centroid of the clipped sets, or zero while no rule applies.
class FuzzyController : public devs::Coupled {
 public:
  /// Throws std::invalid_argument for a misshapen set, or a rule that names an unknown one.
  FuzzyController(const std::vector<FuzzyInput>& inputs, const std::vector<FuzzySet>& output,
                  const std::vector<FuzzyRule>& rules);

  devs::Inputs<Segment> signal_in;
  devs::Output<Segment> signal_out{this, "out"};
};

}  // namespace heatfront::qss
