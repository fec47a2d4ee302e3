// What SIGTERM and SIGINT do: the first asks a run to stop, and the second ends it at once. SIGUSR1 asks
// for a checkpoint.
#pragma once

namespace heatfront::cli {

/// From now on either signal ends the program at once, unless a StopSignals takes it. One that the parent
/// process has set to be ignored is caught too, since a shell does that to SIGINT for all that it starts in
/// the background.
void catch_stop_signals();

/// For a rank that is about to exit with a status that must be heard. A launcher sends SIGTERM to the others
/// as soon as one has exited with any but zero, and might then report the signal.
void ignore_termination();

/// Whether SIGUSR1 has come since the last call, or since `catch_stop_signals`. It never ends the program.
bool take_checkpoint_signal();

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
