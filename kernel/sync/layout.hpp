// Where each model and each end of a coupling lives.
#pragma once

#include <span>

#include "kernel/devs/network.hpp"
#include "kernel/sync/options.hpp"
#include "kernel/sync/share.hpp"
#include "kernel/sync/tiles.hpp"

namespace heatfront::devs::wiring {

/// The far end of a coupling.
struct Link {
  Time delay;
  std::uint32_t worker;  ///< One of this rank, or after those a peer: see Layout.
  std::uint32_t slot;
  std::uint32_t port;  ///< An input, or a channel of the slot if lazy.
  bool lazy;
};

}  // namespace heatfront::devs::wiring

namespace heatfront::sync {

using devs::wiring::Link;

/// Runs of consecutive logical processes, of equal work; of equal size if no work is stated.
Placement place_in_blocks(const devs::Network& network, std::uint32_t workers);

/// For each worker, the least delay of a coupling or bus that reaches it from another; kNever if none does.
std::vector<devs::Time> incoming_lookaheads(const devs::Network& network, const Placement& placement,
                                            std::uint32_t workers);

/// On several ranks, border.hpp makes it that of one rank, whose workers then count from zero.
struct Layout {
  /// The worker of a model that another rank holds.
  static constexpr std::uint32_t kElsewhere = ~std::uint32_t{0};

  struct Place {
    std::uint32_t worker;
    std::uint32_t slot;
  };

  /// See tiles.hpp.
  struct Tiles {
    std::vector<std::uint32_t> bounds{0};  ///< The first slot of each, and then the count of slots.
    devs::Time lookahead = devs::kNever;
    std::vector<Shelter> shelters = {};
  };

  /// A worker of another rank that a link leads to.
  struct Peer {
    int rank;
    std::uint32_t worker;
  };

  /// An outgoing crossing of a share.
  struct Exit {
    std::pair<std::uint32_t, std::uint32_t> output;  ///< Its model and port.
    Link link;
  };

  /// `incoming` are the crossings into a share.
  Layout(const devs::Network& network, const Placement& placement, std::uint32_t workers,
         std::span<const Share::Crossing> incoming = {});

  /// How many workers the links can name: those here, and then the peers.
  [[nodiscard]] std::uint32_t destinations() const {
    return static_cast<std::uint32_t>(members.size() + peers.size());
  }

  /// The links of an output, or of an input of the top model if `model` is Network::kOutside.
  [[nodiscard]] std::span<const Link> links_from(const devs::Network& network, std::uint32_t model,
                                                 std::uint32_t port) const;

  std::vector<Place> places;                              ///< By model.
  std::vector<std::vector<std::uint32_t>> members;        ///< By worker: its models, process by process.
  std::vector<Tiles> tiles;                               ///< By worker.
  std::vector<Link> links;                                ///< By coupling.
  std::vector<std::vector<Link>> bus_links;               ///< By bus and address.
  std::vector<std::vector<std::uint32_t>> channel_ports;  ///< By model: the input of each of its channels.
  std::vector<devs::Time> lookaheads;                     ///< By worker, incoming.
  std::vector<Peer> peers;
  std::vector<Exit> exits;  ///< By output.
};

}  // namespace heatfront::sync
