// How much of the sun and sky each outdoor surface sees: geometry only, no optics.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "models/building/solar/sunlight.hpp"
#include "models/physics/solar/skyline.hpp"
#include "models/physics/solar/sun_patches.hpp"

namespace heatfront::building {

/// One surface. The shares are of its area, or of the light that it would get in the open.
struct Receiver {
  input::Index surface = input::kNone;
  float dome_share = 1;
  float horizon_share = 1;
  std::vector<float> sunlit;         ///< By row.
  std::vector<float> reveal_sunlit;  ///< By row: what reveals stop on its way to the glass. Or empty.

  /// Where a window's beam lands, if that is traced. Patches' ids are surfaces.
  std::vector<physics::SunPatch> patches;
  std::vector<std::uint32_t> first_patch;  ///< By row, and one more.
};

/// A sun-exposed wall, roof or floor.
struct Exposure {
  std::vector<physics::Point> suns;  ///< By row, in the surface's frame: the last is the incidence cosine.
  std::vector<Receiver> receivers;   ///< Itself, then its doors and windows.
};

class RoomBeams;
struct ExposedExtent;

/// All that shades a building over a run period.
class Surroundings {
 public:
  Surroundings(const input::Building& building, std::span<const input::Day> days, const Sunlight& sunlight);

  /// Of the sun-exposed surfaces of an enclosure.
  [[nodiscard]] std::vector<Exposure> exposures(const input::Enclosure& enclosure) const;

 private:
  struct LazyScene;

  /// `room` is null where beams are not traced.
  [[nodiscard]] Exposure exposure(std::span<const input::Index> surfaces, const ExposedExtent& extent,
                                  RoomBeams* room) const;
  [[nodiscard]] std::span<const double> transmittances(std::size_t row) const {
    return std::span(transmittances_).subspan(row * schedules_.size(), schedules_.size());
  }

  const input::Building& building_;
  const Sunlight& sunlight_;
  std::vector<input::Index> schedules_;  ///< Of transmittance.
  physics::Skyline skyline_;
  std::shared_ptr<LazyScene> scene_;
  std::vector<double> transmittances_;  ///< By row and schedule. Row 0 serves the sky's light.
};

}  // namespace heatfront::building
