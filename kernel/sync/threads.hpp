// The only use of oneTBB: lending its threads to an engine.
#pragma once

#include <memory>

namespace heatfront::sync {

/// The cores that this process may use.
int available_cores();

/// ThreadSanitizer cannot see the synchronization inside a library that was built without it. So this file
/// is compiled like the library, and its caller orders its own memory with atomics.
class Threads {
 public:
  using Job = void (*)(void* context, int index);

  explicit Threads(int count);
  ~Threads();

  /// Calls `job(context, index)` once for each index below the count, 0 on this thread, and waits for all.
  /// The others run at the same time if threads are free, but may start only once job 0 has ended.
  void run(Job job, void* context);

 private:
  struct Arena;
  int count_;
  std::unique_ptr<Arena> arena_;
};

}  // namespace heatfront::sync
