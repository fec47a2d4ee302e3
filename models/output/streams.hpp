// The files that grow day by day, and their part of a checkpoint.
#pragma once

#include <memory>
#include <optional>

#include "models/output/csv_writer.hpp"
#include "models/output/eso_writer.hpp"
#include "models/output/file_names.hpp"
#include "models/output/recording.hpp"
#include "models/output/reporter.hpp"

namespace heatfront::output {

class Streams {
 public:
  /// Those that are written beside the main CSV file.
  struct Choice {
    bool meter_csv = false;
    bool eso = false;
    bool mtr = false;
    bool recording = false;
  };

  struct Saved {
    Choice choice;
    std::vector<std::string> columns;  ///< As `identity_of` names them.
    std::vector<StreamFile::Saved> files;
    Reporter::State reporter;
    EsoWriter::State eso;
    EsoWriter::State mtr;
    Recording::Counts counts{};
  };

  /// The names of all files that it may write.
  static std::vector<std::string> all_names(const FileNames& names);

  /// Tells a column from all others of its run.
  static std::string identity_of(const Column& column);

  Streams(const std::filesystem::path& folder, const FileNames& names, Choice choice,
          std::vector<Column> columns, const Setting& setting, const building::Probing& probing);

  void add(const building::DayResults& results) { reporter_.add(results); }

  Saved save();
  /// The columns and the choice must be those of `saved`.
  void resume(const std::filesystem::path& earlier, Saved saved);

  /// Gives the files their names. The recording stays only if a checkpoint needs it.
  void finish();

  [[nodiscard]] std::span<const Column> columns() const { return columns_; }
  /// Null if none is made.
  Recording* recording() { return recording_.get(); }

 private:
  void take(const Moment& moment);

  Choice choice_;
  std::vector<Column> columns_;
  Reporter reporter_;
  Cells cells_;
  CsvWriter csv_;
  std::unique_ptr<CsvWriter> meter_csv_;
  std::unique_ptr<EsoWriter> eso_;
  std::unique_ptr<EsoWriter> mtr_;
  std::unique_ptr<Recording> recording_;
  std::vector<StreamFile*> files_;
  bool has_checkpoint_ = false;
};

}  // namespace heatfront::output
