// Messages that will wake a model, and the memory that they live in.
#pragma once

#include <algorithm>
#include <deque>
#include <utility>
#include <vector>

#include "kernel/devs/wiring.hpp"

namespace heatfront::sync {

using devs::wiring::Header;
using devs::wiring::Message;
using devs::wiring::Word;

/// Most payloads are one word, for which a call of memcpy costs more than the copy.
inline void copy_payload(const Word* from, std::uint32_t words, Word* to) {
  to[0] = from[0];
  if (words > 1) std::memcpy(to + 1, from + 1, (words - 1) * sizeof(Word));
}

/// Grows to the most messages that were ever alive, and hands out the one that was freed last.
class MessagePool {
 public:
  Message* make(const Header& header, const Word* payload) {
    if (free_ == nullptr) grow();
    Message* message = free_;
    free_ = message->next;
    message->header = header;
    copy_payload(payload, header.words, message->payload.data());
    return message;
  }

  void release(Message* message) {
    message->next = free_;
    free_ = message;
  }

  /// Releases a list and leaves it empty.
  void release_all(Message*& list) {
    while (list != nullptr) release(std::exchange(list, list->next));
  }

 private:
  [[gnu::noinline]] void grow() {
    for (Message& message : blocks_.emplace_back()) release(&message);
  }

  std::deque<std::array<Message, 64>> blocks_;
  Message* free_ = nullptr;
};

/// One model's messages, in the order of arrival, source and serial.
class Inbox {
 public:
  struct Entry {
    devs::Time arrival;
    Message* message;
  };

  [[nodiscard]] devs::Time first_time() const { return heap_.empty() ? devs::kNever : heap_.front().arrival; }

  /// In no particular order.
  [[nodiscard]] const std::vector<Entry>& entries() const { return heap_; }

  void push(Message* message) {
    heap_.push_back({message->header.arrival, message});
    std::push_heap(heap_.begin(), heap_.end(), Later());
  }

  Message* pop() {
    Message* first = heap_.front().message;
    std::pop_heap(heap_.begin(), heap_.end(), Later());
    heap_.pop_back();
    return first;
  }

  /// Takes out the message that has this header, which must be here.
  Message* remove(const Header& header) {
    const auto found = std::find_if(heap_.begin(), heap_.end(), [&](const Entry& entry) {
      return entry.arrival == header.arrival && order(entry.message->header) == order(header);
    });
    Message* message = found->message;
    *found = heap_.back();
    heap_.pop_back();
    std::make_heap(heap_.begin(), heap_.end(), Later());
    return message;
  }

 private:
  static std::pair<std::uint32_t, std::uint64_t> order(const Header& header) {
    return {header.source, header.serial};
  }

  struct Later {
    bool operator()(const Entry& a, const Entry& b) const {
      if (a.arrival == b.arrival) [[unlikely]]
        return order(a.message->header) > order(b.message->header);
      return a.arrival > b.arrival;
    }
  };

  std::vector<Entry> heap_;
};

}  // namespace heatfront::sync
