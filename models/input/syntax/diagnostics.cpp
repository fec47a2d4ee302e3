// Merging and ordering of errors and warnings.
#include "models/input/syntax/diagnostics.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace heatfront::input {

void Diagnostics::fail(Problem problem) {
  if (is_muted()) return;
  const auto is_same = [&](const Problem& known) {
    return known.line == problem.line && known.object == problem.object && known.cause == problem.cause;
  };
  if (std::any_of(problems_.begin(), problems_.end(), is_same)) return;
  const auto later = std::find_if(problems_.begin(), problems_.end(), [&](const Problem& known) {
    return known.file == problem.file && known.line > problem.line;
  });
  problems_.insert(later, std::move(problem));
  if (problems_.size() < kMaxProblems) return;
  problems_.push_back({file_, 0, "", fmt::format("stopped after {} errors", kMaxProblems)});
  stop_if_failed();
}

void Diagnostics::fail(Line line, std::string object, std::string cause) {
  fail({file_, line, std::move(object), std::move(cause)});
}

void Diagnostics::stop(Line line, std::string cause) {
  if (journal_ != nullptr) journal_->begin_pass();  // Out of the halo, where it would not count.
  fail(line, "", std::move(cause));
  throw InputError(problems_);
}

void Diagnostics::warn(std::string_view message, std::string subject) {
  if (is_muted()) return;
  if (journal_ != nullptr) return journal_->warn(message, std::move(subject));
  auto warning = std::find_if(warnings_.begin(), warnings_.end(),
                              [&](const Warning& w) { return w.message == message; });
  if (warning == warnings_.end()) warning = warnings_.insert(warning, {std::string(message), {}});
  std::vector<std::string>& subjects = warning->subjects;
  if (subject.empty() || std::find(subjects.begin(), subjects.end(), subject) != subjects.end()) return;
  if (subjects.size() < kMaxSubjects) {
    subjects.push_back(std::move(subject));
    return;
  }
  const std::size_t hash = std::hash<std::string>()(subject);
  if (warning->unlisted.empty() || warning->unlisted.back() != hash) warning->unlisted.push_back(hash);
}

void Diagnostics::stop_if_failed() {
  if (!problems_.empty()) throw InputError(problems_);
}

std::vector<std::string> Diagnostics::warnings() const {
  std::vector<std::string> lines;
  for (const Warning& warning : warnings_) {
    std::vector<std::size_t> unlisted = warning.unlisted;
    std::sort(unlisted.begin(), unlisted.end());
    lines.push_back(warning_text(warning.message, warning.subjects,
                                 std::unique(unlisted.begin(), unlisted.end()) - unlisted.begin()));
  }
  return lines;
}

std::string warning_text(std::string_view message, std::span<const std::string> subjects,
                         std::size_t unlisted) {
  std::string line(message);
  for (const std::string& subject : subjects)
    line.append(&subject == subjects.data() ? ": " : ", ").append(subject);
  if (unlisted > 0) line += fmt::format(" and {} more", unlisted);
  std::replace_if(
      line.begin(), line.end(), [](unsigned char c) { return c < ' ' || c == 0x7f; }, ' ');
  return line;
}

}  // namespace heatfront::input
