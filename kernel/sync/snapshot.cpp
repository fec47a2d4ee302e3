#include "kernel/sync/snapshot.hpp"

#include <unordered_map>
#include <utility>

#include "kernel/sync/packing.hpp"

namespace heatfront::sync {
namespace {

using Key = Snapshot::Key;

/// The rank at which those who hold and those who want a key meet.
int broker_of(Key key, int ranks) {
  constexpr std::uint64_t kGoldenRatio = 0x9e3779b97f4a7c15;
  return static_cast<int>((key * kGoldenRatio >> 32U) % ranks);
}

struct Wish {
  Key key;
  std::uint64_t position;  ///< Among the keys that its rank asked for.
};

struct Order {
  std::uint64_t record;  ///< Among those that its holder has.
  std::uint64_t position;
  std::int64_t rank;
};

/// Collective. Which of this rank's records are wanted, and where.
std::vector<Order> match(std::span<const Snapshot::Record> held, std::span<const Key> wanted,
                         Transport& transport) {
  const int ranks = transport.size();
  std::vector<Packer> wishes(ranks);
  std::vector<Packer> offers(ranks);
  for (std::size_t at = 0; at < wanted.size(); ++at)
    wishes[broker_of(wanted[at], ranks)].put(Wish{wanted[at], at});
  for (std::size_t at = 0; at < held.size(); ++at)
    offers[broker_of(held[at].key, ranks)].put(Wish{held[at].key, at});

  std::unordered_map<Key, std::pair<int, std::uint64_t>> wisher;
  for (const Transport::Parcel& parcel : exchange_packed(transport, std::move(wishes))) {
    for (Unpacker rest(parcel.bytes); !rest.empty();) {
      const auto wish = rest.take<Wish>();
      wisher.emplace(wish.key, std::pair(parcel.rank, wish.position));
    }
  }
  std::vector<Packer> answers(ranks);
  for (const Transport::Parcel& parcel : exchange_packed(transport, std::move(offers))) {
    for (Unpacker rest(parcel.bytes); !rest.empty();) {
      const auto offer = rest.take<Wish>();
      if (const auto found = wisher.find(offer.key); found != wisher.end())
        answers[parcel.rank].put(Order{offer.position, found->second.second, found->second.first});
    }
  }
  std::vector<Order> orders;
  for (const Transport::Parcel& parcel : exchange_packed(transport, std::move(answers))) {
    for (Unpacker rest(parcel.bytes); !rest.empty();) orders.push_back(rest.take<Order>());
  }
  return orders;
}

}  // namespace

const Snapshot::Head* Snapshot::head(const std::string& name, std::uint32_t latest) const {
  const auto found = sections_.find(name);
  if (found == sections_.end()) return nullptr;
  if (found->second.head.version > latest)
    throw std::runtime_error("the checkpoint is of a later release, in its section \"" + name + '"');
  return &found->second.head;
}

std::vector<std::optional<std::string>> Snapshot::take(const std::string& name, std::span<const Key> keys,
                                                       Transport& transport) {
  std::vector<std::optional<std::string>> taken(keys.size());
  const auto found = sections_.find(name);
  if (found == sections_.end()) return taken;
  std::vector<Record> held = std::exchange(found->second.records, {});
  std::vector<Packer> deliveries(transport.size());
  for (const Order& order : match(held, keys, transport)) {
    std::string bytes = std::move(held[order.record].bytes);
    if (order.rank == transport.rank()) {
      taken[order.position] = std::move(bytes);
    } else {
      deliveries[order.rank].put(order.position).put_text(bytes);
    }
  }
  for (Transport::Parcel& parcel : exchange_packed(transport, std::move(deliveries))) {
    const std::string bytes = std::move(parcel.bytes);
    for (Unpacker rest(bytes); !rest.empty();) {
      const auto position = rest.take<std::uint64_t>();
      taken[position] = rest.take_text();
    }
  }
  return taken;
}

}  // namespace heatfront::sync
