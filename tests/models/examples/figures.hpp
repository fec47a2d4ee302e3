// Runs examples and scripts for tests.
#pragma once

#include <gmock/gmock.h>

#include "models/examples/catalogue.hpp"
#include "models/examples/experiment.hpp"

namespace heatfront::testing {

using examples::Figure;
using examples::Series;
using ::testing::AllOf;
using ::testing::DoubleNear;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Pointwise;

inline Figure draw(const std::string& name, const std::map<std::string, std::string>& settings = {},
                   const cluster::Request& request = {}) {
  for (const examples::Example& example : examples::catalogue()) {
    if (example.name != name) continue;
    if (example.draw != nullptr) return example.draw({request});
    return examples::run({name + ".lua", std::string(example.script), 0, settings}, {request});
  }
  throw std::invalid_argument("no example is named " + name);
}

inline Series curve(const Figure& figure, std::size_t panel, const std::string& name) {
  for (const Series& series : figure.panels.at(panel).series) {
    if (series.name == name && !series.x.empty()) return series;
  }
  throw std::invalid_argument("no curve with points is named " + name);
}

template <class Function>
double largest_error(const Series& series, const Function& exact) {
  double largest = 0;
  for (std::size_t i = 0; i < series.x.size(); ++i) {
    largest = std::max(largest, std::abs(series.y[i] - exact(series.x[i])));
  }
  return largest;
}

}  // namespace heatfront::testing
