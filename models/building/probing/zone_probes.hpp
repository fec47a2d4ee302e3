// Reads what is probed of one zone from a step that has been solved and is not yet committed.
#pragma once

#include <vector>

#include "models/building/probes.hpp"
#include "models/building/solar/surface_sunlight.hpp"
#include "models/building/zone/zone.hpp"

namespace heatfront::building {

struct Sample {
  OverStep<float> line;
  float impulse_j = 0;  ///< At the step's start, where a set point jumped.
};

/// What a face is part of.
struct ProbedFace {
  input::Index surface = input::kNone;  ///< None for an opening to another zone.
  Quantity conduction = Quantity::kInnerWallsW;
  const SurfaceSunlight* sunlight = nullptr;
  std::size_t first_trim = 0;  ///< The faces of a window's frame and dividers.
  std::size_t trim_count = 0;
};

class ZoneProbes {
 public:
  ZoneProbes(const Scene& scene, input::Index index, const Zone& zone, std::span<const Probe> probes);

  [[nodiscard]] std::size_t size() const { return probes_.size(); }

  [[nodiscard]] Sample sample(std::size_t probe, const Zone::State& state, const Zone::Work& work) const;

 private:
  const Zone& zone_;
  std::span<const Probe> probes_;
  std::vector<std::pair<const Reader*, std::size_t>> reader_and_face_;  ///< Of each probe.
  std::vector<SurfaceSunlight> sunlight_;
  std::vector<ProbedFace> faces_;
};

}  // namespace heatfront::building
