#include "models/district/massing.hpp"

#include <algorithm>

namespace heatfront::district {

Massing::Massing(const Block& of_block, std::span<const Prism> neighbours, bool may_multiply)
    : block(&of_block),
      plan(plan_floor(block->prism.outline)),
      surroundings(survey(block->prism, plan, block->storeys, neighbours, may_multiply)),
      storey_m(block->prism.height_m / block->storeys) {
  for (int storey = -block->basements; storey < 0; ++storey) bands.push_back({storey});
  bands.insert(bands.end(), surroundings.bands.begin(), surroundings.bands.end());
}

double Massing::open_from_m(std::size_t band, std::size_t stretch) const {
  constexpr double kLeastStripM = 0.3;
  const double floor_m = bottom_m(band);
  const double ceiling_m = floor_m + storey_m;
  double from_m = std::max(surroundings.stretches[stretch].shared_to_m, floor_m);
  if (from_m < floor_m + kLeastStripM) from_m = floor_m;
  return from_m > ceiling_m - kLeastStripM ? ceiling_m : from_m;
}

}  // namespace heatfront::district
