// The examples that the program can run by name.
#pragma once

#include <string>
#include <vector>

#include "cluster/plan.hpp"

namespace heatfront::examples {

struct Example {
  std::string name;
  std::string purpose;
  std::vector<std::string> cases;
  /// Collective. Returns a line of JSON.
  std::string (*run)(const std::string& variant, const cluster::Request& request, sync::Transport& transport);
};

std::vector<Example> catalogue();

}  // namespace heatfront::examples
