// Collects the errors and warnings of one reading, so that the user sees them all at once.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "models/input/error.hpp"
#include "models/input/syntax/journal.hpp"

namespace heatfront::input {

class Diagnostics {
 public:
  static constexpr std::size_t kMaxProblems = 100;
  static constexpr std::size_t kMaxSubjects = 8;

  explicit Diagnostics(std::string file) : file_(std::move(file)) {}
  /// For an excerpt. Its warnings go to the journal.
  Diagnostics(std::string file, Journal& journal) : file_(std::move(file)), journal_(&journal) {}

  /// Throws InputError only once there are kMaxProblems.
  void fail(Problem problem);
  void fail(Line line, std::string object, std::string cause);

  /// Throws InputError with this error and all before it.
  [[noreturn]] void stop(Line line, std::string cause);

  /// Warnings with the same `message` become one, which lists their subjects.
  void warn(std::string_view message, std::string subject = "");

  /// Throws InputError if anything has failed.
  void stop_if_failed();

  /// Null in a reading of the whole.
  [[nodiscard]] Journal* journal() const { return journal_; }
  /// Whether the readers are at an object of a halo, whose errors and warnings another rank reports.
  [[nodiscard]] bool is_muted() const { return journal_ != nullptr && !journal_->is_own(); }
  void note(Journal::List list) {
    if (journal_ != nullptr) journal_->note(list);
  }

  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] std::size_t problem_count() const { return problems_.size(); }
  [[nodiscard]] const std::vector<Problem>& problems() const { return problems_; }
  [[nodiscard]] std::vector<std::string> warnings() const;

 private:
  struct Warning {
    std::string message;
    std::vector<std::string> subjects;
    std::vector<std::size_t> unlisted = {};  ///< The hashes of further subjects, with repeats.
  };

  std::string file_;
  std::vector<Problem> problems_;
  std::vector<Warning> warnings_;
  Journal* journal_ = nullptr;
};

/// While it lives, a journal records under the topic that `name` returns. See Journal::set_topic.
class Topic {
 public:
  template <class Name>
  Topic(const Diagnostics& diagnostics, const Name& name) : journal_(diagnostics.journal()) {
    if (journal_ != nullptr) journal_->set_topic(name());
  }
  ~Topic() {
    if (journal_ != nullptr) journal_->set_topic({});
  }
  Topic(const Topic&) = delete;
  Topic& operator=(const Topic&) = delete;

 private:
  Journal* journal_;
};

/// "message: subject, subject and 3 more".
std::string warning_text(std::string_view message, std::span<const std::string> subjects,
                         std::size_t unlisted);

}  // namespace heatfront::input
