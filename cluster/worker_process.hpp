// A forked process that does one task after another, so that a crash or a hang costs only that task.
#pragma once

#include <sys/types.h>

#include <atomic>
#include <mutex>

#include "cluster/farm.hpp"

namespace heatfront::cluster {

class WorkerProcess {
 public:
  /// It forks under `fork_lock`. Other threads hold that while they may hold a lock that `work` needs.
  WorkerProcess(const Work& work, std::mutex& fork_lock) : work_(work), fork_lock_(fork_lock) {}
  ~WorkerProcess() { end(); }
  WorkerProcess(const WorkerProcess&) = delete;
  WorkerProcess& operator=(const WorkerProcess&) = delete;

  /// Starts the process if there is none. It dies with the calling thread.
  TaskResult run(std::size_t task, double timeout_s, const std::atomic<bool>& is_cancelled);

 private:
  void start();
  /// Kills the process if it lives, and returns its status for `waitpid`.
  int end();

  const Work& work_;
  std::mutex& fork_lock_;
  pid_t process_ = -1;
  int socket_ = -1;
};

}  // namespace heatfront::cluster
