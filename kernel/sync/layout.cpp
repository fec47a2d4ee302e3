#include "kernel/sync/layout.hpp"

#include <algorithm>

#include "kernel/sync/tiles.hpp"

namespace heatfront::sync {

using devs::Network;
using devs::Time;

Placement place_in_blocks(const Network& network, std::uint32_t workers) {
  double stated = 0;
  for (const Network::Process& process : network.processes()) stated += process.work;
  const double total = stated > 0 ? stated : static_cast<double>(network.models().size());
  Placement placement;
  double before = 0;
  for (const Network::Process& process : network.processes()) {
    const double work = stated > 0 ? process.work : static_cast<double>(process.models.size());
    placement.push_back(
        std::min(static_cast<std::uint32_t>((before + work / 2) / total * workers), workers - 1));
    before += work;
  }
  return placement;
}

std::vector<Time> incoming_lookaheads(const Network& network, const Placement& placement,
                                      std::uint32_t workers) {
  std::vector<Time> lookaheads(workers, devs::kNever);
  const auto worker_of = [&](std::uint32_t model) { return placement[network.models()[model].process]; };
  const auto limit = [&](std::uint32_t worker, Time delay) {
    lookaheads[worker] = std::min(lookaheads[worker], delay);
  };
  for (const Network::Coupling& coupling : network.couplings()) {
    if (coupling.source == Network::kOutside) continue;
    const std::uint32_t worker = worker_of(coupling.target);
    if (worker != worker_of(coupling.source)) limit(worker, coupling.delay);
  }
  for (const Network::Bus& bus : network.buses()) {
    if (bus.senders.empty()) continue;
    const std::uint32_t first = worker_of(bus.senders.front().model);
    const bool spread = std::any_of(bus.senders.begin(), bus.senders.end(),
                                    [&](const auto& sender) { return worker_of(sender.model) != first; });
    for (const Network::Endpoint& receiver : bus.receivers) {
      if (spread || worker_of(receiver.model) != first) limit(worker_of(receiver.model), bus.delay);
    }
  }
  return lookaheads;
}

Layout::Layout(const Network& network, const Placement& placement, std::uint32_t workers,
               std::span<const Share::Crossing> incoming)
    : places(network.models().size()),
      members(workers),
      tiles(workers),
      channel_ports(network.models().size()),
      lookaheads(incoming_lookaheads(network, placement, workers)) {
  const std::vector<Tiling> tilings = find_tiles(network, placement, workers, incoming);
  for (std::uint32_t worker = 0; worker < workers; ++worker) {
    std::vector<std::uint32_t>& models = members[worker];
    tiles[worker].lookahead = tilings[worker].lookahead;
    tiles[worker].shelters = tilings[worker].shelters;
    for (const std::vector<std::uint32_t>& tile : tilings[worker].tiles) {
      for (const std::uint32_t process : tile) {
        for (const std::uint32_t model : network.processes()[process].models) {
          places[model] = {worker, static_cast<std::uint32_t>(models.size())};
          models.push_back(model);
        }
      }
      tiles[worker].bounds.push_back(static_cast<std::uint32_t>(models.size()));
    }
  }

  // A model's channels are in the order of their ports, and then of their couplings.
  struct LazyEnd {
    std::uint32_t model;
    std::uint32_t port;
    Link* link;  ///< Null if it comes from another share.
  };
  std::vector<LazyEnd> lazy;
  links.reserve(network.couplings().size());  // `lazy` points into it.
  for (const Network::Coupling& coupling : network.couplings()) {
    const Place& place = places[coupling.target];
    links.push_back({coupling.delay, place.worker, place.slot, coupling.target_port, coupling.lazy});
    if (coupling.lazy) lazy.push_back({coupling.target, coupling.target_port, &links.back()});
  }
  for (const Share::Crossing& crossing : incoming) {
    if (crossing.port.kind == devs::PortKind::kLazyInput)
      lazy.push_back({network.number_of(*crossing.port.owner), crossing.port.index, nullptr});
  }
  std::ranges::stable_sort(lazy, {}, &LazyEnd::port);
  for (const LazyEnd& end : lazy) {
    std::vector<std::uint32_t>& ports = channel_ports[end.model];
    if (end.link != nullptr) end.link->port = static_cast<std::uint32_t>(ports.size());
    ports.push_back(end.port);
  }

  for (const Network::Bus& bus : network.buses()) {
    std::vector<Link>& addresses = bus_links.emplace_back();
    for (const Network::Endpoint& receiver : bus.receivers) {
      const Place& place = places[receiver.model];
      addresses.push_back({bus.delay, place.worker, place.slot, receiver.port, false});
    }
  }
}

std::span<const Link> Layout::links_from(const Network& network, std::uint32_t model,
                                         std::uint32_t port) const {
  const std::vector<Network::Coupling>& couplings = network.couplings();
  const auto range =
      std::equal_range(couplings.begin(), couplings.end(), Network::Coupling{model, port, 0, 0, {}, 0, false},
                       [](auto& a, auto& b) {
                         return std::pair(a.source, a.source_port) < std::pair(b.source, b.source_port);
                       });
  if (range.first == range.second) {
    const auto exit = std::ranges::lower_bound(exits, std::pair(model, port), {}, &Exit::output);
    if (exit != exits.end() && exit->output == std::pair(model, port)) return {&exit->link, 1};
  }
  return std::span(links).subspan(range.first - couplings.begin(), range.second - range.first);
}

}  // namespace heatfront::sync
