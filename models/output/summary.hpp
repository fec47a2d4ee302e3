// The totals, peaks and extremes of a run.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <string>
#include <vector>

#include "models/building/results.hpp"

namespace heatfront::output {

/// Loads are sensible and include the multiplier. Peaks and extremes are of hourly means.
struct ZoneSummary {
  std::string name;
  int multiplier = 1;
  double floor_area_m2 = 0;
  double heating_kwh = 0;
  double cooling_kwh = 0;
  double peak_heating_w = 0;
  double peak_cooling_w = 0;
  double mean_air_c = 0;
  double min_air_c = 0;
  double max_air_c = 0;
};

struct Summary {
  std::vector<ZoneSummary> zones;
  double heating_kwh = 0;
  double cooling_kwh = 0;
  std::int64_t hours = 0;
  /// Of every zone's hourly air temperature and loads, bit for bit.
  std::string result_hash;
  building::RunReport run;
  double seconds = 0;
};

/// What a zone's hours add up to. Checkpoints depend on its layout.
struct ZoneTally {
  double air_c_h = 0;
  double heating_wh = 0;
  double cooling_wh = 0;
  float peak_heating_w = 0;
  float peak_cooling_w = 0;
  float min_air_c = std::numeric_limits<float>::infinity();
  float max_air_c = -std::numeric_limits<float>::infinity();
  std::uint64_t hash = 0;

  void add(std::span<const building::ZoneHour> hours);
  [[nodiscard]] ZoneSummary summary(std::string_view name, int multiplier, double floor_area_m2,
                                    std::int64_t hours) const;
};

/// Fills the totals and the hash of a summary that has its zones, whose tallies had these hashes.
void add_up_zones(Summary& summary, std::span<const std::uint64_t> hashes);

class Summarizer : public building::ResultSink {
 public:
  explicit Summarizer(const input::Building& building) : building_(building), zones_(building.zones.size()) {}

  void add(const building::DayResults& results) override;

  /// All but the description of the run.
  [[nodiscard]] Summary summary() const;

  [[nodiscard]] std::span<const ZoneTally> tallies() const { return zones_; }
  [[nodiscard]] std::int64_t hours() const { return hours_; }

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& hours_;
    for (ZoneTally& zone : zones_) {
      archive& zone.air_c_h& zone.heating_wh& zone.cooling_wh& zone.peak_heating_w& zone.peak_cooling_w;
      archive& zone.min_air_c& zone.max_air_c& zone.hash;
    }
  }

 private:
  const input::Building& building_;
  std::vector<ZoneTally> zones_;
  std::int64_t hours_ = 0;
};

/// The text of summary.json.
std::string summary_json(const Summary& summary);

/// The same in pieces, which take little memory however many zones there are.
void summary_json(const Summary& summary, const std::function<void(std::string_view)>& take);

/// A short table for the terminal.
std::string summary_table(const Summary& summary);

}  // namespace heatfront::output
