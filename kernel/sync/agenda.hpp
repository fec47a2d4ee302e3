// The next event time of each logical process of a worker, for finding all that are due in a window.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "kernel/devs/time.hpp"

namespace heatfront::sync {

/// A tree of minima whose nodes are one cache line wide. Processes that are due within one lookahead cannot
/// affect each other, so they need no sorting: they are listed in the order of memory, and the tree is
/// repaired once for all of them. Nothing here allocates, or branches on a time.
class Agenda {
 public:
  explicit Agenda(std::size_t size) {
    do {
      size = std::max<std::size_t>((size + kWidth - 1) / kWidth, 1);
      levels_.push_back(
          {std::vector(size * kWidth, devs::kNever), std::vector<std::uint32_t>(size * kWidth + 1)});
    } while (size > 1);
    levels_.push_back({{devs::kNever}, {0}});
    levels_.back().listed = levels_.back().due;
    leaves_ = levels_.front().times.data();
    root_ = levels_.back().times.data();
  }

  [[nodiscard]] devs::Time first_time() const { return *root_; }
  [[nodiscard]] devs::Time time_of(std::uint32_t index) const { return leaves_[index]; }

  /// Of the indices from `first` up to `end`.
  [[nodiscard]] devs::Time first_time(std::uint32_t first, std::uint32_t end) const {
    devs::Time least = devs::kNever;
    for (auto level = levels_.begin(); first < end; ++level, first /= kWidth, end /= kWidth) {
      while (first < end && first % kWidth != 0) least = earlier(least, level->times[first++]);
      while (first < end && end % kWidth != 0) least = earlier(least, level->times[--end]);
    }
    return least;
  }

  /// All whose time is at most `last`, in ascending order.
  std::span<const std::uint32_t> list_due(devs::Time last) {
    for (auto level = levels_.rbegin() + 1; level != levels_.rend(); ++level)
      level->list((level - 1)->listed, last);
    return levels_.front().listed;
  }

  /// The same of the indices from `first` up to `end`, which are at least one.
  std::span<const std::uint32_t> list_due(devs::Time last, std::uint32_t first, std::uint32_t end) {
    for (std::size_t height = levels_.size() - 1; height-- > 0;) {
      std::span<const std::uint32_t>& listed = levels_[height].listed;
      levels_[height].list(levels_[height + 1].listed, last);
      while (!listed.empty() && listed.front() < first >> (kWidthBits * height)) listed = listed.subspan(1);
      while (!listed.empty() && listed.back() > (end - 1) >> (kWidthBits * height))
        listed = listed.first(listed.size() - 1);
    }
    return levels_.front().listed;
  }

  /// For one of the latest list. `first_time` is wrong until `repair`.
  void set_listed(std::uint32_t index, devs::Time time) { leaves_[index] = time; }

  void repair() {
    for (auto level = levels_.begin() + 1; level != levels_.end(); ++level) {
      for (const std::uint32_t node : level->listed) level->times[node] = (level - 1)->least_under(node);
    }
  }

  /// Makes the time no later than this.
  void lower(std::uint32_t index, devs::Time time) {
    for (Level& level : levels_) {
      level.times[index] = earlier(level.times[index], time);
      index /= kWidth;
    }
  }

  void set(std::uint32_t index, devs::Time time) {
    leaves_[index] = time;
    for (auto level = levels_.begin() + 1; level != levels_.end(); ++level) {
      index /= kWidth;
      level->times[index] = (level - 1)->least_under(index);
    }
  }

 private:
  static constexpr std::uint32_t kWidthBits = 3;
  static constexpr std::uint32_t kWidth = 1U << kWidthBits;

  /// On plain values the compiler uses a conditional move.
  static devs::Time earlier(devs::Time a, devs::Time b) {
    return devs::Time(a.count() < b.count() ? a.count() : b.count());
  }

  struct Level {
    void list(std::span<const std::uint32_t> parents, devs::Time last) {
      const devs::Time* all = times.data();
      std::uint32_t* end = due.data();
      for (const std::uint32_t parent : parents) {
        const std::uint32_t first = parent * kWidth;
        for (std::uint32_t child = 0; child < kWidth; ++child) {
          *end = first + child;
          end += all[std::size_t{first} + child] <= last ? 1 : 0;
        }
      }
      listed = {due.data(), end};
    }

    [[nodiscard]] devs::Time least_under(std::size_t parent) const {
      const devs::Time* children = &times[parent * kWidth];
      devs::Time least = children[0];
      for (std::uint32_t child = 1; child < kWidth; ++child) least = earlier(least, children[child]);
      return least;
    }

    std::vector<devs::Time> times;
    std::vector<std::uint32_t> due;
    std::span<const std::uint32_t> listed{};  ///< Within `due`.
  };

  std::vector<Level> levels_;  ///< From the leaves to the root.
  devs::Time* leaves_;
  const devs::Time* root_;
};

}  // namespace heatfront::sync
