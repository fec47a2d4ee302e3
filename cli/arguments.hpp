// The command line.
#pragma once

#include <functional>

#include "cli/commands.hpp"

namespace heatfront::cli {

/// What the arguments ask for. Help, the version and wrong usage are printed here, and leave only their exit
/// code.
std::function<ExitCode()> parse_arguments(int count, const char* const* arguments,
                                          sync::Transport& transport);

}  // namespace heatfront::cli
