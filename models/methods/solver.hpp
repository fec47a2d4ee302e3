// What the methods have in common: run periods, warm-up, results by day and the energy balance.
#pragma once

#include <functional>
#include <memory>
#include <string_view>

#include "models/building/zone/ledger.hpp"
#include "models/methods/network/fabric.hpp"

namespace heatfront::methods {

using ZoneDay = std::array<building::ZoneHour, building::kHoursPerDay>;

/// The building's heat since the start of a run period.
struct Account {
  double net_gain_j = 0;    ///< Across its boundary. Exchange between faces and zones is left out.
  double gross_gain_j = 0;  ///< The flows among those that were inwards.
  double stored_j = 0;      ///< From an arbitrary zero.

  void add_air(const building::Ledger& ledger, double in_air_j) {
    net_gain_j += ledger.net_gain_j;
    gross_gain_j += ledger.gross_gain_j;
    stored_j += in_air_j;
  }
};

/// Solves one run period.
class Solver {
 public:
  virtual ~Solver() = default;

  /// The first day comes several times, until the warm-up is over.
  virtual void run_day(std::size_t day, std::span<ZoneDay> zones) = 0;
  virtual void end_warm_up() {}
  [[nodiscard]] virtual Account account() const = 0;
  /// Adds the period's counts.
  virtual void report(building::RunReport& report) = 0;
};

struct Recipe {
  std::string_view name;
  ViewFactors view_factors = ViewFactors::kApproximate;
  std::function<std::unique_ptr<Solver>(const Fabric&)> make_solver;
};

/// Collective; rank 0 does all the work. Throws std::invalid_argument for checkpoints.
building::RunReport run_periods(const Recipe& recipe, const input::Building& building,
                                const input::Weather& weather, const building::RunOptions& options,
                                building::ResultSink& sink);

}  // namespace heatfront::methods
