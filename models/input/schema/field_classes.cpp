// The fields and choices that are not simulated. To read one, take it out of its row: a test proves that all
// others of the simulated types are read.
#include <vector>

#include "models/input/schema/classes.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

using enum FieldClass::Effect;

constexpr std::string_view kOtherConvection =
    "Convection algorithms other than Simple, TARP, DOE-2 and MoWiTT are replaced by TARP inside and DOE-2 "
    "outside";

// clang-format off
constexpr FieldClass kFieldClasses[] = {
    {kWarned, "ZoneAirHeatBalanceAlgorithm", "do_space_heat_balance_for_simulation",
     "Spaces have no heat balance of their own: all spaces of a zone share one air temperature"},

    // Convection.
    {kWarned, "SurfaceConvectionAlgorithm:Inside",
     "algorithm=AdaptiveConvectionAlgorithm|ASTMC1340|CeilingDiffuser", kOtherConvection},
    {kWarned, "SurfaceConvectionAlgorithm:Outside", "algorithm=AdaptiveConvectionAlgorithm", kOtherConvection},
    {kWarned, "Zone",
     "zone_inside_convection_algorithm=AdaptiveConvectionAlgorithm|ASTMC1340|CeilingDiffuser|TrombeWall "
     "zone_outside_convection_algorithm=AdaptiveConvectionAlgorithm", kOtherConvection},
    {kWarned, "SurfaceProperty:ConvectionCoefficients SurfaceProperty:ConvectionCoefficients:MultipleSurface",
     "convection_coefficient_1_user_curve_name convection_coefficient_2_user_curve_name "
     "convection_coefficient_1_type,convection_coefficient_2_type="
     "ASHRAEVerticalWall|ASTMC1340|AdaptiveConvectionAlgorithm|AlamdariHammondStableHorizontal|"
     "AlamdariHammondUnstableHorizontal|AlamdariHammondVerticalWall|AwbiHattonHeatedFloor|"
     "AwbiHattonHeatedWall|BeausoleilMorrisonMixedAssistedWall|BeausoleilMorrisonMixedOpposingWall|"
     "BeausoleilMorrisonMixedStableCeiling|BeausoleilMorrisonMixedStableFloor|"
     "BeausoleilMorrisonMixedUnstableCeiling|BeausoleilMorrisonMixedUnstableFloor|BlockenWindard|ClearRoof|"
     "EmmelRoof|EmmelVertical|FisherPedersenCeilingDiffuserCeiling|FisherPedersenCeilingDiffuserFloor|"
     "FisherPedersenCeilingDiffuserWalls|FohannoPolidoriVerticalWall|GoldsteinNovoselacCeilingDiffuserFloor|"
     "GoldsteinNovoselacCeilingDiffuserWalls|GoldsteinNovoselacCeilingDiffuserWindow|ISO15099Windows|"
     "KaradagChilledCeiling|KhalifaEq3WallAwayFromHeat|KhalifaEq4CeilingAwayFromHeat|"
     "KhalifaEq5WallNearHeat|KhalifaEq6NonHeatedWalls|KhalifaEq7Ceiling|McAdams|Mitchell|NusseltJurges|"
     "UserCurve|WaltonStableHorizontalOrTilt|WaltonUnstableHorizontalOrTilt",
     kOtherConvection},

    // Gains.
    {kWarned, "Lights", "return_air_fraction_calculated_from_plenum_temperature",
     "The share of lights' heat in the return air is the stated one, whatever the plenum's temperature"},
};
// clang-format on

void add_choices(ClassedField field, std::string_view choices, std::vector<ClassedField>& fields) {
  do {
    field.choice = take_until(choices, '|');
    fields.push_back(field);
  } while (!choices.empty());
}

WordMap<std::vector<ClassedField>> index_field_classes() {
  WordMap<std::vector<ClassedField>> by_type;
  for (const FieldClass& entry : kFieldClasses) {
    std::vector<ClassedField> fields;
    for (std::string_view words = entry.fields; !words.empty();) {
      std::string_view choices = take_until(words, ' ');
      for (std::string_view keys = take_until(choices, '='); !keys.empty();)
        add_choices({&entry, take_until(keys, ','), ""}, choices, fields);
    }
    for (std::string_view types = entry.types; !types.empty();) {
      std::vector<ClassedField>& known = by_type[take_until(types, ' ')];
      known.insert(known.end(), fields.begin(), fields.end());
    }
  }
  return by_type;
}

}  // namespace

std::span<const FieldClass> field_classes() { return kFieldClasses; }

std::span<const ClassedField> classed_fields(std::string_view type) {
  static const WordMap<std::vector<ClassedField>> by_type = index_field_classes();
  const auto found = by_type.find(type);
  return found != by_type.end() ? found->second : std::span<const ClassedField>();
}

}  // namespace heatfront::input
