// The choice of a controller.
#include <charconv>

#include "cli/example_command.hpp"
#include "cli/options.hpp"
#include "models/scripting/script.hpp"

namespace heatfront::cli {

std::array<CLI::Option*, 2> add_script_options(CLI::App& app, const std::shared_ptr<ScriptOptions>& options) {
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
              ->allow_extra_args(false)};
}

void add_controller_options(CLI::App& app, building::RunOptions& options) {
  const auto chosen = std::make_shared<ScriptOptions>();
  const std::array dependents = add_script_options(app, chosen);
  const auto read_controller = [chosen, &options](const std::string& path) {
    // The file is read once, and within the run, so that a bad one fails the run as a bad model does.
    const auto made = std::make_shared<decltype(options.controller)>();
    options.controller = [chosen, path, made](building::Controls& controls) {
      if (!*made) {
        scripting::Script script = scripting::read_script(path);
        script.seed = chosen->seed.value_or(0);
        script.settings = chosen->settings;
        *made = scripting::make_controller(script);
      }
      (*made)(controls);
    };
  };
  CLI::Option* controller = app.add_option_function<std::string>(
      "--controller", read_controller, "A Lua model that hears zones and sets gains, set points or openings");
  controller->type_name("FILE.lua");
  for (CLI::Option* dependent : dependents) dependent->needs(controller);
}

}  // namespace heatfront::cli
