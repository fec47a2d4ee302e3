// Conservative synchronization: in each round a worker runs from the GVT to the end of its lookahead.
#pragma once

#include "kernel/sync/synchronizer.hpp"

namespace heatfront::sync {

/// The GVT leaps over idle time, so there is never a round without an event.
class Conservative final : public Synchronizer {
 public:
  using Synchronizer::Synchronizer;

  bool poll() override {
    if (reported_ && !take_verdict()) return false;
    if (exchange_.collect(worker_.number(), mail_)) worker_.deliver_all(mail_);
    done_ = gvt_ > end_;
    if (done_) return true;
    const Time last = std::min(safe_through(), exchange_.last_of_round());
    worker_.run_sheltered(last, std::min(gvt_, exchange_.least_bound()), end_);
    worker_.run_through(last);
    // A sheltered tile may have failed ahead of the others, which must still go as far.
    report(worker_.next_time() <= worker_.failure().time ? worker_.next_time() : kNever);
    return true;
  }

  [[nodiscard]] bool acts_on_mail() const override { return false; }
};

}  // namespace heatfront::sync
