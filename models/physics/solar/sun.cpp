// Where the sun stands, and how the sky's diffuse light is spread.
#include "models/physics/solar/sun.hpp"

#include <algorithm>
#include <cstddef>

namespace heatfront::physics {
namespace {

/// A constant, then the sine and cosine of four harmonics of the year, as in BLAST and EnergyPlus.
using YearSeries = std::array<double, 9>;
constexpr YearSeries kSinDeclination{0.00561800,  0.0657911,   -0.392779,   0.00064440, -0.00618495,
                                     -0.00010101, -0.00007951, -0.00011691, 0.00002096};
constexpr YearSeries kEquationOfTime{0.00021971,  -0.122649,   0.00762856,  -0.156308,  -0.0530028,
                                     -0.00388702, -0.00123978, -0.00270502, -0.00167992};

/// One class of sky clearness. Each brightening is c[0] + c[1] brightness + c[2] zenith angle.
struct SkyClass {
  double clearness_below;
  std::array<double, 3> circumsolar;
  std::array<double, 3> horizon;
};
constexpr std::array<SkyClass, 8> kSkyClasses{{
    {1.065, {-0.0083117, 0.5877285, -0.0620636}, {-0.0596012, 0.0721249, -0.0220216}},
    {1.23, {0.1299457, 0.6825954, -0.1513752}, {-0.0189325, 0.0659650, -0.0288748}},
    {1.5, {0.3296958, 0.4868735, -0.2210958}, {0.0554140, -0.0639588, -0.0260542}},
    {1.95, {0.5682053, 0.1874525, -0.2951290}, {0.1088631, -0.1519229, -0.0139754}},
    {2.8, {0.8730280, -0.3920403, -0.3616149}, {0.2255647, -0.4620442, 0.0012448}},
    {4.5, {1.1326077, -1.2367284, -0.4118494}, {0.2877813, -0.8230357, 0.0558651}},
    {6.2, {1.0601591, -1.5999137, -0.3589221}, {0.2642124, -1.1272340, 0.1310694}},
    {HUGE_VAL, {0.6777470, -0.3272588, -0.2504286}, {0.1561313, -1.3765031, 0.2506212}},
}};
constexpr double kExtraterrestrialWM2 = 1353;

/// Kasten's correction counts below 15 degrees of altitude.
double air_mass(double cos_zenith, double zenith_rad, double elevation_m) {
  const double zenith_deg = zenith_rad / kRadiansPerDegree;
  const double curvature = zenith_deg <= 75 ? 0 : 0.15 * std::pow(93.9 - zenith_deg, -1.253);
  return (1 - 1e-4 * elevation_m) / (cos_zenith + curvature);
}

}  // namespace

SolarDate solar_date(int day_of_year) {
  const double angle = 2 * std::numbers::pi * day_of_year / 366;
  SolarDate date{kSinDeclination[0], kEquationOfTime[0]};
  for (std::size_t harmonic = 1; harmonic <= 4; ++harmonic) {
    const double sine = std::sin(static_cast<double>(harmonic) * angle);
    const double cosine = std::cos(static_cast<double>(harmonic) * angle);
    date.sin_declination += kSinDeclination[2 * harmonic - 1] * sine + kSinDeclination[2 * harmonic] * cosine;
    date.equation_of_time_h +=
        kEquationOfTime[2 * harmonic - 1] * sine + kEquationOfTime[2 * harmonic] * cosine;
  }
  return date;
}

SunPath::Hour::Hour(double standard_time_h)
    : cosine(std::cos(15 * kRadiansPerDegree * standard_time_h)),
      sine(std::sin(15 * kRadiansPerDegree * standard_time_h)) {}

SunPath::SunPath(const SolarDate& date, double latitude_deg, double longitude_deg, double time_zone_h)
    : noon_(12 - date.equation_of_time_h + time_zone_h - longitude_deg / 15),
      sin_declination_(date.sin_declination),
      cos_declination_(std::sqrt(1 - date.sin_declination * date.sin_declination)),
      sin_latitude_(std::sin(latitude_deg * kRadiansPerDegree)),
      cos_latitude_(std::cos(latitude_deg * kRadiansPerDegree)) {}

Point SunPath::direction(const Hour& hour) const {
  const double cos_before_noon = noon_.cosine * hour.cosine + noon_.sine * hour.sine;
  const double sin_before_noon = noon_.sine * hour.cosine - noon_.cosine * hour.sine;
  return {cos_declination_ * sin_before_noon,
          sin_declination_ * cos_latitude_ - cos_declination_ * sin_latitude_ * cos_before_noon,
          sin_declination_ * sin_latitude_ + cos_declination_ * cos_latitude_ * cos_before_noon};
}

SkyLight perez_sky(double beam_normal_w_m2, double diffuse_horizontal_w_m2, double cos_zenith,
                   double elevation_m) {
  const double diffuse = diffuse_horizontal_w_m2;
  if (diffuse <= 0) return {};
  const double zenith = std::acos(std::min(cos_zenith, 1.0));
  const double clearness = 1 + beam_normal_w_m2 / (diffuse * (1 + 1.041 * zenith * zenith * zenith));
  const double brightness = diffuse * air_mass(cos_zenith, zenith, elevation_m) / kExtraterrestrialWM2;
  const SkyClass& sky = *std::find_if(kSkyClasses.begin(), kSkyClasses.end() - 1,
                                      [&](const SkyClass& each) { return clearness < each.clearness_below; });
  const auto brightening = [&](const std::array<double, 3>& c) {
    return c[0] + c[1] * brightness + c[2] * zenith;
  };
  const double circumsolar = std::max(0.0, brightening(sky.circumsolar));
  return {diffuse * circumsolar / std::max(cos_zenith, kLowestCircumsolarSine), diffuse * (1 - circumsolar),
          diffuse * brightening(sky.horizon)};
}

}  // namespace heatfront::physics
