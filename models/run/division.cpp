#include "models/run/division.hpp"

#include <algorithm>

#include "kernel/sync/packing.hpp"
#include "models/building/building_model.hpp"
#include "models/building/disjoint_sets.hpp"

namespace heatfront::driver {
namespace {

using input::Index;

struct ZoneWork {
  Index zone;
  float work;
};

struct ZoneLink {
  std::array<Index, 2> zones;
  float delay_s;  ///< Whole seconds, and zero within a group.
};

std::string describe_own_zones(const input::Building& building, const building::Topology& topology,
                               std::span<const double> work) {
  std::vector<ZoneWork> zones;
  std::vector<ZoneLink> links;
  for (Index zone = 0; zone < std::ssize(building.zones); ++zone) {
    if (!building::is_own(building, zone)) continue;
    const Index number = number_in_whole(building, zone);
    zones.push_back({number, static_cast<float>(work[zones.size()])});
    for (const building::Link& link : topology.links_of_zone[zone]) {
      // The earlier side tells of a wall, but of a flow of air only one side may know.
      if (link.other_zone < zone && link.kind == building::Link::Kind::kWall) continue;
      links.push_back(
          {{number, number_in_whole(building, link.other_zone)}, static_cast<float>(link.delay_s)});
    }
  }
  return std::move(sync::Packer().put_all(zones).put_all(links).bytes());
}

/// Groups are numbered by their first zones, as in a Topology of the whole.
std::vector<std::uint32_t> number_groups(std::size_t zone_count, std::span<const ZoneLink> links) {
  building::DisjointSets joined(zone_count);
  for (const ZoneLink& link : links) {
    if (link.delay_s == 0) joined.join(link.zones[0], link.zones[1]);
  }
  std::vector<std::uint32_t> groups(zone_count);
  std::uint32_t count = 0;
  for (Index zone = 0; zone < std::ssize(groups); ++zone) {
    const Index first = joined.find(zone);
    groups[zone] = first == zone ? count++ : groups[first];
  }
  return groups;
}

}  // namespace

int Division::rank_of(Index neighbour) const {
  const auto found = std::ranges::lower_bound(neighbours, neighbour, {}, &Neighbour::zone);
  if (found == neighbours.end() || found->zone != neighbour)
    throw std::logic_error("a wall leads to a zone that no rank has");
  return found->rank;
}

GroupGraph gather_graph(const input::Building& building, const building::Topology& topology,
                        std::span<const double> work, sync::Transport& transport) {
  std::vector<std::string> told = transport.gather(describe_own_zones(building, topology, work));
  if (transport.rank() != 0) return {};
  std::vector<std::vector<ZoneWork>> zones_of_rank;
  std::vector<ZoneLink> links;
  for (std::string& of_rank : told) {
    const std::string bytes = std::move(of_rank);
    sync::Unpacker rest(bytes);
    zones_of_rank.push_back(rest.take_all<ZoneWork>());
    const std::vector<ZoneLink> more = rest.take_all<ZoneLink>();
    links.insert(links.end(), more.begin(), more.end());
  }

  GroupGraph whole;
  whole.group_of_zone = number_groups(whole_zone_count(building), links);
  whole.graph.work.resize(*std::ranges::max_element(whole.group_of_zone) + 1);
  whole.holders.resize(whole.graph.work.size());
  for (std::uint32_t rank = 0; rank < zones_of_rank.size(); ++rank) {
    for (const ZoneWork& zone : zones_of_rank[rank]) {
      whole.graph.work[whole.group_of_zone[zone.zone]] += zone.work;
      whole.holders[whole.group_of_zone[zone.zone]] = rank;
    }
  }
  whole.graph.edges.reserve(links.size());
  whole.walls.reserve(links.size());
  for (const ZoneLink& link : links) {
    const std::uint32_t from = whole.group_of_zone[link.zones[0]];
    const std::uint32_t to = whole.group_of_zone[link.zones[1]];
    if (from == to) continue;
    whole.graph.edges.push_back({from, to, link.delay_s, 2 * building::kTypicalLinesPerSecond});
    whole.walls.push_back(link.zones);
  }
  return whole;
}

Division deal(const GroupGraph& whole, const partitioner::Parts& ranks, sync::Transport& transport) {
  std::vector<Division> all(transport.rank() == 0 ? transport.size() : 0);
  for (Index zone = 0; zone < std::ssize(whole.group_of_zone); ++zone)
    all[ranks[whole.group_of_zone[zone]]].zones.push_back(zone);
  for (std::uint32_t group = 0; group < ranks.size(); ++group) all[ranks[group]].groups.push_back(group);
  for (const auto [one, other] : whole.walls) {
    const auto here = static_cast<int>(ranks[whole.group_of_zone[one]]);
    const auto there = static_cast<int>(ranks[whole.group_of_zone[other]]);
    if (here == there) continue;
    all[here].neighbours.push_back({other, there});
    all[there].neighbours.push_back({one, here});
  }
  std::vector<sync::Packer> letters(all.size());
  for (std::size_t rank = 0; rank < all.size(); ++rank) {
    letters[rank].put(static_cast<std::uint32_t>(ranks.size()));
    letters[rank].put_all(all[rank].zones).put_all(all[rank].groups).put_all(all[rank].neighbours);
  }

  const std::vector<sync::Transport::Parcel> received = sync::exchange_packed(transport, std::move(letters));
  sync::Unpacker letter(received.front().bytes);
  Division own;
  own.group_count = letter.take<std::uint32_t>();
  own.zones = letter.take_all<Index>();
  own.groups = letter.take_all<std::uint32_t>();
  own.neighbours = letter.take_all<Division::Neighbour>();
  std::ranges::sort(own.neighbours);
  return own;
}

}  // namespace heatfront::driver
