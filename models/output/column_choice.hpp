// Internal. The columns that a model's requests give to one rank, in a few bytes each.
#pragma once

#include <map>
#include <set>

#include "models/output/column_label.hpp"
#include "models/output/meter_book.hpp"
#include "models/output/roster.hpp"

namespace heatfront::output {

struct Requests {
  std::span<const input::OutputRequest> variables;
  std::span<const input::MeterRequest> meters = {};
  bool takes_patterns = true;
  bool has_defaults = true;  ///< They stand in if the main file would be empty.
};

/// A probe that a column needs from a zone of another rank, as the heat stored in a wall between them does.
struct Loan {
  std::array<std::uint32_t, 4> key;  ///< The same on both ranks.
  building::Probe probe;
  bool is_lent = false;
};

/// A variable's column belongs to the rank that steps the zone in which its first probe is solved, and else
/// to that of its subject. It points into the building, which may be a part.
class ColumnChoice {
 public:
  /// Collective.
  ColumnChoice(const input::Building& building, const Requests& requests, const Asking& asking,
               std::span<const input::Index> own_zones, sync::Transport& transport);

  [[nodiscard]] std::size_t size() const { return picks_.size(); }
  /// So many at the end are meters that several ranks feed. Every rank has those, with its own terms.
  [[nodiscard]] std::size_t shared_count() const { return shared_count_; }
  [[nodiscard]] Column column(std::size_t at) const;
  [[nodiscard]] Column without_formula(std::size_t at) const;
  [[nodiscard]] ColumnTraits traits(std::size_t at) const { return traits_of(kinds_[picks_[at].kind].model); }

  [[nodiscard]] std::span<const Loan> loans() const { return loans_; }
  /// Those of the whole model.
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

  /// Collective, as are the next two.
  [[nodiscard]] Positions positions(bool in_energyplus_order) const;
  /// Of the whole model.
  [[nodiscard]] std::vector<Measure> variables_on_offer() const;
  /// Those of the own zones, and on rank 0 the shared ones.
  [[nodiscard]] std::vector<BookedMeter> meters_on_offer() const;

 private:
  /// What the columns of one request have in common.
  struct Kind {
    static constexpr std::uint32_t kMeters = UINT32_MAX;

    std::uint32_t family = kMeters;
    std::uint32_t variable = 0;
    Column model = {};  ///< Without key and formula, and for meters without name.
    bool has_earlier_name = false;
    std::uint32_t request = 0;
  };

  struct Pick {
    std::uint32_t kind;
    std::uint32_t subject;  ///< In its family's roster, or among the meters.
  };

  class Chooser;

  Roster& roster(std::uint32_t family);
  [[nodiscard]] bool is_beyond_method(const Formula& formula) const;
  void add_sort_key(const Pick& pick, bool in_energyplus_order, SortKeys& keys) const;

  const input::Building& building_;
  bool has_other_method_;
  std::vector<input::Index> own_zones_;
  Ownership own_;
  sync::Transport& transport_;
  std::vector<Family> families_;
  std::vector<building::variables::Feeder> feeders_;
  std::map<std::uint32_t, Roster> rosters_;
  std::vector<BookedMeter> meters_;
  std::vector<Kind> kinds_;
  std::vector<Pick> picks_;
  std::size_t shared_count_ = 0;
  std::vector<Loan> loans_;
  std::vector<std::string> warnings_;
};

/// Those of a run that left a checkpoint of format 1. They take no patterns.
std::vector<input::OutputRequest> requests_of_format_one(const input::Building& building);

/// As a release saw it that put every ideal system on district heating and cooling.
input::Building without_fuels(input::Building building);

}  // namespace heatfront::output
