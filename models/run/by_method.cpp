#include "models/run/by_method.hpp"

#include "kernel/sync/checkpoints.hpp"
#include "models/building/probing/site_probes.hpp"

namespace heatfront::driver {
namespace {

class ProbedSink : public building::ResultSink {
 public:
  ProbedSink(const input::Building& building, const input::Weather& weather, const building::Probing& probing,
             building::ResultSink& sink)
      : building_(building),
        weather_(weather),
        probing_(probing),
        sink_(sink),
        values_(probing.probes.size() * building::kHoursPerDay * probing.slots_per_hour) {}

  void add(const building::DayResults& results) override {
    building::probe_day(building_, weather_, probing_, results, day_before_.value_or(results.day), true,
                        values_);
    day_before_ = results.next_day != nullptr ? std::optional(results.day) : std::nullopt;
    building::DayResults with_probes = results;
    with_probes.probed = values_;
    sink_.add(with_probes);
  }

 private:
  const input::Building& building_;
  const input::Weather& weather_;
  const building::Probing& probing_;
  building::ResultSink& sink_;
  std::vector<float> values_;
  std::optional<input::Day> day_before_;
};

}  // namespace

building::RunReport run_by_method(const input::Building& building, const input::Weather& weather,
                                  const building::RunOptions& options, building::ResultSink& sink,
                                  std::vector<std::string> warnings) {
  if (options.controller) throw std::invalid_argument("only the default method takes a controller");
  if (const auto& wishes = options.checkpointing; wishes && wishes->restart_from.empty()) {
    sync::on_first_rank(*options.transport, [&] { sync::remove_checkpoints(wishes->folder); });
  }
  ProbedSink probed(building, weather, options.probing, sink);
  building::RunReport report = options.method->simulate(building, weather, options, probed);
  report.warnings.insert(report.warnings.begin(), std::make_move_iterator(warnings.begin()),
                         std::make_move_iterator(warnings.end()));
  return report;
}

}  // namespace heatfront::driver
