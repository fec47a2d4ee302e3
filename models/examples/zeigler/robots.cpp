// Two robots push a box together: linear bodies, fuzzy drivers, and discrete coordination by radio.
#include "kernel/qss/fuzzy.hpp"
#include "kernel/qss/lti.hpp"
#include "models/examples/zeigler/examples.hpp"

namespace heatfront::examples {
namespace {

struct Task {
  double goal_m = 0;
  bool is_open = false;
};

/// Tells the driver how far off the goal is, and reports once it is within 5 cm.
struct Executor : qss::Hybrid<Task> {
  Executor() : Hybrid({.inputs = 1, .outputs = 1, .guards = 1}, {.quantum = {1e-4}}) {}

  devs::Input<double> goal_m{this, "goal_m"};
  devs::Output<double> arrived_m{this, "arrived_m"};

  void signals(const Now& now, qss::Results y) const override {
    if (now.mode.is_open) y[0] = now.mode.goal_m - now.u[0];
  }
  void guards(const Now& now, qss::Results g) const override {
    if (now.mode.is_open) g[0] = 0.05 * 0.05 - pow(now.mode.goal_m - now.u[0], 2);
  }
  void input_event(const Event& event) const override {
    event.receive(goal_m, [&](double metres) { event.mode = {metres, true}; });
  }
  void state_event(const Event& event, std::size_t /*guard*/) const override {
    event.mode.is_open = false;
    event.send(arrived_m, event.u[0].value());
  }
};

/// 10 kg with a drag of 50 N s/m.
struct Robot : devs::Coupled {
  explicit Robot(double start_m) {
    const qss::FuzzyInput way_m{{{"behind", -1, -0.5, 0}, {"here", -0.5, 0, 0.5}, {"ahead", 0, 0.5, 1}},
                                0.01};
    const auto& executor = add<Executor>("executor");
    const auto& driver = add<qss::FuzzyController>(
        "driver", std::vector{way_m},
        std::vector<qss::FuzzySet>{{"back", -80, -40, 0}, {"rest", -40, 0, 40}, {"forward", 0, 40, 80}},
        std::vector<qss::FuzzyRule>{{{"behind"}, "back"}, {{"here"}, "rest"}, {{"ahead"}, "forward"}});
    const auto& body = add<qss::Lti>(
        "body",
        qss::StateSpace{
            .a = {{0, 1}, {0, -5}}, .b = {{0, 0}, {0.1, -0.1}}, .c = {{1, 0}}, .initial = {start_m, 0}});
    connect(goal_m, executor.goal_m);
    connect(executor.arrived_m, arrived_m);
    connect(executor.signal_out[0], driver.signal_in[0]);
    connect(driver.signal_out, body.signal_in[0]);
    connect(load_n, body.signal_in[1]);
    connect(body.signal_out[0], executor.signal_in[0]);
    connect(body.signal_out[0], place_m);
  }

  devs::Input<double> goal_m{this, "goal_m"};
  devs::Input<qss::Segment> load_n{this, "load_n"};
  devs::Output<double> arrived_m{this, "arrived_m"};
  devs::Output<qss::Segment> place_m{this, "place_m"};
};

/// 40 kg with a drag of 150 N s/m. Its mode says which robots press on it, through bumpers of 2 kN/m.
struct Box : qss::Hybrid<std::array<bool, 2>> {
  Box()
      : Hybrid({.initial = {4, 0}, .inputs = 2, .outputs = 3, .guards = 2},
               {.quantum = {0.005}, .quanta = {{1e-6}, {1e-6}}}) {}

  static qss::Taylor force_n(const Now& now, std::size_t robot) {
    return now.mode[robot] ? 2000 * (now.u[robot] - now.x[0]) : 0;
  }
  void derivatives(const Now& now, qss::Results dx) const override {
    dx[0] = now.x[1];
    dx[1] = (force_n(now, 0) + force_n(now, 1) - 150 * now.x[1]) / 40;
  }
  void guards(const Now& now, qss::Results g) const override {
    for (const std::size_t robot : {0, 1}) g[robot] = (now.mode[robot] ? -1 : 1) * (now.u[robot] - now.x[0]);
  }
  void state_event(const Event& event, std::size_t robot) const override { event.mode[robot] ^= true; }
  void signals(const Now& now, qss::Results y) const override {
    for (const std::size_t robot : {0, 1}) y[robot] = force_n(now, robot);
    y[2] = now.x[0];
  }
};

/// Orders both robots to approach, to push and to withdraw, each once both have done what came before.
struct Coordinator : devs::Atomic {
  static constexpr std::array kGoalsM{3.9, 7.0, 5.0};
  struct State {
    std::size_t phase = 0;
    int busy = 0;
  };

  devs::Input<double> arrived_m{this, "arrived_m"};
  devs::Output<double> goal_m{this, "goal_m"};

  [[nodiscard]] devs::Time time_advance(const State& state) const {
    return state.busy == 0 && state.phase < kGoalsM.size() ? 0s : devs::kNever;
  }
  void internal(State& state, devs::Context& context) const {
    context.send(goal_m, kGoalsM[state.phase++]);
    state.busy = 2;
  }
  void external(State& state, devs::Context& context) const {
    context.receive(arrived_m, [&](double /*metres*/) { --state.busy; });
  }
};

}  // namespace

Figure robots(const Setup& setup) {
  devs::Coupled top("robots");
  const auto& coordinator = top.add<Coordinator>("coordinator");
  const auto& box = top.add<Box>("box");
  Chart places{"Approach, push and withdraw", "Position, m", {{"Box", box.signal_out[2]}}};
  Chart forces{"On the box", "Newtons", {}};
  for (const std::size_t i : {0, 1}) {
    const std::string name = i == 0 ? "Near robot" : "Far robot";
    const auto& robot = top.add<Robot>(name, i == 0 ? 2.5 : 0);
    top.connect(coordinator.goal_m, robot.goal_m, 200ms);
    top.connect(robot.arrived_m, coordinator.arrived_m, 200ms);
    top.connect(robot.place_m, box.signal_in[i]);
    top.connect(box.signal_out[i], robot.load_n);
    places.curves.push_back({name, robot.place_m, i == 0 ? Style::kLine : Style::kDashed});
    forces.curves.push_back({name, box.signal_out[i], places.curves.back().style});
  }
  places.curves.push_back({"Goal ordered", coordinator.goal_m, Style::kDots});
  return run(top, {"Two robots push a box", 26s, {places, forces}}, setup);
}

}  // namespace heatfront::examples
