// The messages that will wake one model, in the order of arrival, source and serial.
#pragma once

#include <memory>
#include <vector>

#include "kernel/sync/message_pool.hpp"

namespace heatfront::sync {

/// The earliest few are kept sorted, which is fastest for the usual short inbox. The rest wait in a heap,
/// so that a model with thousands of senders is not slow either.
class Inbox {
 public:
  Inbox();

  [[nodiscard]] devs::Time first_time() const { return near_.back().arrival; }

  [[gnu::always_inline]] void push(Message* message) {
    const Entry entry{message->header.arrival, message};
    if (near_.size() > kMostNear || far_) return push_crowded(entry);
    insert_near(entry);
  }

  Message* pop() {
    Message* first = near_.back().message;
    near_.pop_back();
    if (far_) refill();
    return first;
  }

  /// Takes out the message that has this header, which must be here.
  Message* remove(const Header& header);

  /// In no particular order.
  [[nodiscard]] std::vector<const Message*> messages() const;

  void prefetch_entries() const { __builtin_prefetch(&near_.back()); }
  void prefetch_first() const { __builtin_prefetch(near_.back().message); }

 private:
  static constexpr std::size_t kMostNear = 48;

  struct Entry {
    devs::Time arrival;
    Message* message;
  };

  static bool is_later(const Entry& a, const Entry& b) {
    if (a.arrival != b.arrival) [[likely]]
      return a.arrival > b.arrival;
    if (a.message == nullptr || b.message == nullptr) return b.message != nullptr;
    const Header& first = a.message->header;
    const Header& second = b.message->header;
    return std::pair(first.source, first.serial) > std::pair(second.source, second.serial);
  }

  [[gnu::always_inline]] void insert_near(Entry entry) {
    Entry* place = &near_.emplace_back();
    for (; is_later(entry, place[-1]); --place) *place = place[-1];
    *place = entry;
  }

  void push_crowded(Entry entry);
  void refill();

  std::vector<Entry> near_;  ///< A sentinel that never arrives, then the latest first.
  std::unique_ptr<std::vector<Entry>>
      far_;  ///< All are later than those of `near_`, which is then not empty.
};

}  // namespace heatfront::sync
