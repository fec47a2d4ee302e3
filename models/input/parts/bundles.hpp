// Internal. A model's text in one bundle for each zone and each list, spread evenly over the ranks.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "kernel/sync/packing.hpp"
#include "models/input/common.hpp"

namespace heatfront::input::parts {

/// What an object belongs to: a zone by its number, or a list of zones or spaces, whose numbers follow.
using Owner = Index;
constexpr Owner kEveryZone = -2;

/// An item of a bundle.
struct Entry {
  enum Kind : std::uint8_t {
    kObject,
    kListHead,  ///< A list's type and name.
    kMember,    ///< A name of the zone, or of one of its spaces, in a list. If blank, it only needs the list.
    kListSize,
    kNeighbour,  ///< Heat or air passes between the two zones.
    kShaper,     ///< A neighbour that gives this zone a surface, or the other side of one.
    kJoined,     ///< Neither zone can be read without the other.
  };

  Owner owner = kNone;
  Kind kind = kObject;
  std::int32_t number = 0;  ///< An object's serial, a member's list, a list's size, or the other zone.
  std::int32_t place = 0;   ///< An object's line, or a member's position.
  std::string_view text = {};

  [[nodiscard]] bool is_link() const { return kind >= kNeighbour; }
};

void put_entry(sync::Packer& packer, const Entry& entry);
Entry take_entry(sync::Unpacker& unpacker);

template <class Action>
void for_each_entry(std::string_view packed, const Action& action) {
  for (sync::Unpacker rest(packed); !rest.empty();) action(take_entry(rest));
}

/// Which rank keeps a bundle. Each has a run of the zones and a run of the lists.
struct Homes {
  Index zone_count = 0;
  Index list_count = 0;
  int ranks = 1;

  [[nodiscard]] int rank_of(Owner owner) const;
  [[nodiscard]] Owner first_zone(int rank) const;
  [[nodiscard]] Owner first_list(int rank) const;
};

class Bundles {
 public:
  Bundles() = default;
  /// Collective. Takes entries by the rank of their home.
  Bundles(const Homes& homes, std::vector<sync::Packer> entries, sync::Transport& transport);

  /// Collective. The entries of those bundles, in several runs.
  [[nodiscard]] std::vector<std::string> fetch(std::span<const Owner> owners) const;

  /// The entries that this rank keeps, by rising owner.
  [[nodiscard]] std::string_view kept() const { return entries_; }
  [[nodiscard]] const Homes& homes() const { return homes_; }

 private:
  [[nodiscard]] std::size_t slot_of(Owner owner) const;
  [[nodiscard]] std::string_view bundle_of(Owner owner) const;

  Homes homes_;
  sync::Transport* transport_ = nullptr;
  Owner first_zone_ = 0;
  Owner first_list_ = 0;
  Index zones_kept_ = 0;
  std::string entries_;
  std::vector<std::size_t> starts_;
};

}  // namespace heatfront::input::parts
