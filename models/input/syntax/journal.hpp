// Internal. Records when things happen while an excerpt is read, so that the journals of all excerpts can be
// merged into the order of one reading of the whole.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "models/input/syntax/excerpt.hpp"

namespace heatfront::input {

/// Every excerpt goes through the same passes, each over some of the objects that the whole would. So the
/// least moment that any excerpt gives an event sorts as the event does in the whole.
struct Moment {
  std::uint32_t pass = 0;
  std::uint32_t stage = 0;  ///< For a pass over things that were made in several earlier ones.
  std::uint32_t serial = 0;
  std::uint32_t member = 0;  ///< From 1, while an object is applied to the members of a list.
  std::uint32_t event = 0;

  auto operator<=>(const Moment&) const = default;
};

class Journal {
 public:
  struct Mark {
    Moment moment;
    bool is_own = true;
    std::string topic = {};
  };

  struct Warning {
    Mark mark;
    std::string message;
    std::string subject;
  };

  /// The lists of a Building that grow in the order of the reading.
  enum List : std::uint8_t { kConstructions, kSchedules, kScheduleFiles, kDayProblems, kShading, kListCount };

  void begin_pass() { now_ = {{.pass = now_.moment.pass + 1}}; }

  void visit(const Excerpt::Origin& origin, std::uint32_t stage = 0) {
    if (now_.moment.stage != stage || now_.moment.serial != origin.serial)
      now_.moment = {now_.moment.pass, stage, origin.serial};
    now_.is_own = origin.is_own;
  }

  void visit_member(std::uint32_t member, bool is_own) {
    now_.moment.member = member;
    now_.moment.event = 0;
    now_.is_own = is_own;
  }

  /// In the halo, warnings and errors do not count: they may come of what the excerpt lacks.
  [[nodiscard]] bool is_own() const { return now_.is_own; }

  /// For what is checked once for many objects: of all that is recorded under a topic, only that of the first
  /// object counts. An empty topic ends it.
  void set_topic(std::string topic) { now_.topic = std::move(topic); }
  /// Nothing that any excerpt records under the topic counts.
  void refute(std::string topic) { refuted_.push_back(std::move(topic)); }

  void warn(std::string_view message, std::string subject) {
    warnings_.push_back({mark(), std::string(message), std::move(subject)});
  }
  /// The list has gained an entry.
  void note(List list) { marks_[list].push_back(mark()); }

  [[nodiscard]] const std::vector<Warning>& warnings() const { return warnings_; }
  [[nodiscard]] const std::vector<Mark>& marks(List list) const { return marks_[list]; }
  [[nodiscard]] const std::vector<std::string>& refuted() const { return refuted_; }

 private:
  Mark mark() {
    ++now_.moment.event;
    return now_;
  }

  Mark now_;
  std::vector<Warning> warnings_;
  std::array<std::vector<Mark>, kListCount> marks_;
  std::vector<std::string> refuted_;
};

/// The range of `visit(0)` to `visit(size - 1)`, which calls `leave` when its loop is over.
template <class Visit, class Leave>
class Visits {
 public:
  struct Iterator {
    const Visit* visit;
    Index at;

    decltype(auto) operator*() const { return (*visit)(at); }
    void operator++() { ++at; }
    bool operator==(const Iterator&) const = default;
  };

  Visits(std::size_t size, Visit visit, Leave leave)
      : size_(static_cast<Index>(size)), visit_(std::move(visit)), leave_(std::move(leave)) {}
  ~Visits() { leave_(); }
  Visits(const Visits&) = delete;
  Visits& operator=(const Visits&) = delete;

  [[nodiscard]] Iterator begin() const { return {&visit_, 0}; }
  [[nodiscard]] Iterator end() const { return {&visit_, size_}; }

 private:
  Index size_;
  Visit visit_;
  Leave leave_;
};

/// Visits that are a pass of their own. A reading of the whole has no journal.
template <class Visit>
auto pass_over(Journal* journal, std::size_t size, Visit visit) {
  const auto begin_pass = [journal] {
    if (journal != nullptr) journal->begin_pass();
  };
  begin_pass();
  return Visits(size, std::move(visit), begin_pass);
}

}  // namespace heatfront::input
