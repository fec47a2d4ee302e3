#include "models/examples/phold.hpp"

#include "kernel/devs/coupled.hpp"

namespace heatfront::examples {
namespace {

using devs::Context;
using devs::Time;

// Only for the choice of an engine.
constexpr double kSecondsPerEvent = 1e-7;
constexpr double kSecondsPerDraw = 2e-9;

class Process : public devs::Atomic {
 public:
  struct State {
    PholdRandom random;
    std::uint64_t events;
    double busy_sum;
    bool started;
  };

  Process(const PholdCase& parameters, std::uint32_t address)
      : address_(address),
        processes_(parameters.processes),
        population_(parameters.population),
        busy_work_(address % 8 == 0 ? parameters.busy_work : 0),
        remote_share_(parameters.remote_share),
        mean_wait_s_(1 - parameters.lookahead_s) {}

  [[nodiscard]] State initial_state() const { return {{address_}, 0, 0, false}; }
  [[nodiscard]] Time time_advance(const State& state) const { return state.started ? devs::kNever : Time(0); }

  void internal(State& state, Context& context) const {
    state.started = true;
    for (std::uint32_t i = 0; i < population_; ++i) hop(state, context, address_, 0);
  }

  void external(State& state, Context& context) const {
    context.receive(in, [&](std::uint64_t hops) {
      ++state.events;
      PholdRandom busy{hops};
      for (std::uint32_t i = 0; i < busy_work_; ++i) state.busy_sum += busy.uniform();
      const bool remote = state.random.uniform() < remote_share_;
      hop(state, context, remote ? static_cast<std::uint32_t>(state.random.uniform() * processes_) : address_,
          hops + 1);
    });
  }

  [[nodiscard]] double work() const {
    return population_ * (kSecondsPerEvent + busy_work_ * kSecondsPerDraw);
  }

  devs::Input<std::uint64_t> in{this, "in"};
  devs::AddressedOutput<std::uint64_t> out{this, "out"};

 private:
  void hop(State& state, Context& context, std::uint32_t to, std::uint64_t hops) const {
    const double wait_s = state.random.exponential(mean_wait_s_);
    context.send_to(out, to, hops, std::chrono::duration_cast<Time>(std::chrono::duration<double>(wait_s)));
  }

  std::uint32_t address_;
  std::uint32_t processes_;
  std::uint32_t population_;
  std::uint32_t busy_work_;
  double remote_share_;
  double mean_wait_s_;
};

}  // namespace

std::optional<PholdCase> phold_case(std::string_view name) {
  if (name == "A") return PholdCase{1024, 1, 0.25, 1600};
  if (name == "B") return PholdCase{16384, 1, 0.1, 100};
  if (name == "C") return PholdCase{16384, 1, 0.25, 100};
  if (name == "D") return PholdCase{16384, 16, 0.1, 8};
  if (name == "E") return PholdCase{16384, 16, 0.25, 8};
  if (name == "F") return PholdCase{1024, 1, 0.25, 400, 1e-4, 2000};
  return std::nullopt;
}

std::unique_ptr<devs::Structure> make_phold(const PholdCase& parameters) {
  auto top = std::make_unique<devs::Coupled>("phold");
  std::vector<devs::AddressedOutput<std::uint64_t>> senders;
  std::vector<devs::Input<std::uint64_t>> receivers;
  for (std::uint32_t address = 0; address < parameters.processes; ++address) {
    const Process& process = top->add<Process>(std::to_string(address), parameters, address);
    top->set_work(process, process.work());
    senders.push_back(process.out);
    receivers.push_back(process.in);
  }
  top->connect_bus(senders, receivers, devs::from_seconds(parameters.lookahead_s));
  return top;
}

std::uint64_t phold_events(const sync::Simulation& simulation) {
  std::uint64_t events = 0;
  for (const devs::Network::Model& model : simulation.network().models()) {
    const auto& process = dynamic_cast<const Process&>(*model.component);
    if (simulation.is_local(process)) events += simulation.state(process).events;
  }
  return simulation.options().transport->sum({events}).front();
}

}  // namespace heatfront::examples
