// Decides when one worker of a parallel engine may run. It never waits, so a thread can serve several.
#pragma once

#include "kernel/sync/exchange.hpp"
#include "kernel/sync/worker.hpp"

namespace heatfront::sync {

class alignas(64) Synchronizer {
 public:
  /// `lookahead` is the least delay of a message from another worker to this one.
  Synchronizer(Worker& worker, Exchange& exchange, Time lookahead)
      : worker_(worker), exchange_(exchange), lookahead_(lookahead) {}
  virtual ~Synchronizer() = default;

  /// Starts a run in which no event is earlier than `start`.
  void begin(Time start, Time end) {
    gvt_ = start;
    end_ = end;
    done_ = false;
  }

  /// Does what can be done now, and returns whether that was anything.
  virtual bool poll() = 0;

  /// Whether mail gives it something to do before the round ends.
  [[nodiscard]] virtual bool acts_on_mail() const { return true; }

  [[nodiscard]] bool done() const { return done_; }

  /// Those whose verdict it has taken.
  [[nodiscard]] std::uint64_t rounds() const { return rounds_; }

  virtual void add_costs(Statistics& /*statistics*/) const {}

 protected:
  /// Takes the verdict of the round in which this worker has reported, if it is there.
  bool take_verdict() {
    if (exchange_.finished_rounds() == rounds_) return false;
    ++rounds_;
    reported_ = false;
    gvt_ = exchange_.verdict().gvt;
    // The others go on as far as a failure, in case one of them has an earlier one.
    end_ = std::min(end_, exchange_.verdict().failure);
    return true;
  }

  /// Once the mail is collected, nothing more can arrive from other workers up to and including this time.
  [[nodiscard]] Time safe_through() const { return std::min(end_, devs::after(gvt_, lookahead_) - Time(1)); }

  void post_mail() {
    worker_.outboxes().flush([&](std::uint32_t to, Batch& batch) { exchange_.post(to, batch); });
  }

  void report() { report(worker_.failed() ? kNever : worker_.next_time()); }

  void report(Time next) {
    post_mail();
    exchange_.report({std::min(next, worker_.outboxes().take_earliest()), worker_.failure().time});
    reported_ = true;
  }

  Worker& worker_;
  Exchange& exchange_;
  Time lookahead_;
  Time gvt_{};
  Time end_{};
  Batch mail_;
  std::uint64_t rounds_ = 0;
  bool reported_ = false;
  bool done_ = true;
};

}  // namespace heatfront::sync
