#include "models/building/solar/surface_sunlight.hpp"

namespace heatfront::building {

SurfaceSunlight surface_sunlight(const input::Surface& surface, const Exposure& exposure,
                                 const Receiver& receiver) {
  const DiffuseIncidence diffuse = diffuse_incidence(surface, receiver);
  const std::vector<float> dark(exposure.suns.size());
  SurfaceSunlight light{receiver.surface,
                        dark,
                        {dark, {}, {}},
                        {{}, dark, {diffuse.dome, diffuse.horizon, 0}},
                        {{}, {}, {0, 0, diffuse.ground}},
                        {}};
  for (std::size_t row = 1; row < dark.size(); ++row) {
    const double cosine = exposure.suns[row][2];
    light.sunlit[row] = receiver.sunlit[row];
    if (receiver.sunlit[row] <= 0) continue;
    light.beam_w_m2.beam[row] = static_cast<float>(receiver.sunlit[row] * cosine);
    light.sky_w_m2.circumsolar[row] =
        static_cast<float>(receiver.sunlit[row] * circumsolar_cosine(surface, cosine));
  }
  return light;
}

SunResponse transmitted_w(const input::Building& building, const Exposure& exposure, const Receiver& receiver,
                          const physics::WindowOptics& optics) {
  const input::Surface& window = building.surfaces[receiver.surface];
  const SurfaceSunlight light = surface_sunlight(window, exposure, receiver);
  const double of_sky_m2 = window.area_m2 * optics.from_sky().transmitted;
  SunResponse passed{light.beam_w_m2.beam,
                     light.sky_w_m2.circumsolar,
                     {of_sky_m2 * light.sky_w_m2.diffuse.dome, of_sky_m2 * light.sky_w_m2.diffuse.horizon,
                      window.area_m2 * optics.from_ground().transmitted * light.ground_w_m2.diffuse.ground}};
  for (std::size_t row = 1; row < passed.beam.size(); ++row) {
    if (light.sunlit[row] <= 0) continue;
    const physics::Point& sun = exposure.suns[row];
    const PastTrim past = window.frame == input::kNone
                              ? PastTrim{}
                              : past_trim(building.frames[window.frame], window, physics::ray_slope(sun));
    passed.beam[row] *=
        static_cast<float>(window.area_m2 * past.into_room * optics.beam(sun).all.transmitted);
    passed.circumsolar[row] *= static_cast<float>(of_sky_m2);
  }
  return passed;
}

}  // namespace heatfront::building
