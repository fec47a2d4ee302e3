// Internal. Which zones a rank must read beside its own, so that these come out as in the whole.
#pragma once

#include <span>
#include <string>
#include <utility>
#include <vector>

#include "models/input/parts/bundles.hpp"

namespace heatfront::input::parts {

/// The groups of zones that are joined, directly or through others.
class JoinedZones {
 public:
  JoinedZones() = default;
  /// Collective.
  JoinedZones(const Bundles& bundles, sync::Transport& transport);

  /// The zones and all that are joined to them. Rising.
  [[nodiscard]] std::vector<Index> completed(std::vector<Index> zones) const;

 private:
  std::vector<Index> zones_;                      ///< Rising; only those that are joined to any.
  std::vector<Index> groups_;                     ///< For each of them, the position of its group's first.
  std::vector<std::pair<Index, Index>> members_;  ///< Groups and their zones, rising.
};

struct FetchedZones {
  std::vector<Index> zones;          ///< Rising.
  std::vector<std::string> entries;  ///< Of their bundles, and of their lists'.
};

/// Collective. The zones `own`, their neighbours, and the zones that shape those; then the zones `also`; each
/// with all that are joined to it.
FetchedZones fetch_with_halo(std::span<const Index> own, std::span<const Index> also, const Bundles& bundles,
                             const JoinedZones& joined);

}  // namespace heatfront::input::parts
