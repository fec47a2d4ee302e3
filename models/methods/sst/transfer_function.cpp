#include "models/methods/sst/transfer_function.hpp"

#include <algorithm>
#include <cmath>

// The choice is made when the program is loaded, which is too early for the sanitizers.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__) && \
    !defined(__SANITIZE_ADDRESS__)
#define HEATFRONT_WIDEST_VECTORS [[gnu::target_clones("avx", "default")]]
#else
#define HEATFRONT_WIDEST_VECTORS
#endif

namespace heatfront::methods {
namespace {

using physics::kFar;
using physics::kNear;
using Shape = TransferFunction::Shape;

/// A mode is dropped when a transition leaves less than exp(−this) of it, which is 0.0001.
constexpr double kDeadExponent = 9.2;

HEATFRONT_WIDEST_VECTORS FacePair decay_modes(std::size_t blocks, const ModeBlock* decays,
                                              const Shape* shapes, ModeBlock* modes) {
  ModeBlock::Lanes far{};
  ModeBlock::Lanes near{};
  for (std::size_t b = 0; b < blocks; ++b) {
    const ModeBlock::Lanes left = modes[b].of_mode * decays[b].of_mode;
    modes[b].of_mode = left;
    far += left * shapes[b].weight[kFar].of_mode;
    near += left * shapes[b].weight[kNear].of_mode;
  }
  return {(far[0] + far[2]) + (far[1] + far[3]), (near[0] + near[2]) + (near[1] + near[3])};
}

HEATFRONT_WIDEST_VECTORS void excite_modes(std::size_t blocks, const ModeBlock* decays, const Shape* shapes,
                                           double far_turn_k_s, double near_turn_k_s, ModeBlock* modes) {
  for (std::size_t b = 0; b < blocks; ++b) {
    modes[b].of_mode -= decays[b].of_mode * (far_turn_k_s * shapes[b].weight_by_rate[kFar].of_mode +
                                             near_turn_k_s * shapes[b].weight_by_rate[kNear].of_mode);
  }
}

/// The integral of the heat capacity times the product of two faces' steady profiles.
physics::FaceMatrix<double> inertia_of(std::span<const physics::SlabLayer> layers, double conductance_w_m2k) {
  physics::FaceMatrix<double> inertia_j_m2k{};
  double depth = 0;
  for (const physics::SlabLayer& layer : layers) {
    const FacePair from{1 - depth, depth};
    depth += layer.resistance_m2k_w * conductance_w_m2k;
    const FacePair to{1 - depth, depth};
    for (const auto i : {kFar, kNear}) {
      for (const auto j : {kFar, kNear}) {
        inertia_j_m2k[i][j] +=
            layer.capacity_j_m2k * (from[i] * (2 * from[j] + to[j]) + to[i] * (from[j] + 2 * to[j])) / 6;
      }
    }
  }
  return inertia_j_m2k;
}

}  // namespace

Pole pole_of(std::span<const physics::SlabLayer> layers, int index) {
  // Behind films as thin as these, a drive is the face's own temperature.
  constexpr double kFilmWM2K = 1e12;
  const physics::Mode mode =
      physics::slab_mode({{layers.begin(), layers.end()}, {kFilmWM2K, kFilmWM2K}}, index);
  const double far_weight = std::sqrt(kFilmWM2K * mode.shape[kFar] * mode.drive[kFar]);
  return {mode.rate_per_s, {far_weight, far_weight * mode.drive[kNear] / mode.drive[kFar]}};
}

TransferFunction::TransferFunction(std::span<const physics::SlabLayer> layers, int longest_s) {
  double resistance_m2k_w = 0;
  for (const physics::SlabLayer& layer : layers) resistance_m2k_w += layer.resistance_m2k_w;
  conductance_w_m2k_ = 1 / resistance_m2k_w;
  inertia_j_m2k_ = inertia_of(layers, conductance_w_m2k_);

  std::vector<Pole> poles;
  for (int k = 0; k < kMostPoles && inertia_j_m2k_[kFar][kFar] > 0; ++k) {
    const Pole pole = pole_of(layers, k);
    const int lane = k % ModeBlock::kModes;
    if (lane == 0 && pole.rate_per_s > kDeadExponent) break;
    if (lane == 0) shapes_.emplace_back();
    for (const auto face : {kFar, kNear}) {
      shapes_.back().weight[face].of_mode[lane] = pole.weight[face];
      shapes_.back().weight_by_rate[face].of_mode[lane] = pole.weight[face] / pole.rate_per_s;
    }
    poles.push_back(pole);
  }
  for (int seconds = 1; seconds <= longest_s; ++seconds) add_step(seconds, poles);
}

void TransferFunction::add_step(int seconds, std::span<const Pole> poles) {
  constexpr double kMostExponent = 50;  // keeps products clear of subnormal numbers
  Step step{.per_second = 1.0 / seconds, .first_decay = static_cast<std::uint32_t>(decays_.size())};
  for (std::size_t k = 0; k < poles.size(); ++k) {
    const Pole& pole = poles[k];
    const std::size_t lane = k % ModeBlock::kModes;
    if (lane == 0 && pole.rate_per_s * seconds > kDeadExponent) break;
    if (lane == 0) decays_.emplace_back();
    const double decay = std::exp(-std::min(pole.rate_per_s * seconds, kMostExponent));
    decays_.back().of_mode[lane] = decay;
    for (const auto i : {kFar, kNear}) {
      for (const auto j : {kFar, kNear})
        step.lagging_j_m2k[i][j] += pole.weight[i] * pole.weight[j] * decay / pole.rate_per_s;
    }
  }
  step.blocks = static_cast<std::uint32_t>(decays_.size()) - step.first_decay;
  for (const auto i : {kFar, kNear}) {
    for (const auto j : {kFar, kNear}) {
      step.admittance_w_m2k[i][j] = (i == j ? conductance_w_m2k_ : -conductance_w_m2k_) +
                                    (inertia_j_m2k_[i][j] - step.lagging_j_m2k[i][j]) / seconds;
    }
  }
  steps_.push_back(step);
}

TransferFunction::Transition TransferFunction::begin(int seconds, FacePair start_c, const Memory& memory,
                                                     ModeBlock* modes) const {
  const Step& step = steps_[seconds - 1];
  const std::size_t surviving = std::min(step.blocks, memory.live_blocks);
  Transition transition{step.admittance_w_m2k,
                        decay_modes(surviving, decays_.data() + step.first_decay, shapes_.data(), modes)};
  std::fill(modes + surviving, modes + step.blocks, ModeBlock{});
  for (const auto i : {kFar, kNear}) {
    transition.unforced_w_m2[i] += conductance_w_m2k_ * (start_c[i] - start_c[1 - i]) +
                                   (step.lagging_j_m2k[i][kFar] * memory.slope_k_s[kFar] +
                                    step.lagging_j_m2k[i][kNear] * memory.slope_k_s[kNear]);
  }
  return transition;
}

void TransferFunction::finish(int seconds, FacePair rise_k, Memory& memory, ModeBlock* modes) const {
  const Step& step = steps_[seconds - 1];
  const FacePair slope_k_s{rise_k[kFar] * step.per_second, rise_k[kNear] * step.per_second};
  excite_modes(step.blocks, decays_.data() + step.first_decay, shapes_.data(),
               slope_k_s[kFar] - memory.slope_k_s[kFar], slope_k_s[kNear] - memory.slope_k_s[kNear], modes);
  memory = {slope_k_s, step.blocks};
}

FacePair TransferFunction::stored_j_m2(FacePair face_c, const Memory& memory, const ModeBlock* modes) const {
  FacePair heat_j_m2{};
  for (const auto i : {kFar, kNear}) {
    heat_j_m2[i] = inertia_j_m2k_[i][kFar] * face_c[kFar] + inertia_j_m2k_[i][kNear] * face_c[kNear];
    for (std::size_t b = 0; b < shapes_.size(); ++b) {
      const auto& by_rate = shapes_[b].weight_by_rate;
      for (int lane = 0; lane < ModeBlock::kModes; ++lane) {
        const double excitation = (b < memory.live_blocks ? modes[b].of_mode[lane] : 0) +
                                  by_rate[kFar].of_mode[lane] * memory.slope_k_s[kFar] +
                                  by_rate[kNear].of_mode[lane] * memory.slope_k_s[kNear];
        heat_j_m2[i] -= by_rate[i].of_mode[lane] * excitation;
      }
    }
  }
  return heat_j_m2;
}

}  // namespace heatfront::methods
