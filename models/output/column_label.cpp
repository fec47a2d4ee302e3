#include "models/output/column_label.hpp"

#include "kernel/sync/packing.hpp"

namespace heatfront::output {

ColumnTraits traits_of(const Column& column) {
  const std::string_view unit = column.unit;
  const bool may_be_small = unit.empty() || unit.starts_with("kg") || unit.starts_with("m3");
  return {column.frequency,
          unit == "J" ? NumberStyle::kWhole
                      : (may_be_small ? NumberStyle::kShortest : NumberStyle::kFourDecimals),
          column.is_meter,
          column.is_cumulative,
          column.is_for_meter_file_only,
          column.is_requested};
}

std::vector<ColumnTraits> traits_of(std::span<const Column> columns) { return labels_of(columns).traits(); }

std::vector<ColumnTraits> Labels::traits() const {
  std::vector<ColumnTraits> all(count);
  for (std::size_t column = 0; column < count; ++column)
    all[column] = static_cast<const ColumnTraits&>(at(column));
  return all;
}

ColumnLabel label_of(const Column& column) {
  return {traits_of(column), column.is_sum(), column.is_of_system, column.schedule != nullptr, column.name,
          column.unit,       column.key,      column.index_group,  column.schedule_name};
}

std::string packed_label(const Column& column) {
  const ColumnLabel label = label_of(column);
  sync::Packer packer;
  packer.put<ColumnTraits>(label).put(label.is_sum).put(label.is_of_system).put(label.has_schedule);
  for (const std::string_view text :
       {label.name, label.unit, label.key, label.index_group, label.schedule_name})
    packer.put_text(text);
  return std::move(packer.bytes());
}

ColumnLabel unpacked_label(std::string_view bytes) {
  sync::Unpacker rest(bytes);
  return {rest.take<ColumnTraits>(), rest.take<bool>(), rest.take<bool>(),
          rest.take<bool>(),         rest.take_text(),  rest.take_text(),
          rest.take_text(),          rest.take_text(),  rest.take_text()};
}

}  // namespace heatfront::output
