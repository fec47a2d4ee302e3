// The fields and choices that are not simulated. To read one, take it out of its row: a test proves that all
// others of the simulated types are read.
#include <vector>

#include "models/input/schema/classes.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

using enum FieldClass::Effect;

constexpr std::string_view kIdealSystems =
    "ZoneHVAC:IdealLoadsAirSystem HVACTemplate:Zone:IdealLoadsAirSystem";

constexpr std::string_view kRefused = {};
constexpr std::string_view kExactTimes =
    "It averages over time steps, and values change at their exact times here";
constexpr std::string_view kOnlyReported = "It is only reported";
constexpr std::string_view kThroughAWarnedOne =
    "It acts only through an object or a choice that has a warning";
constexpr std::string_view kNoSupplyHumidity =
    "Moisture is not simulated: the energy that dries or humidifies the supply air is left out";
constexpr std::string_view kOtherConvection =
    "Convection algorithms other than Simple, TARP, DOE-2 and MoWiTT are replaced by TARP inside and DOE-2 "
    "outside";

// clang-format off
constexpr FieldClass kFieldClasses[] = {
    // Site, calendar and settings.
    {kWarnedByReader, "Building",
     "solar_distribution=FullExteriorWithReflections|FullInteriorAndExteriorWithReflections", "reflect"},
    {kWarnedByReader, "ShadowCalculation",
     "shading_calculation_method=Imported|Scheduled disable_self_shading_within_shading_zone_groups=Yes "
     "disable_self_shading_from_shading_zone_groups_to_other_zones=Yes", "all of the geometry"},
    {kWarned, "ShadowCalculation", "external_shading_calculation_method",
     "Shadows are computed from all of the geometry; given sunlit fractions are not used"},
    {kNoEnergy, "ShadowCalculation",
     "shading_calculation_method=PixelCounting maximum_figures_in_shadow_overlap_calculations "
     "polygon_clipping_algorithm pixel_counting_resolution output_external_shading_calculation_results",
     "Ways to find and report the same shadows"},
    {kNoEnergy, "ShadowCalculation", "shading_zone_group_zonelist_name", kThroughAWarnedOne},
    {kWarnedByReader, "HeatBalanceAlgorithm",
     "algorithm=CombinedHeatAndMoistureFiniteElement|MoisturePenetrationDepthConductionTransferFunction",
     "Moisture"},
    {kNoEnergy, "HeatBalanceAlgorithm", "algorithm=ConductionFiniteDifference surface_temperature_upper_limit",
     "Settings of EnergyPlus's solver"},
    {kWarned, "ZoneAirHeatBalanceAlgorithm", "do_space_heat_balance_for_simulation",
     "Spaces have no heat balance of their own: all spaces of a zone share one air temperature"},
    {kWarned, "PerformancePrecisionTradeoffs", "zone_radiant_exchange_algorithm",
     "Radiation inside a zone is exchanged as by ScriptF, not by Carroll's method"},
    {kWarned, "WindowsCalculationEngine", "windows_engine",
     "Windows are solved as by EnergyPlus's built-in model, not by its external one"},
    {kWarned, "Output:Diagnostics", "key_1,key_2,key=DoNotMirrorAttachedShading|DoNotMirrorDetachedShading",
     "Shading surfaces cast shadows from both of their sides"},
    {kNoEnergy, "Site:Location ZoneCapacitanceMultiplier:ResearchSpecial ZoneGroup",
     "name", kOnlyReported},
    {kNoEnergy, "GlobalGeometryRules", "daylighting_reference_point_coordinate_system", kThroughAWarnedOne},
    {kNoEnergy, "Site:GroundReflectance:SnowModifier", "daylighting_ground_reflected_solar_modifier",
     kThroughAWarnedOne},
    {kNoEnergy, "Site:Precipitation", "precipitation_model_type", "It has one choice"},
    {kNoEnergy, "Schedule:Day:Interval Schedule:Day:List", "interpolate_to_timestep=Average", kExactTimes},
    {kNoEnergy, "ScheduleTypeLimits", "numeric_type unit_type", kOnlyReported},
    {kNoEnergy, "Schedule:File", "interpolate_to_timestep", kExactTimes},
    {kNoEnergy, "Schedule:Week:Daily", "summerdesignday_schedule_day_name winterdesignday_schedule_day_name",
     "Design days are not run"},

    // Zones, surfaces and windows.
    {kNoEnergy, "Zone", "type part_of_total_floor_area", kOnlyReported},
    {kNoEnergy, "Space", "tag ceiling_height", "EnergyPlus too takes a space's volume from its zone's"},
    {kNoEnergy, "ZoneCapacitanceMultiplier:ResearchSpecial",
     "humidity_capacity_multiplier carbon_dioxide_capacity_multiplier generic_contaminant_capacity_multiplier",
     "They store moisture and contaminants, not heat"},
    {kWarnedByReader, "BuildingSurface:Detailed Wall:Detailed Floor:Detailed",
     "outside_boundary_condition=Foundation", "not simulated"},
    {kWarnedByReader, "BuildingSurface:Detailed Wall:Detailed RoofCeiling:Detailed Floor:Detailed",
     "outside_boundary_condition=GroundSlabPreprocessorAverage|GroundSlabPreprocessorCore|"
     "GroundSlabPreprocessorPerimeter|GroundBasementPreprocessorAverageWall|"
     "GroundBasementPreprocessorAverageFloor|GroundBasementPreprocessorUpperWall|"
     "GroundBasementPreprocessorLowerWall|OtherSideConditionsModel", "not simulated"},
    {kWarnedByReader, "FenestrationSurface:Detailed", "surface_type=TubularDaylightDome|TubularDaylightDiffuser",
     "light pipes"},
    {kWarned, "Construction:AirBoundary", "solar_and_daylighting_method radiant_exchange_method",
     "Air boundaries join their zones for sunlight and for radiation, and are neither windows nor surfaces"},
    {kWarnedByReader, "WindowMaterial:Glazing", "optical_data_type=BSDF|SpectralAndAngle", kRefused},
    {kNoEnergy, "WindowMaterial:Glazing",
     "young_s_modulus poisson_s_ratio "
     "window_glass_spectral_and_incident_angle_transmittance_data_set_table_name "
     "window_glass_spectral_and_incident_angle_front_reflectance_data_set_table_name "
     "window_glass_spectral_and_incident_angle_back_reflectance_data_set_table_name", kThroughAWarnedOne},
    {kNoEnergy, "WindowMaterial:Gas", "specific_heat_ratio", "Only complex windows, which are refused, use it"},
    {kNoEnergy, "WindowProperty:FrameAndDivider", "nfrc_product_type_for_assembly_calculations", kOnlyReported},
    {kWarnedByReader, "WindowShadingControl",
     "glare_control_is_active=Yes shading_control_type=OnIfHighGlare|MeetDaylightIlluminanceSetpoint|"
     "OnIfHighSolarOrHighLuminanceTillMidnight|OnIfHighSolarOrHighLuminanceTillSunset|"
     "OnIfHighSolarOrHighLuminanceTillNextMorning", "glare or daylight"},
    {kNoEnergy, "WindowShadingControl",
     "zone_name shading_control_sequence_number daylighting_control_object_name multiple_surface_control_type",
     "They order the shades that glare and daylight draw, which have a warning"},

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
    {kNoEnergy, "Lights",
     "fraction_replaceable return_air_fraction_function_of_plenum_temperature_coefficient_1 "
     "return_air_fraction_function_of_plenum_temperature_coefficient_2 return_air_heat_gain_node_name "
     "exhaust_air_heat_gain_node_name", kThroughAWarnedOne},
    {kNoEnergy, "People GasEquipment OtherEquipment", "carbon_dioxide_generation_rate", kThroughAWarnedOne},
    {kNoEnergy, "People",
     "enable_ashrae_55_comfort_warnings mean_radiant_temperature_calculation_type "
     "surface_name_angle_factor_list_name work_efficiency_schedule_name clothing_insulation_calculation_method "
     "clothing_insulation_calculation_method_schedule_name clothing_insulation_schedule_name "
     "air_velocity_schedule_name thermal_comfort_model_1_type thermal_comfort_model_2_type "
     "thermal_comfort_model_3_type thermal_comfort_model_4_type thermal_comfort_model_5_type "
     "thermal_comfort_model_6_type thermal_comfort_model_7_type ankle_level_air_velocity_schedule_name "
     "cold_stress_temperature_threshold heat_stress_temperature_threshold", "They rate comfort"},

    // Thermostats and ideal systems.
    {kWarnedByReader, "ZoneControl:Thermostat:OperativeTemperature",
     "adaptive_comfort_model_type=AdaptiveASH55CentralLine|AdaptiveASH5580PercentUpperLine|"
     "AdaptiveASH5590PercentUpperLine|AdaptiveCEN15251CentralLine|AdaptiveCEN15251CategoryIUpperLine|"
     "AdaptiveCEN15251CategoryIIUpperLine|AdaptiveCEN15251CategoryIIIUpperLine", "Adaptive comfort"},
    {kWarnedByReader, kIdealSystems, "demand_controlled_ventilation_type=CO2Setpoint", "Carbon dioxide"},
    {kWarnedByReader, kIdealSystems,
     "dehumidification_control_type,humidification_control_type=Humidistat heat_recovery_type=Enthalpy "
     "outdoor_air_economizer_type=DifferentialEnthalpy", "Moisture"},
    {kWarned, kIdealSystems,
     "dehumidification_control_type,humidification_control_type=ConstantSupplyHumidityRatio", kNoSupplyHumidity},
    {kWarned, kIdealSystems, "minimum_cooling_supply_air_humidity_ratio", kNoSupplyHumidity,
     "dehumidification_control_type=None"},
    {kNoEnergy, kIdealSystems, "maximum_heating_supply_air_humidity_ratio latent_heat_recovery_effectiveness",
     kThroughAWarnedOne},
    {kNoEnergy, "HVACTemplate:Zone:IdealLoadsAirSystem", "dehumidification_setpoint humidification_setpoint",
     kThroughAWarnedOne},
    {kWarned, "ZoneHVAC:IdealLoadsAirSystem", "system_inlet_air_node_name",
     "Ideal systems draw their air from the zone, not through a return plenum"},
    {kNoEnergy, "ZoneHVAC:IdealLoadsAirSystem",
     "zone_supply_air_node_name zone_exhaust_air_node_name outdoor_air_inlet_node_name "
     "design_specification_zonehvac_sizing_object_name", kThroughAWarnedOne},
    {kNoEnergy, "ZoneHVAC:EquipmentConnections",
     "zone_air_inlet_node_or_nodelist_name zone_air_exhaust_node_or_nodelist_name zone_air_node_name "
     "zone_return_air_node_or_nodelist_name zone_return_air_node_1_flow_rate_fraction_schedule_name "
     "zone_return_air_node_1_flow_rate_basis_node_or_nodelist_name", kThroughAWarnedOne},
    {kNoEnergy, "ZoneHVAC:EquipmentList", "load_distribution_scheme=SequentialUniformPLR|UniformLoad|UniformPLR",
     "One system takes the whole load, and a second has a warning"},
    {kWarnedByReader, "ZoneHVAC:EquipmentList",
     "zone_equipment_object_type=AirLoopHVAC:UnitarySystem|AirTerminal:SingleDuct:Uncontrolled|"
     "Fan:ZoneExhaust|HeatExchanger:AirToAir:FlatPlate|WaterHeater:HeatPump:PumpedCondenser|"
     "WaterHeater:HeatPump:WrappedCondenser|ZoneHVAC:AirDistributionUnit|"
     "ZoneHVAC:Baseboard:Convective:Electric|ZoneHVAC:Baseboard:Convective:Water|"
     "ZoneHVAC:Baseboard:RadiantConvective:Electric|ZoneHVAC:Baseboard:RadiantConvective:Steam|"
     "ZoneHVAC:Baseboard:RadiantConvective:Water|ZoneHVAC:CoolingPanel:RadiantConvective:Water|"
     "ZoneHVAC:Dehumidifier:DX|ZoneHVAC:EnergyRecoveryVentilator|ZoneHVAC:EvaporativeCoolerUnit|"
     "ZoneHVAC:ForcedAir:UserDefined|ZoneHVAC:FourPipeFanCoil|ZoneHVAC:HighTemperatureRadiant|"
     "ZoneHVAC:HybridUnitaryHVAC|ZoneHVAC:LowTemperatureRadiant:ConstantFlow|"
     "ZoneHVAC:LowTemperatureRadiant:Electric|ZoneHVAC:LowTemperatureRadiant:VariableFlow|"
     "ZoneHVAC:OutdoorAirUnit|ZoneHVAC:PackagedTerminalAirConditioner|ZoneHVAC:PackagedTerminalHeatPump|"
     "ZoneHVAC:RefrigerationChillerSet|ZoneHVAC:TerminalUnit:VariableRefrigerantFlow|ZoneHVAC:UnitHeater|"
     "ZoneHVAC:UnitVentilator|ZoneHVAC:VentilatedSlab|ZoneHVAC:WaterToAirHeatPump|"
     "ZoneHVAC:WindowAirConditioner",
     "no ideal system of their own"},
    {kWarned, "DesignSpecification:OutdoorAir",
     "outdoor_air_method=IndoorAirQualityProcedure|ProportionalControlBasedOnDesignOccupancy|"
     "ProportionalControlBasedOnOccupancySchedule",
     "Contaminants are not simulated: outdoor air that should follow them stays at its design rate"},
    {kNoEnergy, "DesignSpecification:OutdoorAir",
     "proportional_control_minimum_outdoor_air_flow_rate_schedule_name", kThroughAWarnedOne},
    {kWarned, "OutdoorAir:Node",
     "height_above_ground drybulb_temperature_schedule_name wetbulb_temperature_schedule_name",
     "Ideal systems take in the weather's outdoor air, whatever height or conditions a node has"},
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
