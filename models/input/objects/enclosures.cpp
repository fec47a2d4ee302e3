// Groups spaces into the enclosures within which surfaces see each other.
#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

class Groups {
 public:
  explicit Groups(std::size_t size) : parent_(size) { std::iota(parent_.begin(), parent_.end(), 0); }

  Index root(Index member) {
    while (parent_[member] != member) member = parent_[member] = parent_[parent_[member]];
    return member;
  }
  void join(Index a, Index b) { parent_[root(a)] = root(b); }

 private:
  std::vector<Index> parent_;
};

/// Each zone of an enclosure is linked to every other, and each face of a zone to each of its enclosures.
void check_limits(const Reading& reading) {
  constexpr std::size_t kMostZonesOfEnclosure = 250;
  constexpr std::size_t kMostEnclosuresOfZone = 1000;
  std::vector<std::size_t> enclosures_of_zone(reading.zones.size());
  for (const Enclosure& enclosure : reading.building.enclosures) {
    for (const Index zone : enclosure.zones) ++enclosures_of_zone[zone];
    if (enclosure.zones.size() <= kMostZonesOfEnclosure) continue;
    reading.zones[enclosure.zones.front()].object.fail(fmt::format(
        "air boundaries join it with {} other zones, but at most {} zones may be open to each other",
        enclosure.zones.size() - 1, kMostZonesOfEnclosure));
  }
  for (std::size_t zone = 0; zone < enclosures_of_zone.size(); ++zone) {
    if (enclosures_of_zone[zone] <= kMostEnclosuresOfZone) continue;
    reading.zones[zone].object.fail(
        fmt::format("walls divide it into {} spaces, but a zone may have at most {} such",
                    enclosures_of_zone[zone], kMostEnclosuresOfZone));
  }
}

}  // namespace

void find_enclosures(Reading& reading) {
  Building& building = reading.building;
  Groups groups(reading.spaces.size());
  std::vector<bool> has_walls(reading.spaces.size());
  for (std::size_t i = 0; i < building.surfaces.size(); ++i) {
    const Surface& surface = building.surfaces[i];
    const Index space = reading.surfaces[i].space;
    if (reading.is_air_boundary(surface) && surface.partner != kNone)
      groups.join(space, reading.surfaces[surface.partner].space);
    if (surface.surface_class != SurfaceClass::kFloor && surface.surface_class != SurfaceClass::kInternalMass)
      has_walls[space] = true;
  }
  // A space that is only a patch of floor, or what the others leave over, is open to its whole zone.
  const auto is_open = [&](Index space) { return !has_walls[space] || !reading.spaces[space].object; };
  for (const ZoneSource& zone : reading.zones) {
    if (std::none_of(zone.spaces.begin(), zone.spaces.end(), is_open)) continue;
    for (const Index space : zone.spaces) groups.join(space, zone.spaces.front());
  }

  std::vector<Index> enclosure_of_root(reading.spaces.size(), kNone);
  for (Index zone = 0; zone < std::ssize(reading.zones); ++zone) {
    for (const Index space : reading.zones[zone].spaces) {
      Index& enclosure = enclosure_of_root[groups.root(space)];
      if (enclosure == kNone) {
        enclosure = static_cast<Index>(building.enclosures.size());
        building.enclosures.emplace_back();
      }
      reading.spaces[space].enclosure = enclosure;
      std::vector<Index>& zones = building.enclosures[enclosure].zones;
      if (zones.empty() || zones.back() != zone) zones.push_back(zone);
    }
  }
  for (std::size_t i = 0; i < building.surfaces.size(); ++i) {
    building.surfaces[i].enclosure = reading.spaces[reading.surfaces[i].space].enclosure;
  }
  check_limits(reading);
}

}  // namespace heatfront::input
