// The choice of a method.
#include "cli/options.hpp"

namespace heatfront::cli {

void add_method_options(CLI::App& /*app*/, building::RunOptions& /*options*/) {}

}  // namespace heatfront::cli
