// Internal. What a whole run costs on one rank, and what its zones would be like when dealt to more.
#pragma once

#include "models/run/driver.hpp"
#include "partitioner/graph.hpp"

namespace heatfront::driver {

struct Profile {
  std::size_t days = 0;
  std::size_t days_measured = 0;
  Costs costs;  ///< For all days. Those beyond the measured ones cost as much as the mean of those.
  /// The parts of reading and set-up that every rank repeats: the weather, and the site's tables.
  double weather_s = 0;
  double site_s = 0;
  double reading_in_parts_s = 0;  ///< Zero if every rank must read the whole.
  bool writes_sql = false;
  double result_bytes = 0;
  double checkpoint_bytes = 0;  ///< Of all checkpoints.

  /// Of the logical processes, with the work by which a run first divides them.
  partitioner::Graph graph;
  std::vector<double> measured_work;
  std::vector<double> zones;
};

/// Runs the model on one thread, with its files in `scratch`, which it removes. With `days` zero it takes all
/// days, or as many as take about a minute. `checkpoint_days` is zero for a run that leaves none.
Profile measure_profile(const Files& files, building::RunOptions options, std::size_t days,
                        std::size_t checkpoint_days, const std::filesystem::path& scratch);

}  // namespace heatfront::driver
