#include "models/run/forecast/forecast.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include "models/run/rebalancer.hpp"
#include "partitioner/partition.hpp"

namespace heatfront::driver {
namespace {

/// A core's rate of copying text that is not in its cache.
constexpr double kCopiedBytesS = 5e9;

/// The most that any rank has of each thing.
struct Deal {
  double work_share = 0;
  double zone_share = 0;
  double held_share = 0;     ///< Of all zones, with the halo.
  double batches_a_day = 0;  ///< That it sends: one to each neighbour for each lookahead.
  double partitioning_s = 0;
};

Deal assess(const Profile& profile, const partitioner::Graph& graph, int ranks) {
  CostClock clock;
  partitioner::Parts parts;
  clock.on(&Costs::dividing_s, [&] { parts = partitioner::partition(graph, ranks, 1); });

  struct Rank {
    double work = 0;
    double zones = 0;
    std::set<std::uint32_t> halo;
    std::set<std::uint32_t> neighbours;
    double lookahead_s = input::kUnlimited;
  };
  std::vector<Rank> all(ranks);
  for (std::size_t process = 0; process < parts.size(); ++process) {
    all[parts[process]].work += profile.measured_work[process];
    all[parts[process]].zones += profile.zones[process];
  }
  for (const partitioner::Edge& edge : graph.edges) {
    if (parts[edge.from] == parts[edge.to]) continue;
    for (const auto& [here, there] : {std::pair(edge.from, edge.to), std::pair(edge.to, edge.from)}) {
      Rank& rank = all[parts[here]];
      rank.halo.insert(there);
      rank.neighbours.insert(parts[there]);
      rank.lookahead_s = std::min(rank.lookahead_s, edge.lookahead_s);
    }
  }
  const double work = std::accumulate(profile.measured_work.begin(), profile.measured_work.end(), 0.0);
  const double zones = std::accumulate(profile.zones.begin(), profile.zones.end(), 0.0);
  Deal deal{.partitioning_s = clock.costs().dividing_s};
  for (const Rank& rank : all) {
    deal.work_share = std::max(deal.work_share, rank.work / work);
    deal.zone_share = std::max(deal.zone_share, rank.zones / zones);
    deal.held_share = std::max(deal.held_share, (rank.zones + static_cast<double>(rank.halo.size())) / zones);
    deal.batches_a_day = std::max(deal.batches_a_day, static_cast<double>(rank.neighbours.size()) *
                                                          input::kSecondsPerDay / rank.lookahead_s);
  }
  return deal;
}

Costs busiest_rank(const Profile& profile, const Deal& deal, const Platform& platform) {
  const Costs& one = profile.costs;
  const double part_s = profile.reading_in_parts_s * deal.held_share;
  // Each byte of results is copied to the rank that writes its row, and there into the row.
  const double joining_s = 2 * profile.result_bytes / kCopiedBytesS;
  return {.reading_s = part_s > 0 ? profile.weather_s + part_s : one.reading_s,
          .dividing_s = deal.partitioning_s + part_s,
          .set_up_s = profile.site_s + std::max(one.set_up_s - profile.site_s, 0.0) * deal.work_share,
          .stepping_s = one.stepping_s * deal.work_share +
                        static_cast<double>(profile.days) * deal.batches_a_day * platform.message_s,
          .writing_s = (profile.writes_sql ? one.writing_s : one.writing_s * deal.zone_share) +
                       joining_s * deal.zone_share,
          .checkpoints_s = one.checkpoints_s * deal.zone_share};
}

/// As a run does it: by estimates, and then anew by measured work if that pays.
Costs with_rebalancing(const Profile& profile, int ranks, const Platform& platform) {
  const Deal first = assess(profile, profile.graph, ranks);
  const Costs staying = busiest_rank(profile, first, platform);
  const auto days = static_cast<double>(profile.days);
  const double day_s = profile.costs.stepping_s / days;
  const double set_up_s = staying.dividing_s + staying.set_up_s;
  const std::size_t days_left = profile.days - std::min(profile.days, kDaysBetweenReviews);
  if (profile.reading_in_parts_s == 0 ||
      !moving_pays(day_s * first.work_share, day_s / ranks, days_left, set_up_s)) {
    return staying;
  }
  const Deal second = assess(profile, {profile.measured_work, profile.graph.edges}, ranks);
  if (!moving_pays(day_s * first.work_share, day_s * second.work_share, days_left, set_up_s)) return staying;
  Costs moving = busiest_rank(profile, second, platform);
  moving.dividing_s += set_up_s;
  moving.stepping_s += (staying.stepping_s - moving.stepping_s) * (1 - static_cast<double>(days_left) / days);
  return moving;
}

}  // namespace

std::vector<Forecast> forecast(const Profile& profile, std::span<const cluster::Scaling::Point> event_loop,
                               const Platform& platform) {
  std::vector<Forecast> forecasts;
  for (const cluster::Scaling::Point& loop : event_loop) {
    Forecast& next = forecasts.emplace_back(Forecast{.ranks = loop.cores, .costs = profile.costs});
    if (loop.cores > 1) {
      next.start_s = platform.start_s;
      next.costs = with_rebalancing(profile, loop.cores, platform);
      const double for_neighbours_s = profile.costs.stepping_s / loop.speedup - next.costs.stepping_s;
      next.waiting_s =
          std::max(for_neighbours_s, 0.0) + profile.result_bytes / loop.cores / platform.network_bytes_s;
    }
    // Results are written beside the stepping, but a checkpoint holds it up.
    next.waiting_s += profile.checkpoint_bytes / platform.disk_bytes_s;
    const double beside_s = next.costs.stepping_s + next.costs.writing_s + next.waiting_s;
    next.waiting_s += std::max(profile.result_bytes / platform.disk_bytes_s - beside_s, 0.0);
  }
  return forecasts;
}

}  // namespace heatfront::driver
