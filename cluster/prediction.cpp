#include "cluster/prediction.hpp"

#include <algorithm>
#include <cmath>

#include "kernel/sync/layout.hpp"

namespace heatfront::cluster {
namespace {

struct Task {
  devs::Time time;
  double seconds;
};

/// For each worker, the latest first.
std::vector<std::vector<Task>> tasks_by_worker(const sync::Trace& trace, const sync::Placement& placement,
                                               std::uint32_t workers, const Machine& machine) {
  std::vector<std::vector<Task>> tasks(workers);
  auto target = trace.targets.begin();
  for (const sync::Trace::Instant& instant : trace.instants) {
    const std::uint32_t worker = placement[instant.process];
    const auto remote = std::count_if(target, target + instant.messages,
                                      [&](std::uint32_t to) { return placement[to] != worker; });
    target += instant.messages;
    tasks[worker].push_back(
        {instant.time, instant.seconds + static_cast<double>(remote) * machine.message_s});
  }
  for (std::vector<Task>& list : tasks) std::reverse(list.begin(), list.end());
  return tasks;
}

}  // namespace

double predict_seconds(const devs::Network& network, const sync::Trace& trace,
                       const sync::Placement& placement, std::uint32_t workers, const Machine& machine) {
  const std::vector<devs::Time> lookaheads = sync::incoming_lookaheads(network, placement, workers);
  std::vector<std::vector<Task>> tasks = tasks_by_worker(trace, placement, workers, machine);
  const double round_s = workers == 1 ? 0 : machine.latency_s * (1 + std::ceil(std::log2(workers)));
  double total_s = 0;
  for (devs::Time gvt = trace.instants.empty() ? devs::kNever : trace.instants.front().time;
       gvt != devs::kNever;) {
    devs::Time next_gvt = devs::kNever;
    double busiest_s = 0;
    for (std::uint32_t worker = 0; worker < workers; ++worker) {
      std::vector<Task>& list = tasks[worker];
      const devs::Time horizon = devs::after(gvt, lookaheads[worker]);
      double busy_s = 0;
      for (; !list.empty() && list.back().time < horizon; list.pop_back()) busy_s += list.back().seconds;
      busiest_s = std::max(busiest_s, busy_s);
      if (!list.empty()) next_gvt = std::min(next_gvt, list.back().time);
    }
    total_s += busiest_s + round_s;
    gvt = next_gvt;
  }
  return total_s;
}

}  // namespace heatfront::cluster
