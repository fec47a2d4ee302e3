#include "models/output/moment.hpp"

#include <algorithm>
#include <utility>

namespace heatfront::output {

TimeRows::TimeRows(const ColumnsByFrequency& columns) {
  std::vector<std::uint32_t> list;
  for (const Frequency frequency : kFrequencies) {
    list.insert(list.end(), columns[frequency].begin(), columns[frequency].end());
    if (frequency != Frequency::kDetailed && !list.empty())
      lists_.emplace_back(frequency, std::exchange(list, {}));
  }
}

bool TimeRows::is_written(const TimeRow& row, const Moment& moment) {
  if (!ends_time_row(moment.stamp, row.frequency)) return false;
  return row.frequency != Frequency::kTimestep ||
         std::any_of(row.columns.begin(), row.columns.end(),
                     [&](std::uint32_t column) { return !std::isnan(moment.values[column]); });
}

std::string_view to_string(input::DayType type) {
  static constexpr std::array<std::string_view, input::kDayTypeCount> kNames{
      "Sunday", "Monday",   "Tuesday", "Wednesday",  "Thursday",
      "Friday", "Saturday", "Holiday", "CustomDay1", "CustomDay2"};
  return kNames.at(static_cast<std::size_t>(type));
}

}  // namespace heatfront::output
