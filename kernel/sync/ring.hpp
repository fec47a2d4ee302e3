// A queue whose elements keep their positions, and which stops allocating once it has reached its size.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace heatfront::sync {

/// Positions count up from zero and wrap around, so compare them only for equality.
template <class T>
class Ring {
 public:
  [[nodiscard]] std::uint32_t head() const { return head_; }
  [[nodiscard]] std::uint32_t tail() const { return tail_; }
  [[nodiscard]] std::uint32_t size() const { return tail_ - head_; }

  T& operator[](std::uint32_t position) { return elements_[position & mask_]; }

  /// The new element holds whatever was in its place before.
  T& push() {
    if (size() > mask_) grow();
    return (*this)[tail_++];
  }

  /// The element stays valid until the next push.
  T& pop() { return (*this)[head_++]; }

  void drop_before(std::uint32_t position) { head_ = position; }

 private:
  [[gnu::noinline]] void grow() {
    std::vector<T> larger(2 * elements_.size());
    const std::uint32_t mask = 2 * mask_ + 1;
    for (std::uint32_t at = head_; at != tail_; ++at) larger[at & mask] = std::move((*this)[at]);
    elements_ = std::move(larger);
    mask_ = mask;
  }

  std::uint32_t head_ = 0;
  std::uint32_t tail_ = 0;
  std::uint32_t mask_ = 63;
  std::vector<T> elements_ = std::vector<T>(mask_ + 1);
};

}  // namespace heatfront::sync
