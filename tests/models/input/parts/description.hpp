// Every value of a building as text, with what each index stands for in its place, so that a part and the
// whole can be compared.
#pragma once

#include <string>
#include <vector>

#include "models/input/building.hpp"

namespace heatfront::testing {

class Description {
 public:
  explicit Description(const input::Building& building);

  /// With its surfaces, their other sides, and its enclosures.
  [[nodiscard]] std::string of_zone(input::Index zone) const;
  /// Settings, requests, warnings, sources and casters.
  [[nodiscard]] std::string of_model() const;

 private:
  [[nodiscard]] std::string schedule(input::Index index) const;
  [[nodiscard]] std::string range(const input::TemperatureRange& limits) const;
  [[nodiscard]] std::string construction(input::Index index) const;
  [[nodiscard]] std::string enclosure(input::Index index) const;
  [[nodiscard]] std::string shading(input::Index control, input::Index shaded) const;
  [[nodiscard]] std::string surface_name(input::Index index) const;
  [[nodiscard]] std::string surface(input::Index index) const;
  [[nodiscard]] std::string gains(const input::Zone& zone) const;
  [[nodiscard]] std::string flows(const input::Zone& zone) const;
  [[nodiscard]] std::string control(const input::Zone& zone) const;
  [[nodiscard]] std::string casters() const;

  const input::Building& building_;
  std::vector<std::string> schedules_;
};

}  // namespace heatfront::testing
