#include "cluster/farm.hpp"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <cstring>
#include <deque>
#include <numeric>
#include <system_error>
#include <thread>
#include <utility>

#include "cluster/worker_process.hpp"

namespace heatfront::cluster {
namespace {

using Batch = sync::Transport::Batch;

/// The queues between a rank's calling thread and the threads that watch over its processes.
class Crew {
 public:
  Crew(const Work& work, double timeout_s) : work_(work), timeout_s_(timeout_s) {}

  std::mutex& fork_lock() { return fork_lock_; }

  /// The life of one thread.
  void serve() {
    WorkerProcess process(work_, fork_lock_);
    while (const std::optional<std::size_t> task = next_task()) {
      TaskResult result;
      try {
        result = process.run(*task, timeout_s_, is_dismissed_);
      } catch (const std::exception& error) {
        result = {*task, true, error.what()};
      }
      const std::lock_guard lock(lock_);
      results_.push_back(std::move(result));
      has_results_.notify_one();
    }
  }

  void give(std::size_t task) {
    const std::lock_guard lock(lock_);
    tasks_.push_back(task);
    has_tasks_.notify_one();
  }

  std::vector<TaskResult> collect(std::chrono::milliseconds patience) {
    std::unique_lock lock(lock_);
    has_results_.wait_for(lock, patience, [&] { return !results_.empty(); });
    return std::exchange(results_, {});
  }

  void dismiss() {
    const std::lock_guard lock(lock_);
    is_dismissed_ = true;
    has_tasks_.notify_all();
  }

 private:
  std::optional<std::size_t> next_task() {
    std::unique_lock lock(lock_);
    has_tasks_.wait(lock, [&] { return is_dismissed_ || !tasks_.empty(); });
    if (is_dismissed_) return std::nullopt;
    const std::size_t task = tasks_.front();
    tasks_.pop_front();
    return task;
  }

  const Work& work_;
  double timeout_s_;
  std::mutex fork_lock_;
  std::mutex lock_;
  std::condition_variable has_tasks_;
  std::condition_variable has_results_;
  std::deque<std::size_t> tasks_;
  std::vector<TaskResult> results_;
  std::atomic<bool> is_dismissed_ = false;
};

/// The words of a result between ranks, before its bytes.
enum ResultWord { kRankWord, kTaskWord, kFailedWord, kLengthWord, kResultWords };

Batch packed(int rank, const TaskResult& result) {
  Batch batch{static_cast<std::uint64_t>(rank), result.task, result.failed ? 1U : 0U, result.bytes.size()};
  batch.resize(kResultWords + (result.bytes.size() + 7) / 8);
  std::memcpy(batch.data() + kResultWords, result.bytes.data(), result.bytes.size());
  return batch;
}

TaskResult unpacked(const Batch& batch) {
  return {batch[kTaskWord], batch[kFailedWord] != 0,
          std::string(reinterpret_cast<const char*>(batch.data() + kResultWords), batch[kLengthWord])};
}

/// The calling thread's part. Rank 0 answers each result with the next task for that rank.
class Dispatcher {
 public:
  Dispatcher(std::span<const double> sizes, const std::function<void(TaskResult)>& on_result,
             const FarmOptions& options, Crew& crew)
      : on_result_(on_result),
        options_(options),
        transport_(*options.transport),
        crew_(crew),
        order_(sizes.size()) {
    std::iota(order_.begin(), order_.end(), 0);
    std::stable_sort(order_.begin(), order_.end(),
                     [&](std::size_t a, std::size_t b) { return sizes[a] > sizes[b]; });
  }

  bool run() {
    // MPI cannot wake a sleeping thread, so ranks look for messages often.
    const std::chrono::milliseconds patience(transport_.size() > 1 ? 1 : 100);
    deal_first_tasks();
    while (true) {
      std::vector<TaskResult> results = crew_.collect(order_.empty() ? 0 * patience : patience);
      const std::lock_guard lock(crew_.fork_lock());
      for (TaskResult& result : results) report(std::move(result));
      read_messages();
      if (const std::optional<bool> is_complete = outcome()) return *is_complete;
    }
  }

 private:
  void deal_first_tasks() {
    const std::lock_guard lock(crew_.fork_lock());
    const std::vector<std::string> threads = transport_.gather(std::to_string(options_.threads));
    // Round the ranks, so that the largest tasks do not all share the memory of one.
    for (int round = 0, dealt = 1; dealt > 0; ++round) {
      dealt = 0;
      for (int rank = 0; rank < std::ssize(threads); ++rank) {
        if (round >= std::stoi(threads[rank])) continue;
        deal(rank);
        ++dealt;
      }
    }
  }

  void deal(int rank) {
    if (dealt_ == order_.size()) return;
    if (rank == 0) return crew_.give(order_[dealt_++]);
    Batch task{order_[dealt_++]};
    transport_.send(rank, task);
  }

  void accept(int rank, TaskResult result) {
    deal(rank);
    ++ended_;
    on_result_(std::move(result));
  }

  void report(TaskResult result) {
    if (transport_.rank() == 0) return accept(0, std::move(result));
    // Nothing may be in transit when the farm ends, so a rank that wants to stop sends no more.
    if (wants_to_stop_) return;
    Batch batch = packed(transport_.rank(), result);
    transport_.send(0, batch);
  }

  void read_messages() {
    for (Batch batch; transport_.size() > 1 && transport_.receive(batch);) {
      if (transport_.rank() == 0) {
        accept(static_cast<int>(batch[kRankWord]), unpacked(batch));
      } else {
        crew_.give(batch.front());
      }
    }
  }

  /// Whether all tasks have ended, once all ranks agree that the farm is over.
  std::optional<bool> outcome() {
    if (options_.must_stop && options_.must_stop()) stop();
    const bool is_complete = transport_.rank() != 0 || ended_ == order_.size();
    if (transport_.size() == 1)
      return is_complete || wants_to_stop_ ? std::optional(is_complete) : std::nullopt;
    if (!std::exchange(is_voting_, true))
      transport_.start_minima({is_complete ? 1 : 0, wants_to_stop_ ? -1 : 0});
    const std::optional<sync::Transport::Minima> votes = transport_.finish_minima();
    if (!votes) return std::nullopt;
    is_voting_ = false;
    if ((*votes)[0] == 1) return true;
    // The vote after the one that stops the farm shows that the last messages have arrived.
    if (std::exchange(is_stopped_, (*votes)[1] < 0)) return false;
    if (is_stopped_) stop();
    return std::nullopt;
  }

  void stop() {
    wants_to_stop_ = true;
    dealt_ = order_.size();
  }

  const std::function<void(TaskResult)>& on_result_;
  const FarmOptions& options_;
  sync::Transport& transport_;
  Crew& crew_;
  std::vector<std::size_t> order_;
  std::size_t dealt_ = 0;
  std::size_t ended_ = 0;
  bool is_voting_ = false;
  bool wants_to_stop_ = false;
  bool is_stopped_ = false;
};

std::jthread start_thread(Crew& crew) {
  try {
    return std::jthread([&crew] { crew.serve(); });
  } catch (const std::system_error& error) {
    throw std::system_error(error.code(), "cannot start a thread");
  }
}

}  // namespace

bool run_farm(std::span<const double> sizes, const Work& work,
              const std::function<void(TaskResult)>& on_result, const FarmOptions& options) {
  Crew crew(work, options.timeout_s);
  // These threads mostly sleep, so they are wanted whatever the number of cores, and come from no pool.
  std::vector<std::jthread> threads;
  try {
    while (std::ssize(threads) < options.threads) threads.push_back(start_thread(crew));
    const bool is_complete = Dispatcher(sizes, on_result, options, crew).run();
    crew.dismiss();
    return is_complete;
  } catch (...) {
    crew.dismiss();
    throw;
  }
}

}  // namespace heatfront::cluster
