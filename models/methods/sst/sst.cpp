// Couples the paper's models as in its figure 4, and runs them on the kernel.
#include <fmt/core.h>

#include <stdexcept>

#include "kernel/devs/coupled.hpp"
#include "kernel/sync/simulation.hpp"
#include "models/methods/sst/global_balance.hpp"
#include "models/methods/sst/quantized_air.hpp"

namespace heatfront::methods {
namespace {

double quantum_of_zone_j(const input::Zone& zone, const SstOptions& sst, double quantum_k) {
  constexpr double kPaperJ = 3000;
  constexpr double kPaperRoomM3 = 45;
  return sst.quantum_j.value_or(kPaperJ * (zone.volume_m3 * zone.capacitance_multiplier / kPaperRoomM3) *
                                (quantum_k / building::kDefaultQuantumK));
}

/// No coupling has a delay, so the whole building is one logical process.
struct SstModel : devs::Coupled {
  SstModel(const Fabric& fabric, const SstOptions& sst, double quantum_k)
      : Coupled("building"), balance(add<GlobalBalance>("global balance", fabric)) {
    const WeatherClock& weather = add<WeatherClock>("weather", fabric.scene);
    connect(day, weather.day);
    connect(weather.span, balance.span);
    const std::vector<input::Zone>& descriptions = fabric.scene.building.zones;
    for (Index at = 0; at < std::ssize(descriptions); ++at) {
      const QuantizedAir& zone =
          add<QuantizedAir>("zone " + descriptions[at].name, fabric, at, sst.integrator,
                            quantum_of_zone_j(descriptions[at], sst, quantum_k));
      connect(zone.air_c, balance.air_c[at]);
      connect(zone.load_w, balance.load_w[at]);
      connect(balance.heat[at], zone.heat);
      zones.push_back(&zone);
    }
    for (std::size_t at = 0; at < zones.size(); ++at) {
      for (std::size_t i = 0; i < descriptions[at].mixing.size(); ++i) {
        connect(zones[descriptions[at].mixing[i].source_zone]->air_c, zones[at]->sources_c[i]);
      }
    }
  }

  devs::Input<std::uint32_t> day{this, "day"};
  const GlobalBalance& balance;
  std::vector<const QuantizedAir*> zones;
};

class SstSolver : public Solver {
 public:
  SstSolver(const Fabric& fabric, const SstOptions& sst, const building::RunOptions& options,
            std::vector<std::uint64_t>& fronts_by_rooms)
      : model_(fabric, sst, options.quantum_k),
        simulation_(model_,
                    {options.engine.value_or(sync::Engine::kSequential), options.threads.value_or(1)}),
        fronts_by_rooms_(fronts_by_rooms) {
    for (std::size_t zone = 0; zone < model_.zones.size(); ++zone) {
      simulation_.observe(model_.zones[zone]->hours,
                          [this, zone](devs::Time end, const building::ZoneHour& hour) {
                            results_[zone][second_of_day(whole_seconds(end)) / kHourS - 1] = hour;
                          });
    }
  }

  void run_day(std::size_t day, std::span<ZoneDay> zones) override {
    results_ = zones;
    simulation_.inject(model_.day, static_cast<std::uint32_t>(day));
    simulation_.run_until(simulation_.now() + std::chrono::seconds(input::kSecondsPerDay));
  }

  void end_warm_up() override { warm_up_fronts_ = simulation_.state(model_.balance).fronts_by_rooms; }

  [[nodiscard]] Account account() const override {
    Account account = model_.balance.account(simulation_.state(model_.balance));
    for (const QuantizedAir* zone : model_.zones) {
      const QuantizedAir::State& state = simulation_.state(*zone);
      account.add_air(state.ledger, zone->stored_j(state));
    }
    return account;
  }

  void report(building::RunReport& report) override {
    const sync::Statistics statistics = simulation_.statistics();
    report.engine = sync::to_string(simulation_.options().engine);
    report.threads = simulation_.options().threads;
    report.logical_processes = 1;
    report.events += statistics.events;
    report.messages += statistics.messages;
    report.rollbacks += statistics.rollbacks;
    for (const QuantizedAir* zone : model_.zones) report.zone_steps += simulation_.state(*zone).steps;
    const std::vector<std::uint64_t>& fronts = simulation_.state(model_.balance).fronts_by_rooms;
    fronts_by_rooms_.resize(fronts.size());
    for (std::size_t rooms = 0; rooms < fronts.size(); ++rooms)
      fronts_by_rooms_[rooms] += fronts[rooms] - warm_up_fronts_[rooms];
  }

 private:
  SstModel model_;
  sync::Simulation simulation_;
  std::span<ZoneDay> results_;
  std::vector<std::uint64_t> warm_up_fronts_;
  std::vector<std::uint64_t>& fronts_by_rooms_;
};

class SstMethod : public building::Method {
 public:
  explicit SstMethod(SstOptions options) : sst_(std::move(options)) {}

  building::RunReport simulate(const input::Building& building, const input::Weather& weather,
                               const building::RunOptions& options,
                               building::ResultSink& sink) const override {
    std::vector<std::uint64_t> fronts_by_rooms;
    const auto make_solver = [&](const Fabric& fabric) {
      return std::make_unique<SstSolver>(fabric, sst_, options, fronts_by_rooms);
    };
    building::RunReport report =
        run_periods({"sst", sst_.view_factors, make_solver}, building, weather, options, sink);
    if (sst_.on_fronts && options.transport->rank() == 0) sst_.on_fronts(fronts_by_rooms);
    return report;
  }

 private:
  SstOptions sst_;
};

}  // namespace

std::shared_ptr<const building::Method> sst_method(SstOptions options) {
  if (options.quantum_j && !(*options.quantum_j >= kLeastQuantumJ && *options.quantum_j <= kMostQuantumJ)) {
    throw std::invalid_argument(
        fmt::format("the quantum must be from {} to {} J", kLeastQuantumJ, kMostQuantumJ));
  }
  return std::make_shared<SstMethod>(std::move(options));
}

std::string fronts_csv(std::span<const std::uint64_t> fronts_by_rooms) {
  std::string text = "rooms,fronts\n";
  for (std::size_t rooms = 1; rooms < fronts_by_rooms.size(); ++rooms)
    text += fmt::format("{},{}\n", rooms, fronts_by_rooms[rooms]);
  return text;
}

}  // namespace heatfront::methods
