// Turns the many errors of the inner libraries into the one of the interface.
#pragma once

#include <new>

#include "api/heatfront.hpp"

namespace heatfront::api {

template <class Function>
auto with_one_error(const Function& function) {
  try {
    return function();
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& error) {
    throw Error(error.what());
  }
}

}  // namespace heatfront::api
