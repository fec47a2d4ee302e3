// A district's footprints as solids on the globe, with an index of who shades whom.
#pragma once

#include <memory>

#include "models/district/geometry/surroundings.hpp"
#include "models/input/district/archetypes.hpp"
#include "models/input/district/district.hpp"

namespace heatfront::district {

/// The plane that touches the WGS 84 ellipsoid at one place. Each building has its own, so that north is true
/// and its model does not change with the rest of the district.
class LocalMap {
 public:
  using Space = std::array<double, 3>;  ///< Metres from the centre of the Earth.

  explicit LocalMap(const std::array<double, 2>& longitude_latitude = {});

  static Space in_space(const std::array<double, 2>& longitude_latitude);
  [[nodiscard]] Space in_space(Vec point) const;
  [[nodiscard]] Vec on_map(const Space& point) const;

 private:
  Space origin_;
  Space east_;
  Space north_;
};

/// A footprint with every default filled in.
struct Block {
  LocalMap map;
  Prism prism;
  double footprint_m2 = 0;  ///< Less what others stand on, and before the outline was simplified.
  int storeys = 0;
  int basements = 0;
  const input::Archetype* archetype =
      nullptr;  ///< Null for one that was refused, which has at most its outline.

  [[nodiscard]] double floor_area_m2() const { return footprint_m2 * (storeys + basements); }
};

class City {
 public:
  /// Adds to the entries their problems, and the defaults that they get. No two blocks then share any ground.
  /// An entry that is left out gets a `problem` too.
  City(std::vector<input::DistrictEntry>& entries, const input::Archetypes& archetypes);
  ~City();

  [[nodiscard]] const Block& block(std::size_t building) const { return blocks_[building]; }
  [[nodiscard]] std::span<const Block> blocks() const { return blocks_; }

  /// Those that may touch or shade a building, on its map.
  [[nodiscard]] std::vector<Prism> neighbours(std::size_t building) const;

 private:
  struct Index;

  std::vector<Block> blocks_;
  std::unique_ptr<Index> index_;
};

}  // namespace heatfront::district
