// The page that shows the run of one building.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

#include "models/building/simulate.hpp"
#include "models/output/summary.hpp"

namespace heatfront::report {

/// Adds what the report needs to `options.probing`, as far as `options.method` knows it. Call it on every
/// rank.
void add_probes(const input::Building& building, building::RunOptions& options);

/// Streams report.html, which appears under its name only when it is whole.
class BuildingReport : public building::ResultSink {
 public:
  /// `probing` is the run's final one, in any order and with any other probes. The folder must exist.
  BuildingReport(const std::filesystem::path& folder, const input::Building& building,
                 const input::Weather& weather, const building::Probing& probing);
  ~BuildingReport() override;

  void add(const building::DayResults& results) override;

  /// For a checkpoint: puts the days so far on the disk, and returns what `resume` needs.
  std::string save();

  /// Goes on from a checkpoint of the run in the folder `earlier`, which may be this one. `saved` is empty if
  /// that run made no report: the charts then start at the checkpoint, and the page says so.
  void resume(const std::filesystem::path& earlier, std::string_view saved);

  void finish(const output::Summary& summary);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace heatfront::report
