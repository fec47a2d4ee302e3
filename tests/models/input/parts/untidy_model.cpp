#include "tests/models/input/parts/untidy_model.hpp"

#include <fmt/core.h>

#include <array>
#include <random>
#include <utility>
#include <vector>

namespace heatfront::testing {
namespace {

constexpr int kAcross = 6;
constexpr int kRooms = kAcross * 4;

constexpr std::string_view kUntidyCommon = R"(Version, 25.2;
GlobalGeometryRules, UpperLeftCorner, Counterclockwise, World;
Site:GroundTemperature:BuildingSurface, 5;
Material, Brick, Rough, 0.1, 0.9, 1900, 800; Material, Wool, Rough, 0.06, 0.04, 30, 1000;
WindowMaterial:Glazing, Glass, SpectralAverage, , 0.004, 0.82, 0.075, 0.075, 0.89, 0.08, 0.08, 0, 0.84, 0.84, 1;
WindowMaterial:Shade, Cloth, 0.3, 0.5, 0.3, 0.5, 0.9, 0, 0.003, 0.1;
Construction, C0, Brick; Construction, C1, Brick, Wool; Construction, C2, Wool; Construction, C3, Wool, Brick, Wool;
Construction, Pane, Glass; Construction:AirBoundary, Air, SimpleMixing, 2, S1;
Schedule:Constant, S0, , 0.25; Schedule:Constant, S1, , 0.5; Schedule:Constant, S2, , 0.75;
Schedule:Compact, S3, , Through: 12/31, For: Weekdays Weekends, Until: 24:00, 0.4;
Schedule:Compact, S4, , Through: 12/31, For: Weekdays, Until: 24:00, 0.6;
Schedule:File, S5, , first.csv, 1, 0; Schedule:File, S6, , second.csv, 1, 0;
Schedule:Constant, A0, , 1.2; Schedule:Constant, A1, , 1.2; Schedule:Constant, A2, , 120;
Schedule:Constant, T0, , 4; Schedule:Constant, T1, , 0; Schedule:Constant, Low, , 20; Schedule:Constant, High, , 25;
Schedule:Compact, High on workdays, , Through: 12/31, For: Weekdays Weekends, Until: 24:00, 25;
ThermostatSetpoint:DualSetpoint, Band, Low, High; HVACTemplate:Thermostat, Template, Low, , High;
DesignSpecification:OutdoorAir, Fresh, Flow/Person, 0.01, , , , S3;
Output:SQLite, Simple;
)";

class UntidyWriter {
 public:
  explicit UntidyWriter(unsigned seed) : random_(seed), implied_share_(seed % 3 == 0 ? 2 : 8) {}

  std::string write() {
    add("Building, Untidy, 0, City, , , {};", one_in(3) ? "MinimalShadowing" : "FullExterior");
    has_scheduled_shading_ = one_in(2);
    for (int room = 0; room < kRooms; ++room) {
      write_shell(room);
      write_use(room);
      write_control(room);
    }
    write_lists();
    for (int i = 0; i < 3; ++i)
      add("Shading:Site:Detailed, Tree {0}, {1}, 3, {0},-5,0, {0},-6,0, {0},-5,4;", i, any_schedule());
    for (const char* group : {"AllInteriorWindows", "AllInteriorSurfaces", "AllExteriorRoofs"})
      add("SurfaceProperty:ConvectionCoefficients:MultipleSurface, {}, Inside, Value, {};", group,
          2 + below(3));

    for (int i = 1; i < std::ssize(objects_); ++i) std::swap(objects_[i], objects_[below(i + 1)]);
    std::string text(kUntidyCommon);
    for (const std::string& object : objects_)
      text += object + (one_in(4) ? " ! A; comment, too\n" : (one_in(4) ? " " : "\n"));
    return text;
  }

 private:
  int below(int bound) { return static_cast<int>(random_() % bound); }
  bool one_in(int count) { return below(count) == 0; }
  std::string any_schedule() { return fmt::format("S{}", below(7)); }
  std::string any_construction() { return fmt::format("C{}", below(4)); }

  /// At most one argument may draw a number, since their order is the compiler's choice.
  template <class... Values>
  void add(fmt::format_string<Values...> format, Values&&... values) {
    objects_.push_back(fmt::format(format, std::forward<Values>(values)...));
  }

  /// Sides go round a room from the south. `inset` makes it an opening.
  static std::string wall(int room, int side, double inset = 0, bool is_reversed = false) {
    const auto corner = [&](int number) {
      return std::array{4 * (room % kAcross + (number % 4 == 1 || number % 4 == 2 ? 1 : 0)),
                        4 * (room / kAcross + number % 4 / 2)};
    };
    const auto [x0, y0] = corner(is_reversed ? side + 1 : side);
    const auto [x1, y1] = corner(is_reversed ? side : side + 1);
    return fmt::format("4,\n {0},{1},{4}, {0},{1},{5}, {2},{3},{5}, {2},{3},{4}", x0, y0, x1, y1, 3 - inset,
                       inset);
  }

  void add_wall(int room, int side, std::string_view construction, std::string_view beyond) {
    add("BuildingSurface:Detailed, W{0}-{1}, Wall, {2},\n Room {0}, , {3}, NoSun, NoWind, , {4};", room, side,
        construction, beyond, wall(room, side, 0, one_in(12)));
  }

  void add_opening(int room, int side, bool is_window, std::string_view beyond) {
    add("FenestrationSurface:Detailed, O{0}-{1}, {2}, W{0}-{1}, {3}, , , 1, {4};", room, side,
        is_window ? "Window, Pane" : "Door, C2", beyond, wall(room, side, 1));
  }

  void write_outer_wall(int room, int side) {
    add_wall(room, side, any_construction(), "Outdoors, ");
    if (one_in(3)) return;
    add_opening(room, side, true, "");
    const std::string window = fmt::format("O{}-{}", room, side);
    if (one_in(2)) add("Shading:Overhang, Over {0}, {0}, 0.1, 90, 0, 0, 0.5;", window);
    if (one_in(2)) add("Shading:Fin, Fin {0}, {0}, 0.1, 0, 0, 90, 0.4, 0.1, 0, 0, 90, 0.4;", window);
    if (has_scheduled_shading_ && one_in(8))
      add("Shading:Zone:Detailed, Awning {0}, W{1}-{2}, {3}, 3, {1},0,5, {1},1,5, 30,0,5;", window, room,
          side, any_schedule());
    if (one_in(3)) {
      const char* place = one_in(2) ? "Interior" : "Exterior";
      add("WindowShadingControl, Blind {0}, Room {1}, 1, {2}Shade, , OnIfScheduleAllows, {3}, , Yes, No, "
          "Cloth, , , , , , {0}, {4};",
          window, room, place, any_schedule(), std::exchange(unshaded_, ""));
    } else {
      unshaded_ = window;
    }
  }

  void write_partition(int room, int side, int other) {
    const std::string near = fmt::format("{}-{}", room, side);
    const std::string far = fmt::format("{}-{}", other, (side + 2) % 4);
    const std::string construction = one_in(14) ? "Air" : any_construction();
    const bool has_opening = construction != "Air" && one_in(3);
    const bool is_window = one_in(4);
    if (one_in(implied_share_)) {
      add_wall(room, side, construction, fmt::format("Zone, Room {}", other));
      if (has_opening) add_opening(room, side, is_window, "");
      paired_.push_back(near);
      return;
    }
    const int slip = construction == "Air" || has_opening ? 9 : below(10);
    std::string near_names = "Surface, W" + far;
    std::string far_names = "Surface, W" + near;
    if (slip == 0 && !paired_.empty()) {  // It names one that is taken, and is named itself.
      near_names = "Surface, W" + paired_[below(std::ssize(paired_))];
    } else if (slip == 1 && !silent_.empty()) {  // It competes for one that names none.
      near_names = "Surface, W" + silent_[below(std::ssize(silent_))];
      far_names = "Adiabatic, ";
    } else if (slip < 4) {
      far_names = slip == 2 ? "Adiabatic, " : "Surface, ";
      silent_.push_back(far);
    } else if (slip < 9) {
      paired_.push_back(far);
    }
    add_wall(room, side, construction, near_names);
    add_wall(other, (side + 2) % 4, construction, far_names);
    if (!has_opening) return;
    const bool is_mirrored = one_in(2);
    add_opening(room, side, is_window, is_mirrored ? "" : "O" + far);
    if (!is_mirrored) add_opening(other, (side + 2) % 4, is_window, "O" + near);
  }

  void write_shell(int room) {
    const int x = room % kAcross;
    const int y = room / kAcross;
    add("Zone, Room {}, 0, 0, 0, 0, 1, {};", room, one_in(9) ? 2 : 1);
    const bool has_spaces = one_in(4);
    if (has_spaces) add("Space, Desk {0}, Room {0};", room);
    spaces_.push_back(fmt::format("{} {}", has_spaces ? "Desk" : "Room", room));
    add("Floor:GroundContact, F{0}, {1}, Room {0}, {2}, 0, 180, {3}, {4}, 0, 4, 4;", room, any_construction(),
        has_spaces ? spaces_.back() : "", 4 * x + 4, 4 * y);
    add("Roof, R{0}, {1}, Room {0}, , 180, 0, {2}, {3}, 3, 4, 4;", room, any_construction(), 4 * x, 4 * y);
    if (one_in(4))
      add("SurfaceProperty:ConvectionCoefficients, R{}, Outside, Schedule, , S{};", room, below(3));
    const std::array beyond{y == 0 ? -1 : room - kAcross, x + 1 == kAcross ? -1 : room + 1,
                            room + kAcross >= kRooms ? -1 : room + kAcross, x == 0 ? -1 : room - 1};
    for (int side = 0; side < 4; ++side) {
      if (beyond[side] < 0) write_outer_wall(room, side);
      if (beyond[side] > room) write_partition(room, side, beyond[side]);
    }
  }

  void write_use(int room) {
    if (one_in(3)) {
      const int activity = below(3);
      add("People, Staff {0}, {1}, {2}, People, 2, , , 0.3, , A{3};", room, spaces_[room], any_schedule(),
          activity);
    }
    if (one_in(2))
      add("Lights, Lamp {0}, Room {0}, {1},\n Watts/Person, , , 40, 0.1, 0.4, 0.2;", room, any_schedule());
    if (one_in(2)) add("GasEquipment, Stove {0}, Room {0}, {1},\n\n Watts/Area, 5;", room, any_schedule());
    if (one_in(3)) add("Sizing:Zone, Room {}, SupplyAirTemperature, 14;", room);
    if (!one_in(5)) return;
    const char* type = one_in(2) ? "ZoneMixing" : "ZoneCrossMixing";
    const int source = below(kRooms);
    add("{1}, Draught {0}, Room {0}, {2}, AirChanges/Hour, , , , 2, Room {3}, 1, , Low, High;", room, type,
        any_schedule(), source);
  }

  void write_control(int room) {
    if (room % 4 == 0) return;  // The list's thermostat is theirs.
    if (one_in(5)) {
      add("HVACTemplate:Zone:{}, Room {}, Template;", one_in(2) ? "IdealLoadsAirSystem" : "PTAC", room);
      if (one_in(2))
        add("ZoneControl:Thermostat:OperativeTemperature, Room {} Thermostat, Constant, 0.3;", room);
      return;
    }
    const std::string band = one_in(2) ? "Band" : fmt::format("Band {}", room);
    add("ThermostatSetpoint:DualSetpoint, Band {}, Low, {};", room, one_in(2) ? "High" : "High on workdays");
    add("ZoneControl:Thermostat, Control {0}, Room {0}, T{1}, ThermostatSetpoint:DualSetpoint, {2};", room,
        below(2), band);
    if (one_in(3)) add("ZoneControl:Thermostat:OperativeTemperature, Control {}, Scheduled, , S3;", room);
    add("DesignSpecification:OutdoorAir:SpaceList, Spaces {}, {}, Fresh;", room, spaces_[room]);
    add("ZoneHVAC:IdealLoadsAirSystem, Ideal {0}, {1}, In {0}, , , 50, 13, , , LimitCapacity, , autosize, , "
        ", , , , , , , {2};",
        room, any_schedule(), room % 2 == 0 ? "Fresh" : fmt::format("Spaces {}", room));
    add("ZoneHVAC:EquipmentList, List {0}, SequentialLoad, ZoneHVAC:IdealLoadsAirSystem, Ideal {0}, 1, 1, "
        "{1};",
        room, any_schedule());
    if (!one_in(4)) add("ZoneHVAC:EquipmentConnections, Room {0}, List {0}, In {0}, , Air {0};", room);
  }

  void write_lists() {
    std::string fourths;
    for (int room = kRooms - 4; room >= 0; room -= 4) fourths += fmt::format(", Room {}", room);
    add("ZoneList, Fourths{};", fourths);
    add("ZoneControl:Thermostat, Common, Fourths, T0, ThermostatSetpoint:DualSetpoint, Band;");
    add("ZoneControl:Thermostat:OperativeTemperature, Room 8 Common, Constant, 0.5;");
    add("ZoneCapacitanceMultiplier:ResearchSpecial, All, , 2;");
    add("ZoneList, Room {}, Room 2;", below(kRooms));
    for (int list = 0; list < 5; ++list) {
      const bool is_of_spaces = list % 2 == 1;
      std::string members;
      const int step = 5 + 2 * below(2);
      for (int left = 1 + below(6), room = below(kRooms); left > 0; --left, room = (room + step) % kRooms)
        members += ",\n " + (is_of_spaces ? spaces_[room] : fmt::format("Room {}", room));
      add("{}List, Some {}{};", is_of_spaces ? "Space" : "Zone", list, members);
      add("ElectricEquipment, Phones {0}, Some {0}, {1}, Watts/Person, , , 5;", list, any_schedule());
      add("ZoneVentilation:DesignFlowRate, Vent {0}, Some {0}, {1}, Flow/Person, , , 0.01, , , , , 1, 0, 0, "
          "0, 20, , 24;",
          list, any_schedule());
      add("InternalMass, Mass {0}, {1}, {2}Some {0}{3}, 9;", list, any_construction(),
          is_of_spaces ? ", " : "", is_of_spaces ? "" : ", ");
    }
    add("ZoneGroup, Group, Some 0, 3;");
    add("ZoneCapacitanceMultiplier:ResearchSpecial, Heavy, Some 2, 5;");
  }

  std::mt19937 random_;
  int implied_share_;
  bool has_scheduled_shading_ = false;
  std::vector<std::string> objects_;
  std::vector<std::string> spaces_;
  std::vector<std::string> paired_;
  std::vector<std::string> silent_;
  std::string unshaded_;
};

}  // namespace

std::string untidy_model(unsigned seed) { return UntidyWriter(seed).write(); }

}  // namespace heatfront::testing
