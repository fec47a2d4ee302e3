// The examples that the program can run by name.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cluster/plan.hpp"
#include "models/figure/figure.hpp"

namespace heatfront::examples {

struct Setup;

/// A benchmark has `cases` and `run`. A model of the papers has `draw` if it is C++, or else `script`.
struct Example {
  std::string name;
  std::string purpose;
  std::vector<std::string> cases{};
  /// Collective. Returns a line of JSON.
  std::string (*run)(const std::string& variant, const cluster::Request& request,
                     sync::Transport& transport) = nullptr;
  Figure (*draw)(const Setup& setup) = nullptr;  ///< Collective.
  std::string_view script{};                     ///< Its Lua text.
};

std::vector<Example> catalogue();

/// Writes NAME.csv, NAME.svg and a NAME-TABLE.csv for each table, and makes the folder if it is missing.
void write_figure(const Figure& figure, const std::filesystem::path& folder, const std::string& name);

}  // namespace heatfront::examples
