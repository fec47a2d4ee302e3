// Internal. Evaluates formulas over a day, from a compact form of them.
#pragma once

#include <map>
#include <set>

#include "models/output/exact_sum.hpp"
#include "models/output/variables.hpp"

namespace heatfront::output {

/// Adds to a run's probing what columns need beyond the hourly results.
class ProbeCollector {
 public:
  explicit ProbeCollector(building::Probing& probing)
      : probing_(probing), present_(probing.probes.begin(), probing.probes.end()) {}

  void add(const building::Probe& probe);
  void add(const Column& column);

  /// Whether a probe is needed at each of the model's time steps.
  [[nodiscard]] bool needs_steps() const { return needs_steps_; }

 private:
  building::Probing& probing_;
  std::set<building::Probe> present_;
  bool needs_steps_ = false;
};

/// Finds probes among a run's.
class ProbeIndex {
 public:
  explicit ProbeIndex(std::span<const building::Probe> probes);

  [[nodiscard]] std::uint32_t of(const building::Probe& probe) const;

 private:
  std::span<const building::Probe> probes_;
  std::vector<std::uint32_t> sorted_;
};

/// A column has a sample for each step of the day if it needs steps, and else for each hour.
class Evaluator {
 public:
  Evaluator(const input::Building& building, const building::Probing& probing);

  void reserve(std::size_t columns) {
    programs_.reserve(columns);
    operations_.reserve(columns);
  }

  /// Columns are numbered as they are added. It keeps only pointers to their schedules.
  std::uint32_t add(const Column& column, const ProbeIndex& probes);

  /// The results must last until the day's last evaluation.
  void begin_day(const building::DayResults& results);

  [[nodiscard]] std::size_t sample_count(std::uint32_t column) const { return programs_[column].samples; }

  /// Some samples, from the `first`. They are not a number while the column's schedule is 0.
  void evaluate(std::uint32_t column, std::size_t first, std::span<double> values);

  /// For a meter: adds its rates, to which other ranks may add theirs.
  void add_rates(std::uint32_t column, std::size_t first, std::span<ExactSum> sums);
  [[nodiscard]] double sample_of(std::uint32_t column, const ExactSum& rate) const {
    return rate.value() * seconds_in(programs_[column]);
  }

 private:
  enum class Source : std::uint8_t { kOutdoorAir, kZoneHour, kProbe, kSchedule };
  /// kTimes multiplies the term before it, and kLoad is all of a meter's terms that have one schedule.
  enum class Role : std::uint8_t { kTerm, kScaledTerm, kTimes, kLoad, kFactor, kDivisor, kGate };

  struct Operation {
    double number = 0;        ///< A term's weight, or a factor's offset.
    std::uint32_t index = 0;  ///< Of the zone, the probe, the schedule's day or the load.
    Source source = Source::kOutdoorAir;
    Role role = Role::kTerm;
    std::uint8_t part = 0;  ///< In `parts_`.
  };

  struct Program {
    std::uint32_t first = 0;
    std::uint32_t end = 0;
    std::uint16_t samples = 0;
    bool is_sum : 1 = false;
    bool is_positive_part : 1 = false;
    bool is_exact : 1 = false;
    bool is_plain : 1 = false;  ///< A multiple of one hourly result, as most are.
  };

  struct ScheduleDay {
    const input::Schedule* schedule;
    std::vector<double> means;
    std::vector<ExactSum::Factor> factors = {};  ///< The same, if a load has the schedule.
  };

  struct Load {
    ExactSum::Factor weight;
    std::uint32_t schedule_day;
  };

  /// What turns a rate into a sample.
  static double seconds_in(const Program& program) {
    return program.is_sum ? static_cast<double>(input::kSecondsPerDay) / program.samples : 1;
  }

  Operation reading(const building::Probe& probe, const Column& column, const ProbeIndex& probes);
  Operation reading(const input::Schedule& schedule, std::size_t samples);
  void add_terms(const Column& column, const Program& program, const ProbeIndex& probes);
  void accumulate(const Operation& operation, double weight, std::size_t samples, std::size_t first,
                  std::span<double> sum) const;
  void evaluate_term(const Operation& term, double weight, std::size_t samples, std::size_t first,
                     std::size_t count);
  void evaluate_in_turn(const Program& program, std::size_t first, std::span<double> values);

  int steps_per_hour_;
  std::size_t probe_count_;
  std::size_t slots_per_day_;
  const building::DayResults* results_ = nullptr;
  std::vector<Program> programs_;
  std::vector<Operation> operations_;
  std::vector<float building::ZoneHour::*> parts_;
  std::vector<Load> loads_;
  std::vector<ScheduleDay> schedule_days_;
  std::map<std::pair<const input::Schedule*, std::size_t>, std::uint32_t> schedule_day_of_;
  std::vector<double> operand_;
  std::vector<ExactSum> sums_;
};

}  // namespace heatfront::output
