// The program: runs the command that the arguments name, and turns a failure into a message and an exit code.
#include "cli/arguments.hpp"
#include "cluster/job.hpp"

int main(int count, char** arguments) {
  using namespace heatfront;
  return cluster::run_job(
      [&](sync::Transport& transport) { return cli::parse_arguments(count, arguments, transport)(); });
}
