// Lists what becomes of a model's types of object, warns of those that are not simulated, and refuses unknown
// ones.
#include <fmt/core.h>

#include <algorithm>

#include "models/input/objects/reading.hpp"
#include "models/input/schema/classes.hpp"

namespace heatfront::input {
namespace {

void refuse_unknown(const ObjectType& type, const Document& document) {
  NearestName nearest(type.name);
  for (const std::string_view known : types_with_layout()) nearest.offer(known);
  const Object first(document, type, type.records.front());
  if (document.version() > kCheckedVersion && !nearest.is_close()) {
    first.warn("Types of object that were added after version 25.2 are not simulated");
  } else {
    first.fail(fmt::format("unknown type of object{}", nearest.hint()));
  }
}

}  // namespace

void take_inventory(const Document& document, Building& building) {
  for (const ObjectType& type : document.types()) {
    if (type.count == 0) continue;
    InventoryEntry entry{type.name, static_cast<int>(type.count), InventoryEntry::Treatment::kNotSimulated};
    if (const TypeClass* known = class_of(type.name)) {
      entry.treatment = known->treatment;
      if (!known->warning.empty()) document.diagnostics().warn(known->warning, type.name);
    } else {
      refuse_unknown(type, document);
    }
    building.inventory.push_back(std::move(entry));
  }
  std::sort(building.inventory.begin(), building.inventory.end(),
            [](const InventoryEntry& a, const InventoryEntry& b) { return a.type < b.type; });
}

}  // namespace heatfront::input
