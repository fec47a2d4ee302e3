// Internal. For each type of object that belongs to a zone, the fields that lead to that zone and to others.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace heatfront::input::parts {

/// Here and below, words are separated by spaces.
struct Reference {
  enum Role : std::uint8_t {
    kUnused,
    kOwner,         ///< The object belongs where the first that is named does. The others are joined to it.
    kOwnerOrEvery,  ///< The same, but a blank stands for every zone.
    kOwnerInName,   ///< Failing those, to what the field's first words name.
    kUses,          ///< What is named belongs where this object does.
    kUsesByType,    ///< The same for each field after one that holds the name of a family. It needs no keys.
    kMember,
    kJoined,
    kNeighbour,
    kOtherSide,  ///< Of a surface. Its boundary condition gives the families.
  };

  Role role = kUnused;
  /// The first of these fields that is not blank, or all fields of a repeated group.
  std::string_view keys = {};
  /// The first of these that has the name is meant, as in the type's reader.
  std::string_view families = {};
};

/// Zones and lists own themselves. An object of another type without an owner's field belongs to those that
/// use it.
struct OwnerRule {
  int round = 0;  ///< Later than that of any object that decides its owner.
  std::string_view types;
  std::string_view family;  ///< Within which names differ. If empty, each type is its own.
  std::array<Reference, 3> references = {};
};

constexpr std::string_view kSurfaceFamily = "Surface";

std::span<const OwnerRule> owner_rules();

/// Null if the type has none.
const OwnerRule* rule_of(std::string_view type);

/// Of a type without a rule: whether every rank needs its objects. Any one rank can check the others.
bool is_needed_everywhere(std::string_view type);

}  // namespace heatfront::input::parts
