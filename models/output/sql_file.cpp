#include "models/output/sql_file.hpp"

#include <fmt/core.h>
#include <algorithm>
#include <map>

#include "models/output/database.hpp"
#include "models/output/eso_format.hpp"
#include "models/output/sql_writer.hpp"

namespace heatfront::output {
namespace {

void write_dictionary(const Database& database, const Labels& columns) {
  constexpr std::array<std::string_view, kFrequencies.size()> kNames{
      "HVAC System Timestep", "Zone Timestep", "Hourly", "Daily", "Monthly", "Run Period", "Annual"};
  Database::Statement insert = database.inserter("ReportDataDictionary", 10);
  for (std::size_t at = 0; at < columns.count; ++at) {
    const ColumnLabel column = columns.at(at);
    const auto id = static_cast<std::int64_t>(kFirstColumnId + at);
    if (!column.is_requested) continue;
    SqlValue key = column.key;
    if (column.is_meter) key = column.is_cumulative ? SqlValue("Cumulative ") : SqlValue(nullptr);
    insert.run({id, column.is_meter ? 1 : 0, column.is_sum ? "Sum" : "Avg", column.index_group,
                column.is_of_system ? "HVAC System" : "Zone", key, column.name,
                kNames.at(static_cast<std::size_t>(column.frequency)),
                column.has_schedule ? SqlValue(column.schedule_name) : SqlValue(nullptr), column.unit});
  }
}

}  // namespace

class ValueTables {
 public:
  ValueTables(const Database& database, std::span<const ColumnTraits> columns, int steps_per_hour)
      : database_(database),
        columns_(columns),
        step_minutes_(60 / steps_per_hour),
        time_(database.inserter("Time", 13)),
        value_(database.inserter("ReportData", 4)),
        extremes_(database.inserter("ReportExtendedData", 14)) {}

  void add(const TimeRow& row, const Moment& moment) {
    add_time(row.frequency, moment.stamp);
    for (std::size_t first = 0; first < row.columns.size(); first += kRowsPerInsert) {
      const auto some = row.columns.subspan(first, std::min(kRowsPerInsert, row.columns.size() - first));
      if (row.frequency >= Frequency::kDaily || !add_at_once(some, moment)) add_one_by_one(some, moment);
    }
  }

 private:
  static constexpr std::size_t kRowsPerInsert = 250;

  void add_time(Frequency frequency, const Stamp& stamp) {
    constexpr std::array kDaysOfMonth{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    constexpr std::nullptr_t kNull = nullptr;
    // As in EnergyPlus, the flag is null up to the first row of a time step.
    if (frequency == Frequency::kTimestep) warm_up_flag_ = 0;
    const int period = stamp.period + 1;
    const int days = stamp.day_of_period;
    ++times_;
    if (frequency == Frequency::kAnnual) {
      time_.run({times_, stamp.year, kNull, kNull, kNull, kNull, kNull, kNull, 5, kNull, kNull, period,
                 warm_up_flag_});
    } else if (frequency == Frequency::kRunPeriod) {
      time_.run({times_, kNull, kNull, kNull, kNull, kNull, kNull, days * kMinutesPerDay, 4, days, kNull,
                 period, warm_up_flag_});
    } else if (frequency == Frequency::kMonthly) {
      const int last = std::max<int>(stamp.day, kDaysOfMonth.at(stamp.month - 1));
      time_.run({times_, stamp.year, stamp.month, last, 24, 0, kNull, last * kMinutesPerDay, 3, days, kNull,
                 period, warm_up_flag_});
    } else {
      const auto [minutes, type] = frequency == Frequency::kTimestep ? std::pair(step_minutes_, -1)
                                   : frequency == Frequency::kHourly ? std::pair(60, 1)
                                                                     : std::pair(kMinutesPerDay, 2);
      time_.run({times_, stamp.year, stamp.month, stamp.day, stamp.minute / 60, stamp.minute % 60,
                 stamp.daylight_saving ? 1 : 0, minutes, type, days, to_string(stamp.day_type), period,
                 warm_up_flag_});
    }
  }

  /// One statement that has the columns' numbers in it. Does nothing unless all have a value.
  bool add_at_once(std::span<const std::uint32_t> columns, const Moment& moment) {
    numbers_.clear();
    for (const std::uint32_t column : columns) {
      if (std::isnan(moment.values[column])) return false;
      numbers_.push_back(moment.values[column]);
    }
    auto found = bulk_.find(columns.front());
    if (found == bulk_.end()) {
      std::string sql = "INSERT INTO ReportData (TimeIndex, ReportDataDictionaryIndex, Value) VALUES ";
      for (const std::uint32_t column : columns) sql += fmt::format("(?1,{},?),", kFirstColumnId + column);
      sql.pop_back();
      found = bulk_.try_emplace(columns.front(), database_, sql).first;
    }
    found->second.run(times_, numbers_);
    values_ += std::ssize(columns);
    return true;
  }

  void add_one_by_one(std::span<const std::uint32_t> columns, const Moment& moment) {
    for (const std::uint32_t column : columns) {
      if (std::isnan(moment.values[column])) continue;
      value_.run({++values_, times_, std::int64_t{kFirstColumnId + column}, moment.values[column]});
      if (columns_[column].frequency < Frequency::kDaily || columns_[column].is_cumulative) continue;
      const auto& [min, max] = moment.extremes[column];
      extremes_.run({nullptr, values_, max.value, max.month, max.day, max.minute / 60, nullptr,
                     max.minute % 60, min.value, min.month, min.day, min.minute / 60, nullptr,
                     min.minute % 60});
    }
  }

  const Database& database_;
  std::span<const ColumnTraits> columns_;
  int step_minutes_;
  Database::Statement time_;
  Database::Statement value_;
  Database::Statement extremes_;
  std::map<std::uint32_t, Database::Statement> bulk_;  ///< By their first column.
  std::vector<double> numbers_;
  std::int64_t times_ = 0;
  std::int64_t values_ = 0;
  SqlValue warm_up_flag_ = nullptr;
};

struct SqlFile::Open {
  Open(const std::filesystem::path& partial, const Labels& labels, const Setting& setting)
      : database(partial),
        columns(labels.traits()),
        rows(by_frequency(columns, [](const ColumnTraits& column) { return column.is_requested; })) {
    describe_run(database, setting, {});
    write_dictionary(database, labels);
    tables.emplace(database, columns, setting.building.steps_per_hour);
  }

  Database database;
  std::vector<ColumnTraits> columns;
  TimeRows rows;
  std::optional<ValueTables> tables;
};

template <class Action>
void SqlFile::naming_the_file(const Action& action) {
  try {
    action();
  } catch (const std::exception& error) {
    discard();
    throw std::runtime_error("cannot write " + path_.string() + ": " + error.what());
  }
}

SqlFile::SqlFile(std::filesystem::path path, const Labels& columns, const Setting& setting)
    : path_(std::move(path)) {
  naming_the_file([&] {
    const std::filesystem::path partial = std::filesystem::absolute(partial_path(path_));
    std::filesystem::remove(partial);
    open_ = std::make_unique<Open>(partial, columns, setting);
  });
}

SqlFile::~SqlFile() {
  if (open_) discard();
}

void SqlFile::discard() noexcept {
  open_.reset();
  std::error_code ignored;
  std::filesystem::remove(partial_path(path_), ignored);
}

void SqlFile::add(const Moment& moment) {
  naming_the_file(
      [&] { open_->rows.visit(moment, [&](const TimeRow& row) { open_->tables->add(row, moment); }); });
}

void SqlFile::finish(std::span<const std::string> warnings) {
  naming_the_file([&] {
    list_warnings(open_->database, warnings);
    open_->database.commit();
    open_.reset();
    std::filesystem::rename(partial_path(path_), path_);
  });
}

}  // namespace heatfront::output
