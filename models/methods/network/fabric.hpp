// A building as whole walls with two faces each, and the rooms in which faces radiate to each other.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "models/building/zone/face_layout.hpp"
#include "models/methods/methods.hpp"
#include "models/methods/network/radiosity.hpp"
#include "models/physics/convection.hpp"

namespace heatfront::methods {

using input::Index;
using physics::kFar;
using physics::kNear;

/// Wall w has the faces 2w + kFar and 2w + kNear. The near one lies in a zone; the far one may too.
constexpr std::size_t face_of(std::size_t wall, int side) { return 2 * wall + side; }
constexpr std::size_t wall_of(std::size_t face) { return face / 2; }

struct Wall {
  /// From the far face to the near one. Those of a window's parts are empty.
  std::vector<physics::SlabLayer> layers;
  /// The films behind which the wall is steady when a run starts.
  std::array<double, 2> film_w_m2k{};
};

struct Face {
  const input::Surface* surface = nullptr;
  double area_m2 = 0;
  Index zone = input::kNone;  ///< kNone where it bounds the building.
  Index room = input::kNone;
  /// The zone whose tables and schedules hold for it, and its place among that zone's faces.
  Index owner = input::kNone;
  std::size_t place = 0;
  physics::OutsideConvection convection;  ///< In a zone, only the natural part counts.
  double above_station_k = 0;
  double wind_ratio = 0;
  double sky_share = 0;

  /// Of a face that bounds the building: whether it is at the temperature of its wall's other face.
  [[nodiscard]] bool is_adiabatic() const {
    return surface->boundary == input::Boundary::kAdiabatic || surface->boundary == input::Boundary::kPartner;
  }
};

struct ZoneFaces {
  building::ZoneSolar solar;
  std::vector<std::vector<building::FaceSpec>> specs_by_position;  ///< Of its shades.
  std::vector<std::size_t> faces;                                  ///< In the order of the specs.
  std::vector<Index> sources;                                      ///< See building::radiant_sources.
};

/// An enclosure. Air boundaries let it span several zones.
struct Room {
  std::vector<std::size_t> faces;
  std::optional<physics::PairAreas> exact_view;
};

class Fabric {
 public:
  Fabric(const building::Scene& of_scene, ViewFactors view_factors);

  /// `positions` are those of every zone's shades. The result lives as long as the fabric.
  [[nodiscard]] const Radiosity& radiosity(std::size_t room, std::span<const std::size_t> positions) const;

  const building::Scene& scene;
  std::vector<Wall> walls;
  std::vector<Face> faces;
  std::vector<ZoneFaces> zones;
  std::vector<Room> rooms;
  std::vector<std::string> warnings;

 private:
  void add_zone(Index zone, std::vector<std::size_t>& wall_of_surface);
  [[nodiscard]] Face outer_face(Face inner, const building::FaceSpec& spec) const;
  void find_exact_views();

  /// Of each room, by the positions of its zones' shades.
  mutable std::vector<std::map<std::vector<std::size_t>, Radiosity>> radiosities_;
};

}  // namespace heatfront::methods
