#include "kernel/sync/promises.hpp"

#include <algorithm>

namespace heatfront::sync {
namespace {

using devs::kNever;
using devs::Time;

/// More steps than this between two events cost more than an agreement, which leaps over them.
constexpr unsigned kMostIdleSteps = 8;

/// Only an agreement tells a rank of a failure among ranks that send it nothing, and its own run may have no
/// end.
constexpr unsigned kMostStepsWithoutAgreement = 4096;

/// An agreement finds two minima. The first is the earliest event anywhere. The second is the least of these,
/// or else negative: the time of a failure that not all know of yet, less kNever.
enum Standing : std::int8_t { kRunning, kFinishedWithEventsLeft, kFinishedWithNone };

}  // namespace

Promises::Promises(const Border& border, bool hides_latency) {
  Time outgoing = kNever;
  for (const Border::Neighbour& neighbour : border.neighbours) {
    neighbours_.push_back({neighbour.lookahead_in, neighbour.lookahead_out});
    lookahead_ = std::min(lookahead_, neighbour.lookahead_in);
    outgoing = std::min(outgoing, neighbour.lookahead_out);
  }
  const Time there_and_back = devs::after(lookahead_, outgoing);
  const int rounds = hides_latency ? 4 : 2;
  stride_ = there_and_back == kNever ? kNever : (there_and_back - Time(1)) / rounds + Time(1);
}

Time Promises::begin(Time start, Time end) {
  // Input may have come anywhere, which voids all earlier promises.
  for (Neighbour& neighbour : neighbours_) {
    neighbour.bound = start;
    neighbour.told = {start};
  }
  end_ = end;
  next_ = kNever;
  horizon_ = devs::after(start, lookahead_);
  bound_ = start;
  is_resting_ = false;
  is_over_ = false;
  idle_steps_ = 0;
  return last_of_round();
}

void Promises::hear(std::size_t neighbour, const Note& note) {
  neighbours_[neighbour].bound = std::max(neighbours_[neighbour].bound, note.bound);
  next_ = std::min(next_, note.first_waking);
  note_failure(note.failure);
}

void Promises::rest(Time next, Time failure) {
  is_resting_ = true;
  for (Neighbour& neighbour : neighbours_) neighbour.may_have_mail = true;
  next_ = std::min(next_, next);
  note_failure(failure);
}

/// All go on as far as a failure, in case one of them has an earlier one.
void Promises::note_failure(Time failure) {
  failure_ = std::min(failure_, failure);
  end_ = std::min(end_, failure);
}

void Promises::update() {
  Time horizon = kNever;
  for (const Neighbour& neighbour : neighbours_)
    horizon = std::min(horizon, devs::after(neighbour.bound, neighbour.lookahead_in));
  if (std::exchange(horizon_, horizon) < horizon) ++idle_steps_;
  const Time bound = std::min({next_, horizon_, end_ + Time(1)});
  if (bound <= bound_) return;
  bound_ = bound;
  ++steps_;
}

/// A sliver of a round would lead to slivers of promises, and those to more slivers, so it waits for more
/// unless that only creeps. The rank with the least bound of all always has enough before it.
bool Promises::can_run() const {
  if (next_ > end_ || next_ >= horizon_) return false;
  return horizon_ > end_ || horizon_ - next_ >= std::min(stride_, lookahead_) / 2 ||
         idle_steps_ > kMostIdleSteps;
}

std::optional<std::size_t> Promises::awaited() const {
  if (!is_resting_ || is_finished()) return std::nullopt;
  for (std::size_t index = 0; index < neighbours_.size(); ++index) {
    if (devs::after(neighbours_[index].bound, neighbours_[index].lookahead_in) == horizon_) return index;
  }
  return std::nullopt;
}

Time Promises::least_bound() const {
  Time least = kNever;
  for (const Neighbour& neighbour : neighbours_) {
    if (neighbour.lookahead_in != kNever) least = std::min(least, neighbour.bound);
  }
  return least;
}

Time Promises::last_of_round() const {
  return std::min(end_, std::min(horizon_, devs::after(bound_, stride_)) - Time(1));
}

/// A neighbour with a long lookahead needs few notes, and it always keeps three quarters of that.
bool Promises::owes_note(std::size_t index) const {
  const Neighbour& neighbour = neighbours_[index];
  if (neighbour.lookahead_out == kNever) return false;
  if (failure_ < neighbour.told.failure) return true;
  if (bound_ == neighbour.told.bound && !neighbour.may_have_mail) return false;
  // Where time creeps, all must come to see that, or they would not join the agreement that leaps.
  return bound_ - neighbour.told.bound >= neighbour.lookahead_out / 4 || is_finished() || creeps() ||
         wants_agreement();
}

Note Promises::note_for(std::size_t index, const Wakings& mail) {
  sent_ = {std::min(sent_.first, mail.first), std::max(sent_.last, mail.last)};
  neighbours_[index].may_have_mail = false;
  return neighbours_[index].told = {bound_, failure_, mail.first};
}

bool Promises::creeps() const {
  return (std::min(next_, end_) - bound_) / kMostIdleSteps > lookahead_ ||
         (idle_steps_ > kMostIdleSteps && !can_run());
}

bool Promises::wants_agreement() const {
  return !is_agreeing_ && !is_over_ && (creeps() || steps_ >= kMostStepsWithoutAgreement || is_finished());
}

Transport::Minima Promises::join_agreement() {
  is_agreeing_ = true;
  steps_ = 0;
  const bool has_events = next_ != kNever || sent_.last > end_;
  const Standing standing = !is_finished() ? kRunning
                            : has_events   ? kFinishedWithEventsLeft
                                           : kFinishedWithNone;
  return {std::min(next_, std::exchange(sent_.first, kNever)).count(),
          failure_ < agreed_failure_ ? (failure_ - kNever).count() : std::int64_t{standing}};
}

void Promises::conclude(const Transport::Minima& result) {
  is_agreeing_ = false;
  for (Neighbour& neighbour : neighbours_) neighbour.bound = std::max(neighbour.bound, Time(result[0]));
  if (result[1] < 0) {
    agreed_failure_ = Time(result[1]) + kNever;
    note_failure(agreed_failure_);
  }
  is_over_ = result[1] > kRunning;
  has_events_left_ = result[1] != kFinishedWithNone;
}

std::optional<Time> Promises::resume() {
  if (!can_run()) return std::nullopt;
  is_resting_ = false;
  next_ = kNever;
  idle_steps_ = 0;
  return last_of_round();
}

}  // namespace heatfront::sync
