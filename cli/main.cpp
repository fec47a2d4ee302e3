// The program: runs the command that the arguments name, and turns a failure into a message and an exit code.
#include <cstdio>
#include <exception>

#include "cli/arguments.hpp"

int main(int count, char** arguments) {
  try {
    return heatfront::cli::parse_arguments(count, arguments)();
  } catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return heatfront::cli::kFailure;
  }
}
