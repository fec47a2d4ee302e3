#include "cli/stop_signals.hpp"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <ctime>
#include <string_view>

namespace heatfront::cli {
namespace {

constexpr std::int64_t kNoSignalYet = -1;
constexpr std::int64_t kEchoMs = 100;

std::atomic<bool> takes_requests = false;
std::atomic<std::int64_t> first_signal_ms = kNoSignalYet;
std::atomic<bool> first_was_typed = false;
std::atomic<bool> wants_checkpoint = false;
std::atomic<bool> is_task_of_slurm = false;

std::int64_t monotonic_ms() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000 + now.tv_nsec / 1'000'000;
}

/// One request may arrive twice: `timeout` signals its child and then its whole process group, and a
/// wrapper passes on the Ctrl-C that the terminal has already sent to all.
bool is_echo(const siginfo_t& sent, std::int64_t since_first_ms) {
  return since_first_ms < kEchoMs && sent.si_code == SI_USER && (first_was_typed || sent.si_pid == getpgrp());
}

void on_stop_signal(int number, siginfo_t* sent, void* /*context*/) {
  const std::int64_t now_ms = monotonic_ms();
  std::int64_t first_ms = kNoSignalYet;
  const bool is_first = first_signal_ms.compare_exchange_strong(first_ms, now_ms);
  if (is_first && takes_requests) {
    first_was_typed = sent->si_code == SI_KERNEL;
    if (!first_was_typed) return;
    constexpr std::string_view kHint = "\nstopping; a second Ctrl-C ends the run at once\n";
    [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, kHint.data(), kHint.size());
    return;
  }
  // Slurm ends a job with SIGTERM from its daemon, again from srun, and at last with SIGKILL.
  if (!is_first && number == SIGTERM && is_task_of_slurm) return;
  if (!is_first && is_echo(*sent, now_ms - first_ms)) return;

  // By the signal itself, so that a shell's loop ends too. A container's first process outlives that.
  std::signal(number, SIG_DFL);
  sigset_t own;
  sigemptyset(&own);
  sigaddset(&own, number);
  pthread_sigmask(SIG_UNBLOCK, &own, nullptr);
  raise(number);
  constexpr int kStatusOfSignalZero = 128;
  _exit(kStatusOfSignalZero + number);
}

}  // namespace

void catch_stop_signals() {
  is_task_of_slurm =
      std::getenv("SLURM_STEP_ID") != nullptr;  // NOLINT(concurrency-mt-unsafe): no thread yet.
  struct sigaction action {};
  action.sa_sigaction = on_stop_signal;
  action.sa_flags = SA_RESTART | SA_SIGINFO;
  for (const int number : {SIGTERM, SIGINT}) sigaction(number, &action, nullptr);
  action.sa_sigaction = [](int, siginfo_t*, void*) { wants_checkpoint = true; };
  sigaction(SIGUSR1, &action, nullptr);
}

void ignore_termination() { std::signal(SIGTERM, SIG_IGN); }

bool take_checkpoint_signal() { return wants_checkpoint.exchange(false); }

StopSignals::StopSignals() { takes_requests = true; }

StopSignals::~StopSignals() { takes_requests = false; }

bool StopSignals::have_come() { return first_signal_ms != kNoSignalYet; }

}  // namespace heatfront::cli
