// The choice of a controller.
#include "cli/options.hpp"

namespace heatfront::cli {

void add_controller_options(CLI::App& /*app*/, building::RunOptions& /*options*/) {}

}  // namespace heatfront::cli
