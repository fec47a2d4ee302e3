// The buildings of Soto-Frances et al. (2020): a block of equal rooms, as IDF.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace heatfront::input {

struct Grid {
  enum class Partition : std::uint8_t { kBrick, kGypsum, kSteel };

  std::array<int, 3> rooms{3, 3, 3};  ///< West to east, south to north, and storeys.
  /// Adds windows, gains, infiltration and thermostats with setback to the paper's bare building.
  bool occupied = false;
  Partition partition = Partition::kBrick;
};

/// Reads "AxBxC". Throws std::invalid_argument for other text, or for a grid too large to read back.
std::array<int, 3> parse_grid_size(std::string_view text);

/// A model for EnergyPlus 25.2 that runs for a year.
std::string grid_idf(const Grid& grid);

/// The same a little at a time.
void write_grid_idf(const Grid& grid, const std::function<void(std::string_view)>& write);

}  // namespace heatfront::input
