// The variables of surfaces: the sunlight on them, and the heat balances of their faces.
#include "models/building/probing/components/list.hpp"
#include "models/building/probing/step_reading.hpp"

namespace heatfront::building::variables {
namespace {

template <auto kOfFace>
constexpr Reader kReadsFace = reads_surface([](const StepReading& step) { return (step.face().*kOfFace)(); });

constexpr Reader in_partner_as(Quantity quantity, Reader reader) {
  reader.of_partner = std::optional(quantity);
  return reader;
}

template <class Light>
constexpr Reader reads_light(Light /*light*/) {
  return with_sunlight(reads_surface([](const StepReading& step) {
    return step.sunlight(step.own_face, [](const SurfaceSunlight& on, const SunSample& sun) {
      return Light{}(on, *sun.node);
    });
  }));
}

template <Quantity kKind>
constexpr Reader kReadsConduction = reads_zone([](const StepReading& step) {
  return step.sum_of_faces([&](std::size_t at) {
    return step.faces[at].conduction == kKind ? step.face(at).inside_conduction_w() : Span{};
  });
});

// clang-format off
constexpr QuantityReader kSurfaceReaders[] = {
    {kInsideFaceC, kReadsFace<&FaceReading::inside_c>},
    {kOutsideFaceC, in_partner_as(kInsideFaceC, kReadsFace<&FaceReading::outside_c>)},
    {kInsideFilmWM2K, reads_surface([](const StepReading& step) { return level(step.face().film_w_m2k()); })},
    {kInsideConvectionW, kReadsFace<&FaceReading::convection_w>},
    {kInsideLongWaveW, kReadsFace<&FaceReading::long_wave_w>},
    {kInsideSolarW, reads_surface([](const StepReading& step) { return step.face().solar_w(physics::kNear); })},
    {kInsideGainsW, kReadsFace<&FaceReading::gains_w>},
    {kInsideConductionW, kReadsFace<&FaceReading::inside_conduction_w>},
    {kOutsideConductionW, in_partner_as(kInsideConductionW, kReadsFace<&FaceReading::outside_conduction_w>)},
    {kOutsideSolarW, reads_surface([](const StepReading& step) { return step.face().solar_w(physics::kFar); })},
    {kIncidentSolarWM2, reads_light([](const SurfaceSunlight& on, const SolarNode& node) {
       return on.beam_w_m2.at(node) + on.sky_w_m2.at(node) + on.ground_w_m2.at(node);
     })},
    {kIncidentBeamWM2, reads_light([](const SurfaceSunlight& on, const SolarNode& node) { return on.beam_w_m2.at(node); })},
    {kIncidentSkyWM2, reads_light([](const SurfaceSunlight& on, const SolarNode& node) { return on.sky_w_m2.at(node); })},
    {kIncidentGroundWM2, reads_light([](const SurfaceSunlight& on, const SolarNode& node) { return on.ground_w_m2.at(node); })},
    {kSunlitShare, reads_light([](const SurfaceSunlight& on, const SolarNode& node) { return on.sunlit[node.row]; })},
    {kSolarGainW, reads_zone([](const StepReading& step) {
       return step.sum_of_faces([&](std::size_t at) { return step.face(at).solar_w(physics::kNear); });
     })},
    {kOuterWallsW, kReadsConduction<kOuterWallsW>},
    {kGroundW, kReadsConduction<kGroundW>},
    {kInnerWallsW, kReadsConduction<kInnerWallsW>},
};
// clang-format on

bool is_in_sun(const input::Building& building, input::Index surface) {
  return building.surfaces[surface].sun_exposed;
}
bool is_opaque(const input::Building& building, input::Index surface) {
  return building.surfaces[surface].surface_class != input::SurfaceClass::kWindow;
}
bool is_outer_wall(const input::Building& building, input::Index surface) {
  return is_opaque(building, surface) && building.surfaces[surface].boundary == input::Boundary::kOutdoors;
}

void times_area(Draft& draft) { draft.scale *= draft.building.surfaces[draft.subject].area_m2; }
void per_area_if_asked(Draft& draft) {
  if (draft.is_per_area) draft.scale /= draft.building.surfaces[draft.subject].area_m2;
}

// clang-format off
constexpr Row kSunRows[] = {
    {"Surface Outside Face Sunlit Area", "m2", kSunlitShare, is_in_sun, times_area},
    {"Surface Outside Face Sunlit Fraction", "", kSunlitShare, is_in_sun},
    {"Surface Outside Face Incident Solar Radiation Rate per Area", "W/m2", kIncidentSolarWM2, is_in_sun},
    {"Surface Outside Face Incident Beam Solar Radiation Rate per Area", "W/m2", kIncidentBeamWM2, is_in_sun},
    {"Surface Outside Face Incident Sky Diffuse Solar Radiation Rate per Area", "W/m2", kIncidentSkyWM2, is_in_sun},
    {"Surface Outside Face Incident Ground Diffuse Solar Radiation Rate per Area", "W/m2", kIncidentGroundWM2, is_in_sun},
};


constexpr Mix kMeanConduction{0.5, kInsideConductionW, -0.5, kOutsideConductionW};
constexpr Mix kStorage{-1, kInsideConductionW, -1, kOutsideConductionW};
constexpr Row kFaceRows[] = {
    {"Surface Inside Face Temperature", "C", kInsideFaceC},
    {"Surface Outside Face Temperature", "C", kOutsideFaceC},
    {"Surface Inside Face Convection Heat Transfer Coefficient", "W/m2-K", kInsideFilmWM2K},
    {"Surface Inside Face Convection Heat Gain *", "W W/m2 J", kInsideConvectionW},
    {"Surface Inside Face Net Surface Thermal Radiation Heat Gain *", "W W/m2 J", kInsideLongWaveW},
    {"Surface Inside Face Solar Radiation Heat Gain *", "W W/m2 J", kInsideSolarW, is_opaque},
    {"Surface Outside Face Solar Radiation Heat Gain *", "W W/m2 J", kOutsideSolarW, is_outer_wall},
    {"Surface Inside Face Conduction Heat Transfer *", "W", kInsideConductionW, is_opaque},
    {"Surface Inside Face Conduction Heat Gain *", "W", kInsideConductionW, is_opaque, only_positive},
    {"Surface Inside Face Conduction Heat Loss *", "W", negated(kInsideConductionW), is_opaque, only_positive},
    {"Surface Inside Face Conduction Heat Transfer *", "W/m2 J", kInsideConductionW, is_opaque},
    {"Surface Outside Face Conduction Heat Transfer *", "W", kOutsideConductionW, is_opaque},
    {"Surface Outside Face Conduction Heat Gain *", "W", kOutsideConductionW, is_opaque, only_positive},
    {"Surface Outside Face Conduction Heat Loss *", "W", negated(kOutsideConductionW), is_opaque, only_positive},
    {"Surface Outside Face Conduction Heat Transfer *", "W/m2 J", kOutsideConductionW, is_opaque},
    {"Surface Average Face Conduction Heat Transfer *", "W W/m2 J", kMeanConduction, is_opaque},
    {"Surface Heat Storage *", "W W/m2 J", kStorage, is_opaque},
};
// clang-format on

void declare_surfaces(Catalogue& catalogue) {
  catalogue.add({400, surface_subjects}, kSunRows);
  catalogue.add({.place = 500, .subjects = surface_subjects, .refine = per_area_if_asked}, kFaceRows);
}

}  // namespace

const Component kOfSurfaces{declare_surfaces, kSurfaceReaders};

}  // namespace heatfront::building::variables
