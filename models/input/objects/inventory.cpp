// Decides what becomes of each type of object, and warns of those that move heat but are not simulated.
#include <fmt/core.h>

#include <algorithm>

#include "models/input/objects/reading.hpp"

namespace heatfront::input {
namespace {

using enum InventoryEntry::Treatment;

/// Types are separated by spaces. One that ends in a colon stands for all that start so.
struct Family {
  InventoryEntry::Treatment treatment;
  std::string_view warning;
  std::string_view types;
};

/// The first match counts. Types that have a layout and are not listed are simulated.
// clang-format off
constexpr Family kFamilies[] = {
    {kReplaced, "", "Material:RoofVegetation WindowMaterial:Screen WindowMaterial:GlazingGroup:Thermochromic"},
    {kIgnored, "",
     "SimulationControl PerformancePrecisionTradeoffs ConvergenceLimits HVACSystemRootFindingAlgorithm "
     "HeatBalanceSettings: ZoneAirHeatBalanceAlgorithm ZoneAirContaminantBalance ProgramControl "
     "SizingPeriod: Sizing: DesignSpecification: ScheduleTypeLimits Site:WaterMainsTemperature "
     "Site:GroundTemperature:Shallow Site:GroundTemperature:Deep Site:GroundTemperature:Undisturbed: "
     "ComfortViewFactorAngles ZoneContaminantSourceAndSink: SurfaceContaminantSourceAndSink: "
     "ShadingProperty:Reflectance SurfaceProperties:VaporCoefficients "
     "SurfaceProperty:HeatTransferAlgorithm SurfaceProperty:HeatTransferAlgorithm: "
     "SurfaceConvectionAlgorithm:Inside: SurfaceConvectionAlgorithm:Outside: "
     "WindowThermalModel:Params WindowsCalculationEngine WindowGap: WindowMaterial:Gap "
     "WindowMaterial:ComplexShade WindowMaterial:Shade:EquivalentLayer WindowMaterial:Drape:EquivalentLayer "
     "WindowMaterial:Blind:EquivalentLayer WindowMaterial:Screen:EquivalentLayer "
     "WindowMaterial:Glazing:EquivalentLayer WindowMaterial:Gap:EquivalentLayer "
     "Construction:ComplexFenestrationState Construction:WindowEquivalentLayer Construction:WindowDataFile "
     "Output: OutputControl: Meter: EnvironmentalImpactFactors FuelFactors Exterior: Curve: Table: Matrix: "
     "FluidProperties: ComponentCost: CurrencyType LifeCycleCost: UtilityCost: NodeList OutdoorAir:Node "
     "OutdoorAir:NodeList"},
    {kNotSimulated,
     "Daylighting is not simulated: lights are never dimmed, so their heat may be overstated",
     "Daylighting: DaylightingDevice:"},
    {kNotSimulated,
     "EMS programs, plugins and external interfaces are not run: whatever they would override keeps the "
     "model's own value",
     "EnergyManagementSystem: PythonPlugin: ExternalInterface ExternalInterface: Parametric:"},
    {kNotSimulated,
     "AirflowNetwork is not simulated: only the model's infiltration, ventilation and mixing objects move "
     "air, so heating may be understated",
     "AirflowNetwork:"},
    {kNotSimulated,
     "Refrigeration is not simulated: cases and walk-ins take no heat from their zones, so heating is "
     "understated and cooling overstated",
     "Refrigeration: ZoneHVAC:RefrigerationChillerSet ZoneRefrigerationDoorMixing"},
    {kReplaced,
     "Kiva and other models of the soil are not simulated: the ground has fixed monthly temperatures",
     "Foundation: SurfaceProperty:ExposedFoundationPerimeter Site:GroundDomain: GroundHeatTransfer:"},
    {kNotSimulated,
     "Moisture is not simulated: loads are sensible only",
     "ZoneControl:Humidistat ZoneControl:Thermostat:TemperatureAndHumidity Humidifier: Dehumidifier: "
     "MaterialProperty:MoisturePenetrationDepth: MaterialProperty:HeatAndMoistureTransfer:"},
    {kNotSimulated,
     "Water systems are not simulated: taps and tanks give no heat to their zones",
     "WaterUse: WaterHeater: SwimmingPool:"},
    {kNotSimulated,
     "These sources of heat are not simulated: their zones lack that gain",
     "ElectricEquipment:ITE: ZoneBaseboard: IndoorLivingWall SurfaceProperty:HeatBalanceSourceTerm "
     "Construction:InternalSource ConstructionProperty:InternalHeatSource"},
    {kNotSimulated,
     "Generation of power is not simulated: panels and generators neither give nor take heat",
     "ElectricLoadCenter: Generator: PhotovoltaicPerformance: SolarCollector: SolarCollectorPerformance:"},
    {kReplaced,
     "Room air models are not simulated: each zone's air is fully mixed",
     "RoomAir: RoomAirModelType RoomAirSettings:"},
    {kNotSimulated,
     "These air flows and balances are not simulated: the other flows are simply added",
     "ZoneAirBalance:OutdoorAir ZoneAirMassFlowConservation ZoneEarthtube ZoneEarthtube: ZoneCoolTower: "
     "ZoneThermalChimney HybridModel:"},
    {kNotSimulated,
     "These controls are not simulated: a zone without a ZoneControl:Thermostat floats",
     "ZoneControl:Thermostat:ThermalComfort ZoneControl:Thermostat:StagedDualSetpoint "
     "ZoneControl:ContaminantController ThermostatSetpoint:ThermalComfort: DemandManager: "
     "DemandManagerAssignmentList FaultModel:"},
    {kNotSimulated,
     "These refinements of the envelope and its surroundings are not simulated: it behaves as without them",
     "MaterialProperty:PhaseChange MaterialProperty:PhaseChangeHysteresis GeometryTransform "
     "MaterialProperty:VariableThermalConductivity MaterialProperty:VariableAbsorptance RoofIrrigation "
     "WindowProperty:AirflowControl WindowProperty:StormWindow SurfaceControl:MovableInsulation "
     "SurfaceProperty:OtherSideConditionsModel SurfaceProperty:Underwater ZoneProperty: "
     "SurfaceProperty:ExteriorNaturalVentedCavity SurfaceProperty:SolarIncidentInside "
     "SurfaceProperty:IncidentSolarMultiplier SurfaceProperty:LocalEnvironment Schedule:File:Shading "
     "SurfaceProperty:SurroundingSurfaces SurfaceProperty:GroundSurfaces ComplexFenestrationProperty: "
     "WeatherProperty:SkyTemperature Site:VariableLocation Site:SolarAndVisibleSpectrum Site:SpectrumData"},
    {kReplaced,
     "HVAC is not simulated: ideal systems hold the thermostats' set points in its place",
     "HVACTemplate: ZoneHVAC: SpaceHVAC: AirTerminal: AirLoopHVAC AirLoopHVAC: AirConditioner: Fan: "
     "FanPerformance: Coil: CoilPerformance: CoilSystem: EvaporativeCooler: HeatExchanger: Controller: "
     "UnitarySystemPerformance: ZoneTerminalUnitList OutdoorAir: Branch BranchList Connector: ConnectorList "
     "Duct Duct: Pipe: PipingSystem: HeaderedPumps: Pump: TemperingValve LoadProfile: Boiler: Chiller: "
     "CentralHeatPumpSystem ChillerHeater: ChillerHeaterPerformance: DistrictCooling DistrictHeating "
     "DistrictHeating: HeatPump: PlantComponent: CoolingTower: CoolingTowerPerformance: FluidCooler: "
     "EvaporativeFluidCooler: GroundHeatExchanger: ThermalStorage: CondenserLoop PlantLoop "
     "CondenserEquipmentList CondenserEquipmentOperationSchemes PlantEquipmentList PlantEquipmentOperation: "
     "PlantEquipmentOperationSchemes AvailabilityManager: AvailabilityManagerAssignmentList SetpointManager:"},
};
// clang-format on

/// A type that is read belongs to a family only by its full name, or as a template of real equipment.
/// The flag tells whether the full name is listed.
std::pair<const Family*, bool> family_of(const ObjectType& type) {
  const bool is_read = type.layout && type.layout->group != "...";
  for (const Family& family : kFamilies) {
    for (std::string_view types = family.types; !types.empty();) {
      const std::string_view listed = take_until(types, ' ');
      if (listed.ends_with(':') ? !is_read && starts_with_word(type.name, listed)
                                : same_word(type.name, listed)) {
        return {&family, !listed.ends_with(':')};
      }
    }
  }
  return {nullptr, false};
}

/// A slip in the name of a type that is read must not pass as another member of its family.
bool is_misspelt(std::string_view name, const std::vector<std::string_view>& read_types) {
  const std::string_view family = name.substr(0, name.find(':') + 1);
  NearestName nearest(name);
  for (const std::string_view known : read_types) {
    if (starts_with_word(known, family)) nearest.offer(known);
  }
  return nearest.is_close();
}

void refuse_unknown(const ObjectType& type, const Document& document) {
  NearestName nearest(type.name);
  for (const std::string_view known : types_with_layout()) nearest.offer(known);
  for (const Family& family : kFamilies) {
    for (std::string_view types = family.types; !types.empty();) {
      if (const std::string_view listed = take_until(types, ' '); !listed.ends_with(':'))
        nearest.offer(listed);
    }
  }
  const Object first(document, type, type.records.front());
  if (document.version() > kCheckedVersion && !nearest.is_close()) {
    first.warn("Types of object that were added after version 25.2 are not simulated");
  } else {
    first.fail(fmt::format("unknown type of object{}", nearest.hint()));
  }
}

}  // namespace

void take_inventory(const Document& document, Building& building) {
  const std::vector<std::string_view> read_types = types_with_layout();
  for (const ObjectType& type : document.types()) {
    if (type.records.empty()) continue;
    InventoryEntry entry{type.name, static_cast<int>(type.records.size()), kSimulated};
    const auto [family, is_listed] = family_of(type);
    if (!type.layout && !is_listed && (family == nullptr || is_misspelt(type.name, read_types))) {
      refuse_unknown(type, document);
      entry.treatment = kNotSimulated;
    } else if (family != nullptr) {
      entry.treatment = family->treatment;
      if (!family->warning.empty()) document.diagnostics().warn(family->warning, type.name);
    }
    building.inventory.push_back(std::move(entry));
  }
  std::sort(building.inventory.begin(), building.inventory.end(),
            [](const InventoryEntry& a, const InventoryEntry& b) { return a.type < b.type; });
}

}  // namespace heatfront::input
