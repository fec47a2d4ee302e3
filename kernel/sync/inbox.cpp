#include "kernel/sync/inbox.hpp"

#include <algorithm>

namespace heatfront::sync {

Inbox::Inbox() {
  near_.reserve(4);
  near_.push_back({devs::kNever, nullptr});
}

void Inbox::push_crowded(Entry entry) {
  if (!far_) far_ = std::make_unique<std::vector<Entry>>();
  if (far_->empty() || is_later(far_->front(), entry)) {
    insert_near(entry);
    if (near_.size() <= kMostNear) return;
    entry = near_[1];
    near_.erase(near_.begin() + 1);
  }
  far_->push_back(entry);
  std::push_heap(far_->begin(), far_->end(), is_later);
}

void Inbox::refill() {
  if (near_.size() > 1 || far_->empty()) return;
  std::pop_heap(far_->begin(), far_->end(), is_later);
  near_.push_back(far_->back());
  far_->pop_back();
}

Message* Inbox::remove(const Header& header) {
  const auto take_from = [&](std::vector<Entry>& entries) -> Message* {
    const auto found = std::find_if(entries.begin(), entries.end(), [&](const Entry& entry) {
      return entry.arrival == header.arrival && entry.message != nullptr &&
             entry.message->header.source == header.source && entry.message->header.serial == header.serial;
    });
    if (found == entries.end()) return nullptr;
    Message* message = found->message;
    entries.erase(found);
    return message;
  };
  Message* message = take_from(near_);
  if (message == nullptr) {
    message = take_from(*far_);
    std::make_heap(far_->begin(), far_->end(), is_later);
  }
  if (far_) refill();
  return message;
}

std::vector<const Message*> Inbox::messages() const {
  std::vector<const Message*> all;
  for (auto entry = near_.begin() + 1; entry != near_.end(); ++entry) all.push_back(entry->message);
  for (std::size_t i = 0; far_ && i < far_->size(); ++i) all.push_back((*far_)[i].message);
  return all;
}

}  // namespace heatfront::sync
