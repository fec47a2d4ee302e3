// The paper's WALL: the balances of a wall's two faces (equation 4), for given long-wave fluxes in its rooms.
#pragma once

#include <map>

#include "models/methods/network/exposure.hpp"
#include "models/methods/solver.hpp"
#include "models/methods/sst/transfer_function.hpp"

namespace heatfront::methods {

/// A transition is `call`, any number of `correct`, and `commit`.
class Walls {
 public:
  struct FaceState {
    double face_c = 0;
    double long_wave_w = 0;  ///< From the room's other faces, as the wall was last solved for.
    double to_air_w = 0;
    double to_air_w_k = 0;
    double gain_w = 0;  ///< Across the building's boundary.
  };
  struct WallState {
    std::int64_t called_s = 0;
    TransferFunction::Memory memory;
  };
  struct State {
    Exposure exposure;
    std::vector<double> air_c;  ///< Quantized.
    std::vector<FaceState> faces;
    std::vector<WallState> walls;
    std::vector<ModeBlock> modes;
    Account account;
  };

  /// What a transition needs until it is committed.
  struct Work {
    int seconds = 0;
    FacePair start_c{};
    std::array<Tangent, 2> film{};
    physics::FaceMatrix<double> response_m2k_w{};
    double damping_w_m2k = 0;
  };

  explicit Walls(const Fabric& fabric);

  [[nodiscard]] State initial_state() const;

  /// Computes the state transition, and balances both faces under their last long-wave fluxes.
  void call(State& state, std::size_t at, std::int64_t now_s, Work& work) const;

  /// Balances both faces again, after their long-wave fluxes have changed by this much.
  void correct(State& state, std::size_t wall, FacePair change_w, const Work& work) const {
    const Constants& constants = walls_[wall];
    move_faces(state, wall,
               {change_w[kFar] * constants.per_m2[kFar], change_w[kNear] * constants.per_m2[kNear]}, work);
    for (const auto side : {kFar, kNear}) state.faces[face_of(wall, side)].long_wave_w += change_w[side];
  }

  void commit(State& state, std::size_t at, const Work& work) const;

  /// All walls must have been called at the same time.
  [[nodiscard]] double stored_j(const State& state) const;

 private:
  enum class Beyond : std::uint8_t { kZone, kOutdoors, kMirror, kImposed };

  struct Constants {
    const TransferFunction* function = nullptr;  ///< Null for a part of a window.
    std::size_t first_block = 0;
    FacePair area_m2{};
    FacePair per_m2{};  ///< Zero for a face without area, or outside any room.
    std::array<Index, 2> zone{};
    Beyond beyond = Beyond::kZone;
  };

  void move_faces(State& state, std::size_t wall, FacePair surplus_w_m2, const Work& work) const {
    for (const auto side : {kFar, kNear}) {
      FaceState& face = state.faces[face_of(wall, side)];
      const double rise_k = work.response_m2k_w[side][kFar] * surplus_w_m2[kFar] +
                            work.response_m2k_w[side][kNear] * surplus_w_m2[kNear];
      face.face_c += rise_k;
      face.long_wave_w -= work.damping_w_m2k * walls_[wall].area_m2[side] * rise_k;
    }
  }

  const Fabric& fabric_;
  std::map<std::vector<physics::SlabLayer>, TransferFunction> functions_;
  std::vector<Constants> walls_;
  std::size_t blocks_ = 0;
};

}  // namespace heatfront::methods
