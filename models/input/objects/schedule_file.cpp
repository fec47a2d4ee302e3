// Compiles Schedule:File: one column of a table with a row for each part of an hour.
#include <fmt/core.h>

#include <algorithm>

#include "models/input/objects/schedule_algebra.hpp"
#include "models/input/objects/schedule_book.hpp"
#include "models/input/syntax/csv.hpp"
#include "models/input/syntax/dates.hpp"

namespace heatfront::input {
namespace {

namespace fs = std::filesystem;

/// Models travel between machines, so a file is also looked for by its bare name beside the model.
std::optional<fs::path> locate(std::string_view written, const fs::path& folder) {
  std::string name(written);
  std::replace(name.begin(), name.end(), '\\', '/');
  std::erase(name, '"');
  for (const fs::path& path : {folder / name, fs::path(name), folder / fs::path(name).filename()}) {
    std::error_code unreadable;
    if (fs::is_regular_file(path, unreadable)) return path;
  }
  return std::nullopt;
}

/// The stated separator, unless the rows plainly use a tab or a semicolon.
char separator_of(const Field& field, std::string_view rows) {
  const char stated =
      field.choice<char>({{"Comma", ','}, {"Tab", '\t'}, {"Space", ' '}, {"Fixed", ' '}, {"Semicolon", ';'}});
  const std::string_view row = trim(take_until(rows, '\n'));
  if (stated != ',' && row.find(stated) != std::string_view::npos) return stated;
  for (const char separator : {';', '\t'}) {
    if (row.find(separator) != std::string_view::npos) return separator;
  }
  return stated;
}

struct Table {
  std::string file;
  std::string rows;  ///< As plain CSV.
  Line first_line;
};

/// Up to `wanted` values; fewer after an error or where the table ends.
std::vector<double> read_column(const Table& table, const Object& object, std::size_t wanted,
                                Diagnostics& diagnostics) {
  const int column = object["column_number"].integer(1, 100'000);
  std::vector<double> values;
  std::string_view rows = table.rows;
  rows = rows.substr(0, rows.find_last_not_of(", \t\r\n") + 1);
  for (Line line = table.first_line; !rows.empty() && values.size() < wanted; ++line) {
    std::string_view row = take_until(rows, '\n');
    if (is_empty_row(row)) continue;
    const bool is_short = std::count(row.begin(), row.end(), ',') + 1 < column;
    for (int skipped = 1; skipped < column && !row.empty(); ++skipped) take_until(row, ',');
    const std::string_view cell = trim(take_until(row, ','));
    const std::optional<double> value = parse_number(cell);
    if (is_short || (!value && !cell.empty())) {
      diagnostics.fail({table.file, line, object.label(),
                        is_short
                            ? fmt::format("the row has no column {}", column)
                            : fmt::format("{} in column {} is not a number; are there more rows to skip?",
                                          in_quotes(cell), column)});
      return {};
    }
    if (!value) object.warn("Empty cells of schedule files are 0");
    values.push_back(value.value_or(0));
  }
  if (values.size() < wanted)
    object.fail(fmt::format("{} has {} values, but {} are needed", table.file, values.size(), wanted));
  return values;
}

Schedule from_items(const std::vector<double>& values, int item_s) {
  const std::size_t per_day = kSecondsPerDay / item_s;
  Schedule schedule;
  for (std::size_t first = 0; first < values.size(); first += per_day) {
    schedule.weeks.emplace_back().fill(schedule.profiles.size());
    DayProfile& profile = schedule.profiles.emplace_back();
    for (std::size_t i = 0; i < per_day; ++i)
      add_step(profile, static_cast<std::int32_t>(i) * item_s, values[first + i]);
  }
  const bool lacks_leap_day = schedule.weeks.size() < kDatesPerYear;
  for (int date = 0; date < kDatesPerYear; ++date) {
    schedule.week_of_date[date] = lacks_leap_day && date >= kLeapDate ? date - 1 : date;
  }
  return schedule;
}

}  // namespace

Schedule ScheduleBook::compile_file(const Object& object) {
  const Field name = object["file_name"];
  const std::optional<fs::path> path = locate(name.text(), folder_);
  if (!path) {
    name.fail(fmt::format("there is no file {}, neither there nor beside the model", in_quotes(name.text())));
    return stand_in_;
  }
  const int minutes = object["minutes_per_item"].integer_or(60, 1, 60);
  if (60 % minutes != 0) {
    object["minutes_per_item"].fail("it must divide 60");
    return stand_in_;
  }
  const auto [file, is_new] = files_.try_emplace(*path);
  try {
    if (is_new) {
      std::string bytes = read_bytes(*path);
      sources_.push_back({path->string(), stable_digest(bytes)});
      file->second = decode_text(std::move(bytes), path->string());
    }
  } catch (const InputError& error) {
    name.fail(error.what());
    return stand_in_;
  }

  std::string_view rows = file->second;
  const int skipped = object["rows_to_skip_at_top"].integer_or(0, 0, 1'000'000);
  for (int i = 0; i < skipped; ++i) take_until(rows, '\n');
  const Table table{path->string(), plain_csv(rows, separator_of(object["column_separator"], rows)),
                    skipped + 1};
  const int days = object["number_of_hours_of_data"].integer_or(8760, 8760, 8784) / 24;
  const std::size_t wanted = static_cast<std::size_t>(days) * 24 * 60 / minutes;
  const std::vector<double> items = read_column(table, object, wanted, diagnostics_);
  if (items.size() < wanted) return stand_in_;

  Schedule schedule = from_items(items, minutes * 60);
  schedule.follows_daylight_saving = object["adjust_schedule_for_daylight_savings"].yes_or(true);
  return schedule;
}

}  // namespace heatfront::input
