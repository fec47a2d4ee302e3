#include "models/output/hdf5_writer.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <utility>

#include "models/output/hdf5_file.hpp"
#include "runtime/exhaustion.hpp"
#include "runtime/modules.hpp"

namespace heatfront::output {
namespace {

auto* hdf5_entry() {
  return runtime::module_function<decltype(heatfront_create_hdf5)>("hdf5", "heatfront_create_hdf5");
}

/// A meter's name may hold a slash, which a table's may not, so meters share tables.
std::string table_name(const Column& column) {
  if (column.is_meter) return column.is_cumulative ? "Cumulative Meters" : "Meters";
  std::string name = column.name;
  if (column.schedule != nullptr) name += " during " + column.schedule_name;
  std::replace(name.begin(), name.end(), '/', '|');
  return name;
}

/// The tables of one frequency. They are written a chunk's rows at a time.
class TableGroup {
 public:
  TableGroup(Hdf5File& file, Frequency frequency, std::span<const Column> all,
             std::span<const std::uint32_t> columns, std::size_t rows)
      : file_(&file), frequency_(frequency), chunk_rows_(chunk_rows_for(rows, columns.size())) {
    constexpr std::array kGroups{"detailed", "timestep", "hourly", "daily", "monthly", "runperiod", "annual"};
    const std::string group = std::string(kGroups.at(static_cast<std::size_t>(frequency))) + '/';
    time_.number = file.add(
        {group + "time", true, rows, chunk_rows_, {"period", "year", "month", "day", "hour", "minute"}, {}});
    std::map<std::string, std::vector<std::uint32_t>> by_name;
    for (const std::uint32_t column : columns) by_name[table_name(all[column])].push_back(column);
    for (auto& [name, own] : by_name) {
      const Column& first = all[own.front()];
      Hdf5File::Table table{
          group + name, false,
          rows,         chunk_rows_,
          {},           {{"units", std::string(first.unit)}, {"type", first.is_sum() ? "Sum" : "Avg"}}};
      for (const std::uint32_t column : own)
        table.keys.push_back(first.is_meter ? all[column].name : all[column].key);
      tables_.push_back({file.add(table), std::move(own)});
    }
  }

  void add(const Moment& moment) {
    const Stamp& stamp = moment.stamp;
    if (!stamp.closes(frequency_)) return;
    for (const int part :
         {stamp.period + 1, +stamp.year, +stamp.month, +stamp.day, stamp.minute / 60, stamp.minute % 60})
      time_.block.push_back(static_cast<float>(part));
    for (Block& table : tables_) {
      table.block.resize((rows_held_ + 1) * table.columns.size());
      float* out = &table.block[rows_held_ * table.columns.size()];
      for (const std::uint32_t column : table.columns) *out++ = static_cast<float>(moment.values[column]);
    }
    if (++rows_held_ == chunk_rows_) flush();
  }

  void flush() {
    if (rows_held_ == 0) return;
    const auto write = [&](Block& table) {
      file_->write(table.number, rows_written_, table.block);
      table.block.clear();
    };
    write(time_);
    std::for_each(tables_.begin(), tables_.end(), write);
    rows_written_ += std::exchange(rows_held_, 0);
  }

 private:
  struct Block {
    std::size_t number = 0;
    std::vector<std::uint32_t> columns = {};
    std::vector<float> block = {};
  };

  /// Equal chunks of at most about a month of hours, and fewer where that would take much memory.
  static std::size_t chunk_rows_for(std::size_t rows, std::size_t columns) {
    constexpr std::size_t kMostValuesHeld = 1 << 22;
    const std::size_t most = std::clamp<std::size_t>(kMostValuesHeld / columns, 24, 744);
    const std::size_t chunks = (rows + most - 1) / most;
    return (rows + chunks - 1) / chunks;
  }

  Hdf5File* file_;
  Frequency frequency_;
  std::size_t chunk_rows_;
  Block time_;
  std::vector<Block> tables_;
  std::size_t rows_held_ = 0;
  std::size_t rows_written_ = 0;
};

}  // namespace

void require_hdf5() { hdf5_entry(); }

void write_hdf5(const std::filesystem::path& path, std::span<const Column> columns, Recording& recording,
                const Setting& setting) {
  // The library crashes if memory runs out while it starts.
  constexpr std::size_t kLibraryBytes = 4 << 20;
  runtime::require_spare_memory(kLibraryBytes);
  write_whole(path, [&](const std::filesystem::path& partial) {
    const std::unique_ptr<Hdf5File> file(hdf5_entry()(partial.c_str()));
    file->describe("format", "1");
    file->describe("program", std::string(program_name()));
    file->describe("building", setting.building.name);
    file->describe("weather", setting.weather.station);
    const ColumnsByFrequency by_frequency(columns);
    std::vector<TableGroup> groups;
    for (const Frequency frequency : kFrequencies) {
      const std::size_t rows = recording.counts().at(static_cast<std::size_t>(frequency));
      if (rows > 0 && !by_frequency[frequency].empty())
        groups.emplace_back(*file, frequency, columns, by_frequency[frequency], rows);
    }
    recording.replay([&](const Moment& moment) {
      for (TableGroup& group : groups) group.add(moment);
    });
    for (TableGroup& group : groups) group.flush();
    file->close();
  });
}

}  // namespace heatfront::output
