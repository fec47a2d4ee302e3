// Controllers that are coupled to zones, against closed forms.
#include "models/building/controls.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "kernel/devs/atomic.hpp"
#include "models/input/grid.hpp"
#include "tests/models/building/plain_model.hpp"

namespace heatfront::testing {
namespace {

using building::ZonePorts;
using devs::Time;
using namespace std::chrono_literals;

/// Of a room behind one massless wall.
constexpr double kRoomWK = kAreaM2 / (1 / kInsideWM2K + 0.25 + 1 / kOutsideWM2K);
constexpr double kRoomLagS = kAirJK / kRoomWK;

Model light_room() { return Model(kConcrete).zone("Room").wall("Room", "Outdoors,", "Film"); }

using Readings = std::vector<std::pair<double, double>>;

/// Sends values at given times after the warm-up, and notes the temperatures that it hears from then on.
struct Timer : devs::Atomic {
  static constexpr bool kReversible = false;
  struct State {
    Time start = devs::kNever;
    Time now{};
    std::size_t sent = 0;
  };

  Timer(std::vector<std::pair<Time, double>> to_send, Readings* to_fill)
      : plan(std::move(to_send)), heard(to_fill) {}

  [[nodiscard]] Time time_advance(const State& state) const {
    return state.start == devs::kNever || state.sent == plan.size()
               ? devs::kNever
               : state.start + plan[state.sent].first - state.now;
  }
  void internal(State& state, devs::Context& context) const {
    state.now = context.now();
    context.send(out, plan[state.sent++].second);
  }
  void external(State& state, devs::Context& context) const {
    state.now = context.now();
    context.receive(today, [&](building::Today day) {
      if (!day.is_warm_up) state.start = std::min(state.start, state.now);
    });
    context.receive(celsius, [&](double value) {
      if (heard != nullptr && state.now >= state.start)
        heard->emplace_back(devs::to_seconds(state.now - state.start), value);
    });
  }

  std::vector<std::pair<Time, double>> plan;
  Readings* heard;
  devs::Input<building::Today> today{this, "today"};
  devs::Input<double> celsius{this, "celsius"};
  devs::Output<double> out{this, "out"};
};

building::RunOptions ordering(devs::Input<double> ZonePorts::*port,
                              const std::vector<std::pair<Time, double>>& plan, Readings* heard = nullptr,
                              devs::Output<double> ZonePorts::*sensor = &ZonePorts::air_c) {
  building::RunOptions options;
  options.controller = [=](building::Controls& controls) {
    const ZonePorts room = controls.zone(0, 1.0);
    const Timer& timer = controls.model().add<Timer>("timer", plan, heard);
    controls.model().connect(room.today, timer.today);
    controls.model().connect(room.*sensor, timer.celsius);
    controls.model().connect(timer.out, room.*port);
  };
  return options;
}

TEST(Controller, AGainActsFromItsOwnInstantAndEachQuantumIsHeardInTime) {
  constexpr double kStartS = 1234.567;
  constexpr double kRiseK = 200 / kRoomWK;
  Readings heard;
  const Simulated result =
      simulate(light_room().building(), freezing(),
               ordering(&ZonePorts::gain_w, {{devs::from_seconds(kStartS), 200}}, &heard));

  const double first_hour_k_s =
      kRiseK * (3600 - kStartS + kRoomLagS * std::expm1(-(3600 - kStartS) / kRoomLagS));
  EXPECT_NEAR(result.hours_of_zone[0][0].air_c, first_hour_k_s / 3600, 0.005);
  EXPECT_LT(result.summary.run.energy_balance_error, 1e-4);

  ASSERT_GE(heard.size(), 9U);
  for (std::size_t i = 1; i < heard.size(); ++i) {
    const auto [time_s, air_c] = heard[i];
    EXPECT_NEAR(air_c, -kRiseK * std::expm1(-(time_s - kStartS) / kRoomLagS), 0.02);
    EXPECT_GE(air_c - heard[i - 1].second, 1);
    EXPECT_LT(air_c - heard[i - 1].second, 1.03);
  }
}

TEST(Controller, OutdoorAirIsHeardAsItCrossesEachQuantum) {
  Readings heard;
  simulate(light_room().building(), dark_weather([](double hour) { return std::min(0.7 * hour, 40.0); }),
           ordering(&ZonePorts::gain_w, {}, &heard, &ZonePorts::outdoor_c));
  const auto in_ramp = [](const auto& reading) { return reading.first > 7200 && reading.second < 39; };
  ASSERT_NEAR(std::count_if(heard.begin(), heard.end(), in_ramp), 37, 1);
  for (const auto& reading : heard) {
    if (!in_ramp(reading)) continue;
    EXPECT_NEAR(reading.second, 0.7 * reading.first / 3600, 1e-3);
  }
}

TEST(Controller, ASetPointGivesAFloatingZoneASystemAndCanBeTakenBack) {
  const Simulated result = simulate(light_room().building(), freezing(),
                                    ordering(&ZonePorts::heating_c, {{90min, 20}, {5h, NAN}}));
  const auto& hours = result.hours_of_zone[0];
  EXPECT_EQ(hours[0].heating_w, 0);
  EXPECT_NEAR(hours[1].heating_w, 20 * (kAirJK / 3600 + kRoomWK / 2), 3);
  EXPECT_NEAR(hours[3].heating_w, 20 * kRoomWK, 0.1);
  EXPECT_EQ(hours[5].heating_w, 0);
  EXPECT_NEAR(hours[5].air_c, -20 * kRoomLagS / 3600 * std::expm1(-3600 / kRoomLagS), 0.02);
}

TEST(Controller, TheScheduleGivesWayToAnOrderThatCrossesIt) {
  const input::Building model = light_room().thermostat("Room", "20", "24").building();
  const auto air_c = [&](auto port, double celsius) {
    const auto hours =
        simulate(model, freezing(), ordering(port, {{1h, celsius}, {3h, NAN}})).hours_of_zone[0];
    EXPECT_NEAR(hours[20].air_c, 20, 1e-3);
    return hours[2].air_c;
  };
  EXPECT_NEAR(air_c(&ZonePorts::heating_c, 27), 27, 1e-3);
  EXPECT_NEAR(air_c(&ZonePorts::cooling_c, 15), 15, 1e-3);
}

TEST(Controller, AnOpenWindowPassesTheAirOfSingleSidedBuoyancy) {
  const Simulated result = simulate(light_room().thermostat("Room", "20", "24").building(), freezing(),
                                    ordering(&ZonePorts::opening_m2, {{45min, 0.5}}));
  // BS 5925, for an opening a metre high, with dry air at 0 C.
  const double window_w = 0.6 / 3 * 0.5 * std::sqrt(9.81 * 20 / 293.15) * 1.2925 * 1004.84 * 20;
  EXPECT_NEAR(result.hours_of_zone[0][0].heating_w, 20 * kRoomWK + window_w / 4, 1);
  EXPECT_NEAR(result.hours_of_zone[0][1].heating_w, 20 * kRoomWK + window_w, 3);
}

TEST(Controller, OrdersANanosecondApartDoNoHarm) {
  const Simulated result =
      simulate(light_room().thermostat("Room", "20", "24").building(), freezing(),
               ordering(&ZonePorts::gain_w, {{1h - 1ns, 50}, {1h, 0}, {1h + 1ns, 10}, {1h + 2ns, 100}}));
  EXPECT_NEAR(result.hours_of_zone[0][0].heating_w, 20 * kRoomWK, 0.1);
  EXPECT_NEAR(result.hours_of_zone[0][1].heating_w, 20 * kRoomWK - 100, 0.1);
}

TEST(Controller, AValueThatMeansNothingStopsTheRunAndNamesTheZone) {
  try {
    simulate(light_room().building(), freezing(), ordering(&ZonePorts::opening_m2, {{1h, -1}}));
    ADD_FAILURE();
  } catch (const std::runtime_error& error) {
    EXPECT_NE(std::string(error.what()).find("Room"), std::string::npos) << error.what();
  }
}

/// Opens the window while the room is warm.
struct Ventilator : devs::Atomic {
  struct State {};
  devs::Input<double> air_c{this, "air_c"};
  devs::Output<double> opening_m2{this, "opening_m2"};

  void external(State& /*state*/, devs::Context& context) const {
    context.receive(air_c, [&](double celsius) { context.send(opening_m2, celsius > 18 ? 0.3 : 0); });
  }
};

TEST(Controller, EveryEngineGivesTheSameBits) {
  for (const auto partition : {input::Grid::Partition::kBrick, input::Grid::Partition::kSteel}) {
    const input::Building model = cut_to_january(
        input::parse_building(input::grid_idf({.rooms = {2, 2, 2}, .occupied = true, .partition = partition}),
                              "grid.idf"),
        3);
    const std::string uncontrolled = simulate(model, made_up_weather()).summary.result_hash;
    building::RunOptions options;
    options.controller = [](building::Controls& controls) {
      for (input::Index zone = 0; zone < 7; ++zone) {
        const Ventilator& ventilator = controls.model().add<Ventilator>("ventilator " + std::to_string(zone));
        controls.model().connect(controls.zone(zone, 0.5).air_c, ventilator.air_c);
        controls.model().connect(ventilator.opening_m2, controls.zone(zone, 2).opening_m2, zone * 7s);
      }
    };
    const output::Summary expected = simulate(model, made_up_weather(), options).summary;
    EXPECT_NE(expected.result_hash, uncontrolled);
    EXPECT_LT(expected.run.energy_balance_error, 1e-3);
    options.threads = 3;
    for (const auto engine : {sync::Engine::kConservative, sync::Engine::kOptimistic}) {
      options.engine = engine;
      EXPECT_EQ(simulate(model, made_up_weather(), options).summary.result_hash, expected.result_hash);
    }
  }
}

}  // namespace
}  // namespace heatfront::testing
