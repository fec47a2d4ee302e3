// Internal. How even parts can be, and how much of that may be given up for longer lookahead.
#pragma once

#include <cmath>

#include "partitioner/groups.hpp"

namespace heatfront::partitioner {

/// The factor on the heaviest part's work that longer lookahead or a smaller cut may cost.
inline constexpr double kImbalanceAllowance = 1.05;

/// Gives each vertex, heaviest first, to the lightest part.
Parts split_by_work(const std::vector<double>& work, std::uint32_t part_count);

/// By part.
std::vector<double> loads_of(const std::vector<double>& work, const Parts& parts, std::uint32_t part_count);

struct Coarsening {
  Groups groups;
  double allowed_load;  ///< Of a part. Split by work, the groups stay within it.
};

/// The shortest cut edge sets how often workers must meet, which a sum of costs cannot express. So this
/// searches for the longest lookahead, up to `longest_s`, below which all edges can be contracted without
/// losing the balance. The graph has a vertex.
Coarsening coarsen(const Graph& graph, std::uint32_t part_count, double longest_s = INFINITY);

}  // namespace heatfront::partitioner
