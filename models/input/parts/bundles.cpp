#include "models/input/parts/bundles.hpp"

#include <algorithm>
#include <numeric>

namespace heatfront::input::parts {
namespace {

bool has_text(Entry::Kind kind) { return kind <= Entry::kMember; }

/// The first of `count` things that falls to a rank.
Index start_of_run(std::int64_t count, int rank, int ranks) {
  return static_cast<Index>((count * rank + ranks - 1) / ranks);
}

/// Calls `action` with each entry's owner and its bytes.
template <class Action>
void for_each_packed(std::string_view packed, const Action& action) {
  constexpr std::size_t kHeadBytes = sizeof(Entry::owner) + sizeof(Entry::kind) + sizeof(Entry::number);
  for_each_entry(packed, [&](const Entry& entry) {
    const std::size_t size =
        has_text(entry.kind) ? entry.text.data() + entry.text.size() - packed.data() : kHeadBytes;
    action(entry.owner, packed.substr(0, size));
    packed.remove_prefix(size);
  });
}

}  // namespace

void put_entry(sync::Packer& packer, const Entry& entry) {
  packer.put(entry.owner).put(entry.kind).put(entry.number);
  if (has_text(entry.kind)) packer.put(entry.place).put_text(entry.text);
}

Entry take_entry(sync::Unpacker& unpacker) {
  Entry entry{unpacker.take<Owner>(), unpacker.take<Entry::Kind>(), unpacker.take<std::int32_t>()};
  if (!has_text(entry.kind)) return entry;
  entry.place = unpacker.take<std::int32_t>();
  entry.text = unpacker.take_text();
  return entry;
}

int Homes::rank_of(Owner owner) const {
  return static_cast<int>(owner < zone_count ? std::int64_t{owner} * ranks / zone_count
                                             : std::int64_t{owner - zone_count} * ranks / list_count);
}

Owner Homes::first_zone(int rank) const { return start_of_run(zone_count, rank, ranks); }

Owner Homes::first_list(int rank) const { return zone_count + start_of_run(list_count, rank, ranks); }

Bundles::Bundles(const Homes& homes, std::vector<sync::Packer> entries, sync::Transport& transport)
    : homes_(homes),
      transport_(&transport),
      first_zone_(homes.first_zone(transport.rank())),
      first_list_(homes.first_list(transport.rank())),
      zones_kept_(homes.first_zone(transport.rank() + 1) - first_zone_),
      starts_(zones_kept_ + homes.first_list(transport.rank() + 1) - first_list_ + 1) {
  const std::vector<sync::Transport::Parcel> parcels = sync::exchange_packed(transport, std::move(entries));
  for (const sync::Transport::Parcel& parcel : parcels)
    for_each_packed(parcel.bytes, [&](Owner owner, std::string_view bytes) {
      starts_[slot_of(owner) + 1] += bytes.size();
    });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  entries_.resize(starts_.back());
  std::vector<std::size_t> ends = starts_;
  for (const sync::Transport::Parcel& parcel : parcels) {
    for_each_packed(parcel.bytes, [&](Owner owner, std::string_view bytes) {
      std::size_t& end = ends[slot_of(owner)];
      end += bytes.copy(entries_.data() + end, bytes.size());
    });
  }
}

std::vector<std::string> Bundles::fetch(std::span<const Owner> owners) const {
  std::vector<sync::Packer> requests(transport_->size());
  for (const Owner owner : owners) requests[homes_.rank_of(owner)].put(owner);
  std::vector<sync::Transport::Parcel> parcels = sync::exchange_packed(*transport_, std::move(requests));
  for (sync::Transport::Parcel& parcel : parcels) {
    std::size_t size = 0;
    for (sync::Unpacker rest(parcel.bytes); !rest.empty();) size += bundle_of(rest.take<Owner>()).size();
    std::string answer;
    answer.reserve(size);
    for (sync::Unpacker rest(parcel.bytes); !rest.empty();) answer += bundle_of(rest.take<Owner>());
    parcel.bytes = std::move(answer);
  }
  std::vector<std::string> runs;
  for (sync::Transport::Parcel& parcel : transport_->exchange(std::move(parcels)))
    runs.push_back(std::move(parcel.bytes));
  return runs;
}

std::size_t Bundles::slot_of(Owner owner) const {
  return owner < homes_.zone_count ? owner - first_zone_ : zones_kept_ + owner - first_list_;
}

std::string_view Bundles::bundle_of(Owner owner) const {
  const std::size_t slot = slot_of(owner);
  return kept().substr(starts_[slot], starts_[slot + 1] - starts_[slot]);
}

}  // namespace heatfront::input::parts
