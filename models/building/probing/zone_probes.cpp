#include "models/building/probing/zone_probes.hpp"

#include <algorithm>

#include "models/building/probing/step_reading.hpp"

namespace heatfront::building {
namespace {

Quantity kind_of_conduction(const input::Surface& surface) {
  switch (surface.boundary) {
    case input::Boundary::kOutdoors:
      return surface.surface_class == input::SurfaceClass::kWindow ? Quantity::kWindowsW
                                                                   : Quantity::kOuterWallsW;
    case input::Boundary::kAdiabatic:
    case input::Boundary::kPartner:
      return Quantity::kInnerWallsW;
    default:
      return Quantity::kGroundW;
  }
}

}  // namespace

ZoneProbes::ZoneProbes(const Scene& scene, input::Index index, const Zone& zone,
                       std::span<const Probe> probes)
    : zone_(zone), probes_(probes) {
  if (probes.empty()) return;
  const std::vector<input::Index>& surfaces = scene.building.zones[index].surfaces;
  const auto face_of = [&](input::Index surface) {
    return static_cast<std::size_t>(std::lower_bound(surfaces.begin(), surfaces.end(), surface) -
                                    surfaces.begin());
  };
  for (const Envelope::Face& face : zone.envelope_.listed()) {
    faces_.push_back(
        face.surface == input::kNone
            ? ProbedFace{}
            : ProbedFace{face.surface, kind_of_conduction(scene.building.surfaces[face.surface])});
  }
  for (std::size_t at = surfaces.size(); at < faces_.size() && faces_[at].surface != input::kNone; ++at) {
    ProbedFace& window = faces_[face_of(faces_[at].surface)];
    if (window.trim_count++ == 0) window.first_trim = at;
  }

  bool needs_sunlight = false;
  for (const Probe& probe : probes) {
    const Reader& reader = reader_of(probe);
    reader_and_face_.emplace_back(&reader,
                                  reader.subject == Reader::Subject::kSurface ? face_of(probe.subject) : 0);
    needs_sunlight |= reader.needs_sunlight;
  }
  if (needs_sunlight) sunlight_ = scene.solar.surface_sunlight(index);
  for (const SurfaceSunlight& light : sunlight_) faces_[face_of(light.surface)].sunlight = &light;
}

Sample ZoneProbes::sample(std::size_t probe, const Zone::State& state, const Zone::Work& work) const {
  const auto [reader, face] = reader_and_face_[probe];
  return reader->of_step({state, work, zone_.envelope_, zone_.gains_, zone_.air_exchange_, zone_.system_,
                          faces_, face, probes_[probe].part});
}

}  // namespace heatfront::building
