// The memory that a worker's waking messages live in.
#pragma once

#include <new>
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
  /// Each message gets room for this much payload.
  explicit MessagePool(std::uint32_t words) : stride_(sizeof(Message) / sizeof(Word) + words) {}

  [[gnu::always_inline]] Message* make(const Header& header, const Word* payload) {
    if (free_ == nullptr) grow();
    Message* message = free_;
    free_ = message->next;
    message->header = header;
    copy_payload(payload, header.words, message->payload());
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
  static constexpr std::size_t kMessagesPerBlock = 256;

  [[gnu::noinline]] void grow() {
    std::vector<Word>& block = blocks_.emplace_back(kMessagesPerBlock * stride_);
    for (std::size_t i = kMessagesPerBlock; i-- > 0;) release(new (&block[i * stride_]) Message);
  }

  std::size_t stride_;
  std::vector<std::vector<Word>> blocks_;
  Message* free_ = nullptr;
};

}  // namespace heatfront::sync
