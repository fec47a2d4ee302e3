// Internal. The subjects of a family that concern a rank, and the ways to find them.
#pragma once

#include "models/output/catalogue.hpp"
#include "models/output/whole_order.hpp"

namespace heatfront::output {

/// The zones that a rank steps. Rank 0 also has what belongs to no zone.
class Ownership {
 public:
  Ownership(const input::Building& building, std::span<const input::Index> own_zones, bool is_first_rank);

  [[nodiscard]] bool has(input::Index zone) const {
    return zone == input::kNone ? is_first_rank_ : is_own_[zone];
  }

 private:
  std::vector<bool> is_own_;
  bool is_first_rank_;
};

/// It holds the own subjects, and those of other ranks that own zones give values.
class Roster {
 public:
  Roster(const Family& family, const input::Building& building, const Ownership& own);

  [[nodiscard]] std::span<const Subject> subjects() const { return subjects_; }

  /// The same on every rank that has the subject: its line, its zone in the whole, and its turn in that zone.
  [[nodiscard]] std::array<std::uint32_t, 3> place_in_whole(std::uint32_t subject) const;

  /// Whatever the case of their letters.
  [[nodiscard]] std::vector<std::uint32_t> named(const std::string& key);
  /// A wrong regular expression matches nothing.
  [[nodiscard]] std::vector<std::uint32_t> matching(const std::string& pattern) const;

 private:
  const input::Building* building_;
  std::vector<Subject> subjects_;
  std::vector<std::uint32_t> turns_;
  std::vector<std::pair<std::string, std::uint32_t>> by_key_;  ///< Sorted, once a name is asked for.
};

}  // namespace heatfront::output
