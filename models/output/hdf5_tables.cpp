#include "models/output/hdf5_tables.hpp"

#include <algorithm>
#include <map>
#include <memory>

#include "kernel/sync/packing.hpp"
#include "models/output/hdf5_file.hpp"
#include "models/output/hdf5_writer.hpp"
#include "models/output/record_format.hpp"
#include "runtime/exhaustion.hpp"
#include "runtime/modules.hpp"

namespace heatfront::output {
namespace {

auto* hdf5_entry() {
  return runtime::module_function<decltype(heatfront_create_hdf5)>("hdf5", "heatfront_create_hdf5");
}

/// A meter's name may hold a slash, which a table's may not, so meters share tables.
std::string table_name(const ColumnLabel& column) {
  if (column.is_meter) return column.is_cumulative ? "Cumulative Meters" : "Meters";
  std::string name(column.name);
  if (column.has_schedule) name.append(" during ").append(column.schedule_name);
  std::replace(name.begin(), name.end(), '/', '|');
  return name;
}

/// Equal chunks of at most about a month of hours, unless they would be very many.
std::size_t chunk_rows_for(std::size_t rows) {
  constexpr std::size_t kUsualRows = 744;
  constexpr std::size_t kMostChunks = 128;
  const std::size_t chunks = std::min((rows + kUsualRows - 1) / kUsualRows, kMostChunks);
  return (rows + chunks - 1) / chunks;
}

constexpr std::size_t kTimeColumns = 6;

struct TablePlace {
  Frequency frequency;
  std::size_t chunk_rows;
  std::vector<std::uint32_t> columns;  ///< Among those of its frequency. None for the table of times.
  Hdf5File::Chunks chunks = {};
};

/// Where a writer's moments start in the recording, and how many rows each frequency has before them.
struct RowsBefore {
  std::uint64_t offset = 0;
  ColumnCounts rows{};
};

/// For each writer, and then for the end.
std::vector<RowsBefore> share_rows(const RecordedRun& run, const ColumnCounts& columns, std::size_t writers) {
  std::vector<RowsBefore> starts;
  RowsBefore here;
  for (RecordReader reader(run.recording, columns, 0, run.size);; here.offset = reader.offset()) {
    while (starts.size() <= writers && here.offset * writers >= run.size * starts.size())
      starts.push_back(here);
    const std::optional<Stamp> stamp = reader.next();
    if (!stamp) return starts;
    for_each_frequency(stamp->closed,
                       [&](Frequency frequency) { ++here.rows.at(static_cast<std::size_t>(frequency)); });
  }
}

void add_tables(Hdf5File& file, Frequency frequency, const Labels& labels,
                std::span<const std::uint32_t> columns, std::size_t rows, sync::Packer& places) {
  constexpr std::array kGroups{"detailed", "timestep", "hourly", "daily", "monthly", "runperiod", "annual"};
  const std::string group = std::string(kGroups.at(static_cast<std::size_t>(frequency))) + '/';
  const std::size_t chunk_rows = chunk_rows_for(rows);
  const auto add = [&](const Hdf5File::Table& table, const std::vector<std::uint32_t>& own) {
    const Hdf5File::Chunks chunks = file.chunks_of(file.add(table));
    places.put(frequency).put(chunk_rows).put_all(own).put(chunks.columns).put_all(chunks.offsets);
  };
  add({group + "time", true, rows, chunk_rows, {"period", "year", "month", "day", "hour", "minute"}, {}}, {});
  std::map<std::string, std::vector<std::uint32_t>> by_name;
  for (std::uint32_t at = 0; at < columns.size(); ++at)
    by_name[table_name(labels.at(columns[at]))].push_back(at);
  for (const auto& [name, own] : by_name) {
    const ColumnLabel first = labels.at(columns[own.front()]);
    Hdf5File::Table table{
        group + name, false, rows,
        chunk_rows,   {},    {{"units", std::string(first.unit)}, {"type", first.is_sum ? "Sum" : "Avg"}}};
    for (const std::uint32_t at : own) {
      const ColumnLabel column = labels.at(columns[at]);
      table.keys.emplace_back(first.is_meter ? column.name : column.key);
    }
    add(table, own);
  }
}

/// Makes the file without its values. Returns all that the writers must know.
std::string lay_out(const std::filesystem::path& partial, const RecordedRun& run, int writers) {
  // The library crashes if memory runs out while it starts.
  constexpr std::size_t kLibraryBytes = 4 << 20;
  runtime::require_spare_memory(kLibraryBytes);
  const ColumnsByFrequency columns = by_frequency(run.columns.traits());
  const std::vector<RowsBefore> starts = share_rows(run, counts_of(columns), writers);
  sync::Packer layout;
  layout.put(counts_of(columns)).put_all(starts);
  std::filesystem::remove(partial);
  const std::unique_ptr<Hdf5File> file(hdf5_entry()(partial.c_str()));
  file->describe("format", "1");
  file->describe("program", std::string(program_name()));
  file->describe("building", run.setting.building.name);
  file->describe("weather", run.setting.weather.station);
  for_each_frequency(columns.present(), [&](Frequency frequency) {
    const std::size_t rows = starts.back().rows.at(static_cast<std::size_t>(frequency));
    if (rows > 0) add_tables(*file, frequency, run.columns, columns[frequency], rows, layout);
  });
  file->close();
  return std::move(layout.bytes());
}

/// Takes a table's rows, and writes them a chunk across at a time.
class TableFiller {
 public:
  TableFiller(TablePlace place, std::size_t first_row, std::size_t most_rows_held)
      : place_(std::move(place)),
        width_(place_.columns.empty() ? kTimeColumns : place_.columns.size()),
        across_((width_ + place_.chunks.columns - 1) / place_.chunks.columns),
        most_held_(std::min(most_rows_held, place_.chunk_rows)),
        first_held_(first_row),
        block_(across_ * most_held_ * place_.chunks.columns) {}

  [[nodiscard]] Frequency frequency() const { return place_.frequency; }

  /// `values` are those of its frequency.
  void add(const Stamp& stamp, const char* values, const RawFile& file) {
    if (place_.columns.empty()) {
      const std::array<std::int32_t, kTimeColumns> time{
          stamp.period + 1, stamp.year, stamp.month, stamp.day, stamp.minute / 60, stamp.minute % 60};
      hold([&](std::size_t at) { return time[at]; });
    } else {
      hold([&, columns = place_.columns.data()](std::size_t at) {
        double value = 0;
        std::memcpy(&value, values + columns[at] * sizeof value, sizeof value);
        return static_cast<float>(value);
      });
    }
    ++held_;
    if (held_ == most_held_ || (first_held_ + held_) % place_.chunk_rows == 0) flush(file);
  }

  void flush(const RawFile& file) {
    const std::size_t row_bytes = place_.chunks.columns * sizeof(std::uint32_t);
    for (std::size_t chunk = 0; chunk < across_ && held_ > 0; ++chunk) {
      const std::uint64_t start = place_.chunks.offsets.at(first_held_ / place_.chunk_rows * across_ + chunk);
      file.write_at(start + first_held_ % place_.chunk_rows * row_bytes,
                    {reinterpret_cast<const char*>(row_in(chunk, 0)), held_ * row_bytes});
    }
    first_held_ += std::exchange(held_, 0);
  }

 private:
  std::uint32_t* row_in(std::size_t chunk, std::size_t row) {
    return &block_[(chunk * most_held_ + row) * place_.chunks.columns];
  }

  template <class ValueAt>
  void hold(const ValueAt& value_at) {
    for (std::size_t chunk = 0, at = 0; chunk < across_; ++chunk) {
      std::uint32_t* out = row_in(chunk, held_);
      for (const std::size_t end = std::min(at + place_.chunks.columns, width_); at < end; ++at)
        *out++ = std::bit_cast<std::uint32_t>(value_at(at));
    }
  }

  TablePlace place_;
  std::size_t width_;
  std::size_t across_;
  std::size_t most_held_;
  std::size_t first_held_;
  std::size_t held_ = 0;
  std::vector<std::uint32_t> block_;
};

void fill_rows(const std::filesystem::path& partial, const std::filesystem::path& recording,
               std::string_view layout, int writer) {
  constexpr std::size_t kMostValuesHeld = 1 << 21;
  sync::Unpacker rest(layout);
  const auto columns = rest.take<ColumnCounts>();
  const std::vector<RowsBefore> starts = rest.take_all<RowsBefore>();
  const RowsBefore& start = starts.at(writer);
  std::vector<TableFiller> tables;
  while (!rest.empty()) {
    TablePlace place{rest.take<Frequency>(),
                     rest.take<std::size_t>(),
                     rest.take_all<std::uint32_t>(),
                     {rest.take<std::size_t>(), rest.take_all<std::uint64_t>()}};
    const auto frequency = static_cast<std::size_t>(place.frequency);
    tables.emplace_back(std::move(place), start.rows.at(frequency),
                        kMostValuesHeld / columns.at(frequency) + 1);
  }
  const RowLengths lengths(columns);
  const RawFile file(partial, RawFile::Use::kWrite);
  RecordReader reader(recording, columns, start.offset, starts.at(writer + 1).offset);
  while (const std::optional<Stamp> stamp = reader.next()) {
    const char* row = reader.row();
    for (TableFiller& table : tables) {
      if (!stamp->closes(table.frequency())) continue;
      const Stamp finer{.closed = static_cast<FrequencySet>(stamp->closed % set_of(table.frequency()))};
      table.add(*stamp, row + lengths(finer) * sizeof(double), file);
    }
  }
  for (TableFiller& table : tables) table.flush(file);
  file.publish();
}

}  // namespace

void require_hdf5() { hdf5_entry(); }

void write_hdf5_tables(const std::filesystem::path& path, const RecordedRun& run, int writers,
                       sync::Transport& transport) {
  const std::filesystem::path partial = std::filesystem::absolute(partial_path(path));
  try {
    std::string layout;
    sync::on_first_rank(transport, [&] { layout = lay_out(partial, run, writers); });
    layout = transport.broadcast(layout);
    sync::on_all_ranks(transport, [&] {
      if (transport.rank() < writers) fill_rows(partial, run.recording, layout, transport.rank());
    });
    sync::on_first_rank(transport, [&] { std::filesystem::rename(partial, path); });
  } catch (const std::exception& error) {
    std::error_code ignored;
    if (transport.rank() == 0) std::filesystem::remove(partial, ignored);
    if (std::string_view(error.what()).starts_with("cannot write")) throw;
    throw std::runtime_error("cannot write " + path.string() + ": " + error.what());
  }
}

}  // namespace heatfront::output
