// The entries of the module that holds all use of Clipper. Debian has it only as a shared library, which a
// run of one model should not have to load.
#pragma once

#include "models/district/geometry/shape.hpp"

namespace heatfront::district {

enum class ClipOperation { kUnion, kIntersection, kDifference };

extern "C" void heatfront_clip(ClipOperation operation, const Shape& a, const Shape& b, Shape& result);

/// Moves all edges outwards, and keeps the corners sharp.
extern "C" void heatfront_offset(const Shape& shape, double by_m, Shape& result);

}  // namespace heatfront::district
