#include "models/output/recording.hpp"

namespace heatfront::output {

void Recording::add(const Moment& moment) {
  for_each_frequency(moment.stamp.closed,
                     [&](Frequency frequency) { ++counts_.at(static_cast<std::size_t>(frequency)); });
  format_.put(moment, sheet_);
  file_.take(sheet_);
}

std::filesystem::path Recording::flushed() {
  file_.flush();
  return partial_path(file_.path());
}

void Recording::replay(const MomentSink& sink) {
  const std::filesystem::path path = flushed();
  replay_records(path, format_.columns(), 0, std::filesystem::file_size(path), [&](const Moment& moment) {
    sink(moment);
    return true;
  });
}

}  // namespace heatfront::output
