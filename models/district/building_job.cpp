#include "models/district/building_job.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "models/district/footprint_input.hpp"
#include "models/district/idf_writer.hpp"
#include "models/input/syntax/text.hpp"
#include "models/output/output_file.hpp"
#include "models/output/summary.hpp"
#include "models/run/run_input.hpp"

namespace heatfront::district {
namespace {

constexpr std::size_t kMostRecentSites = 16;
/// Starts the `inputs` of a record, and gives the version of the digest that follows.
constexpr std::string_view kInputsMark = "hf\2:";

/// How the first release knew the schedules that a model takes from other files.
std::string schedule_bytes(const input::Building& building) {
  std::vector<double> values;
  for (const input::Schedule& schedule : building.schedules) {
    building::append_steps(schedule, values);
    for (const input::Schedule::Week& week : schedule.weeks)
      values.insert(values.end(), week.begin(), week.end());
    values.insert(values.end(), schedule.week_of_date.begin(), schedule.week_of_date.end());
  }
  return {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(double)};
}

void keep_file(const std::filesystem::path& path, const std::string& text) {
  if (std::filesystem::is_regular_file(path) && input::read_bytes(path) == text) return;
  std::filesystem::create_directories(path.parent_path());
  output::write_file(path, text);
}

class LoadRecorder : public building::ResultSink {
 public:
  LoadRecorder(const input::Building& building, Record& record)
      : building_(building), summarizer_(building), record_(record) {}

  void add(const building::DayResults& results) override {
    summarizer_.add(results);
    DayLoads& loads = record_.days.emplace_back(DayLoads{results.day.month, results.day.day});
    for (std::size_t hour = 0; hour < building::kHoursPerDay; ++hour) {
      double heating_w = 0;
      double cooling_w = 0;
      for (std::size_t zone = 0; zone < results.zones.size(); ++zone) {
        const double copies = building_.zones[zone].multiplier;
        heating_w += copies * results.zones[zone][hour].heating_w;
        cooling_w += copies * results.zones[zone][hour].cooling_w;
      }
      loads.heating_w[hour] = static_cast<float>(heating_w);
      loads.cooling_w[hour] = static_cast<float>(cooling_w);
      record_.totals.peak_heating_w = std::max<double>(record_.totals.peak_heating_w, loads.heating_w[hour]);
      record_.totals.peak_cooling_w = std::max<double>(record_.totals.peak_cooling_w, loads.cooling_w[hour]);
    }
  }

  void finish() {
    const output::Summary summary = summarizer_.summary();
    Totals& totals = record_.totals;
    for (const output::ZoneSummary& zone : summary.zones)
      totals.floor_area_m2 += zone.multiplier * zone.floor_area_m2;
    totals.heating_kwh = summary.heating_kwh;
    totals.cooling_kwh = summary.cooling_kwh;
    totals.zones = summary.zones.size();
    record_.result_hash = summary.result_hash;
    if (!std::isfinite(totals.heating_kwh + totals.cooling_kwh))
      throw std::runtime_error("its loads are not finite");
  }

 private:
  const input::Building& building_;
  output::Summarizer summarizer_;
  Record& record_;
};

}  // namespace

BuildingJobs::Site::Site(const std::filesystem::path& file) : path(file) {
  const std::string bytes = input::read_bytes(file);
  earlier_digest = digest_of(bytes);
  weather = input::parse_weather(bytes, file.string());
  part = building::weather_part(weather);
}

BuildingJobs::BuildingJobs(const Batch& batch)
    : batch_(batch), district_(input::read_district(batch.district, batch.units)) {
  const auto needs_weather = [](const input::DistrictEntry& entry) {
    return entry.weather.empty() && entry.problem.empty();
  };
  if (std::any_of(district_.buildings.begin(), district_.buildings.end(), needs_weather)) {
    const std::vector<std::string>& warnings = common_site_.emplace(batch.weather).weather.warnings;
    district_.warnings.insert(district_.warnings.end(), warnings.begin(), warnings.end());
    common_site_->weather.warnings.clear();
  }
  if (!district_.has_footprints()) {
    if (batch.keep_idf) district_.warnings.emplace_back("no IDF is kept, as a list brings its own models");
    return;
  }
  city_.emplace(district_.buildings, archetypes_.emplace(archetypes_in(batch.archetypes)));
  district_.warnings.insert(district_.warnings.end(), archetypes_->warnings().begin(),
                            archetypes_->warnings().end());
  if (common_site_) warn_of_distant_weather(common_site_->weather.location, district_);
  constexpr std::size_t kLongestFileName = 80;
  SafeNames names(kLongestFileName);
  for (const input::DistrictEntry& entry : district_.buildings) safe_names_.push_back(names.add(entry.id));
}

double BuildingJobs::size(std::size_t building) const {
  if (!city_) {
    std::error_code unknown;
    const std::uintmax_t bytes = std::filesystem::file_size(district_.buildings[building].model, unknown);
    return unknown ? 1 : static_cast<double>(bytes) + 1;
  }
  // The work grows with the faces of a storey, and with the storeys that multipliers leave.
  const Block& block = city_->block(building);
  const double storeys =
      batch_.every_storey ? block.storeys : std::min<double>(block.storeys, 2 * std::sqrt(block.storeys));
  const double walls = static_cast<double>(edges_of(block.prism.outline).size());
  return (storeys + block.basements) * (walls + std::min(block.footprint_m2 / 15, 12.0));
}

BuildingJobs::Site& BuildingJobs::site_of(const input::DistrictEntry& entry) {
  if (common_site_ && entry.weather.empty()) return *common_site_;
  for (Site& site : recent_sites_) {
    if (site.path == entry.weather) return site;
  }
  if (recent_sites_.size() == kMostRecentSites) recent_sites_.pop_front();
  return recent_sites_.emplace_back(entry.weather);
}

bool BuildingJobs::is_of_earlier_release(std::string_view inputs) { return !inputs.starts_with(kInputsMark); }

std::string BuildingJobs::inputs_digest(std::span<const input::SourceFile> sources, const Site& site) const {
  const std::string digest =
      building::input_digest(building::input_parts(sources, batch_.quirks, site.part, batch_.options));
  return (std::string(kInputsMark) + digest_of(HEATFRONT_VERSION " " + digest)).substr(0, kDigestBytes);
}

std::string BuildingJobs::earlier_inputs_digest(std::string_view model, const Site& site) const {
  if (batch_.quirks != input::Quirks::kFollowed) return "";
  return digest_of(fmt::format("0.1.0 {} {} {}{}", batch_.options.quantum_k, batch_.options.whole_year,
                               site.earlier_digest, digest_of(model)));
}

Record BuildingJobs::simulate(const input::Building& building, Site& site, std::string inputs) const {
  building::RunOptions options;
  options.quantum_k = batch_.options.quantum_k;
  options.whole_year = batch_.options.whole_year;
  options.instruction_set = batch_.options.instruction_set;
  options.engine = sync::Engine::kSequential;
  options.threads = 1;
  options.site_tables = &site.tables;
  Record record;
  record.inputs = std::move(inputs);
  LoadRecorder recorder(building, record);
  const building::RunReport report = building::simulate(building, site.weather, options, recorder);
  recorder.finish();
  record.warnings = fmt::format("{}", fmt::join(report.warnings, "; "));
  return record;
}

std::string BuildingJobs::run(std::size_t building, const std::set<std::string>& done) {
  const input::DistrictEntry& entry = district_.buildings[building];
  Site& site = site_of(entry);
  if (city_) {
    const std::string idf = building_idf(safe_names_[building], city_->block(building),
                                         city_->neighbours(building), site.weather, !batch_.every_storey);
    if (batch_.keep_idf) keep_file(batch_.folder / idf_path(building), idf);
    std::string inputs = inputs_digest(std::array{input::SourceFile{"", input::stable_digest(idf)}}, site);
    if (done.contains(inputs)) return inputs;
    if (std::string earlier = earlier_inputs_digest(idf, site); done.contains(earlier)) return earlier;
    return to_bytes(
        simulate(input::parse_building(idf, idf_path(building), batch_.quirks), site, std::move(inputs)));
  }
  const std::string bytes = input::read_bytes(entry.model);
  const input::Building model = input::parse_building(bytes, entry.model.string(), batch_.quirks);
  std::string inputs = inputs_digest(model.sources, site);
  if (done.contains(inputs)) return inputs;
  std::string earlier = earlier_inputs_digest(digest_of(bytes) + schedule_bytes(model), site);
  return done.contains(earlier) ? earlier : to_bytes(simulate(model, site, std::move(inputs)));
}

}  // namespace heatfront::district
