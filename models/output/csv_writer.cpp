#include "models/output/csv_writer.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

namespace heatfront::output {
namespace {

constexpr std::size_t kFlushBytes = 1 << 16;
constexpr std::size_t kMostCellBytes = 32;

char* put_two_digits(char* out, std::size_t value) {
  *out++ = static_cast<char>('0' + value / 10);
  *out++ = static_cast<char>('0' + value % 10);
  return out;
}

/// With four decimals, or none for energy. Shortest-form printing would take longer than the simulation.
char* put_number(char* out, double value, bool is_whole) {
  constexpr std::uint64_t kScale = 10000;
  if (!(std::abs(value) < 1e14)) return std::to_chars(out, out + kMostCellBytes, value).ptr;
  const double half_above = std::abs(value) * (is_whole ? 1 : kScale) + 0.5;
  const auto units = static_cast<std::uint64_t>(static_cast<std::int64_t>(half_above));
  if (value < 0 && units != 0) *out++ = '-';
  out = std::to_chars(out, out + kMostCellBytes, is_whole ? units : units / kScale).ptr;
  if (is_whole) return out;
  *out++ = '.';
  return put_two_digits(put_two_digits(out, units % kScale / 100), units % 100);
}

/// Whether this hour closes an interval of the frequency.
bool closes(Frequency frequency, const building::DayResults& results, std::size_t hour) {
  if (frequency <= Frequency::kHourly) return true;
  if (hour + 1 < building::kHoursPerDay) return false;
  if (frequency == Frequency::kDaily || results.next_day == nullptr) return true;
  if (frequency == Frequency::kRunPeriod) return false;
  return results.next_day->month != results.day.month &&
         (frequency == Frequency::kMonthly || results.next_day->month == 1);
}

char* put_stamp(char* out, const input::Day& day, std::size_t hour, Frequency finest) {
  constexpr std::array<std::string_view, 12> kMonths{"January",   "February", "March",    "April",
                                                     "May",       "June",     "July",     "August",
                                                     "September", "October",  "November", "December"};
  const auto put = [&](std::string_view text) { return std::copy(text.begin(), text.end(), out); };
  if (finest >= Frequency::kMonthly) return put(kMonths.at(day.month - 1));
  out = put_two_digits(put(" "), day.month);
  out = put_two_digits(put("/"), day.day);
  out = put_two_digits(put("  "), hour + 1);
  return put(":00:00");
}

}  // namespace

std::string csv_text(std::string_view text) {
  std::string field = text.find_first_of("=+-@\t\r") == 0 ? "'" : "";
  for (const char letter : text) field.append(letter == '"' ? 2 : 1, letter);
  return text.find_first_of(",\"\r\n") == std::string_view::npos ? field : '"' + field + '"';
}

CsvWriter::CsvWriter(const std::filesystem::path& path, std::vector<Column> columns)
    : file_(path),
      columns_(std::move(columns)),
      intervals_(columns_.size()),
      buffer_(kFlushBytes + (columns_.size() + 2) * kMostCellBytes) {
  std::string header = "Date/Time";
  for (const Column& column : columns_) {
    header += ',' + csv_text(column.title());
    finest_ = std::min(finest_, column.frequency);
  }
  header += '\n';
  buffer_.insert(buffer_.begin(), header.begin(), header.end());
  used_ = header.size();
}

void CsvWriter::add(const building::DayResults& results) {
  for (std::size_t at = 0; at < columns_.size(); ++at) {
    if (columns_[at].frequency == Frequency::kHourly) continue;
    for (std::size_t hour = 0; hour < building::kHoursPerDay; ++hour)
      intervals_[at].sum += columns_[at].value(results, hour);
    intervals_[at].hours += building::kHoursPerDay;
  }
  for (std::size_t hour = 0; hour < building::kHoursPerDay; ++hour) {
    if (closes(finest_, results, hour) || closes(Frequency::kAnnual, results, hour)) add_row(results, hour);
    if (used_ >= kFlushBytes) flush();
  }
}

void CsvWriter::add_row(const building::DayResults& results, std::size_t hour) {
  char* out = put_stamp(buffer_.data() + used_, results.day, hour, finest_);
  char* last_filled = out;
  for (std::size_t at = 0; at < columns_.size(); ++at) {
    const Column& column = columns_[at];
    *out++ = ',';
    if (column.frequency == Frequency::kHourly) {
      last_filled = out = put_number(out, column.value(results, hour), column.is_sum());
    } else if (closes(column.frequency, results, hour)) {
      const Interval interval = std::exchange(intervals_[at], {});
      last_filled = out = put_number(
          out, interval.sum / static_cast<double>(column.is_sum() ? 1 : interval.hours), column.is_sum());
    }
  }
  *last_filled = '\n';
  used_ = static_cast<std::size_t>(last_filled + 1 - buffer_.data());
}

void CsvWriter::flush() { file_.write({buffer_.data(), std::exchange(used_, 0)}); }

const OutputFile::Bookmark& CsvWriter::bookmark() {
  flush();
  return file_.bookmark();
}

void CsvWriter::resume(const std::filesystem::path& earlier, OutputFile::Bookmark bookmark) {
  used_ = 0;
  file_.resume(earlier, std::move(bookmark));
}

void CsvWriter::finish() {
  flush();
  file_.finish();
}

}  // namespace heatfront::output
