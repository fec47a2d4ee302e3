#include "kernel/sync/options.hpp"

#include <array>

namespace heatfront::sync {
namespace {

constexpr std::array<std::string_view, 3> kEngineNames{"sequential", "conservative", "optimistic"};

}  // namespace

std::string_view to_string(Engine engine) { return kEngineNames.at(static_cast<std::size_t>(engine)); }

std::optional<Engine> engine_named(std::string_view name) {
  for (std::size_t i = 0; i < kEngineNames.size(); ++i) {
    if (kEngineNames[i] == name) return static_cast<Engine>(i);
  }
  return std::nullopt;
}

}  // namespace heatfront::sync
