#include "partitioner/diffusion.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <queue>
#include <set>

#include "partitioner/balance.hpp"

namespace heatfront::partitioner {
namespace {

/// A part within this share of the mean work is left alone.
constexpr double kEvenEnough = 0.01;

/// Each transfer levels a part, but for what coarse groups leave over.
constexpr std::uint32_t kMostTransfersPerPart = 4;

class Diffusion {
 public:
  Diffusion(const Adjacency& adjacency, const std::vector<double>& work, std::uint32_t part_count,
            Parts& parts)
      : rows_(adjacency),
        work_(work),
        parts_(parts),
        loads_(loads_of(work, parts, part_count)),
        mean_(std::accumulate(loads_.begin(), loads_.end(), 0.0) / part_count),
        members_(part_count),
        borders_(part_count) {
    for (std::uint32_t group = 0; group < parts.size(); ++group) {
      members_[parts[group]].push_back(group);
      note_borders(group);
    }
  }

  /// Returns whether it moved anything.
  bool relieve_heaviest() {
    const auto heaviest = static_cast<std::uint32_t>(std::ranges::max_element(loads_) - loads_.begin());
    if (loads_[heaviest] <= mean_ * (1 + kEvenEnough)) return false;
    const std::vector<std::uint32_t> path = path_back_to(heaviest);
    const double before = loads_[heaviest];
    const std::uint32_t next = path[path.size() - 2];
    double amount = move(heaviest, next, std::min(before - mean_, mean_ - loads_[path.front()]));
    // Coarse groups may have to overfill a part, which a later transfer relieves.
    if (amount == 0 && before > mean_ * kImbalanceAllowance) amount = move(heaviest, next, before - mean_);
    for (std::size_t at = path.size() - 2; at > 0; --at) amount = move(path[at], path[at - 1], amount);
    return loads_[heaviest] < before;
  }

 private:
  void note_borders(std::uint32_t group) {
    for (std::int32_t at = rows_.offsets[group]; at < rows_.offsets[group + 1]; ++at) {
      const std::uint32_t other = parts_[rows_.neighbours[at]];
      if (other != parts_[group] && borders_[parts_[group]].insert(other).second)
        borders_[other].insert(parts_[group]);
    }
  }

  /// From the nearest part that has too little. If no such part can be reached, from the lightest in one
  /// leap.
  [[nodiscard]] std::vector<std::uint32_t> path_back_to(std::uint32_t source) const {
    const auto lightest = static_cast<std::uint32_t>(std::ranges::min_element(loads_) - loads_.begin());
    const double too_little = (loads_[lightest] + mean_) / 2;
    std::vector<std::optional<std::uint32_t>> previous(loads_.size());
    std::vector<std::uint32_t> reached{source};
    for (std::size_t at = 0; at < reached.size(); ++at) {
      if (loads_[reached[at]] <= too_little) {
        std::vector<std::uint32_t> path;
        for (std::optional part = reached[at]; part; part = previous[*part]) path.push_back(*part);
        return path;
      }
      for (const std::uint32_t next : borders_[reached[at]]) {
        if (next == source || previous[next]) continue;
        previous[next] = reached[at];
        reached.push_back(next);
      }
    }
    return {lightest, source};
  }

  /// Whether a group touches the other part, and by how much its moving there would lower the cut's cost.
  [[nodiscard]] std::pair<bool, std::int64_t> merit(std::uint32_t group, std::uint32_t to) const {
    std::int64_t there = 0;
    std::int64_t here = 0;
    for (std::int32_t at = rows_.offsets[group]; at < rows_.offsets[group + 1]; ++at) {
      const std::uint32_t part = parts_[rows_.neighbours[at]];
      if (part == to) there += rows_.costs[at];
      if (part == parts_[group]) here += rows_.costs[at];
    }
    return {there > 0, there - here};
  }

  /// Returns the work that it moved, which is as near to `amount` as the groups allow.
  double move(std::uint32_t from, std::uint32_t to, double amount) {
    // A merit only rises here, so a group's latest entry comes out before its earlier ones.
    std::priority_queue<std::pair<std::pair<bool, std::int64_t>, std::uint32_t>> best;
    for (const std::uint32_t group : members_[from]) best.emplace(merit(group, to), group);
    const bool parts_touch = !best.empty() && best.top().first.first;
    double moved = 0;
    while (!best.empty() && moved < amount) {
      if (parts_touch && moved == 0 && !best.top().first.first) break;
      const std::uint32_t group = best.top().second;
      best.pop();
      if (parts_[group] != from) continue;
      if (work_[group] >= 2 * (amount - moved)) {
        if (moved > 0) break;
        continue;
      }
      parts_[group] = to;
      members_[to].push_back(group);
      moved += work_[group];
      note_borders(group);
      for (std::int32_t at = rows_.offsets[group]; at < rows_.offsets[group + 1]; ++at) {
        const auto neighbour = static_cast<std::uint32_t>(rows_.neighbours[at]);
        if (parts_[neighbour] == from) best.emplace(merit(neighbour, to), neighbour);
      }
    }
    std::erase_if(members_[from], [&](std::uint32_t group) { return parts_[group] != from; });
    loads_[from] -= moved;
    loads_[to] += moved;
    return moved;
  }

  const Adjacency& rows_;
  const std::vector<double>& work_;
  Parts& parts_;
  std::vector<double> loads_;
  double mean_;
  std::vector<std::vector<std::uint32_t>> members_;  ///< By part.
  std::vector<std::set<std::uint32_t>> borders_;     ///< By part: those that it touches, or did.
};

}  // namespace

void diffuse(const Adjacency& adjacency, const std::vector<double>& work, std::uint32_t part_count,
             Parts& of_group) {
  Diffusion diffusion(adjacency, work, part_count, of_group);
  for (std::uint32_t transfer = 0; transfer < kMostTransfersPerPart * part_count; ++transfer) {
    if (!diffusion.relieve_heaviest()) return;
  }
}

}  // namespace heatfront::partitioner
