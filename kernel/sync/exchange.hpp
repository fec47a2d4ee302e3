// All that workers share: mailboxes, and the rounds in which they agree on the global virtual time (GVT).
//
// In each round every worker posts its mail and then reports the earliest of its next event and of what it
// has sent since its previous report. The least report is the GVT: nothing earlier can ever happen or be
// undone. A worker that sees a round's verdict and then collects its mail has all that was sent before the
// reports. Nobody is blocked meanwhile.
//
// Under Time Warp a round takes in the workers of all ranks. Under the conservative engine it takes in only
// those of this one, and the next begins as soon as the neighbours' promises allow: see promises.hpp.
#pragma once

#include <atomic>
#include <span>

#include "kernel/sync/backoff.hpp"
#include "kernel/sync/promises.hpp"

namespace heatfront::sync {

class Exchange {
 public:
  /// A worker's report, or the least of each part over all workers.
  struct Verdict {
    devs::Time gvt;
    devs::Time failure;
  };

  Exchange(std::uint32_t threads, Transport& transport, const Border& border = {},
           std::span<const Layout::Peer> peers = {});

  /// For the conservative engine on several ranks, before the first run. Ranks that can ring each other
  /// share their memory, and have no latency to hide.
  void use_promises() { promises_.emplace(border_, !transport_.will_ring()); }

  /// Null unless they are used.
  [[nodiscard]] const Promises* promises() const { return promises_ ? &*promises_ : nullptr; }

  /// Starts a run in which no event is earlier than `start`.
  void begin(devs::Time start, devs::Time end);

  /// Leaves the batch empty. Batches from one worker to another keep their order.
  void post(std::uint32_t worker, Batch& batch);

  /// Replaces `batch` with a local worker's mail, if it has any.
  bool collect(std::uint32_t worker, Batch& batch);

  /// Each local worker reports once in each round.
  void report(const Verdict& report);

  [[nodiscard]] std::uint64_t finished_rounds() const { return finished_.load(std::memory_order_acquire); }

  /// Of the latest finished round, for a worker that has not reported again.
  [[nodiscard]] const Verdict& verdict() const { return verdict_; }

  /// As far as other ranks let such a worker run in this round.
  [[nodiscard]] devs::Time last_of_round() const { return last_of_round_; }

  /// No neighbouring rank will yet act before this, and such a worker has all that they sent before.
  [[nodiscard]] devs::Time least_bound() const { return least_bound_; }

  /// Lets a thread that has nothing to do wait a little. It is woken for the end of a round, and the driver's
  /// for whatever there is to pump, but none for mail.
  void wait(Backoff& backoff, bool is_driver, bool awaits_mail);

  /// At the end of a run.
  void wake_all();

  [[nodiscard]] bool has_other_ranks() const { return ranks_ > 1; }

  /// Moves mail and rounds between ranks. Only for the driver's thread. Returns whether anything moved.
  bool pump();

  /// Collective. After a failure, takes in what is still on its way so that the transport is left clean.
  void discard_traffic();

 private:
  using Clock = std::chrono::steady_clock;

  struct alignas(64) Mailbox {
    /// Adds `label`, which may be empty, and the batch.
    void put(std::span<const Word> label, std::span<const Word> batch);
    bool take(Batch& batch);
    void lock();
    void unlock() { locked.store(false, std::memory_order_release); }

    std::atomic<bool> locked = false;
    std::atomic<bool> filled = false;
    Batch words;
  };

  Transport::Minima take_reports();
  void finish_round(const Transport::Minima& minima);
  bool pump_global_rounds();
  bool pump_promises(Promises& promises);
  void act_at_rest(Promises& promises);
  bool send_mail();
  void send_notes(Promises& promises);
  bool receive_mail();
  void ring_addressees();
  [[nodiscard]] std::size_t neighbour_of(int rank) const;

  Transport& transport_;
  std::uint32_t threads_;
  std::uint32_t ranks_;
  Border border_;
  std::vector<std::pair<std::size_t, std::uint32_t>>
      peers_;                    ///< The neighbour of each, and its worker there.
  std::vector<Mailbox> local_;   ///< By thread.
  std::vector<Mailbox> remote_;  ///< By neighbour. Each batch in it follows its thread and length.

  Doorbell* drivers_bell_;  ///< On several ranks, the transport's or the spare one.
  Doorbell::Ticket run_ticket_ = 0;
  Doorbell bell_;
  Doorbell last_bell_;  ///< Rung only at the end of a run.
  Doorbell spare_bell_;

  alignas(64) Batch passing_;
  Courier courier_;
  std::optional<Promises> promises_;
  bool reducing_ = false;
  Clock::time_point rang_at_;
  Clock::time_point round_began_;
  Clock::duration round_took_ = Clock::duration::max();  ///< The latest, if promises are used.

  alignas(64) std::atomic<std::uint32_t> reports_ = 0;
  std::array<std::atomic<std::int64_t>, 2> minima_{devs::kNever.count(), devs::kNever.count()};

  alignas(64) std::atomic<std::uint64_t> finished_ = 0;
  Verdict verdict_{};
  devs::Time last_of_round_ = devs::kNever;
  devs::Time least_bound_ = devs::kNever;
};

}  // namespace heatfront::sync
