// Internal. Parts that are mostly whole blocks of long lookahead, such as storeys, where those alone cannot
// be shared out evenly.
#pragma once

#include <optional>

#include "partitioner/balance.hpp"

namespace heatfront::partitioner {

/// Tops each part up with a piece of a block that is cut. A worker then meets its neighbours often for that
/// piece alone, and runs its whole blocks in long stretches while they are in its cache.
///
/// Returns the part of each of the `fine` groups; or nothing if parts are small enough to stay in the cache,
/// if no blocks have much more lookahead, or if under half of the work would lie in whole ones.
std::optional<Parts> split_around_blocks(const Graph& graph, const Coarsening& fine,
                                         const Adjacency& adjacency, std::uint32_t part_count);

}  // namespace heatfront::partitioner
