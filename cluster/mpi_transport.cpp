#include "cluster/mpi_transport.hpp"

#include <mpi.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <random>
#include <span>
#include <thread>
#include <utility>

#include "cluster/host_bells.hpp"
#include "kernel/sync/backoff.hpp"

namespace heatfront::cluster {
namespace {

using namespace std::chrono_literals;

constexpr auto kPatience = 3s;

/// MPI counts in `int`, so whatever is longer than this goes in pieces.
constexpr std::size_t kBytesOfPiece = std::size_t{16} << 20;

/// Open MPI sends up to 64 KiB over TCP at once. More would wait for the sender's next call, which comes only
/// after its next stretch of work.
constexpr std::size_t kWordsOfBatchPiece = 7 << 10;

/// Calls `visit(first, count)` for consecutive parts of an array.
template <class T, class Visit>
void for_each_piece(T* values, std::size_t count, const Visit& visit) {
  constexpr std::size_t kMost = kBytesOfPiece / sizeof(T);
  for (std::size_t at = 0; at < count; at += kMost)
    visit(values + at, static_cast<int>(std::min(kMost, count - at)));
}

bool is_complete(MPI_Request& request) {
  int complete = 0;
  MPI_Test(&request, &complete, MPI_STATUS_IGNORE);
  return complete != 0;
}

/// Forgets those that are.
bool are_complete(std::vector<MPI_Request>& requests) {
  while (!requests.empty() && is_complete(requests.back())) requests.pop_back();
  return requests.empty();
}

/// Open MPI's; those of the user go first.
void prefer_settings() {
  // NOLINTBEGIN(concurrency-mt-unsafe): a job starts before any thread does.
  // Where ranks outnumber cores, it would give the core away at every look for a message.
  setenv("OMPI_MCA_mpi_yield_when_idle", "0", 0);
  // This takes half the steps of its tree, and in each step a rank may have to wake.
  setenv("OMPI_MCA_coll_libnbc_iallreduce_algorithm", "recursive_doubling", 0);
  // NOLINTEND(concurrency-mt-unsafe)
}

/// MPI's default handler ends the job with a message on any error, so no result needs a check. Its blocking
/// calls spin, so none is used.
class MpiTransport final : public LaunchedTransport {
 public:
  MpiTransport() {
    prefer_settings();
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &size_);
    MPI_Request request = MPI_REQUEST_NULL;
    for (MPI_Comm* copy : {&world_, &batches_}) {
      MPI_Comm_idup(MPI_COMM_WORLD, copy, &request);
      await(request);
    }
    const std::string job =
        broadcast(std::to_string(getpid()) + '-' + std::to_string(std::random_device()()));
    bells_.join(job, rank_, size_, [&] {
      MPI_Ibarrier(world_, &request);
      await(request);
    });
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
    std::vector<MPI_Request> requests;
    if (rank_ != 0) {
      const std::uint64_t length = bytes.size();
      MPI_Isend(&length, 1, MPI_UINT64_T, 0, kGatherTag, world_, &requests.emplace_back());
      send_pieces(0, bytes, requests);
      await([&] { return are_complete(requests); });
      return {};
    }
    std::vector<std::string> all(size_);
    all.front() = bytes;
    for (int rank = 1; rank < size_; ++rank) {
      std::uint64_t length = 0;
      MPI_Irecv(&length, 1, MPI_UINT64_T, rank, kGatherTag, world_, &requests.emplace_back());
      await(requests.back());
      all[rank].resize(length);
      receive_pieces(rank, all[rank], requests);
    }
    await([&] { return are_complete(requests); });
    return all;
  }

  std::string broadcast(std::string_view bytes) override {
    std::string text(rank_ == 0 ? bytes : "");
    std::uint64_t length = text.size();
    const auto spread = [&](void* first, int count) {
      MPI_Request request = MPI_REQUEST_NULL;
      MPI_Ibcast(first, count, MPI_BYTE, 0, world_, &request);
      if (rank_ == 0) bells_.ring_all();
      await(request);
    };
    spread(&length, sizeof length);
    text.resize(length);
    for_each_piece(text.data(), text.size(), spread);
    return text;
  }

  std::vector<std::uint64_t> sum(std::vector<std::uint64_t> values) override {
    for_each_piece(values.data(), values.size(), [&](std::uint64_t* first, int count) {
      MPI_Request request = MPI_REQUEST_NULL;
      MPI_Iallreduce(MPI_IN_PLACE, first, count, MPI_UINT64_T, MPI_SUM, world_, &request);
      if (bells_.arrive()) bells_.ring_all();
      await(request);
    });
    return values;
  }

  /// NBX (Hoefler, Siebert and Lumsdaine, 2010): a rank enters a barrier once its synchronous sends have been
  /// taken, and goes on taking those of others until the barrier ends.
  std::vector<Parcel> exchange(std::vector<Parcel> parcels) override {
    // A rank may be one exchange ahead of another.
    const int tag = kParcelTag + static_cast<int>(exchanges_++ % 2);
    std::deque<std::uint64_t> lengths;
    std::deque<Parcel> arrived;
    std::vector<MPI_Request> announcements;
    std::vector<MPI_Request> pieces;
    for (Parcel& parcel : parcels) {
      if (parcel.rank == rank_) {
        arrived.push_back(std::move(parcel));
        continue;
      }
      MPI_Issend(&lengths.emplace_back(parcel.bytes.size()), 1, MPI_UINT64_T, parcel.rank, tag, world_,
                 &announcements.emplace_back());
      send_pieces(parcel.rank, parcel.bytes, pieces);
    }
    std::optional<MPI_Request> barrier;
    await(
        [&] {
          while (std::optional<Probed> probed = probe(world_, tag)) {
            std::uint64_t length = 0;
            MPI_Mrecv(&length, 1, MPI_UINT64_T, &probed->message, MPI_STATUS_IGNORE);  // It is here already.
            Parcel& parcel = arrived.emplace_back(Parcel{probed->rank, std::string(length, '\0')});
            receive_pieces(parcel.rank, parcel.bytes, pieces);
          }
          if (!barrier && are_complete(announcements) && are_complete(pieces)) {
            MPI_Ibarrier(world_, &barrier.emplace());
            if (bells_.arrive()) bells_.ring_all();
          }
          return barrier && are_complete(pieces) && is_complete(*barrier);
        },
        pieces);
    parcels.assign(std::make_move_iterator(arrived.begin()), std::make_move_iterator(arrived.end()));
    std::ranges::stable_sort(parcels, {}, &Parcel::rank);
    return parcels;
  }

  [[noreturn]] void abort(std::string_view message) override {
    std::fprintf(stderr, "rank %d: %.*s\n", rank_, static_cast<int>(message.size()), message.data());
    MPI_Abort(world_, 1);
    std::_Exit(1);
  }

  void send(int rank, Batch& batch) override {
    Outgoing& outgoing = add_outgoing();
    outgoing.batch.swap(batch);
    std::span<const std::uint64_t> rest = outgoing.batch;
    for (bool is_last = false; !is_last;) {
      const std::size_t words = std::min(kWordsOfBatchPiece, rest.size());
      is_last = words == rest.size();
      MPI_Isend(rest.data(), static_cast<int>(words), MPI_UINT64_T, rank,
                is_last ? kLastPiece : kEarlierPiece, batches_, &outgoing.requests.emplace_back());
      rest = rest.subspan(words);
    }
    addressees_.try_emplace(rank, false);
    if (std::ranges::find(unrung_, rank) == unrung_.end()) unrung_.push_back(rank);
  }

  bool receive(Batch& batch) override {
    while (arriving_ || begin_piece()) {
      if (!is_complete(arriving_->request)) {  // NOLINT(bugprone-unchecked-optional-access)
        bells_.ring(arriving_->rank);          // NOLINT(bugprone-unchecked-optional-access)
        return false;
      }
      const Arriving piece = *std::exchange(arriving_, {});
      Sender& sender = senders_[piece.rank];
      if (piece.tag == kMark) {
        if (std::exchange(sender.marked, sender.pieces.back()) == 0) bells_.ring(piece.rank);
        sender.pieces.clear();
      }
      if (piece.tag != kLastPiece) continue;
      batch.clear();
      batch.swap(sender.pieces);
      return true;
    }
    return false;
  }

  /// For each reduction a mark follows the batches, to every rank that has ever been sent one, and that rank
  /// awaits it. A rank's first mark is sent synchronously, before the reduction, so that it knows to.
  void start_minima(const Minima& values) override {
    minima_ = values;
    ++reductions_;
    for (auto& [rank, is_acquainted] : addressees_) {
      if (std::exchange(is_acquainted, true)) {
        Outgoing& mark = add_outgoing();
        mark.batch.push_back(reductions_);
        MPI_Isend(mark.batch.data(), 1, MPI_UINT64_T, rank, kMark, batches_, &mark.requests.emplace_back());
      } else {
        MPI_Issend(&reductions_, 1, MPI_UINT64_T, rank, kMark, batches_, &first_marks_.emplace_back());
        bells_.ring(rank);
      }
    }
    reduction_ = Reduction::kAwaitsFirstMarks;
    join_reduction();
  }

  std::optional<Minima> finish_minima() override {
    join_reduction();
    if (reduction_ != Reduction::kRunning || !is_complete(reduction_request_)) return std::nullopt;
    // One that has sent no mark yet has sent nothing before this reduction.
    const auto is_behind = [&](const auto& sender) {
      return sender.second.marked != 0 && sender.second.marked < reductions_;
    };
    if (arriving_ || std::ranges::any_of(senders_, is_behind)) return std::nullopt;
    forget_completed_sends();
    reduction_ = Reduction::kNone;
    return minima_;
  }

  void ring_addressees() override {
    if (std::exchange(owes_ring_to_all_, false)) bells_.ring_all();
    for (const int rank : unrung_) bells_.ring_if_awaited(rank);
    unrung_.clear();
  }

  sync::Doorbell* doorbell() override { return &bells_.own(); }

  [[nodiscard]] bool will_ring() const override {
    return bells_.has_all_ranks() && !arriving_ &&
           (reduction_ == Reduction::kNone || bells_.awaits_arrivals());
  }

 private:
  static constexpr int kGatherTag = 1;
  static constexpr int kPieceTag = 2;
  static constexpr int kParcelTag = 3;  ///< And the next.

  // The tags among batches.
  static constexpr int kEarlierPiece = 1;
  static constexpr int kLastPiece = 2;
  static constexpr int kMark = 3;

  enum class Reduction : std::uint8_t { kNone, kAwaitsFirstMarks, kRunning };

  struct Outgoing {
    Batch batch;
    std::vector<MPI_Request> requests;
  };

  struct Sender {
    Batch pieces;              ///< Of its next batch, so far.
    std::uint64_t marked = 0;  ///< The reduction of its latest mark.
  };

  struct Probed {
    MPI_Message message;
    int rank;
    int tag;
    int words;
  };

  /// A piece of a batch, or a mark.
  struct Arriving {
    MPI_Request request;
    int rank;
    int tag;
  };

  /// Nothing rings for the progress of `transfers`.
  template <class Condition>
  void await(const Condition& is_met, const std::vector<MPI_Request>& transfers = {}) {
    while (!is_met())
      backoff_.wait(bells_.own(), bells_.has_all_ranks() && bells_.awaits_arrivals() && transfers.empty());
    backoff_.reset();
  }

  void await(MPI_Request& request) {
    await([&] { return is_complete(request); });
  }

  static std::optional<Probed> probe(MPI_Comm among, int tag) {
    // Open MPI takes in what has come only after it has looked.
    for (int look = 0; look < 2; ++look) {
      int found = 0;
      Probed probed{};
      MPI_Status status;
      MPI_Improbe(MPI_ANY_SOURCE, tag, among, &found, &probed.message, &status);
      if (found == 0) continue;
      probed.rank = status.MPI_SOURCE;
      probed.tag = status.MPI_TAG;
      MPI_Get_count(&status, MPI_UINT64_T, &probed.words);
      return probed;
    }
    return std::nullopt;
  }

  void send_pieces(int rank, std::string_view bytes, std::vector<MPI_Request>& requests) {
    for_each_piece(bytes.data(), bytes.size(), [&](const char* first, int count) {
      MPI_Isend(first, count, MPI_BYTE, rank, kPieceTag, world_, &requests.emplace_back());
    });
    bells_.ring(rank);
  }

  void receive_pieces(int rank, std::string& bytes, std::vector<MPI_Request>& requests) {
    for_each_piece(bytes.data(), bytes.size(), [&](char* first, int count) {
      MPI_Irecv(first, count, MPI_BYTE, rank, kPieceTag, world_, &requests.emplace_back());
    });
    bells_.ring(rank);
  }

  bool begin_piece() {
    std::optional<Probed> probed = probe(batches_, MPI_ANY_TAG);
    if (!probed) return false;
    const auto words = static_cast<std::size_t>(probed->words);
    Batch& batch = senders_[probed->rank].pieces;
    batch.resize(batch.size() + words);
    arriving_ = {MPI_REQUEST_NULL, probed->rank, probed->tag};
    MPI_Imrecv(batch.data() + batch.size() - words, probed->words, MPI_UINT64_T, &probed->message,
               &arriving_->request);
    return true;
  }

  void join_reduction() {
    if (reduction_ != Reduction::kAwaitsFirstMarks || !are_complete(first_marks_)) return;
    MPI_Iallreduce(MPI_IN_PLACE, minima_.data(), static_cast<int>(minima_.size()), MPI_INT64_T, MPI_MIN,
                   world_, &reduction_request_);
    reduction_ = Reduction::kRunning;
    owes_ring_to_all_ |= bells_.arrive();
  }

  Outgoing& add_outgoing() {
    forget_completed_sends();
    if (spare_.empty()) return outgoing_.emplace_back();
    Outgoing& outgoing = outgoing_.emplace_back(std::move(spare_.back()));
    spare_.pop_back();
    return outgoing;
  }

  void forget_completed_sends() {
    for (; !outgoing_.empty() && are_complete(outgoing_.front().requests); outgoing_.pop_front()) {
      outgoing_.front().batch.clear();
      spare_.push_back(std::move(outgoing_.front()));
    }
  }

  HostBells bells_;
  sync::Backoff backoff_;
  MPI_Comm world_ = MPI_COMM_NULL;
  MPI_Comm batches_ = MPI_COMM_NULL;  ///< Their own, so that they keep their order whatever their tags.
  int rank_ = 0;
  int size_ = 1;
  std::uint64_t exchanges_ = 0;

  std::deque<Outgoing> outgoing_;
  std::vector<Outgoing> spare_;
  std::map<int, bool> addressees_;  ///< By rank: whether it has had a mark.
  std::vector<int> unrung_;
  bool owes_ring_to_all_ = false;
  std::map<int, Sender> senders_;  ///< By rank.
  std::optional<Arriving> arriving_;

  Reduction reduction_ = Reduction::kNone;
  std::uint64_t reductions_ = 0;
  std::vector<MPI_Request> first_marks_;
  Minima minima_{};
  MPI_Request reduction_request_ = MPI_REQUEST_NULL;
};

}  // namespace
}  // namespace heatfront::cluster

heatfront::cluster::LaunchedTransport* heatfront_start_mpi() {
  return new heatfront::cluster::MpiTransport();
}
