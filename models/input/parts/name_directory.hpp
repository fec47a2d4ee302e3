// Internal. What each name of a model stands for, spread over the ranks by the names' digests.
#pragma once

#include <cstdint>
#include <memory_resource>
#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "models/input/parts/bundles.hpp"

namespace heatfront::input::parts {

/// A digest of a name without regard to case, and of the family of types within which names must differ.
struct NameKey {
  std::uint64_t low = 0;
  std::uint64_t high = 0;

  bool operator==(const NameKey&) const = default;
};

/// A `family` is any number that stands for one.
NameKey key_of(std::uint64_t family, std::string_view name);

/// What is known under a name. Several objects may each give some of it.
struct Meaning {
  std::uint64_t other_side = 0;  ///< Of a surface: `NameKey::low` of the surface that it names.
  Owner owner = kNone;           ///< kEveryZone if several were given.
  std::int32_t serial = kNone;   ///< Of the object that has the name.
  std::uint64_t is_open = 0;     ///< Of a surface: light passes it. As wide as the padding would be.
};

class NameDirectory {
 public:
  struct Item {
    NameKey key;
    Meaning meaning;
  };

  explicit NameDirectory(sync::Transport& transport) : transport_(transport) {}

  /// Collective. Returns to all the serials of some objects whose names an earlier one has, if there are any.
  std::vector<std::int32_t> enter(std::span<const Item> items);

  /// Collective. An unknown name has a Meaning as constructed.
  [[nodiscard]] std::vector<Meaning> look_up(std::span<const NameKey> keys) const;

 private:
  struct KeyHash {
    std::size_t operator()(const NameKey& key) const noexcept { return key.low; }
  };

  [[nodiscard]] std::size_t rank_of(const NameKey& key) const {
    return (key.high >> 32) * transport_.size() >> 32;
  }

  sync::Transport& transport_;
  std::pmr::monotonic_buffer_resource memory_;  ///< Goes back to the system in large blocks.
  std::pmr::unordered_map<NameKey, Meaning, KeyHash> meanings_{&memory_};
};

}  // namespace heatfront::input::parts
