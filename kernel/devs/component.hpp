// What atomic and coupled models share: a name, a parent and ports.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace heatfront::devs {

enum class PortKind : std::uint8_t { kInput, kLazyInput, kOutput, kAddressedOutput };

constexpr bool is_input(PortKind kind) { return kind == PortKind::kInput || kind == PortKind::kLazyInput; }

/// What a port was in checkpoints of format 1, which know a model by the sizes of all its ports. Later
/// formats need no telling.
struct Formerly {
  std::uint32_t payload_bytes;  ///< Of an output that has since grown.
};

/// The port came after those checkpoints.
inline constexpr Formerly kFormerlyAbsent{0};

/// A port or an array of ports, as its owner declared it. Inputs and outputs are numbered apart.
struct PortDeclaration {
  std::string name;
  PortKind kind;
  std::uint32_t first;
  std::uint32_t count;
  std::uint32_t payload_bytes;
  Formerly formerly{payload_bytes};
};

class Component {
 public:
  Component(const Component&) = delete;
  Component& operator=(const Component&) = delete;
  virtual ~Component() = default;

  [[nodiscard]] const std::string& name() const { return name_; }

  /// The names from the top model down to this one, joined by '/'.
  [[nodiscard]] std::string path() const;

  [[nodiscard]] const std::vector<PortDeclaration>& ports() const { return ports_; }
  [[nodiscard]] std::uint32_t input_count() const { return input_count_; }
  [[nodiscard]] std::uint32_t output_count() const { return output_count_; }

  /// The declaration that holds an input or an output.
  [[nodiscard]] const PortDeclaration& port(bool input, std::uint32_t index) const;

 protected:
  explicit Component(std::string name = "") : name_(std::move(name)) {}

 private:
  friend class Coupled;
  template <class, PortKind>
  friend class Port;
  template <class, PortKind>
  friend class PortArray;

  /// Returns the index of the first of the new ports.
  std::uint32_t declare(std::string name, PortKind kind, std::size_t count, std::size_t payload_bytes,
                        Formerly formerly);

  std::string name_;
  const Component* parent_ = nullptr;
  std::vector<PortDeclaration> ports_;
  std::uint32_t input_count_ = 0;
  std::uint32_t output_count_ = 0;
};

/// A port without its payload type.
struct PortId {
  const Component* owner = nullptr;
  std::uint32_t index = 0;
  PortKind kind = PortKind::kInput;

  /// Such as "house/kitchen.walls[2]".
  [[nodiscard]] std::string path() const;
};

}  // namespace heatfront::devs
