#include "models/building/faces/radiant_groups.hpp"

#include <numeric>

namespace heatfront::building {

void RadiantGroups::exchange(std::span<Lanes> flux_w_m2, std::vector<double>& sums) const {
  const std::size_t count = std::accumulate(sizes.begin(), sizes.end(), std::size_t{0});
  sums.assign(4 * count, 0);
  const std::span shares = std::span(sums).first(count);
  const std::span emitted_w_m2 = std::span(sums).subspan(count, count);
  const std::span with_all_m2 = std::span(sums).subspan(2 * count, count);
  const std::span received_w = std::span(sums).last(count);

  for (std::size_t place = 0; place < members.size(); ++place) {
    const double share = members[place].share;
    shares[members[place].group] += share;
    emitted_w_m2[members[place].group] += share * flux_w_m2[place / kLanes][place % kLanes];
  }

  const double* area_m2 = between_groups_m2.data();
  std::size_t first = 0;
  for (const std::size_t size : sizes) {
    for (std::size_t from = first; from < first + size; ++from) {
      for (std::size_t to = first; to < first + size; ++to, ++area_m2) {
        with_all_m2[to] += *area_m2 * shares[from];
        received_w[to] += *area_m2 * emitted_w_m2[from];
      }
    }
    first += size;
  }

  for (std::size_t place = 0; place < members.size(); ++place) {
    const Member& face = members[place];
    float& flux = flux_w_m2[place / kLanes][place % kLanes];
    flux = static_cast<float>(face.share_per_m2 * (received_w[face.group] - with_all_m2[face.group] * flux));
  }
}

}  // namespace heatfront::building
