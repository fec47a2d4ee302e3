// The tables of the dictionary, the times and the values.
#include "models/output/sql_writer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "models/output/database.hpp"
#include "models/output/eso_writer.hpp"

namespace heatfront::output {
namespace {

void write_dictionary(const Database& database, std::span<const Column> columns) {
  constexpr std::array<std::string_view, kFrequencies.size()> kNames{
      "HVAC System Timestep", "Zone Timestep", "Hourly", "Daily", "Monthly", "Run Period", "Annual"};
  Database::Statement insert = database.inserter("ReportDataDictionary", 10);
  std::int64_t id = kFirstColumnId - 1;
  for (const Column& column : columns) {
    ++id;
    if (!column.is_requested) continue;
    SqlValue key = column.key;
    if (column.is_meter) key = column.is_cumulative ? SqlValue("Cumulative ") : SqlValue(nullptr);
    insert.run({id, column.is_meter ? 1 : 0, column.is_sum() ? "Sum" : "Avg", column.index_group,
                column.is_of_system ? "HVAC System" : "Zone", key, column.name,
                kNames.at(static_cast<std::size_t>(column.frequency)),
                column.schedule != nullptr ? SqlValue(column.schedule_name) : SqlValue(nullptr),
                column.unit});
  }
}

class ValueTables {
 public:
  ValueTables(const Database& database, std::span<const Column> columns, int steps_per_hour)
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
  std::span<const Column> columns_;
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

}  // namespace

void write_sql(const std::filesystem::path& path, std::span<const Column> columns, Recording& recording,
               const Setting& setting, std::span<const std::string> warnings) {
  write_whole(path, [&](const std::filesystem::path& partial) {
    const Database database(partial);
    describe_run(database, setting, warnings);
    write_dictionary(database, columns);
    const TimeRows rows(
        ColumnsByFrequency(columns, [](const Column& column) { return column.is_requested; }));
    ValueTables tables(database, columns, setting.building.steps_per_hour);
    recording.replay([&](const Moment& moment) {
      rows.visit(moment, [&](const TimeRow& row) { tables.add(row, moment); });
    });
    database.commit();
  });
}

}  // namespace heatfront::output
