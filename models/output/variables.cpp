#include "models/output/variables.hpp"

#include <fmt/format.h>

#include "models/output/column_choice.hpp"

namespace heatfront::output {
namespace {

ColumnChoice choice_in_whole(const input::Building& building, const Requests& requests,
                             const Asking& asking) {
  return {building, requests, asking, all_zones_of(building), sync::single_rank()};
}

std::vector<Column> columns_in_order(const ColumnChoice& choice, bool in_energyplus_order) {
  const Positions positions = choice.positions(in_energyplus_order);
  std::vector<Column> columns(choice.size());
  for (std::size_t at = 0; at < columns.size(); ++at) columns[positions.own[at]] = choice.column(at);
  return columns;
}

}  // namespace

std::string_view to_string(Frequency frequency) {
  constexpr std::array kNames{"Each Call", "TimeStep", "Hourly", "Daily", "Monthly", "RunPeriod", "Annual"};
  return kNames.at(static_cast<std::size_t>(frequency));
}

std::string Column::title() const {
  return fmt::format("{}{}{} [{}]({})", key, is_meter ? "" : ":", name, unit, to_string(frequency));
}

Selection select_columns(const input::Building& building, const Asking& asking) {
  const ColumnChoice choice = choice_in_whole(building, {building.outputs, building.meters}, asking);
  Selection selection{columns_in_order(choice, asking.in_energyplus_order), choice.warnings(), {}};
  if (building.files.rdd) selection.on_offer = choice.variables_on_offer();
  if (!building.files.mdd) return selection;
  for (const BookedMeter& meter : choice.meters_on_offer())
    selection.on_offer.push_back({meter.name, "J", true});
  return selection;
}

std::vector<Column> columns_of_format_one(const input::Building& building) {
  return columns_in_order(
      choice_in_whole(building, {.variables = requests_of_format_one(building), .takes_patterns = false}, {}),
      false);
}

std::vector<Column> unfed_meters_without_fuels(const input::Building& building) {
  std::vector<Column> meters = columns_in_order(
      choice_in_whole(without_fuels(building),
                      {.variables = {}, .meters = building.meters, .has_defaults = false}, {}),
      false);
  for (Column& meter : meters) meter.formula = {};
  return meters;
}

}  // namespace heatfront::output
