// What every method shares. `simulate` itself is the driver's, in models/run.
#include "models/building/simulate.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "models/building/solar/table_budget.hpp"
#include "models/building/topology.hpp"

namespace heatfront::building {

std::vector<std::string> model_warnings(const input::Building& building) {
  std::vector<std::string> all = building.warnings;
  for (const std::vector<std::string>& warnings :
       {solar_warnings(building), table_budget_warnings(building), wall_warnings(building)}) {
    all.insert(all.end(), warnings.begin(), warnings.end());
  }
  return all;
}

std::vector<input::RunPeriod> periods_to_run(const input::Building& building, const RunOptions& options) {
  if (!(options.quantum_k >= kLeastQuantumK && options.quantum_k <= kMostQuantumK)) {
    throw std::invalid_argument(
        fmt::format("the quantum must be from {} to {} K", kLeastQuantumK, kMostQuantumK));
  }
  return options.whole_year ? std::vector{input::whole_year(building)} : building.run_periods;
}

}  // namespace heatfront::building
