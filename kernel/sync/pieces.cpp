#include "kernel/sync/pieces.hpp"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <cmath>
#include <utility>

#include "kernel/sync/layout.hpp"

namespace heatfront::sync {
namespace {

constexpr double kMostPieces = 8;

/// Each piece costs a round under a microsecond.
constexpr double kLeastRoundOfPieceS = 20e-6;

}  // namespace

Pieces cut_into_pieces(const devs::Network& network, const Placement& placement, std::uint32_t threads,
                       devs::Time outer_lookahead) {
  if (!network.buses().empty()) return {1, placement};
  const devs::Time lookahead =
      std::min(outer_lookahead, std::ranges::min(incoming_lookaheads(network, placement, threads)));
  boost::disjoint_sets_with_storage<> components(placement.size());
  for (const devs::Network::Coupling& coupling : network.couplings()) {
    if (coupling.source == devs::Network::kOutside || coupling.delay >= lookahead) continue;
    components.union_set(std::size_t{network.models()[coupling.source].process},
                         std::size_t{network.models()[coupling.target].process});
  }

  struct Load {
    double work = 0;
    double placed = 0;
    int last_slice = -1;
    std::uint32_t pieces = 0;
  };
  std::vector<Load> shares(threads);
  std::vector<double> work_of_root(placement.size());
  for (std::size_t process = 0; process < placement.size(); ++process) {
    shares[placement[process]].work += network.processes()[process].work;
    work_of_root[components.find_set(process)] += network.processes()[process].work;
  }

  // Each share is sliced evenly by work, and a component goes where its middle falls.
  Pieces pieces;
  std::vector<std::optional<std::uint32_t>> piece_of_root(placement.size());
  for (std::size_t process = 0; process < placement.size(); ++process) {
    const std::size_t root = components.find_set(process);
    Load& share = shares[placement[process]];
    std::optional<std::uint32_t>& piece = piece_of_root[root];
    if (!piece) {
      const double slices =
          std::floor(std::min(kMostPieces, share.work * devs::to_seconds(lookahead) / kLeastRoundOfPieceS));
      const double middle = slices > 1 ? (share.placed + work_of_root[root] / 2) / share.work * slices : 0;
      const int slice = static_cast<int>(std::min(middle, std::max(slices - 1, 0.0)));
      share.placed += work_of_root[root];
      share.pieces += std::exchange(share.last_slice, slice) != slice ? 1 : 0;
      pieces.per_thread = std::max(pieces.per_thread, share.pieces);
      piece = share.pieces - 1;
    }
    pieces.placement.push_back(*piece);
  }
  for (std::size_t process = 0; process < placement.size(); ++process)
    pieces.placement[process] += placement[process] * pieces.per_thread;
  return pieces;
}

}  // namespace heatfront::sync
