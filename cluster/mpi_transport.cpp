#include "cluster/mpi_transport.hpp"

#include <mpi.h>

#include <chrono>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <thread>

namespace heatfront::cluster {
namespace {

using namespace std::chrono_literals;

constexpr auto kPatience = 3s;

/// MPI's default handler ends the job with a message on any error, so no result needs a check.
class MpiTransport final : public LaunchedTransport {
 public:
  MpiTransport() {
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_dup(MPI_COMM_WORLD, &world_);
    MPI_Comm_rank(world_, &rank_);
    MPI_Comm_size(world_, &size_);
  }

  MpiTransport(const MpiTransport&) = delete;
  MpiTransport& operator=(const MpiTransport&) = delete;

  ~MpiTransport() override { MPI_Finalize(); }

  bool all_ranks_fail() override {
    // All other traffic is on a duplicate of this communicator, so only the same call can match.
    MPI_Request all_here = MPI_REQUEST_NULL;
    MPI_Ibarrier(MPI_COMM_WORLD, &all_here);
    const auto deadline = std::chrono::steady_clock::now() + kPatience;
    while (!is_complete(all_here)) {
      if (std::chrono::steady_clock::now() > deadline) return false;
      std::this_thread::sleep_for(200us);
    }
    return true;
  }

  [[nodiscard]] int rank() const override { return rank_; }
  [[nodiscard]] int size() const override { return size_; }

  std::vector<std::string> gather(std::string_view bytes) override {
    const int length = to_count(bytes.size());
    std::vector<int> lengths(rank_ == 0 ? size_ : 0);
    MPI_Gather(&length, 1, MPI_INT, lengths.data(), 1, MPI_INT, 0, world_);
    if (rank_ != 0) {
      MPI_Send(bytes.data(), length, MPI_BYTE, 0, kGatherTag, world_);
      return {};
    }
    std::vector<std::string> all{std::string(bytes)};
    for (int rank = 1; rank < size_; ++rank) {
      all.emplace_back(lengths[rank], '\0');
      MPI_Recv(all.back().data(), lengths[rank], MPI_BYTE, rank, kGatherTag, world_, MPI_STATUS_IGNORE);
    }
    return all;
  }

  std::string broadcast(std::string_view bytes) override {
    std::string text(rank_ == 0 ? bytes : "");
    int length = to_count(text.size());
    MPI_Bcast(&length, 1, MPI_INT, 0, world_);
    text.resize(length);
    MPI_Bcast(text.data(), length, MPI_BYTE, 0, world_);
    return text;
  }

  std::vector<std::uint64_t> sum(std::vector<std::uint64_t> values) override {
    MPI_Allreduce(MPI_IN_PLACE, values.data(), to_count(values.size()), MPI_UINT64_T, MPI_SUM, world_);
    return values;
  }

  [[noreturn]] void abort(std::string_view message) override {
    std::fprintf(stderr, "rank %d: %.*s\n", rank_, static_cast<int>(message.size()), message.data());
    MPI_Abort(world_, 1);
    std::_Exit(1);
  }

  /// A synchronous send completes only once it is received. So a reduction that each rank joins after its
  /// own sends have completed proves that nothing is in transit, with no counting of messages.
  void send(int rank, Batch& batch) override {
    Outgoing& outgoing = outgoing_.emplace_back();
    outgoing.batch.swap(batch);
    if (!spare_.empty()) {
      batch.swap(spare_.back());
      spare_.pop_back();
    }
    MPI_Issend(outgoing.batch.data(), to_count(outgoing.batch.size()), MPI_UINT64_T, rank, kBatchTag, world_,
               &outgoing.request);
  }

  bool receive(Batch& batch) override {
    int arrived = 0;
    MPI_Message message = MPI_MESSAGE_NULL;
    MPI_Status status;
    MPI_Improbe(MPI_ANY_SOURCE, kBatchTag, world_, &arrived, &message, &status);
    if (arrived == 0) return false;
    int words = 0;
    MPI_Get_count(&status, MPI_UINT64_T, &words);
    batch.resize(words);
    MPI_Mrecv(batch.data(), words, MPI_UINT64_T, &message, MPI_STATUS_IGNORE);
    return true;
  }

  void start_minima(const Minima& values) override {
    minima_ = values;
    sends_to_await_ = outgoing_.size();
    reducing_ = false;
  }

  std::optional<Minima> finish_minima() override {
    for (; sends_to_await_ > 0; --sends_to_await_) {
      Outgoing& oldest = outgoing_.front();
      if (!is_complete(oldest.request)) return std::nullopt;
      oldest.batch.clear();
      spare_.push_back(std::move(oldest.batch));
      outgoing_.pop_front();
    }
    if (!reducing_) {
      MPI_Iallreduce(MPI_IN_PLACE, minima_.data(), static_cast<int>(minima_.size()), MPI_INT64_T, MPI_MIN,
                     world_, &reduction_);
      reducing_ = true;
    }
    return is_complete(reduction_) ? std::optional(minima_) : std::nullopt;
  }

 private:
  static constexpr int kBatchTag = 1;
  static constexpr int kGatherTag = 2;

  struct Outgoing {
    Batch batch;
    MPI_Request request = MPI_REQUEST_NULL;
  };

  static bool is_complete(MPI_Request& request) {
    int complete = 0;
    MPI_Test(&request, &complete, MPI_STATUS_IGNORE);
    return complete != 0;
  }

  int to_count(std::size_t size) {
    if (size > INT_MAX) abort("a message between ranks is too long for MPI");
    return static_cast<int>(size);
  }

  MPI_Comm world_ = MPI_COMM_NULL;
  int rank_ = 0;
  int size_ = 1;
  std::deque<Outgoing> outgoing_;
  std::vector<Batch> spare_;
  std::size_t sends_to_await_ = 0;
  Minima minima_{};
  MPI_Request reduction_ = MPI_REQUEST_NULL;
  bool reducing_ = false;
};

}  // namespace
}  // namespace heatfront::cluster

heatfront::cluster::LaunchedTransport* heatfront_start_mpi() {
  return new heatfront::cluster::MpiTransport();
}
