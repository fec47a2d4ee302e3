#include "models/output/sql_writer.hpp"

#include "models/output/sql_file.hpp"

namespace heatfront::output {

void write_sql(const std::filesystem::path& path, std::span<const Column> columns, Recording& recording,
               const Setting& setting, std::span<const std::string> warnings) {
  SqlFile file(path, labels_of(columns), setting);
  recording.replay([&](const Moment& moment) { file.add(moment); });
  file.finish(warnings);
}

}  // namespace heatfront::output
