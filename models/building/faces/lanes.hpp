// The values in which a zone's faces are stored, and in which a step is described.
#pragma once

#include <array>
#include <cstddef>

namespace heatfront::building {

/// Faces are stored in blocks of this many on every machine, so that sums round alike on all of them.
inline constexpr std::size_t kLanes = 8;

constexpr std::size_t blocks_for(std::size_t faces) { return (faces + kLanes - 1) / kLanes; }

/// One number for each face of a block.
struct alignas(kLanes * sizeof(float)) Lanes {
  std::array<float, kLanes> of_lane{};

  float& operator[](std::size_t lane) { return of_lane[lane]; }
  const float& operator[](std::size_t lane) const { return of_lane[lane]; }

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    for (float& value : of_lane) archive& value;
  }
};

/// A quantity during a step. A drive is the straight line with this mean and this end, so it may jump at the
/// step's start. Balancing the means conserves energy; balancing the ends keeps fast modes from ringing.
template <class T>
struct OverStep {
  T mean{};
  T end{};
};

/// A linear map between two quantities during a step.
template <class T>
struct StepMatrix {
  T mean_by_mean{};
  T mean_by_end{};
  T end_by_mean{};
  T end_by_end{};
};

}  // namespace heatfront::building
