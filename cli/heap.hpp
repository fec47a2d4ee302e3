// Spares a run most of its page faults, which would be a fifth of the time of a short one.
#pragma once

namespace heatfront::cli {

/// To be called before any thread starts. It is advice alone, and does nothing where the system refuses it.
void prepare_heap();

}  // namespace heatfront::cli
