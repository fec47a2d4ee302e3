#include "kernel/sync/checkpoints.hpp"

#include <algorithm>

#include "kernel/sync/checkpoint_format_1.hpp"
#include "kernel/sync/checkpoint_ports.hpp"
#include "kernel/sync/simulation_state.hpp"
#include "kernel/sync/snapshot_files.hpp"

namespace heatfront::sync {
namespace {

constexpr const char* kIdentitySection = "identity";
constexpr const char* kDriverDataSection = "driver data";
constexpr std::uint32_t kTextVersion = 1;

/// Empty if the snapshot was not saved through this class.
std::string text_in(const Snapshot& snapshot, const char* section) {
  const Snapshot::Head* head = snapshot.head(section, kTextVersion);
  return head != nullptr ? head->common : "";
}

}  // namespace

void Checkpoints::save(const Simulation& simulation, std::string_view driver_data) const {
  Snapshot snapshot;
  save_state(simulation, snapshot);
  snapshot.add(kIdentitySection, {{kTextVersion, identity_}, {}});
  snapshot.add(kDriverDataSection, {{kTextVersion, std::string(driver_data)}, {}});
  write_snapshot(folder_, snapshot, *simulation.options().transport);
}

std::string Checkpoints::peek(Transport& transport) const {
  const StoredSnapshot stored = read_snapshot(folder_, transport);
  return stored.snapshot ? text_in(*stored.snapshot, kDriverDataSection)
                         : FormatOneCheckpoint(stored.format_1_content, transport).driver_data();
}

std::string Checkpoints::first_fitting(const Simulation& simulation,
                                       std::span<const std::string> identities) const {
  Transport& transport = *simulation.options().transport;
  StoredSnapshot stored = read_snapshot(folder_, transport);
  auto found = identities.end();
  if (!stored.snapshot) {
    const FormatOneCheckpoint earlier(stored.format_1_content, transport);
    found = std::find_if(identities.begin(), identities.end(), [&](const std::string& identity) {
      return earlier.fits(simulation.network(), identity);
    });
  } else if (state_fits(simulation, *stored.snapshot)) {
    found = std::find(identities.begin(), identities.end(), text_in(*stored.snapshot, kIdentitySection));
  }
  return transport.broadcast(found != identities.end() ? *found : "");
}

Checkpoints::Restored Checkpoints::restore(Simulation& simulation) const {
  if (SimulationAccess::parts(simulation).started)
    throw std::logic_error("only a new simulation can be restored");
  Transport& transport = *simulation.options().transport;
  StoredSnapshot stored = read_snapshot(folder_, transport);
  if (stored.snapshot) {
    Snapshot& snapshot = *stored.snapshot;
    on_first_rank(transport, [&] {
      if (text_in(snapshot, kIdentitySection) != identity_)
        throw std::runtime_error(refusal_of_state(simulation, snapshot));
    });
    restore_state(simulation, snapshot);
    return {text_in(snapshot, kDriverDataSection), stored.warning};
  }
  if (simulation.options().share != nullptr && transport.size() > 1)
    throw std::logic_error("a checkpoint of format 1 can be restored only into a whole network");
  const FormatOneCheckpoint earlier(std::exchange(stored.format_1_content, {}), transport);
  on_first_rank(transport, [&] {
    if (earlier.fits(simulation.network(), identity_)) return;
    throw std::runtime_error(other_model_message("the checkpoint in " + folder_.string(),
                                                 earlier.model_name(), simulation.network()));
  });
  earlier.restore(simulation);
  return {earlier.driver_data(), stored.warning};
}

}  // namespace heatfront::sync
