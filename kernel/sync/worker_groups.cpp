// A worker's instants of logical processes that have several models, or that follow classic DEVS.
#include "kernel/sync/worker.hpp"

namespace heatfront::sync {
namespace {

constexpr std::size_t kGroupPrefetchStep = 10;

}  // namespace

Time Worker::run_group(Process& process) {
  Agenda& members = *process.members;
  for (const std::uint32_t member : members.list_due(now_)) {
    Slot& slot = slots_[process.first_slot + member];
    if (journal_ != nullptr) journal_->save(slot);
    members.set_listed(member, kNever);
    take_arrivals(slot);
    if (slot.next == now_) due_.push_back(&slot);
    if (slot.bag != nullptr) activate(slot);
  }
  members.repair();
  slots_[process.first_slot].classic ? run_classic(process) : run_parallel(process);
  return members.first_time();
}

void Worker::run_parallel(Process& process) {
  for (Slot* slot : due_) {
    emit_output(*slot);
    activate(*slot);
  }
  due_.clear();
  for (std::uint32_t step = 1; !acting_.empty() || !undelivered_.empty(); ++step) {
    fill_bags();
    std::reverse(acting_.begin(), acting_.end());  // Those that were touched last are still in cache.
    if (step > max_steps_ / 2) watch_for_loop(step, acting_);
    Slot** const end = acting_.data() + acting_.size();
    Slot** kept = acting_.data();
    for (Slot** at = kept; at != end; ++at) {
      if (end - at > static_cast<std::ptrdiff_t>(2 * kGroupPrefetchStep)) {
        at[2 * kGroupPrefetchStep]->prefetch();
        at[kGroupPrefetchStep]->prefetch_model();
        __builtin_prefetch(at[kGroupPrefetchStep]->bag);
      }
      Slot& slot = **at;
      transition(slot, slot.next == now_);
      if (slot.next == now_) {
        // Nothing in this step can change the next one's output, and the state is in cache now.
        emit_output(slot);
        *kept++ = &slot;
      } else {
        rest(process, slot);
      }
    }
    acting_.resize(kept - acting_.data());
  }
}

void Worker::run_classic(Process& process) {
  // Slots are in the order of priority, and a list in that order is a heap.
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
      if (slot->next != now_) {
        rest(process, *slot);
        continue;
      }
      slot->active = false;
      due_.push_back(slot);
      std::push_heap(due_.begin(), due_.end(), std::greater<>());
    }
    acting_.clear();
  }
}

inline void Worker::activate(Slot& slot) {
  if (slot.active) return;
  if (journal_ != nullptr && !slot.saved) journal_->save(slot);
  slot.active = true;
  acting_.push_back(&slot);
}

/// Going backwards and adding at the front leaves each bag in the order of sending.
void Worker::fill_bags() {
  for (std::size_t at = undelivered_.size(); at-- > 0;) {
    if (at >= 2 * kGroupPrefetchStep)
      __builtin_prefetch(&slots_[undelivered_[at - 2 * kGroupPrefetchStep]->header.target]);
    Message* message = undelivered_[at];
    Slot& slot = slots_[message->header.target];
    message->next = std::exchange(slot.bag, message);
    activate(slot);
  }
  undelivered_.clear();
}

inline void Worker::rest(Process& process, Slot& slot) {
  slot.active = false;
  const std::uint32_t member = index_of(slot) - process.first_slot;
  if (process.members->time_of(member) != slot.first_time()) process.members->set(member, slot.first_time());
}

}  // namespace heatfront::sync
