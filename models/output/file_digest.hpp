// Internal. A digest of a file to which its writers add their pieces in any order, however it is cut.
#pragma once

#include <string_view>

#include "models/output/exact_sum.hpp"

namespace heatfront::output {

/// A multilinear hash: each aligned 8-byte word is multiplied by a key of its position, and all is added up.
/// It is stored in checkpoints, so it never changes. It does not see zeros, nor therefore the file's size.
Wide digest_of_piece(std::uint64_t offset, std::string_view bytes);

}  // namespace heatfront::output
