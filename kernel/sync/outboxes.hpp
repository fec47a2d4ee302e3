// Messages for other workers, packed into one batch for each.
#pragma once

#include <algorithm>
#include <span>

#include "kernel/sync/message_pool.hpp"
#include "kernel/sync/transport.hpp"

namespace heatfront::sync {

/// Each message is a header followed by its payload.
using Batch = Transport::Batch;

inline constexpr std::size_t kHeaderWords = sizeof(Header) / sizeof(Word);

inline void append(Batch& batch, const Header& header, const Word* payload) {
  const auto words = devs::wiring::pack(header);
  for (const Word word : words) batch.push_back(word);
  for (std::uint32_t i = 0; i < header.words; ++i) batch.push_back(payload[i]);
}

/// Calls `visit(header, payload)` for each message in turn.
template <class Visit>
void for_each_message(std::span<const Word> batch, Visit&& visit) {
  for (const Word* at = batch.data(); at != batch.data() + batch.size();) {
    const auto header = devs::wiring::unpack<Header>(at);
    visit(header, at + kHeaderWords);
    at += kHeaderWords + header.words;
  }
}

class Outboxes {
 public:
  explicit Outboxes(std::size_t workers) : batches_(workers) { filled_.reserve(workers); }

  /// `causes_work` says whether the message may lead to an event or a rollback at its arrival.
  void add(std::uint32_t worker, const Header& header, const Word* payload, bool causes_work) {
    if (batches_[worker].empty()) filled_.push_back(worker);
    append(batches_[worker], header, payload);
    if (causes_work) earliest_ = std::min(earliest_, header.arrival);
  }

  /// Calls `post(worker, batch)`, which must leave the batch empty, for each that holds something.
  template <class Post>
  void flush(Post&& post) {
    for (const std::uint32_t worker : filled_) post(worker, batches_[worker]);
    filled_.clear();
  }

  /// The earliest work that was added since the previous call.
  devs::Time take_earliest() { return std::exchange(earliest_, devs::kNever); }

 private:
  std::vector<Batch> batches_;
  std::vector<std::uint32_t> filled_;
  devs::Time earliest_ = devs::kNever;
};

}  // namespace heatfront::sync
