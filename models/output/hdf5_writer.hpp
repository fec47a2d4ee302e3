// Writes an HDF5 file: a group for each frequency, and in it a table of times and one for each variable.
#pragma once

#include "models/output/recording.hpp"
#include "models/output/setting.hpp"

namespace heatfront::output {

/// Throws if the module is missing, so that a run need not find that out at its end.
void require_hdf5();

void write_hdf5(const std::filesystem::path& path, std::span<const Column> columns, Recording& recording,
                const Setting& setting);

}  // namespace heatfront::output
