#include "models/scripting/memory_budget.hpp"

#include <utility>

namespace heatfront::scripting {
namespace {

/// The total moves in such steps, so that threads seldom meet at it.
constexpr std::size_t kCountingStepBytes = 2048;
constexpr std::size_t kBudgetsWithGarbage = 3;

}  // namespace

void MemoryBudget::take(std::size_t bytes) {
  outside_bytes_ += bytes;
  counted_bytes_ += bytes;
}

MemoryBudget::Share::Share(std::shared_ptr<MemoryBudget> budget) : budget_(std::move(budget)) {
  const std::lock_guard lock(budget_->shares_mutex_);
  place_ = budget_->shares_.insert(budget_->shares_.end(), this);
}

MemoryBudget::Share::~Share() {
  const std::lock_guard lock(budget_->shares_mutex_);
  budget_->shares_.erase(place_);
  budget_->counted_bytes_ -= counted_bytes_;
}

std::unique_lock<std::recursive_mutex> MemoryBudget::Share::use(lua_State* lua) {
  std::unique_lock lock(mutex_);
  lua_ = lua;
  has_run_ = true;
  return lock;
}

bool MemoryBudget::Share::has_room(std::size_t bytes) const {
  const std::size_t most = kBudgetsWithGarbage * budget_->most_bytes_;
  return bytes_ + bytes <= counted_bytes_ || (bytes <= most && budget_->counted_bytes_ <= most - bytes);
}

void MemoryBudget::Share::resize_block(std::size_t old_bytes, std::size_t new_bytes) {
  bytes_ += new_bytes - old_bytes;
  if (bytes_ <= counted_bytes_ && counted_bytes_ <= bytes_ + 2 * kCountingStepBytes) return;
  const std::size_t counted = bytes_ + kCountingStepBytes;
  budget_->counted_bytes_ += counted - counted_bytes_;
  counted_bytes_ = counted;
  if (bytes_ < live_bytes_) live_bytes_ = bytes_;
}

void MemoryBudget::Share::collect() {
  if (lua_ != nullptr) lua_gc(lua_, LUA_GCCOLLECT);
  live_bytes_ = bytes_;
}

bool MemoryBudget::Share::is_within_budget() {
  if (budget_->counted_bytes_ <= budget_->most_bytes_) return true;
  collect();
  const std::lock_guard lock(budget_->shares_mutex_);
  // One that runs on another thread counts as it last was. It will soon come here itself.
  std::size_t live_bytes = budget_->outside_bytes_;
  for (Share* share : budget_->shares_) {
    if (share != this) {
      const std::unique_lock idle(share->mutex_, std::try_to_lock);
      if (idle && std::exchange(share->has_run_, false)) share->collect();
    }
    live_bytes += share->live_bytes_ + 2 * kCountingStepBytes;
  }
  return live_bytes <= budget_->most_bytes_;
}

}  // namespace heatfront::scripting
