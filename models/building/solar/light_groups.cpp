// Zones that pass light to each other, and the numbering of their faces.
#include "models/building/solar/light_groups.hpp"

#include <algorithm>
#include <numeric>

namespace heatfront::building {
namespace {

using input::Index;

/// For each zone, the first zone of its group.
std::vector<Index> leaders(const input::Building& building, const Windows& windows) {
  std::vector<Index> leader(building.zones.size());
  std::iota(leader.begin(), leader.end(), 0);
  const auto find = [&](Index zone) {
    while (leader[zone] != zone) zone = leader[zone] = leader[leader[zone]];
    return zone;
  };
  const auto join = [&](Index a, Index b) {
    const Index first = find(a);
    const Index second = find(b);
    leader[std::max(first, second)] = std::min(first, second);
  };
  for (const input::Enclosure& enclosure : building.enclosures) {
    for (const Index zone : enclosure.zones) join(enclosure.zones[0], zone);
    for (const Index index : enclosure.surfaces) {
      const input::Surface& surface = building.surfaces[index];
      if (windows.of(index).bare != nullptr && surface.partner != input::kNone) {
        join(surface.zone, building.surfaces[surface.partner].zone);
      }
    }
  }
  for (Index& each : leader) each = find(each);
  return leader;
}

}  // namespace

LightGroups::LightGroups(const input::Building& building, const Windows& windows)
    : zones(building.zones.size()),
      surfaces(building.surfaces.size()),
      enclosure_in_group(building.enclosures.size()) {
  const std::vector<Index> leader = leaders(building, windows);
  for (Index zone = 0; zone < static_cast<Index>(zones.size()); ++zone) {
    if (leader[zone] == zone) groups.emplace_back();
    const std::size_t group_index = leader[zone] == zone ? groups.size() - 1 : zones[leader[zone]].group;
    LightGroup& group = groups[group_index];
    auto face = static_cast<std::int32_t>(group.face_count);
    for (const Index surface : building.zones[zone].surfaces) surfaces[surface].face = face++;
    for (const Index surface : building.zones[zone].surfaces) {
      surfaces[surface].first_trim_face = face;
      face += static_cast<std::int32_t>(windows.of(surface).trims.size());
    }
    zones[zone] = {group_index, group.face_count, face - group.face_count};
    group.zones.push_back(zone);
    group.face_count = face;
  }
  for (Index enclosure = 0; enclosure < static_cast<Index>(building.enclosures.size()); ++enclosure) {
    if (building.enclosures[enclosure].zones.empty()) continue;
    LightGroup& group = groups[zones[building.enclosures[enclosure].zones[0]].group];
    enclosure_in_group[enclosure] = group.enclosures.size();
    group.enclosures.push_back(enclosure);
  }
}

}  // namespace heatfront::building
