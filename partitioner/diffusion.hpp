// Internal. Evens out parts by moving their borders.
#pragma once

#include "partitioner/groups.hpp"

namespace heatfront::partitioner {

/// Passes work from the heaviest part, through its neighbours, to the nearest that has too little, and so on
/// for as long as that helps. Coarse groups may leave the parts uneven.
void diffuse(const Adjacency& adjacency, const std::vector<double>& work, std::uint32_t part_count,
             Parts& of_group);

}  // namespace heatfront::partitioner
