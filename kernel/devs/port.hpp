// Typed ports. A model declares each as a member: `devs::Output<double> heat_w{this, "heat_w"};`
#pragma once

#include <stdexcept>
#include <type_traits>

#include "kernel/devs/component.hpp"

namespace heatfront::devs {

inline constexpr std::size_t kMaxPayloadBytes = 64;

/// Messages are copied as bytes between threads, ranks and checkpoints, so they must hold no pointers.
template <class T>
concept Payload = std::is_trivially_copyable_v<T> && std::is_default_constructible_v<T> &&
    (sizeof(T) <= kMaxPayloadBytes);

/// A small handle; its copies name the same port.
template <class T, PortKind Kind>
class Port {
  static_assert(Payload<T>, "a payload is trivially copyable, default constructible and at most 64 bytes");

 public:
  Port(Component* owner, std::string name, Formerly formerly = {sizeof(T)})
      : id_{owner, owner->declare(std::move(name), Kind, 1, sizeof(T), formerly), Kind} {}

  [[nodiscard]] const PortId& id() const { return id_; }

 private:
  template <class, PortKind>
  friend class PortArray;
  explicit Port(PortId id) : id_(id) {}

  PortId id_;
};

template <class T, PortKind Kind>
class PortArray {
  static_assert(Payload<T>, "a payload is trivially copyable, default constructible and at most 64 bytes");

 public:
  PortArray(Component* owner, std::string name, std::size_t size, Formerly formerly = {sizeof(T)})
      : first_{owner, owner->declare(std::move(name), Kind, size, sizeof(T), formerly), Kind}, size_(size) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const PortId& first() const { return first_; }

  Port<T, Kind> operator[](std::size_t index) const {
    if (index >= size_) throw std::out_of_range("an index is past the end of an array of ports");
    return Port<T, Kind>({first_.owner, first_.index + static_cast<std::uint32_t>(index), Kind});
  }

 private:
  PortId first_;
  std::size_t size_;
};

/// A message here causes an external transition when it arrives.
template <class T>
using Input = Port<T, PortKind::kInput>;
template <class T>
using Inputs = PortArray<T, PortKind::kInput>;

/// A message here causes no event. It waits until a transition at or after its arrival reads it.
template <class T>
using LazyInput = Port<T, PortKind::kLazyInput>;
template <class T>
using LazyInputs = PortArray<T, PortKind::kLazyInput>;

/// A message from here goes along every coupling of the port.
template <class T>
using Output = Port<T, PortKind::kOutput>;
template <class T>
using Outputs = PortArray<T, PortKind::kOutput>;

/// A message from here goes to the one receiver of a bus that the sender names.
template <class T>
using AddressedOutput = Port<T, PortKind::kAddressedOutput>;

}  // namespace heatfront::devs
