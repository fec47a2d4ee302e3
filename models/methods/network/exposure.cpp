#include "models/methods/network/exposure.hpp"

#include <algorithm>
#include <cmath>

#include "models/physics/constants.hpp"

namespace heatfront::methods {
namespace {

using input::Boundary;

const input::Convection& convection_model(const Face& face) {
  return face.zone == input::kNone ? face.surface->outside_convection : face.surface->inside_convection;
}

bool has_given_film(const Face& face) {
  return convection_model(face).model == input::Convection::Model::kGiven &&
         (face.zone != input::kNone || face.surface->boundary == Boundary::kOutdoors);
}

const physics::PowerLaw& law_for(const physics::NaturalConvection& natural, double excess_k) {
  return excess_k < 0 ? natural.cool : natural.warm;
}

double coefficient_w_m2k(const physics::PowerLaw& law, double excess_k) {
  return law.exponent == 0 ? law.coefficient : law.coefficient * std::pow(std::abs(excess_k), law.exponent);
}

}  // namespace

template <class Visit>
void Exposure::for_owned_faces(Index zone, const Visit& visit) const {
  const ZoneFaces& own = fabric_->zones[zone];
  for (std::size_t place = 0; place < own.faces.size(); ++place) {
    visit(own.faces[place], own.solar.tables.front().stride + place);
    const std::size_t behind = own.faces[place] ^ 1U;
    if (fabric_->faces[behind].zone == input::kNone) visit(behind, place);
  }
}

Exposure::Exposure(const Fabric& fabric)
    : fabric_(&fabric),
      positions_(fabric.zones.size()),
      drives_(fabric.faces.size()),
      radiosities_(fabric.rooms.size()) {
  const input::Building& building = fabric.scene.building;
  auto inputs = std::make_shared<std::vector<ZoneInputs>>();
  for (Index zone = 0; zone < std::ssize(fabric.zones); ++zone) {
    building::ScheduleSlots slots(fabric.scene);
    building::Gains gains(building, zone, fabric.zones[zone].sources, slots);
    for_owned_faces(zone, [&](std::size_t at, std::size_t) {
      const Face& face = fabric.faces[at];
      if (has_given_film(face)) drives_[at].schedule = slots.add(convection_model(face).schedule);
      if (face.zone == input::kNone && face.surface->boundary == Boundary::kOtherSide) {
        drives_[at].schedule = slots.add(building.other_sides[face.surface->other_side].temperature_schedule);
      }
    });
    schedules_.push_back(slots.initial_state());
    gains_.push_back(gains.initial_state());
    inputs->push_back({std::move(slots), std::move(gains)});
  }
  inputs_ = std::move(inputs);
  enter({}, std::vector(fabric.zones.size(), kStartC), std::vector(fabric.zones.size(), 0.0));
}

void Exposure::enter(const Span& span, std::span<const double> air_c, std::span<const double> load_w) {
  span_ = span;
  set_time(span.from_s);
  const std::vector<std::size_t> positions_before = positions_;
  for (Index zone = 0; zone < std::ssize(air_c); ++zone) {
    const building::ZoneTriggers& triggers = fabric_->zones[zone].solar.shades.triggers;
    enter_zone(zone, triggers.met(static_cast<float>(air_c[zone]), static_cast<float>(load_w[zone])));
  }
  const bool shades_have_moved = positions_ != positions_before;
  for (std::size_t room = 0; room < radiosities_.size(); ++room) {
    if (radiosities_[room] != nullptr && !shades_have_moved) continue;
    radiosities_[room] = &fabric_->radiosity(room, positions_);
    const std::vector<std::size_t>& faces = fabric_->rooms[room].faces;
    for (std::size_t i = 0; i < faces.size(); ++i) {
      const double share = radiosities_[room]->share_of_gains(i);
      drives_[faces[i]].gains_share_per_m2 = share > 0 ? share / fabric_->faces[faces[i]].area_m2 : 0;
    }
  }
  for (Index zone = 0; zone < std::ssize(air_c); ++zone) set_air(zone, air_c[zone]);
}

void Exposure::enter_zone(Index zone, std::uint8_t met_triggers) {
  constexpr double kLeastEmissivity = 1e-4;
  const ZoneFaces& own = fabric_->zones[zone];
  (*inputs_)[zone].slots.advance(schedules_[zone], span_.day, span_.from_s);
  const auto table_at = [&](std::size_t node) -> const building::SolarTable& {
    return own.solar.tables[own.solar.shades.position(node, met_triggers)];
  };
  const std::size_t nearest_node = span_.node() + (late_share_ < 0.5 ? 0 : 1);
  positions_[zone] = own.solar.shades.position(nearest_node, met_triggers);
  const std::vector<building::FaceSpec>& specs = own.specs_by_position[positions_[zone]];
  const building::SolarNodes nodes = fabric_->scene.solar.nodes();

  for_owned_faces(zone, [&](std::size_t at, std::size_t column) {
    const Face& face = fabric_->faces[at];
    const building::FaceSpec& spec = specs[face.place];
    Drive& drive = drives_[at];
    for (std::size_t i = 0; i < 2 && own.solar.tables.front().has_sun(); ++i) {
      drive.sun_w_m2[i] = table_at(span_.node() + i).absorbed_w_m2(nodes[span_.node() + i], column);
    }
    if (has_given_film(face)) drive.given_h_w_m2k = schedules_[zone].values[drive.schedule];
    drive.convection_factor = (face.zone == input::kNone ? spec.outer : spec.inner).convection_factor;
    drive.emissivity = building::outside_emissivity(fabric_->scene, spec);
    drive.radiant_share = face.area_m2 * std::max<double>(spec.inner.emissivity, kLeastEmissivity);
  });
  double emissive_m2 = 0;
  for (const std::size_t face : own.faces) emissive_m2 += drives_[face].radiant_share;
  for (const std::size_t face : own.faces) drives_[face].radiant_share /= emissive_m2;
  for (const building::WindowPart& part : table_at(nearest_node).windows) {
    drives_[own.faces[part.face]].glazing = part.resistance;
  }
}

void Exposure::set_time(double second) {
  weather_ = weather_at(fabric_->scene, span_, second);
  late_share_ =
      (second - (span_.from_s - span_.from_s % building::kSolarNodeSeconds)) / building::kSolarNodeSeconds;
}

void Exposure::set_air(Index zone, double air_c) {
  building::Gains::State& gains = gains_[zone];
  const bool was_idle = gains.radiant_w == 0;
  (*inputs_)[zone].gains.update(gains, schedules_[zone].values, static_cast<float>(air_c));
  if (was_idle && gains.radiant_w == 0) return;
  const ZoneFaces& own = fabric_->zones[zone];
  const auto released_in = [&](Index enclosure) {
    return gains.sources[std::find(own.sources.begin(), own.sources.end(), enclosure) - own.sources.begin()];
  };
  for_owned_faces(zone, [&](std::size_t at, std::size_t column) {
    const Index room = fabric_->faces[at].room;
    Drive& drive = drives_[at];
    drive.gains_w_m2 = room == input::kNone ? 0 : drive.gains_share_per_m2 * released_in(room).long_wave_w;
    for (const building::LightResponse& lights : own.solar.tables[positions_[zone]].lights) {
      drive.gains_w_m2 += lights.absorbed[column] * released_in(lights.enclosure).short_wave_w;
    }
  });
}

Tangent Exposure::convection(std::size_t face, double face_c, double air_c) const {
  const Drive& drive = drives_[face];
  const physics::PowerLaw& law = law_for(fabric_->faces[face].convection.natural, face_c - air_c);
  const double natural = drive.convection_factor * coefficient_w_m2k(law, face_c - air_c);
  const double h = std::max(natural + drive.given_h_w_m2k, physics::kLeastConvectionWM2K);
  return {h * (air_c - face_c), h + law.exponent * natural};
}

Tangent Exposure::outdoors(std::size_t at, double face_c) const {
  constexpr double kWetWM2K = 1000;
  constexpr double kLevelFrom = 0.98;
  constexpr double kAlongTheFace = -1e-4;  // which counts as windward
  const Face& face = fabric_->faces[at];
  const Drive& drive = drives_[at];
  const physics::OutsideConvection& form = face.convection;
  const building::Outdoors& weather = weather_.end;
  const input::Point& normal = face.surface->normal;
  double air_c = weather.air_c + face.above_station_k;

  const bool is_leeward =
      std::abs(normal[2]) < kLevelFrom &&
      weather.wind_from_east * normal[0] + weather.wind_from_north * normal[1] < kAlongTheFace;
  const double natural = coefficient_w_m2k(law_for(form.natural, face_c - air_c), face_c - air_c);
  const double forced =
      is_leeward ? form.leeward * weather.leeward_wind : form.windward * weather.windward_wind;
  const double by_form = form.constant +
                         weather.wind_m_s * (form.linear + weather.wind_m_s * form.quadratic) +
                         (is_leeward ? 0.5 : 1) * form.sparrow * weather.root_wind + natural +
                         form.roughness * (std::sqrt(natural * natural + forced * forced) - natural);
  double h = std::max(drive.convection_factor * by_form + drive.given_h_w_m2k, physics::kLeastConvectionWM2K);
  if (weather_.is_raining && face.surface->wind_exposed) {
    if (drive.given_h_w_m2k <= 0) h = kWetWM2K;
    air_c -= weather.wet_bulb_depression_k;
  }

  const double air_emission_w_m2 =
      weather.air_emission_w_m2 * (1 + 4 * face.above_station_k / (weather.air_c + physics::kZeroCelsiusK));
  const double irradiation_w_m2 =
      air_emission_w_m2 + face.sky_share * (weather.sky_emission_w_m2 - air_emission_w_m2);
  const double face_k = face_c + physics::kZeroCelsiusK;
  const double black_w_m2k = physics::kStefanBoltzmannWM2K4 * face_k * face_k * face_k;
  return {h * (air_c - face_c) + drive.emissivity * (irradiation_w_m2 - black_w_m2k * face_k),
          h + 4 * drive.emissivity * black_w_m2k};
}

double Exposure::beyond_c(std::size_t at, double air_c) const {
  const Face& face = fabric_->faces[at];
  const building::Scene& scene = fabric_->scene;
  const int month = scene.days[span_.day].month - 1;
  if (face.surface->boundary == Boundary::kGround) return scene.building.site.ground_c[month];
  if (face.surface->boundary == Boundary::kFcFactorGround) return scene.fc_factor_ground_c[month];
  return scene.other_side_c(scene.building.other_sides[face.surface->other_side], span_.day,
                            schedules_[face.owner].values[drives_[at].schedule], air_c,
                            weather_.end.air_c + face.above_station_k,
                            weather_.end.wind_m_s * face.wind_ratio);
}

Tangent Exposure::boundary(std::size_t face, double face_c, double near_c, double air_c) const {
  const input::Surface& surface = *fabric_->faces[face].surface;
  if (surface.boundary == Boundary::kOutdoors) return outdoors(face, face_c);
  if (fabric_->faces[face].is_adiabatic()) return {kContactWM2K * (near_c - face_c), kContactWM2K};
  const double h = building::is_far_face_imposed(fabric_->scene.building, surface)
                       ? kContactWM2K
                       : fabric_->walls[wall_of(face)].film_w_m2k[kFar];
  return {h * (beyond_c(face, air_c) - face_c), h};
}

double Exposure::glazing_w_m2k(std::size_t wall, double far_c, double near_c) const {
  constexpr double kLeastM2KW = 1e-6;
  const physics::GlazingResistance& glazing = *drives_[face_of(wall, kNear)].glazing;
  return 1 / std::max<double>(glazing.at(static_cast<float>(far_c), static_cast<float>(near_c)), kLeastM2KW);
}

std::array<double, 2> Exposure::steady_faces_c(std::size_t at) const {
  const std::size_t far = face_of(at, kFar);
  if (fabric_->faces[far].is_adiabatic()) return {kStartC, kStartC};
  const double far_c = fabric_->faces[far].surface->boundary == Boundary::kOutdoors ? weather_.end.air_c
                                                                                    : beyond_c(far, kStartC);
  const Wall& wall = fabric_->walls[at];
  double resistance_m2k_w = 1 / wall.film_w_m2k[kFar] + 1 / wall.film_w_m2k[kNear];
  if (wall.layers.empty()) resistance_m2k_w += 1 / glazing_w_m2k(at, far_c, kStartC);
  for (const physics::SlabLayer& layer : wall.layers) resistance_m2k_w += layer.resistance_m2k_w;
  const double loss_w_m2 = (kStartC - far_c) / resistance_m2k_w;
  return {far_c + loss_w_m2 / wall.film_w_m2k[kFar], kStartC - loss_w_m2 / wall.film_w_m2k[kNear]};
}

}  // namespace heatfront::methods
