// Runs a program as a user would: alone, under mpirun, or on two hosts.
#pragma once

#include <sys/wait.h>

#include <cstdlib>

#include "tests/support/files.hpp"

namespace heatfront::testing {

inline constexpr int kCannotRunHere = 77;
inline constexpr int kTimedOut = 124;
inline constexpr int kKilled = 128 + 9;

struct Launched {
  int status;
  std::string out;
  std::string err;
};

/// Runs a shell command in a folder.
inline Launched launch(const ScratchFolder& folder, const std::string& command) {
  folder.write("command", command + "\nexit $?\n");
  const std::string line = "cd '" + folder.path().string() +
                           "' && OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 "
                           "timeout 200 sh command </dev/null >out 2>err";
  const int status = std::system(line.c_str());  // NOLINT(concurrency-mt-unsafe): one thread.
  return {WEXITSTATUS(status), read_file(folder.path() / "out"), read_file(folder.path() / "err")};
}

/// What goes before a program's name to run it on ranks that share memory.
inline std::string on_ranks(int ranks) {
  if (ranks == 1) return "";
  return HEATFRONT_MPIRUN
         " --oversubscribe --bind-to none --mca pml ob1 --mca btl self,vader "
         "-n " +
         std::to_string(ranks) + ' ';
}

/// Likewise for two ranks that share only a TCP connection. The status may be kCannotRunHere.
inline std::string on_two_hosts() {
  return "sh '" + source_path("tests/cluster/two_hosts.sh").string() + "' " HEATFRONT_MPIRUN " ";
}

}  // namespace heatfront::testing
