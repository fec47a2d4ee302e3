#include "models/input/parts/owner_rules.hpp"

#include <algorithm>

#include "models/input/schema/classes.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input::parts {
namespace {

using enum Reference::Role;

constexpr std::string_view kPlaces = "Zone Space ZoneList SpaceList";
constexpr std::string_view kSpaces = "Space Zone";  // A zone without spaces is one.
constexpr std::string_view kSetpoints =
    "ThermostatSetpoint:SingleHeating ThermostatSetpoint:SingleCooling "
    "ThermostatSetpoint:SingleHeatingOrCooling ThermostatSetpoint:DualSetpoint";
constexpr std::string_view kOutdoorAir = "DesignSpecification:OutdoorAir";
constexpr Reference kInZone{kOwner, "zone_name", "Zone"};
constexpr Reference kBeyond{kOtherSide, "outside_boundary_condition_object"};
constexpr Reference kUsesOutdoorAir{kUses, "design_specification_outdoor_air_object_name", kOutdoorAir};

// clang-format off
constexpr OwnerRule kOwnerRules[] = {
    {0, "Zone", ""},
    {0, "ZoneList", "", {{{kMember, "zones", "Zone"}}}},
    {0, "SpaceList", "", {{{kMember, "spaces", kSpaces}}}},
    {1, "Space", "", {kInZone}},
    {2, "ZoneGroup", "", {{{kOwner, "zone_list_name", "ZoneList"}}}},
    {2, "ZoneCapacitanceMultiplier:ResearchSpecial", "", {{{kOwnerOrEvery, "zone_or_zonelist_name", kPlaces}}}},

    // Surfaces and what they carry.
    {2, "BuildingSurface:Detailed Wall:Detailed RoofCeiling:Detailed Floor:Detailed Wall:Exterior "
        "Wall:Adiabatic Wall:Underground Wall:Interzone Roof Ceiling:Adiabatic Ceiling:Interzone "
        "Floor:GroundContact Floor:Adiabatic Floor:Interzone",
     kSurfaceFamily, {{kInZone, kBeyond, {kJoined, "space_name", kSpaces}}}},
    {2, "InternalMass", kSurfaceFamily, {{{kOwner, "space_or_spacelist_name zone_or_zonelist_name", kPlaces}}}},
    {3, "FenestrationSurface:Detailed Window Door GlazedDoor Window:Interzone Door:Interzone GlazedDoor:Interzone",
     kSurfaceFamily, {{{kOwner, "building_surface_name", kSurfaceFamily}, kBeyond}}},
    {4, "Shading:Zone:Detailed Shading:Overhang Shading:Overhang:Projection Shading:Fin Shading:Fin:Projection",
     "", {{{kOwner, "base_surface_name window_or_door_name", kSurfaceFamily}}}},
    {4, "SurfaceProperty:ConvectionCoefficients", "", {{{kOwner, "surface_name", kSurfaceFamily}}}},
    {4, "WindowShadingControl", "", {{{kOwner, "fenestration_surfaces", kSurfaceFamily}}}},

    // Gains and air.
    {2, "People Lights ElectricEquipment GasEquipment HotWaterEquipment SteamEquipment OtherEquipment "
        "ZoneInfiltration:DesignFlowRate ZoneInfiltration:EffectiveLeakageArea ZoneInfiltration:FlowCoefficient "
        "ZoneVentilation:DesignFlowRate ZoneVentilation:WindandStackOpenArea",
     "", {{{kOwner, "zone_or_zonelist_or_space_or_spacelist_name zone_or_space_name", kPlaces}}}},
    {2, "ZoneMixing ZoneCrossMixing", "",
     {{{kOwner, "zone_or_space_name", kPlaces}, {kNeighbour, "source_zone_or_space_name", kPlaces}}}},

    // Control and systems.
    {2, "ZoneControl:Thermostat", "", {{{kOwner, "zone_or_zonelist_name", kPlaces}, {kUsesByType, "", kSetpoints}}}},
    {3, kSetpoints, ""},
    {3, "ZoneControl:Thermostat:OperativeTemperature", "",
     {{{kOwner, "thermostat_name", "ZoneControl:Thermostat"}, {kOwnerInName, "thermostat_name", "Zone"}}}},
    {2, "HVACTemplate:Zone:IdealLoadsAirSystem", "", {kInZone, kUsesOutdoorAir}},
    {2, "HVACTemplate:Zone:BaseboardHeat HVACTemplate:Zone:ConstantVolume HVACTemplate:Zone:DualDuct "
        "HVACTemplate:Zone:FanCoil HVACTemplate:Zone:PTAC HVACTemplate:Zone:PTHP HVACTemplate:Zone:Unitary "
        "HVACTemplate:Zone:VAV HVACTemplate:Zone:VAV:FanPowered HVACTemplate:Zone:VAV:HeatAndCool "
        "HVACTemplate:Zone:VRF HVACTemplate:Zone:WaterToAirHeatPump",
     "", {kInZone}},
    {2, "ZoneHVAC:EquipmentConnections", "",
     {{kInZone, {kUses, "zone_conditioning_equipment_list_name", "ZoneHVAC:EquipmentList"}}}},
    {3, "ZoneHVAC:EquipmentList", "", {{{kUsesByType, "", "ZoneHVAC:IdealLoadsAirSystem"}}}},
    {4, "ZoneHVAC:IdealLoadsAirSystem", "", {kUsesOutdoorAir}},
    {5, "DesignSpecification:OutdoorAir:SpaceList", kOutdoorAir,
     {{{kUses, "space_specs", kOutdoorAir}, {kJoined, "space_specs", kSpaces}}}},
    {6, kOutdoorAir, kOutdoorAir},
};
// clang-format on

}  // namespace

std::span<const OwnerRule> owner_rules() { return kOwnerRules; }

const OwnerRule* rule_of(std::string_view type) {
  for (const OwnerRule& rule : kOwnerRules) {
    for (std::string_view types = rule.types; !types.empty();) {
      if (take_until(types, ' ') == type) return &rule;
    }
  }
  return nullptr;
}

bool is_needed_everywhere(std::string_view type) {
  // Readers ask whether a model has such objects, even those whose fields they do not read.
  constexpr std::string_view kLookedFor[] = {"Construction", "Output:SQLite",
                                             "PipingSystem:Underground:Domain",
                                             "Site:GroundDomain:", "WindowMaterial:"};
  return is_read(type) || class_of(type) == nullptr ||
         std::ranges::any_of(kLookedFor, [&](std::string_view start) { return type.starts_with(start); });
}

}  // namespace heatfront::input::parts
