// Runs a model on whatever engine, threads and ranks were asked for, and draws its outputs against time.
#pragma once

#include <variant>

#include "cluster/plan.hpp"
#include "kernel/qss/embedding.hpp"
#include "models/figure/figure.hpp"
#include "models/scripting/script.hpp"

namespace heatfront::examples {

struct Setup {
  cluster::Request request{};
  sync::Transport* transport = &sync::single_rank();
  std::string* diagram = nullptr;  ///< Gets the model in Graphviz's language, unless it is null.
};

/// A number gives a point for each message. A continuous signal is sampled at even times.
struct Curve {
  std::string name;
  std::variant<devs::Output<double>, devs::Output<qss::Segment>> port;
  Style style = Style::kLine;
};

struct Chart {
  std::string title;
  std::string label;
  std::vector<Curve> curves;
};

struct Experiment {
  std::string title;
  devs::Time duration;
  std::vector<Chart> charts;
  bool expects_error = false;  ///< A model's error then ends the curves and becomes the figure's note.
};

/// These are collective, and only rank 0 gets the points.
Figure run(devs::Coupled& top, const Experiment& experiment, const Setup& setup);
Figure run(const scripting::Script& script, const Setup& setup);

}  // namespace heatfront::examples
