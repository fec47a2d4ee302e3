// The barrel filler. Input changes its derivative, moves its threshold and resets its integrator.
#include "models/examples/zeigler/examples.hpp"

namespace heatfront::examples {
namespace {

struct BarrelSize {
  double litres = 10;
};

struct Filler : qss::Hybrid<BarrelSize> {
  Filler() : Hybrid({.initial = {0}, .inputs = 1, .outputs = 1, .guards = 1}) {}

  devs::Input<double> size_l{this, "size_l"};
  devs::Input<double> contents_l{this, "contents_l"};
  devs::Output<double> full_l{this, "full_l"};

  void derivatives(const Now& now, qss::Results dx) const override { dx[0] = now.u[0]; }
  void guards(const Now& now, qss::Results g) const override { g[0] = now.x[0] - now.mode.litres; }

  void state_event(const Event& event, std::size_t /*guard*/) const override {
    event.send(full_l, event.x[0]);
    event.x[0] = 0;
  }

  void input_event(const Event& event) const override {
    event.receive(size_l, [&](double litres) { event.mode.litres = litres; });
    event.receive(contents_l, [&](double litres) { event.x[0] = litres; });
  }
};

}  // namespace

Figure barrel(const Setup& setup) {
  using Flows = Timetable<qss::Segment>;
  using Orders = Timetable<double>;
  devs::Coupled top("barrel");
  const auto& valve =
      top.add<Flows>("valve", Flows::Entries{{0s, {2}}, {12s, {0}}, {15s, {1, 0.2}}, {22s, {3}}});
  const auto& sizes = top.add<Orders>("smaller barrels", Orders::Entries{{23s, 6}});
  const auto& spill = top.add<Orders>("spill", Orders::Entries{{28s, 0}});
  const auto& filler = top.add<Filler>("filler");
  top.connect(valve.out, filler.signal_in[0]);
  top.connect(sizes.out, filler.size_l);
  top.connect(spill.out, filler.contents_l);
  return run(top,
             {"The barrel filler",
              33s,
              {{"Smaller barrels from 23 s, and a spill at 28 s",
                "Litres",
                {{"Contents", filler.signal_out[0]}, {"A barrel leaves", filler.full_l, Style::kDots}}},
               {"The valve", "Litres per second", {{"Inflow", valve.out}}}}},
             setup);
}

}  // namespace heatfront::examples
