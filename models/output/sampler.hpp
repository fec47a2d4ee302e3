// Evaluates the columns' formulas over a day.
#pragma once

#include <map>
#include <optional>

#include "models/output/evaluator.hpp"
#include "models/output/variables.hpp"

namespace heatfront::output {

class Sampler {
 public:
  /// `probing` is the run's, after `add_probes`.
  Sampler(std::span<const Column> columns, const input::Building& building, const building::Probing& probing);

  void take(const building::DayResults& results);

  /// A value for each step of the day if the column needs steps, and else for each hour. It is not a number
  /// while the column's schedule is 0.
  [[nodiscard]] std::span<const double> day_of(std::size_t column) const {
    return {values_.data() + starts_[column], values_.data() + starts_[column + 1]};
  }

 private:
  Evaluator evaluator_;
  std::vector<std::size_t> starts_{0};
  std::vector<double> values_;
};

}  // namespace heatfront::output
