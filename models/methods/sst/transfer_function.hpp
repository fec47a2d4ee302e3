// A wall that is driven by its faces' temperatures, by successive state transition (the paper's appendix 1).
//
// Fluxes count into the wall at both faces. A unit step at face j gives face i the flux
// ±U + Σ_k A_k exp(−α_k t), and the temperatures are straight lines between two calls.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "models/physics/slab.hpp"

namespace heatfront::methods {

using FacePair = std::array<double, 2>;

inline constexpr int kMostPoles = 400;

struct Pole {
  double rate_per_s = 0;
  FacePair weight{};  ///< The residue A between two faces is the product of their weights.
};

/// Counted from the slowest at 0. Some layer must have mass.
Pole pole_of(std::span<const physics::SlabLayer> layers, int index);

/// One number for each of four modes. Sums keep these lanes apart, so every instruction set rounds alike.
struct alignas(32) ModeBlock {
  static constexpr int kModes = 4;
  using Lanes = double __attribute__((vector_size(kModes * sizeof(double))));
  Lanes of_mode{};
};

class TransferFunction {
 public:
  /// What a wall remembers besides its modes. A mode is kept as its distance from where the last slopes would
  /// leave it in the end, so one that has died away is zero and is not tracked.
  struct Memory {
    FacePair slope_k_s{};
    std::uint32_t live_blocks = 0;
  };

  /// The fluxes at the end of a transition are unforced + admittance · (the faces' rise during it).
  struct Transition {
    physics::FaceMatrix<double> admittance_w_m2k{};
    FacePair unforced_w_m2{};
  };

  /// Transitions last whole seconds, from 1 to `longest_s`. Walls of equal layers share their exponentials.
  TransferFunction(std::span<const physics::SlabLayer> layers, int longest_s);

  [[nodiscard]] double conductance_w_m2k() const { return conductance_w_m2k_; }
  /// The room that a wall's modes need.
  [[nodiscard]] std::size_t blocks() const { return shapes_.size(); }
  /// How many modes a transition of this length computes.
  [[nodiscard]] std::size_t modes_used(int seconds) const {
    return steps_[seconds - 1].blocks * std::size_t{ModeBlock::kModes};
  }

  /// Equations A6 and A7. It lets the modes decay, so `finish` must follow.
  Transition begin(int seconds, FacePair start_c, const Memory& memory, ModeBlock* modes) const;
  /// Equation A8.
  void finish(int seconds, FacePair rise_k, Memory& memory, ModeBlock* modes) const;

  /// The heat that has entered each face beyond the steady flux, since the wall was at 0 C.
  [[nodiscard]] FacePair stored_j_m2(FacePair face_c, const Memory& memory, const ModeBlock* modes) const;

  struct Shape {
    std::array<ModeBlock, 2> weight;
    std::array<ModeBlock, 2> weight_by_rate;
  };

 private:
  struct Step {
    physics::FaceMatrix<double> admittance_w_m2k{};
    physics::FaceMatrix<double> lagging_j_m2k{};  ///< Σ A exp(−α t) / α
    double per_second = 0;
    std::uint32_t first_decay = 0;
    std::uint32_t blocks = 0;
  };

  void add_step(int seconds, std::span<const Pole> poles);

  double conductance_w_m2k_ = 0;
  physics::FaceMatrix<double> inertia_j_m2k_{};  ///< Σ A / α over all poles, so it holds the paper's Q.
  std::vector<Shape> shapes_;
  std::vector<Step> steps_;
  std::vector<ModeBlock> decays_;
};

}  // namespace heatfront::methods
