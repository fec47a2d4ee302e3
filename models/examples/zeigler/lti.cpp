// Two linear blocks in a loop: a mass under Newton's law, and a gain that pulls it to a goal.
#include "kernel/qss/lti.hpp"

#include "models/examples/zeigler/examples.hpp"

namespace heatfront::examples {

Figure lti(const Setup& setup) {
  using Goals = Timetable<qss::Segment>;
  devs::Coupled top("lti");
  const auto& goal = top.add<Goals>("goal", Goals::Entries{{0s, {0}}, {1s, {1}}});
  // 4 N for each metre between the goal and the position.
  const auto& gain = top.add<qss::Lti>("gain", qss::StateSpace{.a = {}, .b = {}, .c = {}, .d = {{4, -4}}});
  // 1 kg with a drag of 1 N s/m. Its states are position and speed.
  const auto& mass =
      top.add<qss::Lti>("mass", qss::StateSpace{.a = {{0, 1}, {0, -1}}, .b = {{0}, {1}}, .c = {{1, 0}}});
  top.connect(goal.out, gain.signal_in[0]);
  top.connect(mass.signal_out[0], gain.signal_in[1]);
  top.connect(gain.signal_out[0], mass.signal_in[0]);
  return run(top,
             {"Linear time-invariant blocks",
              12s,
              {{"Response to a step",
                "Metres",
                {{"Position", mass.signal_out[0]}, {"Goal", goal.out, Style::kDashed}}},
               {"The gain's output", "Newtons", {{"Force", gain.signal_out[0]}}}}},
             setup);
}

}  // namespace heatfront::examples
