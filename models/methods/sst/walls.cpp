#include "models/methods/sst/walls.hpp"

#include <algorithm>

namespace heatfront::methods {
namespace {

using Matrix = physics::FaceMatrix<double>;

Matrix inverse_of(const Matrix& m) {
  const double scale = 1 / (m[0][0] * m[1][1] - m[0][1] * m[1][0]);
  return {{{m[1][1] * scale, -m[0][1] * scale}, {-m[1][0] * scale, m[0][0] * scale}}};
}

/// The paper's iteration diverges at a face that radiation moves more than its wall and its air hold it, such
/// as glass. Such a face expects to radiate this much more for each kelvin that it rises. The solution is the
/// same.
double damping_for_w_m2k(double response_m2k_w) {
  constexpr double kSafeWM2K = 20;
  constexpr double kMostWM2K = 8;
  return response_m2k_w * kSafeWM2K <= 1 ? 0 : std::min(kSafeWM2K - 1 / response_m2k_w, kMostWM2K);
}

}  // namespace

Walls::Walls(const Fabric& fabric) : fabric_(fabric) {
  for (std::size_t at = 0; at < fabric.walls.size(); ++at) {
    const std::vector<physics::SlabLayer>& layers = fabric.walls[at].layers;
    Constants& wall = walls_.emplace_back();
    if (!layers.empty()) {
      wall.function = &functions_.try_emplace(layers, layers, building::kSolarNodeSeconds).first->second;
      wall.first_block = blocks_;
      blocks_ += wall.function->blocks();
    }
    for (const auto side : {kFar, kNear}) {
      const Face& face = fabric.faces[face_of(at, side)];
      wall.area_m2[side] = face.area_m2;
      wall.per_m2[side] = face.zone != input::kNone && face.area_m2 > 0 ? 1 / face.area_m2 : 0;
      wall.zone[side] = face.zone;
    }
    const Face& far = fabric.faces[face_of(at, kFar)];
    if (far.zone != input::kNone) continue;
    wall.beyond = far.is_adiabatic() ? Beyond::kMirror : Beyond::kImposed;
    if (far.surface->boundary == input::Boundary::kOutdoors) wall.beyond = Beyond::kOutdoors;
  }
}

Walls::State Walls::initial_state() const {
  State state{.exposure = Exposure(fabric_),
              .air_c = std::vector(fabric_.zones.size(), kStartC),
              .faces = {},
              .walls = std::vector<WallState>(walls_.size()),
              .modes = std::vector<ModeBlock>(blocks_),
              .account = {}};
  for (std::size_t wall = 0; wall < walls_.size(); ++wall) {
    for (const double face_c : state.exposure.steady_faces_c(wall)) state.faces.push_back({.face_c = face_c});
  }
  return state;
}

void Walls::call(State& state, std::size_t at, std::int64_t now_s, Work& work) const {
  const Constants& wall = walls_[at];
  const Exposure& exposure = state.exposure;
  WallState& own = state.walls[at];
  const FacePair start_c{state.faces[face_of(at, kFar)].face_c, state.faces[face_of(at, kNear)].face_c};
  work.seconds = static_cast<int>(now_s - own.called_s);
  work.start_c = start_c;
  own.called_s = now_s;

  TransferFunction::Transition transition;
  if (wall.function != nullptr) {
    transition =
        wall.function->begin(work.seconds, start_c, own.memory, state.modes.data() + wall.first_block);
  } else {
    const double u_w_m2k = exposure.glazing_w_m2k(at, start_c[kFar], start_c[kNear]);
    const double inwards_w_m2 = u_w_m2k * (start_c[kFar] - start_c[kNear]);
    transition = {{{{u_w_m2k, -u_w_m2k}, {-u_w_m2k, u_w_m2k}}}, {inwards_w_m2, -inwards_w_m2}};
  }

  Matrix& stiffness_w_m2k = transition.admittance_w_m2k;
  FacePair surplus_w_m2{};
  for (const auto side : {kFar, kNear}) {
    const std::size_t face = face_of(at, side);
    work.film[side] =
        wall.zone[side] != input::kNone
            ? exposure.convection(face, start_c[side], state.air_c[wall.zone[side]])
            : exposure.boundary(face, start_c[kFar], start_c[kNear], state.air_c[wall.zone[kNear]]);
    stiffness_w_m2k[side][side] += work.film[side].h_w_m2k;
    surplus_w_m2[side] = work.film[side].flux_w_m2 + exposure.absorbed_w_m2(face) +
                         state.faces[face].long_wave_w * wall.per_m2[side] - transition.unforced_w_m2[side];
  }
  if (wall.beyond == Beyond::kMirror) stiffness_w_m2k[kFar][kNear] -= work.film[kFar].h_w_m2k;

  Matrix& response = work.response_m2k_w = inverse_of(stiffness_w_m2k);
  const bool is_shared = wall.beyond == Beyond::kZone;
  work.damping_w_m2k = damping_for_w_m2k(is_shared ? std::max(response[kFar][kFar], response[kNear][kNear]) +
                                                         response[kNear][kFar]
                                                   : response[kNear][kNear]);
  if (work.damping_w_m2k > 0) {
    stiffness_w_m2k[kNear][kNear] += work.damping_w_m2k;
    if (is_shared) stiffness_w_m2k[kFar][kFar] += work.damping_w_m2k;
    response = inverse_of(stiffness_w_m2k);
  }
  move_faces(state, at, surplus_w_m2, work);
}

void Walls::commit(State& state, std::size_t at, const Work& work) const {
  const Constants& wall = walls_[at];
  const FacePair end_c{state.faces[face_of(at, kFar)].face_c, state.faces[face_of(at, kNear)].face_c};
  const FacePair rise_k{end_c[kFar] - work.start_c[kFar], end_c[kNear] - work.start_c[kNear]};
  if (wall.function != nullptr) {
    wall.function->finish(work.seconds, rise_k, state.walls[at].memory,
                          state.modes.data() + wall.first_block);
  }
  for (const auto side : {kFar, kNear}) {
    FaceState& face = state.faces[face_of(at, side)];
    const double film_w_m2 = work.film[side].flux_w_m2 - work.film[side].h_w_m2k * rise_k[side];
    double gain_w_m2 = state.exposure.absorbed_w_m2(face_of(at, side));
    if (side == kNear || wall.beyond == Beyond::kZone) {
      face.to_air_w = -film_w_m2 * wall.area_m2[side];
      face.to_air_w_k = work.film[side].h_w_m2k * wall.area_m2[side];
    } else if (wall.beyond == Beyond::kOutdoors) {
      gain_w_m2 += film_w_m2;
    } else {
      // A face whose temperature is imposed takes whatever the wall needs, so what it stores is left out.
      const double u_w_m2k = wall.function != nullptr
                                 ? wall.function->conductance_w_m2k()
                                 : state.exposure.glazing_w_m2k(at, end_c[kFar], end_c[kNear]);
      gain_w_m2 = u_w_m2k * (end_c[kFar] - end_c[kNear]);
    }
    const double gain_w = gain_w_m2 * wall.area_m2[side];
    const double gain_j = (face.gain_w + gain_w) * 0.5 * work.seconds;
    face.gain_w = gain_w;
    state.account.net_gain_j += gain_j;
    state.account.gross_gain_j += std::max(gain_j, 0.0);
  }
}

double Walls::stored_j(const State& state) const {
  double heat_j = 0;
  for (std::size_t at = 0; at < walls_.size(); ++at) {
    const Constants& wall = walls_[at];
    if (wall.function == nullptr) continue;
    const FacePair heat_j_m2 = wall.function->stored_j_m2(
        {state.faces[face_of(at, kFar)].face_c, state.faces[face_of(at, kNear)].face_c},
        state.walls[at].memory, state.modes.data() + wall.first_block);
    heat_j += heat_j_m2[kNear] * wall.area_m2[kNear];
    if (wall.beyond == Beyond::kZone || wall.beyond == Beyond::kOutdoors)
      heat_j += heat_j_m2[kFar] * wall.area_m2[kFar];
  }
  return heat_j;
}

}  // namespace heatfront::methods
