#include "models/building/placement.hpp"

namespace heatfront::building {

sync::Options place(const devs::Network& /*network*/, const RunOptions& options) {
  const int threads = options.threads.value_or(1);
  const bool is_parallel = threads > 1 || options.transport->size() > 1;
  return {.engine =
              options.engine.value_or(is_parallel ? sync::Engine::kConservative : sync::Engine::kSequential),
          .threads = threads,
          .transport = options.transport};
}

}  // namespace heatfront::building
