// Internal. What becomes of each type of object, and of each field and choice of the simulated types.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "models/input/building.hpp"

namespace heatfront::input {

/// Here and below, names are separated by spaces.
struct TypeClass {
  InventoryEntry::Treatment treatment;
  std::string_view warning;  ///< Empty where there is none, or where the type's reader gives it.
  std::string_view types;
};

std::span<const TypeClass> type_classes();

/// Null for a type that EnergyPlus does not have.
const TypeClass* class_of(std::string_view type);

bool is_simulated(std::string_view type);

/// Whether it is simulated, or a reader takes some of its fields.
bool is_read(std::string_view type);

/// Fields and choices that are not simulated. All others of a simulated type are read, and all others of an
/// ignored type move no energy.
struct FieldClass {
  enum class Effect : std::uint8_t {
    kWarned,          ///< Gets `why` as a warning unless it has its default.
    kWarnedByReader,  ///< The type's reader gives a warning with `why` in it; without a `why`, an error.
    kNoEnergy,
  };

  Effect effect;
  std::string_view types;
  /// `key` for a field; `key=One|Another` for some of its choices, and `key,key=One` for those of two fields.
  std::string_view fields;
  std::string_view why;
  std::string_view unless = {};  ///< `key=Choice`: another field of the object that makes a warning needless.
};

std::span<const FieldClass> field_classes();

/// A word of FieldClass::fields.
struct ClassedField {
  const FieldClass* entry;
  std::string_view key;
  std::string_view choice;  ///< Empty for the whole field.
};

std::span<const ClassedField> classed_fields(std::string_view type);

}  // namespace heatfront::input
