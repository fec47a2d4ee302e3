// Room for the series of one call, which small systems find on the stack.
#pragma once

#include <array>
#include <vector>

#include "kernel/qss/taylor.hpp"

namespace heatfront::qss {

class Scratch {
 public:
  explicit Scratch(std::size_t size)
      : large_(size > kSmall ? size : 0), series(size > kSmall ? large_.data() : small_.data(), size) {}
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

 private:
  static constexpr std::size_t kSmall = 8;
  std::array<Taylor, kSmall> small_;
  std::vector<Taylor> large_;

 public:
  const std::span<Taylor> series;
};

}  // namespace heatfront::qss
