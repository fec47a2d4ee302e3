// Collects the errors and warnings of one reading, so that the user sees them all at once.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "models/input/error.hpp"

namespace heatfront::input {

class Diagnostics {
 public:
  static constexpr std::size_t kMaxProblems = 100;

  explicit Diagnostics(std::string file) : file_(std::move(file)) {}

  /// Throws InputError only once there are kMaxProblems.
  void fail(Problem problem);
  void fail(Line line, std::string object, std::string cause);

  /// Throws InputError with this error and all before it.
  [[noreturn]] void stop(Line line, std::string cause);

  /// Warnings with the same `message` become one, which lists their subjects.
  void warn(std::string_view message, std::string subject = "");

  /// Throws InputError if anything has failed.
  void stop_if_failed();

  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] std::size_t problem_count() const { return problems_.size(); }
  [[nodiscard]] const std::vector<Problem>& problems() const { return problems_; }
  [[nodiscard]] std::vector<std::string> warnings() const;

 private:
  struct Warning {
    std::string message;
    std::vector<std::string> subjects;
    std::size_t unlisted = 0;
  };

  std::string file_;
  std::vector<Problem> problems_;
  std::vector<Warning> warnings_;
};

}  // namespace heatfront::input
