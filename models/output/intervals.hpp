// Internal. Turns the samples of days into the values of the intervals that end.
#pragma once

#include <bit>
#include <optional>

#include "models/output/moment.hpp"

namespace heatfront::output {

/// A bit for each frequency, as in Stamp::closed.
using FrequencySet = std::uint16_t;

constexpr FrequencySet set_of(Frequency frequency) { return 1U << static_cast<unsigned>(frequency); }

/// Where a run stands among its periods.
struct DayCount {
  std::int32_t period = 0;
  std::int32_t days_of_period = 0;
};

/// Between the moments at which any of these frequencies may report.
int minutes_between_moments(FrequencySet frequencies, int steps_per_hour);

/// The moments of the next day, which it counts.
void stamp_day(const building::DayResults& results, int minutes_between, DayCount& count,
               std::vector<Stamp>& stamps);

/// What a column has gathered of its open interval. Checkpoints depend on its layout.
struct IntervalTally {
  double sum = 0;
  std::int64_t count = 0;
  double cumulative = 0;
  Extremes extremes = {};
};

/// A row holds a moment's numbers in 8-byte words: for each frequency that ends, the values of its columns
/// and, from days on, their extremes. The recording has the same layout.
inline constexpr std::size_t kWordsOfExtremes = sizeof(Extremes) / sizeof(double);

constexpr bool has_extremes(Frequency frequency) { return frequency >= Frequency::kDaily; }

using ColumnCounts = std::array<std::size_t, kFrequencies.size()>;

/// The words of a row, for each set of frequencies that may end.
class RowLengths {
 public:
  RowLengths() = default;
  explicit RowLengths(const ColumnCounts& columns);

  std::size_t operator()(const Stamp& stamp) const { return words_[stamp.closed % words_.size()]; }
  std::size_t operator()(std::span<const Stamp> stamps) const;

 private:
  std::array<std::size_t, 1U << kFrequencies.size()> words_{};
};

/// Calls `take` with each frequency of the set.
template <class Take>
void for_each_frequency(unsigned set, const Take& take) {
  for (; set != 0; set &= set - 1) take(static_cast<Frequency>(std::countr_zero(set)));
}

/// Puts a row's numbers in the places of their columns. Returns the row's end.
const char* spread_row(const char* row, FrequencySet frequencies, const ColumnsByFrequency& columns,
                       double* values, Extremes* extremes);

class Intervals {
 public:
  /// Gives some samples of a column, from the first one asked for.
  using Samples = std::function<void(std::uint32_t column, std::size_t first, std::span<double> values)>;

  explicit Intervals(int steps_per_hour) : steps_per_hour_(steps_per_hour) {}

  /// Whether it keeps anything from one moment to the next.
  static bool needs_tally(const Column& column);

  /// Rows have the columns as they are added. `number` is for Samples, and `tally` among those of `report`.
  void add(const Column& column, std::uint32_t number, std::uint32_t tally);

  [[nodiscard]] ColumnCounts counts() const;

  /// Appends the rows of the next moments, which are all of one day.
  void report(std::span<const Stamp> stamps, const Samples& samples, std::span<IntervalTally> tallies,
              std::vector<double>& rows);

 private:
  struct Entry {
    std::uint32_t number;
    std::uint32_t tally;
    bool is_direct;  ///< Each sample is a value.
    bool is_cumulative;
    bool is_sum;
    bool needs_steps;
  };

  void report_short(Frequency frequency, std::span<const Stamp> stamps, const Samples& samples,
                    std::span<IntervalTally> tallies);
  void report_long(Frequency frequency, const Stamp& stamp, const Samples& samples,
                   std::span<IntervalTally> tallies);
  void gather(std::span<const double> values, std::size_t first, const Entry& entry, const Stamp& stamp,
              IntervalTally& tally) const;
  double close(const Entry& entry, IntervalTally& tally, Extremes& extremes) const;

  int steps_per_hour_;
  FrequencySet frequencies_ = 0;
  std::array<std::vector<Entry>, kFrequencies.size()> entries_;
  std::optional<RowLengths> lengths_;
  std::vector<double*> unfilled_;  ///< In the row of each moment.
  std::vector<double*> targets_;
  std::vector<double> samples_;
};

}  // namespace heatfront::output
