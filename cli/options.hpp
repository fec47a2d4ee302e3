// What the commands' parsers share.
#pragma once

#include <CLI/CLI.hpp>
#include <map>
#include <memory>

#include "cli/commands.hpp"

namespace heatfront::cli {

/// What the parsed arguments ask for, and the ranks that will do it.
struct Action {
  sync::Transport& transport;
  std::function<ExitCode()> run;
};

inline constexpr int kMostThreads = 4096;

/// Makes `command`, as the options will have filled it, the action once its subcommand is parsed.
template <class Command>
Command& on_parsed(CLI::App& subcommand, Action& action) {
  const auto command = std::make_shared<Command>();
  constexpr bool kOnEveryRank = requires { command->options; };
  if constexpr (kOnEveryRank) command->options.transport = &action.transport;
  const bool takes_part = kOnEveryRank || action.transport.rank() == 0;
  subcommand.callback(
      [=, &action] { action.run = [=] { return takes_part ? execute(*command) : kSuccess; }; });
  return *command;
}

template <class Value, class Store>
void add_choice(CLI::App& app, const std::string& flag, std::map<std::string, Value> values,
                const Store& store, const std::string& help) {
  std::vector<std::string> names;
  names.reserve(values.size());
  for (const auto& entry : values) names.push_back(entry.first);
  app.add_option_function<std::string>(
         flag, [values = std::move(values), store](const std::string& name) { store(values.at(name)); }, help)
      ->transform(CLI::IsMember(names, CLI::ignore_case));
}

void add_checkpoint_interval(CLI::App& app, std::size_t& days);
void add_quantum(CLI::App& app, double& quantum_k);
void add_no_quirks(CLI::App& app, input::Quirks& quirks);
void add_engine_options(CLI::App& app, building::RunOptions& options);
void add_run_options(CLI::App& app, building::RunOptions& options);
void add_method_options(CLI::App& app, building::RunOptions& options);
void add_slurm_options(CLI::App& app, SlurmRequest& request);
void add_controller_options(CLI::App& app, RunCommand& command);

void add_run(CLI::App& app, Action& action);
void add_batch(CLI::App& app, Action& action);
void add_generate_district(CLI::App& generate, Action& action);
void add_example(CLI::App& app, Action& action);

}  // namespace heatfront::cli
