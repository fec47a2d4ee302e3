// Turns SIGTERM and SIGINT into a request to stop, so that a run can leave a checkpoint first.
#pragma once

#include <array>
#include <csignal>

namespace heatfront::cli {

/// Catches the signals while it lives. One that the parent process has set to be ignored is caught too,
/// since a shell does that to SIGINT for all that it starts in the background.
class StopSignals {
 public:
  StopSignals();
  ~StopSignals();
  StopSignals(const StopSignals&) = delete;
  StopSignals& operator=(const StopSignals&) = delete;

  static bool have_come();

 private:
  static constexpr std::array kSignals{SIGTERM, SIGINT};
  std::array<struct sigaction, kSignals.size()> before_{};
};

}  // namespace heatfront::cli
