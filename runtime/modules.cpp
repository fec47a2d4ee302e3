#include "runtime/modules.hpp"

#include <dlfcn.h>

#include <filesystem>
#include <stdexcept>

namespace heatfront::runtime {
namespace {

namespace fs = std::filesystem;

// Open MPI's own plug-ins need its symbols to be global.
constexpr int kLoadFlags = RTLD_NOW | RTLD_GLOBAL;

/// A module lies on the run path of a program that links the installed libraries, beside the program, in its
/// installed tree, or where it was built.
void* load(const std::string& file_name) {
  if (void* module = dlopen(file_name.c_str(), kLoadFlags)) return module;
  const fs::path home = fs::read_symlink("/proc/self/exe").parent_path();
  for (const fs::path& folder : {home, home / "../lib/heatfront", fs::path(HEATFRONT_BUILT_MODULES)}) {
    const fs::path file = folder / file_name;
    std::error_code unreadable;
    if (!fs::exists(file, unreadable)) continue;
    if (void* module = dlopen(file.c_str(), kLoadFlags)) return module;
    // NOLINTNEXTLINE(concurrency-mt-unsafe): glibc keeps the error for each thread.
    throw std::runtime_error("cannot load " + file_name + ": " + dlerror());
  }
  throw std::runtime_error(file_name + " is missing; put it in " + home.string());
}

}  // namespace

void* module_symbol(const std::string& module, const char* symbol) {
  const std::string file_name = "libheatfront_" + module + ".so";
  if (void* address = dlsym(load(file_name), symbol)) return address;
  throw std::runtime_error(file_name + " does not belong to this program");
}

}  // namespace heatfront::runtime
