// The modes of a block of walls, for one Highway target.

// Highway includes this file once for each target.
#if defined(HEATFRONT_FACES_MODES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef HEATFRONT_FACES_MODES_INL
#undef HEATFRONT_FACES_MODES_INL
#else
#define HEATFRONT_FACES_MODES_INL
#endif

#include "models/building/faces/faces.hpp"
#include "models/building/faces/vector-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace heatfront::building::HWY_NAMESPACE {

using physics::kFar;
using physics::kNear;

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

inline void respond(const WallBlock& walls, float seconds, WallStep& step) {
  physics::FaceMatrix<Matrix> gain;
  for (std::size_t k = 0; k < walls.modes.size(); ++k) {
    const ModeLanes& mode = walls.modes[k];
    const Vector x = Vector(walls.rate_per_s[k]) * seconds;
    const Phi phi = phi_functions(x);
    const Vector end = x * phi.first;
    const Vector mean = x * phi.second;
    const Vector mean_ramp =
        if_less(x, 1.0F, x * (phi.second - 2.0F * phi.third), 2.0F * phi.second - phi.first);
    const Vector ramp = x * mean_ramp;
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

}  // namespace heatfront::building::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
