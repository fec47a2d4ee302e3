// Reads opaque materials, glass, gases, shades and blinds.
#include "models/input/objects/materials.hpp"

#include <algorithm>
#include <cmath>

namespace heatfront::input {
namespace {

constexpr Range kThicknessM{0, 100, true};

// The gases of ISO 15099, annex B.
constexpr Gas kAir{1, {2.873e-3, 7.760e-5, 0}, {3.723e-6, 4.940e-8, 0}, {1002.737, 1.2324e-2, 0}, 28.97};
constexpr Gas kArgon{1, {2.285e-3, 5.149e-5, 0}, {3.379e-6, 6.451e-8, 0}, {521.929, 0, 0}, 39.948};
constexpr Gas kKrypton{1, {9.443e-4, 2.826e-5, 0}, {2.213e-6, 7.777e-8, 0}, {248.091, 0, 0}, 83.8};
constexpr Gas kXenon{1, {4.538e-4, 1.723e-5, 0}, {1.069e-6, 7.414e-8, 0}, {158.340, 0, 0}, 131.3};

Finish read_finish(const Object& object) {
  using enum Roughness;
  return {object["roughness"].choice<Roughness>({{"MediumRough", kMediumRough},
                                                 {"VeryRough", kVeryRough},
                                                 {"Rough", kRough},
                                                 {"MediumSmooth", kMediumSmooth},
                                                 {"Smooth", kSmooth},
                                                 {"VerySmooth", kVerySmooth}}),
          object["thermal_absorptance"].number_or(0.9, kFraction),
          object["solar_absorptance"].number_or(0.7, kFraction),
          object["visible_absorptance"].number_or(0.7, kFraction)};
}

Layer solid_layer(const Object& object, double thickness_m, double conductivity, double density,
                  double specific_heat) {
  return {std::string(object.name()),
          thickness_m / conductivity,
          thickness_m,
          conductivity,
          density,
          specific_heat};
}

Material read_solid(const Object& o) {
  return OpaqueMaterial{
      solid_layer(o, o["thickness"].number(kThicknessM), o["conductivity"].number(kPositive),
                  o["density"].number(kPositive), o["specific_heat"].number(kPositive)),
      read_finish(o)};
}

Material read_green_roof(const Object& o) {
  o.warn("Green roofs are simulated as bare dry soil, without the shade and evaporation of plants");
  return OpaqueMaterial{solid_layer(o, o["thickness"].number_or(0.1, kThicknessM),
                                    o["conductivity_of_dry_soil"].number_or(0.35, kPositive),
                                    o["density_of_dry_soil"].number_or(1100, kPositive),
                                    o["specific_heat_of_dry_soil"].number_or(1200, kPositive)),
                        read_finish(o)};
}

Material read_resistance(const Object& o) {
  return OpaqueMaterial{{std::string(o.name()), o["thermal_resistance"].number(kPositive)},
                        o.has_key("roughness") ? read_finish(o) : Finish{}};
}

Material read_infrared_transparent(const Object& o) {
  return OpaqueMaterial{{std::string(o.name()), 0.01}, {Roughness::kMediumRough, 0.9999, 1, 1}, true};
}

Material read_simple_glazing(const Object& o) {
  return SimpleGlazing{o["u_factor"].number(kPositive), o["solar_heat_gain_coefficient"].number({0, 1, true}),
                       o["visible_transmittance"].number_if_given(kFraction)};
}

/// A transmittance, and the front and back reflectances in the next two fields.
Optics read_optics(const Field& first) {
  const Optics optics{first.number_or(0, kFraction), first.next(1).number_or(0, kFraction),
                      first.next(2).number_or(0, kFraction)};
  // Measured spectra pass 1 by a little, and EnergyPlus allows for that.
  if (optics.transmittance + std::max(optics.front_reflectance, optics.back_reflectance) > 1.03) {
    first.fail("transmittance and reflectance add up to more than 1");
  }
  return optics;
}

std::vector<SpectralPoint> read_spectrum(const Object& object) {
  std::vector<SpectralPoint> spectrum;
  const std::vector<Field> fields = object.from("wavelength_1");
  for (std::size_t i = 0; i < fields.size(); i += 4) {
    const double shorter_um = spectrum.empty() ? 0 : spectrum.back().wavelength_um;
    spectrum.push_back({fields[i].number({shorter_um, 1000, true}), read_optics(fields[i].next())});
  }
  if (spectrum.empty()) object.fail("it has no wavelengths");
  return spectrum;
}

Pane read_bare_pane(const Object& o) {
  Pane pane;
  pane.name = o.name();
  pane.thickness_m = o["thickness"].number(kThicknessM);
  pane.conductivity_w_mk = o["conductivity"].number_or(0.9, kPositive);
  pane.infrared_transmittance = o["infrared_transmittance_at_normal_incidence"].number_or(0, kFraction);
  pane.dirt_factor = o["dirt_correction_factor_for_solar_and_visible_transmittance"].number_or(1, kFraction);
  pane.is_diffusing = o["solar_diffusing"].yes_or(false);
  return pane;
}

Material read_pane(const Object& o, const WordMap<Object>& spectra) {
  enum class Data { kAverage, kSpectral, kOther };
  const auto data = o["optical_data_type"].choice<Data>({{"SpectralAverage", Data::kAverage},
                                                         {"Spectral", Data::kSpectral},
                                                         {"SpectralAndAngle", Data::kOther},
                                                         {"BSDF", Data::kOther}});
  if (data == Data::kOther) return {};
  Pane pane = read_bare_pane(o);
  pane.front_emissivity = o["front_side_infrared_hemispherical_emissivity"].number_or(0.84, {0, 1, true});
  pane.back_emissivity = o["back_side_infrared_hemispherical_emissivity"].number_or(0.84, {0, 1, true});
  if (data == Data::kAverage) {
    pane.solar = read_optics(o["solar_transmittance_at_normal_incidence"]);
    pane.visible = read_optics(o["visible_transmittance_at_normal_incidence"]);
  } else if (const Object* spectrum =
                 o["window_glass_spectral_data_set_name"].find_in(spectra, "set of spectral data")) {
    pane.spectrum = read_spectrum(*spectrum);
  }
  return pane;
}

/// An uncoated slab with all its inner reflections, from its index and the extinction in the next field.
Optics slab_optics(const Field& index_field, double thickness_m) {
  const double index = index_field.number({1, 10});
  const double face = std::pow((index - 1) / (index + 1), 2);
  const double pass = std::exp(-index_field.next().number(kNotNegative) * thickness_m);
  const double transmittance = pass * (1 - face) * (1 - face) / (1 - std::pow(face * pass, 2));
  const double reflectance = face * (1 + transmittance * pass);
  return {transmittance, reflectance, reflectance};
}

Material read_refracting_pane(const Object& o) {
  Pane pane = read_bare_pane(o);
  pane.front_emissivity = pane.back_emissivity =
      o["infrared_hemispherical_emissivity"].number_or(0.84, {0, 1, true});
  pane.solar = slab_optics(o["solar_index_of_refraction"], pane.thickness_m);
  pane.visible = slab_optics(o["visible_index_of_refraction"], pane.thickness_m);
  return pane;
}

Gas named_gas(const Field& field) {
  return field.choice<Gas>({{"Air", kAir}, {"Argon", kArgon}, {"Krypton", kKrypton}, {"Xenon", kXenon}});
}

Material read_gas(const Object& o) {
  const auto polynomial = [&](std::string_view key) {
    return std::array{o[key].number_or(0), o[key].next(1).number_or(0), o[key].next(2).number_or(0)};
  };
  const double thickness_m = o["thickness"].number(kThicknessM);
  if (!o["gas_type"].is("Custom")) return Gap{thickness_m, {named_gas(o["gas_type"])}};
  const Gas gas{1, polynomial("conductivity_coefficient_a"), polynomial("viscosity_coefficient_a"),
                polynomial("specific_heat_coefficient_a"), o["molecular_weight"].number(kPositive)};
  for (const auto& c : {gas.conductivity_w_mk, gas.viscosity_pa_s, gas.specific_heat_j_kgk}) {
    if (c[0] + 300 * (c[1] + 300 * c[2]) <= 0) o.fail("its properties must be positive at 300 K");
  }
  return Gap{thickness_m, {gas}};
}

Material read_gas_mixture(const Object& o) {
  Gap gap{o["thickness"].number(kThicknessM), {}};
  const int count = o["number_of_gases_in_mixture"].integer(1, 4);
  double total = 0;
  for (int i = 0; i < count; ++i) {
    const Field type = o["gas_1_type"].next(2 * i);
    Gas gas = named_gas(type);
    gas.fraction = type.next().number_or(0, kFraction);
    total += gas.fraction;
    if (gas.fraction > 0) gap.gases.push_back(gas);
  }
  if (std::abs(total - 1) > 0.02) o.fail("the fractions of its gases must add up to 1");
  return gap;
}

/// The distance to the glass and the four openings that follow it.
ShadingDevice read_mounting(const Field& distance, const std::array<double, 5>& blank) {
  ShadingDevice device;
  device.name = distance.object().name();
  device.distance_to_glass_m = distance.number_or(blank[0], kThicknessM);
  device.top_opening = distance.next(1).number_or(blank[1], kFraction);
  device.bottom_opening = distance.next(2).number_or(blank[2], kFraction);
  device.left_opening = distance.next(3).number_or(blank[3], kFraction);
  device.right_opening = distance.next(4).number_or(blank[4], kFraction);
  return device;
}

Material read_shade(const Object& o) {
  const auto optics = [](const Field& transmittance) {
    const double through = transmittance.number(kFraction);
    const double back = transmittance.next().number({0, 1.000001 - through});
    return Optics{through, back, back};
  };
  ShadingDevice shade = read_mounting(o["shade_to_glass_distance"], {0.05, 0.5, 0.5, 0.5, 0.5});
  shade.solar = optics(o["solar_transmittance"]);
  shade.visible = optics(o["visible_transmittance"]);
  shade.front_emissivity = shade.back_emissivity =
      o["infrared_hemispherical_emissivity"].number({0, 1, true});
  shade.infrared_transmittance = o["infrared_transmittance"].number_or(0, kFraction);
  shade.thickness_m = o["thickness"].number(kThicknessM);
  shade.conductivity_w_mk = o["conductivity"].number(kPositive);
  shade.air_permeability = o["airflow_permeability"].number_or(0, kFraction);
  return shade;
}

Material read_screen(const Object& o) {
  o.warn("Window screens are simulated as diffusing shades with the screen's open area");
  ShadingDevice screen = read_mounting(o["screen_to_glass_distance"], {0.025, 0, 0, 0, 0});
  const double spacing_m = o["screen_material_spacing"].number(kThicknessM);
  screen.thickness_m = o["screen_material_diameter"].number({0, spacing_m, true});
  const double open = std::pow(1 - screen.thickness_m / spacing_m, 2);
  const auto optics = [&](const Field& reflectance) {
    const double back = reflectance.number(kFraction) * (1 - open);
    return Optics{open, back, back};
  };
  screen.solar = optics(o["diffuse_solar_reflectance"]);
  screen.visible = optics(o["diffuse_visible_reflectance"]);
  screen.front_emissivity = screen.back_emissivity =
      o["thermal_hemispherical_emissivity"].number_or(0.9, {0, 1, true}) * (1 - open);
  screen.infrared_transmittance = screen.air_permeability = open;
  screen.conductivity_w_mk = o["conductivity"].number_or(221, kPositive);
  return screen;
}

Material read_blind(const Object& o) {
  constexpr Range kAngle{0, 180};
  ShadingDevice blind = read_mounting(o["blind_to_glass_distance"], {0.05, 0.5, 0, 0.5, 0.5});
  blind.solar = read_optics(o["slat_diffuse_solar_transmittance"]);
  blind.visible = read_optics(o["slat_diffuse_visible_transmittance"]);
  blind.infrared_transmittance = o["slat_infrared_hemispherical_transmittance"].number_or(0, kFraction);
  blind.front_emissivity = o["front_side_slat_infrared_hemispherical_emissivity"].number_or(0.9, kFraction);
  blind.back_emissivity = o["back_side_slat_infrared_hemispherical_emissivity"].number_or(0.9, kFraction);
  blind.thickness_m = o["slat_thickness"].number_or(0.00025, kThicknessM);
  blind.conductivity_w_mk = o["slat_conductivity"].number_or(221, kPositive);
  blind.slats = {o["slat_orientation"].choice<bool>({{"Horizontal", true}, {"Vertical", false}}),
                 o["slat_width"].number(kThicknessM),
                 o["slat_separation"].number(kThicknessM),
                 o["slat_angle"].number_or(45, kAngle),
                 o["minimum_slat_angle"].number_or(0, kAngle),
                 o["maximum_slat_angle"].number_or(180, kAngle),
                 read_optics(o["slat_beam_solar_transmittance"]),
                 read_optics(o["slat_beam_visible_transmittance"])};
  return blind;
}

Material read_thermochromic(const Object& o, const WordMap<Material>& materials) {
  o.warn("Thermochromic glass keeps the properties of its first temperature");
  const Material* first = o["temperature_data"].next().find_in(materials, "glazing material");
  return first != nullptr ? *first : Material{};
}

}  // namespace

WordMap<Material> read_materials(const Document& document) {
  WordMap<Material> materials;
  const auto read_all = [&](std::string_view types, const auto& read) {
    for (const Object& object : document.all(types)) register_name(materials, object, Material(read(object)));
  };
  const WordMap<Object> spectra = document.by_name("MaterialProperty:GlazingSpectralData");
  read_all("Material", read_solid);
  read_all("Material:NoMass Material:AirGap", read_resistance);
  read_all("Material:InfraredTransparent", read_infrared_transparent);
  read_all("Material:RoofVegetation", read_green_roof);
  read_all("WindowMaterial:SimpleGlazingSystem", read_simple_glazing);
  read_all("WindowMaterial:Glazing", [&](const Object& o) { return read_pane(o, spectra); });
  read_all("WindowMaterial:Glazing:RefractionExtinctionMethod", read_refracting_pane);
  read_all("WindowMaterial:GlazingGroup:Thermochromic",
           [&](const Object& o) { return read_thermochromic(o, materials); });
  read_all("WindowMaterial:Gas", read_gas);
  read_all("WindowMaterial:GasMixture", read_gas_mixture);
  read_all("WindowMaterial:Shade", read_shade);
  read_all("WindowMaterial:Screen", read_screen);
  read_all("WindowMaterial:Blind", read_blind);
  return materials;
}

}  // namespace heatfront::input
