#include "api/collector.hpp"

#include "kernel/sync/packing.hpp"
#include "models/output/reporter.hpp"

namespace heatfront::api {
namespace {

constexpr const char* kSeriesSection = "series in memory";
constexpr std::uint32_t kSeriesVersion = 1;

class Collector final : public output::Sink {
 public:
  Collector(const Options& options, const Extras& extras, Results& results)
      : hourly_(options.hourly), variables_(extras.variables), results_(results) {}

  void plan(const output::Setting& setting, building::Probing& probing) override {
    building_ = &setting.building;
    if (!variables_) return;
    selection_ = output::select_columns(
        *building_, {.elevation_m = simulated_location(building_->site, setting.weather).elevation_m});
    output::add_probes(selection_.columns, *building_, probing);
  }

  void open(const Opening& opening) override {
    for (const input::Zone& zone : building_->zones) {
      ZoneResults& results = results_.zones.emplace_back();
      results.name = zone.name;
      results.multiplier = zone.multiplier;
      results.floor_area_m2 = zone.floor_area_m2;
    }
    for (const output::Column& column : selection_.columns) {
      results_.variables.push_back({column.key,
                                    column.name,
                                    std::string(column.unit),
                                    std::string(output::to_string(column.frequency)),
                                    {}});
    }
    if (variables_) {
      reporter_.emplace(selection_.columns, *building_, opening.probing,
                        [this](const output::Moment& moment) { take(moment); });
    }
    if (opening.saved != nullptr) resume(opening.saved->head(kSeriesSection, kSeriesVersion));
  }

  void add(const building::DayResults& day) override {
    results_.days.push_back({day.day.year, day.day.month, day.day.day});
    if (reporter_) reporter_->add(day);
    if (!hourly_) return;
    for (const float air_c : day.outdoor_air_c) results_.outdoor_air_c.push_back(air_c);
    for (std::size_t at = 0; at < day.zones.size(); ++at) {
      ZoneResults& zone = results_.zones[at];
      for (const building::ZoneHour& hour : day.zones[at]) {
        zone.air_c.push_back(hour.air_c);
        zone.mean_radiant_c.push_back(hour.mean_radiant_c);
        zone.heating_w.push_back(static_cast<float>(zone.multiplier) * hour.heating_w);
        zone.cooling_w.push_back(static_cast<float>(zone.multiplier) * hour.cooling_w);
      }
    }
  }

  void save(sync::Snapshot& snapshot) override {
    sync::Packer bytes;
    bytes.put(hourly_).put(variables_);
    for_each_list([&](const auto& list) { bytes.put_all(list); });
    if (reporter_) bytes.put(reporter_->state().period).put(reporter_->state().days_of_period);
    snapshot.add(kSeriesSection, {{kSeriesVersion, std::move(bytes.bytes())}, {}});
  }

  void leave(sync::Snapshot& /*snapshot*/) override { throw std::logic_error("one rank keeps its zones"); }

  void finish(output::Summary& summary) override {
    for (std::size_t at = 0; at < summary.zones.size(); ++at) {
      const output::ZoneSummary& totals = summary.zones[at];
      ZoneResults& zone = results_.zones[at];
      zone.heating_kwh = totals.heating_kwh;
      zone.cooling_kwh = totals.cooling_kwh;
      zone.peak_heating_w = totals.peak_heating_w;
      zone.peak_cooling_w = totals.peak_cooling_w;
      zone.mean_air_c = totals.mean_air_c;
      zone.min_air_c = totals.min_air_c;
      zone.max_air_c = totals.max_air_c;
    }
    results_.heating_kwh = summary.heating_kwh;
    results_.cooling_kwh = summary.cooling_kwh;
    results_.result_hash = summary.result_hash;
    results_.energy_balance_error = summary.run.energy_balance_error;
    results_.warnings = summary.run.warnings;
    for (const std::string& warning : selection_.warnings) {
      if (std::ranges::count(results_.warnings, warning) == 0) results_.warnings.push_back(warning);
    }
  }

 private:
  void take(const output::Moment& moment) {
    for (std::size_t at = 0; at < selection_.columns.size(); ++at) {
      if (moment.stamp.closes(selection_.columns[at].frequency))
        results_.variables[at].values.push_back(moment.values[at]);
    }
  }

  template <class Visit>
  void for_each_list(const Visit& visit) {
    visit(results_.days);
    visit(results_.outdoor_air_c);
    for (ZoneResults& zone : results_.zones) {
      for (auto* hours : {&zone.air_c, &zone.mean_radiant_c, &zone.heating_w, &zone.cooling_w}) visit(*hours);
    }
    for (Variable& variable : results_.variables) visit(variable.values);
    if (reporter_) visit(reporter_->state().tallies);
  }

  /// The program's checkpoints have no series.
  void resume(const sync::Snapshot::Head* saved) {
    if (saved == nullptr && !hourly_ && !variables_) return;
    sync::Unpacker rest(saved != nullptr ? std::string_view(saved->common) : "");
    if (rest.empty() || rest.take<bool>() != hourly_ || rest.take<bool>() != variables_)
      throw Error("cannot resume: the run began with other choices of `hourly` and `variables`");
    for_each_list([&]<class Value>(std::vector<Value>& list) { list = rest.take_all<Value>(); });
    if (!reporter_) return;
    reporter_->state().period = rest.take<std::int32_t>();
    reporter_->state().days_of_period = rest.take<std::int32_t>();
  }

  bool hourly_;
  bool variables_;
  Results& results_;
  const input::Building* building_ = nullptr;
  output::Selection selection_;
  std::optional<output::Reporter> reporter_;
};

}  // namespace

std::unique_ptr<output::Sink> collector(const Options& options, const Extras& extras, Results& results) {
  return std::make_unique<Collector>(options, extras, results);
}

}  // namespace heatfront::api
