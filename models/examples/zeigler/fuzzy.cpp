// Nine fuzzy rules bring a cart without friction to rest at zero.
#include "kernel/qss/fuzzy.hpp"

#include "kernel/qss/lti.hpp"
#include "models/examples/zeigler/examples.hpp"

namespace heatfront::examples {

Figure fuzzy(const Setup& setup) {
  const qss::FuzzyInput place_m{{{"left", -4, -2, 0}, {"there", -2, 0, 2}, {"right", 0, 2, 4}}, 0.005};
  const qss::FuzzyInput speed_m_s{{{"leftward", -2, -1, 0}, {"still", -1, 0, 1}, {"rightward", 0, 1, 2}},
                                  0.005};
  const std::vector<qss::FuzzySet> force_n{{"pull", -4, -2, 0}, {"coast", -2, 0, 2}, {"push", 0, 2, 4}};
  const std::vector<qss::FuzzyRule> rules{
      {{"left", "leftward"}, "push"},   {{"left", "still"}, "push"},   {{"left", "rightward"}, "coast"},
      {{"there", "leftward"}, "push"},  {{"there", "still"}, "coast"}, {{"there", "rightward"}, "pull"},
      {{"right", "leftward"}, "coast"}, {{"right", "still"}, "pull"},  {{"right", "rightward"}, "pull"}};

  devs::Coupled top("fuzzy");
  const auto& driver =
      top.add<qss::FuzzyController>("driver", std::vector{place_m, speed_m_s}, force_n, rules);
  const auto& cart = top.add<qss::Lti>(
      "cart",
      qss::StateSpace{.a = {{0, 1}, {0, 0}}, .b = {{0}, {1}}, .c = {{1, 0}, {0, 1}}, .initial = {-5, 0}});
  top.connect(cart.signal_out[0], driver.signal_in[0]);
  top.connect(cart.signal_out[1], driver.signal_in[1]);
  top.connect(driver.signal_out, cart.signal_in[0]);
  return run(top,
             {"Fuzzy control of a cart",
              15s,
              {{"The cart", "m and m/s", {{"Position", cart.signal_out[0]}, {"Speed", cart.signal_out[1]}}},
               {"The controller's output", "Newtons", {{"Force", driver.signal_out}}}}},
             setup);
}

}  // namespace heatfront::examples
