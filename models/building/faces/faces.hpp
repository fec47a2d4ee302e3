// The faces of one zone as contiguous blocks: their constants, their state, and the inputs and results of a
// step.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "models/building/climate.hpp"
#include "models/building/faces/lanes.hpp"
#include "models/building/faces/radiant_groups.hpp"
#include "models/building/fields.hpp"
#include "models/building/solar/zone_solar.hpp"
#include "models/physics/constants.hpp"
#include "models/physics/slab.hpp"

namespace heatfront::building {

inline constexpr auto kKelvin = static_cast<float>(physics::kZeroCelsiusK);

/// The nominal film of every room-side face: about its convection and radiation together.
inline constexpr float kRoomFilmWM2K = 8;

/// Steps are rounded down to 3600 s / 2^level, for which all coefficients lie in tables.
inline constexpr int kLadderLevels = 9;

struct ModeLanes {
  std::array<Lanes, 2> drive;  ///< By physics::Face.
  std::array<Lanes, 2> shape;
};

/// With d = mean drive − amplitude and r = end drive − mean drive, a step adds end·d + ramp·r to an
/// amplitude.
struct ModeStep {
  std::array<OverStep<Lanes>, 2> history;  ///< What each face keeps of the amplitude, without a drive.
  Lanes end;
  Lanes ramp;
};

/// How the walls of a block respond to a step of one length.
struct WallStep {
  physics::FaceMatrix<StepMatrix<Lanes>> gain;
  std::vector<ModeStep> modes;
};

/// The walls behind a block of faces. Blocks of equal constructions share one.
struct WallBlock {
  std::vector<ModeLanes> modes;
  std::vector<Lanes> rate_per_s;  ///< Of each mode.
  physics::FaceMatrix<Lanes> direct;
  std::vector<Lanes> capacity_j_m2k;  ///< Of each mode.
  Lanes far_film_w_m2k;
  std::array<WallStep, kLadderLevels> ladder;
};

struct PowerLawLanes {
  Lanes coefficient;
  Lanes exponent;
};

/// The far faces that look outdoors; all is zero in other lanes. See physics::OutsideConvection.
struct OutdoorLanes {
  Lanes warm_natural;
  Lanes cool_natural;
  Lanes constant;
  Lanes linear;
  Lanes quadratic;
  Lanes sparrow;
  Lanes roughness;
  Lanes windward;
  Lanes leeward;
  Lanes least_h_w_m2k;
  Lanes normal_east;  ///< Zero for a level face, which is always windward.
  Lanes normal_north;
  Lanes above_station_k;  ///< The air at the face's height minus that at the weather station.
  Lanes emissivity;
  Lanes sky_share;
  Lanes gets_wet;  ///< 1 or 0.
};

/// The constants of faces that do not depend on their size.
struct FaceProperties {
  PowerLawLanes warm;  ///< Convection of a face warmer than the air.
  PowerLawLanes cool;
  Lanes least_h_w_m2k;

  Lanes is_cut;           ///< 1 for half a wall whose other half is in another logical process.
  Lanes is_whole;         ///< 1 where the far face is this zone's to solve, 0 for half a wall.
  Lanes far_film_m2k_w;   ///< 0 for half a wall.
  Lanes imposed_h_w_m2k;  ///< To `BlockState::imposed_c`.
  Lanes mirror_h_w_m2k;   ///< To the near face: an adiabatic wall.
  OutdoorLanes outdoors;
};

/// `SharedTables` lists these members.
struct FaceBlock : FaceProperties {
  Lanes area_m2;
  Lanes area_share;
  Lanes emissive_share;  ///< Of the zone's area times emissivity.
  Lanes outer_area_m2;   ///< Where the far face bounds the building.
  Lanes radiant_link;    ///< To the radiant node, in m² for each m².

  const WallBlock* walls = nullptr;
  std::size_t first_amplitude = 0;
  bool has_far_boundary = false;  ///< Some wall of the block is whole.
  bool has_outdoors = false;
  bool has_half_walls = false;
};

/// What the faces absorb, in W/m², for each watt that is released in one enclosure.
struct SourceLanes {
  Lanes long_wave;
  std::array<Lanes, 2> short_wave;
};

/// The constants of a zone's faces with its shades in one position.
struct Faces {
  std::size_t most_modes = 0;  ///< Of any block.
  std::vector<FaceBlock> blocks;
  /// [block][face]: the W/m² that the block gains for each W/m² of black emission at that face's temperature.
  std::vector<Lanes> exchange;
  std::vector<SourceLanes> sources;  ///< [block][source]
  RadiantGroups radiant_groups{};    ///< In place of `exchange`, where faces are many.
};

/// A value from the zone's last step on.
struct LineLanes {
  Lanes value_c;
  Lanes slope_k_s;
};

/// What passes between the two halves of each wall.
struct HalfWallLanes {
  LineLanes heard;    ///< What the other half adds to the near face. See `Heard`.
  Lanes earlier_k_s;  ///< The area between that line and those that held before it in this step.
  LineLanes told;     ///< What the other half of a cut wall believes that this one adds.
  Lanes owed_k_s;     ///< What the lines that were told have fallen short by.
};

struct BlockState {
  Lanes near_c;
  Lanes near_drift_k;  ///< Over the second half of the last step.
  Lanes outer_c;
  Lanes outer_drift_k;
  Lanes modal_c;  ///< The part of the near face's temperature that the modes hold, and that cannot jump.

  // Set between steps.
  Lanes skin_m2k_w;  ///< Between the wall's far face and the outer one: a window's resistance.
  Lanes imposed_c;
  std::array<Lanes, 2> given_h_w_m2k;

  HalfWallLanes halves;
};

struct FaceState {
  std::vector<BlockState> blocks;
  std::vector<Lanes> amplitudes_c;
};

struct SourcePower {
  float long_wave_w = 0;
  float short_wave_w = 0;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    serialize_fields(archive, long_wave_w, short_wave_w);
  }
};

/// A solar node that counts for a step.
struct SunSample {
  const SolarNode* node = nullptr;
  const SolarTable* table = nullptr;
  OverStep<float> weight;
  std::size_t shade_position = 0;
};

/// All that the faces need to know of a step.
struct FaceStep {
  float seconds = 0;
  float per_second = 0;
  int ladder_level = -1;  ///< Negative for a step off the ladder.
  /// Nonlinear terms are linearized at the last temperatures plus this share of their drift.
  float drift_share = 0;
  float air_guess_c = 0;
  float radiant_guess_c = 0;
  StepWeather weather;
  std::array<SunSample, 3> suns;
  std::size_t sun_count = 0;
  std::span<const SourcePower> sources;
};

/// The faces as the air sees them: it gains heat_w − conductance · air, while the radiant node is at
/// radiant_c + radiant_by_air · air.
struct AirCoupling {
  OverStep<float> heat_w;
  StepMatrix<float> conductance_w_k;
  OverStep<float> radiant_c;
  StepMatrix<float> radiant_by_air;
};

struct FaceTotals {
  float bend_k =
      0;  ///< Start + end − 2·mean of the modal temperatures, as the root of its mean square by area.
  OverStep<float> mean_radiant_c;
  float net_gain_w = 0;    ///< Through outer faces, and from sun and sources at inner ones.
  float gross_gain_w = 0;  ///< The same, of the faces that gain.
};

/// One block's part of a step that is being solved.
struct BlockWork {
  const WallStep* walls = nullptr;
  WallStep off_ladder;

  OverStep<Lanes> far_c;    ///< For half a wall, what it adds to the other half's face.
  Lanes far_slope_k_s;      ///< How that will go on.
  Lanes told_turn_k_s;      ///< By how much the slope of a line that is told anew changes.
  unsigned told_lanes = 0;  ///< A bit for each such line.

  OverStep<Lanes> received_c;
  Lanes h_convective;
  Lanes h_radiant;
  Lanes convective_offset_w_m2;
  Lanes absorbed_w_m2;
  OverStep<Lanes> source_w_m2;
  OverStep<Lanes> unforced_c;
  OverStep<Lanes> coupled_c;
  StepMatrix<Lanes> by_received;
  StepMatrix<Lanes> by_flux;
  OverStep<Lanes> far_history_c;
  StepMatrix<Lanes> far_drive_by_near;
  OverStep<Lanes> far_drive_unforced_c;
  std::array<OverStep<Lanes>, 2> drive_c;
  OverStep<Lanes> near_c;
};

/// Scratch memory of a step. It holds nothing between events.
struct FaceWork {
  std::vector<BlockWork> blocks;
  std::vector<Lanes> emission_w_m2;
  StepMatrix<float> air_by_radiant_w_k;
  StepMatrix<float> radiant_by_heat_k_w;
  AirCoupling coupling;
  std::vector<double> group_sums;

  /// Grows, if it must, to serve these faces.
  void fit(const Faces& faces) {
    if (faces.blocks.size() > emission_w_m2.size() || faces.most_modes > most_modes_) grow(faces);
  }

 private:
  void grow(const Faces& faces);

  std::size_t most_modes_ = 0;
};

}  // namespace heatfront::building
