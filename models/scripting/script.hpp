// Models and controllers that are written in Lua. docs/controllers.md describes the language.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "cluster/agreement.hpp"
#include "kernel/devs/coupled.hpp"

namespace heatfront::building {
class Controls;
}

namespace heatfront::scripting {

struct Script {
  std::string name;  ///< For messages.
  std::string text;
  std::uint64_t seed = 0;
  /// Values in place of the defaults that the script's top model states.
  std::map<std::string, std::string> settings{};
  /// For all its models in one process. When zero, 256, and for a controller 1 more for every 8 zones.
  std::size_t most_memory_mb = 0;
};

/// In any encoding. Throws input::InputError.
Script read_script(const std::filesystem::path& path);

/// What ranks must agree on: the text, the seed and the settings.
std::vector<cluster::InputPart> input_parts(const Script& script);

/// A curve that a script asks for.
struct Plot {
  devs::Output<double> port;
  std::string name;
  std::string panel;
  std::string label;
  std::string style;  ///< "line", "dashed", "steps", "dots" or "line and dots".
};

struct Model {
  std::unique_ptr<devs::Coupled> top;
  std::string title;
  devs::Time duration{};
  std::vector<Plot> plots{};
};

/// Plots add parts that listen, which a diagram is better without.
enum class Plots : std::uint8_t { kWith, kWithout };

/// The coupled model that the script returns. Here and in a run, errors name the model, the script and the
/// line.
Model build_model(const Script& script, Plots plots = Plots::kWith);

/// For RunOptions::controller. The script is tried at once, as far as it can be without a building.
std::function<void(building::Controls&)> make_controller(const Script& script);

}  // namespace heatfront::scripting
