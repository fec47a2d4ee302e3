#include "kernel/devs/component.hpp"

#include <stdexcept>

namespace heatfront::devs {

std::string Component::path() const { return parent_ == nullptr ? name_ : parent_->path() + '/' + name_; }

const PortDeclaration& Component::port(bool input, std::uint32_t index) const {
  for (const PortDeclaration& port : ports_) {
    if (is_input(port.kind) == input && index - port.first < port.count) return port;
  }
  throw std::out_of_range(path() + " has no port " + std::to_string(index));
}

std::uint32_t Component::declare(std::string name, PortKind kind, std::size_t count,
                                 std::size_t payload_bytes, Formerly formerly) {
  if (is_input(kind) && formerly.payload_bytes != 0 && formerly.payload_bytes != payload_bytes)
    throw std::invalid_argument("the input " + name +
                                " cannot have had another payload: its messages are stored");
  std::uint32_t& total = is_input(kind) ? input_count_ : output_count_;
  ports_.push_back({std::move(name), kind, total, static_cast<std::uint32_t>(count),
                    static_cast<std::uint32_t>(payload_bytes), formerly});
  total += ports_.back().count;
  return ports_.back().first;
}

std::string PortId::path() const {
  const PortDeclaration& port = owner->port(is_input(kind), index);
  const std::string text = owner->path() + '.' + port.name;
  return port.count == 1 ? text : text + '[' + std::to_string(index - port.first) + ']';
}

}  // namespace heatfront::devs
