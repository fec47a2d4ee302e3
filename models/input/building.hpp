// A building as plain data, with every name resolved and every default filled in.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/input/calendar.hpp"
#include "models/input/construction.hpp"
#include "models/input/digest.hpp"
#include "models/input/part.hpp"
#include "models/input/quirks.hpp"
#include "models/input/schedule.hpp"
#include "models/input/surface.hpp"
#include "models/input/zone.hpp"

namespace heatfront::input {

/// Wind speed grows as (height / boundary layer)^exponent.
struct WindProfile {
  double exponent = 0.14;
  double boundary_layer_m = 270;
};

struct Site {
  std::optional<Location> location;  ///< Use `simulated_location`.
  WindProfile wind{0.22, 370};
  WindProfile station_wind;
  double station_wind_height_m = 10;
  double station_temperature_height_m = 1.5;
  double temperature_gradient_k_m = 0.0065;  ///< The fall with height.
  Monthly ground_c{18, 18, 18, 18, 18, 18, 18, 18, 18, 18, 18, 18};
  std::optional<Monthly> fc_factor_ground_c;  ///< Use the function of this name.
  Monthly ground_reflectance{0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2};
  double snow_reflectance_factor = 1;  ///< Multiplies the reflectance under snow, up to a product of 1.
  Index rain_schedule = kNone;         ///< When set, it rains while this is 1, whatever the weather says.
  bool keeps_location = false;         ///< `location` wins over the weather's.
};

/// The weather's location, unless the model keeps its own.
const Location& simulated_location(const Site& site, const Weather& weather);

/// What is doubtful about simulating this site in this weather.
std::vector<std::string> site_warnings(const Site& site, const Weather& weather);

/// The model's temperatures for F- and C-factor constructions, or else the weather's, or else 13 C.
Monthly fc_factor_ground_c(const Site& site, const Weather& weather);

enum class SolarDistribution : std::uint8_t { kMinimalShadowing, kFullExterior, kFullInteriorAndExterior };

struct SolarSettings {
  SolarDistribution distribution = SolarDistribution::kFullExterior;
  int shadow_update_days = 20;        ///< 1 where the model asks for every time step.
  bool detailed_sky_diffuse = false;  ///< Sky shading follows transmittance schedules.
};

struct WarmUp {
  int min_days = 1;
  int max_days = 25;
  double load_tolerance = 0.04;  ///< A share of the load.
  double temperature_tolerance_k = 0.4;
};

struct OutputRequest {
  enum class Frequency : std::uint8_t {
    kDetailed,
    kTimestep,
    kHourly,
    kDaily,
    kMonthly,
    kRunPeriod,
    kAnnual
  };

  std::string key;  ///< "*" for all.
  std::string variable;
  Frequency frequency = Frequency::kHourly;
  Index schedule = kNone;  ///< Report only while it is not 0.
  Line line = 0;
  std::string schedule_name = {};
};

struct MeterRequest {
  std::string name;  ///< A star stands for any text.
  OutputRequest::Frequency frequency = OutputRequest::Frequency::kHourly;
  bool is_cumulative = false;
  bool is_for_meter_file_only = false;
};

/// The files that a model asks for, or does not turn off.
struct FileRequests {
  bool eso = true;
  bool mtr = true;
  bool sql = false;
  bool rdd = false;
  bool mdd = false;
  bool dictionaries_are_idf = false;
  bool dictionaries_are_sorted = false;
};

/// What becomes of the objects of one type.
struct InventoryEntry {
  enum class Treatment : std::uint8_t {
    kSimulated,
    kReplaced,      ///< Something simpler stands in, with a warning.
    kNotSimulated,  ///< It would move heat, and has a warning.
    kIgnored,       ///< It has no effect on the heat balance.
  };

  std::string type;
  int count = 0;
  Treatment treatment = Treatment::kIgnored;
};

struct Building {
  std::string file;
  std::string name;
  std::string version;     ///< Of EnergyPlus, as the file states it.
  int steps_per_hour = 6;  ///< The model's Timestep: only the interval of reports at that frequency.
  Site site;
  SolarSettings solar;
  WarmUp warm_up;

  std::vector<RunPeriod> run_periods;  ///< Never empty: a whole year when the model has none.
  std::vector<SpecialDays> special_days;
  std::optional<DaylightSaving> daylight_saving;  ///< Wins over the weather's.

  std::vector<Zone> zones;  ///< In the file's order.
  std::vector<Enclosure> enclosures;
  std::vector<Surface> surfaces;  ///< Zone by zone; a base comes before its doors and windows.
  std::vector<ShadingPolygon> shading;
  std::vector<Construction> constructions;  ///< Only those in use.
  std::vector<FrameAndDivider> frames;
  std::vector<ShadingControl> shading_controls;
  std::vector<OtherSide> other_sides;
  std::vector<Schedule> schedules;  ///< Distinct, and only those in use.

  std::vector<OutputRequest> outputs;
  std::vector<std::string> warnings;  ///< One for each kind.
  std::vector<InventoryEntry> inventory;
  std::vector<MeterRequest> meters = {};
  FileRequests files = {};
  /// Every schedule under its own name, if the variable "Schedule Value" is requested.
  std::vector<Schedule> reported_schedules = {};
  std::size_t digest = 0;  ///< Of the file's bytes, by std::hash: checkpoints of formats 1 and 2 hold it.
  std::vector<SourceFile> sources = {};  ///< The model's file, then each schedule file that was read.
  Quirks quirks = Quirks::kFollowed;     ///< As it was read, so it is simulated.
  std::vector<DayProblem> day_problems = {};
  std::optional<Part> part = {};  ///< Absent if this is the whole model.
};

/// Of the whole model, whether the building is all or part of it.
inline std::size_t whole_zone_count(const Building& building) {
  return building.part ? building.part->zone_count : building.zones.size();
}
inline Index number_in_whole(const Building& building, Index zone) {
  return building.part ? building.part->zone_numbers[zone] : zone;
}

/// Reads IDF or epJSON, told apart by content. Throws InputError with all that is wrong.
Building read_building(const std::filesystem::path& path);
Building read_building(const std::filesystem::path& path, Quirks quirks);

/// The same for a file's bytes. Schedule files are looked for beside `file_name`.
Building parse_building(std::string_view bytes, const std::string& file_name);
Building parse_building(std::string_view bytes, const std::string& file_name, Quirks quirks);

/// The text that `heatfront check` prints: what is simulated, replaced and ignored.
std::string check_report(const Building& building);

/// A name as EnergyPlus reports it: ASCII letters in upper case.
std::string upper_case(std::string_view name);

}  // namespace heatfront::input
