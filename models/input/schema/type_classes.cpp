// The class of every type of object that EnergyPlus has. To simulate a type, move its name to a kSimulated
// row.
#include "models/input/schema/classes.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

using enum InventoryEntry::Treatment;

// clang-format off
constexpr TypeClass kTypeClasses[] = {
    // Site, calendar and settings.
    {kSimulated, "",
     "Building Compliance:Building GlobalGeometryRules HeatBalanceAlgorithm RunPeriod "
     "RunPeriodControl:DaylightSavingTime RunPeriodControl:SpecialDays ShadowCalculation "
     "Site:GroundReflectance Site:GroundReflectance:SnowModifier Site:GroundTemperature:BuildingSurface "
     "Site:GroundTemperature:FCfactorMethod Site:HeightVariation Site:Location Site:Precipitation "
     "Site:WeatherStation Timestep Version"},
    // Schedules.
    {kSimulated, "",
     "Schedule:Compact Schedule:Constant Schedule:Day:Hourly Schedule:Day:Interval Schedule:Day:List "
     "Schedule:File Schedule:Week:Compact Schedule:Week:Daily Schedule:Year ScheduleTypeLimits"},
    // Materials and constructions.
    {kSimulated, "",
     "Construction Construction:AirBoundary Construction:CfactorUndergroundWall "
     "Construction:FfactorGroundFloor Material Material:AirGap Material:InfraredTransparent Material:NoMass "
     "MaterialProperty:GlazingSpectralData WindowMaterial:Blind WindowMaterial:Gas WindowMaterial:GasMixture "
     "WindowMaterial:Glazing WindowMaterial:Glazing:RefractionExtinctionMethod WindowMaterial:Shade "
     "WindowMaterial:SimpleGlazingSystem"},
    // Convection.
    {kSimulated, "",
     "SurfaceConvectionAlgorithm:Inside SurfaceConvectionAlgorithm:Outside "
     "SurfaceProperty:ConvectionCoefficients SurfaceProperty:ConvectionCoefficients:MultipleSurface"},
    // Gains.
    {kSimulated, "",
     "ElectricEquipment GasEquipment HotWaterEquipment Lights OtherEquipment People SteamEquipment"},
    // Air flows.
    {kSimulated, "",
     "ZoneCrossMixing ZoneInfiltration:DesignFlowRate ZoneInfiltration:EffectiveLeakageArea "
     "ZoneInfiltration:FlowCoefficient ZoneMixing ZoneVentilation:DesignFlowRate "
     "ZoneVentilation:WindandStackOpenArea"},
    // Thermostats and ideal systems.
    {kSimulated, "",
     "DesignSpecification:OutdoorAir DesignSpecification:OutdoorAir:SpaceList HVACTemplate:Thermostat "
     "HVACTemplate:Zone:IdealLoadsAirSystem ThermostatSetpoint:DualSetpoint ThermostatSetpoint:SingleCooling "
     "ThermostatSetpoint:SingleHeating ThermostatSetpoint:SingleHeatingOrCooling ZoneControl:Thermostat "
     "ZoneControl:Thermostat:OperativeTemperature ZoneHVAC:EquipmentConnections ZoneHVAC:EquipmentList "
     "ZoneHVAC:IdealLoadsAirSystem"},
    // Requests for output.
    {kSimulated, "",
     "Output:Meter Output:Meter:Cumulative Output:Meter:Cumulative:MeterFileOnly Output:Meter:MeterFileOnly "
     "Output:Variable Output:VariableDictionary"},
    // Zones, surfaces and shading.
    {kSimulated, "",
     "BuildingSurface:Detailed Ceiling:Adiabatic Ceiling:Interzone Door Door:Interzone "
     "FenestrationSurface:Detailed Floor:Adiabatic Floor:Detailed Floor:GroundContact Floor:Interzone "
     "GlazedDoor GlazedDoor:Interzone InternalMass Roof RoofCeiling:Detailed Shading:Building "
     "Shading:Building:Detailed Shading:Fin Shading:Fin:Projection Shading:Overhang "
     "Shading:Overhang:Projection Shading:Site Shading:Site:Detailed Shading:Zone:Detailed Space SpaceList "
     "SurfaceProperty:OtherSideCoefficients Wall:Adiabatic Wall:Detailed Wall:Exterior Wall:Interzone "
     "Wall:Underground Window Window:Interzone WindowProperty:FrameAndDivider WindowShadingControl Zone "
     "ZoneCapacitanceMultiplier:ResearchSpecial ZoneGroup ZoneList"},

    // Their readers warn of what stands in.
    {kReplaced, "",
     "Material:RoofVegetation WindowMaterial:GlazingGroup:Thermochromic WindowMaterial:Screen"},
    {kNotSimulated,
     "Daylighting is not simulated: lights are never dimmed, so their heat may be overstated",
     "Daylighting:Controls Daylighting:DELight:ComplexFenestration Daylighting:ReferencePoint "
     "DaylightingDevice:LightWell DaylightingDevice:Shelf DaylightingDevice:Tubular"},
    {kNotSimulated,
     "EMS programs, plugins and external interfaces are not run: whatever they would override keeps the "
     "model's own value",
     "EnergyManagementSystem:Actuator EnergyManagementSystem:ConstructionIndexVariable "
     "EnergyManagementSystem:CurveOrTableIndexVariable EnergyManagementSystem:GlobalVariable "
     "EnergyManagementSystem:InternalVariable EnergyManagementSystem:MeteredOutputVariable "
     "EnergyManagementSystem:OutputVariable EnergyManagementSystem:Program "
     "EnergyManagementSystem:ProgramCallingManager EnergyManagementSystem:Sensor "
     "EnergyManagementSystem:Subroutine EnergyManagementSystem:TrendVariable ExternalInterface "
     "ExternalInterface:Actuator ExternalInterface:FunctionalMockupUnitExport:From:Variable "
     "ExternalInterface:FunctionalMockupUnitExport:To:Actuator "
     "ExternalInterface:FunctionalMockupUnitExport:To:Schedule "
     "ExternalInterface:FunctionalMockupUnitExport:To:Variable ExternalInterface:FunctionalMockupUnitImport "
     "ExternalInterface:FunctionalMockupUnitImport:From:Variable "
     "ExternalInterface:FunctionalMockupUnitImport:To:Actuator "
     "ExternalInterface:FunctionalMockupUnitImport:To:Schedule "
     "ExternalInterface:FunctionalMockupUnitImport:To:Variable ExternalInterface:Schedule "
     "ExternalInterface:Variable Parametric:FileNameSuffix Parametric:Logic Parametric:RunControl "
     "Parametric:SetValueForRun PythonPlugin:Instance PythonPlugin:OutputVariable PythonPlugin:SearchPaths "
     "PythonPlugin:TrendVariable PythonPlugin:Variables"},
    {kNotSimulated,
     "AirflowNetwork is not simulated: only the model's infiltration, ventilation and mixing objects move "
     "air, so heating may be understated",
     "AirflowNetwork:Distribution:Component:Coil AirflowNetwork:Distribution:Component:ConstantPressureDrop "
     "AirflowNetwork:Distribution:Component:Duct AirflowNetwork:Distribution:Component:Fan "
     "AirflowNetwork:Distribution:Component:HeatExchanger AirflowNetwork:Distribution:Component:Leak "
     "AirflowNetwork:Distribution:Component:LeakageRatio "
     "AirflowNetwork:Distribution:Component:OutdoorAirFlow "
     "AirflowNetwork:Distribution:Component:ReliefAirFlow AirflowNetwork:Distribution:Component:TerminalUnit "
     "AirflowNetwork:Distribution:DuctSizing AirflowNetwork:Distribution:DuctViewFactors "
     "AirflowNetwork:Distribution:Linkage AirflowNetwork:Distribution:Node AirflowNetwork:IntraZone:Linkage "
     "AirflowNetwork:IntraZone:Node AirflowNetwork:MultiZone:Component:DetailedOpening "
     "AirflowNetwork:MultiZone:Component:HorizontalOpening AirflowNetwork:MultiZone:Component:SimpleOpening "
     "AirflowNetwork:MultiZone:Component:ZoneExhaustFan AirflowNetwork:MultiZone:ExternalNode "
     "AirflowNetwork:MultiZone:ReferenceCrackConditions AirflowNetwork:MultiZone:SpecifiedFlowRate "
     "AirflowNetwork:MultiZone:Surface AirflowNetwork:MultiZone:Surface:Crack "
     "AirflowNetwork:MultiZone:Surface:EffectiveLeakageArea "
     "AirflowNetwork:MultiZone:WindPressureCoefficientArray "
     "AirflowNetwork:MultiZone:WindPressureCoefficientValues AirflowNetwork:MultiZone:Zone "
     "AirflowNetwork:OccupantVentilationControl AirflowNetwork:SimulationControl "
     "AirflowNetwork:ZoneControl:PressureController"},
    {kNotSimulated,
     "Refrigeration is not simulated: cases and walk-ins take no heat from their zones, so heating is "
     "understated and cooling overstated",
     "Refrigeration:AirChiller Refrigeration:Case Refrigeration:CaseAndWalkInList Refrigeration:Compressor "
     "Refrigeration:CompressorList Refrigeration:CompressorRack Refrigeration:Condenser:AirCooled "
     "Refrigeration:Condenser:Cascade Refrigeration:Condenser:EvaporativeCooled "
     "Refrigeration:Condenser:WaterCooled Refrigeration:GasCooler:AirCooled Refrigeration:SecondarySystem "
     "Refrigeration:Subcooler Refrigeration:System Refrigeration:TranscriticalSystem "
     "Refrigeration:TransferLoadList Refrigeration:WalkIn ZoneHVAC:RefrigerationChillerSet "
     "ZoneRefrigerationDoorMixing"},
    {kReplaced,
     "Kiva and other models of the soil are not simulated: the ground has fixed monthly temperatures",
     "Foundation:Kiva Foundation:Kiva:Settings GroundHeatTransfer:Basement:AutoGrid "
     "GroundHeatTransfer:Basement:BldgData GroundHeatTransfer:Basement:ComBldg "
     "GroundHeatTransfer:Basement:EquivAutoGrid GroundHeatTransfer:Basement:EquivSlab "
     "GroundHeatTransfer:Basement:Insulation GroundHeatTransfer:Basement:Interior "
     "GroundHeatTransfer:Basement:ManualGrid GroundHeatTransfer:Basement:MatlProps "
     "GroundHeatTransfer:Basement:SimParameters GroundHeatTransfer:Basement:SurfaceProps "
     "GroundHeatTransfer:Basement:XFACE GroundHeatTransfer:Basement:YFACE GroundHeatTransfer:Basement:ZFACE "
     "GroundHeatTransfer:Control GroundHeatTransfer:Slab:AutoGrid GroundHeatTransfer:Slab:BldgProps "
     "GroundHeatTransfer:Slab:BoundConds GroundHeatTransfer:Slab:EquivalentSlab "
     "GroundHeatTransfer:Slab:Insulation GroundHeatTransfer:Slab:ManualGrid "
     "GroundHeatTransfer:Slab:Materials GroundHeatTransfer:Slab:MatlProps GroundHeatTransfer:Slab:XFACE "
     "GroundHeatTransfer:Slab:YFACE GroundHeatTransfer:Slab:ZFACE Site:GroundDomain:Basement "
     "Site:GroundDomain:Slab SurfaceProperty:ExposedFoundationPerimeter"},
    {kNotSimulated,
     "Moisture is not simulated: loads are sensible only",
     "Dehumidifier:Desiccant:NoFans Dehumidifier:Desiccant:System Humidifier:Steam:Electric "
     "Humidifier:Steam:Gas MaterialProperty:HeatAndMoistureTransfer:Diffusion "
     "MaterialProperty:HeatAndMoistureTransfer:Redistribution "
     "MaterialProperty:HeatAndMoistureTransfer:Settings "
     "MaterialProperty:HeatAndMoistureTransfer:SorptionIsotherm "
     "MaterialProperty:HeatAndMoistureTransfer:Suction "
     "MaterialProperty:HeatAndMoistureTransfer:ThermalConductivity "
     "MaterialProperty:MoisturePenetrationDepth:Settings ZoneControl:Humidistat "
     "ZoneControl:Thermostat:TemperatureAndHumidity"},
    {kNotSimulated,
     "Water systems are not simulated: taps and tanks give no heat to their zones",
     "SwimmingPool:Indoor WaterHeater:HeatPump:PumpedCondenser WaterHeater:HeatPump:WrappedCondenser "
     "WaterHeater:Mixed WaterHeater:Sizing WaterHeater:Stratified WaterUse:Connections WaterUse:Equipment "
     "WaterUse:RainCollector WaterUse:Storage WaterUse:Well"},
    {kNotSimulated,
     "These sources of heat are not simulated: their zones lack that gain",
     "Construction:InternalSource ConstructionProperty:InternalHeatSource ElectricEquipment:ITE:AirCooled "
     "IndoorLivingWall SurfaceProperty:HeatBalanceSourceTerm ZoneBaseboard:OutdoorTemperatureControlled"},
    {kNotSimulated,
     "Generation of power is not simulated: panels and generators neither give nor take heat",
     "ElectricLoadCenter:Distribution ElectricLoadCenter:Generators "
     "ElectricLoadCenter:Inverter:FunctionOfPower ElectricLoadCenter:Inverter:LookUpTable "
     "ElectricLoadCenter:Inverter:PVWatts ElectricLoadCenter:Inverter:Simple "
     "ElectricLoadCenter:Storage:Battery ElectricLoadCenter:Storage:Converter "
     "ElectricLoadCenter:Storage:LiIonNMCBattery ElectricLoadCenter:Storage:Simple "
     "ElectricLoadCenter:Transformer Generator:CombustionTurbine Generator:FuelCell "
     "Generator:FuelCell:AirSupply Generator:FuelCell:AuxiliaryHeater Generator:FuelCell:ElectricalStorage "
     "Generator:FuelCell:ExhaustGasToWaterHeatExchanger Generator:FuelCell:Inverter "
     "Generator:FuelCell:PowerModule Generator:FuelCell:StackCooler Generator:FuelCell:WaterSupply "
     "Generator:FuelSupply Generator:InternalCombustionEngine Generator:MicroCHP "
     "Generator:MicroCHP:NonNormalizedParameters Generator:MicroTurbine Generator:Photovoltaic "
     "Generator:PVWatts Generator:WindTurbine PhotovoltaicPerformance:EquivalentOne-Diode "
     "PhotovoltaicPerformance:Sandia PhotovoltaicPerformance:Simple "
     "SolarCollector:FlatPlate:PhotovoltaicThermal SolarCollector:FlatPlate:Water "
     "SolarCollector:IntegralCollectorStorage SolarCollector:UnglazedTranspired "
     "SolarCollector:UnglazedTranspired:Multisystem SolarCollectorPerformance:FlatPlate "
     "SolarCollectorPerformance:IntegralCollectorStorage SolarCollectorPerformance:PhotovoltaicThermal:BIPVT "
     "SolarCollectorPerformance:PhotovoltaicThermal:Simple"},
    {kReplaced,
     "Room air models are not simulated: each zone's air is fully mixed",
     "RoomAir:Node RoomAir:Node:AirflowNetwork RoomAir:Node:AirflowNetwork:AdjacentSurfaceList "
     "RoomAir:Node:AirflowNetwork:HVACEquipment RoomAir:Node:AirflowNetwork:InternalGains "
     "RoomAir:TemperaturePattern:ConstantGradient RoomAir:TemperaturePattern:NondimensionalHeight "
     "RoomAir:TemperaturePattern:SurfaceMapping RoomAir:TemperaturePattern:TwoGradient "
     "RoomAir:TemperaturePattern:UserDefined RoomAirModelType RoomAirSettings:AirflowNetwork "
     "RoomAirSettings:CrossVentilation RoomAirSettings:OneNodeDisplacementVentilation "
     "RoomAirSettings:ThreeNodeDisplacementVentilation RoomAirSettings:UnderFloorAirDistributionExterior "
     "RoomAirSettings:UnderFloorAirDistributionInterior"},
    {kNotSimulated,
     "These air flows and balances are not simulated: the other flows are simply added",
     "HybridModel:Zone ZoneAirBalance:OutdoorAir ZoneAirMassFlowConservation ZoneCoolTower:Shower "
     "ZoneEarthtube ZoneEarthtube:Parameters ZoneThermalChimney"},
    {kNotSimulated,
     "These controls are not simulated: a zone without a ZoneControl:Thermostat floats",
     "DemandManager:ElectricEquipment DemandManager:ExteriorLights DemandManager:Lights "
     "DemandManager:Thermostats DemandManager:Ventilation DemandManagerAssignmentList "
     "FaultModel:EnthalpySensorOffset:OutdoorAir FaultModel:EnthalpySensorOffset:ReturnAir "
     "FaultModel:Fouling:AirFilter FaultModel:Fouling:Boiler FaultModel:Fouling:Chiller "
     "FaultModel:Fouling:Coil FaultModel:Fouling:CoolingTower FaultModel:Fouling:EvaporativeCooler "
     "FaultModel:HumidistatOffset FaultModel:HumiditySensorOffset:OutdoorAir "
     "FaultModel:PressureSensorOffset:OutdoorAir FaultModel:TemperatureSensorOffset:ChillerSupplyWater "
     "FaultModel:TemperatureSensorOffset:CoilSupplyAir "
     "FaultModel:TemperatureSensorOffset:CondenserSupplyWater FaultModel:TemperatureSensorOffset:OutdoorAir "
     "FaultModel:TemperatureSensorOffset:ReturnAir FaultModel:ThermostatOffset "
     "ThermostatSetpoint:ThermalComfort:Fanger:DualSetpoint "
     "ThermostatSetpoint:ThermalComfort:Fanger:SingleCooling "
     "ThermostatSetpoint:ThermalComfort:Fanger:SingleHeating "
     "ThermostatSetpoint:ThermalComfort:Fanger:SingleHeatingOrCooling ZoneControl:ContaminantController "
     "ZoneControl:Thermostat:StagedDualSetpoint ZoneControl:Thermostat:ThermalComfort"},
    {kNotSimulated,
     "These refinements of the envelope and its surroundings are not simulated: it behaves as without them",
     "ComplexFenestrationProperty:SolarAbsorbedLayers GeometryTransform MaterialProperty:PhaseChange "
     "MaterialProperty:PhaseChangeHysteresis MaterialProperty:VariableAbsorptance "
     "MaterialProperty:VariableThermalConductivity RoofIrrigation Schedule:File:Shading "
     "Site:SolarAndVisibleSpectrum Site:SpectrumData Site:VariableLocation SurfaceControl:MovableInsulation "
     "SurfaceProperty:ExteriorNaturalVentedCavity SurfaceProperty:GroundSurfaces "
     "SurfaceProperty:IncidentSolarMultiplier SurfaceProperty:LocalEnvironment "
     "SurfaceProperty:OtherSideConditionsModel SurfaceProperty:SolarIncidentInside "
     "SurfaceProperty:SurroundingSurfaces SurfaceProperty:Underwater WeatherProperty:SkyTemperature "
     "WindowProperty:AirflowControl WindowProperty:StormWindow ZoneProperty:LocalEnvironment "
     "ZoneProperty:UserViewFactors:BySurfaceName"},
    {kReplaced,
     "HVAC is not simulated: ideal systems hold the thermostats' set points in its place",
     "AirConditioner:VariableRefrigerantFlow AirConditioner:VariableRefrigerantFlow:FluidTemperatureControl "
     "AirConditioner:VariableRefrigerantFlow:FluidTemperatureControl:HR AirLoopHVAC "
     "AirLoopHVAC:ControllerList AirLoopHVAC:DedicatedOutdoorAirSystem AirLoopHVAC:ExhaustSystem "
     "AirLoopHVAC:Mixer AirLoopHVAC:OutdoorAirSystem AirLoopHVAC:OutdoorAirSystem:EquipmentList "
     "AirLoopHVAC:ReturnPath AirLoopHVAC:ReturnPlenum AirLoopHVAC:Splitter AirLoopHVAC:SupplyPath "
     "AirLoopHVAC:SupplyPlenum AirLoopHVAC:Unitary:Furnace:HeatCool AirLoopHVAC:Unitary:Furnace:HeatOnly "
     "AirLoopHVAC:UnitaryHeatCool AirLoopHVAC:UnitaryHeatCool:VAVChangeoverBypass "
     "AirLoopHVAC:UnitaryHeatOnly AirLoopHVAC:UnitaryHeatPump:AirToAir "
     "AirLoopHVAC:UnitaryHeatPump:AirToAir:MultiSpeed AirLoopHVAC:UnitaryHeatPump:WaterToAir "
     "AirLoopHVAC:UnitarySystem AirLoopHVAC:ZoneMixer AirLoopHVAC:ZoneSplitter "
     "AirTerminal:DualDuct:ConstantVolume AirTerminal:DualDuct:VAV AirTerminal:DualDuct:VAV:OutdoorAir "
     "AirTerminal:SingleDuct:ConstantVolume:CooledBeam AirTerminal:SingleDuct:ConstantVolume:FourPipeBeam "
     "AirTerminal:SingleDuct:ConstantVolume:FourPipeInduction AirTerminal:SingleDuct:ConstantVolume:NoReheat "
     "AirTerminal:SingleDuct:ConstantVolume:Reheat AirTerminal:SingleDuct:Mixer "
     "AirTerminal:SingleDuct:ParallelPIU:Reheat AirTerminal:SingleDuct:SeriesPIU:Reheat "
     "AirTerminal:SingleDuct:Uncontrolled AirTerminal:SingleDuct:UserDefined "
     "AirTerminal:SingleDuct:VAV:HeatAndCool:NoReheat AirTerminal:SingleDuct:VAV:HeatAndCool:Reheat "
     "AirTerminal:SingleDuct:VAV:NoReheat AirTerminal:SingleDuct:VAV:Reheat "
     "AirTerminal:SingleDuct:VAV:Reheat:VariableSpeedFan AvailabilityManager:DifferentialThermostat "
     "AvailabilityManager:HighTemperatureTurnOff AvailabilityManager:HighTemperatureTurnOn "
     "AvailabilityManager:HybridVentilation AvailabilityManager:LowTemperatureTurnOff "
     "AvailabilityManager:LowTemperatureTurnOn AvailabilityManager:NightCycle "
     "AvailabilityManager:NightVentilation AvailabilityManager:OptimumStart AvailabilityManager:Scheduled "
     "AvailabilityManager:ScheduledOff AvailabilityManager:ScheduledOn AvailabilityManagerAssignmentList "
     "Boiler:HotWater Boiler:Steam Branch BranchList CentralHeatPumpSystem Chiller:Absorption "
     "Chiller:Absorption:Indirect Chiller:CombustionTurbine Chiller:ConstantCOP Chiller:Electric "
     "Chiller:Electric:ASHRAE205 Chiller:Electric:EIR Chiller:Electric:ReformulatedEIR Chiller:EngineDriven "
     "ChillerHeater:Absorption:DirectFired ChillerHeater:Absorption:DoubleEffect "
     "ChillerHeaterPerformance:Electric:EIR Coil:Cooling:DX Coil:Cooling:DX:CurveFit:OperatingMode "
     "Coil:Cooling:DX:CurveFit:Performance Coil:Cooling:DX:CurveFit:Speed Coil:Cooling:DX:MultiSpeed "
     "Coil:Cooling:DX:SingleSpeed Coil:Cooling:DX:SingleSpeed:ThermalStorage Coil:Cooling:DX:TwoSpeed "
     "Coil:Cooling:DX:TwoStageWithHumidityControlMode Coil:Cooling:DX:VariableRefrigerantFlow "
     "Coil:Cooling:DX:VariableRefrigerantFlow:FluidTemperatureControl Coil:Cooling:DX:VariableSpeed "
     "Coil:Cooling:Water Coil:Cooling:Water:DetailedGeometry Coil:Cooling:WaterToAirHeatPump:EquationFit "
     "Coil:Cooling:WaterToAirHeatPump:ParameterEstimation "
     "Coil:Cooling:WaterToAirHeatPump:VariableSpeedEquationFit Coil:DX:ASHRAE205:Performance "
     "Coil:Heating:Desuperheater Coil:Heating:DX:MultiSpeed Coil:Heating:DX:SingleSpeed "
     "Coil:Heating:DX:VariableRefrigerantFlow "
     "Coil:Heating:DX:VariableRefrigerantFlow:FluidTemperatureControl Coil:Heating:DX:VariableSpeed "
     "Coil:Heating:Electric Coil:Heating:Electric:MultiStage Coil:Heating:Fuel Coil:Heating:Gas:MultiStage "
     "Coil:Heating:Steam Coil:Heating:Water Coil:Heating:WaterToAirHeatPump:EquationFit "
     "Coil:Heating:WaterToAirHeatPump:ParameterEstimation "
     "Coil:Heating:WaterToAirHeatPump:VariableSpeedEquationFit Coil:UserDefined "
     "Coil:WaterHeating:AirToWaterHeatPump:Pumped Coil:WaterHeating:AirToWaterHeatPump:VariableSpeed "
     "Coil:WaterHeating:AirToWaterHeatPump:Wrapped Coil:WaterHeating:Desuperheater "
     "CoilPerformance:DX:Cooling CoilSystem:Cooling:DX CoilSystem:Cooling:DX:HeatExchangerAssisted "
     "CoilSystem:Cooling:Water CoilSystem:Cooling:Water:HeatExchangerAssisted CoilSystem:Heating:DX "
     "CoilSystem:IntegratedHeatPump:AirSource CondenserEquipmentList CondenserEquipmentOperationSchemes "
     "CondenserLoop Connector:Mixer Connector:Splitter ConnectorList Controller:MechanicalVentilation "
     "Controller:OutdoorAir Controller:WaterCoil CoolingTower:SingleSpeed CoolingTower:TwoSpeed "
     "CoolingTower:VariableSpeed CoolingTower:VariableSpeed:Merkel CoolingTowerPerformance:CoolTools "
     "CoolingTowerPerformance:YorkCalc DistrictCooling DistrictHeating DistrictHeating:Steam "
     "DistrictHeating:Water Duct Duct:Loss:Conduction Duct:Loss:Leakage Duct:Loss:MakeupAir "
     "EvaporativeCooler:Direct:CelDekPad EvaporativeCooler:Direct:ResearchSpecial "
     "EvaporativeCooler:Indirect:CelDekPad EvaporativeCooler:Indirect:ResearchSpecial "
     "EvaporativeCooler:Indirect:WetCoil EvaporativeFluidCooler:SingleSpeed EvaporativeFluidCooler:TwoSpeed "
     "Fan:ComponentModel Fan:ConstantVolume Fan:OnOff Fan:SystemModel Fan:VariableVolume Fan:ZoneExhaust "
     "FanPerformance:NightVentilation FluidCooler:SingleSpeed FluidCooler:TwoSpeed "
     "GroundHeatExchanger:HorizontalTrench GroundHeatExchanger:Pond GroundHeatExchanger:ResponseFactors "
     "GroundHeatExchanger:Slinky GroundHeatExchanger:Surface GroundHeatExchanger:System "
     "GroundHeatExchanger:Vertical:Array GroundHeatExchanger:Vertical:Properties "
     "GroundHeatExchanger:Vertical:Single GroundHeatExchanger:Vertical:Sizing:Rectangle "
     "HeaderedPumps:ConstantSpeed HeaderedPumps:VariableSpeed HeatExchanger:AirToAir:FlatPlate "
     "HeatExchanger:AirToAir:SensibleAndLatent HeatExchanger:Desiccant:BalancedFlow "
     "HeatExchanger:Desiccant:BalancedFlow:PerformanceDataType1 HeatExchanger:FluidToFluid "
     "HeatPump:AirToWater HeatPump:AirToWater:FuelFired:Cooling HeatPump:AirToWater:FuelFired:Heating "
     "HeatPump:PlantLoop:EIR:Cooling HeatPump:PlantLoop:EIR:Heating HeatPump:WaterToWater:EIR:Cooling "
     "HeatPump:WaterToWater:EIR:Heating HeatPump:WaterToWater:EquationFit:Cooling "
     "HeatPump:WaterToWater:EquationFit:Heating HeatPump:WaterToWater:ParameterEstimation:Cooling "
     "HeatPump:WaterToWater:ParameterEstimation:Heating HVACTemplate:Plant:Boiler "
     "HVACTemplate:Plant:Boiler:ObjectReference HVACTemplate:Plant:ChilledWaterLoop "
     "HVACTemplate:Plant:Chiller HVACTemplate:Plant:Chiller:ObjectReference HVACTemplate:Plant:HotWaterLoop "
     "HVACTemplate:Plant:MixedWaterLoop HVACTemplate:Plant:Tower HVACTemplate:Plant:Tower:ObjectReference "
     "HVACTemplate:System:ConstantVolume HVACTemplate:System:DedicatedOutdoorAir "
     "HVACTemplate:System:DualDuct HVACTemplate:System:PackagedVAV HVACTemplate:System:Unitary "
     "HVACTemplate:System:UnitaryHeatPump:AirToAir HVACTemplate:System:UnitarySystem HVACTemplate:System:VAV "
     "HVACTemplate:System:VRF HVACTemplate:Zone:BaseboardHeat HVACTemplate:Zone:ConstantVolume "
     "HVACTemplate:Zone:DualDuct HVACTemplate:Zone:FanCoil HVACTemplate:Zone:PTAC HVACTemplate:Zone:PTHP "
     "HVACTemplate:Zone:Unitary HVACTemplate:Zone:VAV HVACTemplate:Zone:VAV:FanPowered "
     "HVACTemplate:Zone:VAV:HeatAndCool HVACTemplate:Zone:VRF HVACTemplate:Zone:WaterToAirHeatPump "
     "LoadProfile:Plant OutdoorAir:Mixer Pipe:Adiabatic Pipe:Adiabatic:Steam Pipe:Indoor Pipe:Outdoor "
     "Pipe:Underground PipingSystem:Underground:Domain PipingSystem:Underground:PipeCircuit "
     "PipingSystem:Underground:PipeSegment PlantComponent:TemperatureSource PlantComponent:UserDefined "
     "PlantEquipmentList PlantEquipmentOperation:ChillerHeaterChangeover "
     "PlantEquipmentOperation:ComponentSetpoint PlantEquipmentOperation:CoolingLoad "
     "PlantEquipmentOperation:HeatingLoad PlantEquipmentOperation:OutdoorDewpoint "
     "PlantEquipmentOperation:OutdoorDewpointDifference PlantEquipmentOperation:OutdoorDryBulb "
     "PlantEquipmentOperation:OutdoorDryBulbDifference PlantEquipmentOperation:OutdoorRelativeHumidity "
     "PlantEquipmentOperation:OutdoorWetBulb PlantEquipmentOperation:OutdoorWetBulbDifference "
     "PlantEquipmentOperation:ThermalEnergyStorage PlantEquipmentOperation:Uncontrolled "
     "PlantEquipmentOperation:UserDefined PlantEquipmentOperationSchemes PlantLoop Pump:ConstantSpeed "
     "Pump:VariableSpeed Pump:VariableSpeed:Condensate SetpointManager:Coldest "
     "SetpointManager:CondenserEnteringReset SetpointManager:CondenserEnteringReset:Ideal "
     "SetpointManager:FollowGroundTemperature SetpointManager:FollowOutdoorAirTemperature "
     "SetpointManager:FollowSystemNodeTemperature SetpointManager:MixedAir "
     "SetpointManager:MultiZone:Cooling:Average SetpointManager:MultiZone:Heating:Average "
     "SetpointManager:MultiZone:Humidity:Maximum SetpointManager:MultiZone:Humidity:Minimum "
     "SetpointManager:MultiZone:MaximumHumidity:Average SetpointManager:MultiZone:MinimumHumidity:Average "
     "SetpointManager:OutdoorAirPretreat SetpointManager:OutdoorAirReset SetpointManager:ReturnAirBypassFlow "
     "SetpointManager:ReturnTemperature:ChilledWater SetpointManager:ReturnTemperature:HotWater "
     "SetpointManager:Scheduled SetpointManager:Scheduled:DualSetpoint SetpointManager:SingleZone:Cooling "
     "SetpointManager:SingleZone:Heating SetpointManager:SingleZone:Humidity:Maximum "
     "SetpointManager:SingleZone:Humidity:Minimum SetpointManager:SingleZone:OneStageCooling "
     "SetpointManager:SingleZone:OneStageHeating SetpointManager:SingleZone:Reheat "
     "SetpointManager:SystemNodeReset:Humidity SetpointManager:SystemNodeReset:Temperature "
     "SetpointManager:Warmest SetpointManager:WarmestTemperatureFlow SpaceHVAC:EquipmentConnections "
     "SpaceHVAC:ZoneEquipmentMixer SpaceHVAC:ZoneEquipmentSplitter SpaceHVAC:ZoneReturnMixer TemperingValve "
     "ThermalStorage:ChilledWater:Mixed ThermalStorage:ChilledWater:Stratified "
     "ThermalStorage:HotWater:Stratified ThermalStorage:Ice:Detailed ThermalStorage:Ice:Simple "
     "ThermalStorage:PCM ThermalStorage:Sizing UnitarySystemPerformance:Multispeed "
     "ZoneHVAC:AirDistributionUnit ZoneHVAC:Baseboard:Convective:Electric "
     "ZoneHVAC:Baseboard:Convective:Water ZoneHVAC:Baseboard:RadiantConvective:Electric "
     "ZoneHVAC:Baseboard:RadiantConvective:Steam ZoneHVAC:Baseboard:RadiantConvective:Steam:Design "
     "ZoneHVAC:Baseboard:RadiantConvective:Water ZoneHVAC:Baseboard:RadiantConvective:Water:Design "
     "ZoneHVAC:CoolingPanel:RadiantConvective:Water ZoneHVAC:Dehumidifier:DX "
     "ZoneHVAC:EnergyRecoveryVentilator ZoneHVAC:EnergyRecoveryVentilator:Controller "
     "ZoneHVAC:EvaporativeCoolerUnit ZoneHVAC:ExhaustControl ZoneHVAC:ForcedAir:UserDefined "
     "ZoneHVAC:FourPipeFanCoil ZoneHVAC:HighTemperatureRadiant ZoneHVAC:HybridUnitaryHVAC "
     "ZoneHVAC:LowTemperatureRadiant:ConstantFlow ZoneHVAC:LowTemperatureRadiant:ConstantFlow:Design "
     "ZoneHVAC:LowTemperatureRadiant:Electric ZoneHVAC:LowTemperatureRadiant:SurfaceGroup "
     "ZoneHVAC:LowTemperatureRadiant:VariableFlow ZoneHVAC:LowTemperatureRadiant:VariableFlow:Design "
     "ZoneHVAC:OutdoorAirUnit ZoneHVAC:OutdoorAirUnit:EquipmentList ZoneHVAC:PackagedTerminalAirConditioner "
     "ZoneHVAC:PackagedTerminalHeatPump ZoneHVAC:TerminalUnit:VariableRefrigerantFlow ZoneHVAC:UnitHeater "
     "ZoneHVAC:UnitVentilator ZoneHVAC:VentilatedSlab ZoneHVAC:VentilatedSlab:SlabGroup "
     "ZoneHVAC:WaterToAirHeatPump ZoneHVAC:WindowAirConditioner ZoneTerminalUnitList"},
    {kNotSimulated,
     "Lights and equipment outside the zones are not simulated: they give no heat, but the meters lack their "
     "use",
     "Exterior:FuelEquipment Exterior:Lights Exterior:WaterEquipment"},

    // Settings of EnergyPlus's solvers.
    {kIgnored, "",
     "ConvergenceLimits HeatBalanceSettings:ConductionFiniteDifference HVACSystemRootFindingAlgorithm "
     "PerformancePrecisionTradeoffs SimulationControl "
     "SurfaceProperty:HeatTransferAlgorithm SurfaceProperty:HeatTransferAlgorithm:Construction "
     "SurfaceProperty:HeatTransferAlgorithm:MultipleSurface "
     "SurfaceProperty:HeatTransferAlgorithm:SurfaceList WindowsCalculationEngine ZoneAirHeatBalanceAlgorithm"},
    // Sizing. An autosized limit has its own warning.
    {kIgnored, "",
     "DesignSpecification:AirTerminal:Sizing DesignSpecification:ZoneAirDistribution "
     "DesignSpecification:ZoneHVAC:Sizing Sizing:Parameters Sizing:Plant Sizing:System Sizing:Zone "
     "SizingPeriod:DesignDay SizingPeriod:WeatherFileConditionType SizingPeriod:WeatherFileDays"},
    // Reports, comfort and costs.
    {kIgnored, "",
     "ComfortViewFactorAngles ComponentCost:Adjustments ComponentCost:LineItem ComponentCost:Reference "
     "CurrencyType EnvironmentalImpactFactors FuelFactors LifeCycleCost:NonrecurringCost "
     "LifeCycleCost:Parameters LifeCycleCost:RecurringCosts LifeCycleCost:UseAdjustment "
     "LifeCycleCost:UsePriceEscalation Meter:Custom Meter:CustomDecrement Output:Constructions "
     "Output:DaylightFactors Output:DebuggingData Output:Diagnostics Output:EnergyManagementSystem "
     "Output:EnvironmentalImpactFactors Output:IlluminanceMap Output:JSON Output:PreprocessorMessage "
     "Output:Schedules Output:SQLite Output:Surfaces:Drawing Output:Surfaces:List Output:Table:Annual "
     "Output:Table:Monthly Output:Table:ReportPeriod Output:Table:SummaryReports Output:Table:TimeBins "
     "OutputControl:Files OutputControl:IlluminanceMap:Style OutputControl:ReportingTolerances "
     "OutputControl:ResilienceSummaries OutputControl:Sizing:Style OutputControl:SurfaceColorScheme "
     "OutputControl:Table:Style OutputControl:Timestamp UtilityCost:Charge:Block UtilityCost:Charge:Simple "
     "UtilityCost:Computation UtilityCost:Qualify UtilityCost:Ratchet UtilityCost:Tariff "
     "UtilityCost:Variable"},
    // Contaminants.
    {kIgnored, "",
     "SurfaceContaminantSourceAndSink:Generic:BoundaryLayerDiffusion "
     "SurfaceContaminantSourceAndSink:Generic:DepositionVelocitySink "
     "SurfaceContaminantSourceAndSink:Generic:PressureDriven ZoneAirContaminantBalance "
     "ZoneContaminantSourceAndSink:CarbonDioxide ZoneContaminantSourceAndSink:Generic:Constant "
     "ZoneContaminantSourceAndSink:Generic:CutoffModel ZoneContaminantSourceAndSink:Generic:DecaySource "
     "ZoneContaminantSourceAndSink:Generic:DepositionRateSink"},
    // Windows that are refused when a surface has them, and their parts.
    {kIgnored, "",
     "Construction:ComplexFenestrationState Construction:WindowDataFile Construction:WindowEquivalentLayer "
     "WindowGap:DeflectionState WindowGap:SupportPillar WindowMaterial:Blind:EquivalentLayer "
     "WindowMaterial:ComplexShade WindowMaterial:Drape:EquivalentLayer WindowMaterial:Gap "
     "WindowMaterial:Gap:EquivalentLayer WindowMaterial:Glazing:EquivalentLayer "
     "WindowMaterial:Screen:EquivalentLayer WindowMaterial:Shade:EquivalentLayer WindowThermalModel:Params"},
    // Data that acts only through an object or a choice that has a warning.
    {kIgnored, "",
     "Curve:Bicubic Curve:Biquadratic Curve:ChillerPartLoadWithLift Curve:Cubic Curve:CubicLinear "
     "Curve:DoubleExponentialDecay Curve:Exponent Curve:ExponentialDecay Curve:ExponentialSkewNormal "
     "Curve:FanPressureRise Curve:Functional:PressureDrop Curve:Linear Curve:QuadLinear Curve:Quadratic "
     "Curve:QuadraticLinear Curve:Quartic Curve:QuintLinear Curve:RectangularHyperbola1 "
     "Curve:RectangularHyperbola2 Curve:Sigmoid Curve:Triquadratic FluidProperties:Concentration "
     "FluidProperties:GlycolConcentration FluidProperties:Name FluidProperties:Saturated "
     "FluidProperties:Superheated FluidProperties:Temperatures Matrix:TwoDimension NodeList OutdoorAir:Node "
     "OutdoorAir:NodeList ShadingProperty:Reflectance Site:GroundTemperature:Deep "
     "Site:GroundTemperature:Shallow Site:GroundTemperature:Undisturbed:FiniteDifference "
     "Site:GroundTemperature:Undisturbed:KusudaAchenbach Site:GroundTemperature:Undisturbed:Xing "
     "Site:WaterMainsTemperature SurfaceConvectionAlgorithm:Inside:AdaptiveModelSelections "
     "SurfaceConvectionAlgorithm:Inside:UserCurve SurfaceConvectionAlgorithm:Outside:AdaptiveModelSelections "
     "SurfaceConvectionAlgorithm:Outside:UserCurve SurfaceProperties:VaporCoefficients "
     "Table:IndependentVariable Table:IndependentVariableList Table:Lookup Table:MultiVariableLookup "
     "Table:OneIndependentVariable Table:TwoIndependentVariables"},
};

/// Readers take some fields of these types, although they are not simulated.
constexpr std::string_view kPartlyRead =
    "Construction:InternalSource HVACTemplate:Zone:BaseboardHeat HVACTemplate:Zone:ConstantVolume "
    "HVACTemplate:Zone:DualDuct HVACTemplate:Zone:FanCoil HVACTemplate:Zone:PTAC HVACTemplate:Zone:PTHP "
    "HVACTemplate:Zone:Unitary HVACTemplate:Zone:VAV HVACTemplate:Zone:VAV:FanPowered "
    "HVACTemplate:Zone:VAV:HeatAndCool HVACTemplate:Zone:VRF HVACTemplate:Zone:WaterToAirHeatPump "
    "Material:RoofVegetation OutputControl:Files OutputControl:Timestamp "
    "WindowMaterial:GlazingGroup:Thermochromic WindowMaterial:Screen";
// clang-format on

}  // namespace

std::span<const TypeClass> type_classes() { return kTypeClasses; }

const TypeClass* class_of(std::string_view type) {
  static const WordMap<const TypeClass*> classes = [] {
    WordMap<const TypeClass*> by_type(1024);
    for (const TypeClass& entry : kTypeClasses) {
      for (std::string_view types = entry.types; !types.empty();)
        by_type.emplace(take_until(types, ' '), &entry);
    }
    return by_type;
  }();
  const auto found = classes.find(type);
  return found != classes.end() ? found->second : nullptr;
}

bool is_simulated(std::string_view type) {
  const TypeClass* entry = class_of(type);
  return entry != nullptr && entry->treatment == kSimulated;
}

bool is_read(std::string_view type) {
  if (is_simulated(type)) return true;
  for (std::string_view types = kPartlyRead; !types.empty();) {
    if (same_word(take_until(types, ' '), type)) return true;
  }
  return false;
}

}  // namespace heatfront::input
