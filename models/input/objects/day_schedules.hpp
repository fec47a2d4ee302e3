// Internal. The values of one day, as Schedule:Day objects and compact schedules give them.
#pragma once

#include "models/input/schedule.hpp"
#include "models/input/syntax/document.hpp"

namespace heatfront::input {

/// Builds a day from "until" times and values.
class DayWriter {
 public:
  /// "Average" needs nothing: steps are simulated at their exact times.
  void set_interpolation(const Field& field, std::string_view word);

  void add(std::int32_t until_s, double value);
  /// `time` is "Until: 7:30" or "7:30", and the value is the next field.
  void add(const Field& time);

  /// A day that ends early is an error of `object`.
  DayProfile finish(const Object& object);

 private:
  DayProfile profile_;
  std::int32_t end_s_ = 0;
  double value_ = 0;
  bool is_linear_ = false;
  bool has_failed_ = false;
};

/// Of a Schedule:Day:Hourly, :Interval or :List.
DayProfile read_day(const Object& object);

}  // namespace heatfront::input
