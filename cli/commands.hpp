// The program's commands. Each returns its exit code, or throws when its input is refused or it fails.
#pragma once

#include <string>

#include "models/building/simulate.hpp"
#include "models/input/grid.hpp"

namespace heatfront::cli {

enum ExitCode { kSuccess = 0, kFailure = 1, kWrongUsage = 2 };

struct RunCommand {
  std::string model = "in.idf";
  std::string weather = "in.epw";
  std::string folder = ".";
  building::RunOptions options;
  bool quiet = false;
};

struct CheckCommand {
  std::string model;
};

struct GenerateCommand {
  input::Grid grid;
  std::string file;  ///< Standard output when empty.
};

ExitCode execute(const RunCommand& command);
ExitCode execute(const CheckCommand& command);
ExitCode execute(const GenerateCommand& command);

}  // namespace heatfront::cli
