// Internal. What the files need to know of a column, without its formula.
#pragma once

#include <functional>

#include "models/output/variables.hpp"

namespace heatfront::output {

/// Shortest-form printing of everything would take longer than the simulation.
enum class NumberStyle : std::uint8_t { kWhole, kFourDecimals, kShortest };

/// All that bears on how its values are written.
struct ColumnTraits {
  Frequency frequency = Frequency::kHourly;
  NumberStyle style = NumberStyle::kFourDecimals;
  bool is_meter = false;
  bool is_cumulative = false;
  bool is_for_meter_file_only = false;
  bool is_requested = true;
};

ColumnTraits traits_of(const Column& column);
std::vector<ColumnTraits> traits_of(std::span<const Column> columns);

template <class Wanted>
ColumnsByFrequency by_frequency(std::span<const ColumnTraits> columns, const Wanted& wanted) {
  ColumnsByFrequency lists;
  for (std::uint32_t at = 0; at < columns.size(); ++at) {
    if (wanted(columns[at])) lists.add(columns[at].frequency, at);
  }
  return lists;
}

inline ColumnsByFrequency by_frequency(std::span<const ColumnTraits> columns) {
  return by_frequency(columns, [](const ColumnTraits&) { return true; });
}

/// Its texts are views.
struct ColumnLabel : ColumnTraits {
  bool is_sum = false;
  bool is_of_system = false;
  bool has_schedule = false;
  std::string_view name = {};
  std::string_view unit = {};
  std::string_view key = {};
  std::string_view index_group = {};
  std::string_view schedule_name = {};
};

ColumnLabel label_of(const Column& column);

/// To send it to another rank, and there to view it.
std::string packed_label(const Column& column);
ColumnLabel unpacked_label(std::string_view bytes);

/// Gives the labels of all of a run's columns.
struct Labels {
  std::size_t count = 0;
  std::function<ColumnLabel(std::size_t)> at = {};

  [[nodiscard]] std::vector<ColumnTraits> traits() const;
};

inline Labels labels_of(std::span<const Column> columns) {
  return {columns.size(), [columns](std::size_t at) { return label_of(columns[at]); }};
}

}  // namespace heatfront::output
