// Streams moments to an ESO or MTR file: a dictionary, then a line for each time and each value.
#pragma once

#include "models/output/cells.hpp"
#include "models/output/setting.hpp"
#include "models/output/stream_file.hpp"

namespace heatfront::output {

/// The number of the first column in ESO, MTR and SQL files. Those below it mark time lines.
inline constexpr std::uint32_t kFirstColumnId = 7;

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
  void add_row(const TimeRow& row, const Moment& moment, const Cells& cells);

  std::span<const Column> columns_;
  const Setting& setting_;
  TimeRows rows_;
  std::vector<Cell> ids_;
  StreamFile file_;
  State state_;
};

}  // namespace heatfront::output
