// Internal. A simulation's state as a section of a snapshot, with a record for each model of the whole.
#pragma once

#include "kernel/sync/simulation.hpp"
#include "kernel/sync/snapshot.hpp"

namespace heatfront::sync {

// Every call is collective, and a fault throws std::runtime_error on all ranks alike.

/// Between two runs. It adds the section "models".
void save_state(const Simulation& simulation, Snapshot& snapshot);

/// Puts a simulation that has not yet run into the saved state, on any engine, layout and shares, and uses up
/// the section's records. The models may have gained ports, and outputs that are only observed may have other
/// payloads. Any other model is refused with `refusal_of_state`, and the simulation is then as it was.
void restore_state(Simulation& simulation, Snapshot& snapshot);

/// Whether `restore_state` would take the snapshot. This too uses up the section's records.
bool state_fits(const Simulation& simulation, Snapshot& snapshot);

/// Not collective. Says that the snapshot is of another top model, or of this one with other input.
std::string refusal_of_state(const Simulation& simulation, const Snapshot& snapshot);

}  // namespace heatfront::sync
