#include "models/building/faces/face_kernel.hpp"

#include <cmath>
#include <stdexcept>
#include <string>

// The blocks have a fixed size, which rules out the scalable targets.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "models/building/faces/face_kernel.cpp"
#include <hwy/foreach_target.h>

#include "models/building/faces/fluxes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace heatfront::building::HWY_NAMESPACE {

HWY_INLINE Vector near_guess_c(const BlockState& state, const FaceStep& step) {
  return Vector(state.near_c) + step.drift_share * Vector(state.near_drift_k);
}

/// A whole wall's far boundary, solved for the far drive in terms of the near one.
class FarBoundary {
 public:
  HWY_INLINE FarBoundary(const FaceBlock& block, const BlockState& state, const WallStep& walls,
                         Vector h_w_m2k)
      : mirror_(Vector(block.mirror_h_w_m2k) * block.far_film_m2k_w),
        through_skin_(Vector(block.far_film_m2k_w) / (1.0F + h_w_m2k * state.skin_m2k_w)),
        own_((Vector(block.is_whole) - mirror_) - h_w_m2k * through_skin_),
        solve_(inverse(shifted(Vector(1.0F), -own_ * load(walls.gain[kFar][kFar]) +
                                                 -mirror_ * load(walls.gain[kNear][kFar])))) {}

  [[nodiscard]] HWY_INLINE Matrix drive_by_near(const WallStep& walls) const {
    return solve_ * (own_ * load(walls.gain[kFar][kNear]) + mirror_ * load(walls.gain[kNear][kNear]));
  }

  [[nodiscard]] HWY_INLINE Pair unforced_drive_c(const Pair& source_w_m2,
                                                 const std::array<Pair, 2>& history) const {
    return solve_ * (through_skin_ * source_w_m2 + (own_ * history[kFar] + mirror_ * history[kNear]));
  }

 private:
  // θ_far = through_skin·source + own·T_far + mirror·T_near
  Vector mirror_;
  Vector through_skin_;
  Vector own_;
  Matrix solve_;
};

/// Each says how heat to the air or the radiant node depends on the temperature of one of them.
struct RoomSums {
  Matrix air_by_air;
  Matrix air_by_radiant;
  Matrix radiant_by_radiant;
};

// A step is one long chain of dependent operations, and a processor looks only a few hundred instructions
// ahead. So each slow link comes as early as it can, followed by work that does not wait for it.
template <bool kHasFarBoundary, bool kHasOutdoors>
HWY_INLINE void prepare_block(const Faces& faces, const FaceState& state, const FaceStep& step, std::size_t b,
                              std::span<const Lanes> emission_w_m2, float h_black, BlockWork& next,
                              RoomSums& room) {
  const FaceBlock& block = faces.blocks[b];
  const BlockState& now = state.blocks[b];
  const WallStep& walls = step.ladder_level < 0 ? next.off_ladder : block.walls->ladder[step.ladder_level];
  const std::span modes(walls.modes.data(), block.walls->modes.size());
  const Lanes* const amplitudes = state.amplitudes_c.data() + block.first_amplitude;
  next.walls = &walls;

  LinearFlux far_flux;
  if constexpr (kHasOutdoors) far_flux = outdoor_flux(block.outdoors, now, step);

  // Convection by its tangent. Long-wave exchange goes implicitly through the radiant node, and what the full
  // network does differently is added at the guessed temperatures.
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
      long_wave_gain_w_m2(faces, b, emission_w_m2) + radiant * (guess_c - step.radiant_guess_c);
  const std::array<Pair, 2> absorbed = absorbed_w_m2<kHasOutdoors>(faces, step, b);

  // The near face is history + gain · (its own drive).
  Matrix gain = load(walls.gain[kNear][kNear]);
  std::array<Pair, 2> history;
  if constexpr (kHasFarBoundary) {
    const FarBoundary far(block, now, walls, far_flux.h_w_m2k + block.imposed_h_w_m2k);
    history = histories(modes, amplitudes);
    const Matrix by_near = far.drive_by_near(walls);
    const Matrix near_by_far = load(walls.gain[kNear][kFar]);
    gain = gain + near_by_far * by_near;
    const Pair unforced_c = far.unforced_drive_c(
        (far_flux.source_w_m2 + absorbed[kFar]) + steady(Vector(block.imposed_h_w_m2k) * now.imposed_c),
        history);
    history[kNear] = history[kNear] + near_by_far * unforced_c;
    store(by_near, next.far_drive_by_near);
    store(unforced_c, next.far_drive_unforced_c);
  } else {
    history = histories(modes, amplitudes);
  }

  // θ = T + (source + convective·(air − T) + radiant·(node − T)) / film
  const Vector surplus = (convective + radiant) * (1 / kRoomFilmWM2K) - 1.0F;
  const Matrix by_received = inverse(shifted(Vector(1.0F), surplus * gain));
  const Matrix by_flux = by_received * (Vector(1 / kRoomFilmWM2K) * gain);
  const Vector to_air_w_k = convective * block.area_m2;
  const Vector to_node_w_k = radiant * block.area_m2;
  room.radiant_by_radiant =
      room.radiant_by_radiant + shifted(to_node_w_k, -(to_node_w_k * radiant) * by_flux);
  room.air_by_air = room.air_by_air + shifted(to_air_w_k, -(to_air_w_k * convective) * by_flux);
  room.air_by_radiant = room.air_by_radiant + (to_air_w_k * radiant) * by_flux;

  const Pair source = absorbed[kNear] + steady(offset + correction);
  store(by_received * history[kNear] + by_flux * source, next.unforced_c);
  store(history[kFar], next.far_history_c);
  store(by_received, next.by_received);
  store(by_flux, next.by_flux);
  store(source, next.source_w_m2);
  store(absorbed[kNear].mean, next.absorbed_w_m2);
  store(convective, next.h_convective);
  store(radiant, next.h_radiant);
  store(offset, next.convective_offset_w_m2);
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
  if (!faces.radiant_groups.empty()) faces.radiant_groups.exchange(emission_w_m2, work.group_sums);
  for (std::size_t b = 0; step.ladder_level < 0 && b < blocks.size(); ++b)
    respond(*blocks[b].walls, step.seconds, works[b].off_ladder);

  RoomSums room;
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    if (blocks[b].has_outdoors) {
      prepare_block<true, true>(faces, state, step, b, emission_w_m2, h_black, works[b], room);
    } else if (blocks[b].has_far_boundary) {
      prepare_block<true, false>(faces, state, step, b, emission_w_m2, h_black, works[b], room);
    } else {
      prepare_block<false, false>(faces, state, step, b, emission_w_m2, h_black, works[b], room);
    }
  }

  work.radiant_by_heat_k_w = inverse(sums(room.radiant_by_radiant));
  work.air_by_radiant_w_k = sums(room.air_by_radiant);
  work.coupling.radiant_by_air = work.radiant_by_heat_k_w * work.air_by_radiant_w_k;
  work.coupling.conductance_w_k =
      sums(room.air_by_air) + -1.0F * (work.air_by_radiant_w_k * work.coupling.radiant_by_air);
}

HWY_INLINE Vector after(const LineLanes& line, float seconds) {
  return Vector(line.value_c) + Vector(line.slope_k_s) * seconds;
}

void couple(const Faces& faces, const FaceState& state, const FaceStep& step, FaceWork& work) {
  const std::span<const FaceBlock> blocks = faces.blocks;
  const BlockState* const states = state.blocks.data();
  BlockWork* const works = work.blocks.data();
  Pair to_air_w;
  Pair to_node_w;
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    const FaceBlock& block = blocks[b];
    BlockWork& next = works[b];
    Pair face_c = load(next.unforced_c);
    if (block.has_half_walls) {
      const HalfWallLanes& halves = states[b].halves;
      const Pair received_c{
          after(halves.heard, step.seconds / 2) + Vector(halves.earlier_k_s) * step.per_second,
          after(halves.heard, step.seconds)};
      face_c = face_c + load(next.by_received) * received_c;
      store(received_c, next.received_c);
    }
    store(face_c, next.coupled_c);
    const Vector area_m2 = block.area_m2;
    to_air_w =
        to_air_w + area_m2 * (Vector(next.h_convective) * face_c - steady(next.convective_offset_w_m2));
    to_node_w = to_node_w + (area_m2 * next.h_radiant) * face_c;
  }
  const Sums total_w = sums(to_air_w.mean, to_air_w.end, to_node_w.mean, to_node_w.end);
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

/// Advances a block's modes and its lines, and forecasts what its half walls will give.
HWY_INLINE void advance_block(const FaceBlock& block, const FaceStep& step, BlockWork& next,
                              HalfWallLanes& halves, Lanes* amplitudes) {
  const Pair near_drive_c = load(next.drive_c[kNear]);
  const Vector far_relaxation_k =
      advance_modes(block, next.walls->modes.data(), load(next.drive_c[kFar]), near_drive_c, amplitudes);
  if (!block.has_half_walls) return;
  const StepMatrix<Lanes>& across = next.walls->gain[kFar][kNear];
  const Vector by_ramp = Vector(across.end_by_mean) + 2.0F * Vector(across.end_by_end);
  store((far_relaxation_k + by_ramp * (near_drive_c.end - near_drive_c.mean)) * step.per_second,
        next.far_slope_k_s);
  store(next.received_c.end, halves.heard.value_c);
  store(Vector(), halves.earlier_k_s);
  const Vector shortfall_k = (Vector(next.far_c.mean) - after(halves.told, step.seconds / 2)) * block.is_cut;
  store(Vector(halves.owed_k_s) + shortfall_k * step.seconds, halves.owed_k_s);
  store(after(halves.told, step.seconds), halves.told.value_c);
}

FaceTotals commit(const Faces& faces, const FaceStep& step, FaceWork& work, FaceState& state) {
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

    Pair modal_c = near_c - Vector(walls.direct[kNear][kNear]) * near_drive_c;
    const Vector absorbed_w = Vector(next.absorbed_w_m2) * block.area_m2;
    net_w = net_w + absorbed_w;
    gross_w = gross_w + absorbed_w;
    if (block.has_half_walls) modal_c = modal_c - load(next.received_c);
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
  const Sums total = sums(bend_k2, mean_radiant_c.mean, mean_radiant_c.end, net_w);
  const float bend_k = std::sqrt(total[0]);
  Lanes* const amplitudes = state.amplitudes_c.data();
  for (std::size_t b = 0; b < blocks.size(); ++b)
    advance_block(blocks[b], step, works[b], states[b].halves, amplitudes + blocks[b].first_amplitude);
  return {bend_k, {total[1], total[2]}, total[3], sums(gross_w, gross_w, gross_w, gross_w)[0]};
}

void retell(const Faces& faces, float horizon_s, float tolerance_k, FaceWork& work, FaceState& state) {
  // A forecast is raised so as to pay back what earlier lines fell short by, and quantizing then loses no
  // heat. That takes several of the longest steps, since a faster repayment would overshoot.
  constexpr float kRepaymentS = 4 * 3600;
  const std::span<const FaceBlock> blocks = faces.blocks;
  BlockState* const states = state.blocks.data();
  BlockWork* const works = work.blocks.data();
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    BlockWork& next = works[b];
    next.told_lanes = 0;
    if (!blocks[b].has_half_walls) continue;
    LineLanes& told = states[b].halves.told;
    const Vector value_c = Vector(next.far_c.end) + Vector(states[b].halves.owed_k_s) * (1 / kRepaymentS);
    const Vector turn_k_s = abs(Vector(next.far_slope_k_s) - told.slope_k_s);
    const Vector error_k = (abs(value_c - told.value_c) + turn_k_s * horizon_s) * blocks[b].is_cut;
    next.told_lanes = lanes_less(tolerance_k, error_k);
    store(turn_k_s, next.told_turn_k_s);
    store(if_less(tolerance_k, error_k, value_c, told.value_c), told.value_c);
    store(if_less(tolerance_k, error_k, next.far_slope_k_s, told.slope_k_s), told.slope_k_s);
  }
}

constexpr FaceKernel kernel(std::string_view instruction_set) {
  return {
      instruction_set, (HWY_TARGET & (HWY_AVX2 | HWY_AVX3)) != 0, respond, prepare, couple, resolve, commit,
      retell};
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
