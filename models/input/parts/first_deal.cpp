#include "models/input/parts/first_deal.hpp"

#include <algorithm>
#include <numeric>

#include "models/input/parts/collectives.hpp"

namespace heatfront::input::parts {
namespace {

/// For each zone that this rank keeps, the number of its neighbours and then these.
std::string packed_neighbours(const Bundles& bundles, int rank) {
  std::vector<std::pair<Index, Index>> links;
  for_each_entry(bundles.kept(), [&](const Entry& entry) {
    if (entry.is_link()) links.emplace_back(entry.owner, entry.number);
  });
  std::sort(links.begin(), links.end());
  links.erase(std::unique(links.begin(), links.end()), links.end());
  sync::Packer packer;
  auto link = links.begin();
  for (Index zone = bundles.homes().first_zone(rank); zone < bundles.homes().first_zone(rank + 1); ++zone) {
    const auto end = std::find_if(link, links.end(), [&](const auto& each) { return each.first != zone; });
    packer.put(static_cast<Index>(end - link));
    for (; link != end; ++link) packer.put(link->second);
  }
  return std::move(packer.bytes());
}

/// Halves the zones again and again, by their distance from one at the edge: George and Liu's level sets. It
/// takes two searches of the graph for each halving, a small fraction of what a partitioner does.
class Halving {
 public:
  Halving(const Homes& homes, std::string_view packed)
      : homes_(homes), order_(homes.zone_count), marks_(homes.zone_count) {
    starts_.reserve(order_.size() + 1);
    neighbours_.reserve(packed.size() / sizeof(Index) - order_.size());
    for (sync::Unpacker rest(packed); !rest.empty();) {
      starts_.push_back(neighbours_.size());
      for (auto count = rest.take<Index>(); count > 0; --count) neighbours_.push_back(rest.take<Index>());
    }
    starts_.push_back(neighbours_.size());
    std::iota(order_.begin(), order_.end(), 0);
    halve(0, homes.ranks);
  }

  /// The zones of the ranks from `first` to before `end`.
  std::span<Index> zones_of(int first, int end) {
    return {order_.data() + homes_.first_zone(first), order_.data() + homes_.first_zone(end)};
  }

 private:
  void halve(int first_rank, int end_rank) {
    if (end_rank - first_rank == 1) return;
    const std::span<Index> zones = zones_of(first_rank, end_rank);
    const int unseen = next_mark_;
    next_mark_ += 3;
    for (const Index zone : zones) marks_[zone] = unseen;
    found_.clear();
    for (const Index zone : zones) {
      if (marks_[zone] != unseen) continue;
      const std::size_t earlier = found_.size();
      search(zone);
      const Index farthest = found_.back();
      found_.resize(earlier);
      search(farthest);
    }
    std::ranges::copy(found_, zones.begin());
    halve(first_rank, std::midpoint(first_rank, end_rank));
    halve(std::midpoint(first_rank, end_rank), end_rank);
  }

  /// Breadth first through the zones that have the mark of `start`, which get the next one.
  void search(Index start) {
    const int mark = marks_[start]++;
    found_.push_back(start);
    for (std::size_t next = found_.size() - 1; next < found_.size(); ++next) {
      for (std::size_t at = starts_[found_[next]]; at < starts_[found_[next] + 1]; ++at) {
        if (marks_[neighbours_[at]] != mark) continue;
        ++marks_[neighbours_[at]];
        found_.push_back(neighbours_[at]);
      }
    }
  }

  Homes homes_;
  std::vector<std::size_t> starts_;
  std::vector<Index> neighbours_;
  std::vector<Index> order_;
  std::vector<int> marks_;
  int next_mark_ = 1;
  std::vector<Index> found_;
};

}  // namespace

std::vector<Index> first_deal(const Bundles& bundles, sync::Transport& transport) {
  const std::string graph = joined_on_first_rank(transport, packed_neighbours(bundles, transport.rank()));
  std::vector<sync::Packer> shares(transport.size());
  if (transport.rank() == 0) {
    Halving halving(bundles.homes(), graph);
    for (int rank = 0; rank < transport.size(); ++rank) {
      const std::span<Index> zones = halving.zones_of(rank, rank + 1);
      shares[rank].put_all(std::vector(zones.begin(), zones.end()));
    }
  }
  std::vector<Index> share =
      sync::Unpacker(sync::exchange_packed(transport, std::move(shares)).front().bytes).take_all<Index>();
  std::sort(share.begin(), share.end());
  return share;
}

}  // namespace heatfront::input::parts
