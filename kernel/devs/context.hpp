// What a transition can see and do: the time, its input, and sending.
#pragma once

#include "kernel/devs/wiring.hpp"

namespace heatfront::devs {

class Context {
 public:
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;

  [[nodiscard]] Time now() const { return now_; }

  /// The time since this model's previous transition.
  [[nodiscard]] Time elapsed() const { return now_ - binding_->last; }

  /// Sends along every coupling of the port. From a transition, this is the output of a state that
  /// follows it and lasts no time.
  template <class T>
  void send(const Output<T>& port, const std::type_identity_t<T>& value) const {
    const wiring::Route& route = binding_->routes[own(port.id())];
    if (route.direct != nullptr) {
      std::memcpy(route.direct->push(after(now_, route.delay)), &value, sizeof(T));
      ++binding_->messages_sent;
    } else {
      dispatcher_->send(route, wiring::pack(value).data(), wiring::words_for(sizeof(T)));
    }
  }

  /// Sends to one receiver of the port's bus, to arrive after the bus's delay plus `wait`.
  template <class T>
  void send_to(const AddressedOutput<T>& port, std::size_t address, const std::type_identity_t<T>& value,
               Time wait = Time::zero()) const {
    dispatcher_->send_to(binding_->routes[own(port.id())], address, wait, wiring::pack(value).data(),
                         wiring::words_for(sizeof(T)));
  }

  /// Calls `read(value)` for each message that arrives now. Their order follows from the model alone.
  template <class T, class Read>
  void receive(const Input<T>& port, Read&& read) {
    read_bag<T>(own(port.id()), 1, [&](std::size_t, const T& value) { read(value); });
  }

  /// Calls `read(index, value)` likewise.
  template <class T, class Read>
  void receive(const Inputs<T>& ports, Read&& read) {
    read_bag<T>(own(ports.first()), ports.size(), read);
  }

  /// Calls `read(arrival, value)` for each unread message that has arrived by now: coupling by coupling,
  /// oldest first.
  template <class T, class Read>
  void receive(const LazyInput<T>& port, Read&& read) {
    read_channels<T>(own(port.id()), 1, [&](std::size_t, Time time, const T& value) { read(time, value); });
  }

  /// Calls `read(index, arrival, value)` likewise, port by port.
  template <class T, class Read>
  void receive(const LazyInputs<T>& ports, Read&& read) {
    read_channels<T>(own(ports.first()), ports.size(), read);
  }

 protected:
  explicit Context(wiring::Dispatcher* dispatcher) : dispatcher_(dispatcher) {}
  ~Context() = default;

  Time now_{};
  wiring::Binding* binding_ = nullptr;
  bool speculative_ = false;

 private:
  template <class>
  friend struct Adapter;

  [[nodiscard]] std::uint32_t own(const PortId& port) const {
    if (port.owner != binding_->model) wiring::refuse_foreign_port(*port.owner);
    return port.index;
  }

  template <class T, class Read>
  void read_bag(std::uint32_t first, std::size_t count, Read&& read) {
    for (const wiring::Message* message = binding_->bag; message != nullptr; message = message->next) {
      const std::size_t index = message->header.port - first;
      if (index < count) read(index, wiring::unpack<T>(message->payload()));
    }
  }

  template <class T, class Read>
  void read_channels(std::uint32_t first, std::size_t count, Read&& read) {
    const auto now = static_cast<wiring::Word>(now_.count());
    wiring::Channel* const end = binding_->channels + binding_->channel_count;
    for (wiring::Channel* channel = binding_->channels; channel != end; ++channel) {
      const std::size_t index = channel->port - first;
      if (index >= count) continue;
      while (channel->head != channel->tail) {
        const wiring::Word* entry = channel->entry(channel->head);
        if (*entry > now) break;
        if (speculative_) {
          dispatcher_->save_head(*channel);
        } else {
          ++channel->floor;
        }
        ++channel->head;
        read(index, Time(static_cast<Time::rep>(*entry)), wiring::unpack<T>(entry + 1));
      }
    }
  }

  wiring::Dispatcher* dispatcher_;
};

}  // namespace heatfront::devs
