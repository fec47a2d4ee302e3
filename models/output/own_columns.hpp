// Internal. A rank's columns at their positions in the files, which go on as they began.
#pragma once

#include "kernel/sync/snapshot.hpp"
#include "models/output/column_choice.hpp"

namespace heatfront::output {

class OwnColumns {
 public:
  struct Entry {
    Position position;
    std::uint32_t index;  ///< In the choice, or beyond it among the extra ones.
  };

  /// Collective, as is all that is not inline. The choice must outlive it.
  OwnColumns(const ColumnChoice& choice, bool in_energyplus_order, sync::Transport& transport);

  /// Of the whole.
  [[nodiscard]] Position count() const { return count_; }
  /// Both by rising positions. The second are the meters that every rank feeds, and rank 0 reports.
  [[nodiscard]] std::span<const Entry> own() const { return own_; }
  [[nodiscard]] std::span<const Entry> shared() const { return shared_; }

  [[nodiscard]] Column column(Entry entry) const {
    return is_extra(entry) ? extra(entry) : choice_.column(entry.index);
  }
  [[nodiscard]] ColumnTraits traits(Entry entry) const {
    return is_extra(entry) ? traits_of(extra(entry)) : choice_.traits(entry.index);
  }

  using TextOf = std::function<std::string(const Column&, Position)>;

  /// As `deal_texts`, for the columns from `first` on, and as many as the ranks' runs hold. They come without
  /// their formulas.
  [[nodiscard]] TextRun deal(const TextOf& text_of, Position run_length, int ranks, Position first = 0) const;
  [[nodiscard]] TextRun to_first_rank(const TextOf& text_of) const { return deal(text_of, count_ + 1, 1); }

  /// Adds a section that tells which columns the files have.
  void save(sync::Snapshot& snapshot);

  /// Both take the columns that a checkpoint's files have, in their order, whatever release began them. They
  /// return warnings, and throw if a column cannot be had. The second has `Streams::identity_of` each.
  std::vector<std::string> resume(sync::Snapshot& snapshot, const input::Building& building,
                                  std::span<const input::Index> own_zones);
  std::vector<std::string> resume(std::span<const std::string> identities, const input::Building& building,
                                  std::span<const input::Index> own_zones);

 private:
  class Matching;

  [[nodiscard]] bool is_extra(Entry entry) const { return entry.index >= choice_.size(); }
  [[nodiscard]] const Column& extra(Entry entry) const { return extra_[entry.index - choice_.size()]; }
  void sort();
  const sync::Snapshot::Section& section();
  std::vector<std::string> take_only(Matching matching, const input::Building& building,
                                     std::span<const input::Index> own_zones);
  std::set<std::string> add_extra(const ColumnChoice& more, bool are_fed, Matching& matching);

  const ColumnChoice& choice_;
  sync::Transport& transport_;
  Position count_ = 0;
  std::vector<Entry> own_;
  std::vector<Entry> shared_;
  std::vector<Column> extra_;  ///< Those that only an earlier release would choose.
  std::optional<sync::Snapshot::Section> section_;
};

}  // namespace heatfront::output
