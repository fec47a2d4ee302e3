#include "models/input/parts/halo.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>

#include "models/input/parts/collectives.hpp"

namespace heatfront::input::parts {
namespace {

void make_rising(std::vector<Index>& numbers) {
  std::sort(numbers.begin(), numbers.end());
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
}

/// The numbers of the entries that `is_wanted`.
template <class Predicate>
std::vector<Index> numbers_in(std::span<const std::string> runs, const Predicate& is_wanted) {
  std::vector<Index> numbers;
  for (const std::string& run : runs) {
    for_each_entry(run, [&](const Entry& entry) {
      if (is_wanted(entry)) numbers.push_back(entry.number);
    });
  }
  make_rising(numbers);
  return numbers;
}

}  // namespace

JoinedZones::JoinedZones(const Bundles& bundles, sync::Transport& transport) {
  sync::Packer own;
  for_each_entry(bundles.kept(), [&](const Entry& entry) {
    if (entry.kind == Entry::kJoined) own.put(entry.owner).put(entry.number);
  });
  const std::string pairs = joined_on_all_ranks(transport, own.bytes());
  for (sync::Unpacker rest(pairs); !rest.empty();) zones_.push_back(rest.take<Index>());
  make_rising(zones_);
  zones_.shrink_to_fit();

  groups_.resize(zones_.size());
  std::iota(groups_.begin(), groups_.end(), 0);
  const auto group_of = [&](Index zone) {
    auto at = static_cast<Index>(std::ranges::lower_bound(zones_, zone) - zones_.begin());
    while (groups_[at] != at) at = groups_[at] = groups_[groups_[at]];
    return at;
  };
  for (sync::Unpacker rest(pairs); !rest.empty();) {
    const Index a = group_of(rest.take<Index>());
    const Index b = group_of(rest.take<Index>());
    groups_[std::max(a, b)] = std::min(a, b);
  }
  members_.reserve(zones_.size());
  for (std::size_t i = 0; i < zones_.size(); ++i) {
    groups_[i] = groups_[groups_[i]];
    members_.emplace_back(groups_[i], zones_[i]);
  }
  std::sort(members_.begin(), members_.end());
}

std::vector<Index> JoinedZones::completed(std::vector<Index> zones) const {
  std::vector<Index> groups;
  for (const Index zone : zones) {
    const auto found = std::ranges::lower_bound(zones_, zone);
    if (found != zones_.end() && *found == zone) groups.push_back(groups_[found - zones_.begin()]);
  }
  make_rising(groups);
  for (const Index group : groups) {
    auto member = std::lower_bound(members_.begin(), members_.end(), std::pair(group, kNone));
    for (; member != members_.end() && member->first == group; ++member) zones.push_back(member->second);
  }
  make_rising(zones);
  return zones;
}

FetchedZones fetch_with_halo(std::span<const Index> own, std::span<const Index> also, const Bundles& bundles,
                             const JoinedZones& joined) {
  FetchedZones fetched;
  const auto fetch = [&](std::span<const Owner> owners) {
    std::ranges::move(bundles.fetch(owners), std::back_inserter(fetched.entries));
  };
  const auto add_zones = [&](std::vector<Index> zones) {
    std::vector<Index> added;
    std::ranges::set_difference(joined.completed(std::move(zones)), fetched.zones, std::back_inserter(added));
    fetch(added);
    fetched.zones.insert(fetched.zones.end(), added.begin(), added.end());
    std::inplace_merge(fetched.zones.begin(), fetched.zones.end() - std::ssize(added), fetched.zones.end());
  };
  add_zones({own.begin(), own.end()});
  add_zones(numbers_in(fetched.entries, [](const Entry& entry) { return entry.is_link(); }));
  // A neighbour's walls are turned, and its volume is measured, with all of its surfaces.
  std::vector<Index> last =
      numbers_in(fetched.entries, [](const Entry& entry) { return entry.kind == Entry::kShaper; });
  last.insert(last.end(), also.begin(), also.end());
  add_zones(std::move(last));
  fetch(numbers_in(fetched.entries, [](const Entry& entry) { return entry.kind == Entry::kMember; }));
  return fetched;
}

}  // namespace heatfront::input::parts
