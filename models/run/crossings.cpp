#include "models/run/crossings.hpp"

#include <algorithm>
#include <map>

namespace heatfront::driver {

sync::Share share_of(const input::Building& part, const building::BuildingModel& model,
                     const Division& division) {
  using OpenBorder = building::BuildingModel::OpenBorder;
  // Two ranks then list the walls between them in one order, so a wall's place in it is its key.
  std::vector<OpenBorder> walls = model.open_borders();
  std::ranges::stable_sort(walls, {}, [](const OpenBorder& wall) {
    return std::pair(std::min(wall.zone, wall.other_zone), std::max(wall.zone, wall.other_zone));
  });

  sync::Share share{division.group_count, division.groups, {}, {}};
  std::map<int, std::uint64_t> keys_used;
  for (const OpenBorder& wall : walls) {
    const int rank = division.rank_of(number_in_whole(part, wall.other_zone));
    const auto cross = [&](const auto& outputs, const auto& inputs) {
      const std::uint64_t key = keys_used[rank]++;
      share.outgoing.push_back({outputs[wall.border].id(), rank, key, wall.delay});
      share.incoming.push_back({inputs[wall.border].id(), rank, key, wall.delay});
    };
    cross(wall.group->lines_out, wall.group->lines_in);
    cross(wall.group->alerts_out, wall.group->alerts_in);
  }
  return share;
}

}  // namespace heatfront::driver
