#include "models/output/recording.hpp"

#include <cstring>
#include <fstream>

namespace heatfront::output {
namespace {

static_assert(sizeof(Stamp) == 20 && sizeof(Extremes) == 32, "checkpoints depend on these layouts");

template <class Value>
char* put_bytes(char* out, const Value& value) {
  std::memcpy(out, &value, sizeof value);
  return out + sizeof value;
}

/// Reads a value for each of the columns into its place in `all`.
template <class Value>
void read_columns(std::ifstream& file, std::span<const std::uint32_t> columns, std::vector<Value>& packed,
                  std::vector<Value>& all) {
  file.read(reinterpret_cast<char*>(packed.data()),
            static_cast<std::streamsize>(columns.size() * sizeof(Value)));
  for (std::size_t at = 0; at < columns.size(); ++at) all[columns[at]] = packed[at];
}

}  // namespace

void Recording::add(const Moment& moment) {
  char* out = put_bytes(file_.room(sizeof(Stamp) + column_count_ * (sizeof(double) + sizeof(Extremes))),
                        moment.stamp);
  const std::span<const double> values = moment.values;
  for (const Frequency frequency : kFrequencies) {
    if (!moment.stamp.closes(frequency)) continue;
    ++counts_.at(static_cast<std::size_t>(frequency));
    for (const std::uint32_t column : by_frequency_[frequency]) out = put_bytes(out, values[column]);
    if (frequency < Frequency::kDaily) continue;
    for (const std::uint32_t column : by_frequency_[frequency]) out = put_bytes(out, moment.extremes[column]);
  }
  file_.advance(out);
}

void Recording::replay(const MomentSink& sink) {
  file_.flush();
  std::ifstream file(partial_path(file_.path()), std::ios::binary);
  std::vector<double> values(column_count_);
  std::vector<double> packed_values(column_count_);
  std::vector<Extremes> extremes(column_count_);
  std::vector<Extremes> packed_extremes(column_count_);
  // Every moment closes the finest frequency.
  for (std::uint64_t done = 0; done < counts_.front(); ++done) {
    Stamp stamp;
    file.read(reinterpret_cast<char*>(&stamp), sizeof stamp);
    for (const Frequency frequency : kFrequencies) {
      if (!stamp.closes(frequency)) continue;
      read_columns(file, by_frequency_[frequency], packed_values, values);
      if (frequency >= Frequency::kDaily)
        read_columns(file, by_frequency_[frequency], packed_extremes, extremes);
    }
    if (!file) throw std::runtime_error("cannot read " + partial_path(file_.path()).string());
    sink({stamp, values, extremes});
  }
}

}  // namespace heatfront::output
