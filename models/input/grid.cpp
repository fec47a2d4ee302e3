// Writes the grid buildings. Rooms, layers and coefficients are those of the paper's table 2 and section 4.
#include "models/input/grid.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "models/input/objects/polygon.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

using Cell = std::array<int, 3>;

constexpr Point kRoomM{3, 6, 2.5};
constexpr double kMaxRooms = 1'000'000;

constexpr std::string_view kFabric = R"(Version, 25.2;
SimulationControl, No, No, No, No, Yes;
Building, Grid, 0, Country, 0.04, 0.4, FullExterior, 25, 6;
Timestep, 6;
RunPeriod, Year, 1, 1, , 12, 31, , Sunday;
GlobalGeometryRules, UpperLeftCorner, Counterclockwise, World;

! Faces absorb 0.85 of sunlight, and emit 0.9 outdoors and 0.8 indoors.
Material, Solid brick, Rough, 0.12, 0.87, 1800, 1380, 0.9, 0.85, 0.85;
Material, Concrete mortar, Rough, 0.015, 1.4, 2000, 1050, 0.9, 0.85, 0.85;
Material, Polystyrene foam, Rough, 0.04, 0.033, 25, 837, 0.9, 0.85, 0.85;
Material, Wall void brick, Rough, 0.04, 0.49, 1200, 920, 0.9, 0.85, 0.85;
Material, Wall gypsum, Smooth, 0.015, 0.3, 800, 920, 0.8, 0.85, 0.85;
Material, Outdoor pavement, Rough, 0.05, 1.1, 2000, 1380, 0.9, 0.85, 0.85;
Material, Pavement, Rough, 0.05, 1.1, 2000, 1380, 0.8, 0.85, 0.85;
Material, Waterproof film, Smooth, 0.01, 0.19, 1100, 1680, 0.9, 0.85, 0.85;
Material, Light concrete, Rough, 0.1, 0.35, 1000, 1050, 0.9, 0.85, 0.85;
Material, Filler block, Rough, 0.26, 1.54, 1254, 1050, 0.9, 0.85, 0.85;
Material, Slab gypsum, Smooth, 0.02, 3, 800, 920, 0.8, 0.85, 0.85;
Material, Outdoor slab gypsum, Smooth, 0.02, 3, 800, 920, 0.9, 0.85, 0.85;
Construction, External wall, Solid brick, Concrete mortar, Polystyrene foam, Wall void brick, Wall gypsum;
Construction, Roof, Outdoor pavement, Waterproof film, Light concrete, Filler block, Slab gypsum;
Construction, Ceiling, Pavement, Waterproof film, Light concrete, Filler block, Slab gypsum;
Construction, Floor, Slab gypsum, Filler block, Light concrete, Waterproof film, Pavement;
Construction, Lowest floor, Outdoor slab gypsum, Filler block, Light concrete, Waterproof film, Pavement;
)";

/// In the order of Grid::Partition.
constexpr std::array<std::string_view, 3> kPartitions{
    R"(Material, Gypsum plaster, Smooth, 0.01, 0.4, 1000, 1000, 0.8, 0.85, 0.85;
Material, Partition void brick, Rough, 0.07, 0.21, 630, 1000, 0.8, 0.85, 0.85;
Construction, Partition, Gypsum plaster, Partition void brick, Gypsum plaster;
)",
    R"(Material, Gypsum board, Smooth, 0.0127, 0.16, 800, 1090, 0.8, 0.85, 0.85;
Construction, Partition, Gypsum board, Gypsum board;
)",
    R"(Material, Steel sheet, Smooth, 0.002, 50, 7800, 450, 0.8, 0.85, 0.85;
Construction, Partition, Steel sheet;
)"};

constexpr std::string_view kBare = R"(
SurfaceConvectionAlgorithm:Inside, Simple;
SurfaceProperty:ConvectionCoefficients:MultipleSurface, AllExteriorSurfaces, Outside, Value, 10.79;
Output:Variable, *, Zone Mean Air Temperature, Hourly;
)";

constexpr std::string_view kOccupied = R"(
WindowMaterial:Glazing, Clear glass, SpectralAverage, , 0.004, 0.82, 0.075, 0.075, 0.89, 0.08, 0.08, 0, 0.84, 0.84, 1;
WindowMaterial:Gas, Air gap, Air, 0.012;
Construction, Double glazing, Clear glass, Air gap, Clear glass;

Schedule:Constant, Always, , 1;
Schedule:Constant, Dual set points, , 4;
Schedule:Constant, Seated, , 120;
Schedule:Compact, In use, , Through: 12/31,
  For: Weekdays, Until: 8:00, 0.05, Until: 18:00, 1, Until: 24:00, 0.05,
  For: AllOtherDays, Until: 24:00, 0.05;
Schedule:Compact, Heating, , Through: 12/31,
  For: Weekdays, Until: 7:00, 16, Until: 19:00, 21, Until: 24:00, 16,
  For: AllOtherDays, Until: 24:00, 16;
Schedule:Compact, Cooling, , Through: 12/31,
  For: Weekdays, Until: 7:00, 30, Until: 19:00, 25, Until: 24:00, 30,
  For: AllOtherDays, Until: 24:00, 30;

People, People, Rooms, In use, People, 1.5, , , 0.3, Autocalculate, Seated;
Lights, Lights, Rooms, In use, Watts/Area, , 8, , 0, 0.4, 0.2;
ElectricEquipment, Equipment, Rooms, In use, Watts/Area, , 10, , 0, 0.3, 0;
ZoneInfiltration:DesignFlowRate, Leaks, Rooms, Always, AirChanges/Hour, , , , 0.5, 1, 0, 0, 0;
ThermostatSetpoint:DualSetpoint, Setback, Heating, Cooling;
ZoneControl:Thermostat, Thermostat, Rooms, Dual set points, ThermostatSetpoint:DualSetpoint, Setback;

Output:Variable, *, Zone Mean Air Temperature, Hourly;
Output:Variable, *, Zone Ideal Loads Zone Sensible Heating Energy, Hourly;
Output:Variable, *, Zone Ideal Loads Zone Sensible Cooling Energy, Hourly;
)";

/// Opposite sides are neighbours in this list.
struct Side {
  std::string_view name;
  std::string_view type;
  std::string_view inner_construction;
  std::string_view outer_construction;
  int axis;
  int step;
  double azimuth_deg;
  double tilt_deg;
};
constexpr std::array<Side, 6> kSides{{
    {"West", "Wall", "Partition", "External wall", 0, -1, 270, 90},
    {"East", "Wall", "Partition", "External wall", 0, 1, 90, 90},
    {"South", "Wall", "Partition", "External wall", 1, -1, 180, 90},
    {"North", "Wall", "Partition", "External wall", 1, 1, 0, 90},
    {"Floor", "Floor", "Floor", "Lowest floor", 2, -1, 180, 180},
    {"Top", "Roof", "Ceiling", "Roof", 2, 1, 180, 0},
}};

std::string room_name(const Cell& cell) {
  return fmt::format("Room {}-{}-{}", cell[0] + 1, cell[1] + 1, cell[2] + 1);
}

/// The vertices of a rectangle in the middle of a room's side, with `share` of its width and height.
std::string vertices(const Cell& cell, const Side& side, double share) {
  const Axes axes = axes_of(side.azimuth_deg, side.tilt_deg);
  const auto span = [](const Point& direction) { return std::abs(dot(direction, kRoomM)) * direction; };
  const Point middle =
      Point{(cell[0] + 0.5) * kRoomM[0], (cell[1] + 0.5) * kRoomM[1], (cell[2] + 0.5) * kRoomM[2]} +
      0.5 * span(axes.out);
  const Point width = share * span(axes.right);
  const Point height = share * span(axes.up);
  std::string text = "4";
  for (const Point& p : rectangle(middle - 0.5 * (width + height), width, height))
    text += fmt::format(", {},{},{}", p[0], p[1], p[2]);
  return text;
}

/// As in the paper, nothing touches the ground: the lowest floor has still, shaded air below it.
std::string side_idf(const Grid& grid, const Cell& cell, std::size_t index) {
  const Side& side = kSides[index];
  const std::string room = room_name(cell);
  Cell beyond = cell;
  beyond[side.axis] += side.step;
  const bool is_outer = beyond[side.axis] < 0 || beyond[side.axis] == grid.rooms[side.axis];
  std::string boundary =
      side.type == "Floor" ? "Outdoors, , NoSun, NoWind" : "Outdoors, , SunExposed, WindExposed";
  if (!is_outer)
    boundary = fmt::format("Surface, {} {}, NoSun, NoWind", room_name(beyond), kSides[index ^ 1U].name);
  std::string text = fmt::format(
      "BuildingSurface:Detailed, {0} {1}, {2}, {3}, {0}, , {4}, ,\n  {5};\n", room, side.name, side.type,
      is_outer ? side.outer_construction : side.inner_construction, boundary, vertices(cell, side, 1));
  if (grid.occupied && is_outer && side.type == "Wall") {
    text += fmt::format(
        "FenestrationSurface:Detailed, {0} {1} window, Window, Double glazing, {0} {1}, , , , 1,\n  {2};\n",
        room, side.name, vertices(cell, side, 0.5));
  }
  return text;
}

std::string room_idf(const Grid& grid, const Cell& cell) {
  std::string text = fmt::format("\nZone, {};\n", room_name(cell));
  for (std::size_t side = 0; side < kSides.size(); ++side) text += side_idf(grid, cell, side);
  if (grid.occupied) {
    text += fmt::format(
        "ZoneHVAC:IdealLoadsAirSystem, {0} Ideal, , {0} in, {0} out;\n"
        "ZoneHVAC:EquipmentList, {0} list, SequentialLoad, ZoneHVAC:IdealLoadsAirSystem, {0} Ideal, 1, 1;\n"
        "ZoneHVAC:EquipmentConnections, {0}, {0} list, {0} in, {0} out, {0} air;\n",
        room_name(cell));
  }
  return text;
}

}  // namespace

std::array<int, 3> parse_grid_size(std::string_view text) {
  std::string rest(text);
  std::transform(rest.begin(), rest.end(), rest.begin(), to_upper);
  std::string_view parts = rest;
  std::array<int, 3> rooms{};
  double total = 1;
  for (int& count : rooms) {
    const std::string_view part = &count == &rooms.back() ? parts : take_until(parts, 'X');
    const double value = std::all_of(part.begin(), part.end(), is_digit) ? parse_number(part).value_or(0) : 0;
    total *= value;
    if (value < 1 || total > kMaxRooms) {
      throw std::invalid_argument(
          fmt::format("{} is not a grid such as 3x3x3 with 1 to {} rooms", in_quotes(text), kMaxRooms));
    }
    count = static_cast<int>(value);
  }
  return rooms;
}

void write_grid_idf(const Grid& grid, const std::function<void(std::string_view)>& write) {
  constexpr std::size_t kBlockBytes = 1 << 20;
  std::string text = fmt::format("! {} x {} x {} rooms after Soto-Frances et al. (2020).\n", grid.rooms[0],
                                 grid.rooms[1], grid.rooms[2]);
  const auto append_for_rooms = [&](const auto& text_of) {
    for (int z = 0; z < grid.rooms[2]; ++z) {
      for (int y = 0; y < grid.rooms[1]; ++y) {
        for (int x = 0; x < grid.rooms[0]; ++x) {
          text += text_of(Cell{x, y, z});
          if (text.size() < kBlockBytes) continue;
          write(text);
          text.clear();
        }
      }
    }
  };
  text.append(kFabric)
      .append(kPartitions.at(static_cast<std::size_t>(grid.partition)))
      .append(grid.occupied ? kOccupied : kBare);
  append_for_rooms([&](const Cell& cell) { return room_idf(grid, cell); });
  text += "\nZoneList, Rooms";
  append_for_rooms([](const Cell& cell) { return ",\n  " + room_name(cell); });
  write(text.append(";\n"));
}

std::string grid_idf(const Grid& grid) {
  std::string text;
  write_grid_idf(grid, [&](std::string_view block) { text += block; });
  return text;
}

}  // namespace heatfront::input
