// Streams results to a CSV file in EnergyPlus's layout.
#pragma once

#include <string>
#include <vector>

#include "models/output/output_file.hpp"
#include "models/output/variables.hpp"

namespace heatfront::output {

class CsvWriter : public building::ResultSink {
 public:
  CsvWriter(const std::filesystem::path& path, std::vector<Column> columns);

  void add(const building::DayResults& results) override;

  /// Gives the file its name.
  void finish();

  /// For a checkpoint: puts all rows so far on the disk.
  const OutputFile::Bookmark& bookmark();

  /// Goes on from a bookmark of an earlier run's file, before any row is added.
  void resume(const std::filesystem::path& earlier, OutputFile::Bookmark bookmark);

  /// All else that a checkpoint needs.
  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    for (Interval& interval : intervals_) archive& interval.sum& interval.hours;
  }

 private:
  /// Of a column that is reported less often than hourly.
  struct Interval {
    double sum = 0;
    std::int64_t hours = 0;
  };

  void add_row(const building::DayResults& results, std::size_t hour);
  void flush();

  OutputFile file_;
  std::vector<Column> columns_;
  std::vector<Interval> intervals_;
  Frequency finest_ = Frequency::kAnnual;
  std::vector<char> buffer_;
  std::size_t used_ = 0;
};

/// Text as one CSV field that a spreadsheet shows as text: quoted if need be, and never a formula.
std::string csv_text(std::string_view text);

}  // namespace heatfront::output
