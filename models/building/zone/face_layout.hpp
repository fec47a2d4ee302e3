// Turns a zone's surfaces into the constants of its blocks of faces.
#pragma once

#include <span>
#include <vector>

#include "models/building/topology.hpp"
#include "models/physics/convection.hpp"

namespace heatfront::building {

struct FaceSpec {
  const input::Surface* surface = nullptr;  ///< Of a frame or divider, its window. Null for an opening.
  const Link* link = nullptr;               ///< Of half a wall or an opening.
  const physics::ModalWall* wall = nullptr;
  const physics::GlazingResistance* resistance = nullptr;  ///< Of a part of a window.
  input::Index enclosure = input::kNone;
  double area_m2 = 0;
  double open_sky_share = 1;
  bool is_glazing = false;
  WindowFace outer;
  WindowFace inner;
};

physics::NaturalConvection inside_convection(const Scene& scene, const FaceSpec& face);
physics::OutsideConvection outside_convection(const Scene& scene, const input::Surface& surface);

/// With the area of projections; 0 where the film coefficient includes radiation.
double outside_emissivity(const Scene& scene, const FaceSpec& face);

/// The zone's surfaces, frames and dividers with its shades as `table` has them, without links and walls.
std::vector<FaceSpec> describe_faces(const Scene& scene, input::Index zone, const ZoneSolar& solar,
                                     const SolarTable& table);

/// The same with links and walls, and then the zone's openings.
std::vector<FaceSpec> list_faces(const Scene& scene, input::Index zone, std::span<const Link> links,
                                 const ZoneSolar& solar, const SolarTable& table);

/// The enclosures whose long-wave or short-wave gains reach the faces.
std::vector<input::Index> radiant_sources(std::span<const FaceSpec> specs, const SolarTable& table);

/// In the order of `specs`, and without the walls behind them.
Faces lay_out(const Scene& scene, std::span<const FaceSpec> specs, const SolarTable& table,
              std::span<const input::Index> sources);

}  // namespace heatfront::building
