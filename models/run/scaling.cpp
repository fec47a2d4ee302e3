#include "models/run/scaling.hpp"

#include <algorithm>

#include "models/building/building_model.hpp"
#include "models/run/run_input.hpp"

namespace heatfront::building {
namespace {

constexpr std::size_t kZoneDaysPerRun = 20'000;

}  // namespace

cluster::Scaling study_scaling(const input::Building& building, const input::Weather& weather,
                               const RunOptions& options, std::size_t days, double latency_s) {
  require_same_run(building, weather, options);
  const Scene scene(building, weather, periods_to_run(building, options).front(), options.quantum_k,
                    face_kernel(options.instruction_set));
  days = std::clamp<std::size_t>(days > 0 ? days : kZoneDaysPerRun / building.zones.size(), 1,
                                 scene.days.size());
  const auto make = [&](int copies) {
    auto district = std::make_unique<devs::Coupled>("district");
    const devs::Input<ZoneGroup::EndOfWarmUp> start(district.get(), "start");
    for (int copy = 0; copy < copies; ++copy) {
      district->connect(start, district->add<BuildingModel>(std::to_string(copy), scene).end_of_warm_up);
    }
    return cluster::Subject{std::move(district),
                            [start](sync::Simulation& simulation) { simulation.inject(start, {}); }};
  };
  const cluster::Request request{options.engine, options.threads.value_or(0),
                                 static_cast<Time::rep>(days) * kDay};
  return cluster::study_scaling(make, request, latency_s, *options.transport);
}

}  // namespace heatfront::building
