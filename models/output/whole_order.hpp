// Internal. Puts what the ranks hold in one order, without any of them holding it all.
#pragma once

#include <cstdint>
#include <functional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "kernel/sync/transport.hpp"

namespace heatfront::output {

/// Of an item among those of all ranks.
using Position = std::uint32_t;

/// Keys of numbers and texts, which compare part by part.
class SortKeys {
 public:
  SortKeys& number(std::uint32_t value);
  SortKeys& text(std::string_view value);
  void end() { ends_.push_back(bytes_.size()); }

  [[nodiscard]] std::size_t size() const { return ends_.size() - 1; }
  std::string_view operator[](std::size_t at) const {
    return {bytes_.data() + ends_[at], ends_[at + 1] - ends_[at]};
  }

 private:
  std::string bytes_;
  std::vector<std::size_t> ends_{0};
};

struct Positions {
  std::vector<Position> own;  ///< For each of this rank's keys.
  Position count = 0;         ///< Of all ranks.
};

/// Collective: a sample sort. No two keys may be equal.
Positions positions_in_whole(const SortKeys& keys, sync::Transport& transport);

/// The texts of some consecutive positions.
struct TextRun {
  Position first = 0;
  std::vector<std::string_view> texts;
  std::vector<sync::Transport::Parcel> storage;

  [[nodiscard]] std::string joined() const;
};

/// Collective. Brings the text of each position p to rank p / `run_length`.
TextRun deal_texts(const Positions& positions, const std::function<std::string(std::size_t own)>& text_of,
                   Position run_length, sync::Transport& transport);

/// What gives each of so many ranks about as much.
inline Position even_run_length(Position count, int ranks) { return count / ranks + 1; }

/// Collective, for little data: the bytes of all ranks, one after the other.
std::string from_all_ranks(std::string_view bytes, sync::Transport& transport);

/// Collective. The union of all ranks' sets.
std::set<std::string> united(std::set<std::string> own, sync::Transport& transport);

}  // namespace heatfront::output
