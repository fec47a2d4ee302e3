#include "kernel/sync/threads.hpp"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

namespace heatfront::sync {

int available_cores() { return tbb::info::default_concurrency(); }

struct Threads::Arena : tbb::task_arena {
  using task_arena::task_arena;
};

Threads::Threads(int count) : count_(count), arena_(count > 1 ? std::make_unique<Arena>(count) : nullptr) {}

Threads::~Threads() = default;

void Threads::run(Job job, void* context) {
  if (!arena_) return job(context, 0);
  arena_->execute([&] {
    tbb::task_group group;
    for (int index = 1; index < count_; ++index) group.run([=] { job(context, index); });
    job(context, 0);
    group.wait();
  });
}

}  // namespace heatfront::sync
