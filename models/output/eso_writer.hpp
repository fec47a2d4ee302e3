// Streams moments to an ESO or MTR file: a dictionary, then a line for each time and each value.
#pragma once

#include "models/output/cells.hpp"
#include "models/output/eso_format.hpp"
#include "models/output/setting.hpp"
#include "models/output/stream_file.hpp"

namespace heatfront::output {

class EsoWriter {
 public:
  /// What a checkpoint needs beside the file.
  struct State {
    std::int64_t periods_begun = 0;
    std::int64_t records = 0;
  };

  EsoWriter(const std::filesystem::path& path, std::span<const Column> columns, const Setting& setting,
            bool is_meter_file);

  void add(const Moment& moment, const Cells& cells);

  /// Writes the lines that end the data.
  void end();

  StreamFile& file() { return file_; }
  State& state() { return state_; }

 private:
  EsoFormat format_;
  Sheet sheet_;
  StreamFile file_;
  State state_;
};

}  // namespace heatfront::output
