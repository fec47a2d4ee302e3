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
  const std::string_view next_row = take_until(rows, '\n');
  if (stated != ',' && row.find(stated) != std::string_view::npos) return stated;
  for (const char separator : {';', '\t'}) {
    if (row.find(separator) != std::string_view::npos &&
        (trim(next_row).empty() || next_row.find(separator) != std::string_view::npos))
      return separator;
  }
  return stated;
}

struct Table {
  std::string file;
  std::string rows;  ///< As plain CSV.
  Line first_line;
};

constexpr std::size_t kDaysOfCommonYear = kDatesPerYear - 1;

/// Nothing for a row that ends before the column.
std::optional<std::string_view> cell_of(std::string_view row, int column) {
  if (std::count(row.begin(), row.end(), ',') + 1 < column) return std::nullopt;
  for (int skipped = 1; skipped < column; ++skipped) take_until(row, ',');
  return trim(take_until(row, ','));
}

/// The column's values; none after an error. After a year's, anything but a number ends them.
std::vector<double> read_column(const Table& table, const Object& object, std::size_t per_day,
                                Diagnostics& diagnostics) {
  const int column = object["column_number"].integer(1, 100'000);
  std::vector<double> values;
  const auto refuse = [&](Line line, std::string cause) {
    diagnostics.fail({table.file, line, object.label(), std::move(cause)});
    return std::vector<double>();
  };
  Line empty_line = 0;
  std::string_view rows = table.rows;
  rows = rows.substr(0, rows.find('\n', rows.find_last_not_of(", \t\r\n")));
  for (Line line = table.first_line; !rows.empty() && values.size() <= kDatesPerYear * per_day; ++line) {
    const std::string_view row = take_until(rows, '\n');
    if (is_empty_row(row)) {
      empty_line = empty_line == 0 ? line : empty_line;
      continue;
    }
    const std::optional<std::string_view> cell = cell_of(row, column);
    const std::optional<double> value = parse_number(cell.value_or(""));
    if (!value && values.size() >= kDaysOfCommonYear * per_day && values.size() % per_day == 0) break;
    if (!cell) return refuse(line, fmt::format("the row has no column {}", column));
    if (!value && !cell->empty()) {
      return refuse(line, fmt::format("{} in column {} is not a number; are there more rows to skip?",
                                      in_quotes(*cell), column));
    }
    if (!value) object.warn("Empty cells of schedule files are 0");
    values.push_back(value.value_or(0));
  }
  if (values.size() >= kDaysOfCommonYear * per_day) return values;
  if (values.size() < per_day) {
    object.fail(fmt::format("{} has {} values, but {} are needed for a year, and {} for a day", table.file,
                            values.size(), kDaysOfCommonYear * per_day, per_day));
    return {};
  }
  if (empty_line > 0 && values.size() % per_day != 0)
    return refuse(empty_line, "the row is empty, and without it the values do not fill whole days");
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
    // The last day of a short file stands in for those that are never simulated.
    schedule.week_of_date[date] = std::min<std::size_t>(lacks_leap_day && date >= kLeapDate ? date - 1 : date,
                                                        schedule.weeks.size() - 1);
  }
  return schedule;
}

}  // namespace

/// As in EnergyPlus, the rows say whether there is a 29 February, whatever the object says.
void ScheduleBook::fit_to_year(std::vector<double>& items, std::size_t per_day, const Object& object) {
  const std::size_t count = items.size();
  const std::size_t days = std::min<std::size_t>(count / per_day, kDatesPerYear);
  const int stated_h = object["number_of_hours_of_data"].integer_or(0, 8760, 8784);
  DayProblem lacking;
  lacking.types.set();
  if (days < kDaysOfCommonYear) {
    object.warn("Schedule files end before the year does, so only their first days can be simulated");
    lacking.dates = lacking.dates.set() << (days > kLeapDate ? days + 1 : days);
    lacking.is_error = true;
    add_day_problem(
        object,
        fmt::format("its file has {} values, which last for {} days from 1 January, but later days "
                    "are simulated; a year needs {}",
                    count, days, kDaysOfCommonYear * per_day),
        lacking);
  } else if (count > days * per_day) {
    object.warn(
        fmt::format("Schedule files have rows left over after the {} that are used; are the minutes per item "
                    "and the rows "
                    "to skip right?",
                    days * per_day));
  } else if (stated_h != 0 && stated_h != 24 * static_cast<int>(days)) {
    object.warn(fmt::format(
        "Schedule files have {} hours of data, which are used whatever their objects state", 24 * days));
  }
  if (days > kLeapDate && days < kDatesPerYear) {
    add_day_problem(
        object, "Schedule files without a leap year's rows repeat 28 February on the 29th",
        {.problem = {}, .dates = std::bitset<kDatesPerYear>().set(kLeapDate), .types = lacking.types});
  }
  items.resize(days * per_day);
}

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
      diagnostics_.note(Journal::kScheduleFiles);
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
  const std::size_t per_day = 24 * 60 / minutes;
  std::vector<double> items = read_column(table, object, per_day, diagnostics_);
  if (items.empty()) return stand_in_;
  fit_to_year(items, per_day, object);

  Schedule schedule = from_items(items, minutes * 60);
  schedule.follows_daylight_saving = object["adjust_schedule_for_daylight_savings"].yes_or(true);
  return schedule;
}

}  // namespace heatfront::input
