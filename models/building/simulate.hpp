// Simulates a building under a weather.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "kernel/sync/options.hpp"
#include "models/building/probes.hpp"
#include "models/building/results.hpp"
#include "models/input/weather.hpp"

namespace heatfront::building {

inline constexpr double kDefaultQuantumK = 0.2;
inline constexpr double kLeastQuantumK = 1e-4;
inline constexpr double kMostQuantumK = 5;

struct Checkpointing {
  std::filesystem::path folder;        ///< Gets the checkpoints. Those of an earlier run are removed.
  std::filesystem::path restart_from;  ///< Empty for a new run. It may be `folder`.
  std::size_t every_days = 0;          ///< Zero for none, or on a restart for as before.
  /// Whatever else a restart must not change, such as edits of the model in memory. The model's files, the
  /// weather and the settings are always compared.
  std::string model_digest;
  /// Asked between days. Once it holds on any rank, the run leaves a checkpoint and throws.
  std::function<bool()> must_stop;
  /// The sink's part of a checkpoint, on rank 0.
  std::function<std::string()> save_results;
  std::function<void(std::string_view)> resume_results;
  bool resume = false;  ///< Goes on from `folder`'s checkpoint if it has one, before `restart_from`'s.
  /// Asked between days. Once it holds on any rank, the run leaves a checkpoint and goes on.
  std::function<bool()> must_save = {};
};

/// Whether zones move between the ranks of a model that is read in parts.
enum class Rebalancing : std::uint8_t {
  kWhenItPays,
  kNever,
  kAlways,  ///< Each time that the ranks compare their work.
};

class Controls;
class Method;
class SiteTables;

/// Only the method, the controller, the quantum and the period change the results.
struct RunOptions {
  double quantum_k = kDefaultQuantumK;
  bool whole_year = false;             ///< In place of the model's run periods.
  std::optional<sync::Engine> engine;  ///< Chosen to suit the model when absent, as are the threads.
  std::optional<int> threads;
  sync::Transport* transport = &sync::single_rank();
  std::string instruction_set;  ///< The fastest when empty.
  /// Hears the share of all days that is done.
  std::function<void(double)> on_progress;
  std::optional<Checkpointing> checkpointing;
  std::shared_ptr<const Method> method;       ///< The default one when null. The others take no controller.
  std::function<void(Controls&)> controller;  ///< See controls.hpp.
  Probing probing;
  /// Tables of the same weather that other runs share; see site_tables.hpp. The run makes its own when null.
  SiteTables* site_tables = nullptr;
  Rebalancing rebalancing = Rebalancing::kWhenItPays;
};

/// Another way to solve the heat balance. `simulate` adds the model's warnings and what is probed.
class Method {
 public:
  virtual ~Method() = default;
  virtual RunReport simulate(const input::Building& building, const input::Weather& weather,
                             const RunOptions& options, ResultSink& sink) const = 0;
};

/// What of a model is approximated or left out, whatever the weather.
std::vector<std::string> model_warnings(const input::Building& building);

/// The periods that these options simulate; never empty. Throws for a quantum that is out of range.
std::vector<input::RunPeriod> periods_to_run(const input::Building& building, const RunOptions& options);

/// A driver::Driver from start to end, with one sink.
/// Throws input::InputError when the weather does not cover a period, and sync::ModelError when a zone fails.
/// With several ranks it is collective; the sink, the warnings and the energy balance are those of rank 0.
/// Ranks with different input are refused, as is a checkpoints' folder that another run is using.
RunReport simulate(const input::Building& building, const input::Weather& weather, const RunOptions& options,
                   ResultSink& sink);

}  // namespace heatfront::building
