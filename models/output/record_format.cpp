#include "models/output/record_format.hpp"

#include <algorithm>
#include <numeric>

namespace heatfront::output {
namespace {

static_assert(sizeof(Stamp) == 20 && sizeof(Extremes) == 32, "checkpoints depend on these layouts");

template <class Value>
char* put_bytes(char* out, const Value& value) {
  std::memcpy(out, &value, sizeof value);
  return out + sizeof value;
}

}  // namespace

std::size_t RecordFormat::line_count(const Stamp& stamp) const {
  std::size_t count = 1;
  for_each_frequency(stamp.closed & frequencies_,
                     [&](Frequency frequency) { count += has_extremes(frequency) ? 2 : 1; });
  return count;
}

void RecordFormat::put(const Moment& moment, Sheet& sheet) const {
  char* head_end = sheet.room(sizeof(Stamp));
  if (sheet.is_first_slab()) head_end = put_bytes(head_end, moment.stamp);
  sheet.end_line(head_end, head_end, head_end);
  for_each_frequency(moment.stamp.closed & frequencies_, [&](Frequency frequency) {
    const auto put_line = [&]<class Value>(std::span<const Value> all) {
      char* const start = sheet.room(columns_[frequency].size() * sizeof(Value));
      char* out = start;
      for (const std::uint32_t column : columns_[frequency]) out = put_bytes(out, all[column]);
      sheet.end_line(start, out, out);
    };
    put_line(moment.values);
    if (has_extremes(frequency)) put_line(moment.extremes);
  });
}

ColumnCounts counts_of(const ColumnsByFrequency& columns) {
  ColumnCounts counts{};
  std::ranges::transform(kFrequencies, counts.begin(),
                         [&](Frequency frequency) { return columns[frequency].size(); });
  return counts;
}

RecordReader::RecordReader(const std::filesystem::path& path, const ColumnCounts& columns, std::uint64_t from,
                           std::uint64_t to)
    : path_(path), file_(path, RawFile::Use::kRead), lengths_(columns), next_(from), end_(to) {
  // Short rows are read many at a time, and long ones can be skipped.
  constexpr std::size_t kMostShortColumns = 512;
  least_read_ = std::reduce(columns.begin(), columns.end()) <= kMostShortColumns ? 1 << 16 : 0;
}

std::optional<Stamp> RecordReader::next() {
  if (next_ >= end_) return std::nullopt;
  Stamp stamp;
  std::memcpy(&stamp, fetch(next_, sizeof stamp), sizeof stamp);
  row_ = next_ + sizeof stamp;
  next_ = row_ + lengths_(stamp) * sizeof(double);
  return stamp;
}

const char* RecordReader::fetch(std::uint64_t offset, std::size_t bytes) {
  if (offset < held_from_ || offset + bytes > held_from_ + held_.size()) {
    held_from_ = offset;
    held_.resize(std::max<std::uint64_t>(bytes, std::min<std::uint64_t>(least_read_, end_ - offset)));
    if (file_.read_at(offset, held_) < held_.size())
      throw std::runtime_error("cannot read " + path_.string());
  }
  return held_.data() + (offset - held_from_);
}

void replay_records(const std::filesystem::path& path, const ColumnsByFrequency& columns, std::uint64_t from,
                    std::uint64_t to, const std::function<bool(const Moment&)>& take) {
  const ColumnCounts counts = counts_of(columns);
  std::vector<double> values(std::reduce(counts.begin(), counts.end()));
  std::vector<Extremes> extremes(columns.present() >= set_of(Frequency::kDaily) ? values.size() : 0);
  RecordReader reader(path, counts, from, to);
  while (const std::optional<Stamp> stamp = reader.next()) {
    spread_row(reader.row(), stamp->closed & columns.present(), columns, values.data(), extremes.data());
    if (!take({*stamp, values, extremes})) return;
  }
}

}  // namespace heatfront::output
