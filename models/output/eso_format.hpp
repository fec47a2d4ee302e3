// Internal. The layout of an ESO or MTR file: a dictionary, then a line for each time and each value.
#pragma once

#include "models/output/line_format.hpp"
#include "models/output/setting.hpp"

namespace heatfront::output {

/// The number of the first column in ESO, MTR and SQL files. Those below it mark time lines.
inline constexpr std::uint32_t kFirstColumnId = 7;

class EsoFormat final : public LineFormat {
 public:
  static bool has(const ColumnTraits& column, bool is_meter_file) {
    return column.is_requested && (is_meter_file ? column.is_meter : !column.is_for_meter_file_only);
  }

  /// The dictionary is its start, each column's heading, and its end.
  static std::string header_start(bool is_meter_file);
  static constexpr std::string_view kHeaderEnd = "End of Data Dictionary\n";
  static std::string heading(const Column& column, std::uint32_t position, bool is_meter_file);

  static std::string footer(std::int64_t records);

  /// `frequencies` are those of all of the file's columns. The setting must outlive it.
  EsoFormat(const Slab& slab, FrequencySet frequencies, bool is_meter_file, const Setting& setting,
            int minutes_between_moments);

  [[nodiscard]] std::size_t line_count(const Stamp& stamp) const override;
  std::int64_t put(const Moment& moment, const Cells& cells, Sheet& sheet) const override;

  /// The two parts of `put`.
  void put_period(std::size_t period, Sheet& sheet) const;
  std::int64_t put_rows(const Moment& moment, const Cells& cells, Sheet& sheet) const;

 private:
  /// A column's number and a comma, copied whole as a Cell is.
  struct Entry {
    std::array<char, 11> id{};
    std::uint8_t id_size = 0;
    std::uint32_t column = 0;
  };

  [[nodiscard]] bool begins_period(const Stamp& stamp) const {
    return stamp.day_of_period == 1 && stamp.minute == first_minute_;
  }
  [[nodiscard]] const std::vector<Entry>& entries(Frequency frequency) const {
    return entries_[static_cast<std::size_t>(frequency)];
  }
  char* put_values(char* out, Frequency frequency, const Cells& cells, std::int64_t& records) const;
  char* put_with_extremes(char* out, Frequency frequency, const Moment& moment, const Cells& cells,
                          std::int64_t& records) const;

  const Setting& setting_;
  int first_minute_;
  int step_minutes_;
  FrequencySet rows_;  ///< kTimestep also stands for kDetailed.
  std::array<std::vector<Entry>, kFrequencies.size()> entries_;
  std::vector<bool> is_cumulative_;
};

}  // namespace heatfront::output
