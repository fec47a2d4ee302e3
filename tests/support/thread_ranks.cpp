#include "tests/support/thread_ranks.hpp"

#include <algorithm>
#include <barrier>
#include <cstdlib>
#include <deque>
#include <iostream>
#include <map>
#include <mutex>
#include <thread>

namespace heatfront::testing {
namespace {

using sync::Transport;

struct Board {
  explicit Board(int ranks) : meeting(ranks), texts(ranks), numbers(ranks), inboxes(ranks) {}

  std::barrier<> meeting;
  std::vector<std::string> texts;
  std::vector<std::vector<std::uint64_t>> numbers;

  std::mutex mutex;
  std::vector<std::deque<Transport::Batch>> inboxes;
  std::map<std::uint64_t, std::vector<Transport::Minima>> rounds;
};

/// It has only what a transport must have, so it also stands for one that a user has written.
class ThreadRank final : public Transport {
 public:
  ThreadRank(Board& board, int rank) : board_(board), rank_(rank) {}

  [[nodiscard]] int rank() const override { return rank_; }
  [[nodiscard]] int size() const override { return static_cast<int>(board_.texts.size()); }

  std::vector<std::string> gather(std::string_view bytes) override {
    board_.texts[rank_] = bytes;
    return between_meetings([&] { return rank_ == 0 ? board_.texts : std::vector<std::string>(); });
  }

  std::string broadcast(std::string_view bytes) override {
    board_.texts[rank_] = bytes;
    return between_meetings([&] { return board_.texts.front(); });
  }

  std::vector<std::uint64_t> sum(std::vector<std::uint64_t> values) override {
    board_.numbers[rank_] = values;
    return between_meetings([&] {
      std::vector<std::uint64_t> sums(values.size());
      for (const std::vector<std::uint64_t>& of_rank : board_.numbers) {
        for (std::size_t at = 0; at < sums.size(); ++at) sums[at] += of_rank.at(at);
      }
      return sums;
    });
  }

  [[noreturn]] void abort(std::string_view message) override {
    std::cerr << message << '\n';
    std::_Exit(1);
  }

  void send(int rank, Batch& batch) override {
    const std::scoped_lock lock(board_.mutex);
    board_.inboxes[rank].emplace_back().swap(batch);
  }

  bool receive(Batch& batch) override {
    const std::scoped_lock lock(board_.mutex);
    if (board_.inboxes[rank_].empty()) return false;
    batch = std::move(board_.inboxes[rank_].front());
    board_.inboxes[rank_].pop_front();
    return true;
  }

  void start_minima(const Minima& values) override {
    const std::scoped_lock lock(board_.mutex);
    board_.rounds[++round_].push_back(values);
  }

  std::optional<Minima> finish_minima() override {
    const std::scoped_lock lock(board_.mutex);
    const std::vector<Minima>& all = board_.rounds[round_];
    if (std::ssize(all) < size() || !board_.inboxes[rank_].empty()) return std::nullopt;
    Minima least = all.front();
    for (const Minima& one : all) least = {std::min(least[0], one[0]), std::min(least[1], one[1])};
    return least;
  }

 private:
  template <class Read>
  std::invoke_result_t<Read> between_meetings(const Read& read) {
    board_.meeting.arrive_and_wait();
    auto result = read();
    board_.meeting.arrive_and_wait();
    return result;
  }

  Board& board_;
  int rank_;
  std::uint64_t round_ = 0;
};

}  // namespace

void on_thread_ranks(int ranks, const std::function<void(Transport&)>& program) {
  Board board(ranks);
  std::vector<std::exception_ptr> faults(ranks);
  std::vector<std::thread> threads;
  threads.reserve(ranks);
  for (int rank = 0; rank < ranks; ++rank) {
    threads.emplace_back([&, rank] {
      try {
        ThreadRank transport(board, rank);
        program(transport);
      } catch (...) {
        faults[rank] = std::current_exception();
      }
      board.meeting.arrive_and_drop();
    });
  }
  for (std::thread& thread : threads) thread.join();
  for (const std::exception_ptr& fault : faults) {
    if (fault) std::rethrow_exception(fault);
  }
}

}  // namespace heatfront::testing
