#include "kernel/sync/worker.hpp"

#include "kernel/sync/trace.hpp"

namespace heatfront::sync {
namespace {

constexpr std::size_t kMostNamesInLoop = 20;

/// To be called in a handler.
std::string describe_exception() {
  try {
    throw;
  } catch (const std::exception& error) {
    return error.what();
  } catch (...) {
    return "it threw something that is not a std::exception";
  }
}

}  // namespace

// Instants

void Worker::run_through(Time end) {
  if (trace_ != nullptr) return run_traced(end);
  try {
    while (next_time() <= end) run_next();
  } catch (...) {
    failure_ = {now_, binding_->number, describe_exception()};
  }
}

void Worker::run_traced(Time end) {
  using Clock = std::chrono::steady_clock;
  while (next_time() <= end) {
    const std::uint32_t process = network_.models()[slots_[schedule_.first()].number].process;
    const std::size_t targets = trace_->targets.size();
    const Clock::time_point start = Clock::now();
    if (!run_instant(nullptr)) return declare_failure();
    const std::chrono::duration<float> spent = Clock::now() - start;
    trace_->instants.push_back(
        {now_, process, static_cast<std::uint32_t>(trace_->targets.size() - targets), spent.count()});
  }
}

bool Worker::run_instant(Journal* journal) {
  journal_ = journal;
  speculative_ = journal != nullptr;
  const std::uint32_t process = next_process();
  bool completed = true;
  try {
    run_next();
  } catch (...) {
    thrown_ = {now_, binding_->number, describe_exception()};
    abandon_instant(processes_[process]);
    completed = false;
  }
  journal_ = nullptr;
  speculative_ = false;
  return completed;
}

void Worker::declare_failure() { failure_ = thrown_; }

void Worker::abandon_instant(const Process& process) {
  for (Slot& slot : std::span(slots_).subspan(process.first_slot, process.slot_count)) {
    pool_.release_all(slot.bag);
    slot.active = false;
  }
  pool_.release_all(undelivered_);
  due_.clear();
  acting_.clear();
}

[[gnu::always_inline]] inline void Worker::run_next() {
  now_ = next_time();
  Slot& slot = slots_[schedule_.first()];
  binding_ = &slot;
  if (slot.alone) return run_alone(slot);
  gather_due(slot.process);
  slot.classic ? run_classic() : run_parallel();
}

/// The common case of a process of one model needs no lists.
[[gnu::always_inline]] inline void Worker::run_alone(Slot& slot) {
  if (journal_ != nullptr) journal_->save(slot);
  take_arrivals(slot);
  for (std::uint32_t step = 1;; ++step) {
    const bool due = slot.next == now_;
    if (due) emit_output(slot);
    transition(slot, due);
    if (slot.next != now_) break;
    if (step > max_steps_ / 2) watch_for_loop(step, std::array{&slot});
  }
  slot.scheduled = std::min(slot.next, slot.inbox.first_time());
  schedule_.set(index_of(slot), slot.scheduled);
}

void Worker::gather_due(std::uint32_t process) {
  while (next_time() == now_ && next_process() == process) {
    Slot& slot = slots_[schedule_.first()];
    if (journal_ != nullptr) journal_->save(slot);
    slot.scheduled = kNever;
    schedule_.set(index_of(slot), kNever);
    take_arrivals(slot);
    if (slot.next == now_) due_.push_back(&slot);
    if (slot.bag != nullptr) activate(slot);
  }
}

void Worker::run_parallel() {
  for (std::uint32_t step = 1; !due_.empty() || !acting_.empty() || undelivered_ != nullptr; ++step) {
    for (Slot* slot : due_) {
      emit_output(*slot);
      activate(*slot);
    }
    due_.clear();
    fill_bags();
    if (step > max_steps_ / 2) watch_for_loop(step, acting_);
    for (Slot* slot : acting_) {
      transition(*slot, slot->next == now_);
      settle(*slot);
    }
    acting_.clear();
  }
}

void Worker::run_classic() {
  // Slots are in the order of priority, and gather_due lists them in order, which is a heap.
  for (std::uint32_t step = 1;; ++step) {
    fill_bags();
    const bool due = acting_.empty();
    while (acting_.empty()) {
      if (due_.empty()) return;
      std::pop_heap(due_.begin(), due_.end(), std::greater<>());
      Slot& first = *due_.back();
      due_.pop_back();
      if (first.next != now_) continue;  // Input has put off its event.
      emit_output(first);
      activate(first);
    }
    if (step > max_steps_ / 2) watch_for_loop(step, acting_);
    for (Slot* slot : acting_) {
      transition(*slot, due);
      settle(*slot);
      if (slot->next == now_) std::push_heap(due_.begin(), due_.end(), std::greater<>());
    }
    acting_.clear();
  }
}

[[gnu::always_inline]] inline void Worker::take_arrivals(Slot& slot) {
  Message** tail = &slot.bag;
  while (slot.inbox.first_time() == now_) {
    Message* message = slot.inbox.pop();
    *tail = message;
    tail = &message->next;
    *tail = nullptr;
    if (journal_ != nullptr) Journal::keep(journal_->consumed, message->header, message->payload.data());
  }
}

inline void Worker::emit_output(Slot& slot) {
  binding_ = &slot;
  if (slot.operations().output != nullptr) slot.operations().output(*slot.model, slot.state.get(), *this);
}

inline void Worker::activate(Slot& slot) {
  if (slot.active) return;
  if (journal_ != nullptr && !slot.saved) journal_->save(slot);
  slot.active = true;
  acting_.push_back(&slot);
}

/// Reversing the list once more leaves each bag in the order of sending.
inline void Worker::fill_bags() {
  while (undelivered_ != nullptr) {
    Message* message = std::exchange(undelivered_, undelivered_->next);
    Slot& slot = slots_[message->header.target];
    message->next = std::exchange(slot.bag, message);
    activate(slot);
  }
}

[[gnu::always_inline]] inline void Worker::transition(Slot& slot, bool due) {
  binding_ = &slot;
  const devs::Operations& operations = slot.operations();
  const auto apply = !due                  ? operations.external
                     : slot.bag == nullptr ? operations.internal
                                           : operations.confluent;
  const Time advance = apply(*slot.model, slot.state.get(), *this);
  if (advance < Time::zero()) throw std::domain_error("its time advance is negative");
  pool_.release_all(slot.bag);
  slot.last = now_;
  slot.next = devs::after(now_, advance);
  ++slot.events;
}

inline void Worker::settle(Slot& slot) {
  slot.active = false;
  if (slot.next == now_) {
    due_.push_back(&slot);
  } else {
    reschedule(slot);
  }
}

void Worker::reschedule(Slot& slot) {
  const Time time = std::min(slot.next, slot.inbox.first_time());
  if (time == slot.scheduled) return;
  slot.scheduled = time;
  schedule_.set(index_of(slot), time);
}

/// The models that still act in the second half of the allowed steps are those of the loop.
void Worker::watch_for_loop(std::uint32_t step, std::span<Slot* const> acting) {
  if (step == max_steps_ / 2 + 1) looping_.clear();
  for (const Slot* slot : acting) looping_.insert(slot->number);
  if (step < max_steps_) return;
  std::string names;
  std::size_t named = 0;
  for (const std::uint32_t number : looping_) {
    names += named == 0 ? "" : ", ";
    if (named++ == kMostNamesInLoop) {
      names += "and " + std::to_string(looping_.size() - kMostNamesInLoop) + " more";
      break;
    }
    names += network_.models()[number].component->path();
  }
  throw std::runtime_error("zero-time loop: after " + std::to_string(step) +
                           " steps without time passing, these models still act: " + names);
}

// Messages

void Worker::send(const Route& route, const Word* payload, std::uint32_t words) {
  if (route.observers != 0) notify(route.observers - 1, payload, words);
  for (const Link& link : std::span(route.links, route.link_count)) {
    if (link.delay > Time::zero()) {
      send_delayed(link, devs::after(now_, link.delay), payload, words);
      continue;
    }
    const Header header{now_,
                        binding_->messages_sent++,
                        binding_->number,
                        link.slot,
                        link.port,
                        static_cast<std::uint16_t>(words),
                        false,
                        false};
    Message* message = pool_.make(header, payload);
    message->next = std::exchange(undelivered_, message);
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

[[gnu::always_inline]] inline void Worker::send_delayed(const Link& link, Time arrival, const Word* payload,
                                                        std::uint32_t words) {
  const Header header{arrival,   binding_->messages_sent++,         binding_->number, link.slot,
                      link.port, static_cast<std::uint16_t>(words), link.lazy,        false};
  if (journal_ != nullptr) journal_->sent.push() = {header, link.worker};
  if (link.worker != number_) return outboxes_.add(link.worker, header, payload, optimistic_ || !link.lazy);
  const Slot& target = slots_[link.slot];
  if (optimistic_ && arrival <= processes_[target.process].speculated) {
    return append(stragglers_, header, payload);
  }
  if (trace_ != nullptr) trace_->targets.push_back(network_.models()[target.number].process);
  deliver(header, payload);
}

void Worker::deliver(const Header& header, const Word* payload) {
  Slot& slot = slots_[header.target];
  if (header.lazy)
    return copy_payload(payload, header.words, slot.channels[header.port].push(header.arrival));
  slot.inbox.push(pool_.make(header, payload));
  if (header.arrival < slot.scheduled) {
    slot.scheduled = header.arrival;
    schedule_.set(header.target, header.arrival);
  }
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

void Worker::save_head(Channel& channel) { journal_->reads.push() = &channel; }

void Worker::notify(std::uint32_t observers, const Word* payload, std::uint32_t words) {
  if (journal_ == nullptr) {
    for (const Observer& observer : observers_[observers]) observer(now_, payload);
    return;
  }
  const Header header{now_,  0,    binding_->number, 0, observers, static_cast<std::uint16_t>(words),
                      false, false};
  Journal::keep(journal_->outputs, header, payload);
}

void Worker::publish(const Message& output) {
  const Header& header = output.header;
  try {
    for (const Observer& observer : observers_[header.port]) observer(header.arrival, output.payload.data());
  } catch (...) {
    failure_ = {header.arrival, header.source, describe_exception()};
  }
}

}  // namespace heatfront::sync
