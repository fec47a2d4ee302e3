// Draws a coupled model.
#pragma once

#include "kernel/devs/structure.hpp"

namespace heatfront::devs {

/// In Graphviz's DOT language: a box for each model, nested as they are, and an arrow for each coupling.
std::string to_dot(const Structure& top);

}  // namespace heatfront::devs
