#include "kernel/qss/fuzzy.hpp"

#include <cmath>

#include "kernel/qss/hybrid.hpp"

namespace heatfront::qss {
namespace {

using Sets = std::vector<FuzzySet>;
using Degrees = std::array<double, 8>;
constexpr std::size_t kAnyValue = std::tuple_size_v<Degrees>;

Sets checked(Sets sets) {
  if (sets.empty() || sets.size() > kAnyValue)
    throw std::invalid_argument("a variable has 1 to 8 fuzzy sets");
  for (const FuzzySet& set : sets) {
    if (set.from <= set.peak && set.peak <= set.to && set.from < set.to && std::isfinite(set.to - set.from)) {
      continue;
    }
    throw std::invalid_argument("the corners of the fuzzy set " + set.name + " must be finite and rise");
  }
  return sets;
}

std::size_t index_of(const Sets& sets, const std::string& name) {
  for (std::size_t i = 0; i < sets.size(); ++i) {
    if (sets[i].name == name) return i;
  }
  throw std::invalid_argument("a fuzzy rule names the unknown set \"" + name + '"');
}

double membership(const FuzzySet& set, double value) {
  if (value == set.peak) return 1;
  if (value <= set.from || value >= set.to) return 0;
  const double foot = value < set.peak ? set.from : set.to;
  return (value - foot) / (set.peak - foot);
}

/// Its mode is the value that it last reported.
class Fuzzifier : public Hybrid<double> {
 public:
  explicit Fuzzifier(const FuzzyInput& input)
      : Hybrid({.inputs = 1, .guards = 2, .zeno_span = Time(-1)}, {.quantum = {input.quantum}}),
        sets_(checked(input.sets)),
        quantum_(input.quantum) {
    for (const FuzzySet& set : sets_) {
      lowest_ = std::min(lowest_, set.peak);
      highest_ = std::max(highest_, set.peak);
    }
  }

  devs::Output<Degrees> degrees{this, "degrees"};

 private:
  void guards(const Now& now, Results g) const override {
    if (now.mode < highest_) g[0] = now.u[0] - now.mode - quantum_;
    if (now.mode > lowest_) g[1] = now.mode - now.u[0] - quantum_;
  }

  void start_event(const Event& event) const override { state_event(event, 0); }

  void state_event(const Event& event, std::size_t /*guard*/) const override {
    event.mode = std::clamp(event.u[0].value(), lowest_, highest_);
    Degrees found{};
    for (std::size_t i = 0; i < sets_.size(); ++i) found[i] = membership(sets_[i], event.mode);
    event.send(degrees, found);
  }

  Sets sets_;
  double quantum_;
  double lowest_ = HUGE_VAL;
  double highest_ = -HUGE_VAL;
};

class RuleBase : public devs::Atomic {
 public:
  struct State {
    std::vector<Degrees> heard;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      archive& heard;
    }
  };

  RuleBase(const std::vector<FuzzyInput>& inputs, const Sets& output, const std::vector<FuzzyRule>& rules)
      : degrees(this, "degrees", inputs.size()) {
    for (const FuzzyRule& rule : rules) {
      if (rule.conditions.size() != inputs.size()) {
        throw std::invalid_argument("a fuzzy rule needs one condition for each input");
      }
      Rule& added = rules_.emplace_back(Rule{{}, index_of(output, rule.conclusion)});
      for (std::size_t i = 0; i < inputs.size(); ++i) {
        const std::string& name = rule.conditions[i];
        added.conditions.push_back(name.empty() ? kAnyValue : index_of(inputs[i].sets, name));
      }
    }
  }

  [[nodiscard]] State initial_state() const { return {std::vector<Degrees>(degrees.size())}; }

  void external(State& state, devs::Context& context) const {
    context.receive(degrees, [&](std::size_t input, const Degrees& heard) { state.heard[input] = heard; });
    Degrees concluded{};
    for (const Rule& rule : rules_) {
      double strength = 1;
      for (std::size_t i = 0; i < rule.conditions.size(); ++i) {
        if (rule.conditions[i] != kAnyValue)
          strength = std::min(strength, state.heard[i][rule.conditions[i]]);
      }
      concluded[rule.conclusion] = std::max(concluded[rule.conclusion], strength);
    }
    context.send(conclusions, concluded);
  }

  devs::Inputs<Degrees> degrees;
  devs::Output<Degrees> conclusions{this, "conclusions"};

 private:
  struct Rule {
    std::vector<std::size_t> conditions;
    std::size_t conclusion;
  };

  std::vector<Rule> rules_;
};

class Defuzzifier : public devs::Atomic {
 public:
  struct State {};

  /// The outline can bend only at a corner, where two sides cross, or where a side meets a clipping height.
  explicit Defuzzifier(const Sets& sets) : sets_(checked(sets)) {
    for (const FuzzySet& set : sets_) {
      bends_.insert(bends_.end(), {set.from, set.peak, set.to});
      for (const double foot : {set.from, set.to}) sides_.push_back({foot, set.peak - foot});
    }
    for (const Side& a : sides_) {
      for (const Side& b : sides_) {
        const double height = (b.foot - a.foot) / (a.run - b.run);
        if (height > 0 && height < 1) bends_.push_back(a.foot + height * a.run);
      }
    }
  }

  void external(State& /*state*/, devs::Context& context) const {
    context.receive(conclusions, [&](const Degrees& heights) { context.send(crisp, {centroid(heights)}); });
  }

  devs::Input<Degrees> conclusions{this, "conclusions"};
  devs::Output<Segment> crisp{this, "out"};

 private:
  struct Side {
    double foot;
    double run;
  };

  [[nodiscard]] double centroid(const Degrees& heights) const {
    thread_local std::vector<double> bends;
    bends = bends_;
    for (const double height : heights) {
      if (height == 0) continue;
      for (const Side& side : sides_) bends.push_back(side.foot + height * side.run);
    }
    std::sort(bends.begin(), bends.end());
    double area = 0;
    double moment = 0;
    for (std::size_t i = 1; i < bends.size(); ++i) {
      const double width = bends[i] - bends[i - 1];
      for (const double side : {-1, 1}) {  // Gauss's two points are exact here.
        const double at = bends[i - 1] + width * (1 + side / std::sqrt(3.0)) / 2;
        double outline = 0;
        for (std::size_t set = 0; set < sets_.size(); ++set) {
          outline = std::max(outline, std::min(heights[set], membership(sets_[set], at)));
        }
        area += width * outline;
        moment += width * outline * at;
      }
    }
    return area > 0 ? moment / area : 0;
  }

  Sets sets_;
  std::vector<Side> sides_;
  std::vector<double> bends_;
};

}  // namespace

FuzzyController::FuzzyController(const std::vector<FuzzyInput>& inputs, const std::vector<FuzzySet>& output,
                                 const std::vector<FuzzyRule>& rules)
    : signal_in(this, "in", inputs.size()) {
  const auto& rule_base = add<RuleBase>("rules", inputs, output, rules);
  const auto& defuzzifier = add<Defuzzifier>("defuzzifier", output);
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const auto& fuzzifier = add<Fuzzifier>("fuzzifier " + std::to_string(i), inputs[i]);
    connect(signal_in[i], fuzzifier.signal_in[0]);
    connect(fuzzifier.degrees, rule_base.degrees[i]);
  }
  connect(rule_base.conclusions, defuzzifier.conclusions);
  connect(defuzzifier.crisp, signal_out);
}

}  // namespace heatfront::qss
