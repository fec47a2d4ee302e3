#include "models/report/building_report.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <stdexcept>
#include <utility>

#include "kernel/devs/serialization.hpp"
#include "models/output/output_file.hpp"
#include "models/report/assets.hpp"
#include "models/report/building_data.hpp"
#include "models/report/page.hpp"

namespace heatfront::report {
namespace {

constexpr std::string_view kFileName = "report.html";
/// Covers the saved state and the lines of hours, which a restart takes over from the earlier file.
constexpr char kSavedFormat = 1;

struct SavedReport {
  Tallies& tallies;
  output::OutputFile::Bookmark bookmark;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& tallies& bookmark;
  }
};

void append_series(const DayValues& air_c, DayValues load_w, double area_m2, std::string& line) {
  for (double& load : load_w) load /= area_m2;
  line += ' ';
  append_tenths(air_c, line);
  append_tenths(load_w, line);
}

}  // namespace

/// The hours come first in the file, a line for each day, so that no run keeps them in memory. A line has the
/// date, then a word for the whole building and one for each zone: temperatures, and net loads per area.
struct BuildingReport::Parts {
  const input::Building& building;
  const input::Weather& weather;
  double area_m2;
  Tallies tallies;
  output::OutputFile file;
  bool has_begun = false;

  /// Not before the first day, because a restart needs what the file holds.
  void begin() {
    if (std::exchange(has_begun, true)) return;
    file.write(std::string(kPageStart) + "<script type=\"text/plain\" id=\"hours\">\n");
  }
};

void add_probes(const input::Building& building, building::RunOptions& options) {
  if (options.method) return;
  for (input::Index zone = 0; zone < std::ssize(building.zones); ++zone) {
    for (const building::Quantity path : kProbedPaths) options.probing.probes.push_back({path, zone});
  }
}

BuildingReport::BuildingReport(const std::filesystem::path& folder, const input::Building& building,
                               const input::Weather& weather, const building::Probing& probing)
    : parts_(new Parts{building, weather, reference_area_m2(building), Tallies(building, probing),
                       output::OutputFile(folder / kFileName)}) {}

BuildingReport::~BuildingReport() = default;

void BuildingReport::add(const building::DayResults& results) {
  std::string line = fmt::format("{}-{}-{}", results.day.year, results.day.month, results.day.day);
  DayValues air_c{};
  std::copy(results.outdoor_air_c.begin(), results.outdoor_air_c.end(), air_c.begin());
  append_series(air_c, parts_->tallies.add(results), parts_->area_m2, line);
  for (std::size_t zone = 0; zone < results.zones.size(); ++zone) {
    DayValues load_w{};
    for (std::size_t hour = 0; hour < building::kHoursPerDay; ++hour) {
      const building::ZoneHour& means = results.zones[zone][hour];
      air_c[hour] = means.air_c;
      load_w[hour] = means.heating_w - means.cooling_w;
    }
    append_series(air_c, load_w, reference_area_m2(parts_->building.zones[zone]), line);
  }
  line += '\n';
  parts_->begin();
  parts_->file.write(line);
}

std::string BuildingReport::save() {
  parts_->begin();
  return kSavedFormat + devs::to_bytes(SavedReport{parts_->tallies, parts_->file.bookmark()});
}

void BuildingReport::resume(const std::filesystem::path& earlier, std::string_view saved) {
  if (saved.empty()) return;
  if (saved.front() != kSavedFormat) {
    throw std::runtime_error("cannot restart: the checkpoint's report is of a later release of heatfront");
  }
  SavedReport state{parts_->tallies, {}};
  devs::from_bytes(saved.substr(1), state);
  parts_->file.resume(earlier / kFileName, std::move(state.bookmark));
  parts_->has_begun = true;
}

void BuildingReport::finish(const output::Summary& summary) {
  parts_->begin();
  parts_->file.write(
      "</script>\n" +
      page_end(building_data(parts_->building, parts_->weather, summary, parts_->tallies), kBuildingBody));
  parts_->file.finish();
}

}  // namespace heatfront::report
