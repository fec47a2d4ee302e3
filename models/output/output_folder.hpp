// The files of one run.
#pragma once

#include <filesystem>

#include "models/output/csv_writer.hpp"
#include "models/output/summary.hpp"

namespace heatfront::output {

/// Streams eplusout.csv, and writes summary.json last: a folder that has one holds a whole run.
class OutputFolder : public building::ResultSink {
 public:
  /// Removes an earlier run's summary, which would vouch for a run that may yet fail.
  static void withdraw_summary(const std::filesystem::path& folder);

  /// Makes the folder if it is missing.
  OutputFolder(const std::filesystem::path& folder, const input::Building& building);

  void add(const building::DayResults& results) override;

  /// For a checkpoint: puts the results so far on the disk, and returns what `resume` needs.
  std::string save();

  /// Goes on from a checkpoint of the run in the folder `earlier`, which may be this one.
  void resume(const std::filesystem::path& earlier, std::string_view saved);

  Summary finish(building::RunReport report, double seconds);

 private:
  std::filesystem::path folder_;
  Selection selection_;
  Summarizer summarizer_;
  CsvWriter csv_;
};

}  // namespace heatfront::output
