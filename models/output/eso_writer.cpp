#include "models/output/eso_writer.hpp"

#include <fmt/core.h>

namespace heatfront::output {
namespace {

constexpr std::size_t kMostLineBytes = 6 * sizeof(Cell);

bool belongs_in(const Column& column, bool is_meter_file) {
  return column.is_requested && (is_meter_file ? column.is_meter : !column.is_for_meter_file_only);
}

bool has_extremes(const Column& column) {
  return column.frequency >= Frequency::kDaily && !column.is_cumulative;
}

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
  if (has_extremes(column)) {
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

char* put_item(char* out, int number) { return put_two_digits(put_text(out, ","), number, ' '); }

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

EsoWriter::EsoWriter(const std::filesystem::path& path, std::span<const Column> columns,
                     const Setting& setting, bool is_meter_file)
    : columns_(columns),
      setting_(setting),
      rows_(ColumnsByFrequency(columns,
                               [&](const Column& column) { return belongs_in(column, is_meter_file); })),
      ids_(columns.size()),
      file_(path) {
  file_.append(fmt::format("Program Version,{}\n", version_statement()));
  file_.append(time_line_dictionary(is_meter_file ? "Meters" : "Report Variables"));
  for (std::uint32_t at = 0; at < columns.size(); ++at) {
    if (belongs_in(columns[at], is_meter_file))
      file_.append(dictionary_line(columns[at], kFirstColumnId + at));
    char* text = ids_[at].text.data();
    ids_[at].size = static_cast<std::uint8_t>(put_text(put_whole(text, kFirstColumnId + at), ",") - text);
  }
  file_.append("End of Data Dictionary\n");
}

void EsoWriter::add(const Moment& moment, const Cells& cells) {
  if (state_.periods_begun == moment.stamp.period) {
    const input::Location& site = input::simulated_location(setting_.building.site, setting_.weather);
    file_.append(fmt::format("1,{},{:7.2f},{:7.2f},{:7.2f},{:7.2f}\n",
                             one_field(setting_.period_name(state_.periods_begun++)), site.latitude_deg,
                             site.longitude_deg, site.time_zone_h, site.elevation_m));
  }
  rows_.visit(moment, [&](const TimeRow& row) { add_row(row, moment, cells); });
}

void EsoWriter::add_row(const TimeRow& row, const Moment& moment, const Cells& cells) {
  const Frequency frequency = row.frequency;
  char* out = put_time_line(file_.room((row.columns.size() + 1) * kMostLineBytes), frequency, moment.stamp,
                            60 / setting_.building.steps_per_hour);
  std::int64_t records = 0;
  for (const std::uint32_t column : row.columns) {
    if (cells[column].size == 0) continue;
    out = cells[column].put(ids_[column].put(out));
    if (frequency >= Frequency::kDaily && has_extremes(columns_[column])) {
      for (const Extremes::Extreme& extreme : {moment.extremes[column].min, moment.extremes[column].max})
        out = put_when(cells.put(put_text(out, ","), column, extreme.value), frequency, extreme);
    }
    *out++ = '\n';
    ++records;
  }
  state_.records += records;
  file_.advance(out);
}

void EsoWriter::end() {
  file_.append(fmt::format("End of Data\n Number of Records Written={:12}\n", state_.records));
}

}  // namespace heatfront::output
