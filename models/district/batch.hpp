// Simulates all buildings of a district, and resumes where an earlier run on the same folder ended.
#pragma once

#include <filesystem>
#include <map>

#include "cluster/slurm.hpp"
#include "models/building/simulate.hpp"
#include "models/input/district/district.hpp"

namespace heatfront::district {

struct Batch {
  std::filesystem::path district;  ///< GeoJSON, or a CSV list of models.
  std::filesystem::path weather;   ///< Not read if every building has its own.
  std::filesystem::path folder;
  std::filesystem::path archetypes;  ///< Empty for the built-in table.
  input::DistrictUnits units;
  bool every_storey = false;  ///< No multipliers.
  bool keep_idf = false;
  bool report = false;
  double timeout_s = 3600;  ///< For one building.
  /// `threads` is the number of buildings that each rank runs at once, and `on_progress` hears of the whole
  /// batch. Of the rest, the quantum, the period, the instruction set and the transport count.
  building::RunOptions options;
  std::function<bool()> must_stop;
  input::Quirks quirks = input::Quirks::kFollowed;
};

struct Peak {
  double power_w = 0;
  std::string time;  ///< The hour's end, as EnergyPlus stamps it.
};

/// What was assumed, changed or passed over in the input.
struct InputCounts {
  /// Of the buildings that ran, those that got each default.
  struct Defaults {
    std::size_t id = 0;
    std::size_t use = 0;
    std::size_t year = 0;
    std::size_t storeys = 0;
    std::size_t height = 0;
    std::size_t storeys_and_height = 0;
  };

  Defaults defaults;
  std::map<std::string, std::size_t> unknown_uses;  ///< That no archetype has.
  std::map<std::string, std::size_t> unused_fields;
  std::map<input::LeftOut, std::size_t> left_out;
  std::size_t other_features = 0;  ///< Such as a site's origin.
  std::size_t overlapped = 0;      ///< Buildings that gave up a part of their ground.
  double overlap_m2 = 0;
};

/// Ranks other than 0 know only `failed`.
struct BatchSummary {
  std::size_t buildings = 0;
  std::size_t simulated = 0;
  std::size_t reused = 0;  ///< From an earlier run.
  std::size_t failed = 0;
  double floor_area_m2 = 0;
  double heating_kwh = 0;
  double cooling_kwh = 0;
  Peak peak_heating;  ///< Coincident: of the sum over the buildings.
  Peak peak_cooling;
  std::vector<std::string> warnings;
  std::vector<std::string> first_failures;  ///< As "id: reason".
  double seconds = 0;
  InputCounts input_counts = {};
};

/// Collective. A building that fails costs only its row. Throws when the district, the weather or the
/// archetypes are refused, when the folder is in use or cannot be written, and when it is stopped.
BatchSummary run_batch(const Batch& batch);

/// A few lines for the terminal.
std::string summary_text(const BatchSummary& summary);

/// The script of a Slurm job that runs the batch with the heatfront `program`. Throws for input that is
/// refused.
std::string slurm_script(const Batch& batch, const std::filesystem::path& program,
                         const cluster::SlurmOptions& slurm);

/// Writes that script to the batch's folder and submits it.
void submit_batch(const Batch& batch, const std::filesystem::path& program,
                  const cluster::SlurmOptions& slurm);

}  // namespace heatfront::district
