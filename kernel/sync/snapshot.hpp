// Internal. The state of a run as named sections, spread over the ranks, with no trace of their layout.
#pragma once

#include <map>
#include <optional>
#include <span>

#include "kernel/sync/transport.hpp"

namespace heatfront::sync {

/// A checkpoint is a snapshot on a disk; work moves between ranks through one in memory. A reader gives
/// what a section lacks a default, so new state voids no stored snapshot.
class Snapshot {
 public:
  using Key = std::uint64_t;

  /// What every rank knows of a section.
  struct Head {
    std::uint32_t version = 0;
    std::string common;
  };

  struct Record {
    Key key = 0;
    std::string bytes;
  };

  struct Section {
    Head head;
    std::vector<Record> records;  ///< Those that this rank holds. No key is on two ranks.
  };

  /// Every rank adds the same sections, with the same head, and with its own records.
  void add(const std::string& name, Section section) { sections_[name] = std::move(section); }

  /// Null if there is no such section. Throws if it is of a version after `latest`.
  [[nodiscard]] const Head* head(const std::string& name, std::uint32_t latest) const;

  /// Collective. The record under each key, whichever rank holds it; nothing where there is none. It uses
  /// up the section's records, and no two ranks may ask for the same.
  std::vector<std::optional<std::string>> take(const std::string& name, std::span<const Key> keys,
                                               Transport& transport);

  [[nodiscard]] std::map<std::string, Section>& sections() { return sections_; }

  /// For messages, such as "the checkpoint in out".
  std::string origin = "the snapshot";

 private:
  std::map<std::string, Section> sections_;
};

}  // namespace heatfront::sync
