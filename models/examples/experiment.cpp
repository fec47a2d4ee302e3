#include "models/examples/experiment.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>

#include "kernel/devs/diagram.hpp"
#include "kernel/sync/simulation.hpp"

namespace heatfront::examples {
namespace {

using namespace std::chrono_literals;

constexpr int kSamples = 2000;
constexpr std::size_t kMostPoints = 10'000'000;

struct Heard {
  devs::Time time;
  qss::Segment segment;
};
using Trace = std::vector<Heard>;

/// Only an atomic model's output can be observed.
template <class T>
struct Relay : devs::Atomic {
  struct State {};
  devs::Input<T> in{this, "in"};
  devs::Output<T> out{this, "out"};

  void external(State& /*state*/, devs::Context& context) const {
    context.receive(in, [&](const T& value) { context.send(out, value); });
  }
};

template <class T>
void make_observable(devs::Coupled& top, devs::Output<T>& port, std::size_t number) {
  if (dynamic_cast<const devs::Atomic*>(port.id().owner) != nullptr) return;
  const auto& relay = top.add<Relay<T>>(fmt::format("curve {}", number));
  top.connect(port, relay.in);
  port = relay.out;
}

template <class T>
void listen(sync::Simulation& simulation, const devs::Output<T>& port, Trace& trace) {
  simulation.observe(port, [&trace](devs::Time time, const T& value) {
    if (trace.size() == kMostPoints) throw std::runtime_error("a curve holds at most ten million points");
    trace.push_back({time, qss::Segment{value}});
  });
}

/// One rank has it, and rank 0 gets it.
Trace gathered(const Trace& trace, sync::Transport& transport) {
  Trace all;
  for (const std::string& bytes :
       transport.gather({reinterpret_cast<const char*>(trace.data()), trace.size() * sizeof(Heard)})) {
    if (bytes.empty()) continue;
    all.resize(bytes.size() / sizeof(Heard));
    std::memcpy(all.data(), bytes.data(), bytes.size());
  }
  return all;
}

struct TimeUnit {
  const char* label;
  double nanoseconds;

  [[nodiscard]] double of(devs::Time time) const { return static_cast<double>(time.count()) / nanoseconds; }
};

TimeUnit unit_for(devs::Time duration) {
  if (duration < 1s) return {"Time, ms", 1e6};
  if (duration < 2h) return {"Time, s", 1e9};
  return duration <= 240h ? TimeUnit{"Time, h", 3600e9} : TimeUnit{"Time, days", 86400e9};
}

Series series_of(const Curve& curve, const Trace& trace, devs::Time end, TimeUnit unit) {
  Series series{curve.name, curve.style};
  const auto add = [&](devs::Time time, double value) {
    series.x.push_back(unit.of(time));
    series.y.push_back(value);
  };
  if (std::holds_alternative<devs::Output<double>>(curve.port)) {
    for (const Heard& heard : trace) add(heard.time, heard.segment.value);
    return series;
  }
  auto next = trace.begin();
  for (int sample = 0; sample <= kSamples; ++sample) {
    const devs::Time time = end / kSamples * sample;
    while (next != trace.end() && next->time <= time) ++next;
    if (next != trace.begin())
      add(time, next[-1].segment.series().at(devs::to_seconds(time - next[-1].time)));
  }
  return series;
}

Table overview(const Figure& figure) {
  Table table{"curves", {"Curve", "Points", "Least", "Greatest", "Last"}};
  for (const Panel& panel : figure.panels) {
    for (const Series& series : panel.series) {
      const bool needs_title = figure.panels.size() > 1 && !panel.title.empty();
      auto& row = table.rows.emplace_back(
          std::vector{needs_title ? fmt::format("{}: {}", panel.title, series.name) : series.name,
                      std::to_string(series.y.size())});
      if (!series.y.empty()) {
        const auto [least, greatest] = std::minmax_element(series.y.begin(), series.y.end());
        for (const double value : {*least, *greatest, series.y.back()})
          row.push_back(fmt::format("{:.6g}", value));
      }
      row.resize(table.columns.size());
    }
  }
  return table;
}

Style style_named(const std::string& name) {
  if (name == "dashed") return Style::kDashed;
  if (name == "steps") return Style::kSteps;
  if (name == "dots") return Style::kDots;
  return name == "line and dots" ? Style::kLineAndDots : Style::kLine;
}

}  // namespace

Figure run(devs::Coupled& top, const Experiment& experiment, const Setup& setup) {
  if (setup.diagram != nullptr) *setup.diagram = devs::to_dot(top);
  std::vector<Curve> curves;
  for (const Chart& chart : experiment.charts)
    curves.insert(curves.end(), chart.curves.begin(), chart.curves.end());
  for (std::size_t i = 0; i < curves.size(); ++i) {
    std::visit([&](auto& port) { make_observable(top, port, i); }, curves[i].port);
  }

  const devs::Network network(top);
  cluster::Request request = setup.request;
  request.duration = experiment.duration;
  sync::Simulation simulation(network, cluster::plan(network, request, *setup.transport));
  std::vector<Trace> traces(curves.size());
  for (std::size_t i = 0; i < curves.size(); ++i) {
    std::visit([&](const auto& port) { listen(simulation, port, traces[i]); }, curves[i].port);
  }
  Figure figure{experiment.title, {}};
  devs::Time end = experiment.duration;
  try {
    simulation.run_until(end);
  } catch (const sync::ModelError& error) {
    if (!experiment.expects_error) throw;
    figure.note = error.what();
    end = error.time() - 1ns;
  }

  const TimeUnit unit = unit_for(experiment.duration);
  auto trace = traces.begin();
  for (const Chart& chart : experiment.charts) {
    Panel& panel = figure.panels.emplace_back(Panel{chart.title, unit.label, chart.label});
    for (const Curve& curve : chart.curves) {
      std::erase_if(*trace, [&](const Heard& heard) { return heard.time > end; });
      panel.series.push_back(series_of(curve, gathered(*trace++, *setup.transport), end, unit));
    }
  }
  if (!curves.empty()) figure.tables.push_back(overview(figure));
  return figure;
}

Figure run(const scripting::Script& script, const Setup& setup) {
  const scripting::Model model = scripting::build_model(script);
  Experiment experiment{model.title, model.duration, {}};
  for (const scripting::Plot& plot : model.plots) {
    auto chart = std::find_if(experiment.charts.begin(), experiment.charts.end(),
                              [&](const Chart& known) { return known.title == plot.panel; });
    if (chart == experiment.charts.end()) chart = experiment.charts.insert(chart, {plot.panel, "", {}});
    if (!plot.label.empty()) chart->label = plot.label;
    chart->curves.push_back({plot.name, plot.port, style_named(plot.style)});
  }
  if (setup.diagram != nullptr) {
    *setup.diagram = devs::to_dot(*scripting::build_model(script, scripting::Plots::kWithout).top);
  }
  return run(*model.top, experiment, {setup.request, setup.transport});
}

}  // namespace heatfront::examples
