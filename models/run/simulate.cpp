#include "models/building/simulate.hpp"

#include "models/run/driver.hpp"
#include "models/run/first_rank_sink.hpp"

namespace heatfront::building {

RunReport simulate(const input::Building& building, const input::Weather& weather, const RunOptions& options,
                   ResultSink& sink) {
  const auto make = [&](sync::Transport& /*ranks*/) { return driver::first_rank_sink(sink, options); };
  return driver::Driver(building, weather, options, {{make}, true}).finish().run;
}

}  // namespace heatfront::building
