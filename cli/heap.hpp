// Puts a run's heap in huge pages. That spares a short run its page faults, and a large one its page walks.
#pragma once

#include <filesystem>

namespace heatfront::cli {

/// To be called before any thread starts. It is advice alone, and does nothing where the system refuses it.
void prepare_heap(const std::filesystem::path& model, int ranks);

}  // namespace heatfront::cli
