#include "runtime/modules.hpp"

#include <dlfcn.h>

#include <filesystem>
#include <stdexcept>

namespace heatfront::runtime {
namespace {

namespace fs = std::filesystem;

/// A module lies beside the program, in an installed tree, or where it was built.
void* load(const std::string& file_name) {
  const fs::path home = fs::read_symlink("/proc/self/exe").parent_path();
  for (const fs::path& folder : {home, home / "../lib/heatfront", fs::path(HEATFRONT_BUILT_MODULES),
                                 fs::path(HEATFRONT_INSTALLED_MODULES)}) {
    const fs::path file = folder / file_name;
    std::error_code unreadable;
    if (!fs::exists(file, unreadable)) continue;
    // Open MPI's own plug-ins need its symbols to be global.
    if (void* module = dlopen(file.c_str(), RTLD_NOW | RTLD_GLOBAL)) return module;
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
