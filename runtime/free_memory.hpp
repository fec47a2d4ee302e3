// Internal. Gives the heap's free pages back to the system.
#pragma once

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace heatfront::runtime {

/// For the end of a phase whose scratch memory the next will not fill again. It walks the whole heap.
inline void return_free_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace heatfront::runtime
