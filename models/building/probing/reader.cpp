#include "models/building/probing/reader.hpp"

#include <array>
#include <stdexcept>

#include "models/building/probing/components/list.hpp"

namespace heatfront::building {

const Reader& reader_of(const Probe& probe) {
  static const auto kOfQuantity = [] {
    std::array<const Reader*, UINT8_MAX + 1> readers{};
    for (const variables::Component* component : variables::kComponents) {
      for (const auto& [quantity, reader] : component->quantities)
        readers.at(static_cast<std::size_t>(quantity)) = &reader;
    }
    return readers;
  }();
  const Reader* reader =
      probe.reader != nullptr ? probe.reader : kOfQuantity.at(static_cast<std::size_t>(probe.quantity));
  if (reader == nullptr) throw std::invalid_argument("a probe names no quantity");
  return *reader;
}

Probe where_it_is_solved(const input::Building& building, const Probe& probe) {
  const std::optional<Quantity> of_partner = reader_of(probe).of_partner;
  if (!of_partner || building.surfaces[probe.subject].boundary != input::Boundary::kPartner) return probe;
  return {*of_partner, building.surfaces[probe.subject].partner};
}

input::Index solving_zone(const input::Building& building, const Probe& probe) {
  const Reader& reader = reader_of(probe);
  if (reader.of_step == nullptr) return input::kNone;
  if (reader.subject != Reader::Subject::kSurface) return probe.subject;
  return building.surfaces[where_it_is_solved(building, probe).subject].zone;
}

}  // namespace heatfront::building
