// Materials: the layers of which constructions are made.
#pragma once

#include <variant>

#include "models/input/construction.hpp"
#include "models/input/syntax/document.hpp"

namespace heatfront::input {

struct OpaqueMaterial {
  Layer layer;
  Finish finish;
  bool is_infrared_transparent = false;
};

/// `std::monostate` is a kind that cannot be simulated.
using Material = std::variant<std::monostate, OpaqueMaterial, SimpleGlazing, Pane, Gap, ShadingDevice>;

WordMap<Material> read_materials(const Document& document);

}  // namespace heatfront::input
