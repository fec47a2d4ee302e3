// The sun and sky of a run period as site-wide signals on a half-hourly grid.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "models/input/building.hpp"
#include "models/input/weather.hpp"

namespace heatfront::building {

constexpr int kSolarNodesPerDay = 48;
constexpr int kSolarNodeSeconds = input::kSecondsPerDay / kSolarNodesPerDay;

/// The light at one instant, in W/m2. All is 0 at night. Absorbed flux is linear between nodes.
struct SolarNode {
  float beam = 0;         ///< Normal to the sun.
  float circumsolar = 0;  ///< Normal to the sun.
  float dome = 0;         ///< On an open horizontal surface.
  float horizon = 0;      ///< On an open vertical surface; negative under an overcast sky.
  float ground = 0;       ///< Leaving the ground.
  std::int16_t row = 0;   ///< In Sunlight::suns and every SolarTable. Row 0 is that of no sun.
  bool sun_is_up = false;
};

/// Node n is n * kSolarNodeSeconds after the first midnight, in standard time. The last closes the run.
class SolarNodes {
 public:
  SolarNodes(std::span<const SolarNode> distinct, std::span<const std::uint32_t> first_of_day)
      : distinct_(distinct.data()), first_of_day_(first_of_day) {}

  [[nodiscard]] std::size_t size() const { return (first_of_day_.size() - 1) * kSolarNodesPerDay + 1; }
  [[nodiscard]] const SolarNode& operator[](std::size_t node) const {
    return distinct_[first_of_day_[node / kSolarNodesPerDay] + node % kSolarNodesPerDay];
  }

  /// At the start, the middle and the end of an hour.
  [[nodiscard]] std::array<const SolarNode*, 3> of_hour(std::size_t day, std::size_t hour) const {
    const SolarNode* start = distinct_ + first_of_day_[day] + 2 * hour;
    return {start, start + 1, hour < 23 ? start + 2 : distinct_ + first_of_day_[day + 1]};
  }

 private:
  const SolarNode* distinct_;
  std::span<const std::uint32_t> first_of_day_;
};

/// The mean sun of one shadow period at one daylight node of the day.
struct MeanSun {
  input::Point direction{};    ///< Towards the sun.
  std::int32_t first_day = 0;  ///< Of the period.
  std::int32_t second_of_day = 0;
};

/// Later years reuse the first one's shadow periods, and its nodes as far as their weather repeats.
struct Sunlight {
  std::vector<SolarNode> distinct_nodes;
  std::vector<std::uint32_t> first_of_day;  ///< In `distinct_nodes`; one more for the closing node.
  std::vector<MeanSun> suns;                ///< By row.

  [[nodiscard]] SolarNodes nodes() const { return {distinct_nodes, first_of_day}; }
};

/// All that `sunlight` reads of a building, besides its `affordable_update_days`.
std::vector<double> sunlight_settings(const input::Building& building, bool use_snow);

Sunlight sunlight(const input::Building& building, const input::Weather& weather,
                  std::span<const input::Day> days, bool use_snow);

}  // namespace heatfront::building
