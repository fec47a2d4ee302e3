#include "kernel/devs/coupled.hpp"

#include <cmath>

namespace heatfront::devs {

void Coupled::adopt(std::string name, std::unique_ptr<Component> part, const Operations* operations) {
  if (part_by_name_.contains(name)) throw std::invalid_argument(path() + " has two parts named " + name);
  part->name_ = std::move(name);
  part->parent_ = this;
  parts_.push_back({std::move(part), operations});
  part_by_name_.emplace(parts_.back().component->name_, parts_.size() - 1);
}

Coupled::Part& Coupled::find(const Component& part) {
  if (part.parent_ != this) throw std::invalid_argument(part.path() + " is not a part of " + path());
  return parts_[part_by_name_.at(part.name_)];
}

void Coupled::set_work(const Atomic& part, double work) {
  if (!std::isfinite(work) || work < 0) {
    throw std::invalid_argument("the work of " + part.path() + " is negative or not finite");
  }
  find(part).work = work;
}

void Coupled::add_connection(const Connection& connection) {
  const PortId& from = connection.from;
  const PortId& to = connection.to;
  const auto require = [&](bool holds, const char* rule) {
    if (holds) return;
    throw std::invalid_argument(path() + " cannot couple " + from.path() + " to " + to.path() + ": " + rule);
  };
  require(is_input(from.kind) ? from.owner == this : from.owner->parent_ == this,
          "a coupling starts at its own input or at a part's output");
  require(is_input(to.kind) ? to.owner->parent_ == this : to.owner == this,
          "a coupling ends at a part's input or at its own output");
  require(from.owner != this || to.owner != this, "a coupling must touch a part");
  require(to.kind != PortKind::kLazyInput || find(*to.owner).operations != nullptr,
          "only an atomic model has lazy inputs");
  require(connection.delay >= Time::zero(), "the delay is negative");
  require(std::isfinite(connection.rate_hz) && connection.rate_hz >= 0, "the rate is negative or not finite");
  connections_.push_back(connection);
}

void Coupled::add_bus(Bus bus) {
  if (bus.delay <= Time::zero()) throw std::invalid_argument("a bus of " + path() + " has no delay");
  for (const auto* ports : {&bus.senders, &bus.receivers}) {
    for (const PortId& port : *ports) {
      if (find(*port.owner).operations == nullptr) {
        throw std::invalid_argument(port.path() + " cannot be on a bus: its model is not atomic");
      }
    }
  }
  buses_.push_back(std::move(bus));
}

}  // namespace heatfront::devs
