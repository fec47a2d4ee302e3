// The entry of the module that holds all use of PROJ, whose libraries are slow to load.
#pragma once

#include <array>
#include <string>

namespace heatfront::input {

/// From a coordinate reference system to WGS 84.
class Projection {
 public:
  virtual ~Projection() = default;

  /// The length of the system's unit; 0 for degrees.
  [[nodiscard]] virtual double unit_m() const = 0;

  /// Takes east before north, as GeoJSON has them. The result is not finite for a point out of range.
  [[nodiscard]] virtual std::array<double, 2> to_degrees(const std::array<double, 2>& point) const = 0;
};

}  // namespace heatfront::input

/// The caller owns the result. It is null when PROJ knows no such system of positions on a map.
extern "C" heatfront::input::Projection* heatfront_open_projection(const std::string& crs);
