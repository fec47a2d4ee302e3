// What is reported when intervals end.
#pragma once

#include <cmath>
#include <cstdint>
#include <functional>
#include <span>

#include "models/output/variables.hpp"

namespace heatfront::output {

inline constexpr int kMinutesPerDay = 1440;

/// In standard time.
struct Stamp {
  std::int32_t period = 0;         ///< From 0.
  std::int32_t day_of_period = 0;  ///< From 1.
  std::int16_t year = 0;
  std::int16_t month = 1;
  std::int16_t day = 1;
  std::int16_t minute = 0;  ///< Of the day, from 1 to 1440.
  input::DayType day_type = input::DayType::kSunday;
  bool daylight_saving = false;
  std::uint16_t closed = 0;  ///< A bit for each frequency.

  /// Whether an interval of this frequency ends here. The end of a run period ends all.
  [[nodiscard]] bool closes(Frequency frequency) const {
    return (closed >> static_cast<unsigned>(frequency) & 1U) != 0;
  }
};

/// Of the hours in a day or a longer interval; for a sum, as the mean of an hour's steps.
struct Extremes {
  struct Extreme {
    double value = 0;
    std::int16_t month = 0;
    std::int16_t day = 0;
    std::int32_t minute = 0;
  };

  Extreme min;
  Extreme max;
};

struct Moment {
  Stamp stamp;
  /// For each column. Only those whose interval ends here count, unless they are not a number.
  std::span<const double> values;
  std::span<const Extremes> extremes;
};

using MomentSink = std::function<void(const Moment&)>;

/// The columns to which one time line of an ESO file, or one row of the SQL table Time, belongs.
struct TimeRow {
  Frequency frequency;  ///< kTimestep also stands for kDetailed.
  std::span<const std::uint32_t> columns;
};

/// Whether an interval ends that gets a row, if it has values. A year that is cut short gets none.
inline bool ends_time_row(const Stamp& stamp, Frequency frequency) {
  return stamp.closes(frequency) &&
         (frequency != Frequency::kAnnual || (stamp.month == 12 && stamp.day == 31));
}

/// The rows that EnergyPlus writes for some columns.
class TimeRows {
 public:
  explicit TimeRows(const ColumnsByFrequency& columns);

  /// Calls `take` with each row of the moment.
  template <class Take>
  void visit(const Moment& moment, const Take& take) const {
    for (const auto& [frequency, columns] : lists_) {
      if (is_written({frequency, columns}, moment)) take(TimeRow{frequency, columns});
    }
  }

 private:
  static bool is_written(const TimeRow& row, const Moment& moment);

  std::vector<std::pair<Frequency, std::vector<std::uint32_t>>> lists_;
};

std::string_view to_string(input::DayType type);

}  // namespace heatfront::output
