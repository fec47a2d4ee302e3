// What SIGTERM and SIGINT do: the first asks a run to stop, and the second ends it at once.
#pragma once

namespace heatfront::cli {

/// From now on either signal ends the program at once, unless a StopSignals takes it. One that the parent
/// process has set to be ignored is caught too, since a shell does that to SIGINT for all that it starts in
/// the background.
void catch_stop_signals();

/// While it lives, the first signal is only a request to stop, so that a run can save its work.
class StopSignals {
 public:
  StopSignals();
  ~StopSignals();
  StopSignals(const StopSignals&) = delete;
  StopSignals& operator=(const StopSignals&) = delete;

  static bool have_come();
};

}  // namespace heatfront::cli
