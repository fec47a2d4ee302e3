// Buildings that are simple enough to have closed forms.
#pragma once

#include <fmt/core.h>

#include <complex>

#include "tests/models/building/simulation.hpp"

namespace heatfront::testing {

using Complex = std::complex<double>;

inline constexpr double kAreaM2 = 10;
inline constexpr double kInsideWM2K = 4;
inline constexpr double kOutsideWM2K = 25;
/// 100 m³ of room air at sea level.
inline constexpr double kAirJK = 100 * 1.1847 * 1016;

struct Material {
  double thickness_m, conductivity_w_mk, density_kg_m3, specific_heat_j_kgk;

  [[nodiscard]] double resistance_m2k_w() const { return thickness_m / conductivity_w_mk; }
  [[nodiscard]] double diffusion_s() const {
    return resistance_m2k_w() * thickness_m * density_kg_m3 * specific_heat_j_kgk;
  }

  /// The flux out of one film for a unit drive behind the other (ISO 13786).
  [[nodiscard]] Complex transmittance_w_m2k(Complex s_per_s, double h1, double h2) const {
    const Complex x = std::sqrt(s_per_s * diffusion_s());
    const double r = resistance_m2k_w();
    return 1.0 / (std::cosh(x) * (1 / h1 + 1 / h2) + std::sinh(x) * (r / x + x / (r * h1 * h2)));
  }
};

inline constexpr Material kConcrete{0.2, 1.7, 2240, 900};
inline constexpr Material kGypsum{0.025, 0.16, 785, 830};
inline constexpr Material kSteel{0.001, 45, 7800, 500};
inline constexpr Material kDenseInsulation{0.3, 0.04, 160, 2100};
inline constexpr Material kEarth{0.8, 1.3, 1500, 1500};

/// Zones whose faces have fixed films and do not radiate.
class Model {
 public:
  explicit Model(const Material& m)
      : text_(fmt::format(
            "Version,25.2; Building,Test,0,Country,1e-5,1e-4,MinimalShadowing,400,6;"
            "GlobalGeometryRules,UpperLeftCorner,Counterclockwise,World; RunPeriod,Days,1,1,,1,10;"
            "Site:HeightVariation,0.14,270,0; Schedule:Constant,Always,,1; Schedule:Constant,Dual,,4;"
            "Site:GroundTemperature:BuildingSurface,20,20,20,20,20,20,20,20,20,20,20,20;"
            "SurfaceProperty:ConvectionCoefficients:MultipleSurface,AllExteriorSurfaces,Inside,Value,{0},,,"
            "Outside,Value,{1};"
            "SurfaceProperty:ConvectionCoefficients:MultipleSurface,AllInteriorSurfaces,Inside,Value,{0};"
            "Material,Layer,Smooth,{2},{3},{4},{5},1e-9; Construction,Wall,Layer;"
            "Material:NoMass,Film,Smooth,0.25,1e-9; Construction,Film,Film;",
            kInsideWM2K, kOutsideWM2K, m.thickness_m, m.conductivity_w_mk, m.density_kg_m3,
            m.specific_heat_j_kgk)) {}

  Model& add(const std::string& objects) {
    text_ += objects;
    return *this;
  }
  Model& zone(const std::string& name) { return add(fmt::format("Zone,{},0,0,0,0,1,1,2.5,100;", name)); }
  Model& wall(const std::string& zone, const std::string& boundary,
              const std::string& construction = "Wall") {
    return add(fmt::format(
        "BuildingSurface:Detailed,Wall {},Wall,{},{},,{},NoSun,NoWind,,4,0,0,2.5,0,0,0,4,0,0,4,0,2.5;",
        ++walls_, construction, zone, boundary));
  }
  /// Each set point is the tail of a Schedule:Compact, or a number.
  Model& thermostat(const std::string& zone, const std::string& heating, const std::string& cooling,
                    double cutout_k = 0) {
    const auto days = [](const std::string& values) {
      return values.starts_with("Through") ? values : "Through:12/31,For:AllDays,Until:24:00," + values;
    };
    return add(
        fmt::format("Schedule:Compact,{0} low,,{1}; Schedule:Compact,{0} high,,{2};"
                    "ThermostatSetpoint:DualSetpoint,{0},{0} low,{0} high;"
                    "ZoneControl:Thermostat,{0},{0},Dual,ThermostatSetpoint:DualSetpoint,{0},,,,,,,{3};",
                    zone, days(heating), days(cooling), cutout_k));
  }

  [[nodiscard]] Simulated run(const input::Weather& weather,
                              double quantum_k = building::kDefaultQuantumK) const {
    building::RunOptions options;
    options.quantum_k = quantum_k;
    return simulate(building(), weather, options);
  }

  [[nodiscard]] input::Building building() const { return input::parse_building(text_, "test.idf"); }

 private:
  std::string text_;
  int walls_ = 0;
};

inline const input::Weather& freezing() {
  static const input::Weather weather = dark_weather([](double) { return 0.0; });
  return weather;
}

inline double net_load_w(const building::ZoneHour& hour) { return hour.heating_w - hour.cooling_w; }

}  // namespace heatfront::testing
