// Internal. The defects of EnergyPlus that heatfront follows on purpose, to give its answer.
#pragma once

#include <cstdint>

namespace heatfront::input {

/// `kCorrected` gives the physical answer.
enum class Quirks : std::uint8_t { kFollowed, kCorrected };

/// docs/quirks.md gives the size of each, beside the defects that are not followed.
enum class Quirk : std::uint8_t {
  /// Sunlight does not warm frames and dividers, and the room does not lose the heat that it radiates to
  /// them.
  kFrames,
  /// A rectangular Window, Door or GlazedDoor counts once, whatever its multiplier.
  kRectangleMultiplier,
  /// Simple glazing with U from 3.4 to 4.5 W/m2K has its summer films extrapolated, not interpolated.
  kSimpleGlazingFilms,
  /// Simple glazing with U above about 5.8 W/m2K is rated with a stronger inner film than it is simulated
  /// with.
  kSimpleGlazingRating,
  /// A window adds long-wave radiation to the SimpleCombined coefficient, which already includes it.
  kWindowRadiationTwice,
  /// Diffuse light is integrated over angle by trapezoids, which miss 1 % of it.
  kDiffuseByTrapezoids,
  /// A blank Apply Weekend Holiday Rule means Yes, although its default is No.
  kBlankWeekendRule,
};

/// Each place that follows a defect names it here. One switch decides for all.
constexpr bool follows(Quirks quirks, Quirk /*quirk*/) { return quirks == Quirks::kFollowed; }

}  // namespace heatfront::input
