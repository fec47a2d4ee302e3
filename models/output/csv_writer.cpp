#include "models/output/csv_writer.hpp"

namespace heatfront::output {
namespace {

char* put_csv_stamp(char* out, const Stamp& stamp, bool names_month) {
  constexpr std::array<std::string_view, 12> kMonths{"January",   "February", "March",    "April",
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
  for (const char letter : text) field.append(letter == '"' ? 2 : 1, letter);
  return text.find_first_of(",\"\r\n") == std::string_view::npos ? field : '"' + field + '"';
}

CsvWriter::CsvWriter(const std::filesystem::path& path, std::span<const Column> columns, bool is_meter_file)
    : file_(path) {
  std::string header = "Date/Time";
  for (std::uint32_t at = 0; at < columns.size(); ++at) {
    const Column& column = columns[at];
    if (is_meter_file ? !column.is_meter : column.is_for_meter_file_only) continue;
    header += ',' + csv_text(column.title());
    fields_.push_back({at, column.frequency});
    frequencies_ |= 1U << static_cast<unsigned>(column.frequency);
    names_months_ &= column.frequency >= Frequency::kMonthly;
  }
  file_.append(header + '\n');
}

void CsvWriter::add(const Stamp& stamp, const Cells& cells) {
  if ((stamp.closed & frequencies_) == 0) return;
  const Stamp own = stamp;  // Writes through `out` might change any object that is not local.
  char* out = put_csv_stamp(file_.room((fields_.size() + 2) * sizeof(Cell)), own, names_months_);
  char* last_filled = out;
  const Cell* const all = cells.data();
  for (const Field field : fields_) {
    *out++ = ',';
    const Cell& cell = all[field.column];
    if (own.closes(field.frequency) && cell.size > 0) last_filled = out = cell.put(out);
  }
  file_.advance(put_text(last_filled, "\n"));
}

}  // namespace heatfront::output
