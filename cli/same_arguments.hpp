// Refuses ranks that were started with different arguments.
#pragma once

#include <CLI/CLI.hpp>

#include "kernel/sync/transport.hpp"

namespace heatfront::cli {

/// Collective, as one call with the next. Paths may differ, since the commands compare what the files hold.
void require_same_arguments(const CLI::App& parsed, sync::Transport& transport);

/// For a rank whose arguments were refused, or asked for help.
void require_same_arguments(const CLI::ParseError& error, sync::Transport& transport);

}  // namespace heatfront::cli
