#include "models/district/batch.hpp"

#include <fmt/core.h>

#include <chrono>
#include <numeric>

#include "cluster/agreement.hpp"
#include "cluster/farm.hpp"
#include "kernel/sync/threads.hpp"
#include "models/district/batch_results.hpp"
#include "models/district/same_batch.hpp"
#include "models/output/output_folder.hpp"

namespace heatfront::district {
namespace {

std::set<std::string> split_digests(std::string_view all) {
  std::set<std::string> digests;
  for (std::size_t at = 0; at < all.size(); at += kDigestBytes) digests.emplace(all.substr(at, kDigestBytes));
  return digests;
}

/// The buildings that nothing is known against, as tasks of the farm.
struct Tasks {
  explicit Tasks(const BuildingJobs& jobs) {
    for (std::size_t at = 0; at < jobs.district().buildings.size(); ++at) {
      if (!jobs.district().buildings[at].problem.empty()) continue;
      buildings.push_back(at);
      sizes.push_back(jobs.size(at));
    }
  }

  std::vector<std::size_t> buildings;
  std::vector<double> sizes;
};

/// Rank 0's part: it alone touches the state and the results.
class Bookkeeper {
 public:
  Bookkeeper(const Batch& batch, const BuildingJobs& jobs, const Tasks& tasks)
      : batch_(batch),
        jobs_(jobs),
        tasks_(tasks),
        journal_(batch.folder),
        work_left_(std::accumulate(tasks.sizes.begin(), tasks.sizes.end(), 0.0)) {
    output::OutputFolder::withdraw_summary(batch.folder);
    for (const input::DistrictEntry& entry : jobs.district().buildings)
      outcomes_.push_back({"", entry.problem});
  }

  [[nodiscard]] std::string inputs_done() const { return journal_.all_inputs(); }

  void take(cluster::TaskResult result) {
    Outcome& outcome = outcomes_[tasks_.buildings[result.task]];
    work_left_ -= tasks_.sizes[result.task];
    if (result.failed) {
      outcome.failure = std::move(result.bytes);
      return;
    }
    outcome.inputs = result.bytes.substr(0, kDigestBytes);
    if (result.bytes.size() == kDigestBytes) {
      ++summary_.reused;
      if (BuildingJobs::is_of_earlier_release(outcome.inputs)) ++reused_of_earlier_release_;
      return;
    }
    journal_.append(result.bytes);
    ++summary_.simulated;
    // What is reused took no time, so it tells nothing of the time that is left.
    work_done_ += tasks_.sizes[result.task];
    if (batch_.options.on_progress)
      batch_.options.on_progress(work_done_ / (work_done_ + std::max(work_left_, 0.0)));
  }

  BatchSummary finish(double seconds) {
    summary_.seconds = seconds;
    if (reused_of_earlier_release_ > 0) {
      summary_.warnings.push_back(fmt::format(
          "the results of {} of the buildings are an earlier release's; remove {} to simulate them anew",
          reused_of_earlier_release_, (batch_.folder / kJournalName).string()));
    }
    write_results(batch_, jobs_, journal_, outcomes_, summary_);
    std::set<std::string> in_use;
    for (const Outcome& outcome : outcomes_) {
      if (!outcome.inputs.empty()) in_use.insert(outcome.inputs);
    }
    journal_.close(in_use);
    return summary_;
  }

 private:
  const Batch& batch_;
  const BuildingJobs& jobs_;
  const Tasks& tasks_;
  Journal journal_;
  std::vector<Outcome> outcomes_;
  BatchSummary summary_;
  double work_left_;
  double work_done_ = 0;
  std::size_t reused_of_earlier_release_ = 0;
};

}  // namespace

BatchSummary run_batch(const Batch& batch) {
  const auto start = std::chrono::steady_clock::now();
  sync::Transport& transport = *batch.options.transport;
  std::unique_ptr<BuildingJobs> read;
  cluster::on_every_rank(transport, [&] {
    refuse_to_overwrite_input(batch);
    read = std::make_unique<BuildingJobs>(batch);
  });
  BuildingJobs& jobs = *read;
  require_same_batch(batch, jobs.district());
  const Tasks tasks(jobs);
  std::optional<Bookkeeper> books;
  sync::on_first_rank(transport, [&] { books.emplace(batch, jobs, tasks); });
  const std::set<std::string> done = split_digests(transport.broadcast(books ? books->inputs_done() : ""));

  const int threads = batch.options.threads.value_or(transport.size() == 1 ? sync::available_cores() : 1);
  const bool is_complete = cluster::run_farm(
      tasks.sizes, [&](std::size_t task) { return jobs.run(tasks.buildings[task], done); },
      [&](cluster::TaskResult result) { books->take(std::move(result)); },
      {.threads = threads,
       .timeout_s = batch.timeout_s,
       .transport = &transport,
       .must_stop = batch.must_stop});
  if (!is_complete) throw std::runtime_error("the batch was stopped; the same command resumes it");

  BatchSummary summary;
  sync::on_first_rank(transport, [&] {
    summary = books->finish(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  });
  summary.failed = transport.sum({summary.failed}).front();
  return summary;
}

}  // namespace heatfront::district
