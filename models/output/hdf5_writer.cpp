#include "models/output/hdf5_writer.hpp"

#include "models/output/hdf5_tables.hpp"

namespace heatfront::output {

void write_hdf5(const std::filesystem::path& path, std::span<const Column> columns, Recording& recording,
                const Setting& setting) {
  const std::filesystem::path recorded = recording.flushed();
  write_hdf5_tables(path, {recorded, std::filesystem::file_size(recorded), labels_of(columns), setting}, 1,
                    sync::single_rank());
}

}  // namespace heatfront::output
