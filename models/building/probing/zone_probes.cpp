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
        return level(system_air().conductance_w_k * per_specific_heat);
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
  [[nodiscard]] Span mixing_w() const { return heat_w(work_.problem.flows) - heat_w(work_.unmixed); }
  [[nodiscard]] HeatFlow system_air() const { return zone_.system_ ? work_.offer.outdoor_air : HeatFlow{}; }

  [[nodiscard]] Span set_point_c(std::size_t side) const {
    const float celsius = zone_.system_ ? zone_.system_->set_point_c(side, state_.schedules.values) : 0;
    return level(std::isfinite(celsius) ? celsius : 0);
  }

  [[nodiscard]] Span delivered_w(float IdealSystem::Delivery::*part) const {
    if (!zone_.system_) return {};
    // At the step's end, only the heat of a stage that holds the air is known apart from its mean.
    AirSolution at_end = work_.air;
    at_end.air_c.mean = air_c_.end;
    const bool is_held = at_end.regime.mean == at_end.regime.end && at_end.regime.end % 2 == 1;
    if (is_held &&
        std::count(at_end.stage_heat_w.begin(), at_end.stage_heat_w.end(), 0.0F) == kMostStages - 1) {
      std::replace_if(
          at_end.stage_heat_w.begin(), at_end.stage_heat_w.end(), [](float watts) { return watts != 0; },
          at_end.holding_w);
    }
    return {IdealSystem::delivery(work_.offer, work_.air).*part,
            IdealSystem::delivery(work_.offer, at_end).*part};
  }

  [[nodiscard]] HeatFlow outdoor_air(AirExchange::Kinds kinds) const {
    AirProblem problem;
    // Vents become stages only while there is room for them, which the system's stages take first.
    const bool has_system = zone_.system_.has_value();
    const std::size_t first_vent = has_system
                                       ? std::count_if(work_.offer.stage.begin(), work_.offer.stage.end(),
                                                       [](std::size_t at) { return at != kMostStages; })
                                       : 0;
    problem.stage_count = first_vent;
    zone_.air_exchange_.add_outdoor_air(state_.schedules.values, work_.step.weather, work_.step.air_guess_c,
                                        problem, kinds);
    for (std::size_t at = first_vent; at < problem.stage_count; ++at) {
      const HeatFlow& full = problem.stages[at].full;
      const float heat_w = work_.air.stage_heat_w[at];
      if (heat_w == 0) continue;
      const float open_share = std::clamp(heat_w / full.mean_w(air_c_.mean), 0.0F, 1.0F);
      problem.flows.heat_w = problem.flows.heat_w + open_share * full.heat_w;
      problem.flows.conductance_w_k += open_share * full.conductance_w_k;
    }
    return problem.flows;
  }
  [[nodiscard]] HeatFlow infiltration() const { return outdoor_air(AirExchange::Kinds::kInfiltration); }
  [[nodiscard]] HeatFlow ventilation() const { return outdoor_air(AirExchange::Kinds::kVentilation); }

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
    needs_sunlight |=
        probe.quantity >= Quantity::kIncidentSolarWM2 || probe.quantity == Quantity::kZoneTransmittedSolarW;
  }
  if (needs_sunlight) sunlight_ = scene.solar.surface_sunlight(index);
  for (const SurfaceSunlight& light : sunlight_) faces_[face_of(light.surface)].sunlight = &light;
}

Sample ZoneProbes::sample(std::size_t probe, const Zone::State& state, const Zone::Work& work) const {
  const Reading reading(*this, state, work);
  const Quantity quantity = probes_[probe].quantity;
  if (is_of_surface(quantity)) return {reading.of_surface(quantity, face_of_probe_[probe])};
  if (quantity >= Quantity::kOccupants) return {reading.of_people(probes_[probe])};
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
