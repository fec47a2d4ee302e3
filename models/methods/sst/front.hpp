// The paper's RAD and GLOBALBALANCE: the iteration that spreads from room to room until radiation balances.
#pragma once

#include "models/methods/sst/walls.hpp"

namespace heatfront::methods {

/// Of the change in any face's long-wave flux (equation 11).
inline constexpr double kLongWaveToleranceW = 0.01;

/// Scratch memory: it holds nothing from one `start` to the next.
class Front {
 public:
  Front(const Fabric& fabric, const Walls& walls);

  void start(Walls::State& state, std::int64_t now_s);
  /// Calls every wall of a zone.
  void call_zone(Index zone);
  /// Algorithm 1. It commits the walls that it has called.
  void settle();

  /// The rooms that have a called wall.
  [[nodiscard]] std::span<const std::size_t> rooms() const { return called_rooms_; }

 private:
  struct RoomWork {
    std::size_t first_gain = 0;
    std::size_t called_faces = 0;
    bool has_moved = false;  ///< A face has, since the error was found.
    double error_w = 0;
  };
  struct WallWork {
    Walls::Work transition;
    FacePair change_w{};
    bool is_called = false;
    bool is_corrected = false;
  };

  [[nodiscard]] bool is_partly_called(std::size_t room) const {
    return room_work_[room].called_faces < fabric_.rooms[room].faces.size();
  }
  void call_wall(std::size_t wall);
  /// Equation 5 in the rooms where faces have moved. Returns the largest error of all called rooms.
  double radiate();
  void propagate();
  void try_locally();
  /// Appendix 2: the nearest fluxes of the called faces that sum to zero with those of the fixed ones. The
  /// paper's Gram-Schmidt basis spans all that is normal to (1, ..., 1), so its projection is one shift for
  /// all of them.
  void project_gains(std::size_t room);
  void hand_to_walls(std::size_t room);

  const Fabric& fabric_;
  const Walls& walls_;
  std::vector<Index> room_of_face_;
  Walls::State* state_ = nullptr;
  std::int64_t now_s_ = 0;

  std::vector<RoomWork> room_work_;
  std::vector<WallWork> wall_work_;
  std::vector<double> long_wave_w_;  ///< Room by room, at the present temperatures.
  std::vector<double> of_room_;
  std::vector<std::size_t> called_rooms_;
  std::vector<std::size_t> called_walls_;
  std::vector<std::size_t> corrected_walls_;
  std::size_t partly_called_rooms_ = 0;
};

}  // namespace heatfront::methods
