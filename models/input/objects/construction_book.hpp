// A model's constructions, stored when a surface first uses them.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "models/input/objects/materials.hpp"

namespace heatfront::input {

/// Every function gives a position among the stored constructions, or kNone after an error.
class ConstructionBook {
 public:
  ConstructionBook(const Document& document, std::vector<Construction>& stored);

  Index use(const Field& name);
  /// The same layers as seen from the other side.
  Index reversed(Index construction);
  /// A glazing with the shade or blind that `material` names.
  Index with_device(Index construction, const Field& material, ShadingDevice::Position position);

  /// The object from which a construction was made.
  [[nodiscard]] const Object& source(Index construction) const { return sources_[construction]; }

 private:
  Index store(Construction construction, Object source);
  [[nodiscard]] std::optional<Construction> build(const Object& object) const;
  [[nodiscard]] std::optional<Construction> build_layered(const Object& object) const;

  std::vector<Construction>& stored_;
  Diagnostics& diagnostics_;
  std::vector<Object> sources_;
  WordMap<Material> materials_;
  WordMap<Object> objects_;
  WordMap<Index> used_;
  std::map<Index, Index> reversed_;
  std::map<std::tuple<Index, const Material*, ShadingDevice::Position>, Index> with_device_;
};

/// Whether `b` has the layers of `a` in the opposite order, as the two sides of a wall should.
bool mirrors(const Construction& a, const Construction& b);

}  // namespace heatfront::input
