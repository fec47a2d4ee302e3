// The tables of weather and sun at one site, which all its buildings can share.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <vector>

#include "models/building/climate.hpp"
#include "models/building/solar/sunlight.hpp"

namespace heatfront::building {

/// Makes each table when it is first needed. Threads may share it, and the weather must outlive it.
class SiteTables {
 public:
  explicit SiteTables(const input::Weather& weather) : weather_(weather) {}

  [[nodiscard]] const input::Weather& weather() const { return weather_; }

  std::shared_ptr<const Climate> climate(const input::Building& building, std::span<const input::Day> days,
                                         bool use_rain);
  std::shared_ptr<const Sunlight> sunlight(const input::Building& building, std::span<const input::Day> days,
                                           bool use_snow);

 private:
  /// All that a table depends on, besides the weather.
  using Key = std::vector<double>;

  const input::Weather& weather_;
  std::mutex mutex_;
  std::map<Key, std::shared_ptr<const Climate>> climates_;
  std::map<Key, std::shared_ptr<const Sunlight>> sunlights_;
};

}  // namespace heatfront::building
