#include "models/building/probing/zone_probes.hpp"

#include <algorithm>
#include <cmath>

#include "models/building/probing/face_reading.hpp"

namespace heatfront::building {
namespace {

/// A line whose mean is the positive part of this one's, and that is nowhere negative.
Span positive_part(Span line) {
  const float mean = std::max(line.mean, 0.0F);
  return {mean, std::clamp(line.end, 0.0F, 2 * mean)};
}

Quantity kind_of_conduction(const input::Surface& surface) {
  switch (surface.boundary) {
    case input::Boundary::kOutdoors:
      return surface.surface_class == input::SurfaceClass::kWindow ? Quantity::kWindowsW
                                                                   : Quantity::kOuterWallsW;
    case input::Boundary::kAdiabatic:
    case input::Boundary::kPartner:
      return Quantity::kInnerWallsW;
    default:
      return Quantity::kGroundW;
  }
}

}  // namespace

/// The quantities of one step.
class ZoneProbes::Reading {
 public:
  Reading(const ZoneProbes& probes, const Zone::State& state, const Zone::Work& work)
      : probes_(probes), zone_(probes.zone_), state_(state), work_(work), air_c_(work.air.air_c) {}

  [[nodiscard]] Span of_air(Quantity quantity) const {
    const StepWeather& weather = work_.step.weather;
    const float per_specific_heat = 1 / weather.mean.specific_heat_j_kgk;
    switch (quantity) {
      case Quantity::kAirC:
        return air_c_;
      case Quantity::kHeatingW:
        return positive_part(delivered_w(&IdealSystem::Delivery::to_zone_w));
      case Quantity::kCoolingW:
        return positive_part(-1 * delivered_w(&IdealSystem::Delivery::to_zone_w));
      case Quantity::kCoilHeatingW:
        return positive_part(delivered_w(&IdealSystem::Delivery::coil_w));
      case Quantity::kCoilCoolingW:
        return positive_part(-1 * delivered_w(&IdealSystem::Delivery::coil_w));
      case Quantity::kZoneOutdoorAirC:
        return zone_.air_exchange_.outdoor_c(weather);
      case Quantity::kZoneWindMS:
        return zone_.air_exchange_.wind_m_s(weather);
      case Quantity::kHeatingSetPointC:
        return set_point_c(0);
      case Quantity::kCoolingSetPointC:
        return set_point_c(1);
      case Quantity::kSystemOutdoorAirKgS:
        return level(system_outdoor_air_w_k() * per_specific_heat);
      case Quantity::kConvectiveGainW:
        return level(state_.gains.convective_w);
      case Quantity::kMixingW:
        return mixing_w();
      case Quantity::kMixingGainW:
        return positive_part(mixing_w());
      case Quantity::kMixingLossW:
        return positive_part(-1 * mixing_w());
      case Quantity::kOutdoorAirW:
        return heat_w(infiltration()) + heat_w(ventilation());
      case Quantity::kAirStorageW:
        return level(work_.problem.capacity_w_k * (air_c_.end - state_.air_c));
      case Quantity::kInfiltrationKgS:
        return level(infiltration().conductance_w_k * per_specific_heat);
      case Quantity::kInfiltrationGainW:
        return positive_part(heat_w(infiltration()));
      case Quantity::kInfiltrationLossW:
        return positive_part(-1 * heat_w(infiltration()));
      case Quantity::kVentilationKgS:
        return level(ventilation().conductance_w_k * per_specific_heat);
      case Quantity::kVentilationGainW:
        return positive_part(heat_w(ventilation()));
      case Quantity::kVentilationLossW:
        return positive_part(-1 * heat_w(ventilation()));
      case Quantity::kVentilationFanW:
        return level(vents().fan_w);
      case Quantity::kInternalGainW:
        return level(state_.gains.convective_w) + of_all_faces(quantity);
      default:
        return of_all_faces(quantity);
    }
  }

  [[nodiscard]] Span of_people(const Probe& probe) const {
    const Gains::Crowd crowd = zone_.gains_.crowd(probe.part, state_.gains, state_.schedules.values);
    if (probe.quantity == Quantity::kOccupants) return level(crowd.count);
    return level(crowd.count *
                 (probe.quantity == Quantity::kPeopleTotalW ? crowd.each_total_w : crowd.each_sensible_w));
  }

  [[nodiscard]] Span of_surface(Quantity quantity, std::size_t at) const {
    const FaceReading face = reading(at);
    switch (quantity) {
      case Quantity::kInsideFaceC:
        return face.inside_c();
      case Quantity::kOutsideFaceC:
        return face.outside_c();
      case Quantity::kInsideFilmWM2K:
        return level(face.film_w_m2k());
      case Quantity::kInsideConvectionW:
        return face.convection_w();
      case Quantity::kInsideLongWaveW:
        return face.long_wave_w();
      case Quantity::kInsideSolarW:
        return face.solar_w(physics::kNear);
      case Quantity::kInsideGainsW:
        return face.gains_w();
      case Quantity::kInsideConductionW:
        return face.inside_conduction_w();
      case Quantity::kOutsideConductionW:
        return face.outside_conduction_w();
      case Quantity::kOutsideSolarW:
        return face.solar_w(physics::kFar);
      case Quantity::kWindowGainW:
        return positive_part(window_gain_w(at));
      case Quantity::kWindowLossW:
        return positive_part(-1 * window_gain_w(at));
      default:
        return of_sunlight(quantity, at);
    }
  }

 private:
  [[nodiscard]] FaceReading reading(std::size_t face) const {
    return {state_.faces, work_, zone_.envelope_.listed()[face]};
  }

  [[nodiscard]] Span heat_w(const HeatFlow& flow) const {
    return flow.heat_w - flow.conductance_w_k * air_c_;
  }
  [[nodiscard]] Span mixing_w() const {
    float stages_w = 0;
    for (std::size_t at = work_.first_mixing_stage; at < work_.problem.stage_count; ++at)
      stages_w += work_.air.stage_heat_w[at];
    return heat_w(work_.problem.flows) - heat_w(work_.unmixed) + level(stages_w);
  }
  [[nodiscard]] float system_outdoor_air_w_k() const {
    return zone_.system_ ? IdealSystem::delivery(work_.offer, work_.air).outdoor_air_w_k : 0;
  }

  [[nodiscard]] Span set_point_c(std::size_t side) const {
    const float celsius = zone_.system_ ? zone_.system_->set_point_c(side, state_.schedules.values) : 0;
    return level(std::isfinite(celsius) ? celsius : 0);
  }

  [[nodiscard]] Span delivered_w(float IdealSystem::Delivery::*part) const {
    if (!zone_.system_) return {};
    // At the step's end, only the heat of a stage that holds the air is known apart from its mean.
    AirSolution at_end = work_.air;
    at_end.air_c.mean = air_c_.end;
    if (at_end.regime.mean == at_end.regime.end && is_held(at_end.regime.end)) {
      for (const std::size_t stage : work_.offer.stage) {
        const bool acts = stage != IdealSystem::Offer::kNoStage && at_end.stage_heat_w[stage] != 0;
        if (acts && (work_.has_band_only || at_end.part_load_ratio[stage] < 1))
          at_end.stage_heat_w[stage] = at_end.holding_w;
      }
    }
    return {IdealSystem::delivery(work_.offer, work_.air).*part,
            IdealSystem::delivery(work_.offer, at_end).*part};
  }

  [[nodiscard]] HeatFlow infiltration() const {
    AirProblem problem;
    zone_.air_exchange_.add_outdoor_air(state_.schedules.values, work_.step.weather, work_.step.air_guess_c,
                                        problem, AirExchange::Kinds::kInfiltration);
    return problem.flows;
  }
  [[nodiscard]] AirExchange::Ventilation vents() const {
    return zone_.air_exchange_.ventilation(state_.schedules.values, work_.step.weather,
                                           work_.step.air_guess_c, state_.air_c, work_.first_vent_stage,
                                           work_.air);
  }
  [[nodiscard]] HeatFlow ventilation() const { return vents().air; }

  [[nodiscard]] Span part_of_sum(Quantity quantity, std::size_t at) const {
    const FaceReading face = reading(at);
    const Span conducted_w = probes_.faces_[at].conduction == quantity ? face.inside_conduction_w() : Span{};
    switch (quantity) {
      case Quantity::kMeanRadiantC:
        return face.emissive_share() * face.inside_c();
      case Quantity::kSurfaceConvectionW:
        return -1 * face.convection_w();
      case Quantity::kZoneTransmittedSolarW:
        return of_sunlight(Quantity::kWindowTransmittedSolarW, at);
      case Quantity::kInternalGainW:
        return face.gains_w();
      case Quantity::kSolarGainW:
        return face.solar_w(physics::kNear);
      // Long-wave exchange sums to zero, but for that of frames (see solar/windows.hpp).
      case Quantity::kWindowsW:
        return conducted_w + face.long_wave_w();
      default:
        return conducted_w;
    }
  }

  [[nodiscard]] Span of_all_faces(Quantity quantity) const {
    Span sum;
    for (std::size_t at = 0; at < probes_.faces_.size(); ++at) sum = sum + part_of_sum(quantity, at);
    return sum;
  }

  [[nodiscard]] Span window_gain_w(std::size_t glass) const {
    Span gain_w = of_sunlight(Quantity::kWindowTransmittedSolarW, glass);
    const auto take_off = [&](std::size_t at) {
      gain_w = gain_w - (reading(at).convection_w() + reading(at).long_wave_w());
    };
    take_off(glass);
    const Face& face = probes_.faces_[glass];
    for (std::size_t at = face.first_trim; at < face.first_trim + face.trim_count; ++at) take_off(at);
    return gain_w;
  }

  [[nodiscard]] float light(Quantity quantity, const SurfaceSunlight& surface, const SunSample& sun) const {
    const SolarNode& node = *sun.node;
    switch (quantity) {
      case Quantity::kIncidentBeamWM2:
        return surface.beam_w_m2.at(node);
      case Quantity::kIncidentSkyWM2:
        return surface.sky_w_m2.at(node);
      case Quantity::kIncidentGroundWM2:
        return surface.ground_w_m2.at(node);
      case Quantity::kSunlitShare:
        return surface.sunlit[node.row];
      case Quantity::kIncidentSolarWM2:
        return surface.beam_w_m2.at(node) + surface.sky_w_m2.at(node) + surface.ground_w_m2.at(node);
      default:
        return surface.transmitted_w.empty() ? 0 : surface.transmitted_w[sun.shade_position].at(node);
    }
  }

  [[nodiscard]] Span of_sunlight(Quantity quantity, std::size_t at) const {
    const SurfaceSunlight* surface = probes_.faces_[at].sunlight;
    if (surface == nullptr) return {};
    return over_suns(work_.step, [&](const SunSample& sun) { return light(quantity, *surface, sun); });
  }

  const ZoneProbes& probes_;
  const Zone& zone_;
  const Zone::State& state_;
  const Zone::Work& work_;
  Span air_c_;
};

ZoneProbes::ZoneProbes(const Scene& scene, input::Index index, const Zone& zone,
                       std::span<const Probe> probes)
    : zone_(zone), probes_(probes) {
  if (probes.empty()) return;
  const std::vector<input::Index>& surfaces = scene.building.zones[index].surfaces;
  const auto face_of = [&](input::Index surface) {
    return static_cast<std::size_t>(std::lower_bound(surfaces.begin(), surfaces.end(), surface) -
                                    surfaces.begin());
  };
  for (const Envelope::Face& face : zone.envelope_.listed()) {
    faces_.push_back(face.surface == input::kNone
                         ? Face{}
                         : Face{face.surface, kind_of_conduction(scene.building.surfaces[face.surface])});
  }
  for (std::size_t at = surfaces.size(); at < faces_.size() && faces_[at].surface != input::kNone; ++at) {
    Face& window = faces_[face_of(faces_[at].surface)];
    if (window.trim_count++ == 0) window.first_trim = at;
  }

  bool needs_sunlight = false;
  for (const Probe& probe : probes) {
    face_of_probe_.push_back(is_of_surface(probe.quantity) ? face_of(probe.subject) : 0);
    needs_sunlight |= (is_of_surface(probe.quantity) && probe.quantity >= Quantity::kIncidentSolarWM2) ||
                      probe.quantity == Quantity::kZoneTransmittedSolarW;
  }
  if (needs_sunlight) sunlight_ = scene.solar.surface_sunlight(index);
  for (const SurfaceSunlight& light : sunlight_) faces_[face_of(light.surface)].sunlight = &light;
}

Sample ZoneProbes::sample(std::size_t probe, const Zone::State& state, const Zone::Work& work) const {
  const Reading reading(*this, state, work);
  const Quantity quantity = probes_[probe].quantity;
  if (is_of_surface(quantity)) return {reading.of_surface(quantity, face_of_probe_[probe])};
  if (is_of_people(quantity)) return {reading.of_people(probes_[probe])};
  const Ledger& ledger = state.ledger;
  switch (quantity) {
    case Quantity::kHeatingW:
    case Quantity::kCoilHeatingW:
      return {reading.of_air(quantity), ledger.jump_heating_j};
    case Quantity::kCoolingW:
    case Quantity::kCoilCoolingW:
      return {reading.of_air(quantity), ledger.jump_cooling_j};
    case Quantity::kAirStorageW:
      return {reading.of_air(quantity), ledger.jump_heating_j - ledger.jump_cooling_j};
    default:
      return {reading.of_air(quantity)};
  }
}

}  // namespace heatfront::building
