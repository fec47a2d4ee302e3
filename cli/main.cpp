// The program: runs the command that the arguments name, and turns a failure into a message and an exit code.
#include <cerrno>
#include <cstdio>
#include <system_error>

#include "cli/arguments.hpp"
#include "cli/stop_signals.hpp"
#include "cluster/job.hpp"

int main(int count, char** arguments) {
  using namespace heatfront;
  cli::catch_stop_signals();
  return cluster::run_job([&](sync::Transport& transport) {
    const cli::ExitCode code = cli::parse_arguments(count, arguments, transport)();
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
      throw std::system_error(errno, std::generic_category(), "cannot write the standard output");
    return code;
  });
}
