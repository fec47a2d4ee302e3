#include "models/building/zone/step_choice.hpp"

#include "models/building/zone/ladder.hpp"

namespace heatfront::building {
namespace {

using physics::kNear;

constexpr int kQuarterHourLevel = 2;

}  // namespace

StepChoice::StepChoice(float quantum_k, const Faces& faces, float air_capacity_j_k)
    : quantum_k_(quantum_k), air_capacity_j_k_(air_capacity_j_k) {
  float mean_square = 0;
  for (const FaceBlock& block : faces.blocks) {
    const StepMatrix<Lanes>& gain = block.walls->ladder[kQuarterHourLevel].gain[kNear][kNear];
    for (std::size_t lane = 0; lane < kLanes; ++lane) {
      const float modal =
          gain.end_by_mean[lane] + gain.end_by_end[lane] - block.walls->direct[kNear][kNear][lane];
      mean_square += block.area_share[lane] * modal * modal;
      film_w_k_ += kRoomFilmWM2K * block.area_m2[lane];
    }
  }
  quarter_hour_response_ = std::sqrt(mean_square);
}

float StepChoice::after_jump(const Jump& jump, float air_conductance_w_k) const {
  // Faces move with the root of time, and so stray from the chord by a quarter of the way. About half of a
  // face's film leads to the air.
  const float drive_k = (std::abs(jump.air_k) + jump.air_move_k) / 2 + std::abs(jump.radiant_w) / film_w_k_;
  const float spare = 4 * quantum_k_ / (drive_k * quarter_hour_response_ + kTinyK);
  const float for_faces_s = kQuarterHourS * spare * spare;

  // The air's relaxation is exact but for the change in convection, which is about a quarter of it.
  const float uncertain_k = jump.air_move_k / 4;
  if (uncertain_k <= quantum_k_) return for_faces_s;
  return std::min(for_faces_s,
                  air_capacity_j_k_ / air_conductance_w_k * std::sqrt(8 * quantum_k_ / uncertain_k));
}

}  // namespace heatfront::building
