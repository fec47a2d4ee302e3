// Internal. Writes the SQL file on one rank, from the recording as it grows.
#pragma once

#include "models/output/background.hpp"
#include "models/output/sql_file.hpp"
#include "models/output/whole_order.hpp"

namespace heatfront::output {

class SqlBeside {
 public:
  /// `labels` has the packed label of every column. If the building is a part, the whole is read from its
  /// file. The setting must last until `wait` or `finish` has returned.
  SqlBeside(std::filesystem::path path, std::filesystem::path recording, TextRun labels,
            const Setting& setting, bool has_thread);

  /// The recording is whole up to this size. It throws if writing has failed.
  void follow(std::uint64_t size);

  void wait();
  void finish(std::uint64_t size, std::span<const std::string> warnings);

 private:
  void begin(const Setting& setting);
  void read_to(std::uint64_t size);

  std::filesystem::path path_;
  std::filesystem::path recording_;
  TextRun labels_;
  std::function<void()> beginning_;  ///< Until it is posted.
  bool has_thread_;
  ColumnsByFrequency columns_;
  std::optional<SqlFile> file_;
  std::uint64_t read_ = 0;
  Background background_;  ///< Last, so that it ends first.
};

}  // namespace heatfront::output
