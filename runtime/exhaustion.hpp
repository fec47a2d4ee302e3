// Internal. Makes a process that meets its limit on memory or on a file's size fail in words, not crash.
#pragma once

#include <functional>
#include <string>

namespace heatfront::runtime {

/// For a program, before it starts any thread. A write past the limit then fails like any other. Memory that
/// runs out where no exception can pass, as in a library's thread, ends the process with status 1.
void watch_for_exhaustion();

/// A failure's message, with exhausted memory called so, and with the limit that was met.
std::string in_plain_words(std::string message);

/// Throws std::bad_alloc unless so much could be had now. For code that crashes when it gets none.
void require_spare_memory(std::size_t bytes);

/// While this lives, `action` hears the cause if the process must end without unwinding. One at a time.
class BeforeFatalExit {
 public:
  explicit BeforeFatalExit(std::function<void(const std::string&)> action);
  ~BeforeFatalExit();
  BeforeFatalExit(const BeforeFatalExit&) = delete;
  BeforeFatalExit& operator=(const BeforeFatalExit&) = delete;

 private:
  std::function<void(const std::string&)> action_;
};

}  // namespace heatfront::runtime
