// The sums behind a building's charts: loads and heat flows by month, and heat flows by zone.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "models/building/results.hpp"
#include "models/building/simulate.hpp"
#include "models/report/hours_code.hpp"

namespace heatfront::report {

/// The ways into a zone beside its system. web/building.js names them in this order, after the system.
inline constexpr std::array kProbedPaths{
    building::Quantity::kSolarGainW,  building::Quantity::kInternalGainW, building::Quantity::kWindowsW,
    building::Quantity::kOuterWallsW, building::Quantity::kGroundW,       building::Quantity::kOutdoorAirW,
    building::Quantity::kMixingW,     building::Quantity::kInnerWallsW,   building::Quantity::kAirStorageW};

/// A path counts as in or out by the sign of each zone's hourly mean. The first path is the system, whose
/// heating and cooling both count. Multipliers are included.
struct Flows {
  std::array<double, 1 + kProbedPaths.size()> in_wh{};
  std::array<double, 1 + kProbedPaths.size()> out_wh{};

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& in_wh& out_wh;
  }
};

struct MonthFlows {
  int year = 0;
  int month = 0;
  Flows flows;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& year& month& flows;
  }
};

class Tallies {
 public:
  Tallies(const input::Building& building, const building::Probing& probing);

  /// Returns the whole building's heating less its cooling, in watts.
  DayValues add(const building::DayResults& results);

  /// Whether more than the system's path is known.
  [[nodiscard]] bool has_paths() const { return !columns_.empty(); }
  [[nodiscard]] const std::vector<Flows>& zones() const { return zones_; }
  [[nodiscard]] const std::vector<MonthFlows>& months() const { return months_; }
  [[nodiscard]] double peak_heating_w() const { return peak_heating_w_; }
  [[nodiscard]] double peak_cooling_w() const { return peak_cooling_w_; }

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& zones_& months_& peak_heating_w_& peak_cooling_w_;
  }

 private:
  void add_paths(std::size_t zone, std::span<const float> probed, Flows& day) const;

  const input::Building& building_;
  std::size_t probe_count_;
  std::size_t slots_per_hour_;
  /// Where each zone's paths lie among the probes.
  std::vector<std::array<std::size_t, kProbedPaths.size()>> columns_;
  std::vector<Flows> zones_;
  std::vector<MonthFlows> months_;
  double peak_heating_w_ = 0;
  double peak_cooling_w_ = 0;
};

}  // namespace heatfront::report
