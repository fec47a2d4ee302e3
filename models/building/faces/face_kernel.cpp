#include "models/building/faces/face_kernel.hpp"

#include <cmath>
#include <stdexcept>
#include <string>

#include "models/physics/constants.hpp"

// The blocks have a fixed size, which rules out the scalable targets.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "models/building/faces/face_kernel.cpp"
#include <hwy/foreach_target.h>

#include "models/building/faces/vector-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace heatfront::building::HWY_NAMESPACE {

using physics::kFar;
using physics::kNear;
using Pair = OverStep<Vector>;
using Matrix = StepMatrix<Vector>;

constexpr auto kSigma = static_cast<float>(physics::kStefanBoltzmannWM2K4);

/// φ₁ = (1 − e⁻ˣ)/x, φ₂ = (1 − φ₁)/x and φ₃ = (½ − φ₂)/x, without cancellation at small x.
struct Phi {
  Vector first, second, third;
};

HWY_INLINE Phi phi_functions(Vector x) {
  const Vector small = min(x, 1.0F);
  Vector third = 1.0F;
  for (int term = 12; term > 3; --term) third = 1.0F - third * small * (1.0F / static_cast<float>(term));
  third = third * (1.0F / 6);
  const Vector second = 0.5F - small * third;

  const Vector large = max(x, 1.0F);
  const Vector piece = min(large, 20.0F) * (1.0F / 16);
  Vector decay = 1.0F;
  for (int term = 11; term > 0; --term) decay = 1.0F - decay * piece * (1.0F / static_cast<float>(term));
  for (int doubling = 0; doubling < 4; ++doubling) decay = decay * decay;
  const Vector per_x = 1.0F / large;
  const Vector first_large = (1.0F - decay) * per_x;
  const Vector second_large = (1.0F - first_large) * per_x;
  return {if_less(x, 1.0F, 1.0F - small * second, first_large), if_less(x, 1.0F, second, second_large),
          if_less(x, 1.0F, third, (0.5F - second_large) * per_x)};
}

void respond(const WallBlock& walls, float seconds, WallStep& step) {
  physics::FaceMatrix<Matrix> gain;
  for (std::size_t k = 0; k < walls.modes.size(); ++k) {
    const ModeLanes& mode = walls.modes[k];
    const Vector x = Vector(mode.rate_per_s) * seconds;
    const Phi phi = phi_functions(x);
    const Vector end = x * phi.first;
    const Vector mean = x * phi.second;
    const Vector mean_ramp =
        if_less(x, 1.0F, x * (phi.second - 2.0F * phi.third), 2.0F * phi.second - phi.first);
    const Vector ramp = x * mean_ramp;
    store(mean, step.modes[k].mean);
    store(end, step.modes[k].end);
    store(ramp, step.modes[k].ramp);
    const Matrix response{mean + mean_ramp, -mean_ramp, end - ramp, ramp};
    for (const auto face : {kFar, kNear}) {
      const Vector shape = mode.shape[face];
      store(Pair{shape - shape * mean, shape - shape * end}, step.modes[k].history[face]);
      for (const auto driven : {kFar, kNear}) {
        gain[face][driven] = gain[face][driven] + (shape * mode.drive[driven]) * response;
      }
    }
  }
  for (const auto face : {kFar, kNear}) {
    for (const auto driven : {kFar, kNear}) {
      store(shifted(Vector(walls.direct[face][driven]), gain[face][driven]), step.gain[face][driven]);
    }
  }
}

HWY_INLINE Vector cubed(Vector x) { return x * x * x; }

/// A flux that is linear in a face's temperature T: source − h·T.
struct LinearFlux {
  Pair source_w_m2;
  Vector h_w_m2k;
};

/// What each face would do with no drive, from its modes alone.
HWY_INLINE std::array<Pair, 2> histories(std::span<const ModeStep> modes, const Lanes* amplitudes) {
  std::array<Pair, 2> history;
  for (const ModeStep& mode : modes) {
    const Vector amplitude = *amplitudes++;
    history[kFar] = history[kFar] + amplitude * load(mode.history[kFar]);
    history[kNear] = history[kNear] + amplitude * load(mode.history[kNear]);
  }
  return history;
}

HWY_INLINE Vector sunlight_w_m2(const SunSample& sun, std::size_t column) {
  const SolarNode& node = *sun.node;
  const SolarTable& table = *sun.table;
  return (node.beam * Vector(table.beam(node.row) + column) +
          node.circumsolar * Vector(table.circumsolar(node.row) + column)) +
         (node.dome * Vector(table.dome() + column) + node.horizon * Vector(table.horizon() + column) +
          node.ground * Vector(table.ground() + column));
}

/// From the sun, lights, people and equipment, at each face.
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
  for (std::size_t i = 0; i < step.sun_count && column < step.suns[i].table->stride; ++i) {
    const SunSample& sun = step.suns[i];
    absorbed[kNear] = absorbed[kNear] + sunlight_w_m2(sun, sun.table->stride + column) * spread(sun.weight);
    if (faces.blocks[block].has_outdoors)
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

/// The near face as history + gain · (its own drive).
struct OnePort {
  Pair history_c;
  Matrix gain;
};

/// Solves each whole wall's far boundary for the far drive, in terms of the near one.
HWY_INLINE OnePort eliminate_far_face(const FaceBlock& block, const BlockState& state,
                                      const physics::FaceMatrix<StepMatrix<Lanes>>& gain, LinearFlux flux,
                                      const std::array<Pair, 2>& history, BlockWork& work) {
  const Vector mirror = Vector(block.mirror_h_w_m2k) * block.far_film_m2k_w;
  flux.source_w_m2 = flux.source_w_m2 + steady(Vector(block.imposed_h_w_m2k) * state.imposed_c);
  flux.h_w_m2k = flux.h_w_m2k + block.imposed_h_w_m2k;
  const Vector through_skin = Vector(block.far_film_m2k_w) / (1.0F + flux.h_w_m2k * state.skin_m2k_w);

  // θ_far = through_skin·source + own·T_far + mirror·T_near
  const Vector own = (Vector(block.is_whole) - mirror) - flux.h_w_m2k * through_skin;
  const Matrix near_by_far = load(gain[kNear][kFar]);
  const Matrix near_by_near = load(gain[kNear][kNear]);
  const Matrix solve = inverse(shifted(Vector(1.0F), -own * load(gain[kFar][kFar]) + -mirror * near_by_far));
  const Pair unforced =
      solve * (through_skin * flux.source_w_m2 + (own * history[kFar] + mirror * history[kNear]));
  const Matrix by_near = solve * (own * load(gain[kFar][kNear]) + mirror * near_by_near);
  store(unforced, work.far_drive_unforced_c);
  store(by_near, work.far_drive_by_near);
  return {history[kNear] + near_by_far * unforced, near_by_near + near_by_far * by_near};
}

HWY_INLINE Vector near_guess_c(const BlockState& state, const FaceStep& step) {
  return Vector(state.near_c) + step.drift_share * Vector(state.near_drift_k);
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

// A store of a vector may alias anything, so each function first copies the pointers that its loops need.

void prepare(const Faces& faces, const FaceState& state, const FaceStep& step, FaceWork& work) {
  const std::span<const FaceBlock> blocks = faces.blocks;
  const BlockState* const states = state.blocks.data();
  BlockWork* const works = work.blocks.data();
  const std::span emission_w_m2(work.emission_w_m2.data(), blocks.size());
  const float radiant_k = step.radiant_guess_c + kKelvin;
  const float h_black = 4 * kSigma * radiant_k * radiant_k * radiant_k;
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    const Vector kelvin = near_guess_c(states[b], step) + kKelvin;
    const Vector squared = kelvin * kelvin;
    store(kSigma * squared * squared - 0.25F * h_black * radiant_k, emission_w_m2[b]);
  }
  for (std::size_t b = 0; step.ladder_level < 0 && b < blocks.size(); ++b)
    respond(*blocks[b].walls, step.seconds, works[b].off_ladder);

  Matrix air_by_air;
  Matrix air_by_radiant;
  Matrix radiant_by_radiant;
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    const FaceBlock& block = blocks[b];
    const BlockState& now = states[b];
    BlockWork& next = works[b];
    const WallStep& walls = step.ladder_level < 0 ? next.off_ladder : block.walls->ladder[step.ladder_level];
    next.walls = &walls;

    // Convection by its tangent. Long-wave exchange goes implicitly through the radiant node, and what the
    // full network does differently is added at the guessed temperatures.
    const Vector guess_c = near_guess_c(now, step);
    const Vector excess_k = guess_c - step.air_guess_c;
    const Vector exponent = if_less(excess_k, 0.0F, block.cool.exponent, block.warm.exponent);
    const Vector natural =
        if_less(excess_k, 0.0F, block.cool.coefficient, block.warm.coefficient) * power(excess_k, exponent);
    const Vector steepening = natural * exponent;
    const Vector convective = max(natural + now.given_h_w_m2k[kNear], block.least_h_w_m2k) + steepening;
    const Vector offset = steepening * excess_k;
    const Vector radiant = h_black * Vector(block.radiant_link);
    const Vector correction =
        long_wave_gain_w_m2(&faces.exchange[b * blocks.size() * kLanes], emission_w_m2) +
        radiant * (guess_c - step.radiant_guess_c);

    const std::array<Pair, 2> absorbed = absorbed_w_m2(faces, step, b);
    const std::array<Pair, 2> history = histories({walls.modes.data(), block.walls->modes.size()},
                                                  state.amplitudes_c.data() + block.first_amplitude);
    store(history[kFar], next.far_history_c);
    OnePort face{history[kNear], load(walls.gain[kNear][kNear])};
    if (block.has_far_boundary) {
      LinearFlux flux = block.has_outdoors ? outdoor_flux(block.outdoors, now, step) : LinearFlux{};
      flux.source_w_m2 = flux.source_w_m2 + absorbed[kFar];
      face = eliminate_far_face(block, now, walls.gain, flux, history, next);
    }

    // θ = T + (source + convective·(air − T) + radiant·(node − T)) / film
    const Pair source = absorbed[kNear] + steady(offset + correction);
    const Vector surplus = (convective + radiant) * (1 / kRoomFilmWM2K) - 1.0F;
    const Matrix by_received = inverse(shifted(Vector(1.0F), surplus * face.gain));
    const Matrix by_flux = by_received * (Vector(1 / kRoomFilmWM2K) * face.gain);
    store(by_received * face.history_c + by_flux * source, next.unforced_c);
    store(by_received, next.by_received);
    store(by_flux, next.by_flux);
    store(source, next.source_w_m2);
    store(absorbed[kNear].mean, next.absorbed_w_m2);
    store(convective, next.h_convective);
    store(radiant, next.h_radiant);
    store(offset, next.convective_offset_w_m2);

    const Vector to_air_w_k = convective * block.area_m2;
    const Vector to_node_w_k = radiant * block.area_m2;
    air_by_air = air_by_air + shifted(to_air_w_k, -(to_air_w_k * convective) * by_flux);
    air_by_radiant = air_by_radiant + (to_air_w_k * radiant) * by_flux;
    radiant_by_radiant = radiant_by_radiant + shifted(to_node_w_k, -(to_node_w_k * radiant) * by_flux);
  }

  const Lanes node = sums(radiant_by_radiant.mean_by_mean, radiant_by_radiant.mean_by_end,
                          radiant_by_radiant.end_by_mean, radiant_by_radiant.end_by_end);
  const Lanes air = sums(air_by_air.mean_by_mean, air_by_air.mean_by_end, air_by_air.end_by_mean,
                         air_by_air.end_by_end, air_by_radiant.mean_by_mean, air_by_radiant.mean_by_end,
                         air_by_radiant.end_by_mean, air_by_radiant.end_by_end);
  work.radiant_by_heat_k_w = inverse(StepMatrix<float>{node[0], node[1], node[2], node[3]});
  work.air_by_radiant_w_k = {air[4], air[5], air[6], air[7]};
  work.coupling.radiant_by_air = work.radiant_by_heat_k_w * work.air_by_radiant_w_k;
  work.coupling.conductance_w_k = StepMatrix<float>{air[0], air[1], air[2], air[3]} +
                                  -1.0F * (work.air_by_radiant_w_k * work.coupling.radiant_by_air);
}

void couple(const Faces& faces, FaceWork& work) {
  const std::span<const FaceBlock> blocks = faces.blocks;
  BlockWork* const works = work.blocks.data();
  Pair to_air_w;
  Pair to_node_w;
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    const FaceBlock& block = blocks[b];
    BlockWork& next = works[b];
    Pair face_c = load(next.unforced_c);
    if (block.has_half_walls) face_c = face_c + load(next.by_received) * load(next.received_c);
    store(face_c, next.coupled_c);
    const Vector area_m2 = block.area_m2;
    to_air_w =
        to_air_w + area_m2 * (Vector(next.h_convective) * face_c - steady(next.convective_offset_w_m2));
    to_node_w = to_node_w + (area_m2 * next.h_radiant) * face_c;
  }
  const Lanes total_w = sums(to_air_w.mean, to_air_w.end, to_node_w.mean, to_node_w.end);
  work.coupling.radiant_c = work.radiant_by_heat_k_w * OverStep<float>{total_w[2], total_w[3]};
  work.coupling.heat_w =
      OverStep<float>{total_w[0], total_w[1]} + work.air_by_radiant_w_k * work.coupling.radiant_c;
}

void resolve(const Faces& faces, OverStep<float> air_c, OverStep<float> radiant_c, FaceWork& work) {
  const std::span<const FaceBlock> blocks = faces.blocks;
  BlockWork* const works = work.blocks.data();
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    BlockWork& next = works[b];
    const Vector convective = next.h_convective;
    const Vector radiant = next.h_radiant;
    const Pair from_room_w_m2 = convective * spread(air_c) + radiant * spread(radiant_c);
    const Pair near_c = load(next.coupled_c) + load(next.by_flux) * from_room_w_m2;
    const Pair flux_w_m2 = (load(next.source_w_m2) + from_room_w_m2) - (convective + radiant) * near_c;
    const Pair near_drive_c = near_c + (1 / kRoomFilmWM2K) * flux_w_m2;
    Pair far_c = load(next.far_history_c) + load(next.walls->gain[kFar][kNear]) * near_drive_c;
    Pair far_drive_c;
    if (blocks[b].has_far_boundary) {
      far_drive_c = load(next.far_drive_unforced_c) + load(next.far_drive_by_near) * near_drive_c;
      far_c = far_c + load(next.walls->gain[kFar][kFar]) * far_drive_c;
    }
    store(near_c, next.near_c);
    store(far_c, next.far_c);
    store(near_drive_c, next.drive_c[kNear]);
    store(far_drive_c, next.drive_c[kFar]);
  }
}

/// With half walls, returns how far their far faces would move in another such step if the drives kept their
/// last values.
template <bool kHasFarDrive, bool kHasHalfWalls>
HWY_INLINE Vector advance_modes(std::span<const ModeLanes> modes, const ModeStep* step,
                                const Pair& far_drive_c, const Pair& near_drive_c, Lanes* amplitude) {
  const Vector far_ramp = far_drive_c.end - far_drive_c.mean;
  const Vector near_ramp = near_drive_c.end - near_drive_c.mean;
  Vector far_relaxation_k;
  for (const ModeLanes& mode : modes) {
    const Vector start = *amplitude;
    Vector mean = near_drive_c.mean * mode.drive[kNear];
    Vector ramp = near_ramp * mode.drive[kNear];
    if constexpr (kHasFarDrive) {
      mean = mean + far_drive_c.mean * mode.drive[kFar];
      ramp = ramp + far_ramp * mode.drive[kFar];
    }
    const Vector end = start + ((mean - start) * step->end + ramp * step->ramp);
    if constexpr (kHasHalfWalls)
      far_relaxation_k = far_relaxation_k + ((mean + ramp) - end) * (Vector(step->end) * mode.shape[kFar]);
    store(end, *amplitude++);
    ++step;
  }
  return far_relaxation_k;
}

HWY_INLINE Vector advance_modes(const FaceBlock& block, const ModeStep* step, const Pair& far_drive_c,
                                const Pair& near_drive_c, Lanes* amplitudes) {
  const std::span<const ModeLanes> modes = block.walls->modes;
  if (!block.has_half_walls)
    return advance_modes<true, false>(modes, step, far_drive_c, near_drive_c, amplitudes);
  if (!block.has_far_boundary)
    return advance_modes<false, true>(modes, step, far_drive_c, near_drive_c, amplitudes);
  return advance_modes<true, true>(modes, step, far_drive_c, near_drive_c, amplitudes);
}

FaceTotals commit(const Faces& faces, float seconds, FaceWork& work, FaceState& state) {
  const std::span<const FaceBlock> blocks = faces.blocks;
  BlockState* const states = state.blocks.data();
  BlockWork* const works = work.blocks.data();
  Vector bend_k2;
  Pair mean_radiant_c;
  Vector net_w;
  Vector gross_w;
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    const FaceBlock& block = blocks[b];
    const WallBlock& walls = *block.walls;
    BlockWork& next = works[b];
    BlockState& now = states[b];
    const Pair far_drive_c = load(next.drive_c[kFar]);
    const Pair near_drive_c = load(next.drive_c[kNear]);
    const Pair near_c = load(next.near_c);
    const Vector far_relaxation_k = advance_modes(block, next.walls->modes.data(), far_drive_c, near_drive_c,
                                                  state.amplitudes_c.data() + block.first_amplitude);

    Pair modal_c = near_c - Vector(walls.direct[kNear][kNear]) * near_drive_c;
    const Vector absorbed_w = Vector(next.absorbed_w_m2) * block.area_m2;
    net_w = net_w + absorbed_w;
    gross_w = gross_w + absorbed_w;
    if (block.has_half_walls) {
      modal_c = modal_c - load(next.received_c);
      const StepMatrix<Lanes>& across = next.walls->gain[kFar][kNear];
      const Vector by_ramp = Vector(across.end_by_mean) + 2.0F * Vector(across.end_by_end);
      store((far_relaxation_k + by_ramp * (near_drive_c.end - near_drive_c.mean)) * (1 / seconds),
            next.far_slope_k_s);
    }
    if (block.has_far_boundary) {
      modal_c = modal_c - Vector(walls.direct[kNear][kFar]) * far_drive_c;
      const Pair far_c = load(next.far_c);
      const Pair inflow_w_m2 = (Vector(walls.far_film_w_m2k) * block.is_whole) * (far_drive_c - far_c);
      const Pair outer_c = far_c + Vector(now.skin_m2k_w) * inflow_w_m2;
      store(outer_c.end, now.outer_c);
      store(outer_c.end - outer_c.mean, now.outer_drift_k);
      net_w = net_w + inflow_w_m2.mean * block.area_m2;
      gross_w = gross_w + max(inflow_w_m2.mean, 0.0F) * block.outer_area_m2;
    }

    const Vector bend_k = (Vector(now.modal_c) - modal_c.mean) + (modal_c.end - modal_c.mean);
    bend_k2 = bend_k2 + bend_k * bend_k * block.area_share;
    mean_radiant_c = mean_radiant_c + Vector(block.emissive_share) * near_c;
    store(modal_c.end, now.modal_c);
    store(near_c.end, now.near_c);
    store(near_c.end - near_c.mean, now.near_drift_k);
  }
  const Lanes total = sums(bend_k2, mean_radiant_c.mean, mean_radiant_c.end, net_w, gross_w, {}, {}, {});
  return {std::sqrt(total[0]), {total[1], total[2]}, total[3], total[4]};
}

constexpr FaceKernel kernel(std::string_view instruction_set) {
  return {instruction_set, (HWY_TARGET & (HWY_AVX2 | HWY_AVX3)) != 0, respond, prepare, couple, resolve,
          commit};
}

}  // namespace heatfront::building::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace heatfront::building {

// Highway's own dispatch lives in its shared library, which spends 5 ms on a timer whenever it is loaded.
const std::vector<FaceKernel>& face_kernels() {
  static const std::vector<FaceKernel> kernels = [] {
    std::vector<FaceKernel> found;
#if HWY_ARCH_X86
    const bool sse4 =
        __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("pclmul") && __builtin_cpu_supports("aes");
    const bool avx2 = sse4 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") &&
                      __builtin_cpu_supports("fma");
    const bool avx512 = avx2 && __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") &&
                        __builtin_cpu_supports("avx512bw");
#if HWY_TARGETS & HWY_AVX3
    if (avx512) found.push_back(N_AVX3::kernel("AVX-512"));
#endif
#if HWY_TARGETS & HWY_AVX2
    if (avx2) found.push_back(N_AVX2::kernel("AVX2"));
#endif
#if HWY_TARGETS & HWY_SSE4
    if (sse4) found.push_back(N_SSE4::kernel("SSE4"));
#endif
#endif
    found.push_back(HWY_STATIC_DISPATCH(kernel)("baseline"));
    return found;
  }();
  return kernels;
}

const FaceKernel& face_kernel(std::string_view instruction_set) {
  for (const FaceKernel& kernel : face_kernels()) {
    if (instruction_set.empty() || kernel.instruction_set == instruction_set) return kernel;
  }
  throw std::invalid_argument("this processor has no instruction set " + std::string(instruction_set));
}

}  // namespace heatfront::building
#endif
