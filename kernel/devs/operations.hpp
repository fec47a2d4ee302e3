// An atomic model's functions with its type erased: what an engine calls.
#pragma once

#include <string>
#include <string_view>

#include "kernel/devs/atomic.hpp"
#include "kernel/devs/footprint.hpp"

namespace heatfront::devs {

struct Operations {
  /// Returns the time advance of the new state.
  using Transition = Time (*)(const Component&, void* state, Context&);

  Transition internal;
  Transition external;
  Transition confluent;
  void (*output)(const Component&, const void* state, const Context&);  ///< Null if there is none.
  Time (*time_advance)(const Component&, const void* state);

  void* (*create)(Component&);  ///< Prepares the model and returns its initial state.
  void* (*clone)(const void* state);
  void (*assign)(void* state, const void* from);
  void (*destroy)(void* state);
  /// Null, like `load`, if the state is not serializable.
  std::string (*save)(const Component&, const void* state);
  void (*load)(const Component&, void* state, std::string_view bytes);
  void (*footprint)(const Component&, const void* state, Footprint&);  ///< Null if it names none.

  bool reversible;
  bool handles_input;
};

}  // namespace heatfront::devs
