// Internal. The values of a rank's own columns, from the results of days to the parcels for their writers.
#pragma once

#include "models/output/dealing.hpp"
#include "models/output/evaluator.hpp"
#include "models/output/intervals.hpp"
#include "models/output/own_columns.hpp"

namespace heatfront::output {

/// Each parcel starts with its sender's number on its rank, so that none is empty. An introduction goes on
/// with these.
struct PlacedColumn {
  Position position;
  ColumnTraits traits;
  std::uint16_t padding = 0;
};

class OwnRows {
 public:
  using Parcels = std::vector<sync::Transport::Parcel>;

  /// It is not collective, nor is any call but `resume`.
  OwnRows(const OwnColumns& columns, const Dealing& dealing, const input::Building& building,
          const building::Probing& probing, bool is_first_rank);

  /// Tells each writer the PlacedColumns that it will get from here.
  [[nodiscard]] Parcels introductions(const OwnColumns& columns) const;

  /// The results must last until the day's last `report`.
  void begin_day(const building::DayResults& results, std::span<const Stamp> stamps);
  void report(std::span<const Stamp> stamps);

  /// What this rank has given to the shared meters on the days begun. The ranks add these words up.
  [[nodiscard]] std::size_t meter_words_per_day() const { return samples_of_meters_ * ExactSum::kWords; }
  void append_meter_words(std::vector<std::uint64_t>& words);
  void take_meter_totals(const std::uint64_t* words);

  /// Takes the rows of these moments, which are the first that it holds.
  Parcels take_parcels(std::span<const Stamp> stamps, std::size_t batch);

  void save(sync::Snapshot& snapshot) const;
  void resume(sync::Snapshot& snapshot, sync::Transport& transport);
  /// From a tally for each column of the whole.
  void resume(std::span<const IntervalTally> of_whole);

 private:
  /// The own columns are one, and on rank 0 the shared meters are another, since their values come later.
  struct Sender {
    Intervals intervals;
    std::vector<ColumnCounts> before_slab = {};  ///< And then of all.
    RowLengths lengths = {};
    std::vector<double> rows = {};
  };

  void add_sender(std::span<const OwnColumns::Entry> entries, const OwnColumns& columns, int steps_per_hour,
                  const std::function<std::uint32_t(const Column&)>& number_of);
  static void append_slab(const Sender& sender, std::size_t slab, std::span<const Stamp> stamps,
                          const double* row, std::string& bytes);

  Dealing dealing_;
  Evaluator evaluator_;
  std::vector<Sender> senders_;
  std::vector<IntervalTally> tallies_;
  std::vector<sync::Snapshot::Key> tallied_;  ///< The position of each tally's column.
  /// The evaluator numbers the shared meters first. This has where each one's samples start in a day's.
  std::vector<std::size_t> meter_starts_;
  std::size_t samples_of_meters_ = 0;
  std::vector<ExactSum> meter_rates_;
  std::vector<std::vector<Stamp>> meter_days_;
};

}  // namespace heatfront::output
