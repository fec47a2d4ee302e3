// Internal. Snapshots on a disk, as checkpoints: a shard for each rank, and a manifest that is renamed last.
#pragma once

#include <filesystem>

#include "kernel/sync/snapshot.hpp"

namespace heatfront::sync {

// Only rank 0 needs to see the folder; it writes and reads for the ranks that do not. A fault throws
// std::runtime_error on all ranks alike.

/// Collective. Whenever any rank is killed, the folder holds this checkpoint or the one before, whole. The
/// heads are those of rank 0, and the snapshot is left as it was.
void write_snapshot(const std::filesystem::path& folder, Snapshot& snapshot, Transport& transport);

struct StoredSnapshot {
  std::optional<Snapshot> snapshot;  ///< Absent for a checkpoint of format 1, which `Checkpoints` reads.
  std::string warning;               ///< Not empty if the latest was damaged and the one before is used.
  std::string format_1_content{};    ///< On rank 0, if there is no snapshot.
};

/// Collective. The latest sound checkpoint, of which each rank reads and holds about an equal part, however
/// many wrote it.
StoredSnapshot read_snapshot(const std::filesystem::path& folder, Transport& transport);

/// Whether a run has left a checkpoint there, sound or not.
bool has_checkpoint(const std::filesystem::path& folder);

}  // namespace heatfront::sync
