// Reads a CSV list of models.
#include <fmt/core.h>

#include <algorithm>

#include "models/input/district/district.hpp"
#include "models/input/district/field_census.hpp"
#include "models/input/district/table.hpp"
#include "models/input/error.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

const TextTable::Names kModelColumns{"model",  "model_file", "model_path", "idf",      "idf_file", "idf_path",
                                     "epjson", "input",      "input_file", "filename", "file",     "path"};
const TextTable::Names kWeatherColumns{"weather", "weather_file", "weather_path", "weather_filename",
                                       "epw",     "epw_file",     "epw_path"};
const TextTable::Names kIdColumns{"id", "building_id", "bldg_id", "name", "building"};

/// A list may come from Windows, or be meant for the folder that the command runs in.
std::filesystem::path listed_path(std::string written, const std::filesystem::path& folder) {
  if (written.empty()) return {};
  std::error_code unreadable;
  if (std::filesystem::exists(folder / written, unreadable)) return folder / written;
  std::replace(written.begin(), written.end(), '\\', '/');
  const bool is_here_only =
      !std::filesystem::exists(folder / written, unreadable) && std::filesystem::exists(written, unreadable);
  return is_here_only ? std::filesystem::path(written) : folder / written;
}

const FieldName* named_column(const DistrictUnits& units, BuildingField field) {
  const auto given = std::find_if(units.fields.begin(), units.fields.end(),
                                  [&](const FieldName& each) { return each.field == field; });
  return given != units.fields.end() ? &*given : nullptr;
}

TextTable table_of_models(std::string_view text, const std::string& file_name, const DistrictUnits& units) {
  refuse_other_keys(units.fields, false, file_name);
  const FieldName* model = named_column(units, BuildingField::kModel);
  TextTable table = model != nullptr ? parse_text_table(text, file_name, {model->name})
                                     : parse_text_table(text, file_name, kModelColumns);
  FieldCensus census;
  for (const std::string& name : table.header.cells) census.add_name(name);
  census.refuse_absent(units.fields, file_name);
  return table;
}

void note_unused_column(const TextTable& table, std::size_t column, const std::string& file_name,
                        District& district) {
  const std::string& name = table.header.cells[column];
  if (name.empty()) return;
  district.warnings.push_back(fmt::format("{}: the column {} is not read", file_name, in_quotes(name)));
  district.unused_fields[name] =
      std::count_if(table.rows.begin(), table.rows.end(),
                    [&](const TextTable::Row& row) { return !row.cells[column].empty(); });
}

}  // namespace

District parse_model_list(std::string_view text, const std::string& file_name) {
  return parse_model_list(text, file_name, {});
}

District parse_model_list(std::string_view text, const std::string& file_name, const DistrictUnits& units) {
  const TextTable table = table_of_models(text, file_name, units);
  if (table.rows.empty()) throw InputError(Problem{file_name, table.header.line, "", "it lists no model"});
  const std::filesystem::path folder = std::filesystem::path(file_name).parent_path();
  const auto column_of = [&](BuildingField field, TextTable::Names usual) {
    const FieldName* given = named_column(units, field);
    return given != nullptr ? table.column({given->name}) : table.column(usual);
  };
  const auto model = column_of(BuildingField::kModel, kModelColumns);
  const auto weather = column_of(BuildingField::kWeather, kWeatherColumns);
  const auto id = column_of(BuildingField::kId, kIdColumns);

  District district;
  for (std::size_t at = 0; at < table.header.cells.size(); ++at) {
    if (at != model && at != weather && at != id) note_unused_column(table, at, file_name, district);
  }
  for (const TextTable::Row& row : table.rows) {
    const auto cell = [&](std::optional<std::size_t> column) { return column ? row.cells[*column] : ""; };
    DistrictEntry& entry = district.buildings.emplace_back();
    entry.model = listed_path(cell(model), folder);
    entry.weather = listed_path(cell(weather), folder);
    entry.id = cell(id);
    if (entry.id.empty()) {
      entry.id = entry.model.empty() ? fmt::format("line-{}", row.line) : entry.model.stem().string();
      entry.notes.emplace_back("default id");
      entry.defaults.id = true;
    }
    if (table.overflows(row)) {
      entry.problem = to_string({file_name, row.line, "", "the row has more cells than the header"});
    } else if (entry.model.empty()) {
      entry.problem = to_string({file_name, row.line, "", "the row names no model"});
    }
  }
  return district;
}

}  // namespace heatfront::input
