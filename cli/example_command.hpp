// The example command, and the options that it shares with --controller.
#pragma once

#include <cstdint>
#include <map>

#include "cli/commands.hpp"
#include "models/scripting/script.hpp"

namespace CLI {
class App;
class Option;
}  // namespace CLI

namespace heatfront::cli {

struct ScriptOptions {
  std::optional<std::uint64_t> seed;
  std::map<std::string, std::string> settings;
  std::size_t most_memory_mb = 0;

  [[nodiscard]] scripting::Script applied_to(scripting::Script script) const;
};

/// Adds --seed, --set and --lua-memory.
std::array<CLI::Option*, 3> add_script_options(CLI::App& app, const std::shared_ptr<ScriptOptions>& options);

struct ExamplesCommand {
  std::string name;     ///< Of an example or a Lua file. The examples are listed when it is empty.
  std::string variant;  ///< The example's first when empty.
  std::string folder;   ///< Also gets the result unless empty.
  bool diagram = false;
  bool source = false;
  std::shared_ptr<ScriptOptions> script = std::make_shared<ScriptOptions>();
  building::RunOptions options;
};

/// Every rank runs it.
ExitCode execute(const ExamplesCommand& command);

}  // namespace heatfront::cli
