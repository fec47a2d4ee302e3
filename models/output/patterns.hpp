// Internal. How requests are matched with names.
#pragma once

#include <re2/re2.h>

namespace heatfront::output {

/// A wrong pattern matches nothing.
inline RE2::Options pattern_options() {
  RE2::Options options;
  options.set_case_sensitive(false);
  options.set_log_errors(false);
  return options;
}

}  // namespace heatfront::output
