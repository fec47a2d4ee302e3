// Internal. EnergyPlus's layout of a CSV file.
#pragma once

#include "models/output/line_format.hpp"

namespace heatfront::output {

class CsvFormat final : public LineFormat {
 public:
  static bool has(const ColumnTraits& column, bool is_meter_file) {
    return is_meter_file ? column.is_meter : !column.is_for_meter_file_only;
  }

  /// The header is its start, each column's heading, and its end.
  static constexpr std::string_view kHeaderStart = "Date/Time";
  static constexpr std::string_view kHeaderEnd = "\n";
  static std::string heading(const Column& column, bool is_meter_file);

  /// `frequencies` are those of all of the file's columns.
  CsvFormat(const Slab& slab, FrequencySet frequencies, bool is_meter_file);

  [[nodiscard]] std::size_t line_count(const Stamp& stamp) const override {
    return (stamp.closed & frequencies_) != 0 ? 1 : 0;
  }
  std::int64_t put(const Moment& moment, const Cells& cells, Sheet& sheet) const override;

 private:
  struct Field {
    std::uint32_t column;
    FrequencySet frequency;
  };

  std::vector<Field> fields_;
  FrequencySet frequencies_;
};

}  // namespace heatfront::output
