#include "kernel/sync/border.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "kernel/sync/packing.hpp"

namespace heatfront::sync {
namespace {

using devs::Network;
using devs::Time;

/// Collects a rank's neighbours, and numbers the workers there that its links lead to.
class BorderSurvey {
 public:
  explicit BorderSurvey(Layout& layout) : layout_(layout) {}

  void comes_from(int rank, Time delay) {
    Time& lookahead = neighbour(rank).lookahead_in;
    lookahead = std::min(lookahead, delay);
  }

  /// Returns the number by which a link names that worker.
  std::uint32_t goes_to(const Layout::Peer& peer, Time delay) {
    Time& lookahead = neighbour(peer.rank).lookahead_out;
    lookahead = std::min(lookahead, delay);
    const auto [entry, is_new] = numbers_.try_emplace({peer.rank, peer.worker}, layout_.destinations());
    if (is_new) layout_.peers.push_back(peer);
    return entry->second;
  }

  [[nodiscard]] Border border() const {
    Border border;
    for (const auto& entry : neighbours_) border.neighbours.push_back(entry.second);
    return border;
  }

 private:
  Border::Neighbour& neighbour(int rank) {
    return neighbours_.try_emplace(rank, Border::Neighbour{rank}).first->second;
  }

  Layout& layout_;
  std::map<int, Border::Neighbour> neighbours_;
  std::map<std::pair<int, std::uint32_t>, std::uint32_t> numbers_;
};

template <class T>
void keep_range(std::vector<T>& values, std::size_t first, std::size_t count) {
  const auto from = std::make_move_iterator(values.begin() + static_cast<std::ptrdiff_t>(first));
  values = std::vector<T>(from, from + static_cast<std::ptrdiff_t>(count));
}

/// What the receiving end of a crossing tells the sending one.
struct Address {
  std::uint64_t key;
  Time delay;
  std::uint32_t worker;
  std::uint32_t slot;
  std::uint32_t port;
  std::uint16_t payload_bytes;
  std::uint16_t lazy;
};

std::uint32_t payload_bytes(const devs::PortId& port) {
  return port.owner->port(devs::is_input(port.kind), port.index).payload_bytes;
}

Address address_of(const Share::Crossing& crossing, const Layout& layout, const Network& network) {
  const std::uint32_t model = network.number_of(*crossing.port.owner);
  const bool lazy = crossing.port.kind == devs::PortKind::kLazyInput;
  const std::vector<std::uint32_t>& channels = layout.channel_ports[model];
  const auto channel = std::ranges::lower_bound(channels, crossing.port.index) - channels.begin();
  return {crossing.key,
          crossing.delay,
          layout.places[model].worker,
          layout.places[model].slot,
          lazy ? static_cast<std::uint32_t>(channel) : crossing.port.index,
          static_cast<std::uint16_t>(payload_bytes(crossing.port)),
          lazy};
}

[[noreturn]] void refuse_crossing(const Share::Crossing& crossing, std::string_view why) {
  throw std::invalid_argument(fmt::format("the coupling of {} with rank {}, whose key is {}, {}",
                                          crossing.port.path(), crossing.rank, crossing.key, why));
}

/// `taken` has the model and index of each port on this side that a coupling inside the share has.
void check_crossings(const Network& network, std::span<const Share::Crossing> crossings, bool incoming,
                     std::vector<std::pair<std::uint32_t, std::uint32_t>> taken, int rank, int ranks) {
  std::ranges::sort(taken);
  std::set<std::pair<std::uint32_t, std::uint32_t>> ports;
  std::set<std::pair<int, std::uint64_t>> keys;
  for (const Share::Crossing& crossing : crossings) {
    const std::pair port(network.number_of(*crossing.port.owner), crossing.port.index);
    if (incoming ? !devs::is_input(crossing.port.kind) : crossing.port.kind != devs::PortKind::kOutput)
      refuse_crossing(crossing, incoming ? "does not end at an input" : "does not start at a plain output");
    if (crossing.rank < 0 || crossing.rank >= ranks || crossing.rank == rank)
      refuse_crossing(crossing, "names no other rank of the job");
    if (crossing.delay <= Time::zero()) refuse_crossing(crossing, "has no delay");
    if (std::ranges::binary_search(taken, port) || !ports.insert(port).second)
      refuse_crossing(crossing, "is not the only one of its port");
    if (!keys.emplace(crossing.rank, crossing.key).second)
      refuse_crossing(crossing, "has the key of another");
  }
}

}  // namespace

Border keep_own_workers(Layout& layout, const Network& network, int rank, std::uint32_t workers) {
  const std::uint32_t first = rank * workers;
  keep_range(layout.members, first, workers);
  keep_range(layout.tiles, first, workers);
  keep_range(layout.lookaheads, first, workers);

  BorderSurvey survey(layout);
  const auto rank_of = [&](std::uint32_t model) {
    return static_cast<int>(layout.places[model].worker / workers);
  };
  const auto renumber = [&](Link& link, bool is_sent_here) {
    const Layout::Peer peer{static_cast<int>(link.worker / workers), link.worker % workers};
    link.worker = peer.rank == rank ? peer.worker
                  : is_sent_here    ? survey.goes_to(peer, link.delay)
                                    : Layout::kElsewhere;
  };
  for (std::size_t index = 0; index < layout.links.size(); ++index) {
    const Network::Coupling& coupling = network.couplings()[index];
    const bool from_model = coupling.source != Network::kOutside;
    const bool is_sent_here = from_model && rank_of(coupling.source) == rank;
    if (from_model && !is_sent_here && rank_of(coupling.target) == rank)
      survey.comes_from(rank_of(coupling.source), coupling.delay);
    renumber(layout.links[index], is_sent_here);
  }
  const auto is_here = [&](const Network::Endpoint& end) { return rank_of(end.model) == rank; };
  for (std::size_t index = 0; index < layout.bus_links.size(); ++index) {
    const Network::Bus& bus = network.buses()[index];
    const bool is_sent_here = std::ranges::any_of(bus.senders, is_here);
    for (Link& link : layout.bus_links[index]) renumber(link, is_sent_here);
    if (std::ranges::none_of(bus.receivers, is_here)) continue;
    for (const Network::Endpoint& sender : bus.senders) {
      if (!is_here(sender)) survey.comes_from(rank_of(sender.model), bus.delay);
    }
  }
  for (Layout::Place& place : layout.places)
    place.worker = place.worker - first < workers ? place.worker - first : Layout::kElsewhere;
  return survey.border();
}

void check_share(const Network& network, const Share& share, int rank, int ranks) {
  if (!network.buses().empty()) throw std::invalid_argument("a share of a network cannot have a bus");
  if (share.numbers.size() != network.models().size() ||
      std::ranges::adjacent_find(share.numbers, std::greater_equal<>()) != share.numbers.end() ||
      (!share.numbers.empty() && share.numbers.back() >= share.model_count)) {
    throw std::invalid_argument("a share must give its models rising numbers, below the count of the whole");
  }
  std::vector<std::pair<std::uint32_t, std::uint32_t>> outputs;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> inputs;
  for (const Network::Coupling& coupling : network.couplings()) {
    if (!share.outgoing.empty()) outputs.emplace_back(coupling.source, coupling.source_port);
    if (!share.incoming.empty()) inputs.emplace_back(coupling.target, coupling.target_port);
  }
  check_crossings(network, share.outgoing, false, std::move(outputs), rank, ranks);
  check_crossings(network, share.incoming, true, std::move(inputs), rank, ranks);
}

Border join_shares(Layout& layout, const Network& network, const Share& share, Transport& transport) {
  BorderSurvey survey(layout);
  std::map<int, Packer> offers;
  for (const Share::Crossing& crossing : share.incoming) {
    const Address address = address_of(crossing, layout, network);
    offers[crossing.rank].put(address);
    survey.comes_from(crossing.rank, crossing.delay);
    layout.lookaheads[address.worker] = std::min(layout.lookaheads[address.worker], crossing.delay);
  }
  std::vector<Transport::Parcel> parcels;
  parcels.reserve(offers.size());
  for (auto& [rank, offer] : offers) parcels.push_back({rank, std::move(offer.bytes())});

  std::map<std::pair<int, std::uint64_t>, Address> addresses;
  for (const Transport::Parcel& parcel : transport.exchange(std::move(parcels))) {
    for (Unpacker rest(parcel.bytes); !rest.empty();) {
      const auto address = rest.take<Address>();
      addresses.emplace(std::pair(parcel.rank, address.key), address);
    }
  }
  on_all_ranks(transport, [&] {
    for (const Share::Crossing& crossing : share.outgoing) {
      const auto found = addresses.extract({crossing.rank, crossing.key});
      if (!found) refuse_crossing(crossing, "has no end there");
      const Address& to = found.mapped();
      if (to.delay != crossing.delay || to.payload_bytes != payload_bytes(crossing.port))
        refuse_crossing(crossing, "has another delay or payload there");
      const std::uint32_t worker = survey.goes_to({crossing.rank, to.worker}, to.delay);
      layout.exits.push_back({{network.number_of(*crossing.port.owner), crossing.port.index},
                              {to.delay, worker, to.slot, to.port, to.lazy != 0}});
    }
    if (addresses.empty()) return;
    const auto [rank, key] = addresses.begin()->first;
    throw std::invalid_argument(fmt::format("rank {} awaits a coupling with the key {}, which rank {} lacks",
                                            rank, key, transport.rank()));
  });
  std::ranges::sort(layout.exits, {}, &Layout::Exit::output);
  return survey.border();
}

}  // namespace heatfront::sync
