// The arguments of the batch command.
#include "cli/options.hpp"

namespace heatfront::cli {

void add_batch(CLI::App& /*app*/, Action& /*action*/) {}

}  // namespace heatfront::cli
