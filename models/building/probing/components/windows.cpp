// The variables of windows, and of all windows of a zone.
#include "models/building/probing/components/list.hpp"
#include "models/building/probing/step_reading.hpp"

namespace heatfront::building::variables {
namespace {

Span transmitted_sunlight_w(const StepReading& step, std::size_t glass) {
  return step.sunlight(glass, [](const SurfaceSunlight& on, const SunSample& sun) {
    return on.transmitted_w.empty() ? 0 : on.transmitted_w[sun.shade_position].at(*sun.node);
  });
}

Span window_gain_w(const StepReading& step) {
  Span gain_w = transmitted_sunlight_w(step, step.own_face);
  const auto take_off = [&](std::size_t at) {
    gain_w = gain_w - (step.face(at).convection_w() + step.face(at).long_wave_w());
  };
  take_off(step.own_face);
  const ProbedFace& glass = step.faces[step.own_face];
  for (std::size_t at = glass.first_trim; at < glass.first_trim + glass.trim_count; ++at) take_off(at);
  return gain_w;
}

/// Long-wave exchange sums to zero, but for that of frames (see solar/windows.hpp).
Span through_windows_w(const StepReading& step) {
  return step.sum_of_faces([&](std::size_t at) {
    const FaceReading face = step.face(at);
    return (step.faces[at].conduction == kWindowsW ? face.inside_conduction_w() : Span{}) +
           face.long_wave_w();
  });
}

bool is_outer_window(const input::Building& building, input::Index at) {
  const input::Surface& surface = building.surfaces[at];
  return surface.surface_class == input::SurfaceClass::kWindow &&
         surface.boundary == input::Boundary::kOutdoors;
}

// clang-format off
constexpr QuantityReader kWindowReaders[] = {
    {kWindowTransmittedSolarW, with_sunlight(reads_surface([](const StepReading& step) {
       return transmitted_sunlight_w(step, step.own_face);
     }))},
    {kWindowGainW, with_sunlight(reads_surface([](const StepReading& step) { return positive_part(window_gain_w(step)); }))},
    {kWindowLossW, with_sunlight(reads_surface([](const StepReading& step) { return positive_part(-1 * window_gain_w(step)); }))},
    {kZoneTransmittedSolarW, with_sunlight(reads_zone([](const StepReading& step) {
       return step.sum_of_faces([&](std::size_t at) { return transmitted_sunlight_w(step, at); });
     }))},
    {kWindowsW, reads_zone([](const StepReading& step) { return through_windows_w(step); })},
};

constexpr Row kZoneSolarRows[] = {
    {"Enclosure Windows Total Transmitted Solar Radiation *", "W J", kZoneTransmittedSolarW},
};

constexpr Row kWindowRows[] = {
    {"Surface Window Transmitted Solar Radiation *", "W", kWindowTransmittedSolarW, is_outer_window},
    {"Surface Window Heat Gain *", "W", kWindowGainW, is_outer_window},
    {"Surface Window Heat Loss *", "W", kWindowLossW, is_outer_window},
    {"Surface Window Net Heat Transfer *", "W", less(kWindowGainW, kWindowLossW), is_outer_window},
    {"Surface Window Transmitted Solar Radiation *", "J", kWindowTransmittedSolarW, is_outer_window},
    {"Surface Window Heat Gain *", "J", kWindowGainW, is_outer_window},
    {"Surface Window Heat Loss *", "J", kWindowLossW, is_outer_window},
    {"Surface Window Net Heat Transfer *", "J", less(kWindowGainW, kWindowLossW), is_outer_window},
};
// clang-format on

/// EnergyPlus nets a zone's windows before it tells gain from loss.
void add_window_totals(const input::Building& building, Family& family) {
  for (const char* unit : {"W", "J"}) {
    for (const double sign : {1, -1}) {
      const auto formula = [&building, sign](const Subject& zone) {
        Formula net{.is_positive_part = true};
        for (const input::Index at : building.zones[zone.index].surfaces) {
          if (!is_outer_window(building, at)) continue;
          net.terms.push_back({{kWindowGainW, at}, sign});
          net.terms.push_back({{kWindowLossW, at}, -sign});
        }
        return net;
      };
      family.add(sign > 0 ? "Zone Windows Total Heat Gain *" : "Zone Windows Total Heat Loss *", unit,
                 [&](std::string_view) {
                   return Variable{{}, formula};
                 });
    }
  }
}

void declare_windows(Catalogue& catalogue) {
  add_window_totals(catalogue.building(), catalogue.add({300, zone_subjects}, kZoneSolarRows));
  catalogue.add({400, surface_subjects}, kWindowRows);
}

}  // namespace

const Component kOfWindows{declare_windows, kWindowReaders};

}  // namespace heatfront::building::variables
