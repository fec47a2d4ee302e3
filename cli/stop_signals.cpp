#include "cli/stop_signals.hpp"

#include <atomic>

namespace heatfront::cli {
namespace {

std::atomic<bool> signalled = false;

}  // namespace

StopSignals::StopSignals() {
  struct sigaction note {};
  note.sa_handler = [](int /*signal*/) { signalled = true; };
  note.sa_flags = SA_RESTART;
  for (std::size_t i = 0; i < kSignals.size(); ++i) sigaction(kSignals[i], &note, &before_[i]);
}

StopSignals::~StopSignals() {
  for (std::size_t i = 0; i < kSignals.size(); ++i) sigaction(kSignals[i], &before_[i], nullptr);
}

bool StopSignals::have_come() { return signalled; }

}  // namespace heatfront::cli
