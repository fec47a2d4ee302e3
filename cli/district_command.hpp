// Internal. The command that writes a district as one model.
#pragma once

#include "cli/commands.hpp"
#include "models/district/district_model.hpp"

namespace heatfront::cli {

struct GenerateDistrictCommand : district::DistrictModelOptions {
  std::filesystem::path file;  ///< Standard output when empty.
  bool quiet = false;
};

/// Only rank 0 runs it.
ExitCode execute(const GenerateDistrictCommand& command);

}  // namespace heatfront::cli
