// Hands out independent tasks to the threads of all ranks, the largest first.
#pragma once

#include <functional>
#include <limits>
#include <span>
#include <string>

#include "kernel/sync/transport.hpp"

namespace heatfront::cluster {

/// Does the task of that number. It runs in a forked copy of the rank, which lives on for further tasks: it
/// sees all that the rank has prepared, and may keep caches, but must not use MPI or threads.
using Work = std::function<std::string(std::size_t task)>;

struct TaskResult {
  std::size_t task = 0;
  bool failed = false;  ///< It threw, crashed or took too long.
  std::string bytes;    ///< What the work returned, or else why it failed.
};

struct FarmOptions {
  int threads = 1;  ///< On this rank. Each watches over one process.
  double timeout_s = std::numeric_limits<double>::infinity();
  sync::Transport* transport = &sync::single_rank();
  std::function<bool()> must_stop{};  ///< Once it holds on any rank, the running tasks are abandoned.
};

/// Collective. There is a task for each size. `on_result` is called on the calling thread of rank 0, as each
/// task ends. Returns false if the farm was stopped first.
bool run_farm(std::span<const double> sizes, const Work& work,
              const std::function<void(TaskResult)>& on_result, const FarmOptions& options);

}  // namespace heatfront::cluster
