// Internal. Takes the ranks' days to the growing files, a batch of moments at a time.
#pragma once

#include "models/output/background.hpp"
#include "models/output/batching.hpp"
#include "models/output/probe_loans.hpp"
#include "models/output/slab_writer.hpp"

namespace heatfront::output {

/// A batch costs one sum and one exchange. The sum brings the shared meters of this batch, the lengths of the
/// last one's texts, and any fault. The exchange deals this batch's values to the writers, whose threads then
/// write the last batch and format this one while the run goes on. All calls are collective.
class Pipeline {
 public:
  /// All must outlive it.
  struct Parts {
    const Setting& setting;
    const building::Probing& probing;
    std::span<const Loan> loans;
    const OwnColumns& columns;
    const Census& census;
    StreamSet& files;
    int writers;
    Batching batching;
    sync::Transport& transport;
    /// Hears up to where the recording is whole. It is not collective, and may throw.
    std::function<void(std::uint64_t)> on_recorded;
  };

  explicit Pipeline(Parts parts);

  /// Whether a thread repays what it costs.
  static bool is_worth_a_thread(const Census& census, int steps_per_hour, int ranks);

  void add(const building::DayResults& results);

  /// Writes all that it holds. Only then may its state be read.
  void drain();

  DayCount& days() { return days_; }
  OwnRows& rows() { return *rows_; }

 private:
  /// Keeps a fault of this rank for the next sum. After one, it does nothing.
  template <class Action>
  void guarded(const Action& action);
  std::vector<std::uint64_t> sum_unless_failed(std::vector<std::uint64_t> words);
  void flush();

  Parts parts_;
  int minutes_between_;
  RowLengths lengths_;  ///< Of the whole.
  std::size_t batch_words_;
  ProbeLoans loans_;
  std::optional<OwnRows> rows_;
  std::optional<SlabWriter> writer_;
  DayCount days_;
  std::vector<Stamp> today_;
  std::vector<Stamp> held_;
  std::size_t held_words_ = 0;
  std::size_t held_days_ = 0;
  std::size_t batches_ = 0;
  std::exception_ptr fault_;
  Background background_;  ///< Last, so that it ends first.
};

}  // namespace heatfront::output
