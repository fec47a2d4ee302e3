// Internal. Brings a rank the probes that its columns need from the zones of others.
#pragma once

#include "models/output/column_choice.hpp"
#include "models/output/evaluator.hpp"

namespace heatfront::output {

/// It costs an exchange each day, but only in a run that has such columns.
class ProbeLoans {
 public:
  /// Collective, as is `with_borrowed`. Both ends of a loan must have its probe.
  ProbeLoans(std::span<const Loan> loans, const building::Probing& probing, sync::Transport& transport);

  /// As `DayResults::probed`. It holds until the next call.
  std::span<const float> with_borrowed(std::span<const float> probed);

 private:
  struct Delivery {
    std::uint32_t own_probe;
    std::int32_t rank;
    std::uint32_t probe;  ///< Among those of the rank that borrows it.
  };

  sync::Transport& transport_;
  std::size_t probe_count_;
  std::size_t slots_;
  bool are_needed_;
  std::vector<Delivery> deliveries_;
  std::vector<float> values_;
};

}  // namespace heatfront::output
