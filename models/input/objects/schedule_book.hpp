// A model's schedules: compiled when first named, and stored once for each distinct set of values.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "models/input/digest.hpp"
#include "models/input/schedule.hpp"
#include "models/input/syntax/document.hpp"

namespace heatfront::input {

class ScheduleBook {
 public:
  ScheduleBook(const Document& document, std::vector<Schedule>& stored);

  /// The schedule that `field` names, without storing it. The reference lasts as long as the book.
  const Schedule& values(const Field& field);

  /// All of the model's schedules, in the order in which EnergyPlus reports them, without storing them.
  std::vector<Schedule> all();

  // Each of these gives a position among the stored schedules.
  Index use(const Field& field);
  Index use_or(const Field& field, double blank) { return field.empty() ? constant(blank) : use(field); }
  Index use_if_given(const Field& field) { return field.empty() ? kNone : use(field); }
  Index constant(double value);
  Index add(const Schedule& schedule);

  /// The files that were read so far.
  [[nodiscard]] const std::vector<SourceFile>& sources() const { return sources_; }

  /// Records what is wrong with `object` on the days that `when` names.
  void add_day_problem(const Object& object, std::string cause, DayProblem when);
  [[nodiscard]] const std::vector<DayProblem>& day_problems() const { return day_problems_; }

 private:
  struct Entry {
    Object object;
    std::optional<Schedule> values = {};
    Index stored = kNone;
  };

  Entry* find(const Field& field);
  Schedule compile(const Object& object);
  Schedule compile_year(const Object& object);
  Schedule::Week compile_week(const Object& object, Schedule& schedule);
  Schedule compile_file(const Object& object);
  void fit_to_year(std::vector<double>& items, std::size_t per_day, const Object& object);
  void check_unset_days(const Object& object, const Schedule& schedule);
  [[nodiscard]] std::optional<std::string> breach_of_limits(const Object& object,
                                                            std::span<const DayProfile> profiles) const;

  std::vector<Schedule>& stored_;
  std::filesystem::path folder_;
  Diagnostics& diagnostics_;
  std::vector<Entry> entries_;
  WordMap<std::size_t> entry_by_name_;
  WordMap<Object> weeks_;
  WordMap<Object> days_;
  WordMap<Object> limits_;
  std::vector<DayProblem> day_problems_;
  std::unordered_multimap<std::size_t, Index> stored_by_hash_;
  std::map<double, Index> constants_;
  std::map<std::filesystem::path, std::string> files_;
  std::vector<SourceFile> sources_;
  Schedule stand_in_ = constant_schedule(0);  ///< For a name that is unknown.
};

}  // namespace heatfront::input
