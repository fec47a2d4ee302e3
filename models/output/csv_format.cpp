#include "models/output/csv_format.hpp"

#include <algorithm>

#include "models/output/csv_writer.hpp"

namespace heatfront::output {
namespace {

char* put_csv_stamp(char* out, const Stamp& stamp, bool names_month) {
  static constexpr std::array<std::string_view, 12> kMonths{"January",   "February", "March",    "April",
                                                            "May",       "June",     "July",     "August",
                                                            "September", "October",  "November", "December"};
  if (names_month) return put_text(out, kMonths.at(stamp.month - 1));
  out = put_two_digits(put_text(out, " "), stamp.month);
  out = put_two_digits(put_text(out, "/"), stamp.day);
  out = put_two_digits(put_text(out, "  "), stamp.minute / 60);
  out = put_two_digits(put_text(out, ":"), stamp.minute % 60);
  return put_text(out, ":00");
}

}  // namespace

std::string csv_text(std::string_view text) {
  std::string field = text.find_first_of("=+-@\t\r") == 0 ? "'" : "";
  if (std::ranges::none_of(text, [](char letter) {
        return letter == ',' || letter == '"' || letter == '\r' || letter == '\n';
      }))
    return field.append(text);
  for (const char letter : text) field.append(letter == '"' ? 2 : 1, letter);
  return '"' + field + '"';
}

std::string CsvFormat::heading(const Column& column, bool is_meter_file) {
  return has(traits_of(column), is_meter_file) ? ',' + csv_text(column.title()) : "";
}

CsvFormat::CsvFormat(const Slab& slab, FrequencySet frequencies, bool is_meter_file)
    : frequencies_(frequencies) {
  for (std::uint32_t at = 0; at < slab.columns.size(); ++at) {
    if (has(slab.columns[at], is_meter_file)) fields_.push_back({at, set_of(slab.columns[at].frequency)});
  }
}

std::int64_t CsvFormat::put(const Moment& moment, const Cells& cells, Sheet& sheet) const {
  const FrequencySet closed =
      moment.stamp.closed;  // Writes through `out` might change any object that is not local.
  if ((closed & frequencies_) == 0) return 0;
  char* out = sheet.room((fields_.size() + 2) * sizeof(Cell));
  const bool names_months = frequencies_ % set_of(Frequency::kMonthly) == 0;
  if (sheet.is_first_slab()) out = put_csv_stamp(out, moment.stamp, names_months);
  const char* const head_end = out;
  char* last_filled = out;
  const Cell* const all = cells.data();
  for (const Field field : fields_) {
    *out++ = ',';
    const Cell& cell = all[field.column];
    if ((closed & field.frequency) != 0 && cell.size > 0) last_filled = out = cell.put(out);
  }
  sheet.end_line(head_end, last_filled, sheet.is_last_slab() ? put_text(last_filled, "\n") : out);
  return 0;
}

}  // namespace heatfront::output
