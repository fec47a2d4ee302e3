#include "models/run/rebalancer.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "kernel/sync/packing.hpp"
#include "partitioner/partition.hpp"

namespace heatfront::driver {
namespace {

constexpr devs::Time kReviewInterval = static_cast<devs::Time::rep>(kDaysBetweenReviews) * building::kDay;

struct Measured {
  double working_s;
  double set_up_s;
};

}  // namespace

std::vector<double> work_of_zones(const input::Building& building, const building::PeriodRun& run,
                                  double measured_s) {
  std::vector<double> work;
  for (const input::Index zone : run.own_zones()) {
    work.push_back(static_cast<double>(run.steps_of(zone)) *
                   building::seconds_per_step(building, run.topology(), zone));
  }
  const double estimated_s = std::accumulate(work.begin(), work.end(), 0.0);
  for (double& seconds : work) seconds *= measured_s / estimated_s;
  return work;
}

bool moving_pays(double busiest_s_per_day, double mean_s_per_day, std::size_t days_left, double set_up_s) {
  // No partition is even, and one run's times differ by as much from the next's.
  constexpr double kReachableImbalance = 1.1;
  // A move also saves and restores all states, and the work may shift again with the seasons.
  constexpr double kSetUpsPerMove = 2;
  return (busiest_s_per_day - kReachableImbalance * mean_s_per_day) * static_cast<double>(days_left) >
         kSetUpsPerMove * set_up_s;
}

Rebalancer::Rebalancer(const input::Building& part, building::PeriodRun& run,
                       const building::RunOptions& options, double set_up_s)
    : part_(part),
      run_(run),
      options_(options),
      set_up_s_(set_up_s),
      start_(run.simulation().now()),
      next_review_(start_ + kReviewInterval) {}

std::optional<Division> Rebalancer::review(std::size_t days_left) {
  const devs::Time now = run_.simulation().now();
  if (now < next_review_) return std::nullopt;
  next_review_ = now + kReviewInterval;

  sync::Transport& transport = *options_.transport;
  const Measured own{run_.simulation().working_seconds(), set_up_s_};
  Measured most{0, 0};
  double total_s = 0;
  for (const std::string& bytes : transport.gather(sync::Packer().put(own).bytes())) {
    const auto of_rank = sync::Unpacker(bytes).take<Measured>();
    most = {std::max(most.working_s, of_rank.working_s), std::max(most.set_up_s, of_rank.set_up_s)};
    total_s += of_rank.working_s;
  }
  const auto days = static_cast<double>((now - start_) / building::kDay);
  const bool pays =
      moving_pays(most.working_s / days, total_s / transport.size() / days, days_left, most.set_up_s);
  const bool is_forced = options_.rebalancing == building::Rebalancing::kAlways;
  if (!transport.any(is_forced || (transport.rank() == 0 && pays))) return std::nullopt;

  const GroupGraph whole =
      gather_graph(part_, run_.topology(), work_of_zones(part_, run_, own.working_s), transport);
  partitioner::Parts ranks;
  bool still_pays = false;
  if (transport.rank() == 0) {
    ranks = partitioner::rebalance(whole.graph, whole.holders, transport.size());
    // One large group may be all that the busiest rank has.
    std::vector<double> work_s(transport.size());
    for (std::size_t group = 0; group < ranks.size(); ++group)
      work_s[ranks[group]] += whole.graph.work[group];
    still_pays =
        moving_pays(most.working_s / days, std::ranges::max(work_s) / days, days_left, most.set_up_s);
  }
  if (!transport.any(is_forced || still_pays)) return std::nullopt;
  return deal(whole, ranks, transport);
}

}  // namespace heatfront::driver
