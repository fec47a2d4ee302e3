#include "cli/heap.hpp"

#include <malloc.h>
#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>

namespace heatfront::cli {

void prepare_heap() {
#ifdef __GLIBC__
  constexpr std::size_t kHugePageBytes = 2 << 20;
  constexpr int kKeptBytes = 32 << 20;  // The most that glibc lets a block of the heap have.
  // Memory that held a file then serves the tables after it.
  // NOLINTBEGIN(concurrency-mt-unsafe): no other thread of ours has started.
  mallopt(M_MMAP_THRESHOLD, kKeptBytes);
  mallopt(M_TRIM_THRESHOLD, 2 * kKeptBytes);
  // NOLINTEND(concurrency-mt-unsafe)

  // The heap grows by an untouched stretch of huge pages. What lies before the first of them stays taken.
  constexpr std::size_t kStretchBytes = kKeptBytes - kHugePageBytes;
  static void* filler = std::malloc(kStretchBytes);
  if (filler == nullptr) return;
  const std::size_t head = kHugePageBytes - reinterpret_cast<std::uintptr_t>(filler) % kHugePageBytes;
  madvise(static_cast<char*>(filler) + head, kStretchBytes - head, MADV_HUGEPAGE);
  if (void* shorter = std::realloc(filler, head)) filler = shorter;
#endif
}

}  // namespace heatfront::cli
