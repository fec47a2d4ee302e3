#include "models/district/batch_results.hpp"

#include <fmt/format.h>

#include "models/district/batch_summary.hpp"
#include "models/input/error.hpp"
#include "models/output/csv_writer.hpp"
#include "models/report/district_report.hpp"

namespace heatfront::district {
namespace {

constexpr std::string_view kTableName = "results.csv";
constexpr std::string_view kMapName = "results.geojson";
constexpr std::string_view kHourlyName = "district-hourly.csv";
constexpr std::string_view kReportName = "report.html";
constexpr std::size_t kFailuresShown = 5;

struct ResultRow {
  std::size_t building = 0;
  const input::DistrictEntry* entry = nullptr;
  bool is_ok = false;
  std::string message;
  Record record;  ///< Without its days.
};

constexpr std::pair<const char*, double Totals::*> kTotalColumns[] = {
    {"floor_area_m2", &Totals::floor_area_m2},
    {"heating_kwh", &Totals::heating_kwh},
    {"cooling_kwh", &Totals::cooling_kwh},
    {"peak_heating_w", &Totals::peak_heating_w},
    {"peak_cooling_w", &Totals::peak_cooling_w}};

/// The district's load. The models of a list may have different run periods, so days are matched by their
/// dates.
class LoadCurve {
 public:
  struct Sums {
    std::array<double, 24> heating_w{};
    std::array<double, 24> cooling_w{};
  };
  /// How often the building has had that date before, the month and the day.
  using Date = std::array<int, 3>;

  void add(std::span<const DayLoads> days) {
    std::map<std::pair<int, int>, int> seen;
    for (const DayLoads& loads : days) {
      Sums& sums = days_[{seen[{loads.month, loads.day}]++, loads.month, loads.day}];
      for (std::size_t hour = 0; hour < 24; ++hour) {
        sums.heating_w[hour] += loads.heating_w[hour];
        sums.cooling_w[hour] += loads.cooling_w[hour];
      }
    }
  }

  [[nodiscard]] const std::map<Date, Sums>& days() const { return days_; }

 private:
  std::map<Date, Sums> days_;
};

void write_hourly(const std::filesystem::path& path, const LoadCurve& curve, BatchSummary& summary) {
  std::string text = "Date/Time,heating_w,cooling_w\n";
  for (const auto& [date, sums] : curve.days()) {
    for (std::size_t hour = 0; hour < 24; ++hour) {
      const std::string time = fmt::format("{:02}/{:02}  {:02}:00:00", date[1], date[2], hour + 1);
      text += fmt::format(" {},{:.3f},{:.3f}\n", time, sums.heating_w[hour], sums.cooling_w[hour]);
      if (sums.heating_w[hour] > summary.peak_heating.power_w)
        summary.peak_heating = {sums.heating_w[hour], time};
      if (sums.cooling_w[hour] > summary.peak_cooling.power_w)
        summary.peak_cooling = {sums.cooling_w[hour], time};
    }
  }
  output::write_file(path, text);
}

std::string on_one_line(std::string text) {
  for (std::size_t at = 0; (at = text.find('\n', at)) != std::string::npos;) text.replace(at, 1, "; ");
  return text;
}

void write_table(const Batch& batch, const BuildingJobs& jobs, std::span<const ResultRow> rows) {
  output::OutputFile file(batch.folder / kTableName);
  file.write(
      "id,status,floor_area_m2,heating_kwh,cooling_kwh,peak_heating_w,peak_cooling_w,result_hash,message,"
      "zones,archetype,storeys,height_m,idf,warnings\n");
  for (const ResultRow& row : rows) {
    std::vector<std::string> cells{output::csv_text(row.entry->id), row.is_ok ? "ok" : "failed"};
    for (const auto& [name, total] : kTotalColumns) {
      cells.push_back(row.is_ok ? fmt::format("{:.3f}", row.record.totals.*total) : "");
    }
    cells.insert(cells.end(), {row.record.result_hash, output::csv_text(row.message),
                               row.is_ok ? std::to_string(row.record.totals.zones) : ""});
    if (const Block* block = jobs.city() != nullptr ? &jobs.city()->block(row.building) : nullptr;
        block != nullptr && block->archetype != nullptr) {
      cells.insert(cells.end(), {output::csv_text(fmt::format("{} until {}", block->archetype->name,
                                                              block->archetype->built_until)),
                                 std::to_string(block->storeys + block->basements),
                                 fmt::format("{:.2f}", block->prism.height_m),
                                 batch.keep_idf ? jobs.idf_path(row.building) : ""});
    } else {
      cells.resize(cells.size() + 4);
    }
    cells.push_back(output::csv_text(on_one_line(row.record.warnings)));
    file.write(fmt::format("{}\n", fmt::join(cells, ",")));
  }
  file.finish();
}

/// A property of the user's that has a result's name is kept as "input_NAME".
void add_results(const ResultRow& row, Json& feature) {
  if (!feature.is_object()) feature = {{"type", "Feature"}, {"geometry", nullptr}};
  Json& properties = feature["properties"];
  if (!properties.is_object()) properties = Json::object();
  const bool is_earlier_result = properties.contains("result_hash");
  const auto set = [&](const std::string& name, Json value) {
    if (!is_earlier_result && properties.contains(name)) properties["input_" + name] = Json(properties[name]);
    properties[name] = std::move(value);
  };
  if (properties["id"].is_null()) properties["id"] = row.entry->id;
  const char* const outcome = row.is_ok ? "ok" : "failed";
  set("status", row.entry->left_out ? "left out" : outcome);
  for (const auto& [name, total] : kTotalColumns) {
    set(name, row.is_ok ? Json(in_thousandths(row.record.totals.*total)) : Json());
  }
  set("result_hash", row.is_ok ? Json(row.record.result_hash) : Json());
  set("message", row.message);
}

void write_map(const Batch& batch, const input::District& district, std::span<const ResultRow> rows) {
  output::OutputFile file(batch.folder / kMapName);
  file.write(std::string_view(district.collection_json).substr(0, district.collection_json.size() - 1));
  file.write(",\"features\":[");
  for (const input::District::Feature& given : district.features) {
    Json feature = Json::parse(given.json);
    if (given.building) add_results(rows[*given.building], feature);
    file.write((&given == district.features.data() ? "\n" : ",\n") + json_text(feature));
  }
  file.write("\n]}\n");
  file.finish();
}

/// All on the map of the first building.
void draw_footprints(const City& city, std::span<const ResultRow> rows, report::District& page) {
  const LocalMap* map = nullptr;
  for (std::size_t at = 0; at < rows.size() && map == nullptr; ++at) {
    const Block& block = city.block(rows[at].building);
    if (block.archetype != nullptr) map = &block.map;
  }
  for (std::size_t at = 0; at < rows.size() && map != nullptr; ++at) {
    const Block& block = city.block(rows[at].building);
    for (const Ring& ring : block.prism.outline) {
      report::Ring& drawn = page.buildings[at].footprint.emplace_back();
      for (const Vec& corner : ring) {
        const Vec place = map->on_map(block.map.in_space(corner));
        drawn.push_back({place.x, place.y});
      }
    }
  }
}

void write_report(const Batch& batch, const BuildingJobs& jobs, std::span<const ResultRow> rows,
                  const LoadCurve& curve, double seconds) {
  report::District page;
  page.title = batch.district.filename().string();
  page.weather = jobs.place();
  page.seconds = seconds;
  page.left_out = jobs.district().buildings.size() - rows.size();
  for (const ResultRow& row : rows) {
    const Totals& totals = row.record.totals;
    page.buildings.push_back({row.entry->id,
                              !row.is_ok,
                              row.message,
                              totals.floor_area_m2,
                              totals.heating_kwh,
                              totals.cooling_kwh,
                              totals.peak_heating_w,
                              totals.peak_cooling_w,
                              {}});
  }
  if (jobs.city() != nullptr) draw_footprints(*jobs.city(), rows, page);
  for (const auto& [date, sums] : curve.days()) {
    page.dates.push_back({date[1], date[2]});
    page.hourly_heating_w.insert(page.hourly_heating_w.end(), sums.heating_w.begin(), sums.heating_w.end());
    page.hourly_cooling_w.insert(page.hourly_cooling_w.end(), sums.cooling_w.begin(), sums.cooling_w.end());
  }
  output::write_file(batch.folder / kReportName, report::district_html(page));
}

void count(const ResultRow& row, BatchSummary& summary) {
  if (row.entry->left_out) return;
  ++summary.buildings;
  summary.floor_area_m2 += row.record.totals.floor_area_m2;
  summary.heating_kwh += row.record.totals.heating_kwh;
  summary.cooling_kwh += row.record.totals.cooling_kwh;
  if (row.is_ok || ++summary.failed > kFailuresShown) return;
  // A problem's text has no control characters.
  summary.first_failures.push_back(input::to_string({row.entry->id, 0, "", row.message}));
}

}  // namespace

void refuse_to_overwrite_input(const Batch& batch) {
  for (const std::string_view name : {kTableName, kMapName, kHourlyName}) {
    for (const std::filesystem::path& given : {batch.district, batch.archetypes}) {
      if (std::error_code absent; !std::filesystem::equivalent(given, batch.folder / name, absent)) continue;
      throw std::runtime_error("the results would replace " + given.string() +
                               "; name another folder with -d");
    }
  }
}

void write_results(const Batch& batch, const BuildingJobs& jobs, const Journal& journal,
                   std::span<const Outcome> outcomes, BatchSummary& summary) {
  const input::District& district = jobs.district();
  std::vector<ResultRow> rows;
  LoadCurve curve;
  // The sums run in the order of the input, so that they do not depend on which building ended first.
  for (std::size_t at = 0; at < outcomes.size(); ++at) {
    ResultRow& row =
        rows.emplace_back(ResultRow{at, &district.buildings[at], !outcomes[at].inputs.empty(), {}, {}});
    std::vector<std::string> sayings = row.entry->left_out ? std::vector<std::string>() : row.entry->notes;
    if (row.is_ok) {
      row.record = journal.read(outcomes[at].inputs);
      curve.add(std::exchange(row.record.days, {}));
    } else {
      sayings.insert(sayings.begin(), outcomes[at].failure);
    }
    row.message = on_one_line(fmt::format("{}", fmt::join(sayings, "; ")));
    count(row, summary);
  }
  count_input(district, outcomes, summary);

  // The map alone shows what was left out.
  if (district.has_footprints()) write_map(batch, district, rows);
  std::erase_if(rows, [](const ResultRow& row) { return row.entry->left_out.has_value(); });
  write_table(batch, jobs, rows);
  write_hourly(batch.folder / kHourlyName, curve, summary);
  // An earlier run's map or report would pass for this one's.
  if (!district.has_footprints()) std::filesystem::remove(batch.folder / kMapName);
  if (!batch.report) std::filesystem::remove(batch.folder / kReportName);
  if (batch.report) write_report(batch, jobs, rows, curve, summary.seconds);
  output::write_file(batch.folder / "summary.json", summary_json(summary));
}

}  // namespace heatfront::district
