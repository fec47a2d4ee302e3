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
      histories_(worker.slots().size()),
      most_optimism_(std::max(4 * kFirstOptimism, static_cast<std::uint32_t>(histories_.size()))),
      optimism_(kFirstOptimism) {
  for (std::uint32_t index = 0; index < histories_.size() && !worker.failed(); ++index) {
    if (!worker.slots()[index].operations().reversible)
      histories_[worker.process_of(index).first_slot].reversible = false;
  }
}

bool TimeWarp::poll() {
  const bool new_round = reported_ && take_verdict();
  const bool new_mail = exchange_.collect(worker_.number(), mail_);
  if (new_mail && !worker_.failed()) {
    absorb(mail_);
    absorb_stragglers();
  }
  std::uint64_t run = 0;
  if (!reported_) {
    const std::uint64_t before = worker_.instants();
    run_safe_instants();
    run = worker_.instants() - before;
    done_ = gvt_ > end_;
    if (done_) return true;
    report();
  }
  if (run < kInstantsPerPoll) run += speculate();
  post_mail();
  tune();
  return new_round || new_mail || run > 0;
}

void TimeWarp::run_safe_instants() {
  for (collect_fossils(); worker_.next_time() <= worker_.end_of_window(safe_through()); collect_fossils()) {
    const Time last = worker_.end_of_window(safe_through());
    const std::span<const std::uint32_t> due = worker_.list_due(last);
    if (journal_.instants.size() == 0 || !extend_histories(due)) worker_.run_window(due, last);
    absorb_stragglers();
  }
}

/// A process whose history is still in the journal goes on there, or its output would overtake that of its
/// earlier instants. Returns whether there was one.
bool TimeWarp::extend_histories(std::span<const std::uint32_t> leaders) {
  bool found = false;
  for (const std::uint32_t leader : leaders) {
    if (histories_[leader].length == 0) continue;
    found = true;
    if (!run_journaled(leader)) worker_.declare_failure();
  }
  return found;
}

std::uint32_t TimeWarp::speculate() {
  std::uint32_t run = 0;
  for (bool advanced = true; advanced && run < kInstantsPerPoll && !worker_.failed() && make_room();) {
    advanced = false;
    const std::span<const std::uint32_t> due = worker_.list_due(worker_.end_of_window(end_));
    const std::size_t most =
        std::max<std::size_t>(kInstantsPerPoll, due.size() / 8);  // A long list is costly.
    for (const std::uint32_t leader : due) {
      if (run == most || journal_.instants.size() >= optimism_) break;
      const Time time = worker_.next_time(leader);
      History& history = histories_[leader];
      if (!history.reversible || history.threw_at == time) continue;
      advanced = true;
      ++run;
      if (run_journaled(leader)) continue;
      // It may have seen a state that will never be. If not, it throws again once it is safe.
      history.threw_at = time;
      absorb_stragglers();
      roll_back(leader, time);
      break;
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
  if (!oldest.undone && oldest.time > worker_.end_of_window(devs::after(worker_.next_time(), lookahead_))) {
    roll_back(oldest.leader, oldest.time);
    absorb_stragglers();
  }
  return false;
}

bool TimeWarp::run_journaled(std::uint32_t leader) {
  History& history = histories_[leader];
  const std::uint32_t previous = std::exchange(history.latest, journal_.instants.tail());
  ++history.length;
  Journal::Instant& instant = journal_.instants.push();
  instant = {worker_.next_time(leader), leader, previous, journal_.marks(), {}, false};
  worker_.process_of(leader).speculated = instant.time;
  worker_.watch_through(instant.time);
  const bool completed = worker_.run_instant(leader, &journal_);
  instant.end = journal_.marks();
  for (std::uint32_t at = instant.begin.states; at != instant.end.states; ++at) {
    journal_.states[at].slot->saved = false;
  }
  return completed;
}

void TimeWarp::absorb(const Batch& batch) {
  bool is_plain = true;
  for_each_message(batch, [&](const Header& header, const Word* /*payload*/) {
    is_plain = is_plain && !header.anti && !worker_.may_be_straggler(header.arrival);
  });
  if (is_plain) return worker_.deliver_all(batch);
  for_each_message(batch, [&](const Header& header, const Word* payload) {
    const Worker::Process& process = worker_.process_of(header.target);
    if (header.arrival <= process.speculated) roll_back(process.first_slot, header.arrival);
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

void TimeWarp::roll_back(std::uint32_t leader, Time time) {
  History& history = histories_[leader];
  ++rollbacks_;
  for (; history.length > 0 && journal_.instants[history.latest].time >= time; --history.length) {
    Journal::Instant& instant = journal_.instants[history.latest];
    undo(instant);
    history.latest = instant.previous;
  }
  worker_.process_of(leader).speculated =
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
void TimeWarp::collect_fossils() {
  const Time last = worker_.end_of_window(safe_through());
  while (journal_.instants.size() > 0) {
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
  --histories_[instant.leader].length;
  for (std::uint32_t at = instant.begin.states; at != instant.end.states; ++at) {
    journal_.release(journal_.states[at]);
  }
  for (std::uint32_t at = instant.begin.reads; at != instant.end.reads; ++at) ++journal_.reads[at]->floor;
  for (std::uint32_t at = instant.begin.outputs; at != instant.end.outputs; ++at) {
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
