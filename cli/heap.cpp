#include "cli/heap.hpp"

#include <malloc.h>
#include <sys/mman.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>

namespace heatfront::cli {

void prepare_heap([[maybe_unused]] const std::filesystem::path& model, [[maybe_unused]] int ranks) {
#ifdef __GLIBC__
  constexpr std::size_t kHugePageBytes = 2 << 20;
  constexpr std::uintmax_t kLeastBytes = 32 << 20;  // The most that glibc lets a block of the heap have.
  constexpr std::uintmax_t kMostBytes = 1000 << 20;
  constexpr int kUsualPadBytes = 128 << 10;
  constexpr int kHeapBytesPerModelByte = 12;
  std::error_code no_size;
  const std::uintmax_t model_bytes = std::filesystem::file_size(model, no_size);
  const auto bytes = static_cast<int>(
      std::min(kLeastBytes + (no_size ? 0 : kHeapBytesPerModelByte * model_bytes / ranks), kMostBytes));

  // NOLINTBEGIN(concurrency-mt-unsafe): no other thread of ours has started.
  // Memory that held a file then serves the tables after it.
  mallopt(M_MMAP_THRESHOLD, kLeastBytes);
  mallopt(M_TRIM_THRESHOLD, 2 * bytes);
  // The heap grows at once by a stretch that costs nothing until it is touched. The block is long
  // because malloc writes at its end, and that spoils a huge page.
  constexpr int kFillerBytes = kLeastBytes - kHugePageBytes;
  mallopt(M_TOP_PAD, bytes - kFillerBytes);
  static void* filler = std::malloc(kFillerBytes);
  mallopt(M_TOP_PAD, kUsualPadBytes);
  // NOLINTEND(concurrency-mt-unsafe)
  if (filler == nullptr) return;

  // What lies before the first huge page stays taken.
  const std::size_t head = kHugePageBytes - reinterpret_cast<std::uintptr_t>(filler) % kHugePageBytes;
  madvise(static_cast<char*>(filler) + head, bytes - kHugePageBytes, MADV_HUGEPAGE);
  if (void* shorter = std::realloc(filler, head)) filler = shorter;
#endif
}

}  // namespace heatfront::cli
