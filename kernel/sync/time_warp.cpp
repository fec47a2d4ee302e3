#include "kernel/sync/time_warp.hpp"

namespace heatfront::sync {
namespace {

/// Instants between two looks at the mail. Fewer mean more traffic between cores; more mean later mail.
constexpr std::uint32_t kInstantsPerPoll = 16;

constexpr std::uint32_t kLeastOptimism = 4;
constexpr std::uint32_t kFirstOptimism = 64;
constexpr std::uint32_t kInstantsPerTuning = 256;

}  // namespace

TimeWarp::TimeWarp(Worker& worker, Exchange& exchange, Time lookahead)
    : Synchronizer(worker, exchange, lookahead),
      histories_(worker.processes().size()),
      most_optimism_(std::max(4 * kFirstOptimism, static_cast<std::uint32_t>(histories_.size()))),
      optimism_(kFirstOptimism) {
  for (const Slot& slot : worker.slots()) {
    if (slot.state && !slot.operations().reversible) histories_[slot.process].reversible = false;
  }
}

bool TimeWarp::poll() {
  const bool new_round = reported_ && take_verdict();
  const bool new_mail = exchange_.collect(worker_.number(), mail_);
  if (new_mail && !worker_.failed()) {
    absorb(mail_);
    absorb_stragglers();
  }
  std::uint32_t run = 0;
  if (!reported_) {
    run = run_safe_instants();
    done_ = gvt_ > end_;
    if (done_) return true;
    report();
  }
  if (run < kInstantsPerPoll) run += speculate();
  post_mail();
  tune();
  return new_round || new_mail || run > 0;
}

std::uint32_t TimeWarp::run_safe_instants() {
  const Time last = safe_through();
  std::uint32_t run = 0;
  collect_fossils(worker_.next_time());
  for (; worker_.next_time() <= last && !worker_.failed(); ++run) {
    const std::uint32_t process = worker_.next_process();
    histories_[process].threw = false;
    // Its output must not overtake that of the process's earlier instants.
    const bool completed =
        histories_[process].length == 0 ? worker_.run_instant(nullptr) : run_journaled(process);
    if (!completed) {
      collect_fossils(worker_.now());
      if (!worker_.failed()) worker_.declare_failure();
      return run;
    }
    absorb_stragglers();
  }
  collect_fossils(worker_.next_time());
  return run;
}

std::uint32_t TimeWarp::speculate() {
  std::uint32_t run = 0;
  for (; run < kInstantsPerPoll && !worker_.failed() && make_room(); ++run) {
    const Time time = worker_.next_time();
    if (time > end_) break;
    const std::uint32_t process = worker_.next_process();
    if (!histories_[process].reversible || histories_[process].threw) break;
    if (!run_journaled(process)) {
      // It may have seen a state that will never be. If not, it throws again once it is safe.
      histories_[process].threw = true;
      absorb_stragglers();
      roll_back(process, time);
    }
    absorb_stragglers();
  }
  recently_run_ += run;
  return run;
}

/// An instant far in the future would keep all behind it from being collected, so it gives way.
bool TimeWarp::make_room() {
  if (journal_.instants.size() < optimism_) return true;
  held_back_ = true;
  const Journal::Instant& oldest = journal_.instants[journal_.instants.head()];
  if (!oldest.undone && oldest.time > worker_.next_time()) {
    roll_back(oldest.process, oldest.time);
    absorb_stragglers();
  }
  return false;
}

bool TimeWarp::run_journaled(std::uint32_t process) {
  History& history = histories_[process];
  const std::uint32_t previous = std::exchange(history.latest, journal_.instants.tail());
  ++history.length;
  Journal::Instant& instant = journal_.instants.push();
  instant = {worker_.next_time(), process, previous, journal_.marks(), {}, false};
  worker_.processes()[process].speculated = instant.time;
  const bool completed = worker_.run_instant(&journal_);
  instant.end = journal_.marks();
  for (std::uint32_t at = instant.begin.states; at != instant.end.states; ++at) {
    journal_.states[at].slot->saved = false;
  }
  return completed;
}

void TimeWarp::absorb(const Batch& batch) {
  for_each_message(batch, [&](const Header& header, const Word* payload) {
    const std::uint32_t process = worker_.slots()[header.target].process;
    if (header.arrival <= worker_.processes()[process].speculated) roll_back(process, header.arrival);
    header.anti ? worker_.cancel(header) : worker_.deliver(header, payload);
  });
}

/// A rollback may cause others on this worker; a loop keeps a long cascade off the stack.
void TimeWarp::absorb_stragglers() {
  while (!worker_.stragglers().empty()) {
    local_mail_.clear();
    local_mail_.swap(worker_.stragglers());
    absorb(local_mail_);
  }
}

void TimeWarp::roll_back(std::uint32_t process, Time time) {
  History& history = histories_[process];
  ++rollbacks_;
  for (; history.length > 0 && journal_.instants[history.latest].time >= time; --history.length) {
    Journal::Instant& instant = journal_.instants[history.latest];
    undo(instant);
    history.latest = instant.previous;
  }
  worker_.processes()[process].speculated =
      history.length > 0 ? journal_.instants[history.latest].time : Time::min();
}

void TimeWarp::undo(Journal::Instant& instant) {
  instant.undone = true;
  ++recently_undone_;
  for (std::uint32_t at = instant.end.sent; at != instant.begin.sent;) {
    const Journal::Sent& sent = journal_.sent[--at];
    Header anti = sent.header;
    anti.anti = true;
    anti.words = 0;
    ++anti_messages_;
    if (sent.worker == worker_.number()) {
      append(worker_.stragglers(), anti, nullptr);
    } else {
      worker_.outboxes().add(sent.worker, anti, nullptr, true);
    }
  }
  for (std::uint32_t at = instant.begin.reads; at != instant.end.reads; ++at) --journal_.reads[at]->head;
  for (std::uint32_t at = instant.begin.consumed; at != instant.end.consumed; ++at) {
    worker_.deliver(journal_.consumed[at].header, journal_.consumed[at].payload.data());
  }
  for (std::uint32_t at = instant.begin.states; at != instant.end.states; ++at) {
    const Journal::SavedState& saved = journal_.states[at];
    Slot& slot = *saved.slot;
    slot.operations().assign(slot.state.get(), saved.copy);
    journal_.release(saved);
    events_undone_ += slot.events - saved.events;
    slot.last = saved.last;
    slot.next = saved.next;
    slot.messages_sent = saved.messages_sent;
    slot.events = saved.events;
    worker_.reschedule(slot);
  }
}

/// An instant is final once neither another worker nor an earlier event of this one can reach it.
void TimeWarp::collect_fossils(Time earliest_event) {
  const Time last = std::min(safe_through(), earliest_event);
  while (journal_.instants.size() > 0 && !worker_.failed()) {
    const Journal::Instant& instant = journal_.instants[journal_.instants.head()];
    if (!instant.undone) {
      if (instant.time > last) return;
      commit(instant);
    }
    journal_.states.drop_before(instant.end.states);
    journal_.consumed.drop_before(instant.end.consumed);
    journal_.sent.drop_before(instant.end.sent);
    journal_.reads.drop_before(instant.end.reads);
    journal_.outputs.drop_before(instant.end.outputs);
    journal_.instants.pop();
  }
}

void TimeWarp::commit(const Journal::Instant& instant) {
  --histories_[instant.process].length;
  for (std::uint32_t at = instant.begin.states; at != instant.end.states; ++at) {
    journal_.release(journal_.states[at]);
  }
  for (std::uint32_t at = instant.begin.reads; at != instant.end.reads; ++at) ++journal_.reads[at]->floor;
  for (std::uint32_t at = instant.begin.outputs; at != instant.end.outputs && !worker_.failed(); ++at) {
    worker_.publish(journal_.outputs[at]);
  }
}

/// Optimism shrinks fast while much of it is wasted, and grows slowly while it pays and is the limit.
void TimeWarp::tune() {
  if (recently_run_ < kInstantsPerTuning) return;
  if (recently_undone_ > recently_run_ / 3) {
    optimism_ = std::max(kLeastOptimism, optimism_ * 2 / 3);
  } else if (held_back_ && recently_undone_ < recently_run_ / 6) {
    optimism_ = std::min(most_optimism_, optimism_ + optimism_ / 4);
  }
  recently_run_ = 0;
  recently_undone_ = 0;
  held_back_ = false;
}

void TimeWarp::add_costs(Statistics& statistics) const {
  statistics.rollbacks += rollbacks_;
  statistics.events_undone += events_undone_;
  statistics.anti_messages += anti_messages_;
  statistics.saved_states += journal_.copies.size();
}

}  // namespace heatfront::sync
