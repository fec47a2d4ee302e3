#include "cluster/worker_process.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdint>
#include <cstring>
#include <system_error>
#include <utility>

namespace heatfront::cluster {
namespace {

constexpr const char* kLackOfMemory = "it ran out of memory";

struct ReplyHead {
  std::uint64_t failed = 0;
  std::uint64_t length = 0;
};

/// Both are false once the other end is closed.
bool send_whole(int socket, const void* data, std::size_t length) {
  for (std::size_t done = 0; done < length;) {
    const ssize_t sent = send(socket, static_cast<const char*>(data) + done, length - done, MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) return false;
    if (sent > 0) done += static_cast<std::size_t>(sent);
  }
  return true;
}

/// Asks `gives_up` whenever it has to wait.
template <class GivesUp>
bool receive_whole(int socket, void* data, std::size_t length, const GivesUp& gives_up) {
  constexpr int kSliceMs = 50;
  for (std::size_t done = 0; done < length;) {
    if (pollfd readable{socket, POLLIN, 0}; poll(&readable, 1, kSliceMs) <= 0) {
      if (gives_up()) return false;
      continue;
    }
    const ssize_t got = recv(socket, static_cast<char*>(data) + done, length - done, 0);
    if (got == 0 || (got < 0 && errno != EINTR)) return false;
    if (got > 0) done += static_cast<std::size_t>(got);
  }
  return true;
}

/// Cuts a fresh child loose from all that belongs to its parent: MPI's sockets, locks and signal handlers.
void detach_child(int socket, pid_t parent) {
  if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != parent) _exit(1);
  const auto kept = static_cast<unsigned>(socket);
  if (close_range(kept + 1, ~0U, 0) == 0) {
    close_range(3, kept - 1, 0);
  } else {
    for (int descriptor = 3; descriptor < 1024; ++descriptor) {
      if (descriptor != socket) close(descriptor);
    }
  }
  // A signal to the whole job is for the parent to act on; here it would look like a task's own failure.
  for (const int number : {SIGINT, SIGTERM}) std::signal(number, SIG_IGN);
  for (const int number : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT}) std::signal(number, SIG_DFL);
  // When memory runs out, the kernel should pick a worker and not the farm.
  if (const int score = open("/proc/self/oom_score_adj", O_WRONLY); score >= 0) {
    [[maybe_unused]] const ssize_t written = write(score, "1000", 4);
    close(score);
  }
}

TaskResult attempt(const Work& work, std::size_t task) {
  try {
    return {task, false, work(task)};
  } catch (const std::bad_alloc&) {
    return {task, true, kLackOfMemory};
  } catch (const std::exception& error) {
    // The kernel passes on what a model threw as text.
    const bool lacks_memory = std::string_view(error.what()).ends_with(std::bad_alloc().what());
    return {task, true, lacks_memory ? kLackOfMemory : error.what()};
  }
}

[[noreturn]] void serve(const Work& work, int socket) noexcept {
  for (std::size_t task = 0; receive_whole(socket, &task, sizeof task, [] { return false; });) {
    const TaskResult result = attempt(work, task);
    const ReplyHead head{result.failed ? 1U : 0U, result.bytes.size()};
    if (!send_whole(socket, &head, sizeof head) || !send_whole(socket, result.bytes.data(), head.length))
      break;
  }
  _exit(0);
}

std::string cause_of_death(int status) {
  if (!WIFSIGNALED(status)) return fmt::format("its process crashed with exit code {}", WEXITSTATUS(status));
  if (WTERMSIG(status) == SIGKILL) return "its process was killed by signal 9, perhaps for want of memory";
  // NOLINTNEXTLINE(concurrency-mt-unsafe): glibc's buffer is one for each thread.
  const char* name = strsignal(WTERMSIG(status));
  return fmt::format("its process crashed with signal {} ({})", WTERMSIG(status), name);
}

}  // namespace

void WorkerProcess::start() {
  const std::lock_guard lock(fork_lock_);
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot start a worker");
  }
  const pid_t parent = getpid();
  process_ = fork();
  if (process_ == 0) {
    detach_child(ends[1], parent);
    serve(work_, ends[1]);
  }
  const int error = errno;
  close(ends[1]);
  socket_ = ends[0];
  if (process_ > 0) return;
  end();
  throw std::system_error(error, std::generic_category(), "cannot start a worker");
}

int WorkerProcess::end() {
  int status = 0;
  if (process_ > 0) {
    kill(process_, SIGKILL);
    while (waitpid(process_, &status, 0) < 0 && errno == EINTR) {
    }
  }
  process_ = -1;
  if (socket_ >= 0) close(std::exchange(socket_, -1));
  return status;
}

TaskResult WorkerProcess::run(std::size_t task, double timeout_s, const std::atomic<bool>& is_cancelled) {
  // A process that died while it was idle is no fault of this task.
  if (process_ < 0 || !send_whole(socket_, &task, sizeof task)) {
    end();
    start();
    send_whole(socket_, &task, sizeof task);
  }
  const auto begin = std::chrono::steady_clock::now();
  const auto is_late = [&] {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - begin).count() > timeout_s;
  };
  const auto gives_up = [&] { return is_cancelled || is_late(); };
  if (ReplyHead head; receive_whole(socket_, &head, sizeof head, gives_up)) {
    TaskResult result{task, head.failed != 0, std::string(head.length, '\0')};
    if (receive_whole(socket_, result.bytes.data(), head.length, gives_up) && !is_late()) return result;
  }
  const bool was_late = is_late();
  const int status = end();
  return {task, true,
          was_late ? fmt::format("it ran past the timeout of {} s", timeout_s) : cause_of_death(status)};
}

}  // namespace heatfront::cluster
