// The types and fields of EnergyPlus 9.0 to 26.1. Do not edit: `make field-table` writes this file.
#pragma once

#include "models/input/syntax/field_row.hpp"

namespace heatfront::input {

// Without the suffix, Clang runs out of steps as it measures the strings.
using namespace std::string_view_literals;

// clang-format off
/// In the order of the types' names in upper case.
inline constexpr FieldRow kFieldTable[] = {
{"AirConditioner:VariableRefrigerantFlow"sv,
 "name availability_schedule_name gross_rated_total_cooling_capacity gross_rated_cooling_cop "
 "minimum_condenser_inlet_node_temperature_in_cooling_mode "
 "maximum_condenser_inlet_node_temperature_in_cooling_mode "
 "cooling_capacity_ratio_modifier_function_of_low_temperature_curve_name "
 "cooling_capacity_ratio_boundary_curve_name "
 "cooling_capacity_ratio_modifier_function_of_high_temperature_curve_name "
 "cooling_energy_input_ratio_modifier_function_of_low_temperature_curve_name "
 "cooling_energy_input_ratio_boundary_curve_name "
 "cooling_energy_input_ratio_modifier_function_of_high_temperature_curve_name "
 "cooling_energy_input_ratio_modifier_function_of_low_part_load_ratio_curve_name "
 "cooling_energy_input_ratio_modifier_function_of_high_part_load_ratio_curve_name "
 "cooling_combination_ratio_correction_factor_curve_name "
 "cooling_part_load_fraction_correlation_curve_name gross_rated_heating_capacity "
 "rated_heating_capacity_sizing_ratio gross_rated_heating_cop "
 "minimum_condenser_inlet_node_temperature_in_heating_mode "
 "maximum_condenser_inlet_node_temperature_in_heating_mode "
 "heating_capacity_ratio_modifier_function_of_low_temperature_curve_name "
 "heating_capacity_ratio_boundary_curve_name "
 "heating_capacity_ratio_modifier_function_of_high_temperature_curve_name "
 "heating_energy_input_ratio_modifier_function_of_low_temperature_curve_name "
 "heating_energy_input_ratio_boundary_curve_name "
 "heating_energy_input_ratio_modifier_function_of_high_temperature_curve_name "
 "heating_performance_curve_outdoor_temperature_type "
 "heating_energy_input_ratio_modifier_function_of_low_part_load_ratio_curve_name "
 "heating_energy_input_ratio_modifier_function_of_high_part_load_ratio_curve_name "
 "heating_combination_ratio_correction_factor_curve_name "
 "heating_part_load_fraction_correlation_curve_name minimum_heat_pump_part_load_ratio "
 "zone_name_for_master_thermostat_location master_thermostat_priority_control_type "
 "thermostat_priority_schedule_name zone_terminal_unit_list_name heat_pump_waste_heat_recovery "
 "equivalent_piping_length_used_for_piping_correction_factor_in_cooling_mode "
 "vertical_height_used_for_piping_correction_factor "
 "piping_correction_factor_for_length_in_cooling_mode_curve_name "
 "piping_correction_factor_for_height_in_cooling_mode_coefficient "
 "equivalent_piping_length_used_for_piping_correction_factor_in_heating_mode "
 "piping_correction_factor_for_length_in_heating_mode_curve_name "
 "piping_correction_factor_for_height_in_heating_mode_coefficient crankcase_heater_power_per_compressor "
 "number_of_compressors ratio_of_compressor_size_to_total_compressor_capacity "
 "maximum_outdoor_dry_bulb_temperature_for_crankcase_heater defrost_strategy defrost_control "
 "defrost_energy_input_ratio_modifier_function_of_temperature_curve_name defrost_time_period_fraction "
 "resistive_defrost_heater_capacity maximum_outdoor_dry_bulb_temperature_for_defrost_operation "
 "condenser_type condenser_inlet_node_name condenser_outlet_node_name water_condenser_volume_flow_rate "
 "evaporative_condenser_effectiveness evaporative_condenser_air_flow_rate "
 "evaporative_condenser_pump_rated_power_consumption supply_water_storage_tank_name basin_heater_capacity "
 "basin_heater_setpoint_temperature basin_heater_operating_schedule_name fuel_type "
 "minimum_condenser_inlet_node_temperature_in_heat_recovery_mode "
 "maximum_condenser_inlet_node_temperature_in_heat_recovery_mode "
 "heat_recovery_cooling_capacity_modifier_curve_name initial_heat_recovery_cooling_capacity_fraction "
 "heat_recovery_cooling_capacity_time_constant heat_recovery_cooling_energy_modifier_curve_name "
 "initial_heat_recovery_cooling_energy_fraction heat_recovery_cooling_energy_time_constant "
 "heat_recovery_heating_capacity_modifier_curve_name initial_heat_recovery_heating_capacity_fraction "
 "heat_recovery_heating_capacity_time_constant heat_recovery_heating_energy_modifier_curve_name "
 "initial_heat_recovery_heating_energy_fraction heat_recovery_heating_energy_time_constant"sv, ""sv,
 "a;a;n(0,]|Autosize;n(0,]=3.3;n=-6;n=43;a;a;a;a;a;a;a;a;a;a;n|Autosize;n[1,]=1;n(0,]=3.4;n=-20;n=16;a;a;"
 "a;a;a;a;c|DryBulbTemperature|WetBulbTemperature=WetBulbTemperature;a;a;a;a;n=0.15;a;"
 "c|LoadPriority|MasterThermostatPriority|Scheduled|ThermostatOffsetPriority|ZonePriority=MasterThermostatPriority;"
 "a;!a;c|No|Yes=No;n;n;a;n=0;n;a;n=0;n=33;n=2;n=0.5;n=5;c|Resistive|ReverseCycle=Resistive;"
 "c|OnDemand|Timed=Timed;a;n[0,]=0.058333;n[0,]|Autosize=0;n=5;"
 "c|AirCooled|EvaporativelyCooled|WaterCooled=AirCooled;a;a;n|Autosize;n[0,1]=0.9;n(0,]|Autosize;"
 "n[0,]|Autosize=0;a;n[0,]=0;n[2,]=2;a;"
 "a|Diesel|Electricity|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane=Electricity;"
 "n;n;a;n=0.5;n=0.15;a;n=1;n=0;a;n=1;n=0.15;a;n=1;n=0"sv},
{"AirConditioner:VariableRefrigerantFlow:FluidTemperatureControl"sv,
 "heat_pump_name availability_schedule_name zone_terminal_unit_list_name refrigerant_type "
 "rated_evaporative_capacity rated_compressor_power_per_unit_of_rated_evaporative_capacity "
 "minimum_outdoor_air_temperature_in_cooling_mode maximum_outdoor_air_temperature_in_cooling_mode "
 "minimum_outdoor_air_temperature_in_heating_mode maximum_outdoor_air_temperature_in_heating_mode "
 "reference_outdoor_unit_superheating reference_outdoor_unit_subcooling "
 "refrigerant_temperature_control_algorithm_for_indoor_unit "
 "reference_evaporating_temperature_for_indoor_unit reference_condensing_temperature_for_indoor_unit "
 "variable_evaporating_temperature_minimum_for_indoor_unit "
 "variable_evaporating_temperature_maximum_for_indoor_unit "
 "variable_condensing_temperature_minimum_for_indoor_unit "
 "variable_condensing_temperature_maximum_for_indoor_unit "
 "outdoor_unit_fan_power_per_unit_of_rated_evaporative_capacity "
 "outdoor_unit_fan_flow_rate_per_unit_of_rated_evaporative_capacity "
 "outdoor_unit_evaporating_temperature_function_of_superheating_curve_name "
 "outdoor_unit_condensing_temperature_function_of_subcooling_curve_name "
 "diameter_of_main_pipe_connecting_outdoor_unit_to_the_first_branch_joint "
 "length_of_main_pipe_connecting_outdoor_unit_to_the_first_branch_joint "
 "equivalent_length_of_main_pipe_connecting_outdoor_unit_to_the_first_branch_joint "
 "height_difference_between_outdoor_unit_and_indoor_units main_pipe_insulation_thickness "
 "main_pipe_insulation_thermal_conductivity crankcase_heater_power_per_compressor number_of_compressors "
 "ratio_of_compressor_size_to_total_compressor_capacity "
 "maximum_outdoor_dry_bulb_temperature_for_crankcase_heater defrost_strategy defrost_control "
 "defrost_energy_input_ratio_modifier_function_of_temperature_curve_name defrost_time_period_fraction "
 "resistive_defrost_heater_capacity maximum_outdoor_dry_bulb_temperature_for_defrost_operation "
 "compressor_maximum_delta_pressure number_of_compressor_loading_index_entries"sv,
 "loading_indices compressor_speed_at_loading_index "
 "loading_index_evaporative_capacity_multiplier_function_of_temperature_curve_name "
 "loading_index_compressor_power_multiplier_function_of_temperature_curve_name"sv,
 "!a;a;!a;a=R410A;n(0,]|Autosize=40000;n(0,]=0.35;n=-6;n=43;n=-20;n=16;n=3;n=5;"
 "c|ConstantTemp|VariableTemp=VariableTemp;n=6;n=44;n=4;n=13;n=42;n=46;n(0,]=0.00425;n(0,]=7.5e-05;!a;!a;"
 "n[0,]=0.0762;n[0,]=30;n[0,]=36;n=5;n[0,]=0.02;n[0,]=0.032;n=33;n=2;n=0.5;n=5;"
 "c|Resistive|ReverseCycle=Resistive;c|OnDemand|Timed=Timed;a;n[0,]=0.058333;n[0,]|Autosize=0;n=5;"
 "n[0,50000000]=4500000;n[2,9]=2;!n(0,];!a;!a"sv},
{"AirConditioner:VariableRefrigerantFlow:FluidTemperatureControl:HR"sv,
 "name availability_schedule_name zone_terminal_unit_list_name refrigerant_type "
 "rated_evaporative_capacity rated_compressor_power_per_unit_of_rated_evaporative_capacity "
 "minimum_outdoor_air_temperature_in_cooling_only_mode "
 "maximum_outdoor_air_temperature_in_cooling_only_mode "
 "minimum_outdoor_air_temperature_in_heating_only_mode "
 "maximum_outdoor_air_temperature_in_heating_only_mode minimum_outdoor_temperature_in_heat_recovery_mode "
 "maximum_outdoor_temperature_in_heat_recovery_mode "
 "refrigerant_temperature_control_algorithm_for_indoor_unit "
 "reference_evaporating_temperature_for_indoor_unit reference_condensing_temperature_for_indoor_unit "
 "variable_evaporating_temperature_minimum_for_indoor_unit "
 "variable_evaporating_temperature_maximum_for_indoor_unit "
 "variable_condensing_temperature_minimum_for_indoor_unit "
 "variable_condensing_temperature_maximum_for_indoor_unit outdoor_unit_evaporator_reference_superheating "
 "outdoor_unit_condenser_reference_subcooling outdoor_unit_evaporator_rated_bypass_factor "
 "outdoor_unit_condenser_rated_bypass_factor "
 "difference_between_outdoor_unit_evaporating_temperature_and_outdoor_air_temperature_in_heat_recovery_mode "
 "outdoor_unit_heat_exchanger_capacity_ratio "
 "outdoor_unit_fan_power_per_unit_of_rated_evaporative_capacity "
 "outdoor_unit_fan_flow_rate_per_unit_of_rated_evaporative_capacity "
 "outdoor_unit_evaporating_temperature_function_of_superheating_curve_name "
 "outdoor_unit_condensing_temperature_function_of_subcooling_curve_name "
 "diameter_of_main_pipe_for_suction_gas diameter_of_main_pipe_for_discharge_gas "
 "length_of_main_pipe_connecting_outdoor_unit_to_the_first_branch_joint "
 "equivalent_length_of_main_pipe_connecting_outdoor_unit_to_the_first_branch_joint "
 "height_difference_between_outdoor_unit_and_indoor_units main_pipe_insulation_thickness "
 "main_pipe_insulation_thermal_conductivity crankcase_heater_power_per_compressor number_of_compressors "
 "ratio_of_compressor_size_to_total_compressor_capacity "
 "maximum_outdoor_dry_bulb_temperature_for_crankcase_heater defrost_strategy defrost_control "
 "defrost_energy_input_ratio_modifier_function_of_temperature_curve_name defrost_time_period_fraction "
 "resistive_defrost_heater_capacity maximum_outdoor_dry_bulb_temperature_for_defrost_operation "
 "initial_heat_recovery_cooling_capacity_fraction heat_recovery_cooling_capacity_time_constant "
 "initial_heat_recovery_cooling_energy_fraction heat_recovery_cooling_energy_time_constant "
 "initial_heat_recovery_heating_capacity_fraction heat_recovery_heating_capacity_time_constant "
 "initial_heat_recovery_heating_energy_fraction heat_recovery_heating_energy_time_constant "
 "compressor_maximum_delta_pressure compressor_inverter_efficiency "
 "compressor_evaporative_capacity_correction_factor number_of_compressor_loading_index_entries"sv,
 "loading_indices compressor_speed_at_loading_index "
 "loading_index_evaporative_capacity_multiplier_function_of_temperature_curve_name "
 "loading_index_compressor_power_multiplier_function_of_temperature_curve_name"sv,
 "!a;a;!a;a=R410A;n(0,]|Autosize=40000;n(0,]=0.35;n=-6;n=43;n=-20;n=16;n=-20;n=43;"
 "c|ConstantTemp|VariableTemp=VariableTemp;n=6;n=44;n=4;n=13;n=42;n=46;n=3;n=5;n(0,]=0.4;n(0,]=0.2;n=5;"
 "n(0,]=0.3;n(0,]=0.00425;n(0,]=7.5e-05;!a;!a;n[0,]=0.0762;n[0,]=0.0762;n[0,]=30;n[0,]=36;n=5;n[0,]=0.02;"
 "n[0,]=0.032;n=33;n=2;n=0.5;n=5;c|Resistive|ReverseCycle=Resistive;c|OnDemand|Timed=Timed;a;"
 "n[0,]=0.058333;n[0,]|Autosize=0;n=5;n=1;n=0;n=1;n=0;n=1;n=0;n=1;n=0;n[0,50000000]=4500000;n(0,1]=0.95;"
 "n(0,]=1;n[2,]=2;!n(0,];!a;!a"sv},
{"AirflowNetwork:Distribution:Component:Coil"sv,
 "coil_name coil_object_type air_path_length air_path_hydraulic_diameter"sv, ""sv, "!a;"
 "!c|Coil:Cooling:DX|Coil:Cooling:DX:MultiSpeed|Coil:Cooling:DX:SingleSpeed|Coil:Cooling:DX:TwoSpeed|Coil:Cooling:DX:TwoStageWithHumidityControlMode|Coil:Cooling:DX:VariableSpeed|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry|Coil:Cooling:WaterToAirHeatPump:EquationFit|Coil:Cooling:WaterToAirHeatPump:VariableSpeedEquationFit|Coil:Heating:DX:MultiSpeed|Coil:Heating:DX:SingleSpeed|Coil:Heating:DX:VariableSpeed|Coil:Heating:Desuperheater|Coil:Heating:Electric|Coil:Heating:Electric:MultiStage|Coil:Heating:Fuel|Coil:Heating:Gas:MultiStage|Coil:Heating:Water|Coil:Heating:WaterToAirHeatPump:EquationFit|Coil:Heating:WaterToAirHeatPump:VariableSpeedEquationFit;"
 "!n(0,];!n(0,]"sv},
{"AirflowNetwork:Distribution:Component:ConstantPressureDrop"sv,
 "name pressure_difference_across_the_component"sv, ""sv, "!a;!n(0,]"sv},
{"AirflowNetwork:Distribution:Component:Duct"sv,
 "name duct_length hydraulic_diameter cross_section_area surface_roughness "
 "coefficient_for_local_dynamic_loss_due_to_fitting "
 "heat_transmittance_coefficient_u_factor_for_duct_wall_construction "
 "overall_moisture_transmittance_coefficient_from_air_to_air outside_convection_coefficient "
 "inside_convection_coefficient"sv, ""sv,
 "!a;!n(0,];!n(0,];!n(0,];n(0,]=0.0009;n[0,]=0;n(0,]=0.943;n(0,]=0.001;n(0,];n(0,]"sv},
{"AirflowNetwork:Distribution:Component:Fan"sv, "fan_name supply_fan_object_type"sv, ""sv,
 "!a;c|Fan:ConstantVolume|Fan:OnOff|Fan:SystemModel|Fan:VariableVolume=Fan:ConstantVolume"sv},
{"AirflowNetwork:Distribution:Component:HeatExchanger"sv,
 "heatexchanger_name heatexchanger_object_type air_path_length air_path_hydraulic_diameter"sv, ""sv, "!a;"
 "!c|HeatExchanger:AirToAir:FlatPlate|HeatExchanger:AirToAir:SensibleAndLatent|HeatExchanger:Desiccant:BalancedFlow;"
 "!n(0,];!n(0,]"sv},
{"AirflowNetwork:Distribution:Component:Leak"sv, "name air_mass_flow_coefficient air_mass_flow_exponent"sv,
 ""sv, "!a;!n(0,];n[0.5,1]=0.65"sv},
{"AirflowNetwork:Distribution:Component:LeakageRatio"sv,
 "name effective_leakage_ratio maximum_flow_rate reference_pressure_difference air_mass_flow_exponent"sv,
 ""sv, "!a;n(0,1];!n(0,];!n(0,];n[0.5,1]=0.65"sv},
{"AirflowNetwork:Distribution:Component:OutdoorAirFlow"sv,
 "name outdoor_air_mixer_name air_mass_flow_coefficient_when_no_outdoor_air_flow_at_reference_conditions "
 "air_mass_flow_exponent_when_no_outdoor_air_flow reference_crack_conditions"sv, ""sv,
 "!a;!a;!n(0,];n[0.5,1]=0.65;a"sv},
{"AirflowNetwork:Distribution:Component:ReliefAirFlow"sv,
 "name outdoor_air_mixer_name air_mass_flow_coefficient_when_no_outdoor_air_flow_at_reference_conditions "
 "air_mass_flow_exponent_when_no_outdoor_air_flow reference_crack_conditions"sv, ""sv,
 "!a;!a;!n(0,];n[0.5,1]=0.65;a"sv},
{"AirflowNetwork:Distribution:Component:TerminalUnit"sv,
 "terminal_unit_name terminal_unit_object_type air_path_length air_path_hydraulic_diameter"sv, ""sv,
 "!a;!c|AirTerminal:SingleDuct:ConstantVolume:Reheat|AirTerminal:SingleDuct:VAV:Reheat;!n(0,];!n(0,]"sv},
{"AirflowNetwork:Distribution:DuctSizing"sv,
 "name duct_sizing_method duct_sizing_factor maximum_airflow_velocity "
 "total_pressure_loss_across_supply_trunk total_pressure_loss_across_supply_branch "
 "total_pressure_loss_across_return_trunk total_pressure_loss_across_return_branch"sv, ""sv,
 "!a;c|MaximumVelocity|PressureLoss|PressureLossWithMaximumVelocity=MaximumVelocity;n(0,]=1;n(0,25]=5;"
 "n(0,];n(0,];n(0,];n(0,]"sv},
{"AirflowNetwork:Distribution:DuctViewFactors"sv,
 "linkage_name duct_surface_exposure_fraction duct_surface_emittance"sv,
 "surfaces surface_name surface_view_factor"sv, "!a;n[0,1]=0;n[0,1]=0.9;a;n[0,1]"sv},
{"AirflowNetwork:Distribution:Linkage"sv, "name node_1_name node_2_name component_name thermal_zone_name"sv,
 ""sv, "!a;!a;!a;!a;a"sv},
{"AirflowNetwork:Distribution:Node"sv,
 "name component_name_or_node_name component_object_type_or_node_type node_height"sv, ""sv, "!a;a;"
 "c|AirLoopHVAC:OutdoorAirSystem|AirLoopHVAC:ZoneMixer|AirLoopHVAC:ZoneSplitter|OAMixerOutdoorAirStreamNode|Other|OutdoorAir:Node|OutdoorAir:NodeList|Zone=Other;"
 "n=0"sv},
{"AirflowNetwork:IntraZone:Linkage"sv,
 "name node_1_name node_2_name component_name airflownetwork_multizone_surface_name"sv, ""sv,
 "!a;!a;!a;a;a"sv},
{"AirflowNetwork:IntraZone:Node"sv, "name roomair_node_airflownetwork_name zone_name node_height"sv, ""sv,
 "!a;!a;!a;n=0"sv},
{"AirflowNetwork:MultiZone:Component:DetailedOpening"sv,
 "name air_mass_flow_coefficient_when_opening_is_closed air_mass_flow_exponent_when_opening_is_closed "
 "type_of_rectangular_large_vertical_opening_lvo_ extra_crack_length_or_height_of_pivoting_axis "
 "number_of_sets_of_opening_factor_data opening_factor_1 discharge_coefficient_for_opening_factor_1 "
 "width_factor_for_opening_factor_1 height_factor_for_opening_factor_1 "
 "start_height_factor_for_opening_factor_1 opening_factor_2 discharge_coefficient_for_opening_factor_2 "
 "width_factor_for_opening_factor_2 height_factor_for_opening_factor_2 "
 "start_height_factor_for_opening_factor_2 opening_factor_3 discharge_coefficient_for_opening_factor_3 "
 "width_factor_for_opening_factor_3 height_factor_for_opening_factor_3 "
 "start_height_factor_for_opening_factor_3 opening_factor_4 discharge_coefficient_for_opening_factor_4 "
 "width_factor_for_opening_factor_4 height_factor_for_opening_factor_4 "
 "start_height_factor_for_opening_factor_4"sv, ""sv,
 "!a;!n(0,];n[0.5,1]=0.65;c|HorizontallyPivoted|NonPivoted=NonPivoted;n[0,]=0;!n[2,4];n[0,0]=0;"
 "n(0,1]=0.001;n[0,1]=0;n[0,1]=0;n[0,1]=0;!n(0,1];n(0,1]=1;n(0,1]=1;n(0,1]=1;n[0,1)=0;n[0,1];n[0,1]=0;"
 "n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1];n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0"sv},
{"AirflowNetwork:MultiZone:Component:HorizontalOpening"sv,
 "name air_mass_flow_coefficient_when_opening_is_closed air_mass_flow_exponent_when_opening_is_closed "
 "sloping_plane_angle discharge_coefficient"sv, ""sv, "!a;!n(0,];n[0.5,1]=0.65;n(0,90]=90;!n(0,]"sv},
{"AirflowNetwork:MultiZone:Component:SimpleOpening"sv,
 "name air_mass_flow_coefficient_when_opening_is_closed air_mass_flow_exponent_when_opening_is_closed "
 "minimum_density_difference_for_two_way_flow discharge_coefficient"sv, ""sv,
 "!a;!n(0,];n[0.5,1]=0.65;!n(0,];!n(0,]"sv},
{"AirflowNetwork:MultiZone:Component:ZoneExhaustFan"sv,
 "name air_mass_flow_coefficient_when_the_zone_exhaust_fan_is_off_at_reference_conditions "
 "air_mass_flow_exponent_when_the_zone_exhaust_fan_is_off reference_crack_conditions"sv, ""sv,
 "!a;!n(0,];n[0.5,1]=0.65;a"sv},
{"AirflowNetwork:MultiZone:ExternalNode"sv,
 "name external_node_height wind_pressure_coefficient_curve_name "
 "symmetric_wind_pressure_coefficient_curve wind_angle_type"sv, ""sv,
 "!a;n=0;!a;c|No|Yes=No;c|Absolute|Relative=Absolute"sv},
{"AirflowNetwork:MultiZone:ReferenceCrackConditions"sv,
 "name reference_temperature reference_barometric_pressure reference_humidity_ratio"sv, ""sv,
 "!a;n;n[31000,120000]=101325;n=0"sv},
{"AirflowNetwork:MultiZone:SpecifiedFlowRate"sv, "name air_flow_value air_flow_units"sv, ""sv,
 "!a;!n;c|MassFlow|VolumetricFlow=MassFlow"sv},
{"AirflowNetwork:MultiZone:Surface"sv,
 "surface_name leakage_component_name external_node_name window_door_opening_factor_or_crack_factor "
 "ventilation_control_mode ventilation_control_zone_temperature_setpoint_schedule_name "
 "minimum_venting_open_factor "
 "indoor_and_outdoor_temperature_difference_lower_limit_for_maximum_venting_open_factor "
 "indoor_and_outdoor_temperature_difference_upper_limit_for_minimum_venting_open_factor "
 "indoor_and_outdoor_enthalpy_difference_lower_limit_for_maximum_venting_open_factor "
 "indoor_and_outdoor_enthalpy_difference_upper_limit_for_minimum_venting_open_factor "
 "venting_availability_schedule_name occupant_ventilation_control_name equivalent_rectangle_method "
 "equivalent_rectangle_aspect_ratio"sv, ""sv, "!a;!a;a;n(0,1]=1;"
 "c|ASHRAE55Adaptive|AdjacentEnthalpy|AdjacentTemperature|CEN15251Adaptive|Constant|Enthalpy|NoVent|Temperature|ZoneLevel=ZoneLevel;"
 "a;n[0,1]=0;n[0,100)=0;n(0,]=100;n[0,300000)=0;n(0,]=300000;a;a;"
 "c|BaseSurfaceAspectRatio|PolygonHeight|UserDefinedAspectRatio=PolygonHeight;n(0,]=1"sv},
{"AirflowNetwork:MultiZone:Surface:Crack"sv,
 "name air_mass_flow_coefficient_at_reference_conditions air_mass_flow_exponent reference_crack_conditions"sv,
 ""sv, "!a;!n(0,];n[0.5,1]=0.65;a"sv},
{"AirflowNetwork:MultiZone:Surface:EffectiveLeakageArea"sv,
 "name effective_leakage_area discharge_coefficient reference_pressure_difference air_mass_flow_exponent"sv,
 ""sv, "!a;!n(0,];n(0,]=1;n(0,]=4;n[0.5,1]=0.65"sv},
{"AirflowNetwork:MultiZone:WindPressureCoefficientArray"sv,
 "name wind_direction_1 wind_direction_2 wind_direction_3 wind_direction_4 wind_direction_5 "
 "wind_direction_6 wind_direction_7 wind_direction_8 wind_direction_9 wind_direction_10 wind_direction_11 "
 "wind_direction_12 wind_direction_13 wind_direction_14 wind_direction_15 wind_direction_16 "
 "wind_direction_17 wind_direction_18 wind_direction_19 wind_direction_20 wind_direction_21 "
 "wind_direction_22 wind_direction_23 wind_direction_24 wind_direction_25 wind_direction_26 "
 "wind_direction_27 wind_direction_28 wind_direction_29 wind_direction_30 wind_direction_31 "
 "wind_direction_32 wind_direction_33 wind_direction_34 wind_direction_35 wind_direction_36"sv, ""sv,
 "!a;!n[0,360];!n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];"
 "n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];"
 "n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];n[0,360];"
 "n[0,360];n[0,360];n[0,360]"sv},
{"AirflowNetwork:MultiZone:WindPressureCoefficientValues"sv,
 "name airflownetwork_multizone_windpressurecoefficientarray_name wind_pressure_coefficient_value_1 "
 "wind_pressure_coefficient_value_2 wind_pressure_coefficient_value_3 wind_pressure_coefficient_value_4 "
 "wind_pressure_coefficient_value_5 wind_pressure_coefficient_value_6 wind_pressure_coefficient_value_7 "
 "wind_pressure_coefficient_value_8 wind_pressure_coefficient_value_9 wind_pressure_coefficient_value_10 "
 "wind_pressure_coefficient_value_11 wind_pressure_coefficient_value_12 "
 "wind_pressure_coefficient_value_13 wind_pressure_coefficient_value_14 "
 "wind_pressure_coefficient_value_15 wind_pressure_coefficient_value_16 "
 "wind_pressure_coefficient_value_17 wind_pressure_coefficient_value_18 "
 "wind_pressure_coefficient_value_19 wind_pressure_coefficient_value_20 "
 "wind_pressure_coefficient_value_21 wind_pressure_coefficient_value_22 "
 "wind_pressure_coefficient_value_23 wind_pressure_coefficient_value_24 "
 "wind_pressure_coefficient_value_25 wind_pressure_coefficient_value_26 "
 "wind_pressure_coefficient_value_27 wind_pressure_coefficient_value_28 "
 "wind_pressure_coefficient_value_29 wind_pressure_coefficient_value_30 "
 "wind_pressure_coefficient_value_31 wind_pressure_coefficient_value_32 "
 "wind_pressure_coefficient_value_33 wind_pressure_coefficient_value_34 "
 "wind_pressure_coefficient_value_35 wind_pressure_coefficient_value_36"sv, ""sv,
 "!a;!a;!n;!n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n"sv},
{"AirflowNetwork:MultiZone:Zone"sv,
 "zone_name ventilation_control_mode ventilation_control_zone_temperature_setpoint_schedule_name "
 "minimum_venting_open_factor "
 "indoor_and_outdoor_temperature_difference_lower_limit_for_maximum_venting_open_factor "
 "indoor_and_outdoor_temperature_difference_upper_limit_for_minimum_venting_open_factor "
 "indoor_and_outdoor_enthalpy_difference_lower_limit_for_maximum_venting_open_factor "
 "indoor_and_outdoor_enthalpy_difference_upper_limit_for_minimum_venting_open_factor "
 "venting_availability_schedule_name single_sided_wind_pressure_coefficient_algorithm facade_width "
 "occupant_ventilation_control_name"sv, ""sv,
 "!a;c|ASHRAE55Adaptive|CEN15251Adaptive|Constant|Enthalpy|NoVent|Temperature=NoVent;a;n[0,1]=0;"
 "n[0,100)=0;n(0,]=100;n[0,300000)=0;n(0,]=300000;a;c|Advanced|Standard=Standard;n[0,]=10;a"sv},
{"AirflowNetwork:OccupantVentilationControl"sv,
 "name minimum_opening_time minimum_closing_time thermal_comfort_low_temperature_curve_name "
 "thermal_comfort_temperature_boundary_point thermal_comfort_high_temperature_curve_name "
 "maximum_threshold_for_persons_dissatisfied_ppd occupancy_check opening_probability_schedule_name "
 "closing_probability_schedule_name"sv, ""sv,
 "!a;n[0,]=0;n[0,]=0;a;n[0,]=10;a;n[0,100]=10;c|No|Yes=No;a;a"sv},
{"AirflowNetwork:SimulationControl"sv, "name airflownetwork_control wind_pressure_coefficient_type "
 "height_selection_for_local_wind_pressure_calculation building_type maximum_number_of_iterations "
 "initialization_type relative_airflow_convergence_tolerance absolute_airflow_convergence_tolerance "
 "convergence_acceleration_limit azimuth_angle_of_long_axis_of_building "
 "ratio_of_building_width_along_short_axis_to_width_along_long_axis "
 "height_dependence_of_external_node_temperature solver allow_unsupported_zone_equipment "
 "do_distribution_duct_sizing_calculation"sv, ""sv, "!a;"
 "c|MultizoneWithDistribution|MultizoneWithDistributionOnlyDuringFanOperation|MultizoneWithoutDistribution|NoMultizoneOrDistribution=NoMultizoneOrDistribution;"
 "c|Input|SurfaceAverageCalculation=SurfaceAverageCalculation;c|ExternalNode|OpeningHeight=OpeningHeight;"
 "c|HighRise|LowRise=LowRise;n(10,30000]=500;"
 "c|LinearInitializationMethod|ZeroNodePressures=ZeroNodePressures;n(0,]=0.0001;n(0,]=1e-06;n[-1,1]=-0.5;"
 "n[0,180]=0;n(0,1]=1;c|No|Yes=No;c|ConjugateGradient|SkylineLU=SkylineLU;c|No|Yes=No;c|No|Yes=No"sv},
{"AirflowNetwork:ZoneControl:PressureController"sv,
 "name control_zone_name control_object_type control_object_name "
 "pressure_control_availability_schedule_name pressure_setpoint_schedule_name"sv, ""sv, "!a;!a;"
 "!c|AirflowNetwork:Distribution:Component:ReliefAirFlow|AirflowNetwork:MultiZone:Component:ZoneExhaustFan;"
 "!a;a;!a"sv},
{"AirLoopHVAC"sv,
 "name controller_list_name availability_manager_list_name design_supply_air_flow_rate branch_list_name "
 "connector_list_name supply_side_inlet_node_name demand_side_outlet_node_name "
 "demand_side_inlet_node_names supply_side_outlet_node_names "
 "design_return_air_flow_fraction_of_supply_air_flow"sv, ""sv,
 "!a;a;a;n|Autosize=0;!a;a;!a;a;!a;!a;n[0,]=1"sv},
{"AirLoopHVAC:ControllerList"sv,
 "name controller_1_object_type controller_1_name controller_2_object_type controller_2_name "
 "controller_3_object_type controller_3_name controller_4_object_type controller_4_name "
 "controller_5_object_type controller_5_name controller_6_object_type controller_6_name "
 "controller_7_object_type controller_7_name controller_8_object_type controller_8_name"sv, ""sv,
 "!a;!c|Controller:OutdoorAir|Controller:WaterCoil;!a;c|Controller:OutdoorAir|Controller:WaterCoil;a;"
 "c|Controller:OutdoorAir|Controller:WaterCoil;a;c|Controller:OutdoorAir|Controller:WaterCoil;a;"
 "c|Controller:OutdoorAir|Controller:WaterCoil;a;c|Controller:OutdoorAir|Controller:WaterCoil;a;"
 "c|Controller:OutdoorAir|Controller:WaterCoil;a;c|Controller:OutdoorAir|Controller:WaterCoil;a"sv},
{"AirLoopHVAC:DedicatedOutdoorAirSystem"sv,
 "name airloophvac_outdoorairsystem_name availability_schedule_name airloophvac_mixer_name "
 "airloophvac_splitter_name preheat_design_temperature preheat_design_humidity_ratio "
 "precool_design_temperature precool_design_humidity_ratio number_of_airloophvac"sv,
 "airloophvacs airloophvac_name"sv, "!a;a;a;!a;!a;!n;!n;!n;!n;!n;a"sv},
{"AirLoopHVAC:ExhaustSystem"sv, "name zone_mixer_name fan_object_type fan_name"sv, ""sv,
 "!a;!a;!c|Fan:ComponentModel|Fan:SystemModel;!a"sv},
{"AirLoopHVAC:Mixer"sv, "name outlet_node_name"sv, "nodes inlet_node_name"sv, "!a;!a;!a"sv},
{"AirLoopHVAC:OutdoorAirSystem"sv,
 "name controller_list_name outdoor_air_equipment_list_name availability_manager_list_name-96"sv, ""sv,
 "!a;a;!a;a"sv},
{"AirLoopHVAC:OutdoorAirSystem:EquipmentList"sv,
 "name component_1_object_type component_1_name component_2_object_type component_2_name "
 "component_3_object_type component_3_name component_4_object_type component_4_name "
 "component_5_object_type component_5_name component_6_object_type component_6_name "
 "component_7_object_type component_7_name component_8_object_type component_8_name "
 "component_9_object_type component_9_name"sv, ""sv, "!a;!a;!a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a"sv},
{"AirLoopHVAC:ReturnPath"sv, "name return_air_path_outlet_node_name"sv,
 "components component_object_type component_name"sv,
 "!a;!a;!c|AirLoopHVAC:ReturnPlenum|AirLoopHVAC:ZoneMixer;!a"sv},
{"AirLoopHVAC:ReturnPlenum"sv,
 "name zone_name zone_node_name outlet_node_name induced_air_outlet_node_or_nodelist_name"sv,
 "nodes inlet_node_name"sv, "!a;!a;!a;!a;a;!a"sv},
{"AirLoopHVAC:Splitter"sv, "name inlet_node_name"sv, "nodes outlet_node_name"sv, "!a;!a;!a"sv},
{"AirLoopHVAC:SupplyPath"sv, "name supply_air_path_inlet_node_name"sv,
 "components component_object_type component_name"sv,
 "!a;!a;!c|AirLoopHVAC:SupplyPlenum|AirLoopHVAC:ZoneSplitter;!a"sv},
{"AirLoopHVAC:SupplyPlenum"sv, "name zone_name zone_node_name inlet_node_name"sv,
 "nodes outlet_node_name"sv, "!a;!a;!a;!a;!a"sv},
{"AirLoopHVAC:Unitary:Furnace:HeatCool"sv,
 "name availability_schedule_name furnace_air_inlet_node_name furnace_air_outlet_node_name "
 "supply_air_fan_operating_mode_schedule_name maximum_supply_air_temperature cooling_supply_air_flow_rate "
 "heating_supply_air_flow_rate no_load_supply_air_flow_rate controlling_zone_or_thermostat_location "
 "supply_fan_object_type supply_fan_name fan_placement heating_coil_object_type heating_coil_name "
 "cooling_coil_object_type cooling_coil_name dehumidification_control_type reheat_coil_object_type "
 "reheat_coil_name"sv, ""sv,
 "!a;a;!a;!a;a;n|Autosize=80;!n(0,]|Autosize;!n(0,]|Autosize;n[0,]|Autosize;!a;"
 "!c|Fan:ConstantVolume|Fan:OnOff;!a;c|BlowThrough|DrawThrough=BlowThrough;"
 "!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a;"
 "!c|Coil:Cooling:DX:SingleSpeed|Coil:Cooling:DX:VariableSpeed|CoilSystem:Cooling:DX:HeatExchangerAssisted;"
 "!a;c|CoolReheat|Multimode|None=None;"
 "c|Coil:Heating:Desuperheater|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;"
 "a"sv},
{"AirLoopHVAC:Unitary:Furnace:HeatOnly"sv,
 "name availability_schedule_name furnace_air_inlet_node_name furnace_air_outlet_node_name "
 "supply_air_fan_operating_mode_schedule_name maximum_supply_air_temperature heating_supply_air_flow_rate "
 "controlling_zone_or_thermostat_location supply_fan_object_type supply_fan_name fan_placement "
 "heating_coil_object_type heating_coil_name"sv, ""sv,
 "!a;a;!a;!a;a;n|Autosize=80;!n(0,]|Autosize;!a;!c|Fan:ConstantVolume|Fan:OnOff;!a;"
 "c|BlowThrough|DrawThrough=BlowThrough;"
 "!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a"sv},
{"AirLoopHVAC:UnitaryHeatCool"sv,
 "name availability_schedule_name unitary_system_air_inlet_node_name unitary_system_air_outlet_node_name "
 "supply_air_fan_operating_mode_schedule_name maximum_supply_air_temperature cooling_supply_air_flow_rate "
 "heating_supply_air_flow_rate no_load_supply_air_flow_rate controlling_zone_or_thermostat_location "
 "supply_fan_object_type supply_fan_name fan_placement heating_coil_object_type heating_coil_name "
 "cooling_coil_object_type cooling_coil_name dehumidification_control_type reheat_coil_object_type "
 "reheat_coil_name"sv, ""sv,
 "!a;a;!a;!a;a;n|Autosize=80;!n(0,]|Autosize;!n(0,]|Autosize;n[0,]|Autosize;!a;"
 "!c|Fan:ConstantVolume|Fan:OnOff;!a;c|BlowThrough|DrawThrough=BlowThrough;"
 "!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a;"
 "!c|Coil:Cooling:DX:SingleSpeed|Coil:Cooling:DX:VariableSpeed|CoilSystem:Cooling:DX:HeatExchangerAssisted;"
 "!a;c|CoolReheat|Multimode|None=None;"
 "c|Coil:Heating:Desuperheater|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;"
 "a"sv},
{"AirLoopHVAC:UnitaryHeatCool:VAVChangeoverBypass"sv,
 "name availability_schedule_name cooling_supply_air_flow_rate heating_supply_air_flow_rate "
 "no_load_supply_air_flow_rate cooling_outdoor_air_flow_rate heating_outdoor_air_flow_rate "
 "no_load_outdoor_air_flow_rate outdoor_air_flow_rate_multiplier_schedule_name air_inlet_node_name "
 "bypass_duct_mixer_node_name bypass_duct_splitter_node_name air_outlet_node_name "
 "outdoor_air_mixer_object_type outdoor_air_mixer_name supply_air_fan_object_type supply_air_fan_name "
 "supply_air_fan_placement supply_air_fan_operating_mode_schedule_name cooling_coil_object_type "
 "cooling_coil_name heating_coil_object_type heating_coil_name priority_control_mode "
 "minimum_outlet_air_temperature_during_cooling_operation "
 "maximum_outlet_air_temperature_during_heating_operation dehumidification_control_type "
 "plenum_or_mixer_inlet_node_name minimum_runtime_before_operating_mode_change"sv, ""sv,
 "!a;a;!n(0,]|Autosize;!n(0,]|Autosize;n[0,]|Autosize;!n[0,]|Autosize;!n[0,]|Autosize;n[0,]|Autosize;a;!a;"
 "!a;!a;!a;!c|OutdoorAir:Mixer;!a;!c|Fan:ConstantVolume|Fan:OnOff|Fan:SystemModel;!a;"
 "!c|BlowThrough|DrawThrough;a;"
 "!c|Coil:Cooling:DX:SingleSpeed|Coil:Cooling:DX:TwoStageWithHumidityControlMode|Coil:Cooling:DX:VariableSpeed|CoilSystem:Cooling:DX:HeatExchangerAssisted;"
 "!a;"
 "!c|Coil:Heating:DX:SingleSpeed|Coil:Heating:DX:VariableSpeed|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;"
 "!a;c|CoolingPriority|HeatingPriority|LoadPriority|ZonePriority=ZonePriority;n(0,]=8;n(0,]=50;"
 "c|CoolReheat|Multimode|None=None;a;n[0,]=0.25"sv},
{"AirLoopHVAC:UnitaryHeatOnly"sv,
 "name availability_schedule_name unitary_system_air_inlet_node_name unitary_system_air_outlet_node_name "
 "supply_air_fan_operating_mode_schedule_name maximum_supply_air_temperature heating_supply_air_flow_rate "
 "controlling_zone_or_thermostat_location supply_fan_object_type supply_fan_name fan_placement "
 "heating_coil_object_type heating_coil_name"sv, ""sv,
 "!a;a;!a;!a;a;n|Autosize=80;!n(0,]|Autosize;!a;!c|Fan:ConstantVolume|Fan:OnOff;!a;"
 "c|BlowThrough|DrawThrough=BlowThrough;"
 "!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a"sv},
{"AirLoopHVAC:UnitaryHeatPump:AirToAir"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name cooling_supply_air_flow_rate "
 "heating_supply_air_flow_rate no_load_supply_air_flow_rate controlling_zone_or_thermostat_location "
 "supply_air_fan_object_type supply_air_fan_name heating_coil_object_type heating_coil_name "
 "cooling_coil_object_type cooling_coil_name supplemental_heating_coil_object_type "
 "supplemental_heating_coil_name maximum_supply_air_temperature_from_supplemental_heater "
 "maximum_outdoor_dry_bulb_temperature_for_supplemental_heater_operation fan_placement "
 "supply_air_fan_operating_mode_schedule_name dehumidification_control_type dx_heating_coil_sizing_ratio"sv,
 ""sv, "!a;a;!a;!a;!n(0,]|Autosize;!n(0,]|Autosize;n[0,]|Autosize;!a;!c|Fan:ConstantVolume|Fan:OnOff;!a;"
 "!c|Coil:Heating:DX:SingleSpeed|Coil:Heating:DX:VariableSpeed|CoilSystem:IntegratedHeatPump:AirSource;!a;"
 "!c|Coil:Cooling:DX:SingleSpeed|Coil:Cooling:DX:VariableSpeed|CoilSystem:Cooling:DX:HeatExchangerAssisted|CoilSystem:IntegratedHeatPump:AirSource;"
 "!a;!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a;!n|Autosize;"
 "n[,21]=21;c|BlowThrough|DrawThrough=BlowThrough;a;c|CoolReheat|Multimode|None=None;n(0,]=1"sv},
{"AirLoopHVAC:UnitaryHeatPump:AirToAir:MultiSpeed"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name "
 "controlling_zone_or_thermostat_location supply_air_fan_object_type supply_air_fan_name "
 "supply_air_fan_placement supply_air_fan_operating_mode_schedule_name heating_coil_object_type "
 "heating_coil_name minimum_outdoor_dry_bulb_temperature_for_compressor_operation-252 "
 "dx_heating_coil_sizing_ratio+252 cooling_coil_object_type cooling_coil_name "
 "supplemental_heating_coil_object_type supplemental_heating_coil_name "
 "maximum_supply_air_temperature_from_supplemental_heater "
 "maximum_outdoor_dry_bulb_temperature_for_supplemental_heater_operation "
 "auxiliary_on_cycle_electric_power auxiliary_off_cycle_electric_power "
 "design_heat_recovery_water_flow_rate maximum_temperature_for_heat_recovery "
 "heat_recovery_water_inlet_node_name heat_recovery_water_outlet_node_name no_load_supply_air_flow_rate "
 "number_of_speeds_for_heating number_of_speeds_for_cooling heating_speed_1_supply_air_flow_rate "
 "heating_speed_2_supply_air_flow_rate heating_speed_3_supply_air_flow_rate "
 "heating_speed_4_supply_air_flow_rate cooling_speed_1_supply_air_flow_rate "
 "cooling_speed_2_supply_air_flow_rate cooling_speed_3_supply_air_flow_rate "
 "cooling_speed_4_supply_air_flow_rate"sv, ""sv,
 "!a;a;!a;!a;!a;!c|Fan:ConstantVolume|Fan:OnOff;!a;!c|BlowThrough|DrawThrough;a;"
 "!c|Coil:Heating:DX:MultiSpeed|Coil:Heating:Electric:MultiStage|Coil:Heating:Gas:MultiStage|Coil:Heating:Steam|Coil:Heating:Water;"
 "!a;n=-8;n(0,]=1;!c|Coil:Cooling:DX:MultiSpeed;!a;"
 "c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;a;n|Autosize;n[,21]=21;"
 "n[0,]=0;n[0,]=0;n[0,]=0;n[0,100]=80;a;a;n[0,]|Autosize;!n[1,4];!n[2,4];!n(0,]|Autosize;n(0,]|Autosize;"
 "n(0,]|Autosize;n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autosize;n(0,]|Autosize;n(0,]|Autosize"sv},
{"AirLoopHVAC:UnitaryHeatPump:WaterToAir"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name supply_air_flow_rate "
 "controlling_zone_or_thermostat_location supply_air_fan_object_type supply_air_fan_name "
 "heating_coil_object_type heating_coil_name heating_convergence cooling_coil_object_type "
 "cooling_coil_name cooling_convergence maximum_cycling_rate-232 heat_pump_time_constant-232 "
 "fraction_of_on_cycle_power_use-232 heat_pump_fan_delay_time-232 supplemental_heating_coil_object_type "
 "supplemental_heating_coil_name maximum_supply_air_temperature_from_supplemental_heater "
 "maximum_outdoor_dry_bulb_temperature_for_supplemental_heater_operation "
 "outdoor_dry_bulb_temperature_sensor_node_name fan_placement supply_air_fan_operating_mode_schedule_name "
 "dehumidification_control_type heat_pump_coil_water_flow_mode dx_heating_coil_sizing_ratio"sv, ""sv,
 "!a;a;!a;!a;!n(0,]|Autosize;!a;!c|Fan:OnOff;!a;"
 "!c|Coil:Heating:WaterToAirHeatPump:EquationFit|Coil:Heating:WaterToAirHeatPump:ParameterEstimation|Coil:Heating:WaterToAirHeatPump:VariableSpeedEquationFit;"
 "!a;n(0,]=0.001;"
 "!c|Coil:Cooling:WaterToAirHeatPump:EquationFit|Coil:Cooling:WaterToAirHeatPump:ParameterEstimation|Coil:Cooling:WaterToAirHeatPump:VariableSpeedEquationFit;"
 "!a;n(0,]=0.001;n[0,5]=2.5;n[0,500]=60;n[0,0.05]=0.01;n[0,]=60;"
 "!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a;!n|Autosize;"
 "n[,21]=21;a;c|BlowThrough|DrawThrough=BlowThrough;a;c|CoolReheat|None=None;"
 "c|Constant|ConstantOnDemand|Cycling=Cycling;n(0,]=1"sv},
{"AirLoopHVAC:UnitarySystem"sv,
 "name control_type controlling_zone_or_thermostat_location dehumidification_control_type "
 "availability_schedule_name air_inlet_node_name air_outlet_node_name supply_fan_object_type "
 "supply_fan_name fan_placement supply_air_fan_operating_mode_schedule_name heating_coil_object_type "
 "heating_coil_name dx_heating_coil_sizing_ratio cooling_coil_object_type cooling_coil_name "
 "use_doas_dx_cooling_coil minimum_supply_air_temperature latent_load_control "
 "supplemental_heating_coil_object_type supplemental_heating_coil_name "
 "cooling_supply_air_flow_rate_method cooling_supply_air_flow_rate "
 "cooling_supply_air_flow_rate_per_floor_area cooling_fraction_of_autosized_cooling_supply_air_flow_rate "
 "cooling_supply_air_flow_rate_per_unit_of_capacity heating_supply_air_flow_rate_method "
 "heating_supply_air_flow_rate heating_supply_air_flow_rate_per_floor_area "
 "heating_fraction_of_autosized_heating_supply_air_flow_rate "
 "heating_supply_air_flow_rate_per_unit_of_capacity no_load_supply_air_flow_rate_method "
 "no_load_supply_air_flow_rate no_load_supply_air_flow_rate_per_floor_area "
 "no_load_fraction_of_autosized_cooling_supply_air_flow_rate "
 "no_load_fraction_of_autosized_heating_supply_air_flow_rate "
 "no_load_supply_air_flow_rate_per_unit_of_capacity_during_cooling_operation "
 "no_load_supply_air_flow_rate_per_unit_of_capacity_during_heating_operation "
 "no_load_supply_air_flow_rate_control_set_to_low_speed+241 maximum_supply_air_temperature "
 "maximum_outdoor_dry_bulb_temperature_for_supplemental_heater_operation "
 "outdoor_dry_bulb_temperature_sensor_node_name maximum_cycling_rate-232 heat_pump_time_constant-232 "
 "fraction_of_on_cycle_power_use-232 heat_pump_fan_delay_time-232 ancillary_on_cycle_electric_power "
 "ancillary_off_cycle_electric_power design_heat_recovery_water_flow_rate "
 "maximum_temperature_for_heat_recovery heat_recovery_water_inlet_node_name "
 "heat_recovery_water_outlet_node_name design_specification_multispeed_object_type "
 "design_specification_multispeed_object_name"sv, ""sv,
 "!a;c|Load|SetPoint|SingleZoneVAV=Load;a;c|CoolReheat|Multimode|None=None;a;!a;!a;"
 "c|Fan:ComponentModel|Fan:ConstantVolume|Fan:OnOff|Fan:SystemModel|Fan:VariableVolume;a;"
 "c|BlowThrough|DrawThrough;a;"
 "c|Coil:Heating:DX:MultiSpeed|Coil:Heating:DX:SingleSpeed|Coil:Heating:DX:VariableSpeed|Coil:Heating:Desuperheater|Coil:Heating:Electric|Coil:Heating:Electric:MultiStage|Coil:Heating:Fuel|Coil:Heating:Gas:MultiStage|Coil:Heating:Steam|Coil:Heating:Water|Coil:Heating:WaterToAirHeatPump:EquationFit|Coil:Heating:WaterToAirHeatPump:ParameterEstimation|Coil:Heating:WaterToAirHeatPump:VariableSpeedEquationFit|Coil:UserDefined;"
 "a;n(0,]=1;"
 "c|Coil:Cooling:DX|Coil:Cooling:DX:MultiSpeed|Coil:Cooling:DX:SingleSpeed|Coil:Cooling:DX:SingleSpeed:ThermalStorage|Coil:Cooling:DX:TwoSpeed|Coil:Cooling:DX:TwoStageWithHumidityControlMode|Coil:Cooling:DX:VariableSpeed|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry|Coil:Cooling:WaterToAirHeatPump:EquationFit|Coil:Cooling:WaterToAirHeatPump:ParameterEstimation|Coil:Cooling:WaterToAirHeatPump:VariableSpeedEquationFit|Coil:UserDefined|CoilSystem:Cooling:DX:HeatExchangerAssisted|CoilSystem:Cooling:Water:HeatExchangerAssisted;"
 "a;c|No|Yes=No;n[0,20]|Autosize=2;"
 "c|LatentOnlyLoadControl|LatentOrSensibleLoadControl|LatentWithSensibleLoadControl|SensibleOnlyLoadControl=SensibleOnlyLoadControl;"
 "c|Coil:Heating:Desuperheater|Coil:Heating:Electric|Coil:Heating:Electric:Multistage|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water|Coil:UserDefined;"
 "a;c|FlowPerCoolingCapacity|FlowPerFloorArea|FractionOfAutosizedCoolingValue|None|SupplyAirFlowRate;"
 "n[0,]|Autosize;n[0,];n[0,];n[0,];"
 "c|FlowPerFloorArea|FlowPerHeatingCapacity|FractionOfAutosizedHeatingValue|None|SupplyAirFlowRate;"
 "n[0,]|Autosize;n[0,];n[0,];n[0,];"
 "c|FlowPerCoolingCapacity|FlowPerFloorArea|FlowPerHeatingCapacity|FractionOfAutosizedCoolingValue|FractionOfAutosizedHeatingValue|None|SupplyAirFlowRate;"
 "n[0,]|Autosize;n[0,];n[0,];n[0,];n[0,];n[0,];c|No|Yes=Yes;n|Autosize=80;n=21;a;n[0,5]=2.5;n[0,500]=60;"
 "n[0,0.05]=0.01;n[0,]=60;n[0,]=0;n[0,]=0;n[0,]=0;n[0,100]=80;a;a;c|UnitarySystemPerformance:Multispeed;a"sv},
{"AirLoopHVAC:ZoneMixer"sv, "name outlet_node_name"sv, "nodes inlet_node_name"sv, "!a;!a;!a"sv},
{"AirLoopHVAC:ZoneSplitter"sv, "name inlet_node_name"sv, "nodes outlet_node_name"sv, "!a;!a;!a"sv},
{"AirTerminal:DualDuct:ConstantVolume"sv,
 "name availability_schedule_name air_outlet_node_name hot_air_inlet_node_name cold_air_inlet_node_name "
 "maximum_air_flow_rate"sv, ""sv, "!a;a;!a;!a;!a;!n[0,]|Autosize"sv},
{"AirTerminal:DualDuct:VAV"sv,
 "name availability_schedule_name air_outlet_node_name hot_air_inlet_node_name cold_air_inlet_node_name "
 "maximum_damper_air_flow_rate zone_minimum_air_flow_fraction "
 "design_specification_outdoor_air_object_name minimum_air_flow_turndown_schedule_name"sv, ""sv,
 "!a;a;!a;!a;!a;!n[0,]|Autosize;n[0,1]=0.2;a;a"sv},
{"AirTerminal:DualDuct:VAV:OutdoorAir"sv,
 "name availability_schedule_name air_outlet_node_name outdoor_air_inlet_node_name "
 "recirculated_air_inlet_node_name maximum_terminal_air_flow_rate "
 "design_specification_outdoor_air_object_name per_person_ventilation_rate_mode"sv, ""sv,
 "!a;a;!a;!a;a;!n[0,]|Autosize;!a;c|CurrentOccupancy|DesignOccupancy"sv},
{"AirTerminal:SingleDuct:ConstantVolume:CooledBeam"sv,
 "name availability_schedule_name cooled_beam_type supply_air_inlet_node_name supply_air_outlet_node_name "
 "chilled_water_inlet_node_name chilled_water_outlet_node_name supply_air_volumetric_flow_rate "
 "maximum_total_chilled_water_volumetric_flow_rate number_of_beams beam_length "
 "design_inlet_water_temperature design_outlet_water_temperature coil_surface_area_per_coil_length "
 "model_parameter_a model_parameter_n1 model_parameter_n2 model_parameter_n3 model_parameter_a0 "
 "model_parameter_k1 model_parameter_n coefficient_of_induction_kin leaving_pipe_inside_diameter"sv, ""sv,
 "!a;a;!c|Active|Passive;!a;!a;!a;!a;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;"
 "n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n[0,]=15;n[0,]=17;n[0,]=5.422;n[0,]=15.3;n[0,]=0;"
 "n[0,]=0.84;n[0,]=0.12;n[0,]=0.171;n[0,]=0.0057;n[0,]=0.4;n[0,4]|Autocalculate=Autocalculate;n(0,]=0.0145"sv},
{"AirTerminal:SingleDuct:ConstantVolume:FourPipeBeam"sv,
 "name primary_air_availability_schedule_name cooling_availability_schedule_name "
 "heating_availability_schedule_name primary_air_inlet_node_name primary_air_outlet_node_name "
 "chilled_water_inlet_node_name chilled_water_outlet_node_name hot_water_inlet_node_name "
 "hot_water_outlet_node_name design_primary_air_volume_flow_rate design_chilled_water_volume_flow_rate "
 "design_hot_water_volume_flow_rate zone_total_beam_length rated_primary_air_flow_rate_per_beam_length "
 "beam_rated_cooling_capacity_per_beam_length "
 "beam_rated_cooling_room_air_chilled_water_temperature_difference "
 "beam_rated_chilled_water_volume_flow_rate_per_beam_length "
 "beam_cooling_capacity_temperature_difference_modification_factor_curve_name "
 "beam_cooling_capacity_air_flow_modification_factor_curve_name "
 "beam_cooling_capacity_chilled_water_flow_modification_factor_curve_name "
 "beam_rated_heating_capacity_per_beam_length "
 "beam_rated_heating_room_air_hot_water_temperature_difference "
 "beam_rated_hot_water_volume_flow_rate_per_beam_length "
 "beam_heating_capacity_temperature_difference_modification_factor_curve_name "
 "beam_heating_capacity_air_flow_modification_factor_curve_name "
 "beam_heating_capacity_hot_water_flow_modification_factor_curve_name"sv, ""sv,
 "!a;a;a;a;!a;!a;a;a;a;a;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;"
 "n(0,]|Autosize=Autosize;n(0,]=0.035;n(0,]=600;n(0,]=10;n(0,]=5e-05;a;a;a;n(0,]=1500;n(0,]=27.8;"
 "n(0,]=5e-05;a;a;a"sv},
{"AirTerminal:SingleDuct:ConstantVolume:FourPipeInduction"sv,
 "name availability_schedule_name maximum_total_air_flow_rate induction_ratio supply_air_inlet_node_name "
 "induced_air_inlet_node_name air_outlet_node_name heating_coil_object_type heating_coil_name "
 "maximum_hot_water_flow_rate minimum_hot_water_flow_rate heating_convergence_tolerance "
 "cooling_coil_object_type cooling_coil_name maximum_cold_water_flow_rate minimum_cold_water_flow_rate "
 "cooling_convergence_tolerance zone_mixer_name"sv, ""sv,
 "!a;a;!n[0,]|Autosize;n[0,]=2.5;!a;!a;!a;!c|Coil:Heating:Water;!a;n|Autosize;n[0,]=0;n(0,]=0.001;"
 "c|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry;a;n|Autosize;n[0,]=0;n(0,]=0.001;!a"sv},
{"AirTerminal:SingleDuct:ConstantVolume:NoReheat"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name maximum_air_flow_rate "
 "design_specification_outdoor_air_object_name per_person_ventilation_rate_mode"sv, ""sv,
 "!a;a;!a;!a;!n[0,]|Autosize;a;c|CurrentOccupancy|DesignOccupancy=CurrentOccupancy"sv},
{"AirTerminal:SingleDuct:ConstantVolume:Reheat"sv,
 "name availability_schedule_name air_outlet_node_name air_inlet_node_name maximum_air_flow_rate "
 "reheat_coil_object_type reheat_coil_name maximum_hot_water_or_steam_flow_rate "
 "minimum_hot_water_or_steam_flow_rate convergence_tolerance maximum_reheat_air_temperature"sv, ""sv,
 "!a;a;!a;!a;!n[0,]|Autosize;"
 "!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a;n[0,]|Autosize;"
 "n[0,]=0;n(0,]=0.001;n(0,]"sv},
{"AirTerminal:SingleDuct:Mixer"sv,
 "name zonehvac_unit_object_type zonehvac_unit_object_name mixer_outlet_node_name "
 "mixer_primary_air_inlet_node_name mixer_secondary_air_inlet_node_name mixer_connection_type "
 "design_specification_outdoor_air_object_name per_person_ventilation_rate_mode"sv, ""sv, "!a;"
 "!c|AirLoopHVAC:UnitarySystem|ZoneHVAC:FourPipeFanCoil|ZoneHVAC:PackagedTerminalAirConditioner|ZoneHVAC:PackagedTerminalHeatPump|ZoneHVAC:TerminalUnit:VariableRefrigerantFlow|ZoneHVAC:UnitVentilator|ZoneHVAC:WaterToAirHeatPump;"
 "!a;!a;!a;!a;!c|InletSide|SupplySide;a;c|CurrentOccupancy|DesignOccupancy=CurrentOccupancy"sv},
{"AirTerminal:SingleDuct:ParallelPIU:Reheat"sv,
 "name availability_schedule_name maximum_primary_air_flow_rate maximum_secondary_air_flow_rate "
 "minimum_primary_air_flow_fraction fan_on_flow_fraction supply_air_inlet_node_name "
 "secondary_air_inlet_node_name outlet_node_name reheat_coil_air_inlet_node_name-261 zone_mixer_name "
 "fan_name reheat_coil_object_type reheat_coil_name maximum_hot_water_or_steam_flow_rate "
 "minimum_hot_water_or_steam_flow_rate convergence_tolerance fan_control_type minimum_fan_turn_down_ratio "
 "heating_control_type design_heating_discharge_air_temperature "
 "high_limit_heating_discharge_air_temperature backdraft_damper_leakage_fraction_curve_name "
 "backdraft_damper_leakage_zone_name"sv, ""sv,
 "!a;a;!n[0,]|Autosize;!n[0,]|Autosize;!n[0,1]|Autosize;!n[0,1]|Autosize;a;a;a;a;a;a;"
 "!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a;n|Autosize;n[0,]=0;"
 "n(0,]=0.001;c|ConstantSpeed|VariableSpeed=ConstantSpeed;n[0,1]=0.3;c|Modulated|Staged;n=32.1;n=37.7;a;a"sv},
{"AirTerminal:SingleDuct:SeriesPIU:Reheat"sv,
 "name availability_schedule_name maximum_air_flow_rate maximum_primary_air_flow_rate "
 "minimum_primary_air_flow_fraction supply_air_inlet_node_name secondary_air_inlet_node_name "
 "outlet_node_name reheat_coil_air_inlet_node_name-261 zone_mixer_name fan_name reheat_coil_object_type "
 "reheat_coil_name maximum_hot_water_or_steam_flow_rate minimum_hot_water_or_steam_flow_rate "
 "convergence_tolerance fan_control_type minimum_fan_turn_down_ratio heating_control_type "
 "design_heating_discharge_air_temperature high_limit_heating_discharge_air_temperature"sv, ""sv,
 "!a;a;!n[0,]|Autosize;!n[0,]|Autosize;!n[0,1]|Autosize;a;a;a;a;a;a;"
 "!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a;n|Autosize;n[0,]=0;"
 "n(0,]=0.001;c|ConstantSpeed|VariableSpeed=ConstantSpeed;n[0,1]=0.3;c|Modulated|Staged;n=32.1;n=37.7"sv},
{"AirTerminal:SingleDuct:Uncontrolled"sv,
 "name availability_schedule_name zone_supply_air_node_name maximum_air_flow_rate "
 "design_specification_outdoor_air_object_name per_person_ventilation_rate_mode "
 "design_specification_air_terminal_sizing_object_name"sv, ""sv,
 "!a;a;!a;!n[0,]|Autosize;a;c|CurrentOccupancy|DesignOccupancy=CurrentOccupancy;a"sv},
{"AirTerminal:SingleDuct:UserDefined"sv, "name overall_model_simulation_program_calling_manager_name "
 "model_setup_and_sizing_program_calling_manager_name primary_air_inlet_node_name "
 "primary_air_outlet_node_name secondary_air_inlet_node_name secondary_air_outlet_node_name "
 "number_of_plant_loop_connections plant_connection_1_inlet_node_name plant_connection_1_outlet_node_name "
 "plant_connection_2_inlet_node_name plant_connection_2_outlet_node_name "
 "supply_inlet_water_storage_tank_name collection_outlet_water_storage_tank_name ambient_zone_name"sv, ""sv,
 "!a;a;a;!a;!a;a;a;!n[0,2];!a;!a;a;a;a;a;a"sv},
{"AirTerminal:SingleDuct:VAV:HeatAndCool:NoReheat"sv,
 "name availability_schedule_name air_outlet_node_name air_inlet_node_name maximum_air_flow_rate "
 "zone_minimum_air_flow_fraction minimum_air_flow_turndown_schedule_name"sv, ""sv,
 "!a;a;!a;!a;!n(0,]|Autosize;!n[0,1];a"sv},
{"AirTerminal:SingleDuct:VAV:HeatAndCool:Reheat"sv,
 "name availability_schedule_name damper_air_outlet_node_name air_inlet_node_name maximum_air_flow_rate "
 "zone_minimum_air_flow_fraction reheat_coil_object_type reheat_coil_name "
 "maximum_hot_water_or_steam_flow_rate minimum_hot_water_or_steam_flow_rate air_outlet_node_name "
 "convergence_tolerance maximum_reheat_air_temperature minimum_air_flow_turndown_schedule_name"sv, ""sv,
 "!a;a;!a;!a;!n(0,]|Autosize;!n[0,1];"
 "!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a;n[0,]|Autosize;"
 "n[0,]=0;!a;n(0,]=0.001;n(0,];a"sv},
{"AirTerminal:SingleDuct:VAV:NoReheat"sv,
 "name availability_schedule_name air_outlet_node_name air_inlet_node_name maximum_air_flow_rate "
 "zone_minimum_air_flow_input_method constant_minimum_air_flow_fraction fixed_minimum_air_flow_rate "
 "minimum_air_flow_fraction_schedule_name design_specification_outdoor_air_object_name "
 "minimum_air_flow_turndown_schedule_name"sv, ""sv,
 "!a;a;!a;!a;!n[0,]|Autosize;c|Constant|FixedFlowRate|Scheduled=Constant;n|Autosize=Autosize;"
 "n|Autosize=Autosize;a;a;a"sv},
{"AirTerminal:SingleDuct:VAV:Reheat"sv,
 "name availability_schedule_name damper_air_outlet_node_name air_inlet_node_name maximum_air_flow_rate "
 "zone_minimum_air_flow_input_method constant_minimum_air_flow_fraction fixed_minimum_air_flow_rate "
 "minimum_air_flow_fraction_schedule_name reheat_coil_object_type reheat_coil_name "
 "maximum_hot_water_or_steam_flow_rate minimum_hot_water_or_steam_flow_rate air_outlet_node_name "
 "convergence_tolerance damper_heating_action maximum_flow_per_zone_floor_area_during_reheat "
 "maximum_flow_fraction_during_reheat maximum_reheat_air_temperature "
 "design_specification_outdoor_air_object_name minimum_air_flow_turndown_schedule_name"sv, ""sv,
 "!a;a;!a;!a;!n[0,]|Autosize;c|Constant|FixedFlowRate|Scheduled=Constant;n|Autosize=Autosize;"
 "n|Autosize=Autosize;a;!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;"
 "!a;n[0,]|Autosize;n[0,]=0;!a;n(0,]=0.001;c|Normal|Reverse|ReverseWithLimits=ReverseWithLimits;"
 "n|Autosize=Autosize;n|Autosize=Autosize;n(0,];a;a"sv},
{"AirTerminal:SingleDuct:VAV:Reheat:VariableSpeedFan"sv,
 "name availability_schedule_name maximum_cooling_air_flow_rate maximum_heating_air_flow_rate "
 "zone_minimum_air_flow_fraction air_inlet_node_name air_outlet_node_name fan_object_type fan_name "
 "heating_coil_object_type heating_coil_name maximum_hot_water_or_steam_flow_rate "
 "minimum_hot_water_or_steam_flow_rate heating_convergence_tolerance "
 "minimum_air_flow_turndown_schedule_name"sv, ""sv,
 "!a;a;!n[0,]|Autosize;!n[0,]|Autosize;!n[0,1];a;a;!c|Fan:SystemModel|Fan:VariableVolume;!a;"
 "!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a;n|Autosize;n[0,]=0;"
 "n(0,]=0.001;a"sv},
{"AvailabilityManager:DifferentialThermostat"sv,
 "name hot_node_name cold_node_name temperature_difference_on_limit temperature_difference_off_limit"sv,
 ""sv, "!a;!a;!a;!n;n"sv},
{"AvailabilityManager:HighTemperatureTurnOff"sv, "name sensor_node_name temperature"sv, ""sv, "!a;!a;!n"sv},
{"AvailabilityManager:HighTemperatureTurnOn"sv, "name sensor_node_name temperature"sv, ""sv, "!a;!a;!n"sv},
{"AvailabilityManager:HybridVentilation"sv,
 "name hvac_air_loop_name control_zone_name ventilation_control_mode_schedule_name "
 "use_weather_file_rain_indicators maximum_wind_speed minimum_outdoor_temperature "
 "maximum_outdoor_temperature minimum_outdoor_enthalpy maximum_outdoor_enthalpy minimum_outdoor_dewpoint "
 "maximum_outdoor_dewpoint minimum_outdoor_ventilation_air_schedule_name "
 "opening_factor_function_of_wind_speed_curve_name airflownetwork_control_type_schedule_name "
 "simple_airflow_control_type_schedule_name zoneventilation_object_name minimum_hvac_operation_time "
 "minimum_ventilation_time"sv, ""sv,
 "!a;a;!a;!a;c|No|Yes=Yes;n[0,40]=40;n[-100,100]=-100;n[-100,100]=100;n(0,300000);n(0,300000);"
 "n[-100,100]=-100;n[-100,100]=100;a;a;a;a;a;n[0,]=0;n[0,]=0"sv},
{"AvailabilityManager:LowTemperatureTurnOff"sv,
 "name sensor_node_name temperature applicability_schedule_name"sv, ""sv, "!a;!a;!n;a"sv},
{"AvailabilityManager:LowTemperatureTurnOn"sv, "name sensor_node_name temperature"sv, ""sv, "!a;!a;!n"sv},
{"AvailabilityManager:NightCycle"sv,
 "name applicability_schedule_name fan_schedule_name control_type thermostat_tolerance "
 "cycling_run_time_control_type cycling_run_time control_zone_or_zone_list_name "
 "cooling_control_zone_or_zone_list_name heating_control_zone_or_zone_list_name "
 "heating_zone_fans_only_zone_or_zone_list_name"sv, ""sv, "!a;!a;!a;"
 "c|CycleOnAny|CycleOnAnyCoolingOrHeatingZone|CycleOnAnyCoolingZone|CycleOnAnyHeatingZone|CycleOnAnyHeatingZoneFansOnly|CycleOnAnyZoneFansOnly|CycleOnControlZone|StayOff=StayOff;"
 "n=1;c|FixedRunTime|Thermostat|ThermostatWithMinimumRunTime=FixedRunTime;n=3600;a;a;a;a"sv},
{"AvailabilityManager:NightVentilation"sv,
 "name applicability_schedule_name fan_schedule_name ventilation_temperature_schedule_name "
 "ventilation_temperature_difference ventilation_temperature_low_limit night_venting_flow_fraction "
 "control_zone_name"sv, ""sv, "!a;!a;!a;a;n=2;n=15;n[0,]=1;!a"sv},
{"AvailabilityManager:OptimumStart"sv,
 "name applicability_schedule_name fan_schedule_name control_type control_zone_name zone_list_name "
 "maximum_value_for_optimum_start_time control_algorithm constant_temperature_gradient_during_cooling "
 "constant_temperature_gradient_during_heating initial_temperature_gradient_during_cooling "
 "initial_temperature_gradient_during_heating constant_start_time number_of_previous_days"sv, ""sv,
 "!a;!a;!a;c|ControlZone|MaximumofZoneList|StayOff=ControlZone;a;a;n=6;"
 "c|AdaptiveASHRAE|AdaptiveTemperatureGradient|ConstantStartTime|ConstantTemperatureGradient=AdaptiveASHRAE;"
 "n;n;n;n;n;n[2,5]=2"sv},
{"AvailabilityManager:Scheduled"sv, "name schedule_name"sv, ""sv, "!a;!a"sv},
{"AvailabilityManager:ScheduledOff"sv, "name schedule_name"sv, ""sv, "!a;!a"sv},
{"AvailabilityManager:ScheduledOn"sv, "name schedule_name"sv, ""sv, "!a;!a"sv},
{"AvailabilityManagerAssignmentList"sv, "name"sv,
 "managers availability_manager_object_type availability_manager_name"sv, "!a;"
 "!c|AvailabilityManager:DifferentialThermostat|AvailabilityManager:HighTemperatureTurnOff|AvailabilityManager:HighTemperatureTurnOn|AvailabilityManager:LowTemperatureTurnOff|AvailabilityManager:LowTemperatureTurnOn|AvailabilityManager:NightCycle|AvailabilityManager:NightVentilation|AvailabilityManager:OptimumStart|AvailabilityManager:Scheduled|AvailabilityManager:ScheduledOff|AvailabilityManager:ScheduledOn;"
 "!a"sv},
{"Boiler:HotWater"sv, "name fuel_type nominal_capacity nominal_thermal_efficiency "
 "efficiency_curve_temperature_evaluation_variable normalized_boiler_efficiency_curve_name "
 "design_water_flow_rate minimum_part_load_ratio maximum_part_load_ratio optimum_part_load_ratio "
 "boiler_water_inlet_node_name boiler_water_outlet_node_name water_outlet_upper_temperature_limit "
 "boiler_flow_mode on_cycle_parasitic_electric_load sizing_factor end_use_subcategory "
 "off_cycle_parasitic_fuel_load"sv, ""sv,
 "!a;!a|Coal|Diesel|Electricity|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane;"
 "n(0,]|Autosize;!n(0,];c|EnteringBoiler|LeavingBoiler;a;n[0,]|Autosize=Autosize;n[0,]=0;n[0,]=1;n[0,]=1;"
 "!a;!a;n=99.9;c|ConstantFlow|LeavingSetpointModulated|NotModulated=NotModulated;n[0,]=0;n(0,]=1;"
 "a=General;n"sv},
{"Boiler:Steam"sv,
 "name fuel_type maximum_operating_pressure theoretical_efficiency design_outlet_steam_temperature "
 "nominal_capacity minimum_part_load_ratio maximum_part_load_ratio optimum_part_load_ratio "
 "coefficient_1_of_fuel_use_function_of_part_load_ratio_curve "
 "coefficient_2_of_fuel_use_function_of_part_load_ratio_curve "
 "coefficient_3_of_fuel_use_function_of_part_load_ratio_curve water_inlet_node_name "
 "steam_outlet_node_name sizing_factor end_use_subcategory"sv, ""sv, "!a;"
 "!c|Coal|Diesel|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas;"
 "n=160000;n(0,1]=0.8;n=100;n|Autosize;n[0,];n[0,];n[0,];n;n;n;a;a;n(0,]=1;a=General"sv},
{"Branch"sv, "name pressure_drop_curve_name"sv,
 "components component_object_type component_name component_inlet_node_name component_outlet_node_name"sv,
 "!a;a;!a;!a;!a;!a"sv},
{"BranchList"sv, "name"sv, "branches branch_name"sv, "!a;!a"sv},
{"Building"sv,
 "name north_axis terrain loads_convergence_tolerance_value temperature_convergence_tolerance_value "
 "solar_distribution maximum_number_of_warmup_days minimum_number_of_warmup_days"sv, ""sv,
 "a;n=0;c|City|Country|Ocean|Suburbs|Urban=Suburbs;n(0,0.5]=0.04;n(0,0.5]=0.4;"
 "c|FullExterior|FullExteriorWithReflections|FullInteriorAndExterior|FullInteriorAndExteriorWithReflections|MinimalShadowing=FullExterior;"
 "n(0,]=25;n(0,]=1"sv},
{"BuildingSurface:Detailed"sv,
 "name surface_type construction_name zone_name space_name+96 outside_boundary_condition "
 "outside_boundary_condition_object sun_exposure wind_exposure view_factor_to_ground number_of_vertices"sv,
 "vertices vertex_x_coordinate vertex_y_coordinate vertex_z_coordinate"sv,
 "!a;!c|Ceiling|Floor|Roof|Wall;!a;!a;a;"
 "!c|Adiabatic|Foundation|Ground|GroundBasementPreprocessorAverageFloor|GroundBasementPreprocessorAverageWall|GroundBasementPreprocessorLowerWall|GroundBasementPreprocessorUpperWall|GroundFCfactorMethod|GroundSlabPreprocessorAverage|GroundSlabPreprocessorCore|GroundSlabPreprocessorPerimeter|OtherSideCoefficients|OtherSideConditionsModel|Outdoors|Space|Surface|Zone;"
 "a;c|NoSun|SunExposed=SunExposed;c|NoWind|WindExposed=WindExposed;n[0,1]|Autocalculate=Autocalculate;"
 "n[3,]|Autocalculate=Autocalculate;!n;!n;!n"sv},
{"Ceiling:Adiabatic"sv,
 "name construction_name zone_name space_name+96 azimuth_angle tilt_angle starting_x_coordinate "
 "starting_y_coordinate starting_z_coordinate length width"sv, ""sv,
 "!a;!a;!a;a;n[0,360];n[0,180]=0;n;n;n;n;n"sv},
{"Ceiling:Interzone"sv,
 "name construction_name zone_name space_name+96 outside_boundary_condition_object azimuth_angle "
 "tilt_angle starting_x_coordinate starting_y_coordinate starting_z_coordinate length width"sv, ""sv,
 "!a;!a;!a;a;!a;n[0,360];n[0,180]=0;n;n;n;n;n"sv},
{"CentralHeatPumpSystem"sv,
 "name control_method cooling_loop_inlet_node_name cooling_loop_outlet_node_name "
 "source_loop_inlet_node_name source_loop_outlet_node_name heating_loop_inlet_node_name "
 "heating_loop_outlet_node_name ancillary_power ancillary_operation_schedule_name "
 "chiller_heater_modules_performance_component_object_type_1 "
 "chiller_heater_modules_performance_component_name_1 chiller_heater_modules_control_schedule_name_1 "
 "number_of_chiller_heater_modules_1 chiller_heater_modules_performance_component_object_type_2 "
 "chiller_heater_modules_performance_component_name_2 chiller_heater_modules_control_schedule_name_2 "
 "number_of_chiller_heater_modules_2 chiller_heater_performance_component_object_type_3 "
 "chiller_heater_performance_component_name_3 chiller_heater_modules_control_schedule_name_3 "
 "number_of_chiller_heater_modules_3 chiller_heater_modules_performance_component_object_type_4 "
 "chiller_heater_modules_performance_component_name_4 chiller_heater_modules_control_schedule_name_4 "
 "number_of_chiller_heater_modules_4 chiller_heater_modules_performance_component_object_type_5 "
 "chiller_heater_models_performance_component_name_5 chiller_heater_modules_control_schedule_name_5 "
 "number_of_chiller_heater_modules_5 chiller_heater_modules_performance_component_object_type_6 "
 "chiller_heater_modules_performance_component_name_6 chiller_heater_modules_control_schedule_name_6 "
 "number_of_chiller_heater_modules_6 chiller_heater_modules_performance_component_object_type_7 "
 "chiller_heater_modules_performance_component_name_7 chiller_heater_modules_control_schedule_name_7 "
 "number_of_chiller_heater_modules_7 chiller_heater_modules_performance_component_object_type_8 "
 "chiller_heater_modules_performance_component_name_8 chiller_heater_modules_control_schedule_name_8 "
 "number_of_chiller_heater_modules_8 chiller_heater_modules_performance_component_object_type_9 "
 "chiller_heater_modules_performance_component_name_9 chiller_heater_modules_control_schedule_name_9 "
 "number_of_chiller_heater_modules_9 chiller_heater_modules_performance_component_object_type_10 "
 "chiller_heater_modules_performance_component_name_10 chiller_heater_modules_control_schedule_name_10 "
 "number_of_chiller_heater_modules_10 chiller_heater_modules_performance_component_object_type_11 "
 "chiller_heater_modules_performance_component_name_11 chiller_heater_module_control_schedule_name_11 "
 "number_of_chiller_heater_modules_11 chiller_heater_modules_performance_component_object_type_12 "
 "chiller_heater_modules_performance_component_name_12 chiller_heater_modules_control_schedule_name_12 "
 "number_of_chiller_heater_modules_12 chiller_heater_modules_performance_component_object_type_13 "
 "chiller_heater_modules_performance_component_name_13 chiller_heater_modules_control_schedule_name_13 "
 "number_of_chiller_heater_modules_13 chiller_heater_modules_performance_component_object_type_14 "
 "chiller_heater_modules_performance_component_name_14 chiller_heater_modules_control_schedule_name_14 "
 "number_of_chiller_heater_modules_14 chiller_heater_modules_performance_component_object_type_15 "
 "chiller_heater_modules_performance_component_name_15 chiller_heater_modules_control_schedule_name_15 "
 "number_of_chiller_heater_modules_15 chiller_heater_modules_performance_component_object_type_16 "
 "chiller_heater_modules_performance_component_name_16 chiller_heater_modules_control_schedule_name_16 "
 "number_of_chiller_heater_modules_16 chiller_heater_modules_performance_component_object_type_17 "
 "chiller_heater_modules_performance_component_name_17 chiller_heater_modules_control_schedule_name_17 "
 "number_of_chiller_heater_modules_17 chiller_heater_modules_performance_component_object_type_18 "
 "chiller_heater_modules_performance_component_name_18 "
 "chiller_heater_modules_control_control_schedule_name_18 number_of_chiller_heater_modules_18 "
 "chiller_heater_modules_performance_component_object_type_19 "
 "chiller_heater_modules_performance_component_name_19 chiller_heater_modules_control_schedule_name_19 "
 "number_of_chiller_heater_modules_19 chiller_heater_modules_performance_component_object_type_20 "
 "chiller_heater_modules_performance_component_name_20 chiller_heater_modules_control_schedule_name_20 "
 "number_of_chiller_heater_modules_20"sv, ""sv,
 "!a;c|SmartMixing=SmartMixing;!a;!a;!a;!a;!a;!a;n[0,]=0;a;!c|ChillerHeaterPerformance:Electric:EIR;!a;!a;"
 "n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;"
 "n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;"
 "n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;"
 "n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;"
 "n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;"
 "n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;"
 "n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;"
 "n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;"
 "n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;"
 "n[1,]=1;c|ChillerHeaterPerformance:Electric:EIR;a;a;n[1,]=1"sv},
{"Chiller:Absorption"sv, "name nominal_capacity nominal_pumping_power chilled_water_inlet_node_name "
 "chilled_water_outlet_node_name condenser_inlet_node_name condenser_outlet_node_name "
 "minimum_part_load_ratio maximum_part_load_ratio optimum_part_load_ratio "
 "design_condenser_inlet_temperature design_chilled_water_flow_rate design_condenser_water_flow_rate "
 "coefficient_1_of_the_hot_water_or_steam_use_part_load_ratio_curve "
 "coefficient_2_of_the_hot_water_or_steam_use_part_load_ratio_curve "
 "coefficient_3_of_the_hot_water_or_steam_use_part_load_ratio_curve "
 "coefficient_1_of_the_pump_electric_use_part_load_ratio_curve "
 "coefficient_2_of_the_pump_electric_use_part_load_ratio_curve "
 "coefficient_3_of_the_pump_electric_use_part_load_ratio_curve "
 "chilled_water_outlet_temperature_lower_limit generator_inlet_node_name generator_outlet_node_name "
 "chiller_flow_mode generator_heat_source_type design_generator_fluid_flow_rate "
 "degree_of_subcooling_in_steam_generator sizing_factor"sv, ""sv,
 "!a;!n(0,]|Autosize;!n[0,]|Autosize;!a;!a;!a;!a;n[0,];n[0,];n[0,];n;n(0,]|Autosize;n(0,]|Autosize;n;n;n;"
 "n;n;n;n;a;a;c|ConstantFlow|LeavingSetpointModulated|NotModulated=NotModulated;c|HotWater|Steam=Steam;"
 "n(0,]|Autosize;n=1;n(0,]=1"sv},
{"Chiller:Absorption:Indirect"sv,
 "name nominal_capacity nominal_pumping_power chilled_water_inlet_node_name "
 "chilled_water_outlet_node_name condenser_inlet_node_name condenser_outlet_node_name "
 "minimum_part_load_ratio maximum_part_load_ratio optimum_part_load_ratio "
 "design_condenser_inlet_temperature condenser_inlet_temperature_lower_limit "
 "chilled_water_outlet_temperature_lower_limit design_chilled_water_flow_rate "
 "design_condenser_water_flow_rate chiller_flow_mode "
 "generator_heat_input_function_of_part_load_ratio_curve_name "
 "pump_electric_input_function_of_part_load_ratio_curve_name generator_inlet_node_name "
 "generator_outlet_node_name capacity_correction_function_of_condenser_temperature_curve_name "
 "capacity_correction_function_of_chilled_water_temperature_curve_name "
 "capacity_correction_function_of_generator_temperature_curve_name "
 "generator_heat_input_correction_function_of_condenser_temperature_curve_name "
 "generator_heat_input_correction_function_of_chilled_water_temperature_curve_name "
 "generator_heat_source_type design_generator_fluid_flow_rate temperature_lower_limit_generator_inlet "
 "degree_of_subcooling_in_steam_generator degree_of_subcooling_in_steam_condensate_loop sizing_factor"sv,
 ""sv,
 "!a;!n(0,]|Autosize;!n[0,]|Autosize;!a;!a;!a;!a;n[0,];n[0,];n[0,];n=30;n=15;n=5;n(0,]|Autosize=Autosize;"
 "n(0,]|Autosize=Autosize;c|ConstantFlow|LeavingSetpointModulated|NotModulated=NotModulated;!a;a;a;a;a;a;"
 "a;a;a;c|HotWater|Steam=Steam;n|Autosize;n=0;n[0,20]=1;n[0,]=0;n(0,]=1"sv},
{"Chiller:CombustionTurbine"sv,
 "name condenser_type nominal_capacity nominal_cop chilled_water_inlet_node_name "
 "chilled_water_outlet_node_name condenser_inlet_node_name condenser_outlet_node_name "
 "minimum_part_load_ratio maximum_part_load_ratio optimum_part_load_ratio "
 "design_condenser_inlet_temperature temperature_rise_coefficient design_chilled_water_outlet_temperature "
 "design_chilled_water_flow_rate design_condenser_water_flow_rate coefficient_1_of_capacity_ratio_curve "
 "coefficient_2_of_capacity_ratio_curve coefficient_3_of_capacity_ratio_curve "
 "coefficient_1_of_power_ratio_curve coefficient_2_of_power_ratio_curve "
 "coefficient_3_of_power_ratio_curve coefficient_1_of_full_load_ratio_curve "
 "coefficient_2_of_full_load_ratio_curve coefficient_3_of_full_load_ratio_curve "
 "chilled_water_outlet_temperature_lower_limit coefficient_1_of_fuel_input_curve "
 "coefficient_2_of_fuel_input_curve coefficient_3_of_fuel_input_curve "
 "coefficient_1_of_temperature_based_fuel_input_curve coefficient_2_of_temperature_based_fuel_input_curve "
 "coefficient_3_of_temperature_based_fuel_input_curve coefficient_1_of_exhaust_flow_curve "
 "coefficient_2_of_exhaust_flow_curve coefficient_3_of_exhaust_flow_curve "
 "coefficient_1_of_exhaust_gas_temperature_curve coefficient_2_of_exhaust_gas_temperature_curve "
 "coefficient_3_of_exhaust_gas_temperature_curve "
 "coefficient_1_of_temperature_based_exhaust_gas_temperature_curve "
 "coefficient_2_of_temperature_based_exhaust_gas_temperature_curve "
 "coefficient_3_of_temperature_based_exhaust_gas_temperature_curve "
 "coefficient_1_of_recovery_lube_heat_curve coefficient_2_of_recovery_lube_heat_curve "
 "coefficient_3_of_recovery_lube_heat_curve coefficient_1_of_u_factor_times_area_curve "
 "coefficient_2_of_u_factor_times_area_curve gas_turbine_engine_capacity "
 "maximum_exhaust_flow_per_unit_of_power_output design_steam_saturation_temperature "
 "fuel_higher_heating_value design_heat_recovery_water_flow_rate heat_recovery_inlet_node_name "
 "heat_recovery_outlet_node_name chiller_flow_mode fuel_type heat_recovery_maximum_temperature "
 "sizing_factor basin_heater_capacity basin_heater_setpoint_temperature "
 "basin_heater_operating_schedule_name condenser_heat_recovery_relative_capacity_fraction "
 "turbine_engine_efficiency"sv, ""sv,
 "!a;c|AirCooled|EvaporativelyCooled|WaterCooled=AirCooled;!n[0,]|Autosize;!n(0,];!a;!a;a;a;n[0,];n[0,];"
 "n[0,];n;!n(0,];n;n[0,]|Autosize;n[0,]|Autosize;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n[,2];n(0,]|Autosize;n;n;n;n[0,]|Autosize=0;a;a;"
 "c|ConstantFlow|LeavingSetpointModulated|NotModulated=NotModulated;"
 "c|Diesel|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas=NaturalGas;"
 "n[0,100]=80;n(0,]=1;n[0,]=0;n[2,]=2;a;n[0,1];n=0.35"sv},
{"Chiller:ConstantCOP"sv,
 "name nominal_capacity nominal_cop design_chilled_water_flow_rate design_condenser_water_flow_rate "
 "chilled_water_inlet_node_name chilled_water_outlet_node_name condenser_inlet_node_name "
 "condenser_outlet_node_name condenser_type chiller_flow_mode sizing_factor basin_heater_capacity "
 "basin_heater_setpoint_temperature basin_heater_operating_schedule_name "
 "thermosiphon_capacity_fraction_curve_name thermosiphon_minimum_temperature_difference"sv, ""sv,
 "!a;!n[0,]|Autosize;!n(0,];n[0,]|Autosize;n[0,]|Autosize;!a;!a;a;a;"
 "c|AirCooled|EvaporativelyCooled|WaterCooled=AirCooled;"
 "c|ConstantFlow|LeavingSetpointModulated|NotModulated=NotModulated;n(0,]=1;n[0,]=0;n[2,]=2;a;a;n[0,]=0"sv},
{"Chiller:Electric"sv, "name condenser_type nominal_capacity nominal_cop chilled_water_inlet_node_name "
 "chilled_water_outlet_node_name condenser_inlet_node_name condenser_outlet_node_name "
 "minimum_part_load_ratio maximum_part_load_ratio optimum_part_load_ratio "
 "design_condenser_inlet_temperature temperature_rise_coefficient design_chilled_water_outlet_temperature "
 "design_chilled_water_flow_rate design_condenser_fluid_flow_rate coefficient_1_of_capacity_ratio_curve "
 "coefficient_2_of_capacity_ratio_curve coefficient_3_of_capacity_ratio_curve "
 "coefficient_1_of_power_ratio_curve coefficient_2_of_power_ratio_curve "
 "coefficient_3_of_power_ratio_curve coefficient_1_of_full_load_ratio_curve "
 "coefficient_2_of_full_load_ratio_curve coefficient_3_of_full_load_ratio_curve "
 "chilled_water_outlet_temperature_lower_limit chiller_flow_mode design_heat_recovery_water_flow_rate "
 "heat_recovery_inlet_node_name heat_recovery_outlet_node_name sizing_factor basin_heater_capacity "
 "basin_heater_setpoint_temperature basin_heater_operating_schedule_name "
 "condenser_heat_recovery_relative_capacity_fraction "
 "heat_recovery_inlet_high_temperature_limit_schedule_name "
 "heat_recovery_leaving_temperature_setpoint_node_name end_use_subcategory "
 "thermosiphon_capacity_fraction_curve_name thermosiphon_minimum_temperature_difference"sv, ""sv,
 "!a;c|AirCooled|EvaporativelyCooled|WaterCooled=AirCooled;!n[0,]|Autosize;!n(0,];!a;!a;a;a;n[0,];n[0,];"
 "n[0,];n;!n(0,];n;n[0,]|Autosize;n[0,]|Autosize;n;n;n;n;n;n;n;n;n;n;"
 "c|ConstantFlow|LeavingSetpointModulated|NotModulated=NotModulated;n[0,]|Autosize=0;a;a;n(0,]=1;n[0,]=0;"
 "n[2,]=2;a;n[0,1];a;a;a=General;a;n[0,]=0"sv},
{"Chiller:Electric:ASHRAE205"sv,
 "name representation_file_name performance_interpolation_method rated_capacity sizing_factor "
 "ambient_temperature_indicator ambient_temperature_schedule_name ambient_temperature_zone_name "
 "ambient_temperature_outdoor_air_node_name chilled_water_inlet_node_name chilled_water_outlet_node_name "
 "chilled_water_maximum_requested_flow_rate condenser_inlet_node_name condenser_outlet_node_name "
 "condenser_maximum_requested_flow_rate chiller_flow_mode oil_cooler_inlet_node_name "
 "oil_cooler_outlet_node_name oil_cooler_design_flow_rate auxiliary_inlet_node_name "
 "auxiliary_outlet_node_name auxiliary_cooling_design_flow_rate heat_recovery_inlet_node_name "
 "heat_recovery_outlet_node_name end_use_subcategory"sv, ""sv,
 "!a;!a;c|Cubic|Linear=Linear;n(0,]|Autosize=Autosize;n(0,]=1;!c|Outdoors|Schedule|Zone;a;a;a;!a;!a;"
 "n(0,]|Autosize=Autosize;a;a;n(0,]|Autosize=Autosize;"
 "c|ConstantFlow|LeavingSetpointModulated|NotModulated=NotModulated;a;a;n(0,];a;a;n(0,];a;a;a=General"sv},
{"Chiller:Electric:EIR"sv,
 "name reference_capacity reference_cop reference_leaving_chilled_water_temperature "
 "reference_entering_condenser_fluid_temperature reference_chilled_water_flow_rate "
 "reference_condenser_fluid_flow_rate cooling_capacity_function_of_temperature_curve_name "
 "electric_input_to_cooling_output_ratio_function_of_temperature_curve_name "
 "electric_input_to_cooling_output_ratio_function_of_part_load_ratio_curve_name minimum_part_load_ratio "
 "maximum_part_load_ratio optimum_part_load_ratio minimum_unloading_ratio chilled_water_inlet_node_name "
 "chilled_water_outlet_node_name condenser_inlet_node_name condenser_outlet_node_name condenser_type "
 "condenser_fan_power_ratio fraction_of_compressor_electric_consumption_rejected_by_condenser "
 "leaving_chilled_water_lower_temperature_limit chiller_flow_mode design_heat_recovery_water_flow_rate "
 "heat_recovery_inlet_node_name heat_recovery_outlet_node_name sizing_factor basin_heater_capacity "
 "basin_heater_setpoint_temperature basin_heater_operating_schedule_name "
 "condenser_heat_recovery_relative_capacity_fraction "
 "heat_recovery_inlet_high_temperature_limit_schedule_name "
 "heat_recovery_leaving_temperature_setpoint_node_name end_use_subcategory condenser_flow_control "
 "condenser_loop_flow_rate_fraction_function_of_loop_part_load_ratio_curve_name "
 "temperature_difference_across_condenser_schedule_name condenser_minimum_flow_fraction "
 "thermosiphon_capacity_fraction_curve_name thermosiphon_minimum_temperature_difference"sv, ""sv,
 "!a;!n(0,]|Autosize;!n(0,];n=6.67;n=29.4;n(0,]|Autosize;n[0,]|Autosize;!a;!a;!a;n[0,]=0.1;n(0,]=1;"
 "n(0,]=1;n[0,]=0.2;!a;!a;a;a;c|AirCooled|EvaporativelyCooled|WaterCooled=WaterCooled;n[0,]=0;n(0,1]=1;"
 "n=2;c|ConstantFlow|LeavingSetpointModulated|NotModulated=NotModulated;n[0,]|Autosize=0;a;a;n(0,]=1;"
 "n[0,]=0;n[2,]=2;a;n[0,1];a;a;a=General;"
 "c|ConstantFlow|ModulatedChillerPLR|ModulatedDeltaTemperature|ModulatedLoopPLR=ConstantFlow;a;a;"
 "n[0,1]=0.2;a;n[0,]=0"sv},
{"Chiller:Electric:ReformulatedEIR"sv,
 "name reference_capacity reference_cop reference_leaving_chilled_water_temperature "
 "reference_leaving_condenser_water_temperature reference_chilled_water_flow_rate "
 "reference_condenser_water_flow_rate cooling_capacity_function_of_temperature_curve_name "
 "electric_input_to_cooling_output_ratio_function_of_temperature_curve_name "
 "electric_input_to_cooling_output_ratio_function_of_part_load_ratio_curve_type "
 "electric_input_to_cooling_output_ratio_function_of_part_load_ratio_curve_name minimum_part_load_ratio "
 "maximum_part_load_ratio optimum_part_load_ratio minimum_unloading_ratio chilled_water_inlet_node_name "
 "chilled_water_outlet_node_name condenser_inlet_node_name condenser_outlet_node_name "
 "fraction_of_compressor_electric_consumption_rejected_by_condenser "
 "leaving_chilled_water_lower_temperature_limit chiller_flow_mode_type "
 "design_heat_recovery_water_flow_rate heat_recovery_inlet_node_name heat_recovery_outlet_node_name "
 "sizing_factor condenser_heat_recovery_relative_capacity_fraction "
 "heat_recovery_inlet_high_temperature_limit_schedule_name "
 "heat_recovery_leaving_temperature_setpoint_node_name end_use_subcategory condenser_flow_control "
 "condenser_loop_flow_rate_fraction_function_of_loop_part_load_ratio_curve_name "
 "temperature_difference_across_condenser_schedule_name condenser_minimum_flow_fraction "
 "thermosiphon_capacity_fraction_curve_name thermosiphon_minimum_temperature_difference"sv, ""sv,
 "!a;!n(0,]|Autosize;!n(0,];n=6.67;n=35;n(0,]|Autosize;n(0,]|Autosize;!a;!a;"
 "c|LeavingCondenserWaterTemperature|Lift=LeavingCondenserWaterTemperature;!a;n[0,]=0.1;n(0,]=1;n(0,]=1;"
 "n[0,]=0.2;!a;!a;!a;!a;n(0,1]=1;n=2;c|ConstantFlow|LeavingSetpointModulated|NotModulated=NotModulated;"
 "n[0,]|Autosize=0;a;a;n(0,]=1;n[0,1];a;a;a=General;"
 "c|ConstantFlow|ModulatedChillerPLR|ModulatedDeltaTemperature|ModulatedLoopPLR=ConstantFlow;a;a;"
 "n[0,1]=0.2;a;n[0,]=0"sv},
{"Chiller:EngineDriven"sv,
 "name condenser_type nominal_capacity nominal_cop chilled_water_inlet_node_name "
 "chilled_water_outlet_node_name condenser_inlet_node_name condenser_outlet_node_name "
 "minimum_part_load_ratio maximum_part_load_ratio optimum_part_load_ratio "
 "design_condenser_inlet_temperature temperature_rise_coefficient design_chilled_water_outlet_temperature "
 "design_chilled_water_flow_rate design_condenser_water_flow_rate coefficient_1_of_capacity_ratio_curve "
 "coefficient_2_of_capacity_ratio_curve coefficient_3_of_capacity_ratio_curve "
 "coefficient_1_of_power_ratio_curve coefficient_2_of_power_ratio_curve "
 "coefficient_3_of_power_ratio_curve coefficient_1_of_full_load_ratio_curve "
 "coefficient_2_of_full_load_ratio_curve coefficient_3_of_full_load_ratio_curve "
 "chilled_water_outlet_temperature_lower_limit fuel_use_curve_name jacket_heat_recovery_curve_name "
 "lube_heat_recovery_curve_name total_exhaust_energy_curve_name exhaust_temperature_curve_name "
 "coefficient_1_of_u_factor_times_area_curve coefficient_2_of_u_factor_times_area_curve "
 "maximum_exhaust_flow_per_unit_of_power_output design_minimum_exhaust_temperature fuel_type "
 "fuel_higher_heating_value design_heat_recovery_water_flow_rate heat_recovery_inlet_node_name "
 "heat_recovery_outlet_node_name chiller_flow_mode "
 "maximum_temperature_for_heat_recovery_at_heat_recovery_outlet_node sizing_factor basin_heater_capacity "
 "basin_heater_setpoint_temperature basin_heater_operating_schedule_name "
 "condenser_heat_recovery_relative_capacity_fraction"sv, ""sv,
 "!a;c|AirCooled|EvaporativelyCooled|WaterCooled=AirCooled;!n[0,]|Autosize;!n(0,];!a;!a;a;a;n[0,];n[0,];"
 "n[0,];n;!n(0,];n;n[0,]|Autosize;n[0,]|Autosize;n;n;n;n;n;n;n;n;n;n;a;a;a;a;a;n;n[,2];n[0,];n;"
 "!c|Diesel|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas;"
 "n;n[0,]|Autosize=0;a;a;c|ConstantFlow|LeavingSetpointModulated|NotModulated=NotModulated;n[0,100]=60;"
 "n(0,]=1;n[0,]=0;n[2,]=2;a;n[0,1]"sv},
{"ChillerHeater:Absorption:DirectFired"sv,
 "name nominal_cooling_capacity heating_to_cooling_capacity_ratio fuel_input_to_cooling_output_ratio "
 "fuel_input_to_heating_output_ratio electric_input_to_cooling_output_ratio "
 "electric_input_to_heating_output_ratio chilled_water_inlet_node_name chilled_water_outlet_node_name "
 "condenser_inlet_node_name condenser_outlet_node_name hot_water_inlet_node_name "
 "hot_water_outlet_node_name minimum_part_load_ratio maximum_part_load_ratio optimum_part_load_ratio "
 "design_entering_condenser_water_temperature design_leaving_chilled_water_temperature "
 "design_chilled_water_flow_rate design_condenser_water_flow_rate design_hot_water_flow_rate "
 "cooling_capacity_function_of_temperature_curve_name "
 "fuel_input_to_cooling_output_ratio_function_of_temperature_curve_name "
 "fuel_input_to_cooling_output_ratio_function_of_part_load_ratio_curve_name "
 "electric_input_to_cooling_output_ratio_function_of_temperature_curve_name "
 "electric_input_to_cooling_output_ratio_function_of_part_load_ratio_curve_name "
 "heating_capacity_function_of_cooling_capacity_curve_name "
 "fuel_input_to_heat_output_ratio_during_heating_only_operation_curve_name "
 "temperature_curve_input_variable condenser_type chilled_water_temperature_lower_limit "
 "fuel_higher_heating_value fuel_type sizing_factor"sv, ""sv,
 "!a;n|Autosize=Autosize;n[0,]=0.8;n(0,]=0.97;n[0,]=1.25;n[0,]=0.01;n[0,]=0;!a;!a;!a;a;!a;!a;n(0,]=0.1;"
 "n[0.5,]=1;n(0,]=1;n=29;n=7;n|Autosize=Autosize;n|Autosize=Autosize;n|Autosize=Autosize;a;a;a;a;a;a;a;"
 "c|EnteringCondenser|LeavingCondenser=EnteringCondenser;c|AirCooled|WaterCooled=WaterCooled;n=2;n=0;"
 "c|Diesel|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas=NaturalGas;"
 "n(0,]=1"sv},
{"ChillerHeater:Absorption:DoubleEffect"sv,
 "name nominal_cooling_capacity heating_to_cooling_capacity_ratio "
 "thermal_energy_input_to_cooling_output_ratio thermal_energy_input_to_heating_output_ratio "
 "electric_input_to_cooling_output_ratio electric_input_to_heating_output_ratio "
 "chilled_water_inlet_node_name chilled_water_outlet_node_name condenser_inlet_node_name "
 "condenser_outlet_node_name hot_water_inlet_node_name hot_water_outlet_node_name minimum_part_load_ratio "
 "maximum_part_load_ratio optimum_part_load_ratio design_entering_condenser_water_temperature "
 "design_leaving_chilled_water_temperature design_chilled_water_flow_rate "
 "design_condenser_water_flow_rate design_hot_water_flow_rate "
 "cooling_capacity_function_of_temperature_curve_name "
 "fuel_input_to_cooling_output_ratio_function_of_temperature_curve_name "
 "fuel_input_to_cooling_output_ratio_function_of_part_load_ratio_curve_name "
 "electric_input_to_cooling_output_ratio_function_of_temperature_curve_name "
 "electric_input_to_cooling_output_ratio_function_of_part_load_ratio_curve_name "
 "heating_capacity_function_of_cooling_capacity_curve_name "
 "fuel_input_to_heat_output_ratio_during_heating_only_operation_curve_name "
 "temperature_curve_input_variable condenser_type chilled_water_temperature_lower_limit "
 "exhaust_source_object_type exhaust_source_object_name sizing_factor"sv, ""sv,
 "!a;n|Autosize=Autosize;n[0,]=0.8;n(0,]=0.97;n[0,]=1.25;n[0,]=0.01;n[0,]=0;!a;!a;!a;a;!a;!a;n(0,]=0.1;"
 "n[0.5,]=1;n(0,]=1;n=29;n=7;n|Autosize=Autosize;n|Autosize=Autosize;n|Autosize=Autosize;a;a;a;a;a;a;a;"
 "c|EnteringCondenser|LeavingCondenser=EnteringCondenser;c|AirCooled|WaterCooled=WaterCooled;n=2;"
 "!c|Generator:MicroTurbine;a;n(0,]=1"sv},
{"ChillerHeaterPerformance:Electric:EIR"sv,
 "name reference_cooling_mode_evaporator_capacity reference_cooling_mode_cop "
 "reference_cooling_mode_leaving_chilled_water_temperature "
 "reference_cooling_mode_entering_condenser_fluid_temperature "
 "reference_cooling_mode_leaving_condenser_water_temperature "
 "reference_heating_mode_cooling_capacity_ratio reference_heating_mode_cooling_power_input_ratio "
 "reference_heating_mode_leaving_chilled_water_temperature "
 "reference_heating_mode_leaving_condenser_water_temperature "
 "reference_heating_mode_entering_condenser_fluid_temperature "
 "heating_mode_entering_chilled_water_temperature_low_limit chilled_water_flow_mode_type "
 "design_chilled_water_flow_rate design_condenser_water_flow_rate design_hot_water_flow_rate "
 "compressor_motor_efficiency condenser_type "
 "cooling_mode_temperature_curve_condenser_water_independent_variable "
 "cooling_mode_cooling_capacity_function_of_temperature_curve_name "
 "cooling_mode_electric_input_to_cooling_output_ratio_function_of_temperature_curve_name "
 "cooling_mode_electric_input_to_cooling_output_ratio_function_of_part_load_ratio_curve_name "
 "cooling_mode_cooling_capacity_optimum_part_load_ratio "
 "heating_mode_temperature_curve_condenser_water_independent_variable "
 "heating_mode_cooling_capacity_function_of_temperature_curve_name "
 "heating_mode_electric_input_to_cooling_output_ratio_function_of_temperature_curve_name "
 "heating_mode_electric_input_to_cooling_output_ratio_function_of_part_load_ratio_curve_name "
 "heating_mode_cooling_capacity_optimum_part_load_ratio sizing_factor"sv, ""sv,
 "!a;!n(0,]|Autosize;!n(0,];n=6.67;n=29.44;n=35;n=0.75;n(0,]=1.38;n=6.67;n=49;n=29.44;n=12.22;"
 "c|ConstantFlow|VariableFlow=ConstantFlow;n(0,]|Autosize;n(0,]|Autosize;n[0,]=0;n[0,1]=1;"
 "c|AirCooled|WaterCooled=WaterCooled;c|EnteringCondenser|LeavingCondenser=EnteringCondenser;!a;!a;!a;"
 "n(0,]=1;c|EnteringCondenser|LeavingCondenser=LeavingCondenser;!a;!a;!a;n(0,]=1;n(0,]=1"sv},
{"Coil:Cooling:DX"sv,
 "name evaporator_inlet_node_name evaporator_outlet_node_name availability_schedule_name "
 "condenser_zone_name condenser_inlet_node_name condenser_outlet_node_name performance_object_name "
 "condensate_collection_water_storage_tank_name evaporative_condenser_supply_water_storage_tank_name"sv,
 ""sv, "!a;!a;!a;a;a;!a;!a;!a;a;a"sv},
{"Coil:Cooling:DX:CurveFit:OperatingMode"sv,
 "name rated_gross_total_cooling_capacity rated_evaporator_air_flow_rate rated_condenser_air_flow_rate "
 "maximum_cycling_rate ratio_of_initial_moisture_evaporation_rate_and_steady_state_latent_capacity "
 "latent_capacity_time_constant nominal_time_for_condensate_removal_to_begin "
 "apply_latent_degradation_to_speeds_greater_than_1 condenser_type "
 "nominal_evaporative_condenser_pump_power nominal_speed_number speed_1_name speed_2_name speed_3_name "
 "speed_4_name speed_5_name speed_6_name speed_7_name speed_8_name speed_9_name speed_10_name"sv, ""sv,
 "!a;n(0,]|Autosize=Autosize;n(0,]|Autosize;n(0,]|Autosize;n[0,5]=0;n[0,5]=0;n[0,500]=0;n[0,3000]=0;"
 "c|No|Yes=No;c|AirCooled|EvaporativelyCooled=AirCooled;n[0,]|Autosize=0;n;!a;a;a;a;a;a;a;a;a;a"sv},
{"Coil:Cooling:DX:CurveFit:Performance"sv,
 "name crankcase_heater_capacity crankcase_heater_capacity_function_of_temperature_curve_name+232 "
 "minimum_outdoor_dry_bulb_temperature_for_compressor_operation "
 "maximum_outdoor_dry_bulb_temperature_for_crankcase_heater_operation unit_internal_static_air_pressure "
 "capacity_control_method evaporative_condenser_basin_heater_capacity "
 "evaporative_condenser_basin_heater_setpoint_temperature "
 "evaporative_condenser_basin_heater_operating_schedule_name compressor_fuel_type base_operating_mode "
 "alternative_operating_mode_1 alternative_operating_mode_2"sv, ""sv,
 "!a;n[0,]=0;a;n=-25;n[0,]=10;n(0,];c|Continuous|Discrete=Discrete;n[0,]=0;n[2,]=2;a;"
 "c|Diesel|Electricity|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane=Electricity;"
 "!a;a;a"sv},
{"Coil:Cooling:DX:CurveFit:Speed"sv,
 "name gross_total_cooling_capacity_fraction evaporator_air_flow_rate_fraction "
 "condenser_air_flow_rate_fraction gross_sensible_heat_ratio gross_cooling_cop "
 "active_fraction_of_coil_face_area rated_evaporator_fan_power_per_volume_flow_rate-222 "
 "2017_rated_evaporator_fan_power_per_volume_flow_rate+222 "
 "2023_rated_evaporator_fan_power_per_volume_flow_rate+222 evaporative_condenser_pump_power_fraction "
 "evaporative_condenser_effectiveness total_cooling_capacity_modifier_function_of_temperature_curve_name "
 "total_cooling_capacity_modifier_function_of_air_flow_fraction_curve_name "
 "energy_input_ratio_modifier_function_of_temperature_curve_name "
 "energy_input_ratio_modifier_function_of_air_flow_fraction_curve_name "
 "part_load_fraction_correlation_curve_name rated_waste_heat_fraction_of_power_input "
 "waste_heat_modifier_function_of_temperature_curve_name "
 "sensible_heat_ratio_modifier_function_of_temperature_curve_name "
 "sensible_heat_ratio_modifier_function_of_flow_fraction_curve_name"sv, ""sv,
 "!a;!n(0,];!n(0,];n(0,];n[0.1,1]|Autosize=Autosize;n(0,]=3;n(0,1]=1;n[0,1250]=773.3;n[0,1250]=773.3;"
 "n[0,1505]=934.4;n(0,]=1;n[0,1]=0.9;a;a;a;a;a;n(0,1]=0.2;a;a;a"sv},
{"Coil:Cooling:DX:MultiSpeed"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name condenser_air_inlet_node_name "
 "condenser_type minimum_outdoor_dry_bulb_temperature_for_compressor_operation "
 "supply_water_storage_tank_name condensate_collection_water_storage_tank_name "
 "apply_part_load_fraction_to_speeds_greater_than_1 apply_latent_degradation_to_speeds_greater_than_1 "
 "crankcase_heater_capacity crankcase_heater_capacity_function_of_temperature_curve_name+232 "
 "maximum_outdoor_dry_bulb_temperature_for_crankcase_heater_operation basin_heater_capacity "
 "basin_heater_setpoint_temperature basin_heater_operating_schedule_name fuel_type number_of_speeds "
 "speed_1_gross_rated_total_cooling_capacity speed_1_gross_rated_sensible_heat_ratio "
 "speed_1_gross_rated_cooling_cop speed_1_rated_air_flow_rate "
 "speed_1_rated_evaporator_fan_power_per_volume_flow_rate-222 "
 "2017_speed_1_rated_evaporator_fan_power_per_volume_flow_rate+222 "
 "2023_speed_1_rated_evaporator_fan_power_per_volume_flow_rate+222 "
 "speed_1_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_1_total_cooling_capacity_function_of_flow_fraction_curve_name "
 "speed_1_energy_input_ratio_function_of_temperature_curve_name "
 "speed_1_energy_input_ratio_function_of_flow_fraction_curve_name "
 "speed_1_part_load_fraction_correlation_curve_name speed_1_nominal_time_for_condensate_removal_to_begin "
 "speed_1_ratio_of_initial_moisture_evaporation_rate_and_steady_state_latent_capacity "
 "speed_1_maximum_cycling_rate speed_1_latent_capacity_time_constant "
 "speed_1_rated_waste_heat_fraction_of_power_input speed_1_waste_heat_function_of_temperature_curve_name "
 "speed_1_evaporative_condenser_effectiveness speed_1_evaporative_condenser_air_flow_rate "
 "speed_1_rated_evaporative_condenser_pump_power_consumption speed_2_gross_rated_total_cooling_capacity "
 "speed_2_gross_rated_sensible_heat_ratio speed_2_gross_rated_cooling_cop speed_2_rated_air_flow_rate "
 "speed_2_rated_evaporator_fan_power_per_volume_flow_rate-222 "
 "2017_speed_2_rated_evaporator_fan_power_per_volume_flow_rate+222 "
 "2023_speed_2_rated_evaporator_fan_power_per_volume_flow_rate+222 "
 "speed_2_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_2_total_cooling_capacity_function_of_flow_fraction_curve_name "
 "speed_2_energy_input_ratio_function_of_temperature_curve_name "
 "speed_2_energy_input_ratio_function_of_flow_fraction_curve_name "
 "speed_2_part_load_fraction_correlation_curve_name speed_2_nominal_time_for_condensate_removal_to_begin "
 "speed_2_ratio_of_initial_moisture_evaporation_rate_and_steady_state_latent_capacity "
 "speed_2_maximum_cycling_rate speed_2_latent_capacity_time_constant "
 "speed_2_rated_waste_heat_fraction_of_power_input speed_2_waste_heat_function_of_temperature_curve_name "
 "speed_2_evaporative_condenser_effectiveness speed_2_evaporative_condenser_air_flow_rate "
 "speed_2_rated_evaporative_condenser_pump_power_consumption speed_3_gross_rated_total_cooling_capacity "
 "speed_3_gross_rated_sensible_heat_ratio speed_3_gross_rated_cooling_cop speed_3_rated_air_flow_rate "
 "speed_3_rated_evaporator_fan_power_per_volume_flow_rate-222 "
 "2017_speed_3_rated_evaporator_fan_power_per_volume_flow_rate+222 "
 "2023_speed_3_rated_evaporator_fan_power_per_volume_flow_rate+222 "
 "speed_3_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_3_total_cooling_capacity_function_of_flow_fraction_curve_name "
 "speed_3_energy_input_ratio_function_of_temperature_curve_name "
 "speed_3_energy_input_ratio_function_of_flow_fraction_curve_name "
 "speed_3_part_load_fraction_correlation_curve_name speed_3_nominal_time_for_condensate_removal_to_begin "
 "speed_3_ratio_of_initial_moisture_evaporation_rate_and_steady_state_latent_capacity "
 "speed_3_maximum_cycling_rate speed_3_latent_capacity_time_constant "
 "speed_3_rated_waste_heat_fraction_of_power_input speed_3_waste_heat_function_of_temperature_curve_name "
 "speed_3_evaporative_condenser_effectiveness speed_3_evaporative_condenser_air_flow_rate "
 "speed_3_rated_evaporative_condenser_pump_power_consumption speed_4_gross_rated_total_cooling_capacity "
 "speed_4_gross_rated_sensible_heat_ratio speed_4_gross_rated_cooling_cop speed_4_rated_air_flow_rate "
 "speed_4_rated_evaporator_fan_power_per_volume_flow_rate-222 "
 "2017_speed_4_rated_evaporator_fan_power_per_volume_flow_rate+222 "
 "2023_speed_4_rated_evaporator_fan_power_per_volume_flow_rate+222 "
 "speed_4_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_4_total_cooling_capacity_function_of_flow_fraction_curve_name "
 "speed_4_energy_input_ratio_function_of_temperature_curve_name "
 "speed_4_energy_input_ratio_function_of_flow_fraction_curve_name "
 "speed_4_part_load_fraction_correlation_curve_name speed_4_nominal_time_for_condensate_removal_to_begin "
 "speed_4_ratio_of_initial_moisture_evaporation_rate_and_steady_state_latent_capacity "
 "speed_4_maximum_cycling_rate speed_4_latent_capacity_time_constant "
 "speed_4_rated_waste_heat_fraction_of_power_input speed_4_waste_heat_function_of_temperature_curve_name "
 "speed_4_evaporative_condenser_effectiveness speed_4_evaporative_condenser_air_flow_rate "
 "speed_4_rated_evaporative_condenser_pump_power_consumption zone_name_for_condenser_placement"sv, ""sv,
 "!a;a;!a;!a;a;c|AirCooled|EvaporativelyCooled=AirCooled;n=-25;a;a;c|No|Yes=No;c|No|Yes=No;n[0,]=0;a;"
 "n[0,]=10;n[0,]=0;n[2,]=2;a;"
 "!c|Diesel|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane;"
 "!n[2,4];!n(0,]|Autosize;!n[0.5,1]|Autosize;n(0,]=3;!n(0,]|Autosize;n[0,1250]=773.3;n[0,1250]=773.3;"
 "n[0,1505]=934.4;!a;!a;!a;!a;!a;n[0,3000]=0;n[0,5]=0;n[0,5]=0;n[0,500]=0;n(0,1]=0.2;a;n[0,1]=0.9;"
 "n(0,]|Autosize;n[0,]|Autosize;!n(0,]|Autosize;!n[0.5,1]|Autosize;n(0,]=3;!n(0,]|Autosize;"
 "n[0,1250]=773.3;n[0,1250]=773.3;n[0,1505]=934.4;!a;!a;!a;!a;!a;n[0,3000]=0;n[0,5]=0;n[0,5]=0;n[0,500]=0;"
 "n(0,1]=0.2;a;n[0,1]=0.9;n(0,]|Autosize;n[0,]|Autosize;n(0,]|Autosize;n[0.5,1]|Autosize;n(0,]=3;"
 "n(0,]|Autosize;n[0,1250]=773.3;n[0,1250]=773.3;n[0,1505]=934.4;a;a;a;a;a;n[0,3000]=0;n[0,5]=0;n[0,5]=0;"
 "n[0,500]=0;n(0,1]=0.2;a;n[0,1]=0.9;n(0,]|Autosize;n[0,]|Autosize;n(0,]|Autosize;n[0.5,1]|Autosize;"
 "n(0,]=3;n(0,]|Autosize;n[0,1250]=773.3;n[0,1250]=773.3;n[0,1505]=934.4;a;a;a;a;a;n[0,3000]=0;n[0,5]=0;"
 "n[0,5]=0;n[0,500]=0;n(0,1]=0.2;a;n[0,1]=0.9;n(0,]|Autosize;n[0,]|Autosize;a"sv},
{"Coil:Cooling:DX:SingleSpeed"sv,
 "name availability_schedule_name gross_rated_total_cooling_capacity gross_rated_sensible_heat_ratio "
 "gross_rated_cooling_cop rated_air_flow_rate rated_evaporator_fan_power_per_volume_flow_rate-222 "
 "2017_rated_evaporator_fan_power_per_volume_flow_rate+222 "
 "2023_rated_evaporator_fan_power_per_volume_flow_rate+222 air_inlet_node_name air_outlet_node_name "
 "total_cooling_capacity_function_of_temperature_curve_name "
 "total_cooling_capacity_function_of_flow_fraction_curve_name "
 "energy_input_ratio_function_of_temperature_curve_name "
 "energy_input_ratio_function_of_flow_fraction_curve_name part_load_fraction_correlation_curve_name "
 "minimum_outdoor_dry_bulb_temperature_for_compressor_operation "
 "nominal_time_for_condensate_removal_to_begin "
 "ratio_of_initial_moisture_evaporation_rate_and_steady_state_latent_capacity maximum_cycling_rate "
 "latent_capacity_time_constant condenser_air_inlet_node_name condenser_type "
 "evaporative_condenser_effectiveness evaporative_condenser_air_flow_rate "
 "evaporative_condenser_pump_rated_power_consumption crankcase_heater_capacity "
 "crankcase_heater_capacity_function_of_temperature_curve_name+232 "
 "maximum_outdoor_dry_bulb_temperature_for_crankcase_heater_operation supply_water_storage_tank_name "
 "condensate_collection_water_storage_tank_name basin_heater_capacity basin_heater_setpoint_temperature "
 "basin_heater_operating_schedule_name sensible_heat_ratio_function_of_temperature_curve_name "
 "sensible_heat_ratio_function_of_flow_fraction_curve_name report_ashrae_standard_127_performance_ratings "
 "zone_name_for_condenser_placement"sv, ""sv,
 "!a;a;!n(0,]|Autosize;!n[0.5,1]|Autosize;n(0,]=3;!n(0,]|Autosize;n[0,1250]=773.3;n[0,1250]=773.3;"
 "n[0,1505]=934.4;!a;!a;!a;!a;!a;!a;!a;n=-25;n[0,3000]=0;n[0,5]=0;n[0,5]=0;n[0,500]=0;a;"
 "c|AirCooled|EvaporativelyCooled=AirCooled;n[0,1]=0.9;n(0,]|Autosize;n[0,]|Autosize=0;n[0,]=0;a;n[0,]=10;"
 "a;a;n[0,]=0;n[2,]=2;a;a;a;c|No|Yes=No;a"sv},
{"Coil:Cooling:DX:SingleSpeed:ThermalStorage"sv,
 "name availability_schedule_name operating_mode_control_method operation_mode_control_schedule_name "
 "storage_type user_defined_fluid_type fluid_storage_volume ice_storage_capacity "
 "storage_capacity_sizing_factor storage_tank_ambient_temperature_node_name "
 "storage_tank_to_ambient_u_value_times_area_heat_transfer_coefficient "
 "fluid_storage_tank_rating_temperature rated_evaporator_air_flow_rate evaporator_air_inlet_node_name "
 "evaporator_air_outlet_node_name cooling_only_mode_available "
 "cooling_only_mode_rated_total_evaporator_cooling_capacity cooling_only_mode_rated_sensible_heat_ratio "
 "cooling_only_mode_rated_cop "
 "cooling_only_mode_total_evaporator_cooling_capacity_function_of_temperature_curve_name "
 "cooling_only_mode_total_evaporator_cooling_capacity_function_of_flow_fraction_curve_name "
 "cooling_only_mode_energy_input_ratio_function_of_temperature_curve_name "
 "cooling_only_mode_energy_input_ratio_function_of_flow_fraction_curve_name "
 "cooling_only_mode_part_load_fraction_correlation_curve_name "
 "cooling_only_mode_sensible_heat_ratio_function_of_temperature_curve_name "
 "cooling_only_mode_sensible_heat_ratio_function_of_flow_fraction_curve_name "
 "cooling_and_charge_mode_available cooling_and_charge_mode_rated_total_evaporator_cooling_capacity "
 "cooling_and_charge_mode_capacity_sizing_factor cooling_and_charge_mode_rated_storage_charging_capacity "
 "cooling_and_charge_mode_storage_capacity_sizing_factor "
 "cooling_and_charge_mode_rated_sensible_heat_ratio cooling_and_charge_mode_cooling_rated_cop "
 "cooling_and_charge_mode_charging_rated_cop "
 "cooling_and_charge_mode_total_evaporator_cooling_capacity_function_of_temperature_curve_name "
 "cooling_and_charge_mode_total_evaporator_cooling_capacity_function_of_flow_fraction_curve_name "
 "cooling_and_charge_mode_evaporator_energy_input_ratio_function_of_temperature_curve_name "
 "cooling_and_charge_mode_evaporator_energy_input_ratio_function_of_flow_fraction_curve_name "
 "cooling_and_charge_mode_evaporator_part_load_fraction_correlation_curve_name "
 "cooling_and_charge_mode_storage_charge_capacity_function_of_temperature_curve_name "
 "cooling_and_charge_mode_storage_charge_capacity_function_of_total_evaporator_plr_curve_name "
 "cooling_and_charge_mode_storage_energy_input_ratio_function_of_temperature_curve_name "
 "cooling_and_charge_mode_storage_energy_input_ratio_function_of_flow_fraction_curve_name "
 "cooling_and_charge_mode_storage_energy_part_load_fraction_correlation_curve_name "
 "cooling_and_charge_mode_sensible_heat_ratio_function_of_temperature_curve_name "
 "cooling_and_charge_mode_sensible_heat_ratio_function_of_flow_fraction_curve_name "
 "cooling_and_discharge_mode_available cooling_and_discharge_mode_rated_total_evaporator_cooling_capacity "
 "cooling_and_discharge_mode_evaporator_capacity_sizing_factor "
 "cooling_and_discharge_mode_rated_storage_discharging_capacity "
 "cooling_and_discharge_mode_storage_discharge_capacity_sizing_factor "
 "cooling_and_discharge_mode_rated_sensible_heat_ratio cooling_and_discharge_mode_cooling_rated_cop "
 "cooling_and_discharge_mode_discharging_rated_cop "
 "cooling_and_discharge_mode_total_evaporator_cooling_capacity_function_of_temperature_curve_name "
 "cooling_and_discharge_mode_total_evaporator_cooling_capacity_function_of_flow_fraction_curve_name "
 "cooling_and_discharge_mode_evaporator_energy_input_ratio_function_of_temperature_curve_name "
 "cooling_and_discharge_mode_evaporator_energy_input_ratio_function_of_flow_fraction_curve_name "
 "cooling_and_discharge_mode_evaporator_part_load_fraction_correlation_curve_name "
 "cooling_and_discharge_mode_storage_discharge_capacity_function_of_temperature_curve_name "
 "cooling_and_discharge_mode_storage_discharge_capacity_function_of_flow_fraction_curve_name "
 "cooling_and_discharge_mode_storage_discharge_capacity_function_of_total_evaporator_plr_curve_name "
 "cooling_and_discharge_mode_storage_energy_input_ratio_function_of_temperature_curve_name "
 "cooling_and_discharge_mode_storage_energy_input_ratio_function_of_flow_fraction_curve_name "
 "cooling_and_discharge_mode_storage_energy_part_load_fraction_correlation_curve_name "
 "cooling_and_discharge_mode_sensible_heat_ratio_function_of_temperature_curve_name "
 "cooling_and_discharge_mode_sensible_heat_ratio_function_of_flow_fraction_curve_name "
 "charge_only_mode_available charge_only_mode_rated_storage_charging_capacity "
 "charge_only_mode_capacity_sizing_factor charge_only_mode_charging_rated_cop "
 "charge_only_mode_storage_charge_capacity_function_of_temperature_curve_name "
 "charge_only_mode_storage_energy_input_ratio_function_of_temperature_curve_name "
 "discharge_only_mode_available discharge_only_mode_rated_storage_discharging_capacity "
 "discharge_only_mode_capacity_sizing_factor discharge_only_mode_rated_sensible_heat_ratio "
 "discharge_only_mode_rated_cop "
 "discharge_only_mode_storage_discharge_capacity_function_of_temperature_curve_name "
 "discharge_only_mode_storage_discharge_capacity_function_of_flow_fraction_curve_name "
 "discharge_only_mode_energy_input_ratio_function_of_temperature_curve_name "
 "discharge_only_mode_energy_input_ratio_function_of_flow_fraction_curve_name "
 "discharge_only_mode_part_load_fraction_correlation_curve_name "
 "discharge_only_mode_sensible_heat_ratio_function_of_temperature_curve_name "
 "discharge_only_mode_sensible_heat_ratio_function_of_flow_fraction_curve_name ancillary_electric_power "
 "cold_weather_operation_minimum_outdoor_air_temperature cold_weather_operation_ancillary_power "
 "condenser_air_inlet_node_name condenser_air_outlet_node_name condenser_design_air_flow_rate "
 "condenser_air_flow_sizing_factor condenser_type evaporative_condenser_effectiveness "
 "evaporative_condenser_pump_rated_power_consumption basin_heater_capacity "
 "basin_heater_setpoint_temperature basin_heater_availability_schedule_name "
 "supply_water_storage_tank_name condensate_collection_water_storage_tank_name "
 "storage_tank_plant_connection_inlet_node_name storage_tank_plant_connection_outlet_node_name "
 "storage_tank_plant_connection_design_flow_rate "
 "storage_tank_plant_connection_heat_transfer_effectiveness "
 "storage_tank_minimum_operating_limit_fluid_temperature "
 "storage_tank_maximum_operating_limit_fluid_temperature"sv, ""sv,
 "!a;a;!c|EMSControlled|ScheduledModes;a;!c|Ice|UserDefinedFluidType|Water;a;n(0,]|Autocalculate;"
 "n(0,]|Autocalculate;n;!a;!n(0,];n;!n(0,]|Autosize;!a;!a;!c|No|Yes;n[0,]|Autosize;n[0,1]=0.7;n(0,]=3;a;a;"
 "a;a;a;a;a;!c|No|Yes;n[0,]|Autocalculate;n=0.5;n[0,]|Autocalculate;n=0.5;n[0,1]=0.7;n[0,]=3;n(0,]=3;a;a;"
 "a;a;a;a;a;a;a;a;a;a;!c|No|Yes;n[0,]|Autocalculate;n=1;n[0,]|Autocalculate;n=1;n[0,1]=0.7;n[0,]=3;"
 "n(0,]=3;a;a;a;a;a;a;a;a;a;a;a;a;a;!c|No|Yes;n[0,]|Autocalculate;n=1;n(0,]=3;a;a;!c|No|Yes;"
 "n[0,]|Autocalculate;n=1;n[0,1];n(0,]=3;a;a;a;a;a;a;a;n[0,];n;n[0,];!a;!a;!n(0,]|Autocalculate;n=1;"
 "c|AirCooled|EvaporativelyCooled=AirCooled;n(0,1]=0.7;n[0,]|Autosize=0;n[0,]=0;n[2,]=2;a;a;a;a;a;n[0,];"
 "n[0,1]=0.7;n;n"sv},
{"Coil:Cooling:DX:TwoSpeed"sv,
 "name availability_schedule_name high_speed_gross_rated_total_cooling_capacity "
 "high_speed_rated_sensible_heat_ratio high_speed_gross_rated_cooling_cop high_speed_rated_air_flow_rate "
 "high_speed_2017_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "high_speed_2023_rated_evaporator_fan_power_per_volume_flow_rate+232 unit_internal_static_air_pressure "
 "air_inlet_node_name air_outlet_node_name total_cooling_capacity_function_of_temperature_curve_name "
 "total_cooling_capacity_function_of_flow_fraction_curve_name "
 "energy_input_ratio_function_of_temperature_curve_name "
 "energy_input_ratio_function_of_flow_fraction_curve_name part_load_fraction_correlation_curve_name "
 "low_speed_gross_rated_total_cooling_capacity low_speed_gross_rated_sensible_heat_ratio "
 "low_speed_gross_rated_cooling_cop low_speed_rated_air_flow_rate "
 "low_speed_2017_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "low_speed_2023_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "low_speed_total_cooling_capacity_function_of_temperature_curve_name "
 "low_speed_energy_input_ratio_function_of_temperature_curve_name condenser_air_inlet_node_name "
 "condenser_type minimum_outdoor_dry_bulb_temperature_for_compressor_operation "
 "high_speed_evaporative_condenser_effectiveness high_speed_evaporative_condenser_air_flow_rate "
 "high_speed_evaporative_condenser_pump_rated_power_consumption "
 "low_speed_evaporative_condenser_effectiveness low_speed_evaporative_condenser_air_flow_rate "
 "low_speed_evaporative_condenser_pump_rated_power_consumption supply_water_storage_tank_name "
 "condensate_collection_water_storage_tank_name basin_heater_capacity basin_heater_setpoint_temperature "
 "basin_heater_operating_schedule_name sensible_heat_ratio_function_of_temperature_curve_name "
 "sensible_heat_ratio_function_of_flow_fraction_curve_name "
 "low_speed_sensible_heat_ratio_function_of_temperature_curve_name "
 "low_speed_sensible_heat_ratio_function_of_flow_fraction_curve_name zone_name_for_condenser_placement"sv,
 ""sv,
 "!a;a;!n(0,]|Autosize;!n[0.5,1]|Autosize;n(0,]=3;!n(0,]|Autosize;n[0,1250]=773.3;n[0,1505]=934.4;n(0,];"
 "!a;!a;!a;!a;!a;!a;!a;!n(0,]|Autosize;!n[0.5,1]|Autosize;n(0,]=3;!n(0,]|Autosize;n[0,1250]=773.3;"
 "n[0,1505]=934.4;!a;!a;a;c|AirCooled|EvaporativelyCooled=AirCooled;n=-25;n[0,1]=0.9;n(0,]|Autosize;"
 "n[0,]|Autosize;n[0,1]=0.9;n(0,]|Autosize;n[0,]|Autosize;a;a;n[0,]=0;n[2,]=2;a;a;a;a;a;a"sv},
{"Coil:Cooling:DX:TwoStageWithHumidityControlMode"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name crankcase_heater_capacity "
 "crankcase_heater_capacity_function_of_temperature_curve_name+232 "
 "maximum_outdoor_dry_bulb_temperature_for_crankcase_heater_operation number_of_capacity_stages "
 "number_of_enhanced_dehumidification_modes normal_mode_stage_1_coil_performance_object_type "
 "normal_mode_stage_1_coil_performance_name normal_mode_stage_1_2_coil_performance_object_type "
 "normal_mode_stage_1_2_coil_performance_name "
 "dehumidification_mode_1_stage_1_coil_performance_object_type "
 "dehumidification_mode_1_stage_1_coil_performance_name "
 "dehumidification_mode_1_stage_1_2_coil_performance_object_type "
 "dehumidification_mode_1_stage_1_2_coil_performance_name supply_water_storage_tank_name "
 "condensate_collection_water_storage_tank_name "
 "minimum_outdoor_dry_bulb_temperature_for_compressor_operation basin_heater_capacity "
 "basin_heater_setpoint_temperature basin_heater_operating_schedule_name"sv, ""sv,
 "!a;a;!a;!a;n[0,]=0;a;n[0,]=10;n[1,2]=1;n[0,1]=0;!c|CoilPerformance:DX:Cooling;!a;"
 "c|CoilPerformance:DX:Cooling;a;c|CoilPerformance:DX:Cooling;a;c|CoilPerformance:DX:Cooling;a;a;a;n=-25;"
 "n[0,]=0;n[2,]=2;a"sv},
{"Coil:Cooling:DX:VariableRefrigerantFlow"sv,
 "name availability_schedule_name gross_rated_total_cooling_capacity gross_rated_sensible_heat_ratio "
 "rated_air_flow_rate cooling_capacity_ratio_modifier_function_of_temperature_curve_name "
 "cooling_capacity_modifier_curve_function_of_flow_fraction_name coil_air_inlet_node coil_air_outlet_node "
 "name_of_water_storage_tank_for_condensate_collection"sv, ""sv,
 "!a;a;!n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autosize;!a;!a;!a;!a;a"sv},
{"Coil:Cooling:DX:VariableRefrigerantFlow:FluidTemperatureControl"sv,
 "name availability_schedule_name coil_air_inlet_node coil_air_outlet_node rated_total_cooling_capacity "
 "rated_sensible_heat_ratio indoor_unit_reference_superheating "
 "indoor_unit_evaporating_temperature_function_of_superheating_curve_name "
 "name_of_water_storage_tank_for_condensate_collection"sv, ""sv,
 "!a;a;!a;!a;!n(0,]|Autosize;!n(0,]|Autosize;n[0,]=5;!a;a"sv},
{"Coil:Cooling:DX:VariableSpeed"sv,
 "name availability_schedule_name+252 indoor_air_inlet_node_name indoor_air_outlet_node_name "
 "number_of_speeds nominal_speed_level gross_rated_total_cooling_capacity_at_selected_nominal_speed_level "
 "rated_air_flow_rate_at_selected_nominal_speed_level "
 "nominal_time_for_condensate_to_begin_leaving_the_coil "
 "initial_moisture_evaporation_rate_divided_by_steady_state_ac_latent_capacity maximum_cycling_rate+232 "
 "latent_capacity_time_constant+232 fan_delay_time+232 energy_part_load_fraction_curve_name "
 "condenser_air_inlet_node_name condenser_type evaporative_condenser_pump_rated_power_consumption "
 "crankcase_heater_capacity crankcase_heater_capacity_function_of_temperature_curve_name+232 "
 "maximum_outdoor_dry_bulb_temperature_for_crankcase_heater_operation "
 "minimum_outdoor_dry_bulb_temperature_for_compressor_operation supply_water_storage_tank_name "
 "condensate_collection_water_storage_tank_name basin_heater_capacity basin_heater_setpoint_temperature "
 "basin_heater_operating_schedule_name speed_1_reference_unit_gross_rated_total_cooling_capacity "
 "speed_1_reference_unit_gross_rated_sensible_heat_ratio speed_1_reference_unit_gross_rated_cooling_cop "
 "speed_1_reference_unit_rated_air_flow_rate "
 "2017_speed_1_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "2023_speed_1_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "speed_1_reference_unit_rated_condenser_air_flow_rate "
 "speed_1_reference_unit_rated_pad_effectiveness_of_evap_precooling "
 "speed_1_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_1_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_1_energy_input_ratio_function_of_temperature_curve_name "
 "speed_1_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_2_reference_unit_gross_rated_total_cooling_capacity "
 "speed_2_reference_unit_gross_rated_sensible_heat_ratio speed_2_reference_unit_gross_rated_cooling_cop "
 "speed_2_reference_unit_rated_air_flow_rate "
 "2017_speed_2_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "2023_speed_2_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "speed_2_reference_unit_rated_condenser_air_flow_rate "
 "speed_2_reference_unit_rated_pad_effectiveness_of_evap_precooling "
 "speed_2_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_2_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_2_energy_input_ratio_function_of_temperature_curve_name "
 "speed_2_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_3_reference_unit_gross_rated_total_cooling_capacity "
 "speed_3_reference_unit_gross_rated_sensible_heat_ratio speed_3_reference_unit_gross_rated_cooling_cop "
 "speed_3_reference_unit_rated_air_flow_rate "
 "2017_speed_3_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "2023_speed_3_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "speed_3_reference_unit_rated_condenser_air_flow_rate "
 "speed_3_reference_unit_rated_pad_effectiveness_of_evap_precooling "
 "speed_3_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_3_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_3_energy_input_ratio_function_of_temperature_curve_name "
 "speed_3_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_4_reference_unit_gross_rated_total_cooling_capacity "
 "speed_4_reference_unit_gross_rated_sensible_heat_ratio speed_4_reference_unit_gross_rated_cooling_cop "
 "speed_4_reference_unit_rated_air_flow_rate "
 "2017_speed_4_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "2023_speed_4_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "speed_4_reference_unit_rated_condenser_air_flow_rate "
 "speed_4_reference_unit_rated_pad_effectiveness_of_evap_precooling "
 "speed_4_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_4_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_4_energy_input_ratio_function_of_temperature_curve_name "
 "speed_4_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_5_reference_unit_gross_rated_total_cooling_capacity "
 "speed_5_reference_unit_gross_rated_sensible_heat_ratio speed_5_reference_unit_gross_rated_cooling_cop "
 "speed_5_reference_unit_rated_air_flow_rate "
 "2017_speed_5_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "2023_speed_5_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "speed_5_reference_unit_rated_condenser_air_flow_rate "
 "speed_5_reference_unit_rated_pad_effectiveness_of_evap_precooling "
 "speed_5_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_5_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_5_energy_input_ratio_function_of_temperature_curve_name "
 "speed_5_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_6_reference_unit_gross_rated_total_cooling_capacity "
 "speed_6_reference_unit_gross_rated_sensible_heat_ratio speed_6_reference_unit_gross_rated_cooling_cop "
 "speed_6_reference_unit_rated_air_flow_rate "
 "2017_speed_6_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "2023_speed_6_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "speed_6_reference_unit_rated_condenser_air_flow_rate "
 "speed_6_reference_unit_rated_pad_effectiveness_of_evap_precooling "
 "speed_6_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_6_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_6_energy_input_ratio_function_of_temperature_curve_name "
 "speed_6_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_7_reference_unit_gross_rated_total_cooling_capacity "
 "speed_7_reference_unit_gross_rated_sensible_heat_ratio speed_7_reference_unit_gross_rated_cooling_cop "
 "speed_7_reference_unit_rated_air_flow_rate "
 "2017_speed_7_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "2023_speed_7_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "speed_7_reference_unit_rated_condenser_air_flow_rate "
 "speed_7_reference_unit_rated_pad_effectiveness_of_evap_precooling "
 "speed_7_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_7_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_7_energy_input_ratio_function_of_temperature_curve_name "
 "speed_7_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_8_reference_unit_gross_rated_total_cooling_capacity "
 "speed_8_reference_unit_gross_rated_sensible_heat_ratio speed_8_reference_unit_gross_rated_cooling_cop "
 "speed_8_reference_unit_rated_air_flow_rate "
 "2017_speed_8_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "2023_speed_8_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "speed_8_reference_unit_rated_condenser_air_flow_rate "
 "speed_8_reference_unit_rated_pad_effectiveness_of_evap_precooling "
 "speed_8_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_8_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_8_energy_input_ratio_function_of_temperature_curve_name "
 "speed_8_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_9_reference_unit_gross_rated_total_cooling_capacity "
 "speed_9_reference_unit_gross_rated_sensible_heat_ratio speed_9_reference_unit_gross_rated_cooling_cop "
 "speed_9_reference_unit_rated_air_flow_rate "
 "2017_speed_9_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "2023_speed_9_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "speed_9_reference_unit_rated_condenser_air_flow_rate "
 "speed_9_reference_unit_rated_pad_effectiveness_of_evap_precooling "
 "speed_9_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_9_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_9_energy_input_ratio_function_of_temperature_curve_name "
 "speed_9_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_10_reference_unit_gross_rated_total_cooling_capacity "
 "speed_10_reference_unit_gross_rated_sensible_heat_ratio speed_10_reference_unit_gross_rated_cooling_cop "
 "speed_10_reference_unit_rated_air_flow_rate "
 "2017_speed_10_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "2023_speed_10_rated_evaporator_fan_power_per_volume_flow_rate+232 "
 "speed_10_reference_unit_rated_condenser_air_flow_rate "
 "speed_10_reference_unit_rated_pad_effectiveness_of_evap_precooling "
 "speed_10_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_10_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_10_energy_input_ratio_function_of_temperature_curve_name "
 "speed_10_energy_input_ratio_function_of_air_flow_fraction_curve_name"sv, ""sv,
 "!a;a;!a;!a;n[1,10]=2;n=2;n|Autosize=Autosize;n|Autosize=Autosize;n[0,]=0;n[0,]=0;n[0,5]=2.5;n[0,500]=60;"
 "n[0,]=60;!a;a;c|AirCooled|EvaporativelyCooled=AirCooled;n[0,]|Autosize=0;n[0,]=0;a;n[0,]=10;n=-25;a;a;"
 "n[0,]=0;n[2,]=2;a;!n[0,];!n[0,1];!n(0,];!n[0,];n[0,1250]=773.3;n[0,1505]=934.4;n[0,];n[0,1];!a;!a;!a;!a;"
 "n[0,];n[0,1];n(0,];n[0,];n[0,1250]=773.3;n[0,1505]=934.4;n[0,];n[0,1];a;a;a;a;n[0,];n[0,1];n(0,];n[0,];"
 "n[0,1250]=773.3;n[0,1505]=934.4;n[0,];n[0,1];a;a;a;a;n[0,];n[0,1];n(0,];n[0,];n[0,1250]=773.3;"
 "n[0,1505]=934.4;n[0,];n[0,1];a;a;a;a;n[0,];n[0,1];n(0,];n[0,];n[0,1250]=773.3;n[0,1505]=934.4;n[0,];"
 "n[0,1];a;a;a;a;n[0,];n[0,1];n(0,];n[0,];n[0,1250]=773.3;n[0,1505]=934.4;n[0,];n[0,1];a;a;a;a;n[0,];"
 "n[0,1];n(0,];n[0,];n[0,1250]=773.3;n[0,1505]=934.4;n[0,];n[0,1];a;a;a;a;n[0,];n[0,1];n(0,];n[0,];"
 "n[0,1250]=773.3;n[0,1505]=934.4;n[0,];n[0,1];a;a;a;a;n[0,];n[0,1];n(0,];n[0,];n[0,1250]=773.3;"
 "n[0,1505]=934.4;n[0,];n[0,1];a;a;a;a;n[0,];n[0,1];n(0,];n[0,];n[0,1250]=773.3;n[0,1505]=934.4;n[0,];"
 "n[0,1];a;a;a;a"sv},
{"Coil:Cooling:Water"sv, "name availability_schedule_name design_water_flow_rate design_air_flow_rate "
 "design_inlet_water_temperature design_inlet_air_temperature design_outlet_air_temperature "
 "design_inlet_air_humidity_ratio design_outlet_air_humidity_ratio water_inlet_node_name "
 "water_outlet_node_name air_inlet_node_name air_outlet_node_name type_of_analysis "
 "heat_exchanger_configuration condensate_collection_water_storage_tank_name "
 "design_water_temperature_difference"sv, ""sv,
 "!a;a;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;"
 "n(0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;!a;!a;!a;!a;"
 "c|DetailedAnalysis|SimpleAnalysis=SimpleAnalysis;c|CounterFlow|CrossFlow=CounterFlow;a;n(0,]"sv},
{"Coil:Cooling:Water:DetailedGeometry"sv,
 "name availability_schedule_name maximum_water_flow_rate tube_outside_surface_area "
 "total_tube_inside_area fin_surface_area minimum_airflow_area coil_depth fin_diameter fin_thickness "
 "tube_inside_diameter tube_outside_diameter tube_thermal_conductivity fin_thermal_conductivity "
 "fin_spacing tube_depth_spacing number_of_tube_rows number_of_tubes_per_row water_inlet_node_name "
 "water_outlet_node_name air_inlet_node_name air_outlet_node_name "
 "condensate_collection_water_storage_tank_name design_water_temperature_difference "
 "design_inlet_water_temperature"sv, ""sv,
 "!a;a;n|Autosize=Autosize;n|Autosize=Autosize;n(0,]|Autosize=Autosize;n|Autosize=Autosize;"
 "n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n(0,]=0.0015;n(0,]=0.01445;"
 "n(0,]=0.0159;n[1,]=386;n[1,]=204;n(0,]=0.0018;n(0,]=0.026;n(0,]=4;n(0,]|Autosize=Autosize;!a;!a;!a;!a;a;"
 "n(0,];n(0,]|Autosize=Autosize"sv},
{"Coil:Cooling:WaterToAirHeatPump:EquationFit"sv,
 "name availability_schedule_name+252 water_inlet_node_name water_outlet_node_name air_inlet_node_name "
 "air_outlet_node_name rated_air_flow_rate rated_water_flow_rate gross_rated_total_cooling_capacity "
 "gross_rated_sensible_cooling_capacity gross_rated_cooling_cop total_cooling_capacity_coefficient_1-95 "
 "total_cooling_capacity_coefficient_2-95 total_cooling_capacity_coefficient_3-95 "
 "total_cooling_capacity_coefficient_4-95 total_cooling_capacity_coefficient_5-95 "
 "sensible_cooling_capacity_coefficient_1-95 sensible_cooling_capacity_coefficient_2-95 "
 "sensible_cooling_capacity_coefficient_3-95 sensible_cooling_capacity_coefficient_4-95 "
 "sensible_cooling_capacity_coefficient_5-95 sensible_cooling_capacity_coefficient_6-95 "
 "cooling_power_consumption_coefficient_1-95 cooling_power_consumption_coefficient_2-95 "
 "cooling_power_consumption_coefficient_3-95 cooling_power_consumption_coefficient_4-95 "
 "cooling_power_consumption_coefficient_5-95 rated_entering_water_temperature+222 "
 "rated_entering_air_dry_bulb_temperature+222 rated_entering_air_wet_bulb_temperature+222 "
 "total_cooling_capacity_curve_name+95 sensible_cooling_capacity_curve_name+95 "
 "cooling_power_consumption_curve_name+95 part_load_fraction_correlation_curve_name+232 "
 "nominal_time_for_condensate_removal_to_begin "
 "ratio_of_initial_moisture_evaporation_rate_and_steady_state_latent_capacity maximum_cycling_rate "
 "latent_capacity_time_constant fan_delay_time"sv, ""sv,
 "!a;a;!a;!a;!a;!a;!n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autosize;!n(0,];!n;!n;!n;!n;!n;"
 "!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;n(0,]=30;n(0,]=27;n(0,]=19;!a;!a;!a;!a;n[0,3000]=0;n[0,5]=0;n[0,5]=0;"
 "n[0,500]=0;n[0,]=60"sv},
{"Coil:Cooling:WaterToAirHeatPump:ParameterEstimation"sv,
 "name availability_schedule_name+252 compressor_type refrigerant_type design_source_side_flow_rate "
 "nominal_cooling_coil_capacity nominal_time_for_condensate_removal_to_begin "
 "ratio_of_initial_moisture_evaporation_rate_and_steady_state_latent_capacity high_pressure_cutoff "
 "low_pressure_cutoff water_inlet_node_name water_outlet_node_name air_inlet_node_name "
 "air_outlet_node_name load_side_total_heat_transfer_coefficient "
 "load_side_outside_surface_heat_transfer_coefficient superheat_temperature_at_the_evaporator_outlet "
 "compressor_power_losses compressor_efficiency compressor_piston_displacement "
 "compressor_suction_discharge_pressure_drop compressor_clearance_factor refrigerant_volume_flow_rate "
 "volume_ratio leak_rate_coefficient source_side_heat_transfer_coefficient "
 "source_side_heat_transfer_resistance1 source_side_heat_transfer_resistance2 "
 "part_load_fraction_correlation_curve_name maximum_cycling_rate latent_capacity_time_constant "
 "fan_delay_time"sv, ""sv,
 "!a;a;!c|Reciprocating|Rotary|Scroll;a=R22;!n(0,];!n(0,];n[0,3000]=0;n[0,5]=0;!n(0,];!n[0,];!a;!a;!a;!a;"
 "!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];n(0,];n(0,];n(0,];n(0,];n(0,];n[0,];n[0,];n[0,];n[0,];!a;n[0,5]=0;"
 "n[0,500]=0;n[0,]=60"sv},
{"Coil:Cooling:WaterToAirHeatPump:VariableSpeedEquationFit"sv,
 "name availability_schedule_name+252 water_to_refrigerant_hx_water_inlet_node_name "
 "water_to_refrigerant_hx_water_outlet_node_name indoor_air_inlet_node_name indoor_air_outlet_node_name "
 "number_of_speeds nominal_speed_level gross_rated_total_cooling_capacity_at_selected_nominal_speed_level "
 "rated_air_flow_rate_at_selected_nominal_speed_level "
 "rated_water_flow_rate_at_selected_nominal_speed_level "
 "nominal_time_for_condensate_to_begin_leaving_the_coil "
 "initial_moisture_evaporation_rate_divided_by_steady_state_ac_latent_capacity maximum_cycling_rate+232 "
 "latent_capacity_time_constant+232 fan_delay_time+232 flag_for_using_hot_gas_reheat_0_or_1 "
 "energy_part_load_fraction_curve_name speed_1_reference_unit_gross_rated_total_cooling_capacity "
 "speed_1_reference_unit_gross_rated_sensible_heat_ratio speed_1_reference_unit_gross_rated_cooling_cop "
 "speed_1_reference_unit_rated_air_flow_rate speed_1_reference_unit_rated_water_flow_rate "
 "speed_1_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_1_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_1_total_cooling_capacity_function_of_water_flow_fraction_curve_name "
 "speed_1_energy_input_ratio_function_of_temperature_curve_name "
 "speed_1_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_1_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_1_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_1_waste_heat_function_of_temperature_curve_name "
 "speed_2_reference_unit_gross_rated_total_cooling_capacity "
 "speed_2_reference_unit_gross_rated_sensible_heat_ratio speed_2_reference_unit_gross_rated_cooling_cop "
 "speed_2_reference_unit_rated_air_flow_rate speed_2_reference_unit_rated_water_flow_rate "
 "speed_2_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_2_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_2_total_cooling_capacity_function_of_water_flow_fraction_curve_name "
 "speed_2_energy_input_ratio_function_of_temperature_curve_name "
 "speed_2_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_2_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_2_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_2_waste_heat_function_of_temperature_curve_name "
 "speed_3_reference_unit_gross_rated_total_cooling_capacity "
 "speed_3_reference_unit_gross_rated_sensible_heat_ratio speed_3_reference_unit_gross_rated_cooling_cop "
 "speed_3_reference_unit_rated_air_flow_rate speed_3_reference_unit_rated_water_flow_rate "
 "speed_3_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_3_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_3_total_cooling_capacity_function_of_water_flow_fraction_curve_name "
 "speed_3_energy_input_ratio_function_of_temperature_curve_name "
 "speed_3_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_3_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_3_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_3_waste_heat_function_of_temperature_curve_name "
 "speed_4_reference_unit_gross_rated_total_cooling_capacity "
 "speed_4_reference_unit_gross_rated_sensible_heat_ratio speed_4_reference_unit_gross_rated_cooling_cop "
 "speed_4_reference_unit_rated_air_flow_rate speed_4_reference_unit_rated_water_flow_rate "
 "speed_4_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_4_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_4_total_cooling_capacity_function_of_water_flow_fraction_curve_name "
 "speed_4_energy_input_ratio_function_of_temperature_curve_name "
 "speed_4_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_4_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_4_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_4_waste_heat_function_of_temperature_curve_name "
 "speed_5_reference_unit_gross_rated_total_cooling_capacity "
 "speed_5_reference_unit_gross_rated_sensible_heat_ratio speed_5_reference_unit_gross_rated_cooling_cop "
 "speed_5_reference_unit_rated_air_flow_rate speed_5_reference_unit_rated_water_flow_rate "
 "speed_5_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_5_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_5_total_cooling_capacity_function_of_water_flow_fraction_curve_name "
 "speed_5_energy_input_ratio_function_of_temperature_curve_name "
 "speed_5_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_5_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_5_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_5_waste_heat_function_of_temperature_curve_name "
 "speed_6_reference_unit_gross_rated_total_cooling_capacity "
 "speed_6_reference_unit_gross_rated_sensible_heat_ratio speed_6_reference_unit_gross_rated_cooling_cop "
 "speed_6_reference_unit_rated_air_flow_rate speed_6_reference_unit_rated_water_flow_rate "
 "speed_6_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_6_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_6_total_cooling_capacity_function_of_water_flow_fraction_curve_name "
 "speed_6_energy_input_ratio_function_of_temperature_curve_name "
 "speed_6_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_6_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_6_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_6_waste_heat_function_of_temperature_curve_name "
 "speed_7_reference_unit_gross_rated_total_cooling_capacity "
 "speed_7_reference_unit_gross_rated_sensible_heat_ratio speed_7_reference_unit_gross_rated_cooling_cop "
 "speed_7_reference_unit_rated_air_flow_rate speed_7_reference_unit_rated_water_flow_rate "
 "speed_7_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_7_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_7_total_cooling_capacity_function_of_water_flow_fraction_curve_name "
 "speed_7_energy_input_ratio_function_of_temperature_curve_name "
 "speed_7_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_7_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_7_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_7_waste_heat_function_of_temperature_curve_name "
 "speed_8_reference_unit_gross_rated_total_cooling_capacity "
 "speed_8_reference_unit_gross_rated_sensible_heat_ratio speed_8_reference_unit_gross_rated_cooling_cop "
 "speed_8_reference_unit_rated_air_flow_rate speed_8_reference_unit_rated_water_flow_rate "
 "speed_8_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_8_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_8_total_cooling_capacity_function_of_water_flow_fraction_curve_name "
 "speed_8_energy_input_ratio_function_of_temperature_curve_name "
 "speed_8_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_8_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_8_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_8_waste_heat_function_of_temperature_curve_name "
 "speed_9_reference_unit_gross_rated_total_cooling_capacity "
 "speed_9_reference_unit_gross_rated_sensible_heat_ratio speed_9_reference_unit_gross_rated_cooling_cop "
 "speed_9_reference_unit_rated_air_flow_rate speed_9_reference_unit_rated_water_flow_rate "
 "speed_9_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_9_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_9_total_cooling_capacity_function_of_water_flow_fraction_curve_name "
 "speed_9_energy_input_ratio_function_of_temperature_curve_name "
 "speed_9_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_9_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_9_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_9_waste_heat_function_of_temperature_curve_name "
 "speed_10_reference_unit_gross_rated_total_cooling_capacity "
 "speed_10_reference_unit_gross_rated_sensible_heat_ratio speed_10_reference_unit_gross_rated_cooling_cop "
 "speed_10_reference_unit_rated_air_flow_rate speed_10_reference_unit_rated_water_flow_rate "
 "speed_10_total_cooling_capacity_function_of_temperature_curve_name "
 "speed_10_total_cooling_capacity_function_of_air_flow_fraction_curve_name "
 "speed_10_total_cooling_capacity_function_of_water_flow_fraction_curve_name "
 "speed_10_energy_input_ratio_function_of_temperature_curve_name "
 "speed_10_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_10_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_10_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_10_waste_heat_function_of_temperature_curve_name"sv, ""sv,
 "!a;a;!a;!a;!a;!a;n[1,10]=2;n=2;n|Autosize=Autosize;n|Autosize=Autosize;n|Autosize=Autosize;n[0,]=0;"
 "n[0,]=0;n[0,5]=0;n[0,500]=0;n[0,]=60;n[0,]=0;!a;!n[0,];!n[0,1];!n(0,];!n[0,];!n[0,];!a;!a;!a;!a;!a;!a;"
 "!n[0,];!a;n[0,];n[0,1];n(0,];n[0,];n[0,];a;a;a;a;a;a;n[0,];a;n[0,];n[0,1];n(0,];n[0,];n[0,];a;a;a;a;a;a;"
 "n[0,];a;n[0,];n[0,1];n(0,];n[0,];n[0,];a;a;a;a;a;a;n[0,];a;n[0,];n[0,1];n(0,];n[0,];n[0,];a;a;a;a;a;a;"
 "n[0,];a;n[0,];n[0,1];n(0,];n[0,];n[0,];a;a;a;a;a;a;n[0,];a;n[0,];n[0,1];n(0,];n[0,];n[0,];a;a;a;a;a;a;"
 "n[0,];a;n[0,];n[0,1];n(0,];n[0,];n[0,];a;a;a;a;a;a;n[0,];a;n[0,];n[0,1];n(0,];n[0,];n[0,];a;a;a;a;a;a;"
 "n[0,];a;n[0,];n[0,1];n(0,];n[0,];n[0,];a;a;a;a;a;a;n[0,];a"sv},
{"Coil:DX:ASHRAE205:Performance"sv,
 "name representation_file_name performance_interpolation_method rated_total_cooling_capacity "
 "rated_steady_state_heating_capacity"sv, ""sv,
 "!a;!a;c|Cubic|Linear=Linear;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize"sv},
{"Coil:Heating:Desuperheater"sv,
 "name availability_schedule_name heat_reclaim_recovery_efficiency air_inlet_node_name "
 "air_outlet_node_name heating_source_object_type heating_source_name temperature_setpoint_node_name "
 "on_cycle_parasitic_electric_load"sv, ""sv, "!a;a;n[0,];!a;!a;"
 "!c|Coil:Cooling:DX|Coil:Cooling:DX:SingleSpeed|Coil:Cooling:DX:TwoSpeed|Coil:Cooling:DX:TwoStageWithHumidityControlMode|Coil:Cooling:DX:VariableSpeed|Refrigeration:CompressorRack|Refrigeration:Condenser:AirCooled|Refrigeration:Condenser:EvaporativeCooled|Refrigeration:Condenser:WaterCooled;"
 "!a;a;n[0,]"sv},
{"Coil:Heating:DX:MultiSpeed"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name "
 "minimum_outdoor_dry_bulb_temperature_for_compressor_operation "
 "outdoor_dry_bulb_temperature_to_turn_on_compressor crankcase_heater_capacity "
 "crankcase_heater_capacity_function_of_temperature_curve_name+232 "
 "maximum_outdoor_dry_bulb_temperature_for_crankcase_heater_operation "
 "defrost_energy_input_ratio_function_of_temperature_curve_name "
 "maximum_outdoor_dry_bulb_temperature_for_defrost_operation defrost_strategy defrost_control "
 "defrost_time_period_fraction resistive_defrost_heater_capacity "
 "apply_part_load_fraction_to_speeds_greater_than_1 fuel_type region_number_for_calculating_hspf "
 "number_of_speeds speed_1_gross_rated_heating_capacity speed_1_gross_rated_heating_cop "
 "speed_1_rated_air_flow_rate speed_1_rated_supply_air_fan_power_per_volume_flow_rate-222 "
 "2017_speed_1_rated_supply_air_fan_power_per_volume_flow_rate+222 "
 "2023_speed_1_rated_supply_air_fan_power_per_volume_flow_rate+222 "
 "speed_1_heating_capacity_function_of_temperature_curve_name "
 "speed_1_heating_capacity_function_of_flow_fraction_curve_name "
 "speed_1_energy_input_ratio_function_of_temperature_curve_name "
 "speed_1_energy_input_ratio_function_of_flow_fraction_curve_name "
 "speed_1_part_load_fraction_correlation_curve_name speed_1_rated_waste_heat_fraction_of_power_input "
 "speed_1_waste_heat_function_of_temperature_curve_name speed_2_gross_rated_heating_capacity "
 "speed_2_gross_rated_heating_cop speed_2_rated_air_flow_rate "
 "speed_2_rated_supply_air_fan_power_per_volume_flow_rate-222 "
 "2017_speed_2_rated_supply_air_fan_power_per_volume_flow_rate+222 "
 "2023_speed_2_rated_supply_air_fan_power_per_volume_flow_rate+222 "
 "speed_2_heating_capacity_function_of_temperature_curve_name "
 "speed_2_heating_capacity_function_of_flow_fraction_curve_name "
 "speed_2_energy_input_ratio_function_of_temperature_curve_name "
 "speed_2_energy_input_ratio_function_of_flow_fraction_curve_name "
 "speed_2_part_load_fraction_correlation_curve_name speed_2_rated_waste_heat_fraction_of_power_input "
 "speed_2_waste_heat_function_of_temperature_curve_name speed_3_gross_rated_heating_capacity "
 "speed_3_gross_rated_heating_cop speed_3_rated_air_flow_rate "
 "speed_3_rated_supply_air_fan_power_per_volume_flow_rate-222 "
 "2017_speed_3_rated_supply_air_fan_power_per_volume_flow_rate+222 "
 "2023_speed_3_rated_supply_air_fan_power_per_volume_flow_rate+222 "
 "speed_3_heating_capacity_function_of_temperature_curve_name "
 "speed_3_heating_capacity_function_of_flow_fraction_curve_name "
 "speed_3_energy_input_ratio_function_of_temperature_curve_name "
 "speed_3_energy_input_ratio_function_of_flow_fraction_curve_name "
 "speed_3_part_load_fraction_correlation_curve_name speed_3_rated_waste_heat_fraction_of_power_input "
 "speed_3_waste_heat_function_of_temperature_curve_name speed_4_gross_rated_heating_capacity "
 "speed_4_gross_rated_heating_cop speed_4_rated_air_flow_rate "
 "speed_4_rated_supply_air_fan_power_per_volume_flow_rate-222 "
 "2017_speed_4_rated_supply_air_fan_power_per_volume_flow_rate+222 "
 "2023_speed_4_rated_supply_air_fan_power_per_volume_flow_rate+222 "
 "speed_4_heating_capacity_function_of_temperature_curve_name "
 "speed_4_heating_capacity_function_of_flow_fraction_curve_name "
 "speed_4_energy_input_ratio_function_of_temperature_curve_name "
 "speed_4_energy_input_ratio_function_of_flow_fraction_curve_name "
 "speed_4_part_load_fraction_correlation_curve_name speed_4_rated_waste_heat_fraction_of_power_input "
 "speed_4_waste_heat_function_of_temperature_curve_name zone_name_for_evaporator_placement "
 "speed_1_secondary_coil_air_flow_rate speed_1_secondary_coil_fan_flow_scaling_factor "
 "speed_1_nominal_sensible_heat_ratio_of_secondary_coil "
 "speed_1_sensible_heat_ratio_modifier_function_of_temperature_curve_name "
 "speed_1_sensible_heat_ratio_modifier_function_of_flow_fraction_curve_name "
 "speed_2_secondary_coil_air_flow_rate speed_2_secondary_coil_fan_flow_scaling_factor "
 "speed_2_nominal_sensible_heat_ratio_of_secondary_coil "
 "speed_2_sensible_heat_ratio_modifier_function_of_temperature_curve_name "
 "speed_2_sensible_heat_ratio_modifier_function_of_flow_fraction_curve_name "
 "speed_3_secondary_coil_air_flow_rate speed_3_secondary_coil_fan_flow_scaling_factor "
 "speed_3_nominal_sensible_heat_ratio_of_secondary_coil "
 "speed_3_sensible_heat_ratio_modifier_function_of_temperature_curve_name "
 "speed_3_sensible_heat_ratio_modifier_function_of_flow_fraction_curve_name "
 "speed_4_secondary_coil_air_flow_rate speed_4_secondary_coil_fan_flow_scaling_factor "
 "speed_4_nominal_sensible_heat_ratio_of_secondary_coil "
 "speed_4_sensible_heat_ratio_modifier_function_of_temperature_curve_name "
 "speed_4_sensible_heat_ratio_modifier_function_of_flow_fraction_curve_name"sv, ""sv,
 "!a;a;!a;!a;n=-8;n;n[0,]=0;a;n[0,]=10;a;n[0,7.22]=5;c|Resistive|ReverseCycle=ReverseCycle;"
 "c|OnDemand|Timed=Timed;n[0,]=0.058333;n[0,]|Autosize=0;c|No|Yes=No;"
 "!c|Diesel|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane;"
 "n[1,6]=4;!n[2,4];!n(0,]|Autosize;!n(0,];!n(0,]|Autosize;n[0,1250]=773.3;n[0,1250]=773.3;n[0,1505]=934.4;"
 "!a;!a;!a;!a;!a;n(0,1]=0.2;a;!n(0,]|Autosize;!n(0,];!n(0,]|Autosize;n[0,1250]=773.3;n[0,1250]=773.3;"
 "n[0,1505]=934.4;!a;!a;!a;!a;!a;n(0,1]=0.2;a;n(0,]|Autosize;n(0,];n(0,]|Autosize;n[0,1250]=773.3;"
 "n[0,1250]=773.3;n[0,1505]=934.4;a;a;a;a;a;n(0,1]=0.2;a;n(0,]|Autosize;n(0,];n(0,]|Autosize;"
 "n[0,1250]=773.3;n[0,1250]=773.3;n[0,1505]=934.4;a;a;a;a;a;n(0,1]=0.2;a;a;n(0,]|Autosize;n(0,]=1.25;"
 "n(0,1];a;a;n(0,]|Autosize;n(0,]=1.25;n(0,1];a;a;n(0,]|Autosize;n(0,]=1.25;n(0,1];a;a;n(0,]|Autosize;"
 "n(0,]=1.25;n(0,1];a;a"sv},
{"Coil:Heating:DX:SingleSpeed"sv,
 "name availability_schedule_name gross_rated_heating_capacity gross_rated_heating_cop "
 "rated_air_flow_rate rated_supply_fan_power_per_volume_flow_rate-222 "
 "2017_rated_supply_fan_power_per_volume_flow_rate+222 "
 "2023_rated_supply_fan_power_per_volume_flow_rate+222 air_inlet_node_name air_outlet_node_name "
 "heating_capacity_function_of_temperature_curve_name "
 "heating_capacity_function_of_flow_fraction_curve_name "
 "energy_input_ratio_function_of_temperature_curve_name "
 "energy_input_ratio_function_of_flow_fraction_curve_name part_load_fraction_correlation_curve_name "
 "defrost_energy_input_ratio_function_of_temperature_curve_name "
 "minimum_outdoor_dry_bulb_temperature_for_compressor_operation "
 "outdoor_dry_bulb_temperature_to_turn_on_compressor "
 "maximum_outdoor_dry_bulb_temperature_for_defrost_operation crankcase_heater_capacity "
 "crankcase_heater_capacity_function_of_temperature_curve_name+232 "
 "maximum_outdoor_dry_bulb_temperature_for_crankcase_heater_operation defrost_strategy defrost_control "
 "defrost_time_period_fraction resistive_defrost_heater_capacity region_number_for_calculating_hspf "
 "evaporator_air_inlet_node_name zone_name_for_evaporator_placement secondary_coil_air_flow_rate "
 "secondary_coil_fan_flow_scaling_factor nominal_sensible_heat_ratio_of_secondary_coil "
 "sensible_heat_ratio_modifier_function_of_temperature_curve_name "
 "sensible_heat_ratio_modifier_function_of_flow_fraction_curve_name"sv, ""sv,
 "!a;a;!n(0,]|Autosize;!n(0,];!n(0,]|Autosize;n[0,1250]=773.3;n[0,1250]=773.3;n[0,1505]=934.4;!a;!a;!a;!a;"
 "!a;!a;!a;a;n=-8;n;n[0,7.22]=5;n[0,]=0;a;n[0,]=10;c|Resistive|ReverseCycle=ReverseCycle;"
 "c|OnDemand|Timed=Timed;n[0,]=0.058333;n[0,]|Autosize=0;n[1,6]=4;a;a;n(0,]|Autosize;n(0,]=1.25;n(0,1];a;a"sv},
{"Coil:Heating:DX:VariableRefrigerantFlow"sv,
 "name availability_schedule gross_rated_heating_capacity rated_air_flow_rate coil_air_inlet_node "
 "coil_air_outlet_node heating_capacity_ratio_modifier_function_of_temperature_curve_name "
 "heating_capacity_modifier_function_of_flow_fraction_curve_name"sv, ""sv,
 "!a;a;!n(0,]|Autosize;!n(0,]|Autosize;!a;!a;!a;!a"sv},
{"Coil:Heating:DX:VariableRefrigerantFlow:FluidTemperatureControl"sv,
 "name availability_schedule coil_air_inlet_node coil_air_outlet_node rated_total_heating_capacity "
 "indoor_unit_reference_subcooling indoor_unit_condensing_temperature_function_of_subcooling_curve_name"sv,
 ""sv, "!a;a;!a;!a;!n(0,]|Autosize;n[0,]=5;!a"sv},
{"Coil:Heating:DX:VariableSpeed"sv,
 "name availability_schedule_name+252 indoor_air_inlet_node_name indoor_air_outlet_node_name "
 "number_of_speeds nominal_speed_level rated_heating_capacity_at_selected_nominal_speed_level "
 "rated_air_flow_rate_at_selected_nominal_speed_level energy_part_load_fraction_curve_name "
 "defrost_energy_input_ratio_function_of_temperature_curve_name "
 "minimum_outdoor_dry_bulb_temperature_for_compressor_operation "
 "outdoor_dry_bulb_temperature_to_turn_on_compressor "
 "maximum_outdoor_dry_bulb_temperature_for_defrost_operation crankcase_heater_capacity "
 "crankcase_heater_capacity_function_of_temperature_curve_name+232 "
 "maximum_outdoor_dry_bulb_temperature_for_crankcase_heater_operation defrost_strategy defrost_control "
 "defrost_time_period_fraction resistive_defrost_heater_capacity "
 "speed_1_reference_unit_gross_rated_heating_capacity speed_1_reference_unit_gross_rated_heating_cop "
 "speed_1_reference_unit_rated_air_flow_rate "
 "2017_speed_1_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "2023_speed_1_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "speed_1_heating_capacity_function_of_temperature_curve_name "
 "speed_1_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_1_energy_input_ratio_function_of_temperature_curve_name "
 "speed_1_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_2_reference_unit_gross_rated_heating_capacity speed_2_reference_unit_gross_rated_heating_cop "
 "speed_2_reference_unit_rated_air_flow_rate "
 "2017_speed_2_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "2023_speed_2_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "speed_2_heating_capacity_function_of_temperature_curve_name "
 "speed_2_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_2_energy_input_ratio_function_of_temperature_curve_name "
 "speed_2_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_3_reference_unit_gross_rated_heating_capacity speed_3_reference_unit_gross_rated_heating_cop "
 "speed_3_reference_unit_rated_air_flow_rate "
 "2017_speed_3_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "2023_speed_3_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "speed_3_heating_capacity_function_of_temperature_curve_name "
 "speed_3_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_3_energy_input_ratio_function_of_temperature_curve_name "
 "speed_3_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_4_reference_unit_gross_rated_heating_capacity speed_4_reference_unit_gross_rated_heating_cop "
 "speed_4_reference_unit_rated_air_flow_rate "
 "2017_speed_4_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "2023_speed_4_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "speed_4_heating_capacity_function_of_temperature_curve_name "
 "speed_4_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_4_energy_input_ratio_function_of_temperature_curve_name "
 "speed_4_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_5_reference_unit_gross_rated_heating_capacity speed_5_reference_unit_gross_rated_heating_cop "
 "speed_5_reference_unit_rated_air_flow_rate "
 "2017_speed_5_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "2023_speed_5_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "speed_5_heating_capacity_function_of_temperature_curve_name "
 "speed_5_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_5_energy_input_ratio_function_of_temperature_curve_name "
 "speed_5_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_6_reference_unit_gross_rated_heating_capacity speed_6_reference_unit_gross_rated_heating_cop "
 "speed_6_reference_unit_rated_air_flow_rate "
 "2017_speed_6_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "2023_speed_6_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "speed_6_heating_capacity_function_of_temperature_curve_name "
 "speed_6_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_6_energy_input_ratio_function_of_temperature_curve_name "
 "speed_6_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_7_reference_unit_gross_rated_heating_capacity speed_7_reference_unit_gross_rated_heating_cop "
 "speed_7_reference_unit_rated_air_flow_rate "
 "2017_speed_7_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "2023_speed_7_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "speed_7_heating_capacity_function_of_temperature_curve_name "
 "speed_7_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_7_energy_input_ratio_function_of_temperature_curve_name "
 "speed_7_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_8_reference_unit_gross_rated_heating_capacity speed_8_reference_unit_gross_rated_heating_cop "
 "speed_8_reference_unit_rated_air_flow_rate "
 "2017_speed_8_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "2023_speed_8_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "speed_8_heating_capacity_function_of_temperature_curve_name "
 "speed_8_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_8_energy_input_ratio_function_of_temperature_curve_name "
 "speed_8_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_9_reference_unit_gross_rated_heating_capacity speed_9_reference_unit_gross_rated_heating_cop "
 "speed_9_reference_unit_rated_air_flow_rate "
 "2017_speed_9_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "2023_speed_9_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "speed_9_heating_capacity_function_of_temperature_curve_name "
 "speed_9_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_9_energy_input_ratio_function_of_temperature_curve_name "
 "speed_9_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_10_reference_unit_gross_rated_heating_capacity speed_10_reference_unit_gross_rated_heating_cop "
 "speed_10_reference_unit_rated_air_flow_rate "
 "2017_speed_10_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "2023_speed_10_rated_supply_air_fan_power_per_volume_flow_rate+232 "
 "speed_10_heating_capacity_function_of_temperature_curve_name "
 "speed_10_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_10_energy_input_ratio_function_of_temperature_curve_name "
 "speed_10_energy_input_ratio_function_of_air_flow_fraction_curve_name"sv, ""sv,
 "!a;a;!a;!a;n[1,10]=2;n=2;n|Autosize=Autosize;n|Autosize=Autosize;!a;a;n=-8;n;n[0,7.22]=5;n[0,]=0;a;"
 "n[0,]=10;c|Resistive|ReverseCycle=ReverseCycle;c|OnDemand|Timed=Timed;n[0,]=0.058333;n[0,]|Autosize=0;"
 "!n[0,];!n(0,];!n[0,];n[0,1250]=773.3;n[0,1505]=934.4;!a;!a;!a;!a;n[0,];n(0,];n[0,];n[0,1250]=773.3;"
 "n[0,1505]=934.4;a;a;a;a;n[0,];n(0,];n[0,];n[0,1250]=773.3;n[0,1505]=934.4;a;a;a;a;n[0,];n(0,];n[0,];"
 "n[0,1250]=773.3;n[0,1505]=934.4;a;a;a;a;n[0,];n(0,];n[0,];n[0,1250]=773.3;n[0,1505]=934.4;a;a;a;a;n[0,];"
 "n(0,];n[0,];n[0,1250]=773.3;n[0,1505]=934.4;a;a;a;a;n[0,];n(0,];n[0,];n[0,1250]=773.3;n[0,1505]=934.4;a;"
 "a;a;a;n[0,];n(0,];n[0,];n[0,1250]=773.3;n[0,1505]=934.4;a;a;a;a;n[0,];n(0,];n[0,];n[0,1250]=773.3;"
 "n[0,1505]=934.4;a;a;a;a;n[0,];n(0,];n[0,];n[0,1250]=773.3;n[0,1505]=934.4;a;a;a;a"sv},
{"Coil:Heating:Electric"sv,
 "name availability_schedule_name efficiency nominal_capacity air_inlet_node_name air_outlet_node_name "
 "temperature_setpoint_node_name"sv, ""sv, "!a;a;n(0,1]=1;n|Autosize;!a;!a;a"sv},
{"Coil:Heating:Electric:MultiStage"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name temperature_setpoint_node_name "
 "number_of_stages stage_1_efficiency stage_1_nominal_capacity stage_2_efficiency "
 "stage_2_nominal_capacity stage_3_efficiency stage_3_nominal_capacity stage_4_efficiency "
 "stage_4_nominal_capacity"sv, ""sv,
 "!a;a;!a;!a;a;!n[1,4];!n(0,];!n(0,]|Autosize;n(0,];n(0,]|Autosize;n(0,];n(0,]|Autosize;n(0,];"
 "n(0,]|Autosize"sv},
{"Coil:Heating:Fuel"sv,
 "name availability_schedule_name fuel_type burner_efficiency nominal_capacity air_inlet_node_name "
 "air_outlet_node_name temperature_setpoint_node_name on_cycle_parasitic_electric_load "
 "part_load_fraction_correlation_curve_name off_cycle_parasitic_fuel_load"sv, ""sv, "!a;a;"
 "c|Coal|Diesel|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gas|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane=NaturalGas;"
 "n[0,1]=0.8;n|Autosize;!a;!a;a;n;a;n"sv},
{"Coil:Heating:Gas:MultiStage"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name temperature_setpoint_node_name "
 "part_load_fraction_correlation_curve_name off_cycle_parasitic_gas_load number_of_stages "
 "stage_1_gas_burner_efficiency stage_1_nominal_capacity stage_1_on_cycle_parasitic_electric_load "
 "stage_2_gas_burner_efficiency stage_2_nominal_capacity stage_2_on_cycle_parasitic_electric_load "
 "stage_3_gas_burner_efficiency stage_3_nominal_capacity stage_3_on_cycle_parasitic_electric_load "
 "stage_4_gas_burner_efficiency stage_4_nominal_capacity stage_4_on_cycle_parasitic_electric_load"sv, ""sv,
 "!a;a;!a;!a;a;a;n;!n[1,4];!n(0,];!n(0,]|Autosize;n;n(0,];n(0,]|Autosize;n;n(0,];n(0,]|Autosize;n;n(0,];"
 "n(0,]|Autosize;n"sv},
{"Coil:Heating:Steam"sv,
 "name availability_schedule_name maximum_steam_flow_rate degree_of_subcooling degree_of_loop_subcooling "
 "water_inlet_node_name water_outlet_node_name air_inlet_node_name air_outlet_node_name coil_control_type "
 "temperature_setpoint_node_name"sv, ""sv,
 "!a;a;n(0,]|Autosize;n[1,5];n[10,]=20;!a;!a;!a;!a;c|TemperatureSetpointControl|ZoneLoadControl;a"sv},
{"Coil:Heating:Water"sv,
 "name availability_schedule_name u_factor_times_area_value maximum_water_flow_rate water_inlet_node_name "
 "water_outlet_node_name air_inlet_node_name air_outlet_node_name performance_input_method rated_capacity "
 "rated_inlet_water_temperature rated_inlet_air_temperature rated_outlet_water_temperature "
 "rated_outlet_air_temperature rated_ratio_for_air_and_water_convection "
 "design_water_temperature_difference"sv, ""sv, "!a;a;n|Autosize=Autosize;n|Autosize=Autosize;!a;!a;!a;!a;"
 "c|NominalCapacity|UFactorTimesAreaAndDesignWaterFlowRate=UFactorTimesAreaAndDesignWaterFlowRate;"
 "n[0,]|Autosize=Autosize;n=82.2;n=16.6;n=71.1;n=32.2;n(0,]=0.5;n(0,]"sv},
{"Coil:Heating:WaterToAirHeatPump:EquationFit"sv,
 "name availability_schedule_name+252 water_inlet_node_name water_outlet_node_name air_inlet_node_name "
 "air_outlet_node_name rated_air_flow_rate rated_water_flow_rate gross_rated_heating_capacity "
 "gross_rated_heating_cop heating_capacity_coefficient_1-95 heating_capacity_coefficient_2-95 "
 "heating_capacity_coefficient_3-95 heating_capacity_coefficient_4-95 heating_capacity_coefficient_5-95 "
 "heating_power_consumption_coefficient_1-95 heating_power_consumption_coefficient_2-95 "
 "heating_power_consumption_coefficient_3-95 heating_power_consumption_coefficient_4-95 "
 "heating_power_consumption_coefficient_5-95 rated_entering_water_temperature+222 "
 "rated_entering_air_dry_bulb_temperature+222 "
 "ratio_of_rated_heating_capacity_to_rated_cooling_capacity+222 heating_capacity_curve_name "
 "heating_power_consumption_curve_name part_load_fraction_correlation_curve_name"sv, ""sv,
 "!a;a;!a;!a;!a;!a;!n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autosize;!n(0,];!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;"
 "n=20;n(0,]=20;n(0,]=1;!a;!a;!a"sv},
{"Coil:Heating:WaterToAirHeatPump:ParameterEstimation"sv,
 "name availability_schedule_name+252 compressor_type refrigerant_type design_source_side_flow_rate "
 "gross_rated_heating_capacity high_pressure_cutoff low_pressure_cutoff water_inlet_node_name "
 "water_outlet_node_name air_inlet_node_name air_outlet_node_name "
 "load_side_total_heat_transfer_coefficient superheat_temperature_at_the_evaporator_outlet "
 "compressor_power_losses compressor_efficiency compressor_piston_displacement "
 "compressor_suction_discharge_pressure_drop compressor_clearance_factor refrigerant_volume_flow_rate "
 "volume_ratio leak_rate_coefficient source_side_heat_transfer_coefficient "
 "source_side_heat_transfer_resistance1 source_side_heat_transfer_resistance2 "
 "part_load_fraction_correlation_curve_name"sv, ""sv,
 "!a;a;!c|Reciprocating|Rotary|Scroll;a=R22;!n(0,];!n(0,];!n(0,];!n[0,];!a;!a;!a;!a;!n(0,];!n(0,];!n(0,];"
 "!n(0,];n(0,];n(0,];n(0,];n(0,];n(0,];n[0,];n[0,];n[0,];n[0,];!a"sv},
{"Coil:Heating:WaterToAirHeatPump:VariableSpeedEquationFit"sv,
 "name availability_schedule_name+252 water_to_refrigerant_hx_water_inlet_node_name "
 "water_to_refrigerant_hx_water_outlet_node_name indoor_air_inlet_node_name indoor_air_outlet_node_name "
 "number_of_speeds nominal_speed_level rated_heating_capacity_at_selected_nominal_speed_level "
 "rated_air_flow_rate_at_selected_nominal_speed_level "
 "rated_water_flow_rate_at_selected_nominal_speed_level energy_part_load_fraction_curve_name "
 "speed_1_reference_unit_gross_rated_heating_capacity speed_1_reference_unit_gross_rated_heating_cop "
 "speed_1_reference_unit_rated_air_flow_rate speed_1_reference_unit_rated_water_flow_rate "
 "speed_1_heating_capacity_function_of_temperature_curve_name "
 "speed_1_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_1_heating_capacity_function_of_water_flow_fraction_curve_name "
 "speed_1_energy_input_ratio_function_of_temperature_curve_name "
 "speed_1_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_1_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_1_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_1_waste_heat_function_of_temperature_curve_name "
 "speed_2_reference_unit_gross_rated_heating_capacity speed_2_reference_unit_gross_rated_heating_cop "
 "speed_2_reference_unit_rated_air_flow_rate speed_2_reference_unit_rated_water_flow_rate "
 "speed_2_heating_capacity_function_of_temperature_curve_name "
 "speed_2_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_2_heating_capacity_function_of_water_flow_fraction_curve_name "
 "speed_2_energy_input_ratio_function_of_temperature_curve_name "
 "speed_2_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_2_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_2_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_2_waste_heat_function_of_temperature_curve_name "
 "speed_3_reference_unit_gross_rated_heating_capacity speed_3_reference_unit_gross_rated_heating_cop "
 "speed_3_reference_unit_rated_air_flow_rate speed_3_reference_unit_rated_water_flow_rate "
 "speed_3_heating_capacity_function_of_temperature_curve_name "
 "speed_3_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_3_heating_capacity_function_of_water_flow_fraction_curve_name "
 "speed_3_energy_input_ratio_function_of_temperature_curve_name "
 "speed_3_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_3_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_3_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_3_waste_heat_function_of_temperature_curve_name "
 "speed_4_reference_unit_gross_rated_heating_capacity speed_4_reference_unit_gross_rated_heating_cop "
 "speed_4_reference_unit_rated_air_flow_rate speed_4_reference_unit_rated_water_flow_rate "
 "speed_4_heating_capacity_function_of_temperature_curve_name "
 "speed_4_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_4_heating_capacity_function_of_water_flow_fraction_curve_name "
 "speed_4_energy_input_ratio_function_of_temperature_curve_name "
 "speed_4_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_4_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_4_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_4_waste_heat_function_of_temperature_curve_name "
 "speed_5_reference_unit_gross_rated_heating_capacity speed_5_reference_unit_gross_rated_heating_cop "
 "speed_5_reference_unit_rated_air_flow_rate speed_5_reference_unit_rated_water_flow_rate "
 "speed_5_heating_capacity_function_of_temperature_curve_name "
 "speed_5_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_5_heating_capacity_function_of_water_flow_fraction_curve_name "
 "speed_5_energy_input_ratio_function_of_temperature_curve_name "
 "speed_5_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_5_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_5_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_5_waste_heat_function_of_temperature_curve_name "
 "speed_6_reference_unit_gross_rated_heating_capacity speed_6_reference_unit_gross_rated_heating_cop "
 "speed_6_reference_unit_rated_air_flow_rate speed_6_reference_unit_rated_water_flow_rate "
 "speed_6_heating_capacity_function_of_temperature_curve_name "
 "speed_6_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_6_heating_capacity_function_of_water_flow_fraction_curve_name "
 "speed_6_energy_input_ratio_function_of_temperature_curve_name "
 "speed_6_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_6_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_6_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_6_waste_heat_function_of_temperature_curve_name "
 "speed_7_reference_unit_gross_rated_heating_capacity speed_7_reference_unit_gross_rated_heating_cop "
 "speed_7_reference_unit_rated_air_flow_rate speed_7_reference_unit_rated_water_flow_rate "
 "speed_7_heating_capacity_function_of_temperature_curve_name "
 "speed_7_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_7_heating_capacity_function_of_water_flow_fraction_curve_name "
 "speed_7_energy_input_ratio_function_of_temperature_curve_name "
 "speed_7_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_7_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_7_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_7_waste_heat_function_of_temperature_curve_name "
 "speed_8_reference_unit_gross_rated_heating_capacity speed_8_reference_unit_gross_rated_heating_cop "
 "speed_8_reference_unit_rated_air_flow_rate speed_8_reference_unit_rated_water_flow_rate "
 "speed_8_heating_capacity_function_of_temperature_curve_name "
 "speed_8_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_8_heating_capacity_function_of_water_flow_fraction_curve_name "
 "speed_8_energy_input_ratio_function_of_temperature_curve_name "
 "speed_8_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_8_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_8_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_8_waste_heat_function_of_temperature_curve_name "
 "speed_9_reference_unit_gross_rated_heating_capacity speed_9_reference_unit_gross_rated_heating_cop "
 "speed_9_reference_unit_rated_air_flow_rate speed_9_reference_unit_rated_water_flow_rate "
 "speed_9_heating_capacity_function_of_temperature_curve_name "
 "speed_9_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_9_heating_capacity_function_of_water_flow_fraction_curve_name "
 "speed_9_energy_input_ratio_function_of_temperature_curve_name "
 "speed_9_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_9_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_9_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_9_waste_heat_function_of_temperature_curve_name "
 "speed_10_reference_unit_gross_rated_heating_capacity speed_10_reference_unit_gross_rated_heating_cop "
 "speed_10_reference_unit_rated_air_flow_rate speed_10_reference_unit_rated_water_flow_rate "
 "speed_10_heating_capacity_function_of_temperature_curve_name "
 "speed_10_total_heating_capacity_function_of_air_flow_fraction_curve_name "
 "speed_10_heating_capacity_function_of_water_flow_fraction_curve_name "
 "speed_10_energy_input_ratio_function_of_temperature_curve_name "
 "speed_10_energy_input_ratio_function_of_air_flow_fraction_curve_name "
 "speed_10_energy_input_ratio_function_of_water_flow_fraction_curve_name "
 "speed_10_reference_unit_waste_heat_fraction_of_input_power_at_rated_conditions "
 "speed_10_waste_heat_function_of_temperature_curve_name"sv, ""sv,
 "!a;a;!a;!a;!a;!a;n[1,10]=2;n=2;n|Autosize=Autosize;n|Autosize=Autosize;n|Autosize=Autosize;!a;!n[0,];"
 "!n(0,];!n[0,];!n[0,];!a;!a;!a;!a;!a;!a;!n[0,];!a;n[0,];n(0,];n[0,];n[0,];a;a;a;a;a;a;n[0,];a;n[0,];"
 "n(0,];n[0,];n[0,];a;a;a;a;a;a;n[0,];a;n[0,];n(0,];n[0,];n[0,];a;a;a;a;a;a;n[0,];a;n[0,];n(0,];n[0,];"
 "n[0,];a;a;a;a;a;a;n[0,];a;n[0,];n(0,];n[0,];n[0,];a;a;a;a;a;a;n[0,];a;n[0,];n(0,];n[0,];n[0,];a;a;a;a;a;"
 "a;n[0,];a;n[0,];n(0,];n[0,];n[0,];a;a;a;a;a;a;n[0,];a;n[0,];n(0,];n[0,];n[0,];a;a;a;a;a;a;n[0,];a;n[0,];"
 "n(0,];n[0,];n[0,];a;a;a;a;a;a;n[0,];a"sv},
{"Coil:UserDefined"sv, "name overall_model_simulation_program_calling_manager_name "
 "model_setup_and_sizing_program_calling_manager_name number_of_air_connections "
 "air_connection_1_inlet_node_name air_connection_1_outlet_node_name air_connection_2_inlet_node_name "
 "air_connection_2_outlet_node_name plant_connection_is_used plant_connection_inlet_node_name "
 "plant_connection_outlet_node_name supply_inlet_water_storage_tank_name "
 "collection_outlet_water_storage_tank_name ambient_zone_name"sv, ""sv,
 "!a;a;!a;!n[1,2];!a;!a;a;a;c|No|Yes;a;a;a;a;a"sv},
{"Coil:WaterHeating:AirToWaterHeatPump:Pumped"sv,
 "name availability_schedule_name+252 rated_heating_capacity rated_cop rated_sensible_heat_ratio "
 "rated_evaporator_inlet_air_dry_bulb_temperature rated_evaporator_inlet_air_wet_bulb_temperature "
 "rated_condenser_inlet_water_temperature rated_evaporator_air_flow_rate rated_condenser_water_flow_rate "
 "evaporator_fan_power_included_in_rated_cop condenser_pump_power_included_in_rated_cop "
 "condenser_pump_heat_included_in_rated_heating_capacity_and_rated_cop condenser_water_pump_power "
 "fraction_of_condenser_pump_heat_to_water evaporator_air_inlet_node_name evaporator_air_outlet_node_name "
 "condenser_water_inlet_node_name condenser_water_outlet_node_name crankcase_heater_capacity "
 "crankcase_heater_capacity_function_of_temperature_curve_name+232 "
 "maximum_ambient_temperature_for_crankcase_heater_operation "
 "evaporator_air_temperature_type_for_curve_objects heating_capacity_function_of_temperature_curve_name "
 "heating_capacity_function_of_air_flow_fraction_curve_name "
 "heating_capacity_function_of_water_flow_fraction_curve_name "
 "heating_cop_function_of_temperature_curve_name heating_cop_function_of_air_flow_fraction_curve_name "
 "heating_cop_function_of_water_flow_fraction_curve_name part_load_fraction_correlation_curve_name"sv, ""sv,
 "!a;a;!n(0,];n(0,]=3.2;n[0.5,1]=0.85;n(5,]=19.7;n(5,]=13.5;n(25,]=57.5;n(0,]|Autocalculate;"
 "n(0,]|Autocalculate;c|No|Yes=Yes;c|No|Yes=No;c|No|Yes=No;n[0,]=0;n[0,1]=0.2;!a;!a;!a;!a;n[0,]=0;a;"
 "n[0,]=10;c|DryBulbTemperature|WetBulbTemperature=WetBulbTemperature;a;a;a;a;a;a;a"sv},
{"Coil:WaterHeating:AirToWaterHeatPump:VariableSpeed"sv,
 "name availability_schedule_name+252 number_of_speeds nominal_speed_level rated_water_heating_capacity "
 "rated_evaporator_inlet_air_dry_bulb_temperature rated_evaporator_inlet_air_wet_bulb_temperature "
 "rated_condenser_inlet_water_temperature rated_evaporator_air_flow_rate rated_condenser_water_flow_rate "
 "evaporator_fan_power_included_in_rated_cop condenser_pump_power_included_in_rated_cop "
 "condenser_pump_heat_included_in_rated_heating_capacity_and_rated_cop "
 "fraction_of_condenser_pump_heat_to_water evaporator_air_inlet_node_name evaporator_air_outlet_node_name "
 "condenser_water_inlet_node_name condenser_water_outlet_node_name crankcase_heater_capacity "
 "crankcase_heater_capacity_function_of_temperature_curve_name+232 "
 "maximum_ambient_temperature_for_crankcase_heater_operation "
 "evaporator_air_temperature_type_for_curve_objects part_load_fraction_correlation_curve_name "
 "speed_1_rated_water_heating_capacity speed_1_rated_water_heating_cop speed_1_rated_sensible_heat_ratio "
 "speed_1_reference_unit_rated_air_flow_rate speed_1_reference_unit_rated_water_flow_rate "
 "speed_1_reference_unit_water_pump_input_power_at_rated_conditions "
 "speed_1_total_wh_capacity_function_of_temperature_curve_name "
 "speed_1_total_wh_capacity_function_of_air_flow_fraction_curve_name "
 "speed_1_total_wh_capacity_function_of_water_flow_fraction_curve_name "
 "speed_1_cop_function_of_temperature_curve_name speed_1_cop_function_of_air_flow_fraction_curve_name "
 "speed_1_cop_function_of_water_flow_fraction_curve_name speed_2_rated_water_heating_capacity "
 "speed_2_rated_water_heating_cop speed_2_rated_sensible_heat_ratio "
 "speed_2_reference_unit_rated_air_flow_rate speed_2_reference_unit_rated_water_flow_rate "
 "speed_2_reference_unit_water_pump_input_power_at_rated_conditions "
 "speed_2_total_wh_capacity_function_of_temperature_curve_name "
 "speed_2_total_wh_capacity_function_of_air_flow_fraction_curve_name "
 "speed_2_total_wh_capacity_function_of_water_flow_fraction_curve_name "
 "speed_2_cop_function_of_temperature_curve_name speed_2_cop_function_of_air_flow_fraction_curve_name "
 "speed_2_cop_function_of_water_flow_fraction_curve_name speed_3_rated_water_heating_capacity "
 "speed_3_rated_water_heating_cop speed_3_rated_sensible_heat_ratio "
 "speed_3_reference_unit_rated_air_flow_rate speed_3_reference_unit_rated_water_flow_rate "
 "speed_3_reference_unit_water_pump_input_power_at_rated_conditions "
 "speed_3_total_wh_capacity_function_of_temperature_curve_name "
 "speed_3_total_wh_capacity_function_of_air_flow_fraction_curve_name "
 "speed_3_total_wh_capacity_function_of_water_flow_fraction_curve_name "
 "speed_3_cop_function_of_temperature_curve_name speed_3_cop_function_of_air_flow_fraction_curve_name "
 "speed_3_cop_function_of_water_flow_fraction_curve_name speed_4_rated_water_heating_capacity "
 "speed_4_rated_water_heating_cop speed_4_rated_sensible_heat_ratio "
 "speed_4_reference_unit_rated_air_flow_rate speed_4_reference_unit_rated_water_flow_rate "
 "speed_4_reference_unit_water_pump_input_power_at_rated_conditions "
 "speed_4_total_wh_capacity_function_of_temperature_curve_name "
 "speed_4_total_wh_capacity_function_of_air_flow_fraction_curve_name "
 "speed_4_total_wh_capacity_function_of_water_flow_fraction_curve_name "
 "speed_4_cop_function_of_temperature_curve_name speed_4_cop_function_of_air_flow_fraction_curve_name "
 "speed_4_cop_function_of_water_flow_fraction_curve_name speed_5_rated_water_heating_capacity "
 "speed_5_rated_water_heating_cop speed_5_rated_sensible_heat_ratio "
 "speed_5_reference_unit_rated_air_flow_rate speed_5_reference_unit_rated_water_flow_rate "
 "speed_5_reference_unit_water_pump_input_power_at_rated_conditions "
 "speed_5_total_wh_capacity_function_of_temperature_curve_name "
 "speed_5_total_wh_capacity_function_of_air_flow_fraction_curve_name "
 "speed_5_total_wh_capacity_function_of_water_flow_fraction_curve_name "
 "speed_5_cop_function_of_temperature_curve_name speed_5_cop_function_of_air_flow_fraction_curve_name "
 "speed_5_cop_function_of_water_flow_fraction_curve_name speed_6_rated_water_heating_capacity "
 "speed_6_rated_water_heating_cop speed_6_rated_sensible_heat_ratio "
 "speed_6_reference_unit_rated_air_flow_rate speed_6_reference_unit_rated_water_flow_rate "
 "speed_6_reference_unit_water_pump_input_power_at_rated_conditions "
 "speed_6_total_wh_capacity_function_of_temperature_curve_name "
 "speed_6_total_wh_capacity_function_of_air_flow_fraction_curve_name "
 "speed_6_total_wh_capacity_function_of_water_flow_fraction_curve_name "
 "speed_6_cop_function_of_temperature_curve_name speed_6_cop_function_of_air_flow_fraction_curve_name "
 "speed_6_cop_function_of_water_flow_fraction_curve_name speed_7_rated_water_heating_capacity "
 "speed_7_rated_water_heating_cop speed_7_rated_sensible_heat_ratio "
 "speed_7_reference_unit_rated_air_flow_rate speed_7_reference_unit_rated_water_flow_rate "
 "speed_7_reference_unit_water_pump_input_power_at_rated_conditions "
 "speed_7_total_wh_capacity_function_of_temperature_curve_name "
 "speed_7_total_wh_capacity_function_of_air_flow_fraction_curve_name "
 "speed_7_total_wh_capacity_function_of_water_flow_fraction_curve_name "
 "speed_7_cop_function_of_temperature_curve_name speed_7_cop_function_of_air_flow_fraction_curve_name "
 "speed_7_cop_function_of_water_flow_fraction_curve_name speed_8_rated_water_heating_capacity "
 "speed_8_rated_water_heating_cop speed_8_rated_sensible_heat_ratio "
 "speed_8_reference_unit_rated_air_flow_rate speed_8_reference_unit_rated_water_flow_rate "
 "speed_8_reference_unit_water_pump_input_power_at_rated_conditions "
 "speed_8_total_wh_capacity_function_of_temperature_curve_name "
 "speed_8_total_wh_capacity_function_of_air_flow_fraction_curve_name "
 "speed_8_total_wh_capacity_function_of_water_flow_fraction_curve_name "
 "speed_8_cop_function_of_temperature_curve_name speed_8_cop_function_of_air_flow_fraction_curve_name "
 "speed_8_cop_function_of_water_flow_fraction_curve_name speed_9_rated_water_heating_capacity "
 "speed_9_rated_water_heating_cop speed_9_rated_sensible_heat_ratio "
 "speed_9_reference_unit_rated_air_flow_rate speed_9_reference_unit_rated_water_flow_rate "
 "speed_9_reference_unit_water_pump_input_power_at_rated_conditions "
 "speed_9_total_wh_capacity_function_of_temperature_curve_name "
 "speed_9_total_wh_capacity_function_of_air_flow_fraction_curve_name "
 "speed_9_total_wh_capacity_function_of_water_flow_fraction_curve_name "
 "speed_9_cop_function_of_temperature_curve_name speed_9_cop_function_of_air_flow_fraction_curve_name "
 "speed_9_cop_function_of_water_flow_fraction_curve_name speed_10_rated_water_heating_capacity "
 "speed_10_rated_water_heating_cop speed_10_rated_sensible_heat_ratio "
 "speed_10_reference_unit_rated_air_flow_rate speed_10_reference_unit_rated_water_flow_rate "
 "speed_10_reference_unit_water_pump_input_power_at_rated_conditions "
 "speed_10_total_wh_capacity_function_of_temperature_curve_name "
 "speed_10_total_wh_capacity_function_of_air_flow_fraction_curve_name "
 "speed_10_total_wh_capacity_function_of_water_flow_fraction_curve_name "
 "speed_10_cop_function_of_temperature_curve_name speed_10_cop_function_of_air_flow_fraction_curve_name "
 "speed_10_cop_function_of_water_flow_fraction_curve_name"sv, ""sv,
 "!a;a;n[1,10]=1;n=1;!n(0,];n(5,]=19.7;n(5,]=13.5;n(25,]=57.5;n(0,]|Autocalculate;n(0,]|Autocalculate;"
 "c|No|Yes=Yes;c|No|Yes=No;c|No|Yes=No;n[0,1]=0.2;!a;!a;!a;!a;n[0,]=0;a;n[0,]=10;"
 "c|DryBulbTemperature|WetBulbTemperature=WetBulbTemperature;a;!n(0,];n(0,]=3.2;n[0.5,1]=0.85;!n[0,];"
 "!n[0,];!n[0,];!a;!a;!a;!a;!a;!a;n(0,];n(0,]=3.2;n[0.5,1]=0.85;n[0,];n[0,];n[0,];a;a;a;a;a;a;n(0,];"
 "n(0,]=3.2;n[0.5,1]=0.85;n[0,];n[0,];n[0,];a;a;a;a;a;a;n(0,];n(0,]=3.2;n[0.5,1]=0.85;n[0,];n[0,];n[0,];a;"
 "a;a;a;a;a;n(0,];n(0,]=3.2;n[0.5,1]=0.85;n[0,];n[0,];n[0,];a;a;a;a;a;a;n(0,];n(0,]=3.2;n[0.5,1]=0.85;"
 "n[0,];n[0,];n[0,];a;a;a;a;a;a;n(0,];n(0,]=3.2;n[0.5,1]=0.85;n[0,];n[0,];n[0,];a;a;a;a;a;a;n(0,];"
 "n(0,]=3.2;n[0.5,1]=0.85;n[0,];n[0,];n[0,];a;a;a;a;a;a;n(0,];n(0,]=3.2;n[0.5,1]=0.85;n[0,];n[0,];n[0,];a;"
 "a;a;a;a;a;n(0,];n(0,]=3.2;n[0.5,1]=0.85;n[0,];n[0,];n[0,];a;a;a;a;a;a"sv},
{"Coil:WaterHeating:AirToWaterHeatPump:Wrapped"sv,
 "name availability_schedule_name+252 rated_heating_capacity rated_cop rated_sensible_heat_ratio "
 "rated_evaporator_inlet_air_dry_bulb_temperature rated_evaporator_inlet_air_wet_bulb_temperature "
 "rated_condenser_water_temperature rated_evaporator_air_flow_rate "
 "evaporator_fan_power_included_in_rated_cop evaporator_air_inlet_node_name "
 "evaporator_air_outlet_node_name crankcase_heater_capacity "
 "crankcase_heater_capacity_function_of_temperature_curve_name+232 "
 "maximum_ambient_temperature_for_crankcase_heater_operation "
 "evaporator_air_temperature_type_for_curve_objects heating_capacity_function_of_temperature_curve_name "
 "heating_capacity_function_of_air_flow_fraction_curve_name "
 "heating_cop_function_of_temperature_curve_name heating_cop_function_of_air_flow_fraction_curve_name "
 "part_load_fraction_correlation_curve_name"sv, ""sv,
 "!a;a;!n(0,];n(0,]=3.2;n[0.5,1]=0.85;n(5,]=19.7;n(5,]=13.5;n(25,]=57.5;n(0,]|Autocalculate;c|No|Yes=Yes;"
 "!a;!a;n[0,]=0;a;n[0,]=10;c|DryBulbTemperature|WetBulbTemperature=WetBulbTemperature;a;a;a;a;a"sv},
{"Coil:WaterHeating:Desuperheater"sv,
 "name availability_schedule_name setpoint_temperature_schedule_name dead_band_temperature_difference "
 "rated_heat_reclaim_recovery_efficiency rated_inlet_water_temperature rated_outdoor_air_temperature "
 "maximum_inlet_water_temperature_for_heat_reclaim "
 "heat_reclaim_efficiency_function_of_temperature_curve_name water_inlet_node_name water_outlet_node_name "
 "tank_object_type tank_name heating_source_object_type heating_source_name water_flow_rate "
 "water_pump_power fraction_of_pump_heat_to_water on_cycle_parasitic_electric_load "
 "off_cycle_parasitic_electric_load"sv, ""sv,
 "!a;a;!a;n(0,20]=5;n(0,];!n;!n;!n;a;!a;!a;c|WaterHeater:Mixed|WaterHeater:Stratified=WaterHeater:Mixed;"
 "!a;"
 "!c|Coil:Cooling:DX|Coil:Cooling:DX:MultiSpeed|Coil:Cooling:DX:SingleSpeed|Coil:Cooling:DX:TwoSpeed|Coil:Cooling:DX:TwoStageWithHumidityControlMode|Coil:Cooling:DX:VariableSpeed|Coil:Cooling:WaterToAirHeatPump:EquationFit|Coil:Cooling:WaterToAirHeatPump:VariableSpeedEquationFit|Refrigeration:CompressorRack|Refrigeration:Condenser:AirCooled|Refrigeration:Condenser:EvaporativeCooled|Refrigeration:Condenser:WaterCooled;"
 "!a;!n(0,];n[0,]=0;n[0,1]=0.2;n[0,]=0;n[0,]=0"sv},
{"CoilPerformance:DX:Cooling"sv,
 "name gross_rated_total_cooling_capacity gross_rated_sensible_heat_ratio gross_rated_cooling_cop "
 "rated_air_flow_rate fraction_of_air_flow_bypassed_around_coil "
 "total_cooling_capacity_function_of_temperature_curve_name "
 "total_cooling_capacity_function_of_flow_fraction_curve_name "
 "energy_input_ratio_function_of_temperature_curve_name "
 "energy_input_ratio_function_of_flow_fraction_curve_name part_load_fraction_correlation_curve_name "
 "nominal_time_for_condensate_removal_to_begin "
 "ratio_of_initial_moisture_evaporation_rate_and_steady_state_latent_capacity maximum_cycling_rate "
 "latent_capacity_time_constant condenser_air_inlet_node_name condenser_type "
 "evaporative_condenser_effectiveness evaporative_condenser_air_flow_rate "
 "evaporative_condenser_pump_rated_power_consumption "
 "sensible_heat_ratio_function_of_temperature_curve_name "
 "sensible_heat_ratio_function_of_flow_fraction_curve_name"sv, ""sv,
 "!a;!n(0,]|Autosize;!n[0.5,1]|Autosize;n(0,]=3;!n(0,]|Autosize;n[0,1)=0;!a;!a;!a;!a;!a;n[0,3000]=0;"
 "n[0,5]=0;n[0,5]=0;n[0,500]=0;a;c|AirCooled|EvaporativelyCooled=AirCooled;n[0,1]=0.9;n(0,]|Autosize;"
 "n[0,]|Autosize=0;a;a"sv},
{"CoilSystem:Cooling:DX"sv, "name availability_schedule_name dx_cooling_coil_system_inlet_node_name "
 "dx_cooling_coil_system_outlet_node_name dx_cooling_coil_system_sensor_node_name "
 "cooling_coil_object_type cooling_coil_name dehumidification_control_type run_on_sensible_load "
 "run_on_latent_load use_outdoor_air_dx_cooling_coil "
 "outdoor_air_dx_cooling_coil_leaving_minimum_air_temperature"sv, ""sv, "!a;a;!a;!a;!a;"
 "!c|Coil:Cooling:DX|Coil:Cooling:DX:SingleSpeed|Coil:Cooling:DX:SingleSpeed:ThermalStorage|Coil:Cooling:DX:TwoSpeed|Coil:Cooling:DX:TwoStageWithHumidityControlMode|Coil:Cooling:DX:VariableSpeed|CoilSystem:Cooling:DX:HeatExchangerAssisted;"
 "!a;c|CoolReheat|Multimode|None=None;c|No|Yes=Yes;c|No|Yes=No;c|No|Yes=No;n[0,7.2]=2"sv},
{"CoilSystem:Cooling:DX:HeatExchangerAssisted"sv,
 "name heat_exchanger_object_type heat_exchanger_name cooling_coil_object_type cooling_coil_name"sv, ""sv,
 "!a;"
 "!c|HeatExchanger:AirToAir:FlatPlate|HeatExchanger:AirToAir:SensibleAndLatent|HeatExchanger:Desiccant:BalancedFlow;"
 "!a;!c|Coil:Cooling:DX|Coil:Cooling:DX:SingleSpeed|Coil:Cooling:DX:VariableSpeed;!a"sv},
{"CoilSystem:Cooling:Water"sv,
 "name air_inlet_node_name air_outlet_node_name availability_schedule_name cooling_coil_object_type "
 "cooling_coil_name dehumidification_control_type run_on_sensible_load run_on_latent_load "
 "minimum_air_to_water_temperature_offset economizer_lockout "
 "minimum_water_loop_temperature_for_heat_recovery companion_coil_used_for_heat_recovery"sv, ""sv,
 "!a;!a;!a;a;"
 "!c|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry|CoilSystem:Cooling:Water:HeatExchangerAssisted;"
 "!a;c|CoolReheat|Multimode|None=None;c|No|Yes=Yes;c|No|Yes=No;n[0,]=0;c|No|Yes=Yes;n=0;a"sv},
{"CoilSystem:Cooling:Water:HeatExchangerAssisted"sv,
 "name heat_exchanger_object_type heat_exchanger_name cooling_coil_object_type cooling_coil_name"sv, ""sv,
 "!a;!c|HeatExchanger:AirToAir:FlatPlate|HeatExchanger:AirToAir:SensibleAndLatent;!a;"
 "!c|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry;!a"sv},
{"CoilSystem:Heating:DX"sv, "name availability_schedule_name heating_coil_object_type heating_coil_name"sv,
 ""sv, "!a;a;!c|Coil:Heating:DX:SingleSpeed|Coil:Heating:DX:VariableSpeed;!a"sv},
{"CoilSystem:IntegratedHeatPump:AirSource"sv,
 "name supply_hot_water_flow_sensor_node_name space_cooling_coil_name space_heating_coil_name "
 "dedicated_water_heating_coil_name scwh_coil_name scdwh_cooling_coil_name scdwh_water_heating_coil_name "
 "shdwh_heating_coil_name shdwh_water_heating_coil_name indoor_temperature_limit_for_scwh_mode "
 "ambient_temperature_limit_for_scwh_mode indoor_temperature_above_which_wh_has_higher_priority "
 "ambient_temperature_above_which_wh_has_higher_priority flag_to_indicate_load_control_in_scwh_mode "
 "minimum_speed_level_for_scwh_mode maximum_water_flow_volume_before_switching_from_scdwh_to_scwh_mode "
 "minimum_speed_level_for_scdwh_mode "
 "maximum_running_time_before_allowing_electric_resistance_heat_use_during_shdwh_mode "
 "minimum_speed_level_for_shdwh_mode"sv, ""sv,
 "!a;!a;!a;a;a;a;a;a;a;a;n(15,]=20;n(20,]=27;n(15,]=20;n(15,]=20;n=0;n(0,10)=1;n=0;n(0,10)=1;n(0,]=360;"
 "n(0,10)=1"sv},
{"ComfortViewFactorAngles"sv,
 "name zone_name-241 surface_1_name-252 angle_factor_1-252 surface_2_name-252 angle_factor_2-252 "
 "surface_3_name-252 angle_factor_3-252 surface_4_name-252 angle_factor_4-252 surface_5_name-252 "
 "angle_factor_5-252 surface_6_name-252 angle_factor_6-252 surface_7_name-252 angle_factor_7-252 "
 "surface_8_name-252 angle_factor_8-252 surface_9_name-252 angle_factor_9-252 surface_10_name-252 "
 "angle_factor_10-252 surface_11_name-252 angle_factor_11-252 surface_12_name-252 angle_factor_12-252 "
 "surface_13_name-252 angle_factor_13-252 surface_14_name-252 angle_factor_14-252 surface_15_name-252 "
 "angle_factor_15-252 surface_16_name-252 angle_factor_16-252 surface_17_name-252 angle_factor_17-252 "
 "surface_18_name-252 angle_factor_18-252 surface_19_name-252 angle_factor_19-252 surface_20_name-252 "
 "angle_factor_20-252 surface_21_name+96-252 angle_factor_21+96-252 surface_22_name+96-252 "
 "angle_factor_22+96-252 surface_23_name+96-252 angle_factor_23+96-252 surface_24_name+96-252 "
 "angle_factor_24+96-252 surface_25_name+96-252 angle_factor_25+96-252 surface_26_name+96-252 "
 "angle_factor_26+96-252 surface_27_name+96-252 angle_factor_27+96-252 surface_28_name+96-252 "
 "angle_factor_28+96-252 surface_29_name+96-252 angle_factor_29+96-252 surface_30_name+96-252 "
 "angle_factor_30+96-252 surface_31_name+96-252 angle_factor_31+96-252 surface_32_name+96-252 "
 "angle_factor_32+96-252 surface_33_name+96-252 angle_factor_33+96-252 surface_34_name+96-252 "
 "angle_factor_34+96-252 surface_35_name+96-252 angle_factor_35+96-252 surface_36_name+96-252 "
 "angle_factor_36+96-252 surface_37_name+96-252 angle_factor_37+96-252 surface_38_name+96-252 "
 "angle_factor_38+96-252 surface_39_name+96-252 angle_factor_39+96-252 surface_40_name+96-252 "
 "angle_factor_40+96-252 surface_41_name+96-252 angle_factor_41+96-252 surface_42_name+96-252 "
 "angle_factor_42+96-252 surface_43_name+96-252 angle_factor_43+96-252 surface_44_name+96-252 "
 "angle_factor_44+96-252 surface_45_name+96-252 angle_factor_45+96-252 surface_46_name+96-252 "
 "angle_factor_46+96-252 surface_47_name+96-252 angle_factor_47+96-252 surface_48_name+96-252 "
 "angle_factor_48+96-252 surface_49_name+96-252 angle_factor_49+96-252 surface_50_name+96-252 "
 "angle_factor_50+96-252 surface_51_name+96-252 angle_factor_51+96-252 surface_52_name+96-252 "
 "angle_factor_52+96-252 surface_53_name+96-252 angle_factor_53+96-252 surface_54_name+96-252 "
 "angle_factor_54+96-252 surface_55_name+96-252 angle_factor_55+96-252 surface_56_name+96-252 "
 "angle_factor_56+96-252 surface_57_name+96-252 angle_factor_57+96-252 surface_58_name+96-252 "
 "angle_factor_58+96-252 surface_59_name+96-252 angle_factor_59+96-252 surface_60_name+96-252 "
 "angle_factor_60+96-252 surface_61_name+96-252 angle_factor_61+96-252 surface_62_name+96-252 "
 "angle_factor_62+96-252 surface_63_name+96-252 angle_factor_63+96-252 surface_64_name+96-252 "
 "angle_factor_64+96-252 surface_65_name+96-252 angle_factor_65+96-252 surface_66_name+96-252 "
 "angle_factor_66+96-252 surface_67_name+96-252 angle_factor_67+96-252 surface_68_name+96-252 "
 "angle_factor_68+96-252 surface_69_name+96-252 angle_factor_69+96-252 surface_70_name+96-252 "
 "angle_factor_70+96-252 surface_71_name+96-252 angle_factor_71+96-252 surface_72_name+96-252 "
 "angle_factor_72+96-252 surface_73_name+96-252 angle_factor_73+96-252 surface_74_name+96-252 "
 "angle_factor_74+96-252 surface_75_name+96-252 angle_factor_75+96-252 surface_76_name+96-252 "
 "angle_factor_76+96-252 surface_77_name+96-252 angle_factor_77+96-252 surface_78_name+96-252 "
 "angle_factor_78+96-252 surface_79_name+96-252 angle_factor_79+96-252 surface_80_name+96-252 "
 "angle_factor_80+96-252 surface_81_name+96-252 angle_factor_81+96-252 surface_82_name+96-252 "
 "angle_factor_82+96-252 surface_83_name+96-252 angle_factor_83+96-252 surface_84_name+96-252 "
 "angle_factor_84+96-252 surface_85_name+96-252 angle_factor_85+96-252 surface_86_name+96-252 "
 "angle_factor_86+96-252 surface_87_name+96-252 angle_factor_87+96-252 surface_88_name+96-252 "
 "angle_factor_88+96-252 surface_89_name+96-252 angle_factor_89+96-252 surface_90_name+96-252 "
 "angle_factor_90+96-252 surface_91_name+96-252 angle_factor_91+96-252 surface_92_name+96-252 "
 "angle_factor_92+96-252 surface_93_name+96-252 angle_factor_93+96-252 surface_94_name+96-252 "
 "angle_factor_94+96-252 surface_95_name+96-252 angle_factor_95+96-252 surface_96_name+96-252 "
 "angle_factor_96+96-252 surface_97_name+96-252 angle_factor_97+96-252 surface_98_name+96-252 "
 "angle_factor_98+96-252 surface_99_name+96-252 angle_factor_99+96-252 surface_100_name+96-252 "
 "angle_factor_100+96-252"sv, "angles surface_name angle_factor"sv,
 "a;a;a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];"
 "a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;"
 "n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;"
 "n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;"
 "n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;"
 "n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;"
 "n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;"
 "n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;"
 "n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;n[0,1];a;"
 "n[0,1];a;n[0,1]"sv},
{"ComplexFenestrationProperty:SolarAbsorbedLayers"sv,
 "name fenestration_surface construction_name layer_1_solar_radiation_absorbed_schedule_name "
 "layer_2_solar_radiation_absorbed_schedule_name layer_3_solar_radiation_absorbed_schedule_name "
 "layer_4_solar_radiation_absorbed_schedule_name layer_5_solar_radiation_absorbed_schedule_name"sv, ""sv,
 "!a;!a;!a;!a;a;a;a;a"sv},
{"Compliance:Building"sv, "building_rotation_for_appendix_g"sv, ""sv, "n=0"sv},
{"ComponentCost:Adjustments"sv,
 "miscellaneous_cost_per_conditioned_area design_and_engineering_fees contractor_fee contingency "
 "permits_bonding_and_insurance commissioning_fee regional_adjustment_factor"sv, ""sv, "n;n;n;n;n;n;n"sv},
{"ComponentCost:LineItem"sv,
 "name type line_item_type item_name object_end_use_key cost_per_each cost_per_area "
 "cost_per_unit_of_output_capacity cost_per_unit_of_output_capacity_per_cop cost_per_volume "
 "cost_per_volume_rate cost_per_energy_per_temperature_difference quantity"sv, ""sv, "a;a;"
 "!c|Chiller:Electric|Coil:Cooling:DX|Coil:Cooling:DX:SingleSpeed|Coil:DX|Coil:Heating:Fuel|Construction|Daylighting:Controls|General|Generator:Photovoltaic|Lights|Shading:Zone:Detailed;"
 "!a;a;n;n;n;n;n;n;n;n"sv},
{"ComponentCost:Reference"sv,
 "reference_building_line_item_costs reference_building_miscellaneous_cost_per_conditioned_area "
 "reference_building_design_and_engineering_fees reference_building_contractor_fee "
 "reference_building_contingency reference_building_permits_bonding_and_insurance "
 "reference_building_commissioning_fee reference_building_regional_adjustment_factor"sv, ""sv,
 "n;n;n;n;n;n;n;n"sv},
{"CondenserEquipmentList"sv,
 "name equipment_1_object_type-91 equipment_1_name-91 equipment_2_object_type-91 equipment_2_name-91 "
 "equipment_3_object_type-91 equipment_3_name-91 equipment_4_object_type-91 equipment_4_name-91 "
 "equipment_5_object_type-91 equipment_5_name-91 equipment_6_object_type-91 equipment_6_name-91 "
 "equipment_7_object_type-91 equipment_7_name-91 equipment_8_object_type-91 equipment_8_name-91 "
 "equipment_9_object_type-91 equipment_9_name-91 equipment_10_object_type-91 equipment_10_name-91"sv,
 "equipment equipment_object_type equipment_name"sv, "!a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a"sv},
{"CondenserEquipmentOperationSchemes"sv,
 "name control_scheme_1_object_type control_scheme_1_name control_scheme_1_schedule_name "
 "control_scheme_2_object_type control_scheme_2_name control_scheme_2_schedule_name "
 "control_scheme_3_object_type control_scheme_3_name control_scheme_3_schedule_name "
 "control_scheme_4_object_type control_scheme_4_name control_scheme_4_schedule_name "
 "control_scheme_5_object_type control_scheme_5_name control_scheme_5_schedule_name "
 "control_scheme_6_object_type control_scheme_6_name control_scheme_6_schedule_name "
 "control_scheme_7_object_type control_scheme_7_name control_scheme_7_schedule_name "
 "control_scheme_8_object_type control_scheme_8_name control_scheme_8_schedule_name"sv, ""sv, "!a;"
 "!c|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "!a;!a;"
 "c|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "a;a;"
 "c|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "a;a;"
 "c|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "a;a;"
 "c|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "a;a;"
 "c|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "a;a;"
 "c|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "a;a;"
 "c|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "a;a"sv},
{"CondenserLoop"sv, "name fluid_type user_defined_fluid_type condenser_equipment_operation_scheme_name "
 "condenser_loop_temperature_setpoint_node_name maximum_loop_temperature minimum_loop_temperature "
 "maximum_loop_flow_rate minimum_loop_flow_rate condenser_loop_volume condenser_side_inlet_node_name "
 "condenser_side_outlet_node_name condenser_side_branch_list_name condenser_side_connector_list_name "
 "demand_side_inlet_node_name demand_side_outlet_node_name condenser_demand_side_branch_list_name "
 "condenser_demand_side_connector_list_name load_distribution_scheme pressure_simulation_type "
 "loop_circulation_time"sv, ""sv,
 "!a;c|UserDefinedFluidType|Water=Water;a;!a;!a;!n;!n;!n(0,]|Autosize;n=0;"
 "n[0,]|Autocalculate=Autocalculate;!a;!a;!a;!a;!a;!a;!a;!a;"
 "c|Optimal|SequentialLoad|SequentialUniformPLR|UniformLoad|UniformPLR=SequentialLoad;"
 "c|LoopFlowCorrection|None|PumpPowerCorrection=None;n[0,]=2"sv},
{"Connector:Mixer"sv, "name outlet_branch_name"sv, "branches inlet_branch_name"sv, "!a;!a;!a"sv},
{"Connector:Splitter"sv, "name inlet_branch_name"sv, "branches outlet_branch_name"sv, "!a;!a;!a"sv},
{"ConnectorList"sv,
 "name connector_1_object_type connector_1_name connector_2_object_type connector_2_name"sv, ""sv,
 "!a;!c|Connector:Mixer|Connector:Splitter;!a;c|Connector:Mixer|Connector:Splitter;a"sv},
{"Construction"sv,
 "name outside_layer layer_2 layer_3 layer_4 layer_5 layer_6 layer_7 layer_8 layer_9 layer_10"sv, ""sv,
 "!a;!a;a;a;a;a;a;a;a;a;a"sv},
{"Construction:AirBoundary"sv,
 "name solar_and_daylighting_method-95 radiant_exchange_method-95 air_exchange_method "
 "simple_mixing_air_changes_per_hour simple_mixing_schedule_name"sv, ""sv,
 "!a;c|GroupedZones|InteriorWindow=GroupedZones;c|GroupedZones|IRTSurface=GroupedZones;"
 "c|None|SimpleMixing=None;n[0,]=0.5;a"sv},
{"Construction:CfactorUndergroundWall"sv, "name c_factor height"sv, ""sv, "!a;!n(0,];!n(0,]"sv},
{"Construction:ComplexFenestrationState"sv,
 "name basis_type basis_symmetry_type window_thermal_model basis_matrix_name "
 "solar_optical_complex_front_transmittance_matrix_name "
 "solar_optical_complex_back_reflectance_matrix_name "
 "visible_optical_complex_front_transmittance_matrix_name "
 "visible_optical_complex_back_transmittance_matrix_name outside_layer_name "
 "outside_layer_directional_front_absorptance_matrix_name "
 "outside_layer_directional_back_absorptance_matrix_name gap_1_name "
 "cfs_gap_1_directional_front_absorptance_matrix_name cfs_gap_1_directional_back_absorptance_matrix_name "
 "layer_2_name layer_2_directional_front_absorptance_matrix_name "
 "layer_2_directional_back_absorptance_matrix_name gap_2_name "
 "gap_2_directional_front_absorptance_matrix_name gap_2_directional_back_absorptance_matrix_name "
 "layer_3_name layer_3_directional_front_absorptance_matrix_name "
 "layer_3_directional_back_absorptance_matrix_name gap_3_name "
 "gap_3_directional_front_absorptance_matrix_name gap_3_directional_back_absorptance_matrix_name "
 "layer_4_name layer_4_directional_front_absorptance_matrix_name "
 "layer_4_directional_back_absorptance_matrix_name gap_4_name "
 "gap_4_directional_front_absorptance_matrix_name gap_4_directional_back_absorptance_matrix_name "
 "layer_5_name layer_5_directional_front_absorptance_matrix_name "
 "layer_5_directional_back_absorptance_matrix_name"sv, ""sv,
 "!a;c|LBNLWINDOW|UserDefined=LBNLWINDOW;c|Axisymmetric|None=None;!a;!a;!a;!a;!a;!a;!a;!a;!a;a;a;a;a;a;a;"
 "a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a"sv},
{"Construction:FfactorGroundFloor"sv, "name f_factor area perimeterexposed"sv, ""sv,
 "!a;!n(0,];!n(0,];!n[0,]"sv},
{"Construction:InternalSource"sv,
 "name source_present_after_layer_number temperature_calculation_requested_after_layer_number "
 "dimensions_for_the_ctf_calculation tube_spacing two_dimensional_temperature_calculation_position+94 "
 "outside_layer layer_2 layer_3 layer_4 layer_5 layer_6 layer_7 layer_8 layer_9 layer_10"sv, ""sv,
 "!a;!n[1,10];!n[1,10];!n[1,2];!n[0,1);n[0,1]=0;!a;a;a;a;a;a;a;a;a;a"sv},
{"Construction:WindowDataFile"sv, "name file_name"sv, ""sv, "!a;a"sv},
{"Construction:WindowEquivalentLayer"sv,
 "name outside_layer layer_2 layer_3 layer_4 layer_5 layer_6 layer_7 layer_8 layer_9 layer_10 layer_11"sv,
 ""sv, "!a;!a;a;a;a;a;a;a;a;a;a;a"sv},
{"ConstructionProperty:InternalHeatSource"sv,
 "name construction_name thermal_source_present_after_layer_number "
 "temperature_calculation_requested_after_layer_number dimensions_for_the_ctf_calculation tube_spacing "
 "two_dimensional_temperature_calculation_position"sv, ""sv, "!a;a;!n[1,];!n;!n[1,2];!n[0.01,1];n[0,1]=0"sv},
{"Controller:MechanicalVentilation"sv,
 "name availability_schedule_name demand_controlled_ventilation system_outdoor_air_method "
 "zone_maximum_outdoor_air_fraction"sv,
 "zone_specifications zone_or_zonelist_name design_specification_outdoor_air_object_name "
 "design_specification_zone_air_distribution_object_name"sv, "!a;a;c|No|Yes=No;"
 "c|IndoorAirQualityProcedure|IndoorAirQualityProcedureCombined|IndoorAirQualityProcedureGenericContaminant|ProportionalControlBasedOnDesignOARate|ProportionalControlBasedOnDesignOccupancy|ProportionalControlBasedOnOccupancySchedule|Standard62.1VentilationRateProcedure|Standard62.1VentilationRateProcedureWithLimit|VentilationRateProcedure|ZoneSum=Standard62.1VentilationRateProcedure;"
 "n(0,]=1;!a;a;a"sv},
{"Controller:OutdoorAir"sv,
 "name relief_air_outlet_node_name return_air_node_name mixed_air_node_name actuator_node_name "
 "minimum_outdoor_air_flow_rate maximum_outdoor_air_flow_rate economizer_control_type "
 "economizer_control_action_type economizer_maximum_limit_dry_bulb_temperature "
 "economizer_maximum_limit_enthalpy economizer_maximum_limit_dewpoint_temperature "
 "electronic_enthalpy_limit_curve_name economizer_minimum_limit_dry_bulb_temperature lockout_type "
 "minimum_limit_type minimum_outdoor_air_schedule_name minimum_fraction_of_outdoor_air_schedule_name "
 "maximum_fraction_of_outdoor_air_schedule_name mechanical_ventilation_controller_name "
 "time_of_day_economizer_control_schedule_name high_humidity_control humidistat_control_zone_name "
 "high_humidity_outdoor_air_flow_ratio control_high_indoor_humidity_based_on_outdoor_humidity_ratio "
 "heat_recovery_bypass_control_type economizer_operation_staging"sv, ""sv,
 "!a;!a;!a;!a;!a;!n|Autosize;!n|Autosize;"
 "c|DifferentialDryBulb|DifferentialDryBulbAndEnthalpy|DifferentialEnthalpy|ElectronicEnthalpy|FixedDewPointAndDryBulb|FixedDryBulb|FixedEnthalpy|NoEconomizer=NoEconomizer;"
 "c|MinimumFlowWithBypass|ModulateFlow=ModulateFlow;n;n;n;a;n;"
 "c|LockoutWithCompressor|LockoutWithHeating|NoLockout=NoLockout;"
 "c|FixedMinimum|ProportionalMinimum=ProportionalMinimum;a;a;a;a;a;c|No|Yes=No;a;n(0,]=1;c|No|Yes=Yes;"
 "c|BypassWhenOAFlowGreaterThanMinimum|BypassWhenWithinEconomizerLimits=BypassWhenWithinEconomizerLimits;"
 "c|EconomizerFirst|InterlockedWithMechanicalCooling=InterlockedWithMechanicalCooling"sv},
{"Controller:WaterCoil"sv,
 "name control_variable action actuator_variable sensor_node_name actuator_node_name "
 "controller_convergence_tolerance maximum_actuated_flow minimum_actuated_flow"sv, ""sv,
 "!a;!c|HumidityRatio|Temperature|TemperatureAndHumidityRatio;c|Normal|Reverse;!c|Flow;!a;!a;"
 "n|Autosize=Autosize;n[0,]|Autosize=Autosize;n[0,]=0"sv},
{"ConvergenceLimits"sv,
 "minimum_system_timestep maximum_hvac_iterations minimum_plant_iterations maximum_plant_iterations"sv,
 ""sv, "n[0,60];n[1,]=20;n[1,]=2;n[2,]=8"sv},
{"CoolingTower:SingleSpeed"sv,
 "name water_inlet_node_name water_outlet_node_name design_water_flow_rate design_air_flow_rate "
 "design_fan_power design_u_factor_times_area_value free_convection_regime_air_flow_rate "
 "free_convection_regime_air_flow_rate_sizing_factor free_convection_regime_u_factor_times_area_value "
 "free_convection_u_factor_times_area_value_sizing_factor performance_input_method "
 "heat_rejection_capacity_and_nominal_capacity_sizing_ratio nominal_capacity free_convection_capacity "
 "free_convection_nominal_capacity_sizing_factor design_inlet_air_dry_bulb_temperature "
 "design_inlet_air_wet_bulb_temperature design_approach_temperature design_range_temperature "
 "basin_heater_capacity basin_heater_setpoint_temperature basin_heater_operating_schedule_name "
 "evaporation_loss_mode evaporation_loss_factor drift_loss_percent blowdown_calculation_mode "
 "blowdown_concentration_ratio blowdown_makeup_water_usage_schedule_name supply_water_storage_tank_name "
 "outdoor_air_inlet_node_name capacity_control number_of_cells cell_control "
 "cell_minimum_water_flow_rate_fraction cell_maximum_water_flow_rate_fraction sizing_factor "
 "end_use_subcategory"sv, ""sv,
 "!a;!a;!a;n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autosize;n(0,2100000]|Autosize;n[0,]|Autocalculate=0;"
 "n(0,1)=0.1;n[0,300000]|Autocalculate=0;n(0,1)=0.1;"
 "c|NominalCapacity|UFactorTimesAreaAndDesignWaterFlowRate=UFactorTimesAreaAndDesignWaterFlowRate;n=1.25;"
 "n(0,];n[0,]|Autocalculate;n(0,1)=0.1;n[20,]=35;n[20,]=25.6;n(0,]|Autosize=Autosize;"
 "n(0,]|Autosize=Autosize;n[0,]=0;n[2,]=2;a;c|LossFactor|SaturatedExit=SaturatedExit;n=0.2;n=0.008;"
 "c|ConcentrationRatio|ScheduledRate=ConcentrationRatio;n[2,]=3;a;a;a;c|FanCycling|FluidBypass=FanCycling;"
 "n[1,]=1;c|MaximalCell|MinimalCell=MaximalCell;n(0,1]=0.33;n[1,]=2.5;n(0,]=1;a=General"sv},
{"CoolingTower:TwoSpeed"sv,
 "name water_inlet_node_name water_outlet_node_name design_water_flow_rate high_fan_speed_air_flow_rate "
 "high_fan_speed_fan_power high_fan_speed_u_factor_times_area_value low_fan_speed_air_flow_rate "
 "low_fan_speed_air_flow_rate_sizing_factor low_fan_speed_fan_power low_fan_speed_fan_power_sizing_factor "
 "low_fan_speed_u_factor_times_area_value low_fan_speed_u_factor_times_area_sizing_factor "
 "free_convection_regime_air_flow_rate free_convection_regime_air_flow_rate_sizing_factor "
 "free_convection_regime_u_factor_times_area_value "
 "free_convection_u_factor_times_area_value_sizing_factor performance_input_method "
 "heat_rejection_capacity_and_nominal_capacity_sizing_ratio high_speed_nominal_capacity "
 "low_speed_nominal_capacity low_speed_nominal_capacity_sizing_factor free_convection_nominal_capacity "
 "free_convection_nominal_capacity_sizing_factor design_inlet_air_dry_bulb_temperature "
 "design_inlet_air_wet_bulb_temperature design_approach_temperature design_range_temperature "
 "basin_heater_capacity basin_heater_setpoint_temperature basin_heater_operating_schedule_name "
 "evaporation_loss_mode evaporation_loss_factor drift_loss_percent blowdown_calculation_mode "
 "blowdown_concentration_ratio blowdown_makeup_water_usage_schedule_name supply_water_storage_tank_name "
 "outdoor_air_inlet_node_name number_of_cells cell_control cell_minimum_water_flow_rate_fraction "
 "cell_maximum_water_flow_rate_fraction sizing_factor end_use_subcategory"sv, ""sv,
 "!a;!a;!a;n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autosize;n(0,2100000]|Autosize;!n(0,]|Autocalculate;"
 "n(0,1)=0.5;!n(0,]|Autocalculate;n(0,1)=0.16;n(0,300000]|Autocalculate;n(0,1)=0.6;n[0,]|Autocalculate=0;"
 "n(0,1)=0.1;n[0,300000]|Autocalculate=0;n(0,1)=0.1;"
 "c|NominalCapacity|UFactorTimesAreaAndDesignWaterFlowRate=UFactorTimesAreaAndDesignWaterFlowRate;n=1.25;"
 "n(0,];n(0,]|Autocalculate;n(0,1)=0.5;n[0,]|Autocalculate;n(0,1)=0.1;n[20,]=35;n[20,]=25.6;"
 "n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n[0,]=0;n[2,]=2;a;"
 "c|LossFactor|SaturatedExit=SaturatedExit;n=0.2;n=0.008;"
 "c|ConcentrationRatio|ScheduledRate=ConcentrationRatio;n[2,]=3;a;a;a;n[1,]=1;"
 "c|MaximalCell|MinimalCell=MaximalCell;n(0,1]=0.33;n[1,]=2.5;n(0,]=1;a=General"sv},
{"CoolingTower:VariableSpeed"sv,
 "name water_inlet_node_name water_outlet_node_name model_type model_coefficient_name "
 "design_inlet_air_wet_bulb_temperature design_approach_temperature design_range_temperature "
 "design_water_flow_rate design_air_flow_rate design_fan_power "
 "fan_power_ratio_function_of_air_flow_rate_ratio_curve_name minimum_air_flow_rate_ratio "
 "fraction_of_tower_capacity_in_free_convection_regime basin_heater_capacity "
 "basin_heater_setpoint_temperature basin_heater_operating_schedule_name evaporation_loss_mode "
 "evaporation_loss_factor drift_loss_percent blowdown_calculation_mode blowdown_concentration_ratio "
 "blowdown_makeup_water_usage_schedule_name supply_water_storage_tank_name outdoor_air_inlet_node_name "
 "number_of_cells cell_control cell_minimum_water_flow_rate_fraction "
 "cell_maximum_water_flow_rate_fraction sizing_factor end_use_subcategory"sv, ""sv,
 "!a;!a;!a;c|CoolToolsCrossFlow|CoolToolsUserDefined|YorkCalc|YorkCalcUserDefined=YorkCalc;a;n[20,]=25.6;"
 "n(0,]=3.9;n(0,]=5.6;!n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autosize;a;n[0.2,0.5]=0.2;n[0,0.2]=0.125;"
 "n[0,]=0;n[2,]=2;a;c|LossFactor|SaturatedExit=SaturatedExit;n=0.2;n=0.008;"
 "c|ConcentrationRatio|ScheduledRate=ConcentrationRatio;n[2,]=3;a;a;a;n[1,]=1;"
 "c|MaximalCell|MinimalCell=MaximalCell;n(0,1]=0.33;n[1,]=2.5;n(0,]=1;a=General"sv},
{"CoolingTower:VariableSpeed:Merkel"sv,
 "name water_inlet_node_name water_outlet_node_name performance_input_method "
 "heat_rejection_capacity_and_nominal_capacity_sizing_ratio nominal_capacity "
 "free_convection_nominal_capacity free_convection_nominal_capacity_sizing_factor design_water_flow_rate "
 "design_water_flow_rate_per_unit_of_nominal_capacity design_air_flow_rate "
 "design_air_flow_rate_per_unit_of_nominal_capacity minimum_air_flow_rate_ratio design_fan_power "
 "design_fan_power_per_unit_of_nominal_capacity "
 "fan_power_modifier_function_of_air_flow_rate_ratio_curve_name free_convection_regime_air_flow_rate "
 "free_convection_regime_air_flow_rate_sizing_factor design_air_flow_rate_u_factor_times_area_value "
 "free_convection_regime_u_factor_times_area_value "
 "free_convection_u_factor_times_area_value_sizing_factor "
 "u_factor_times_area_modifier_function_of_air_flow_ratio_curve_name "
 "u_factor_times_area_modifier_function_of_wetbulb_temperature_difference_curve_name "
 "u_factor_times_area_modifier_function_of_water_flow_ratio_curve_name "
 "design_inlet_air_dry_bulb_temperature design_inlet_air_wet_bulb_temperature design_approach_temperature "
 "design_range_temperature basin_heater_capacity basin_heater_setpoint_temperature "
 "basin_heater_operating_schedule_name evaporation_loss_mode evaporation_loss_factor drift_loss_percent "
 "blowdown_calculation_mode blowdown_concentration_ratio blowdown_makeup_water_usage_schedule_name "
 "supply_water_storage_tank_name outdoor_air_inlet_node_name number_of_cells cell_control "
 "cell_minimum_water_flow_rate_fraction cell_maximum_water_flow_rate_fraction sizing_factor "
 "end_use_subcategory"sv, ""sv,
 "!a;!a;!a;c|NominalCapacity|UFactorTimesAreaAndDesignWaterFlowRate=NominalCapacity;n=1.25;n(0,]|Autosize;"
 "n[0,]|Autocalculate;n(0,1)=0.1;!n(0,]|Autosize;n=5.382e-08;!n(0,]|Autocalculate;n=2.76316e-05;"
 "n[0.1,0.5]=0.2;!n(0,]|Autocalculate;n=0.0105;!a;n[0,]|Autocalculate=0;n(0,1)=0.1;n|Autosize;"
 "n[0,300000]|Autocalculate=0;n(0,1)=0.1;!a;!a;!a;n[20,]=35;n[20,]=25.6;n(0,]|Autosize=Autosize;"
 "n(0,]|Autosize=Autosize;n[0,]=0;n[2,]=2;a;c|LossFactor|SaturatedExit=SaturatedExit;n=0.2;n=0.008;"
 "c|ConcentrationRatio|ScheduledRate=ConcentrationRatio;n[2,]=3;a;a;a;n[1,]=1;"
 "c|MaximalCell|MinimalCell=MaximalCell;n(0,1]=0.33;n[1,]=2.5;n(0,]=1;a=General"sv},
{"CoolingTowerPerformance:CoolTools"sv,
 "name minimum_inlet_air_wet_bulb_temperature maximum_inlet_air_wet_bulb_temperature "
 "minimum_range_temperature maximum_range_temperature minimum_approach_temperature "
 "maximum_approach_temperature minimum_water_flow_rate_ratio maximum_water_flow_rate_ratio coefficient_1 "
 "coefficient_2 coefficient_3 coefficient_4 coefficient_5 coefficient_6 coefficient_7 coefficient_8 "
 "coefficient_9 coefficient_10 coefficient_11 coefficient_12 coefficient_13 coefficient_14 coefficient_15 "
 "coefficient_16 coefficient_17 coefficient_18 coefficient_19 coefficient_20 coefficient_21 "
 "coefficient_22 coefficient_23 coefficient_24 coefficient_25 coefficient_26 coefficient_27 "
 "coefficient_28 coefficient_29 coefficient_30 coefficient_31 coefficient_32 coefficient_33 "
 "coefficient_34 coefficient_35"sv, ""sv,
 "!a;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;"
 "!n;!n;!n;!n;!n;!n;!n;!n;!n;!n"sv},
{"CoolingTowerPerformance:YorkCalc"sv,
 "name minimum_inlet_air_wet_bulb_temperature maximum_inlet_air_wet_bulb_temperature "
 "minimum_range_temperature maximum_range_temperature minimum_approach_temperature "
 "maximum_approach_temperature minimum_water_flow_rate_ratio maximum_water_flow_rate_ratio "
 "maximum_liquid_to_gas_ratio coefficient_1 coefficient_2 coefficient_3 coefficient_4 coefficient_5 "
 "coefficient_6 coefficient_7 coefficient_8 coefficient_9 coefficient_10 coefficient_11 coefficient_12 "
 "coefficient_13 coefficient_14 coefficient_15 coefficient_16 coefficient_17 coefficient_18 "
 "coefficient_19 coefficient_20 coefficient_21 coefficient_22 coefficient_23 coefficient_24 "
 "coefficient_25 coefficient_26 coefficient_27"sv, ""sv,
 "!a;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;"
 "!n;!n;!n"sv},
{"CurrencyType"sv, "monetary_unit"sv, ""sv,
 "!c|AFN|ALL|ANG|ARS|AUD|AWG|AZN|BAM|BBD|BGN|BMD|BND|BOB|BRL|BSD|BWP|BYR|BZD|CAD|CHF|CLP|CNY|COP|CRC|CUP|CZK|DKK|DOP|EEK|EGP|EUR|FJD|GBP|GHC|GIP|GTQ|GYD|HKD|HNL|HRK|HUF|IDR|ILS|IMP|INR|IRR|ISK|JEP|JMD|JPY|KGS|KHR|KPW|KRW|KYD|KZT|LAK|LBP|LKR|LRD|LTL|LVL|MKD|MNT|MUR|MXN|MYR|MZN|NAD|NGN|NIO|NOK|NPR|NZD|OMR|PAB|PEN|PHP|PKR|PLN|PYG|QAR|RON|RSD|RUB|SAR|SBD|SCR|SEK|SGD|SHP|SOS|SRD|SVC|SYP|THB|TRL|TRY|TTD|TVD|TWD|UAH|USD|UYU|UZS|VEF|VND|XCD|YER|ZAR|ZWD"sv},
{"Curve:Bicubic"sv,
 "name coefficient1_constant coefficient2_x coefficient3_x_2 coefficient4_y coefficient5_y_2 "
 "coefficient6_x_y coefficient7_x_3 coefficient8_y_3 coefficient9_x_2_y coefficient10_x_y_2 "
 "minimum_value_of_x maximum_value_of_x minimum_value_of_y maximum_value_of_y minimum_curve_output "
 "maximum_curve_output input_unit_type_for_x input_unit_type_for_y output_unit_type"sv, ""sv,
 "!a;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;n;n;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:Biquadratic"sv,
 "name coefficient1_constant coefficient2_x coefficient3_x_2 coefficient4_y coefficient5_y_2 "
 "coefficient6_x_y minimum_value_of_x maximum_value_of_x minimum_value_of_y maximum_value_of_y "
 "minimum_curve_output maximum_curve_output input_unit_type_for_x input_unit_type_for_y output_unit_type"sv,
 ""sv, "!a;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;n;n;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:ChillerPartLoadWithLift"sv,
 "name coefficient1_c1 coefficient2_c2 coefficient3_c3 coefficient4_c4 coefficient5_c5 coefficient6_c6 "
 "coefficient7_c7 coefficient8_c8 coefficient9_c9 coefficient10_c10 coefficient11_c11 coefficient12_c12 "
 "minimum_value_of_x maximum_value_of_x minimum_value_of_y maximum_value_of_y minimum_value_of_z "
 "maximum_value_of_z minimum_curve_output maximum_curve_output input_unit_type_for_x "
 "input_unit_type_for_y input_unit_type_for_z output_unit_type"sv, ""sv,
 "!a;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;n;n;c|Dimensionless=Dimensionless;"
 "c|Dimensionless=Dimensionless;c|Dimensionless=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:Cubic"sv,
 "name coefficient1_constant coefficient2_x coefficient3_x_2 coefficient4_x_3 minimum_value_of_x "
 "maximum_value_of_x minimum_curve_output maximum_curve_output input_unit_type_for_x output_unit_type"sv,
 ""sv, "!a;!n;!n;!n;!n;!n;!n;n;n;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:CubicLinear"sv,
 "name coefficient1_constant coefficient2_x coefficient3_x_2 coefficient4_x_3 coefficient5_y "
 "coefficient6_x_y minimum_value_of_x maximum_value_of_x minimum_value_of_y maximum_value_of_y "
 "minimum_curve_output maximum_curve_output input_unit_type_for_x input_unit_type_for_y output_unit_type"sv,
 ""sv, "!a;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;n;n;c|Dimensionless|Temperature=Dimensionless;"
 "c|Dimensionless|Temperature=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:DoubleExponentialDecay"sv,
 "name coefficient1_c1 coefficient2_c2 coefficient3_c3 coefficient4_c4 coefficient5_c5 minimum_value_of_x "
 "maximum_value_of_x minimum_curve_output maximum_curve_output input_unit_type_for_x output_unit_type"sv,
 ""sv, "!a;!n;!n;!n;!n;!n;!n;!n;n;n;c|Dimensionless=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:Exponent"sv,
 "name coefficient1_constant coefficient2_constant coefficient3_constant minimum_value_of_x "
 "maximum_value_of_x minimum_curve_output maximum_curve_output input_unit_type_for_x output_unit_type"sv,
 ""sv,
 "!a;!n;!n;!n;!n;!n;n;n;c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:ExponentialDecay"sv,
 "name coefficient1_c1 coefficient2_c2 coefficient3_c3 minimum_value_of_x maximum_value_of_x "
 "minimum_curve_output maximum_curve_output input_unit_type_for_x output_unit_type"sv, ""sv,
 "!a;!n;!n;!n;!n;!n;n;n;c|Dimensionless=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:ExponentialSkewNormal"sv,
 "name coefficient1_c1 coefficient2_c2 coefficient3_c3 coefficient4_c4 minimum_value_of_x "
 "maximum_value_of_x minimum_curve_output maximum_curve_output input_unit_type_for_x output_unit_type"sv,
 ""sv, "!a;!n;!n;!n;!n;!n;!n;n;n;c|Dimensionless=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:FanPressureRise"sv,
 "name coefficient1_c1 coefficient2_c2 coefficient3_c3 coefficient4_c4 minimum_value_of_qfan "
 "maximum_value_of_qfan minimum_value_of_psm maximum_value_of_psm minimum_curve_output "
 "maximum_curve_output"sv, ""sv, "!a;!n;!n;!n;!n;!n;!n;!n;!n;n;n"sv},
{"Curve:Functional:PressureDrop"sv,
 "name diameter minor_loss_coefficient length roughness fixed_friction_factor"sv, ""sv,
 "!a;!n(0,];n(0,];n(0,];n(0,];n(0,]"sv},
{"Curve:Linear"sv,
 "name coefficient1_constant coefficient2_x minimum_value_of_x maximum_value_of_x minimum_curve_output "
 "maximum_curve_output input_unit_type_for_x output_unit_type"sv, ""sv, "!a;!n;!n;!n;!n;n;n;"
 "c|Dimensionless|Distance|MassFlow|Power|Pressure|Temperature|VolumetricFlow=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:QuadLinear"sv,
 "name coefficient1_constant coefficient2_w coefficient3_x coefficient4_y coefficient5_z "
 "minimum_value_of_w maximum_value_of_w minimum_value_of_x maximum_value_of_x minimum_value_of_y "
 "maximum_value_of_y minimum_value_of_z maximum_value_of_z minimum_curve_output maximum_curve_output "
 "input_unit_type_for_w input_unit_type_for_x input_unit_type_for_y input_unit_type_for_z"sv, ""sv,
 "!a;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;n;n;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow|VolumetricFlowPerPower=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow|VolumetricFlowPerPower=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow|VolumetricFlowPerPower=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow|VolumetricFlowPerPower=Dimensionless"sv},
{"Curve:Quadratic"sv,
 "name coefficient1_constant coefficient2_x coefficient3_x_2 minimum_value_of_x maximum_value_of_x "
 "minimum_curve_output maximum_curve_output input_unit_type_for_x output_unit_type"sv, ""sv,
 "!a;!n;!n;!n;!n;!n;n;n;c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:QuadraticLinear"sv,
 "name coefficient1_constant coefficient2_x coefficient3_x_2 coefficient4_y coefficient5_x_y "
 "coefficient6_x_2_y minimum_value_of_x maximum_value_of_x minimum_value_of_y maximum_value_of_y "
 "minimum_curve_output maximum_curve_output input_unit_type_for_x input_unit_type_for_y output_unit_type"sv,
 ""sv, "!a;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;n;n;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:Quartic"sv,
 "name coefficient1_constant coefficient2_x coefficient3_x_2 coefficient4_x_3 coefficient5_x_4 "
 "minimum_value_of_x maximum_value_of_x minimum_curve_output maximum_curve_output input_unit_type_for_x "
 "output_unit_type"sv, ""sv, "!a;!n;!n;!n;!n;!n;!n;!n;n;n;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:QuintLinear"sv,
 "name coefficient1_constant coefficient2_v coefficient3_w coefficient4_x coefficient5_y coefficient6_z "
 "minimum_value_of_v maximum_value_of_v minimum_value_of_w maximum_value_of_w minimum_value_of_x "
 "maximum_value_of_x minimum_value_of_y maximum_value_of_y minimum_value_of_z maximum_value_of_z "
 "minimum_curve_output maximum_curve_output input_unit_type_for_v input_unit_type_for_w "
 "input_unit_type_for_x input_unit_type_for_y input_unit_type_for_z"sv, ""sv,
 "!a;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;!n;n;n;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow|VolumetricFlowPerPower=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow|VolumetricFlowPerPower=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow|VolumetricFlowPerPower=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow|VolumetricFlowPerPower=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow|VolumetricFlowPerPower=Dimensionless"sv},
{"Curve:RectangularHyperbola1"sv,
 "name coefficient1_c1 coefficient2_c2 coefficient3_c3 minimum_value_of_x maximum_value_of_x "
 "minimum_curve_output maximum_curve_output input_unit_type_for_x output_unit_type"sv, ""sv,
 "!a;!n;!n;!n;!n;!n;n;n;c|Dimensionless=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:RectangularHyperbola2"sv,
 "name coefficient1_c1 coefficient2_c2 coefficient3_c3 minimum_value_of_x maximum_value_of_x "
 "minimum_curve_output maximum_curve_output input_unit_type_for_x output_unit_type"sv, ""sv,
 "!a;!n;!n;!n;!n;!n;n;n;c|Dimensionless=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:Sigmoid"sv,
 "name coefficient1_c1 coefficient2_c2 coefficient3_c3 coefficient4_c4 coefficient5_c5 minimum_value_of_x "
 "maximum_value_of_x minimum_curve_output maximum_curve_output input_unit_type_for_x output_unit_type"sv,
 ""sv, "!a;!n;!n;!n;!n;!n;!n;!n;n;n;c|Dimensionless=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Curve:Triquadratic"sv,
 "name coefficient1_constant coefficient2_x_2 coefficient3_x coefficient4_y_2 coefficient5_y "
 "coefficient6_z_2 coefficient7_z coefficient8_x_2_y_2 coefficient9_x_y coefficient10_x_y_2 "
 "coefficient11_x_2_y coefficient12_x_2_z_2 coefficient13_x_z coefficient14_x_z_2 coefficient15_x_2_z "
 "coefficient16_y_2_z_2 coefficient17_y_z coefficient18_y_z_2 coefficient19_y_2_z "
 "coefficient20_x_2_y_2_z_2 coefficient21_x_2_y_2_z coefficient22_x_2_y_z_2 coefficient23_x_y_2_z_2 "
 "coefficient24_x_2_y_z coefficient25_x_y_2_z coefficient26_x_y_z_2 coefficient27_x_y_z "
 "minimum_value_of_x maximum_value_of_x minimum_value_of_y maximum_value_of_y minimum_value_of_z "
 "maximum_value_of_z minimum_curve_output maximum_curve_output input_unit_type_for_x "
 "input_unit_type_for_y input_unit_type_for_z output_unit_type"sv, ""sv,
 "!a;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless"sv},
{"Daylighting:Controls"sv,
 "name zone_or_space_name daylighting_method availability_schedule_name lighting_control_type "
 "minimum_input_power_fraction_for_continuous_or_continuousoff_dimming_control "
 "minimum_light_output_fraction_for_continuous_or_continuousoff_dimming_control "
 "number_of_stepped_control_steps "
 "probability_lighting_will_be_reset_when_needed_in_manual_stepped_control "
 "glare_calculation_daylighting_reference_point_name "
 "glare_calculation_azimuth_angle_of_view_direction_clockwise_from_zone_y_axis "
 "maximum_allowable_discomfort_glare_index delight_gridding_resolution"sv,
 "control_data daylighting_reference_point_name fraction_of_lights_controlled_by_reference_point "
 "illuminance_setpoint_at_reference_point"sv,
 "!a;!a;c|DElight|SplitFlux=SplitFlux;a;c|Continuous|ContinuousOff|Stepped=Continuous;n[0,0.6]=0.3;"
 "n[0,0.6]=0.2;n[1,]=1;n[0,1]=1;a;n[0,360]=0;n[1,]=22;n(0,];!a;n[0,1]=1;n[0,]=500"sv},
{"Daylighting:DELight:ComplexFenestration"sv,
 "name complex_fenestration_type building_surface_name window_name fenestration_rotation"sv, ""sv,
 "!a;!a;!a;!a;n=0"sv},
{"Daylighting:ReferencePoint"sv,
 "name zone_or_space_name x_coordinate_of_reference_point y_coordinate_of_reference_point "
 "z_coordinate_of_reference_point"sv, ""sv, "!a;!a;!n;!n;n=0.8"sv},
{"DaylightingDevice:LightWell"sv,
 "exterior_window_name height_of_well perimeter_of_bottom_of_well area_of_bottom_of_well "
 "visible_reflectance_of_well_walls"sv, ""sv, "!a;!n[0,];!n(0,];!n(0,];!n[0,1]"sv},
{"DaylightingDevice:Shelf"sv,
 "name window_name inside_shelf_name outside_shelf_name outside_shelf_construction_name "
 "view_factor_to_outside_shelf"sv, ""sv, "!a;!a;a;a;a;n[0,1]"sv},
{"DaylightingDevice:Tubular"sv,
 "name dome_name diffuser_name construction_name diameter total_length effective_thermal_resistance"sv,
 "transition_lengths transition_zone_name transition_zone_length"sv,
 "!a;!a;!a;!a;!n(0,];!n(0,];n(0,]=0.28;a;n[0,]"sv},
{"Dehumidifier:Desiccant:NoFans"sv,
 "name availability_schedule_name process_air_inlet_node_name process_air_outlet_node_name "
 "regeneration_air_inlet_node_name regeneration_fan_inlet_node_name control_type "
 "leaving_maximum_humidity_ratio_setpoint nominal_process_air_flow_rate nominal_process_air_velocity "
 "rotor_power regeneration_coil_object_type regeneration_coil_name regeneration_fan_object_type "
 "regeneration_fan_name performance_model_type "
 "leaving_dry_bulb_function_of_entering_dry_bulb_and_humidity_ratio_curve_name "
 "leaving_dry_bulb_function_of_air_velocity_curve_name "
 "leaving_humidity_ratio_function_of_entering_dry_bulb_and_humidity_ratio_curve_name "
 "leaving_humidity_ratio_function_of_air_velocity_curve_name "
 "regeneration_energy_function_of_entering_dry_bulb_and_humidity_ratio_curve_name "
 "regeneration_energy_function_of_air_velocity_curve_name "
 "regeneration_velocity_function_of_entering_dry_bulb_and_humidity_ratio_curve_name "
 "regeneration_velocity_function_of_air_velocity_curve_name nominal_regeneration_temperature"sv, ""sv,
 "!a;a;a;a;a;a;c|LeavingMaximumHumidityRatioSetpoint|SystemNodeMaximumHumidityRatioSetpoint;n;n(0,];"
 "n(0,6];n[0,];c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;a;"
 "c|Fan:ConstantVolume|Fan:SystemModel|Fan:VariableVolume;a;c|Default|UserCurves;a;a;a;a;a;a;a;a;n[40,250]"sv},
{"Dehumidifier:Desiccant:System"sv,
 "name availability_schedule_name desiccant_heat_exchanger_object_type desiccant_heat_exchanger_name "
 "sensor_node_name regeneration_air_fan_object_type regeneration_air_fan_name "
 "regeneration_air_fan_placement regeneration_air_heater_object_type regeneration_air_heater_name "
 "regeneration_inlet_air_setpoint_temperature companion_cooling_coil_object_type "
 "companion_cooling_coil_name companion_cooling_coil_upstream_of_dehumidifier_process_inlet "
 "companion_coil_regeneration_air_heating exhaust_fan_maximum_flow_rate exhaust_fan_maximum_power "
 "exhaust_fan_power_curve_name"sv, ""sv,
 "!a;a;!c|HeatExchanger:Desiccant:BalancedFlow;!a;!a;!c|Fan:ConstantVolume|Fan:OnOff|Fan:SystemModel;!a;"
 "c|BlowThrough|DrawThrough=DrawThrough;"
 "c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;a;n=46;"
 "c|Coil:Cooling:DX:SingleSpeed|Coil:Cooling:DX:TwoStageWithHumidityControlMode|Coil:Cooling:DX:VariableSpeed;"
 "a;c|No|Yes=No;c|No|Yes=No;n;n;a"sv},
{"DemandManager:ElectricEquipment"sv,
 "name availability_schedule_name limit_control minimum_limit_duration maximum_limit_fraction "
 "limit_step_change selection_control rotation_duration"sv, "equipment electric_equipment_name"sv,
 "!a;a;!c|Fixed|Off;n(0,];n[0,1];n;!c|All|RotateMany|RotateOne;n[0,];!a"sv},
{"DemandManager:ExteriorLights"sv,
 "name availability_schedule_name limit_control minimum_limit_duration maximum_limit_fraction "
 "limit_step_change selection_control rotation_duration"sv, "lights exterior_lights_name"sv,
 "!a;a;!c|Fixed|Off;n(0,];n[0,1];n;!c|All|RotateMany|RotateOne;n[0,];!a"sv},
{"DemandManager:Lights"sv,
 "name availability_schedule_name limit_control minimum_limit_duration maximum_limit_fraction "
 "limit_step_change selection_control rotation_duration"sv, "lights lights_name"sv,
 "!a;a;!c|Fixed|Off;n(0,];n[0,1];n;!c|All|RotateMany|RotateOne;n[0,];!a"sv},
{"DemandManager:Thermostats"sv,
 "name availability_schedule_name reset_control minimum_reset_duration maximum_heating_setpoint_reset "
 "maximum_cooling_setpoint_reset reset_step_change selection_control rotation_duration"sv,
 "thermostats thermostat_name"sv, "!a;a;!c|Fixed|Off;n(0,];!n;!n;n;!c|All|RotateMany|RotateOne;n[0,];!a"sv},
{"DemandManager:Ventilation"sv,
 "name availability_schedule_name limit_control minimum_limit_duration fixed_rate reduction_ratio "
 "limit_step_change selection_control rotation_duration"sv, "controllers controller_outdoor_air_name"sv,
 "!a;a;!c|FixedRate|Off|ReductionRatio;n(0,];n[0,];n[0,1];n;c|All|RotateMany|RotateOne=All;n[0,];!a"sv},
{"DemandManagerAssignmentList"sv,
 "name meter_name demand_limit_schedule_name demand_limit_safety_fraction billing_period_schedule_name "
 "peak_period_schedule_name demand_window_length demand_manager_priority"sv,
 "manager_data demandmanager_object_type demandmanager_name"sv,
 "!a;!a;a;!n[0,];a;a;!n(0,];!c|All|Sequential;"
 "c|DemandManager:ElectricEquipment|DemandManager:ExteriorLights|DemandManager:Lights|DemandManager:Thermostats|DemandManager:Ventilation;"
 "a"sv},
{"DesignSpecification:AirTerminal:Sizing"sv,
 "name fraction_of_design_cooling_load cooling_design_supply_air_temperature_difference_ratio "
 "fraction_of_design_heating_load heating_design_supply_air_temperature_difference_ratio "
 "fraction_of_minimum_outdoor_air_flow"sv, ""sv, "!a;n[0,]=1;n(0,]=1;n[0,]=1;n(0,]=1;n[0,]=1"sv},
{"DesignSpecification:OutdoorAir"sv,
 "name outdoor_air_method outdoor_air_flow_per_person outdoor_air_flow_per_zone_floor_area "
 "outdoor_air_flow_per_zone outdoor_air_flow_air_changes_per_hour outdoor_air_schedule_name "
 "proportional_control_minimum_outdoor_air_flow_rate_schedule_name"sv, ""sv, "!a;"
 "c|AirChanges/Hour|Flow/Area|Flow/Person|Flow/Zone|IndoorAirQualityProcedure|Maximum|ProportionalControlBasedOnDesignOccupancy|ProportionalControlBasedOnOccupancySchedule|Sum=Flow/Person;"
 "n[0,]=0.00944;n[0,]=0;n[0,]=0;n[0,]=0;a;a"sv},
{"DesignSpecification:OutdoorAir:SpaceList"sv, "name"sv,
 "space_specs space_name space_design_specification_outdoor_air_object_name"sv, "!a;!a;!a"sv},
{"DesignSpecification:ZoneAirDistribution"sv, "name zone_air_distribution_effectiveness_in_cooling_mode "
 "zone_air_distribution_effectiveness_in_heating_mode zone_air_distribution_effectiveness_schedule_name "
 "zone_secondary_recirculation_fraction minimum_zone_ventilation_efficiency"sv, ""sv,
 "!a;n(0,]=1;n(0,]=1;a;n[0,]=0;n[0,1]=0"sv},
{"DesignSpecification:ZoneHVAC:Sizing"sv,
 "name cooling_supply_air_flow_rate_method cooling_supply_air_flow_rate "
 "cooling_supply_air_flow_rate_per_floor_area cooling_fraction_of_autosized_cooling_supply_air_flow_rate "
 "cooling_supply_air_flow_rate_per_unit_cooling_capacity no_load_supply_air_flow_rate_method "
 "no_load_supply_air_flow_rate no_load_supply_air_flow_rate_per_floor_area "
 "no_load_fraction_of_cooling_supply_air_flow_rate no_load_fraction_of_heating_supply_air_flow_rate "
 "heating_supply_air_flow_rate_method heating_supply_air_flow_rate "
 "heating_supply_air_flow_rate_per_floor_area heating_fraction_of_heating_supply_air_flow_rate "
 "heating_supply_air_flow_rate_per_unit_heating_capacity cooling_design_capacity_method "
 "cooling_design_capacity cooling_design_capacity_per_floor_area "
 "fraction_of_autosized_cooling_design_capacity heating_design_capacity_method heating_design_capacity "
 "heating_design_capacity_per_floor_area fraction_of_autosized_heating_design_capacity"sv, ""sv, "!a;"
 "c|FlowPerCoolingCapacity|FlowPerFloorArea|FractionOfAutosizedCoolingAirflow|None|SupplyAirFlowRate=SupplyAirFlowRate;"
 "n[0,]|Autosize;n[0,];n[0,];n[0,];"
 "c|FlowPerFloorArea|FractionOfAutosizedCoolingAirflow|FractionOfAutosizedHeatingAirflow|None|SupplyAirFlowRate=SupplyAirFlowRate;"
 "n[0,]|Autosize;n[0,];n[0,];n[0,];"
 "c|FlowPerFloorArea|FlowPerHeatingCapacity|FractionOfAutosizedHeatingAirflow|None|SupplyAirFlowRate=SupplyAirFlowRate;"
 "n[0,]|Autosize;n[0,];n[0,];n[0,];"
 "c|CapacityPerFloorArea|CoolingDesignCapacity|FractionOfAutosizedCoolingCapacity|None=None;"
 "n[0,]|Autosize;n[0,];n[0,];"
 "c|CapacityPerFloorArea|FractionOfAutosizedHeatingCapacity|HeatingDesignCapacity|None=None;"
 "n[0,]|Autosize;n[0,];n[0,]"sv},
{"DistrictCooling"sv, "name chilled_water_inlet_node_name chilled_water_outlet_node_name nominal_capacity "
 "capacity_fraction_schedule_name"sv, ""sv, "!a;!a;!a;n[0,]|Autosize;a"sv},
{"DistrictHeating"sv, "name hot_water_inlet_node_name hot_water_outlet_node_name nominal_capacity "
 "capacity_fraction_schedule_name"sv, ""sv, "!a;!a;!a;n[0,]|Autosize;a"sv},
{"DistrictHeating:Steam"sv,
 "name steam_inlet_node_name steam_outlet_node_name nominal_capacity capacity_fraction_schedule_name"sv,
 ""sv, "!a;!a;!a;n[0,]|Autosize;a"sv},
{"DistrictHeating:Water"sv, "name hot_water_inlet_node_name hot_water_outlet_node_name nominal_capacity "
 "capacity_fraction_schedule_name"sv, ""sv, "!a;!a;!a;n[0,]|Autosize;a"sv},
{"Door"sv,
 "name construction_name building_surface_name multiplier starting_x_coordinate starting_z_coordinate "
 "length height"sv, ""sv, "!a;!a;!a;n[1,]=1;n;n;n;n"sv},
{"Door:Interzone"sv,
 "name construction_name building_surface_name outside_boundary_condition_object multiplier "
 "starting_x_coordinate starting_z_coordinate length height"sv, ""sv, "!a;!a;!a;a;n[1,]=1;n;n;n;n"sv},
{"Duct"sv, "name inlet_node_name outlet_node_name"sv, ""sv, "!a;!a;!a"sv},
{"Duct:Loss:Conduction"sv,
 "name airloophvac_name airflownetwork_distribution_linkage_name environment_type ambient_zone_name "
 "ambient_temperature_schedule_name ambient_humidity_ratio_schedule_name"sv, ""sv,
 "!a;!a;!a;c|Schedule|Zone=Zone;a;a;a"sv},
{"Duct:Loss:Leakage"sv, "name airloophvac_name airflownetwork_distribution_linkage_name"sv, ""sv,
 "!a;!a;!a"sv},
{"Duct:Loss:MakeupAir"sv, "name airloophvac_name airflownetwork_distribution_linkage_name"sv, ""sv,
 "!a;!a;!a"sv},
{"ElectricEquipment"sv,
 "name zone_or_zonelist_or_space_or_spacelist_name schedule_name design_level_calculation_method "
 "design_level watts_per_floor_area watts_per_person fraction_latent fraction_radiant fraction_lost "
 "end_use_subcategory"sv, ""sv,
 "!a;!a;!a;c|EquipmentLevel|Watts/Area|Watts/Person=EquipmentLevel;n[0,];n[0,];n[0,];n[0,1]=0;n[0,1]=0;"
 "n[0,1]=0;a=General"sv},
{"ElectricEquipment:ITE:AirCooled"sv,
 "name zone_or_space_name air_flow_calculation_method design_power_input_calculation_method "
 "watts_per_unit number_of_units watts_per_floor_area design_power_input_schedule_name "
 "cpu_loading_schedule_name cpu_power_input_function_of_loading_and_air_temperature_curve_name "
 "design_fan_power_input_fraction design_fan_air_flow_rate_per_power_input "
 "air_flow_function_of_loading_and_air_temperature_curve_name fan_power_input_function_of_flow_curve_name "
 "design_entering_air_temperature environmental_class air_inlet_connection_type "
 "air_inlet_room_air_model_node_name air_outlet_room_air_model_node_name supply_air_node_name "
 "design_recirculation_fraction recirculation_function_of_loading_and_supply_temperature_curve_name "
 "design_electric_power_supply_efficiency "
 "electric_power_supply_efficiency_function_of_part_load_ratio_curve_name "
 "fraction_of_electric_power_supply_losses_to_zone cpu_end_use_subcategory fan_end_use_subcategory "
 "electric_power_supply_end_use_subcategory supply_temperature_difference "
 "supply_temperature_difference_schedule return_temperature_difference "
 "return_temperature_difference_schedule"sv, ""sv,
 "!a;!a;c|FlowControlWithApproachTemperatures|FlowFromSystem=FlowFromSystem;"
 "c|Watts/Area|Watts/Unit=Watts/Unit;n[0,];n[0,]=1;n[0,];a;a;!a;n[0,1]=0;!n[0,];!a;!a;n=15;"
 "c|A1|A2|A3|A4|B|C|H1|None=None;c|AdjustedSupply|RoomAirModel|ZoneAirNode=AdjustedSupply;a;a;a;"
 "n[0,0.5]=0;a;n(0,1]=1;a;n[0,1]=1;a=ITE-CPU;a=ITE-Fans;a=ITE-UPS;n;a;n;a"sv},
{"ElectricLoadCenter:Distribution"sv, "name generator_list_name generator_operation_scheme_type "
 "generator_demand_limit_scheme_purchased_electric_demand_limit "
 "generator_track_schedule_name_scheme_schedule_name generator_track_meter_scheme_meter_name "
 "electrical_buss_type inverter_name electrical_storage_object_name transformer_object_name "
 "storage_operation_scheme storage_control_track_meter_name storage_converter_object_name "
 "maximum_storage_state_of_charge_fraction minimum_storage_state_of_charge_fraction "
 "design_storage_control_charge_power storage_charge_power_fraction_schedule_name "
 "design_storage_control_discharge_power storage_discharge_power_fraction_schedule_name "
 "storage_control_utility_demand_target storage_control_utility_demand_target_fraction_schedule_name"sv,
 ""sv, "!a;a;"
 "c|Baseload|DemandLimit|FollowThermal|FollowThermalLimitElectrical|TrackElectrical|TrackMeter|TrackSchedule;"
 "n;a;a;"
 "c|AlternatingCurrent|AlternatingCurrentWithStorage|DirectCurrentWithInverter|DirectCurrentWithInverterACStorage|DirectCurrentWithInverterDCStorage=AlternatingCurrent;"
 "a;a;a;"
 "c|FacilityDemandLeveling|TrackChargeDischargeSchedules|TrackFacilityElectricDemandStoreExcessOnSite|TrackMeterDemandStoreExcessOnSite=TrackFacilityElectricDemandStoreExcessOnSite;"
 "a;a;n=1;n=0;n;a;n;a;n;a"sv},
{"ElectricLoadCenter:Generators"sv, "name"sv,
 "generator_outputs generator_name generator_object_type generator_rated_electric_power_output "
 "generator_availability_schedule_name generator_rated_thermal_to_electrical_power_ratio"sv, "!a;!a;"
 "!c|Generator:CombustionTurbine|Generator:FuelCell|Generator:InternalCombustionEngine|Generator:MicroCHP|Generator:MicroTurbine|Generator:PVWatts|Generator:Photovoltaic|Generator:WindTurbine;"
 "n;a;n"sv},
{"ElectricLoadCenter:Inverter:FunctionOfPower"sv,
 "name availability_schedule_name zone_name radiative_fraction efficiency_function_of_power_curve_name "
 "rated_maximum_continuous_input_power minimum_efficiency maximum_efficiency minimum_power_output "
 "maximum_power_output ancillary_power_consumed_in_standby"sv, ""sv, "a;a;a;n;a;n;n[0,1];n[0,1];n;n;n"sv},
{"ElectricLoadCenter:Inverter:LookUpTable"sv,
 "name availability_schedule_name zone_name radiative_fraction rated_maximum_continuous_output_power "
 "night_tare_loss_power nominal_voltage_input efficiency_at_10_power_and_nominal_voltage "
 "efficiency_at_20_power_and_nominal_voltage efficiency_at_30_power_and_nominal_voltage "
 "efficiency_at_50_power_and_nominal_voltage efficiency_at_75_power_and_nominal_voltage "
 "efficiency_at_100_power_and_nominal_voltage"sv, ""sv,
 "a;a;a;n[0,1];n;n;n;n[0,1];n[0,1];n[0,1];n[0,1];n[0,1];n[0,1]"sv},
{"ElectricLoadCenter:Inverter:PVWatts"sv, "name dc_to_ac_size_ratio inverter_efficiency"sv, ""sv,
 "a;n(0,]=1.1;n(0,1]=0.96"sv},
{"ElectricLoadCenter:Inverter:Simple"sv,
 "name availability_schedule_name zone_name radiative_fraction inverter_efficiency"sv, ""sv,
 "a;a;a;n[0,1];n[0,1]"sv},
{"ElectricLoadCenter:Storage:Battery"sv,
 "name availability_schedule_name zone_name radiative_fraction number_of_battery_modules_in_parallel "
 "number_of_battery_modules_in_series maximum_module_capacity initial_fractional_state_of_charge "
 "fraction_of_available_charge_capacity change_rate_from_bound_charge_to_available_charge "
 "fully_charged_module_open_circuit_voltage fully_discharged_module_open_circuit_voltage "
 "voltage_change_curve_name_for_charging voltage_change_curve_name_for_discharging "
 "module_internal_electrical_resistance maximum_module_discharging_current module_cut_off_voltage "
 "module_charge_rate_limit battery_life_calculation number_of_cycle_bins battery_life_curve_name"sv, ""sv,
 "!a;a;a;n[0,1]=0;n[1,]=1;n[1,]=1;n[0,];n[0,1]=1;n[0,1];n[0,];n[0,];n[0,];a;a;n[0,];n[0,];n[0,];n[0,]=1;"
 "c|No|Yes=No;n[5,]=10;a"sv},
{"ElectricLoadCenter:Storage:Converter"sv,
 "name availability_schedule_name power_conversion_efficiency_method simple_fixed_efficiency "
 "design_maximum_continuous_input_power efficiency_function_of_power_curve_name "
 "ancillary_power_consumed_in_standby zone_name radiative_fraction"sv, ""sv,
 "a;a;c|FunctionOfPower|SimpleFixed=SimpleFixed;n(0,1]=0.95;n;a;n;a;n[0,1]"sv},
{"ElectricLoadCenter:Storage:LiIonNMCBattery"sv,
 "name availability_schedule_name zone_name radiative_fraction lifetime_model number_of_cells_in_series "
 "number_of_strings_in_parallel initial_fractional_state_of_charge dc_to_dc_charging_efficiency "
 "battery_mass battery_surface_area battery_specific_heat_capacity "
 "heat_transfer_coefficient_between_battery_and_ambient fully_charged_cell_voltage "
 "cell_voltage_at_end_of_exponential_zone cell_voltage_at_end_of_nominal_zone "
 "default_nominal_cell_voltage fully_charged_cell_capacity "
 "fraction_of_cell_capacity_removed_at_the_end_of_exponential_zone "
 "fraction_of_cell_capacity_removed_at_the_end_of_nominal_zone "
 "charge_rate_at_which_voltage_vs_capacity_curve_was_generated battery_cell_internal_electrical_resistance"sv,
 ""sv,
 "!a;a;a;n[0,1]=0;c|KandlerSmith|None=KandlerSmith;!n[1,];!n[1,];n[0,1]=0.5;n(0,1]=0.95;!n(0,];!n(0,];"
 "n(0,]=1500;n(0,]=7.5;n(0,]=4.2;n(0,]=3.53;n(0,]=3.342;n(0,]=3.342;n(0,]=3.2;n(0,1)=0.8075;"
 "n(0,1)=0.976875;n(0,]=1;n[0,]=0.09"sv},
{"ElectricLoadCenter:Storage:Simple"sv,
 "name availability_schedule_name zone_name radiative_fraction_for_zone_heat_gains "
 "nominal_energetic_efficiency_for_charging nominal_discharging_energetic_efficiency "
 "maximum_storage_capacity maximum_power_for_discharging maximum_power_for_charging "
 "initial_state_of_charge"sv, ""sv, "a;a;a;n[0,1];n[0.001,1];n[0.001,1];n;n;n;n"sv},
{"ElectricLoadCenter:Transformer"sv,
 "name availability_schedule_name transformer_usage zone_name radiative_fraction rated_capacity phase "
 "conductor_material full_load_temperature_rise fraction_of_eddy_current_losses performance_input_method "
 "rated_no_load_loss rated_load_loss nameplate_efficiency per_unit_load_for_nameplate_efficiency "
 "reference_temperature_for_nameplate_efficiency per_unit_load_for_maximum_efficiency "
 "consider_transformer_loss_for_utility_cost"sv, "meters meter_name"sv,
 "!a;a;c|LoadCenterPowerConditioning|PowerInFromGrid|PowerOutToGrid=PowerInFromGrid;a;n[0,1]=0;n[0,];"
 "n|1|3=3;c|Aluminum|Copper=Aluminum;n[50,180]=150;n[0,1]=0.1;c|NominalEfficiency|RatedLosses=RatedLosses;"
 "n(0,];n[0,];n(0,1]=0.98;n(0,1]=0.35;n[20,150]=75;n(0,1];c|No|Yes=Yes;a"sv},
{"EnergyManagementSystem:Actuator"sv,
 "name actuated_component_unique_name actuated_component_type actuated_component_control_type"sv, ""sv,
 "!a;!a;!a;!a"sv},
{"EnergyManagementSystem:ConstructionIndexVariable"sv, "name construction_object_name"sv, ""sv, "!a;!a"sv},
{"EnergyManagementSystem:CurveOrTableIndexVariable"sv, "name curve_or_table_object_name"sv, ""sv, "!a;!a"sv},
{"EnergyManagementSystem:GlobalVariable"sv, ""sv, "variables erl_variable_name"sv, "!a"sv},
{"EnergyManagementSystem:InternalVariable"sv, "name internal_data_index_key_name internal_data_type"sv,
 ""sv, "!a;a;!a"sv},
{"EnergyManagementSystem:MeteredOutputVariable"sv,
 "name ems_variable_name update_frequency ems_program_or_subroutine_name resource_type group_type "
 "end_use_category end_use_subcategory units"sv, ""sv, "!a;!a;!c|SystemTimestep|ZoneTimestep;a;"
 "!c|Coal|CondensateWaterCollected|Diesel|DistrictCooling|DistrictHeating|DistrictHeatingSteam|DistrictHeatingWater|Electricity|ElectricityProducedOnSite|EnergyTransfer|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|MainsWaterSupply|NaturalGas|OnSiteWaterProduced|OtherFuel1|OtherFuel2|Propane|RainWaterCollected|SolarAirHeating|SolarWaterHeating|Steam|WaterUse|WellWaterDrawn;"
 "!c|Building|HVAC|Plant|System;"
 "!c|Baseboard|Boilers|Chillers|Cooling|CoolingCoils|ExteriorEquipment|ExteriorLights|Fans|HeatRecovery|HeatRecoveryForCooling|HeatRecoveryForHeating|HeatRejection|Heating|HeatingCoils|Humidifier|InteriorEquipment|InteriorLights|OnSiteGeneration|Pumps|Refrigeration|WaterSystems;"
 "a;a"sv},
{"EnergyManagementSystem:OutputVariable"sv,
 "name ems_variable_name type_of_data_in_variable update_frequency ems_program_or_subroutine_name units"sv,
 ""sv, "!a;!a;!c|Averaged|Summed;!c|SystemTimestep|ZoneTimestep;a;a"sv},
{"EnergyManagementSystem:Program"sv, "name"sv, "lines program_line"sv, "!a;a"sv},
{"EnergyManagementSystem:ProgramCallingManager"sv, "name energyplus_model_calling_point"sv,
 "programs program_name"sv, "!a;"
 "c|AfterComponentInputReadIn|AfterNewEnvironmentWarmUpIsComplete|AfterPredictorAfterHVACManagers|AfterPredictorBeforeHVACManagers|BeginNewEnvironment|BeginTimestepBeforePredictor|BeginZoneTimestepAfterInitHeatBalance|BeginZoneTimestepBeforeInitHeatBalance|BeginZoneTimestepBeforeSetCurrentWeather|EndOfSystemSizing|EndOfSystemTimestepAfterHVACReporting|EndOfSystemTimestepBeforeHVACReporting|EndOfZoneSizing|EndOfZoneTimestepAfterZoneReporting|EndOfZoneTimestepBeforeZoneReporting|InsideHVACSystemIterationLoop|UnitarySystemSizing|UserDefinedComponentModel;"
 "!a"sv},
{"EnergyManagementSystem:Sensor"sv,
 "name output_variable_or_output_meter_index_key_name output_variable_or_output_meter_name"sv, ""sv,
 "!a;a;!a"sv},
{"EnergyManagementSystem:Subroutine"sv, "name"sv, "lines program_line"sv, "!a;a"sv},
{"EnergyManagementSystem:TrendVariable"sv, "name ems_variable_name number_of_timesteps_to_be_logged"sv,
 ""sv, "!a;!a;!n[1,]"sv},
{"EnvironmentalImpactFactors"sv,
 "district_heating_water_efficiency district_cooling_cop district_heating_steam_conversion_efficiency "
 "total_carbon_equivalent_emission_factor_from_n2o total_carbon_equivalent_emission_factor_from_ch4 "
 "total_carbon_equivalent_emission_factor_from_co2"sv, ""sv,
 "n(0,]=0.3;n(0,]=3;n(0,]=0.25;n=80.7272;n=6.2727;n=0.2727"sv},
{"EvaporativeCooler:Direct:CelDekPad"sv,
 "name availability_schedule_name direct_pad_area direct_pad_depth "
 "recirculating_water_pump_power_consumption air_inlet_node_name air_outlet_node_name control_type "
 "water_supply_storage_tank_name"sv, ""sv,
 "a;a;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;!n;!a;!a;a;a"sv},
{"EvaporativeCooler:Direct:ResearchSpecial"sv,
 "name availability_schedule_name cooler_design_effectiveness "
 "effectiveness_flow_ratio_modifier_curve_name primary_air_design_flow_rate "
 "recirculating_water_pump_design_power water_pump_power_sizing_factor "
 "water_pump_power_modifier_curve_name air_inlet_node_name air_outlet_node_name sensor_node_name "
 "water_supply_storage_tank_name drift_loss_fraction blowdown_concentration_ratio "
 "evaporative_operation_minimum_drybulb_temperature "
 "evaporative_operation_maximum_limit_wetbulb_temperature "
 "evaporative_operation_maximum_limit_drybulb_temperature"sv, ""sv,
 "a;a;n[0,1];a;n(0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;n=90;a;!a;!a;!a;a;n[0,];n[2,];n[-99,];n;n"sv},
{"EvaporativeCooler:Indirect:CelDekPad"sv,
 "name availability_schedule_name direct_pad_area direct_pad_depth "
 "recirculating_water_pump_power_consumption secondary_air_fan_flow_rate "
 "secondary_air_fan_total_efficiency secondary_air_fan_delta_pressure "
 "indirect_heat_exchanger_effectiveness primary_air_inlet_node_name primary_air_outlet_node_name "
 "control_type water_supply_storage_tank_name secondary_air_inlet_node_name"sv, ""sv,
 "!a;a;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;!n;!n[0,];n(0,1];!n[0,];!n[0,];!a;!a;a;a;a"sv},
{"EvaporativeCooler:Indirect:ResearchSpecial"sv,
 "name availability_schedule_name cooler_wetbulb_design_effectiveness "
 "wetbulb_effectiveness_flow_ratio_modifier_curve_name cooler_drybulb_design_effectiveness "
 "drybulb_effectiveness_flow_ratio_modifier_curve_name recirculating_water_pump_design_power "
 "water_pump_power_sizing_factor water_pump_power_modifier_curve_name secondary_air_design_flow_rate "
 "secondary_air_flow_scaling_factor secondary_air_fan_design_power "
 "secondary_air_fan_sizing_specific_power secondary_air_fan_power_modifier_curve_name "
 "primary_air_inlet_node_name primary_air_outlet_node_name primary_air_design_flow_rate "
 "dewpoint_effectiveness_factor secondary_air_inlet_node_name secondary_air_outlet_node_name "
 "sensor_node_name relief_air_inlet_node_name water_supply_storage_tank_name drift_loss_fraction "
 "blowdown_concentration_ratio evaporative_operation_minimum_limit_secondary_air_drybulb_temperature "
 "evaporative_operation_maximum_limit_outdoor_wetbulb_temperature "
 "dry_operation_maximum_limit_outdoor_drybulb_temperature"sv, ""sv,
 "a;a;!n[0,2];a;n[0,];a;n|Autosize=Autosize;n=90;a;n(0,]|Autosize=Autosize;n=1;n|Autosize=Autosize;n=250;"
 "a;!a;!a;n(0,]|Autosize=Autosize;n[0,];!a;!a;!a;a;a;n[0,]=0;n[2,];n;n;n"sv},
{"EvaporativeCooler:Indirect:WetCoil"sv,
 "name availability_schedule_name coil_maximum_efficiency coil_flow_ratio "
 "recirculating_water_pump_power_consumption secondary_air_fan_flow_rate "
 "secondary_air_fan_total_efficiency secondary_air_fan_delta_pressure primary_air_inlet_node_name "
 "primary_air_outlet_node_name control_type water_supply_storage_tank_name secondary_air_inlet_node_name"sv,
 ""sv, "!a;a;!n[0,1];n;!n;!n[0,];!n(0,1];!n[0,];!a;!a;a;a;!a"sv},
{"EvaporativeFluidCooler:SingleSpeed"sv,
 "name water_inlet_node_name water_outlet_node_name design_air_flow_rate design_air_flow_rate_fan_power "
 "design_spray_water_flow_rate performance_input_method outdoor_air_inlet_node_name "
 "heat_rejection_capacity_and_nominal_capacity_sizing_ratio standard_design_capacity "
 "design_air_flow_rate_u_factor_times_area_value design_water_flow_rate user_specified_design_capacity "
 "design_entering_water_temperature design_entering_air_temperature "
 "design_entering_air_wet_bulb_temperature capacity_control sizing_factor evaporation_loss_mode "
 "evaporation_loss_factor drift_loss_percent blowdown_calculation_mode blowdown_concentration_ratio "
 "blowdown_makeup_water_usage_schedule_name supply_water_storage_tank_name"sv, ""sv,
 "!a;!a;!a;!n(0,]|Autosize;!n(0,]|Autosize;!n(0,];"
 "c|StandardDesignCapacity|UFactorTimesAreaAndDesignWaterFlowRate|UserSpecifiedDesignCapacity;a;n=1.25;"
 "n(0,];n(0,2100000]|Autosize;n(0,]|Autosize;n(0,];n(0,]|Autosize=Autosize;n(0,]=35;n(0,]=25.6;"
 "c|FanCycling|FluidBypass=FanCycling;n(0,]=1;c|LossFactor|SaturatedExit=SaturatedExit;n;n=0.008;"
 "c|ConcentrationRatio|ScheduledRate=ConcentrationRatio;n[2,]=3;a;a"sv},
{"EvaporativeFluidCooler:TwoSpeed"sv,
 "name water_inlet_node_name water_outlet_node_name high_fan_speed_air_flow_rate high_fan_speed_fan_power "
 "low_fan_speed_air_flow_rate low_fan_speed_air_flow_rate_sizing_factor low_fan_speed_fan_power "
 "low_fan_speed_fan_power_sizing_factor design_spray_water_flow_rate performance_input_method "
 "outdoor_air_inlet_node_name heat_rejection_capacity_and_nominal_capacity_sizing_ratio "
 "high_speed_standard_design_capacity low_speed_standard_design_capacity "
 "low_speed_standard_capacity_sizing_factor high_fan_speed_u_factor_times_area_value "
 "low_fan_speed_u_factor_times_area_value low_fan_speed_u_factor_times_area_sizing_factor "
 "design_water_flow_rate high_speed_user_specified_design_capacity "
 "low_speed_user_specified_design_capacity low_speed_user_specified_design_capacity_sizing_factor "
 "design_entering_water_temperature design_entering_air_temperature "
 "design_entering_air_wet_bulb_temperature high_speed_sizing_factor evaporation_loss_mode "
 "evaporation_loss_factor drift_loss_percent blowdown_calculation_mode blowdown_concentration_ratio "
 "blowdown_makeup_water_usage_schedule_name supply_water_storage_tank_name"sv, ""sv,
 "!a;!a;!a;!n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autocalculate;n=0.5;!n(0,]|Autocalculate;n=0.16;!n(0,];"
 "!c|StandardDesignCapacity|UFactorTimesAreaAndDesignWaterFlowRate|UserSpecifiedDesignCapacity;a;n=1.25;"
 "n(0,];n(0,]|Autocalculate;n=0.5;n(0,2100000]|Autosize;n(0,300000]|Autocalculate;n=0.6;n(0,]|Autosize;"
 "n(0,];n(0,]|Autocalculate;n=0.5;n(0,]|Autosize=Autosize;n(0,]=35;n(0,]=25.6;n(0,]=1;"
 "c|LossFactor|SaturatedExit=SaturatedExit;n;n=0.008;"
 "c|ConcentrationRatio|ScheduledRate=ConcentrationRatio;n[2,]=3;a;a"sv},
{"Exterior:FuelEquipment"sv, "name fuel_use_type schedule_name design_level end_use_subcategory"sv, ""sv,
 "!a;"
 "!c|Coal|Diesel|DistrictCooling|DistrictHeating|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas|Steam|Water;"
 "!a;!n[0,];a=General"sv},
{"Exterior:Lights"sv, "name schedule_name design_level control_option end_use_subcategory"sv, ""sv,
 "!a;!a;!n[0,];c|AstronomicalClock|ScheduleNameOnly;a=General"sv},
{"Exterior:WaterEquipment"sv, "name fuel_use_type schedule_name design_level end_use_subcategory"sv, ""sv,
 "!a;c|Water=Water;!a;!n[0,];a=General"sv},
{"ExternalInterface"sv, "name_of_external_interface"sv, ""sv,
 "!c|FunctionalMockupUnitExport|FunctionalMockupUnitImport|PtolemyServer"sv},
{"ExternalInterface:Actuator"sv,
 "name actuated_component_unique_name actuated_component_type actuated_component_control_type "
 "optional_initial_value"sv, ""sv, "!a;!a;!a;!a;n"sv},
{"ExternalInterface:FunctionalMockupUnitExport:From:Variable"sv,
 "output_variable_index_key_name output_variable_name fmu_variable_name"sv, ""sv, "!a;!a;!a"sv},
{"ExternalInterface:FunctionalMockupUnitExport:To:Actuator"sv,
 "name actuated_component_unique_name actuated_component_type actuated_component_control_type "
 "fmu_variable_name initial_value"sv, ""sv, "!a;!a;!a;!a;!a;n"sv},
{"ExternalInterface:FunctionalMockupUnitExport:To:Schedule"sv,
 "schedule_name schedule_type_limits_names fmu_variable_name initial_value"sv, ""sv, "!a;a;!a;n"sv},
{"ExternalInterface:FunctionalMockupUnitExport:To:Variable"sv, "name fmu_variable_name initial_value"sv,
 ""sv, "!a;!a;!n"sv},
{"ExternalInterface:FunctionalMockupUnitImport"sv, "fmu_file_name fmu_timeout fmu_loggingon"sv, ""sv,
 "!a;n=0;n=0"sv},
{"ExternalInterface:FunctionalMockupUnitImport:From:Variable"sv,
 "output_variable_index_key_name output_variable_name fmu_file_name fmu_instance_name fmu_variable_name"sv,
 ""sv, "!a;!a;!a;!a;!a"sv},
{"ExternalInterface:FunctionalMockupUnitImport:To:Actuator"sv,
 "name actuated_component_unique_name actuated_component_type actuated_component_control_type "
 "fmu_file_name fmu_instance_name fmu_variable_name initial_value"sv, ""sv, "!a;!a;!a;!a;!a;!a;!a;!n"sv},
{"ExternalInterface:FunctionalMockupUnitImport:To:Schedule"sv,
 "name schedule_type_limits_names fmu_file_name fmu_instance_name fmu_variable_name initial_value"sv, ""sv,
 "!a;a;!a;!a;!a;!n"sv},
{"ExternalInterface:FunctionalMockupUnitImport:To:Variable"sv,
 "name fmu_file_name fmu_instance_name fmu_variable_name initial_value"sv, ""sv, "!a;!a;!a;!a;!n"sv},
{"ExternalInterface:Schedule"sv, "name schedule_type_limits_name initial_value"sv, ""sv, "!a;a;!n"sv},
{"ExternalInterface:Variable"sv, "name initial_value"sv, ""sv, "!a;!n"sv},
{"Fan:ComponentModel"sv,
 "name air_inlet_node_name air_outlet_node_name availability_schedule_name maximum_flow_rate "
 "minimum_flow_rate fan_sizing_factor fan_wheel_diameter fan_outlet_area maximum_fan_static_efficiency "
 "euler_number_at_maximum_fan_static_efficiency maximum_dimensionless_fan_airflow motor_fan_pulley_ratio "
 "belt_maximum_torque belt_sizing_factor belt_fractional_torque_transition motor_maximum_speed "
 "maximum_motor_output_power motor_sizing_factor motor_in_airstream_fraction vfd_efficiency_type "
 "maximum_vfd_output_power vfd_sizing_factor fan_pressure_rise_curve_name "
 "duct_static_pressure_reset_curve_name normalized_fan_static_efficiency_curve_name_non_stall_region "
 "normalized_fan_static_efficiency_curve_name_stall_region "
 "normalized_dimensionless_airflow_curve_name_non_stall_region "
 "normalized_dimensionless_airflow_curve_name_stall_region maximum_belt_efficiency_curve_name "
 "normalized_belt_efficiency_curve_name_region_1 normalized_belt_efficiency_curve_name_region_2 "
 "normalized_belt_efficiency_curve_name_region_3 maximum_motor_efficiency_curve_name "
 "normalized_motor_efficiency_curve_name vfd_efficiency_curve_name end_use_subcategory"sv, ""sv,
 "!a;!a;!a;a;n[0,]|Autosize;n[0,]|Autosize;n[1,]=1;!n(0,];!n(0,];!n(0,1];!n(0,];!n(0,];n(0,]|Autosize=1;"
 "!n(0,]|Autosize;n[1,]=1;n[0,1]=0.167;!n(0,];!n(0,]|Autosize;n[1,]=1;n[0,1]=1;c|Power|Speed;"
 "!n(0,]|Autosize;n[1,]=1;!a;!a;!a;!a;!a;!a;a;a;a;a;a;a;a;a=General"sv},
{"Fan:ConstantVolume"sv,
 "name availability_schedule_name fan_total_efficiency pressure_rise maximum_flow_rate motor_efficiency "
 "motor_in_airstream_fraction air_inlet_node_name air_outlet_node_name end_use_subcategory"sv, ""sv,
 "!a;a;n(0,1]=0.7;!n;n[0,]|Autosize;n(0,1]=0.9;n[0,1]=1;!a;!a;a=General"sv},
{"Fan:OnOff"sv,
 "name availability_schedule_name fan_total_efficiency pressure_rise maximum_flow_rate motor_efficiency "
 "motor_in_airstream_fraction air_inlet_node_name air_outlet_node_name "
 "fan_power_ratio_function_of_speed_ratio_curve_name "
 "fan_efficiency_ratio_function_of_speed_ratio_curve_name end_use_subcategory"sv, ""sv,
 "!a;a;n(0,1]=0.6;!n;n[0,]|Autosize;n(0,1]=0.8;n[0,1]=1;!a;!a;a;a;a=General"sv},
{"Fan:SystemModel"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name design_maximum_air_flow_rate "
 "speed_control_method electric_power_minimum_flow_rate_fraction design_pressure_rise motor_efficiency "
 "motor_in_air_stream_fraction design_electric_power_consumption design_power_sizing_method "
 "electric_power_per_unit_flow_rate electric_power_per_unit_flow_rate_per_unit_pressure "
 "fan_total_efficiency electric_power_function_of_flow_fraction_curve_name "
 "night_ventilation_mode_pressure_rise night_ventilation_mode_flow_fraction motor_loss_zone_name "
 "motor_loss_radiative_fraction end_use_subcategory number_of_speeds"sv,
 "speed_fractions speed_flow_fraction speed_electric_power_fraction"sv,
 "!a;a;!a;!a;!n(0,]|Autosize;c|Continuous|Discrete=Discrete;n[0,1]=0.2;!n(0,];n(0,1]=0.9;n[0,1]=1;"
 "n|Autosize=Autosize;"
 "c|PowerPerFlow|PowerPerFlowPerPressure|TotalEfficiencyAndPressure=PowerPerFlowPerPressure;n;n=1.66667;"
 "n(0,1]=0.7;a;n;n[0,1];a;n[0,1];a=General;n=1;n[0,1];n[0,1]"sv},
{"Fan:VariableVolume"sv,
 "name availability_schedule_name fan_total_efficiency pressure_rise maximum_flow_rate "
 "fan_power_minimum_flow_rate_input_method fan_power_minimum_flow_fraction "
 "fan_power_minimum_air_flow_rate motor_efficiency motor_in_airstream_fraction fan_power_coefficient_1 "
 "fan_power_coefficient_2 fan_power_coefficient_3 fan_power_coefficient_4 fan_power_coefficient_5 "
 "air_inlet_node_name air_outlet_node_name end_use_subcategory"sv, ""sv,
 "!a;a;n(0,1]=0.7;!n;n[0,]|Autosize;c|FixedFlowRate|Fraction=Fraction;n[0,1]=0.25;n[0,];n(0,1]=0.9;"
 "n[0,1]=1;n;n;n;n;n;!a;!a;a=General"sv},
{"Fan:ZoneExhaust"sv,
 "name availability_schedule_name fan_total_efficiency pressure_rise maximum_flow_rate "
 "air_inlet_node_name air_outlet_node_name end_use_subcategory flow_fraction_schedule_name "
 "system_availability_manager_coupling_mode minimum_zone_temperature_limit_schedule_name "
 "balanced_exhaust_fraction_schedule_name"sv, ""sv,
 "!a;a;n(0,1]=0.6;!n;n[0,];!a;!a;a=General;a;c|Coupled|Decoupled=Coupled;a;a"sv},
{"FanPerformance:NightVentilation"sv,
 "fan_name fan_total_efficiency pressure_rise maximum_flow_rate motor_efficiency "
 "motor_in_airstream_fraction"sv, ""sv, "!a;!n(0,1];!n;n[0,]|Autosize;!n(0,1];n[0,1]=1"sv},
{"FaultModel:EnthalpySensorOffset:OutdoorAir"sv,
 "name availability_schedule_name severity_schedule_name controller_object_type controller_object_name "
 "enthalpy_sensor_offset"sv, ""sv, "!a;a;a;!c|Controller:OutdoorAir;!a;n(-20000,20000)=0"sv},
{"FaultModel:EnthalpySensorOffset:ReturnAir"sv,
 "name availability_schedule_name severity_schedule_name controller_object_type controller_object_name "
 "enthalpy_sensor_offset"sv, ""sv, "!a;a;a;!c|Controller:OutdoorAir;!a;n(-20000,20000)=0"sv},
{"FaultModel:Fouling:AirFilter"sv,
 "name fan_object_type fan_name availability_schedule_name pressure_fraction_schedule_name fan_curve_name"sv,
 ""sv, "!a;!c|Fan:ConstantVolume|Fan:OnOff|Fan:VariableVolume;!a;a;!a;!a"sv},
{"FaultModel:Fouling:Boiler"sv,
 "name availability_schedule_name severity_schedule_name boiler_object_type boiler_object_name "
 "fouling_factor"sv, ""sv, "!a;a;a;!c|Boiler:HotWater;!a;n(0,1]=1"sv},
{"FaultModel:Fouling:Chiller"sv,
 "name availability_schedule_name severity_schedule_name chiller_object_type chiller_object_name "
 "fouling_factor"sv, ""sv, "!a;a;a;"
 "!c|Chiller:CombustionTurbine|Chiller:ConstantCOP|Chiller:Electric|Chiller:Electric:EIR|Chiller:Electric:ReformulatedEIR|Chiller:EngineDriven;"
 "!a;n(0,1]=1"sv},
{"FaultModel:Fouling:Coil"sv,
 "name coil_name availability_schedule_name severity_schedule_name fouling_input_method uafouled "
 "water_side_fouling_factor air_side_fouling_factor outside_coil_surface_area "
 "inside_to_outside_coil_surface_area_ratio"sv, ""sv,
 "!a;!a;a;a;c|FouledUARated|FoulingFactor=FouledUARated;n(0,];n[0,]=0;n[0,]=0;n(0,];n(0,]=0.07"sv},
{"FaultModel:Fouling:CoolingTower"sv,
 "name availability_schedule_name severity_schedule_name cooling_tower_object_type "
 "cooling_tower_object_name reference_ua_reduction_factor"sv, ""sv,
 "!a;a;a;!c|CoolingTower:SingleSpeed|CoolingTower:TwoSpeed|CoolingTower:VariableSpeed:MERKEL;!a;n(0,]"sv},
{"FaultModel:Fouling:EvaporativeCooler"sv,
 "name availability_schedule_name severity_schedule_name evaporative_cooler_object_type "
 "evaporative_cooler_object_name fouling_factor"sv, ""sv,
 "!a;a;a;!c|EvaporativeCooler:Indirect:WetCoil;!a;n(0,1]=1"sv},
{"FaultModel:HumidistatOffset"sv,
 "name humidistat_name humidistat_offset_type availability_schedule_name severity_schedule_name "
 "reference_humidistat_offset related_thermostat_offset_fault_name"sv, ""sv,
 "!a;!a;c|ThermostatOffsetDependent|ThermostatOffsetIndependent=ThermostatOffsetIndependent;a;a;"
 "n(-20,20)=5;a"sv},
{"FaultModel:HumiditySensorOffset:OutdoorAir"sv,
 "name availability_schedule_name severity_schedule_name controller_object_type controller_object_name "
 "humidity_sensor_offset"sv, ""sv, "!a;a;a;!c|Controller:OutdoorAir;!a;n(-0.02,0.02)=0"sv},
{"FaultModel:PressureSensorOffset:OutdoorAir"sv,
 "name availability_schedule_name severity_schedule_name controller_object_type controller_object_name "
 "pressure_sensor_offset"sv, ""sv, "!a;a;a;!c|Controller:OutdoorAir;!a;n(-10000,10000)=0"sv},
{"FaultModel:TemperatureSensorOffset:ChillerSupplyWater"sv,
 "name availability_schedule_name severity_schedule_name chiller_object_type chiller_object_name "
 "reference_sensor_offset"sv, ""sv, "!a;a;a;"
 "!c|Chiller:Absorption|Chiller:Absorption:Indirect|Chiller:CombustionTurbine|Chiller:ConstantCOP|Chiller:Electric|Chiller:Electric:EIR|Chiller:Electric:ReformulatedEIR|Chiller:EngineDriven;"
 "!a;n(-10,10)=0"sv},
{"FaultModel:TemperatureSensorOffset:CoilSupplyAir"sv,
 "name availability_schedule_name severity_schedule_name coil_object_type coil_object_name "
 "water_coil_controller_name reference_sensor_offset"sv, ""sv, "!a;a;a;"
 "!c|AirLoopHVAC:UnitarySystem|Coil:Cooling:Water|Coil:Cooling:Water:Detailedgeometry|Coil:Heating:Desuperheater|Coil:Heating:Electric|Coil:Heating:Gas|Coil:Heating:Steam|Coil:Heating:Water|CoilSystem:Cooling:DX|CoilSystem:Heating:DX;"
 "!a;a;n(-10,10)=0"sv},
{"FaultModel:TemperatureSensorOffset:CondenserSupplyWater"sv,
 "name availability_schedule_name severity_schedule_name cooling_tower_object_type "
 "cooling_tower_object_name reference_sensor_offset"sv, ""sv, "!a;a;a;"
 "!c|CoolingTower:SingleSpeed|CoolingTower:TwoSpeed|CoolingTower:VariableSpeed|CoolingTower:VariableSpeed:MERKEL;"
 "!a;n(-10,10)=0"sv},
{"FaultModel:TemperatureSensorOffset:OutdoorAir"sv,
 "name availability_schedule_name severity_schedule_name controller_object_type controller_object_name "
 "temperature_sensor_offset"sv, ""sv, "!a;a;a;!c|Controller:OutdoorAir;!a;n(-10,10)=0"sv},
{"FaultModel:TemperatureSensorOffset:ReturnAir"sv,
 "name availability_schedule_name severity_schedule_name controller_object_type controller_object_name "
 "temperature_sensor_offset"sv, ""sv, "!a;a;a;!c|Controller:OutdoorAir;!a;n(-10,10)=0"sv},
{"FaultModel:ThermostatOffset"sv,
 "name thermostat_name availability_schedule_name severity_schedule_name reference_thermostat_offset"sv,
 ""sv, "!a;!a;a;a;n(-10,10)=2"sv},
{"FenestrationSurface:Detailed"sv,
 "name surface_type construction_name building_surface_name outside_boundary_condition_object "
 "view_factor_to_ground frame_and_divider_name multiplier number_of_vertices vertex_1_x_coordinate "
 "vertex_1_y_coordinate vertex_1_z_coordinate vertex_2_x_coordinate vertex_2_y_coordinate "
 "vertex_2_z_coordinate vertex_3_x_coordinate vertex_3_y_coordinate vertex_3_z_coordinate "
 "vertex_4_x_coordinate vertex_4_y_coordinate vertex_4_z_coordinate"sv, ""sv,
 "!a;!c|Door|GlassDoor|TubularDaylightDiffuser|TubularDaylightDome|Window;!a;!a;a;"
 "n[0,1]|Autocalculate=Autocalculate;a;n[1,]=1;n[3,4]|Autocalculate=Autocalculate;!n;!n;!n;!n;!n;!n;!n;!n;"
 "!n;n;n;n"sv},
{"Floor:Adiabatic"sv,
 "name construction_name zone_name space_name+96 azimuth_angle tilt_angle starting_x_coordinate "
 "starting_y_coordinate starting_z_coordinate length width"sv, ""sv,
 "!a;!a;!a;a;n[0,360];n[0,180]=180;n;n;n;n;n"sv},
{"Floor:Detailed"sv, "name construction_name zone_name space_name+96 outside_boundary_condition "
 "outside_boundary_condition_object sun_exposure wind_exposure view_factor_to_ground number_of_vertices"sv,
 "vertices vertex_x_coordinate vertex_y_coordinate vertex_z_coordinate"sv, "!a;!a;!a;a;"
 "!c|Adiabatic|Foundation|Ground|GroundBasementPreprocessorAverageFloor|GroundBasementPreprocessorAverageWall|GroundBasementPreprocessorLowerWall|GroundBasementPreprocessorUpperWall|GroundFCfactorMethod|GroundSlabPreprocessorAverage|GroundSlabPreprocessorCore|GroundSlabPreprocessorPerimeter|OtherSideCoefficients|OtherSideConditionsModel|Outdoors|Space|Surface|Zone;"
 "a;c|NoSun|SunExposed=SunExposed;c|NoWind|WindExposed=WindExposed;n[0,1]|Autocalculate=Autocalculate;"
 "n[3,]|Autocalculate=Autocalculate;!n;!n;!n"sv},
{"Floor:GroundContact"sv,
 "name construction_name zone_name space_name+96 azimuth_angle tilt_angle starting_x_coordinate "
 "starting_y_coordinate starting_z_coordinate length width"sv, ""sv,
 "!a;!a;!a;a;n[0,360];n[0,180]=180;n;n;n;n;n"sv},
{"Floor:Interzone"sv,
 "name construction_name zone_name space_name+96 outside_boundary_condition_object azimuth_angle "
 "tilt_angle starting_x_coordinate starting_y_coordinate starting_z_coordinate length width"sv, ""sv,
 "!a;!a;!a;a;!a;n[0,360];n[0,180]=180;n;n;n;n;n"sv},
{"FluidCooler:SingleSpeed"sv, "name water_inlet_node_name water_outlet_node_name performance_input_method "
 "design_air_flow_rate_u_factor_times_area_value nominal_capacity design_entering_water_temperature "
 "design_entering_air_temperature design_entering_air_wetbulb_temperature design_water_flow_rate "
 "design_air_flow_rate design_air_flow_rate_fan_power outdoor_air_inlet_node_name"sv, ""sv,
 "!a;!a;!a;c|NominalCapacity|UFactorTimesAreaAndDesignWaterFlowRate=NominalCapacity;n(0,2100000]|Autosize;"
 "n(0,];!n(0,];!n(0,];!n(0,];!n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autosize;a"sv},
{"FluidCooler:TwoSpeed"sv, "name water_inlet_node_name water_outlet_node_name performance_input_method "
 "high_fan_speed_u_factor_times_area_value low_fan_speed_u_factor_times_area_value "
 "low_fan_speed_u_factor_times_area_sizing_factor high_speed_nominal_capacity low_speed_nominal_capacity "
 "low_speed_nominal_capacity_sizing_factor design_entering_water_temperature "
 "design_entering_air_temperature design_entering_air_wet_bulb_temperature design_water_flow_rate "
 "high_fan_speed_air_flow_rate high_fan_speed_fan_power low_fan_speed_air_flow_rate "
 "low_fan_speed_air_flow_rate_sizing_factor low_fan_speed_fan_power low_fan_speed_fan_power_sizing_factor "
 "outdoor_air_inlet_node_name"sv, ""sv,
 "!a;!a;!a;c|NominalCapacity|UFactorTimesAreaAndDesignWaterFlowRate=NominalCapacity;n(0,2100000]|Autosize;"
 "n(0,300000]|Autocalculate;n=0.6;n(0,];n(0,]|Autocalculate;n=0.5;!n(0,];!n(0,];!n(0,];!n(0,]|Autosize;"
 "!n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autocalculate;n=0.5;!n(0,]|Autocalculate;n=0.16;a"sv},
{"FluidProperties:Concentration"sv,
 "fluid_name fluid_property_type temperature_values_name concentration property_value_1 property_value_2 "
 "property_value_3 property_value_4 property_value_5 property_value_6 property_value_7 property_value_8 "
 "property_value_9 property_value_10 property_value_11 property_value_12 property_value_13 "
 "property_value_14 property_value_15 property_value_16 property_value_17 property_value_18 "
 "property_value_19 property_value_20 property_value_21 property_value_22 property_value_23 "
 "property_value_24 property_value_25 property_value_26 property_value_27 property_value_28 "
 "property_value_29 property_value_30 property_value_31 property_value_32 property_value_33 "
 "property_value_34 property_value_35 property_value_36 property_value_37 property_value_38 "
 "property_value_39 property_value_40 property_value_41 property_value_42 property_value_43 "
 "property_value_44 property_value_45 property_value_46 property_value_47 property_value_48 "
 "property_value_49 property_value_50 property_value_51 property_value_52 property_value_53 "
 "property_value_54 property_value_55 property_value_56 property_value_57 property_value_58 "
 "property_value_59 property_value_60 property_value_61 property_value_62 property_value_63 "
 "property_value_64 property_value_65 property_value_66 property_value_67 property_value_68 "
 "property_value_69 property_value_70 property_value_71 property_value_72 property_value_73 "
 "property_value_74 property_value_75 property_value_76 property_value_77 property_value_78 "
 "property_value_79 property_value_80 property_value_81 property_value_82 property_value_83 "
 "property_value_84 property_value_85 property_value_86 property_value_87 property_value_88 "
 "property_value_89 property_value_90 property_value_91 property_value_92 property_value_93 "
 "property_value_94 property_value_95 property_value_96 property_value_97 property_value_98 "
 "property_value_99 property_value_100 property_value_101 property_value_102 property_value_103 "
 "property_value_104 property_value_105 property_value_106 property_value_107 property_value_108 "
 "property_value_109 property_value_110 property_value_111 property_value_112 property_value_113 "
 "property_value_114 property_value_115 property_value_116 property_value_117 property_value_118 "
 "property_value_119 property_value_120 property_value_121 property_value_122 property_value_123 "
 "property_value_124 property_value_125 property_value_126 property_value_127 property_value_128 "
 "property_value_129 property_value_130 property_value_131 property_value_132 property_value_133 "
 "property_value_134 property_value_135 property_value_136 property_value_137 property_value_138 "
 "property_value_139 property_value_140 property_value_141 property_value_142 property_value_143 "
 "property_value_144 property_value_145 property_value_146 property_value_147 property_value_148 "
 "property_value_149 property_value_150 property_value_151 property_value_152 property_value_153 "
 "property_value_154 property_value_155 property_value_156 property_value_157 property_value_158 "
 "property_value_159 property_value_160 property_value_161 property_value_162 property_value_163 "
 "property_value_164 property_value_165 property_value_166 property_value_167 property_value_168 "
 "property_value_169 property_value_170 property_value_171 property_value_172 property_value_173 "
 "property_value_174 property_value_175 property_value_176 property_value_177 property_value_178 "
 "property_value_179 property_value_180 property_value_181 property_value_182 property_value_183 "
 "property_value_184 property_value_185 property_value_186 property_value_187 property_value_188 "
 "property_value_189 property_value_190 property_value_191 property_value_192 property_value_193 "
 "property_value_194 property_value_195 property_value_196 property_value_197 property_value_198 "
 "property_value_199 property_value_200 property_value_201 property_value_202 property_value_203 "
 "property_value_204 property_value_205 property_value_206 property_value_207 property_value_208 "
 "property_value_209 property_value_210 property_value_211 property_value_212 property_value_213 "
 "property_value_214 property_value_215 property_value_216 property_value_217 property_value_218 "
 "property_value_219 property_value_220 property_value_221 property_value_222 property_value_223 "
 "property_value_224 property_value_225 property_value_226 property_value_227 property_value_228 "
 "property_value_229 property_value_230 property_value_231 property_value_232 property_value_233 "
 "property_value_234 property_value_235 property_value_236 property_value_237 property_value_238 "
 "property_value_239 property_value_240 property_value_241 property_value_242 property_value_243 "
 "property_value_244 property_value_245 property_value_246 property_value_247 property_value_248 "
 "property_value_249 property_value_250"sv, ""sv,
 "a;c|Conductivity|Density|SpecificHeat|Viscosity;a;n[0,1];n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n"sv},
{"FluidProperties:GlycolConcentration"sv,
 "name glycol_type user_defined_glycol_name glycol_concentration"sv, ""sv,
 "!a;!c|EthyleneGlycol|PropyleneGlycol|UserDefinedGlycolType;a;n[0,1]"sv},
{"FluidProperties:Name"sv, "fluid_name fluid_type"sv, ""sv, "!a;!c|Glycol|Refrigerant"sv},
{"FluidProperties:Saturated"sv,
 "fluid_name fluid_property_type fluid_phase temperature_values_name property_value_1 property_value_2 "
 "property_value_3 property_value_4 property_value_5 property_value_6 property_value_7 property_value_8 "
 "property_value_9 property_value_10 property_value_11 property_value_12 property_value_13 "
 "property_value_14 property_value_15 property_value_16 property_value_17 property_value_18 "
 "property_value_19 property_value_20 property_value_21 property_value_22 property_value_23 "
 "property_value_24 property_value_25 property_value_26 property_value_27 property_value_28 "
 "property_value_29 property_value_30 property_value_31 property_value_32 property_value_33 "
 "property_value_34 property_value_35 property_value_36 property_value_37 property_value_38 "
 "property_value_39 property_value_40 property_value_41 property_value_42 property_value_43 "
 "property_value_44 property_value_45 property_value_46 property_value_47 property_value_48 "
 "property_value_49 property_value_50 property_value_51 property_value_52 property_value_53 "
 "property_value_54 property_value_55 property_value_56 property_value_57 property_value_58 "
 "property_value_59 property_value_60 property_value_61 property_value_62 property_value_63 "
 "property_value_64 property_value_65 property_value_66 property_value_67 property_value_68 "
 "property_value_69 property_value_70 property_value_71 property_value_72 property_value_73 "
 "property_value_74 property_value_75 property_value_76 property_value_77 property_value_78 "
 "property_value_79 property_value_80 property_value_81 property_value_82 property_value_83 "
 "property_value_84 property_value_85 property_value_86 property_value_87 property_value_88 "
 "property_value_89 property_value_90 property_value_91 property_value_92 property_value_93 "
 "property_value_94 property_value_95 property_value_96 property_value_97 property_value_98 "
 "property_value_99 property_value_100 property_value_101 property_value_102 property_value_103 "
 "property_value_104 property_value_105 property_value_106 property_value_107 property_value_108 "
 "property_value_109 property_value_110 property_value_111 property_value_112 property_value_113 "
 "property_value_114 property_value_115 property_value_116 property_value_117 property_value_118 "
 "property_value_119 property_value_120 property_value_121 property_value_122 property_value_123 "
 "property_value_124 property_value_125 property_value_126 property_value_127 property_value_128 "
 "property_value_129 property_value_130 property_value_131 property_value_132 property_value_133 "
 "property_value_134 property_value_135 property_value_136 property_value_137 property_value_138 "
 "property_value_139 property_value_140 property_value_141 property_value_142 property_value_143 "
 "property_value_144 property_value_145 property_value_146 property_value_147 property_value_148 "
 "property_value_149 property_value_150 property_value_151 property_value_152 property_value_153 "
 "property_value_154 property_value_155 property_value_156 property_value_157 property_value_158 "
 "property_value_159 property_value_160 property_value_161 property_value_162 property_value_163 "
 "property_value_164 property_value_165 property_value_166 property_value_167 property_value_168 "
 "property_value_169 property_value_170 property_value_171 property_value_172 property_value_173 "
 "property_value_174 property_value_175 property_value_176 property_value_177 property_value_178 "
 "property_value_179 property_value_180 property_value_181 property_value_182 property_value_183 "
 "property_value_184 property_value_185 property_value_186 property_value_187 property_value_188 "
 "property_value_189 property_value_190 property_value_191 property_value_192 property_value_193 "
 "property_value_194 property_value_195 property_value_196 property_value_197 property_value_198 "
 "property_value_199 property_value_200 property_value_201 property_value_202 property_value_203 "
 "property_value_204 property_value_205 property_value_206 property_value_207 property_value_208 "
 "property_value_209 property_value_210 property_value_211 property_value_212 property_value_213 "
 "property_value_214 property_value_215 property_value_216 property_value_217 property_value_218 "
 "property_value_219 property_value_220 property_value_221 property_value_222 property_value_223 "
 "property_value_224 property_value_225 property_value_226 property_value_227 property_value_228 "
 "property_value_229 property_value_230 property_value_231 property_value_232 property_value_233 "
 "property_value_234 property_value_235 property_value_236 property_value_237 property_value_238 "
 "property_value_239 property_value_240 property_value_241 property_value_242 property_value_243 "
 "property_value_244 property_value_245 property_value_246 property_value_247 property_value_248 "
 "property_value_249 property_value_250"sv, ""sv,
 "a;c|Density|Enthalpy|Pressure|SpecificHeat;c|Fluid|FluidGas;a;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n"sv},
{"FluidProperties:Superheated"sv,
 "fluid_name fluid_property_type temperature_values_name pressure property_value_1 property_value_2 "
 "property_value_3 property_value_4 property_value_5 property_value_6 property_value_7 property_value_8 "
 "property_value_9 property_value_10 property_value_11 property_value_12 property_value_13 "
 "property_value_14 property_value_15 property_value_16 property_value_17 property_value_18 "
 "property_value_19 property_value_20 property_value_21 property_value_22 property_value_23 "
 "property_value_24 property_value_25 property_value_26 property_value_27 property_value_28 "
 "property_value_29 property_value_30 property_value_31 property_value_32 property_value_33 "
 "property_value_34 property_value_35 property_value_36 property_value_37 property_value_38 "
 "property_value_39 property_value_40 property_value_41 property_value_42 property_value_43 "
 "property_value_44 property_value_45 property_value_46 property_value_47 property_value_48 "
 "property_value_49 property_value_50 property_value_51 property_value_52 property_value_53 "
 "property_value_54 property_value_55 property_value_56 property_value_57 property_value_58 "
 "property_value_59 property_value_60 property_value_61 property_value_62 property_value_63 "
 "property_value_64 property_value_65 property_value_66 property_value_67 property_value_68 "
 "property_value_69 property_value_70 property_value_71 property_value_72 property_value_73 "
 "property_value_74 property_value_75 property_value_76 property_value_77 property_value_78 "
 "property_value_79 property_value_80 property_value_81 property_value_82 property_value_83 "
 "property_value_84 property_value_85 property_value_86 property_value_87 property_value_88 "
 "property_value_89 property_value_90 property_value_91 property_value_92 property_value_93 "
 "property_value_94 property_value_95 property_value_96 property_value_97 property_value_98 "
 "property_value_99 property_value_100 property_value_101 property_value_102 property_value_103 "
 "property_value_104 property_value_105 property_value_106 property_value_107 property_value_108 "
 "property_value_109 property_value_110 property_value_111 property_value_112 property_value_113 "
 "property_value_114 property_value_115 property_value_116 property_value_117 property_value_118 "
 "property_value_119 property_value_120 property_value_121 property_value_122 property_value_123 "
 "property_value_124 property_value_125 property_value_126 property_value_127 property_value_128 "
 "property_value_129 property_value_130 property_value_131 property_value_132 property_value_133 "
 "property_value_134 property_value_135 property_value_136 property_value_137 property_value_138 "
 "property_value_139 property_value_140 property_value_141 property_value_142 property_value_143 "
 "property_value_144 property_value_145 property_value_146 property_value_147 property_value_148 "
 "property_value_149 property_value_150 property_value_151 property_value_152 property_value_153 "
 "property_value_154 property_value_155 property_value_156 property_value_157 property_value_158 "
 "property_value_159 property_value_160 property_value_161 property_value_162 property_value_163 "
 "property_value_164 property_value_165 property_value_166 property_value_167 property_value_168 "
 "property_value_169 property_value_170 property_value_171 property_value_172 property_value_173 "
 "property_value_174 property_value_175 property_value_176 property_value_177 property_value_178 "
 "property_value_179 property_value_180 property_value_181 property_value_182 property_value_183 "
 "property_value_184 property_value_185 property_value_186 property_value_187 property_value_188 "
 "property_value_189 property_value_190 property_value_191 property_value_192 property_value_193 "
 "property_value_194 property_value_195 property_value_196 property_value_197 property_value_198 "
 "property_value_199 property_value_200 property_value_201 property_value_202 property_value_203 "
 "property_value_204 property_value_205 property_value_206 property_value_207 property_value_208 "
 "property_value_209 property_value_210 property_value_211 property_value_212 property_value_213 "
 "property_value_214 property_value_215 property_value_216 property_value_217 property_value_218 "
 "property_value_219 property_value_220 property_value_221 property_value_222 property_value_223 "
 "property_value_224 property_value_225 property_value_226 property_value_227 property_value_228 "
 "property_value_229 property_value_230 property_value_231 property_value_232 property_value_233 "
 "property_value_234 property_value_235 property_value_236 property_value_237 property_value_238 "
 "property_value_239 property_value_240 property_value_241 property_value_242 property_value_243 "
 "property_value_244 property_value_245 property_value_246 property_value_247 property_value_248 "
 "property_value_249 property_value_250"sv, ""sv,
 "a;c|Density|Enthalpy;a;n(0,];n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n"sv},
{"FluidProperties:Temperatures"sv,
 "name temperature_1 temperature_2 temperature_3 temperature_4 temperature_5 temperature_6 temperature_7 "
 "temperature_8 temperature_9 temperature_10 temperature_11 temperature_12 temperature_13 temperature_14 "
 "temperature_15 temperature_16 temperature_17 temperature_18 temperature_19 temperature_20 "
 "temperature_21 temperature_22 temperature_23 temperature_24 temperature_25 temperature_26 "
 "temperature_27 temperature_28 temperature_29 temperature_30 temperature_31 temperature_32 "
 "temperature_33 temperature_34 temperature_35 temperature_36 temperature_37 temperature_38 "
 "temperature_39 temperature_40 temperature_41 temperature_42 temperature_43 temperature_44 "
 "temperature_45 temperature_46 temperature_47 temperature_48 temperature_49 temperature_50 "
 "temperature_51 temperature_52 temperature_53 temperature_54 temperature_55 temperature_56 "
 "temperature_57 temperature_58 temperature_59 temperature_60 temperature_61 temperature_62 "
 "temperature_63 temperature_64 temperature_65 temperature_66 temperature_67 temperature_68 "
 "temperature_69 temperature_70 temperature_71 temperature_72 temperature_73 temperature_74 "
 "temperature_75 temperature_76 temperature_77 temperature_78 temperature_79 temperature_80 "
 "temperature_81 temperature_82 temperature_83 temperature_84 temperature_85 temperature_86 "
 "temperature_87 temperature_88 temperature_89 temperature_90 temperature_91 temperature_92 "
 "temperature_93 temperature_94 temperature_95 temperature_96 temperature_97 temperature_98 "
 "temperature_99 temperature_100 temperature_101 temperature_102 temperature_103 temperature_104 "
 "temperature_105 temperature_106 temperature_107 temperature_108 temperature_109 temperature_110 "
 "temperature_111 temperature_112 temperature_113 temperature_114 temperature_115 temperature_116 "
 "temperature_117 temperature_118 temperature_119 temperature_120 temperature_121 temperature_122 "
 "temperature_123 temperature_124 temperature_125 temperature_126 temperature_127 temperature_128 "
 "temperature_129 temperature_130 temperature_131 temperature_132 temperature_133 temperature_134 "
 "temperature_135 temperature_136 temperature_137 temperature_138 temperature_139 temperature_140 "
 "temperature_141 temperature_142 temperature_143 temperature_144 temperature_145 temperature_146 "
 "temperature_147 temperature_148 temperature_149 temperature_150 temperature_151 temperature_152 "
 "temperature_153 temperature_154 temperature_155 temperature_156 temperature_157 temperature_158 "
 "temperature_159 temperature_160 temperature_161 temperature_162 temperature_163 temperature_164 "
 "temperature_165 temperature_166 temperature_167 temperature_168 temperature_169 temperature_170 "
 "temperature_171 temperature_172 temperature_173 temperature_174 temperature_175 temperature_176 "
 "temperature_177 temperature_178 temperature_179 temperature_180 temperature_181 temperature_182 "
 "temperature_183 temperature_184 temperature_185 temperature_186 temperature_187 temperature_188 "
 "temperature_189 temperature_190 temperature_191 temperature_192 temperature_193 temperature_194 "
 "temperature_195 temperature_196 temperature_197 temperature_198 temperature_199 temperature_200 "
 "temperature_201 temperature_202 temperature_203 temperature_204 temperature_205 temperature_206 "
 "temperature_207 temperature_208 temperature_209 temperature_210 temperature_211 temperature_212 "
 "temperature_213 temperature_214 temperature_215 temperature_216 temperature_217 temperature_218 "
 "temperature_219 temperature_220 temperature_221 temperature_222 temperature_223 temperature_224 "
 "temperature_225 temperature_226 temperature_227 temperature_228 temperature_229 temperature_230 "
 "temperature_231 temperature_232 temperature_233 temperature_234 temperature_235 temperature_236 "
 "temperature_237 temperature_238 temperature_239 temperature_240 temperature_241 temperature_242 "
 "temperature_243 temperature_244 temperature_245 temperature_246 temperature_247 temperature_248 "
 "temperature_249 temperature_250"sv, ""sv,
 "a;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n"sv},
{"Foundation:Kiva"sv,
 "name initial_indoor_air_temperature+92 interior_horizontal_insulation_material_name "
 "interior_horizontal_insulation_depth interior_horizontal_insulation_width "
 "interior_vertical_insulation_material_name interior_vertical_insulation_depth "
 "exterior_horizontal_insulation_material_name exterior_horizontal_insulation_depth "
 "exterior_horizontal_insulation_width exterior_vertical_insulation_material_name "
 "exterior_vertical_insulation_depth wall_height_above_grade wall_depth_below_slab "
 "footing_wall_construction_name footing_material_name footing_depth"sv,
 "blocks custom_block_material_name custom_block_depth custom_block_x_position custom_block_z_position"sv,
 "!a;n;a;n[0,]=0;n(0,];a;n(0,];a;n[0,];n[0,]=0;a;n(0,];n[0,]=0.2;n[0,]=0;a;a;n(0,]=0.3;a;n(0,];n;n"sv},
{"Foundation:Kiva:Settings"sv,
 "soil_conductivity soil_density soil_specific_heat ground_solar_absorptivity ground_thermal_absorptivity "
 "ground_surface_roughness far_field_width deep_ground_boundary_condition deep_ground_depth "
 "minimum_cell_dimension maximum_cell_growth_coefficient simulation_timestep"sv, ""sv,
 "n(0,]=1.73;n(0,]=1842;n(0,]=419;n[0,1]=0.9;n[0,1]=0.9;n(0,]=0.03;n(0,]=40;"
 "c|Autoselect|GroundWater|ZeroFlux=Autoselect;n(0,]|Autocalculate=Autocalculate;n(0,]=0.02;n[1,]=1.5;"
 "c|Hourly|Timestep=Hourly"sv},
{"FuelFactors"sv,
 "existing_fuel_resource_name units_of_measure-222 energy_per_unit_factor-222 source_energy_factor "
 "source_energy_schedule_name co2_emission_factor co2_emission_factor_schedule_name co_emission_factor "
 "co_emission_factor_schedule_name ch4_emission_factor ch4_emission_factor_schedule_name "
 "nox_emission_factor nox_emission_factor_schedule_name n2o_emission_factor "
 "n2o_emission_factor_schedule_name so2_emission_factor so2_emission_factor_schedule_name "
 "pm_emission_factor pm_emission_factor_schedule_name pm10_emission_factor "
 "pm10_emission_factor_schedule_name pm2_5_emission_factor pm2_5_emission_factor_schedule_name "
 "nh3_emission_factor nh3_emission_factor_schedule_name nmvoc_emission_factor "
 "nmvoc_emission_factor_schedule_name hg_emission_factor hg_emission_factor_schedule_name "
 "pb_emission_factor pb_emission_factor_schedule_name water_emission_factor "
 "water_emission_factor_schedule_name nuclear_high_level_emission_factor "
 "nuclear_high_level_emission_factor_schedule_name nuclear_low_level_emission_factor "
 "nuclear_low_level_emission_factor_schedule_name"sv, ""sv,
 "a|Coal|Diesel|Electricity|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane;a;n;n;"
 "a;n;a;n;a;n;a;n;a;n;a;n;a;n;a;n;a;n;a;n;a;n;a;n;a;n;a;n;a;n;a;n;a"sv},
{"GasEquipment"sv,
 "name zone_or_zonelist_or_space_or_spacelist_name schedule_name design_level_calculation_method "
 "design_level power_per_floor_area power_per_person fraction_latent fraction_radiant fraction_lost "
 "carbon_dioxide_generation_rate end_use_subcategory"sv, ""sv,
 "!a;!a;!a;c|EquipmentLevel|Power/Area|Power/Person|Watts/Area|Watts/Person=EquipmentLevel;n[0,];n[0,];"
 "n[0,];n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,4e-07]=0;a=General"sv},
{"Generator:CombustionTurbine"sv,
 "name rated_power_output electric_circuit_node_name minimum_part_load_ratio maximum_part_load_ratio "
 "optimum_part_load_ratio part_load_based_fuel_input_curve_name temperature_based_fuel_input_curve_name "
 "exhaust_flow_curve_name part_load_based_exhaust_temperature_curve_name "
 "temperature_based_exhaust_temperature_curve_name heat_recovery_lube_energy_curve_name "
 "coefficient_1_of_u_factor_times_area_curve coefficient_2_of_u_factor_times_area_curve "
 "maximum_exhaust_flow_per_unit_of_power_output design_minimum_exhaust_temperature "
 "design_air_inlet_temperature fuel_higher_heating_value design_heat_recovery_water_flow_rate "
 "heat_recovery_inlet_node_name heat_recovery_outlet_node_name fuel_type "
 "heat_recovery_maximum_temperature outdoor_air_inlet_node_name"sv, ""sv,
 "!a;n;a;n[0,1];n(0,1];n;a;a;a;a;a;a;n;n[,2];n;n;n;n;n[0,]=0;a;a;"
 "c|Coal|Diesel|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas=NaturalGas;"
 "n[0,100]=80;a"sv},
{"Generator:FuelCell"sv,
 "name power_module_name air_supply_name fuel_supply_name water_supply_name auxiliary_heater_name "
 "heat_exchanger_name electrical_storage_name inverter_name stack_cooler_name"sv, ""sv,
 "!a;!a;!a;!a;!a;!a;!a;!a;!a;a"sv},
{"Generator:FuelCell:AirSupply"sv,
 "name air_inlet_node_name blower_power_curve_name blower_heat_loss_factor "
 "air_supply_rate_calculation_mode stoichiometric_ratio air_rate_function_of_electric_power_curve_name "
 "air_rate_air_temperature_coefficient air_rate_function_of_fuel_rate_curve_name "
 "air_intake_heat_recovery_mode air_supply_constituent_mode number_of_userdefined_constituents"sv,
 "constituent_fractions constituent_name molar_fraction"sv,
 "!a;a;a;n[0,1];!c|AirRatiobyStoics|QuadraticFunctionofElectricPower|QuadraticFunctionofFuelRate;n;a;n;a;"
 "!c|NoRecovery|RecoverAuxiliaryBurner|RecoverBurnerInverterStorage|RecoverElectricalStorage|RecoverInverter|RecoverInverterandStorage;"
 "!c|AmbientAir|UserDefinedConstituents;n[,5];c|Argon|CarbonDioxide|Nitrogen|Oxygen|Water;n[0,1]"sv},
{"Generator:FuelCell:AuxiliaryHeater"sv,
 "name excess_air_ratio ancillary_power_constant_term ancillary_power_linear_term "
 "skin_loss_u_factor_times_area_value skin_loss_destination zone_name_to_receive_skin_losses "
 "heating_capacity_units maximum_heating_capacity_in_watts minimum_heating_capacity_in_watts "
 "maximum_heating_capacity_in_kmol_per_second minimum_heating_capacity_in_kmol_per_second"sv, ""sv,
 "!a;n;n;n;n;c|AirInletForFuelCell|SurroundingZone;a;c|Watts|kmol/s;n;n;n;n"sv},
{"Generator:FuelCell:ElectricalStorage"sv,
 "name choice_of_model nominal_charging_energetic_efficiency nominal_discharging_energetic_efficiency "
 "simple_maximum_capacity simple_maximum_power_draw simple_maximum_power_store initial_charge_state"sv,
 ""sv, "!a;c|SimpleEfficiencyWithConstraints;n[0,1];n[0,1];n;n;n;n"sv},
{"Generator:FuelCell:ExhaustGasToWaterHeatExchanger"sv,
 "name heat_recovery_water_inlet_node_name heat_recovery_water_outlet_node_name "
 "heat_recovery_water_maximum_flow_rate exhaust_outlet_air_node_name heat_exchanger_calculation_method "
 "method_1_heat_exchanger_effectiveness method_2_parameter_hxs0 method_2_parameter_hxs1 "
 "method_2_parameter_hxs2 method_2_parameter_hxs3 method_2_parameter_hxs4 method_3_h0gas_coefficient "
 "method_3_ndotgasref_coefficient method_3_n_coefficient method_3_gas_area method_3_h0_water_coefficient "
 "method_3_n_dot_water_ref_coefficient method_3_m_coefficient method_3_water_area "
 "method_3_f_adjustment_factor method_4_hxl1_coefficient method_4_hxl2_coefficient "
 "method_4_condensation_threshold"sv, ""sv,
 "!a;a;a;n;a;c|Condensing|EmpiricalUAeff|FixedEffectiveness|FundementalUAeff;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "n;n;n;n"sv},
{"Generator:FuelCell:Inverter"sv,
 "name inverter_efficiency_calculation_mode inverter_efficiency efficiency_function_of_dc_power_curve_name"sv,
 ""sv, "!a;c|Constant|Quadratic;n[0,1];a"sv},
{"Generator:FuelCell:PowerModule"sv,
 "name efficiency_curve_mode efficiency_curve_name nominal_efficiency nominal_electrical_power "
 "number_of_stops_at_start_of_simulation cycling_performance_degradation_coefficient "
 "number_of_run_hours_at_beginning_of_simulation accumulated_run_time_degradation_coefficient "
 "run_time_degradation_initiation_time_threshold power_up_transient_limit power_down_transient_limit "
 "start_up_time start_up_fuel start_up_electricity_consumption start_up_electricity_produced "
 "shut_down_time shut_down_fuel shut_down_electricity_consumption ancillary_electricity_constant_term "
 "ancillary_electricity_linear_term skin_loss_calculation_mode zone_name skin_loss_radiative_fraction "
 "constant_skin_loss_rate skin_loss_u_factor_times_area_term skin_loss_quadratic_curve_name "
 "dilution_air_flow_rate stack_heat_loss_to_dilution_air dilution_inlet_air_node_name "
 "dilution_outlet_air_node_name minimum_operating_point maximum_operating_point"sv, ""sv,
 "!a;c|Annex42|Normalized;!a;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "c|ConstantRate|QuadraticFunctionOfFuelRate|UAForProcessGasTemperature;a;n[0,1];n;n;a;n;n;a;a;n;n"sv},
{"Generator:FuelCell:StackCooler"sv,
 "name heat_recovery_water_inlet_node_name heat_recovery_water_outlet_node_name nominal_stack_temperature "
 "actual_stack_temperature coefficient_r0 coefficient_r1 coefficient_r2 coefficient_r3 "
 "stack_coolant_flow_rate stack_cooler_u_factor_times_area_value fs_cogen_adjustment_factor "
 "stack_cogeneration_exchanger_area stack_cogeneration_exchanger_nominal_flow_rate "
 "stack_cogeneration_exchanger_nominal_heat_transfer_coefficient "
 "stack_cogeneration_exchanger_nominal_heat_transfer_coefficient_exponent stack_cooler_pump_power "
 "stack_cooler_pump_heat_loss_fraction stack_air_cooler_fan_coefficient_f0 "
 "stack_air_cooler_fan_coefficient_f1 stack_air_cooler_fan_coefficient_f2"sv, ""sv,
 "!a;a;a;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n[0,1];n;n;n"sv},
{"Generator:FuelCell:WaterSupply"sv, "name reformer_water_flow_rate_function_of_fuel_rate_curve_name "
 "reformer_water_pump_power_function_of_fuel_rate_curve_name pump_heat_loss_factor "
 "water_temperature_modeling_mode water_temperature_reference_node_name water_temperature_schedule_name"sv,
 ""sv, "!a;a;a;n;"
 "c|MainsWaterTemperature|TemperatureFromAirNode|TemperatureFromSchedule|TemperatureFromWaterNode;a;a"sv},
{"Generator:FuelSupply"sv,
 "name fuel_temperature_modeling_mode fuel_temperature_reference_node_name fuel_temperature_schedule_name "
 "compressor_power_multiplier_function_of_fuel_rate_curve_name compressor_heat_loss_factor fuel_type "
 "liquid_generic_fuel_lower_heating_value liquid_generic_fuel_higher_heating_value "
 "liquid_generic_fuel_molecular_weight liquid_generic_fuel_co2_emission_factor "
 "number_of_constituents_in_gaseous_constituent_fuel_supply constituent_1_name "
 "constituent_1_molar_fraction constituent_2_name constituent_2_molar_fraction constituent_3_name "
 "constituent_3_molar_fraction constituent_4_name constituent_4_molar_fraction constituent_5_name "
 "constituent_5_molar_fraction constituent_6_name constituent_6_molar_fraction constituent_7_name "
 "constituent_7_molar_fraction constituent_8_name constituent_8_molar_fraction constituent_9_name "
 "constituent_9_molar_fraction constituent_10_name constituent_10_molar_fraction constituent_11_name "
 "constituent_11_molar_fraction constituent_12_name constituent_12_molar_fraction"sv, ""sv,
 "!a;c|Scheduled|TemperatureFromAirNode;a;a;a;n[0,1];c|GaseousConstituents|LiquidGeneric;n;n;n;n;n[0,12];"
 "c|Argon|Butane|CarbonDioxide|Ethane|Ethanol|Hexane|Hydrogen|Methane|Methanol|Nitrogen|Oxygen|Pentane|Propane|Water;"
 "n[0,1];"
 "c|Argon|Butane|CarbonDioxide|Ethane|Ethanol|Hexane|Hydrogen|Methane|Methanol|Nitrogen|Oxygen|Pentane|Propane|Water;"
 "n[0,1];"
 "c|Argon|Butane|CarbonDioxide|Ethane|Ethanol|Hexane|Hydrogen|Methane|Methanol|Nitrogen|Oxygen|Pentane|Propane|Water;"
 "n[0,1];"
 "c|Argon|Butane|CarbonDioxide|Ethane|Ethanol|Hexane|Hydrogen|Methane|Methanol|Nitrogen|Oxygen|Pentane|Propane|Water;"
 "n[0,1];"
 "c|Argon|Butane|CarbonDioxide|Ethane|Ethanol|Hexane|Hydrogen|Methane|Methanol|Nitrogen|Oxygen|Pentane|Propane|Water;"
 "n[0,1];"
 "c|Argon|Butane|CarbonDioxide|Ethane|Ethanol|Hexane|Hydrogen|Methane|Methanol|Nitrogen|Oxygen|Pentane|Propane|Water;"
 "n[0,1];c|Butane|Ethane|Ethanol|Hexane|Hydrogen|Methane|Methanol|Pentane|Propane;n[0,1];"
 "c|Argon|Butane|CarbonDioxide|Ethane|Ethanol|Hexane|Hydrogen|Methane|Methanol|Nitrogen|Oxygen|Pentane|Propane|Water;"
 "n[0,1];"
 "c|Argon|Butane|CarbonDioxide|Ethane|Ethanol|Hexane|Hydrogen|Methane|Methanol|Nitrogen|Oxygen|Pentane|Propane|Water;"
 "n[0,1];"
 "c|Argon|Butane|CarbonDioxide|Ethane|Ethanol|Hexane|Hydrogen|Methane|Methanol|Nitrogen|Oxygen|Pentane|Propane|Water;"
 "n[0,1];"
 "c|Argon|Butane|CarbonDioxide|Ethane|Ethanol|Hexane|Hydrogen|Methane|Methanol|Nitrogen|Oxygen|Pentane|Propane|Water;"
 "n[0,1];"
 "c|Argon|Butane|CarbonDioxide|Ethane|Ethanol|Hexane|Hydrogen|Methane|Methanol|Nitrogen|Oxygen|Pentane|Propane|Water;"
 "n[0,1]"sv},
{"Generator:InternalCombustionEngine"sv,
 "name rated_power_output electric_circuit_node_name minimum_part_load_ratio maximum_part_load_ratio "
 "optimum_part_load_ratio shaft_power_curve_name jacket_heat_recovery_curve_name "
 "lube_heat_recovery_curve_name total_exhaust_energy_curve_name exhaust_temperature_curve_name "
 "coefficient_1_of_u_factor_times_area_curve coefficient_2_of_u_factor_times_area_curve "
 "maximum_exhaust_flow_per_unit_of_power_output design_minimum_exhaust_temperature "
 "fuel_higher_heating_value design_heat_recovery_water_flow_rate heat_recovery_inlet_node_name "
 "heat_recovery_outlet_node_name fuel_type heat_recovery_maximum_temperature"sv, ""sv,
 "!a;n;a;n[0,1];n(0,1];n;a;a;a;a;a;n;n[,2];n;n;n;n[0,]=0;a;a;"
 "c|Diesel|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas=Diesel;"
 "n[0,100]=80"sv},
{"Generator:MicroCHP"sv,
 "name performance_parameters_name zone_name cooling_water_inlet_node_name cooling_water_outlet_node_name "
 "air_inlet_node_name air_outlet_node_name generator_fuel_supply_name availability_schedule_name"sv, ""sv,
 "a;a;a;a;a;a;a;a;a"sv},
{"Generator:MicroCHP:NonNormalizedParameters"sv,
 "name maximum_electric_power minimum_electric_power minimum_cooling_water_flow_rate "
 "maximum_cooling_water_temperature electrical_efficiency_curve_name thermal_efficiency_curve_name "
 "cooling_water_flow_rate_mode cooling_water_flow_rate_curve_name air_flow_rate_curve_name "
 "maximum_net_electrical_power_rate_of_change maximum_fuel_flow_rate_of_change "
 "heat_exchanger_u_factor_times_area_value skin_loss_u_factor_times_area_value "
 "skin_loss_radiative_fraction aggregated_thermal_mass_of_energy_conversion_portion_of_generator "
 "aggregated_thermal_mass_of_heat_recovery_portion_of_generator standby_power warm_up_mode "
 "warm_up_fuel_flow_rate_coefficient nominal_engine_operating_temperature warm_up_power_coefficient "
 "warm_up_fuel_flow_rate_limit_ratio warm_up_delay_time cool_down_power cool_down_delay_time restart_mode"sv,
 ""sv, "a;n;n;n;n;a;a;c|InternalControl|PlantControl;a;a;n;n;n;n;n;n(0,];n(0,];n;"
 "c|NominalEngineTemperature|TimeDelay;n;n;n;n;n;n;n;c|MandatoryCoolDown|OptionalCoolDown"sv},
{"Generator:MicroTurbine"sv,
 "name reference_electrical_power_output minimum_full_load_electrical_power_output "
 "maximum_full_load_electrical_power_output reference_electrical_efficiency_using_lower_heating_value "
 "reference_combustion_air_inlet_temperature reference_combustion_air_inlet_humidity_ratio "
 "reference_elevation electrical_power_function_of_temperature_and_elevation_curve_name "
 "electrical_efficiency_function_of_temperature_curve_name "
 "electrical_efficiency_function_of_part_load_ratio_curve_name fuel_type fuel_higher_heating_value "
 "fuel_lower_heating_value standby_power ancillary_power "
 "ancillary_power_function_of_fuel_input_curve_name heat_recovery_water_inlet_node_name "
 "heat_recovery_water_outlet_node_name reference_thermal_efficiency_using_lower_heat_value "
 "reference_inlet_water_temperature heat_recovery_water_flow_operating_mode "
 "reference_heat_recovery_water_flow_rate "
 "heat_recovery_water_flow_rate_function_of_temperature_and_power_curve_name "
 "thermal_efficiency_function_of_temperature_and_elevation_curve_name "
 "heat_recovery_rate_function_of_part_load_ratio_curve_name "
 "heat_recovery_rate_function_of_inlet_water_temperature_curve_name "
 "heat_recovery_rate_function_of_water_flow_rate_curve_name minimum_heat_recovery_water_flow_rate "
 "maximum_heat_recovery_water_flow_rate maximum_heat_recovery_water_temperature "
 "combustion_air_inlet_node_name combustion_air_outlet_node_name reference_exhaust_air_mass_flow_rate "
 "exhaust_air_flow_rate_function_of_temperature_curve_name "
 "exhaust_air_flow_rate_function_of_part_load_ratio_curve_name nominal_exhaust_air_outlet_temperature "
 "exhaust_air_temperature_function_of_temperature_curve_name "
 "exhaust_air_temperature_function_of_part_load_ratio_curve_name"sv, ""sv,
 "!a;!n(0,];n[0,]=0;n(0,];!n(0,1];n=15;n(0,]=0.00638;n[-300,]=0;!a;!a;!a;"
 "c|Coal|Diesel|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas=NaturalGas;"
 "n(0,]=50000;n(0,]=45450;n[0,]=0;n[0,]=0;a;a;a;n[0,1]=0;n;c|InternalControl|PlantControl=PlantControl;"
 "n(0,];a;a;a;a;a;n[0,]=0;n[0,]=0;n;a;a;n(0,];a;a;n;a;a"sv},
{"Generator:Photovoltaic"sv,
 "name surface_name photovoltaic_performance_object_type module_performance_name "
 "heat_transfer_integration_mode number_of_series_strings_in_parallel number_of_modules_in_series"sv, ""sv,
 "!a;!a;"
 "c|PhotovoltaicPerformance:EquivalentOne-Diode|PhotovoltaicPerformance:Sandia|PhotovoltaicPerformance:Simple;"
 "a;"
 "c|Decoupled|DecoupledUllebergDynamic|IntegratedExteriorVentedCavity|IntegratedSurfaceOutsideFace|IntegratedTranspiredCollector|PhotovoltaicThermalSolarCollector=Decoupled;"
 "n[1,]=1;n[1,]=1"sv},
{"Generator:PVWatts"sv,
 "name pvwatts_version dc_system_capacity module_type array_type system_losses array_geometry_type "
 "tilt_angle azimuth_angle surface_name ground_coverage_ratio"sv, ""sv,
 "!a;c|5;!n(0,];!c|Premium|Standard|ThinFilm;"
 "!c|FixedOpenRack|FixedRoofMounted|OneAxis|OneAxisBacktracking|TwoAxis;n[0,1]=0.14;"
 "c|Surface|TiltAzimuth=TiltAzimuth;n[0,90]=20;n[0,360)=180;a;n[0,1]=0.4"sv},
{"Generator:WindTurbine"sv,
 "name availability_schedule_name rotor_type power_control rated_rotor_speed rotor_diameter "
 "overall_height number_of_blades rated_power rated_wind_speed cut_in_wind_speed cut_out_wind_speed "
 "fraction_system_efficiency maximum_tip_speed_ratio maximum_power_coefficient "
 "annual_local_average_wind_speed height_for_local_average_wind_speed blade_chord_area "
 "blade_drag_coefficient blade_lift_coefficient power_coefficient_c1 power_coefficient_c2 "
 "power_coefficient_c3 power_coefficient_c4 power_coefficient_c5 power_coefficient_c6"sv, ""sv,
 "!a;a;c|HorizontalAxisWindTurbine|VerticalAxisWindTurbine=HorizontalAxisWindTurbine;"
 "c|FixedSpeedFixedPitch|FixedSpeedVariablePitch|VariableSpeedFixedPitch|VariableSpeedVariablePitch=VariableSpeedVariablePitch;"
 "!n(0,];!n(0,];!n(0,];n[2,]=3;!n(0,];!n(0,];!n(0,];!n(0,];n(0,1]=0.835;n(0,12]=5;n(0,0.59]=0.25;n(0,];"
 "n(0,]=50;n;n=0.9;n=0.05;n(0,]=0.5176;n(0,]=116;n(0,]=0.4;n[0,]=0;n(0,]=5;n(0,]=21"sv},
{"GeometryTransform"sv, "plane_of_transform current_aspect_ratio new_aspect_ratio"sv, ""sv,
 "c|XY=XY;!n(0,];!n(0,]"sv},
{"GlazedDoor"sv,
 "name construction_name building_surface_name frame_and_divider_name multiplier starting_x_coordinate "
 "starting_z_coordinate length height"sv, ""sv, "!a;!a;!a;a;n[1,]=1;n;n;n;n"sv},
{"GlazedDoor:Interzone"sv,
 "name construction_name building_surface_name outside_boundary_condition_object multiplier "
 "starting_x_coordinate starting_z_coordinate length height"sv, ""sv, "!a;!a;!a;a;n[1,]=1;n;n;n;n"sv},
{"GlobalGeometryRules"sv, "starting_vertex_position vertex_entry_direction coordinate_system "
 "daylighting_reference_point_coordinate_system rectangular_surface_coordinate_system"sv, ""sv,
 "!a|LowerLeftCorner|LowerRightCorner|UpperLeftCorner|UpperRightCorner;!a|Clockwise|Counterclockwise;"
 "!a|Relative|World;c|Absolute|Relative|World=Relative;c|Absolute|Relative|World=Relative"sv},
{"GroundHeatExchanger:HorizontalTrench"sv,
 "name inlet_node_name outlet_node_name design_flow_rate trench_length_in_pipe_axial_direction "
 "number_of_trenches horizontal_spacing_between_pipes pipe_inner_diameter pipe_outer_diameter "
 "burial_depth soil_thermal_conductivity soil_density soil_specific_heat pipe_thermal_conductivity "
 "pipe_density pipe_specific_heat soil_moisture_content_percent "
 "soil_moisture_content_percent_at_saturation undisturbed_ground_temperature_model_type "
 "undisturbed_ground_temperature_model_name evapotranspiration_ground_cover_parameter"sv, ""sv,
 "!a;!a;!a;!n(0,];n(0,]=50;n[1,]=1;n(0,]=1;n(0,]=0.016;n(0,]=0.026;n(0,]=1.5;n(0,]=1.08;n(0,]=962;"
 "n(0,]=2576;n(0,]=0.3895;n(0,]=641;n(0,]=2405;n[0,100]=30;n[0,100]=50;"
 "!c|Site:GroundTemperature:Undisturbed:FiniteDifference|Site:GroundTemperature:Undisturbed:KusudaAchenbach|Site:GroundTemperature:Undisturbed:Xing;"
 "!a;n[0,1.5]=0.4"sv},
{"GroundHeatExchanger:Pond"sv,
 "name fluid_inlet_node_name fluid_outlet_node_name pond_depth pond_area hydronic_tubing_inside_diameter "
 "hydronic_tubing_outside_diameter hydronic_tubing_thermal_conductivity ground_thermal_conductivity "
 "number_of_tubing_circuits length_of_each_tubing_circuit"sv, ""sv,
 "!a;!a;!a;!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n[1,];!n[0,]"sv},
{"GroundHeatExchanger:ResponseFactors"sv,
 "name ghe_vertical_properties_object_name number_of_boreholes g_function_reference_ratio"sv,
 "g_functions g_function_ln_t_ts_value g_function_g_value"sv, "!a;!a;!n;n(0,]=0.0005;!n;!n"sv},
{"GroundHeatExchanger:Slinky"sv,
 "name inlet_node_name outlet_node_name design_flow_rate soil_thermal_conductivity soil_density "
 "soil_specific_heat pipe_thermal_conductivity pipe_density pipe_specific_heat pipe_outer_diameter "
 "pipe_thickness heat_exchanger_configuration coil_diameter coil_pitch trench_depth trench_length "
 "number_of_trenches horizontal_spacing_between_pipes undisturbed_ground_temperature_model_type "
 "undisturbed_ground_temperature_model_name maximum_length_of_simulation"sv, ""sv,
 "!a;!a;!a;n(0,]=0.002;n(0,]=1.08;n(0,]=962;n(0,]=2576;n(0,]=0.4;n(0,]=641;n(0,]=2405;n(0,]=0.02667;"
 "n(0,]=0.002413;c|Horizontal|Vertical;n(0,]=1;n(0,]=0.2;n(0,]=1.8;n(0,]=10;n[1,]=1;n(0,]=2;"
 "!c|Site:GroundTemperature:Undisturbed:FiniteDifference|Site:GroundTemperature:Undisturbed:KusudaAchenbach|Site:GroundTemperature:Undisturbed:Xing;"
 "!a;n"sv},
{"GroundHeatExchanger:Surface"sv,
 "name construction_name fluid_inlet_node_name fluid_outlet_node_name hydronic_tubing_inside_diameter "
 "number_of_tubing_circuits hydronic_tube_spacing surface_length surface_width lower_surface_environment"sv,
 ""sv, "!a;!a;!a;!a;n(0,];n[1,];n(0,];n(0,];n(0,];c|Exposed|Ground=Ground"sv},
{"GroundHeatExchanger:System"sv,
 "name inlet_node_name outlet_node_name design_flow_rate undisturbed_ground_temperature_model_type "
 "undisturbed_ground_temperature_model_name ground_thermal_conductivity ground_thermal_heat_capacity "
 "ghe_vertical_responsefactors_object_name g_function_calculation_method+96 "
 "ghe_vertical_sizing_object_type+252 ghe_vertical_sizing_object_name+252 ghe_vertical_array_object_name"sv,
 "vertical_well_locations ghe_vertical_single_object_name"sv, "!a;!a;!a;!n(0,];"
 "!c|Site:GroundTemperature:Undisturbed:FiniteDifference|Site:GroundTemperature:Undisturbed:KusudaAchenbach|Site:GroundTemperature:Undisturbed:Xing;"
 "!a;!n(0,];!n(0,];a;c|FullDesign|UBHWTcalc|UHFcalc=UHFcalc;"
 "c|GroundHeatExchanger:Vertical:Sizing:Rectangle;a;a;a"sv},
{"GroundHeatExchanger:Vertical:Array"sv,
 "name ghe_vertical_properties_object_name number_of_boreholes_in_x_direction "
 "number_of_boreholes_in_y_direction borehole_spacing"sv, ""sv, "!a;!a;!n[1,];!n[1,];!n(0,]"sv},
{"GroundHeatExchanger:Vertical:Properties"sv,
 "name depth_of_top_of_borehole borehole_length borehole_diameter grout_thermal_conductivity "
 "grout_thermal_heat_capacity pipe_thermal_conductivity pipe_thermal_heat_capacity pipe_outer_diameter "
 "pipe_thickness u_tube_distance"sv, ""sv,
 "!a;!n[0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,]"sv},
{"GroundHeatExchanger:Vertical:Single"sv,
 "name ghe_vertical_properties_object_name x_location y_location"sv, ""sv, "!a;!a;!n;!n"sv},
{"GroundHeatExchanger:Vertical:Sizing:Rectangle"sv,
 "name sizingperiod_weatherfiledays_name design_flow_rate_per_borehole available_borehole_field_length "
 "available_borehole_field_width maximum_number_of_boreholes minimum_borehole_spacing "
 "maximum_borehole_spacing minimum_borehole_vertical_length maximum_borehole_vertical_length "
 "minimum_exiting_fluid_temperature_for_sizing maximum_exiting_fluid_temperature_for_sizing"sv, ""sv,
 "!a;!a;n(0,]=0.0005;!n(0,];!n(0,];!n(0,];n(0,]=4;n(0,]=6;n(0,]=60;n(0,]=135;n(0,]=5;n(0,]=35"sv},
{"GroundHeatTransfer:Basement:AutoGrid"sv,
 "clearance_distance_from_outside_of_wall_to_edge_ slabx_x_dimension_of_the_building_slab "
 "slaby_y_dimension_of_the_building_slab concagheight_height_of_the_foundation_wall_above_grade "
 "slabdepth_thickness_of_the_floor_slab basedepth_depth_of_the_basement_wall_below_grade"sv, ""sv,
 "n[0,]=15;!n[0,60];!n[0,60];n[0,]=0;n=0.1;n[0,]=2"sv},
{"GroundHeatTransfer:Basement:BldgData"sv,
 "dwall_wall_thickness dslab_floor_slab_thickness dgravxy_width_of_gravel_pit_beside_basement_wall "
 "dgravzn_gravel_depth_extending_above_the_floor_slab dgravzp_gravel_depth_below_the_floor_slab"sv, ""sv,
 "n[0.2,]=0.2;n(0,0.25]=0.1;n(0,]=0.3;n(0,]=0.2;n(0,]=0.1"sv},
{"GroundHeatTransfer:Basement:ComBldg"sv,
 "january_average_temperature february_average_temperature march_average_temperature "
 "april_average_temperature may_average_temperature june_average_temperature july_average_temperature "
 "august_average_temperature september_average_temperature october_average_temperature "
 "november_average_temperature december_average_temperature daily_variation_sine_wave_amplitude"sv, ""sv,
 "n=22;n=22;n=22;n=22;n=22;n=22;n=22;n=22;n=22;n=22;n=22;n=22;n=0"sv},
{"GroundHeatTransfer:Basement:EquivAutoGrid"sv,
 "clearance_distance_from_outside_of_wall_to_edge_of_3_d_ground_domain "
 "slabdepth_thickness_of_the_floor_slab basedepth_depth_of_the_basement_wall_below_grade"sv, ""sv,
 "n[0,]=15;n[0,]=0.1;n[0,]=2"sv},
{"GroundHeatTransfer:Basement:EquivSlab"sv,
 "apratio_the_area_to_perimeter_ratio_for_this_slab equivsizing_flag"sv, ""sv, "!n(0,];!c|FALSE|TRUE"sv},
{"GroundHeatTransfer:Basement:Insulation"sv,
 "rext_r_value_of_any_exterior_insulation insfull_flag_is_the_wall_fully_insulated_"sv, ""sv,
 "n(0,];!c|FALSE|TRUE"sv},
{"GroundHeatTransfer:Basement:Interior"sv,
 "cond_flag_is_the_basement_conditioned_ hin_downward_convection_only_heat_transfer_coefficient "
 "hin_upward_convection_only_heat_transfer_coefficient "
 "hin_horizontal_convection_only_heat_transfer_coefficient "
 "hin_downward_combined_convection_and_radiation_heat_transfer_coefficient "
 "hin_upward_combined_convection_and_radiation_heat_transfer_coefficient "
 "hin_horizontal_combined_convection_and_radiation_heat_transfer_coefficient"sv, ""sv,
 "c|FALSE|TRUE=TRUE;n(0,]=0.92;n(0,]=4.04;n(0,]=3.08;n(0,]=6.13;n(0,]=9.26;n(0,]=8.29"sv},
{"GroundHeatTransfer:Basement:ManualGrid"sv,
 "nx_number_of_cells_in_the_x_direction_20_ ny_number_of_cells_in_the_y_direction_20_ "
 "nzag_number_of_cells_in_the_z_direction_above_grade_4_always_ "
 "nzbg_number_of_cells_in_z_direction_below_grade_10_35_ "
 "ibase_x_direction_cell_indicator_of_slab_edge_5_20_ jbase_y_direction_cell_indicator_of_slab_edge_5_20_ "
 "kbase_z_direction_cell_indicator_of_the_top_of_the_floor_slab_5_20_"sv, ""sv,
 "!n[1,];!n[1,];!n[1,];!n[1,];!n;!n;!n"sv},
{"GroundHeatTransfer:Basement:MatlProps"sv,
 "nmat_number_of_materials_in_this_domain density_for_foundation_wall density_for_floor_slab "
 "density_for_ceiling density_for_soil density_for_gravel density_for_wood "
 "specific_heat_for_foundation_wall specific_heat_for_floor_slab specific_heat_for_ceiling "
 "specific_heat_for_soil specific_heat_for_gravel specific_heat_for_wood "
 "thermal_conductivity_for_foundation_wall thermal_conductivity_for_floor_slab "
 "thermal_conductivity_for_ceiling thermal_conductivity_for_soil thermal_conductivity_for_gravel "
 "thermal_conductivity_for_wood"sv, ""sv,
 "!n[,6];n(0,]=2243;n(0,]=2243;n(0,]=311;n(0,]=1500;n(0,]=2000;n(0,]=449;n(0,]=880;n(0,]=880;n(0,]=1530;"
 "n(0,]=840;n(0,]=720;n(0,]=1530;n(0,]=1.4;n(0,]=1.4;n(0,]=0.09;n(0,]=1.1;n(0,]=1.9;n(0,]=0.12"sv},
{"GroundHeatTransfer:Basement:SimParameters"sv,
 "f_multiplier_for_the_adi_solution iyrs_maximum_number_of_yearly_iterations_"sv, ""sv, "n(0,1];n[0,]=15"sv},
{"GroundHeatTransfer:Basement:SurfaceProps"sv,
 "albedo_surface_albedo_for_no_snow_conditions albedo_surface_albedo_for_snow_conditions "
 "epsln_surface_emissivity_no_snow epsln_surface_emissivity_with_snow "
 "veght_surface_roughness_no_snow_conditions veght_surface_roughness_snow_conditions "
 "pet_flag_potential_evapotranspiration_on_"sv, ""sv,
 "n[0,1]=0.16;n[0,1]=0.4;n[0,1]=0.94;n[0,1]=0.86;n[0,]=6;n[0,]=0.25;c|FALSE|TRUE=FALSE"sv},
{"GroundHeatTransfer:Basement:XFACE"sv, ""sv, ""sv, ""sv},
{"GroundHeatTransfer:Basement:YFACE"sv, ""sv, ""sv, ""sv},
{"GroundHeatTransfer:Basement:ZFACE"sv, ""sv, ""sv, ""sv},
{"GroundHeatTransfer:Control"sv, "name run_basement_preprocessor run_slab_preprocessor"sv, ""sv,
 "a;c|No|Yes=No;c|No|Yes=No"sv},
{"GroundHeatTransfer:Slab:AutoGrid"sv,
 "slabx_x_dimension_of_the_building_slab slaby_y_dimension_of_the_building_slab "
 "slabdepth_thickness_of_slab_on_grade clearance_distance_from_edge_of_slab_to_domain_edge "
 "zclearance_distance_from_bottom_of_slab_to_domain_bottom"sv, ""sv, "!n[6,];!n[6,];n=0.1;n=15;n=15"sv},
{"GroundHeatTransfer:Slab:BldgProps"sv,
 "iyrs_number_of_years_to_iterate shape_slab_shape hbldg_building_height "
 "tin1_january_indoor_average_temperature_setpoint tin2_february_indoor_average_temperature_setpoint "
 "tin3_march_indoor_average_temperature_setpoint tin4_april_indoor_average_temperature_setpoint "
 "tin5_may_indoor_average_temperature_setpoint tin6_june_indoor_average_temperature_setpoint "
 "tin7_july_indoor_average_temperature_setpoint tin8_august_indoor_average_temperature_setpoint "
 "tin9_september_indoor_average_temperature_setpoint tin10_october_indoor_average_temperature_setpoint "
 "tin11_november_indoor_average_temperature_setpoint tin12_december_indoor_average_temperature_setpoint "
 "tinamp_daily_indoor_sine_wave_variation_amplitude convtol_convergence_tolerance"sv, ""sv,
 "n[1,]=10;n[0,0];n[0,];n=22;n=22;n=22;n=22;n=22;n=22;n=22;n=22;n=22;n=22;n=22;n=22;n=0;n=0.1"sv},
{"GroundHeatTransfer:Slab:BoundConds"sv,
 "evtr_is_surface_evapotranspiration_modeled fixbc_is_the_lower_boundary_at_a_fixed_temperature tdeepin "
 "usrhflag_is_the_ground_surface_h_specified_by_the_user_ "
 "userh_user_specified_ground_surface_heat_transfer_coefficient"sv, ""sv,
 "!c|FALSE|TRUE;!c|FALSE|TRUE;n;!c|FALSE|TRUE;n"sv},
{"GroundHeatTransfer:Slab:EquivalentSlab"sv,
 "apratio_the_area_to_perimeter_ratio_for_this_slab slabdepth_thickness_of_slab_on_grade "
 "clearance_distance_from_edge_of_slab_to_domain_edge "
 "zclearance_distance_from_bottom_of_slab_to_domain_bottom"sv, ""sv, "!n[1.5,22];n=0.1;n=15;n=15"sv},
{"GroundHeatTransfer:Slab:Insulation"sv,
 "rins_r_value_of_under_slab_insulation dins_width_of_strip_of_under_slab_insulation "
 "rvins_r_value_of_vertical_insulation zvins_depth_of_vertical_insulation "
 "ivins_flag_is_there_vertical_insulation"sv, ""sv, "n=0;n=0;n=0;n=0;n|0|1=0"sv},
{"GroundHeatTransfer:Slab:ManualGrid"sv,
 "nx_number_of_cells_in_the_x_direction ny_number_of_cells_in_the_y_direction "
 "nz_number_of_cells_in_the_z_direction ibox_x_direction_cell_indicator_of_slab_edge "
 "jbox_y_direction_cell_indicator_of_slab_edge"sv, ""sv, "!n[1,];!n[1,];!n[1,];!n;!n"sv},
{"GroundHeatTransfer:Slab:Materials"sv,
 "nmat_number_of_materials albedo_surface_albedo_no_snow albedo_surface_albedo_snow "
 "epslw_surface_emissivity_no_snow epslw_surface_emissivity_snow z0_surface_roughness_no_snow "
 "z0_surface_roughness_snow hin_indoor_hconv_downward_flow hin_indoor_hconv_upward"sv, ""sv,
 "!n(0,];n[0,1]=0.16;n[0,1]=0.4;n(0,]=0.94;n(0,]=0.86;n(0,]=0.75;n(0,]=0.25;n(0,]=6.13;n(0,]=9.26"sv},
{"GroundHeatTransfer:Slab:MatlProps"sv,
 "rho_slab_material_density rho_soil_density cp_slab_cp cp_soil_cp tcon_slab_k tcon_soil_k"sv, ""sv,
 "n(0,]=2300;n(0,]=1200;n(0,]=650;n(0,]=1200;n(0,]=0.9;n(0,]=1"sv},
{"GroundHeatTransfer:Slab:XFACE"sv, ""sv, ""sv, ""sv},
{"GroundHeatTransfer:Slab:YFACE"sv, ""sv, ""sv, ""sv},
{"GroundHeatTransfer:Slab:ZFACE"sv, ""sv, ""sv, ""sv},
{"HeaderedPumps:ConstantSpeed"sv,
 "name inlet_node_name outlet_node_name total_design_flow_rate number_of_pumps_in_bank "
 "flow_sequencing_control_scheme design_pump_head design_power_consumption motor_efficiency "
 "fraction_of_motor_inefficiencies_to_fluid_stream pump_control_type pump_flow_rate_schedule_name "
 "zone_name skin_loss_radiative_fraction design_power_sizing_method "
 "design_electric_power_per_unit_flow_rate design_shaft_power_per_unit_flow_rate_per_unit_head "
 "end_use_subcategory"sv, ""sv,
 "!a;!a;!a;n(0,]|Autosize;n;c|Sequential=Sequential;n=179352;n|Autosize;n(0,1]=0.9;n[0,1]=0;"
 "c|Continuous|Intermittent=Continuous;a;a;n[0,1];"
 "c|PowerPerFlow|PowerPerFlowPerPressure=PowerPerFlowPerPressure;n(0,]=348701.1;n(0,]=1.282051282;"
 "a=General"sv},
{"HeaderedPumps:VariableSpeed"sv,
 "name inlet_node_name outlet_node_name total_design_flow_rate number_of_pumps_in_bank "
 "flow_sequencing_control_scheme design_pump_head design_power_consumption motor_efficiency "
 "fraction_of_motor_inefficiencies_to_fluid_stream coefficient_1_of_the_part_load_performance_curve "
 "coefficient_2_of_the_part_load_performance_curve coefficient_3_of_the_part_load_performance_curve "
 "coefficient_4_of_the_part_load_performance_curve minimum_flow_rate_fraction pump_control_type "
 "pump_flow_rate_schedule_name zone_name skin_loss_radiative_fraction design_power_sizing_method "
 "design_electric_power_per_unit_flow_rate design_shaft_power_per_unit_flow_rate_per_unit_head "
 "end_use_subcategory"sv, ""sv,
 "!a;!a;!a;n(0,]|Autosize;n;c|Sequential=Sequential;n=179352;n|Autosize;n(0,1]=0.9;n[0,1]=0;n=0;n=1;n=0;"
 "n=0;n[0,1]=0;c|Continuous|Intermittent=Continuous;a;a;n[0,1];"
 "c|PowerPerFlow|PowerPerFlowPerPressure=PowerPerFlowPerPressure;n(0,]=348701.1;n(0,]=1.282051282;"
 "a=General"sv},
{"HeatBalanceAlgorithm"sv,
 "algorithm surface_temperature_upper_limit minimum_surface_convection_heat_transfer_coefficient_value "
 "maximum_surface_convection_heat_transfer_coefficient_value"sv, ""sv,
 "c|CombinedHeatAndMoistureFiniteElement|ConductionFiniteDifference|ConductionTransferFunction|MoisturePenetrationDepthConductionTransferFunction=ConductionTransferFunction;"
 "n[200,]=200;n(0,]=0.1;n[1,]=1000"sv},
{"HeatBalanceSettings:ConductionFiniteDifference"sv,
 "difference_scheme space_discretization_constant relaxation_factor "
 "inside_face_surface_temperature_convergence_criteria"sv, ""sv,
 "c|CrankNicholsonSecondOrder|FullyImplicitFirstOrder=FullyImplicitFirstOrder;n=3;n[0.01,1]=1;"
 "n[1e-07,0.01]=0.002"sv},
{"HeatExchanger:AirToAir:FlatPlate"sv,
 "name availability_schedule_name flow_arrangement_type economizer_lockout "
 "ratio_of_supply_to_secondary_ha_values nominal_supply_air_flow_rate "
 "nominal_supply_air_inlet_temperature nominal_supply_air_outlet_temperature "
 "nominal_secondary_air_flow_rate nominal_secondary_air_inlet_temperature nominal_electric_power "
 "supply_air_inlet_node_name supply_air_outlet_node_name secondary_air_inlet_node_name "
 "secondary_air_outlet_node_name"sv, ""sv,
 "!a;a;c|CounterFlow|CrossFlowBothUnmixed|ParallelFlow;c|No|Yes=Yes;n[0,];n(0,]|Autosize=Autosize;!n;!n;"
 "!n(0,]|Autosize;!n;n;!a;!a;!a;!a"sv},
{"HeatExchanger:AirToAir:SensibleAndLatent"sv,
 "name availability_schedule_name nominal_supply_air_flow_rate "
 "sensible_effectiveness_at_100_heating_air_flow latent_effectiveness_at_100_heating_air_flow "
 "sensible_effectiveness_at_75_heating_air_flow-241 latent_effectiveness_at_75_heating_air_flow-241 "
 "sensible_effectiveness_at_100_cooling_air_flow latent_effectiveness_at_100_cooling_air_flow "
 "sensible_effectiveness_at_75_cooling_air_flow-241 latent_effectiveness_at_75_cooling_air_flow-241 "
 "supply_air_inlet_node_name supply_air_outlet_node_name exhaust_air_inlet_node_name "
 "exhaust_air_outlet_node_name nominal_electric_power supply_air_outlet_temperature_control "
 "heat_exchanger_type frost_control_type threshold_temperature initial_defrost_time_fraction "
 "rate_of_defrost_time_fraction_increase economizer_lockout "
 "sensible_effectiveness_of_heating_air_flow_curve_name "
 "latent_effectiveness_of_heating_air_flow_curve_name "
 "sensible_effectiveness_of_cooling_air_flow_curve_name "
 "latent_effectiveness_of_cooling_air_flow_curve_name"sv, ""sv,
 "!a;a;!n(0,]|Autosize;n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0;!a;!a;!a;"
 "!a;n[0,]=0;c|No|Yes=No;c|Plate|Rotary=Plate;"
 "c|ExhaustAirRecirculation|ExhaustOnly|MinimumExhaustTemperature|None=None;n=1.7;n[0,1]=0.083;"
 "n[0,]=0.012;c|No|Yes=Yes;a;a;a;a"sv},
{"HeatExchanger:Desiccant:BalancedFlow"sv,
 "name availability_schedule_name regeneration_air_inlet_node_name regeneration_air_outlet_node_name "
 "process_air_inlet_node_name process_air_outlet_node_name heat_exchanger_performance_object_type "
 "heat_exchanger_performance_name economizer_lockout"sv, ""sv, "!a;a;!a;!a;!a;!a;"
 "c|HeatExchanger:Desiccant:BalancedFlow:PerformanceDataType1=HeatExchanger:Desiccant:BalancedFlow:PerformanceDataType1;"
 "!a;c|No|Yes=Yes"sv},
{"HeatExchanger:Desiccant:BalancedFlow:PerformanceDataType1"sv,
 "name nominal_air_flow_rate nominal_air_face_velocity nominal_electric_power "
 "temperature_equation_coefficient_1 temperature_equation_coefficient_2 "
 "temperature_equation_coefficient_3 temperature_equation_coefficient_4 "
 "temperature_equation_coefficient_5 temperature_equation_coefficient_6 "
 "temperature_equation_coefficient_7 temperature_equation_coefficient_8 "
 "minimum_regeneration_inlet_air_humidity_ratio_for_temperature_equation "
 "maximum_regeneration_inlet_air_humidity_ratio_for_temperature_equation "
 "minimum_regeneration_inlet_air_temperature_for_temperature_equation "
 "maximum_regeneration_inlet_air_temperature_for_temperature_equation "
 "minimum_process_inlet_air_humidity_ratio_for_temperature_equation "
 "maximum_process_inlet_air_humidity_ratio_for_temperature_equation "
 "minimum_process_inlet_air_temperature_for_temperature_equation "
 "maximum_process_inlet_air_temperature_for_temperature_equation "
 "minimum_regeneration_air_velocity_for_temperature_equation "
 "maximum_regeneration_air_velocity_for_temperature_equation "
 "minimum_regeneration_outlet_air_temperature_for_temperature_equation "
 "maximum_regeneration_outlet_air_temperature_for_temperature_equation "
 "minimum_regeneration_inlet_air_relative_humidity_for_temperature_equation "
 "maximum_regeneration_inlet_air_relative_humidity_for_temperature_equation "
 "minimum_process_inlet_air_relative_humidity_for_temperature_equation "
 "maximum_process_inlet_air_relative_humidity_for_temperature_equation "
 "humidity_ratio_equation_coefficient_1 humidity_ratio_equation_coefficient_2 "
 "humidity_ratio_equation_coefficient_3 humidity_ratio_equation_coefficient_4 "
 "humidity_ratio_equation_coefficient_5 humidity_ratio_equation_coefficient_6 "
 "humidity_ratio_equation_coefficient_7 humidity_ratio_equation_coefficient_8 "
 "minimum_regeneration_inlet_air_humidity_ratio_for_humidity_ratio_equation "
 "maximum_regeneration_inlet_air_humidity_ratio_for_humidity_ratio_equation "
 "minimum_regeneration_inlet_air_temperature_for_humidity_ratio_equation "
 "maximum_regeneration_inlet_air_temperature_for_humidity_ratio_equation "
 "minimum_process_inlet_air_humidity_ratio_for_humidity_ratio_equation "
 "maximum_process_inlet_air_humidity_ratio_for_humidity_ratio_equation "
 "minimum_process_inlet_air_temperature_for_humidity_ratio_equation "
 "maximum_process_inlet_air_temperature_for_humidity_ratio_equation "
 "minimum_regeneration_air_velocity_for_humidity_ratio_equation "
 "maximum_regeneration_air_velocity_for_humidity_ratio_equation "
 "minimum_regeneration_outlet_air_humidity_ratio_for_humidity_ratio_equation "
 "maximum_regeneration_outlet_air_humidity_ratio_for_humidity_ratio_equation "
 "minimum_regeneration_inlet_air_relative_humidity_for_humidity_ratio_equation "
 "maximum_regeneration_inlet_air_relative_humidity_for_humidity_ratio_equation "
 "minimum_process_inlet_air_relative_humidity_for_humidity_ratio_equation "
 "maximum_process_inlet_air_relative_humidity_for_humidity_ratio_equation"sv, ""sv,
 "!a;n(0,]|Autosize;!n(0,6]|Autosize;n[0,]=0;!n;!n;!n;!n;!n;!n;!n;!n;!n[0,1];!n[0,1];!n;!n;!n[0,1];"
 "!n[0,1];!n;!n;!n(0,];!n(0,];!n;!n;!n[0,100];!n[0,100];!n[0,100];!n[0,100];!n;!n;!n;!n;!n;!n;!n;!n;"
 "!n[0,1];!n[0,1];!n;!n;!n[0,1];!n[0,1];!n;!n;!n(0,];!n(0,];!n[0,1];!n[0,1];!n[0,100];!n[0,100];!n[0,100];"
 "!n[0,100]"sv},
{"HeatExchanger:FluidToFluid"sv,
 "name availability_schedule_name loop_demand_side_inlet_node_name loop_demand_side_outlet_node_name "
 "loop_demand_side_design_flow_rate loop_supply_side_inlet_node_name loop_supply_side_outlet_node_name "
 "loop_supply_side_design_flow_rate heat_exchange_model_type heat_exchanger_u_factor_times_area_value "
 "control_type heat_exchanger_setpoint_node_name "
 "minimum_temperature_difference_to_activate_heat_exchanger heat_transfer_metering_end_use_type "
 "component_override_loop_supply_side_inlet_node_name component_override_loop_demand_side_inlet_node_name "
 "component_override_cooling_control_temperature_mode sizing_factor operation_minimum_temperature_limit "
 "operation_maximum_temperature_limit"sv, ""sv, "!a;a;!a;!a;!n(0,]|Autosize;!a;!a;!n(0,]|Autosize;"
 "c|CounterFlow|CrossFlowBothMixed|CrossFlowBothUnMixed|CrossFlowSupplyMixedDemandUnMixed|CrossFlowSupplyUnMixedDemandMixed|Ideal|ParallelFlow=Ideal;"
 "!n(0,]|Autosize;"
 "c|CoolingDifferentialOnOff|CoolingSetpointModulated|CoolingSetpointOnOff|CoolingSetpointOnOffWithComponentOverride|DualDeadbandSetpointModulated|DualDeadbandSetpointOnOff|HeatingSetpointModulated|HeatingSetpointOnOff|OperationSchemeModulated|OperationSchemeOnOff|UncontrolledOn=UncontrolledOn;"
 "a;n[0,50]=0.01;"
 "c|FreeCooling|HeatRecovery|HeatRecoveryForCooling|HeatRecoveryForHeating|HeatRejection|LoopToLoop=LoopToLoop;"
 "a;a;c|DryBulbTemperature|Loop|WetBulbTemperature=Loop;n(0,]=1;n;n"sv},
{"HeatPump:AirToWater"sv, "name availability_schedule_name_heating availability_schedule_name_cooling "
 "operating_mode_control_method operating_mode_control_option_for_multiple_unit "
 "operating_mode_control_schedule_name minimum_part_load_ratio "
 "rated_inlet_air_temperature_in_heating_mode rated_air_flow_rate_in_heating_mode "
 "rated_leaving_water_temperature_in_heating_mode rated_water_flow_rate_in_heating_mode "
 "minimum_outdoor_air_temperature_in_heating_mode maximum_outdoor_air_temperature_in_heating_mode "
 "minimum_leaving_water_temperature_curve_name_in_heating_mode "
 "maximum_leaving_water_temperature_curve_name_in_heating_mode sizing_factor_for_heating "
 "rated_inlet_air_temperature_in_cooling_mode rated_air_flow_rate_in_cooling_mode "
 "rated_leaving_water_temperature_in_cooling_mode rated_water_flow_rate_in_cooling_mode "
 "minimum_outdoor_air_temperature_in_cooling_mode maximum_outdoor_air_temperature_in_cooling_mode "
 "minimum_leaving_water_temperature_curve_name_in_cooling_mode "
 "maximum_leaving_water_temperature_curve_name_in_cooling_mode sizing_factor_for_cooling "
 "air_inlet_node_name air_outlet_node_name hot_water_inlet_node_name hot_water_outlet_node_name "
 "chilled_water_inlet_node_name chilled_water_outlet_node_name "
 "maximum_outdoor_dry_bulb_temperature_for_defrost_operation heat_pump_defrost_control "
 "heat_pump_defrost_time_period_fraction resistive_defrost_heater_capacity "
 "defrost_energy_input_ratio_function_of_temperature_curve_name heat_pump_multiplier control_type "
 "crankcase_heater_capacity crankcase_heater_capacity_function_of_temperature_curve_name "
 "maximum_ambient_temperature_for_crankcase_heater_operation number_of_speeds_for_heating "
 "rated_heating_capacity_at_speed_1 rated_cop_for_heating_at_speed_1 "
 "normalized_heating_capacity_function_of_temperature_curve_name_at_speed_1 "
 "heating_energy_input_ratio_function_of_temperature_curve_name_at_speed_1 "
 "heating_energy_input_ratio_function_of_plr_curve_name_at_speed_1 rated_heating_capacity_at_speed_2 "
 "rated_cop_for_heating_at_speed_2 "
 "normalized_heating_capacity_function_of_temperature_curve_name_at_speed_2 "
 "heating_energy_input_ratio_function_of_temperature_curve_name_at_speed_2 "
 "heating_energy_input_ratio_function_of_plr_curve_name_at_speed_2 rated_heating_capacity_at_speed_3 "
 "rated_cop_for_heating_at_speed_3 "
 "normalized_heating_capacity_function_of_temperature_curve_name_at_speed_3 "
 "heating_energy_input_ratio_function_of_temperature_curve_name_at_speed_3 "
 "heating_energy_input_ratio_function_of_plr_curve_name_at_speed_3 rated_heating_capacity_at_speed_4 "
 "rated_cop_for_heating_at_speed_4 "
 "normalized_heating_capacity_function_of_temperature_curve_name_at_speed_4 "
 "heating_energy_input_ratio_function_of_temperature_curve_name_at_speed_4 "
 "heating_energy_input_ratio_function_of_plr_curve_name_at_speed_4 rated_heating_capacity_at_speed_5 "
 "rated_cop_for_heating_at_speed_5 "
 "normalized_heating_capacity_function_of_temperature_curve_name_at_speed_5 "
 "heating_energy_input_ratio_function_of_temperature_curve_name_at_speed_5 "
 "heating_energy_input_ratio_function_of_plr_curve_name_at_speed_5 booster_mode_on_heating "
 "rated_heating_capacity_in_booster_mode rated_heating_cop_in_booster_mode "
 "normalized_heating_capacity_function_of_temperature_curve_name_in_booster_mode "
 "heating_energy_input_ratio_function_of_temperature_curve_name_in_booster_mode "
 "heating_energy_input_ratio_function_of_plr_curve_name_in_booster_mode number_of_speeds_for_cooling "
 "rated_cooling_capacity_at_speed_1 rated_cop_for_cooling_at_speed_1 "
 "normalized_cooling_capacity_function_of_temperature_curve_name_at_speed_1 "
 "cooling_energy_input_ratio_function_of_temperature_curve_name_at_speed_1 "
 "cooling_energy_input_ratio_function_of_plr_curve_name_at_speed_1 rated_cooling_capacity_at_speed_2 "
 "rated_cop_for_cooling_at_speed_2 "
 "normalized_cooling_capacity_function_of_temperature_curve_name_at_speed_2 "
 "cooling_energy_input_ratio_function_of_temperature_curve_name_at_speed_2 "
 "cooling_energy_input_ratio_function_of_plr_curve_name_at_speed_2 rated_cooling_capacity_at_speed_3 "
 "rated_cop_for_cooling_at_speed_3 "
 "normalized_cooling_capacity_function_of_temperature_curve_name_at_speed_3 "
 "cooling_energy_input_ratio_function_of_temperature_curve_name_at_speed_3 "
 "cooling_energy_input_ratio_function_of_plr_curve_name_at_speed_3 rated_cooling_capacity_at_speed_4 "
 "rated_cop_for_cooling_at_speed_4 "
 "normalized_cooling_capacity_function_of_temperature_curve_name_at_speed_4 "
 "cooling_energy_input_ratio_function_of_temperature_curve_name_at_speed_4 "
 "cooling_energy_input_ratio_function_of_plr_curve_name_at_speed_4 rated_cooling_capacity_at_speed_5 "
 "rated_cop_for_cooling_at_speed_5 "
 "normalized_cooling_capacity_function_of_temperature_curve_name_at_speed_5 "
 "cooling_energy_input_ratio_function_of_temperature_curve_name_at_speed_5 "
 "cooling_energy_input_ratio_function_of_plr_curve_name_at_speed_5 booster_mode_on_cooling "
 "rated_cooling_capacity_in_booster_mode rated_cooling_cop_in_booster_mode "
 "normalized_cooling_capacity_function_of_temperature_curve_name_in_booster_mode "
 "cooling_energy_input_ratio_function_of_temperature_curve_name_in_booster_mode "
 "cooling_energy_input_ratio_function_of_plr_curve_name_in_booster_mode"sv, ""sv,
 "!a;a;a;c|EMSControlled|Load|ScheduledModes=Load;"
 "c|Balanced|CoolingPriority|HeatingPriority|SingleMode=SingleMode;a;n[0,]=0;n=8;n(0,]|Autosize=Autosize;"
 "n=40;n(0,]|Autosize=Autosize;n=-30;n=100;a;a;n(0,]=1;n=30;n(0,]|Autosize=Autosize;n=8;"
 "n(0,]|Autosize=Autosize;n=-30;n=100;a;a;n(0,]=1;!a;!a;a;a;a;a;n=10;"
 "c|None|OnDemand|Timed|TimedEmpirical=None;n[0,]=0.058333;n[0,]=0;a;n=1;"
 "c|FixedSpeed|VariableSpeed=VariableSpeed;n[0,]=0;a;n[0,]=10;n[0,5]=1;n(0,]|Autosize=Autosize;n(0,]=3;a;"
 "a;a;n(0,]|Autosize=Autosize;n(0,];a;a;a;n(0,]|Autosize=Autosize;n(0,];a;a;a;n(0,]|Autosize=Autosize;"
 "n(0,];a;a;a;n(0,]|Autosize=Autosize;n(0,];a;a;a;c|No|Yes=No;n(0,];n(0,]=3;a;a;a;n[0,5]=1;"
 "n(0,]|Autosize=Autosize;n(0,]=3;a;a;a;n(0,]|Autosize=Autosize;n(0,];a;a;a;n(0,]|Autosize=Autosize;n(0,];"
 "a;a;a;n(0,]|Autosize=Autosize;n(0,];a;a;a;n(0,]|Autosize=Autosize;n(0,];a;a;a;c|No|Yes=No;n(0,];n(0,]=3;"
 "a;a;a"sv},
{"HeatPump:AirToWater:FuelFired:Cooling"sv,
 "name water_inlet_node_name water_outlet_node_name air_source_node_name companion_heating_heat_pump_name "
 "fuel_type end_use_subcategory nominal_cooling_capacity nominal_cop design_flow_rate "
 "design_supply_temperature design_temperature_lift sizing_factor flow_mode "
 "outdoor_air_temperature_curve_input_variable water_temperature_curve_input_variable "
 "normalized_capacity_function_of_temperature_curve_name "
 "fuel_energy_input_ratio_function_of_temperature_curve_name "
 "fuel_energy_input_ratio_function_of_plr_curve_name minimum_part_load_ratio maximum_part_load_ratio "
 "cycling_ratio_factor_curve_name nominal_auxiliary_electric_power "
 "auxiliary_electric_energy_input_ratio_function_of_temperature_curve_name "
 "auxiliary_electric_energy_input_ratio_function_of_plr_curve_name standby_electric_power "
 "minimum_unloading_ratio"sv, ""sv, "!a;!a;!a;a;a;"
 "c|Coal|Diesel|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane=NaturalGas;"
 "a=General;n(0,]|Autosize;n(0,]=1;n(0,]|Autosize;n=7;n|Autosize=11.1;n[0,]=1;"
 "c|ConstantFlow|LeavingSetpointModulated|NotModulated=NotModulated;c|DryBulb|WetBulb=DryBulb;"
 "c|EnteringEvaporator|LeavingEvaporator=EnteringEvaporator;!a;!a;!a;n(0,1]=0.1;n(0,1]=1;a;n[0,];a;a;"
 "n[0,]=0;n[0,1]=0.25"sv},
{"HeatPump:AirToWater:FuelFired:Heating"sv,
 "name water_inlet_node_name water_outlet_node_name air_source_node_name companion_cooling_heat_pump_name "
 "fuel_type end_use_subcategory nominal_heating_capacity nominal_cop design_flow_rate "
 "design_supply_temperature design_temperature_lift sizing_factor flow_mode "
 "outdoor_air_temperature_curve_input_variable water_temperature_curve_input_variable "
 "normalized_capacity_function_of_temperature_curve_name "
 "fuel_energy_input_ratio_function_of_temperature_curve_name "
 "fuel_energy_input_ratio_function_of_plr_curve_name minimum_part_load_ratio maximum_part_load_ratio "
 "defrost_control_type defrost_operation_time_fraction "
 "fuel_energy_input_ratio_defrost_adjustment_curve_name resistive_defrost_heater_capacity "
 "maximum_outdoor_dry_bulb_temperature_for_defrost_operation cycling_ratio_factor_curve_name "
 "nominal_auxiliary_electric_power "
 "auxiliary_electric_energy_input_ratio_function_of_temperature_curve_name "
 "auxiliary_electric_energy_input_ratio_function_of_plr_curve_name standby_electric_power "
 "minimum_unloading_ratio"sv, ""sv, "!a;!a;!a;a;a;"
 "c|Coal|Diesel|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane=NaturalGas;"
 "a=General;n(0,]|Autosize;n(0,]=1;n(0,]|Autosize;n=60;n|Autosize=11.1;n[0,]=1;"
 "c|ConstantFlow|LeavingSetpointModulated|NotModulated=NotModulated;c|DryBulb|WetBulb=DryBulb;"
 "c|EnteringCondenser|LeavingCondenser=EnteringCondenser;!a;!a;!a;n(0,1]=0.1;n(0,1]=1;"
 "c|OnDemand|Timed=Timed;n[0,1]=0;a;n[0,]=0;n[0,10]=5;a;n[0,];a;a;n[0,]=0;n[0,1]=0.25"sv},
{"HeatPump:PlantLoop:EIR:Cooling"sv,
 "name load_side_inlet_node_name load_side_outlet_node_name condenser_type source_side_inlet_node_name "
 "source_side_outlet_node_name heat_recovery_inlet_node_name+242 heat_recovery_outlet_node_name+242 "
 "companion_heat_pump_name load_side_reference_flow_rate source_side_reference_flow_rate "
 "heat_recovery_reference_flow_rate+242 reference_capacity reference_coefficient_of_performance "
 "sizing_factor capacity_modifier_function_of_temperature_curve_name "
 "electric_input_to_output_ratio_modifier_function_of_temperature_curve_name "
 "electric_input_to_output_ratio_modifier_function_of_part_load_ratio_curve_name control_type flow_mode "
 "minimum_part_load_ratio minimum_source_inlet_temperature maximum_source_inlet_temperature "
 "minimum_supply_water_temperature_curve_name maximum_supply_water_temperature_curve_name "
 "maximum_heat_recovery_outlet_temperature "
 "heat_recovery_capacity_modifier_function_of_temperature_curve_name "
 "heat_recovery_electric_input_to_output_ratio_modifier_function_of_temperature_curve_name "
 "thermosiphon_capacity_fraction_curve_name thermosiphon_minimum_temperature_difference"sv, ""sv,
 "!a;!a;!a;c|AirSource|WaterSource=WaterSource;!a;!a;a;a;a;n(0,]|Autosize=Autosize;"
 "n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n(0,]=3;n(0,]=1;!a;!a;!a;"
 "c|Load|Setpoint=Load;c|ConstantFlow|VariableSpeedPumping=ConstantFlow;n[0,]=0;n=-100;n=100;a;a;n=60;a;a;"
 "a;n[0,]=0"sv},
{"HeatPump:PlantLoop:EIR:Heating"sv,
 "name load_side_inlet_node_name load_side_outlet_node_name condenser_type source_side_inlet_node_name "
 "source_side_outlet_node_name heat_recovery_inlet_node_name+242 heat_recovery_outlet_node_name+242 "
 "companion_heat_pump_name load_side_reference_flow_rate source_side_reference_flow_rate "
 "heat_recovery_reference_flow_rate+242 reference_capacity reference_coefficient_of_performance "
 "sizing_factor capacity_modifier_function_of_temperature_curve_name "
 "electric_input_to_output_ratio_modifier_function_of_temperature_curve_name "
 "electric_input_to_output_ratio_modifier_function_of_part_load_ratio_curve_name "
 "heating_to_cooling_capacity_sizing_ratio heat_pump_sizing_method control_type flow_mode "
 "minimum_part_load_ratio minimum_source_inlet_temperature maximum_source_inlet_temperature "
 "minimum_supply_water_temperature_curve_name maximum_supply_water_temperature_curve_name "
 "dry_outdoor_correction_factor_curve_name maximum_outdoor_dry_bulb_temperature_for_defrost_operation "
 "heat_pump_defrost_control heat_pump_defrost_time_period_fraction "
 "defrost_energy_input_ratio_function_of_temperature_curve_name "
 "timed_empirical_defrost_frequency_curve_name timed_empirical_defrost_heat_load_penalty_curve_name "
 "timed_empirical_defrost_heat_input_energy_fraction_curve_name minimum_heat_recovery_outlet_temperature "
 "heat_recovery_capacity_modifier_function_of_temperature_curve_name "
 "heat_recovery_electric_input_to_output_ratio_modifier_function_of_temperature_curve_name"sv, ""sv,
 "!a;!a;!a;c|AirSource|WaterSource=WaterSource;!a;!a;a;a;a;n(0,]|Autosize=Autosize;"
 "n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n(0,]=3;n(0,]=1;!a;!a;!a;"
 "n[0,]=1;c|CoolingCapacity|GreaterOfHeatingOrCooling|HeatingCapacity=CoolingCapacity;"
 "c|Load|Setpoint=Load;c|ConstantFlow|VariableSpeedPumping=ConstantFlow;n[0,]=0;n=-100;n=100;a;a;a;n=10;"
 "c|None|OnDemand|Timed|TimedEmpirical;n[0,]=0.058333;a;a;a;a;n=4.5;a;a"sv},
{"HeatPump:WaterToWater:EIR:Cooling"sv,
 "name load_side_inlet_node_name load_side_outlet_node_name source_side_inlet_node_name "
 "source_side_outlet_node_name companion_heat_pump_name load_side_reference_flow_rate "
 "source_side_reference_flow_rate reference_capacity reference_coefficient_of_performance sizing_factor "
 "capacity_modifier_function_of_temperature_curve_name "
 "electric_input_to_output_ratio_modifier_function_of_temperature_curve_name "
 "electric_input_to_output_ratio_modifier_function_of_part_load_ratio_curve_name"sv, ""sv,
 "!a;!a;!a;!a;!a;a;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n(0,]=7.5;"
 "n(0,]=1;!a;!a;!a"sv},
{"HeatPump:WaterToWater:EIR:Heating"sv,
 "name load_side_inlet_node_name load_side_outlet_node_name source_side_inlet_node_name "
 "source_side_outlet_node_name companion_heat_pump_name load_side_reference_flow_rate "
 "source_side_reference_flow_rate reference_capacity reference_coefficient_of_performance sizing_factor "
 "capacity_modifier_function_of_temperature_curve_name "
 "electric_input_to_output_ratio_modifier_function_of_temperature_curve_name "
 "electric_input_to_output_ratio_modifier_function_of_part_load_ratio_curve_name"sv, ""sv,
 "!a;!a;!a;!a;!a;a;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n(0,]=7.5;"
 "n(0,]=1;!a;!a;!a"sv},
{"HeatPump:WaterToWater:EquationFit:Cooling"sv,
 "name source_side_inlet_node_name source_side_outlet_node_name load_side_inlet_node_name "
 "load_side_outlet_node_name reference_load_side_flow_rate reference_source_side_flow_rate "
 "reference_cooling_capacity reference_cooling_power_consumption cooling_capacity_coefficient_1-95 "
 "cooling_capacity_coefficient_2-95 cooling_capacity_coefficient_3-95 cooling_capacity_coefficient_4-95 "
 "cooling_capacity_coefficient_5-95 cooling_compressor_power_coefficient_1-95 "
 "cooling_compressor_power_coefficient_2-95 cooling_compressor_power_coefficient_3-95 "
 "cooling_compressor_power_coefficient_4-95 cooling_compressor_power_coefficient_5-95 "
 "cooling_capacity_curve_name+95 cooling_compressor_power_curve_name+95 "
 "reference_coefficient_of_performance sizing_factor companion_heating_heat_pump_name"sv, ""sv,
 "!a;!a;!a;!a;!a;!n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autosize;!n;!n;!n;!n;!n;!n;!n;!n;"
 "!n;!n;!a;!a;n(0,]=8;n(0,]=1;a"sv},
{"HeatPump:WaterToWater:EquationFit:Heating"sv,
 "name source_side_inlet_node_name source_side_outlet_node_name load_side_inlet_node_name "
 "load_side_outlet_node_name reference_load_side_flow_rate reference_source_side_flow_rate "
 "reference_heating_capacity reference_heating_power_consumption heating_capacity_coefficient_1-95 "
 "heating_capacity_coefficient_2-95 heating_capacity_coefficient_3-95 heating_capacity_coefficient_4-95 "
 "heating_capacity_coefficient_5-95 heating_compressor_power_coefficient_1-95 "
 "heating_compressor_power_coefficient_2-95 heating_compressor_power_coefficient_3-95 "
 "heating_compressor_power_coefficient_4-95 heating_compressor_power_coefficient_5-95 "
 "heating_capacity_curve_name+95 heating_compressor_power_curve_name+95 "
 "reference_coefficient_of_performance sizing_factor companion_cooling_heat_pump_name"sv, ""sv,
 "!a;!a;!a;!a;!a;!n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autosize;!n(0,]|Autosize;!n;!n;!n;!n;!n;!n;!n;!n;"
 "!n;!n;!a;!a;n(0,]=7.5;n(0,]=1;a"sv},
{"HeatPump:WaterToWater:ParameterEstimation:Cooling"sv,
 "name source_side_inlet_node_name source_side_outlet_node_name load_side_inlet_node_name "
 "load_side_outlet_node_name nominal_cop nominal_capacity minimum_part_load_ratio maximum_part_load_ratio "
 "optimum_part_load_ratio load_side_flow_rate source_side_flow_rate load_side_heat_transfer_coefficient "
 "source_side_heat_transfer_coefficient piston_displacement compressor_clearance_factor "
 "compressor_suction_and_discharge_pressure_drop superheating "
 "constant_part_of_electromechanical_power_losses loss_factor high_pressure_cut_off low_pressure_cut_off"sv,
 ""sv,
 "!a;!a;!a;!a;!a;n(0,];n(0,];n[0,];n[0,];n[0,];n(0,];n(0,];n(0,];n(0,];n(0,];n(0,];n(0,];n(0,];n(0,];"
 "n(0,];n[0,]=500000000;n[0,]=0"sv},
{"HeatPump:WaterToWater:ParameterEstimation:Heating"sv,
 "name source_side_inlet_node_name source_side_outlet_node_name load_side_inlet_node_name "
 "load_side_outlet_node_name nominal_cop nominal_capacity minimum_part_load_ratio maximum_part_load_ratio "
 "optimum_part_load_ratio load_side_flow_rate source_side_flow_rate load_side_heat_transfer_coefficient "
 "source_side_heat_transfer_coefficient piston_displacement compressor_clearance_factor "
 "compressor_suction_and_discharge_pressure_drop superheating "
 "constant_part_of_electromechanical_power_losses loss_factor high_pressure_cut_off low_pressure_cut_off"sv,
 ""sv,
 "!a;!a;!a;!a;!a;n(0,];n(0,];n[0,];n[0,];n[0,];n(0,];n(0,];n(0,];n(0,];n(0,];n(0,];n(0,];n(0,];n(0,];"
 "n(0,];n[0,]=500000000;n[0,]=0"sv},
{"HotWaterEquipment"sv,
 "name zone_or_zonelist_or_space_or_spacelist_name schedule_name design_level_calculation_method "
 "design_level power_per_floor_area power_per_person fraction_latent fraction_radiant fraction_lost "
 "end_use_subcategory"sv, ""sv,
 "!a;!a;!a;c|EquipmentLevel|Power/Area|Power/Person|Watts/Area|Watts/Person=EquipmentLevel;n[0,];n[0,];"
 "n[0,];n[0,1]=0;n[0,1]=0;n[0,1]=0;a=General"sv},
{"Humidifier:Steam:Electric"sv,
 "name availability_schedule_name rated_capacity rated_power rated_fan_power standby_power "
 "air_inlet_node_name air_outlet_node_name water_storage_tank_name"sv, ""sv,
 "!a;a;n[0,]|Autosize;n[0,]|Autosize;n[0,];n[0,];a;a;a"sv},
{"Humidifier:Steam:Gas"sv,
 "name availability_schedule_name rated_capacity rated_gas_use_rate thermal_efficiency "
 "thermal_efficiency_modifier_curve_name rated_fan_power auxiliary_electric_power air_inlet_node_name "
 "air_outlet_node_name water_storage_tank_name inlet_water_temperature_option"sv, ""sv,
 "!a;a;n[0,]|Autosize;n[0,]|Autosize;n(0,1]=0.8;a;n[0,];n[0,]=0;a;a;a;"
 "c|FixedInletWaterTemperature|VariableInletWaterTemperature=FixedInletWaterTemperature"sv},
{"HVACSystemRootFindingAlgorithm"sv, "algorithm number_of_iterations_before_algorithm_switch"sv, ""sv,
 "c|Alternation|Bisection|BisectionThenRegulaFalsi|RegulaFalsi|RegulaFalsiThenBisection=RegulaFalsi;n=5"sv},
{"HVACTemplate:Plant:Boiler"sv,
 "name boiler_type capacity efficiency fuel_type priority sizing_factor minimum_part_load_ratio "
 "maximum_part_load_ratio optimum_part_load_ratio water_outlet_upper_temperature_limit "
 "template_plant_loop_type"sv, ""sv,
 "!a;!c|CondensingHotWaterBoiler|DistrictHotWater|HotWaterBoiler;n(0,]|Autosize=Autosize;n[0,1]=0.8;"
 "c|Coal|Diesel|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas;"
 "a;n(0,]=1;n[0,]=0;n[0,]=1.1;n[0,]=1;n=100;c|HotWater|MixedWater"sv},
{"HVACTemplate:Plant:Boiler:ObjectReference"sv,
 "name boiler_object_type boiler_name priority template_plant_loop_type"sv, ""sv,
 "!a;c|Boiler:HotWater=Boiler:HotWater;!a;n;c|HotWater|MixedWater"sv},
{"HVACTemplate:Plant:ChilledWaterLoop"sv,
 "name pump_schedule_name pump_control_type chiller_plant_operation_scheme_type "
 "chiller_plant_equipment_operation_schemes_name chilled_water_setpoint_schedule_name "
 "chilled_water_design_setpoint chilled_water_pump_configuration primary_chilled_water_pump_rated_head "
 "secondary_chilled_water_pump_rated_head condenser_plant_operation_scheme_type "
 "condenser_equipment_operation_schemes_name condenser_water_temperature_control_type "
 "condenser_water_setpoint_schedule_name condenser_water_design_setpoint condenser_water_pump_rated_head "
 "chilled_water_setpoint_reset_type chilled_water_setpoint_at_outdoor_dry_bulb_low "
 "chilled_water_reset_outdoor_dry_bulb_low chilled_water_setpoint_at_outdoor_dry_bulb_high "
 "chilled_water_reset_outdoor_dry_bulb_high chilled_water_primary_pump_type "
 "chilled_water_secondary_pump_type condenser_water_pump_type chilled_water_supply_side_bypass_pipe "
 "chilled_water_demand_side_bypass_pipe condenser_water_supply_side_bypass_pipe "
 "condenser_water_demand_side_bypass_pipe fluid_type loop_design_delta_temperature "
 "minimum_outdoor_dry_bulb_temperature chilled_water_load_distribution_scheme "
 "condenser_water_load_distribution_scheme"sv, ""sv,
 "!a;a;c|Continuous|Intermittent=Intermittent;c|Default|UserDefined=Default;a;a;n=7.22;"
 "c|ConstantPrimaryNoSecondary|ConstantPrimaryVariableSecondary|VariablePrimaryNoSecondary=ConstantPrimaryNoSecondary;"
 "n[0,]=179352;n[0,]=179352;c|Default|UserDefined=Default;a;c|OutdoorWetBulbTemperature|SpecifiedSetpoint;"
 "a;n=29.4;n[0,]=179352;c|None|OutdoorAirTemperatureReset=None;n=12.2;n=15.6;n=6.7;n=26.7;"
 "c|FiveHeaderedPumps|FourHeaderedPumps|PumpPerChiller|SinglePump|ThreeHeaderedPumps|TwoHeaderedPumps=SinglePump;"
 "c|FiveHeaderedPumps|FourHeaderedPumps|SinglePump|ThreeHeaderedPumps|TwoHeaderedPumps=SinglePump;"
 "c|FiveHeaderedPumps|FourHeaderedPumps|PumpPerTower|SinglePump|ThreeHeaderedPumps|TwoHeaderedPumps=SinglePump;"
 "c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;"
 "c|EthyleneGlycol30|EthyleneGlycol40|EthyleneGlycol50|EthyleneGlycol60|PropyleneGlycol30|PropyleneGlycol40|PropyleneGlycol50|PropyleneGlycol60|Water=Water;"
 "n=6.67;n;c|Optimal|SequentialLoad|SequentialUniformPLR|UniformLoad|UniformPLR=SequentialLoad;"
 "c|Optimal|SequentialLoad|SequentialUniformPLR|UniformLoad|UniformPLR=SequentialLoad"sv},
{"HVACTemplate:Plant:Chiller"sv,
 "name chiller_type capacity nominal_cop condenser_type priority sizing_factor minimum_part_load_ratio "
 "maximum_part_load_ratio optimum_part_load_ratio minimum_unloading_ratio "
 "leaving_chilled_water_lower_temperature_limit"sv, ""sv,
 "!a;!c|DistrictChilledWater|ElectricCentrifugalChiller|ElectricReciprocatingChiller|ElectricScrewChiller;"
 "n(0,]|Autosize=Autosize;!n(0,];c|AirCooled|EvaporativelyCooled|WaterCooled=WaterCooled;a;n(0,]=1;"
 "n[0,]=0;n(0,]=1;n(0,]=1;n[0,]=0.25;n=5"sv},
{"HVACTemplate:Plant:Chiller:ObjectReference"sv, "name chiller_object_type chiller_name priority"sv, ""sv,
 "!a;c|Chiller:Electric:EIR|Chiller:Electric:ReformulatedEIR=Chiller:Electric:EIR;!a;n"sv},
{"HVACTemplate:Plant:HotWaterLoop"sv,
 "name pump_schedule_name pump_control_type hot_water_plant_operation_scheme_type "
 "hot_water_plant_equipment_operation_schemes_name hot_water_setpoint_schedule_name "
 "hot_water_design_setpoint hot_water_pump_configuration hot_water_pump_rated_head "
 "hot_water_setpoint_reset_type hot_water_setpoint_at_outdoor_dry_bulb_low "
 "hot_water_reset_outdoor_dry_bulb_low hot_water_setpoint_at_outdoor_dry_bulb_high "
 "hot_water_reset_outdoor_dry_bulb_high hot_water_pump_type supply_side_bypass_pipe "
 "demand_side_bypass_pipe fluid_type loop_design_delta_temperature maximum_outdoor_dry_bulb_temperature "
 "load_distribution_scheme"sv, ""sv,
 "!a;a;c|Continuous|Intermittent=Intermittent;c|Default|UserDefined=Default;a;a;n=82;"
 "c|ConstantFlow|VariableFlow=ConstantFlow;n[0,]=179352;c|None|OutdoorAirTemperatureReset=None;n=82.2;"
 "n=-6.7;n=65.6;n=10;"
 "c|FiveHeaderedPumps|FourHeaderedPumps|PumpPerBoiler|SinglePump|ThreeHeaderedPumps|TwoHeaderedPumps=SinglePump;"
 "c|No|Yes=Yes;c|No|Yes=Yes;"
 "c|EthyleneGlycol30|EthyleneGlycol40|EthyleneGlycol50|EthyleneGlycol60|PropyleneGlycol30|PropyleneGlycol40|PropyleneGlycol50|PropyleneGlycol60|Water=Water;"
 "n=11;n;c|Optimal|SequentialLoad|SequentialUniformPLR|UniformLoad|UniformPLR=SequentialLoad"sv},
{"HVACTemplate:Plant:MixedWaterLoop"sv,
 "name pump_schedule_name pump_control_type operation_scheme_type equipment_operation_schemes_name "
 "high_temperature_setpoint_schedule_name high_temperature_design_setpoint "
 "low_temperature_setpoint_schedule_name low_temperature_design_setpoint water_pump_configuration "
 "water_pump_rated_head water_pump_type supply_side_bypass_pipe demand_side_bypass_pipe fluid_type "
 "loop_design_delta_temperature load_distribution_scheme"sv, ""sv,
 "!a;a;c|Continuous|Intermittent=Intermittent;c|Default|UserDefined=Default;a;a;n=33;a;n=20;"
 "c|ConstantFlow|VariableFlow=ConstantFlow;n[0,]=179352;"
 "c|FiveHeaderedPumps|FourHeaderedPumps|PumpPerTowerOrBoiler|SinglePump|ThreeHeaderedPumps|TwoHeaderedPumps=SinglePump;"
 "c|No|Yes=Yes;c|No|Yes=Yes;"
 "c|EthyleneGlycol30|EthyleneGlycol40|EthyleneGlycol50|EthyleneGlycol60|PropyleneGlycol30|PropyleneGlycol40|PropyleneGlycol50|PropyleneGlycol60|Water=Water;"
 "n=5.6;c|Optimal|SequentialLoad|SequentialUniformPLR|UniformLoad|UniformPLR=SequentialLoad"sv},
{"HVACTemplate:Plant:Tower"sv,
 "name tower_type high_speed_nominal_capacity high_speed_fan_power low_speed_nominal_capacity "
 "low_speed_fan_power free_convection_capacity priority sizing_factor template_plant_loop_type"sv, ""sv,
 "!a;!c|SingleSpeed|TwoSpeed;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;"
 "n(0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;a;n(0,]=1;c|ChilledWater|MixedWater"sv},
{"HVACTemplate:Plant:Tower:ObjectReference"sv,
 "name cooling_tower_object_type cooling_tower_name priority template_plant_loop_type"sv, ""sv,
 "!a;c|CoolingTower:SingleSpeed|CoolingTower:TwoSpeed|CoolingTower:VariableSpeed=CoolingTower:SingleSpeed;"
 "!a;n;c|ChilledWater|MixedWater"sv},
{"HVACTemplate:System:ConstantVolume"sv,
 "name system_availability_schedule_name supply_fan_maximum_flow_rate supply_fan_total_efficiency "
 "supply_fan_delta_pressure supply_fan_motor_efficiency supply_fan_motor_in_air_stream_fraction "
 "supply_fan_placement cooling_coil_type cooling_coil_availability_schedule_name "
 "cooling_coil_setpoint_control_type cooling_coil_control_zone_name "
 "cooling_coil_design_setpoint_temperature cooling_coil_setpoint_schedule_name "
 "cooling_coil_setpoint_at_outdoor_dry_bulb_low cooling_coil_reset_outdoor_dry_bulb_low "
 "cooling_coil_setpoint_at_outdoor_dry_bulb_high cooling_coil_reset_outdoor_dry_bulb_high "
 "heating_coil_type heating_coil_availability_schedule_name heating_coil_setpoint_control_type "
 "heating_coil_control_zone_name heating_coil_design_setpoint heating_coil_setpoint_schedule_name "
 "heating_coil_setpoint_at_outdoor_dry_bulb_low heating_coil_reset_outdoor_dry_bulb_low "
 "heating_coil_setpoint_at_outdoor_dry_bulb_high heating_coil_reset_outdoor_dry_bulb_high "
 "heating_coil_capacity gas_heating_coil_efficiency gas_heating_coil_parasitic_electric_load "
 "preheat_coil_type preheat_coil_availability_schedule_name preheat_coil_design_setpoint "
 "preheat_coil_setpoint_schedule_name gas_preheat_coil_efficiency "
 "gas_preheat_coil_parasitic_electric_load maximum_outdoor_air_flow_rate minimum_outdoor_air_flow_rate "
 "minimum_outdoor_air_schedule_name economizer_type economizer_upper_temperature_limit "
 "economizer_lower_temperature_limit economizer_upper_enthalpy_limit "
 "economizer_maximum_limit_dewpoint_temperature supply_plenum_name return_plenum_name night_cycle_control "
 "night_cycle_control_zone_name heat_recovery_type sensible_heat_recovery_effectiveness "
 "latent_heat_recovery_effectiveness heat_recovery_heat_exchanger_type heat_recovery_frost_control_type "
 "dehumidification_control_type dehumidification_control_zone_name "
 "dehumidification_relative_humidity_setpoint dehumidification_relative_humidity_setpoint_schedule_name "
 "humidifier_type humidifier_availability_schedule_name humidifier_rated_capacity "
 "humidifier_rated_electric_power humidifier_control_zone_name humidifier_relative_humidity_setpoint "
 "humidifier_relative_humidity_setpoint_schedule_name return_fan return_fan_total_efficiency "
 "return_fan_delta_pressure return_fan_motor_efficiency return_fan_motor_in_air_stream_fraction"sv, ""sv,
 "!a;a;n(0,]|Autosize=Autosize;n(0,1]=0.7;n[0,]=600;n(0,1]=0.9;n[0,1]=1;"
 "c|BlowThrough|DrawThrough=DrawThrough;"
 "c|ChilledWater|ChilledWaterDetailedFlatModel|HeatExchangerAssistedChilledWater|None=ChilledWater;a;"
 "c|ControlZone|FixedSetpoint|OutdoorAirTemperatureReset|Scheduled|Warmest=FixedSetpoint;a;n=12.8;a;"
 "n=15.6;n=15.6;n=12.8;n=23.3;c|Electric|Gas|HotWater|None=HotWater;a;"
 "c|ControlZone|FixedSetpoint|OutdoorAirTemperatureReset|Scheduled=FixedSetpoint;a;n=10;a;n=15;n=7.8;"
 "n=12.2;n=12.2;n|Autosize=Autosize;n[0,1]=0.8;n[0,]=0;c|Electric|Gas|HotWater|None=None;a;n=7.2;a;"
 "n[0,1]=0.8;n[0,]=0;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;a;"
 "c|DifferentialDryBulb|DifferentialDryBulbAndEnthalpy|DifferentialEnthalpy|ElectronicEnthalpy|FixedDewPointAndDryBulb|FixedDryBulb|FixedEnthalpy|NoEconomizer=NoEconomizer;"
 "n;n;n;n;a;a;c|CycleOnAny|CycleOnAnyZoneFansOnly|CycleOnControlZone|StayOff=StayOff;a;"
 "c|Enthalpy|None|Sensible=None;n[0,1]=0.7;n[0,1]=0.65;c|Plate|Rotary=Plate;"
 "c|ExhaustAirRecirculation|ExhaustOnly|MinimumExhaustTemperature|None=None;c|CoolReheat|None=None;a;"
 "n[0,100]=60;a;c|ElectricSteam|None=None;a;n[0,]=1e-06;n[0,]|Autosize=Autosize;a;n[0,100]=30;a;"
 "c|No|Yes=No;n(0,1]=0.7;n[0,]=300;n(0,1]=0.9;n[0,1]=1"sv},
{"HVACTemplate:System:DedicatedOutdoorAir"sv,
 "name system_availability_schedule_name air_outlet_type supply_fan_flow_rate supply_fan_total_efficiency "
 "supply_fan_delta_pressure supply_fan_motor_efficiency supply_fan_motor_in_air_stream_fraction "
 "supply_fan_placement cooling_coil_type cooling_coil_availability_schedule_name "
 "cooling_coil_setpoint_control_type cooling_coil_design_setpoint cooling_coil_setpoint_schedule_name "
 "cooling_coil_setpoint_at_outdoor_dry_bulb_low cooling_coil_reset_outdoor_dry_bulb_low "
 "cooling_coil_setpoint_at_outdoor_dry_bulb_high cooling_coil_reset_outdoor_dry_bulb_high "
 "dx_cooling_coil_gross_rated_total_capacity dx_cooling_coil_gross_rated_sensible_heat_ratio "
 "dx_cooling_coil_gross_rated_cop heating_coil_type heating_coil_availability_schedule_name "
 "heating_coil_setpoint_control_type heating_coil_design_setpoint heating_coil_setpoint_schedule_name "
 "heating_coil_setpoint_at_outdoor_dry_bulb_low heating_coil_reset_outdoor_dry_bulb_low "
 "heating_coil_setpoint_at_outdoor_dry_bulb_high heating_coil_reset_outdoor_dry_bulb_high "
 "gas_heating_coil_efficiency gas_heating_coil_parasitic_electric_load heat_recovery_type "
 "heat_recovery_sensible_effectiveness heat_recovery_latent_effectiveness "
 "heat_recovery_heat_exchanger_type heat_recovery_frost_control_type dehumidification_control_type "
 "dehumidification_setpoint humidifier_type humidifier_availability_schedule_name "
 "humidifier_rated_capacity humidifier_rated_electric_power humidifier_constant_setpoint "
 "dehumidification_setpoint_schedule_name humidifier_setpoint_schedule_name"sv, ""sv,
 "a;a;c|DirectIntoZone=DirectIntoZone;n(0,]|Autosize=Autosize;n(0,1]=0.7;n[0,]=1000;n(0,1]=0.9;n[0,1]=1;"
 "c|BlowThrough|DrawThrough=DrawThrough;"
 "c|ChilledWater|ChilledWaterDetailedFlatModel|HeatExchangerAssistedChilledWater|HeatExchangerAssistedDX|None|TwoSpeedDX|TwoStageDX|TwoStageHumidityControlDX=ChilledWater;"
 "a;c|FixedSetpoint|OutdoorAirTemperatureReset|Scheduled=FixedSetpoint;n=12.8;a;n=15.6;n=15.6;n=12.8;"
 "n=23.3;n|Autosize=Autosize;n[0.5,1]|Autosize=Autosize;n(0,]=3;c|Electric|Gas|HotWater|None=HotWater;a;"
 "c|FixedSetpoint|OutdoorAirTemperatureReset|Scheduled=FixedSetpoint;n=12.2;a;n=15;n=7.8;n=12.2;n=12.2;"
 "n[0,1]=0.8;n[0,]=0;c|Enthalpy|None|Sensible=None;n[0,1]=0.7;n[0,1]=0.65;c|Plate|Rotary=Plate;"
 "c|ExhaustAirRecirculation|ExhaustOnly|MinimumExhaustTemperature|None=None;"
 "c|CoolReheatDesuperheater|CoolReheatHeatingCoil|Multimode|None=None;n[0,1]=0.00924;"
 "c|ElectricSteam|None=None;a;n[0,]=1e-06;n[0,]|Autosize=Autosize;n[0,1]=0.003;a;a"sv},
{"HVACTemplate:System:DualDuct"sv,
 "name system_availability_schedule_name system_configuration_type main_supply_fan_maximum_flow_rate "
 "main_supply_fan_minimum_flow_fraction main_supply_fan_total_efficiency main_supply_fan_delta_pressure "
 "main_supply_fan_motor_efficiency main_supply_fan_motor_in_air_stream_fraction "
 "main_supply_fan_part_load_power_coefficients cold_duct_supply_fan_maximum_flow_rate "
 "cold_duct_supply_fan_minimum_flow_fraction cold_duct_supply_fan_total_efficiency "
 "cold_duct_supply_fan_delta_pressure cold_duct_supply_fan_motor_efficiency "
 "cold_duct_supply_fan_motor_in_air_stream_fraction cold_duct_supply_fan_part_load_power_coefficients "
 "cold_duct_supply_fan_placement hot_duct_supply_fan_maximum_flow_rate "
 "hot_duct_supply_fan_minimum_flow_fraction hot_duct_supply_fan_total_efficiency "
 "hot_duct_supply_fan_delta_pressure hot_duct_supply_fan_motor_efficiency "
 "hot_duct_supply_fan_motor_in_air_stream_fraction hot_duct_supply_fan_part_load_power_coefficients "
 "hot_duct_supply_fan_placement cooling_coil_type cooling_coil_availability_schedule_name "
 "cooling_coil_setpoint_control_type cooling_coil_design_setpoint_temperature "
 "cooling_coil_setpoint_schedule_name cooling_coil_setpoint_at_outdoor_dry_bulb_low "
 "cooling_coil_reset_outdoor_dry_bulb_low cooling_coil_setpoint_at_outdoor_dry_bulb_high "
 "cooling_coil_reset_outdoor_dry_bulb_high heating_coil_type heating_coil_availability_schedule_name "
 "heating_coil_setpoint_control_type heating_coil_design_setpoint heating_coil_setpoint_schedule_name "
 "heating_coil_setpoint_at_outdoor_dry_bulb_low heating_coil_reset_outdoor_dry_bulb_low "
 "heating_coil_setpoint_at_outdoor_dry_bulb_high heating_coil_reset_outdoor_dry_bulb_high "
 "heating_coil_capacity gas_heating_coil_efficiency gas_heating_coil_parasitic_electric_load "
 "preheat_coil_type preheat_coil_availability_schedule_name preheat_coil_design_setpoint "
 "preheat_coil_setpoint_schedule_name gas_preheat_coil_efficiency "
 "gas_preheat_coil_parasitic_electric_load maximum_outdoor_air_flow_rate minimum_outdoor_air_flow_rate "
 "minimum_outdoor_air_control_type minimum_outdoor_air_schedule_name economizer_type economizer_lockout "
 "economizer_upper_temperature_limit economizer_lower_temperature_limit economizer_upper_enthalpy_limit "
 "economizer_maximum_limit_dewpoint_temperature cold_supply_plenum_name hot_supply_plenum_name "
 "return_plenum_name night_cycle_control night_cycle_control_zone_name heat_recovery_type "
 "sensible_heat_recovery_effectiveness latent_heat_recovery_effectiveness "
 "heat_recovery_heat_exchanger_type heat_recovery_frost_control_type dehumidification_control_type "
 "dehumidification_control_zone_name dehumidification_relative_humidity_setpoint "
 "dehumidification_relative_humidity_setpoint_schedule_name humidifier_type "
 "humidifier_availability_schedule_name humidifier_rated_capacity humidifier_rated_electric_power "
 "humidifier_control_zone_name humidifier_relative_humidity_setpoint "
 "humidifier_relative_humidity_setpoint_schedule_name sizing_option return_fan "
 "return_fan_total_efficiency return_fan_delta_pressure return_fan_motor_efficiency "
 "return_fan_motor_in_air_stream_fraction return_fan_part_load_power_coefficients"sv, ""sv, "!a;a;"
 "c|DualFanConstantVolume|DualFanVariableVolume|SingleFanConstantVolume|SingleFanVariableVolume=SingleFanConstantVolume;"
 "n(0,]|Autosize=Autosize;n[0,1]=0.2;n(0,1]=0.7;n[0,]=1000;n(0,1]=0.9;n[0,1]=1;"
 "c|ASHRAE90.1-2004AppendixG|InletVaneDampers|OutletDampers|VariableSpeedMotor|VariableSpeedMotorPressureReset=InletVaneDampers;"
 "n(0,]|Autosize=Autosize;n[0,1]=0.2;n(0,1]=0.7;n[0,]=1000;n(0,1]=0.9;n[0,1]=1;"
 "c|ASHRAE90.1-2004AppendixG|InletVaneDampers|OutletDampers|VariableSpeedMotor|VariableSpeedMotorPressureReset=InletVaneDampers;"
 "c|BlowThrough|DrawThrough=DrawThrough;n(0,]|Autosize=Autosize;n[0,1]=0.2;n(0,1]=0.7;n[0,]=1000;"
 "n(0,1]=0.9;n[0,1]=1;"
 "c|ASHRAE90.1-2004AppendixG|InletVaneDampers|OutletDampers|VariableSpeedMotor|VariableSpeedMotorPressureReset=InletVaneDampers;"
 "c|BlowThrough|DrawThrough=DrawThrough;c|ChilledWater|ChilledWaterDetailedFlatModel|None=ChilledWater;a;"
 "c|FixedSetpoint|OutdoorAirTemperatureReset|Scheduled|Warmest=FixedSetpoint;n=12.8;a;n=15.6;n=15.6;"
 "n=12.8;n=23.3;c|Electric|Gas|HotWater|None=HotWater;a;"
 "c|Coldest|FixedSetpoint|OutdoorAirTemperatureReset|Scheduled=FixedSetpoint;n=50;a;n=50;n=7.8;n=20;"
 "n=12.2;n|Autosize=Autosize;n[0,1]=0.8;n[0,]=0;c|Electric|Gas|HotWater|None=None;a;n=7.2;a;n[0,1]=0.8;"
 "n[0,]=0;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;"
 "c|FixedMinimum|ProportionalMinimum=ProportionalMinimum;a;"
 "c|DifferentialDryBulb|DifferentialDryBulbAndEnthalpy|DifferentialEnthalpy|ElectronicEnthalpy|FixedDewPointAndDryBulb|FixedDryBulb|FixedEnthalpy|NoEconomizer=NoEconomizer;"
 "c|NoLockout=NoLockout;n;n;n;n;a;a;a;c|CycleOnAny|CycleOnControlZone|StayOff=StayOff;a;"
 "c|Enthalpy|None|Sensible=None;n[0,1]=0.7;n[0,1]=0.65;c|Plate|Rotary=Plate;"
 "c|ExhaustAirRecirculation|ExhaustOnly|MinimumExhaustTemperature|None=None;c|CoolReheat|None=None;a;"
 "n[0,100]=60;a;c|ElectricSteam|None=None;a;n[0,]=1e-06;n[0,]|Autosize=Autosize;a;n[0,100]=30;a;"
 "c|Coincident|NonCoincident=NonCoincident;c|No|Yes=No;n(0,1]=0.7;n[0,]=500;n(0,1]=0.9;n[0,1]=1;"
 "c|ASHRAE90.1-2004AppendixG|InletVaneDampers|OutletDampers|VariableSpeedMotor|VariableSpeedMotorPressureReset=InletVaneDampers"sv},
{"HVACTemplate:System:PackagedVAV"sv,
 "name system_availability_schedule_name supply_fan_maximum_flow_rate supply_fan_minimum_flow_rate "
 "supply_fan_placement supply_fan_total_efficiency supply_fan_delta_pressure supply_fan_motor_efficiency "
 "supply_fan_motor_in_air_stream_fraction cooling_coil_type cooling_coil_availability_schedule_name "
 "cooling_coil_setpoint_schedule_name cooling_coil_design_setpoint "
 "cooling_coil_gross_rated_total_capacity cooling_coil_gross_rated_sensible_heat_ratio "
 "cooling_coil_gross_rated_cop heating_coil_type heating_coil_availability_schedule_name "
 "heating_coil_setpoint_schedule_name heating_coil_design_setpoint heating_coil_capacity "
 "gas_heating_coil_efficiency gas_heating_coil_parasitic_electric_load maximum_outdoor_air_flow_rate "
 "minimum_outdoor_air_flow_rate minimum_outdoor_air_control_type minimum_outdoor_air_schedule_name "
 "economizer_type economizer_lockout economizer_maximum_limit_dry_bulb_temperature "
 "economizer_maximum_limit_enthalpy economizer_maximum_limit_dewpoint_temperature "
 "economizer_minimum_limit_dry_bulb_temperature supply_plenum_name return_plenum_name "
 "supply_fan_part_load_power_coefficients night_cycle_control night_cycle_control_zone_name "
 "heat_recovery_type sensible_heat_recovery_effectiveness latent_heat_recovery_effectiveness "
 "cooling_coil_setpoint_reset_type heating_coil_setpoint_reset_type dehumidification_control_type "
 "dehumidification_control_zone_name dehumidification_setpoint humidifier_type "
 "humidifier_availability_schedule_name humidifier_rated_capacity humidifier_rated_electric_power "
 "humidifier_control_zone_name humidifier_setpoint sizing_option return_fan return_fan_total_efficiency "
 "return_fan_delta_pressure return_fan_motor_efficiency return_fan_motor_in_air_stream_fraction "
 "return_fan_part_load_power_coefficients"sv, ""sv,
 "!a;a;n(0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;c|BlowThrough|DrawThrough=DrawThrough;n(0,1]=0.7;"
 "n[0,]=1000;n(0,1]=0.9;n[0,1]=1;c|TwoSpeedDX|TwoSpeedHumidControlDX=TwoSpeedDX;a;a;n=12.8;"
 "n|Autosize=Autosize;n[0.5,1]|Autosize=Autosize;n(0,]=3;c|Electric|Gas|HotWater|None=None;a;a;n=10;"
 "n|Autosize=Autosize;n[0,1]=0.8;n[0,]=0;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;"
 "c|FixedMinimum|ProportionalMinimum=ProportionalMinimum;a;"
 "c|DifferentialDryBulb|DifferentialDryBulbAndEnthalpy|DifferentialEnthalpy|ElectronicEnthalpy|FixedDewPointAndDryBulb|FixedDryBulb|FixedEnthalpy|NoEconomizer=NoEconomizer;"
 "c|LockoutWithCompressor|LockoutWithHeating|NoLockout=NoLockout;n;n;n;n;a;a;"
 "c|ASHRAE90.1-2004AppendixG|InletVaneDampers|OutletDampers|VariableSpeedMotor|VariableSpeedMotorPressureReset=InletVaneDampers;"
 "c|CycleOnAny|CycleOnAnyZoneFansOnly|CycleOnControlZone|StayOff=StayOff;a;c|Enthalpy|None|Sensible=None;"
 "n[0,1]=0.7;n[0,1]=0.65;c|None|OutdoorAirTemperatureReset|Warmest|WarmestTemperatureFirst=None;"
 "c|None|OutdoorAirTemperatureReset=None;c|CoolReheat|None=None;a;n[0,100]=60;c|ElectricSteam|None=None;a;"
 "n[0,]=1e-06;n[0,]|Autosize=Autosize;a;n[0,100]=30;c|Coincident|NonCoincident=NonCoincident;c|No|Yes=No;"
 "n(0,1]=0.7;n[0,]=500;n(0,1]=0.9;n[0,1]=1;"
 "c|ASHRAE90.1-2004AppendixG|InletVaneDampers|OutletDampers|VariableSpeedMotor|VariableSpeedMotorPressureReset=InletVaneDampers"sv},
{"HVACTemplate:System:Unitary"sv,
 "name system_availability_schedule_name control_zone_or_thermostat_location_name "
 "supply_fan_maximum_flow_rate supply_fan_operating_mode_schedule_name supply_fan_total_efficiency "
 "supply_fan_delta_pressure supply_fan_motor_efficiency supply_fan_motor_in_air_stream_fraction "
 "cooling_coil_type cooling_coil_availability_schedule_name cooling_design_supply_air_temperature "
 "cooling_coil_gross_rated_total_capacity cooling_coil_gross_rated_sensible_heat_ratio "
 "cooling_coil_gross_rated_cop heating_coil_type heating_coil_availability_schedule_name "
 "heating_design_supply_air_temperature heating_coil_capacity gas_heating_coil_efficiency "
 "gas_heating_coil_parasitic_electric_load maximum_outdoor_air_flow_rate minimum_outdoor_air_flow_rate "
 "minimum_outdoor_air_schedule_name economizer_type economizer_lockout economizer_upper_temperature_limit "
 "economizer_lower_temperature_limit economizer_upper_enthalpy_limit "
 "economizer_maximum_limit_dewpoint_temperature supply_plenum_name return_plenum_name "
 "supply_fan_placement night_cycle_control night_cycle_control_zone_name heat_recovery_type "
 "sensible_heat_recovery_effectiveness latent_heat_recovery_effectiveness dehumidification_control_type "
 "dehumidification_setpoint humidifier_type humidifier_availability_schedule_name "
 "humidifier_rated_capacity humidifier_rated_electric_power humidifier_control_zone_name "
 "humidifier_setpoint return_fan return_fan_total_efficiency return_fan_delta_pressure "
 "return_fan_motor_efficiency return_fan_motor_in_air_stream_fraction"sv, ""sv,
 "!a;a;!a;n(0,]|Autosize=Autosize;a;n(0,1]=0.7;n[0,]=600;n(0,1]=0.9;n[0,1]=1;"
 "c|None|SingleSpeedDX=SingleSpeedDX;a;n=12.8;n|Autosize=Autosize;n[0.5,1]|Autosize=Autosize;n(0,]=3;"
 "!c|Electric|Gas|HotWater;a;n=50;n|Autosize=Autosize;n[0,1]=0.8;n[0,]=0;n[0,]|Autosize=Autosize;"
 "n[0,]|Autosize=Autosize;a;"
 "c|DifferentialDryBulb|DifferentialDryBulbAndEnthalpy|DifferentialEnthalpy|ElectronicEnthalpy|FixedDewPointAndDryBulb|FixedDryBulb|FixedEnthalpy|NoEconomizer=NoEconomizer;"
 "c|LockoutWithCompressor|LockoutWithHeating|NoLockout=NoLockout;n;n;n;n;a;a;"
 "c|BlowThrough|DrawThrough=BlowThrough;c|CycleOnAny|CycleOnControlZone|StayOff=StayOff;a;"
 "c|Enthalpy|None|Sensible=None;n[0,1]=0.7;n[0,1]=0.65;"
 "c|CoolReheatDesuperheater|CoolReheatHeatingCoil|None=None;n[0,100]=60;c|ElectricSteam|None=None;a;"
 "n[0,]=1e-06;n[0,]|Autosize=Autosize;a;n[0,100]=30;c|No|Yes=No;n(0,1]=0.7;n[0,]=500;n(0,1]=0.9;n[0,1]=1"sv},
{"HVACTemplate:System:UnitaryHeatPump:AirToAir"sv,
 "name system_availability_schedule_name control_zone_or_thermostat_location_name "
 "cooling_supply_air_flow_rate heating_supply_air_flow_rate no_load_supply_air_flow_rate "
 "supply_fan_operating_mode_schedule_name supply_fan_placement supply_fan_total_efficiency "
 "supply_fan_delta_pressure supply_fan_motor_efficiency supply_fan_motor_in_air_stream_fraction "
 "cooling_coil_type cooling_coil_availability_schedule_name cooling_design_supply_air_temperature "
 "cooling_coil_gross_rated_total_capacity cooling_coil_gross_rated_sensible_heat_ratio "
 "cooling_coil_gross_rated_cop heat_pump_heating_coil_type "
 "heat_pump_heating_coil_availability_schedule_name heating_design_supply_air_temperature "
 "heat_pump_heating_coil_gross_rated_capacity heat_pump_heating_coil_rated_cop "
 "heat_pump_heating_minimum_outdoor_dry_bulb_temperature "
 "heat_pump_defrost_maximum_outdoor_dry_bulb_temperature heat_pump_defrost_strategy "
 "heat_pump_defrost_control heat_pump_defrost_time_period_fraction supplemental_heating_coil_type "
 "supplemental_heating_coil_availability_schedule_name supplemental_heating_coil_capacity "
 "supplemental_heating_coil_maximum_outdoor_dry_bulb_temperature supplemental_gas_heating_coil_efficiency "
 "supplemental_gas_heating_coil_parasitic_electric_load maximum_outdoor_air_flow_rate "
 "minimum_outdoor_air_flow_rate minimum_outdoor_air_schedule_name economizer_type economizer_lockout "
 "economizer_maximum_limit_dry_bulb_temperature economizer_maximum_limit_enthalpy "
 "economizer_maximum_limit_dewpoint_temperature economizer_minimum_limit_dry_bulb_temperature "
 "supply_plenum_name return_plenum_name night_cycle_control night_cycle_control_zone_name "
 "heat_recovery_type sensible_heat_recovery_effectiveness latent_heat_recovery_effectiveness "
 "humidifier_type humidifier_availability_schedule_name humidifier_rated_capacity "
 "humidifier_rated_electric_power humidifier_control_zone_name humidifier_setpoint return_fan "
 "return_fan_total_efficiency return_fan_delta_pressure return_fan_motor_efficiency "
 "return_fan_motor_in_air_stream_fraction"sv, ""sv,
 "!a;a;!a;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;a;"
 "c|BlowThrough|DrawThrough=BlowThrough;n(0,1]=0.7;n[0,]=600;n(0,1]=0.9;n[0,1]=1;"
 "c|SingleSpeedDX=SingleSpeedDX;a;n=12.8;n|Autosize=Autosize;n[0.5,1]|Autosize=Autosize;n(0,]=3;"
 "c|SingleSpeedDXHeatPump=SingleSpeedDXHeatPump;a;n=50;n(0,]|Autosize=Autosize;n(0,]=2.75;n[-20,]=-8;"
 "n[0,7.22]=5;c|Resistive|ReverseCycle=ReverseCycle;c|OnDemand|Timed=Timed;n[0,]=0.058333;"
 "c|Electric|Gas|HotWater=Electric;a;n|Autosize=Autosize;n[,21]=21;n[0,1]=0.8;n[0,]=0;"
 "n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;a;"
 "c|DifferentialDryBulb|DifferentialDryBulbAndEnthalpy|DifferentialEnthalpy|ElectronicEnthalpy|FixedDewPointAndDryBulb|FixedDryBulb|FixedEnthalpy|NoEconomizer=NoEconomizer;"
 "c|LockoutWithCompressor|LockoutWithHeating|NoLockout=NoLockout;n;n;n;n;a;a;"
 "c|CycleOnAny|CycleOnControlZone|StayOff=StayOff;a;c|Enthalpy|None|Sensible=None;n[0,1]=0.7;n[0,1]=0.65;"
 "c|ElectricSteam|None=None;a;n[0,]=1e-06;n[0,]|Autosize=Autosize;a;n[0,100]=30;c|No|Yes=No;n(0,1]=0.7;"
 "n[0,]=500;n(0,1]=0.9;n[0,1]=1"sv},
{"HVACTemplate:System:UnitarySystem"sv,
 "name system_availability_schedule_name control_type control_zone_or_thermostat_location_name "
 "cooling_supply_air_flow_rate heating_supply_air_flow_rate no_load_supply_air_flow_rate "
 "supply_fan_operating_mode_schedule_name supply_fan_placement supply_fan_total_efficiency "
 "supply_fan_delta_pressure supply_fan_motor_efficiency supply_fan_motor_in_air_stream_fraction "
 "cooling_coil_type number_of_speeds_for_cooling cooling_coil_availability_schedule_name "
 "cooling_design_supply_air_temperature dx_cooling_coil_gross_rated_total_capacity "
 "dx_cooling_coil_gross_rated_sensible_heat_ratio dx_cooling_coil_gross_rated_cop heating_coil_type "
 "number_of_speeds_or_stages_for_heating heating_coil_availability_schedule_name "
 "heating_design_supply_air_temperature heating_coil_gross_rated_capacity gas_heating_coil_efficiency "
 "gas_heating_coil_parasitic_electric_load heat_pump_heating_coil_gross_rated_cop "
 "heat_pump_heating_minimum_outdoor_dry_bulb_temperature "
 "heat_pump_defrost_maximum_outdoor_dry_bulb_temperature heat_pump_defrost_strategy "
 "heat_pump_defrost_control heat_pump_defrost_time_period_fraction "
 "supplemental_heating_or_reheat_coil_type supplemental_heating_or_reheat_coil_availability_schedule_name "
 "supplemental_heating_or_reheat_coil_capacity "
 "supplemental_heating_or_reheat_coil_maximum_outdoor_dry_bulb_temperature "
 "supplemental_gas_heating_or_reheat_coil_efficiency "
 "supplemental_gas_heating_or_reheat_coil_parasitic_electric_load maximum_outdoor_air_flow_rate "
 "minimum_outdoor_air_flow_rate minimum_outdoor_air_schedule_name economizer_type economizer_lockout "
 "economizer_maximum_limit_dry_bulb_temperature economizer_maximum_limit_enthalpy "
 "economizer_maximum_limit_dewpoint_temperature economizer_minimum_limit_dry_bulb_temperature "
 "supply_plenum_name return_plenum_name heat_recovery_type sensible_heat_recovery_effectiveness "
 "latent_heat_recovery_effectiveness heat_recovery_heat_exchanger_type heat_recovery_frost_control_type "
 "dehumidification_control_type dehumidification_relative_humidity_setpoint "
 "dehumidification_relative_humidity_setpoint_schedule_name humidifier_type "
 "humidifier_availability_schedule_name humidifier_rated_capacity humidifier_rated_electric_power "
 "humidifier_control_zone_name humidifier_relative_humidity_setpoint "
 "humidifier_relative_humidity_setpoint_schedule_name sizing_option return_fan "
 "return_fan_total_efficiency return_fan_delta_pressure return_fan_motor_efficiency "
 "return_fan_motor_in_air_stream_fraction"sv, ""sv,
 "!a;a;c|Load|SetPoint=Load;a;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;a;"
 "c|BlowThrough|DrawThrough=BlowThrough;n(0,1]=0.7;n[0,]=600;n(0,1]=0.9;n[0,1]=1;"
 "c|ChilledWater|ChilledWaterDetailedFlatModel|HeatExchangerAssistedChilledWater|HeatExchangerAssistedDX|MultiSpeedDX|None|SingleSpeedDX|SingleSpeedDXWaterCooled|TwoSpeedDX|TwoStageDX|TwoStageHumidityControlDX=SingleSpeedDX;"
 "n[0,4]=1;a;n=12.8;n|Autosize=Autosize;n[0.5,1]|Autosize=Autosize;n(0,]=3;"
 "c|Electric|Gas|HotWater|MultiSpeedDXHeatPumpAirSource|MultiStageElectric|MultiStageGas|None|SingleSpeedDXHeatPumpAirSource|SingleSpeedDXHeatPumpWaterSource=Gas;"
 "n[0,4]=1;a;n=50;n(0,]|Autosize=Autosize;n[0,1]=0.8;n[0,]=0;n(0,]=2.75;n[-20,]=-8;n[0,7.22]=5;"
 "c|Resistive|ReverseCycle=ReverseCycle;c|OnDemand|Timed=Timed;n[0,]=0.058333;"
 "c|DesuperHeater|Electric|Gas|HotWater|None=None;a;n|Autosize=Autosize;n[,21]=21;n[0,1]=0.8;n[0,]=0;"
 "n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;a;"
 "c|DifferentialDryBulb|DifferentialDryBulbAndEnthalpy|DifferentialEnthalpy|ElectronicEnthalpy|FixedDewPointAndDryBulb|FixedDryBulb|FixedEnthalpy|NoEconomizer=NoEconomizer;"
 "c|LockoutWithCompressor|LockoutWithHeating|NoLockout=NoLockout;n;n;n;n;a;a;"
 "c|Enthalpy|None|Sensible=None;n[0,1]=0.7;n[0,1]=0.65;c|Plate|Rotary=Plate;"
 "c|ExhaustAirRecirculation|ExhaustOnly|MinimumExhaustTemperature|None=None;"
 "c|CoolReheat|Multimode|None=None;n[0,100]=60;a;c|ElectricSteam|None=None;a;n[0,]=1e-06;"
 "n[0,]|Autosize=Autosize;a;n[0,100]=30;a;c|Coincident|NonCoincident=NonCoincident;c|No|Yes=No;n(0,1]=0.7;"
 "n[0,]=300;n(0,1]=0.9;n[0,1]=1"sv},
{"HVACTemplate:System:VAV"sv,
 "name system_availability_schedule_name supply_fan_maximum_flow_rate supply_fan_minimum_flow_rate "
 "supply_fan_total_efficiency supply_fan_delta_pressure supply_fan_motor_efficiency "
 "supply_fan_motor_in_air_stream_fraction cooling_coil_type cooling_coil_availability_schedule_name "
 "cooling_coil_setpoint_schedule_name cooling_coil_design_setpoint heating_coil_type "
 "heating_coil_availability_schedule_name heating_coil_setpoint_schedule_name "
 "heating_coil_design_setpoint gas_heating_coil_efficiency gas_heating_coil_parasitic_electric_load "
 "preheat_coil_type preheat_coil_availability_schedule_name preheat_coil_setpoint_schedule_name "
 "preheat_coil_design_setpoint gas_preheat_coil_efficiency gas_preheat_coil_parasitic_electric_load "
 "maximum_outdoor_air_flow_rate minimum_outdoor_air_flow_rate minimum_outdoor_air_control_type "
 "minimum_outdoor_air_schedule_name economizer_type economizer_lockout economizer_upper_temperature_limit "
 "economizer_lower_temperature_limit economizer_upper_enthalpy_limit "
 "economizer_maximum_limit_dewpoint_temperature supply_plenum_name return_plenum_name "
 "supply_fan_placement supply_fan_part_load_power_coefficients night_cycle_control "
 "night_cycle_control_zone_name heat_recovery_type sensible_heat_recovery_effectiveness "
 "latent_heat_recovery_effectiveness cooling_coil_setpoint_reset_type heating_coil_setpoint_reset_type "
 "dehumidification_control_type dehumidification_control_zone_name dehumidification_setpoint "
 "humidifier_type humidifier_availability_schedule_name humidifier_rated_capacity "
 "humidifier_rated_electric_power humidifier_control_zone_name humidifier_setpoint sizing_option "
 "return_fan return_fan_total_efficiency return_fan_delta_pressure return_fan_motor_efficiency "
 "return_fan_motor_in_air_stream_fraction return_fan_part_load_power_coefficients"sv, ""sv,
 "!a;a;n(0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;n(0,1]=0.7;n[0,]=1000;n(0,1]=0.9;n[0,1]=1;"
 "c|ChilledWater|ChilledWaterDetailedFlatModel=ChilledWater;a;a;n=12.8;c|Electric|Gas|HotWater|None=None;"
 "a;a;n=10;n[0,1]=0.8;n[0,]=0;c|Electric|Gas|HotWater|None=None;a;a;n=7.2;n[0,1]=0.8;n[0,]=0;"
 "n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;c|FixedMinimum|ProportionalMinimum=ProportionalMinimum;"
 "a;"
 "c|DifferentialDryBulb|DifferentialDryBulbAndEnthalpy|DifferentialEnthalpy|ElectronicEnthalpy|FixedDewPointAndDryBulb|FixedDryBulb|FixedEnthalpy|NoEconomizer=NoEconomizer;"
 "c|NoLockout=NoLockout;n;n;n;n;a;a;c|BlowThrough|DrawThrough=DrawThrough;"
 "c|ASHRAE90.1-2004AppendixG|InletVaneDampers|OutletDampers|VariableSpeedMotor|VariableSpeedMotorPressureReset=InletVaneDampers;"
 "c|CycleOnAny|CycleOnAnyZoneFansOnly|CycleOnControlZone|StayOff=StayOff;a;c|Enthalpy|None|Sensible=None;"
 "n[0,1]=0.7;n[0,1]=0.65;c|None|OutdoorAirTemperatureReset|Warmest|WarmestTemperatureFirst=None;"
 "c|None|OutdoorAirTemperatureReset=None;c|CoolReheat|None=None;a;n[0,100]=60;c|ElectricSteam|None=None;a;"
 "n[0,]=1e-06;n[0,]|Autosize=Autosize;a;n[0,100]=30;c|Coincident|NonCoincident=NonCoincident;c|No|Yes=No;"
 "n(0,1]=0.7;n[0,]=500;n(0,1]=0.9;n[0,1]=1;"
 "c|ASHRAE90.1-2004AppendixG|InletVaneDampers|OutletDampers|VariableSpeedMotor|VariableSpeedMotorPressureReset=InletVaneDampers"sv},
{"HVACTemplate:System:VRF"sv,
 "name system_availability_schedule_name gross_rated_total_cooling_capacity gross_rated_cooling_cop "
 "minimum_outdoor_temperature_in_cooling_mode maximum_outdoor_temperature_in_cooling_mode "
 "gross_rated_heating_capacity rated_heating_capacity_sizing_ratio gross_rated_heating_cop "
 "minimum_outdoor_temperature_in_heating_mode maximum_outdoor_temperature_in_heating_mode "
 "minimum_heat_pump_part_load_ratio zone_name_for_master_thermostat_location "
 "master_thermostat_priority_control_type thermostat_priority_schedule_name heat_pump_waste_heat_recovery "
 "equivalent_piping_length_used_for_piping_correction_factor_in_cooling_mode "
 "vertical_height_used_for_piping_correction_factor "
 "equivalent_piping_length_used_for_piping_correction_factor_in_heating_mode "
 "crankcase_heater_power_per_compressor number_of_compressors "
 "ratio_of_compressor_size_to_total_compressor_capacity "
 "maximum_outdoor_dry_bulb_temperature_for_crankcase_heater defrost_strategy defrost_control "
 "defrost_time_period_fraction resistive_defrost_heater_capacity "
 "maximum_outdoor_dry_bulb_temperature_for_defrost_operation condenser_type "
 "water_condenser_volume_flow_rate evaporative_condenser_effectiveness "
 "evaporative_condenser_air_flow_rate evaporative_condenser_pump_rated_power_consumption "
 "basin_heater_capacity basin_heater_setpoint_temperature basin_heater_operating_schedule_name fuel_type "
 "minimum_outdoor_temperature_in_heat_recovery_mode maximum_outdoor_temperature_in_heat_recovery_mode"sv,
 ""sv, "!a;a;n(0,]|Autosize=Autosize;n(0,]=3.3;n=-6;n=43;n|Autosize=Autosize;n[1,]=1;n(0,]=3.4;n=-20;n=16;"
 "n=0.15;a;"
 "c|LoadPriority|MasterThermostatPriority|Scheduled|ThermostatOffsetPriority|ZonePriority=MasterThermostatPriority;"
 "a;c|No|Yes=No;n=30;n=10;n=30;n=33;n=2;n=0.5;n=5;c|Resistive|ReverseCycle=Resistive;"
 "c|OnDemand|Timed=Timed;n[0,]=0.058333;n[0,]|Autosize=Autosize;n=5;"
 "c|AirCooled|EvaporativelyCooled|WaterCooled=AirCooled;n|Autosize=Autosize;n[0,1]=0.9;"
 "n(0,]|Autosize=Autosize;n[0,]|Autosize=0;n[0,]=0;n[2,]=2;a;"
 "c|Diesel|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas=Electricity;"
 "n=-15;n=45"sv},
{"HVACTemplate:Thermostat"sv,
 "name heating_setpoint_schedule_name constant_heating_setpoint cooling_setpoint_schedule_name "
 "constant_cooling_setpoint"sv, ""sv, "!a;a;n;a;n"sv},
{"HVACTemplate:Zone:BaseboardHeat"sv,
 "zone_name template_thermostat_name zone_heating_sizing_factor baseboard_heating_type "
 "baseboard_heating_availability_schedule_name baseboard_heating_capacity "
 "dedicated_outdoor_air_system_name outdoor_air_method outdoor_air_flow_rate_per_person "
 "outdoor_air_flow_rate_per_zone_floor_area outdoor_air_flow_rate_per_zone "
 "design_specification_outdoor_air_object_name design_specification_zone_air_distribution_object_name"sv,
 ""sv, "!a;a;n[0,];c|Electric|HotWater=HotWater;a;n|Autosize=Autosize;a;"
 "c|DetailedSpecification|Flow/Area|Flow/Person|Flow/Zone|Maximum|Sum=Flow/Person;n=0.00944;n=0;n=0;a;a"sv},
{"HVACTemplate:Zone:ConstantVolume"sv,
 "zone_name template_constant_volume_system_name template_thermostat_name supply_air_maximum_flow_rate "
 "zone_heating_sizing_factor zone_cooling_sizing_factor outdoor_air_method "
 "outdoor_air_flow_rate_per_person outdoor_air_flow_rate_per_zone_floor_area "
 "outdoor_air_flow_rate_per_zone design_specification_outdoor_air_object_name "
 "design_specification_zone_air_distribution_object_name reheat_coil_type "
 "reheat_coil_availability_schedule_name maximum_reheat_air_temperature supply_plenum_name "
 "return_plenum_name baseboard_heating_type baseboard_heating_availability_schedule_name "
 "baseboard_heating_capacity zone_cooling_design_supply_air_temperature_input_method "
 "zone_cooling_design_supply_air_temperature zone_cooling_design_supply_air_temperature_difference "
 "zone_heating_design_supply_air_temperature_input_method zone_heating_design_supply_air_temperature "
 "zone_heating_design_supply_air_temperature_difference"sv, ""sv,
 "!a;!a;a;n|Autosize=Autosize;n[0,];n[0,];"
 "c|DetailedSpecification|Flow/Area|Flow/Person|Flow/Zone|Maximum|Sum=Flow/Person;n=0.00944;n=0;n=0;a;a;"
 "c|Electric|Gas|HotWater|None=None;a;n(0,];a;a;c|Electric|HotWater|None=None;a;n|Autosize=Autosize;"
 "c|SupplyAirTemperature|SystemSupplyAirTemperature|TemperatureDifference=SystemSupplyAirTemperature;"
 "n=12.8;n=11.11;c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n=50;n=30"sv},
{"HVACTemplate:Zone:DualDuct"sv,
 "zone_name template_dual_duct_system_name template_thermostat_name supply_air_maximum_flow_rate "
 "zone_heating_sizing_factor zone_cooling_sizing_factor zone_minimum_air_flow_fraction outdoor_air_method "
 "outdoor_air_flow_rate_per_person outdoor_air_flow_rate_per_zone_floor_area "
 "outdoor_air_flow_rate_per_zone design_specification_outdoor_air_object_name_for_sizing "
 "design_specification_zone_air_distribution_object_name "
 "design_specification_outdoor_air_object_name_for_control cold_supply_plenum_name hot_supply_plenum_name "
 "return_plenum_name baseboard_heating_type baseboard_heating_availability_schedule_name "
 "baseboard_heating_capacity zone_cooling_design_supply_air_temperature_input_method "
 "zone_cooling_design_supply_air_temperature zone_cooling_design_supply_air_temperature_difference "
 "zone_heating_design_supply_air_temperature_input_method zone_heating_design_supply_air_temperature "
 "zone_heating_design_supply_air_temperature_difference"sv, ""sv,
 "!a;!a;a;n|Autosize=Autosize;n[0,];n[0,];n[0,1]=0.2;"
 "c|DetailedSpecification|Flow/Area|Flow/Person|Flow/Zone|Maximum|Sum=Flow/Person;n=0.00944;n=0;n=0;a;a;a;"
 "a;a;a;c|Electric|HotWater|None=None;a;n|Autosize=Autosize;"
 "c|SupplyAirTemperature|SystemSupplyAirTemperature|TemperatureDifference=SystemSupplyAirTemperature;"
 "n=12.8;n=11.11;"
 "c|SupplyAirTemperature|SystemSupplyAirTemperature|TemperatureDifference=SystemSupplyAirTemperature;n=50;"
 "n=30"sv},
{"HVACTemplate:Zone:FanCoil"sv,
 "zone_name template_thermostat_name supply_air_maximum_flow_rate zone_heating_sizing_factor "
 "zone_cooling_sizing_factor outdoor_air_method outdoor_air_flow_rate_per_person "
 "outdoor_air_flow_rate_per_zone_floor_area outdoor_air_flow_rate_per_zone "
 "system_availability_schedule_name supply_fan_total_efficiency supply_fan_delta_pressure "
 "supply_fan_motor_efficiency supply_fan_motor_in_air_stream_fraction cooling_coil_type "
 "cooling_coil_availability_schedule_name cooling_coil_design_setpoint heating_coil_type "
 "heating_coil_availability_schedule_name heating_coil_design_setpoint dedicated_outdoor_air_system_name "
 "zone_cooling_design_supply_air_temperature_input_method "
 "zone_cooling_design_supply_air_temperature_difference "
 "zone_heating_design_supply_air_temperature_input_method "
 "zone_heating_design_supply_air_temperature_difference design_specification_outdoor_air_object_name "
 "design_specification_zone_air_distribution_object_name capacity_control_method "
 "low_speed_supply_air_flow_ratio medium_speed_supply_air_flow_ratio outdoor_air_schedule_name "
 "baseboard_heating_type baseboard_heating_availability_schedule_name baseboard_heating_capacity"sv, ""sv,
 "!a;a;n|Autosize=Autosize;n[0,];n[0,];"
 "c|DetailedSpecification|Flow/Area|Flow/Person|Flow/Zone|Maximum|Sum=Flow/Person;n=0.00944;n=0;n=0;a;"
 "n(0,1]=0.7;n[0,]=75;n(0,1]=0.9;n[0,1]=1;"
 "c|ChilledWater|ChilledWaterDetailedFlatModel|HeatExchangerAssistedChilledWater=ChilledWater;a;n=14;"
 "c|Electric|HotWater=HotWater;a;n=50;a;c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;"
 "n=11.11;c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n=30;a;a;"
 "c|ASHRAE90VariableFan|ConstantFanVariableFlow|CyclingFan|MultiSpeedFan|VariableFanConstantFlow|VariableFanVariableFlow;"
 "n(0,]=0.33;n(0,]=0.66;a;c|Electric|HotWater|None=None;a;n|Autosize=Autosize"sv},
{"HVACTemplate:Zone:IdealLoadsAirSystem"sv,
 "zone_name template_thermostat_name system_availability_schedule_name "
 "maximum_heating_supply_air_temperature minimum_cooling_supply_air_temperature "
 "maximum_heating_supply_air_humidity_ratio minimum_cooling_supply_air_humidity_ratio heating_limit "
 "maximum_heating_air_flow_rate maximum_sensible_heating_capacity cooling_limit "
 "maximum_cooling_air_flow_rate maximum_total_cooling_capacity heating_availability_schedule_name "
 "cooling_availability_schedule_name dehumidification_control_type cooling_sensible_heat_ratio "
 "dehumidification_setpoint humidification_control_type humidification_setpoint outdoor_air_method "
 "outdoor_air_flow_rate_per_person outdoor_air_flow_rate_per_zone_floor_area "
 "outdoor_air_flow_rate_per_zone design_specification_outdoor_air_object_name "
 "demand_controlled_ventilation_type outdoor_air_economizer_type heat_recovery_type "
 "sensible_heat_recovery_effectiveness latent_heat_recovery_effectiveness"sv, ""sv,
 "!a;a;a;n(0,100)=50;n(-100,50)=13;n(0,]=0.0156;n(0,]=0.0077;"
 "c|LimitCapacity|LimitFlowRate|LimitFlowRateAndCapacity|NoLimit=NoLimit;n[0,]|Autosize;n[0,]|Autosize;"
 "c|LimitCapacity|LimitFlowRate|LimitFlowRateAndCapacity|NoLimit=NoLimit;n[0,]|Autosize;n[0,]|Autosize;a;"
 "a;c|ConstantSensibleHeatRatio|ConstantSupplyHumidityRatio|Humidistat|None=ConstantSensibleHeatRatio;"
 "n(0,1]=0.7;n[0,100]=60;c|ConstantSupplyHumidityRatio|Humidistat|None=None;n[0,100]=30;"
 "c|DetailedSpecification|Flow/Area|Flow/Person|Flow/Zone|Maximum|None|Sum=None;n=0.00944;n=0;n=0;a;"
 "c|CO2Setpoint|None|OccupancySchedule=None;"
 "c|DifferentialDryBulb|DifferentialEnthalpy|NoEconomizer=NoEconomizer;c|Enthalpy|None|Sensible=None;"
 "n[0,1]=0.7;n[0,1]=0.65"sv},
{"HVACTemplate:Zone:PTAC"sv,
 "zone_name template_thermostat_name cooling_supply_air_flow_rate heating_supply_air_flow_rate "
 "no_load_supply_air_flow_rate zone_heating_sizing_factor zone_cooling_sizing_factor outdoor_air_method "
 "outdoor_air_flow_rate_per_person outdoor_air_flow_rate_per_zone_floor_area "
 "outdoor_air_flow_rate_per_zone system_availability_schedule_name "
 "supply_fan_operating_mode_schedule_name supply_fan_placement supply_fan_total_efficiency "
 "supply_fan_delta_pressure supply_fan_motor_efficiency cooling_coil_type "
 "cooling_coil_availability_schedule_name cooling_coil_gross_rated_total_capacity "
 "cooling_coil_gross_rated_sensible_heat_ratio cooling_coil_gross_rated_cooling_cop heating_coil_type "
 "heating_coil_availability_schedule_name heating_coil_capacity gas_heating_coil_efficiency "
 "gas_heating_coil_parasitic_electric_load dedicated_outdoor_air_system_name "
 "zone_cooling_design_supply_air_temperature_input_method zone_cooling_design_supply_air_temperature "
 "zone_cooling_design_supply_air_temperature_difference "
 "zone_heating_design_supply_air_temperature_input_method zone_heating_design_supply_air_temperature "
 "zone_heating_design_supply_air_temperature_difference design_specification_outdoor_air_object_name "
 "design_specification_zone_air_distribution_object_name baseboard_heating_type "
 "baseboard_heating_availability_schedule_name baseboard_heating_capacity capacity_control_method"sv, ""sv,
 "!a;a;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n[0,]|Autosize;n[0,];n[0,];"
 "c|DetailedSpecification|Flow/Area|Flow/Person|Flow/Zone|Maximum|Sum=Flow/Person;n=0.00944;n=0;n=0;a;a;"
 "c|BlowThrough|DrawThrough=DrawThrough;n(0,1]=0.7;n[0,]=75;n(0,1]=0.9;c|SingleSpeedDX=SingleSpeedDX;a;"
 "n(0,]|Autosize=Autosize;n[0.5,1]|Autosize=Autosize;n(0,]=3;c|Electric|Gas|HotWater=Electric;a;"
 "n|Autosize=Autosize;n[0,1]=0.8;n[0,]=0;a;"
 "c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n=14;n=11.11;"
 "c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n=50;n=30;a;a;"
 "c|Electric|HotWater|None=None;a;n|Autosize=Autosize;c|None|SingleZoneVAV=None"sv},
{"HVACTemplate:Zone:PTHP"sv,
 "zone_name template_thermostat_name cooling_supply_air_flow_rate heating_supply_air_flow_rate "
 "no_load_supply_air_flow_rate zone_heating_sizing_factor zone_cooling_sizing_factor outdoor_air_method "
 "outdoor_air_flow_rate_per_person outdoor_air_flow_rate_per_zone_floor_area "
 "outdoor_air_flow_rate_per_zone system_availability_schedule_name "
 "supply_fan_operating_mode_schedule_name supply_fan_placement supply_fan_total_efficiency "
 "supply_fan_delta_pressure supply_fan_motor_efficiency cooling_coil_type "
 "cooling_coil_availability_schedule_name cooling_coil_gross_rated_total_capacity "
 "cooling_coil_gross_rated_sensible_heat_ratio cooling_coil_gross_rated_cop heat_pump_heating_coil_type "
 "heat_pump_heating_coil_availability_schedule_name heat_pump_heating_coil_gross_rated_capacity "
 "heat_pump_heating_coil_gross_rated_cop heat_pump_heating_minimum_outdoor_dry_bulb_temperature "
 "heat_pump_defrost_maximum_outdoor_dry_bulb_temperature heat_pump_defrost_strategy "
 "heat_pump_defrost_control heat_pump_defrost_time_period_fraction supplemental_heating_coil_type "
 "supplemental_heating_coil_availability_schedule_name supplemental_heating_coil_capacity "
 "supplemental_heating_coil_maximum_outdoor_dry_bulb_temperature supplemental_gas_heating_coil_efficiency "
 "supplemental_gas_heating_coil_parasitic_electric_load dedicated_outdoor_air_system_name "
 "zone_cooling_design_supply_air_temperature_input_method zone_cooling_design_supply_air_temperature "
 "zone_cooling_design_supply_air_temperature_difference "
 "zone_heating_design_supply_air_temperature_input_method zone_heating_design_supply_air_temperature "
 "zone_heating_design_supply_air_temperature_difference design_specification_outdoor_air_object_name "
 "design_specification_zone_air_distribution_object_name baseboard_heating_type "
 "baseboard_heating_availability_schedule_name baseboard_heating_capacity capacity_control_method"sv, ""sv,
 "!a;a;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n[0,]|Autosize;n[0,];n[0,];"
 "c|DetailedSpecification|Flow/Area|Flow/Person|Flow/Zone|Maximum|Sum=Flow/Person;n=0.00944;n=0;n=0;a;a;"
 "c|BlowThrough|DrawThrough=DrawThrough;n(0,1]=0.7;n[0,]=75;n(0,1]=0.9;c|SingleSpeedDX=SingleSpeedDX;a;"
 "n(0,]|Autosize=Autosize;n[0.5,1]|Autosize=Autosize;n(0,]=3;"
 "c|SingleSpeedDXHeatPump=SingleSpeedDXHeatPump;a;n(0,]|Autosize=Autosize;n(0,]=2.75;n[-20,]=-8;"
 "n[0,7.22]=5;c|Resistive|ReverseCycle=ReverseCycle;c|OnDemand|Timed=Timed;n[0,]=0.058333;"
 "c|Electric|Gas|HotWater=Electric;a;n|Autosize=Autosize;n[,21]=21;n[0,1]=0.8;n[0,]=0;a;"
 "c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n=14;n=11.11;"
 "c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n=50;n=30;a;a;"
 "c|Electric|HotWater|None=None;a;n|Autosize=Autosize;c|None|SingleZoneVAV=None"sv},
{"HVACTemplate:Zone:Unitary"sv,
 "zone_name template_unitary_system_name template_thermostat_name supply_air_maximum_flow_rate "
 "zone_heating_sizing_factor zone_cooling_sizing_factor outdoor_air_method "
 "outdoor_air_flow_rate_per_person outdoor_air_flow_rate_per_zone_floor_area "
 "outdoor_air_flow_rate_per_zone supply_plenum_name return_plenum_name baseboard_heating_type "
 "baseboard_heating_availability_schedule_name baseboard_heating_capacity "
 "zone_cooling_design_supply_air_temperature_input_method zone_cooling_design_supply_air_temperature "
 "zone_cooling_design_supply_air_temperature_difference "
 "zone_heating_design_supply_air_temperature_input_method zone_heating_design_supply_air_temperature "
 "zone_heating_design_supply_air_temperature_difference design_specification_outdoor_air_object_name "
 "design_specification_zone_air_distribution_object_name"sv, ""sv,
 "!a;!a;a;n|Autosize=Autosize;n[0,];n[0,];"
 "c|DetailedSpecification|Flow/Area|Flow/Person|Flow/Zone|Maximum|Sum=Flow/Person;n=0.00944;n=0;n=0;a;a;"
 "c|Electric|HotWater|None=None;a;n|Autosize=Autosize;"
 "c|SupplyAirTemperature|SystemSupplyAirTemperature|TemperatureDifference=SystemSupplyAirTemperature;"
 "n=12.8;n=11.11;"
 "c|SupplyAirTemperature|SystemSupplyAirTemperature|TemperatureDifference=SystemSupplyAirTemperature;n=50;"
 "n=30;a;a"sv},
{"HVACTemplate:Zone:VAV"sv,
 "zone_name template_vav_system_name template_thermostat_name supply_air_maximum_flow_rate "
 "zone_heating_sizing_factor zone_cooling_sizing_factor zone_minimum_air_flow_input_method "
 "constant_minimum_air_flow_fraction fixed_minimum_air_flow_rate minimum_air_flow_fraction_schedule_name "
 "outdoor_air_method outdoor_air_flow_rate_per_person outdoor_air_flow_rate_per_zone_floor_area "
 "outdoor_air_flow_rate_per_zone reheat_coil_type reheat_coil_availability_schedule_name "
 "damper_heating_action maximum_flow_per_zone_floor_area_during_reheat "
 "maximum_flow_fraction_during_reheat maximum_reheat_air_temperature "
 "design_specification_outdoor_air_object_name_for_control supply_plenum_name return_plenum_name "
 "baseboard_heating_type baseboard_heating_availability_schedule_name baseboard_heating_capacity "
 "zone_cooling_design_supply_air_temperature_input_method zone_cooling_design_supply_air_temperature "
 "zone_cooling_design_supply_air_temperature_difference "
 "zone_heating_design_supply_air_temperature_input_method zone_heating_design_supply_air_temperature "
 "zone_heating_design_supply_air_temperature_difference "
 "design_specification_outdoor_air_object_name_for_sizing "
 "design_specification_zone_air_distribution_object_name"sv, ""sv,
 "!a;!a;a;n|Autosize=Autosize;n[0,];n[0,];c|Constant|FixedFlowRate|Scheduled=Constant;n[0,1]=0.2;n;a;"
 "c|DetailedSpecification|Flow/Area|Flow/Person|Flow/Zone|Maximum|Sum=Flow/Person;n=0.00944;n=0;n=0;"
 "c|Electric|Gas|HotWater|None=None;a;c|Normal|Reverse=Reverse;n|Autocalculate;n|Autocalculate;n(0,];a;a;"
 "a;c|Electric|HotWater|None=None;a;n|Autosize=Autosize;"
 "c|SupplyAirTemperature|SystemSupplyAirTemperature|TemperatureDifference=SystemSupplyAirTemperature;"
 "n=12.8;n=11.11;c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n=50;n=30;a;a"sv},
{"HVACTemplate:Zone:VAV:FanPowered"sv,
 "zone_name template_vav_system_name template_thermostat_name primary_supply_air_maximum_flow_rate "
 "zone_heating_sizing_factor zone_cooling_sizing_factor primary_supply_air_minimum_flow_fraction "
 "secondary_supply_air_maximum_flow_rate flow_type parallel_fan_on_flow_fraction outdoor_air_method "
 "outdoor_air_flow_rate_per_person outdoor_air_flow_rate_per_zone_floor_area "
 "outdoor_air_flow_rate_per_zone reheat_coil_type reheat_coil_availability_schedule_name "
 "fan_total_efficiency fan_delta_pressure fan_motor_efficiency supply_plenum_name return_plenum_name "
 "baseboard_heating_type baseboard_heating_availability_schedule_name baseboard_heating_capacity "
 "zone_cooling_design_supply_air_temperature_input_method zone_cooling_design_supply_air_temperature "
 "zone_cooling_design_supply_air_temperature_difference "
 "zone_heating_design_supply_air_temperature_input_method zone_heating_design_supply_air_temperature "
 "zone_heating_design_supply_air_temperature_difference zone_piu_fan_schedule_name "
 "design_specification_outdoor_air_object_name design_specification_zone_air_distribution_object_name"sv,
 ""sv, "!a;!a;a;n|Autosize=Autosize;n[0,];n[0,];n[0,1]|Autosize=Autosize;n|Autosize=Autosize;"
 "c|Parallel|ParallelFromPlenum|Series|SeriesFromPlenum=Parallel;n|Autosize=Autosize;"
 "c|DetailedSpecification|Flow/Area|Flow/Person|Flow/Zone|Maximum|Sum=Flow/Person;n=0.00944;n=0;n=0;"
 "c|Electric|Gas|HotWater=Electric;a;n(0,1]=0.7;n[0,]=1000;n(0,1]=0.9;a;a;c|Electric|HotWater|None=None;a;"
 "n|Autosize=Autosize;"
 "c|SupplyAirTemperature|SystemSupplyAirTemperature|TemperatureDifference=SystemSupplyAirTemperature;"
 "n=12.8;n=11.11;c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n=50;n=30;a;a;a"sv},
{"HVACTemplate:Zone:VAV:HeatAndCool"sv,
 "zone_name template_vav_system_name template_thermostat_name supply_air_maximum_flow_rate "
 "zone_heating_sizing_factor zone_cooling_sizing_factor constant_minimum_air_flow_fraction "
 "outdoor_air_method outdoor_air_flow_rate_per_person outdoor_air_flow_rate_per_zone_floor_area "
 "outdoor_air_flow_rate_per_zone design_specification_outdoor_air_object_name_for_sizing "
 "design_specification_zone_air_distribution_object_name reheat_coil_type "
 "reheat_coil_availability_schedule_name maximum_reheat_air_temperature supply_plenum_name "
 "return_plenum_name baseboard_heating_type baseboard_heating_availability_schedule_name "
 "baseboard_heating_capacity zone_cooling_design_supply_air_temperature_input_method "
 "zone_cooling_design_supply_air_temperature zone_cooling_design_supply_air_temperature_difference "
 "zone_heating_design_supply_air_temperature_input_method zone_heating_design_supply_air_temperature "
 "zone_heating_design_supply_air_temperature_difference"sv, ""sv,
 "!a;!a;a;n|Autosize=Autosize;n[0,];n[0,];n[0,1]=0.2;"
 "c|DetailedSpecification|Flow/Area|Flow/Person|Flow/Zone|Maximum|Sum=Flow/Person;n=0.00944;n=0;n=0;a;a;"
 "c|Electric|Gas|HotWater|None=None;a;n(0,];a;a;c|Electric|HotWater|None=None;a;n|Autosize=Autosize;"
 "c|SupplyAirTemperature|SystemSupplyAirTemperature|TemperatureDifference=SystemSupplyAirTemperature;"
 "n=12.8;n=11.11;c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n=50;n=30"sv},
{"HVACTemplate:Zone:VRF"sv,
 "zone_name template_vrf_system_name template_thermostat_name zone_heating_sizing_factor "
 "zone_cooling_sizing_factor rated_total_heating_capacity_sizing_ratio cooling_supply_air_flow_rate "
 "no_cooling_supply_air_flow_rate heating_supply_air_flow_rate no_heating_supply_air_flow_rate "
 "cooling_outdoor_air_flow_rate heating_outdoor_air_flow_rate no_load_outdoor_air_flow_rate "
 "outdoor_air_method outdoor_air_flow_rate_per_person outdoor_air_flow_rate_per_zone_floor_area "
 "outdoor_air_flow_rate_per_zone design_specification_outdoor_air_object_name "
 "design_specification_zone_air_distribution_object_name system_availability_schedule_name "
 "supply_fan_operating_mode_schedule_name supply_air_fan_placement supply_fan_total_efficiency "
 "supply_fan_delta_pressure supply_fan_motor_efficiency cooling_coil_type "
 "cooling_coil_availability_schedule_name cooling_coil_gross_rated_total_capacity "
 "cooling_coil_gross_rated_sensible_heat_ratio heat_pump_heating_coil_type "
 "heat_pump_heating_coil_availability_schedule_name heat_pump_heating_coil_gross_rated_capacity "
 "zone_terminal_unit_on_parasitic_electric_energy_use "
 "zone_terminal_unit_off_parasitic_electric_energy_use dedicated_outdoor_air_system_name "
 "zone_cooling_design_supply_air_temperature_input_method zone_cooling_design_supply_air_temperature "
 "zone_cooling_design_supply_air_temperature_difference "
 "zone_heating_design_supply_air_temperature_input_method zone_heating_design_supply_air_temperature "
 "zone_heating_design_supply_air_temperature_difference baseboard_heating_type "
 "baseboard_heating_availability_schedule_name baseboard_heating_capacity"sv, ""sv,
 "!a;!a;a;n[0,];n[0,];n[1,]=1;n(0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;"
 "n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;"
 "c|DetailedSpecification|Flow/Area|Flow/Person|Flow/Zone|Maximum|Sum=Flow/Person;n=0.00944;n=0;n=0;a;a;a;"
 "a;c|BlowThrough|DrawThrough=BlowThrough;n(0,1]=0.7;n[0,]=75;n(0,1]=0.9;"
 "c|None|VariableRefrigerantFlowDX=VariableRefrigerantFlowDX;a;n(0,]|Autosize=Autosize;"
 "n[0.5,1]|Autosize=Autosize;c|None|VariableRefrigerantFlowDX=VariableRefrigerantFlowDX;a;"
 "n(0,]|Autosize=Autosize;n[0,]=0;n[0,]=0;a;"
 "c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n=14;n=11.11;"
 "c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n=50;n=30;"
 "c|Electric|HotWater|None=None;a;n|Autosize=Autosize"sv},
{"HVACTemplate:Zone:WaterToAirHeatPump"sv,
 "zone_name template_thermostat_name cooling_supply_air_flow_rate heating_supply_air_flow_rate "
 "no_load_supply_air_flow_rate zone_heating_sizing_factor zone_cooling_sizing_factor outdoor_air_method "
 "outdoor_air_flow_rate_per_person outdoor_air_flow_rate_per_zone_floor_area "
 "outdoor_air_flow_rate_per_zone system_availability_schedule_name "
 "supply_fan_operating_mode_schedule_name supply_fan_placement supply_fan_total_efficiency "
 "supply_fan_delta_pressure supply_fan_motor_efficiency cooling_coil_type "
 "cooling_coil_gross_rated_total_capacity cooling_coil_gross_rated_sensible_heat_ratio "
 "cooling_coil_gross_rated_cop heat_pump_heating_coil_type heat_pump_heating_coil_gross_rated_capacity "
 "heat_pump_heating_coil_gross_rated_cop supplemental_heating_coil_availability_schedule_name "
 "supplemental_heating_coil_capacity maximum_cycling_rate heat_pump_time_constant-232 "
 "fraction_of_on_cycle_power_use-232 latent_capacity_time_constant+232 heat_pump_fan_delay_time "
 "dedicated_outdoor_air_system_name supplemental_heating_coil_type "
 "zone_cooling_design_supply_air_temperature_input_method zone_cooling_design_supply_air_temperature "
 "zone_cooling_design_supply_air_temperature_difference "
 "zone_heating_design_supply_air_temperature_input_method zone_heating_design_supply_air_temperature "
 "zone_heating_design_supply_air_temperature_difference heat_pump_coil_water_flow_mode "
 "design_specification_outdoor_air_object_name design_specification_zone_air_distribution_object_name "
 "baseboard_heating_type baseboard_heating_availability_schedule_name baseboard_heating_capacity"sv, ""sv,
 "!a;a;n(0,]|Autosize=Autosize;n(0,]|Autosize=Autosize;n[0,]|Autosize;n[0,];n[0,];"
 "c|DetailedSpecification|Flow/Area|Flow/Person|Flow/Zone|Maximum|Sum=Flow/Person;n=0.00944;n=0;n=0;a;a;"
 "c|BlowThrough|DrawThrough=DrawThrough;n(0,1]=0.7;n[0,]=75;n(0,1]=0.9;"
 "c|Coil:Cooling:WaterToAirHeatPump:EquationFit=Coil:Cooling:WaterToAirHeatPump:EquationFit;"
 "n(0,]|Autosize=Autosize;n[0.5,1]|Autosize=Autosize;n(0,]=3.5;"
 "c|Coil:Heating:WaterToAirHeatPump:EquationFit=Coil:Heating:WaterToAirHeatPump:EquationFit;"
 "n(0,]|Autosize=Autosize;n(0,]=4.2;a;n|Autosize=Autosize;n[0,5]=2.5;n[0,500]=60;n[0,0.05]=0.01;"
 "n[0,500]=60;n[0,]=60;a;c|Electric|HotWater=Electric;"
 "c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n=14;n=11.11;"
 "c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n=50;n=30;"
 "c|Constant|ConstantOnDemand|Cycling=Cycling;a;a;c|Electric|HotWater|None=None;a;n|Autosize=Autosize"sv},
{"HybridModel:Zone"sv,
 "name zone_name calculate_zone_internal_thermal_mass calculate_zone_air_infiltration_rate "
 "calculate_zone_people_count+91 zone_measured_air_temperature_schedule_name "
 "zone_measured_air_humidity_ratio_schedule_name+91 zone_measured_air_co2_concentration_schedule_name+91 "
 "zone_input_people_activity_schedule_name+91 zone_input_people_sensible_heat_fraction_schedule_name+91 "
 "zone_input_people_radiant_heat_fraction_schedule_name+91 "
 "zone_input_people_co2_generation_rate_schedule_name+91 "
 "zone_input_supply_air_temperature_schedule_name+91 "
 "zone_input_supply_air_mass_flow_rate_schedule_name+91 "
 "zone_input_supply_air_humidity_ratio_schedule_name+91 "
 "zone_input_supply_air_co2_concentration_schedule_name+91 begin_month begin_day_of_month end_month "
 "end_day_of_month"sv, ""sv,
 "!a;!a;c|No|Yes=No;c|No|Yes=No;c|No|Yes=No;a;a;a;a;a;a;a;a;a;a;a;!n[1,12];!n[1,31];!n[1,12];!n[1,31]"sv},
{"IndoorLivingWall"sv,
 "name surface_name schedule_name evapotranspiration_calculation_method lighting_method "
 "led_intensity_schedule_name daylighting_control_name "
 "led_daylight_targeted_lighting_intensity_schedule_name total_leaf_area led_nominal_intensity "
 "led_nominal_power radiant_fraction_of_led_lights"sv, ""sv,
 "!a;!a;!a;c|Penman-Monteith|Stanghellini=Penman-Monteith;c|Daylight|LED|LED-Daylight;a;a;a;n;n;n;"
 "n[0,1]=0.6"sv},
{"InternalMass"sv, "name construction_name zone_or_zonelist_name space_or_spacelist_name+96 surface_area"sv,
 ""sv, "!a;!a;a;a;!n(0,]"sv},
{"LifeCycleCost:NonrecurringCost"sv,
 "name category cost start_of_costs years_from_start months_from_start"sv, ""sv,
 "!a;c|Construction|OtherCapital|Salvage=Construction;n;c|BasePeriod|ServicePeriod=ServicePeriod;n[0,100];"
 "n[0,1200]"sv},
{"LifeCycleCost:Parameters"sv,
 "name discounting_convention inflation_approach real_discount_rate nominal_discount_rate inflation "
 "base_date_month base_date_year service_date_month service_date_year length_of_study_period_in_years "
 "tax_rate depreciation_method"sv, ""sv,
 "!a;c|BeginningOfYear|EndOfYear|MidYear=EndOfYear;c|ConstantDollar|CurrentDollar=ConstantDollar;n;n;n;"
 "c|April|August|December|February|January|July|June|March|May|November|October|September=January;"
 "n[1900,2100];"
 "c|April|August|December|February|January|July|June|March|May|November|October|September=January;"
 "n[1900,2100];n[1,100];n[0,];"
 "c|ModifiedAcceleratedCostRecoverySystem-10year|ModifiedAcceleratedCostRecoverySystem-15year|ModifiedAcceleratedCostRecoverySystem-20year|ModifiedAcceleratedCostRecoverySystem-3year|ModifiedAcceleratedCostRecoverySystem-5year|ModifiedAcceleratedCostRecoverySystem-7year|None|StraightLine-27year|StraightLine-31year|StraightLine-39year|StraightLine-40year=None"sv},
{"LifeCycleCost:RecurringCosts"sv,
 "name category cost start_of_costs years_from_start months_from_start repeat_period_years "
 "repeat_period_months annual_escalation_rate"sv, ""sv,
 "!a;c|Maintenance|MajorOverhaul|MinorOverhaul|Operation|OtherOperational|Repair|Replacement=Maintenance;"
 "n;c|BasePeriod|ServicePeriod=ServicePeriod;n[0,100];n[0,1200];n[0,100]=1;n[0,1200]=0;n[-0.3,0.3]"sv},
{"LifeCycleCost:UseAdjustment"sv, "name resource"sv, "multipliers year_multiplier"sv, "!a;"
 "!c|Coal|Diesel|DistrictCooling|DistrictHeatingSteam|DistrictHeatingWater|Electricity|ElectricityNet|ElectricityProduced|ElectricityPurchased|ElectricitySurplusSold|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|Steam|Water;"
 "n"sv},
{"LifeCycleCost:UsePriceEscalation"sv,
 "lcc_price_escalation_name resource escalation_start_year escalation_start_month"sv,
 "escalations year_escalation"sv, "!a;"
 "!a|Coal|Diesel|DistrictCooling|DistrictHeatingSteam|DistrictHeatingWater|Electricity|ElectricityNet|ElectricityProduced|ElectricityPurchased|ElectricitySurplusSold|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|Water;"
 "n[1900,2100];"
 "c|April|August|December|February|January|July|June|March|May|November|October|September=January;n"sv},
{"Lights"sv,
 "name zone_or_zonelist_or_space_or_spacelist_name schedule_name design_level_calculation_method "
 "lighting_level watts_per_floor_area watts_per_person return_air_fraction fraction_radiant "
 "fraction_visible fraction_replaceable end_use_subcategory "
 "return_air_fraction_calculated_from_plenum_temperature "
 "return_air_fraction_function_of_plenum_temperature_coefficient_1 "
 "return_air_fraction_function_of_plenum_temperature_coefficient_2 return_air_heat_gain_node_name "
 "exhaust_air_heat_gain_node_name"sv, ""sv,
 "!a;!a;!a;c|LightingLevel|Watts/Area|Watts/Person=LightingLevel;n[0,];n[0,];n[0,];n[0,1]=0;n[0,1]=0;"
 "n[0,1]=0;n[0,1]=1;a=General;c|No|Yes=No;n[0,]=0;n[0,]=0;a;a"sv},
{"LoadProfile:Plant"sv, "name inlet_node_name outlet_node_name load_schedule_name peak_flow_rate "
 "flow_rate_fraction_schedule_name plant_loop_fluid_type degree_of_subcooling degree_of_loop_subcooling"sv,
 ""sv, "!a;!a;!a;!a;!n;!a;c|Steam|Water=Water;n[1,]=5;n[10,]=20"sv},
{"Material"sv,
 "name roughness thickness conductivity density specific_heat thermal_absorptance solar_absorptance "
 "visible_absorptance"sv, ""sv,
 "!a;!c|MediumRough|MediumSmooth|Rough|Smooth|VeryRough|VerySmooth;!n(0,];!n(0,];!n(0,];!n[100,];"
 "n(0,0.99999]=0.9;n[0,1]=0.7;n[0,1]=0.7"sv},
{"Material:AirGap"sv, "name thermal_resistance"sv, ""sv, "!a;!n(0,]"sv},
{"Material:InfraredTransparent"sv, "name"sv, ""sv, "!a"sv},
{"Material:NoMass"sv,
 "name roughness thermal_resistance thermal_absorptance solar_absorptance visible_absorptance"sv, ""sv,
 "!a;!c|MediumRough|MediumSmooth|Rough|Smooth|VeryRough|VerySmooth;!n[0.001,];n(0,0.99999]=0.9;n[0,1]=0.7;"
 "n[0,1]=0.7"sv},
{"Material:RoofVegetation"sv,
 "name height_of_plants leaf_area_index leaf_reflectivity leaf_emissivity minimum_stomatal_resistance "
 "soil_layer_name roughness thickness conductivity_of_dry_soil density_of_dry_soil "
 "specific_heat_of_dry_soil thermal_absorptance solar_absorptance visible_absorptance "
 "saturation_volumetric_moisture_content_of_the_soil_layer "
 "residual_volumetric_moisture_content_of_the_soil_layer "
 "initial_volumetric_moisture_content_of_the_soil_layer moisture_diffusion_calculation_method"sv, ""sv,
 "!a;n(0.005,1]=0.2;n(0.001,5]=1;n[0.05,0.5]=0.22;n[0.8,1]=0.95;n[50,300]=180;a=Green Roof Soil;"
 "c|MediumRough|MediumSmooth|Rough|Smooth|VeryRough|VerySmooth=MediumRough;n(0.05,0.7]=0.1;"
 "n[0.2,1.5]=0.35;n[300,2000]=1100;n(500,2000]=1200;n(0.8,1]=0.9;n[0.4,0.9]=0.7;n(0.5,1]=0.75;"
 "n(0.1,0.5]=0.3;n[0.01,0.1]=0.01;n(0.05,0.5]=0.1;c|Advanced|Simple=Advanced"sv},
{"MaterialProperty:GlazingSpectralData"sv,
 "name wavelength_1 transmittance_1 front_reflectance_1 back_reflectance_1 wavelength_2 transmittance_2 "
 "front_reflectance_2 back_reflectance_2 wavelength_3 transmittance_3 front_reflectance_3 "
 "back_reflectance_3 wavelength_4 transmittance_4 front_reflectance_4 back_reflectance_4"sv,
 "extensions wavelength transmittance front_reflectance back_reflectance"sv,
 "!a;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n"sv},
{"MaterialProperty:HeatAndMoistureTransfer:Diffusion"sv,
 "material_name number_of_data_pairs relative_humidity_fraction_1 "
 "water_vapor_diffusion_resistance_factor_1 relative_humidity_fraction_2 "
 "water_vapor_diffusion_resistance_factor_2 relative_humidity_fraction_3 "
 "water_vapor_diffusion_resistance_factor_3 relative_humidity_fraction_4 "
 "water_vapor_diffusion_resistance_factor_4 relative_humidity_fraction_5 "
 "water_vapor_diffusion_resistance_factor_5 relative_humidity_fraction_6 "
 "water_vapor_diffusion_resistance_factor_6 relative_humidity_fraction_7 "
 "water_vapor_diffusion_resistance_factor_7 relative_humidity_fraction_8 "
 "water_vapor_diffusion_resistance_factor_8 relative_humidity_fraction_9 "
 "water_vapor_diffusion_resistance_factor_9 relative_humidity_fraction_10 "
 "water_vapor_diffusion_resistance_factor_10 relative_humidity_fraction_11 "
 "water_vapor_diffusion_resistance_factor_11 relative_humidity_fraction_12 "
 "water_vapor_diffusion_resistance_factor_12 relative_humidity_fraction_13 "
 "water_vapor_diffusion_resistance_factor_13 relative_humidity_fraction_14 "
 "water_vapor_diffusion_resistance_factor_14 relative_humidity_fraction_15 "
 "water_vapor_diffusion_resistance_factor_15 relative_humidity_fraction_16 "
 "water_vapor_diffusion_resistance_factor_16 relative_humidity_fraction_17 "
 "water_vapor_diffusion_resistance_factor_17 relative_humidity_fraction_18 "
 "water_vapor_diffusion_resistance_factor_18 relative_humidity_fraction_19 "
 "water_vapor_diffusion_resistance_factor_19 relative_humidity_fraction_20 "
 "water_vapor_diffusion_resistance_factor_20 relative_humidity_fraction_21 "
 "water_vapor_diffusion_resistance_factor_21 relative_humidity_fraction_22 "
 "water_vapor_diffusion_resistance_factor_22 relative_humidity_fraction_23 "
 "water_vapor_diffusion_resistance_factor_23 relative_humidity_fraction_24 "
 "water_vapor_diffusion_resistance_factor_24 relative_humidity_fraction_25 "
 "water_vapor_diffusion_resistance_factor_25"sv, ""sv,
 "!a;!n[1,25];!n[0,1];!n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];"
 "n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];"
 "n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];"
 "n[0,];n[0,1];n[0,];n[0,1];n[0,]"sv},
{"MaterialProperty:HeatAndMoistureTransfer:Redistribution"sv,
 "material_name number_of_redistribution_points moisture_content_1 liquid_transport_coefficient_1 "
 "moisture_content_2 liquid_transport_coefficient_2 moisture_content_3 liquid_transport_coefficient_3 "
 "moisture_content_4 liquid_transport_coefficient_4 moisture_content_5 liquid_transport_coefficient_5 "
 "moisture_content_6 liquid_transport_coefficient_6 moisture_content_7 liquid_transport_coefficient_7 "
 "moisture_content_8 liquid_transport_coefficient_8 moisture_content_9 liquid_transport_coefficient_9 "
 "moisture_content_10 liquid_transport_coefficient_10 moisture_content_11 liquid_transport_coefficient_11 "
 "moisture_content_12 liquid_transport_coefficient_12 moisture_content_13 liquid_transport_coefficient_13 "
 "moisture_content_14 liquid_transport_coefficient_14 moisture_content_15 liquid_transport_coefficient_15 "
 "moisture_content_16 liquid_transport_coefficient_16 moisture_content_17 liquid_transport_coefficient_17 "
 "moisture_content_18 liquid_transport_coefficient_18 moisture_content_19 liquid_transport_coefficient_19 "
 "moisture_content_20 liquid_transport_coefficient_20 moisture_content_21 liquid_transport_coefficient_21 "
 "moisture_content_22 liquid_transport_coefficient_22 moisture_content_23 liquid_transport_coefficient_23 "
 "moisture_content_24 liquid_transport_coefficient_24 moisture_content_25 liquid_transport_coefficient_25"sv,
 ""sv,
 "!a;!n[1,25];!n[0,];!n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];"
 "n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];"
 "n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];"
 "n[0,]"sv},
{"MaterialProperty:HeatAndMoistureTransfer:Settings"sv,
 "material_name porosity initial_water_content_ratio"sv, ""sv, "!a;!n[0,1];n[0,]=0.2"sv},
{"MaterialProperty:HeatAndMoistureTransfer:SorptionIsotherm"sv,
 "material_name number_of_isotherm_coordinates relative_humidity_fraction_1 moisture_content_1 "
 "relative_humidity_fraction_2 moisture_content_2 relative_humidity_fraction_3 moisture_content_3 "
 "relative_humidity_fraction_4 moisture_content_4 relative_humidity_fraction_5 moisture_content_5 "
 "relative_humidity_fraction_6 moisture_content_6 relative_humidity_fraction_7 moisture_content_7 "
 "relative_humidity_fraction_8 moisture_content_8 relative_humidity_fraction_9 moisture_content_9 "
 "relative_humidity_fraction_10 moisture_content_10 relative_humidity_fraction_11 moisture_content_11 "
 "relative_humidity_fraction_12 moisture_content_12 relative_humidity_fraction_13 moisture_content_13 "
 "relative_humidity_fraction_14 moisture_content_14 relative_humidity_fraction_15 moisture_content_15 "
 "relative_humidity_fraction_16 moisture_content_16 relative_humidity_fraction_17 moisture_content_17 "
 "relative_humidity_fraction_18 moisture_content_18 relative_humidity_fraction_19 moisture_content_19 "
 "relative_humidity_fraction_20 moisture_content_20 relative_humidity_fraction_21 moisture_content_21 "
 "relative_humidity_fraction_22 moisture_content_22 relative_humidity_fraction_23 moisture_content_23 "
 "relative_humidity_fraction_24 moisture_content_24 relative_humidity_fraction_25 moisture_content_25"sv,
 ""sv,
 "!a;!n[1,25];!n[0,1];!n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];"
 "n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];"
 "n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];n[0,];n[0,1];"
 "n[0,];n[0,1];n[0,];n[0,1];n[0,]"sv},
{"MaterialProperty:HeatAndMoistureTransfer:Suction"sv,
 "material_name number_of_suction_points moisture_content_1 liquid_transport_coefficient_1 "
 "moisture_content_2 liquid_transport_coefficient_2 moisture_content_3 liquid_transport_coefficient_3 "
 "moisture_content_4 liquid_transport_coefficient_4 moisture_content_5 liquid_transport_coefficient_5 "
 "moisture_content_6 liquid_transport_coefficient_6 moisture_content_7 liquid_transport_coefficient_7 "
 "moisture_content_8 liquid_transport_coefficient_8 moisture_content_9 liquid_transport_coefficient_9 "
 "moisture_content_10 liquid_transport_coefficient_10 moisture_content_11 liquid_transport_coefficient_11 "
 "moisture_content_12 liquid_transport_coefficient_12 moisture_content_13 liquid_transport_coefficient_13 "
 "moisture_content_14 liquid_transport_coefficient_14 moisture_content_15 liquid_transport_coefficient_15 "
 "moisture_content_16 liquid_transport_coefficient_16 moisture_content_17 liquid_transport_coefficient_17 "
 "moisture_content_18 liquid_transport_coefficient_18 moisture_content_19 liquid_transport_coefficient_19 "
 "moisture_content_20 liquid_transport_coefficient_20 moisture_content_21 liquid_transport_coefficient_21 "
 "moisture_content_22 liquid_transport_coefficient_22 moisture_content_23 liquid_transport_coefficient_23 "
 "moisture_content_24 liquid_transport_coefficient_24 moisture_content_25 liquid_transport_coefficient_25"sv,
 ""sv,
 "!a;!n[1,25];!n[0,];!n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];"
 "n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];"
 "n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];n[0,];"
 "n[0,]"sv},
{"MaterialProperty:HeatAndMoistureTransfer:ThermalConductivity"sv,
 "material_name number_of_thermal_coordinates moisture_content_1 thermal_conductivity_1 "
 "moisture_content_2 thermal_conductivity_2 moisture_content_3 thermal_conductivity_3 moisture_content_4 "
 "thermal_conductivity_4 moisture_content_5 thermal_conductivity_5 moisture_content_6 "
 "thermal_conductivity_6 moisture_content_7 thermal_conductivity_7 moisture_content_8 "
 "thermal_conductivity_8 moisture_content_9 thermal_conductivity_9 moisture_content_10 "
 "thermal_conductivity_10 moisture_content_11 thermal_conductivity_11 moisture_content_12 "
 "thermal_conductivity_12 moisture_content_13 thermal_conductivity_13 moisture_content_14 "
 "thermal_conductivity_14 moisture_content_15 thermal_conductivity_15 moisture_content_16 "
 "thermal_conductivity_16 moisture_content_17 thermal_conductivity_17 moisture_content_18 "
 "thermal_conductivity_18 moisture_content_19 thermal_conductivity_19 moisture_content_20 "
 "thermal_conductivity_20 moisture_content_21 thermal_conductivity_21 moisture_content_22 "
 "thermal_conductivity_22 moisture_content_23 thermal_conductivity_23 moisture_content_24 "
 "thermal_conductivity_24 moisture_content_25 thermal_conductivity_25"sv, ""sv,
 "!a;!n[1,25];!n[0,];!n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];"
 "n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];"
 "n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];n(0,];n[0,];"
 "n(0,]"sv},
{"MaterialProperty:MoisturePenetrationDepth:Settings"sv,
 "name water_vapor_diffusion_resistance_factor moisture_equation_coefficient_a "
 "moisture_equation_coefficient_b moisture_equation_coefficient_c moisture_equation_coefficient_d "
 "surface_layer_penetration_depth deep_layer_penetration_depth coating_layer_thickness "
 "coating_layer_water_vapor_diffusion_resistance_factor"sv, ""sv,
 "!a;!n[0,];!n;!n;!n;!n;n(0,]|Autocalculate=Autocalculate;n[0,]|Autocalculate=Autocalculate;!n[0,];!n[0,]"sv},
{"MaterialProperty:PhaseChange"sv,
 "name temperature_coefficient_for_thermal_conductivity temperature_1-242 enthalpy_1-242 "
 "temperature_2-242 enthalpy_2-242 temperature_3-242 enthalpy_3-242 temperature_4-242 enthalpy_4-242 "
 "temperature_5-242 enthalpy_5-242 temperature_6-242 enthalpy_6-242 temperature_7-242 enthalpy_7-242 "
 "temperature_8-242 enthalpy_8-242 temperature_9-242 enthalpy_9-242 temperature_10-242 enthalpy_10-242 "
 "temperature_11-242 enthalpy_11-242 temperature_12-242 enthalpy_12-242 temperature_13-242 "
 "enthalpy_13-242 temperature_14-242 enthalpy_14-242 temperature_15-242 enthalpy_15-242 "
 "temperature_16-242 enthalpy_16-242"sv, "values temperature enthalpy"sv,
 "!a;n=0;!n;!n;!n;!n;!n;!n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;!n;!n"sv},
{"MaterialProperty:PhaseChangeHysteresis"sv,
 "name latent_heat_during_the_entire_phase_change_process liquid_state_thermal_conductivity "
 "liquid_state_density liquid_state_specific_heat high_temperature_difference_of_melting_curve "
 "peak_melting_temperature low_temperature_difference_of_melting_curve solid_state_thermal_conductivity "
 "solid_state_density solid_state_specific_heat high_temperature_difference_of_freezing_curve "
 "peak_freezing_temperature low_temperature_difference_of_freezing_curve"sv, ""sv,
 "!a;!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,]"sv},
{"MaterialProperty:VariableAbsorptance"sv,
 "name reference_material_name control_signal thermal_absorptance_function_name "
 "thermal_absorptance_schedule_name solar_absorptance_function_name solar_absorptance_schedule_name"sv,
 ""sv, "!a;!a;"
 "c|Scheduled|SpaceHeatingCoolingMode|SurfaceReceivedSolarRadiation|SurfaceTemperature=SurfaceTemperature;"
 "a;a;a;a"sv},
{"MaterialProperty:VariableThermalConductivity"sv,
 "name temperature_1-242 thermal_conductivity_1-242 temperature_2-242 thermal_conductivity_2-242 "
 "temperature_3-242 thermal_conductivity_3-242 temperature_4-242 thermal_conductivity_4-242 "
 "temperature_5-242 thermal_conductivity_5-242 temperature_6-242 thermal_conductivity_6-242 "
 "temperature_7-242 thermal_conductivity_7-242 temperature_8-242 thermal_conductivity_8-242 "
 "temperature_9-242 thermal_conductivity_9-242 temperature_10-242 thermal_conductivity_10-242"sv,
 "values temperature thermal_conductivity"sv, "!a;!n;!n;!n;!n;!n;!n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;!n;!n"sv},
{"Matrix:TwoDimension"sv, "name number_of_rows number_of_columns"sv, "values value"sv, "!a;!n;!n;n"sv},
{"Meter:Custom"sv, "name resource_type"sv, "variable_details key_name output_variable_or_meter_name"sv,
 "!a;"
 "c|Coal|Diesel|DistrictCooling|DistrictHeating|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|Generic|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas|Steam|Water;"
 "a;a"sv},
{"Meter:CustomDecrement"sv, "name resource_type source_meter_name"sv,
 "variable_details key_name output_variable_or_meter_name"sv, "!a;"
 "c|Coal|Diesel|DistrictCooling|DistrictHeating|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|Generic|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas|Steam|Water;"
 "!a;a;a"sv},
{"NodeList"sv, "name"sv, "nodes node_name"sv, "!a;!a"sv},
{"OtherEquipment"sv, "name fuel_type zone_or_zonelist_or_space_or_spacelist_name schedule_name "
 "design_level_calculation_method design_level power_per_floor_area power_per_person fraction_latent "
 "fraction_radiant fraction_lost carbon_dioxide_generation_rate end_use_subcategory"sv, ""sv, "!a;"
 "c|Coal|Diesel|DistrictCooling|DistrictHeating|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|None|OtherFuel1|OtherFuel2|Propane|PropaneGas|Steam|Water=None;"
 "!a;!a;c|EquipmentLevel|Power/Area|Power/Person|Watts/Area|Watts/Person=EquipmentLevel;n;n;n;n[0,1]=0;"
 "n[0,1]=0;n[0,1]=0;n[0,4e-07]=0;a=General"sv},
{"OutdoorAir:Mixer"sv, "name mixed_air_node_name outdoor_air_stream_node_name relief_air_stream_node_name "
 "return_air_stream_node_name"sv, ""sv, "!a;!a;!a;!a;!a"sv},
{"OutdoorAir:Node"sv,
 "name height_above_ground drybulb_temperature_schedule_name wetbulb_temperature_schedule_name "
 "wind_speed_schedule_name wind_direction_schedule_name wind_pressure_coefficient_curve_name "
 "symmetric_wind_pressure_coefficient_curve wind_angle_type"sv, ""sv,
 "!a;n=-1;a;a;a;a;a;c|No|Yes=No;c|Absolute|Relative=Absolute"sv},
{"OutdoorAir:NodeList"sv, ""sv, "nodes node_or_nodelist_name"sv, "!a"sv},
{"Output:Constructions"sv, "details_type_1 details_type_2"sv, ""sv,
 "c|Constructions|Materials;c|Constructions|Materials"sv},
{"Output:DaylightFactors"sv, "reporting_days"sv, ""sv, "!c|AllShadowCalculationDays|SizingDays"sv},
{"Output:DebuggingData"sv, "report_debugging_data report_during_warmup"sv, ""sv,
 "a|No|Yes=No;a|No|Yes=No"sv},
{"Output:Diagnostics"sv, "key_1-94 key_2-94"sv, "diagnostics key"sv,
 "c|DisplayAdvancedReportVariables|DisplayAllWarnings|DisplayExtraWarnings|DisplayUnusedObjects|DisplayUnusedSchedules|DisplayWeatherMissingDataWarnings|DisplayZoneAirHeatBalanceOffBalance|DoNotMirrorAttachedShading|DoNotMirrorDetachedShading|ReportDetailedWarmupConvergence|ReportDuringHVACSizingSimulation|ReportDuringWarmup;"
 "c|DisplayAdvancedReportVariables|DisplayAllWarnings|DisplayExtraWarnings|DisplayUnusedObjects|DisplayUnusedSchedules|DisplayWeatherMissingDataWarnings|DisplayZoneAirHeatBalanceOffBalance|DoNotMirrorAttachedShading|DoNotMirrorDetachedShading|ReportDetailedWarmupConvergence|ReportDuringHVACSizingSimulation|ReportDuringWarmup;"
 "c|DisplayAdvancedReportVariables|DisplayAllWarnings|DisplayExtraWarnings|DisplayUnusedObjects|DisplayUnusedSchedules|DisplayWeatherMissingDataWarnings|DisplayZoneAirHeatBalanceOffBalance|DoNotMirrorAttachedShading|DoNotMirrorDetachedShading|ReportDetailedWarmupConvergence|ReportDuringHVACSizingSimulation|ReportDuringWarmup"sv},
{"Output:EnergyManagementSystem"sv,
 "actuator_availability_dictionary_reporting internal_variable_availability_dictionary_reporting "
 "ems_runtime_language_debug_output_level"sv, ""sv,
 "c|None|NotByUniqueKeyNames|Verbose=None;c|None|NotByUniqueKeyNames|Verbose=None;"
 "c|ErrorsOnly|None|Verbose=None"sv},
{"Output:EnvironmentalImpactFactors"sv, "reporting_frequency"sv, ""sv,
 "c|Annual|Daily|Environment|Hourly|Monthly|RunPeriod|Timestep"sv},
{"Output:IlluminanceMap"sv,
 "name zone_or_space_name z_height x_minimum_coordinate x_maximum_coordinate number_of_x_grid_points "
 "y_minimum_coordinate y_maximum_coordinate number_of_y_grid_points"sv, ""sv,
 "!a;!a;n=0;n=0;n=1;n[1,]=2;n=0;n=1;n[1,]=2"sv},
{"Output:JSON"sv,
 "option_type output_json output_cbor output_messagepack unit_conversion_for_tabular_data "
 "format_numeric_values_for_tabular_data"sv, ""sv,
 "!c|TimeSeries|TimeSeriesAndTabular;c|No|Yes=Yes;c|No|Yes=No;c|No|Yes=No;"
 "c|InchPound|InchPoundExceptElectricity|JtoGJ|JtoKWH|JtoMJ|None|UseOutputControlTableStyle=UseOutputControlTableStyle;"
 "c|No|Yes=Yes"sv},
{"Output:Meter"sv, "key_name reporting_frequency"sv, ""sv,
 "!a;c|Annual|Daily|Detailed|Environment|Hourly|Monthly|RunPeriod|Timestep=Hourly"sv},
{"Output:Meter:Cumulative"sv, "key_name reporting_frequency"sv, ""sv,
 "!a;c|Annual|Daily|Detailed|Environment|Hourly|Monthly|RunPeriod|Timestep=Hourly"sv},
{"Output:Meter:Cumulative:MeterFileOnly"sv, "key_name reporting_frequency"sv, ""sv,
 "!a;c|Annual|Daily|Detailed|Environment|Hourly|Monthly|RunPeriod|Timestep=Hourly"sv},
{"Output:Meter:MeterFileOnly"sv, "key_name reporting_frequency"sv, ""sv,
 "!a;c|Annual|Daily|Detailed|Environment|Hourly|Monthly|RunPeriod|Timestep=Hourly"sv},
{"Output:PreprocessorMessage"sv,
 "preprocessor_name error_severity message_line_1 message_line_2 message_line_3 message_line_4 "
 "message_line_5 message_line_6 message_line_7 message_line_8 message_line_9 message_line_10"sv, ""sv,
 "a;c|Fatal|Information|Severe|Warning;a;a;a;a;a;a;a;a;a;a"sv},
{"Output:Schedules"sv, "key_field"sv, ""sv, "!c|Hourly|Timestep"sv},
{"Output:SQLite"sv, "option_type unit_conversion_for_tabular_data format_numeric_values_for_tabular_data"sv,
 ""sv, "c|Simple|SimpleAndTabular;"
 "c|InchPound|InchPoundExceptElectricity|JtoGJ|JtoKWH|JtoMJ|None|UseOutputControlTableStyle=UseOutputControlTableStyle;"
 "c|No|Yes=Yes"sv},
{"Output:Surfaces:Drawing"sv, "report_type report_specifications_1 report_specifications_2"sv, ""sv,
 "!c|DXF|DXF:WireFrame|VRML;c|RegularPolyline|ThickPolyline|Triangulate3DFace=Triangulate3DFace;a"sv},
{"Output:Surfaces:List"sv, "report_type report_specifications"sv, ""sv,
 "!c|CostInfo|DecayCurvesFromComponentLoadsSummary|Details|DetailsWithVertices|Lines|Vertices|ViewFactorInfo;"
 "c|IDF"sv},
{"Output:Table:Annual"sv, "name filter schedule_name"sv,
 "variable_details variable_or_meter_or_ems_variable_or_field_name aggregation_type_for_variable_or_meter "
 "digits_after_decimal"sv, "!a;a;a;a;"
 "c|HourInTenBinsMinToMax|HourInTenBinsMinToZero|HourInTenBinsZeroToMax|HoursNegative|HoursNonNegative|HoursNonPositive|HoursNonZero|HoursPositive|HoursZero|Maximum|MaximumDuringHoursShown|Minimum|MinimumDuringHoursShown|SumOrAverage|SumOrAverageDuringHoursShown|ValueWhenMaximumOrMinimum;"
 "n[0,10]=2"sv},
{"Output:Table:Monthly"sv, "name digits_after_decimal"sv,
 "variable_details variable_or_meter_name aggregation_type_for_variable_or_meter"sv, "!a;n[0,10]=2;a;"
 "c|HoursNegative|HoursNonNegative|HoursNonPositive|HoursNonZero|HoursPositive|HoursZero|Maximum|MaximumDuringHoursShown|Minimum|MinimumDuringHoursShown|SumOrAverage|SumOrAverageDuringHoursShown|ValueWhenMaximumOrMinimum"sv},
{"Output:Table:ReportPeriod"sv,
 "name report_name begin_year begin_month begin_day_of_month begin_hour_of_day end_year end_month "
 "end_day_of_month end_hour_of_day"sv, ""sv,
 "!a;c|AllResilienceSummaries|CO2ResilienceSummary|ThermalResilienceSummary|VisualResilienceSummary;n;"
 "!n[1,12];!n[1,31];!n[1,24];n;!n[1,12];!n[1,31];!n[1,24]"sv},
{"Output:Table:SummaryReports"sv, ""sv, "reports report_name"sv,
 "a|AdaptiveComfortSummary|AirLoopComponentLoadSummary|AirLoopSystemComponentEnergyUseMonthly|AirLoopSystemComponentLoadsMonthly|AirLoopSystemEnergyAndWaterUseMonthly|AllMonthly|AllSummary|AllSummaryAndMonthly|AllSummaryAndSizingPeriod|AllSummaryMonthlyAndSizingPeriod|AnnualBuildingUtilityPerformanceSummary|AverageOutdoorConditionsMonthly|BoilerReportMonthly|CO2ResilienceSummary|ChillerReportMonthly|ClimaticDataSummary|CoilReportMonthly|CoilSizingDetails|ComfortReportSimple55Monthly|ComponentCostEconomicsSummary|ComponentSizingSummary|CondLoopDemandReportMonthly|DXReportMonthly|DaylightingReportMonthly|DemandEndUseComponentsSummary|EconomicResultSummary|ElectricComponentsOfPeakDemandMonthly|EndUseEnergyConsumptionCoalMonthly|EndUseEnergyConsumptionDieselMonthly|EndUseEnergyConsumptionElectricityMonthly|EndUseEnergyConsumptionFuelOilMonthly|EndUseEnergyConsumptionGasolineMonthly|EndUseEnergyConsumptionNaturalGasMonthly|EndUseEnergyConsumptionOtherFuelsMonthly|EndUseEnergyConsumptionPropaneMonthly|EnergyConsumptionCoalGasolineMonthly|EnergyConsumptionDieselFuelOilMonthly|EnergyConsumptionDistrictHeatingCoolingMonthly|EnergyConsumptionElectricityGeneratedPropaneMonthly|EnergyConsumptionElectricityNaturalGasMonthly|EnergyConsumptionOtherFuelsMonthly|EnergyMeters|EnvelopeSummary|EquipmentSummary|FacilityComponentLoadSummary|FanReportMonthly|GeneratorReportMonthly|HVACSizingSummary|HeatEmissionsReportMonthly|HeatEmissionsSummary|InitializationSummary|InputVerificationandResultsSummary|LEEDSummary|LifeCycleCostReport|LightingSummary|MechanicalVentilationLoadsMonthly|ObjectCountSummary|OccupantComfortDataSummaryMonthly|OutdoorAirDetails|OutdoorAirSummary|OutdoorConditionsMaximumDewPointMonthly|OutdoorConditionsMaximumDryBulbMonthly|OutdoorConditionsMaximumWetBulbMonthly|OutdoorConditionsMinimumDryBulbMonthly|OutdoorGroundConditionsMonthly|PeakEnergyEndUseCoalMonthly|PeakEnergyEndUseDieselMonthly|PeakEnergyEndUseElectricityPart1Monthly|PeakEnergyEndUseElectricityPart2Monthly|PeakEnergyEndUseFuelOilMonthly|PeakEnergyEndUseGasolineMonthly|PeakEnergyEndUseNaturalGasMonthly|PeakEnergyEndUseOtherFuelsMonthly|PeakEnergyEndUsePropaneMonthly|PeakSpaceGainsMonthly|PlantLoopDemandReportMonthly|PumpReportMonthly|SensibleHeatGainSummary|SetpointsNotMetWithTemperaturesMonthly|ShadingSummary|SourceEnergyEndUseComponentsSummary|SpaceGainComponentsAtCoolingPeakMonthly|SpaceGainsMonthly|Standard62.1Summary|SurfaceShadowingSummary|SystemSummary|TariffReport|ThermalResilienceSummary|TowerReportMonthly|UnglazedTranspiredSolarCollectorSummaryMonthly|VisualResilienceSummary|WaterHeaterReportMonthly|WindowACReportMonthly|WindowEnergyReportMonthly|WindowEnergyZoneSummaryMonthly|WindowReportMonthly|WindowZoneSummaryMonthly|ZoneComponentLoadSummary|ZoneCoolingSummaryMonthly|ZoneElectricSummaryMonthly|ZoneHeatingSummaryMonthly|ZoneTemperatureOscillationReportMonthly"sv},
{"Output:Table:TimeBins"sv,
 "key_value variable_name interval_start interval_size interval_count schedule_name variable_type"sv, ""sv,
 "a=*;!a;n;n;n[1,20];a;c|Energy|Power|Temperature|VolumetricFlow"sv},
{"Output:Variable"sv, "key_value variable_name reporting_frequency schedule_name"sv, ""sv,
 "a=*;!a;c|Annual|Daily|Detailed|Environment|Hourly|Monthly|RunPeriod|Timestep=Hourly;a"sv},
{"Output:VariableDictionary"sv, "key_field sort_option"sv, ""sv, "c|IDF|regular=regular;c|Name|Unsorted"sv},
{"OutputControl:Files"sv,
 "output_csv output_mtr output_eso output_eio output_tabular output_sqlite output_json output_audit "
 "output_space_sizing+242 output_zone_sizing output_system_sizing output_dxf output_bnd output_rdd "
 "output_mdd output_mtd output_end output_shd output_dfs output_glhe output_delightin output_delighteldmp "
 "output_delightdfdmp output_edd output_dbg output_perflog output_sln output_sci output_wrl output_screen "
 "output_extshd output_tarcog output_plant_component_sizing"sv, ""sv,
 "c|No|Yes=No;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;"
 "c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;"
 "c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;"
 "c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=Yes;"
 "c|No|Yes=Yes"sv},
{"OutputControl:IlluminanceMap:Style"sv, "column_separator"sv, ""sv, "c|Comma|Fixed|Tab=Comma"sv},
{"OutputControl:ReportingTolerances"sv,
 "tolerance_for_time_heating_setpoint_not_met tolerance_for_time_cooling_setpoint_not_met"sv, ""sv,
 "n[0,10]=0.2;n[0,10]=0.2"sv},
{"OutputControl:ResilienceSummaries"sv, "heat_index_algorithm"sv, ""sv,
 "c|Extended|Simplified=Simplified"sv},
{"OutputControl:Sizing:Style"sv, "column_separator"sv, ""sv, "!c|Comma|Fixed|Tab"sv},
{"OutputControl:SurfaceColorScheme"sv,
 "name drawing_element_1_type color_for_drawing_element_1 drawing_element_2_type "
 "color_for_drawing_element_2 drawing_element_3_type color_for_drawing_element_3 drawing_element_4_type "
 "color_for_drawing_element_4 drawing_element_5_type color_for_drawing_element_5 drawing_element_6_type "
 "color_for_drawing_element_6 drawing_element_7_type color_for_drawing_element_7 drawing_element_8_type "
 "color_for_drawing_element_8 drawing_element_9_type color_for_drawing_element_9 drawing_element_10_type "
 "color_for_drawing_element_10 drawing_element_11_type color_for_drawing_element_11 "
 "drawing_element_12_type color_for_drawing_element_12 drawing_element_13_type "
 "color_for_drawing_element_13 drawing_element_14_type color_for_drawing_element_14 "
 "drawing_element_15_type color_for_drawing_element_15"sv, ""sv, "!a;"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255];"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255];"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255];"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255];"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255];"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255];"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255];"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255];"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255];"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255];"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255];"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255];"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255];"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255];"
 "c|AttachedBuildingShades|DaylightReferencePoint1|DaylightReferencePoint2|DetachedBuildingShades|DetachedFixedShades|Doors|Floors|GlassDoors|Photovoltaics|Roofs|Text|TubularDaylightDiffusers|TubularDaylightDomes|Walls|Windows;"
 "n[0,255]"sv},
{"OutputControl:Table:Style"sv, "column_separator unit_conversion format_numeric_values"sv, ""sv,
 "c|All|Comma|CommaAndHTML|CommaAndXML|Fixed|HTML|Tab|TabAndHTML|XML|XMLandHTML=Comma;"
 "c|InchPound|InchPoundExceptElectricity|JtoGJ|JtoKWH|JtoMJ|None=None;c|No|Yes=Yes"sv},
{"OutputControl:Timestamp"sv, "iso_8601_format timestamp_at_beginning_of_interval"sv, ""sv,
 "c|No|Yes=No;c|No|Yes=No"sv},
{"Parametric:FileNameSuffix"sv, "name"sv, "suffixes suffix_for_file_name_in_run"sv, "a;a"sv},
{"Parametric:Logic"sv, "name"sv, "lines parametric_logic_line"sv, "!a;a"sv},
{"Parametric:RunControl"sv, "name"sv, "runs perform_run"sv, "a;c|No|Yes=Yes"sv},
{"Parametric:SetValueForRun"sv, "name"sv, "values value_for_run"sv, "!a;a"sv},
{"People"sv, "name zone_or_zonelist_or_space_or_spacelist_name number_of_people_schedule_name "
 "number_of_people_calculation_method number_of_people people_per_floor_area floor_area_per_person "
 "fraction_radiant sensible_heat_fraction activity_level_schedule_name carbon_dioxide_generation_rate "
 "enable_ashrae_55_comfort_warnings mean_radiant_temperature_calculation_type "
 "surface_name_angle_factor_list_name work_efficiency_schedule_name "
 "clothing_insulation_calculation_method clothing_insulation_calculation_method_schedule_name "
 "clothing_insulation_schedule_name air_velocity_schedule_name thermal_comfort_model_1_type "
 "thermal_comfort_model_2_type thermal_comfort_model_3_type thermal_comfort_model_4_type "
 "thermal_comfort_model_5_type thermal_comfort_model_6_type thermal_comfort_model_7_type "
 "ankle_level_air_velocity_schedule_name cold_stress_temperature_threshold "
 "heat_stress_temperature_threshold"sv, ""sv,
 "!a;!a;!a;c|Area/Person|People|People/Area=People;n[0,];n[0,];n[0,];n[0,1]=0.3;"
 "n[0,1]|Autocalculate=Autocalculate;!a;n[0,3.82e-07]=3.82e-08;c|No|Yes=No;"
 "c|AngleFactor|EnclosureAveraged|SurfaceWeighted|ZoneAveraged=EnclosureAveraged;a;a;"
 "c|CalculationMethodSchedule|ClothingInsulationSchedule|DynamicClothingModelASHRAE55=ClothingInsulationSchedule;"
 "a;a;a;c|AdaptiveASH55|AdaptiveCEN15251|AnkleDraftASH55|CoolingEffectASH55|Fanger|KSU|Pierce;"
 "c|AdaptiveASH55|AdaptiveCEN15251|AnkleDraftASH55|CoolingEffectASH55|Fanger|KSU|Pierce;"
 "c|AdaptiveASH55|AdaptiveCEN15251|AnkleDraftASH55|CoolingEffectASH55|Fanger|KSU|Pierce;"
 "c|AdaptiveASH55|AdaptiveCEN15251|AnkleDraftASH55|CoolingEffectASH55|Fanger|KSU|Pierce;"
 "c|AdaptiveASH55|AdaptiveCEN15251|AnkleDraftASH55|CoolingEffectASH55|Fanger|KSU|Pierce;"
 "c|AdaptiveASH55|AdaptiveCEN15251|AnkleDraftASH55|CoolingEffectASH55|Fanger|KSU|Pierce;"
 "c|AdaptiveASH55|AdaptiveCEN15251|AnkleDraftASH55|CoolingEffectASH55|Fanger|KSU|Pierce;a;n=15.56;n=30"sv},
{"PerformancePrecisionTradeoffs"sv,
 "use_coil_direct_solutions zone_radiant_exchange_algorithm override_mode maxzonetempdiff "
 "maxalloweddeltemp use_representative_surfaces_for_calculations"sv, ""sv,
 "c|No|Yes=No;c|CarrollMRT|ScriptF=ScriptF;"
 "c|Advanced|Mode01|Mode02|Mode03|Mode04|Mode05|Mode06|Mode07|Mode08|Normal=Normal;n[0.1,3]=0.3;"
 "n[0.002,0.1]=0.002;c|No|Yes=No"sv},
{"PhotovoltaicPerformance:EquivalentOne-Diode"sv,
 "name cell_type number_of_cells_in_series active_area transmittance_absorptance_product "
 "semiconductor_bandgap shunt_resistance short_circuit_current open_circuit_voltage reference_temperature "
 "reference_insolation module_current_at_maximum_power module_voltage_at_maximum_power "
 "temperature_coefficient_of_short_circuit_current temperature_coefficient_of_open_circuit_voltage "
 "nominal_operating_cell_temperature_test_ambient_temperature "
 "nominal_operating_cell_temperature_test_cell_temperature "
 "nominal_operating_cell_temperature_test_insolation module_heat_loss_coefficient total_heat_capacity"sv,
 ""sv,
 "a;c|AmorphousSilicon|CrystallineSilicon;n[0,]=36;n[0.1,]=0.89;n[0,1]=0.95;n[0,]=1.12;n[0,]=1000000;"
 "n[0,]=6.5;n[0,]=21.6;n[0,]=25;n[0,]=1000;n[0,]=5.9;n[0,]=17;n=0.02;n=-0.079;n[0,]=20;n[0,]=40;n[0,]=800;"
 "n[0,]=30;n[0,]=50000"sv},
{"PhotovoltaicPerformance:Sandia"sv,
 "name active_area number_of_cells_in_series number_of_cells_in_parallel short_circuit_current "
 "open_circuit_voltage current_at_maximum_power_point voltage_at_maximum_power_point "
 "sandia_database_parameter_aisc sandia_database_parameter_aimp sandia_database_parameter_c0 "
 "sandia_database_parameter_c1 sandia_database_parameter_bvoc0 sandia_database_parameter_mbvoc "
 "sandia_database_parameter_bvmp0 sandia_database_parameter_mbvmp diode_factor "
 "sandia_database_parameter_c2 sandia_database_parameter_c3 sandia_database_parameter_a0 "
 "sandia_database_parameter_a1 sandia_database_parameter_a2 sandia_database_parameter_a3 "
 "sandia_database_parameter_a4 sandia_database_parameter_b0 sandia_database_parameter_b1 "
 "sandia_database_parameter_b2 sandia_database_parameter_b3 sandia_database_parameter_b4 "
 "sandia_database_parameter_b5 sandia_database_parameter_delta_tc_ sandia_database_parameter_fd "
 "sandia_database_parameter_a sandia_database_parameter_b sandia_database_parameter_c4 "
 "sandia_database_parameter_c5 sandia_database_parameter_ix0 sandia_database_parameter_ixx0 "
 "sandia_database_parameter_c6 sandia_database_parameter_c7"sv, ""sv,
 "a;n[0,]=1;n[1,]=1;n[1,]=1;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n"sv},
{"PhotovoltaicPerformance:Simple"sv,
 "name fraction_of_surface_area_with_active_solar_cells conversion_efficiency_input_mode "
 "value_for_cell_efficiency_if_fixed efficiency_schedule_name"sv, ""sv,
 "a;!n[0,1];c|Fixed|Scheduled;n[0,1];a"sv},
{"Pipe:Adiabatic"sv, "name inlet_node_name outlet_node_name"sv, ""sv, "!a;!a;!a"sv},
{"Pipe:Adiabatic:Steam"sv, "name inlet_node_name outlet_node_name"sv, ""sv, "!a;!a;!a"sv},
{"Pipe:Indoor"sv, "name construction_name fluid_inlet_node_name fluid_outlet_node_name environment_type "
 "ambient_temperature_zone_name ambient_temperature_schedule_name ambient_air_velocity_schedule_name "
 "pipe_inside_diameter pipe_length"sv, ""sv, "!a;!a;!a;!a;c|Schedule|Zone=Zone;a;a;a;n(0,];n(0,]"sv},
{"Pipe:Outdoor"sv, "name construction_name fluid_inlet_node_name fluid_outlet_node_name "
 "ambient_temperature_outdoor_air_node_name pipe_inside_diameter pipe_length"sv, ""sv,
 "!a;!a;!a;!a;a;n(0,];n(0,]"sv},
{"Pipe:Underground"sv,
 "name construction_name fluid_inlet_node_name fluid_outlet_node_name sun_exposure pipe_inside_diameter "
 "pipe_length soil_material_name undisturbed_ground_temperature_model_type "
 "undisturbed_ground_temperature_model_name"sv, ""sv, "!a;!a;!a;!a;!c|NoSun|SunExposed;n(0,];n(0,];!a;"
 "!c|Site:GroundTemperature:Undisturbed:FiniteDifference|Site:GroundTemperature:Undisturbed:KusudaAchenbach|Site:GroundTemperature:Undisturbed:Xing;"
 "!a"sv},
{"PipingSystem:Underground:Domain"sv,
 "name xmax ymax zmax x_direction_mesh_density_parameter x_direction_mesh_type "
 "x_direction_geometric_coefficient y_direction_mesh_density_parameter y_direction_mesh_type "
 "y_direction_geometric_coefficient z_direction_mesh_density_parameter z_direction_mesh_type "
 "z_direction_geometric_coefficient soil_thermal_conductivity soil_density soil_specific_heat "
 "soil_moisture_content_volume_fraction soil_moisture_content_volume_fraction_at_saturation "
 "undisturbed_ground_temperature_model_type undisturbed_ground_temperature_model_name "
 "this_domain_includes_basement_surface_interaction width_of_basement_floor_in_ground_domain "
 "depth_of_basement_wall_in_ground_domain shift_pipe_x_coordinates_by_basement_width "
 "name_of_basement_wall_boundary_condition_model name_of_basement_floor_boundary_condition_model "
 "convergence_criterion_for_the_outer_cartesian_domain_iteration_loop "
 "maximum_iterations_in_the_outer_cartesian_domain_iteration_loop "
 "evapotranspiration_ground_cover_parameter number_of_pipe_circuits_entered_for_this_domain"sv,
 "pipe_circuits pipe_circuit"sv,
 "!a;!n(0,];!n(0,];!n(0,];n(0,]=4;!c|SymmetricGeometric|Uniform;n[1,2]=1.3;n(0,]=4;"
 "!c|SymmetricGeometric|Uniform;n[1,2]=1.3;n(0,]=4;!c|SymmetricGeometric|Uniform;n[1,2]=1.3;!n(0,];!n(0,];"
 "!n(0,];n[0,100]=30;n[0,100]=50;"
 "!c|Site:GroundTemperature:Undisturbed:FiniteDifference|Site:GroundTemperature:Undisturbed:KusudaAchenbach|Site:GroundTemperature:Undisturbed:Xing;"
 "!a;c|No|Yes=No;n;n;c|No|Yes;a;a;n[1e-06,0.5]=0.001;n[3,10000]=500;n[0,1.5]=0.4;!n[1,];!a"sv},
{"PipingSystem:Underground:PipeCircuit"sv,
 "name pipe_thermal_conductivity pipe_density pipe_specific_heat pipe_inner_diameter pipe_outer_diameter "
 "design_flow_rate circuit_inlet_node circuit_outlet_node "
 "convergence_criterion_for_the_inner_radial_iteration_loop "
 "maximum_iterations_in_the_inner_radial_iteration_loop "
 "number_of_soil_nodes_in_the_inner_radial_near_pipe_mesh_region "
 "radial_thickness_of_inner_radial_near_pipe_mesh_region "
 "number_of_pipe_segments_entered_for_this_pipe_circuit"sv, "pipe_segments pipe_segment"sv,
 "!a;!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!n(0,];!a;!a;n[1e-06,0.5]=0.001;n[3,10000]=500;n[1,15]=3;!n(0,];"
 "!n[1,];!a"sv},
{"PipingSystem:Underground:PipeSegment"sv, "name x_position y_position flow_direction"sv, ""sv,
 "!a;!n(0,];!n(0,];!c|DecreasingZ|IncreasingZ"sv},
{"PlantComponent:TemperatureSource"sv,
 "name inlet_node outlet_node design_volume_flow_rate temperature_specification_type source_temperature "
 "source_temperature_schedule_name"sv, ""sv, "!a;!a;!a;!n(0,]|Autosize;c|Constant|Scheduled;n;a"sv},
{"PlantComponent:UserDefined"sv,
 "name main_model_program_calling_manager_name number_of_plant_loop_connections "
 "plant_connection_1_inlet_node_name plant_connection_1_outlet_node_name plant_connection_1_loading_mode "
 "plant_connection_1_loop_flow_request_mode "
 "plant_connection_1_initialization_program_calling_manager_name "
 "plant_connection_1_simulation_program_calling_manager_name plant_connection_2_inlet_node_name "
 "plant_connection_2_outlet_node_name plant_connection_2_loading_mode "
 "plant_connection_2_loop_flow_request_mode "
 "plant_connection_2_initialization_program_calling_manager_name "
 "plant_connection_2_simulation_program_calling_manager_name plant_connection_3_inlet_node_name "
 "plant_connection_3_outlet_node_name plant_connection_3_loading_mode "
 "plant_connection_3_loop_flow_request_mode "
 "plant_connection_3_initialization_program_calling_manager_name "
 "plant_connection_3_simulation_program_calling_manager_name plant_connection_4_inlet_node_name "
 "plant_connection_4_outlet_node_name plant_connection_4_loading_mode "
 "plant_connection_4_loop_flow_request_mode "
 "plant_connection_4_initialization_program_calling_manager_name "
 "plant_connection_4_simulation_program_calling_manager_name air_connection_inlet_node_name "
 "air_connection_outlet_node_name supply_inlet_water_storage_tank_name "
 "collection_outlet_water_storage_tank_name ambient_zone_name"sv, ""sv, "!a;a;!n[1,4];!a;!a;"
 "!c|DemandsLoad|MeetsLoadWithNominalCapacity|MeetsLoadWithNominalCapacityHiOutLimit|MeetsLoadWithNominalCapacityLowOutLimit|MeetsLoadWithPassiveCapacity;"
 "!c|NeedsFlowAndTurnsLoopOn|NeedsFlowIfLoopOn|ReceivesWhateverFlowAvailable;a;a;a;a;"
 "c|DemandsLoad|MeetLoadWithNominalCapacity|MeetLoadWithNominalCapacityHiOutLimit|MeetLoadWithNominalCapacityLowOutLimit|MeetLoadWithPassiveCapacity;"
 "c|NeedsFlowAndTurnsLoopOn|NeedsFlowIfLoopOn|ReceivesWhateverFlowAvailable;a;a;a;a;"
 "c|DemandsLoad|MeetLoadWithNominalCapacity|MeetLoadWithNominalCapacityHiOutLimit|MeetLoadWithNominalCapacityLowOutLimit|MeetLoadWithPassiveCapacity;"
 "c|NeedsFlowAndTurnsLoopOn|NeedsFlowIfLoopOn|ReceivesWhateverFlowAvailable;a;a;a;a;"
 "c|DemandsLoad|MeetLoadWithNominalCapacity|MeetLoadWithNominalCapacityHiOutLimit|MeetLoadWithNominalCapacityLowOutLimit|MeetLoadWithPassiveCapacity;"
 "c|NeedsFlowAndTurnsLoopOn|NeedsFlowIfLoopOn|ReceivesWhateverFlowAvailable;a;a;a;a;a;a;a"sv},
{"PlantEquipmentList"sv,
 "name equipment_1_object_type-91 equipment_1_name-91 equipment_2_object_type-91 equipment_2_name-91 "
 "equipment_3_object_type-91 equipment_3_name-91 equipment_4_object_type-91 equipment_4_name-91 "
 "equipment_5_object_type-91 equipment_5_name-91 equipment_6_object_type-91 equipment_6_name-91 "
 "equipment_7_object_type-91 equipment_7_name-91 equipment_8_object_type-91 equipment_8_name-91 "
 "equipment_9_object_type-91 equipment_9_name-91 equipment_10_object_type-91 equipment_10_name-91"sv,
 "equipment equipment_object_type equipment_name"sv, "!a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a"sv},
{"PlantEquipmentOperation:ChillerHeaterChangeover"sv, "name primary_cooling_plant_setpoint_temperature "
 "secondary_distribution_cooling_plant_setpoint_temperature "
 "primary_heating_plant_setpoint_at_outdoor_high_temperature outdoor_high_temperature "
 "primary_heating_plant_setpoint_at_outdoor_low_temperature outdoor_low_temperature "
 "secondary_distribution_heating_plant_setpoint_temperature zone_load_polling_zonelist_name "
 "cooling_only_load_plant_equipment_operation_cooling_load_name "
 "heating_only_load_plant_equipment_operation_heating_load_name "
 "simultaneous_cooling_and_heating_plant_equipment_operation_cooling_load_name "
 "simultaneous_cooling_and_heating_plant_equipment_operation_heating_load_name "
 "dedicated_chilled_water_return_recovery_heat_pump_name "
 "dedicated_hot_water_return_recovery_heat_pump_name boiler_setpoint_temperature_offset "
 "primary_heating_plant_setpoint_at_backup_outdoor_low_temperature backup_outdoor_low_temperature"sv, ""sv,
 "!a;!n[-10,20];n[0,20];!n[20,80];!n[0,35];!n[20,80];!n[-35,35];n[20,80];a;a;a;a;a;a;a;n=0.5;n;n"sv},
{"PlantEquipmentOperation:ComponentSetpoint"sv,
 "name equipment_1_object_type equipment_1_name demand_calculation_1_node_name setpoint_1_node_name "
 "component_1_flow_rate operation_1_type equipment_2_object_type equipment_2_name "
 "demand_calculation_2_node_name setpoint_2_node_name component_2_flow_rate operation_2_type "
 "equipment_3_object_type equipment_3_name demand_calculation_3_node_name setpoint_3_node_name "
 "component_3_flow_rate operation_3_type equipment_4_object_type equipment_4_name "
 "demand_calculation_4_node_name setpoint_4_node_name component_4_flow_rate operation_4_type "
 "equipment_5_object_type equipment_5_name demand_calculation_5_node_name setpoint_5_node_name "
 "component_5_flow_rate operation_5_type equipment_6_object_type equipment_6_name "
 "demand_calculation_6_node_name setpoint_6_node_name component_6_flow_rate operation_6_type "
 "equipment_7_object_type equipment_7_name demand_calculation_7_node_name setpoint_7_node_name "
 "component_7_flow_rate operation_7_type equipment_8_object_type equipment_8_name "
 "demand_calculation_8_node_name setpoint_8_node_name component_8_flow_rate operation_8_type "
 "equipment_9_object_type equipment_9_name demand_calculation_9_node_name setpoint_9_node_name "
 "component_9_flow_rate operation_9_type equipment_10_object_type equipment_10_name "
 "demand_calculation_10_node_name setpoint_10_node_name component_10_flow_rate operation_10_type"sv, ""sv,
 "!a;!a;!a;!a;!a;!n|Autosize;!c|Cooling|Dual|Heating;a;a;a;a;n|Autosize;c|Cooling|Dual|Heating;a;a;a;a;"
 "n|Autosize;c|Cooling|Dual|Heating;a;a;a;a;n|Autosize;c|Cooling|Dual|Heating;a;a;a;a;n|Autosize;"
 "c|Cooling|Dual|Heating;a;a;a;a;n|Autosize;c|Cooling|Dual|Heating;a;a;a;a;n|Autosize;"
 "c|Cooling|Dual|Heating;a;a;a;a;n|Autosize;c|Cooling|Dual|Heating;a;a;a;a;n|Autosize;"
 "c|Cooling|Dual|Heating;a;a;a;a;n|Autosize;c|Cooling|Dual|Heating"sv},
{"PlantEquipmentOperation:CoolingLoad"sv,
 "name load_range_1_lower_limit load_range_1_upper_limit range_1_equipment_list_name "
 "load_range_2_lower_limit load_range_2_upper_limit range_2_equipment_list_name load_range_3_lower_limit "
 "load_range_3_upper_limit range_3_equipment_list_name load_range_4_lower_limit load_range_4_upper_limit "
 "range_4_equipment_list_name load_range_5_lower_limit load_range_5_upper_limit "
 "range_5_equipment_list_name load_range_6_lower_limit load_range_6_upper_limit "
 "range_6_equipment_list_name load_range_7_lower_limit load_range_7_upper_limit "
 "range_7_equipment_list_name load_range_8_lower_limit load_range_8_upper_limit "
 "range_8_equipment_list_name load_range_9_lower_limit load_range_9_upper_limit "
 "range_9_equipment_list_name load_range_10_lower_limit load_range_10_upper_limit "
 "range_10_equipment_list_name"sv, ""sv,
 "!a;!n[0,];!n[0,];a;n[0,];n;a;n[0,];n[0,];a;n[0,];n[0,];a;n[0,];n[0,];a;n[0,];n[0,];a;n[0,];n[0,];a;"
 "n[0,];n[0,];a;n[0,];n[0,];a;n[0,];n[0,];a"sv},
{"PlantEquipmentOperation:HeatingLoad"sv,
 "name load_range_1_lower_limit load_range_1_upper_limit range_1_equipment_list_name "
 "load_range_2_lower_limit load_range_2_upper_limit range_2_equipment_list_name load_range_3_lower_limit "
 "load_range_3_upper_limit range_3_equipment_list_name load_range_4_lower_limit load_range_4_upper_limit "
 "range_4_equipment_list_name load_range_5_lower_limit load_range_5_upper_limit "
 "range_5_equipment_list_name load_range_6_lower_limit load_range_6_upper_limit "
 "range_6_equipment_list_name load_range_7_lower_limit load_range_7_upper_limit "
 "range_7_equipment_list_name load_range_8_lower_limit load_range_8_upper_limit "
 "range_8_equipment_list_name load_range_9_lower_limit load_range_9_upper_limit "
 "range_9_equipment_list_name load_range_10_lower_limit load_range_10_upper_limit "
 "range_10_equipment_list_name"sv, ""sv,
 "!a;!n[0,];!n[0,];!a;n[0,];n[0,];a;n[0,];n[0,];a;n[0,];n[0,];a;n[0,];n[0,];a;n[0,];n[0,];a;n[0,];n[0,];a;"
 "n[0,];n[0,];a;n[0,];n[0,];a;n[0,];n[0,];a"sv},
{"PlantEquipmentOperation:OutdoorDewpoint"sv,
 "name dewpoint_temperature_range_1_lower_limit dewpoint_temperature_range_1_upper_limit "
 "range_1_equipment_list_name dewpoint_temperature_range_2_lower_limit "
 "dewpoint_temperature_range_2_upper_limit range_2_equipment_list_name "
 "dewpoint_temperature_range_3_lower_limit dewpoint_temperature_range_3_upper_limit "
 "range_3_equipment_list_name dewpoint_temperature_range_4_lower_limit "
 "dewpoint_temperature_range_4_upper_limit range_4_equipment_list_name "
 "dewpoint_temperature_range_5_lower_limit dewpoint_temperature_range_5_upper_limit "
 "range_5_equipment_list_name dewpoint_temperature_range_6_lower_limit "
 "dewpoint_temperature_range_6_upper_limit range_6_equipment_list_name "
 "dewpoint_temperature_range_7_lower_limit dewpoint_temperature_range_7_upper_limit "
 "range_7_equipment_list_name dewpoint_temperature_range_8_lower_limit "
 "dewpoint_temperature_range_8_upper_limit range_8_equipment_list_name "
 "dewpoint_temperature_range_9_lower_limit dewpoint_temperature_range_9_upper_limit "
 "range_9_equipment_list_name dewpoint_temperature_range_10_lower_limit "
 "dewpoint_temperature_range_10_upper_limit range_10_equipment_list_name"sv, ""sv,
 "!a;!n[-70,70];!n[-70,70];!a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];"
 "n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;"
 "n[-70,70];n[-70,70];a"sv},
{"PlantEquipmentOperation:OutdoorDewpointDifference"sv,
 "name reference_temperature_node_name dewpoint_temperature_difference_range_1_lower_limit "
 "dewpoint_temperature_difference_range_1_upper_limit range_1_equipment_list_name "
 "dewpoint_temperature_difference_range_2_lower_limit dewpoint_temperature_difference_range_2_upper_limit "
 "range_2_equipment_list_name dewpoint_temperature_difference_range_3_lower_limit "
 "dewpoint_temperature_difference_range_3_upper_limit range_3_equipment_list_name "
 "dewpoint_temperature_difference_range_4_lower_limit dewpoint_temperature_difference_range_4_upper_limit "
 "range_4_equipment_list_name dewpoint_temperature_difference_range_5_lower_limit "
 "dewpoint_temperature_difference_range_5_upper_limit range_5_equipment_list_name "
 "dewpoint_temperature_difference_range_6_lower_limit dewpoint_temperature_difference_range_6_upper_limit "
 "range_6_equipment_list_name dewpoint_temperature_difference_range_7_lower_limit "
 "dewpoint_temperature_difference_range_7_upper_limit range_7_equipment_list_name "
 "dewpoint_temperature_difference_range_8_lower_limit dewpoint_temperature_difference_range_8_upper_limit "
 "range_8_equipment_list_name dewpoint_temperature_difference_range_9_lower_limit "
 "dewpoint_temperature_difference_range_9_upper_limit range_9_equipment_list_name "
 "dewpoint_temperature_difference_range_10_lower_limit "
 "dewpoint_temperature_difference_range_10_upper_limit range_10_equipment_list_name"sv, ""sv,
 "!a;!a;!n[-50,100];!n[-50,100];!a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];"
 "a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a;"
 "n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a"sv},
{"PlantEquipmentOperation:OutdoorDryBulb"sv,
 "name dry_bulb_temperature_range_1_lower_limit dry_bulb_temperature_range_1_upper_limit "
 "range_1_equipment_list_name dry_bulb_temperature_range_2_lower_limit "
 "dry_bulb_temperature_range_2_upper_limit range_2_equipment_list_name "
 "dry_bulb_temperature_range_3_lower_limit dry_bulb_temperature_range_3_upper_limit "
 "range_3_equipment_list_name dry_bulb_temperature_range_4_lower_limit "
 "dry_bulb_temperature_range_4_upper_limit range_4_equipment_list_name "
 "dry_bulb_temperature_range_5_lower_limit dry_bulb_temperature_range_5_upper_limit "
 "range_5_equipment_list_name dry_bulb_temperature_range_6_lower_limit "
 "dry_bulb_temperature_range_6_upper_limit range_6_equipment_list_name "
 "dry_bulb_temperature_range_7_lower_limit dry_bulb_temperature_range_7_upper_limit "
 "range_7_equipment_list_name dry_bulb_temperature_range_8_lower_limit "
 "dry_bulb_temperature_range_8_upper_limit range_8_equipment_list_name "
 "dry_bulb_temperature_range_9_lower_limit dry_bulb_temperature_range_9_upper_limit "
 "range_9_equipment_list_name dry_bulb_temperature_range_10_lower_limit "
 "dry_bulb_temperature_range_10_upper_limit range_10_equipment_list_name"sv, ""sv,
 "!a;!n[-70,70];!n[-70,70];!a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];"
 "n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;"
 "n[-70,70];n[-70,70];a"sv},
{"PlantEquipmentOperation:OutdoorDryBulbDifference"sv,
 "name reference_temperature_node_name dry_bulb_temperature_difference_range_1_lower_limit "
 "dry_bulb_temperature_difference_range_1_upper_limit range_1_equipment_list_name "
 "dry_bulb_temperature_difference_range_2_lower_limit dry_bulb_temperature_difference_range_2_upper_limit "
 "range_2_equipment_list_name dry_bulb_temperature_difference_range_3_lower_limit "
 "dry_bulb_temperature_difference_range_3_upper_limit range_3_equipment_list_name "
 "dry_bulb_temperature_difference_range_4_lower_limit dry_bulb_temperature_difference_range_4_upper_limit "
 "range_4_equipment_list_name dry_bulb_temperature_difference_range_5_lower_limit "
 "dry_bulb_temperature_difference_range_5_upper_limit range_5_equipment_list_name "
 "dry_bulb_temperature_difference_range_6_lower_limit dry_bulb_temperature_difference_range_6_upper_limit "
 "range_6_equipment_list_name dry_bulb_temperature_difference_range_7_lower_limit "
 "dry_bulb_temperature_difference_range_7_upper_limit range_7_equipment_list_name "
 "dry_bulb_temperature_difference_range_8_lower_limit dry_bulb_temperature_difference_range_8_upper_limit "
 "range_8_equipment_list_name dry_bulb_temperature_difference_range_9_lower_limit "
 "dry_bulb_temperature_difference_range_9_upper_limit range_9_equipment_list_name "
 "dry_bulb_temperature_difference_range_10_lower_limit "
 "dry_bulb_temperature_difference_range_10_upper_limit range_10_equipment_list_name"sv, ""sv,
 "!a;!a;!n[-50,100];!n[-50,100];!a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];"
 "a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a;"
 "n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a"sv},
{"PlantEquipmentOperation:OutdoorRelativeHumidity"sv,
 "name relative_humidity_range_1_lower_limit relative_humidity_range_1_upper_limit "
 "range_1_equipment_list_name relative_humidity_range_2_lower_limit relative_humidity_range_2_upper_limit "
 "range_2_equipment_list_name relative_humidity_range_3_lower_limit relative_humidity_range_3_upper_limit "
 "range_3_equipment_list_name relative_humidity_range_4_lower_limit relative_humidity_range_4_upper_limit "
 "range_4_equipment_list_name relative_humidity_range_5_lower_limit relative_humidity_range_5_upper_limit "
 "range_5_equipment_list_name relative_humidity_range_6_lower_limit relative_humidity_range_6_upper_limit "
 "range_6_equipment_list_name relative_humidity_range_7_lower_limit relative_humidity_range_7_upper_limit "
 "range_7_equipment_list_name relative_humidity_range_8_lower_limit relative_humidity_range_8_upper_limit "
 "range_8_equipment_list_name relative_humidity_range_9_lower_limit relative_humidity_range_9_upper_limit "
 "range_9_equipment_list_name relative_humidity_range_10_lower_limit "
 "relative_humidity_range_10_upper_limit range_10_equipment_list_name"sv, ""sv,
 "!a;!n[0,100];!n[0,100];!a;n[0,100];n[0,100];a;n[0,100];n[0,100];a;n[0,100];n[0,100];a;n[0,100];n[0,100];"
 "a;n[0,100];n[0,100];a;n[0,100];n[0,100];a;n[0,100];n[0,100];a;n[0,100];n[0,100];a;n[0,100];n[0,100];a"sv},
{"PlantEquipmentOperation:OutdoorWetBulb"sv,
 "name wet_bulb_temperature_range_1_lower_limit wet_bulb_temperature_range_1_upper_limit "
 "range_1_equipment_list_name wet_bulb_temperature_range_2_lower_limit "
 "wet_bulb_temperature_range_2_upper_limit range_2_equipment_list_name "
 "wet_bulb_temperature_range_3_lower_limit wet_bulb_temperature_range_3_upper_limit "
 "range_3_equipment_list_name wet_bulb_temperature_range_4_lower_limit "
 "wet_bulb_temperature_range_4_upper_limit range_4_equipment_list_name "
 "wet_bulb_temperature_range_5_lower_limit wet_bulb_temperature_range_5_upper_limit "
 "range_5_equipment_list_name wet_bulb_temperature_range_6_lower_limit "
 "wet_bulb_temperature_range_6_upper_limit range_6_equipment_list_name "
 "wet_bulb_temperature_range_7_lower_limit wet_bulb_temperature_range_7_upper_limit "
 "range_7_equipment_list_name wet_bulb_temperature_range_8_lower_limit "
 "wet_bulb_temperature_range_8_upper_limit range_8_equipment_list_name "
 "wet_bulb_temperature_range_9_lower_limit wet_bulb_temperature_range_9_upper_limit "
 "range_9_equipment_list_name wet_bulb_temperature_range_10_lower_limit "
 "wet_bulb_temperature_range_10_upper_limit range_10_equipment_list_name"sv, ""sv,
 "!a;!n[-70,70];!n[-70,70];!a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];"
 "n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;n[-70,70];n[-70,70];a;"
 "n[-70,70];n[-70,70];a"sv},
{"PlantEquipmentOperation:OutdoorWetBulbDifference"sv,
 "name reference_temperature_node_name wet_bulb_temperature_difference_range_1_lower_limit "
 "wet_bulb_temperature_difference_range_1_upper_limit range_1_equipment_list_name "
 "wet_bulb_temperature_difference_range_2_lower_limit wet_bulb_temperature_difference_range_2_upper_limit "
 "range_2_equipment_list_name wet_bulb_temperature_difference_range_3_lower_limit "
 "wet_bulb_temperature_difference_range_3_upper_limit range_3_equipment_list_name "
 "wet_bulb_temperature_difference_range_4_lower_limit wet_bulb_temperature_difference_range_4_upper_limit "
 "range_4_equipment_list_name wet_bulb_temperature_difference_range_5_lower_limit "
 "wet_bulb_temperature_difference_range_5_upper_limit range_5_equipment_list_name "
 "wet_bulb_temperature_difference_range_6_lower_limit wet_bulb_temperature_difference_range_6_upper_limit "
 "range_6_equipment_list_name wet_bulb_temperature_difference_range_7_lower_limit "
 "wet_bulb_temperature_difference_range_7_upper_limit range_7_equipment_list_name "
 "wet_bulb_temperature_difference_range_8_lower_limit wet_bulb_temperature_difference_range_8_upper_limit "
 "range_8_equipment_list_name wet_bulb_temperature_difference_range_9_lower_limit "
 "wet_bulb_temperature_difference_range_9_upper_limit range_9_equipment_list_name "
 "wet_bulb_temperature_difference_range_10_lower_limit "
 "wet_bulb_temperature_difference_range_10_upper_limit range_10_equipment_list_name"sv, ""sv,
 "!a;!a;!n[-50,100];!n[-50,100];!a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];"
 "a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a;"
 "n[-50,100];n[-50,100];a;n[-50,100];n[-50,100];a"sv},
{"PlantEquipmentOperation:ThermalEnergyStorage"sv,
 "name on_peak_schedule charging_availability_schedule non_charging_chilled_water_temperature "
 "charging_chilled_water_temperature component_1_object_type component_1_name "
 "component_1_demand_calculation_node_name component_1_setpoint_node_name component_1_flow_rate "
 "component_1_operation_type component_2_object_type component_2_name "
 "component_2_demand_calculation_node_name component_2_setpoint_node_name component_2_flow_rate "
 "component_2_operation_type component_3_object_type component_3_name "
 "component_3_demand_calculation_node_name component_3_setpoint_node_name component_3_flow_rate "
 "component_3_operation_type component_4_object_type component_4_name "
 "component_4_demand_calculation_node_name component_4_setpoint_node_name component_4_flow_rate "
 "component_4_operation_type component_5_object_type component_5_name "
 "component_5_demand_calculation_node_name component_5_setpoint_node_name component_5_flow_rate "
 "component_5_operation_type component_6_object_type component_6_name "
 "component_6_demand_calculation_node_name component_6_setpoint_node_name component_6_flow_rate "
 "component_6_operation_type component_7_object_type component_7_name "
 "component_7_demand_calculation_node_name component_7_setpoint_node_name component_7_flow_rate "
 "component_7_operation_type component_8_object_type component_8_name "
 "component_8_demand_calculation_node_name component_8_setpoint_node_name component_8_flow_rate "
 "component_8_operation_type component_9_object_type component_9_name "
 "component_9_demand_calculation_node_name component_9_setpoint_node_name component_9_flow_rate "
 "component_9_operation_type component_10_object_type component_10_name "
 "component_10_demand_calculation_node_name component_10_setpoint_node_name component_10_flow_rate "
 "component_10_operation_type"sv, ""sv, "!a;!a;!a;!n;!n;"
 "!c|Chiller:Absorption|Chiller:Absorption:Indirect|Chiller:CombustionTurbine|Chiller:ConstantCOP|Chiller:Electric|Chiller:Electric:EIR|Chiller:Electric:ReformulatedEIR|Chiller:EngineDriven|ThermalStorage:Ice:Detailed|ThermalStorage:Ice:Simple;"
 "!a;!a;!a;!n|Autosize;!c|Cooling|Dual|Heating;"
 "c|Chiller:Absorption|Chiller:Absorption:Indirect|Chiller:CombustionTurbine|Chiller:ConstantCOP|Chiller:Electric|Chiller:Electric:EIR|Chiller:Electric:ReformulatedEIR|Chiller:EngineDriven|ThermalStorage:Ice:Detailed|ThermalStorage:Ice:Simple;"
 "a;a;a;n|Autosize;c|Cooling|Dual|Heating;"
 "c|Chiller:Absorption|Chiller:Absorption:Indirect|Chiller:CombustionTurbine|Chiller:ConstantCOP|Chiller:Electric|Chiller:Electric:EIR|Chiller:Electric:ReformulatedEIR|Chiller:EngineDriven|ThermalStorage:Ice:Detailed|ThermalStorage:Ice:Simple;"
 "a;a;a;n|Autosize;c|Cooling|Dual|Heating;"
 "c|Chiller:Absorption|Chiller:Absorption:Indirect|Chiller:CombustionTurbine|Chiller:ConstantCOP|Chiller:Electric|Chiller:Electric:ASHRAE205|Chiller:Electric:EIR|Chiller:Electric:ReformulatedEIR|Chiller:EngineDriven|ThermalStorage:Ice:Detailed|ThermalStorage:Ice:Simple;"
 "a;a;a;n|Autosize;c|Cooling|Dual|Heating;"
 "c|Chiller:Absorption|Chiller:Absorption:Indirect|Chiller:CombustionTurbine|Chiller:ConstantCOP|Chiller:Electric|Chiller:Electric:ASHRAE205|Chiller:Electric:EIR|Chiller:Electric:ReformulatedEIR|Chiller:EngineDriven|ThermalStorage:Ice:Detailed|ThermalStorage:Ice:Simple;"
 "a;a;a;n|Autosize;c|Cooling|Dual|Heating;"
 "c|Chiller:Absorption|Chiller:Absorption:Indirect|Chiller:CombustionTurbine|Chiller:ConstantCOP|Chiller:Electric|Chiller:Electric:ASHRAE205|Chiller:Electric:EIR|Chiller:Electric:ReformulatedEIR|Chiller:EngineDriven|ThermalStorage:Ice:Detailed|ThermalStorage:Ice:Simple;"
 "a;a;a;n|Autosize;c|Cooling|Dual|Heating;"
 "c|Chiller:Absorption|Chiller:Absorption:Indirect|Chiller:CombustionTurbine|Chiller:ConstantCOP|Chiller:Electric|Chiller:Electric:ASHRAE205|Chiller:Electric:EIR|Chiller:Electric:ReformulatedEIR|Chiller:EngineDriven|ThermalStorage:Ice:Detailed|ThermalStorage:Ice:Simple;"
 "a;a;a;n|Autosize;c|Cooling|Dual|Heating;"
 "c|Chiller:Absorption|Chiller:Absorption:Indirect|Chiller:CombustionTurbine|Chiller:ConstantCOP|Chiller:Electric|Chiller:Electric:ASHRAE205|Chiller:Electric:EIR|Chiller:Electric:ReformulatedEIR|Chiller:EngineDriven|ThermalStorage:Ice:Detailed|ThermalStorage:Ice:Simple;"
 "a;a;a;n|Autosize;c|Cooling|Dual|Heating;"
 "c|Chiller:Absorption|Chiller:Absorption:Indirect|Chiller:CombustionTurbine|Chiller:ConstantCOP|Chiller:Electric|Chiller:Electric:ASHRAE205|Chiller:Electric:EIR|Chiller:Electric:ReformulatedEIR|Chiller:EngineDriven|ThermalStorage:Ice:Detailed|ThermalStorage:Ice:Simple;"
 "a;a;a;n|Autosize;c|Cooling|Dual|Heating;"
 "c|Chiller:Absorption|Chiller:Absorption:Indirect|Chiller:CombustionTurbine|Chiller:ConstantCOP|Chiller:Electric|Chiller:Electric:ASHRAE205|Chiller:Electric:EIR|Chiller:Electric:ReformulatedEIR|Chiller:EngineDriven|ThermalStorage:Ice:Detailed|ThermalStorage:Ice:Simple;"
 "a;a;a;n|Autosize;c|Cooling|Dual|Heating"sv},
{"PlantEquipmentOperation:Uncontrolled"sv, "name equipment_list_name"sv, ""sv, "!a;!a"sv},
{"PlantEquipmentOperation:UserDefined"sv,
 "name main_model_program_calling_manager_name initialization_program_calling_manager_name "
 "equipment_1_object_type equipment_1_name equipment_2_object_type equipment_2_name "
 "equipment_3_object_type equipment_3_name equipment_4_object_type equipment_4_name "
 "equipment_5_object_type equipment_5_name equipment_6_object_type equipment_6_name "
 "equipment_7_object_type equipment_7_name equipment_8_object_type equipment_8_name "
 "equipment_9_object_type equipment_9_name equipment_10_object_type equipment_10_name"sv, ""sv,
 "!a;!a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a"sv},
{"PlantEquipmentOperationSchemes"sv,
 "name control_scheme_1_object_type control_scheme_1_name control_scheme_1_schedule_name "
 "control_scheme_2_object_type control_scheme_2_name control_scheme_2_schedule_name "
 "control_scheme_3_object_type control_scheme_3_name control_scheme_3_schedule_name "
 "control_scheme_4_object_type control_scheme_4_name control_scheme_4_schedule_name "
 "control_scheme_5_object_type control_scheme_5_name control_scheme_5_schedule_name "
 "control_scheme_6_object_type control_scheme_6_name control_scheme_6_schedule_name "
 "control_scheme_7_object_type control_scheme_7_name control_scheme_7_schedule_name "
 "control_scheme_8_object_type control_scheme_8_name control_scheme_8_schedule_name"sv, ""sv, "!a;"
 "!c|PlantEquipmentOperation:ChillerHeaterChangeover|PlantEquipmentOperation:ComponentSetpoint|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:ThermalEnergyStorage|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "!a;!a;"
 "c|PlantEquipmentOperation:ChillerHeaterChangeover|PlantEquipmentOperation:ComponentSetpoint|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:ThermalEnergyStorage|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "a;a;"
 "c|PlantEquipmentOperation:ChillerHeaterChangeover|PlantEquipmentOperation:ComponentSetpoint|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:ThermalEnergyStorage|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "a;a;"
 "c|PlantEquipmentOperation:ChillerHeaterChangeover|PlantEquipmentOperation:ComponentSetpoint|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:ThermalEnergyStorage|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "a;a;"
 "c|PlantEquipmentOperation:ChillerHeaterChangeover|PlantEquipmentOperation:ComponentSetpoint|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:ThermalEnergyStorage|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "a;a;"
 "c|PlantEquipmentOperation:ChillerHeaterChangeover|PlantEquipmentOperation:ComponentSetpoint|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:ThermalEnergyStorage|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "a;a;"
 "c|PlantEquipmentOperation:ChillerHeaterChangeover|PlantEquipmentOperation:ComponentSetpoint|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:ThermalEnergyStorage|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "a;a;"
 "c|PlantEquipmentOperation:ChillerHeaterChangeover|PlantEquipmentOperation:ComponentSetpoint|PlantEquipmentOperation:CoolingLoad|PlantEquipmentOperation:HeatingLoad|PlantEquipmentOperation:OutdoorDewpoint|PlantEquipmentOperation:OutdoorDewpointDifference|PlantEquipmentOperation:OutdoorDryBulb|PlantEquipmentOperation:OutdoorDryBulbDifference|PlantEquipmentOperation:OutdoorRelativeHumidity|PlantEquipmentOperation:OutdoorWetBulb|PlantEquipmentOperation:OutdoorWetBulbDifference|PlantEquipmentOperation:ThermalEnergyStorage|PlantEquipmentOperation:Uncontrolled|PlantEquipmentOperation:UserDefined;"
 "a;a"sv},
{"PlantLoop"sv, "name fluid_type user_defined_fluid_type plant_equipment_operation_scheme_name "
 "loop_temperature_setpoint_node_name maximum_loop_temperature minimum_loop_temperature "
 "maximum_loop_flow_rate minimum_loop_flow_rate plant_loop_volume plant_side_inlet_node_name "
 "plant_side_outlet_node_name plant_side_branch_list_name plant_side_connector_list_name "
 "demand_side_inlet_node_name demand_side_outlet_node_name demand_side_branch_list_name "
 "demand_side_connector_list_name load_distribution_scheme availability_manager_list_name "
 "plant_loop_demand_calculation_scheme common_pipe_simulation pressure_simulation_type "
 "loop_circulation_time"sv, ""sv,
 "!a;c|Steam|UserDefinedFluidType|Water=Water;a;!a;!a;!n;!n;!n[0,]|Autosize;n=0;"
 "n[0,]|Autocalculate=Autocalculate;!a;!a;!a;a;!a;!a;!a;a;"
 "c|Optimal|SequentialLoad|SequentialUniformPLR|UniformLoad|UniformPLR=SequentialLoad;a;"
 "c|DualSetpointDeadband|SingleSetpoint=SingleSetpoint;c|CommonPipe|None|TwoWayCommonPipe=None;"
 "c|LoopFlowCorrection|None|PumpPowerCorrection=None;n[0,]=2"sv},
{"Pump:ConstantSpeed"sv,
 "name inlet_node_name outlet_node_name design_flow_rate design_pump_head design_power_consumption "
 "motor_efficiency fraction_of_motor_inefficiencies_to_fluid_stream pump_control_type "
 "pump_flow_rate_schedule_name pump_curve_name impeller_diameter rotational_speed zone_name "
 "skin_loss_radiative_fraction design_power_sizing_method design_electric_power_per_unit_flow_rate "
 "design_shaft_power_per_unit_flow_rate_per_unit_head end_use_subcategory"sv, ""sv,
 "!a;!a;!a;n(0,]|Autosize;n=179352;n|Autosize;n(0,1]=0.9;n[0,1]=0;c|Continuous|Intermittent=Continuous;a;"
 "a;n;n;a;n[0,1];c|PowerPerFlow|PowerPerFlowPerPressure=PowerPerFlowPerPressure;n(0,]=348701.1;"
 "n(0,]=1.282051282;a=General"sv},
{"Pump:VariableSpeed"sv, "name inlet_node_name outlet_node_name design_maximum_flow_rate design_pump_head "
 "design_power_consumption motor_efficiency fraction_of_motor_inefficiencies_to_fluid_stream "
 "coefficient_1_of_the_part_load_performance_curve coefficient_2_of_the_part_load_performance_curve "
 "coefficient_3_of_the_part_load_performance_curve coefficient_4_of_the_part_load_performance_curve "
 "design_minimum_flow_rate pump_control_type pump_flow_rate_schedule_name pump_curve_name "
 "impeller_diameter vfd_control_type pump_rpm_schedule_name minimum_pressure_schedule "
 "maximum_pressure_schedule minimum_rpm_schedule maximum_rpm_schedule zone_name "
 "skin_loss_radiative_fraction design_power_sizing_method design_electric_power_per_unit_flow_rate "
 "design_shaft_power_per_unit_flow_rate_per_unit_head design_minimum_flow_rate_fraction "
 "end_use_subcategory"sv, ""sv,
 "!a;!a;!a;n(0,]|Autosize;n=179352;n|Autosize;n(0,1]=0.9;n[0,1]=0;n=0;n=1;n=0;n=0;n|Autosize=Autosize;"
 "c|Continuous|Intermittent=Continuous;a;a;n;c|ManualControl|PressureSetpointControl;a;a;a;a;a;a;n[0,1];"
 "c|PowerPerFlow|PowerPerFlowPerPressure=PowerPerFlowPerPressure;n(0,]=348701.1;n(0,]=1.282051282;"
 "n[0,1]=0;a=General"sv},
{"Pump:VariableSpeed:Condensate"sv,
 "name inlet_node_name outlet_node_name design_steam_volume_flow_rate design_pump_head "
 "design_power_consumption motor_efficiency fraction_of_motor_inefficiencies_to_fluid_stream "
 "coefficient_1_of_the_part_load_performance_curve coefficient_2_of_the_part_load_performance_curve "
 "coefficient_3_of_the_part_load_performance_curve coefficient_4_of_the_part_load_performance_curve "
 "pump_flow_rate_schedule_name zone_name skin_loss_radiative_fraction design_power_sizing_method "
 "design_electric_power_per_unit_flow_rate design_shaft_power_per_unit_flow_rate_per_unit_head "
 "end_use_subcategory"sv, ""sv,
 "!a;!a;!a;n(0,]|Autosize;n=179352;n|Autosize;n(0,1]=0.9;n[0,1]=0;n=0;n=1;n=0;n=0;a;a;n[0,1];"
 "c|PowerPerFlow|PowerPerFlowPerPressure=PowerPerFlowPerPressure;n(0,]=348701.1;n(0,]=1.282051282;"
 "a=General"sv},
{"PythonPlugin:Instance"sv, "name run_during_warmup_days python_module_name plugin_class_name"sv, ""sv,
 "!a;c|No|Yes=No;!a;!a"sv},
{"PythonPlugin:OutputVariable"sv,
 "name python_plugin_variable_name type_of_data_in_variable update_frequency units resource_type "
 "group_type end_use_category end_use_subcategory"sv, ""sv,
 "!a;!a;!c|Averaged|Metered|Summed;!c|SystemTimestep|ZoneTimestep;a;"
 "c|Coal|CondensateWaterCollected|Diesel|DistrictCooling|DistrictHeating|DistrictHeatingSteam|DistrictHeatingWater|Electricity|ElectricityProducedOnSite|EnergyTransfer|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|MainsWaterSupply|NaturalGas|OnSiteWaterProduced|OtherFuel1|OtherFuel2|Propane|RainWaterCollected|SolarAirHeating|SolarWaterHeating|Steam|WaterUse|WellWaterDrawn;"
 "c|Building|HVAC|Plant|System;"
 "c|Baseboard|Boilers|Chillers|Cooling|CoolingCoils|ExteriorEquipment|ExteriorLights|Fans|HeatRecovery|HeatRecoveryForCooling|HeatRecoveryForHeating|HeatRejection|Heating|HeatingCoils|Humidifier|InteriorEquipment|InteriorLights|OnSiteGeneration|Pumps|Refrigeration|WaterSystems;"
 "a"sv},
{"PythonPlugin:SearchPaths"sv,
 "name add_current_working_directory_to_search_path add_input_file_directory_to_search_path "
 "search_path_1-94 search_path_2-94 search_path_3-94 search_path_4-94 search_path_5-94 "
 "add_epin_environment_variable_to_search_path+221"sv, "py_search_paths search_path"sv,
 "!a;c|No|Yes=Yes;c|No|Yes=Yes;a;a;a;a;a;c|No|Yes=Yes;a"sv},
{"PythonPlugin:TrendVariable"sv, "name name_of_a_python_plugin_variable number_of_timesteps_to_be_logged"sv,
 ""sv, "!a;!a;!n[1,]"sv},
{"PythonPlugin:Variables"sv,
 "name variable_name_1-94 variable_name_2-94 variable_name_3-94 variable_name_4-94 variable_name_5-94"sv,
 "global_py_vars variable_name"sv, "!a;a;a;a;a;a;a"sv},
{"Refrigeration:AirChiller"sv,
 "name availability_schedule_name capacity_rating_type rated_unit_load_factor rated_capacity "
 "rated_relative_humidity rated_cooling_source_temperature rated_temperature_difference_dt1 "
 "maximum_temperature_difference_between_inlet_air_and_evaporating_temperature "
 "coil_material_correction_factor refrigerant_correction_factor capacity_correction_curve_type "
 "capacity_correction_curve_name shr60_correction_factor rated_total_heating_power "
 "heating_power_schedule_name fan_speed_control_type rated_fan_power rated_air_flow "
 "minimum_fan_air_flow_ratio defrost_type defrost_control_type defrost_schedule_name "
 "defrost_drip_down_schedule_name defrost_power temperature_termination_defrost_fraction_to_ice "
 "vertical_location average_refrigerant_charge_inventory"sv, ""sv, "!a;a;"
 "!c|CapacityTotalSpecificConditions|EuropeanSC1NominalWet|EuropeanSC1Standard|EuropeanSC2NominalWet|EuropeanSC2Standard|EuropeanSC3NominalWet|EuropeanSC3Standard|EuropeanSC4NominalWet|EuropeanSC4Standard|EuropeanSC5NominalWet|EuropeanSC5Standard|FixedLinear|UnitLoadFactorSensibleOnly;"
 "n;n;n[,100]=85;!n[-70,40];!n[0,20];n[0,25];n=1;n=1;"
 "c|European|LinearSHR60|QuadraticSHR|TabularRHxDT1xTRoom;a;n[,1.67]=1.48;!n;a;"
 "c|Fixed|FixedLinear|TwoSpeed|VariableSpeed=Fixed;n[0,]=375;!n;n[0,]=0.2;"
 "c|Electric|HotFluid|None|OffCycle=Electric;c|TemperatureTermination|TimeSchedule=TimeSchedule;!a;a;"
 "n[0,];n(0,1];c|Ceiling|Floor|Middle=Middle;n=0"sv},
{"Refrigeration:Case"sv,
 "name availability_schedule_name zone_name rated_ambient_temperature rated_ambient_relative_humidity "
 "rated_total_cooling_capacity_per_unit_length rated_latent_heat_ratio rated_runtime_fraction case_length "
 "case_operating_temperature latent_case_credit_curve_type latent_case_credit_curve_name "
 "standard_case_fan_power_per_unit_length operating_case_fan_power_per_unit_length "
 "standard_case_lighting_power_per_unit_length installed_case_lighting_power_per_unit_length "
 "case_lighting_schedule_name fraction_of_lighting_energy_to_case "
 "case_anti_sweat_heater_power_per_unit_length minimum_anti_sweat_heater_power_per_unit_length "
 "anti_sweat_heater_control_type humidity_at_zero_anti_sweat_heater_energy case_height "
 "fraction_of_anti_sweat_heater_energy_to_case case_defrost_power_per_unit_length case_defrost_type "
 "case_defrost_schedule_name case_defrost_drip_down_schedule_name defrost_energy_correction_curve_type "
 "defrost_energy_correction_curve_name under_case_hvac_return_air_fraction "
 "refrigerated_case_restocking_schedule_name case_credit_fraction_schedule_name "
 "design_evaporator_temperature_or_brine_inlet_temperature average_refrigerant_charge_inventory "
 "under_case_hvac_return_air_node_name"sv, ""sv,
 "!a;a;!a;n(0,]=23.9;n(0,100)=55;n(0,]=1900;n[0,1]=0.3;n(0,1]=0.85;n(0,]=3;n[,20)=1.1;"
 "c|CaseTemperatureMethod|DewpointMethod|RelativeHumidityMethod=CaseTemperatureMethod;!a;n[0,]=75;"
 "n[0,]=75;n=90;n;a;n[0,1]=1;n[0,]=0;n[0,]=0;c|Constant|DewpointMethod|HeatBalanceMethod|Linear|None=None;"
 "n=-10;n[0,]=1.5;n[0,1]=1;n[0,]=0;"
 "c|Electric|ElectricWithTemperatureTermination|HotFluid|HotFluidWithTemperatureTermination|HotGas|HotGasWithTemperatureTermination|None|OffCycle=OffCycle;"
 "a;a;c|CaseTemperatureMethod|DewpointMethod|None|RelativeHumidityMethod=None;a;n[0,1]=0;a;a;n[-70,40];"
 "n=0;a"sv},
{"Refrigeration:CaseAndWalkInList"sv, "name"sv, "cases_and_walkins case_or_walkin_name"sv, "!a;a"sv},
{"Refrigeration:Compressor"sv,
 "name refrigeration_compressor_power_curve_name refrigeration_compressor_capacity_curve_name "
 "rated_superheat rated_return_gas_temperature rated_liquid_temperature rated_subcooling "
 "end_use_subcategory mode_of_operation transcritical_compressor_power_curve_name "
 "transcritical_compressor_capacity_curve_name"sv, ""sv,
 "!a;!a;!a;n;n;n;n;a=General;c|Subcritical|Transcritical=Subcritical;a;a"sv},
{"Refrigeration:CompressorList"sv, "name"sv, "compressors refrigeration_compressor_name"sv, "!a;!a"sv},
{"Refrigeration:CompressorRack"sv, "name heat_rejection_location design_compressor_rack_cop "
 "compressor_rack_cop_function_of_temperature_curve_name design_condenser_fan_power "
 "condenser_fan_power_function_of_temperature_curve_name condenser_type "
 "water_cooled_condenser_inlet_node_name water_cooled_condenser_outlet_node_name "
 "water_cooled_loop_flow_type water_cooled_condenser_outlet_temperature_schedule_name "
 "water_cooled_condenser_design_flow_rate water_cooled_condenser_maximum_flow_rate "
 "water_cooled_condenser_maximum_water_outlet_temperature "
 "water_cooled_condenser_minimum_water_inlet_temperature evaporative_condenser_availability_schedule_name "
 "evaporative_condenser_effectiveness evaporative_condenser_air_flow_rate basin_heater_capacity "
 "basin_heater_setpoint_temperature design_evaporative_condenser_water_pump_power "
 "evaporative_water_supply_tank_name condenser_air_inlet_node_name end_use_subcategory "
 "refrigeration_case_name_or_walkin_name_or_caseandwalkinlist_name heat_rejection_zone_name"sv, ""sv,
 "!a;c|Outdoors|Zone=Outdoors;n(0,]=2;!a;n[0,]=250;a;"
 "c|AirCooled|EvaporativelyCooled|WaterCooled=AirCooled;a;a;c|ConstantFlow|VariableFlow=VariableFlow;a;"
 "n(0,];n(0,];n[10,60]=55;n[10,30]=10;a;n[0,1]=0.9;n(0,]|Autocalculate=Autocalculate;n[0,]=200;n[2,]=2;"
 "n[0,]|Autocalculate=1000;a;a;a=General;a;a"sv},
{"Refrigeration:Condenser:AirCooled"sv,
 "name rated_effective_total_heat_rejection_rate_curve_name rated_subcooling_temperature_difference "
 "condenser_fan_speed_control_type rated_fan_power minimum_fan_air_flow_ratio "
 "air_inlet_node_name_or_zone_name end_use_subcategory condenser_refrigerant_operating_charge_inventory "
 "condensate_receiver_refrigerant_inventory condensate_piping_refrigerant_inventory"sv, ""sv,
 "!a;a;n[0,]=0;c|Fixed|FixedLinear|TwoSpeed|VariableSpeed=Fixed;n[0,]=250;n[0,]=0.2;a;a=General;n=0;n=0;"
 "n=0"sv},
{"Refrigeration:Condenser:Cascade"sv,
 "name rated_condensing_temperature rated_approach_temperature_difference "
 "rated_effective_total_heat_rejection_rate condensing_temperature_control_type "
 "condenser_refrigerant_operating_charge_inventory condensate_receiver_refrigerant_inventory "
 "condensate_piping_refrigerant_inventory"sv, ""sv, "!a;!n;n(0,]=3;!n(0,];c|Fixed|Float=Fixed;n;n;n"sv},
{"Refrigeration:Condenser:EvaporativeCooled"sv,
 "name rated_effective_total_heat_rejection_rate rated_subcooling_temperature_difference "
 "fan_speed_control_type rated_fan_power minimum_fan_air_flow_ratio approach_temperature_constant_term "
 "approach_temperature_coefficient_2 approach_temperature_coefficient_3 "
 "approach_temperature_coefficient_4 minimum_capacity_factor maximum_capacity_factor air_inlet_node_name "
 "rated_air_flow_rate basin_heater_capacity basin_heater_setpoint_temperature rated_water_pump_power "
 "evaporative_water_supply_tank_name evaporative_condenser_availability_schedule_name end_use_subcategory "
 "condenser_refrigerant_operating_charge_inventory condensate_receiver_refrigerant_inventory "
 "condensate_piping_refrigerant_inventory"sv, ""sv,
 "!a;!n[0,];n[0,]=0;c|Fixed|FixedLinear|TwoSpeed|VariableSpeed=Fixed;!n[0,];n[0,]=0.2;n[0,20]=6.63;"
 "n[0,20]=0.468;n[0,30]=17.93;n[-20,20]=-0.322;n=0.5;n=5;a;n|Autocalculate=Autocalculate;n[0,]=200;"
 "n[2,]=2;n|Autocalculate=1000;a;a;a=General;n=0;n=0;n=0"sv},
{"Refrigeration:Condenser:WaterCooled"sv,
 "name rated_effective_total_heat_rejection_rate rated_condensing_temperature "
 "rated_subcooling_temperature_difference rated_water_inlet_temperature water_inlet_node_name "
 "water_outlet_node_name water_cooled_loop_flow_type water_outlet_temperature_schedule_name "
 "water_design_flow_rate water_maximum_flow_rate water_maximum_water_outlet_temperature "
 "water_minimum_water_inlet_temperature end_use_subcategory "
 "condenser_refrigerant_operating_charge_inventory condensate_receiver_refrigerant_inventory "
 "condensate_piping_refrigerant_inventory"sv, ""sv,
 "!a;n(0,];!n(0,];n[0,]=0;!n(0,];a;a;c|ConstantFlow|VariableFlow=VariableFlow;a;n(0,];n(0,];n[10,60]=55;"
 "n[10,30]=10;a=General;n;n;n"sv},
{"Refrigeration:GasCooler:AirCooled"sv,
 "name rated_total_heat_rejection_rate_curve_name gas_cooler_fan_speed_control_type rated_fan_power "
 "minimum_fan_air_flow_ratio transition_temperature transcritical_approach_temperature "
 "subcritical_temperature_difference minimum_condensing_temperature air_inlet_node_name "
 "end_use_subcategory gas_cooler_refrigerant_operating_charge_inventory "
 "gas_cooler_receiver_refrigerant_inventory gas_cooler_outlet_piping_refrigerant_inventory"sv, ""sv,
 "!a;!a;c|Fixed|FixedLinear|TwoSpeed|VariableSpeed=Fixed;n[0,]=5000;n[0,]=0.2;n=27;n=3;n=10;n=10;a;"
 "a=General;n=0;n=0;n=0"sv},
{"Refrigeration:SecondarySystem"sv,
 "name refrigerated_case_or_walkin_or_caseandwalkinlist_name circulating_fluid_type "
 "circulating_fluid_name evaporator_capacity evaporator_flow_rate_for_secondary_fluid "
 "evaporator_evaporating_temperature evaporator_approach_temperature_difference "
 "evaporator_range_temperature_difference number_of_pumps_in_loop total_pump_flow_rate total_pump_power "
 "total_pump_head phasechange_circulating_rate pump_drive_type variable_speed_pump_cubic_curve_name "
 "pump_motor_heat_to_fluid sum_ua_distribution_piping distribution_piping_zone_name "
 "sum_ua_receiver_separator_shell receiver_separator_zone_name evaporator_refrigerant_inventory "
 "end_use_subcategory"sv, ""sv,
 "!a;!a;!c|FluidAlwaysLiquid|FluidPhaseChange;!a;n[0,];n[0,];!n;!n;n;n=1;n[0,];n[0,];n[0,];n[1,]=2.5;"
 "c|Constant|Variable=Constant;a;n[0.5,1]=0.85;n=0;a;n=0;a;n=0;a=General"sv},
{"Refrigeration:Subcooler"sv,
 "name subcooler_type liquid_suction_design_subcooling_temperature_difference "
 "design_liquid_inlet_temperature design_vapor_inlet_temperature capacity_providing_system "
 "outlet_control_temperature"sv, ""sv, "!a;c|LiquidSuction|Mechanical=LiquidSuction;n;n;n;a;n"sv},
{"Refrigeration:System"sv, "name refrigerated_case_or_walkin_or_caseandwalkinlist_name "
 "refrigeration_transfer_load_or_transferload_list_name refrigeration_condenser_name "
 "compressor_or_compressorlist_name minimum_condensing_temperature "
 "refrigeration_system_working_fluid_type suction_temperature_control_type mechanical_subcooler_name "
 "liquid_suction_heat_exchanger_subcooler_name sum_ua_suction_piping suction_piping_zone_name "
 "end_use_subcategory number_of_compressor_stages intercooler_type "
 "shell_and_coil_intercooler_effectiveness high_stage_compressor_or_compressorlist_name"sv, ""sv,
 "!a;a;a;!a;!a;!n;!a;c|ConstantSuctionTemperature|FloatSuctionTemperature=ConstantSuctionTemperature;a;a;"
 "n=0;a;a=General;n|1|2=1;c|Flash Intercooler|None|Shell-and-Coil Intercooler=None;n=0.8;a"sv},
{"Refrigeration:TranscriticalSystem"sv,
 "name system_type medium_temperature_refrigerated_case_or_walkin_or_caseandwalkinlist_name "
 "low_temperature_refrigerated_case_or_walkin_or_caseandwalkinlist_name refrigeration_gas_cooler_name "
 "high_pressure_compressor_or_compressorlist_name low_pressure_compressor_or_compressorlist_name "
 "receiver_pressure subcooler_effectiveness refrigeration_system_working_fluid_type "
 "sum_ua_suction_piping_for_medium_temperature_loads medium_temperature_suction_piping_zone_name "
 "sum_ua_suction_piping_for_low_temperature_loads low_temperature_suction_piping_zone_name "
 "end_use_subcategory"sv, ""sv,
 "!a;!c|SingleStage|TwoStage;!a;a;!a;!a;a;n=4000000;n=0.4;!a;n=0;a;n=0;a;a=General"sv},
{"Refrigeration:TransferLoadList"sv, "name"sv,
 "transfer_loads cascade_condenser_name_or_secondary_system_name"sv, "!a;!a"sv},
{"Refrigeration:WalkIn"sv,
 "name availability_schedule_name rated_coil_cooling_capacity operating_temperature "
 "rated_cooling_source_temperature rated_total_heating_power heating_power_schedule_name "
 "rated_cooling_coil_fan_power rated_circulation_fan_power rated_total_lighting_power "
 "lighting_schedule_name defrost_type defrost_control_type defrost_schedule_name "
 "defrost_drip_down_schedule_name defrost_power temperature_termination_defrost_fraction_to_ice "
 "restocking_schedule_name average_refrigerant_charge_inventory insulated_floor_surface_area "
 "insulated_floor_u_value"sv,
 "zone_data zone_name total_insulated_surface_area_facing_zone insulated_surface_u_value_facing_zone "
 "area_of_glass_reach_in_doors_facing_zone height_of_glass_reach_in_doors_facing_zone "
 "glass_reach_in_door_u_value_facing_zone glass_reach_in_door_opening_schedule_name_facing_zone "
 "area_of_stocking_doors_facing_zone height_of_stocking_doors_facing_zone "
 "stocking_door_u_value_facing_zone stocking_door_opening_schedule_name_facing_zone "
 "stocking_door_opening_protection_type_facing_zone"sv,
 "!a;a;!n;!n[,20);!n[-70,40];!n;a;n[0,]=375;n[0,]=0;!n;a;c|Electric|HotFluid|None|OffCycle=Electric;"
 "c|TemperatureTermination|TimeSchedule=TimeSchedule;!a;a;n[0,];n(0,1];a;n=0;!n(0,];n(0,]=0.3154;!a;"
 "!n(0,];n(0,]=0.3154;n=0;n=1.5;n(0,]=1.136;a;n=0;n=3;n(0,]=0.3785;a;"
 "c|AirCurtain|None|StripCurtain=AirCurtain"sv},
{"Roof"sv, "name construction_name zone_name space_name+96 azimuth_angle tilt_angle starting_x_coordinate "
 "starting_y_coordinate starting_z_coordinate length width"sv, ""sv,
 "!a;!a;!a;a;n[0,360];n[0,180]=0;n;n;n;n;n"sv},
{"RoofCeiling:Detailed"sv, "name construction_name zone_name space_name+96 outside_boundary_condition "
 "outside_boundary_condition_object sun_exposure wind_exposure view_factor_to_ground number_of_vertices"sv,
 "vertices vertex_x_coordinate vertex_y_coordinate vertex_z_coordinate"sv, "!a;!a;!a;a;"
 "!c|Adiabatic|Ground|GroundBasementPreprocessorAverageFloor|GroundBasementPreprocessorAverageWall|GroundBasementPreprocessorLowerWall|GroundBasementPreprocessorUpperWall|GroundSlabPreprocessorAverage|GroundSlabPreprocessorCore|GroundSlabPreprocessorPerimeter|OtherSideCoefficients|OtherSideConditionsModel|Outdoors|Space|Surface|Zone;"
 "a;c|NoSun|SunExposed=SunExposed;c|NoWind|WindExposed=WindExposed;n[0,1]|Autocalculate=Autocalculate;"
 "n[3,]|Autocalculate=Autocalculate;!n;!n;!n"sv},
{"RoofIrrigation"sv,
 "irrigation_model_type irrigation_rate_schedule_name irrigation_maximum_saturation_threshold"sv, ""sv,
 "c|Schedule|SmartSchedule;a;n[0,100]=40"sv},
{"RoomAir:Node"sv,
 "name node_type zone_name height_of_nodal_control_volume_center surface_1_name surface_2_name "
 "surface_3_name surface_4_name surface_5_name surface_6_name surface_7_name surface_8_name "
 "surface_9_name surface_10_name surface_11_name surface_12_name surface_13_name surface_14_name "
 "surface_15_name surface_16_name surface_17_name surface_18_name surface_19_name surface_20_name "
 "surface_21_name"sv, ""sv,
 "a;!c|Ceiling|Control|Floor|Inlet|MundtRoom|Return;!a;!n;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a"sv},
{"RoomAir:Node:AirflowNetwork"sv,
 "name zone_name fraction_of_zone_air_volume roomair_node_airflownetwork_adjacentsurfacelist_name "
 "roomair_node_airflownetwork_internalgains_name roomair_node_airflownetwork_hvacequipment_name"sv, ""sv,
 "a;!a;n[0,1];a;a;a"sv},
{"RoomAir:Node:AirflowNetwork:AdjacentSurfaceList"sv, "name"sv, "surfaces surface_name"sv, "a;a"sv},
{"RoomAir:Node:AirflowNetwork:HVACEquipment"sv, "name"sv,
 "equipment_fractions zonehvac_or_air_terminal_equipment_object_type "
 "zonehvac_or_air_terminal_equipment_object_name fraction_of_output_or_supply_air_from_hvac_equipment "
 "fraction_of_input_or_return_air_to_hvac_equipment"sv, "a;"
 "c|AirLoopHVACReturnAir|AirTerminal:DualDuct:ConstantVolume|AirTerminal:DualDuct:VAV|AirTerminal:DualDuct:VAV:OutdoorAir|AirTerminal:SingleDuct:ConstantVolume:CooledBeam|AirTerminal:SingleDuct:ConstantVolume:FourPipeInduction|AirTerminal:SingleDuct:ConstantVolume:NoReheat|AirTerminal:SingleDuct:ConstantVolume:Reheat|AirTerminal:SingleDuct:ParallelPIU:Reheat|AirTerminal:SingleDuct:SeriesPIU:Reheat|AirTerminal:SingleDuct:Uncontrolled|AirTerminal:SingleDuct:VAV:HeatAndCool:NoReheat|AirTerminal:SingleDuct:VAV:HeatAndCool:Reheat|AirTerminal:SingleDuct:VAV:NoReheat|AirTerminal:SingleDuct:VAV:Reheat|AirTerminal:SingleDuct:VAV:Reheat:VariableSpeedFan|Fan:ZoneExhaust|WaterHeater:HeatPump|WaterHeater:HeatPump:PumpedCondenser|WaterHeater:HeatPump:WrappedCondenser|ZoneHVAC:Baseboard:Convective:Electric|ZoneHVAC:Baseboard:Convective:Water|ZoneHVAC:Baseboard:RadiantConvective:Electric|ZoneHVAC:Baseboard:RadiantConvective:Steam|ZoneHVAC:Baseboard:RadiantConvective:Water|ZoneHVAC:Dehumidifier:DX|ZoneHVAC:EnergyRecoveryVentilator|ZoneHVAC:FourPipeFanCoil|ZoneHVAC:HighTemperatureRadiant|ZoneHVAC:IdealLoadsAirSystem|ZoneHVAC:OutdoorAirUnit|ZoneHVAC:PackagedTerminalAirConditioner|ZoneHVAC:PackagedTerminalHeatPump|ZoneHVAC:RefrigerationChillerSet|ZoneHVAC:TerminalUnit:VariableRefrigerantFlow|ZoneHVAC:UnitHeater|ZoneHVAC:UnitVentilator|ZoneHVAC:VentilatedSlab|ZoneHVAC:WaterToAirHeatPump|ZoneHVAC:WindowAirConditioner;"
 "a;n[0,1];n[0,1]"sv},
{"RoomAir:Node:AirflowNetwork:InternalGains"sv, "name"sv,
 "gains internal_gain_object_type internal_gain_object_name fraction_of_gains_to_node"sv, "a;"
 "c|AirTerminal:SingleDuct:UserDefined|Coil:UserDefined|DaylightingDevice:Tubular|ElectricEquipment|ElectricLoadCenter:Inverter:FunctionOfPower|ElectricLoadCenter:Inverter:LookUpTable|ElectricLoadCenter:Inverter:Simple|ElectricLoadCenter:Storage:Battery|ElectricLoadCenter:Storage:Converter|ElectricLoadCenter:Storage:LiIonNMCBattery|ElectricLoadCenter:Storage:Simple|ElectricLoadCenter:Transformer|GasEquipment|Generator:FuelCell|Generator:MicroCHP|HeaderedPumps:ConstantSpeed|HeaderedPumps:VariableSpeed|HotWaterEquipment|Lights|OtherEquipment|People|Pipe:Indoor|PlantComponent:UserDefined|Pump:ConstantSpeed|Pump:VariableSpeed|Pump:VariableSpeed:Condensate|Refrigeration:Case|Refrigeration:CompressorRack|Refrigeration:SecondarySystem:Pipe|Refrigeration:SecondarySystem:Receiver|Refrigeration:System:Condenser:AirCooled|Refrigeration:System:SuctionPipe|Refrigeration:TranscriticalSystem:GasCooler:AirCooled|Refrigeration:TranscriticalSystem:SuctionPipeLT|Refrigeration:TranscriticalSystem:SuctionPipeMT|Refrigeration:WalkIn|SteamEquipment|ThermalStorage:ChilledWater:Mixed|ThermalStorage:ChilledWater:Stratified|WaterHeater:Mixed|WaterHeater:Stratified|WaterUse:Equipment|ZoneBaseboard:OutdoorTemperatureControlled|ZoneContaminantSourceAndSink:CarbonDioxide|ZoneContaminantSourceAndSink:GenericContaminant|ZoneHVAC:ForcedAir:UserDefined;"
 "a;n[0,1]"sv},
{"RoomAir:TemperaturePattern:ConstantGradient"sv,
 "room_air_temperature_pattern_constant_gradient_name control_integer_for_pattern_control_schedule_name "
 "thermostat_offset return_air_offset exhaust_air_offset temperature_gradient"sv, ""sv, "!a;!n;n;n;n;n"sv},
{"RoomAir:TemperaturePattern:NondimensionalHeight"sv,
 "name control_integer_for_pattern_control_schedule_name thermostat_offset return_air_offset "
 "exhaust_air_offset"sv, "pairs pair_zeta_nondimensional_height pair_delta_adjacent_air_temperature"sv,
 "!a;!n;n;n;n;!n;!n[-10,20]"sv},
{"RoomAir:TemperaturePattern:SurfaceMapping"sv,
 "name control_integer_for_pattern_control_schedule_name thermostat_offset return_air_offset "
 "exhaust_air_offset"sv, "surface_deltas surface_name_pair delta_adjacent_air_temperature_pair"sv,
 "!a;!n;n;n;n;!a;!n"sv},
{"RoomAir:TemperaturePattern:TwoGradient"sv,
 "room_air_temperature_pattern_two_gradient_name control_integer_for_pattern_control_schedule_name "
 "thermostat_height return_air_height exhaust_air_height temperature_gradient_lower_bound "
 "temperature_gradient_upper_bound gradient_interpolation_mode upper_temperature_bound "
 "lower_temperature_bound upper_heat_rate_bound lower_heat_rate_bound"sv, ""sv, "!a;!n;n;n;n;n;n;"
 "c|OutdoorDryBulbTemperature|SensibleCoolingLoad|SensibleHeatingLoad|ZoneAndOutdoorTemperatureDifference|ZoneDryBulbTemperature;"
 "n;n;n;n"sv},
{"RoomAir:TemperaturePattern:UserDefined"sv,
 "name zone_name availability_schedule_name pattern_control_schedule_name"sv, ""sv, "!a;!a;a;!a"sv},
{"RoomAirModelType"sv, "name zone_name room_air_modeling_type air_temperature_coupling_strategy"sv, ""sv,
 "!a;!a;"
 "c|AirflowNetwork|CrossVentilation|Mixing|OneNodeDisplacementVentilation|ThreeNodeDisplacementVentilation|UnderFloorAirDistributionExterior|UnderFloorAirDistributionInterior|UserDefined=Mixing;"
 "c|Direct|Indirect=Direct"sv},
{"RoomAirSettings:AirflowNetwork"sv, "name zone_name control_point_roomairflownetwork_node_name"sv,
 "nodes roomairflownetwork_node_name"sv, "!a;!a;a;a"sv},
{"RoomAirSettings:CrossVentilation"sv,
 "zone_name gain_distribution_schedule_name airflow_region_used_for_thermal_comfort_evaluation"sv, ""sv,
 "!a;!a;c|Jet|Recirculation"sv},
{"RoomAirSettings:OneNodeDisplacementVentilation"sv,
 "zone_name fraction_of_convective_internal_loads_added_to_floor_air "
 "fraction_of_infiltration_internal_loads_added_to_floor_air"sv, ""sv, "!a;n[0,1];n[0,1]"sv},
{"RoomAirSettings:ThreeNodeDisplacementVentilation"sv,
 "zone_name gain_distribution_schedule_name number_of_plumes_per_occupant thermostat_height "
 "comfort_height temperature_difference_threshold_for_reporting"sv, ""sv,
 "!a;!a;n(0,]=1;n(0,]=1.1;n(0,]=1.1;n[0,]=0.4"sv},
{"RoomAirSettings:UnderFloorAirDistributionExterior"sv,
 "zone_name number_of_diffusers_per_zone power_per_plume design_effective_area_of_diffuser "
 "diffuser_slot_angle_from_vertical thermostat_height comfort_height "
 "temperature_difference_threshold_for_reporting floor_diffuser_type transition_height "
 "coefficient_a_in_formula_kc_a_gamma_b_c_d_gamma_e_gamma_2 "
 "coefficient_b_in_formula_kc_a_gamma_b_c_d_gamma_e_gamma_2 "
 "coefficient_c_in_formula_kc_a_gamma_b_c_d_gamma_e_gamma_2 "
 "coefficient_d_in_formula_kc_a_gamma_b_c_d_gamma_e_gamma_2 "
 "coefficient_e_in_formula_kc_a_gamma_b_c_d_gamma_e_gamma_2"sv, ""sv,
 "!a;n(0,]|Autocalculate=Autocalculate;n[0,]|Autocalculate=Autocalculate;"
 "n(0,]|Autocalculate=Autocalculate;n[0,90]|Autocalculate=Autocalculate;n(0,]=1.2;n(0,]=1.1;n[0,]=0.4;"
 "c|Custom|HorizontalSwirl|LinearBarGrille|Swirl|VariableArea=Swirl;n(0,]|Autocalculate=1.7;"
 "n|Autocalculate=Autocalculate;n|Autocalculate=Autocalculate;n|Autocalculate=Autocalculate;"
 "n|Autocalculate=Autocalculate;n|Autocalculate=Autocalculate"sv},
{"RoomAirSettings:UnderFloorAirDistributionInterior"sv,
 "zone_name number_of_diffusers power_per_plume design_effective_area_of_diffuser "
 "diffuser_slot_angle_from_vertical thermostat_height comfort_height "
 "temperature_difference_threshold_for_reporting floor_diffuser_type transition_height coefficient_a "
 "coefficient_b coefficient_c coefficient_d coefficient_e"sv, ""sv,
 "!a;n(0,]|Autocalculate=Autocalculate;n[0,]|Autocalculate=Autocalculate;"
 "n(0,]|Autocalculate=Autocalculate;n[0,90]|Autocalculate=Autocalculate;n(0,]=1.2;n(0,]=1.1;n[0,]=0.4;"
 "c|Custom|HorizontalSwirl|LinearBarGrille|Swirl|VariableArea=Swirl;n(0,]|Autocalculate=1.7;"
 "n|Autocalculate=Autocalculate;n|Autocalculate=Autocalculate;n|Autocalculate=Autocalculate;"
 "n|Autocalculate=Autocalculate;n|Autocalculate=Autocalculate"sv},
{"RunPeriod"sv, "name begin_month begin_day_of_month begin_year end_month end_day_of_month end_year "
 "day_of_week_for_start_day use_weather_file_holidays_and_special_days "
 "use_weather_file_daylight_saving_period apply_weekend_holiday_rule use_weather_file_rain_indicators "
 "use_weather_file_snow_indicators treat_weather_as_actual first_hour_interpolation_starting_values"sv,
 ""sv,
 "a;!n[1,12];!n[1,31];n;!n[1,12];!n[1,31];n;c|Friday|Monday|Saturday|Sunday|Thursday|Tuesday|Wednesday;"
 "c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=No;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=No;c|Hour1|Hour24=Hour24"sv},
{"RunPeriodControl:DaylightSavingTime"sv, "start_date end_date"sv, ""sv, "!a;!a"sv},
{"RunPeriodControl:SpecialDays"sv, "name start_date duration special_day_type"sv, ""sv,
 "!a;!a;n[1,366]=1;c|CustomDay1|CustomDay2|Holiday|SummerDesignDay|WinterDesignDay=Holiday"sv},
{"Schedule:Compact"sv, "name schedule_type_limits_name"sv, "data field"sv, "!a;a;a"sv},
{"Schedule:Constant"sv, "name schedule_type_limits_name hourly_value"sv, ""sv, "!a;a;n=0"sv},
{"Schedule:Day:Hourly"sv,
 "name schedule_type_limits_name hour_1 hour_2 hour_3 hour_4 hour_5 hour_6 hour_7 hour_8 hour_9 hour_10 "
 "hour_11 hour_12 hour_13 hour_14 hour_15 hour_16 hour_17 hour_18 hour_19 hour_20 hour_21 hour_22 hour_23 "
 "hour_24"sv, ""sv,
 "!a;a;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0"sv},
{"Schedule:Day:Interval"sv, "name schedule_type_limits_name interpolate_to_timestep"sv,
 "data time value_until_time"sv, "!a;a;c|Average|Linear|No=No;a;n"sv},
{"Schedule:Day:List"sv, "name schedule_type_limits_name interpolate_to_timestep minutes_per_item"sv,
 "extensions value"sv, "!a;a;c|Average|Linear|No=No;n[1,60];n=0"sv},
{"Schedule:File"sv,
 "name schedule_type_limits_name file_name column_number rows_to_skip_at_top number_of_hours_of_data "
 "column_separator interpolate_to_timestep minutes_per_item adjust_schedule_for_daylight_savings"sv, ""sv,
 "!a;a;!a;!n[1,];!n[0,];n[8760,8784]=8760;c|Comma|Fixed|Semicolon|Space|Tab=Comma;c|No|Yes=No;n[1,60]=60;"
 "c|No|Yes=Yes"sv},
{"Schedule:File:Shading"sv, "file_name"sv, ""sv, "!a"sv},
{"Schedule:Week:Compact"sv, "name"sv, "data daytype_list schedule_day_name"sv, "!a;!a;!a"sv},
{"Schedule:Week:Daily"sv,
 "name sunday_schedule_day_name monday_schedule_day_name tuesday_schedule_day_name "
 "wednesday_schedule_day_name thursday_schedule_day_name friday_schedule_day_name "
 "saturday_schedule_day_name holiday_schedule_day_name summerdesignday_schedule_day_name "
 "winterdesignday_schedule_day_name customday1_schedule_day_name customday2_schedule_day_name"sv, ""sv,
 "!a;!a;!a;!a;!a;!a;!a;!a;!a;!a;!a;!a;!a"sv},
{"Schedule:Year"sv, "name schedule_type_limits_name"sv,
 "schedule_weeks schedule_week_name start_month start_day end_month end_day"sv,
 "!a;a;!a;!n[1,12];!n[1,31];!n[1,12];!n[1,31]"sv},
{"ScheduleTypeLimits"sv, "name lower_limit_value upper_limit_value numeric_type unit_type"sv, ""sv,
 "!a;n;n;c|Continuous|Discrete;"
 "c|ActivityLevel|Angle|Availability|Capacity|Control|ConvectionCoefficient|DeltaTemperature|Dimensionless|Mode|Percent|Power|PrecipitationRate|Temperature|Velocity=Dimensionless"sv},
{"SetpointManager:Coldest"sv,
 "name control_variable hvac_air_loop_name minimum_setpoint_temperature maximum_setpoint_temperature "
 "strategy setpoint_node_or_nodelist_name"sv, ""sv,
 "!a;c|Temperature=Temperature;!a;n(0,]=20;n(0,]=50;c|MinimumTemperature=MinimumTemperature;!a"sv},
{"SetpointManager:CondenserEnteringReset"sv,
 "name control_variable default_condenser_entering_water_temperature_schedule_name "
 "minimum_design_wetbulb_temperature_curve_name minimum_outside_air_wetbulb_temperature_curve_name "
 "optimized_cond_entering_water_temperature_curve_name minimum_lift "
 "maximum_condenser_entering_water_temperature cooling_tower_design_inlet_air_wet_bulb_temperature "
 "setpoint_node_or_nodelist_name"sv, ""sv,
 "!a;c|Temperature=Temperature;!a;!a;!a;!a;n=11.1;n=32;n=25.56;!a"sv},
{"SetpointManager:CondenserEnteringReset:Ideal"sv,
 "name control_variable minimum_lift maximum_condenser_entering_water_temperature "
 "setpoint_node_or_nodelist_name"sv, ""sv, "!a;c|Temperature=Temperature;n=11.1;n=32;!a"sv},
{"SetpointManager:FollowGroundTemperature"sv,
 "name control_variable reference_ground_temperature_object_type offset_temperature_difference "
 "maximum_setpoint_temperature minimum_setpoint_temperature setpoint_node_or_nodelist_name"sv, ""sv,
 "!a;c|MaximumTemperature|MinimumTemperature|Temperature=Temperature;"
 "c|Site:GroundTemperature:BuildingSurface|Site:GroundTemperature:Deep|Site:GroundTemperature:FCfactorMethod|Site:GroundTemperature:Shallow;"
 "n;n;n;!a"sv},
{"SetpointManager:FollowOutdoorAirTemperature"sv,
 "name control_variable reference_temperature_type offset_temperature_difference "
 "maximum_setpoint_temperature minimum_setpoint_temperature setpoint_node_or_nodelist_name"sv, ""sv,
 "!a;c|MaximumTemperature|MinimumTemperature|Temperature=Temperature;"
 "c|OutdoorAirDryBulb|OutdoorAirWetBulb=OutdoorAirWetBulb;n;n;n;!a"sv},
{"SetpointManager:FollowSystemNodeTemperature"sv,
 "name control_variable reference_node_name reference_temperature_type offset_temperature_difference "
 "maximum_limit_setpoint_temperature minimum_limit_setpoint_temperature setpoint_node_or_nodelist_name"sv,
 ""sv, "!a;c|MaximumTemperature|MinimumTemperature|Temperature=Temperature;a;"
 "c|NodeDryBulb|NodeWetBulb=NodeDryBulb;n;n;n;!a"sv},
{"SetpointManager:MixedAir"sv,
 "name control_variable reference_setpoint_node_name fan_inlet_node_name fan_outlet_node_name "
 "setpoint_node_or_nodelist_name cooling_coil_inlet_node_name cooling_coil_outlet_node_name "
 "minimum_temperature_at_cooling_coil_outlet_node"sv, ""sv,
 "!a;c|Temperature=Temperature;!a;!a;!a;!a;a;a;n(0,]=7.2"sv},
{"SetpointManager:MultiZone:Cooling:Average"sv,
 "name hvac_air_loop_name minimum_setpoint_temperature maximum_setpoint_temperature "
 "setpoint_node_or_nodelist_name"sv, ""sv, "!a;!a;n(0,]=12;n(0,]=18;!a"sv},
{"SetpointManager:MultiZone:Heating:Average"sv,
 "name hvac_air_loop_name minimum_setpoint_temperature maximum_setpoint_temperature "
 "setpoint_node_or_nodelist_name"sv, ""sv, "!a;!a;n(0,]=20;n(0,]=50;!a"sv},
{"SetpointManager:MultiZone:Humidity:Maximum"sv,
 "name hvac_air_loop_name minimum_setpoint_humidity_ratio maximum_setpoint_humidity_ratio "
 "setpoint_node_or_nodelist_name"sv, ""sv, "!a;!a;n(0,]=0.008;n(0,]=0.015;!a"sv},
{"SetpointManager:MultiZone:Humidity:Minimum"sv,
 "name hvac_air_loop_name minimum_setpoint_humidity_ratio maximum_setpoint_humidity_ratio "
 "setpoint_node_or_nodelist_name"sv, ""sv, "!a;!a;n(0,]=0.005;n(0,]=0.012;!a"sv},
{"SetpointManager:MultiZone:MaximumHumidity:Average"sv,
 "name hvac_air_loop_name minimum_setpoint_humidity_ratio maximum_setpoint_humidity_ratio "
 "setpoint_node_or_nodelist_name"sv, ""sv, "!a;!a;n(0,]=0.008;n(0,]=0.015;!a"sv},
{"SetpointManager:MultiZone:MinimumHumidity:Average"sv,
 "name hvac_air_loop_name minimum_setpoint_humidity_ratio maximum_setpoint_humidity_ratio "
 "setpoint_node_or_nodelist_name"sv, ""sv, "!a;!a;n(0,]=0.005;n(0,]=0.012;!a"sv},
{"SetpointManager:OutdoorAirPretreat"sv,
 "name control_variable minimum_setpoint_temperature maximum_setpoint_temperature "
 "minimum_setpoint_humidity_ratio maximum_setpoint_humidity_ratio reference_setpoint_node_name "
 "mixed_air_stream_node_name outdoor_air_stream_node_name return_air_stream_node_name "
 "setpoint_node_or_nodelist_name"sv, ""sv,
 "!a;c|HumidityRatio|MaximumHumidityRatio|MinimumHumidityRatio|Temperature;n=-99;n=99;n[,1]=1e-05;n[,1]=1;"
 "a;!a;!a;!a;!a"sv},
{"SetpointManager:OutdoorAirReset"sv,
 "name control_variable setpoint_at_outdoor_low_temperature outdoor_low_temperature "
 "setpoint_at_outdoor_high_temperature outdoor_high_temperature setpoint_node_or_nodelist_name "
 "schedule_name setpoint_at_outdoor_low_temperature_2 outdoor_low_temperature_2 "
 "setpoint_at_outdoor_high_temperature_2 outdoor_high_temperature_2"sv, ""sv,
 "!a;c|MaximumTemperature|MinimumTemperature|Temperature=Temperature;!n;!n;!n;!n;!a;a;n;n;n;n"sv},
{"SetpointManager:ReturnAirBypassFlow"sv,
 "name control_variable hvac_air_loop_name temperature_setpoint_schedule_name"sv, ""sv,
 "!a;c|Flow=Flow;!a;a"sv},
{"SetpointManager:ReturnTemperature:ChilledWater"sv,
 "name plant_loop_supply_outlet_node plant_loop_supply_inlet_node minimum_supply_temperature_setpoint "
 "maximum_supply_temperature_setpoint return_temperature_setpoint_input_type "
 "return_temperature_setpoint_constant_value return_temperature_setpoint_schedule_name"sv, ""sv,
 "!a;!a;!a;n=5;n=10;!c|Constant|ReturnTemperatureSetpoint|Scheduled;n=13;a"sv},
{"SetpointManager:ReturnTemperature:HotWater"sv,
 "name plant_loop_supply_outlet_node plant_loop_supply_inlet_node minimum_supply_temperature_setpoint "
 "maximum_supply_temperature_setpoint return_temperature_setpoint_input_type "
 "return_temperature_setpoint_constant_value return_temperature_setpoint_schedule_name"sv, ""sv,
 "!a;!a;!a;n=77;n=82;!c|Constant|ReturnTemperatureSetpoint|Scheduled;n=71;a"sv},
{"SetpointManager:Scheduled"sv, "name control_variable schedule_name setpoint_node_or_nodelist_name"sv,
 ""sv, "!a;"
 "!c|HumidityRatio|MassFlowRate|MaximumHumidityRatio|MaximumMassFlowRate|MaximumTemperature|MinimumHumidityRatio|MinimumMassFlowRate|MinimumTemperature|Temperature;"
 "!a;!a"sv},
{"SetpointManager:Scheduled:DualSetpoint"sv,
 "name control_variable high_setpoint_schedule_name low_setpoint_schedule_name "
 "setpoint_node_or_nodelist_name"sv, ""sv, "!a;c|Temperature=Temperature;!a;!a;!a"sv},
{"SetpointManager:SingleZone:Cooling"sv,
 "name control_variable minimum_supply_air_temperature maximum_supply_air_temperature control_zone_name "
 "zone_node_name zone_inlet_node_name setpoint_node_or_nodelist_name"sv, ""sv,
 "!a;c|Temperature=Temperature;n=-99;n=99;!a;!a;!a;!a"sv},
{"SetpointManager:SingleZone:Heating"sv,
 "name control_variable minimum_supply_air_temperature maximum_supply_air_temperature control_zone_name "
 "zone_node_name zone_inlet_node_name setpoint_node_or_nodelist_name"sv, ""sv,
 "!a;c|Temperature=Temperature;n=-99;n=99;!a;!a;!a;!a"sv},
{"SetpointManager:SingleZone:Humidity:Maximum"sv,
 "name setpoint_node_or_nodelist_name control_zone_air_node_name"sv, ""sv, "!a;!a;!a"sv},
{"SetpointManager:SingleZone:Humidity:Minimum"sv,
 "name setpoint_node_or_nodelist_name control_zone_air_node_name"sv, ""sv, "!a;!a;!a"sv},
{"SetpointManager:SingleZone:OneStageCooling"sv,
 "name cooling_stage_on_supply_air_setpoint_temperature cooling_stage_off_supply_air_setpoint_temperature "
 "control_zone_name setpoint_node_or_nodelist_name"sv, ""sv, "!a;n=-99;n=99;!a;!a"sv},
{"SetpointManager:SingleZone:OneStageHeating"sv,
 "name heating_stage_on_supply_air_setpoint_temperature heating_stage_off_supply_air_setpoint_temperature "
 "control_zone_name setpoint_node_or_nodelist_name"sv, ""sv, "!a;n=99;n=-99;!a;!a"sv},
{"SetpointManager:SingleZone:Reheat"sv,
 "name control_variable minimum_supply_air_temperature maximum_supply_air_temperature control_zone_name "
 "zone_node_name zone_inlet_node_name setpoint_node_or_nodelist_name"sv, ""sv,
 "!a;c|Temperature=Temperature;n=-99;n=99;!a;!a;!a;!a"sv},
{"SetpointManager:SystemNodeReset:Humidity"sv,
 "name control_variable setpoint_at_low_reference_humidity_ratio "
 "setpoint_at_high_reference_humidity_ratio low_reference_humidity_ratio high_reference_humidity_ratio "
 "reference_node_name setpoint_node_or_nodelist_name"sv, ""sv,
 "!a;!c|HumidityRatio|MaximumHumidityRatio|MinimumHumidityRatio;!n;!n;!n;!n;!a;!a"sv},
{"SetpointManager:SystemNodeReset:Temperature"sv,
 "name control_variable setpoint_at_low_reference_temperature setpoint_at_high_reference_temperature "
 "low_reference_temperature high_reference_temperature reference_node_name setpoint_node_or_nodelist_name"sv,
 ""sv, "!a;!c|MaximumTemperature|MinimumTemperature|Temperature;!n;!n;!n;!n;!a;!a"sv},
{"SetpointManager:Warmest"sv,
 "name control_variable hvac_air_loop_name minimum_setpoint_temperature maximum_setpoint_temperature "
 "strategy setpoint_node_or_nodelist_name"sv, ""sv,
 "!a;c|Temperature=Temperature;!a;n(0,]=12;n(0,]=18;c|MaximumTemperature=MaximumTemperature;!a"sv},
{"SetpointManager:WarmestTemperatureFlow"sv,
 "name control_variable hvac_air_loop_name minimum_setpoint_temperature maximum_setpoint_temperature "
 "strategy setpoint_node_or_nodelist_name minimum_turndown_ratio"sv, ""sv,
 "!a;c|Temperature;!a;n(0,]=12;n(0,]=18;c|FlowFirst|TemperatureFirst=TemperatureFirst;!a;n(0,]=0.2"sv},
{"Shading:Building"sv,
 "name azimuth_angle tilt_angle starting_x_coordinate starting_y_coordinate starting_z_coordinate length "
 "height"sv, ""sv, "!a;n[0,360];n[0,180]=90;n;n;n;n;n"sv},
{"Shading:Building:Detailed"sv, "name transmittance_schedule_name number_of_vertices"sv,
 "vertices vertex_x_coordinate vertex_y_coordinate vertex_z_coordinate"sv,
 "!a;a;n[3,]|Autocalculate=Autocalculate;!n;!n;!n"sv},
{"Shading:Fin"sv,
 "name window_or_door_name left_extension_from_window_door left_distance_above_top_of_window "
 "left_distance_below_bottom_of_window left_tilt_angle_from_window_door left_depth "
 "right_extension_from_window_door right_distance_above_top_of_window "
 "right_distance_below_bottom_of_window right_tilt_angle_from_window_door right_depth"sv, ""sv,
 "!a;!a;n;n;n;n[0,180]=90;n[0,];n;n;n;n[0,180]=90;n[0,]"sv},
{"Shading:Fin:Projection"sv,
 "name window_or_door_name left_extension_from_window_door left_distance_above_top_of_window "
 "left_distance_below_bottom_of_window left_tilt_angle_from_window_door "
 "left_depth_as_fraction_of_window_door_width right_extension_from_window_door "
 "right_distance_above_top_of_window right_distance_below_bottom_of_window "
 "right_tilt_angle_from_window_door right_depth_as_fraction_of_window_door_width"sv, ""sv,
 "!a;!a;n;n;n;n[0,180]=90;n[0,];n;n;n;n[0,180]=90;n[0,]"sv},
{"Shading:Overhang"sv, "name window_or_door_name height_above_window_or_door tilt_angle_from_window_door "
 "left_extension_from_window_door_width right_extension_from_window_door_width depth"sv, ""sv,
 "!a;!a;n;n[0,180]=90;n;n;n[0,]"sv},
{"Shading:Overhang:Projection"sv,
 "name window_or_door_name height_above_window_or_door tilt_angle_from_window_door "
 "left_extension_from_window_door_width right_extension_from_window_door_width "
 "depth_as_fraction_of_window_door_height"sv, ""sv, "!a;!a;n;n[0,180]=90;n;n;n[0,]"sv},
{"Shading:Site"sv,
 "name azimuth_angle tilt_angle starting_x_coordinate starting_y_coordinate starting_z_coordinate length "
 "height"sv, ""sv, "!a;n[0,360];n[0,180]=90;n;n;n;n;n"sv},
{"Shading:Site:Detailed"sv, "name transmittance_schedule_name number_of_vertices"sv,
 "vertices vertex_x_coordinate vertex_y_coordinate vertex_z_coordinate"sv,
 "!a;a;n[3,]|Autocalculate=Autocalculate;!n;!n;!n"sv},
{"Shading:Zone:Detailed"sv, "name base_surface_name transmittance_schedule_name number_of_vertices"sv,
 "vertices vertex_x_coordinate vertex_y_coordinate vertex_z_coordinate"sv,
 "!a;!a;a;n[3,]|Autocalculate=Autocalculate;!n;!n;!n"sv},
{"ShadingProperty:Reflectance"sv,
 "shading_surface_name diffuse_solar_reflectance_of_unglazed_part_of_shading_surface "
 "diffuse_visible_reflectance_of_unglazed_part_of_shading_surface "
 "fraction_of_shading_surface_that_is_glazed glazing_construction_name"sv, ""sv,
 "!a;n[0,1]=0.2;n[0,1]=0.2;n[0,1]=0;a"sv},
{"ShadowCalculation"sv, "shading_calculation_method+93 shading_calculation_update_frequency_method "
 "shading_calculation_update_frequency maximum_figures_in_shadow_overlap_calculations "
 "polygon_clipping_algorithm pixel_counting_resolution+93 sky_diffuse_modeling_algorithm "
 "external_shading_calculation_method-93 output_external_shading_calculation_results "
 "disable_self_shading_within_shading_zone_groups "
 "disable_self_shading_from_shading_zone_groups_to_other_zones"sv,
 "shading_zone_groups shading_zone_group_zonelist_name"sv,
 "c|Imported|PixelCounting|PolygonClipping|Scheduled=PolygonClipping;"
 "c|AverageOverDaysInFrequency|Periodic|Timestep|TimestepFrequency=Periodic;n[1,]=20;n[200,]=15000;"
 "c|ConvexWeilerAtherton|SlaterBarskyandSutherlandHodgman|SutherlandHodgman=SutherlandHodgman;n=512;"
 "c|DetailedSkyDiffuseModeling|SimpleSkyDiffuseModeling=SimpleSkyDiffuseModeling;"
 "c|ImportedShading|InternalCalculation|ScheduledShading=InternalCalculation;c|No|Yes=No;c|No|Yes=No;"
 "c|No|Yes=No;a"sv},
{"SimulationControl"sv,
 "do_zone_sizing_calculation do_system_sizing_calculation do_plant_sizing_calculation "
 "run_simulation_for_sizing_periods run_simulation_for_weather_file_run_periods "
 "do_hvac_sizing_simulation_for_sizing_periods maximum_number_of_hvac_sizing_simulation_passes"sv, ""sv,
 "c|No|Yes=No;c|No|Yes=No;c|No|Yes=No;c|No|Yes=Yes;c|No|Yes=Yes;c|No|Yes=No;n[1,]=1"sv},
{"Site:GroundDomain:Basement"sv,
 "name ground_domain_depth aspect_ratio perimeter_offset soil_thermal_conductivity soil_density "
 "soil_specific_heat soil_moisture_content_volume_fraction "
 "soil_moisture_content_volume_fraction_at_saturation undisturbed_ground_temperature_model_type "
 "undisturbed_ground_temperature_model_name evapotranspiration_ground_cover_parameter "
 "basement_floor_boundary_condition_model_name horizontal_insulation horizontal_insulation_material_name "
 "horizontal_insulation_extents perimeter_horizontal_insulation_width basement_wall_depth "
 "basement_wall_boundary_condition_model_name vertical_insulation "
 "basement_wall_vertical_insulation_material_name vertical_insulation_depth simulation_timestep "
 "mesh_density_parameter"sv, ""sv,
 "!a;n(0,]=10;n=1;n(0,]=5;n(0,]=1.5;n(0,]=2800;n(0,]=850;n[0,100]=30;n[0,100]=50;"
 "!c|Site:GroundTemperature:Undisturbed:FiniteDifference|Site:GroundTemperature:Undisturbed:KusudaAchenbach|Site:GroundTemperature:Undisturbed:Xing;"
 "!a;n[0,1.5]=0.4;!a;c|No|Yes=No;a;c|Full|Perimeter=Full;n(0,];n(0,];!a;c|No|Yes=No;a;n(0,];"
 "c|Hourly|Timestep=Hourly;n[2,]=4"sv},
{"Site:GroundDomain:Slab"sv,
 "name ground_domain_depth aspect_ratio perimeter_offset soil_thermal_conductivity soil_density "
 "soil_specific_heat soil_moisture_content_volume_fraction "
 "soil_moisture_content_volume_fraction_at_saturation undisturbed_ground_temperature_model_type "
 "undisturbed_ground_temperature_model_name evapotranspiration_ground_cover_parameter "
 "slab_boundary_condition_model_name slab_location slab_material_name horizontal_insulation "
 "horizontal_insulation_material_name horizontal_insulation_extents perimeter_insulation_width "
 "vertical_insulation vertical_insulation_material_name vertical_insulation_depth simulation_timestep "
 "geometric_mesh_coefficient mesh_density_parameter"sv, ""sv,
 "!a;n(0,]=10;n=1;n(0,]=5;n(0,]=1.5;n(0,]=2800;n(0,]=850;n[0,100]=30;n[0,100]=50;"
 "!c|Site:GroundTemperature:Undisturbed:FiniteDifference|Site:GroundTemperature:Undisturbed:KusudaAchenbach|Site:GroundTemperature:Undisturbed:Xing;"
 "!a;n[0,1.5]=0.4;!a;!c|InGrade|OnGrade;a;c|No|Yes=No;a;c|Full|Perimeter=Full;n(0,];c|No|Yes=No;a;n(0,];"
 "c|Hourly|Timestep=Hourly;n[1,2]=1.6;n[4,]=6"sv},
{"Site:GroundReflectance"sv,
 "january_ground_reflectance february_ground_reflectance march_ground_reflectance "
 "april_ground_reflectance may_ground_reflectance june_ground_reflectance july_ground_reflectance "
 "august_ground_reflectance september_ground_reflectance october_ground_reflectance "
 "november_ground_reflectance december_ground_reflectance"sv, ""sv,
 "n[0,1]=0.2;n[0,1]=0.2;n[0,1]=0.2;n[0,1]=0.2;n[0,1]=0.2;n[0,1]=0.2;n[0,1]=0.2;n[0,1]=0.2;n[0,1]=0.2;"
 "n[0,1]=0.2;n[0,1]=0.2;n[0,1]=0.2"sv},
{"Site:GroundReflectance:SnowModifier"sv,
 "ground_reflected_solar_modifier daylighting_ground_reflected_solar_modifier"sv, ""sv, "n[0,]=1;n[0,]=1"sv},
{"Site:GroundTemperature:BuildingSurface"sv,
 "january_ground_temperature february_ground_temperature march_ground_temperature "
 "april_ground_temperature may_ground_temperature june_ground_temperature july_ground_temperature "
 "august_ground_temperature september_ground_temperature october_ground_temperature "
 "november_ground_temperature december_ground_temperature"sv, ""sv,
 "n=18;n=18;n=18;n=18;n=18;n=18;n=18;n=18;n=18;n=18;n=18;n=18"sv},
{"Site:GroundTemperature:Deep"sv,
 "january_deep_ground_temperature february_deep_ground_temperature march_deep_ground_temperature "
 "april_deep_ground_temperature may_deep_ground_temperature june_deep_ground_temperature "
 "july_deep_ground_temperature august_deep_ground_temperature september_deep_ground_temperature "
 "october_deep_ground_temperature november_deep_ground_temperature december_deep_ground_temperature"sv,
 ""sv, "n=16;n=16;n=16;n=16;n=16;n=16;n=16;n=16;n=16;n=16;n=16;n=16"sv},
{"Site:GroundTemperature:FCfactorMethod"sv,
 "january_ground_temperature february_ground_temperature march_ground_temperature "
 "april_ground_temperature may_ground_temperature june_ground_temperature july_ground_temperature "
 "august_ground_temperature september_ground_temperature october_ground_temperature "
 "november_ground_temperature december_ground_temperature"sv, ""sv,
 "n=13;n=13;n=13;n=13;n=13;n=13;n=13;n=13;n=13;n=13;n=13;n=13"sv},
{"Site:GroundTemperature:Shallow"sv,
 "january_surface_ground_temperature february_surface_ground_temperature march_surface_ground_temperature "
 "april_surface_ground_temperature may_surface_ground_temperature june_surface_ground_temperature "
 "july_surface_ground_temperature august_surface_ground_temperature september_surface_ground_temperature "
 "october_surface_ground_temperature november_surface_ground_temperature "
 "december_surface_ground_temperature"sv, ""sv,
 "n=13;n=13;n=13;n=13;n=13;n=13;n=13;n=13;n=13;n=13;n=13;n=13"sv},
{"Site:GroundTemperature:Undisturbed:FiniteDifference"sv,
 "name soil_thermal_conductivity soil_density soil_specific_heat soil_moisture_content_volume_fraction "
 "soil_moisture_content_volume_fraction_at_saturation evapotranspiration_ground_cover_parameter"sv, ""sv,
 "!a;!n(0,];!n(0,];!n(0,];n[0,100]=30;n[0,100]=50;n[0,1.5]=0.4"sv},
{"Site:GroundTemperature:Undisturbed:KusudaAchenbach"sv,
 "name soil_thermal_conductivity soil_density soil_specific_heat average_soil_surface_temperature "
 "average_amplitude_of_surface_temperature phase_shift_of_minimum_surface_temperature"sv, ""sv,
 "!a;!n(0,];!n(0,];!n(0,];n;n[0,];n[0,365)"sv},
{"Site:GroundTemperature:Undisturbed:Xing"sv,
 "name soil_thermal_conductivity soil_density soil_specific_heat average_soil_surface_temperature "
 "soil_surface_temperature_amplitude_1 soil_surface_temperature_amplitude_2 "
 "phase_shift_of_temperature_amplitude_1 phase_shift_of_temperature_amplitude_2"sv, ""sv,
 "!a;!n(0,];!n(0,];!n(0,];!n;!n;!n;!n[,365);!n[,365)"sv},
{"Site:HeightVariation"sv, "wind_speed_profile_exponent wind_speed_profile_boundary_layer_thickness "
 "air_temperature_gradient_coefficient"sv, ""sv, "n[0,]=0.22;n(0,]=370;n[0,]=0.0065"sv},
{"Site:Location"sv, "name latitude longitude time_zone elevation keep_site_location_information"sv, ""sv,
 "!a;n[-90,90]=0;n[-180,180]=0;n[-12,14]=0;n[-300,8900)=0;c|No|Yes=No"sv},
{"Site:Precipitation"sv,
 "precipitation_model_type design_level_for_total_annual_precipitation precipitation_rates_schedule_name "
 "average_total_annual_precipitation"sv, ""sv, "c|ScheduleAndDesignLevel;n;a;n[0,]"sv},
{"Site:SolarAndVisibleSpectrum"sv,
 "name spectrum_data_method solar_spectrum_data_object_name visible_spectrum_data_object_name"sv, ""sv,
 "!a;c|Default|UserDefined=Default;a;a"sv},
{"Site:SpectrumData"sv, "name spectrum_data_type wavelength spectrum wavelength_1 spectrum_2"sv,
 "extensions wavelength spectrum"sv, "!a;!c|Solar|Visible;n;n;n;n;n;n"sv},
{"Site:VariableLocation"sv,
 "name building_location_latitude_schedule building_location_longitude_schedule "
 "building_location_orientation_schedule"sv, ""sv, "!a;a;a;a"sv},
{"Site:WaterMainsTemperature"sv,
 "calculation_method temperature_schedule_name annual_average_outdoor_air_temperature "
 "maximum_difference_in_monthly_average_outdoor_air_temperatures temperature_multiplier temperature_offset"sv,
 ""sv,
 "c|Correlation|CorrelationFromWeatherFile|Schedule=CorrelationFromWeatherFile;a;n;n[0,];n[0,]=1;n=0"sv},
{"Site:WeatherStation"sv,
 "wind_sensor_height_above_ground wind_speed_profile_exponent wind_speed_profile_boundary_layer_thickness "
 "air_temperature_sensor_height_above_ground"sv, ""sv, "n(0,]=10;n[0,]=0.14;n[0,]=270;n[0,]=1.5"sv},
{"Sizing:Parameters"sv, "heating_sizing_factor cooling_sizing_factor timesteps_in_averaging_window"sv, ""sv,
 "n(0,]=1;n(0,]=1;n[1,]"sv},
{"Sizing:Plant"sv,
 "plant_or_condenser_loop_name loop_type design_loop_exit_temperature loop_design_temperature_difference "
 "sizing_option zone_timesteps_in_averaging_window coincident_sizing_factor_mode"sv, ""sv,
 "!a;!c|Condenser|Cooling|Heating|Steam;!n;!n(0,];c|Coincident|NonCoincident=NonCoincident;n[1,]=1;"
 "c|GlobalCoolingSizingFactor|GlobalHeatingSizingFactor|LoopComponentSizingFactor|None"sv},
{"Sizing:System"sv, "airloop_name type_of_load_to_size_on design_outdoor_air_flow_rate "
 "central_heating_maximum_system_air_flow_ratio preheat_design_temperature preheat_design_humidity_ratio "
 "precool_design_temperature precool_design_humidity_ratio central_cooling_design_supply_air_temperature "
 "central_heating_design_supply_air_temperature type_of_zone_sum_to_use 100_outdoor_air_in_cooling "
 "100_outdoor_air_in_heating central_cooling_design_supply_air_humidity_ratio "
 "central_heating_design_supply_air_humidity_ratio cooling_supply_air_flow_rate_method "
 "cooling_supply_air_flow_rate cooling_supply_air_flow_rate_per_floor_area "
 "cooling_fraction_of_autosized_cooling_supply_air_flow_rate "
 "cooling_supply_air_flow_rate_per_unit_cooling_capacity heating_supply_air_flow_rate_method "
 "heating_supply_air_flow_rate heating_supply_air_flow_rate_per_floor_area "
 "heating_fraction_of_autosized_heating_supply_air_flow_rate "
 "heating_fraction_of_autosized_cooling_supply_air_flow_rate "
 "heating_supply_air_flow_rate_per_unit_heating_capacity system_outdoor_air_method "
 "zone_maximum_outdoor_air_fraction cooling_design_capacity_method cooling_design_capacity "
 "cooling_design_capacity_per_floor_area fraction_of_autosized_cooling_design_capacity "
 "heating_design_capacity_method heating_design_capacity heating_design_capacity_per_floor_area "
 "fraction_of_autosized_heating_design_capacity central_cooling_capacity_control_method "
 "occupant_diversity heating_coil_sizing_method maximum_heating_capacity_to_cooling_capacity_sizing_ratio"sv,
 ""sv, "!a;c|Latent|Sensible|Total|VentilationRequirement=Sensible;n[0,]|Autosize=Autosize;"
 "n[0,1]|Autosize=Autosize;!n;!n;!n;!n;!n;!n;c|Coincident|NonCoincident=NonCoincident;c|No|Yes=No;"
 "c|No|Yes=No;n=0.008;n=0.008;"
 "c|DesignDay|Flow/System|FlowPerCoolingCapacity|FlowPerFloorArea|FractionOfAutosizedCoolingAirflow=DesignDay;"
 "n[0,]=0;n[0,];n[0,];n[0,];"
 "c|DesignDay|Flow/System|FlowPerFloorArea|FlowPerHeatingCapacity|FractionOfAutosizedCoolingAirflow|FractionOfAutosizedHeatingAirflow=DesignDay;"
 "n[0,]=0;n[0,];n[0,];n[0,];n[0,];"
 "c|Standard62.1SimplifiedProcedure|Standard62.1VentilationRateProcedure|VentilationRateProcedure|ZoneSum=ZoneSum;"
 "n(0,]=1;"
 "c|CapacityPerFloorArea|CoolingDesignCapacity|FractionOfAutosizedCoolingCapacity|None=CoolingDesignCapacity;"
 "n[0,]|Autosize=Autosize;n[0,];n[0,];"
 "c|CapacityPerFloorArea|FractionOfAutosizedHeatingCapacity|HeatingDesignCapacity|None=HeatingDesignCapacity;"
 "n[0,]|Autosize=Autosize;n[0,];n[0,];c|Bypass|OnOff|VAV|VT=OnOff;n[0,1]|Autosize=Autosize;"
 "c|CoolingCapacity|GreaterOfHeatingOrCooling|HeatingCapacity|None=None;n[1,]=1"sv},
{"Sizing:Zone"sv, "zone_or_zonelist_name zone_cooling_design_supply_air_temperature_input_method "
 "zone_cooling_design_supply_air_temperature zone_cooling_design_supply_air_temperature_difference "
 "zone_heating_design_supply_air_temperature_input_method zone_heating_design_supply_air_temperature "
 "zone_heating_design_supply_air_temperature_difference zone_cooling_design_supply_air_humidity_ratio "
 "zone_heating_design_supply_air_humidity_ratio design_specification_outdoor_air_object_name "
 "zone_heating_sizing_factor zone_cooling_sizing_factor cooling_design_air_flow_method "
 "cooling_design_air_flow_rate cooling_minimum_air_flow_per_zone_floor_area cooling_minimum_air_flow "
 "cooling_minimum_air_flow_fraction heating_design_air_flow_method heating_design_air_flow_rate "
 "heating_maximum_air_flow_per_zone_floor_area heating_maximum_air_flow heating_maximum_air_flow_fraction "
 "design_specification_zone_air_distribution_object_name account_for_dedicated_outdoor_air_system "
 "dedicated_outdoor_air_system_control_strategy dedicated_outdoor_air_low_setpoint_temperature_for_design "
 "dedicated_outdoor_air_high_setpoint_temperature_for_design zone_load_sizing_method "
 "zone_latent_cooling_design_supply_air_humidity_ratio_input_method "
 "zone_dehumidification_design_supply_air_humidity_ratio "
 "zone_cooling_design_supply_air_humidity_ratio_difference "
 "zone_latent_heating_design_supply_air_humidity_ratio_input_method "
 "zone_humidification_design_supply_air_humidity_ratio "
 "zone_humidification_design_supply_air_humidity_ratio_difference "
 "zone_humidistat_dehumidification_set_point_schedule_name "
 "zone_humidistat_humidification_set_point_schedule_name type_of_space_sum_to_use "
 "heating_coil_sizing_method maximum_heating_capacity_to_cooling_load_sizing_ratio"sv, ""sv,
 "!a;c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n;n;"
 "c|SupplyAirTemperature|TemperatureDifference=SupplyAirTemperature;n;n;!n[0,];!n[0,];a;n[0,];n[0,];"
 "c|DesignDay|DesignDayWithLimit|Flow/Zone=DesignDay;n[0,]=0;n[0,]=0.000762;n[0,]=0;n[0,]=0.2;"
 "c|DesignDay|DesignDayWithLimit|Flow/Zone=DesignDay;n[0,]=0;n[0,]=0.002032;n[0,]=0.1415762;n[0,]=0.3;a;"
 "c|No|Yes=No;c|ColdSupplyAir|NeutralDehumidifiedSupplyAir|NeutralSupplyAir=NeutralSupplyAir;"
 "n|Autosize=Autosize;n|Autosize=Autosize;"
 "c|Latent Load|Sensible And Latent Load|Sensible Load|Sensible Load Only No Latent Load=Sensible Load Only No Latent Load;"
 "c|HumidityRatioDifference|SupplyAirHumidityRatio=HumidityRatioDifference;n(0,];n(0,]=0.005;"
 "c|HumidityRatioDifference|SupplyAirHumidityRatio=HumidityRatioDifference;n(0,];n[0,]=0.005;a;a;"
 "c|Coincident|NonCoincident=Coincident;"
 "c|CoolingCapacity|GreaterOfHeatingOrCooling|HeatingCapacity|None=None;n[1,]=1"sv},
{"SizingPeriod:DesignDay"sv,
 "name month day_of_month day_type maximum_dry_bulb_temperature daily_dry_bulb_temperature_range "
 "dry_bulb_temperature_range_modifier_type dry_bulb_temperature_range_modifier_day_schedule_name "
 "humidity_condition_type wetbulb_or_dewpoint_at_maximum_dry_bulb humidity_condition_day_schedule_name "
 "humidity_ratio_at_maximum_dry_bulb enthalpy_at_maximum_dry_bulb daily_wet_bulb_temperature_range "
 "barometric_pressure wind_speed wind_direction rain_indicator snow_indicator "
 "daylight_saving_time_indicator solar_model_indicator beam_solar_day_schedule_name "
 "diffuse_solar_day_schedule_name ashrae_clear_sky_optical_depth_for_beam_irradiance_taub_ "
 "ashrae_clear_sky_optical_depth_for_diffuse_irradiance_taud_ sky_clearness maximum_number_warmup_days "
 "begin_environment_reset_mode"sv, ""sv, "!a;!n[1,12];!n[1,31];"
 "!c|CustomDay1|CustomDay2|Friday|Holiday|Monday|Saturday|SummerDesignDay|Sunday|Thursday|Tuesday|Wednesday|WinterDesignDay;"
 "n[-90,70];n[0,]=0;"
 "c|DefaultMultipliers|DifferenceSchedule|MultiplierSchedule|TemperatureProfileSchedule=DefaultMultipliers;"
 "a;"
 "c|DewPoint|Enthalpy|HumidityRatio|RelativeHumiditySchedule|WetBulb|WetBulbProfileDefaultMultipliers|WetBulbProfileDifferenceSchedule|WetBulbProfileMultiplierSchedule=WetBulb;"
 "n;a;n;n;n;n[31000,120000];!n[0,40];!n[0,360];c|No|Yes=No;c|No|Yes=No;c|No|Yes=No;"
 "c|ASHRAEClearSky|ASHRAETau|ASHRAETau2017|Schedule|ZhangHuang=ASHRAEClearSky;a;a;n[0,1.2]=0;n[0,3]=0;"
 "n[0,1.2]=0;n;c|FullResetAtBeginEnvironment|SuppressAllBeginEnvironmentResets=FullResetAtBeginEnvironment"sv},
{"SizingPeriod:WeatherFileConditionType"sv,
 "name period_selection day_of_week_for_start_day use_weather_file_daylight_saving_period "
 "use_weather_file_rain_and_snow_indicators"sv, ""sv, "!a;"
 "!c|AutumnTypical|DrySeason|NoDrySeason|NoDrySeasonMax|NoDrySeasonMin|NoWetSeason|NoWetSeasonMax|NoWetSeasonMin|SpringTypical|SummerExtreme|SummerTypical|TropicalCold|TropicalHot|WetSeason|WinterExtreme|WinterTypical;"
 "c|CustomDay1|CustomDay2|Friday|Monday|Saturday|SummerDesignDay|Sunday|Thursday|Tuesday|Wednesday|WinterDesignDay=Monday;"
 "c|No|Yes=Yes;c|No|Yes=Yes"sv},
{"SizingPeriod:WeatherFileDays"sv,
 "name begin_month begin_day_of_month end_month end_day_of_month day_of_week_for_start_day "
 "use_weather_file_daylight_saving_period use_weather_file_rain_and_snow_indicators"sv, ""sv,
 "!a;!n[1,12];!n[1,31];!n[1,12];!n[1,31];"
 "c|CustomDay1|CustomDay2|Friday|Monday|Saturday|SummerDesignDay|Sunday|Thursday|Tuesday|Wednesday|WinterDesignDay=Monday;"
 "c|No|Yes=Yes;c|No|Yes=Yes"sv},
{"SolarCollector:FlatPlate:PhotovoltaicThermal"sv,
 "name surface_name photovoltaic_thermal_model_performance_name photovoltaic_name "
 "thermal_working_fluid_type water_inlet_node_name water_outlet_node_name air_inlet_node_name "
 "air_outlet_node_name design_flow_rate"sv, ""sv, "a;!a;a;a;c|Air|Water;a;a;a;a;n|Autosize"sv},
{"SolarCollector:FlatPlate:Water"sv,
 "name solarcollectorperformance_name surface_name inlet_node_name outlet_node_name maximum_flow_rate"sv,
 ""sv, "!a;!a;!a;!a;!a;n(0,]"sv},
{"SolarCollector:IntegralCollectorStorage"sv,
 "name integralcollectorstorageparameters_name surface_name bottom_surface_boundary_conditions_type "
 "boundary_condition_model_name inlet_node_name outlet_node_name maximum_flow_rate"sv, ""sv,
 "!a;!a;!a;c|AmbientAir|OtherSideConditionsModel=AmbientAir;a;!a;!a;n(0,]"sv},
{"SolarCollector:UnglazedTranspired"sv,
 "name boundary_conditions_model_name availability_schedule_name inlet_node_name outlet_node_name "
 "setpoint_node_name zone_node_name free_heating_setpoint_schedule_name "
 "diameter_of_perforations_in_collector distance_between_perforations_in_collector "
 "thermal_emissivity_of_collector_surface solar_absorbtivity_of_collector_surface "
 "effective_overall_height_of_collector effective_gap_thickness_of_plenum_behind_collector "
 "effective_cross_section_area_of_plenum_behind_collector hole_layout_pattern_for_pitch "
 "heat_exchange_effectiveness_correlation "
 "ratio_of_actual_collector_surface_area_to_projected_surface_area roughness_of_collector "
 "collector_thickness effectiveness_for_perforations_with_respect_to_wind "
 "discharge_coefficient_for_openings_with_respect_to_buoyancy_driven_flow"sv, "surfaces surface_name"sv,
 "!a;!a;a;a;a;a;a;a;!n(0,];!n(0,];!n[0,1];!n[0,1];!n(0,];!n(0,];!n(0,];c|Square|Triangle=Square;"
 "c|Kutscher1994|VanDeckerHollandsBrunger2001=Kutscher1994;n[1,2]=1;"
 "!c|MediumRough|MediumSmooth|Rough|Smooth|VeryRough|VerySmooth;n[0.0005,0.007];n(0,1.5]=0.25;"
 "n(0,1.5]=0.65;!a"sv},
{"SolarCollector:UnglazedTranspired:Multisystem"sv, "solar_collector_name"sv,
 "systems outdoor_air_system_collector_inlet_node outdoor_air_system_collector_outlet_node "
 "outdoor_air_system_mixed_air_node outdoor_air_system_zone_node"sv, "!a;a;a;a;a"sv},
{"SolarCollectorPerformance:FlatPlate"sv,
 "name gross_area test_fluid test_flow_rate test_correlation_type coefficient_1_of_efficiency_equation "
 "coefficient_2_of_efficiency_equation coefficient_3_of_efficiency_equation "
 "coefficient_2_of_incident_angle_modifier coefficient_3_of_incident_angle_modifier"sv, ""sv,
 "!a;!n(0,];c|Water=Water;!n(0,];!c|Average|Inlet|Outlet;!n;!n;n;n;n"sv},
{"SolarCollectorPerformance:IntegralCollectorStorage"sv,
 "name ics_collector_type gross_area collector_water_volume bottom_heat_loss_conductance "
 "side_heat_loss_conductance aspect_ratio collector_side_height thermal_mass_of_absorber_plate "
 "number_of_covers cover_spacing refractive_index_of_outer_cover "
 "extinction_coefficient_times_thickness_of_outer_cover emissivity_of_outer_cover "
 "refractive_index_of_inner_cover extinction_coefficient_times_thickness_of_the_inner_cover "
 "emissivity_of_inner_cover absorptance_of_absorber_plate emissivity_of_absorber_plate"sv, ""sv,
 "!a;c|RectangularTank=RectangularTank;n(0,];n(0,];n(0,]=0.4;n(0,]=0.6;n(0.5,1)=0.8;n(0,0.3)=0.2;n[0,]=0;"
 "n[1,2]=2;n(0,0.2]=0.05;n[1,2]=1.526;n[0,]=0.045;n(0,1)=0.88;n[1,2]=1.37;n[0,]=0.008;n(0,1)=0.88;"
 "n(0,1)=0.96;n(0,1)=0.3"sv},
{"SolarCollectorPerformance:PhotovoltaicThermal:BIPVT"sv,
 "name boundary_conditions_model_name availability_schedule_name "
 "effective_plenum_gap_thickness_behind_pv_modules pv_cell_normal_transmittance_absorptance_product "
 "backing_material_normal_transmittance_absorptance_product "
 "cladding_normal_transmittance_absorptance_product fraction_of_collector_gross_area_covered_by_pv_module "
 "fraction_of_pv_cell_area_to_pv_module_area pv_module_top_thermal_resistance "
 "pv_module_bottom_thermal_resistance pv_module_front_longwave_emissivity "
 "pv_module_back_longwave_emissivity glass_thickness glass_refraction_index glass_extinction_coefficient"sv,
 ""sv,
 "a;!a;a;!n(0,];n(0,1)=0.957;n(0,1)=0.87;n(0,1)=0.85;n(0,1)=0.85;n(0,1)=0.9;n(0,]=0.0044;n(0,]=0.0039;"
 "n(0,1)=0.85;n(0,1)=0.9;n(0,0.01)=0.002;n(1,10)=1.526;n(0,100)=4"sv},
{"SolarCollectorPerformance:PhotovoltaicThermal:Simple"sv,
 "name fraction_of_surface_area_with_active_thermal_collector "
 "thermal_conversion_efficiency_input_mode_type value_for_thermal_conversion_efficiency_if_fixed "
 "thermal_conversion_efficiency_schedule_name front_surface_emittance"sv, ""sv,
 "a;!n(0,1];c|Fixed|Scheduled;n[0,1];a;n(0,1)=0.84"sv},
{"Space"sv, "name zone_name ceiling_height+222 volume+222 floor_area space_type"sv, "tags tag"sv,
 "!a;!a;n|Autocalculate=Autocalculate;n|Autocalculate=Autocalculate;n|Autocalculate=Autocalculate;"
 "a=General;a"sv},
{"SpaceHVAC:EquipmentConnections"sv,
 "space_name space_air_inlet_node_or_nodelist_name space_air_exhaust_node_or_nodelist_name "
 "space_air_node_name space_return_air_node_or_nodelist_name "
 "space_return_air_node_1_flow_rate_fraction_schedule_name "
 "space_return_air_node_1_flow_rate_basis_node_or_nodelist_name"sv, ""sv, "!a;a;a;!a;a;a;a"sv},
{"SpaceHVAC:ZoneEquipmentMixer"sv, "name zone_name zone_equipment_inlet_node_name space_fraction_method"sv,
 "spaces space_name space_fraction space_node_name"sv,
 "!a;!a;!a;c|DesignCoolingLoad|DesignHeatingLoad|FloorArea|PerimeterLength|Volume=DesignCoolingLoad;!a;"
 "n[0,1]|Autosize=Autosize;!a"sv},
{"SpaceHVAC:ZoneEquipmentSplitter"sv,
 "name zone_name zone_equipment_object_type zone_equipment_name zone_equipment_outlet_node_name "
 "thermostat_control_method control_space_name space_fraction_method"sv,
 "spaces space_name space_fraction space_supply_node_name"sv, "!a;!a;"
 "!c|AirLoopHVAC:UnitarySystem|HeatExchanger:AirToAir:FlatPlate|WaterHeater:HeatPump:PumpedCondenser|WaterHeater:HeatPump:WrappedCondenser|ZoneHVAC:AirDistributionUnit|ZoneHVAC:Baseboard:Convective:Electric|ZoneHVAC:Baseboard:Convective:Water|ZoneHVAC:Baseboard:RadiantConvective:Electric|ZoneHVAC:Baseboard:RadiantConvective:Steam|ZoneHVAC:Baseboard:RadiantConvective:Water|ZoneHVAC:CoolingPanel:RadiantConvective:Water|ZoneHVAC:Dehumidifier:DX|ZoneHVAC:EnergyRecoveryVentilator|ZoneHVAC:EvaporativeCoolerUnit|ZoneHVAC:ForcedAir:UserDefined|ZoneHVAC:FourPipeFanCoil|ZoneHVAC:HighTemperatureRadiant|ZoneHVAC:HybridUnitaryHVAC|ZoneHVAC:IdealLoadsAirSystem|ZoneHVAC:LowTemperatureRadiant:ConstantFlow|ZoneHVAC:LowTemperatureRadiant:Electric|ZoneHVAC:LowTemperatureRadiant:VariableFlow|ZoneHVAC:OutdoorAirUnit|ZoneHVAC:PackagedTerminalAirConditioner|ZoneHVAC:PackagedTerminalHeatPump|ZoneHVAC:RefrigerationChillerSet|ZoneHVAC:TerminalUnit:VariableRefrigerantFlow|ZoneHVAC:UnitHeater|ZoneHVAC:UnitVentilator|ZoneHVAC:VentilatedSlab|ZoneHVAC:WaterToAirHeatPump|ZoneHVAC:WindowAirConditioner;"
 "!a;a;c|Ideal|Maximum|SingleSpace=SingleSpace;a;"
 "c|DesignCoolingLoad|DesignHeatingLoad|FloorArea|PerimeterLength|Volume=DesignCoolingLoad;!a;"
 "n[0,1]|Autosize=Autosize;a"sv},
{"SpaceHVAC:ZoneReturnMixer"sv, "name zone_name zone_return_air_node_name"sv,
 "spaces space_name space_return_air_node_name"sv, "!a;!a;!a;!a;!a"sv},
{"SpaceList"sv, "name"sv, "spaces space_name"sv, "!a;!a"sv},
{"SteamEquipment"sv,
 "name zone_or_zonelist_or_space_or_spacelist_name schedule_name design_level_calculation_method "
 "design_level power_per_floor_area power_per_person fraction_latent fraction_radiant fraction_lost "
 "end_use_subcategory"sv, ""sv,
 "!a;!a;!a;c|EquipmentLevel|Power/Area|Power/Person|Watts/Area|Watts/Person=EquipmentLevel;n[0,];n[0,];"
 "n[0,];n[0,1]=0;n[0,1]=0;n[0,1]=0;a=General"sv},
{"SurfaceContaminantSourceAndSink:Generic:BoundaryLayerDiffusion"sv,
 "name surface_name mass_transfer_coefficient schedule_name "
 "henry_adsorption_constant_or_partition_coefficient"sv, ""sv, "!a;!a;n[0,];!a;n(0,]"sv},
{"SurfaceContaminantSourceAndSink:Generic:DepositionVelocitySink"sv,
 "name surface_name deposition_velocity schedule_name"sv, ""sv, "!a;!a;n[0,];!a"sv},
{"SurfaceContaminantSourceAndSink:Generic:PressureDriven"sv,
 "name surface_name design_generation_rate_coefficient generation_schedule_name generation_exponent"sv,
 ""sv, "!a;!a;n[0,];!a;n(0,1]"sv},
{"SurfaceControl:MovableInsulation"sv, "insulation_type surface_name material_name schedule_name"sv, ""sv,
 "!c|Inside|Outside;!a;!a;!a"sv},
{"SurfaceConvectionAlgorithm:Inside"sv, "algorithm"sv, ""sv,
 "c|ASTMC1340|AdaptiveConvectionAlgorithm|CeilingDiffuser|Simple|TARP=TARP"sv},
{"SurfaceConvectionAlgorithm:Inside:AdaptiveModelSelections"sv,
 "name simple_buoyancy_vertical_wall_equation_source simple_buoyancy_vertical_wall_user_curve_name "
 "simple_buoyancy_stable_horizontal_equation_source "
 "simple_buoyancy_stable_horizontal_equation_user_curve_name "
 "simple_buoyancy_unstable_horizontal_equation_source "
 "simple_buoyancy_unstable_horizontal_equation_user_curve_name "
 "simple_buoyancy_stable_tilted_equation_source simple_buoyancy_stable_tilted_equation_user_curve_name "
 "simple_buoyancy_unstable_tilted_equation_source "
 "simple_buoyancy_unstable_tilted_equation_user_curve_name simple_buoyancy_windows_equation_source "
 "simple_buoyancy_windows_equation_user_curve_name floor_heat_ceiling_cool_vertical_wall_equation_source "
 "floor_heat_ceiling_cool_vertical_wall_equation_user_curve_name "
 "floor_heat_ceiling_cool_stable_horizontal_equation_source "
 "floor_heat_ceiling_cool_stable_horizontal_equation_user_curve_name "
 "floor_heat_ceiling_cool_unstable_horizontal_equation_source "
 "floor_heat_ceiling_cool_unstable_horizontal_equation_user_curve_name "
 "floor_heat_ceiling_cool_heated_floor_equation_source "
 "floor_heat_ceiling_cool_heated_floor_equation_user_curve_name "
 "floor_heat_ceiling_cool_chilled_ceiling_equation_source "
 "floor_heat_ceiling_cool_chilled_ceiling_equation_user_curve_name "
 "floor_heat_ceiling_cool_stable_tilted_equation_source "
 "floor_heat_ceiling_cool_stable_tilted_equation_user_curve_name "
 "floor_heat_ceiling_cool_unstable_tilted_equation_source "
 "floor_heat_ceiling_cool_unstable_tilted_equation_user_curve_name "
 "floor_heat_ceiling_cool_window_equation_source floor_heat_ceiling_cool_window_equation_user_curve_name "
 "wall_panel_heating_vertical_wall_equation_source "
 "wall_panel_heating_vertical_wall_equation_user_curve_name "
 "wall_panel_heating_heated_wall_equation_source wall_panel_heating_heated_wall_equation_user_curve_name "
 "wall_panel_heating_stable_horizontal_equation_source "
 "wall_panel_heating_stable_horizontal_equation_user_curve_name "
 "wall_panel_heating_unstable_horizontal_equation_source "
 "wall_panel_heating_unstable_horizontal_equation_user_curve_name "
 "wall_panel_heating_stable_tilted_equation_source "
 "wall_panel_heating_stable_tilted_equation_user_curve_name "
 "wall_panel_heating_unstable_tilted_equation_source "
 "wall_panel_heating_unstable_tilted_equation_user_curve_name wall_panel_heating_window_equation_source "
 "wall_panel_heating_window_equation_user_curve_name convective_zone_heater_vertical_wall_equation_source "
 "convective_zone_heater_vertical_wall_equation_user_curve_name "
 "convective_zone_heater_vertical_walls_near_heater_equation_source "
 "convective_zone_heater_vertical_walls_near_heater_equation_user_curve_name "
 "convective_zone_heater_stable_horizontal_equation_source "
 "convective_zone_heater_stable_horizontal_equation_user_curve_name "
 "convective_zone_heater_unstable_horizontal_equation_source "
 "convective_zone_heater_unstable_horizontal_equation_user_curve_name "
 "convective_zone_heater_stable_tilted_equation_source "
 "convective_zone_heater_stable_tilted_equation_user_curve_name "
 "convective_zone_heater_unstable_tilted_equation_source "
 "convective_zone_heater_unstable_tilted_equation_user_curve_name "
 "convective_zone_heater_windows_equation_source convective_zone_heater_windows_equation_user_curve_name "
 "central_air_diffuser_wall_equation_source central_air_diffuser_wall_equation_user_curve_name "
 "central_air_diffuser_ceiling_equation_source central_air_diffuser_ceiling_equation_user_curve_name "
 "central_air_diffuser_floor_equation_source central_air_diffuser_floor_equation_user_curve_name "
 "central_air_diffuser_window_equation_source central_air_diffuser_window_equation_user_curve_name "
 "mechanical_zone_fan_circulation_vertical_wall_equation_source "
 "mechanical_zone_fan_circulation_vertical_wall_equation_user_curve_name "
 "mechanical_zone_fan_circulation_stable_horizontal_equation_source "
 "mechanical_zone_fan_circulation_stable_horizontal_equation_user_curve_name "
 "mechanical_zone_fan_circulation_unstable_horizontal_equation_source "
 "mechanical_zone_fan_circulation_unstable_horizontal_equation_user_curve_name "
 "mechanical_zone_fan_circulation_stable_tilted_equation_source "
 "mechanical_zone_fan_circulation_stable_tilted_equation_user_curve_name "
 "mechanical_zone_fan_circulation_unstable_tilted_equation_source "
 "mechanical_zone_fan_circulation_unstable_tilted_equation_user_curve_name "
 "mechanical_zone_fan_circulation_window_equation_source "
 "mechanical_zone_fan_circulation_window_equation_user_curve_name "
 "mixed_regime_buoyancy_assisting_flow_on_walls_equation_source "
 "mixed_regime_buoyancy_assisting_flow_on_walls_equation_user_curve_name "
 "mixed_regime_buoyancy_opposing_flow_on_walls_equation_source "
 "mixed_regime_buoyancy_opposing_flow_on_walls_equation_user_curve_name "
 "mixed_regime_stable_floor_equation_source mixed_regime_stable_floor_equation_user_curve_name "
 "mixed_regime_unstable_floor_equation_source mixed_regime_unstable_floor_equation_user_curve_name "
 "mixed_regime_stable_ceiling_equation_source mixed_regime_stable_ceiling_equation_user_curve_name "
 "mixed_regime_unstable_ceiling_equation_source mixed_regime_unstable_ceiling_equation_user_curve_name "
 "mixed_regime_window_equation_source mixed_regime_window_equation_user_curve_name"sv, ""sv, "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|FohannoPolidoriVerticalWall|ISO15099Windows|KhalifaEq3WallAwayFromHeat|KhalifaEq6NonHeatedWalls|UserCurve=FohannoPolidoriVerticalWall;"
 "a;"
 "c|AlamdariHammondStableHorizontal|UserCurve|WaltonStableHorizontalOrTilt=AlamdariHammondStableHorizontal;"
 "a;"
 "c|AlamdariHammondUnstableHorizontal|UserCurve|WaltonUnstableHorizontalOrTilt=AlamdariHammondUnstableHorizontal;"
 "a;c|AlamdariHammondStableHorizontal|UserCurve|WaltonStableHorizontalOrTilt=WaltonStableHorizontalOrTilt;"
 "a;"
 "c|AlamdariHammondUnstableHorizontal|UserCurve|WaltonUnstableHorizontalOrTilt=WaltonUnstableHorizontalOrTilt;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|FohannoPolidoriVerticalWall|ISO15099Windows|KaradagChilledCeiling|UserCurve=ISO15099Windows;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|FohannoPolidoriVerticalWall|ISO15099Windows|KhalifaEq3WallAwayFromHeat|UserCurve=KhalifaEq3WallAwayFromHeat;"
 "a;"
 "c|AlamdariHammondStableHorizontal|UserCurve|WaltonStableHorizontalOrTilt=AlamdariHammondStableHorizontal;"
 "a;"
 "c|AlamdariHammondUnstableHorizontal|KhalifaEq4CeilingAwayFromHeat|UserCurve|WaltonUnstableHorizontalOrTilt=KhalifaEq4CeilingAwayFromHeat;"
 "a;"
 "c|AlamdariHammondUnstableHorizontal|AwbiHattonHeatedFloor|UserCurve|WaltonUnstableHorizontalOrTilt=AwbiHattonHeatedFloor;"
 "a;"
 "c|AlamdariHammondUnstableHorizontal|KaradagChilledCeiling|UserCurve|WaltonUnstableHorizontalOrTilt=KaradagChilledCeiling;"
 "a;"
 "c|AlamdariHammondStableHorizontal|ISO15099Windows|UserCurve|WaltonStableHorizontalOrTilt=WaltonStableHorizontalOrTilt;"
 "a;"
 "c|AlamdariHammondUnstableHorizontal|ISO15099Windows|UserCurve|WaltonUnstableHorizontalOrTilt=WaltonUnstableHorizontalOrTilt;"
 "a;c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|ISO15099Windows|UserCurve=ISO15099Windows;a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|FohannoPolidoriVerticalWall|ISO15099Windows|KhalifaEq6NonHeatedWalls|UserCurve=KhalifaEq6NonHeatedWalls;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|AwbiHattonHeatedWall|FohannoPolidoriVerticalWall|ISO15099Windows|KhalifaEq5WallNearHeat|UserCurve=AwbiHattonHeatedWall;"
 "a;"
 "c|AlamdariHammondStableHorizontal|UserCurve|WaltonStableHorizontalOrTilt=AlamdariHammondStableHorizontal;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondUnstableHorizontal|KaradagChilledCeiling|KhalifaEq7Ceiling|UserCurve|WaltonUnstableHorizontalOrTilt=KhalifaEq7Ceiling;"
 "a;"
 "c|AlamdariHammondStableHorizontal|ISO15099Windows|UserCurve|WaltonStableHorizontalOrTilt=WaltonStableHorizontalOrTilt;"
 "a;"
 "c|AlamdariHammondUnstableHorizontal|ISO15099Windows|UserCurve|WaltonUnstableHorizontalOrTilt=WaltonUnstableHorizontalOrTilt;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|FohannoPolidoriVerticalWall|ISO15099Windows|UserCurve=ISO15099Windows;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|FohannoPolidoriVerticalWall|ISO15099Windows|KhalifaEq3WallAwayFromHeat|KhalifaEq6NonHeatedWalls|UserCurve=FohannoPolidoriVerticalWall;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|AwbiHattonHeatedWall|FohannoPolidoriVerticalWall|ISO15099Windows|KhalifaEq5WallNearHeat|UserCurve=KhalifaEq5WallNearHeat;"
 "a;"
 "c|AlamdariHammondStableHorizontal|UserCurve|WaltonStableHorizontalOrTilt=AlamdariHammondStableHorizontal;"
 "a;"
 "c|AlamdariHammondUnstableHorizontal|KhalifaEq4CeilingAwayFromHeat|KhalifaEq7Ceiling|UserCurve|WaltonUnstableHorizontalOrTilt=KhalifaEq7Ceiling;"
 "a;c|AlamdariHammondStableHorizontal|UserCurve|WaltonStableHorizontalOrTilt=WaltonStableHorizontalOrTilt;"
 "a;"
 "c|AlamdariHammondUnstableHorizontal|UserCurve|WaltonUnstableHorizontalOrTilt=WaltonUnstableHorizontalOrTilt;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|FohannoPolidoriVerticalWall|ISO15099Windows|KhalifaEq3WallAwayFromHeat|UserCurve=ISO15099Windows;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|BeausoleilMorrisonMixedAssistedWall|BeausoleilMorrisonMixedOpposingWall|FisherPedersenCeilingDiffuserWalls|FohannoPolidoriVerticalWall|GoldsteinNovoselacCeilingDiffuserWalls|ISO15099Windows|UserCurve=GoldsteinNovoselacCeilingDiffuserWalls;"
 "a;"
 "c|BeausoleilMorrisonMixedStableCeiling|BeausoleilMorrisonMixedUnstableCeiling|FisherPedersenCeilingDiffuserCeiling|UserCurve=FisherPedersenCeilingDiffuserCeiling;"
 "a;"
 "c|BeausoleilMorrisonMixedStableFloor|BeausoleilMorrisonMixedUnstableFloor|FisherPedersenCeilingDiffuserFloor|GoldsteinNovoselacCeilingDiffuserFloor|UserCurve=GoldsteinNovoselacCeilingDiffuserFloor;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|BeausoleilMorrisonMixedAssistedWall|BeausoleilMorrisonMixedOpposingWall|FisherPedersenCeilingDiffuserWalls|FohannoPolidoriVerticalWall|GoldsteinNovoselacCeilingDiffuserWindow|ISO15099Windows|UserCurve=GoldsteinNovoselacCeilingDiffuserWindow;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|BeausoleilMorrisonMixedAssistedWall|BeausoleilMorrisonMixedOpposingWall|FisherPedersenCeilingDiffuserWalls|FohannoPolidoriVerticalWall|GoldsteinNovoselacCeilingDiffuserWalls|ISO15099Windows|KhalifaEq3WallAwayFromHeat|UserCurve=KhalifaEq3WallAwayFromHeat;"
 "a;"
 "c|AlamdariHammondStableHorizontal|UserCurve|WaltonStableHorizontalOrTilt=AlamdariHammondStableHorizontal;"
 "a;"
 "c|AlamdariHammondUnstableHorizontal|KhalifaEq4CeilingAwayFromHeat|UserCurve|WaltonUnstableHorizontalOrTilt=KhalifaEq4CeilingAwayFromHeat;"
 "a;c|UserCurve|WaltonStableHorizontalOrTilt=WaltonStableHorizontalOrTilt;a;"
 "c|AlamdariHammondUnstableHorizontal|UserCurve|WaltonUnstableHorizontalOrTilt=WaltonUnstableHorizontalOrTilt;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|FohannoPolidoriVerticalWall|GoldsteinNovoselacCeilingDiffuserWindow|ISO15099Windows|UserCurve=ISO15099Windows;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|BeausoleilMorrisonMixedAssistedWall|FisherPedersenCeilingDiffuserWalls|FohannoPolidoriVerticalWall|GoldsteinNovoselacCeilingDiffuserWalls|UserCurve=BeausoleilMorrisonMixedAssistedWall;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|BeausoleilMorrisonMixedOpposingWall|FisherPedersenCeilingDiffuserWalls|FohannoPolidoriVerticalWall|GoldsteinNovoselacCeilingDiffuserWalls|UserCurve=BeausoleilMorrisonMixedOpposingWall;"
 "a;"
 "c|AlamdariHammondStableHorizontal|BeausoleilMorrisonMixedStableFloor|UserCurve|WaltonStableHorizontalOrTilt=BeausoleilMorrisonMixedStableFloor;"
 "a;"
 "c|AlamdariHammondUnstableHorizontal|BeausoleilMorrisonMixedUnstableFloor|UserCurve|WaltonUnstableHorizontalOrTilt=BeausoleilMorrisonMixedUnstableFloor;"
 "a;"
 "c|AlamdariHammondStableHorizontal|BeausoleilMorrisonMixedStableCeiling|UserCurve|WaltonStableHorizontalOrTilt=BeausoleilMorrisonMixedStableCeiling;"
 "a;"
 "c|AlamdariHammondUnstableHorizontal|BeausoleilMorrisonMixedUnstableCeiling|UserCurve|WaltonUnstableHorizontalOrTilt=BeausoleilMorrisonMixedUnstableCeiling;"
 "a;"
 "c|GoldsteinNovoselacCeilingDiffuserWindow|ISO15099Windows|UserCurve=GoldsteinNovoselacCeilingDiffuserWindow;"
 "a"sv},
{"SurfaceConvectionAlgorithm:Inside:UserCurve"sv,
 "name reference_temperature_for_convection_heat_transfer "
 "hc_function_of_temperature_difference_curve_name "
 "hc_function_of_temperature_difference_divided_by_height_curve_name "
 "hc_function_of_air_change_rate_curve_name "
 "hc_function_of_air_system_volume_flow_rate_divided_by_zone_perimeter_length_curve_name"sv, ""sv,
 "a;c|AdjacentAirTemperature|MeanAirTemperature|SupplyAirTemperature;a;a;a;a"sv},
{"SurfaceConvectionAlgorithm:Outside"sv, "algorithm"sv, ""sv,
 "c|AdaptiveConvectionAlgorithm|DOE-2|MoWiTT|SimpleCombined|TARP=DOE-2"sv},
{"SurfaceConvectionAlgorithm:Outside:AdaptiveModelSelections"sv,
 "name wind_convection_windward_vertical_wall_equation_source "
 "wind_convection_windward_equation_vertical_wall_user_curve_name "
 "wind_convection_leeward_vertical_wall_equation_source "
 "wind_convection_leeward_vertical_wall_equation_user_curve_name "
 "wind_convection_horizontal_roof_equation_source wind_convection_horizontal_roof_user_curve_name "
 "natural_convection_vertical_wall_equation_source "
 "natural_convection_vertical_wall_equation_user_curve_name "
 "natural_convection_stable_horizontal_equation_source "
 "natural_convection_stable_horizontal_equation_user_curve_name "
 "natural_convection_unstable_horizontal_equation_source "
 "natural_convection_unstable_horizontal_equation_user_curve_name"sv, ""sv, "a;"
 "c|BlockenWindward|DOE2Windward|EmmelVertical|McAdams|Mitchell|MoWiTTWindward|NusseltJurges|SimpleCombined|TARPWindward|UserCurve=TARPWindward;"
 "a;"
 "c|DOE2Leeward|EmmelVertical|McAdams|Mitchell|MoWiTTLeeward|NusseltJurges|SimpleCombined|TARPLeeward|UserCurve=TARPLeeward;"
 "a;"
 "c|BlockenWindward|ClearRoof|DOE2Windward|EmmelRoof|McAdams|Mitchell|MoWiTTWindward|NusseltJurges|SimpleCombined|TARPWindward|UserCurve=ClearRoof;"
 "a;"
 "c|ASHRAEVerticalWall|AlamdariHammondVerticalWall|FohannoPolidoriVerticalWall|ISO15099Windows|None|UserCurve=ASHRAEVerticalWall;"
 "a;"
 "c|AlamdariHammondStableHorizontal|None|UserCurve|WaltonStableHorizontalOrTilt=WaltonStableHorizontalOrTilt;"
 "a;"
 "c|AlamdariHammondUnstableHorizontal|None|UserCurve|WaltonUnstableHorizontalOrTilt=WaltonUnstableHorizontalOrTilt;"
 "a"sv},
{"SurfaceConvectionAlgorithm:Outside:UserCurve"sv,
 "name wind_speed_type_for_curve hf_function_of_wind_speed_curve_name "
 "hn_function_of_temperature_difference_curve_name "
 "hn_function_of_temperature_difference_divided_by_height_curve_name"sv, ""sv,
 "a;c|HeightAdjust|ParallelComponent|ParallelComponentHeightAdjust|WeatherFile=HeightAdjust;a;a;a"sv},
{"SurfaceProperties:VaporCoefficients"sv,
 "surface_name constant_external_vapor_transfer_coefficient external_vapor_coefficient_value "
 "constant_internal_vapor_transfer_coefficient internal_vapor_coefficient_value"sv, ""sv,
 "!a;c|No|Yes=No;n[0,]=0;c|No|Yes=No;n[0,]=0"sv},
{"SurfaceProperty:ConvectionCoefficients"sv,
 "surface_name convection_coefficient_1_location convection_coefficient_1_type convection_coefficient_1 "
 "convection_coefficient_1_schedule_name convection_coefficient_1_user_curve_name "
 "convection_coefficient_2_location convection_coefficient_2_type convection_coefficient_2 "
 "convection_coefficient_2_schedule_name convection_coefficient_2_user_curve_name"sv, ""sv,
 "!a;!c|Inside|Outside;"
 "!c|ASHRAEVerticalWall|ASTMC1340|AdaptiveConvectionAlgorithm|AlamdariHammondStableHorizontal|AlamdariHammondUnstableHorizontal|AlamdariHammondVerticalWall|AwbiHattonHeatedFloor|AwbiHattonHeatedWall|BeausoleilMorrisonMixedAssistedWall|BeausoleilMorrisonMixedOpposingWall|BeausoleilMorrisonMixedStableCeiling|BeausoleilMorrisonMixedStableFloor|BeausoleilMorrisonMixedUnstableCeiling|BeausoleilMorrisonMixedUnstableFloor|BlockenWindard|ClearRoof|DOE-2|EmmelRoof|EmmelVertical|FisherPedersenCeilingDiffuserCeiling|FisherPedersenCeilingDiffuserFloor|FisherPedersenCeilingDiffuserWalls|FohannoPolidoriVerticalWall|GoldsteinNovoselacCeilingDiffuserFloor|GoldsteinNovoselacCeilingDiffuserWalls|GoldsteinNovoselacCeilingDiffuserWindow|ISO15099Windows|KaradagChilledCeiling|KhalifaEq3WallAwayFromHeat|KhalifaEq4CeilingAwayFromHeat|KhalifaEq5WallNearHeat|KhalifaEq6NonHeatedWalls|KhalifaEq7Ceiling|McAdams|Mitchell|MoWitt|NusseltJurges|Schedule|Simple|SimpleCombined|TARP|UserCurve|Value|WaltonStableHorizontalOrTilt|WaltonUnstableHorizontalOrTilt;"
 "n;a;a;c|Inside|Outside;"
 "c|ASHRAEVerticalWall|ASTMC1340|AdaptiveConvectionAlgorithm|AlamdariHammondStableHorizontal|AlamdariHammondUnstableHorizontal|AlamdariHammondVerticalWall|AwbiHattonHeatedFloor|AwbiHattonHeatedWall|BeausoleilMorrisonMixedAssistedWall|BeausoleilMorrisonMixedOpposingWall|BeausoleilMorrisonMixedStableCeiling|BeausoleilMorrisonMixedStableFloor|BeausoleilMorrisonMixedUnstableCeiling|BeausoleilMorrisonMixedUnstableFloor|BlockenWindard|ClearRoof|DOE-2|EmmelRoof|EmmelVertical|FisherPedersenCeilingDiffuserCeiling|FisherPedersenCeilingDiffuserFloor|FisherPedersenCeilingDiffuserWalls|FohannoPolidoriVerticalWall|GoldsteinNovoselacCeilingDiffuserFloor|GoldsteinNovoselacCeilingDiffuserWalls|GoldsteinNovoselacCeilingDiffuserWindow|ISO15099Windows|KaradagChilledCeiling|KhalifaEq3WallAwayFromHeat|KhalifaEq4CeilingAwayFromHeat|KhalifaEq5WallNearHeat|KhalifaEq6NonHeatedWalls|KhalifaEq7Ceiling|McAdams|Mitchell|MoWitt|NusseltJurges|Schedule|Simple|SimpleCombined|TARP|UserCurve|Value|WaltonStableHorizontalOrTilt|WaltonUnstableHorizontalOrTilt;"
 "n=0.1;a;a"sv},
{"SurfaceProperty:ConvectionCoefficients:MultipleSurface"sv,
 "surface_type convection_coefficient_1_location convection_coefficient_1_type convection_coefficient_1 "
 "convection_coefficient_1_schedule_name convection_coefficient_1_user_curve_name "
 "convection_coefficient_2_location convection_coefficient_2_type convection_coefficient_2 "
 "convection_coefficient_2_schedule_name convection_coefficient_2_user_curve_name"sv, ""sv,
 "!c|AllExteriorFloors|AllExteriorRoofs|AllExteriorSurfaces|AllExteriorWalls|AllExteriorWindows|AllInteriorCeilings|AllInteriorFloors|AllInteriorSurfaces|AllInteriorWalls|AllInteriorWindows;"
 "!c|Inside|Outside;"
 "!c|ASHRAEVerticalWall|ASTMC1340|AdaptiveConvectionAlgorithm|AlamdariHammondStableHorizontal|AlamdariHammondUnstableHorizontal|AlamdariHammondVerticalWall|AwbiHattonHeatedFloor|AwbiHattonHeatedWall|BeausoleilMorrisonMixedAssistedWall|BeausoleilMorrisonMixedOpposingWall|BeausoleilMorrisonMixedStableCeiling|BeausoleilMorrisonMixedStableFloor|BeausoleilMorrisonMixedUnstableCeiling|BeausoleilMorrisonMixedUnstableFloor|BlockenWindard|ClearRoof|DOE-2|EmmelRoof|EmmelVertical|FisherPedersenCeilingDiffuserCeiling|FisherPedersenCeilingDiffuserFloor|FisherPedersenCeilingDiffuserWalls|FohannoPolidoriVerticalWall|GoldsteinNovoselacCeilingDiffuserFloor|GoldsteinNovoselacCeilingDiffuserWalls|GoldsteinNovoselacCeilingDiffuserWindow|ISO15099Windows|KaradagChilledCeiling|KhalifaEq3WallAwayFromHeat|KhalifaEq4CeilingAwayFromHeat|KhalifaEq5WallNearHeat|KhalifaEq6NonHeatedWalls|KhalifaEq7Ceiling|McAdams|Mitchell|MoWitt|NusseltJurges|Schedule|Simple|SimpleCombined|TARP|UserCurve|Value|WaltonStableHorizontalOrTilt|WaltonUnstableHorizontalOrTilt;"
 "n;a;a;c|Inside|Outside;"
 "c|ASHRAEVerticalWall|ASTMC1340|AdaptiveConvectionAlgorithm|AlamdariHammondStableHorizontal|AlamdariHammondUnstableHorizontal|AlamdariHammondVerticalWall|AwbiHattonHeatedFloor|AwbiHattonHeatedWall|BeausoleilMorrisonMixedAssistedWall|BeausoleilMorrisonMixedOpposingWall|BeausoleilMorrisonMixedStableCeiling|BeausoleilMorrisonMixedStableFloor|BeausoleilMorrisonMixedUnstableCeiling|BeausoleilMorrisonMixedUnstableFloor|BlockenWindard|ClearRoof|DOE-2|EmmelRoof|EmmelVertical|FisherPedersenCeilingDiffuserCeiling|FisherPedersenCeilingDiffuserFloor|FisherPedersenCeilingDiffuserWalls|FohannoPolidoriVerticalWall|GoldsteinNovoselacCeilingDiffuserFloor|GoldsteinNovoselacCeilingDiffuserWalls|GoldsteinNovoselacCeilingDiffuserWindow|ISO15099Windows|KaradagChilledCeiling|KhalifaEq3WallAwayFromHeat|KhalifaEq4CeilingAwayFromHeat|KhalifaEq5WallNearHeat|KhalifaEq6NonHeatedWalls|KhalifaEq7Ceiling|McAdams|Mitchell|MoWitt|NusseltJurges|Schedule|Simple|SimpleCombined|TARP|UserCurve|Value|WaltonStableHorizontalOrTilt|WaltonUnstableHorizontalOrTilt;"
 "n=0.1;a;a"sv},
{"SurfaceProperty:ExposedFoundationPerimeter"sv,
 "surface_name exposed_perimeter_calculation_method total_exposed_perimeter exposed_perimeter_fraction"sv,
 "surfaces surface_segment_exposed"sv,
 "!a;!c|BySegment|ExposedPerimeterFraction|TotalExposedPerimeter;n[0,];n[0,1]=1;c|No|Yes=Yes"sv},
{"SurfaceProperty:ExteriorNaturalVentedCavity"sv,
 "name boundary_conditions_model_name area_fraction_of_openings "
 "thermal_emissivity_of_exterior_baffle_material solar_absorbtivity_of_exterior_baffle "
 "height_scale_for_buoyancy_driven_ventilation effective_thickness_of_cavity_behind_exterior_baffle "
 "ratio_of_actual_surface_area_to_projected_surface_area roughness_of_exterior_surface "
 "effectiveness_for_perforations_with_respect_to_wind "
 "discharge_coefficient_for_openings_with_respect_to_buoyancy_driven_flow"sv, "surface surface_name"sv,
 "!a;!a;n(0,1];n[0,1];n[0,1];n(0,];n(0,];n[0.8,2]=1;"
 "!c|MediumRough|MediumSmooth|Rough|Smooth|VeryRough|VerySmooth;n(0,1.5]=0.25;n(0,1.5]=0.65;!a"sv},
{"SurfaceProperty:GroundSurfaces"sv, "name"sv,
 "ground_surfaces ground_surface_name ground_surface_view_factor ground_surface_temperature_schedule_name "
 "ground_surface_reflectance_schedule_name"sv, "!a;!a;n[0,1];a;a"sv},
{"SurfaceProperty:HeatBalanceSourceTerm"sv,
 "surface_name inside_face_heat_source_term_schedule_name outside_face_heat_source_term_schedule_name"sv,
 ""sv, "!a;a;a"sv},
{"SurfaceProperty:HeatTransferAlgorithm"sv, "surface_name algorithm"sv, ""sv, "!a;"
 "c|CombinedHeatAndMoistureFiniteElement|ConductionFiniteDifference|ConductionTransferFunction|MoisturePenetrationDepthConductionTransferFunction=ConductionTransferFunction"sv},
{"SurfaceProperty:HeatTransferAlgorithm:Construction"sv, "name algorithm construction_name"sv, ""sv, "a;"
 "c|CombinedHeatAndMoistureFiniteElement|ConductionFiniteDifference|ConductionTransferFunction|MoisturePenetrationDepthConductionTransferFunction=ConductionTransferFunction;"
 "!a"sv},
{"SurfaceProperty:HeatTransferAlgorithm:MultipleSurface"sv, "name surface_type algorithm"sv, ""sv, "!a;"
 "!c|AllExteriorFloors|AllExteriorRoofs|AllExteriorSurfaces|AllExteriorWalls|AllGroundContactSurfaces|AllInteriorCeilings|AllInteriorFloors|AllInteriorSurfaces|AllInteriorWalls;"
 "c|CombinedHeatAndMoistureFiniteElement|ConductionFiniteDifference|ConductionTransferFunction|MoisturePenetrationDepthConductionTransferFunction=ConductionTransferFunction"sv},
{"SurfaceProperty:HeatTransferAlgorithm:SurfaceList"sv, "name algorithm"sv, "surface surface_name"sv, "!a;"
 "c|CombinedHeatAndMoistureFiniteElement|ConductionFiniteDifference|ConductionTransferFunction|MoisturePenetrationDepthConductionTransferFunction=ConductionTransferFunction;"
 "!a"sv},
{"SurfaceProperty:IncidentSolarMultiplier"sv,
 "surface_name incident_solar_multiplier incident_solar_multiplier_schedule_name"sv, ""sv,
 "!a;n[0,1]=1;a"sv},
{"SurfaceProperty:LocalEnvironment"sv,
 "name exterior_surface_name sunlit_fraction_schedule_name surrounding_surfaces_object_name "
 "outdoor_air_node_name ground_surfaces_object_name"sv, ""sv, "!a;a;a;a;a;a"sv},
{"SurfaceProperty:OtherSideCoefficients"sv,
 "name combined_convective_radiative_film_coefficient constant_temperature "
 "constant_temperature_coefficient external_dry_bulb_temperature_coefficient "
 "ground_temperature_coefficient wind_speed_coefficient zone_air_temperature_coefficient "
 "constant_temperature_schedule_name sinusoidal_variation_of_constant_temperature_coefficient "
 "period_of_sinusoidal_variation previous_other_side_temperature_coefficient "
 "minimum_other_side_temperature_limit maximum_other_side_temperature_limit"sv, ""sv,
 "!a;!n;n=0;n=1;n=0;n=0;n=0;n=0;a;c|No|Yes=No;n(0,]=24;n=0;n;n"sv},
{"SurfaceProperty:OtherSideConditionsModel"sv, "name type_of_modeling"sv, ""sv, "!a;"
 "c|ConvectiveUnderwater|GapConvectionRadiation|GroundCoupledSurface|UndergroundPipingSystemSurface=GapConvectionRadiation"sv},
{"SurfaceProperty:SolarIncidentInside"sv,
 "name surface_name construction_name inside_surface_incident_sun_solar_radiation_schedule_name"sv, ""sv,
 "!a;!a;!a;!a"sv},
{"SurfaceProperty:SurroundingSurfaces"sv,
 "name sky_view_factor sky_temperature_schedule_name ground_view_factor ground_temperature_schedule_name"sv,
 "surfaces surrounding_surface_name surrounding_surface_view_factor "
 "surrounding_surface_temperature_schedule_name"sv, "!a;n[0,1]=0.5;a;n[0,1]=0.5;a;!a;n[0,1]=0;!a"sv},
{"SurfaceProperty:Underwater"sv, "name distance_from_surface_centroid_to_leading_edge_of_boundary_layer "
 "free_stream_water_temperature_schedule free_stream_water_velocity_schedule"sv, ""sv, "!a;!n;!a;a"sv},
{"SwimmingPool:Indoor"sv,
 "name surface_name average_depth activity_factor_schedule_name make_up_water_supply_schedule_name "
 "cover_schedule_name cover_evaporation_factor cover_convection_factor "
 "cover_short_wavelength_radiation_factor cover_long_wavelength_radiation_factor pool_water_inlet_node "
 "pool_water_outlet_node pool_heating_system_maximum_water_flow_rate pool_miscellaneous_equipment_power "
 "setpoint_temperature_schedule maximum_number_of_people people_schedule people_heat_gain_schedule"sv, ""sv,
 "!a;!a;!n;!a;a;!a;n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0;!a;!a;n[0,];n[0,];!a;!n[0,];a;a"sv},
{"Table:IndependentVariable"sv,
 "name interpolation_method extrapolation_method minimum_value maximum_value "
 "normalization_reference_value unit_type external_file_name external_file_column_number "
 "external_file_starting_row_number"sv, "values value"sv,
 "!a;c|Cubic|Linear=Linear;c|Constant|Linear=Constant;n;n;n;"
 "c|Angle|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;a;n[1,];n[1,];n"sv},
{"Table:IndependentVariableList"sv, "name"sv, "independent_variables independent_variable_name"sv,
 "!a;!a"sv},
{"Table:Lookup"sv,
 "name independent_variable_list_name normalization_method normalization_divisor minimum_output "
 "maximum_output output_unit_type external_file_name external_file_column_number "
 "external_file_starting_row_number"sv, "values output_value"sv,
 "!a;!a;c|AutomaticWithDivisor|DivisorOnly|None=None;n=1;n;n;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless;a;n[1,];n[1,];n"sv},
{"Table:MultiVariableLookup"sv,
 "name interpolation_method number_of_interpolation_points curve_type table_data_format "
 "external_file_name x1_sort_order x2_sort_order normalization_reference minimum_value_of_x1 "
 "maximum_value_of_x1 minimum_value_of_x2 maximum_value_of_x2 minimum_value_of_x3 maximum_value_of_x3 "
 "minimum_value_of_x4 maximum_value_of_x4 minimum_value_of_x5 maximum_value_of_x5 minimum_value_of_x6 "
 "maximum_value_of_x6 minimum_table_output maximum_table_output input_unit_type_for_x1 "
 "input_unit_type_for_x2 input_unit_type_for_x3 input_unit_type_for_x4 input_unit_type_for_x5 "
 "input_unit_type_for_x6 output_unit_type number_of_independent_variables "
 "number_of_values_for_independent_variable_x1 field_1_determined_by_the_number_of_independent_variables "
 "field_2_determined_by_the_number_of_independent_variables"sv,
 "values field_determined_by_the_number_of_independent_variables"sv, "!a;"
 "c|EvaluateCurveToLimits|LagrangeInterpolationLinearExtrapolation|LinearInterpolationOfTable=LagrangeInterpolationLinearExtrapolation;"
 "n(1,4]=3;c|BiQuadratic|Cubic|Linear|Quadratic|QuadraticLinear|Quartic;"
 "c|SingleLineIndependentVariableWithMatrix=SingleLineIndependentVariableWithMatrix;a;"
 "c|Ascending|Descending=Ascending;c|Ascending|Descending=Ascending;n;n;n;n;n;n;n;n;n;n;n;n;n;n;n;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless;n(0,6];n;n;n;n"sv},
{"Table:OneIndependentVariable"sv,
 "name curve_type interpolation_method minimum_value_of_x maximum_value_of_x minimum_table_output "
 "maximum_table_output input_unit_type_for_x output_unit_type normalization_reference"sv,
 "values x_value_1 output_value_1"sv, "!a;c|Cubic|Linear|Quadratic|Quartic;"
 "c|EvaluateCurveToLimits|LagrangeInterpolationLinearExtrapolation|LinearInterpolationOfTable;n;n;n;n;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless;n;!n;!n"sv},
{"Table:TwoIndependentVariables"sv,
 "name curve_type interpolation_method minimum_value_of_x maximum_value_of_x minimum_value_of_y "
 "maximum_value_of_y minimum_table_output maximum_table_output input_unit_type_for_x "
 "input_unit_type_for_y output_unit_type normalization_reference external_file_name"sv,
 "values x_value_1 y_value_1 output_value_1"sv, "!a;c|BiQuadratic|QuadraticLinear;"
 "c|EvaluateCurveToLimits|LagrangeInterpolationLinearExtrapolation|LinearInterpolationOfTable=LagrangeInterpolationLinearExtrapolation;"
 "n;n;n;n;n;n;c|Angle|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow=Dimensionless;"
 "c|Dimensionless|Distance|MassFlow|Power|Temperature|VolumetricFlow|Wavelength=Dimensionless;"
 "c|Capacity|Dimensionless|Power|Pressure|Temperature=Dimensionless;n;a;n;n;n"sv},
{"TemperingValve"sv,
 "name inlet_node_name outlet_node_name stream_2_source_node_name temperature_setpoint_node_name "
 "pump_outlet_node_name"sv, ""sv, "!a;!a;!a;!a;!a;!a"sv},
{"ThermalStorage:ChilledWater:Mixed"sv,
 "name tank_volume setpoint_temperature_schedule_name deadband_temperature_difference "
 "minimum_temperature_limit nominal_cooling_capacity ambient_temperature_indicator "
 "ambient_temperature_schedule_name ambient_temperature_zone_name "
 "ambient_temperature_outdoor_air_node_name heat_gain_coefficient_from_ambient_temperature "
 "use_side_inlet_node_name use_side_outlet_node_name use_side_heat_transfer_effectiveness "
 "use_side_availability_schedule_name use_side_design_flow_rate source_side_inlet_node_name "
 "source_side_outlet_node_name source_side_heat_transfer_effectiveness "
 "source_side_availability_schedule_name source_side_design_flow_rate tank_recovery_time"sv, ""sv,
 "!a;n(0,]=0.1;a;n(0,]=0.5;n;n;!c|Outdoors|Schedule|Zone;a;a;a;n[0,];a;a;n[0,1]=1;a;"
 "n[0,]|Autosize=Autosize;a;a;n(0,1]=1;a;n[0,]|Autosize=Autosize;n(0,]=4"sv},
{"ThermalStorage:ChilledWater:Stratified"sv,
 "name tank_volume tank_height tank_shape tank_perimeter setpoint_temperature_schedule_name "
 "deadband_temperature_difference temperature_sensor_height minimum_temperature_limit "
 "nominal_cooling_capacity ambient_temperature_indicator ambient_temperature_schedule_name "
 "ambient_temperature_zone_name ambient_temperature_outdoor_air_node_name "
 "uniform_skin_loss_coefficient_per_unit_area_to_ambient_temperature use_side_inlet_node_name "
 "use_side_outlet_node_name use_side_heat_transfer_effectiveness use_side_availability_schedule_name "
 "use_side_inlet_height use_side_outlet_height use_side_design_flow_rate source_side_inlet_node_name "
 "source_side_outlet_node_name source_side_heat_transfer_effectiveness "
 "source_side_availability_schedule_name source_side_inlet_height source_side_outlet_height "
 "source_side_design_flow_rate tank_recovery_time inlet_mode number_of_nodes "
 "additional_destratification_conductivity node_1_additional_loss_coefficient "
 "node_2_additional_loss_coefficient node_3_additional_loss_coefficient "
 "node_4_additional_loss_coefficient node_5_additional_loss_coefficient "
 "node_6_additional_loss_coefficient node_7_additional_loss_coefficient "
 "node_8_additional_loss_coefficient node_9_additional_loss_coefficient "
 "node_10_additional_loss_coefficient"sv, ""sv,
 "!a;!n(0,];!n(0,];c|HorizontalCylinder|Other|VerticalCylinder=VerticalCylinder;n[0,];a;n[0.0001,]=0.0001;"
 "n[0,];n;n|Autosize=Autosize;!c|Outdoors|Schedule|Zone;a;a;a;n[0,];a;a;n[0,1]=1;a;"
 "n[0,]|Autocalculate=Autocalculate;n[0,]=0;n[0,]|Autosize=Autosize;a;a;n(0,1]=1;a;n[0,]=0;"
 "n[0,]|Autocalculate=Autocalculate;n[0,]|Autosize=Autosize;n(0,]=4;c|Fixed|Seeking=Fixed;n[1,10]=1;"
 "n[0,]=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0"sv},
{"ThermalStorage:HotWater:Stratified"sv,
 "name tank_volume tank_height tank_shape tank_perimeter top_setpoint_temperature_schedule_name "
 "bottom_setpoint_temperature_schedule_name deadband_temperature_difference top_temperature_sensor_height "
 "bottom_temperature_sensor_height maximum_temperature_limit nominal_heating_capacity "
 "ambient_temperature_indicator ambient_temperature_schedule_name ambient_temperature_zone_name "
 "ambient_temperature_outdoor_air_node_name "
 "uniform_skin_loss_coefficient_per_unit_area_to_ambient_temperature use_side_inlet_node_name "
 "use_side_outlet_node_name use_side_flow_direction_schedule use_side_heat_transfer_effectiveness "
 "use_side_availability_schedule_name use_side_inlet_height use_side_outlet_height "
 "use_side_design_flow_rate source_side_inlet_node_name source_side_outlet_node_name "
 "source_side_flow_direction_schedule source_side_heat_transfer_effectiveness "
 "source_side_availability_schedule_name source_side_inlet_height source_side_outlet_height "
 "source_side_design_flow_rate tank_recovery_time inlet_mode number_of_nodes "
 "additional_destratification_conductivity node_1_additional_loss_coefficient "
 "node_2_additional_loss_coefficient node_3_additional_loss_coefficient "
 "node_4_additional_loss_coefficient node_5_additional_loss_coefficient "
 "node_6_additional_loss_coefficient node_7_additional_loss_coefficient "
 "node_8_additional_loss_coefficient node_9_additional_loss_coefficient "
 "node_10_additional_loss_coefficient"sv, ""sv,
 "!a;!n(0,];!n(0,];c|HorizontalCylinder|Other|VerticalCylinder=VerticalCylinder;n[0,];a;a;"
 "n[0.0001,]=0.0001;n[0,];n[0,];n;n|Autosize=Autosize;!c|Outdoors|Schedule|Zone;a;a;a;n[0,];a;a;a;"
 "n[0,1]=1;a;n[0,]|Autocalculate=Autocalculate;n[0,]=0;n[0,]|Autosize=Autosize;a;a;a;n(0,1]=1;a;n[0,]=0;"
 "n[0,]|Autocalculate=Autocalculate;n[0,]|Autosize=Autosize;n(0,]=4;c|Fixed|Seeking=Fixed;n[1,10]=1;"
 "n[0,]=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0"sv},
{"ThermalStorage:Ice:Detailed"sv,
 "name availability_schedule_name capacity inlet_node_name outlet_node_name "
 "discharging_curve_variable_specifications discharging_curve_name charging_curve_variable_specifications "
 "charging_curve_name timestep_of_the_curve_data parasitic_electric_load_during_discharging "
 "parasitic_electric_load_during_charging tank_loss_coefficient freezing_temperature_of_storage_medium "
 "thaw_process_indicator thermal_storage_sizing_object_name"sv, ""sv, "!a;a;!n|Autosize;!a;!a;"
 "c|CubicLinear|FractionChargedLMTD|FractionDischargedLMTD|LMTDFractionCharged|LMTDMassFlow|QuadraticLinear;"
 "a;"
 "c|CubicLinear|FractionChargedLMTD|FractionDischargedLMTD|LMTDFractionCharged|LMTDMassFlow|QuadraticLinear;"
 "a;n;n;n;n;n=0;c|InsideMelt|OutsideMelt=OutsideMelt;a"sv},
{"ThermalStorage:Ice:Simple"sv,
 "name ice_storage_type capacity inlet_node_name outlet_node_name thermal_storage_sizing_object_name"sv,
 ""sv, "!a;!c|IceOnCoilExternal|IceOnCoilInternal;!n|Autosize;!a;!a;a"sv},
{"ThermalStorage:PCM"sv,
 "name availability_schedule_name plant_side_inlet_node_name plant_side_outlet_node_name "
 "use_side_inlet_node_name use_side_outlet_node_name pcm_material_name tank_capacity heat_loss_rate "
 "use_side_design_flow_rate plant_side_design_flow_rate"sv, ""sv,
 "!a;!a;!a;!a;!a;!a;!a;!n(0,]|Autosize;n=0;!n(0,]|Autosize;!n(0,]|Autosize"sv},
{"ThermalStorage:Sizing"sv, "name on_peak_period_start_time on_peak_period_end_time sizing_factor"sv, ""sv,
 "!a;!n;!n;n(0,]=1"sv},
{"ThermostatSetpoint:DualSetpoint"sv,
 "name heating_setpoint_temperature_schedule_name cooling_setpoint_temperature_schedule_name"sv, ""sv,
 "!a;a;a"sv},
{"ThermostatSetpoint:SingleCooling"sv, "name setpoint_temperature_schedule_name"sv, ""sv, "!a;a"sv},
{"ThermostatSetpoint:SingleHeating"sv, "name setpoint_temperature_schedule_name"sv, ""sv, "!a;a"sv},
{"ThermostatSetpoint:SingleHeatingOrCooling"sv, "name setpoint_temperature_schedule_name"sv, ""sv, "!a;a"sv},
{"ThermostatSetpoint:ThermalComfort:Fanger:DualSetpoint"sv,
 "name fanger_thermal_comfort_heating_schedule_name fanger_thermal_comfort_cooling_schedule_name"sv, ""sv,
 "!a;!a;!a"sv},
{"ThermostatSetpoint:ThermalComfort:Fanger:SingleCooling"sv, "name fanger_thermal_comfort_schedule_name"sv,
 ""sv, "!a;!a"sv},
{"ThermostatSetpoint:ThermalComfort:Fanger:SingleHeating"sv, "name fanger_thermal_comfort_schedule_name"sv,
 ""sv, "!a;!a"sv},
{"ThermostatSetpoint:ThermalComfort:Fanger:SingleHeatingOrCooling"sv,
 "name fanger_thermal_comfort_schedule_name"sv, ""sv, "!a;!a"sv},
{"Timestep"sv, "number_of_timesteps_per_hour"sv, ""sv, "n[1,60]=6"sv},
{"UnitarySystemPerformance:Multispeed"sv,
 "name number_of_speeds_for_heating number_of_speeds_for_cooling single_mode_operation "
 "no_load_supply_air_flow_rate_ratio"sv,
 "flow_ratios heating_speed_supply_air_flow_ratio cooling_speed_supply_air_flow_ratio"sv,
 "!a;!n[0,10];!n[0,10];c|No|Yes=No;n[0,1]=1;!n(0,]|Autosize;!n(0,]|Autosize"sv},
{"UtilityCost:Charge:Block"sv,
 "utility_cost_charge_block_name tariff_name source_variable season category_variable_name "
 "remaining_into_variable block_size_multiplier_value_or_variable_name "
 "block_size_1_value_or_variable_name block_1_cost_per_unit_value_or_variable_name "
 "block_size_2_value_or_variable_name block_2_cost_per_unit_value_or_variable_name "
 "block_size_3_value_or_variable_name block_3_cost_per_unit_value_or_variable_name "
 "block_size_4_value_or_variable_name block_4_cost_per_unit_value_or_variable_name "
 "block_size_5_value_or_variable_name block_5_cost_per_unit_value_or_variable_name "
 "block_size_6_value_or_variable_name block_6_cost_per_unit_value_or_variable_name "
 "block_size_7_value_or_variable_name block_7_cost_per_unit_value_or_variable_name "
 "block_size_8_value_or_variable_name block_8_cost_per_unit_value_or_variable_name "
 "block_size_9_value_or_variable_name block_9_cost_per_unit_value_or_variable_name "
 "block_size_10_value_or_variable_name block_10_cost_per_unit_value_or_variable_name "
 "block_size_11_value_or_variable_name block_11_cost_per_unit_value_or_variable_name "
 "block_size_12_value_or_variable_name block_12_cost_per_unit_value_or_variable_name "
 "block_size_13_value_or_variable_name block_13_cost_per_unit_value_or_variable_name "
 "block_size_14_value_or_variable_name block_14_cost_per_unit_value_or_variable_name "
 "block_size_15_value_or_variable_name block_15_cost_per_unit_value_or_variable_name"sv, ""sv,
 "!a;!a;!a;c|Annual|Fall|Spring|Summer|Winter=Annual;"
 "!c|Adjustment|Basis|DemandCharges|EnergyCharges|NotIncluded|ServiceCharges|Subtotal|Surcharge|Taxes|Total;"
 "a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a"sv},
{"UtilityCost:Charge:Simple"sv,
 "utility_cost_charge_simple_name tariff_name source_variable season category_variable_name "
 "cost_per_unit_value_or_variable_name"sv, ""sv, "!a;!a;!a;c|Annual|Fall|Spring|Summer|Winter;"
 "!c|Adjustment|Basis|DemandCharges|EnergyCharges|NotIncluded|ServiceCharges|Subtotal|Surcharge|Taxes|Total;"
 "!a"sv},
{"UtilityCost:Computation"sv,
 "name tariff_name compute_step_1 compute_step_2 compute_step_3 compute_step_4 compute_step_5 "
 "compute_step_6 compute_step_7 compute_step_8 compute_step_9 compute_step_10 compute_step_11 "
 "compute_step_12 compute_step_13 compute_step_14 compute_step_15 compute_step_16 compute_step_17 "
 "compute_step_18 compute_step_19 compute_step_20 compute_step_21 compute_step_22 compute_step_23 "
 "compute_step_24 compute_step_25 compute_step_26 compute_step_27 compute_step_28 compute_step_29 "
 "compute_step_30"sv, ""sv, "!a;!a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a;a"sv},
{"UtilityCost:Qualify"sv,
 "utility_cost_qualify_name tariff_name variable_name qualify_type threshold_value_or_variable_name "
 "season threshold_test number_of_months"sv, ""sv,
 "!a;!a;!a;c|Maximum|Minimum=Maximum;!a;c|Annual|Fall|Spring|Summer|Winter;"
 "c|Consecutive|Count=Consecutive;n[1,12]"sv},
{"UtilityCost:Ratchet"sv,
 "name tariff_name baseline_source_variable adjustment_source_variable season_from season_to "
 "multiplier_value_or_variable_name offset_value_or_variable_name"sv, ""sv,
 "!a;!a;!a;!a;c|Annual|Fall|Monthly|Spring|Summer|Winter;c|Annual|Fall|Spring|Summer|Winter;a;a"sv},
{"UtilityCost:Tariff"sv,
 "name output_meter_name conversion_factor_choice energy_conversion_factor demand_conversion_factor "
 "time_of_use_period_schedule_name season_schedule_name month_schedule_name demand_window_length "
 "monthly_charge_or_variable_name minimum_monthly_charge_or_variable_name "
 "real_time_pricing_charge_schedule_name customer_baseline_load_schedule_name group_name buy_or_sell"sv,
 ""sv, "!a;!a;c|CCF|MCF|MJ|MMBtu|Therm|UserDefined|gal|kBtu|kWh|kgal|m3;n;n;a;a;a;"
 "c|Day|FullHour|HalfHour|QuarterHour|Week;a;a;a;a;a;"
 "c|BuyFromUtility|NetMetering|SellToUtility=BuyFromUtility"sv},
{"UtilityCost:Variable"sv,
 "name tariff_name variable_type january_value february_value march_value april_value may_value "
 "june_value july_value august_value september_value october_value november_value december_value"sv, ""sv,
 "!a;!a;c|Currency|Demand|Dimensionless|Energy|Power=Dimensionless;n;n;n;n;n;n;n;n;n;n;n;n"sv},
{"Version"sv, "version_identifier"sv, ""sv, "a=26.1"sv},
{"Wall:Adiabatic"sv,
 "name construction_name zone_name space_name+96 azimuth_angle tilt_angle starting_x_coordinate "
 "starting_y_coordinate starting_z_coordinate length height"sv, ""sv,
 "!a;!a;!a;a;n[0,360];n[0,180]=90;n;n;n;n;n"sv},
{"Wall:Detailed"sv, "name construction_name zone_name space_name+96 outside_boundary_condition "
 "outside_boundary_condition_object sun_exposure wind_exposure view_factor_to_ground number_of_vertices"sv,
 "vertices vertex_x_coordinate vertex_y_coordinate vertex_z_coordinate"sv, "!a;!a;!a;a;"
 "!c|Adiabatic|Foundation|Ground|GroundBasementPreprocessorAverageFloor|GroundBasementPreprocessorAverageWall|GroundBasementPreprocessorLowerWall|GroundBasementPreprocessorUpperWall|GroundFCfactorMethod|GroundSlabPreprocessorAverage|GroundSlabPreprocessorCore|GroundSlabPreprocessorPerimeter|OtherSideCoefficients|OtherSideConditionsModel|Outdoors|Space|Surface|Zone;"
 "a;c|NoSun|SunExposed=SunExposed;c|NoWind|WindExposed=WindExposed;n[0,1]|Autocalculate=Autocalculate;"
 "n[3,]|Autocalculate=Autocalculate;!n;!n;!n"sv},
{"Wall:Exterior"sv,
 "name construction_name zone_name space_name+96 azimuth_angle tilt_angle starting_x_coordinate "
 "starting_y_coordinate starting_z_coordinate length height"sv, ""sv,
 "!a;!a;!a;a;n[0,360];n[0,180]=90;n;n;n;n;n"sv},
{"Wall:Interzone"sv,
 "name construction_name zone_name space_name+96 outside_boundary_condition_object azimuth_angle "
 "tilt_angle starting_x_coordinate starting_y_coordinate starting_z_coordinate length height"sv, ""sv,
 "!a;!a;!a;a;!a;n[0,360];n[0,180]=90;n;n;n;n;n"sv},
{"Wall:Underground"sv,
 "name construction_name zone_name space_name+96 azimuth_angle tilt_angle starting_x_coordinate "
 "starting_y_coordinate starting_z_coordinate length height"sv, ""sv,
 "!a;!a;!a;a;n[0,360];n[0,180]=90;n;n;n;n;n"sv},
{"WaterHeater:HeatPump:PumpedCondenser"sv,
 "name availability_schedule_name compressor_setpoint_temperature_schedule_name "
 "dead_band_temperature_difference condenser_water_inlet_node_name condenser_water_outlet_node_name "
 "condenser_water_flow_rate evaporator_air_flow_rate inlet_air_configuration air_inlet_node_name "
 "air_outlet_node_name outdoor_air_node_name exhaust_air_node_name inlet_air_temperature_schedule_name "
 "inlet_air_humidity_schedule_name inlet_air_zone_name tank_object_type tank_name "
 "tank_use_side_inlet_node_name tank_use_side_outlet_node_name dx_coil_object_type dx_coil_name "
 "minimum_inlet_air_temperature_for_compressor_operation "
 "maximum_inlet_air_temperature_for_compressor_operation compressor_location "
 "compressor_ambient_temperature_schedule_name fan_object_type fan_name fan_placement "
 "on_cycle_parasitic_electric_load off_cycle_parasitic_electric_load parasitic_heat_rejection_location "
 "inlet_air_mixer_node_name outlet_air_splitter_node_name inlet_air_mixer_schedule_name "
 "tank_element_control_logic control_sensor_1_height_in_stratified_tank control_sensor_1_weight "
 "control_sensor_2_height_in_stratified_tank"sv, ""sv,
 "!a;a;!a;n(0,20]=5;!a;!a;n(0,]|Autocalculate;n(0,]|Autocalculate;"
 "!c|OutdoorAirOnly|Schedule|ZoneAirOnly|ZoneAndOutdoorAir;a;a;a;a;a;a;a;"
 "c|WaterHeater:Mixed|WaterHeater:Stratified=WaterHeater:Mixed;!a;a;a;"
 "c|Coil:WaterHeating:AirToWaterHeatPump:Pumped|Coil:WaterHeating:AirToWaterHeatPump:VariableSpeed|CoilSystem:IntegratedHeatPump:AirSource=Coil:WaterHeating:AirToWaterHeatPump:Pumped;"
 "!a;n=10;n[26,94]=48.8888888889;!c|Outdoors|Schedule|Zone;a;c|Fan:OnOff|Fan:SystemModel=Fan:OnOff;!a;"
 "c|BlowThrough|DrawThrough=DrawThrough;n[0,]=0;n[0,]=0;c|Outdoors|Zone=Outdoors;a;a;a;"
 "c|MutuallyExclusive|Simultaneous=Simultaneous;n[0,];n[0,1]=1;n[0,]"sv},
{"WaterHeater:HeatPump:WrappedCondenser"sv,
 "name availability_schedule_name compressor_setpoint_temperature_schedule_name "
 "dead_band_temperature_difference condenser_bottom_location condenser_top_location "
 "evaporator_air_flow_rate inlet_air_configuration air_inlet_node_name air_outlet_node_name "
 "outdoor_air_node_name exhaust_air_node_name inlet_air_temperature_schedule_name "
 "inlet_air_humidity_schedule_name inlet_air_zone_name tank_object_type tank_name "
 "tank_use_side_inlet_node_name tank_use_side_outlet_node_name dx_coil_object_type dx_coil_name "
 "minimum_inlet_air_temperature_for_compressor_operation "
 "maximum_inlet_air_temperature_for_compressor_operation compressor_location "
 "compressor_ambient_temperature_schedule_name fan_object_type fan_name fan_placement "
 "on_cycle_parasitic_electric_load off_cycle_parasitic_electric_load parasitic_heat_rejection_location "
 "inlet_air_mixer_node_name outlet_air_splitter_node_name inlet_air_mixer_schedule_name "
 "tank_element_control_logic control_sensor_1_height_in_stratified_tank control_sensor_1_weight "
 "control_sensor_2_height_in_stratified_tank"sv, ""sv,
 "!a;a;!a;n(0,20]=5;n[0,]=0;!n[0,];n(0,]|Autocalculate;"
 "!c|OutdoorAirOnly|Schedule|ZoneAirOnly|ZoneAndOutdoorAir;a;a;a;a;a;a;a;"
 "c|WaterHeater:Stratified=WaterHeater:Stratified;!a;a;a;"
 "c|Coil:WaterHeating:AirToWaterHeatPump:Wrapped=Coil:WaterHeating:AirToWaterHeatPump:Wrapped;!a;n=10;"
 "n[26,94]=48.8888888889;!c|Outdoors|Schedule|Zone;a;c|Fan:OnOff|Fan:SystemModel=Fan:OnOff;!a;"
 "c|BlowThrough|DrawThrough=DrawThrough;n[0,]=0;n[0,]=0;c|Outdoors|Zone=Outdoors;a;a;a;"
 "c|MutuallyExclusive|Simultaneous=Simultaneous;n[0,];n[0,1]=1;n[0,]"sv},
{"WaterHeater:Mixed"sv,
 "name tank_volume setpoint_temperature_schedule_name deadband_temperature_difference "
 "maximum_temperature_limit heater_control_type heater_maximum_capacity heater_minimum_capacity "
 "heater_ignition_minimum_flow_rate heater_ignition_delay heater_fuel_type heater_thermal_efficiency "
 "part_load_factor_curve_name off_cycle_parasitic_fuel_consumption_rate off_cycle_parasitic_fuel_type "
 "off_cycle_parasitic_heat_fraction_to_tank on_cycle_parasitic_fuel_consumption_rate "
 "on_cycle_parasitic_fuel_type on_cycle_parasitic_heat_fraction_to_tank ambient_temperature_indicator "
 "ambient_temperature_schedule_name ambient_temperature_zone_name "
 "ambient_temperature_outdoor_air_node_name off_cycle_loss_coefficient_to_ambient_temperature "
 "off_cycle_loss_fraction_to_zone on_cycle_loss_coefficient_to_ambient_temperature "
 "on_cycle_loss_fraction_to_zone peak_use_flow_rate use_flow_rate_fraction_schedule_name "
 "cold_water_supply_temperature_schedule_name use_side_inlet_node_name use_side_outlet_node_name "
 "use_side_effectiveness source_side_inlet_node_name source_side_outlet_node_name "
 "source_side_effectiveness use_side_design_flow_rate source_side_design_flow_rate "
 "indirect_water_heating_recovery_time source_side_flow_control_mode "
 "indirect_alternate_setpoint_temperature_schedule_name end_use_subcategory"sv, ""sv,
 "!a;n[0,]|Autosize=0;!a;n[0,]=0;n;c|Cycle|Modulate=Cycle;n[0,]|Autosize;n[0,];n[0,]=0;n[0,]=0;"
 "!a|Coal|Diesel|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane;"
 "!n(0,];a;n[0,]=0;"
 "c|Coal|Diesel|DistrictHeating|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas|Steam;"
 "n[0,1]=0;n[0,]=0;"
 "c|Coal|Diesel|DistrictHeating|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas|Steam;"
 "n[0,1]=0;!c|Outdoors|Schedule|Zone;a;a;a;n[0,];n[0,1]=1;n[0,];n[0,1]=1;n[0,];a;a;a;a;n[0,1]=1;a;a;"
 "n(0,1]=1;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;n(0,]=1.5;"
 "c|IndirectHeatAlternateSetpoint|IndirectHeatPrimarySetpoint|StorageTank=IndirectHeatPrimarySetpoint;a;"
 "a=General"sv},
{"WaterHeater:Sizing"sv,
 "waterheater_name design_mode time_storage_can_meet_peak_draw time_for_tank_recovery "
 "nominal_tank_volume_for_autosizing_plant_connections number_of_bedrooms number_of_bathrooms "
 "storage_capacity_per_person recovery_capacity_per_person storage_capacity_per_floor_area "
 "recovery_capacity_per_floor_area number_of_units storage_capacity_per_unit recovery_capacity_perunit "
 "storage_capacity_per_collector_area height_aspect_ratio"sv, ""sv,
 "!a;c|PeakDraw|PerFloorArea|PerPerson|PerSolarCollectorArea|PerUnit|ResidentialHUD-FHAMinimum;n[0,];"
 "n[0,];n;n[1,];n[1,];n[0,];n[0,];n[0,];n[0,];n;n[0,];n[0,];n[0,];n[0,]"sv},
{"WaterHeater:Stratified"sv,
 "name end_use_subcategory tank_volume tank_height tank_shape tank_perimeter maximum_temperature_limit "
 "heater_priority_control heater_1_setpoint_temperature_schedule_name "
 "heater_1_deadband_temperature_difference heater_1_capacity heater_1_height "
 "heater_2_setpoint_temperature_schedule_name heater_2_deadband_temperature_difference heater_2_capacity "
 "heater_2_height heater_fuel_type heater_thermal_efficiency off_cycle_parasitic_fuel_consumption_rate "
 "off_cycle_parasitic_fuel_type off_cycle_parasitic_heat_fraction_to_tank off_cycle_parasitic_height "
 "on_cycle_parasitic_fuel_consumption_rate on_cycle_parasitic_fuel_type "
 "on_cycle_parasitic_heat_fraction_to_tank on_cycle_parasitic_height ambient_temperature_indicator "
 "ambient_temperature_schedule_name ambient_temperature_zone_name "
 "ambient_temperature_outdoor_air_node_name "
 "uniform_skin_loss_coefficient_per_unit_area_to_ambient_temperature skin_loss_fraction_to_zone "
 "off_cycle_flue_loss_coefficient_to_ambient_temperature off_cycle_flue_loss_fraction_to_zone "
 "peak_use_flow_rate use_flow_rate_fraction_schedule_name cold_water_supply_temperature_schedule_name "
 "use_side_inlet_node_name use_side_outlet_node_name use_side_effectiveness use_side_inlet_height "
 "use_side_outlet_height source_side_inlet_node_name source_side_outlet_node_name "
 "source_side_effectiveness source_side_inlet_height source_side_outlet_height inlet_mode "
 "use_side_design_flow_rate source_side_design_flow_rate indirect_water_heating_recovery_time "
 "number_of_nodes additional_destratification_conductivity node_1_additional_loss_coefficient "
 "node_2_additional_loss_coefficient node_3_additional_loss_coefficient "
 "node_4_additional_loss_coefficient node_5_additional_loss_coefficient "
 "node_6_additional_loss_coefficient node_7_additional_loss_coefficient "
 "node_8_additional_loss_coefficient node_9_additional_loss_coefficient "
 "node_10_additional_loss_coefficient node_11_additional_loss_coefficient "
 "node_12_additional_loss_coefficient source_side_flow_control_mode "
 "indirect_alternate_setpoint_temperature_schedule_name"sv, ""sv,
 "!a;a=General;!n(0,]|Autosize;!n(0,]|Autosize;"
 "c|HorizontalCylinder|Other|VerticalCylinder=VerticalCylinder;n[0,];n;"
 "c|MasterSlave|Simultaneous=MasterSlave;!a;n[0,]=0;n[0,]|Autosize;n[0,];!a;n[0,]=0;n[0,];n[0,];"
 "!c|Coal|Diesel|DistrictHeating|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas|Steam;"
 "!n(0,];n[0,]=0;"
 "c|Coal|Diesel|DistrictHeating|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas|Steam;"
 "n[0,1]=0;n[0,]=0;n[0,]=0;"
 "c|Coal|Diesel|DistrictHeating|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane|PropaneGas|Steam;"
 "n[0,1]=0;n[0,]=0;!c|Outdoors|Schedule|Zone;a;a;a;n[0,];n[0,1]=1;n[0,];n[0,1]=1;n[0,];a;a;a;a;n[0,1]=1;"
 "n[0,]=0;n[0,]|Autocalculate=Autocalculate;a;a;n(0,1]=1;n[0,]|Autocalculate=Autocalculate;n[0,]=0;"
 "c|Fixed|Seeking=Fixed;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;n(0,]=1.5;n[1,12]=1;n[0,]=0;n=0;"
 "n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;n=0;"
 "c|IndirectHeatAlternateSetpoint|IndirectHeatPrimarySetpoint|StorageTank=IndirectHeatPrimarySetpoint;a"sv},
{"WaterUse:Connections"sv, "name inlet_node_name outlet_node_name supply_water_storage_tank_name "
 "reclamation_water_storage_tank_name hot_water_supply_temperature_schedule_name "
 "cold_water_supply_temperature_schedule_name drain_water_heat_exchanger_type "
 "drain_water_heat_exchanger_destination drain_water_heat_exchanger_u_factor_times_area"sv,
 "connections water_use_equipment_name"sv,
 "!a;a;a;a;a;a;a;c|CounterFlow|CrossFlow|Ideal|None=None;c|Equipment|Plant|PlantAndEquipment=Plant;n[0,];"
 "!a"sv},
{"WaterUse:Equipment"sv, "name end_use_subcategory peak_flow_rate flow_rate_fraction_schedule_name "
 "target_temperature_schedule_name hot_water_supply_temperature_schedule_name "
 "cold_water_supply_temperature_schedule_name zone_name sensible_fraction_schedule_name "
 "latent_fraction_schedule_name"sv, ""sv, "!a;a=General;!n[0,];a;a;a;a;a;a;a"sv},
{"WaterUse:RainCollector"sv,
 "name storage_tank_name loss_factor_mode collection_loss_factor collection_loss_factor_schedule_name "
 "maximum_collection_rate"sv, "surfaces collection_surface_name"sv, "!a;!a;c|Constant|Scheduled;n;a;n;!a"sv},
{"WaterUse:Storage"sv,
 "name water_quality_subcategory maximum_capacity initial_volume design_in_flow_rate design_out_flow_rate "
 "overflow_destination type_of_supply_controlled_by_float_valve float_valve_on_capacity "
 "float_valve_off_capacity backup_mains_capacity other_tank_name water_thermal_mode "
 "water_temperature_schedule_name ambient_temperature_indicator ambient_temperature_schedule_name "
 "zone_name tank_surface_area tank_u_value tank_outside_surface_material_name"sv, ""sv,
 "!a;a;n;n;n;n;a;c|GroundwaterWell|Mains|None|OtherTank;n;n;n;a;c|ScheduledTemperature|ThermalModel;!a;"
 "c|Outdoors|Schedule|Zone;a;a;n;n;a"sv},
{"WaterUse:Well"sv,
 "name storage_tank_name pump_depth pump_rated_flow_rate pump_rated_head pump_rated_power_consumption "
 "pump_efficiency well_recovery_rate nominal_well_storage_volume water_table_depth_mode water_table_depth "
 "water_table_depth_schedule_name"sv, ""sv, "!a;!a;n;n;n;n;n;n;n;c|Constant|Scheduled;n;a"sv},
{"WeatherProperty:SkyTemperature"sv, "name calculation_type schedule_name use_weather_file_horizontal_ir"sv,
 ""sv, "a;"
 "c|BerdahlMartin|Brunt|ClarkAllen|DifferenceScheduleDewPointValue|DifferenceScheduleDryBulbValue|Idso|ScheduleValue=ClarkAllen;"
 "a;c|No|Yes=Yes"sv},
{"Window"sv,
 "name construction_name building_surface_name frame_and_divider_name multiplier starting_x_coordinate "
 "starting_z_coordinate length height"sv, ""sv, "!a;!a;!a;a;n[1,]=1;n;n;n;n"sv},
{"Window:Interzone"sv,
 "name construction_name building_surface_name outside_boundary_condition_object multiplier "
 "starting_x_coordinate starting_z_coordinate length height"sv, ""sv, "!a;!a;!a;a;n[1,]=1;n;n;n;n"sv},
{"WindowGap:DeflectionState"sv, "name deflected_thickness initial_temperature initial_pressure"sv, ""sv,
 "!a;n[0,]=0;n[0,]=25;n[0,]=101325"sv},
{"WindowGap:SupportPillar"sv, "name spacing radius"sv, ""sv, "!a;n(0,]=0.04;n(0,]=0.0004"sv},
{"WindowMaterial:Blind"sv,
 "name slat_orientation slat_width slat_separation slat_thickness slat_angle slat_conductivity "
 "slat_beam_solar_transmittance front_side_slat_beam_solar_reflectance "
 "back_side_slat_beam_solar_reflectance slat_diffuse_solar_transmittance "
 "front_side_slat_diffuse_solar_reflectance back_side_slat_diffuse_solar_reflectance "
 "slat_beam_visible_transmittance front_side_slat_beam_visible_reflectance "
 "back_side_slat_beam_visible_reflectance slat_diffuse_visible_transmittance "
 "front_side_slat_diffuse_visible_reflectance back_side_slat_diffuse_visible_reflectance "
 "slat_infrared_hemispherical_transmittance front_side_slat_infrared_hemispherical_emissivity "
 "back_side_slat_infrared_hemispherical_emissivity blind_to_glass_distance blind_top_opening_multiplier "
 "blind_bottom_opening_multiplier blind_left_side_opening_multiplier blind_right_side_opening_multiplier "
 "minimum_slat_angle maximum_slat_angle"sv, ""sv,
 "!a;c|Horizontal|Vertical=Horizontal;!n(0,1];!n(0,1];n(0,0.1]=0.00025;n[0,180]=45;n(0,]=221;n[0,1)=0;"
 "!n[0,1);!n[0,1);n[0,1)=0;!n[0,1);!n[0,1);!n[0,1);n[0,1);n[0,1);n[0,1)=0;n[0,1);n[0,1);n[0,1)=0;"
 "n[0,1)=0.9;n[0,1)=0.9;n[0.01,1]=0.05;n[0,1]=0.5;n[0,1]=0;n[0,1]=0.5;n[0,1]=0.5;n[0,180]=0;n[0,180]=180"sv},
{"WindowMaterial:Blind:EquivalentLayer"sv,
 "name slat_orientation slat_width slat_separation slat_crown slat_angle "
 "front_side_slat_beam_diffuse_solar_transmittance back_side_slat_beam_diffuse_solar_transmittance "
 "front_side_slat_beam_diffuse_solar_reflectance back_side_slat_beam_diffuse_solar_reflectance "
 "front_side_slat_beam_diffuse_visible_transmittance back_side_slat_beam_diffuse_visible_transmittance "
 "front_side_slat_beam_diffuse_visible_reflectance back_side_slat_beam_diffuse_visible_reflectance "
 "slat_diffuse_diffuse_solar_transmittance front_side_slat_diffuse_diffuse_solar_reflectance "
 "back_side_slat_diffuse_diffuse_solar_reflectance slat_diffuse_diffuse_visible_transmittance "
 "front_side_slat_diffuse_diffuse_visible_reflectance back_side_slat_diffuse_diffuse_visible_reflectance "
 "slat_infrared_transmittance front_side_slat_infrared_emissivity back_side_slat_infrared_emissivity "
 "slat_angle_control"sv, ""sv,
 "!a;c|Horizontal|Vertical=Horizontal;!n(0,0.025];!n(0,0.025];n[0,0.00156]=0.0015;n[-90,90]=45;n[0,1)=0;"
 "n[0,1)=0;!n[0,1);!n[0,1);n[0,1)=0;n[0,1)=0;n[0,1);n[0,1);n[0,1)=0;!n[0,1);!n[0,1);n[0,1);n[0,1);n[0,1);"
 "n[0,1)=0;n[0,1)=0.9;n[0,1)=0.9;c|BlockBeamSolar|FixedSlatAngle|MaximizeSolar=FixedSlatAngle"sv},
{"WindowMaterial:ComplexShade"sv,
 "name layer_type thickness conductivity ir_transmittance front_emissivity back_emissivity "
 "top_opening_multiplier bottom_opening_multiplier left_side_opening_multiplier "
 "right_side_opening_multiplier front_opening_multiplier slat_width slat_spacing slat_thickness "
 "slat_angle slat_conductivity slat_curve"sv, ""sv,
 "!a;c|BSDF|OtherShadingType|Perforated|VenetianHorizontal|VenetianVertical|Woven=OtherShadingType;"
 "n(0,]=0.002;n(0,]=1;n[0,1]=0;n(0,1]=0.84;n(0,1]=0.84;n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0.05;"
 "n(0,]=0.016;n(0,]=0.012;n(0,]=0.0006;n[-90,90]=90;n(0,]=160;n[0,]=0"sv},
{"WindowMaterial:Drape:EquivalentLayer"sv, "name drape_beam_beam_solar_transmittance_at_normal_incidence "
 "front_side_drape_beam_diffuse_solar_transmittance back_side_drape_beam_diffuse_solar_transmittance "
 "front_side_drape_beam_diffuse_solar_reflectance back_side_drape_beam_diffuse_solar_reflectance "
 "drape_beam_beam_visible_transmittance drape_beam_diffuse_visible_transmittance "
 "drape_beam_diffuse_visible_reflectance drape_material_infrared_transmittance "
 "front_side_drape_material_infrared_emissivity back_side_drape_material_infrared_emissivity "
 "width_of_pleated_fabric length_of_pleated_fabric"sv, ""sv,
 "!a;n[0,0.2]=0;!n[0,1);!n[0,1);!n[0,1);!n[0,1);n[0,1);n[0,1);n[0,1);n[0,1)=0.05;n(0,1)=0.87;n(0,1)=0.87;"
 "n[0,]=0;n[0,]=0"sv},
{"WindowMaterial:Gap"sv, "name thickness gas_or_gas_mixture_ pressure deflection_state support_pillar"sv,
 ""sv, "!a;!n(0,];!a;n=101325;a;a"sv},
{"WindowMaterial:Gap:EquivalentLayer"sv,
 "name gas_type thickness gap_vent_type conductivity_coefficient_a conductivity_coefficient_b "
 "conductivity_coefficient_c viscosity_coefficient_a viscosity_coefficient_b viscosity_coefficient_c "
 "specific_heat_coefficient_a specific_heat_coefficient_b specific_heat_coefficient_c molecular_weight "
 "specific_heat_ratio"sv, ""sv,
 "!a;!c|AIR|ARGON|CUSTOM|KRYPTON|XENON;!n(0,];!c|Sealed|VentedIndoor|VentedOutdoor;n;n;n;n(0,];n;n;n(0,];"
 "n;n;n[20,200];n(1,]"sv},
{"WindowMaterial:Gas"sv, "name gas_type thickness conductivity_coefficient_a conductivity_coefficient_b "
 "conductivity_coefficient_c viscosity_coefficient_a viscosity_coefficient_b viscosity_coefficient_c "
 "specific_heat_coefficient_a specific_heat_coefficient_b specific_heat_coefficient_c molecular_weight "
 "specific_heat_ratio"sv, ""sv,
 "!a;!c|Air|Argon|Custom|Krypton|Xenon;!n(0,];n;n;n;n(0,];n;n;n(0,];n;n;n[20,200];n(1,]"sv},
{"WindowMaterial:GasMixture"sv,
 "name thickness number_of_gases_in_mixture gas_1_type gas_1_fraction gas_2_type gas_2_fraction "
 "gas_3_type gas_3_fraction gas_4_type gas_4_fraction"sv, ""sv,
 "!a;!n(0,];!n[1,4];!c|Air|Argon|Krypton|Xenon;!n(0,1];!c|Air|Argon|Krypton|Xenon;!n(0,1];"
 "c|Air|Argon|Krypton|Xenon;n(0,1];c|Air|Argon|Krypton|Xenon;n(0,1]"sv},
{"WindowMaterial:Glazing"sv, "name optical_data_type window_glass_spectral_data_set_name thickness "
 "solar_transmittance_at_normal_incidence front_side_solar_reflectance_at_normal_incidence "
 "back_side_solar_reflectance_at_normal_incidence visible_transmittance_at_normal_incidence "
 "front_side_visible_reflectance_at_normal_incidence back_side_visible_reflectance_at_normal_incidence "
 "infrared_transmittance_at_normal_incidence front_side_infrared_hemispherical_emissivity "
 "back_side_infrared_hemispherical_emissivity conductivity "
 "dirt_correction_factor_for_solar_and_visible_transmittance solar_diffusing young_s_modulus "
 "poisson_s_ratio window_glass_spectral_and_incident_angle_transmittance_data_set_table_name "
 "window_glass_spectral_and_incident_angle_front_reflectance_data_set_table_name "
 "window_glass_spectral_and_incident_angle_back_reflectance_data_set_table_name"sv, ""sv,
 "!a;!c|BSDF|Spectral|SpectralAndAngle|SpectralAverage;a;!n(0,];n[0,1];n[0,1];n[0,1];n[0,1];n[0,1];n[0,1];"
 "n[0,1]=0;n(0,1)=0.84;n(0,1)=0.84;n(0,]=0.9;n(0,1]=1;c|No|Yes=No;n(0,]=72000000000;n(0,1)=0.22;a;a;a"sv},
{"WindowMaterial:Glazing:EquivalentLayer"sv,
 "name optical_data_type window_glass_spectral_data_set_name front_side_beam_beam_solar_transmittance "
 "back_side_beam_beam_solar_transmittance front_side_beam_beam_solar_reflectance "
 "back_side_beam_beam_solar_reflectance front_side_beam_beam_visible_solar_transmittance "
 "back_side_beam_beam_visible_solar_transmittance front_side_beam_beam_visible_solar_reflectance "
 "back_side_beam_beam_visible_solar_reflectance front_side_beam_diffuse_solar_transmittance "
 "back_side_beam_diffuse_solar_transmittance front_side_beam_diffuse_solar_reflectance "
 "back_side_beam_diffuse_solar_reflectance front_side_beam_diffuse_visible_solar_transmittance "
 "back_side_beam_diffuse_visible_solar_transmittance front_side_beam_diffuse_visible_solar_reflectance "
 "back_side_beam_diffuse_visible_solar_reflectance diffuse_diffuse_solar_transmittance "
 "front_side_diffuse_diffuse_solar_reflectance back_side_diffuse_diffuse_solar_reflectance "
 "diffuse_diffuse_visible_solar_transmittance front_side_diffuse_diffuse_visible_solar_reflectance "
 "back_side_diffuse_diffuse_visible_solar_reflectance infrared_transmittance_applies_to_front_and_back_ "
 "front_side_infrared_emissivity back_side_infrared_emissivity thermal_resistance"sv, ""sv,
 "!a;c|Spectral|SpectralAverage=SpectralAverage;a;!n[0,1];!n[0,1];!n[0,1];!n[0,1];n[0,1];n[0,1];n[0,1];"
 "n[0,1];n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0;"
 "n[0,1]|Autocalculate=Autocalculate;n[0,1]|Autocalculate=Autocalculate;"
 "n[0,1]|Autocalculate=Autocalculate;n[0,1]|Autocalculate=Autocalculate;"
 "n[0,1]|Autocalculate=Autocalculate;n[0,1]|Autocalculate=Autocalculate;n[0,1]=0;n(0,1)=0.84;n(0,1)=0.84;"
 "n(0,]=0.158"sv},
{"WindowMaterial:Glazing:RefractionExtinctionMethod"sv,
 "name thickness solar_index_of_refraction solar_extinction_coefficient visible_index_of_refraction "
 "visible_extinction_coefficient infrared_transmittance_at_normal_incidence "
 "infrared_hemispherical_emissivity conductivity "
 "dirt_correction_factor_for_solar_and_visible_transmittance solar_diffusing"sv, ""sv,
 "!a;!n(0,];!n(1,];!n(0,];!n(1,];!n(0,];n[0,1)=0;n(0,1)=0.84;n(0,]=0.9;n(0,1]=1;c|No|Yes=No"sv},
{"WindowMaterial:GlazingGroup:Thermochromic"sv, "name"sv,
 "temperature_data optical_data_temperature window_material_glazing_name"sv, "!a;!n;!a"sv},
{"WindowMaterial:Screen"sv,
 "name reflected_beam_transmittance_accounting_method diffuse_solar_reflectance "
 "diffuse_visible_reflectance thermal_hemispherical_emissivity conductivity screen_material_spacing "
 "screen_material_diameter screen_to_glass_distance top_opening_multiplier bottom_opening_multiplier "
 "left_side_opening_multiplier right_side_opening_multiplier "
 "angle_of_resolution_for_screen_transmittance_output_map"sv, ""sv,
 "!a;c|DoNotModel|ModelAsDiffuse|ModelAsDirectBeam=ModelAsDiffuse;!n[0,1);!n[0,1);n(0,1)=0.9;n(0,]=221;"
 "!n(0,];!n(0,];n[0.001,1]=0.025;n[0,1]=0;n[0,1]=0;n[0,1]=0;n[0,1]=0;n|0|1|2|3|5=0"sv},
{"WindowMaterial:Screen:EquivalentLayer"sv,
 "name screen_beam_beam_solar_transmittance screen_beam_diffuse_solar_transmittance "
 "screen_beam_diffuse_solar_reflectance screen_beam_beam_visible_transmittance "
 "screen_beam_diffuse_visible_transmittance screen_beam_diffuse_visible_reflectance "
 "screen_infrared_transmittance screen_infrared_emissivity screen_wire_spacing screen_wire_diameter"sv,
 ""sv,
 "!a;n[0,1)|Autocalculate=Autocalculate;!n[0,1);!n[0,1);!n[0,1);!n[0,1);!n[0,1);n[0,1)=0.02;n(0,1)=0.93;"
 "n(0,]=0.025;n(0,]=0.005"sv},
{"WindowMaterial:Shade"sv,
 "name solar_transmittance solar_reflectance visible_transmittance visible_reflectance "
 "infrared_hemispherical_emissivity infrared_transmittance thickness conductivity shade_to_glass_distance "
 "top_opening_multiplier bottom_opening_multiplier left_side_opening_multiplier "
 "right_side_opening_multiplier airflow_permeability"sv, ""sv,
 "!a;!n[0,1);!n[0,1);!n[0,1);!n[0,1);!n(0,1);!n[0,1);!n(0,];!n(0,];n[0.001,1]=0.05;n[0,1]=0.5;n[0,1]=0.5;"
 "n[0,1]=0.5;n[0,1]=0.5;n[0,0.8]=0"sv},
{"WindowMaterial:Shade:EquivalentLayer"sv,
 "name shade_beam_beam_solar_transmittance front_side_shade_beam_diffuse_solar_transmittance "
 "back_side_shade_beam_diffuse_solar_transmittance front_side_shade_beam_diffuse_solar_reflectance "
 "back_side_shade_beam_diffuse_solar_reflectance "
 "shade_beam_beam_visible_transmittance_at_normal_incidence "
 "shade_beam_diffuse_visible_transmittance_at_normal_incidence "
 "shade_beam_diffuse_visible_reflectance_at_normal_incidence shade_material_infrared_transmittance "
 "front_side_shade_material_infrared_emissivity back_side_shade_material_infrared_emissivity"sv, ""sv,
 "!a;n[0,0.8]=0;!n[0,1);!n[0,1);!n[0,1);!n[0,1);n[0,1);n[0,1);n[0,1);n[0,1)=0.05;n(0,1)=0.91;n(0,1)=0.91"sv},
{"WindowMaterial:SimpleGlazingSystem"sv,
 "name u_factor solar_heat_gain_coefficient visible_transmittance"sv, ""sv, "!a;!n(0,];!n(0,1);n(0,1)"sv},
{"WindowProperty:AirflowControl"sv,
 "name airflow_source airflow_destination maximum_flow_rate airflow_control_type airflow_is_scheduled "
 "airflow_multiplier_schedule_name airflow_return_air_node_name"sv, ""sv,
 "!a;c|IndoorAir|OutdoorAir=IndoorAir;c|IndoorAir|OutdoorAir|ReturnAir=OutdoorAir;n[0,]=0;"
 "c|AlwaysOff|AlwaysOnAtMaximumFlow|ScheduledOnly=AlwaysOnAtMaximumFlow;c|No|Yes=No;a;a"sv},
{"WindowProperty:FrameAndDivider"sv,
 "name frame_width frame_outside_projection frame_inside_projection frame_conductance "
 "ratio_of_frame_edge_glass_conductance_to_center_of_glass_conductance frame_solar_absorptance "
 "frame_visible_absorptance frame_thermal_hemispherical_emissivity divider_type divider_width "
 "number_of_horizontal_dividers number_of_vertical_dividers divider_outside_projection "
 "divider_inside_projection divider_conductance "
 "ratio_of_divider_edge_glass_conductance_to_center_of_glass_conductance divider_solar_absorptance "
 "divider_visible_absorptance divider_thermal_hemispherical_emissivity outside_reveal_solar_absorptance "
 "inside_sill_depth inside_sill_solar_absorptance inside_reveal_depth inside_reveal_solar_absorptance "
 "nfrc_product_type_for_assembly_calculations"sv, ""sv,
 "!a;n[0,1]=0;n[0,0.5]=0;n[0,0.5]=0;n[0,];n(0,4]=1;n[0,1]=0.7;n[0,1]=0.7;n(0,]=0.9;"
 "c|DividedLite|Suspended=DividedLite;n[0,0.5]=0;n[0,]=0;n[0,]=0;n[0,0.5]=0;n[0,0.5]=0;n[0,]=0;n(0,4]=1;"
 "n[0,1]=0;n[0,1]=0;n(0,1)=0.9;n[0,1]=0;n[0,2]=0;n[0,1]=0;n[0,2]=0;n[0,1]=0;"
 "c|CasementDouble|CasementSingle|CurtainWall|DoorSidelite|DoorTransom|DualAction|Fixed|Garage|Greenhouse|HingedEscape|HorizontalSlider|Jal|Pivoted|ProjectingDual|ProjectingSingle|SideHingedDoor|Skylight|SlidingPatioDoor|SpandrelPanel|TropicalAwning|TubularDaylightingDevice|VerticalSlider=CurtainWall"sv},
{"WindowProperty:StormWindow"sv,
 "window_name storm_glass_layer_name distance_between_storm_glass_layer_and_adjacent_glass "
 "month_that_storm_glass_layer_is_put_on day_of_month_that_storm_glass_layer_is_put_on "
 "month_that_storm_glass_layer_is_taken_off day_of_month_that_storm_glass_layer_is_taken_off"sv, ""sv,
 "!a;!a;n(0,0.5]=0.05;!n[1,12];!n[1,31];!n[1,12];!n[1,31]"sv},
{"WindowsCalculationEngine"sv, "windows_engine"sv, ""sv,
 "c|BuiltInWindowsModel|ExternalWindowsModel=BuiltInWindowsModel"sv},
{"WindowShadingControl"sv,
 "name zone_name shading_control_sequence_number shading_type construction_with_shading_name "
 "shading_control_type schedule_name setpoint shading_control_is_scheduled glare_control_is_active "
 "shading_device_material_name type_of_slat_angle_control_for_blinds slat_angle_schedule_name setpoint_2 "
 "daylighting_control_object_name multiple_surface_control_type"sv,
 "fenestration_surfaces fenestration_surface_name"sv, "!a;!a;n[1,]=1;"
 "!c|BetweenGlassBlind|BetweenGlassShade|ExteriorBlind|ExteriorScreen|ExteriorShade|InteriorBlind|InteriorShade|SwitchableGlazing;"
 "a;"
 "!c|AlwaysOff|AlwaysOn|MeetDaylightIlluminanceSetpoint|OffNightAndOnDayIfCoolingAndHighSolarOnWindow|OnIfHighGlare|OnIfHighHorizontalSolar|OnIfHighOutdoorAirTempAndHighHorizontalSolar|OnIfHighOutdoorAirTempAndHighSolarOnWindow|OnIfHighOutdoorAirTemperature|OnIfHighSolarOnWindow|OnIfHighSolarOrHighLuminanceTillMidnight|OnIfHighSolarOrHighLuminanceTillNextMorning|OnIfHighSolarOrHighLuminanceTillSunset|OnIfHighZoneAirTempAndHighHorizontalSolar|OnIfHighZoneAirTempAndHighSolarOnWindow|OnIfHighZoneAirTemperature|OnIfHighZoneCooling|OnIfScheduleAllows|OnNightAndOnDayIfCoolingAndHighSolarOnWindow|OnNightIfHeatingAndOffDay|OnNightIfHeatingAndOnDayIfCooling|OnNightIfLowInsideTempAndOffDay|OnNightIfLowOutdoorTempAndOffDay|OnNightIfLowOutdoorTempAndOnDayIfCooling;"
 "a;n;c|No|Yes=No;c|No|Yes=No;a;c|BlockBeamSolar|FixedSlatAngle|ScheduledSlatAngle=FixedSlatAngle;a;n;a;"
 "c|Group|Sequential=Sequential;!a"sv},
{"WindowThermalModel:Params"sv,
 "name standard thermal_model sdscalar deflection_model vacuum_pressure_limit initial_temperature "
 "initial_pressure"sv, ""sv, "!a;c|EN673Declared|EN673Design|ISO15099=ISO15099;"
 "c|ConvectiveScalarModel_NoSDThickness|ConvectiveScalarModel_withSDThickness|ISO15099|ScaledCavityWidth=ISO15099;"
 "n[0,1]=1;c|MeasuredDeflection|NoDeflection|TemperatureAndPressureInput=NoDeflection;n(0,]=13.238;"
 "n(0,]=25;n(0,]=101325"sv},
{"Zone"sv,
 "name direction_of_relative_north x_origin y_origin z_origin type multiplier ceiling_height volume "
 "floor_area zone_inside_convection_algorithm zone_outside_convection_algorithm part_of_total_floor_area"sv,
 ""sv, "!a;n=0;n=0;n=0;n=0;n[1,1]=1;n[1,]=1;n|Autocalculate=Autocalculate;n|Autocalculate=Autocalculate;"
 "n|Autocalculate=Autocalculate;"
 "c|ASTMC1340|AdaptiveConvectionAlgorithm|CeilingDiffuser|Simple|TARP|TrombeWall;"
 "c|AdaptiveConvectionAlgorithm|DOE-2|MoWiTT|SimpleCombined|TARP;c|No|Yes=Yes"sv},
{"ZoneAirBalance:OutdoorAir"sv,
 "name zone_name air_balance_method induced_outdoor_air_due_to_unbalanced_duct_leakage "
 "induced_outdoor_air_schedule_name"sv, ""sv, "!a;!a;c|None|Quadrature=Quadrature;n[0,]=0;a"sv},
{"ZoneAirContaminantBalance"sv,
 "carbon_dioxide_concentration outdoor_carbon_dioxide_schedule_name generic_contaminant_concentration "
 "outdoor_generic_contaminant_schedule_name"sv, ""sv, "c|No|Yes=No;a;c|No|Yes=No;a"sv},
{"ZoneAirHeatBalanceAlgorithm"sv,
 "algorithm do_space_heat_balance_for_sizing do_space_heat_balance_for_simulation"sv, ""sv,
 "c|AnalyticalSolution|EulerMethod|ThirdOrderBackwardDifference=ThirdOrderBackwardDifference;c|No|Yes=No;"
 "c|No|Yes=No"sv},
{"ZoneAirMassFlowConservation"sv,
 "adjust_zone_mixing_and_return_for_air_mass_flow_balance infiltration_balancing_method "
 "infiltration_balancing_zones"sv, ""sv,
 "c|AdjustMixingOnly|AdjustMixingThenReturn|AdjustReturnOnly|AdjustReturnThenMixing|No|None|Yes=None;"
 "c|AddInfiltrationFlow|AdjustInfiltrationFlow|None=AddInfiltrationFlow;"
 "c|AllZones|MixingSourceZonesOnly=MixingSourceZonesOnly"sv},
{"ZoneBaseboard:OutdoorTemperatureControlled"sv,
 "name zone_or_zonelist_or_space_or_spacelist_name schedule_name capacity_at_low_temperature "
 "low_temperature capacity_at_high_temperature high_temperature fraction_radiant end_use_subcategory"sv,
 ""sv, "!a;!a;!a;!n(0,];!n;!n[0,];!n;n[0,1]=0;a=General"sv},
{"ZoneCapacitanceMultiplier:ResearchSpecial"sv,
 "name zone_or_zonelist_name temperature_capacity_multiplier humidity_capacity_multiplier "
 "carbon_dioxide_capacity_multiplier generic_contaminant_capacity_multiplier"sv, ""sv,
 "!a;a;n(0,]=1;n(0,]=1;n(0,]=1;n(0,]=1"sv},
{"ZoneContaminantSourceAndSink:CarbonDioxide"sv, "name zone_name design_generation_rate schedule_name"sv,
 ""sv, "!a;!a;n;!a"sv},
{"ZoneContaminantSourceAndSink:Generic:Constant"sv,
 "name zone_name design_generation_rate generation_schedule_name design_removal_coefficient "
 "removal_schedule_name"sv, ""sv, "!a;!a;n[0,];!a;n[0,];!a"sv},
{"ZoneContaminantSourceAndSink:Generic:CutoffModel"sv,
 "name zone_name design_generation_rate_coefficient schedule_name "
 "cutoff_generic_contaminant_at_which_emission_ceases"sv, ""sv, "!a;!a;n[0,];!a;n(0,]"sv},
{"ZoneContaminantSourceAndSink:Generic:DecaySource"sv,
 "name zone_name initial_emission_rate schedule_name delay_time_constant"sv, ""sv, "!a;!a;n[0,];!a;n(0,]"sv},
{"ZoneContaminantSourceAndSink:Generic:DepositionRateSink"sv,
 "name zone_name deposition_rate schedule_name"sv, ""sv, "!a;!a;n[0,];!a"sv},
{"ZoneControl:ContaminantController"sv,
 "name zone_name carbon_dioxide_control_availability_schedule_name carbon_dioxide_setpoint_schedule_name "
 "minimum_carbon_dioxide_concentration_schedule_name maximum_carbon_dioxide_concentration_schedule_name "
 "generic_contaminant_control_availability_schedule_name generic_contaminant_setpoint_schedule_name"sv,
 ""sv, "!a;!a;a;a;a;a;a;a"sv},
{"ZoneControl:Humidistat"sv, "name zone_name humidifying_relative_humidity_setpoint_schedule_name "
 "dehumidifying_relative_humidity_setpoint_schedule_name"sv, ""sv, "!a;!a;!a;a"sv},
{"ZoneControl:Thermostat"sv,
 "name zone_or_zonelist_name control_type_schedule_name control_1_object_type control_1_name "
 "control_2_object_type control_2_name control_3_object_type control_3_name control_4_object_type "
 "control_4_name temperature_difference_between_cutout_and_setpoint"sv, ""sv, "!a;!a;!a;"
 "!c|ThermostatSetpoint:DualSetpoint|ThermostatSetpoint:SingleCooling|ThermostatSetpoint:SingleHeating|ThermostatSetpoint:SingleHeatingOrCooling;"
 "!a;"
 "c|ThermostatSetpoint:DualSetpoint|ThermostatSetpoint:SingleCooling|ThermostatSetpoint:SingleHeating|ThermostatSetpoint:SingleHeatingOrCooling;"
 "a;"
 "c|ThermostatSetpoint:DualSetpoint|ThermostatSetpoint:SingleCooling|ThermostatSetpoint:SingleHeating|ThermostatSetpoint:SingleHeatingOrCooling;"
 "a;"
 "c|ThermostatSetpoint:DualSetpoint|ThermostatSetpoint:SingleCooling|ThermostatSetpoint:SingleHeating|ThermostatSetpoint:SingleHeatingOrCooling;"
 "a;n[0,]=0"sv},
{"ZoneControl:Thermostat:OperativeTemperature"sv,
 "thermostat_name radiative_fraction_input_mode fixed_radiative_fraction radiative_fraction_schedule_name "
 "adaptive_comfort_model_type"sv, ""sv, "!a;!c|Constant|Scheduled;n[0,0.9);a;"
 "c|AdaptiveASH5580PercentUpperLine|AdaptiveASH5590PercentUpperLine|AdaptiveASH55CentralLine|AdaptiveCEN15251CategoryIIIUpperLine|AdaptiveCEN15251CategoryIIUpperLine|AdaptiveCEN15251CategoryIUpperLine|AdaptiveCEN15251CentralLine|None=None"sv},
{"ZoneControl:Thermostat:StagedDualSetpoint"sv,
 "name zone_or_zonelist_name number_of_heating_stages heating_temperature_setpoint_schedule_name "
 "heating_throttling_temperature_range stage_1_heating_temperature_offset "
 "stage_2_heating_temperature_offset stage_3_heating_temperature_offset "
 "stage_4_heating_temperature_offset number_of_cooling_stages "
 "cooling_temperature_setpoint_base_schedule_name cooling_throttling_temperature_range "
 "stage_1_cooling_temperature_offset stage_2_cooling_temperature_offset "
 "stage_3_cooling_temperature_offset stage_4_cooling_temperature_offset"sv, ""sv,
 "!a;!a;!n[1,4];a;n[0,]=1.1;!n[,0];n[,0];n[,0];n[,0];!n[1,4];a;n[0,]=1.1;!n[0,];n[0,];n[0,];n[0,]"sv},
{"ZoneControl:Thermostat:TemperatureAndHumidity"sv,
 "thermostat_name dehumidifying_relative_humidity_setpoint_schedule_name dehumidification_control_type "
 "overcool_range_input_method overcool_constant_range overcool_range_schedule_name overcool_control_ratio"sv,
 ""sv, "!a;!a;c|None|Overcool=Overcool;c|Constant|Scheduled=Constant;n[0,3]=1.7;a;n[0,]=3.6"sv},
{"ZoneControl:Thermostat:ThermalComfort"sv,
 "name zone_or_zonelist_name averaging_method specific_people_name minimum_dry_bulb_temperature_setpoint "
 "maximum_dry_bulb_temperature_setpoint thermal_comfort_control_type_schedule_name "
 "thermal_comfort_control_1_object_type thermal_comfort_control_1_name "
 "thermal_comfort_control_2_object_type thermal_comfort_control_2_name "
 "thermal_comfort_control_3_object_type thermal_comfort_control_3_name "
 "thermal_comfort_control_4_object_type thermal_comfort_control_4_name"sv, ""sv,
 "!a;!a;c|ObjectAverage|PeopleAverage|SpecificObject=PeopleAverage;a;n[0,50]=0;n[0,50]=50;!a;"
 "!c|ThermostatSetpoint:ThermalComfort:Fanger:DualSetpoint|ThermostatSetpoint:ThermalComfort:Fanger:SingleCooling|ThermostatSetpoint:ThermalComfort:Fanger:SingleHeating|ThermostatSetpoint:ThermalComfort:Fanger:SingleHeatingOrCooling;"
 "!a;"
 "c|ThermostatSetpoint:ThermalComfort:Fanger:DualSetpoint|ThermostatSetpoint:ThermalComfort:Fanger:SingleCooling|ThermostatSetpoint:ThermalComfort:Fanger:SingleHeating|ThermostatSetpoint:ThermalComfort:Fanger:SingleHeatingOrCooling;"
 "a;"
 "c|ThermostatSetpoint:ThermalComfort:Fanger:DualSetpoint|ThermostatSetpoint:ThermalComfort:Fanger:SingleCooling|ThermostatSetpoint:ThermalComfort:Fanger:SingleHeating|ThermostatSetpoint:ThermalComfort:Fanger:SingleHeatingOrCooling;"
 "a;"
 "c|ThermostatSetpoint:ThermalComfort:Fanger:DualSetpoint|ThermostatSetpoint:ThermalComfort:Fanger:SingleCooling|ThermostatSetpoint:ThermalComfort:Fanger:SingleHeating|ThermostatSetpoint:ThermalComfort:Fanger:SingleHeatingOrCooling;"
 "a"sv},
{"ZoneCoolTower:Shower"sv,
 "name availability_schedule_name zone_or_space_name water_supply_storage_tank_name flow_control_type "
 "pump_flow_rate_schedule_name maximum_water_flow_rate effective_tower_height airflow_outlet_area "
 "maximum_air_flow_rate minimum_indoor_temperature fraction_of_water_loss fraction_of_flow_schedule "
 "rated_power_consumption"sv, ""sv,
 "!a;a;!a;a;c|WaterFlowSchedule|WindDrivenFlow=WindDrivenFlow;!a;!n;!n;!n;!n[0,];!n[-100,100];n[0,1];"
 "n[0,1];!n"sv},
{"ZoneCrossMixing"sv,
 "name zone_or_space_name schedule_name design_flow_rate_calculation_method design_flow_rate "
 "flow_rate_per_floor_area flow_rate_per_person air_changes_per_hour source_zone_or_space_name "
 "delta_temperature delta_temperature_schedule_name minimum_receiving_temperature_schedule_name "
 "maximum_receiving_temperature_schedule_name minimum_source_temperature_schedule_name "
 "maximum_source_temperature_schedule_name minimum_outdoor_temperature_schedule_name "
 "maximum_outdoor_temperature_schedule_name"sv, ""sv,
 "!a;!a;a;c|AirChanges/Hour|Flow/Area|Flow/Person|Flow/Zone=Flow/Zone;n[0,];n[0,];n[0,];n[0,];!a;n[0,]=0;"
 "a;a;a;a;a;a;a"sv},
{"ZoneEarthtube"sv, "zone_name schedule_name design_flow_rate minimum_zone_temperature_when_cooling "
 "maximum_zone_temperature_when_heating delta_temperature earthtube_type fan_pressure_rise "
 "fan_total_efficiency pipe_radius pipe_thickness pipe_length pipe_thermal_conductivity "
 "pipe_depth_under_ground_surface soil_condition average_soil_surface_temperature "
 "amplitude_of_soil_surface_temperature phase_constant_of_soil_surface_temperature "
 "constant_term_flow_coefficient temperature_term_flow_coefficient velocity_term_flow_coefficient "
 "velocity_squared_term_flow_coefficient earth_tube_model_type earth_tube_model_parameters"sv, ""sv,
 "!a;!a;!n[0,];!n[-100,100];!n[-100,100];!n[0,];c|Exhaust|Intake|Natural=Natural;n[0,]=0;n(0,]=1;n(0,]=1;"
 "n(0,]=0.2;n(0,]=15;n(0,]=200;n(0,]=3;"
 "c|HeavyAndDamp|HeavyAndDry|HeavyAndSaturated|LightAndDry=HeavyAndDamp;!n;!n[0,];!n[0,];n=1;n=0;n=0;n=0;"
 "c|Basic|Vertical=Basic;a"sv},
{"ZoneEarthtube:Parameters"sv,
 "earth_tube_model_parameters_name nodes_above_earth_tube nodes_below_earth_tube "
 "earth_tube_dimensionless_boundary_above earth_tube_dimensionless_boundary_below "
 "earth_tube_solution_space_width"sv, ""sv, "!a;n[3,10]=5;n[3,10]=3;n[0.25,1]=1;n[0.25,1]=0.25;n[3,20]=4"sv},
{"ZoneGroup"sv, "name zone_list_name zone_list_multiplier"sv, ""sv, "!a;!a;n[1,]=1"sv},
{"ZoneHVAC:AirDistributionUnit"sv,
 "name air_distribution_unit_outlet_node_name air_terminal_object_type air_terminal_name "
 "nominal_upstream_leakage_fraction constant_downstream_leakage_fraction "
 "design_specification_air_terminal_sizing_object_name"sv, ""sv, "!a;!a;"
 "!c|AirTerminal:DualDuct:ConstantVolume|AirTerminal:DualDuct:VAV|AirTerminal:DualDuct:VAV:OutdoorAir|AirTerminal:SingleDuct:ConstantVolume:CooledBeam|AirTerminal:SingleDuct:ConstantVolume:FourPipeBeam|AirTerminal:SingleDuct:ConstantVolume:FourPipeInduction|AirTerminal:SingleDuct:ConstantVolume:NoReheat|AirTerminal:SingleDuct:ConstantVolume:Reheat|AirTerminal:SingleDuct:Mixer|AirTerminal:SingleDuct:ParallelPIU:Reheat|AirTerminal:SingleDuct:SeriesPIU:Reheat|AirTerminal:SingleDuct:UserDefined|AirTerminal:SingleDuct:VAV:HeatAndCool:NoReheat|AirTerminal:SingleDuct:VAV:HeatAndCool:Reheat|AirTerminal:SingleDuct:VAV:NoReheat|AirTerminal:SingleDuct:VAV:Reheat|AirTerminal:SingleDuct:VAV:Reheat:VariableSpeedFan;"
 "!a;n[0,0.3]=0;n[0,0.3]=0;a"sv},
{"ZoneHVAC:Baseboard:Convective:Electric"sv,
 "name availability_schedule_name heating_design_capacity_method heating_design_capacity "
 "heating_design_capacity_per_floor_area fraction_of_autosized_heating_design_capacity efficiency"sv, ""sv,
 "!a;a;"
 "c|CapacityPerFloorArea|FractionOfAutosizedHeatingCapacity|HeatingDesignCapacity=HeatingDesignCapacity;"
 "n[0,]|Autosize=Autosize;n[0,];n[0,]=1;n[0,1]=1"sv},
{"ZoneHVAC:Baseboard:Convective:Water"sv,
 "name availability_schedule_name inlet_node_name outlet_node_name heating_design_capacity_method "
 "heating_design_capacity heating_design_capacity_per_floor_area "
 "fraction_of_autosized_heating_design_capacity u_factor_times_area_value maximum_water_flow_rate "
 "convergence_tolerance"sv, ""sv, "!a;a;!a;!a;"
 "c|CapacityPerFloorArea|FractionOfAutosizedHeatingCapacity|HeatingDesignCapacity=HeatingDesignCapacity;"
 "n[0,]|Autosize=Autosize;n[0,];n[0,]=1;!n|Autosize;!n|Autosize;n(0,]=0.001"sv},
{"ZoneHVAC:Baseboard:RadiantConvective:Electric"sv,
 "name availability_schedule_name heating_design_capacity_method heating_design_capacity "
 "heating_design_capacity_per_floor_area fraction_of_autosized_heating_design_capacity efficiency "
 "fraction_radiant fraction_of_radiant_energy_incident_on_people"sv,
 "surface_fractions surface_name fraction_of_radiant_energy_to_surface"sv, "!a;a;"
 "c|CapacityPerFloorArea|FractionOfAutosizedHeatingCapacity|HeatingDesignCapacity=HeatingDesignCapacity;"
 "n[0,]|Autosize=Autosize;n[0,];n[0,]=1;n(0,1]=1;!n[0,1];n[0,1];a;n[0,1]"sv},
{"ZoneHVAC:Baseboard:RadiantConvective:Steam"sv,
 "name design_object+95 availability_schedule_name inlet_node_name outlet_node_name "
 "heating_design_capacity_method-95 heating_design_capacity heating_design_capacity_per_floor_area-95 "
 "fraction_of_autosized_heating_design_capacity-95 degree_of_subcooling maximum_steam_flow_rate "
 "convergence_tolerance-95 fraction_radiant-95 fraction_of_radiant_energy_incident_on_people-95"sv,
 "surface_fractions surface_name fraction_of_radiant_energy_to_surface"sv, "!a;a;a;!a;!a;"
 "c|CapacityPerFloorArea|FractionOfAutosizedHeatingCapacity|HeatingDesignCapacity=HeatingDesignCapacity;"
 "n[0,]|Autosize=Autosize;n[0,];n[0,]=1;n[1,]=5;!n(0,]|Autosize;n(0,]=0.001;!n[0,1];n[0,1];a;n[0,1]"sv},
{"ZoneHVAC:Baseboard:RadiantConvective:Steam:Design"sv,
 "name heating_design_capacity_method heating_design_capacity_per_floor_area "
 "fraction_of_autosized_heating_design_capacity convergence_tolerance fraction_radiant "
 "fraction_of_radiant_energy_incident_on_people"sv, ""sv, "!a;"
 "c|CapacityPerFloorArea|FractionOfAutosizedHeatingCapacity|HeatingDesignCapacity=HeatingDesignCapacity;"
 "n[0,];n[0,]=1;n(0,]=0.001;!n[0,1];n[0,1]"sv},
{"ZoneHVAC:Baseboard:RadiantConvective:Water"sv,
 "name design_object+95 availability_schedule_name inlet_node_name outlet_node_name "
 "rated_average_water_temperature rated_water_mass_flow_rate heating_design_capacity_method-95 "
 "heating_design_capacity heating_design_capacity_per_floor_area-95 "
 "fraction_of_autosized_heating_design_capacity-95 maximum_water_flow_rate convergence_tolerance-95 "
 "fraction_radiant-95 fraction_of_radiant_energy_incident_on_people-95"sv,
 "surface_fractions surface_name fraction_of_radiant_energy_to_surface"sv,
 "!a;a;a;!a;!a;n[20,150]=87.78;n(0,10]=0.063;"
 "c|CapacityPerFloorArea|FractionOfAutosizedHeatingCapacity|HeatingDesignCapacity=HeatingDesignCapacity;"
 "n[0,]|Autosize=Autosize;n[0,];n[0,]=1;!n|Autosize;n(0,]=0.001;!n[0,1];n[0,1];a;n[0,1]"sv},
{"ZoneHVAC:Baseboard:RadiantConvective:Water:Design"sv,
 "name heating_design_capacity_method heating_design_capacity_per_floor_area "
 "fraction_of_autosized_heating_design_capacity convergence_tolerance fraction_radiant "
 "fraction_of_radiant_energy_incident_on_people"sv, ""sv, "!a;"
 "c|CapacityPerFloorArea|FractionOfAutosizedHeatingCapacity|HeatingDesignCapacity=HeatingDesignCapacity;"
 "n[0,];n[0,]=1;n(0,]=0.001;!n[0,1];n[0,1]"sv},
{"ZoneHVAC:CoolingPanel:RadiantConvective:Water"sv,
 "name availability_schedule_name water_inlet_node_name water_outlet_node_name "
 "rated_inlet_water_temperature rated_inlet_space_temperature rated_water_mass_flow_rate "
 "cooling_design_capacity_method cooling_design_capacity cooling_design_capacity_per_floor_area "
 "fraction_of_autosized_cooling_design_capacity maximum_chilled_water_flow_rate control_type "
 "cooling_control_throttling_range cooling_control_temperature_schedule_name condensation_control_type "
 "condensation_control_dewpoint_offset fraction_radiant fraction_of_radiant_energy_incident_on_people"sv,
 "surface_fractions surface_name fraction_of_radiant_energy_to_surface"sv,
 "!a;!a;!a;!a;n=5;n=24;n(0,]=0.063;"
 "c|CapacityPerFloorArea|CoolingDesignCapacity|FractionOfAutosizedCoolingCapacity|None=CoolingDesignCapacity;"
 "n[0,]|Autosize;n[0,];n[0,];!n|Autosize;"
 "c|MeanAirTemperature|MeanRadiantTemperature|OperativeTemperature|OutdoorDryBulbTemperature|OutdoorWetBulbTemperature|ZoneConvectiveLoad|ZoneTotalLoad=MeanAirTemperature;"
 "n[0.5,]=0.5;a;c|Off|SimpleOff|VariableOff=SimpleOff;n=1;!n[0,1];n[0,1];a;n[0,1]"sv},
{"ZoneHVAC:Dehumidifier:DX"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name rated_water_removal "
 "rated_energy_factor rated_air_flow_rate water_removal_curve_name energy_factor_curve_name "
 "part_load_fraction_correlation_curve_name minimum_dry_bulb_temperature_for_dehumidifier_operation "
 "maximum_dry_bulb_temperature_for_dehumidifier_operation off_cycle_parasitic_electric_load "
 "condensate_collection_water_storage_tank_name"sv, ""sv,
 "!a;a;!a;!a;!n(0,];!n(0,];!n(0,];!a;!a;!a;n=10;n=35;n[0,]=0;a"sv},
{"ZoneHVAC:EnergyRecoveryVentilator"sv,
 "name availability_schedule_name heat_exchanger_name supply_air_flow_rate exhaust_air_flow_rate "
 "supply_air_fan_name exhaust_air_fan_name controller_name ventilation_rate_per_unit_floor_area "
 "ventilation_rate_per_occupant availability_manager_list_name"sv, ""sv,
 "!a;a;!a;!n(0,]|Autosize;!n(0,]|Autosize;!a;!a;a;n[0,];n[0,];a"sv},
{"ZoneHVAC:EnergyRecoveryVentilator:Controller"sv,
 "name temperature_high_limit temperature_low_limit enthalpy_high_limit dewpoint_temperature_limit "
 "electronic_enthalpy_limit_curve_name exhaust_air_temperature_limit exhaust_air_enthalpy_limit "
 "time_of_day_economizer_flow_control_schedule_name high_humidity_control_flag "
 "humidistat_control_zone_name high_humidity_outdoor_air_flow_ratio "
 "control_high_indoor_humidity_based_on_outdoor_humidity_ratio"sv, ""sv,
 "!a;n;n;n;n;a;c|ExhaustAirTemperatureLimit|NoExhaustAirTemperatureLimit=NoExhaustAirTemperatureLimit;"
 "c|ExhaustAirEnthalpyLimit|NoExhaustAirEnthalpyLimit=NoExhaustAirEnthalpyLimit;a;c|No|Yes=No;a;n(0,]=1;"
 "c|No|Yes=Yes"sv},
{"ZoneHVAC:EquipmentConnections"sv,
 "zone_name zone_conditioning_equipment_list_name zone_air_inlet_node_or_nodelist_name "
 "zone_air_exhaust_node_or_nodelist_name zone_air_node_name zone_return_air_node_or_nodelist_name "
 "zone_return_air_node_1_flow_rate_fraction_schedule_name "
 "zone_return_air_node_1_flow_rate_basis_node_or_nodelist_name"sv, ""sv, "!a;!a;a;a;!a;a;a;a"sv},
{"ZoneHVAC:EquipmentList"sv, "name load_distribution_scheme"sv,
 "equipment zone_equipment_object_type zone_equipment_name zone_equipment_cooling_sequence "
 "zone_equipment_heating_or_no_load_sequence zone_equipment_sequential_cooling_fraction_schedule_name+91 "
 "zone_equipment_sequential_heating_fraction_schedule_name+91"sv,
 "!a;c|SequentialLoad|SequentialUniformPLR|UniformLoad|UniformPLR=SequentialLoad;"
 "!c|AirLoopHVAC:UnitarySystem|AirTerminal:SingleDuct:Uncontrolled|Fan:ZoneExhaust|HeatExchanger:AirToAir:FlatPlate|WaterHeater:HeatPump:PumpedCondenser|WaterHeater:HeatPump:WrappedCondenser|ZoneHVAC:AirDistributionUnit|ZoneHVAC:Baseboard:Convective:Electric|ZoneHVAC:Baseboard:Convective:Water|ZoneHVAC:Baseboard:RadiantConvective:Electric|ZoneHVAC:Baseboard:RadiantConvective:Steam|ZoneHVAC:Baseboard:RadiantConvective:Water|ZoneHVAC:CoolingPanel:RadiantConvective:Water|ZoneHVAC:Dehumidifier:DX|ZoneHVAC:EnergyRecoveryVentilator|ZoneHVAC:EvaporativeCoolerUnit|ZoneHVAC:ForcedAir:UserDefined|ZoneHVAC:FourPipeFanCoil|ZoneHVAC:HighTemperatureRadiant|ZoneHVAC:HybridUnitaryHVAC|ZoneHVAC:IdealLoadsAirSystem|ZoneHVAC:LowTemperatureRadiant:ConstantFlow|ZoneHVAC:LowTemperatureRadiant:Electric|ZoneHVAC:LowTemperatureRadiant:VariableFlow|ZoneHVAC:OutdoorAirUnit|ZoneHVAC:PackagedTerminalAirConditioner|ZoneHVAC:PackagedTerminalHeatPump|ZoneHVAC:RefrigerationChillerSet|ZoneHVAC:TerminalUnit:VariableRefrigerantFlow|ZoneHVAC:UnitHeater|ZoneHVAC:UnitVentilator|ZoneHVAC:VentilatedSlab|ZoneHVAC:WaterToAirHeatPump|ZoneHVAC:WindowAirConditioner;"
 "!a;!n[0,];!n[0,];a;a"sv},
{"ZoneHVAC:EvaporativeCoolerUnit"sv,
 "name availability_schedule_name availability_manager_list_name outdoor_air_inlet_node_name "
 "cooler_outlet_node_name zone_relief_air_node_name supply_air_fan_object_type supply_air_fan_name "
 "design_supply_air_flow_rate fan_placement cooler_unit_control_method "
 "throttling_range_temperature_difference cooling_load_control_threshold_heat_transfer_rate "
 "first_evaporative_cooler_object_type first_evaporative_cooler_object_name "
 "second_evaporative_cooler_object_type second_evaporative_cooler_name "
 "design_specification_zonehvac_sizing_object_name shut_off_relative_humidity"sv, ""sv,
 "!a;a;a;!a;!a;a;!c|Fan:ComponentModel|Fan:ConstantVolume|Fan:OnOff|Fan:SystemModel|Fan:VariableVolume;!a;"
 "!n(0,]|Autosize;!c|BlowThrough|DrawThrough;"
 "!c|ZoneCoolingLoadOnOffCycling|ZoneCoolingLoadVariableSpeedFan|ZoneTemperatureDeadbandOnOffCycling;"
 "n(0,]=1;n(0,]=100;"
 "!c|EvaporativeCooler:Direct:CelDekPad|EvaporativeCooler:Direct:ResearchSpecial|EvaporativeCooler:Indirect:CelDekPad|EvaporativeCooler:Indirect:ResearchSpecial|EvaporativeCooler:Indirect:WetCoil;"
 "!a;"
 "c|EvaporativeCooler:Direct:CelDekPad|EvaporativeCooler:Direct:ResearchSpecial|EvaporativeCooler:Indirect:CelDekPad|EvaporativeCooler:Indirect:ResearchSpecial|EvaporativeCooler:Indirect:WetCoil;"
 "a;a;n[0,100]"sv},
{"ZoneHVAC:ExhaustControl"sv,
 "name availability_schedule_name zone_name inlet_node_name outlet_node_name design_exhaust_flow_rate "
 "flow_control_type exhaust_flow_fraction_schedule_name supply_node_or_nodelist_name "
 "minimum_zone_temperature_limit_schedule_name minimum_exhaust_flow_fraction_schedule_name "
 "balanced_exhaust_fraction_schedule_name"sv, ""sv,
 "!a;a;!a;!a;!a;n(0,]|Autosize=Autosize;c|FollowSupply|Scheduled=Scheduled;a;a;a;a;a"sv},
{"ZoneHVAC:ForcedAir:UserDefined"sv, "name overall_model_simulation_program_calling_manager_name "
 "model_setup_and_sizing_program_calling_manager_name primary_air_inlet_node_name "
 "primary_air_outlet_node_name secondary_air_inlet_node_name secondary_air_outlet_node_name "
 "number_of_plant_loop_connections plant_connection_1_inlet_node_name plant_connection_1_outlet_node_name "
 "plant_connection_2_inlet_node_name plant_connection_2_outlet_node_name "
 "plant_connection_3_inlet_node_name plant_connection_3_outlet_node_name "
 "supply_inlet_water_storage_tank_name collection_outlet_water_storage_tank_name ambient_zone_name"sv, ""sv,
 "!a;a;a;!a;!a;a;a;!n[0,3];a;a;a;a;a;a;a;a;a"sv},
{"ZoneHVAC:FourPipeFanCoil"sv,
 "name availability_schedule_name capacity_control_method maximum_supply_air_flow_rate "
 "low_speed_supply_air_flow_ratio medium_speed_supply_air_flow_ratio maximum_outdoor_air_flow_rate "
 "outdoor_air_schedule_name air_inlet_node_name air_outlet_node_name outdoor_air_mixer_object_type "
 "outdoor_air_mixer_name supply_air_fan_object_type supply_air_fan_name cooling_coil_object_type "
 "cooling_coil_name maximum_cold_water_flow_rate minimum_cold_water_flow_rate "
 "cooling_convergence_tolerance heating_coil_object_type heating_coil_name maximum_hot_water_flow_rate "
 "minimum_hot_water_flow_rate heating_convergence_tolerance availability_manager_list_name "
 "design_specification_zonehvac_sizing_object_name supply_air_fan_operating_mode_schedule_name "
 "minimum_supply_air_temperature_in_cooling_mode maximum_supply_air_temperature_in_heating_mode"sv, ""sv,
 "!a;a;"
 "!c|ASHRAE90VariableFan|ConstantFanVariableFlow|CyclingFan|MultiSpeedFan|VariableFanConstantFlow|VariableFanVariableFlow;"
 "!n|Autosize;n(0,]=0.33;n(0,]=0.66;!n|Autosize;a;!a;!a;c|OutdoorAir:Mixer;a;"
 "!c|Fan:ConstantVolume|Fan:OnOff|Fan:SystemModel|Fan:VariableVolume;!a;"
 "!c|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry|CoilSystem:Cooling:Water:HeatExchangerAssisted;"
 "!a;!n|Autosize;n=0;n(0,]=0.001;!c|Coil:Heating:Electric|Coil:Heating:Water;!a;!n|Autosize;n=0;"
 "n(0,]=0.001;a;a;a;n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize"sv},
{"ZoneHVAC:HighTemperatureRadiant"sv,
 "name availability_schedule_name zone_name heating_design_capacity_method heating_design_capacity "
 "heating_design_capacity_per_floor_area fraction_of_autosized_heating_design_capacity fuel_type "
 "combustion_efficiency fraction_of_input_converted_to_radiant_energy "
 "fraction_of_input_converted_to_latent_energy fraction_of_input_that_is_lost temperature_control_type "
 "heating_throttling_range heating_setpoint_temperature_schedule_name "
 "fraction_of_radiant_energy_incident_on_people"sv,
 "surface_fractions surface_name fraction_of_radiant_energy_to_surface"sv, "!a;a;!a;"
 "c|CapacityPerFloorArea|FractionOfAutosizedHeatingCapacity|HeatingDesignCapacity=HeatingDesignCapacity;"
 "n[0,]|Autosize=Autosize;n[0,];n[0,]=1;!c|Electricity|NaturalGas;n[0,1]=0.9;n[0,1]=0.7;n[0,1]=0;n[0,1]=0;"
 "c|MeanAirTemperature|MeanAirTemperatureSetpoint|MeanRadiantTemperature|MeanRadiantTemperatureSetpoint|OperativeTemperature|OperativeTemperatureSetpoint=OperativeTemperature;"
 "n[0,]=2;a;n[0,1];a;n[0,1]"sv},
{"ZoneHVAC:HybridUnitaryHVAC"sv, "name availability_schedule_name availability_manager_list_name "
 "minimum_supply_air_temperature_schedule_name maximum_supply_air_temperature_schedule_name "
 "minimum_supply_air_humidity_ratio_schedule_name maximum_supply_air_humidity_ratio_schedule_name "
 "method_to_choose_controlled_inputs_and_part_runtime_fraction return_air_node_name outdoor_air_node_name "
 "supply_air_node_name relief_node_name system_maximum_supply_air_flow_rate "
 "external_static_pressure_at_system_maximum_supply_air_flow_rate fan_heat_included_in_lookup_tables+94 "
 "fan_heat_gain_location+94 fan_heat_in_air_stream_fraction+94 scaling_factor "
 "number_of_operating_modes-94 minimum_time_between_mode_change first_fuel_type second_fuel_type "
 "third_fuel_type objective_function_to_minimize design_specification_outdoor_air_object_name mode_0_name "
 "mode_0_supply_air_temperature_lookup_table_name mode_0_supply_air_humidity_ratio_lookup_table_name "
 "mode_0_system_electric_power_lookup_table_name mode_0_supply_fan_electric_power_lookup_table_name "
 "mode_0_external_static_pressure_lookup_table_name "
 "mode_0_system_second_fuel_consumption_lookup_table_name "
 "mode_0_system_third_fuel_consumption_lookup_table_name mode_0_system_water_use_lookup_table_name "
 "mode_0_outdoor_air_fraction mode_0_supply_air_mass_flow_rate_ratio"sv,
 "modes mode_name mode_supply_air_temperature_lookup_table_name "
 "mode_supply_air_humidity_ratio_lookup_table_name mode_system_electric_power_lookup_table_name "
 "mode_supply_fan_electric_power_lookup_table_name mode_external_static_pressure_lookup_table_name "
 "mode_system_second_fuel_consumption_lookup_table_name "
 "mode_system_third_fuel_consumption_lookup_table_name mode_system_water_use_lookup_table_name "
 "mode_minimum_outdoor_air_temperature mode_maximum_outdoor_air_temperature "
 "mode_minimum_outdoor_air_humidity_ratio mode_maximum_outdoor_air_humidity_ratio "
 "mode_minimum_outdoor_air_relative_humidity mode_maximum_outdoor_air_relative_humidity "
 "mode_minimum_return_air_temperature mode_maximum_return_air_temperature "
 "mode_minimum_return_air_humidity_ratio mode_maximum_return_air_humidity_ratio "
 "mode_minimum_return_air_relative_humidity mode_maximum_return_air_relative_humidity "
 "mode_minimum_outdoor_air_fraction mode_maximum_outdoor_air_fraction "
 "mode_minimum_supply_air_mass_flow_rate_ratio mode_maximum_supply_air_mass_flow_rate_ratio"sv,
 "!a;a;a;a;a;a;a;c|Automatic|User Defined=Automatic;!a;!a;!a;a;n(0,];n(0,];c|No|Yes=No;"
 "c|MixedAirStream|SupplyAirStream=SupplyAirStream;n[0,1]=1;n(0,]=1;n[1,26]=1;n[1,]=10;"
 "c|Coal|Diesel|DistrictCooling|DistrictHeating|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|None|OtherFuel1|OtherFuel2|Propane|PropaneGas|Steam=Electricity;"
 "c|Coal|Diesel|DistrictCooling|DistrictHeating|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|None|OtherFuel1|OtherFuel2|Propane|PropaneGas|Steam=None;"
 "c|Coal|Diesel|DistrictCooling|DistrictHeating|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOil#1|FuelOil#2|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|None|OtherFuel1|OtherFuel2|Propane|PropaneGas|Steam=None;"
 "c|Electricity Use|Second Fuel Use|Third Fuel Use|Water Use=Electricity Use;a;a;a;a;a;a;a;a;a;a;n[0,1]=0;"
 "n[0,1]=0;a;a;a;a;a;a;a;a;a;n;n;n[0,0.1]=0;n[0,0.1]=0.1;n[0,100]=0;n[0,100]=100;n;n;n[0,0.1]=0;"
 "n[0,0.1]=0.1;n[0,100]=0;n[0,100]=100;n[0,1]=0.1;n[0,1]=1;n[0,1]=0.1;n[0,1]=1"sv},
{"ZoneHVAC:IdealLoadsAirSystem"sv,
 "name availability_schedule_name zone_supply_air_node_name zone_exhaust_air_node_name "
 "system_inlet_air_node_name maximum_heating_supply_air_temperature "
 "minimum_cooling_supply_air_temperature maximum_heating_supply_air_humidity_ratio "
 "minimum_cooling_supply_air_humidity_ratio heating_limit maximum_heating_air_flow_rate "
 "maximum_sensible_heating_capacity cooling_limit maximum_cooling_air_flow_rate "
 "maximum_total_cooling_capacity heating_availability_schedule_name cooling_availability_schedule_name "
 "dehumidification_control_type cooling_sensible_heat_ratio humidification_control_type "
 "design_specification_outdoor_air_object_name outdoor_air_inlet_node_name "
 "demand_controlled_ventilation_type outdoor_air_economizer_type heat_recovery_type "
 "sensible_heat_recovery_effectiveness latent_heat_recovery_effectiveness "
 "design_specification_zonehvac_sizing_object_name heating_fuel_efficiency_schedule_name "
 "heating_fuel_type cooling_fuel_efficiency_schedule_name cooling_fuel_type"sv, ""sv,
 "!a;a;!a;a;a;n(0,100)=50;n(-100,50)=13;n(0,]=0.0156;n(0,]=0.0077;"
 "c|LimitCapacity|LimitFlowRate|LimitFlowRateAndCapacity|NoLimit=NoLimit;n[0,]|Autosize;n[0,]|Autosize;"
 "c|LimitCapacity|LimitFlowRate|LimitFlowRateAndCapacity|NoLimit=NoLimit;n[0,]|Autosize;n[0,]|Autosize;a;"
 "a;c|ConstantSensibleHeatRatio|ConstantSupplyHumidityRatio|Humidistat|None=ConstantSensibleHeatRatio;"
 "n(0,1]=0.7;c|ConstantSupplyHumidityRatio|Humidistat|None=None;a;a;"
 "c|CO2Setpoint|None|OccupancySchedule=None;"
 "c|DifferentialDryBulb|DifferentialEnthalpy|NoEconomizer=NoEconomizer;c|Enthalpy|None|Sensible=None;"
 "n[0,1]=0.7;n[0,1]=0.65;a;a;"
 "c|Coal|Diesel|DistrictCooling|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane=DistrictHeatingWater;"
 "a;"
 "c|Coal|Diesel|DistrictCooling|DistrictHeatingSteam|DistrictHeatingWater|Electricity|FuelOilNo1|FuelOilNo2|Gasoline|NaturalGas|OtherFuel1|OtherFuel2|Propane=DistrictCooling"sv},
{"ZoneHVAC:LowTemperatureRadiant:ConstantFlow"sv,
 "name design_object+95 availability_schedule_name zone_name surface_name_or_radiant_surface_group_name "
 "fluid_to_radiant_surface_heat_transfer_model+94-95 hydronic_tubing_inside_diameter-95 "
 "hydronic_tubing_outside_diameter+94-95 hydronic_tubing_length hydronic_tubing_conductivity+94-95 "
 "temperature_control_type-95 running_mean_outdoor_dry_bulb_temperature_weighting_factor+94-95 "
 "rated_flow_rate pump_flow_rate_schedule_name rated_pump_head rated_power_consumption "
 "motor_efficiency-95 fraction_of_motor_inefficiencies_to_fluid_stream-95 heating_water_inlet_node_name "
 "heating_water_outlet_node_name heating_high_water_temperature_schedule_name "
 "heating_low_water_temperature_schedule_name heating_high_control_temperature_schedule_name "
 "heating_low_control_temperature_schedule_name cooling_water_inlet_node_name "
 "cooling_water_outlet_node_name cooling_high_water_temperature_schedule_name "
 "cooling_low_water_temperature_schedule_name cooling_high_control_temperature_schedule_name "
 "cooling_low_control_temperature_schedule_name condensation_control_type-95 "
 "condensation_control_dewpoint_offset-95 number_of_circuits circuit_length "
 "changeover_delay_time_period_schedule+94-95"sv, ""sv,
 "!a;a;a;a;a;c|ConvectionOnly|ISOStandard=ConvectionOnly;n(0,]=0.013;n(0,]=0.016;n(0,]|Autosize=Autosize;"
 "n(0,]=0.35;"
 "c|MeanAirTemperature|MeanRadiantTemperature|OperativeTemperature|OutdoorDryBulbTemperature|OutdoorWetBulbTemperature|RunningMeanOutdoorDryBulbTemperature|SurfaceFaceTemperature|SurfaceInteriorTemperature=MeanAirTemperature;"
 "n[0,1]=0.8;n|Autosize;a;n=179352;n;n[0,1]=0.9;n[0,1]=0;a;a;a;a;a;a;a;a;a;a;a;a;"
 "c|Off|SimpleOff|VariableOff=SimpleOff;n=1;c|CalculateFromCircuitLength|OnePerSurface=OnePerSurface;"
 "n=106.7;a"sv},
{"ZoneHVAC:LowTemperatureRadiant:ConstantFlow:Design"sv,
 "name fluid_to_radiant_surface_heat_transfer_model hydronic_tubing_inside_diameter "
 "hydronic_tubing_outside_diameter hydronic_tubing_conductivity temperature_control_type "
 "running_mean_outdoor_dry_bulb_temperature_weighting_factor motor_efficiency "
 "fraction_of_motor_inefficiencies_to_fluid_stream condensation_control_type "
 "condensation_control_dewpoint_offset changeover_delay_time_period_schedule"sv, ""sv,
 "!a;c|ConvectionOnly|ISOStandard=ConvectionOnly;n(0,]=0.013;n(0,]=0.016;n(0,]=0.35;"
 "c|MeanAirTemperature|MeanRadiantTemperature|OperativeTemperature|OutdoorDryBulbTemperature|OutdoorWetBulbTemperature|RunningMeanOutdoorDryBulbTemperature|SurfaceFaceTemperature|SurfaceInteriorTemperature=MeanAirTemperature;"
 "n[0,1]=0.8;n[0,1]=0.9;n[0,1]=0;c|Off|SimpleOff|VariableOff=SimpleOff;n=1;a"sv},
{"ZoneHVAC:LowTemperatureRadiant:Electric"sv,
 "name availability_schedule_name zone_name surface_name_or_radiant_surface_group_name "
 "heating_design_capacity_method heating_design_capacity heating_design_capacity_per_floor_area "
 "fraction_of_autosized_heating_design_capacity temperature_control_type setpoint_control_type+94 "
 "heating_throttling_range heating_setpoint_temperature_schedule_name"sv, ""sv, "!a;a;a;a;"
 "c|CapacityPerFloorArea|FractionOfAutosizedHeatingCapacity|HeatingDesignCapacity=HeatingDesignCapacity;"
 "n[0,]|Autosize=Autosize;n[0,];n[0,]=1;"
 "c|MeanAirTemperature|MeanRadiantTemperature|OperativeTemperature|OutdoorDryBulbTemperature|OutdoorWetBulbTemperature|SurfaceFaceTemperature|SurfaceInteriorTemperature=MeanAirTemperature;"
 "c|HalfFlowPower|ZeroFlowPower=HalfFlowPower;n[0,]=0;!a"sv},
{"ZoneHVAC:LowTemperatureRadiant:SurfaceGroup"sv, "name"sv,
 "surface_fractions surface_name flow_fraction_for_surface"sv, "!a;!a;!n[0,]"sv},
{"ZoneHVAC:LowTemperatureRadiant:VariableFlow"sv,
 "name design_object+95 availability_schedule_name zone_name surface_name_or_radiant_surface_group_name "
 "fluid_to_radiant_surface_heat_transfer_model+94-95 hydronic_tubing_inside_diameter-95 "
 "hydronic_tubing_outside_diameter+94-95 hydronic_tubing_length hydronic_tubing_conductivity+94-95 "
 "temperature_control_type-95 setpoint_control_type+94-95 heating_design_capacity_method-95 "
 "heating_design_capacity heating_design_capacity_per_floor_area-95 "
 "fraction_of_autosized_heating_design_capacity-95 maximum_hot_water_flow heating_water_inlet_node_name "
 "heating_water_outlet_node_name heating_control_throttling_range-95 "
 "heating_control_temperature_schedule_name-95 cooling_design_capacity_method-95 cooling_design_capacity "
 "cooling_design_capacity_per_floor_area-95 fraction_of_autosized_cooling_design_capacity-95 "
 "maximum_cold_water_flow cooling_water_inlet_node_name cooling_water_outlet_node_name "
 "cooling_control_throttling_range-95 cooling_control_temperature_schedule_name-95 "
 "condensation_control_type-95 condensation_control_dewpoint_offset-95 number_of_circuits circuit_length "
 "changeover_delay_time_period_schedule+94-95"sv, ""sv,
 "!a;a;a;a;a;c|ConvectionOnly|ISOStandard=ConvectionOnly;n(0,]=0.013;n(0,]=0.016;n(0,]|Autosize=Autosize;"
 "n(0,]=0.35;"
 "c|MeanAirTemperature|MeanRadiantTemperature|OperativeTemperature|OutdoorDryBulbTemperature|OutdoorWetBulbTemperature|SurfaceFaceTemperature|SurfaceInteriorTemperature=MeanAirTemperature;"
 "c|HalfFlowPower|ZeroFlowPower=HalfFlowPower;"
 "c|CapacityPerFloorArea|FractionOfAutosizedHeatingCapacity|HeatingDesignCapacity=HeatingDesignCapacity;"
 "n[0,]|Autosize=Autosize;n[0,];n[0,]=1;n[0,]|Autosize;a;a;n[0,]=0.5;a;"
 "c|CapacityPerFloorArea|CoolingDesignCapacity|FractionOfAutosizedCoolingCapacity|None=CoolingDesignCapacity;"
 "n[0,]|Autosize;n[0,];n[0,];n[0,]|Autosize;a;a;n[0,]=0.5;a;c|Off|SimpleOff|VariableOff=SimpleOff;n=1;"
 "c|CalculateFromCircuitLength|OnePerSurface=OnePerSurface;n=106.7;a"sv},
{"ZoneHVAC:LowTemperatureRadiant:VariableFlow:Design"sv,
 "name fluid_to_radiant_surface_heat_transfer_model hydronic_tubing_inside_diameter "
 "hydronic_tubing_outside_diameter hydronic_tubing_conductivity temperature_control_type "
 "setpoint_control_type heating_design_capacity_method heating_design_capacity_per_floor_area "
 "fraction_of_autosized_heating_design_capacity heating_control_throttling_range "
 "heating_control_temperature_schedule_name cooling_design_capacity_method "
 "cooling_design_capacity_per_floor_area fraction_of_autosized_cooling_design_capacity "
 "cooling_control_throttling_range cooling_control_temperature_schedule_name condensation_control_type "
 "condensation_control_dewpoint_offset changeover_delay_time_period_schedule"sv, ""sv,
 "a;c|ConvectionOnly|ISOStandard=ConvectionOnly;n(0,]=0.013;n(0,]=0.016;n(0,]=0.35;"
 "c|MeanAirTemperature|MeanRadiantTemperature|OperativeTemperature|OutdoorDryBulbTemperature|OutdoorWetBulbTemperature|SurfaceFaceTemperature|SurfaceInteriorTemperature=MeanAirTemperature;"
 "c|HalfFlowPower|ZeroFlowPower=HalfFlowPower;"
 "c|CapacityPerFloorArea|FractionOfAutosizedHeatingCapacity|HeatingDesignCapacity=HeatingDesignCapacity;"
 "n[0,];n[0,]=1;n[0,]=0.5;a;"
 "c|CapacityPerFloorArea|CoolingDesignCapacity|FractionOfAutosizedCoolingCapacity|None=CoolingDesignCapacity;"
 "n[0,];n[0,];n[0,]=0.5;a;c|Off|SimpleOff|VariableOff=SimpleOff;n=1;a"sv},
{"ZoneHVAC:OutdoorAirUnit"sv,
 "name availability_schedule_name zone_name outdoor_air_flow_rate outdoor_air_schedule_name "
 "supply_fan_name supply_fan_placement exhaust_fan_name exhaust_air_flow_rate exhaust_air_schedule_name "
 "unit_control_type high_air_control_temperature_schedule_name low_air_control_temperature_schedule_name "
 "outdoor_air_node_name airoutlet_node_name airinlet_node_name supply_fanoutlet_node_name "
 "outdoor_air_unit_list_name availability_manager_list_name"sv, ""sv,
 "!a;a;!a;!n(0,]|Autosize;!a;!a;c|BlowThrough|DrawThrough=DrawThrough;a;n|Autosize;a;"
 "c|NeutralControl|TemperatureControl=NeutralControl;a;a;!a;!a;a;!a;!a;a"sv},
{"ZoneHVAC:OutdoorAirUnit:EquipmentList"sv,
 "name component_1_object_type component_1_name component_2_object_type component_2_name "
 "component_3_object_type component_3_name component_4_object_type component_4_name "
 "component_5_object_type component_5_name component_6_object_type component_6_name "
 "component_7_object_type component_7_name component_8_object_type component_8_name"sv, ""sv, "!a;"
 "c|AirLoopHVAC:UnitarySystem|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water|CoilSystem:Cooling:DX|CoilSystem:Cooling:Water:HeatexchangerAssisted|CoilSystem:Heating:DX|Dehumidifier:Desiccant:NoFans|HeatExchanger:AirToAir:FlatPlate|HeatExchanger:AirToAir:SensibleAndLatent;"
 "a;"
 "c|AirLoopHVAC:UnitarySystem|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water|CoilSystem:Cooling:DX|CoilSystem:Cooling:Water:HeatexchangerAssisted|CoilSystem:Heating:DX|Dehumidifier:Desiccant:NoFans|HeatExchanger:AirToAir:FlatPlate|HeatExchanger:AirToAir:SensibleAndLatent;"
 "a;"
 "c|AirLoopHVAC:UnitarySystem|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water|CoilSystem:Cooling:DX|CoilSystem:Cooling:Water:HeatexchangerAssisted|CoilSystem:Heating:DX|Dehumidifier:Desiccant:NoFans|HeatExchanger:AirToAir:FlatPlate|HeatExchanger:AirToAir:SensibleAndLatent;"
 "a;"
 "c|AirLoopHVAC:UnitarySystem|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water|CoilSystem:Cooling:DX|CoilSystem:Cooling:Water:HeatexchangerAssisted|CoilSystem:Heating:DX|Dehumidifier:Desiccant:NoFans|HeatExchanger:AirToAir:FlatPlate|HeatExchanger:AirToAir:SensibleAndLatent;"
 "a;"
 "c|AirLoopHVAC:UnitarySystem|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water|CoilSystem:Cooling:DX|CoilSystem:Cooling:Water:HeatexchangerAssisted|CoilSystem:Heating:DX|Dehumidifier:Desiccant:NoFans|HeatExchanger:AirToAir:FlatPlate|HeatExchanger:AirToAir:SensibleAndLatent;"
 "a;"
 "c|AirLoopHVAC:UnitarySystem|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water|CoilSystem:Cooling:DX|CoilSystem:Cooling:Water:HeatexchangerAssisted|CoilSystem:Heating:DX|Dehumidifier:Desiccant:NoFans|HeatExchanger:AirToAir:FlatPlate|HeatExchanger:AirToAir:SensibleAndLatent;"
 "a;"
 "c|AirLoopHVAC:UnitarySystem|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water|CoilSystem:Cooling:DX|CoilSystem:Cooling:Water:HeatexchangerAssisted|CoilSystem:Heating:DX|Dehumidifier:Desiccant:NoFans|HeatExchanger:AirToAir:FlatPlate|HeatExchanger:AirToAir:SensibleAndLatent;"
 "a;"
 "c|AirLoopHVAC:UnitarySystem|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water|CoilSystem:Cooling:DX|CoilSystem:Cooling:Water:HeatexchangerAssisted|CoilSystem:Heating:DX|Dehumidifier:Desiccant:NoFans|HeatExchanger:AirToAir:FlatPlate|HeatExchanger:AirToAir:SensibleAndLatent;"
 "a"sv},
{"ZoneHVAC:PackagedTerminalAirConditioner"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name outdoor_air_mixer_object_type "
 "outdoor_air_mixer_name cooling_supply_air_flow_rate heating_supply_air_flow_rate "
 "no_load_supply_air_flow_rate no_load_supply_air_flow_rate_control_set_to_low_speed+241 "
 "cooling_outdoor_air_flow_rate heating_outdoor_air_flow_rate no_load_outdoor_air_flow_rate "
 "supply_air_fan_object_type supply_air_fan_name heating_coil_object_type heating_coil_name "
 "cooling_coil_object_type cooling_coil_name fan_placement supply_air_fan_operating_mode_schedule_name "
 "availability_manager_list_name design_specification_zonehvac_sizing_object_name capacity_control_method "
 "minimum_supply_air_temperature_in_cooling_mode maximum_supply_air_temperature_in_heating_mode"sv, ""sv,
 "!a;a;!a;!a;c|OutdoorAir:Mixer;a;!n(0,]|Autosize;!n(0,]|Autosize;n[0,]|Autosize;c|No|Yes=Yes;"
 "!n[0,]|Autosize;!n[0,]|Autosize;n[0,]|Autosize;!c|Fan:ConstantVolume|Fan:OnOff|Fan:SystemModel;!a;"
 "!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a;"
 "!c|Coil:Cooling:DX|Coil:Cooling:DX:SingleSpeed|Coil:Cooling:DX:VariableSpeed|CoilSystem:Cooling:DX:HeatExchangerAssisted;"
 "!a;c|BlowThrough|DrawThrough=DrawThrough;a;a;a;c|None|SingleZoneVAV=None;n[0,]|Autosize=Autosize;"
 "n[0,]|Autosize=Autosize"sv},
{"ZoneHVAC:PackagedTerminalHeatPump"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name outdoor_air_mixer_object_type "
 "outdoor_air_mixer_name cooling_supply_air_flow_rate heating_supply_air_flow_rate "
 "no_load_supply_air_flow_rate no_load_supply_air_flow_rate_control_set_to_low_speed+241 "
 "cooling_outdoor_air_flow_rate heating_outdoor_air_flow_rate no_load_outdoor_air_flow_rate "
 "supply_air_fan_object_type supply_air_fan_name heating_coil_object_type heating_coil_name "
 "heating_convergence_tolerance cooling_coil_object_type cooling_coil_name cooling_convergence_tolerance "
 "supplemental_heating_coil_object_type supplemental_heating_coil_name "
 "maximum_supply_air_temperature_from_supplemental_heater "
 "maximum_outdoor_dry_bulb_temperature_for_supplemental_heater_operation fan_placement "
 "supply_air_fan_operating_mode_schedule_name availability_manager_list_name "
 "design_specification_zonehvac_sizing_object_name capacity_control_method "
 "minimum_supply_air_temperature_in_cooling_mode maximum_supply_air_temperature_in_heating_mode "
 "dx_heating_coil_sizing_ratio"sv, ""sv,
 "!a;a;!a;!a;c|OutdoorAir:Mixer;a;!n(0,]|Autosize;!n(0,]|Autosize;n[0,]|Autosize;c|No|Yes=Yes;"
 "!n[0,]|Autosize;!n[0,]|Autosize;n[0,]|Autosize;!c|Fan:ConstantVolume|Fan:OnOff|Fan:SystemModel;!a;"
 "!c|Coil:Heating:DX:SingleSpeed|Coil:Heating:DX:VariableSpeed;!a;n(0,]=0.001;"
 "!c|Coil:Cooling:DX|Coil:Cooling:DX:SingleSpeed|Coil:Cooling:DX:VariableSpeed|CoilSystem:Cooling:DX:HeatExchangerAssisted;"
 "!a;n(0,]=0.001;!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a;"
 "!n|Autosize;n[,21]=21;c|BlowThrough|DrawThrough=DrawThrough;a;a;a;c|None|SingleZoneVAV=None;"
 "n[0,]|Autosize=Autosize;n[0,]|Autosize=Autosize;n(0,]=1"sv},
{"ZoneHVAC:RefrigerationChillerSet"sv,
 "name availability_schedule_name zone_name air_inlet_node_name air_outlet_node_name"sv,
 "chillers air_chiller_name"sv, "!a;a;a;a;a;a"sv},
{"ZoneHVAC:TerminalUnit:VariableRefrigerantFlow"sv,
 "name terminal_unit_availability_schedule terminal_unit_air_inlet_node_name "
 "terminal_unit_air_outlet_node_name cooling_supply_air_flow_rate no_cooling_supply_air_flow_rate "
 "heating_supply_air_flow_rate no_heating_supply_air_flow_rate cooling_outdoor_air_flow_rate "
 "heating_outdoor_air_flow_rate no_load_outdoor_air_flow_rate supply_air_fan_operating_mode_schedule_name "
 "supply_air_fan_placement supply_air_fan_object_type supply_air_fan_object_name "
 "outside_air_mixer_object_type outside_air_mixer_object_name cooling_coil_object_type "
 "cooling_coil_object_name heating_coil_object_type heating_coil_object_name "
 "zone_terminal_unit_on_parasitic_electric_energy_use "
 "zone_terminal_unit_off_parasitic_electric_energy_use rated_heating_capacity_sizing_ratio "
 "availability_manager_list_name design_specification_zonehvac_sizing_object_name "
 "supplemental_heating_coil_object_type supplemental_heating_coil_name "
 "maximum_supply_air_temperature_from_supplemental_heater "
 "maximum_outdoor_dry_bulb_temperature_for_supplemental_heater_operation "
 "controlling_zone_or_thermostat_location design_specification_multispeed_object_type "
 "design_specification_multispeed_object_name"sv, ""sv,
 "a;a;!a;!a;n(0,]|Autosize;n[0,]|Autosize;n(0,]|Autosize;n[0,]|Autosize;n[0,]|Autosize;n[0,]|Autosize;"
 "n[0,]|Autosize;a;c|BlowThrough|DrawThrough=BlowThrough;"
 "c|Fan:ConstantVolume|Fan:OnOff|Fan:SystemModel|Fan:VariableVolume=Fan:ConstantVolume;a;"
 "c|OutdoorAir:Mixer;a;"
 "c|Coil:Cooling:DX:VariableRefrigerantFlow|Coil:Cooling:DX:VariableRefrigerantFlow:FluidTemperatureControl;"
 "a;"
 "c|Coil:Heating:DX:VariableRefrigerantFlow|Coil:Heating:DX:VariableRefrigerantFlow:FluidTemperatureControl;"
 "a;n[0,]=0;n[0,]=0;n[1,]=1;a;a;"
 "c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;a;n|Autosize=Autosize;"
 "n[,21]=21;a;c|UnitarySystemPerformance:Multispeed;a"sv},
{"ZoneHVAC:UnitHeater"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name supply_air_fan_object_type "
 "supply_air_fan_name maximum_supply_air_flow_rate heating_coil_object_type heating_coil_name "
 "supply_air_fan_operating_mode_schedule_name supply_air_fan_operation_during_no_heating "
 "maximum_hot_water_or_steam_flow_rate minimum_hot_water_or_steam_flow_rate heating_convergence_tolerance "
 "availability_manager_list_name design_specification_zonehvac_sizing_object_name"sv, ""sv,
 "!a;a;a;a;!c|Fan:ConstantVolume|Fan:OnOff|Fan:SystemModel|Fan:VariableVolume;!a;!n(0,]|Autosize;"
 "!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a;a;!c|No|Yes;"
 "n(0,]|Autosize;n[0,]=0;n(0,]=0.001;a;a"sv},
{"ZoneHVAC:UnitVentilator"sv,
 "name availability_schedule_name maximum_supply_air_flow_rate outdoor_air_control_type "
 "minimum_outdoor_air_flow_rate minimum_outdoor_air_schedule_name maximum_outdoor_air_flow_rate "
 "maximum_outdoor_air_fraction_or_temperature_schedule_name air_inlet_node_name air_outlet_node_name "
 "outdoor_air_node_name exhaust_air_node_name mixed_air_node_name supply_air_fan_object_type "
 "supply_air_fan_name coil_option supply_air_fan_operating_mode_schedule_name heating_coil_object_type "
 "heating_coil_name heating_convergence_tolerance cooling_coil_object_type cooling_coil_name "
 "cooling_convergence_tolerance availability_manager_list_name "
 "design_specification_zonehvac_sizing_object_name"sv, ""sv,
 "!a;a;!n(0,]|Autosize;!c|FixedAmount|FixedTemperature|VariablePercent;!n[0,]|Autosize;!a;!n[0,]|Autosize;"
 "!a;!a;!a;a;a;a;!c|Fan:ConstantVolume|Fan:OnOff|Fan:SystemModel|Fan:VariableVolume;!a;"
 "!c|Cooling|Heating|HeatingAndCooling|None;a;"
 "c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;a;n(0,]=0.001;"
 "c|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry|CoilSystem:Cooling:Water:HeatExchangerAssisted;"
 "a;n(0,]=0.001;a;a"sv},
{"ZoneHVAC:VentilatedSlab"sv,
 "name availability_schedule_name zone_name surface_name_or_radiant_surface_group_name "
 "maximum_air_flow_rate outdoor_air_control_type minimum_outdoor_air_flow_rate "
 "minimum_outdoor_air_schedule_name maximum_outdoor_air_flow_rate "
 "maximum_outdoor_air_fraction_or_temperature_schedule_name system_configuration_type "
 "hollow_core_inside_diameter hollow_core_length number_of_cores temperature_control_type "
 "heating_high_air_temperature_schedule_name heating_low_air_temperature_schedule_name "
 "heating_high_control_temperature_schedule_name heating_low_control_temperature_schedule_name "
 "cooling_high_air_temperature_schedule_name cooling_low_air_temperature_schedule_name "
 "cooling_high_control_temperature_schedule_name cooling_low_control_temperature_schedule_name "
 "return_air_node_name slab_in_node_name zone_supply_air_node_name outdoor_air_node_name "
 "relief_air_node_name outdoor_air_mixer_outlet_node_name fan_outlet_node_name fan_name coil_option_type "
 "heating_coil_object_type heating_coil_name hot_water_or_steam_inlet_node_name cooling_coil_object_type "
 "cooling_coil_name cold_water_inlet_node_name availability_manager_list_name "
 "design_specification_zonehvac_sizing_object_name"sv, ""sv,
 "!a;a;!a;a;!n(0,]|Autosize;!c|FixedAmount|FixedTemperature|VariablePercent;!n[0,]|Autosize;!a;"
 "!n[0,]|Autosize;!a;c|SeriesSlabs|SlabAndZone|SlabOnly=SlabOnly;n[0,]=0.05;n[0,];n[0,];"
 "c|MeanAirTemperature|MeanRadiantTemperature|OperativeTemperature|OutdoorDryBulbTemperature|OutdoorWetBulbTemperature|SurfaceTemperature|ZoneAirDewPointTemperature=OutdoorDryBulbTemperature;"
 "!a;!a;!a;!a;!a;!a;!a;!a;!a;!a;a;!a;!a;!a;!a;!a;!c|Cooling|Heating|HeatingAndCooling|None;"
 "c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;a;a;"
 "c|Coil:Cooling:Water|Coil:Cooling:Water:DetailedGeometry|CoilSystem:Cooling:Water:HeatExchangerAssisted;"
 "a;a;a;a"sv},
{"ZoneHVAC:VentilatedSlab:SlabGroup"sv, "name"sv,
 "data zone_name surface_name core_diameter_for_surface core_length_for_surface core_numbers_for_surface "
 "slab_inlet_node_name_for_surface slab_outlet_node_name_for_surface"sv,
 "!a;!a;!a;!n[0,];!n[0,];!n[0,];!a;!a"sv},
{"ZoneHVAC:WaterToAirHeatPump"sv,
 "name availability_schedule_name air_inlet_node_name air_outlet_node_name outdoor_air_mixer_object_type "
 "outdoor_air_mixer_name cooling_supply_air_flow_rate heating_supply_air_flow_rate "
 "no_load_supply_air_flow_rate no_load_supply_air_flow_rate_control_set_to_low_speed+241 "
 "cooling_outdoor_air_flow_rate heating_outdoor_air_flow_rate no_load_outdoor_air_flow_rate "
 "supply_air_fan_object_type supply_air_fan_name heating_coil_object_type heating_coil_name "
 "cooling_coil_object_type cooling_coil_name maximum_cycling_rate-232 heat_pump_time_constant-232 "
 "fraction_of_on_cycle_power_use-232 heat_pump_fan_delay_time-232 supplemental_heating_coil_object_type "
 "supplemental_heating_coil_name maximum_supply_air_temperature_from_supplemental_heater "
 "maximum_outdoor_dry_bulb_temperature_for_supplemental_heater_operation "
 "outdoor_dry_bulb_temperature_sensor_node_name fan_placement supply_air_fan_operating_mode_schedule_name "
 "availability_manager_list_name heat_pump_coil_water_flow_mode "
 "design_specification_zonehvac_sizing_object_name design_specification_multispeed_object_type "
 "design_specification_multispeed_object_name dx_heating_coil_sizing_ratio"sv, ""sv,
 "!a;a;!a;!a;c|OutdoorAir:Mixer;a;!n(0,]|Autosize;!n(0,]|Autosize;n[0,]|Autosize;c|No|Yes=Yes;"
 "!n[0,]|Autosize;!n[0,]|Autosize;n[0,]|Autosize;!c|Fan:OnOff|Fan:SystemModel;!a;"
 "!c|Coil:Heating:WaterToAirHeatPump:EquationFit|Coil:Heating:WaterToAirHeatPump:VariableSpeedEquationFit;"
 "!a;"
 "!c|Coil:Cooling:WaterToAirHeatPump:EquationFit|Coil:Cooling:WaterToAirHeatPump:VariableSpeedEquationFit;"
 "!a;n[0,5]=2.5;n[0,500]=60;n[0,0.05]=0.01;n[0,]=60;"
 "!c|Coil:Heating:Electric|Coil:Heating:Fuel|Coil:Heating:Steam|Coil:Heating:Water;!a;n|Autosize=Autosize;"
 "n[,21]=21;a;c|BlowThrough|DrawThrough=BlowThrough;a;a;c|Constant|ConstantOnDemand|Cycling=Cycling;a;"
 "c|UnitarySystemPerformance:Multispeed;a;n(0,]=1"sv},
{"ZoneHVAC:WindowAirConditioner"sv,
 "name availability_schedule_name maximum_supply_air_flow_rate maximum_outdoor_air_flow_rate "
 "air_inlet_node_name air_outlet_node_name outdoor_air_mixer_object_type outdoor_air_mixer_name "
 "supply_air_fan_object_type supply_air_fan_name cooling_coil_object_type dx_cooling_coil_name "
 "supply_air_fan_operating_mode_schedule_name fan_placement cooling_convergence_tolerance "
 "availability_manager_list_name design_specification_zonehvac_sizing_object_name"sv, ""sv,
 "!a;a;!n|Autosize;!n|Autosize;!a;!a;!c|OutdoorAir:Mixer;!a;"
 "!c|Fan:ConstantVolume|Fan:OnOff|Fan:SystemModel;!a;"
 "!c|Coil:Cooling:DX:SingleSpeed|Coil:Cooling:DX:VariableSpeed|CoilSystem:Cooling:DX:HeatExchangerAssisted;"
 "!a;a;!c|BlowThrough|DrawThrough;n(0,]=0.001;a;a"sv},
{"ZoneInfiltration:DesignFlowRate"sv,
 "name zone_or_zonelist_or_space_or_spacelist_name schedule_name design_flow_rate_calculation_method "
 "design_flow_rate flow_rate_per_floor_area flow_rate_per_exterior_surface_area air_changes_per_hour "
 "constant_term_coefficient temperature_term_coefficient velocity_term_coefficient "
 "velocity_squared_term_coefficient density_basis"sv, ""sv,
 "!a;!a;a;c|AirChanges/Hour|Flow/Area|Flow/ExteriorArea|Flow/ExteriorWallArea|Flow/Zone=Flow/Zone;n[0,];"
 "n[0,];n[0,];n[0,];n=1;n=0;n=0;n=0;c|Indoor|Outdoor|Standard=Outdoor"sv},
{"ZoneInfiltration:EffectiveLeakageArea"sv,
 "name zone_or_space_name schedule_name effective_air_leakage_area stack_coefficient wind_coefficient"sv,
 ""sv, "!a;!a;a;!n(0,];!n(0,];!n(0,]"sv},
{"ZoneInfiltration:FlowCoefficient"sv,
 "name zone_or_space_name schedule_name flow_coefficient stack_coefficient pressure_exponent "
 "wind_coefficient shelter_factor"sv, ""sv, "!a;!a;a;!n(0,];!n(0,];n(0,]=0.67;!n(0,];!n(0,]"sv},
{"ZoneList"sv, "name"sv, "zones zone_name"sv, "!a;!a"sv},
{"ZoneMixing"sv,
 "name zone_or_space_name schedule_name design_flow_rate_calculation_method design_flow_rate "
 "flow_rate_per_floor_area flow_rate_per_person air_changes_per_hour source_zone_or_space_name "
 "delta_temperature delta_temperature_schedule_name minimum_receiving_temperature_schedule_name "
 "maximum_receiving_temperature_schedule_name minimum_source_temperature_schedule_name "
 "maximum_source_temperature_schedule_name minimum_outdoor_temperature_schedule_name "
 "maximum_outdoor_temperature_schedule_name"sv, ""sv,
 "!a;!a;a;c|AirChanges/Hour|Flow/Area|Flow/Person|Flow/Zone=Flow/Zone;n[0,];n[0,];n[0,];n[0,];!a;n=0;a;a;"
 "a;a;a;a;a"sv},
{"ZoneProperty:LocalEnvironment"sv, "name zone_name outdoor_air_node_name"sv, ""sv, "!a;a;a"sv},
{"ZoneProperty:UserViewFactors:BySurfaceName"sv, "zone_or_zonelist_or_space_or_spacelist_name"sv,
 "view_factors from_surface to_surface view_factor"sv, "a;a;a;n[,1]"sv},
{"ZoneRefrigerationDoorMixing"sv,
 "name zone_or_space_name_1 zone_or_space_name_2 schedule_name door_height door_area door_protection_type"sv,
 ""sv, "!a;!a;!a;!a;n[0,50]=3;n[0,400]=9;c|AirCurtain|None|StripCurtain=None"sv},
{"ZoneTerminalUnitList"sv, "zone_terminal_unit_list_name"sv, "terminal_units zone_terminal_unit_name"sv,
 "!a;!a"sv},
{"ZoneThermalChimney"sv, "name zone_name availability_schedule_name width_of_the_absorber_wall "
 "cross_sectional_area_of_air_channel_outlet discharge_coefficient zone_or_space_name_1 "
 "distance_from_top_of_thermal_chimney_to_inlet_1 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_1 cross_sectional_areas_of_air_channel_inlet_1 "
 "zone_or_space_name_2 distance_from_top_of_thermal_chimney_to_inlet_2 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_2 cross_sectional_areas_of_air_channel_inlet_2 "
 "zone_or_space_name_3 distance_from_top_of_thermal_chimney_to_inlet_3 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_3 cross_sectional_areas_of_air_channel_inlet_3 "
 "zone_or_space_name_4 distance_from_top_of_thermal_chimney_to_inlet_4 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_4 cross_sectional_areas_of_air_channel_inlet_4 "
 "zone_or_space_name_5 distance_from_top_of_thermal_chimney_to_inlet_5 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_5 cross_sectional_areas_of_air_channel_inlet_5 "
 "zone_or_space_name_6 distance_from_top_of_thermal_chimney_to_inlet_6 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_6 cross_sectional_areas_of_air_channel_inlet_6 "
 "zone_or_space_name_7 distance_from_top_of_thermal_chimney_to_inlet_7 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_7 cross_sectional_areas_of_air_channel_inlet_7 "
 "zone_or_space_name_8 distance_from_top_of_thermal_chimney_to_inlet_8 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_8 cross_sectional_areas_of_air_channel_inlet_8 "
 "zone_or_space_name_9 distance_from_top_of_thermal_chimney_to_inlet_9 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_9 cross_sectional_areas_of_air_channel_inlet_9 "
 "zone_or_space_name_10 distance_from_top_of_thermal_chimney_to_inlet_10 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_10 "
 "cross_sectional_areas_of_air_channel_inlet_10 zone_or_space_name_11 "
 "distance_from_top_of_thermal_chimney_to_inlet_11 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_11 "
 "cross_sectional_areas_of_air_channel_inlet_11 zone_or_space_name_12 "
 "distance_from_top_of_thermal_chimney_to_inlet_12 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_12 "
 "cross_sectional_areas_of_air_channel_inlet_12 zone_or_space_name_13 "
 "distance_from_top_of_thermal_chimney_to_inlet_13 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_13 "
 "cross_sectional_areas_of_air_channel_inlet_13 zone_or_space_name_14 "
 "distance_from_top_of_thermal_chimney_to_inlet_14 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_14 "
 "cross_sectional_areas_of_air_channel_inlet_14 zone_or_space_name_15 "
 "distance_from_top_of_thermal_chimney_to_inlet_15 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_15 "
 "cross_sectional_areas_of_air_channel_inlet_15 zone_or_space_name_16 "
 "distance_from_top_of_thermal_chimney_to_inlet_16 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_16 "
 "cross_sectional_areas_of_air_channel_inlet_16 zone_or_space_name_17 "
 "distance_from_top_of_thermal_chimney_to_inlet_17 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_17 "
 "cross_sectional_areas_of_air_channel_inlet_17 zone_or_space_name_18 "
 "distance_from_top_of_thermal_chimney_to_inlet_18 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_18 "
 "cross_sectional_areas_of_air_channel_inlet_18 zone_or_space_name_19 "
 "distance_from_top_of_thermal_chimney_to_inlet_19 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_19 "
 "cross_sectional_areas_of_air_channel_inlet_19 zone_or_space_name_20 "
 "distance_from_top_of_thermal_chimney_to_inlet_20 "
 "relative_ratios_of_air_flow_rates_passing_through_inlet_20 cross_sectional_areas_of_air_channel_inlet_20"sv,
 ""sv,
 "!a;!a;a;!n[0,];!n[0,];n[0,1]=0.8;!a;!n[0,];n[0,1]=1;!n[0,];a;n[0,];n[0,1];n[0,];a;n[0,];n[0,1];n[0,];a;"
 "n[0,];n[0,1];n[0,];a;n[0,];n[0,1];n[0,];a;n[0,];n[0,1];n[0,];a;n[0,];n[0,1];n[0,];a;n[0,];n[0,1];n[0,];"
 "a;n[0,];n[0,1];n[0,];a;n[0,];n[0,1];n[0,];a;n[0,];n[0,1];n[0,];a;n[0,];n[0,1];n[0,];a;n[0,];n[0,1];"
 "n[0,];a;n[0,];n[0,1];n[0,];a;n[0,];n[0,1];n[0,];a;n[0,];n[0,1];n[0,];a;n[0,];n[0,1];n[0,];a;n[0,];"
 "n[0,1];n[0,];a;n[0,];n[0,1];n[0,];a;n[0,];n[0,1];n[0,]"sv},
{"ZoneVentilation:DesignFlowRate"sv,
 "name zone_or_zonelist_or_space_or_spacelist_name schedule_name design_flow_rate_calculation_method "
 "design_flow_rate flow_rate_per_floor_area flow_rate_per_person air_changes_per_hour ventilation_type "
 "fan_pressure_rise fan_total_efficiency constant_term_coefficient temperature_term_coefficient "
 "velocity_term_coefficient velocity_squared_term_coefficient minimum_indoor_temperature "
 "minimum_indoor_temperature_schedule_name maximum_indoor_temperature "
 "maximum_indoor_temperature_schedule_name delta_temperature delta_temperature_schedule_name "
 "minimum_outdoor_temperature minimum_outdoor_temperature_schedule_name maximum_outdoor_temperature "
 "maximum_outdoor_temperature_schedule_name maximum_wind_speed density_basis"sv, ""sv,
 "!a;!a;a;c|AirChanges/Hour|Flow/Area|Flow/Person|Flow/Zone=Flow/Zone;n[0,];n[0,];n[0,];n[0,];"
 "c|Balanced|Exhaust|Intake|Natural=Natural;n[0,]=0;n(0,]=1;n=1;n=0;n=0;n=0;n[-100,100]=-100;a;"
 "n[-100,100]=100;a;n[-100,]=-100;a;n[-100,100]=-100;a;n[-100,100]=100;a;n[0,40]=40;"
 "c|Indoor|Outdoor|Standard=Outdoor"sv},
{"ZoneVentilation:WindandStackOpenArea"sv,
 "name zone_or_space_name opening_area opening_area_fraction_schedule_name opening_effectiveness "
 "effective_angle height_difference discharge_coefficient_for_opening minimum_indoor_temperature "
 "minimum_indoor_temperature_schedule_name maximum_indoor_temperature "
 "maximum_indoor_temperature_schedule_name delta_temperature delta_temperature_schedule_name "
 "minimum_outdoor_temperature minimum_outdoor_temperature_schedule_name maximum_outdoor_temperature "
 "maximum_outdoor_temperature_schedule_name maximum_wind_speed"sv, ""sv,
 "!a;!a;n[0,]=0;a;n[0,1]|Autocalculate=Autocalculate;n[0,360)=0;n[0,]=0;"
 "n[0,1]|Autocalculate=Autocalculate;n[-100,100]=-100;a;n[-100,100]=100;a;n[-100,]=-100;a;"
 "n[-100,100]=-100;a;n[-100,100]=100;a;n[0,40]=40"sv},
};

inline constexpr RenamedKey kRenamedKeys[] = {
{"adjust_zone_mixing_for_zone_air_mass_flow_balance", "adjust_zone_mixing_and_return_for_air_mass_flow_balance"},
{"average_soil_surface_tempeature", "average_soil_surface_temperature"},
{"calculation_frequency", "shading_calculation_update_frequency"},
{"calculation_method", "shading_calculation_update_frequency_method"},
{"cfs_gap_1_directional_back_absoptance_matrix_name", "cfs_gap_1_directional_back_absorptance_matrix_name"},
{"cfs_gap_1_directional_front_absoptance_matrix_name", "cfs_gap_1_directional_front_absorptance_matrix_name"},
{"charging_curve_object_type", "charging_curve_variable_specifications"},
{"coefficient3_c4", "coefficient4_c4"},
{"coefficient3_c5", "coefficient5_c5"},
{"construction_with_shading_name_", "construction_with_shading_name"},
{"discharging_curve_object_type", "discharging_curve_variable_specifications"},
{"district_heating_efficiency", "district_heating_water_efficiency"},
{"external_shading_fraction_schedule_name", "sunlit_fraction_schedule_name"},
{"flow_per_exterior_surface_area", "flow_rate_per_exterior_surface_area"},
{"flow_per_zone_floor_area", "flow_rate_per_floor_area"},
{"flow_rate_per_zone_floor_area", "flow_rate_per_floor_area"},
{"fraction_of_zone_controlled_by_reference_point", "fraction_of_lights_controlled_by_reference_point"},
{"free_convection_air_flow_rate", "free_convection_regime_air_flow_rate"},
{"free_convection_air_flow_rate_sizing_factor", "free_convection_regime_air_flow_rate_sizing_factor"},
{"free_convection_u_factor_times_area_value", "free_convection_regime_u_factor_times_area_value"},
{"fuel_type", "resource_type"},
{"gap_2_directional_back_absoptance_matrix_name", "gap_2_directional_back_absorptance_matrix_name"},
{"gap_2_directional_front_absoptance_matrix_name", "gap_2_directional_front_absorptance_matrix_name"},
{"gap_3_directional_back_absoptance_matrix_name", "gap_3_directional_back_absorptance_matrix_name"},
{"gap_3_directional_front_absoptance_matrix_name", "gap_3_directional_front_absorptance_matrix_name"},
{"gap_4_directional_back_absoptance_matrix_name", "gap_4_directional_back_absorptance_matrix_name"},
{"gap_4_directional_front_absoptance_matrix_name", "gap_4_directional_front_absorptance_matrix_name"},
{"layer_2_directional_back_absoptance_matrix_name", "layer_2_directional_back_absorptance_matrix_name"},
{"layer_2_directional_front_absoptance_matrix_name", "layer_2_directional_front_absorptance_matrix_name"},
{"layer_3_directional_back_absoptance_matrix_name", "layer_3_directional_back_absorptance_matrix_name"},
{"layer_3_directional_front_absoptance_matrix_name", "layer_3_directional_front_absorptance_matrix_name"},
{"layer_3_material", "layer_3_name"},
{"layer_4_directional_back_absoptance_matrix_name", "layer_4_directional_back_absorptance_matrix_name"},
{"layer_4_directional_front_absoptance_matrix_name", "layer_4_directional_front_absorptance_matrix_name"},
{"layer_5_directional_back_absoptance_matrix_name", "layer_5_directional_back_absorptance_matrix_name"},
{"layer_5_directional_front_absoptance_matrix_name", "layer_5_directional_front_absorptance_matrix_name"},
{"led_intensity_schedule_name_", "led_intensity_schedule_name"},
{"led_nominal_intensity_", "led_nominal_intensity"},
{"maximum_outdoor_temperature_in_cooling_mode", "maximum_condenser_inlet_node_temperature_in_cooling_mode"},
{"maximum_outdoor_temperature_in_heat_recovery_mode", "maximum_condenser_inlet_node_temperature_in_heat_recovery_mode"},
{"maximum_outdoor_temperature_in_heating_mode", "maximum_condenser_inlet_node_temperature_in_heating_mode"},
{"maximum_source_zone_temperature_schedule_name", "maximum_source_temperature_schedule_name"},
{"maximum_zone_temperature_schedule_name", "maximum_receiving_temperature_schedule_name"},
{"minimum_outdoor_temperature_in_cooling_mode", "minimum_condenser_inlet_node_temperature_in_cooling_mode"},
{"minimum_outdoor_temperature_in_heat_recovery_mode", "minimum_condenser_inlet_node_temperature_in_heat_recovery_mode"},
{"minimum_outdoor_temperature_in_heating_mode", "minimum_condenser_inlet_node_temperature_in_heating_mode"},
{"minimum_source_zone_temperature_schedule_name", "minimum_source_temperature_schedule_name"},
{"minimum_zone_temperature_schedule_name", "minimum_receiving_temperature_schedule_name"},
{"name_", "name"},
{"outside_layer_directional_back_absoptance_matrix_name", "outside_layer_directional_back_absorptance_matrix_name"},
{"outside_layer_directional_front_absoptance_matrix_name", "outside_layer_directional_front_absorptance_matrix_name"},
{"parasitic_electric_load", "on_cycle_parasitic_electric_load"},
{"parasitic_fuel_load", "off_cycle_parasitic_fuel_load"},
{"parasitic_gas_load", "off_cycle_parasitic_gas_load"},
{"people_per_zone_floor_area", "people_per_floor_area"},
{"power_per_zone_floor_area", "power_per_floor_area"},
{"rated_sensible_heat_ratio_at_speed_1", "speed_1_rated_sensible_heat_ratio"},
{"rated_sensible_heat_ratio_at_speed_10", "speed_10_rated_sensible_heat_ratio"},
{"rated_sensible_heat_ratio_at_speed_2", "speed_2_rated_sensible_heat_ratio"},
{"rated_sensible_heat_ratio_at_speed_3", "speed_3_rated_sensible_heat_ratio"},
{"rated_sensible_heat_ratio_at_speed_4", "speed_4_rated_sensible_heat_ratio"},
{"rated_sensible_heat_ratio_at_speed_5", "speed_5_rated_sensible_heat_ratio"},
{"rated_sensible_heat_ratio_at_speed_6", "speed_6_rated_sensible_heat_ratio"},
{"rated_sensible_heat_ratio_at_speed_7", "speed_7_rated_sensible_heat_ratio"},
{"rated_sensible_heat_ratio_at_speed_8", "speed_8_rated_sensible_heat_ratio"},
{"rated_sensible_heat_ratio_at_speed_9", "speed_9_rated_sensible_heat_ratio"},
{"rated_water_heating_capacity_at_speed_1", "speed_1_rated_water_heating_capacity"},
{"rated_water_heating_capacity_at_speed_10", "speed_10_rated_water_heating_capacity"},
{"rated_water_heating_capacity_at_speed_2", "speed_2_rated_water_heating_capacity"},
{"rated_water_heating_capacity_at_speed_3", "speed_3_rated_water_heating_capacity"},
{"rated_water_heating_capacity_at_speed_4", "speed_4_rated_water_heating_capacity"},
{"rated_water_heating_capacity_at_speed_5", "speed_5_rated_water_heating_capacity"},
{"rated_water_heating_capacity_at_speed_6", "speed_6_rated_water_heating_capacity"},
{"rated_water_heating_capacity_at_speed_7", "speed_7_rated_water_heating_capacity"},
{"rated_water_heating_capacity_at_speed_8", "speed_8_rated_water_heating_capacity"},
{"rated_water_heating_capacity_at_speed_9", "speed_9_rated_water_heating_capacity"},
{"rated_water_heating_cop_at_speed_1", "speed_1_rated_water_heating_cop"},
{"rated_water_heating_cop_at_speed_10", "speed_10_rated_water_heating_cop"},
{"rated_water_heating_cop_at_speed_2", "speed_2_rated_water_heating_cop"},
{"rated_water_heating_cop_at_speed_3", "speed_3_rated_water_heating_cop"},
{"rated_water_heating_cop_at_speed_4", "speed_4_rated_water_heating_cop"},
{"rated_water_heating_cop_at_speed_5", "speed_5_rated_water_heating_cop"},
{"rated_water_heating_cop_at_speed_6", "speed_6_rated_water_heating_cop"},
{"rated_water_heating_cop_at_speed_7", "speed_7_rated_water_heating_cop"},
{"rated_water_heating_cop_at_speed_8", "speed_8_rated_water_heating_cop"},
{"rated_water_heating_cop_at_speed_9", "speed_9_rated_water_heating_cop"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_1", "relative_ratios_of_air_flow_rates_passing_through_inlet_1"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_10", "relative_ratios_of_air_flow_rates_passing_through_inlet_10"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_11", "relative_ratios_of_air_flow_rates_passing_through_inlet_11"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_12", "relative_ratios_of_air_flow_rates_passing_through_inlet_12"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_13", "relative_ratios_of_air_flow_rates_passing_through_inlet_13"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_14", "relative_ratios_of_air_flow_rates_passing_through_inlet_14"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_15", "relative_ratios_of_air_flow_rates_passing_through_inlet_15"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_16", "relative_ratios_of_air_flow_rates_passing_through_inlet_16"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_17", "relative_ratios_of_air_flow_rates_passing_through_inlet_17"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_18", "relative_ratios_of_air_flow_rates_passing_through_inlet_18"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_19", "relative_ratios_of_air_flow_rates_passing_through_inlet_19"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_2", "relative_ratios_of_air_flow_rates_passing_through_inlet_2"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_20", "relative_ratios_of_air_flow_rates_passing_through_inlet_20"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_3", "relative_ratios_of_air_flow_rates_passing_through_inlet_3"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_4", "relative_ratios_of_air_flow_rates_passing_through_inlet_4"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_5", "relative_ratios_of_air_flow_rates_passing_through_inlet_5"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_6", "relative_ratios_of_air_flow_rates_passing_through_inlet_6"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_7", "relative_ratios_of_air_flow_rates_passing_through_inlet_7"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_8", "relative_ratios_of_air_flow_rates_passing_through_inlet_8"},
{"relative_ratios_of_air_flow_rates_passing_through_zone_9", "relative_ratios_of_air_flow_rates_passing_through_inlet_9"},
{"report_name_", "report_name"},
{"source_zone_name", "source_zone_or_space_name"},
{"speed_10_heating_capacity_function_of_air_flow_fraction_curve_name", "speed_10_total_heating_capacity_function_of_air_flow_fraction_curve_name"},
{"speed_10_reference_unit_condenser_air_flow_rate", "speed_10_reference_unit_rated_condenser_air_flow_rate"},
{"speed_1_reference_unit_rated_air_flow", "speed_1_reference_unit_rated_air_flow_rate"},
{"speed_4_heating_capacity_function_of_air_flow_fraction_curve_name", "speed_4_total_heating_capacity_function_of_air_flow_fraction_curve_name"},
{"speed_5_heating_capacity_function_of_air_flow_fraction_curve_name", "speed_5_total_heating_capacity_function_of_air_flow_fraction_curve_name"},
{"speed_6_heating_capacity_function_of_air_flow_fraction_curve_name", "speed_6_total_heating_capacity_function_of_air_flow_fraction_curve_name"},
{"speed_6_reference_unit_condenser_air_flow_rate", "speed_6_reference_unit_rated_condenser_air_flow_rate"},
{"speed_7_heating_capacity_function_of_air_flow_fraction_curve_name", "speed_7_total_heating_capacity_function_of_air_flow_fraction_curve_name"},
{"speed_7_reference_unit_condenser_flow_rate", "speed_7_reference_unit_rated_condenser_air_flow_rate"},
{"speed_8_heating_capacity_function_of_air_flow_fraction_curve_name", "speed_8_total_heating_capacity_function_of_air_flow_fraction_curve_name"},
{"speed_8_reference_unit_condenser_air_flow_rate", "speed_8_reference_unit_rated_condenser_air_flow_rate"},
{"speed_9_heating_capacity_function_of_air_flow_fraction_curve_name", "speed_9_total_heating_capacity_function_of_air_flow_fraction_curve_name"},
{"speed_9_reference_unit_condenser_air_flow_rate", "speed_9_reference_unit_rated_condenser_air_flow_rate"},
{"stage_1_parasitic_electric_load", "stage_1_on_cycle_parasitic_electric_load"},
{"stage_2_parasitic_electric_load", "stage_2_on_cycle_parasitic_electric_load"},
{"stage_3_parasitic_electric_load", "stage_3_on_cycle_parasitic_electric_load"},
{"stage_4_parasitic_electric_load", "stage_4_on_cycle_parasitic_electric_load"},
{"steam_conversion_efficiency", "district_heating_steam_conversion_efficiency"},
{"watts_per_zone_floor_area", "watts_per_floor_area"},
{"zone_10_name", "zone_or_space_name_10"},
{"zone_11_name", "zone_or_space_name_11"},
{"zone_12_name", "zone_or_space_name_12"},
{"zone_13_name", "zone_or_space_name_13"},
{"zone_14_name", "zone_or_space_name_14"},
{"zone_15_name", "zone_or_space_name_15"},
{"zone_16_name", "zone_or_space_name_16"},
{"zone_17_name", "zone_or_space_name_17"},
{"zone_18_name", "zone_or_space_name_18"},
{"zone_19_name", "zone_or_space_name_19"},
{"zone_1_name", "zone_or_space_name_1"},
{"zone_20_name", "zone_or_space_name_20"},
{"zone_2_name", "zone_or_space_name_2"},
{"zone_3_name", "zone_or_space_name_3"},
{"zone_4_name", "zone_or_space_name_4"},
{"zone_5_name", "zone_or_space_name_5"},
{"zone_6_name", "zone_or_space_name_6"},
{"zone_7_name", "zone_or_space_name_7"},
{"zone_8_name", "zone_or_space_name_8"},
{"zone_9_name", "zone_or_space_name_9"},
{"zone_equipment_sequential_cooling_fraction", "zone_equipment_sequential_cooling_fraction_schedule_name"},
{"zone_equipment_sequential_heating_fraction", "zone_equipment_sequential_heating_fraction_schedule_name"},
{"zone_floor_area_per_person", "floor_area_per_person"},
{"zone_name", "zone_or_space_name"},
{"zone_name", "zone_or_zonelist_name"},
{"zone_name", "zone_or_zonelist_or_space_or_spacelist_name"},
{"zone_or_zonelist_name", "zone_or_zonelist_or_space_or_spacelist_name"},
};
// clang-format on

}  // namespace heatfront::input
