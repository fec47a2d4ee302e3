// The SQL schema, and the tables that describe the run and the building.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "models/output/catalogue.hpp"
#include "models/output/database.hpp"
#include "models/output/sql_writer.hpp"

namespace heatfront::output {
namespace {

/// The tables of sizes stay empty, because nothing is sized; readers expect them.
constexpr const char* kSchema = R"(
CREATE TABLE Simulations (SimulationIndex INTEGER PRIMARY KEY, EnergyPlusVersion TEXT, TimeStamp TEXT,
  NumTimestepsPerHour INTEGER, Completed BOOL, CompletedSuccessfully BOOL);
CREATE TABLE EnvironmentPeriods (EnvironmentPeriodIndex INTEGER PRIMARY KEY, SimulationIndex INTEGER,
  EnvironmentName TEXT, EnvironmentType INTEGER);
CREATE TABLE Errors (ErrorIndex INTEGER PRIMARY KEY, SimulationIndex INTEGER, ErrorType INTEGER,
  ErrorMessage TEXT, Count INTEGER);
CREATE TABLE Time (TimeIndex INTEGER PRIMARY KEY, Year INTEGER, Month INTEGER, Day INTEGER, Hour INTEGER,
  Minute INTEGER, Dst INTEGER, Interval INTEGER, IntervalType INTEGER, SimulationDays INTEGER, DayType TEXT,
  EnvironmentPeriodIndex INTEGER, WarmupFlag INTEGER);
CREATE TABLE ReportDataDictionary (ReportDataDictionaryIndex INTEGER PRIMARY KEY, IsMeter INTEGER, Type TEXT,
  IndexGroup TEXT, TimestepType TEXT, KeyValue TEXT, Name TEXT, ReportingFrequency TEXT, ScheduleName TEXT,
  Units TEXT);
CREATE TABLE ReportData (ReportDataIndex INTEGER PRIMARY KEY, TimeIndex INTEGER,
  ReportDataDictionaryIndex INTEGER, Value REAL);
CREATE TABLE ReportExtendedData (ReportExtendedDataIndex INTEGER PRIMARY KEY, ReportDataIndex INTEGER,
  MaxValue REAL, MaxMonth INTEGER, MaxDay INTEGER, MaxHour INTEGER, MaxStartMinute INTEGER, MaxMinute INTEGER,
  MinValue REAL, MinMonth INTEGER, MinDay INTEGER, MinHour INTEGER, MinStartMinute INTEGER, MinMinute INTEGER);
CREATE INDEX redRD ON ReportExtendedData (ReportDataIndex);
CREATE TABLE Zones (ZoneIndex INTEGER PRIMARY KEY, ZoneName TEXT, RelNorth REAL, OriginX REAL, OriginY REAL,
  OriginZ REAL, CentroidX REAL, CentroidY REAL, CentroidZ REAL, OfType INTEGER, Multiplier REAL,
  ListMultiplier REAL, MinimumX REAL, MaximumX REAL, MinimumY REAL, MaximumY REAL, MinimumZ REAL, MaximumZ REAL,
  CeilingHeight REAL, Volume REAL, InsideConvectionAlgo INTEGER, OutsideConvectionAlgo INTEGER, FloorArea REAL,
  ExtGrossWallArea REAL, ExtNetWallArea REAL, ExtWindowArea REAL, IsPartOfTotalArea INTEGER);
CREATE TABLE Surfaces (SurfaceIndex INTEGER PRIMARY KEY, SurfaceName TEXT, ConstructionIndex INTEGER,
  ClassName TEXT, Area REAL, GrossArea REAL, Perimeter REAL, Azimuth REAL, Height REAL, Reveal REAL,
  Shape INTEGER, Sides INTEGER, Tilt REAL, Width REAL, HeatTransferSurf INTEGER, BaseSurfaceIndex INTEGER,
  ZoneIndex INTEGER, ExtBoundCond INTEGER, ExtSolar INTEGER, ExtWind INTEGER);
CREATE TABLE ZoneSizes (ZoneSizesIndex INTEGER PRIMARY KEY, ZoneName TEXT, LoadType TEXT, CalcDesLoad REAL,
  UserDesLoad REAL, CalcDesFlow REAL, UserDesFlow REAL, DesDayName TEXT, PeakHrMin TEXT, PeakTemp REAL,
  PeakHumRat REAL, CalcOutsideAirFlow REAL, DOASHeatAddRate REAL);
CREATE TABLE SystemSizes (SystemSizesIndex INTEGER PRIMARY KEY, SystemName TEXT, LoadType TEXT,
  PeakLoadType TEXT, UserDesCap REAL, CalcDesVolFlow REAL, UserDesVolFlow REAL, DesDayName TEXT, PeakHrMin TEXT);
CREATE TABLE ComponentSizes (ComponentSizesIndex INTEGER PRIMARY KEY, CompType TEXT, CompName TEXT,
  Description TEXT, Value REAL, Units TEXT, StrValue TEXT);
CREATE TABLE StringTypes (StringTypeIndex INTEGER PRIMARY KEY, Value TEXT);
INSERT INTO StringTypes (Value)
  VALUES ('ReportName'), ('ReportForString'), ('TableName'), ('RowName'), ('ColumnName'), ('Units');
CREATE TABLE Strings (StringIndex INTEGER PRIMARY KEY, StringTypeIndex INTEGER, Value TEXT);
CREATE TABLE TabularData (TabularDataIndex INTEGER PRIMARY KEY, ReportNameIndex INTEGER,
  ReportForStringIndex INTEGER, TableNameIndex INTEGER, RowNameIndex INTEGER, ColumnNameIndex INTEGER,
  UnitsIndex INTEGER, SimulationIndex INTEGER, RowId INTEGER, ColumnId INTEGER, Value TEXT);

CREATE VIEW TabularDataWithStrings AS
  SELECT TabularDataIndex, TabularData.Value AS Value, report.Value AS ReportName, scope.Value AS ReportForString,
    title.Value AS TableName, line.Value AS RowName, heading.Value AS ColumnName, unit.Value AS Units
  FROM TabularData
    JOIN Strings report ON report.StringIndex = ReportNameIndex
    JOIN Strings scope ON scope.StringIndex = ReportForStringIndex
    JOIN Strings title ON title.StringIndex = TableNameIndex
    JOIN Strings line ON line.StringIndex = RowNameIndex
    JOIN Strings heading ON heading.StringIndex = ColumnNameIndex
    JOIN Strings unit ON unit.StringIndex = UnitsIndex;
CREATE VIEW ReportVariableWithTime AS
  SELECT ReportDataIndex, TimeIndex, ReportDataDictionaryIndex, ReportExtendedDataIndex, Value, Month, Day, Hour,
    Minute, Dst, Interval, IntervalType, SimulationDays, DayType, EnvironmentPeriodIndex, WarmupFlag, IsMeter,
    Type, IndexGroup, TimestepType, KeyValue, Name, ReportingFrequency, ScheduleName, Units, MaxValue, MaxMonth,
    MaxDay, MaxStartMinute, MaxMinute, MinValue, MinMonth, MinDay, MinStartMinute, MinMinute
  FROM ReportData JOIN ReportDataDictionary USING (ReportDataDictionaryIndex)
    LEFT JOIN ReportExtendedData USING (ReportDataIndex) JOIN Time USING (TimeIndex);
)";

/// The older names of the tables, once for "Variable" and once for "Meter".
constexpr std::string_view kOlderViews = R"(
CREATE VIEW Report{0}DataDictionary AS
  SELECT ReportDataDictionaryIndex AS Report{0}DataDictionaryIndex, Type AS VariableType, IndexGroup,
    TimestepType, KeyValue, Name AS VariableName, ReportingFrequency, ScheduleName, Units AS VariableUnits
  FROM ReportDataDictionary {1};
CREATE VIEW Report{0}Data AS
  SELECT ReportDataIndex AS rowid, TimeIndex, ReportDataDictionaryIndex AS Report{0}DataDictionaryIndex,
    Value AS VariableValue, ReportExtendedDataIndex AS ReportVariableExtendedDataIndex
  FROM ReportData LEFT JOIN ReportExtendedData USING (ReportDataIndex)
    JOIN ReportDataDictionary USING (ReportDataDictionaryIndex) {1};
CREATE VIEW Report{0}ExtendedData AS
  SELECT ReportExtendedDataIndex AS Report{0}ExtendedDataIndex, MaxValue, MaxMonth, MaxDay, MaxStartMinute,
    MaxMinute, MinValue, MinMonth, MinDay, MinStartMinute, MinMinute
  FROM ReportExtendedData JOIN ReportData USING (ReportDataIndex)
    JOIN ReportDataDictionary USING (ReportDataDictionaryIndex) {1};
)";

class TabularReports {
 public:
  explicit TabularReports(const Database& database)
      : string_(database.inserter("Strings", 3)), cell_(database.inserter("TabularData", 11)) {}

  struct Place {
    std::string_view report;
    std::string_view table;
    std::string_view row;
    std::string_view column;
    std::string_view unit;
    int row_id;
    int column_id;
  };

  void add(const Place& place, const std::string& value) {
    cell_.run({nullptr, index_of(1, place.report), index_of(2, "Entire Facility"), index_of(3, place.table),
               index_of(4, place.row), index_of(5, place.column), index_of(6, place.unit), 1, place.row_id,
               place.column_id, value});
  }

 private:
  int index_of(int type, std::string_view text) {
    const auto [entry, is_new] = indices_.try_emplace({type, std::string(text)}, indices_.size() + 1);
    if (is_new) string_.run({entry->second, type, text});
    return entry->second;
  }

  Database::Statement string_;
  Database::Statement cell_;
  std::map<std::pair<int, std::string>, int> indices_;
};

/// The two tables from which readers take the run periods and the site.
void write_tabular_reports(const Database& database, const Setting& setting) {
  TabularReports reports(database);
  std::size_t all_days = 0;
  for (int at = 0; at < std::ssize(setting.periods); ++at) {
    const auto days = input::simulated_days(setting.building, setting.periods[at], setting.weather);
    all_days += days.size();
    int column = 0;
    const auto add = [&](std::string_view name, const std::string& value) {
      reports.add({"InitializationSummary", "Environment", std::to_string(at + 1), name, "", at, column++},
                  value);
    };
    const auto date = [](const input::Day& day) {
      return fmt::format("{:02}/{:02}/{}", day.month, day.day, day.year);
    };
    add("Environment Name", setting.period_name(at));
    add("Environment Type", "WeatherFileRunPeriod");
    add("Start Date", date(days.front()));
    add("End Date", date(days.back()));
    add("Start DayOfWeek", std::string(to_string(days.front().weekday)));
    add("Duration {#days}", std::to_string(days.size()));
  }
  int row = 0;
  const auto add = [&](std::string_view name, const std::string& value, std::string_view unit = "") {
    reports.add({"InputVerificationandResultsSummary", "General", name, "Value", unit, row++, 0}, value);
  };
  const auto number = [](double value) { return fmt::format("{:12.2f}", value); };
  const input::Location& site = input::simulated_location(setting.building.site, setting.weather);
  add("Program Version and Build", version_statement());
  add("RunPeriod", setting.period_name(setting.periods.size() - 1));
  add("Weather File", setting.weather.station);
  add("Latitude", number(site.latitude_deg), "deg");
  add("Longitude", number(site.longitude_deg), "deg");
  add("Elevation", number(site.elevation_m), "m");
  add("Time Zone", number(site.time_zone_h));
  add("Hours Simulated", number(24.0 * static_cast<double>(all_days)), "hrs");
}

/// What a zone's surfaces tell of it.
struct ZoneShape {
  input::Point least{input::kUnlimited, input::kUnlimited, input::kUnlimited};
  input::Point most{-input::kUnlimited, -input::kUnlimited, -input::kUnlimited};
  double gross_wall_m2 = 0;
  double net_wall_m2 = 0;
  double window_m2 = 0;

  void add(const input::Surface& surface) {
    for (const input::Point& vertex : surface.vertices) {
      for (std::size_t axis = 0; axis < vertex.size(); ++axis) {
        least[axis] = std::min(least[axis], vertex[axis]);
        most[axis] = std::max(most[axis], vertex[axis]);
      }
    }
    if (surface.boundary != input::Boundary::kOutdoors) return;
    if (surface.surface_class == input::SurfaceClass::kWindow) window_m2 += surface.area_m2;
    if (surface.surface_class != input::SurfaceClass::kWall) return;
    gross_wall_m2 += surface.gross_area_m2;
    net_wall_m2 += surface.area_m2;
  }
};

void write_zones(const Database& database, const input::Building& building) {
  constexpr std::nullptr_t kNull = nullptr;
  Database::Statement insert = database.inserter("Zones", 27);
  for (const input::Zone& zone : building.zones) {
    ZoneShape shape;
    for (const input::Index at : zone.surfaces) shape.add(building.surfaces[at]);
    insert.run({kNull,
                input::upper_case(zone.name),
                kNull,
                kNull,
                kNull,
                kNull,
                zone.centroid[0],
                zone.centroid[1],
                zone.centroid[2],
                1,
                zone.multiplier,
                1,
                shape.least[0],
                shape.most[0],
                shape.least[1],
                shape.most[1],
                shape.least[2],
                shape.most[2],
                kNull,
                zone.volume_m3,
                kNull,
                kNull,
                zone.floor_area_m2,
                shape.gross_wall_m2,
                shape.net_wall_m2,
                shape.window_m2,
                kNull});
  }
}

/// EnergyPlus's code for what lies beyond the surface with the number `id`.
int boundary_code(const input::Surface& surface, int id) {
  constexpr std::array kCodes{0, -1, -5, 0, -2};  // In the order of input::Boundary.
  if (surface.boundary == input::Boundary::kPartner) return surface.partner + 1;
  return surface.boundary == input::Boundary::kAdiabatic
             ? id
             : kCodes.at(static_cast<std::size_t>(surface.boundary));
}

void write_surfaces(const Database& database, const input::Building& building) {
  constexpr std::array<std::string_view, 6> kClasses{"Wall", "Roof",   "Floor",
                                                     "Door", "Window", "Internal Mass"};
  Database::Statement insert = database.inserter("Surfaces", 20);
  int id = 0;
  for (const input::Surface& surface : building.surfaces) {
    ++id;
    insert.run({id,
                surface_key(surface),
                nullptr,
                kClasses.at(static_cast<std::size_t>(surface.surface_class)),
                surface.area_m2,
                surface.gross_area_m2,
                nullptr,
                surface.azimuth_deg,
                surface.height_m,
                surface.reveal_depth_m,
                nullptr,
                static_cast<int>(surface.vertices.size()),
                surface.tilt_deg,
                surface.width_m,
                1,
                surface.base == input::kNone ? id : surface.base + 1,
                surface.zone + 1,
                boundary_code(surface, id),
                surface.sun_exposed ? 1 : 0,
                surface.wind_exposed ? 1 : 0});
  }
}

}  // namespace

void list_warnings(const Database& database, std::span<const std::string> warnings) {
  Database::Statement error = database.inserter("Errors", 5);
  for (const std::string& warning : warnings) error.run({nullptr, 1, 0, warning, 1});
}

void describe_run(const Database& database, const Setting& setting, std::span<const std::string> warnings) {
  constexpr int kWeatherRunPeriod = 3;
  database.execute(kSchema);
  database.execute(fmt::format(kOlderViews, "Variable", "").c_str());
  database.execute(fmt::format(kOlderViews, "Meter", "WHERE IsMeter = 1").c_str());
  database.inserter("Simulations", 6)
      .run({1, version_statement(), time_of_writing(), setting.building.steps_per_hour, 1, 1});
  Database::Statement period = database.inserter("EnvironmentPeriods", 4);
  for (std::size_t at = 0; at < setting.periods.size(); ++at)
    period.run({nullptr, 1, setting.period_name(at), kWeatherRunPeriod});
  list_warnings(database, warnings);
  write_tabular_reports(database, setting);
  write_zones(database, setting.building);
  write_surfaces(database, setting.building);
}

}  // namespace heatfront::output
