// Streams moments to a CSV file in EnergyPlus's layout.
#pragma once

#include <string>
#include <vector>

#include "models/output/cells.hpp"
#include "models/output/csv_format.hpp"
#include "models/output/stream_file.hpp"

namespace heatfront::output {

class CsvWriter {
 public:
  CsvWriter(const std::filesystem::path& path, std::span<const Column> columns, bool is_meter_file);

  void add(const Stamp& stamp, const Cells& cells);

  StreamFile& file() { return file_; }

 private:
  StreamFile file_;
  CsvFormat format_;
  Sheet sheet_;
};

/// Text as one CSV field that a spreadsheet shows as text: quoted if need be, and never a formula.
std::string csv_text(std::string_view text);

}  // namespace heatfront::output
