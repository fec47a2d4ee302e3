// A worker's event loop and the delivery of its messages.
#include "kernel/sync/worker.hpp"

#include "kernel/sync/trace.hpp"

namespace heatfront::sync {
namespace {

/// So that a process which nothing can disturb still lets a failure elsewhere end the run.
constexpr int kMostInstantsPerVisit = 64;

/// How many places ahead in a list each stage of prefetching works.
constexpr std::size_t kPrefetchStep = 4;

}  // namespace

// Windows

void Worker::run_through(Time end) {
  run_sheltered(end, next_time(), end);
  while (next_time() <= std::min(end, failure_.time)) {
    if (tiles_.bounds.size() > 2) {
      run_tiles(std::min(end, devs::after(next_time(), tiles_.lookahead) - Time(1)));
      continue;
    }
    const Time last = end_of_window(end);
    run_window(list_due(last), last);
  }
}

void Worker::run_sheltered(Time due, Time earliest_anywhere, Time end) {
  // Only now are the observers known.
  if (!std::exchange(has_mapped_footprints_, true)) map_footprints();
  for (const auto [tile, delay] : tiles_.shelters) {
    if (agenda_.first_time(tiles_.bounds[tile], tiles_.bounds[tile + 1]) <= due)
      run_tile(tile, std::min(end, devs::after(earliest_anywhere, delay) - Time(1)));
  }
}

void Worker::run_tiles(Time end) {
  for (std::size_t tile = 0; tile + 1 < tiles_.bounds.size(); ++tile) run_tile(tile, end);
}

void Worker::run_tile(std::size_t tile, Time end) {
  const std::uint32_t from = tiles_.bounds[tile];
  const std::uint32_t to = tiles_.bounds[tile + 1];
  for (Time next = agenda_.first_time(from, to); next <= std::min(end, failure_.time);
       next = agenda_.first_time(from, to)) {
    const Time last = std::min({end, failure_.time, devs::after(next, window_) - Time(1)});
    run_window(agenda_.list_due(last, from, to), last);
  }
}

inline void Worker::fetch_footprint(std::uint32_t leader) const {
  const void* const* const end = footprints_.lines.data() + footprints_.starts[leader + 1];
#pragma GCC unroll 4
  for (const void* const* line = footprints_.lines.data() + footprints_.starts[leader]; line != end; ++line)
    __builtin_prefetch(*line, 0, 2);
}

void Worker::run_window(std::span<const std::uint32_t> due, Time last) {
  defers_delivery_ = outgrows_cache_;
  for (std::size_t at = 0; at < due.size(); ++at) {
    if (!footprints_.starts.empty()) {
      if (at + 1 < due.size()) slots_[due[at + 1]].prefetch_lazy_messages();
      if (at + 2 < due.size()) fetch_footprint(due[at + 2]);
    } else if (outgrows_cache_ && at + 3 * kPrefetchStep < due.size()) {
      slots_[due[at + 3 * kPrefetchStep]].prefetch();
      slots_[due[at + 2 * kPrefetchStep]].prefetch_model();
      slots_[due[at + 2 * kPrefetchStep]].inbox.prefetch_entries();
      slots_[due[at + kPrefetchStep]].inbox.prefetch_first();
    }
    Slot& leader = slots_[due[at]];
    Time next = agenda_.time_of(due[at]);
    try {
      if (trace_ != nullptr) [[unlikely]]
        next = run_traced(leader, next);
      for (int count = 0; next <= last && count < kMostInstantsPerVisit; ++count) next = run(leader, next);
    } catch (...) {
      // The others go on as far as this time, in case one of them fails earlier.
      note_exception(leader);
      declare_failure();
      last = std::min(last, now_);
      next = kNever;
    }
    agenda_.set_listed(due[at], next);
  }
  defers_delivery_ = false;
  agenda_.repair();
  deliver_deferred();
}

Time Worker::run_traced(Slot& leader, Time time) {
  using Clock = std::chrono::steady_clock;
  const std::size_t targets = trace_->targets.size();
  const Clock::time_point start = Clock::now();
  const Time next = run(leader, time);
  const std::chrono::duration<float> spent = Clock::now() - start;
  trace_->instants.push_back({time, network_.models()[model_of(leader)].process,
                              static_cast<std::uint32_t>(trace_->targets.size() - targets), spent.count()});
  return next;
}

bool Worker::run_instant(std::uint32_t leader, Journal* journal) {
  journal_ = journal;
  speculative_ = journal != nullptr;
  Time next = kNever;
  bool completed = true;
  try {
    next = run(slots_[leader], agenda_.time_of(leader));
  } catch (const std::bad_alloc&) {
    throw;  // The journal may be torn, so this cannot be rolled back as a model's fault is.
  } catch (...) {
    note_exception(slots_[leader]);
    completed = false;
  }
  agenda_.set(leader, next);
  journal_ = nullptr;
  speculative_ = false;
  return completed;
}

/// Returns the time of the process's next instant. The common case of one model needs no lists.
[[gnu::always_inline]] inline Time Worker::run(Slot& leader, Time time) {
  now_ = time;
  ++instants_;
  binding_ = &leader;
  if (!leader.alone) return run_group(processes_[leader.process]);
  if (journal_ != nullptr) journal_->save(leader);
  take_arrivals(leader);
  for (std::uint32_t step = 1;; ++step) {
    const bool due = leader.next == time;
    if (due) emit_output(leader);
    transition(leader, due);
    if (leader.next != time) return leader.first_time();
    if (step > max_steps_ / 2) watch_for_loop(step, std::array{&leader});
  }
}

// Messages

void Worker::send(const Route& route, const Word* payload, std::uint32_t words) {
  if (route.observers != 0) notify(route.observers - 1, payload, words);
  for (const Link& link : std::span(route.links, route.link_count)) {
    if (link.delay > Time::zero()) {
      send_delayed(link, devs::after(now_, link.delay), payload, words);
    } else {
      undelivered_.push_back(pool_.make(header_for(link, now_, words), payload));
    }
  }
}

void Worker::send_to(const Route& route, std::size_t address, Time wait, const Word* payload,
                     std::uint32_t words) {
  if (address >= route.link_count)
    throw std::out_of_range("it sent to an address that its bus does not have");
  if (wait < Time::zero()) throw std::domain_error("it sent a message with a negative wait");
  const Link& link = route.links[address];
  send_delayed(link, devs::after(devs::after(now_, link.delay), wait), payload, words);
}

[[gnu::always_inline]] inline Header Worker::header_for(const Link& link, Time arrival, std::uint32_t words) {
  return {arrival,   binding_->messages_sent++,         binding_->number, link.slot,
          link.port, static_cast<std::uint16_t>(words), link.lazy,        false};
}

[[gnu::always_inline]] inline void Worker::send_delayed(const Link& link, Time arrival, const Word* payload,
                                                        std::uint32_t words) {
  if (link.worker != number_ || link.lazy || arrival <= watched_through_ || journal_ != nullptr) {
    return send_with_care(link, arrival, payload, words);
  }
  Message* message = pool_.make(header_for(link, arrival, words), payload);
  Slot& target = slots_[link.slot];
  if (&target == binding_ && target.alone) return target.inbox.push(message);  // `run` reschedules it.
  if (defers_delivery_) return deferred_.push_back(message);
  enqueue(message);
}

void Worker::send_with_care(const Link& link, Time arrival, const Word* payload, std::uint32_t words) {
  const Header header = header_for(link, arrival, words);
  if (journal_ != nullptr) journal_->sent.push() = {header, link.worker};
  if (link.worker != number_) return outboxes_.add(link.worker, header, payload, optimistic_ || !link.lazy);
  // A lazy message must not overtake one that is waiting for a rollback.
  if (link.lazy && !stragglers_.empty()) return append(stragglers_, header, payload);
  if (arrival <= watched_through_) {
    const Slot& target = slots_[link.slot];
    if (arrival <= processes_[target.process].speculated) return append(stragglers_, header, payload);
    if (trace_ != nullptr) trace_->targets.push_back(network_.models()[model_of(target)].process);
  }
  deliver(header, payload);
}

/// Receivers are scattered over memory, so fetching many at once is far faster than one after the other.
void Worker::deliver_deferred() {
  for (std::size_t at = 0; at < deferred_.size(); ++at) {
    if (at + 2 * kPrefetchStep < deferred_.size()) {
      slots_[deferred_[at + 2 * kPrefetchStep]->header.target].prefetch();
      slots_[deferred_[at + kPrefetchStep]->header.target].inbox.prefetch_entries();
    }
    enqueue(deferred_[at]);
  }
  deferred_.clear();
}

void Worker::deliver_all(const Batch& batch) {
  for_each_message(batch, [&](const Header& header, const Word* payload) {
    header.lazy ? deliver(header, payload) : deferred_.push_back(pool_.make(header, payload));
  });
  deliver_deferred();
}

void Worker::deliver(const Header& header, const Word* payload) {
  if (!header.lazy) return enqueue(pool_.make(header, payload));
  copy_payload(payload, header.words, slots_[header.target].channels[header.port].push(header.arrival));
}

inline void Worker::enqueue(Message* message) {
  std::uint32_t index = message->header.target;
  Slot& slot = slots_[index];
  slot.inbox.push(message);
  if (!slot.alone) {
    Process& process = processes_[slot.process];
    process.members->lower(index - process.first_slot, message->header.arrival);
    index = process.first_slot;
  }
  agenda_.lower(index, message->header.arrival);
}

void Worker::cancel(const Header& header) {
  Slot& slot = slots_[header.target];
  if (header.lazy) {
    --slot.channels[header.port].tail;  // A sender cancels its latest message first.
  } else {
    pool_.release(slot.inbox.remove(header));
    reschedule(slot);
  }
}

void Worker::reschedule(Slot& slot) {
  if (slot.alone) return agenda_.set(index_of(slot), slot.first_time());
  Process& process = processes_[slot.process];
  process.members->set(index_of(slot) - process.first_slot, slot.first_time());
  agenda_.set(process.first_slot, process.members->first_time());
}

void Worker::save_head(Channel& channel) { journal_->reads.push() = &channel; }

inline void Worker::notify(std::uint32_t observers, const Word* payload, std::uint32_t words) {
  if (journal_ != nullptr) [[unlikely]]
    return keep_output(observers, payload, words);
  observers_[observers](now_, payload);
}

[[gnu::noinline]] void Worker::keep_output(std::uint32_t observers, const Word* payload,
                                           std::uint32_t words) {
  const Header header{now_,  0,    model_of(bound_slot()), 0, observers, static_cast<std::uint16_t>(words),
                      false, false};
  Journal::keep(journal_->outputs, header, payload);
}

}  // namespace heatfront::sync
