// What sun, gains, weather and other faces give to a block of faces, for one Highway target.

// Highway includes this file once for each target.
#if defined(HEATFRONT_FACES_FLUXES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef HEATFRONT_FACES_FLUXES_INL
#undef HEATFRONT_FACES_FLUXES_INL
#else
#define HEATFRONT_FACES_FLUXES_INL
#endif

#include "models/building/faces/faces.hpp"
#include "models/building/faces/modes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace heatfront::building::HWY_NAMESPACE {

inline constexpr auto kSigma = static_cast<float>(physics::kStefanBoltzmannWM2K4);

HWY_INLINE Vector cubed(Vector x) { return x * x * x; }

/// A flux that is linear in a face's temperature T: source − h·T.
struct LinearFlux {
  Pair source_w_m2;
  Vector h_w_m2k;
};

HWY_INLINE Vector sunlight_w_m2(const SunSample& sun, std::size_t column) {
  const SolarNode& node = *sun.node;
  const SolarTable& table = *sun.table;
  return (node.beam * Vector(table.beam(node.row) + column) +
          node.circumsolar * Vector(table.circumsolar(node.row) + column)) +
         (node.dome * Vector(table.dome() + column) + node.horizon * Vector(table.horizon() + column) +
          node.ground * Vector(table.ground() + column));
}

/// From the sun, lights, people and equipment, at each face.
template <bool kHasOutdoors>
HWY_INLINE std::array<Pair, 2> absorbed_w_m2(const Faces& faces, const FaceStep& step, std::size_t block) {
  Vector far;
  Vector near;
  for (std::size_t i = 0; i < step.sources.size(); ++i) {
    const SourceLanes& share = faces.sources[block * step.sources.size() + i];
    const SourcePower power = step.sources[i];
    far = far + power.short_wave_w * Vector(share.short_wave[kFar]);
    near = near + (power.long_wave_w * Vector(share.long_wave) +
                   power.short_wave_w * Vector(share.short_wave[kNear]));
  }
  std::array<Pair, 2> absorbed{steady(far), steady(near)};
  const std::size_t column = block * kLanes;
  for (std::size_t i = 0; i < step.sun_count; ++i) {
    const SunSample& sun = step.suns[i];
    absorbed[kNear] = absorbed[kNear] + sunlight_w_m2(sun, sun.table->stride + column) * spread(sun.weight);
    if constexpr (kHasOutdoors)
      absorbed[kFar] = absorbed[kFar] + sunlight_w_m2(sun, column) * spread(sun.weight);
  }
  return absorbed;
}

/// Convection and long-wave radiation at outdoor faces, by their tangents at the guessed temperature.
HWY_INLINE LinearFlux outdoor_flux(const OutdoorLanes& face, const BlockState& state, const FaceStep& step) {
  const Outdoors& weather = step.weather.mean;
  const Vector guess_c = Vector(state.outer_c) + step.drift_share * Vector(state.outer_drift_k);
  Pair air_c = steady(face.above_station_k) + Pair{weather.air_c, step.weather.end.air_c};
  const Vector excess_k = guess_c - air_c.mean;

  const Vector natural =
      if_less(excess_k, 0.0F, face.cool_natural, face.warm_natural) * power(excess_k, 1.0F / 3);
  const Vector facing =
      weather.wind_from_east * Vector(face.normal_east) + weather.wind_from_north * Vector(face.normal_north);
  constexpr float kAlongTheFace = -1e-4F;  // which counts as windward
  const Vector forced = if_less(facing, kAlongTheFace, weather.leeward_wind * Vector(face.leeward),
                                weather.windward_wind * Vector(face.windward));
  const Vector sparrow =
      if_less(facing, kAlongTheFace, 0.5F, 1.0F) * (weather.root_wind * Vector(face.sparrow));
  const Vector polynomial =
      Vector(face.constant) +
      weather.wind_m_s * (Vector(face.linear) + weather.wind_m_s * Vector(face.quadratic));
  const Vector combined = sqrt(natural * natural + (forced * forced + 1e-12F));
  const Vector roughness = face.roughness;
  Vector h =
      max((polynomial + sparrow + state.given_h_w_m2k[kFar]) + (natural + roughness * (combined - natural)),
          face.least_h_w_m2k);
  Vector steepening = natural * (1.0F / 3) * ((1.0F - roughness) + roughness * natural / combined);
  if (step.weather.is_raining) {
    constexpr float kWetWM2K = 1000;
    const Vector wet = face.gets_wet;
    // A coefficient that the model gives holds in rain too.
    h = if_less(0.0F, state.given_h_w_m2k[kFar], h, if_less(0.0F, wet, kWetWM2K, h));
    steepening = steepening - wet * steepening;
    air_c = air_c - steady(wet * weather.wet_bulb_depression_k);
  }

  const Vector guess_k = guess_c + kKelvin;
  const Vector h_black = (4 * kSigma) * cubed(guess_k);
  const float air_h_black = 4 * weather.air_emission_w_m2 / (weather.air_c + kKelvin);
  const Pair air_emission = steady(air_h_black * Vector(face.above_station_k)) +
                            Pair{weather.air_emission_w_m2, step.weather.end.air_emission_w_m2};
  const Pair sky_emission{weather.sky_emission_w_m2, step.weather.end.sky_emission_w_m2};
  const Pair irradiation = air_emission + Vector(face.sky_share) * (sky_emission - air_emission);
  const Pair radiation = irradiation + steady(h_black * (guess_c - 0.25F * guess_k));

  const Vector tangent = h + steepening;
  return {tangent * air_c + steady(steepening * excess_k) + Vector(face.emissivity) * radiation,
          tangent + Vector(face.emissivity) * h_black};
}

HWY_INLINE Vector long_wave_gain_w_m2(const Lanes* exchange, std::span<const Lanes> emission_w_m2) {
  Vector even;
  Vector odd;
  for (const Lanes& emission : emission_w_m2) {
    for (std::size_t lane = 0; lane < kLanes; lane += 2) {
      even = even + emission[lane] * Vector(exchange[lane]);
      odd = odd + emission[lane + 1] * Vector(exchange[lane + 1]);
    }
    exchange += kLanes;
  }
  return even + odd;
}

/// Where faces radiate in groups, their emission has already been turned into their gain.
HWY_INLINE Vector long_wave_gain_w_m2(const Faces& faces, std::size_t block,
                                      std::span<const Lanes> emission_w_m2) {
  if (!faces.radiant_groups.empty()) return emission_w_m2[block];
  return long_wave_gain_w_m2(&faces.exchange[block * emission_w_m2.size() * kLanes], emission_w_m2);
}

}  // namespace heatfront::building::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
