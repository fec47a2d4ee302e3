#include "models/output/csv_writer.hpp"

namespace heatfront::output {
namespace {

CsvFormat csv_format_of(std::span<const ColumnTraits> columns, bool is_meter_file) {
  const auto in_file = [&](const ColumnTraits& column) { return CsvFormat::has(column, is_meter_file); };
  return {{columns}, by_frequency(columns, in_file).present(), is_meter_file};
}

}  // namespace

CsvWriter::CsvWriter(const std::filesystem::path& path, std::span<const Column> columns, bool is_meter_file)
    : file_(path), format_(csv_format_of(traits_of(columns), is_meter_file)) {
  file_.append(CsvFormat::kHeaderStart);
  for (const Column& column : columns) file_.append(CsvFormat::heading(column, is_meter_file));
  file_.append(CsvFormat::kHeaderEnd);
}

void CsvWriter::add(const Stamp& stamp, const Cells& cells) {
  format_.put({stamp, {}, {}}, cells, sheet_);
  file_.take(sheet_);
}

}  // namespace heatfront::output
