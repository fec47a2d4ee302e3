// Internal. What a text that holds only some of a model's objects cannot say of itself.
#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "models/input/common.hpp"

namespace heatfront::input {

struct TypeCount {
  std::string name;
  std::size_t count = 0;
};

struct Excerpt {
  struct Origin {
    std::uint32_t serial = 0;  ///< The object's place among all of the model's.
    Line line = 0;
    bool is_own = true;  ///< If not, it belongs to a zone of the halo, and another rank answers for it.
  };

  /// A list of zones or spaces that names only those of the excerpt.
  struct CutList {
    Index whole_size = 0;
    std::vector<Index> positions = {};  ///< In the whole list, of each member that is left.
  };

  std::vector<Origin> origins;   ///< Of each object of the text.
  std::vector<TypeCount> types;  ///< Of the whole model, in the order in which they first appear.
  std::unordered_map<std::uint32_t, CutList> lists = {};  ///< By serial.
};

}  // namespace heatfront::input
