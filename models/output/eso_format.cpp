#include "models/output/eso_format.hpp"

#include <fmt/core.h>

#include <utility>

namespace heatfront::output {
namespace {

constexpr std::size_t kMostLineBytes = 6 * sizeof(Cell);
constexpr std::size_t kMostValueLineBytes = 40;  ///< Without extremes.

std::string time_line_dictionary(std::string_view items) {
  return fmt::format(
      "1,5,Environment Title[],Latitude[deg],Longitude[deg],Time Zone[],Elevation[m]\n"
      "2,8,Day of Simulation[],Month[],Day of Month[],DST Indicator[1=yes 0=no],Hour[],StartMinute[],"
      "EndMinute[],DayType\n"
      "3,5,Cumulative Day of Simulation[],Month[],Day of Month[],DST Indicator[1=yes 0=no],DayType  "
      "! When Daily {0} Requested\n"
      "4,2,Cumulative Days of Simulation[],Month[]  ! When Monthly {0} Requested\n"
      "5,1,Cumulative Days of Simulation[] ! When Run Period {0} Requested\n"
      "6,1,Calendar Year of Simulation[] ! When Annual {0} Requested\n",
      items);
}

std::string dictionary_line(const Column& column, std::uint32_t id) {
  int fields = 1;
  std::string legend = column.frequency >= Frequency::kDaily ? " " : "";
  if (has_extremes(column.frequency) && !column.is_cumulative) {
    const bool is_daily = column.frequency == Frequency::kDaily;
    const bool is_monthly = column.frequency == Frequency::kMonthly;
    fields = is_daily ? 7 : (is_monthly ? 9 : 11);
    legend += fmt::format("[Value,Min,{0}Hour,Minute,Max,{0}Hour,Minute]",
                          is_daily ? "" : (is_monthly ? "Day," : "Month,Day,"));
  }
  if (column.schedule != nullptr) legend += ',' + one_field(column.schedule_name);
  const std::string key =
      column.is_meter ? (column.is_cumulative ? "Cumulative " : "") : one_field(column.key) + ',';
  return fmt::format("{},{},{}{} [{}] !{}{}\n", id, fields, key, one_field(column.name), column.unit,
                     to_string(column.frequency), legend);
}

/// Of a number below 100. A time line has six, which in a small model cost more than its values.
char* put_item(char* out, int number) {
  static constexpr auto kItems = [] {
    std::array<std::array<char, 4>, 100> items{};
    for (int at = 0; at < std::ssize(items); ++at)
      items[at] = {',', at < 10 ? ' ' : static_cast<char>('0' + at / 10), static_cast<char>('0' + at % 10)};
    return items;
  }();
  std::memcpy(out, &kItems[number], sizeof kItems[number]);
  return out + 3;
}

/// Hours count from 1, and minutes end at 60.
int hour_of(int minute) { return (minute + 59) / 60; }
int minute_in_hour(int minute) { return (minute - 1) % 60 + 1; }

char* put_time_line(char* out, Frequency frequency, const Stamp& stamp, int step_minutes) {
  if (frequency == Frequency::kAnnual) return put_text(put_whole(put_text(out, "6,"), stamp.year), "\n");
  *out++ = frequency <= Frequency::kHourly
               ? '2'
               : static_cast<char>('3' + static_cast<int>(frequency) - static_cast<int>(Frequency::kDaily));
  out = put_whole(put_text(out, ","), stamp.day_of_period);
  if (frequency <= Frequency::kMonthly) out = put_item(out, stamp.month);
  if (frequency <= Frequency::kDaily) out = put_item(put_item(out, stamp.day), stamp.daylight_saving ? 1 : 0);
  if (frequency <= Frequency::kHourly) {
    const int end = minute_in_hour(stamp.minute);
    out = put_item(out, hour_of(stamp.minute));
    out = put_text(put_item(out, frequency == Frequency::kHourly ? 0 : end - step_minutes), ".00");
    out = put_text(put_item(out, end), ".00");
  }
  if (frequency <= Frequency::kDaily) out = put_text(put_text(out, ","), to_string(stamp.day_type));
  return put_text(out, "\n");
}

char* put_when(char* out, Frequency frequency, const Extremes::Extreme& extreme) {
  if (frequency > Frequency::kMonthly) out = put_item(out, extreme.month);
  if (frequency > Frequency::kDaily) out = put_item(out, extreme.day);
  return put_item(put_item(out, hour_of(extreme.minute)), minute_in_hour(extreme.minute));
}

}  // namespace

std::string EsoFormat::header_start(bool is_meter_file) {
  return fmt::format("Program Version,{}\n", version_statement()) +
         time_line_dictionary(is_meter_file ? "Meters" : "Report Variables");
}

std::string EsoFormat::heading(const Column& column, std::uint32_t position, bool is_meter_file) {
  return has(traits_of(column), is_meter_file) ? dictionary_line(column, kFirstColumnId + position) : "";
}

std::string EsoFormat::footer(std::int64_t records) {
  return fmt::format("End of Data\n Number of Records Written={:12}\n", records);
}

EsoFormat::EsoFormat(const Slab& slab, FrequencySet frequencies, bool is_meter_file, const Setting& setting,
                     int minutes_between_moments)
    : setting_(setting),
      first_minute_(minutes_between_moments),
      step_minutes_(60 / setting.building.steps_per_hour),
      rows_(frequencies) {
  if ((rows_ & set_of(Frequency::kDetailed)) != 0)
    rows_ = (rows_ ^ set_of(Frequency::kDetailed)) | set_of(Frequency::kTimestep);
  for (std::uint32_t at = 0; at < slab.columns.size(); ++at) {
    const ColumnTraits& column = slab.columns[at];
    is_cumulative_.push_back(column.is_cumulative);
    if (!has(column, is_meter_file)) continue;
    Entry& entry = entries_.at(static_cast<std::size_t>(column.frequency)).emplace_back();
    Cell id;
    entry.id_size =
        put_text(put_whole(id.text.data(), kFirstColumnId + slab.first + at), ",") - id.text.data();
    std::memcpy(entry.id.data(), id.text.data(), entry.id.size());
    entry.column = at;
  }
}

std::size_t EsoFormat::line_count(const Stamp& stamp) const {
  std::size_t count = begins_period(stamp) ? 1 : 0;
  for_each_frequency(rows_, [&](Frequency frequency) {
    if (ends_time_row(stamp, frequency)) count += frequency == Frequency::kTimestep ? 2 : 1;
  });
  return count;
}

std::int64_t EsoFormat::put(const Moment& moment, const Cells& cells, Sheet& sheet) const {
  if (begins_period(moment.stamp)) put_period(moment.stamp.period, sheet);
  return put_rows(moment, cells, sheet);
}

void EsoFormat::put_period(std::size_t period, Sheet& sheet) const {
  const input::Location& site = input::simulated_location(setting_.building.site, setting_.weather);
  const std::string line =
      fmt::format("1,{},{:7.2f},{:7.2f},{:7.2f},{:7.2f}\n", one_field(setting_.period_name(period)),
                  site.latitude_deg, site.longitude_deg, site.time_zone_h, site.elevation_m);
  char* out = sheet.room(line.size());
  if (sheet.is_first_slab()) out = put_text(out, line);
  sheet.end_line(out, out, out);
}

std::int64_t EsoFormat::put_rows(const Moment& moment, const Cells& cells, Sheet& sheet) const {
  std::int64_t records = 0;
  for_each_frequency(rows_ & moment.stamp.closed, [&](Frequency frequency) {
    if (!ends_time_row(moment.stamp, frequency)) return;
    const bool is_step = frequency == Frequency::kTimestep;
    const std::size_t count =
        entries(frequency).size() + (is_step ? entries(Frequency::kDetailed).size() : 0);
    char* out =
        sheet.room(kMostLineBytes + count * (has_extremes(frequency) ? kMostLineBytes : kMostValueLineBytes));
    if (sheet.is_first_slab()) out = put_time_line(out, frequency, moment.stamp, step_minutes_);
    const char* head_end = out;
    if (is_step) out = put_values(out, Frequency::kDetailed, cells, records);
    // All slabs' detailed values come before any of the time step, and a step without values has no time
    // line.
    if (is_step && !sheet.has_all_columns()) sheet.end_line(std::exchange(head_end, out), out, out, 2);
    out = has_extremes(frequency) ? put_with_extremes(out, frequency, moment, cells, records)
                                  : put_values(out, frequency, cells, records);
    if (!is_step || !sheet.has_all_columns() || out != head_end) sheet.end_line(head_end, out, out);
  });
  return records;
}

char* EsoFormat::put_values(char* out, Frequency frequency, const Cells& cells, std::int64_t& records) const {
  const Cell* const all = cells.data();
  const std::span<const Entry> own = entries(frequency);
  std::int64_t count = std::ssize(own);
  for (const Entry& entry : own) {
    const Cell& cell = all[entry.column];
    if (cell.size == 0) [[unlikely]] {
      --count;
      continue;
    }
    std::memcpy(out, &entry, sizeof entry);
    out = cell.put(out + entry.id_size);
    *out++ = '\n';
  }
  records += count;
  return out;
}

char* EsoFormat::put_with_extremes(char* out, Frequency frequency, const Moment& moment, const Cells& cells,
                                   std::int64_t& records) const {
  for (const Entry& entry : entries(frequency)) {
    const std::uint32_t column = entry.column;
    if (cells[column].size == 0) continue;
    out = cells[column].put(put_text(out, {entry.id.data(), entry.id_size}));
    if (!is_cumulative_[column]) {
      for (const Extremes::Extreme& extreme : {moment.extremes[column].min, moment.extremes[column].max})
        out = put_when(cells.put(put_text(out, ","), column, extreme.value), frequency, extreme);
    }
    *out++ = '\n';
    ++records;
  }
  return out;
}

}  // namespace heatfront::output
