// Parts of the program that are loaded on first use, because their libraries take long to load.
#pragma once

#include <string>

namespace heatfront::runtime {

/// The address of a C function in the module that `heatfront_module(module ...)` built. Throws
/// std::runtime_error if either is missing. Threads may call it at once.
void* module_symbol(const std::string& module, const char* symbol);

/// For example `module_function<decltype(heatfront_start_mpi)>("mpi", "heatfront_start_mpi")`.
template <class Function>
Function* module_function(const std::string& module, const char* symbol) {
  return reinterpret_cast<Function*>(module_symbol(module, symbol));
}

}  // namespace heatfront::runtime
