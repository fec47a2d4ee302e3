// Quantities of the heat balance that a run can be asked to report. Asking changes no result.
#pragma once

#include <compare>
#include <cstdint>
#include <vector>

#include "models/input/common.hpp"

namespace heatfront::building {

/// Each is a mean over an interval, without the zone's multiplier. Signs are those of EnergyPlus's variables.
/// The list is closed: a new quantity is a Reader in its component's file.
enum class Quantity : std::uint8_t {
  // Of the site. The subject is not used.
  kOutdoorAirC,
  kDewPointC,
  kWetBulbC,
  kRelativeHumidityPercent,
  kHumidityRatio,
  kPressurePa,
  kOutdoorDensityKgM3,
  kWindMS,
  kWindDirectionDeg,
  kSkyC,
  kHorizontalInfraredWM2,
  kDirectNormalWM2,
  kDiffuseHorizontalWM2,
  kSunAltitudeDeg,
  kSunAzimuthDeg,
  kGroundC,
  kRain,  ///< 1 or 0.

  /// The subject is in `Building::schedules`. A zone's set points and gains are schedules times constants.
  kScheduleValue,

  // Of a zone: what every method knows.
  kAirC,
  kMeanRadiantC,
  kHeatingW,  ///< What the system gives to the zone. Heating and cooling are both positive.
  kCoolingW,
  kCoilHeatingW,  ///< What it takes to do so, with the system's outdoor air.
  kCoilCoolingW,

  // Of a zone.
  kZoneOutdoorAirC,  ///< At the height of its centroid, as is the wind.
  kZoneWindMS,
  kHeatingSetPointC,  ///< Zero while there is none.
  kCoolingSetPointC,
  kSystemOutdoorAirKgS,
  kConvectiveGainW,     ///< Of people, lights, equipment and controllers.
  kSurfaceConvectionW,  ///< To the air, as are the next two.
  kMixingW,
  kOutdoorAirW,  ///< Infiltration, ventilation and opened windows.
  kAirStorageW,
  kInfiltrationKgS,
  kInfiltrationGainW,  ///< Gains and losses are both positive.
  kInfiltrationLossW,
  kVentilationKgS,
  kVentilationGainW,
  kVentilationLossW,
  kMixingGainW,
  kMixingLossW,
  kZoneTransmittedSolarW,  ///< Through all its outdoor windows.

  // Of a zone. With kHeatingW - kCoolingW, kOutdoorAirW and kMixingW, and less kAirStorageW, they sum to
  // zero.
  kInternalGainW,  ///< Convective and radiant.
  kSolarGainW,     ///< Sunlight that the room's faces absorb.
  kWindowsW,       ///< Conducted to the room's side of windows and their frames.
  kOuterWallsW,    ///< The same, of opaque surfaces that face outdoors,
  kGroundW,        ///< of those on the ground or with a given other side,
  kInnerWallsW,    ///< and of all others.

  // The subject is a zone, and the part is in its `people`.
  kOccupants,
  kPeopleTotalW,
  kPeopleSensibleW,

  // The subject is in `Building::surfaces`.
  kInsideFaceC,
  kOutsideFaceC,
  kInsideFilmWM2K,
  kInsideConvectionW,  ///< Into the face, as are the next four.
  kInsideLongWaveW,    ///< From the other faces.
  kInsideSolarW,
  kInsideGainsW,        ///< From people, lights and equipment.
  kInsideConductionW,   ///< From the wall's core.
  kOutsideConductionW,  ///< From the wall's core to its outer face.
  kOutsideSolarW,       ///< Absorbed.
  kIncidentSolarWM2,    ///< The sum of the next three.
  kIncidentBeamWM2,
  kIncidentSkyWM2,
  kIncidentGroundWM2,
  kSunlitShare,
  kWindowTransmittedSolarW,
  kWindowGainW,  ///< The net heat to the zone through the glass, sunlight included, while it is positive.
  kWindowLossW,

  // Of a zone.
  kVentilationFanW,
};

/// Whether a run with a `RunOptions::method` can report it.
constexpr bool every_method_knows(Quantity quantity) { return quantity <= Quantity::kCoilCoolingW; }

constexpr bool is_of_surface(Quantity quantity) {
  return quantity >= Quantity::kInsideFaceC && quantity <= Quantity::kWindowLossW;
}

constexpr bool is_of_people(Quantity quantity) {
  return quantity >= Quantity::kOccupants && quantity <= Quantity::kPeopleSensibleW;
}

struct Reader;

struct Probe {
  Quantity quantity = Quantity::kOutdoorAirC;
  input::Index subject = 0;
  input::Index part = 0;
  const Reader* reader = nullptr;  ///< If given, it stands in place of the quantity.

  auto operator<=>(const Probe&) const = default;
};

struct Probing {
  std::vector<Probe> probes;
  int slots_per_hour = 1;  ///< A divisor of 60. Between its events a zone's values are straight lines.
};

}  // namespace heatfront::building
