// The columns that a model's requests for variables and meters make.
#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "models/building/probes.hpp"
#include "models/building/probing/formula.hpp"
#include "models/building/results.hpp"

namespace heatfront::output {

using Frequency = input::OutputRequest::Frequency;
inline constexpr std::array kFrequencies{Frequency::kDetailed, Frequency::kTimestep, Frequency::kHourly,
                                         Frequency::kDaily,    Frequency::kMonthly,  Frequency::kRunPeriod,
                                         Frequency::kAnnual};

/// As in CSV and ESO files, such as "TimeStep".
std::string_view to_string(Frequency frequency);

using building::variables::Formula;
using building::variables::Measure;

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
      if (wanted(columns[at])) add(columns[at].frequency, at);
    }
  }
  ColumnsByFrequency() = default;
  explicit ColumnsByFrequency(std::span<const Column> columns)
      : ColumnsByFrequency(columns, [](const Column&) { return true; }) {}

  void add(Frequency frequency, std::uint32_t column) {
    lists_.at(static_cast<std::size_t>(frequency)).push_back(column);
    present_ |= 1U << static_cast<unsigned>(frequency);
  }

  /// A bit for each frequency that has columns.
  [[nodiscard]] std::uint16_t present() const { return present_; }

  std::span<const std::uint32_t> operator[](Frequency frequency) const {
    return lists_[static_cast<std::size_t>(frequency)];
  }

 private:
  std::array<std::vector<std::uint32_t>, kFrequencies.size()> lists_;
  std::uint16_t present_ = 0;
};

}  // namespace heatfront::output
