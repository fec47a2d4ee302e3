// When a run must stop, so that its checkpoint is written before its time is over.
#pragma once

#include <chrono>
#include <optional>
#include <string_view>

namespace heatfront::cli {

using Seconds = std::chrono::duration<double>;

/// Reads "45s", "90m", "1.5h", "1h30m" or "2d", and Slurm's "1:30:00" and "2-00:00:00". Nothing for other
/// text, or for no time at all.
std::optional<Seconds> parse_wall_time(std::string_view text);

Seconds since_program_start();

/// It learns from the laps between two questions. The first must hold a checkpoint, and no stretch of days
/// may be more than twice the longest before it.
class WallTime {
 public:
  explicit WallTime(Seconds limit) : limit_(limit) {}

  /// Asked between stretches. Never true the first time, so that every run gets further than the one before.
  bool is_nearly_over(Seconds now);

 private:
  Seconds limit_;
  std::optional<Seconds> asked_at_;
  Seconds longest_lap_{};
  Seconds set_up_{};  ///< Another run period, or a move of zones between ranks, may take as long again.
};

}  // namespace heatfront::cli
