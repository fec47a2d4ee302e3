// Internal. Makes the HDF5 file from the recording: rank 0 lays it out, and the writers fill in their rows.
#pragma once

#include <filesystem>

#include "kernel/sync/transport.hpp"
#include "models/output/column_label.hpp"
#include "models/output/setting.hpp"

namespace heatfront::output {

struct RecordedRun {
  std::filesystem::path recording;
  std::uint64_t size = 0;
  Labels columns;  ///< Only rank 0 needs them.
  const Setting& setting;
};

/// Collective. The first `writers` ranks see the folder.
void write_hdf5_tables(const std::filesystem::path& path, const RecordedRun& run, int writers,
                       sync::Transport& transport);

}  // namespace heatfront::output
