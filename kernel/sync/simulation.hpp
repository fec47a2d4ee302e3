// Runs a model on any engine. This is what a driver uses.
#pragma once

#include <functional>
#include <memory>

#include "kernel/devs/network.hpp"
#include "kernel/sync/options.hpp"
#include "kernel/sync/outcome.hpp"

namespace heatfront::sync {

struct Trace;

/// With several ranks, each builds the same top model, or its share of it (see Options::share), and makes the
/// same calls, except where noted.
class Simulation {
 public:
  /// Prepares this rank's models and gives them their initial states, at time zero.
  explicit Simulation(devs::Network network, Options options = {});
  ~Simulation();

  /// Calls `observer(time, value)` for every committed message of an atomic model's output, on the rank
  /// that holds the model. One model's calls come one at a time and in order; those of different models
  /// may come at once from different threads.
  template <class T, class Observer>
  void observe(const devs::Output<T>& port, Observer observer) {
    add_observer(port.id(),
                 [observer = std::move(observer)](Time time, const devs::wiring::Word* words) mutable {
                   observer(time, devs::wiring::unpack<T>(words));
                 });
  }

  /// Runs and commits every event up to and including `end`. Throws ModelError, after which the
  /// simulation cannot go on.
  ///
  /// The calling thread first does `meanwhile`, while the rank's other threads already run events. That must
  /// touch nothing of the simulation. What it throws passes on, and ends the simulation too.
  Stop run_until(Time end, const std::function<void()>& meanwhile = {});

  /// The end of the latest run, or the time of the last event after `run_until(kNever)`.
  [[nodiscard]] Time now() const;

  /// Gives a value to an input of the top model at `now()`, after all that has already happened at that
  /// time. The next run delivers it, even if that is `run_until(now())`.
  template <class T>
  void inject(const devs::Input<T>& port, const std::type_identity_t<T>& value) {
    inject_words(port.id(), devs::wiring::pack(value).data(), devs::wiring::words_for(sizeof(T)));
  }

  /// Whether this rank holds the model. Any rank may ask at any time.
  [[nodiscard]] bool is_local(const devs::Atomic& model) const;

  /// A local model's state after its latest transition; to be read between runs.
  template <class Model>
  [[nodiscard]] const typename Model::State& state(const Model& model) const {
    return *static_cast<const typename Model::State*>(erased_state(model));
  }

  /// Collective, and linear in the number of models.
  [[nodiscard]] Statistics statistics() const;

  /// The processor time that this rank's threads have spent on events and their messages, without their
  /// waits. It is measured only on several ranks, whose balance it tells. Not collective.
  [[nodiscard]] double working_seconds() const;

  [[nodiscard]] const devs::Network& network() const;

  /// As given, with the placement and the number of threads that are in use.
  [[nodiscard]] const Options& options() const;

  /// Adds the work and messages of later runs to `trace`. Only for the sequential engine.
  void record(Trace& trace);

 private:
  friend struct SimulationAccess;
  struct Parts;

  void add_observer(const devs::PortId& port, std::function<void(Time, const devs::wiring::Word*)> observer);
  void inject_words(const devs::PortId& port, const devs::wiring::Word* payload, std::uint32_t words);
  [[nodiscard]] const void* erased_state(const devs::Atomic& model) const;

  std::unique_ptr<Parts> parts_;
};

}  // namespace heatfront::sync
