// Internal. Calls the sinks of a run, one after the other.
#pragma once

#include "models/run/driver.hpp"

namespace heatfront::driver {

class SinkList final : public building::ResultSink {
 public:
  /// Under another method than the default one, rank 0 does all the work, and only it has sinks.
  SinkList(const Outputs& outputs, const building::RunOptions& options, CostClock& clock)
      : transport_(*options.transport),
        is_on_first_rank_(options.method != nullptr),
        are_timed_(outputs.are_timed),
        clock_(clock) {
    if (is_on_first_rank_ && transport_.rank() != 0) return;
    for (const auto& make : outputs.sinks)
      sinks_.push_back(make(is_on_first_rank_ ? sync::single_rank() : transport_));
  }

  void plan(const output::Setting& setting, building::Probing& probing) {
    each([&](output::Sink& sink) { sink.plan(setting, probing); });
  }

  void open(const output::Sink::Opening& opening) {
    each([&](output::Sink& sink) { sink.open(opening); });
  }

  void add(const building::DayResults& results) override {
    const auto all = [&] {
      for (const auto& sink : sinks_) sink->add(results);
    };
    are_timed_ ? clock_.on(&Costs::writing_s, all) : all();
  }

  void save(sync::Snapshot& snapshot) {
    for (const auto& sink : sinks_) sink->save(snapshot);
  }

  void leave(sync::Snapshot& snapshot) {
    for (const auto& sink : sinks_) sink->leave(snapshot);
  }

  void finish(output::Summary& summary) {
    for (const auto& sink : sinks_) sink->hand_over_warnings(summary);
    each([&](output::Sink& sink) { sink.finish(summary); });
  }

 private:
  template <class Call>
  void each(const Call& call) {
    const auto all = [&] {
      for (const auto& sink : sinks_) call(*sink);
    };
    clock_.on(&Costs::writing_s, [&] { is_on_first_rank_ ? sync::on_first_rank(transport_, all) : all(); });
  }

  sync::Transport& transport_;
  bool is_on_first_rank_;
  bool are_timed_;
  CostClock& clock_;
  std::vector<std::unique_ptr<output::Sink>> sinks_;
};

}  // namespace heatfront::driver
