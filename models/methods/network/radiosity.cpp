#include "models/methods/network/radiosity.hpp"

#include <cstring>

namespace heatfront::methods {

Radiosity::Radiosity(std::span<const physics::EnclosureFace> faces,
                     const std::optional<physics::PairAreas>& exact_view)
    : count_(faces.size()), exchange_m2_((count_ + kBlock - 1) / kBlock * count_), share_of_gains_(count_) {
  // A face without area takes no part, since it would make the equations singular.
  std::vector<std::size_t> places;
  std::vector<physics::EnclosureFace> members;
  double absorbing_m2 = 0;
  for (std::size_t place = 0; place < count_; ++place) {
    if (faces[place].area_m2 <= 0) continue;
    places.push_back(place);
    members.push_back(faces[place]);
    absorbing_m2 += faces[place].area_m2 * faces[place].emissivity;
  }
  const physics::PairAreas between = physics::exchange_areas(
      members, exact_view && members.size() == count_ ? *exact_view : physics::view_areas(members));
  for (std::size_t i = 0; i < members.size() && absorbing_m2 > 0; ++i) {
    const std::size_t face = places[i];
    share_of_gains_[face] = members[i].area_m2 * members[i].emissivity / absorbing_m2;
    for (std::size_t j = 0; j < members.size(); ++j) {
      if (j == i) continue;
      exchange_m2_[face / kBlock * count_ + places[j]][face % kBlock] = between(i, j);
      exchange_m2_[face / kBlock * count_ + face][face % kBlock] -= between(i, j);
    }
  }
}

void Radiosity::radiate(const double* black_emission_w_m2, double* gains_w) const {
  using Two = double __attribute__((vector_size(2 * sizeof(double))));
  const std::size_t count = count_;
  const auto* column = exchange_m2_.data();
  for (std::size_t first = 0; first < count; first += kBlock) {
    Two sums_w[kBlock / 2]{};
    for (std::size_t other = 0; other < count; ++other, ++column) {
      for (std::size_t pair = 0; pair < kBlock / 2; ++pair) {
        Two areas_m2;
        std::memcpy(&areas_m2, &(*column)[2 * pair], sizeof areas_m2);
        sums_w[pair] += areas_m2 * black_emission_w_m2[other];
      }
    }
    std::memcpy(gains_w + first, sums_w, sizeof sums_w);
  }
}

}  // namespace heatfront::methods
