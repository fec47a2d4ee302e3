// Faces that must have the same temperatures share a lane, and that changes no result.
#include <gtest/gtest.h>

#include <set>

#include "models/building/faces/face_kernel.hpp"
#include "models/building/zone/envelope.hpp"
#include "tests/models/building/plain_model.hpp"

namespace heatfront::testing {
namespace {

constexpr int kWindows = 4;
constexpr input::Index kSurfaces = 6 + kWindows;

/// A sunny room with a row of windows. Each pane is thicker than the one before by `step_m`.
input::Building room_with_windows(double step_m, const std::string& more = "") {
  Model model(kConcrete);
  model.zone("Room").thermostat("Room", "20", "24").add(more);
  model.add("Material,Brick,Rough,0.1,0.9,1900,800; Construction,Brick,Brick;");
  int number = 0;
  for (const char* corners :
       {"0,0,3,0,0,0,9,0,0,9,0,3", "9,0,3,9,0,0,9,4,0,9,4,3", "9,4,3,9,4,0,0,4,0,0,4,3",
        "0,4,3,0,4,0,0,0,0,0,0,3", "0,4,3,0,0,3,9,0,3,9,4,3", "0,0,0,0,4,0,9,4,0,9,0,0"}) {
    const char* kind = number < 4 ? "Wall" : (number == 4 ? "Roof" : "Floor");
    model.add(
        fmt::format("BuildingSurface:Detailed,Side {},{},Brick,Room,,Outdoors,,SunExposed,WindExposed,,4,{};",
                    number++, kind, corners));
  }
  for (int at = 0; at < kWindows; ++at) {
    model.add(fmt::format(
        "WindowMaterial:Glazing,Pane {0},SpectralAverage,,{1},0.8,0.07,0.07,0.9,0.08,0.08,0,0.84,0.84,0.9;"
        "Construction,Glass {0},Pane {2};"
        "FenestrationSurface:Detailed,Window {0},Window,Glass {2},Side "
        "0,,,,1,4,{3},0,2,{3},0,1,{4},0,1,{4},0,2;",
        at, 0.004 + at * step_m, step_m == 0 ? 0 : at, 1 + 2 * at, 2 + 2 * at));
  }
  return model.building();
}

std::size_t lanes_taken(const input::Building& model) {
  const building::Scene scene(model, made_up_weather(), model.run_periods.front(), building::kDefaultQuantumK,
                              building::face_kernel(""));
  building::ScheduleSlots slots(scene);
  const building::Envelope envelope(scene, 0, {}, slots);
  std::set<std::uint32_t> places;
  for (const building::Envelope::Face& face : envelope.listed()) places.insert(face.place);
  return places.size();
}

TEST(Arrangement, EqualWindowsShareALaneAndGiveWhatNearlyEqualOnesGive) {
  const input::Building equal = room_with_windows(0);
  const input::Building nearly_equal = room_with_windows(1e-7);
  ASSERT_EQ(lanes_taken(equal), 7U);
  ASSERT_EQ(lanes_taken(nearly_equal), 10U);

  using enum building::Quantity;
  building::RunOptions options;
  options.quantum_k = 0.002;
  options.probing.probes = {{kAirC}, {kMeanRadiantC}, {kHeatingW}, {kWindowsW}, {kSolarGainW}};
  for (input::Index surface = 0; surface < kSurfaces; ++surface) {
    for (const auto quantity : {kInsideFaceC, kInsideConvectionW, kInsideLongWaveW, kOutsideConductionW})
      options.probing.probes.push_back({quantity, surface});
  }
  const auto merged = simulate(equal, made_up_weather(), options).slots_of_probe;
  const auto apart = simulate(nearly_equal, made_up_weather(), options).slots_of_probe;
  for (std::size_t probe = 0; probe < apart.size(); ++probe) {
    const auto [least, most] = std::ranges::minmax(apart[probe]);
    for (std::size_t hour = 0; hour < apart[probe].size(); ++hour)
      ASSERT_NEAR(merged[probe][hour], apart[probe][hour], 2e-3 * std::max(-least, most)) << probe;
  }
}

TEST(Arrangement, AWindowWithAShadowOfItsOwnKeepsItsLane) {
  const std::string awning = "Shading:Zone:Detailed,Awning,Side 0,,4,1,-0.1,2,2,-0.1,2,2,0,2,1,0,2;";
  input::Building model = room_with_windows(0, awning);
  model.solar.distribution = input::SolarDistribution::kFullExterior;
  EXPECT_GT(lanes_taken(model), 7U);
}

}  // namespace
}  // namespace heatfront::testing
