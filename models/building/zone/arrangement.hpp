// Which lane each of a zone's faces takes.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "models/building/zone/face_layout.hpp"

namespace heatfront::building {

/// A zone's faces in the order of `list_faces`, with its shades in one position.
struct Listing {
  std::vector<FaceSpec> specs;
  Faces faces;
  const SolarTable* sunlight;
};

/// Faces of a kind lie together, so that few blocks pay for the weather or for many modes, and more zones
/// share their walls' tables. Faces that must always have the same temperatures, such as a row of equal
/// windows, share one lane. A place is a block times `kLanes`, plus a lane.
class Arrangement {
 public:
  explicit Arrangement(std::span<const Listing> positions);

  [[nodiscard]] std::uint32_t place_of(std::size_t face) const { return place_of_face_[face]; }

  /// For each place, the first of its faces.
  [[nodiscard]] std::span<const std::uint32_t> first_faces() const { return first_faces_; }

  [[nodiscard]] Faces arrange(const Listing& listing, WallLibrary& walls) const;

  /// Its columns become places. It keeps no lights and windows.
  [[nodiscard]] SolarTable arrange(const SolarTable& table) const;

 private:
  void put_properties(const Listing& listing, WallLibrary& walls, Faces& faces) const;
  void add_areas(const Listing& listing, Faces& faces) const;
  void put_radiation(const Faces& listed, Faces& faces) const;
  void put_exchange(const Faces& listed, Faces& faces) const;
  void put_radiant_groups(const Faces& listed, Faces& faces) const;

  std::vector<std::uint32_t> first_faces_;
  std::vector<std::uint32_t> place_of_face_;
};

}  // namespace heatfront::building
