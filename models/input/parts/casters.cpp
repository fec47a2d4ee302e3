#include "models/input/parts/casters.hpp"

#include <algorithm>

#include "models/input/parts/collectives.hpp"

namespace heatfront::input::parts {
namespace {

/// Surfaces have 0 and their zone, shading polygons their pass and their object's serial. Those that tie come
/// from one rank, in their order.
using CasterOrder = std::array<std::uint32_t, 2>;

template <class Polygon>
void put_caster(sync::Packer& packer, CasterOrder order, const Polygon& polygon, bool has_schedule) {
  packer.put(order).put(has_schedule).put(polygon.normal).put_all(polygon.vertices);
}

}  // namespace

Casters::Casters(const Building& part, const Journal& journal, sync::Transport& transport) {
  sync::Packer own;
  for (const Surface& surface : part.surfaces) {
    if (surface.base == kNone && surface.boundary == Boundary::kOutdoors &&
        std::ranges::binary_search(part.part->own_zones, surface.zone))
      put_caster(own, {0, static_cast<std::uint32_t>(number_in_whole(part, surface.zone))}, surface, false);
  }
  sync::Packer zones;
  for (std::size_t i = 0; i < part.shading.size(); ++i) {
    const ShadingPolygon& polygon = part.shading[i];
    const Journal::Mark& mark = journal.marks(Journal::kShading)[i];
    if (!mark.is_own) continue;
    const bool has_schedule = polygon.transmittance_schedule != kNone;
    put_caster(own, {mark.moment.pass, mark.moment.serial}, polygon, has_schedule);
    if (has_schedule && polygon.base != kNone)
      zones.put(number_in_whole(part, part.surfaces[polygon.base].zone));
  }
  own_ = std::move(own.bytes());
  own_.shrink_to_fit();
  const std::string all = joined_on_all_ranks(transport, zones.bytes());
  for (sync::Unpacker rest(all); !rest.empty();) zones_with_schedules_.push_back(rest.take<Index>());
}

std::vector<CastingPolygon> Casters::of_whole(const Building& part, sync::Transport& transport) const {
  struct Received {
    CasterOrder order;
    bool has_schedule;
    Point normal;
    std::vector<Point> vertices;
  };
  std::vector<Received> received;
  {
    const std::string all = joined_on_all_ranks(transport, own_);
    for (sync::Unpacker rest(all); !rest.empty();)
      received.push_back(
          {rest.take<CasterOrder>(), rest.take<bool>(), rest.take<Point>(), rest.take_all<Point>()});
  }
  std::ranges::stable_sort(received, {}, &Received::order);

  // The part has every polygon with a schedule, in the same order.
  std::vector<Index> schedules;
  for (const ShadingPolygon& polygon : part.shading) {
    if (polygon.transmittance_schedule != kNone) schedules.push_back(polygon.transmittance_schedule);
  }
  std::vector<CastingPolygon> casters;
  casters.reserve(received.size());
  std::size_t next_schedule = 0;
  for (auto& [order, has_schedule, normal, vertices] : received)
    casters.push_back(
        {std::move(vertices), normal, order[0] > 0, has_schedule ? schedules.at(next_schedule++) : kNone});
  return casters;
}

}  // namespace heatfront::input::parts
