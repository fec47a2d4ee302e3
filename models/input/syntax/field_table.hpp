// The fields of every type of object that is read, for IDF and epJSON alike.
#pragma once

#include <string_view>

namespace heatfront::input {

/// Words are separated by one space. `key+96` exists since version 9.6; `key-95` was removed in 9.5.
struct FieldRow {
  std::string_view types;
  std::string_view keys;
  /// The name of the repeated group, then its keys; or "..." when the remaining fields are not read.
  std::string_view group = {};
};

// clang-format off
inline constexpr FieldRow kFieldTable[] = {
    {"Version", "version_identifier"},
    {"Building",
     "name north_axis terrain loads_convergence_tolerance_value temperature_convergence_tolerance_value "
     "solar_distribution maximum_number_of_warmup_days minimum_number_of_warmup_days"},
    {"Compliance:Building", "building_rotation_for_appendix_g"},
    {"Timestep", "number_of_timesteps_per_hour"},
    {"ShadowCalculation",
     "shading_calculation_method+93 shading_calculation_update_frequency_method "
     "shading_calculation_update_frequency maximum_figures_in_shadow_overlap_calculations "
     "polygon_clipping_algorithm pixel_counting_resolution+93 sky_diffuse_modeling_algorithm "
     "external_shading_calculation_method-93 output_external_shading_calculation_results "
     "disable_self_shading_within_shading_zone_groups "
     "disable_self_shading_from_shading_zone_groups_to_other_zones",
     "shading_zone_groups shading_zone_group_zonelist_name"},
    {"SurfaceConvectionAlgorithm:Inside SurfaceConvectionAlgorithm:Outside", "algorithm"},
    {"HeatBalanceAlgorithm",
     "algorithm surface_temperature_upper_limit minimum_surface_convection_heat_transfer_coefficient_value "
     "maximum_surface_convection_heat_transfer_coefficient_value"},
    {"ZoneCapacitanceMultiplier:ResearchSpecial",
     "name zone_or_zonelist_name temperature_capacity_multiplier humidity_capacity_multiplier "
     "carbon_dioxide_capacity_multiplier generic_contaminant_capacity_multiplier"},
    {"Site:Location", "name latitude longitude time_zone elevation keep_site_location_information"},
    {"RunPeriod",
     "name begin_month begin_day_of_month begin_year end_month end_day_of_month end_year "
     "day_of_week_for_start_day use_weather_file_holidays_and_special_days "
     "use_weather_file_daylight_saving_period apply_weekend_holiday_rule use_weather_file_rain_indicators "
     "use_weather_file_snow_indicators treat_weather_as_actual first_hour_interpolation_starting_values"},
    {"RunPeriodControl:SpecialDays", "name start_date duration special_day_type"},
    {"RunPeriodControl:DaylightSavingTime", "start_date end_date"},
    {"Site:WeatherStation",
     "wind_sensor_height_above_ground wind_speed_profile_exponent "
     "wind_speed_profile_boundary_layer_thickness air_temperature_sensor_height_above_ground"},
    {"Site:HeightVariation",
     "wind_speed_profile_exponent wind_speed_profile_boundary_layer_thickness "
     "air_temperature_gradient_coefficient"},
    {"Site:GroundTemperature:BuildingSurface Site:GroundTemperature:FCfactorMethod",
     "january_ground_temperature february_ground_temperature march_ground_temperature "
     "april_ground_temperature may_ground_temperature june_ground_temperature july_ground_temperature "
     "august_ground_temperature september_ground_temperature october_ground_temperature "
     "november_ground_temperature december_ground_temperature"},
    {"Site:GroundReflectance",
     "january_ground_reflectance february_ground_reflectance march_ground_reflectance "
     "april_ground_reflectance may_ground_reflectance june_ground_reflectance july_ground_reflectance "
     "august_ground_reflectance september_ground_reflectance october_ground_reflectance "
     "november_ground_reflectance december_ground_reflectance"},
    {"Site:GroundReflectance:SnowModifier",
     "ground_reflected_solar_modifier daylighting_ground_reflected_solar_modifier"},
    {"Site:Precipitation",
     "precipitation_model_type design_level_for_total_annual_precipitation "
     "precipitation_rates_schedule_name average_total_annual_precipitation"},
    {"Schedule:Day:Hourly",
     "name schedule_type_limits_name hour_1 hour_2 hour_3 hour_4 hour_5 hour_6 hour_7 hour_8 hour_9 hour_10"
     " hour_11 hour_12 hour_13 hour_14 hour_15 hour_16 hour_17 hour_18 hour_19 hour_20 hour_21 hour_22 "
     "hour_23 hour_24"},
    {"Schedule:Day:Interval",
     "name schedule_type_limits_name interpolate_to_timestep",
     "data time value_until_time"},
    {"Schedule:Day:List",
     "name schedule_type_limits_name interpolate_to_timestep minutes_per_item",
     "extensions value"},
    {"Schedule:Week:Daily",
     "name sunday_schedule_day_name monday_schedule_day_name tuesday_schedule_day_name "
     "wednesday_schedule_day_name thursday_schedule_day_name friday_schedule_day_name "
     "saturday_schedule_day_name holiday_schedule_day_name summerdesignday_schedule_day_name "
     "winterdesignday_schedule_day_name customday1_schedule_day_name customday2_schedule_day_name"},
    {"Schedule:Week:Compact", "name", "data daytype_list schedule_day_name"},
    {"Schedule:Year",
     "name schedule_type_limits_name",
     "schedule_weeks schedule_week_name start_month start_day end_month end_day"},
    {"Schedule:Compact", "name schedule_type_limits_name", "data field"},
    {"Schedule:Constant", "name schedule_type_limits_name hourly_value"},
    {"Schedule:File",
     "name schedule_type_limits_name file_name column_number rows_to_skip_at_top number_of_hours_of_data "
     "column_separator interpolate_to_timestep minutes_per_item adjust_schedule_for_daylight_savings"},
    {"Material",
     "name roughness thickness conductivity density specific_heat thermal_absorptance solar_absorptance "
     "visible_absorptance"},
    {"Material:NoMass",
     "name roughness thermal_resistance thermal_absorptance solar_absorptance visible_absorptance"},
    {"Material:InfraredTransparent", "name"},
    {"Material:AirGap", "name thermal_resistance"},
    {"Material:RoofVegetation",
     "name height_of_plants leaf_area_index leaf_reflectivity leaf_emissivity minimum_stomatal_resistance "
     "soil_layer_name roughness thickness conductivity_of_dry_soil density_of_dry_soil "
     "specific_heat_of_dry_soil thermal_absorptance solar_absorptance visible_absorptance "
     "saturation_volumetric_moisture_content_of_the_soil_layer "
     "residual_volumetric_moisture_content_of_the_soil_layer "
     "initial_volumetric_moisture_content_of_the_soil_layer moisture_diffusion_calculation_method"},
    {"WindowMaterial:SimpleGlazingSystem", "name u_factor solar_heat_gain_coefficient visible_transmittance"},
    {"WindowMaterial:Glazing",
     "name optical_data_type window_glass_spectral_data_set_name thickness "
     "solar_transmittance_at_normal_incidence front_side_solar_reflectance_at_normal_incidence "
     "back_side_solar_reflectance_at_normal_incidence visible_transmittance_at_normal_incidence "
     "front_side_visible_reflectance_at_normal_incidence back_side_visible_reflectance_at_normal_incidence "
     "infrared_transmittance_at_normal_incidence front_side_infrared_hemispherical_emissivity "
     "back_side_infrared_hemispherical_emissivity conductivity "
     "dirt_correction_factor_for_solar_and_visible_transmittance solar_diffusing young_s_modulus "
     "poisson_s_ratio window_glass_spectral_and_incident_angle_transmittance_data_set_table_name "
     "window_glass_spectral_and_incident_angle_front_reflectance_data_set_table_name "
     "window_glass_spectral_and_incident_angle_back_reflectance_data_set_table_name"},
    {"WindowMaterial:Glazing:RefractionExtinctionMethod",
     "name thickness solar_index_of_refraction solar_extinction_coefficient visible_index_of_refraction "
     "visible_extinction_coefficient infrared_transmittance_at_normal_incidence "
     "infrared_hemispherical_emissivity conductivity "
     "dirt_correction_factor_for_solar_and_visible_transmittance solar_diffusing"},
    {"WindowMaterial:GlazingGroup:Thermochromic",
     "name",
     "temperature_data optical_data_temperature window_material_glazing_name"},
    {"WindowMaterial:Gas",
     "name gas_type thickness conductivity_coefficient_a conductivity_coefficient_b "
     "conductivity_coefficient_c viscosity_coefficient_a viscosity_coefficient_b viscosity_coefficient_c "
     "specific_heat_coefficient_a specific_heat_coefficient_b specific_heat_coefficient_c molecular_weight "
     "specific_heat_ratio"},
    {"WindowMaterial:GasMixture",
     "name thickness number_of_gases_in_mixture gas_1_type gas_1_fraction gas_2_type gas_2_fraction "
     "gas_3_type gas_3_fraction gas_4_type gas_4_fraction"},
    {"WindowMaterial:Shade",
     "name solar_transmittance solar_reflectance visible_transmittance visible_reflectance "
     "infrared_hemispherical_emissivity infrared_transmittance thickness conductivity "
     "shade_to_glass_distance top_opening_multiplier bottom_opening_multiplier left_side_opening_multiplier"
     " right_side_opening_multiplier airflow_permeability"},
    {"WindowMaterial:Blind",
     "name slat_orientation slat_width slat_separation slat_thickness slat_angle slat_conductivity "
     "slat_beam_solar_transmittance front_side_slat_beam_solar_reflectance "
     "back_side_slat_beam_solar_reflectance slat_diffuse_solar_transmittance "
     "front_side_slat_diffuse_solar_reflectance back_side_slat_diffuse_solar_reflectance "
     "slat_beam_visible_transmittance front_side_slat_beam_visible_reflectance "
     "back_side_slat_beam_visible_reflectance slat_diffuse_visible_transmittance "
     "front_side_slat_diffuse_visible_reflectance back_side_slat_diffuse_visible_reflectance "
     "slat_infrared_hemispherical_transmittance front_side_slat_infrared_hemispherical_emissivity "
     "back_side_slat_infrared_hemispherical_emissivity blind_to_glass_distance blind_top_opening_multiplier"
     " blind_bottom_opening_multiplier blind_left_side_opening_multiplier "
     "blind_right_side_opening_multiplier minimum_slat_angle maximum_slat_angle"},
    {"WindowMaterial:Screen",
     "name reflected_beam_transmittance_accounting_method diffuse_solar_reflectance "
     "diffuse_visible_reflectance thermal_hemispherical_emissivity conductivity screen_material_spacing "
     "screen_material_diameter screen_to_glass_distance top_opening_multiplier bottom_opening_multiplier "
     "left_side_opening_multiplier right_side_opening_multiplier "
     "angle_of_resolution_for_screen_transmittance_output_map"},
    {"MaterialProperty:GlazingSpectralData",
     "name wavelength_1 transmittance_1 front_reflectance_1 back_reflectance_1 wavelength_2 transmittance_2"
     " front_reflectance_2 back_reflectance_2 wavelength_3 transmittance_3 front_reflectance_3 "
     "back_reflectance_3 wavelength_4 transmittance_4 front_reflectance_4 back_reflectance_4",
     "extensions wavelength transmittance front_reflectance back_reflectance"},
    {"Construction",
     "name outside_layer layer_2 layer_3 layer_4 layer_5 layer_6 layer_7 layer_8 layer_9 layer_10"},
    {"Construction:InternalSource",
     "name source_present_after_layer_number temperature_calculation_requested_after_layer_number "
     "dimensions_for_the_ctf_calculation tube_spacing two_dimensional_temperature_calculation_position+94 "
     "outside_layer layer_2 layer_3 layer_4 layer_5 layer_6 layer_7 layer_8 layer_9 layer_10"},
    {"Construction:CfactorUndergroundWall", "name c_factor height"},
    {"Construction:FfactorGroundFloor", "name f_factor area perimeterexposed"},
    {"Construction:AirBoundary",
     "name solar_and_daylighting_method-95 radiant_exchange_method-95 air_exchange_method "
     "simple_mixing_air_changes_per_hour simple_mixing_schedule_name"},
    {"GlobalGeometryRules",
     "starting_vertex_position vertex_entry_direction coordinate_system "
     "daylighting_reference_point_coordinate_system rectangular_surface_coordinate_system"},
    {"Space", "name zone_name ceiling_height+222 volume+222 floor_area space_type", "tags tag"},
    {"SpaceList", "name", "spaces space_name"},
    {"Zone",
     "name direction_of_relative_north x_origin y_origin z_origin type multiplier ceiling_height volume "
     "floor_area zone_inside_convection_algorithm zone_outside_convection_algorithm "
     "part_of_total_floor_area"},
    {"ZoneList", "name", "zones zone_name"},
    {"ZoneGroup", "name zone_list_name zone_list_multiplier"},
    {"BuildingSurface:Detailed",
     "name surface_type construction_name zone_name space_name+96 outside_boundary_condition "
     "outside_boundary_condition_object sun_exposure wind_exposure view_factor_to_ground number_of_vertices",
     "vertices vertex_x_coordinate vertex_y_coordinate vertex_z_coordinate"},
    {"Wall:Detailed RoofCeiling:Detailed Floor:Detailed",
     "name construction_name zone_name space_name+96 outside_boundary_condition "
     "outside_boundary_condition_object sun_exposure wind_exposure view_factor_to_ground number_of_vertices",
     "vertices vertex_x_coordinate vertex_y_coordinate vertex_z_coordinate"},
    {"Wall:Exterior Wall:Adiabatic Wall:Underground",
     "name construction_name zone_name space_name+96 azimuth_angle tilt_angle starting_x_coordinate "
     "starting_y_coordinate starting_z_coordinate length height"},
    {"Wall:Interzone",
     "name construction_name zone_name space_name+96 outside_boundary_condition_object azimuth_angle "
     "tilt_angle starting_x_coordinate starting_y_coordinate starting_z_coordinate length height"},
    {"Roof Ceiling:Adiabatic Floor:GroundContact Floor:Adiabatic",
     "name construction_name zone_name space_name+96 azimuth_angle tilt_angle starting_x_coordinate "
     "starting_y_coordinate starting_z_coordinate length width"},
    {"Ceiling:Interzone Floor:Interzone",
     "name construction_name zone_name space_name+96 outside_boundary_condition_object azimuth_angle "
     "tilt_angle starting_x_coordinate starting_y_coordinate starting_z_coordinate length width"},
    {"FenestrationSurface:Detailed",
     "name surface_type construction_name building_surface_name outside_boundary_condition_object "
     "view_factor_to_ground frame_and_divider_name multiplier number_of_vertices vertex_1_x_coordinate "
     "vertex_1_y_coordinate vertex_1_z_coordinate vertex_2_x_coordinate vertex_2_y_coordinate "
     "vertex_2_z_coordinate vertex_3_x_coordinate vertex_3_y_coordinate vertex_3_z_coordinate "
     "vertex_4_x_coordinate vertex_4_y_coordinate vertex_4_z_coordinate"},
    {"Window GlazedDoor",
     "name construction_name building_surface_name frame_and_divider_name multiplier starting_x_coordinate "
     "starting_z_coordinate length height"},
    {"Door",
     "name construction_name building_surface_name multiplier starting_x_coordinate starting_z_coordinate "
     "length height"},
    {"Window:Interzone Door:Interzone GlazedDoor:Interzone",
     "name construction_name building_surface_name outside_boundary_condition_object multiplier "
     "starting_x_coordinate starting_z_coordinate length height"},
    {"WindowShadingControl",
     "name zone_name shading_control_sequence_number shading_type construction_with_shading_name "
     "shading_control_type schedule_name setpoint shading_control_is_scheduled glare_control_is_active "
     "shading_device_material_name type_of_slat_angle_control_for_blinds slat_angle_schedule_name "
     "setpoint_2 daylighting_control_object_name multiple_surface_control_type",
     "fenestration_surfaces fenestration_surface_name"},
    {"WindowProperty:FrameAndDivider",
     "name frame_width frame_outside_projection frame_inside_projection frame_conductance "
     "ratio_of_frame_edge_glass_conductance_to_center_of_glass_conductance frame_solar_absorptance "
     "frame_visible_absorptance frame_thermal_hemispherical_emissivity divider_type divider_width "
     "number_of_horizontal_dividers number_of_vertical_dividers divider_outside_projection "
     "divider_inside_projection divider_conductance "
     "ratio_of_divider_edge_glass_conductance_to_center_of_glass_conductance divider_solar_absorptance "
     "divider_visible_absorptance divider_thermal_hemispherical_emissivity outside_reveal_solar_absorptance"
     " inside_sill_depth inside_sill_solar_absorptance inside_reveal_depth inside_reveal_solar_absorptance "
     "nfrc_product_type_for_assembly_calculations"},
    {"InternalMass", "name construction_name zone_or_zonelist_name space_or_spacelist_name+96 surface_area"},
    {"Shading:Site Shading:Building",
     "name azimuth_angle tilt_angle starting_x_coordinate starting_y_coordinate starting_z_coordinate "
     "length height"},
    {"Shading:Site:Detailed Shading:Building:Detailed",
     "name transmittance_schedule_name number_of_vertices",
     "vertices vertex_x_coordinate vertex_y_coordinate vertex_z_coordinate"},
    {"Shading:Overhang",
     "name window_or_door_name height_above_window_or_door tilt_angle_from_window_door "
     "left_extension_from_window_door_width right_extension_from_window_door_width depth"},
    {"Shading:Overhang:Projection",
     "name window_or_door_name height_above_window_or_door tilt_angle_from_window_door "
     "left_extension_from_window_door_width right_extension_from_window_door_width "
     "depth_as_fraction_of_window_door_height"},
    {"Shading:Fin",
     "name window_or_door_name left_extension_from_window_door left_distance_above_top_of_window "
     "left_distance_below_bottom_of_window left_tilt_angle_from_window_door left_depth "
     "right_extension_from_window_door right_distance_above_top_of_window "
     "right_distance_below_bottom_of_window right_tilt_angle_from_window_door right_depth"},
    {"Shading:Fin:Projection",
     "name window_or_door_name left_extension_from_window_door left_distance_above_top_of_window "
     "left_distance_below_bottom_of_window left_tilt_angle_from_window_door "
     "left_depth_as_fraction_of_window_door_width right_extension_from_window_door "
     "right_distance_above_top_of_window right_distance_below_bottom_of_window "
     "right_tilt_angle_from_window_door right_depth_as_fraction_of_window_door_width"},
    {"Shading:Zone:Detailed",
     "name base_surface_name transmittance_schedule_name number_of_vertices",
     "vertices vertex_x_coordinate vertex_y_coordinate vertex_z_coordinate"},
    {"SurfaceProperty:OtherSideCoefficients",
     "name combined_convective_radiative_film_coefficient constant_temperature "
     "constant_temperature_coefficient external_dry_bulb_temperature_coefficient "
     "ground_temperature_coefficient wind_speed_coefficient zone_air_temperature_coefficient "
     "constant_temperature_schedule_name sinusoidal_variation_of_constant_temperature_coefficient "
     "period_of_sinusoidal_variation previous_other_side_temperature_coefficient "
     "minimum_other_side_temperature_limit maximum_other_side_temperature_limit"},
    {"SurfaceProperty:ConvectionCoefficients",
     "surface_name convection_coefficient_1_location convection_coefficient_1_type convection_coefficient_1"
     " convection_coefficient_1_schedule_name convection_coefficient_1_user_curve_name "
     "convection_coefficient_2_location convection_coefficient_2_type convection_coefficient_2 "
     "convection_coefficient_2_schedule_name convection_coefficient_2_user_curve_name"},
    {"SurfaceProperty:ConvectionCoefficients:MultipleSurface",
     "surface_type convection_coefficient_1_location convection_coefficient_1_type convection_coefficient_1"
     " convection_coefficient_1_schedule_name convection_coefficient_1_user_curve_name "
     "convection_coefficient_2_location convection_coefficient_2_type convection_coefficient_2 "
     "convection_coefficient_2_schedule_name convection_coefficient_2_user_curve_name"},
    {"People",
     "name zone_or_zonelist_or_space_or_spacelist_name number_of_people_schedule_name "
     "number_of_people_calculation_method number_of_people people_per_floor_area floor_area_per_person "
     "fraction_radiant sensible_heat_fraction activity_level_schedule_name carbon_dioxide_generation_rate "
     "enable_ashrae_55_comfort_warnings mean_radiant_temperature_calculation_type "
     "surface_name_angle_factor_list_name work_efficiency_schedule_name "
     "clothing_insulation_calculation_method clothing_insulation_calculation_method_schedule_name "
     "clothing_insulation_schedule_name air_velocity_schedule_name thermal_comfort_model_1_type "
     "thermal_comfort_model_2_type thermal_comfort_model_3_type thermal_comfort_model_4_type "
     "thermal_comfort_model_5_type thermal_comfort_model_6_type thermal_comfort_model_7_type "
     "ankle_level_air_velocity_schedule_name cold_stress_temperature_threshold "
     "heat_stress_temperature_threshold"},
    {"Lights",
     "name zone_or_zonelist_or_space_or_spacelist_name schedule_name design_level_calculation_method "
     "lighting_level watts_per_floor_area watts_per_person return_air_fraction fraction_radiant "
     "fraction_visible fraction_replaceable end_use_subcategory "
     "return_air_fraction_calculated_from_plenum_temperature "
     "return_air_fraction_function_of_plenum_temperature_coefficient_1 "
     "return_air_fraction_function_of_plenum_temperature_coefficient_2 return_air_heat_gain_node_name "
     "exhaust_air_heat_gain_node_name"},
    {"ElectricEquipment",
     "name zone_or_zonelist_or_space_or_spacelist_name schedule_name design_level_calculation_method "
     "design_level watts_per_floor_area watts_per_person fraction_latent fraction_radiant fraction_lost "
     "end_use_subcategory"},
    {"GasEquipment",
     "name zone_or_zonelist_or_space_or_spacelist_name schedule_name design_level_calculation_method "
     "design_level power_per_floor_area power_per_person fraction_latent fraction_radiant fraction_lost "
     "carbon_dioxide_generation_rate end_use_subcategory"},
    {"HotWaterEquipment SteamEquipment",
     "name zone_or_zonelist_or_space_or_spacelist_name schedule_name design_level_calculation_method "
     "design_level power_per_floor_area power_per_person fraction_latent fraction_radiant fraction_lost "
     "end_use_subcategory"},
    {"OtherEquipment",
     "name fuel_type zone_or_zonelist_or_space_or_spacelist_name schedule_name "
     "design_level_calculation_method design_level power_per_floor_area power_per_person fraction_latent "
     "fraction_radiant fraction_lost carbon_dioxide_generation_rate end_use_subcategory"},
    {"ZoneInfiltration:DesignFlowRate",
     "name zone_or_zonelist_or_space_or_spacelist_name schedule_name design_flow_rate_calculation_method "
     "design_flow_rate flow_rate_per_floor_area flow_rate_per_exterior_surface_area air_changes_per_hour "
     "constant_term_coefficient temperature_term_coefficient velocity_term_coefficient "
     "velocity_squared_term_coefficient density_basis"},
    {"ZoneInfiltration:EffectiveLeakageArea",
     "name zone_or_space_name schedule_name effective_air_leakage_area stack_coefficient wind_coefficient"},
    {"ZoneInfiltration:FlowCoefficient",
     "name zone_or_space_name schedule_name flow_coefficient stack_coefficient pressure_exponent "
     "wind_coefficient shelter_factor"},
    {"ZoneVentilation:DesignFlowRate",
     "name zone_or_zonelist_or_space_or_spacelist_name schedule_name design_flow_rate_calculation_method "
     "design_flow_rate flow_rate_per_floor_area flow_rate_per_person air_changes_per_hour ventilation_type "
     "fan_pressure_rise fan_total_efficiency constant_term_coefficient temperature_term_coefficient "
     "velocity_term_coefficient velocity_squared_term_coefficient minimum_indoor_temperature "
     "minimum_indoor_temperature_schedule_name maximum_indoor_temperature "
     "maximum_indoor_temperature_schedule_name delta_temperature delta_temperature_schedule_name "
     "minimum_outdoor_temperature minimum_outdoor_temperature_schedule_name maximum_outdoor_temperature "
     "maximum_outdoor_temperature_schedule_name maximum_wind_speed density_basis"},
    {"ZoneVentilation:WindandStackOpenArea",
     "name zone_or_space_name opening_area opening_area_fraction_schedule_name opening_effectiveness "
     "effective_angle height_difference discharge_coefficient_for_opening minimum_indoor_temperature "
     "minimum_indoor_temperature_schedule_name maximum_indoor_temperature "
     "maximum_indoor_temperature_schedule_name delta_temperature delta_temperature_schedule_name "
     "minimum_outdoor_temperature minimum_outdoor_temperature_schedule_name maximum_outdoor_temperature "
     "maximum_outdoor_temperature_schedule_name maximum_wind_speed"},
    {"ZoneMixing ZoneCrossMixing",
     "name zone_or_space_name schedule_name design_flow_rate_calculation_method design_flow_rate "
     "flow_rate_per_floor_area flow_rate_per_person air_changes_per_hour source_zone_or_space_name "
     "delta_temperature delta_temperature_schedule_name minimum_receiving_temperature_schedule_name "
     "maximum_receiving_temperature_schedule_name minimum_source_temperature_schedule_name "
     "maximum_source_temperature_schedule_name minimum_outdoor_temperature_schedule_name "
     "maximum_outdoor_temperature_schedule_name"},
    {"ZoneControl:Thermostat",
     "name zone_or_zonelist_name control_type_schedule_name control_1_object_type control_1_name "
     "control_2_object_type control_2_name control_3_object_type control_3_name control_4_object_type "
     "control_4_name temperature_difference_between_cutout_and_setpoint"},
    {"ZoneControl:Thermostat:OperativeTemperature",
     "thermostat_name radiative_fraction_input_mode fixed_radiative_fraction "
     "radiative_fraction_schedule_name adaptive_comfort_model_type"},
    {"ThermostatSetpoint:SingleHeating ThermostatSetpoint:SingleCooling "
     "ThermostatSetpoint:SingleHeatingOrCooling",
     "name setpoint_temperature_schedule_name"},
    {"ThermostatSetpoint:DualSetpoint",
     "name heating_setpoint_temperature_schedule_name cooling_setpoint_temperature_schedule_name"},
    {"HVACTemplate:Thermostat",
     "name heating_setpoint_schedule_name constant_heating_setpoint cooling_setpoint_schedule_name "
     "constant_cooling_setpoint"},
    {"HVACTemplate:Zone:IdealLoadsAirSystem",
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
     "sensible_heat_recovery_effectiveness latent_heat_recovery_effectiveness"},
    {"ZoneHVAC:IdealLoadsAirSystem",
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
     "heating_fuel_type cooling_fuel_efficiency_schedule_name cooling_fuel_type"},
    {"ZoneHVAC:EquipmentList",
     "name load_distribution_scheme",
     "equipment zone_equipment_object_type zone_equipment_name zone_equipment_cooling_sequence "
     "zone_equipment_heating_or_no_load_sequence "
     "zone_equipment_sequential_cooling_fraction_schedule_name+91 "
     "zone_equipment_sequential_heating_fraction_schedule_name+91"},
    {"ZoneHVAC:EquipmentConnections",
     "zone_name zone_conditioning_equipment_list_name zone_air_inlet_node_or_nodelist_name "
     "zone_air_exhaust_node_or_nodelist_name zone_air_node_name zone_return_air_node_or_nodelist_name "
     "zone_return_air_node_1_flow_rate_fraction_schedule_name "
     "zone_return_air_node_1_flow_rate_basis_node_or_nodelist_name"},
    {"DesignSpecification:OutdoorAir",
     "name outdoor_air_method outdoor_air_flow_per_person outdoor_air_flow_per_zone_floor_area "
     "outdoor_air_flow_per_zone outdoor_air_flow_air_changes_per_hour outdoor_air_schedule_name "
     "proportional_control_minimum_outdoor_air_flow_rate_schedule_name"},
    {"DesignSpecification:OutdoorAir:SpaceList",
     "name",
     "space_specs space_name space_design_specification_outdoor_air_object_name"},
    {"Output:Variable", "key_value variable_name reporting_frequency schedule_name"},
    {"Output:Meter Output:Meter:MeterFileOnly Output:Meter:Cumulative Output:Meter:Cumulative:MeterFileOnly",
     "key_name reporting_frequency"},
    {"Output:VariableDictionary", "key_field sort_option"},
    {"OutputControl:Timestamp", "iso_8601_format timestamp_at_beginning_of_interval", "..."},
    {"OutputControl:Files",
     "output_csv output_mtr output_eso output_eio output_tabular output_sqlite output_json output_audit "
     "output_space_sizing+242 output_zone_sizing output_system_sizing output_dxf output_bnd output_rdd "
     "output_mdd",
     "..."},
    {"HVACTemplate:Zone:BaseboardHeat HVACTemplate:Zone:FanCoil HVACTemplate:Zone:PTAC "
     "HVACTemplate:Zone:PTHP HVACTemplate:Zone:WaterToAirHeatPump",
     "zone_name template_thermostat_name",
     "..."},
    {"HVACTemplate:Zone:VRF", "zone_name template_vrf_system_name template_thermostat_name", "..."},
    {"HVACTemplate:Zone:Unitary", "zone_name template_unitary_system_name template_thermostat_name", "..."},
    {"HVACTemplate:Zone:VAV HVACTemplate:Zone:VAV:FanPowered HVACTemplate:Zone:VAV:HeatAndCool",
     "zone_name template_vav_system_name template_thermostat_name",
     "..."},
    {"HVACTemplate:Zone:ConstantVolume",
     "zone_name template_constant_volume_system_name template_thermostat_name",
     "..."},
    {"HVACTemplate:Zone:DualDuct",
     "zone_name template_dual_duct_system_name template_thermostat_name",
     "..."},
};
// clang-format on

struct RenamedKey {
  std::string_view earlier;
  std::string_view now;
};

inline constexpr RenamedKey kRenamedKeys[] = {
    {"zone_or_zonelist_name", "zone_or_zonelist_or_space_or_spacelist_name"},
    {"zone_name", "zone_or_zonelist_or_space_or_spacelist_name"},
    {"zone_name", "zone_or_space_name"},
    {"zone_name", "zone_or_zonelist_name"},
    {"source_zone_name", "source_zone_or_space_name"},
    {"people_per_zone_floor_area", "people_per_floor_area"},
    {"zone_floor_area_per_person", "floor_area_per_person"},
    {"watts_per_zone_floor_area", "watts_per_floor_area"},
    {"power_per_zone_floor_area", "power_per_floor_area"},
    {"flow_per_zone_floor_area", "flow_rate_per_floor_area"},
    {"flow_rate_per_zone_floor_area", "flow_rate_per_floor_area"},
    {"flow_per_exterior_surface_area", "flow_rate_per_exterior_surface_area"},
    {"minimum_zone_temperature_schedule_name", "minimum_receiving_temperature_schedule_name"},
    {"maximum_zone_temperature_schedule_name", "maximum_receiving_temperature_schedule_name"},
    {"minimum_source_zone_temperature_schedule_name", "minimum_source_temperature_schedule_name"},
    {"maximum_source_zone_temperature_schedule_name", "maximum_source_temperature_schedule_name"},
    {"calculation_method", "shading_calculation_update_frequency_method"},
    {"calculation_frequency", "shading_calculation_update_frequency"},
    {"zone_equipment_sequential_cooling_fraction",
     "zone_equipment_sequential_cooling_fraction_schedule_name"},
    {"zone_equipment_sequential_heating_fraction",
     "zone_equipment_sequential_heating_fraction_schedule_name"},
};

}  // namespace heatfront::input
