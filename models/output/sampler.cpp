#include "models/output/sampler.hpp"

#include <numeric>

namespace heatfront::output {

void add_probes(std::span<const Column> columns, const input::Building& building,
                building::Probing& probing) {
  ProbeCollector collector(probing);
  for (const Column& column : columns) collector.add(column);
  if (collector.needs_steps())
    probing.slots_per_hour = std::lcm(probing.slots_per_hour, building.steps_per_hour);
}

Sampler::Sampler(std::span<const Column> columns, const input::Building& building,
                 const building::Probing& probing)
    : evaluator_(building, probing) {
  const ProbeIndex probes(probing.probes);
  for (const Column& column : columns)
    starts_.push_back(starts_.back() + evaluator_.sample_count(evaluator_.add(column, probes)));
  values_.resize(starts_.back());
}

void Sampler::take(const building::DayResults& results) {
  evaluator_.begin_day(results);
  for (std::uint32_t at = 0; at + 1 < starts_.size(); ++at)
    evaluator_.evaluate(at, 0, {values_.data() + starts_[at], values_.data() + starts_[at + 1]});
}

}  // namespace heatfront::output
