#include "cluster/scaling.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "cluster/prediction.hpp"
#include "kernel/sync/threads.hpp"

namespace heatfront::cluster {
namespace {

constexpr int kRepeats = 3;
constexpr int kMostPredictedCores = 4096;

double time_run(const Subject& subject, const sync::Options& options, devs::Time duration,
                sync::Trace* trace = nullptr) {
  sync::Simulation simulation(*subject.top, options);
  subject.start(simulation);
  if (trace != nullptr) simulation.record(*trace);
  const auto start = std::chrono::steady_clock::now();
  simulation.run_until(duration);
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The ranks that are not needed hold no model, and wait or only join the rounds.
double best_time(const Subject& subject, const Scaling& study, int ranks, int threads, sync::Transport& job) {
  double best_s = std::numeric_limits<double>::infinity();
  if (ranks > 1 || job.rank() == 0) {
    const devs::Network network(*subject.top);
    sync::Transport& transport = ranks > 1 ? job : sync::single_rank();
    const sync::Placement placed = job.rank() == 0
                                       ? place(network, ProcessGraph(network).graph, ranks, threads)
                                       : sync::Placement(network.processes().size());
    const std::vector<std::uint64_t> shared = transport.sum({placed.begin(), placed.end()});
    const sync::Options options{ranks * threads == 1 ? sync::Engine::kSequential : study.engine, threads,
                                sync::Placement(shared.begin(), shared.end()), &transport};
    for (int repeat = 0; repeat < kRepeats; ++repeat)
      best_s = std::min(best_s, time_run(subject, options, study.duration));
  }
  job.any(false);  // No rank starts the next measurement early.
  return best_s;
}

/// 1, 2, 4... and `most` itself.
std::vector<int> doublings(int most) {
  std::vector<int> counts;
  for (int count = 1; count < most; count *= 2) counts.push_back(count);
  counts.push_back(most);
  return counts;
}

/// Each instant's least time in several runs, which leaves out what other programs took, scaled to the run
/// that was not slowed by reading the clock.
sync::Trace record_trace(const Subject& subject, devs::Time duration, double sequential_s) {
  sync::Trace trace;
  time_run(subject, {}, duration, &trace);
  for (int repeat = 1; repeat < kRepeats; ++repeat) {
    sync::Trace again;
    time_run(subject, {}, duration, &again);
    for (std::size_t i = 0; i < trace.instants.size(); ++i) {
      trace.instants[i].seconds = std::min(trace.instants[i].seconds, again.instants.at(i).seconds);
    }
  }
  double traced_s = 0;
  for (const sync::Trace::Instant& instant : trace.instants) traced_s += instant.seconds;
  for (sync::Trace::Instant& instant : trace.instants)
    instant.seconds *= static_cast<float>(sequential_s / traced_s);
  return trace;
}

void predict(const Subject& subject, Scaling& study) {
  const double sequential_s = study.strong.front().seconds;
  const sync::Trace trace = record_trace(subject, study.duration, sequential_s);
  const devs::Network network(*subject.top);
  const ProcessGraph processes(network);
  double seconds = sequential_s;
  int used = 1;
  for (const int cores : doublings(kMostPredictedCores)) {
    // Cores beyond one for each logical process stay out of the run.
    const int workers = static_cast<int>(std::min<std::size_t>(cores, network.processes().size()));
    if (workers > std::exchange(used, workers)) {
      seconds = predict_seconds(network, trace, place(network, processes.graph, 1, workers), workers,
                                {study.latency_s});
    }
    study.predicted.push_back({cores, seconds, sequential_s / seconds});
  }
}

}  // namespace

Scaling study_scaling(const std::function<Subject(int)>& make, const Request& request, double latency_s,
                      sync::Transport& transport) {
  Scaling study{{},       {}, {}, request.engine.value_or(sync::Engine::kConservative), request.duration,
                latency_s};
  const int most_threads = request.threads > 0    ? request.threads
                           : transport.size() > 1 ? 1
                                                  : sync::available_cores();
  std::vector<std::pair<int, int>> shapes;
  for (const int threads : doublings(most_threads)) shapes.emplace_back(1, threads);
  for (const int ranks : doublings(transport.size())) {
    if (ranks > 1) shapes.emplace_back(ranks, most_threads);
  }

  const Subject single = make(1);
  for (const auto& [ranks, threads] : shapes) {
    const int cores = ranks * threads;
    const double strong_s = best_time(single, study, ranks, threads, transport);
    const double weak_s = cores == 1 ? strong_s : best_time(make(cores), study, ranks, threads, transport);
    const double sequential_s = cores == 1 ? strong_s : study.strong.front().seconds;
    study.strong.push_back({cores, strong_s, sequential_s / strong_s});
    study.weak.push_back({cores, weak_s, cores * sequential_s / weak_s});
  }
  if (transport.rank() == 0) predict(single, study);
  return study;
}

}  // namespace heatfront::cluster
