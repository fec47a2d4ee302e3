// Evaluates the columns' formulas over a day.
#pragma once

#include <map>
#include <optional>

#include "models/output/variables.hpp"

namespace heatfront::output {

class Sampler {
 public:
  /// `probing` is the run's, after `add_probes`.
  Sampler(std::span<const Column> columns, const input::Building& building, const building::Probing& probing);

  void take(const building::DayResults& results);

  /// A value for each step of the day if the column needs steps, and else for each hour. It is not a number
  /// while the column's schedule is 0.
  [[nodiscard]] std::span<const double> day_of(std::size_t column) const {
    return {values_.data() + starts_[column], values_.data() + starts_[column + 1]};
  }

 private:
  /// Where a term or a factor finds its values.
  struct Source {
    enum class Kind : std::uint8_t { kOutdoorAir, kZoneHour, kProbe, kSchedule };
    Kind kind = Kind::kOutdoorAir;
    std::size_t index = 0;  ///< Of the zone, the probe or the schedule's day.
    float building::ZoneHour::*part = nullptr;
  };

  struct ScheduleDay {
    const input::Schedule* schedule;
    std::vector<double> means;
  };

  Source source_of(const input::Schedule& schedule, std::size_t count);
  void add(const Source& source, double weight, const building::DayResults& results,
           std::span<double> sum) const;
  void evaluate(const Column& column, const Source*& source, const building::DayResults& results,
                std::span<double> values);

  std::span<const Column> columns_;
  std::size_t probe_count_;
  std::size_t slots_per_day_;
  std::vector<Source> sources_;  ///< Column by column: terms, factors and the schedule.
  /// For each column that is only a multiple of one hourly result, as most are: the factor.
  std::vector<std::optional<double>> plain_weights_;
  std::vector<ScheduleDay> schedule_days_;
  std::map<std::pair<const input::Schedule*, std::size_t>, std::size_t> schedule_day_of_;
  std::vector<std::size_t> starts_{0};
  std::vector<double> values_;
  std::vector<double> operand_;
};

}  // namespace heatfront::output
