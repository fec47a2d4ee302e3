// Decides when repeating the first day has brought a building to its daily cycle.
#pragma once

#include <span>
#include <vector>

#include "models/building/results.hpp"

namespace heatfront::building {

/// EnergyPlus's test (Engineering Reference, "Warmup Convergence"): every zone's extremes of temperature and
/// its peak loads repeat those of the day before.
class WarmUp {
 public:
  struct Extremes {
    float min_air_c, max_air_c, heating_w, cooling_w;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      archive& min_air_c& max_air_c& heating_w& cooling_w;
    }
  };

  explicit WarmUp(const input::WarmUp& limits) : limits_(limits) {}

  void add_day(std::span<const std::array<ZoneHour, kHoursPerDay>> zones);

  /// For a rank that steps only `own` of the zones. Returns whether those have repeated; `end_day` then takes
  /// the verdict of all ranks.
  bool compare_day(std::span<const std::array<ZoneHour, kHoursPerDay>> zones,
                   std::span<const input::Index> own);
  void end_day(bool all_repeated) { has_converged_ = days_++ > 0 && all_repeated; }

  /// By zone, for checkpoints.
  std::vector<Extremes>& yesterday() { return yesterday_; }
  void resume(int days, bool has_converged) {
    days_ = days;
    has_converged_ = has_converged;
  }

  [[nodiscard]] int days() const { return days_; }
  [[nodiscard]] bool has_converged() const { return has_converged_; }
  [[nodiscard]] bool is_over() const {
    return days_ >= limits_.max_days || (has_converged_ && days_ >= limits_.min_days);
  }

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& yesterday_& days_& has_converged_;
  }

 private:
  input::WarmUp limits_;
  std::vector<Extremes> yesterday_;
  int days_ = 0;
  bool has_converged_ = false;
};

}  // namespace heatfront::building
