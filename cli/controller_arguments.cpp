// The choice of a controller.
#include <charconv>

#include "cli/example_command.hpp"
#include "cli/options.hpp"
#include "models/scripting/script.hpp"

namespace heatfront::cli {

scripting::Script ScriptOptions::applied_to(scripting::Script script) const {
  script.seed = seed.value_or(0);
  script.settings = settings;
  script.most_memory_mb = most_memory_mb;
  return script;
}

std::array<CLI::Option*, 3> add_script_options(CLI::App& app, const std::shared_ptr<ScriptOptions>& options) {
  const auto read_seed = [options](const std::string& text) {
    const auto [end, error] =
        std::from_chars(text.data(), text.data() + text.size(), options->seed.emplace());
    if (error != std::errc() || *end != '\0')
      throw CLI::ValidationError("--seed", "give a whole number from 0 up");
  };
  const auto read_settings = [options](const std::vector<std::string>& settings) {
    for (const std::string& setting : settings) {
      const std::size_t equals = setting.find('=');
      if (equals == std::string::npos) throw CLI::ValidationError("--set", "give NAME=VALUE");
      options->settings[setting.substr(0, equals)] = setting.substr(equals + 1);
    }
  };
  return {app.add_option_function<std::string>("--seed", read_seed,
                                               "Of a Lua script's random numbers; 0 when absent")
              ->type_name("NUMBER"),
          app.add_option_function<std::vector<std::string>>("--set", read_settings,
                                                            "Replace a default of a Lua script's top model")
              ->type_name("NAME=VALUE")
              ->allow_extra_args(false),
          app.add_option("--lua-memory", options->most_memory_mb,
                         "The megabytes that all models of a Lua script may hold together")
              ->check(CLI::Range(1, 1 << 24))};
}

void add_controller_options(CLI::App& app, RunCommand& command) {
  const auto chosen = std::make_shared<ScriptOptions>();
  const std::array dependents = add_script_options(app, chosen);
  const auto read_controller = [chosen, &command](const std::string& path) {
    command.read_controller = [chosen, path] {
      return scripting::make_controller(chosen->applied_to(scripting::read_script(path)));
    };
  };
  CLI::Option* controller = app.add_option_function<std::string>(
      "--controller", read_controller, "A Lua model that hears zones and sets gains, set points or openings");
  controller->type_name("FILE.lua");
  for (CLI::Option* dependent : dependents) dependent->needs(controller);
}

}  // namespace heatfront::cli
