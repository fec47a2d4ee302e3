// Internal. Puts the entries of bundles together as IDF, in the order of the whole.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "models/input/parts/bundles.hpp"
#include "models/input/syntax/excerpt.hpp"

namespace heatfront::input::parts {

struct ExcerptText {
  std::string text;
  Excerpt excerpt;  ///< Without the types.
};

/// Each list names the members that are among the entries.
ExcerptText excerpt_text(const std::vector<std::string_view>& packed_entries,
                         const std::function<bool(Owner)>& is_own);

}  // namespace heatfront::input::parts
