// The memory that a model's transitions touch, for an engine to fetch while it runs the models before.
#pragma once

#include <cstdint>
#include <vector>

namespace heatfront::devs {

/// A hint alone: nothing is ever read through it, so what it names may move or go.
class Footprint {
 public:
  static constexpr std::size_t kLineBytes = 64;

  explicit Footprint(std::vector<const void*>& lines) : lines_(lines) {}

  void add_bytes(const void* start, std::size_t bytes) {
    const auto* first = static_cast<const char*>(start);
    for (std::size_t at = 0; at < bytes;) {
      lines_.push_back(first + at);
      at += kLineBytes - reinterpret_cast<std::uintptr_t>(first + at) % kLineBytes;
    }
  }

  /// Of vectors or spans.
  template <class... Ranges>
  void add_elements(const Ranges&... ranges) {
    (add_bytes(ranges.data(), ranges.size() * sizeof *ranges.data()), ...);
  }

 private:
  std::vector<const void*>& lines_;
};

}  // namespace heatfront::devs
