#include "models/output/eso_writer.hpp"

namespace heatfront::output {
namespace {

EsoFormat eso_format_of(std::span<const ColumnTraits> columns, const Setting& setting, bool is_meter_file) {
  const auto in_file = [&](const ColumnTraits& column) { return EsoFormat::has(column, is_meter_file); };
  return {{columns},
          by_frequency(columns, in_file).present(),
          is_meter_file,
          setting,
          minutes_between_moments(by_frequency(columns).present(), setting.building.steps_per_hour)};
}

}  // namespace

EsoWriter::EsoWriter(const std::filesystem::path& path, std::span<const Column> columns,
                     const Setting& setting, bool is_meter_file)
    : format_(eso_format_of(traits_of(columns), setting, is_meter_file)), file_(path) {
  file_.append(EsoFormat::header_start(is_meter_file));
  for (std::uint32_t at = 0; at < columns.size(); ++at)
    file_.append(EsoFormat::heading(columns[at], at, is_meter_file));
  file_.append(EsoFormat::kHeaderEnd);
}

void EsoWriter::add(const Moment& moment, const Cells& cells) {
  if (state_.periods_begun == moment.stamp.period) format_.put_period(state_.periods_begun++, sheet_);
  state_.records += format_.put_rows(moment, cells, sheet_);
  file_.take(sheet_);
}

void EsoWriter::end() { file_.append(EsoFormat::footer(state_.records)); }

}  // namespace heatfront::output
