// Internal. How much of the results is handled at a time. No byte of any file depends on it.
#pragma once

#include <cstddef>
#include <optional>

namespace heatfront::output {

struct Batching {
  /// Of a batch, for each writer. When absent, it follows from the run's size.
  std::optional<std::size_t> values_per_writer = {};
  /// So that the files follow the run.
  std::size_t most_days = 8;
  /// The most of which a writer knows, unless there are too few writers.
  std::size_t slab_columns = 1 << 15;
};

}  // namespace heatfront::output
