#include "kernel/devs/wiring.hpp"

#include <algorithm>

namespace heatfront::devs::wiring {

void Channel::grow() {
  const std::uint32_t doubled = std::max(2 * capacity, 2U);
  const std::size_t stride = words + 1;
  auto larger = std::make_unique<Word[]>(doubled * stride);
  for (std::uint32_t position = floor; position != tail; ++position) {
    std::copy_n(entry(position), stride, &larger[(position & (doubled - 1)) * stride]);
  }
  ring = std::move(larger);
  capacity = doubled;
}

void refuse_foreign_port(const Component& owner) {
  throw std::logic_error("it used a port that belongs to " + owner.path());
}

}  // namespace heatfront::devs::wiring
