// How wrong input is refused.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "models/input/common.hpp"

namespace heatfront::input {

struct Problem {
  std::string file;
  Line line = 0;       ///< 0 when the problem is of the whole file.
  std::string object;  ///< Type and name, such as `Zone "Attic"`; may be empty.
  std::string cause;
};

/// "file:line: object: cause", on one line and without control characters.
std::string to_string(const Problem& problem);

/// Everything that is wrong with an input. `what()` has one line for each problem.
class InputError : public std::runtime_error {
 public:
  explicit InputError(std::vector<Problem> problems);
  explicit InputError(Problem problem);

  [[nodiscard]] const std::vector<Problem>& problems() const { return problems_; }

 private:
  std::vector<Problem> problems_;
};

}  // namespace heatfront::input
