// The columns that a model's requests for variables and meters make.
#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "models/building/probes.hpp"
#include "models/building/results.hpp"

namespace heatfront::output {

using Frequency = input::OutputRequest::Frequency;
inline constexpr std::array kFrequencies{Frequency::kDetailed, Frequency::kTimestep, Frequency::kHourly,
                                         Frequency::kDaily,    Frequency::kMonthly,  Frequency::kRunPeriod,
                                         Frequency::kAnnual};

/// As in CSV and ESO files, such as "TimeStep".
std::string_view to_string(Frequency frequency);

/// A mean over an interval: a weighted sum, times some factors.
struct Formula {
  struct Term {
    building::Probe probe = {};
    double weight = 1;
    const input::Schedule* schedule = nullptr;  ///< Stands in place of the probe.
    const input::Schedule* times = nullptr;     ///< Multiplies the term.
  };
  struct Factor {
    building::Probe probe;
    double offset = 0;  ///< Added to the probe's value.
    bool divides = false;
  };

  std::vector<Term> terms = {};
  std::vector<Factor> factors = {};
  bool is_positive_part = false;
};

/// A variable or a meter, as EnergyPlus's dictionaries describe it.
struct Measure {
  std::string name;
  std::string_view unit;
  bool is_meter = false;
  bool is_of_system = false;  ///< EnergyPlus has it at its HVAC system's time step.

  /// Whether its formula is a rate that is summed over an interval. All else is averaged.
  [[nodiscard]] bool is_sum() const { return unit == "J" || unit == "kg" || unit == "m3"; }
};

/// It points into its building.
struct Column : Measure {
  std::string key = {};  ///< Empty for a meter.
  std::string index_group = {};
  Formula formula = {};
  Frequency frequency = Frequency::kHourly;
  const input::Schedule* schedule = nullptr;  ///< If given, only steps in which it is not 0 count.
  std::string schedule_name = {};
  bool is_cumulative = false;
  bool is_for_meter_file_only = false;
  bool is_requested = true;  ///< False for what stands in when nothing is.

  [[nodiscard]] bool needs_steps() const { return frequency < Frequency::kHourly || schedule != nullptr; }

  /// Such as "ATTIC:Zone Mean Air Temperature [C](Hourly)".
  [[nodiscard]] std::string title() const;
};

/// What of a run, beside the model, bears on its columns.
struct Asking {
  bool has_other_method = false;     ///< See building::every_method_knows.
  bool in_energyplus_order = false;  ///< In place of the order of the requests.
  double elevation_m = 0;            ///< For the standard density of air.
};

struct Selection {
  std::vector<Column> columns;  ///< Variables, then meters.
  std::vector<std::string> warnings;
  std::vector<Measure> on_offer;  ///< All that could be requested, if the model asks for a dictionary.
};

/// The model's requests or, when none of them can be met, each zone's hourly air temperature and loads.
Selection select_columns(const input::Building& building, const Asking& asking = {});

/// The columns of a run that left a checkpoint of format 1. They need no probes.
std::vector<Column> columns_of_format_one(const input::Building& building);

/// The requested meters of a release that put every ideal system on district heating and cooling, with
/// nothing to feed them.
std::vector<Column> unfed_meters_without_fuels(const input::Building& building);

/// Adds what the columns need beyond the hourly results that every run gives.
void add_probes(std::span<const Column> columns, const input::Building& building, building::Probing& probing);

/// Positions in a list of columns, for each frequency.
class ColumnsByFrequency {
 public:
  template <class Wanted>
  ColumnsByFrequency(std::span<const Column> columns, const Wanted& wanted) {
    for (std::uint32_t at = 0; at < columns.size(); ++at) {
      if (wanted(columns[at])) lists_.at(static_cast<std::size_t>(columns[at].frequency)).push_back(at);
    }
  }
  explicit ColumnsByFrequency(std::span<const Column> columns)
      : ColumnsByFrequency(columns, [](const Column&) { return true; }) {}

  std::span<const std::uint32_t> operator[](Frequency frequency) const {
    return lists_[static_cast<std::size_t>(frequency)];
  }

 private:
  std::array<std::vector<std::uint32_t>, kFrequencies.size()> lists_;
};

}  // namespace heatfront::output
