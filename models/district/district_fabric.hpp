// Internal. The constructions and schedules of a model of many archetypes, each written once.
#pragma once

#include <functional>
#include <map>

#include "models/district/footprint_input.hpp"
#include "models/district/idf_fabric.hpp"

namespace heatfront::district {

/// An object that several archetypes share is named after the first to use it.
class DistrictFabric {
 public:
  /// The archetype must outlive this.
  const FabricNames& names_of(const input::Archetype& archetype);

  /// The construction of two outer walls that stand back to back.
  std::string party_wall(const input::Archetype& inside, const input::Archetype& beyond);

  /// All that has been asked for.
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  static constexpr std::size_t kLongestLabel = 30;

  /// Adds the objects that `idf_of` gives for a name, unless they are there under another. Returns their
  /// name.
  std::string add(const std::string& name, const std::function<std::string(std::string_view)>& idf_of);

  std::string text_ = common_fabric_idf();
  SafeNames labels_{kLongestLabel};
  std::map<const input::Archetype*, FabricNames> names_;
  std::map<std::string, std::string> name_of_content_;
};

}  // namespace heatfront::district
