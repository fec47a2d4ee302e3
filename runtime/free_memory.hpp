// Internal. Gives the heap's free pages back to the system.
#pragma once

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace heatfront::runtime {

/// For the end of a phase whose scratch memory the next may not fill again. It walks the whole heap, and
/// breaks up its huge pages, so it does nothing for small gains.
inline void return_free_memory() {
#ifdef __GLIBC__
  constexpr std::size_t kLeastBytes = std::size_t{256} << 20;
  const struct mallinfo2 heap = mallinfo2();
  if (heap.fordblks - heap.keepcost >= kLeastBytes) malloc_trim(0);
#endif
}

}  // namespace heatfront::runtime
