#include "models/methods/sst/front.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "models/physics/constants.hpp"

namespace heatfront::methods {

Front::Front(const Fabric& fabric, const Walls& walls)
    : fabric_(fabric),
      walls_(walls),
      room_work_(fabric.rooms.size()),
      wall_work_(fabric.walls.size()),
      of_room_(fabric.faces.size()) {
  for (const Face& face : fabric.faces) room_of_face_.push_back(face.room);
  for (std::size_t room = 0; room < fabric.rooms.size(); ++room) {
    room_work_[room].first_gain = long_wave_w_.size();
    long_wave_w_.resize(long_wave_w_.size() + fabric.rooms[room].faces.size() + Radiosity::kBlock);
  }
}

void Front::start(Walls::State& state, std::int64_t now_s) {
  state_ = &state;
  now_s_ = now_s;
  for (const std::size_t room : called_rooms_) room_work_[room].called_faces = 0;
  for (const std::size_t wall : called_walls_) wall_work_[wall].is_called = false;
  called_rooms_.clear();
  called_walls_.clear();
  partly_called_rooms_ = 0;
}

void Front::call_zone(Index zone) {
  for (const std::size_t face : fabric_.zones[zone].faces) {
    if (!wall_work_[wall_of(face)].is_called) call_wall(wall_of(face));
  }
}

void Front::call_wall(std::size_t wall) {
  wall_work_[wall].is_called = true;
  called_walls_.push_back(wall);
  walls_.call(*state_, wall, now_s_, wall_work_[wall].transition);
  for (const auto side : {kFar, kNear}) {
    const Index room = room_of_face_[face_of(wall, side)];
    if (room == input::kNone) continue;
    room_work_[room].has_moved = true;
    if (room_work_[room].called_faces++ == 0) {
      called_rooms_.push_back(room);
      ++partly_called_rooms_;
    }
    if (!is_partly_called(room)) --partly_called_rooms_;
  }
}

double Front::radiate() {
  double largest_w = 0;
  for (const std::size_t room : called_rooms_) {
    RoomWork& work = room_work_[room];
    if (work.has_moved) {
      const std::vector<std::size_t>& faces = fabric_.rooms[room].faces;
      const Walls::FaceState* states = state_->faces.data();
      double* gains_w = &long_wave_w_[work.first_gain];
      double* emission_w_m2 = of_room_.data();
      for (const std::size_t face : faces)
        *emission_w_m2++ = physics::black_emission_w_m2(states[face].face_c);
      state_->exposure.radiosity(room).radiate(of_room_.data(), gains_w);
      double error_w = 0;
      for (const std::size_t face : faces)
        error_w = std::max(error_w, std::abs(*gains_w++ - states[face].long_wave_w));
      work.error_w = error_w;
      work.has_moved = false;
    }
    largest_w = std::max(largest_w, work.error_w);
  }
  return largest_w;
}

void Front::propagate() {
  const std::size_t rooms_so_far = called_rooms_.size();
  for (std::size_t i = 0; i < rooms_so_far; ++i) {
    if (!is_partly_called(called_rooms_[i])) continue;
    for (const std::size_t face : fabric_.rooms[called_rooms_[i]].faces) {
      if (!wall_work_[wall_of(face)].is_called) call_wall(wall_of(face));
    }
  }
}

void Front::project_gains(std::size_t room) {
  double* gains_w = &long_wave_w_[room_work_[room].first_gain];
  const std::vector<std::size_t>& faces = fabric_.rooms[room].faces;
  double sum_w = 0;
  for (std::size_t i = 0; i < faces.size(); ++i) {
    sum_w += wall_work_[wall_of(faces[i])].is_called ? gains_w[i] : state_->faces[faces[i]].long_wave_w;
  }
  const double excess_w = sum_w / static_cast<double>(room_work_[room].called_faces);
  for (std::size_t i = 0; i < faces.size(); ++i) gains_w[i] -= excess_w;
}

void Front::hand_to_walls(std::size_t room) {
  if (is_partly_called(room)) project_gains(room);
  const double* gains_w = &long_wave_w_[room_work_[room].first_gain];
  for (const std::size_t face : fabric_.rooms[room].faces) {
    const double gain_w = *gains_w++;
    WallWork& wall = wall_work_[wall_of(face)];
    if (!wall.is_called) continue;
    wall.change_w[face % 2] = gain_w - state_->faces[face].long_wave_w;
    if (!std::exchange(wall.is_corrected, true)) corrected_walls_.push_back(wall_of(face));
  }
}

void Front::try_locally() {
  for (const std::size_t room : called_rooms_) {
    if (room_work_[room].error_w > kLongWaveToleranceW) hand_to_walls(room);
  }
  for (const std::size_t wall : corrected_walls_) {
    WallWork& work = wall_work_[wall];
    walls_.correct(*state_, wall, std::exchange(work.change_w, {}), work.transition);
    work.is_corrected = false;
    for (const auto side : {kFar, kNear}) {
      const Index room = room_of_face_[face_of(wall, side)];
      if (room != input::kNone) room_work_[room].has_moved = true;
    }
  }
  corrected_walls_.clear();
}

void Front::settle() {
  // An error that creeps towards a floor would fall for ever, so it has to fall by a share.
  constexpr double kFallsBelow = 0.9;
  constexpr int kMostTries = 10'000;
  bool has_propagated = true;
  double previous_w = HUGE_VAL;
  for (int tries = 0;;) {
    const double error_w = radiate();
    const bool is_within = error_w <= kLongWaveToleranceW;
    const bool can_spread = partly_called_rooms_ > 0;
    if (is_within && (has_propagated || !can_spread)) break;
    has_propagated = can_spread && (is_within || error_w >= kFallsBelow * previous_w);
    previous_w = has_propagated ? HUGE_VAL : error_w;
    if (has_propagated) {
      propagate();
      tries = 0;
    } else {
      if (++tries > kMostTries) throw std::runtime_error("the long-wave exchange does not settle");
      try_locally();
    }
  }
  for (const std::size_t wall : called_walls_) walls_.commit(*state_, wall, wall_work_[wall].transition);
}

}  // namespace heatfront::methods
