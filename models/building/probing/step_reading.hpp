// Internal. What the readers of zones see of a step that has been solved and is not yet committed.
#pragma once

#include "models/building/probing/face_reading.hpp"
#include "models/building/probing/reader.hpp"
#include "models/building/probing/zone_probes.hpp"

namespace heatfront::building {

/// A line whose mean is the positive part of this one's, and that is nowhere negative.
inline Span positive_part(Span line) {
  const float mean = std::max(line.mean, 0.0F);
  return {mean, std::clamp(line.end, 0.0F, 2 * mean)};
}

class StepReading {
 public:
  const Zone::State& state;
  const Zone::Work& work;
  const Envelope& envelope;
  const Gains& gains;
  const AirExchange& air_exchange;
  const std::optional<IdealSystem>& system;
  std::span<const ProbedFace> faces;
  std::size_t own_face;  ///< Of a probe of a surface.
  input::Index part;

  [[nodiscard]] Span air_c() const { return work.air.air_c; }
  [[nodiscard]] FaceReading face(std::size_t at) const { return {state.faces, work, envelope.listed()[at]}; }
  [[nodiscard]] FaceReading face() const { return face(own_face); }

  [[nodiscard]] Span mass_flow_kg_s(float conductance_w_k) const {
    return level(conductance_w_k * (1 / work.step.weather.mean.specific_heat_j_kgk));
  }

  template <class OfFace>
  [[nodiscard]] Span sum_of_faces(const OfFace& of_face) const {
    Span sum;
    for (std::size_t at = 0; at < faces.size(); ++at) sum = sum + of_face(at);
    return sum;
  }

  /// For a reader that needs sunlight. `light` takes the face's SurfaceSunlight and a SunSample.
  template <class Light>
  [[nodiscard]] Span sunlight(std::size_t at, const Light& light) const {
    const SurfaceSunlight* surface = faces[at].sunlight;
    if (surface == nullptr) return {};
    return over_suns(work.step, [&](const SunSample& sun) { return light(*surface, sun); });
  }
};

/// Each takes a lambda from a StepReading to a Span or a Sample.
template <class Read>
constexpr Reader reads(Reader::Subject subject, Read /*read*/) {
  return {.subject = subject, .of_step = [](const StepReading& step) { return Sample{Read{}(step)}; }};
}
template <class Read>
constexpr Reader reads_zone(Read read) {
  return reads(Reader::Subject::kZone, read);
}
template <class Read>
constexpr Reader reads_surface(Read read) {
  return reads(Reader::Subject::kSurface, read);
}

constexpr Reader with_sunlight(Reader reader) {
  reader.needs_sunlight = true;
  return reader;
}

}  // namespace heatfront::building
