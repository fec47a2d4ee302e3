#include "tests/models/building/random_building.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <numbers>
#include <random>
#include <vector>

namespace heatfront::testing {
namespace {

constexpr const char* kCommonObjects[] = {
    "Version,25.2",
    "RunPeriod,Year,1,1,,12,31,,Sunday",
    "GlobalGeometryRules,UpperLeftCorner,Counterclockwise,Relative",
    "Material,Brick,Rough,0.1,0.9,1900,800",
    "Material,Wool,Rough,0.08,0.04,30,1000",
    "Material,Board,Smooth,0.015,0.3,900,1000,0.9,0.4,0.4",
    "Material,Slab,MediumRough,0.12,1.4,2200,900",
    "WindowMaterial:SimpleGlazingSystem,Simple,2,0.5",
    "WindowMaterial:Glazing,Pane,SpectralAverage,,0.004,0.8,0.07,0.07,0.89,0.08,0.08,0,0.84,0.84,1",
    "WindowMaterial:Gas,Gap,Air,0.012",
    "Construction,Heavy,Brick,Wool,Brick",
    "Construction,Light,Board,Wool,Board",
    "Construction,Floor,Wool,Slab",
    "Construction,Simple,Simple",
    "Construction,Double,Pane,Gap,Pane",
    "Schedule:Constant,On,,1",
    "Schedule:Constant,Dual,,4",
    "Schedule:Constant,Seated,,120",
    "Schedule:Constant,Heat,,20",
    "Schedule:Constant,Cool,,25",
    "Schedule:Constant,Mild,,18.5",
    "Schedule:Compact,Days,,Through:12/31,For:AllDays,Until:7:30,0,Until:18:00,1,Until:24:00,0.2",
    "Schedule:Compact,Nights,,Through:12/31,For:AllDays,Until:6:00,1,Until:22:00,0,Until:24:00,1",
    "Schedule:Compact,Setback,,Through:12/31,For:AllDays,Until:6:00,15,Until:19:00,20,Until:24:00,15",
    "Schedule:Compact,Setup,,Through:12/31,For:AllDays,Until:6:00,30,Until:19:00,25,Until:24:00,30",
};

using Corner = std::array<double, 3>;

/// Writes one copy of the building. What it draws never depends on the way of writing.
class Author {
 public:
  Author(unsigned seed, const Writing& writing, int copy, std::vector<std::string>& objects)
      : random_(seed), writing_(writing), copy_(copy), objects_(objects) {}

  void write() {
    const double north_axis_deg = between(0, 360);
    const char* distribution = one_of({"FullExterior", "FullInteriorAndExterior"});
    if (copy_ == 0)
      add("Building,Random,{},Suburbs,0.001,0.002,{},40,6", north_axis_deg + writing_.turn_deg, distribution);
    room_count_ = 1 + static_cast<int>(random_() % 3);
    width_m_ = between(4, 8);
    depth_m_ = between(4, 7);
    partition_ = one_of({"Heavy", "Light"});
    for (room_ = 0; room_ < room_count_; ++room_) {
      add("Zone,{},0,0,0,0,1,{}", zone(room_), writing_.multiplier);
      write_fabric();
      write_gains();
      write_ventilation();
      if (room_ > 0 && chance(0.6)) write_mixing();
      if (room_ == 0 || chance(0.5)) write_system();
    }
  }

 private:
  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(random_() % 1001) / 1000;
  }
  bool chance(double share) { return between(0, 1) < share; }
  const char* one_of(std::initializer_list<const char*> all) { return all.begin()[random_() % all.size()]; }

  template <class... Values>
  void add(fmt::format_string<Values...> format, Values&&... values) {
    objects_.push_back(fmt::format(format, std::forward<Values>(values)...));
  }

  /// `fields` follow the name, and have a place for the part's share of `amount`.
  void add_in_parts(const char* type, const std::string& fields, double amount) {
    ++object_count_;
    for (int part = 0; part < writing_.parts; ++part) {
      add("{},{} object {} part {},{}", type, zone(room_), object_count_, part,
          fmt::format(fmt::runtime(fields), amount / writing_.parts));
    }
  }

  [[nodiscard]] std::string zone(int room) const { return fmt::format("Room {} of {}", room, copy_); }

  /// In the present room's own coordinates.
  [[nodiscard]] std::string vertices(std::initializer_list<Corner> corners) const {
    constexpr double kApartM = 5000;
    const double angle = writing_.turn_deg * std::numbers::pi / 180;
    std::string text = "4";
    for (const auto& [own_x, y, z] : corners) {
      const double x = own_x + room_ * width_m_ + copy_ * kApartM;
      text += fmt::format(",{},{},{}", x * std::cos(angle) - y * std::sin(angle),
                          x * std::sin(angle) + y * std::cos(angle), z);
    }
    return text;
  }

  [[nodiscard]] std::string upright(double x1, double y1, double x2, double y2, double low = 0,
                                    double high = 3) const {
    return vertices({{x1, y1, high}, {x1, y1, low}, {x2, y2, low}, {x2, y2, high}});
  }

  void add_surface(const std::string& name, const char* kind, const char* construction,
                   const std::string& boundary, const std::string& corners) {
    add("BuildingSurface:Detailed,{0} {1},{2},{3},{0},,{4},,{5}", zone(room_), name, kind, construction,
        boundary, corners);
  }

  void write_fabric() {
    const std::string outdoors = "Outdoors,,SunExposed,WindExposed";
    const char* wall = one_of({"Heavy", "Light"});
    const auto add_side = [&](const char* name, int neighbour, const char* its_name,
                              const std::string& corners) {
      const bool is_inner = neighbour >= 0 && neighbour < room_count_;
      add_surface(name, "Wall", is_inner ? partition_ : wall,
                  is_inner ? fmt::format("Surface,{} {},NoSun,NoWind", zone(neighbour), its_name) : outdoors,
                  corners);
    };
    const double w = width_m_;
    const double d = depth_m_;
    add_surface("south", "Wall", wall, outdoors, upright(0, 0, w, 0));
    add_side("east", room_ + 1, "west", upright(w, 0, w, d));
    add_side("west", room_ - 1, "east", upright(0, d, 0, 0));
    add_surface("floor", "Floor", "Floor", "Ground,,NoSun,NoWind",
                vertices({{0, 0, 0}, {0, d, 0}, {w, d, 0}, {w, 0, 0}}));
    add_surface("roof", "Roof", "Light", outdoors, vertices({{0, d, 3}, {0, 0, 3}, {w, 0, 3}, {w, d, 3}}));

    const char* glazing = one_of({"Simple", "Double"});
    const double glass_m = between(0.4, 0.8) * w / writing_.parts;
    const double overhang_m = chance(0.5) ? between(0.3, 1.2) : 0;
    const double strip_m = w / writing_.parts;
    for (int part = 0; part < writing_.parts; ++part) {
      const double from_m = part * strip_m;
      add_surface(fmt::format("north {}", part), "Wall", wall, outdoors,
                  upright(from_m + strip_m, d, from_m, d));
      add("FenestrationSurface:Detailed,{0} window {1},Window,{2},{0} south,,,,1,{3}", zone(room_), part,
          glazing, upright(0.3 + part * glass_m, 0, 0.3 + (part + 1) * glass_m, 0, 0.8, 2.6));
      if (overhang_m == 0) continue;
      add("Shading:Zone:Detailed,{0} overhang {1},{0} south,,{2}", zone(room_), part,
          vertices({{from_m, 0, 2.8},
                    {from_m, -overhang_m, 2.8},
                    {from_m + strip_m, -overhang_m, 2.8},
                    {from_m + strip_m, 0, 2.8}}));
    }
    if (chance(0.4)) add_in_parts("InternalMass", "Light," + zone(room_) + ",,{}", between(10, 40));
  }

  void write_gains() {
    const std::string place = zone(room_) + "," + one_of({"On", "Days"});
    add_in_parts("ElectricEquipment", place + ",EquipmentLevel,{},,,0,0.3,0", between(100, 900));
    if (chance(0.5)) add_in_parts("Lights", place + ",LightingLevel,{},,,0,0.4,0.2", between(100, 400));
    if (chance(0.5)) add_in_parts("People", place + ",People,{},,,0.3,Autocalculate,Seated", between(1, 6));
  }

  /// Of the indoor air, its difference from the outdoor air, the outdoor air and the wind.
  std::string ventilation_limits() {
    const double lowest_c = between(20.5, 24);
    const char* highest_c = one_of({"100", "100", "24.5", "27"});
    const char* difference_k = one_of({"-100", "0", "2"});
    const char* outdoors_c = one_of({"-100,,100", "8,,23", "14,,100"});
    return fmt::format("{},,{},,{},,{},,{}", lowest_c, highest_c, difference_k, outdoors_c,
                       one_of({"40", "3"}));
  }

  void write_ventilation() {
    const std::string room = zone(room_);
    if (chance(0.5)) {
      add_in_parts("ZoneInfiltration:DesignFlowRate", room + ",On,AirChanges/Hour,,,,{},0.5,0.02,0.1,0",
                   between(0.1, 1));
    } else {
      add_in_parts("ZoneInfiltration:EffectiveLeakageArea", room + ",On,{},0.000145,0.000174",
                   between(50, 400));
    }
    if (chance(0.5)) {
      const std::string fields =
          room + ",{}," + one_of({"On", "Days", "Nights"}) + ",Autocalculate,90,1.5,0.5,";
      const std::string limits = ventilation_limits();
      add_in_parts("ZoneVentilation:WindandStackOpenArea", fields + limits, between(0.2, 4));
    }
    if (chance(0.5)) {
      const std::string fields =
          room + "," + one_of({"On", "Nights"}) + ",AirChanges/Hour,,,,{},Intake,200,0.6,1,0,0,0,";
      const std::string limits = ventilation_limits();
      add_in_parts("ZoneVentilation:DesignFlowRate", fields + limits, between(1, 8));
    }
  }

  void write_mixing() {
    const char* type = one_of({"ZoneMixing", "ZoneCrossMixing"});
    const char* schedule = one_of({"On", "Days"});
    const std::string fields = fmt::format("{},{},AirChanges/Hour,,,,{{}},{},{}", zone(room_), schedule,
                                           zone(room_ - 1), one_of({"0", "1.5", "3", "0,,,Mild"}));
    add_in_parts(type, fields, between(0.5, 5));
  }

  /// A limit, a flow and a capacity. They are for all copies of a zone.
  std::string limits() {
    const char* kind = one_of({"NoLimit", "NoLimit", "LimitCapacity", "LimitFlowRate"});
    const double flow_m3_s = between(0.05, 0.3);
    return fmt::format("{},{},{}", kind, flow_m3_s * writing_.multiplier,
                       between(1000, 4000) * writing_.multiplier);
  }

  void write_system() {
    const std::string room = zone(room_);
    add("ThermostatSetpoint:DualSetpoint,{},{}", room, one_of({"Heat,Cool", "Setback,Setup"}));
    add("ZoneControl:Thermostat,{0},{0},Dual,ThermostatSetpoint:DualSetpoint,{0}", room);
    if (chance(0.2)) add("ZoneControl:Thermostat:OperativeTemperature,{},Constant,0.4", room);
    const std::string heating = limits();
    const std::string cooling = limits();
    const bool has_outdoor_air = chance(0.5);
    const char* economizer = one_of({"NoEconomizer", "DifferentialDryBulb"});
    add("ZoneHVAC:IdealLoadsAirSystem,{0},,{0} in,,,,,,,{1},{2},,,None,,,{3},,,{4},{5}", room, heating,
        cooling, has_outdoor_air ? room : "", economizer, one_of({"None", "Sensible"}));
    add("DesignSpecification:OutdoorAir,{},Flow/Zone,,,{}", room, between(0.01, 0.07));
    add("ZoneHVAC:EquipmentList,{0},SequentialLoad,ZoneHVAC:IdealLoadsAirSystem,{0},1,1", room);
    add("ZoneHVAC:EquipmentConnections,{0},{0},{0} in,,{0} air,{0} out", room);
  }

  std::mt19937 random_;
  const Writing& writing_;
  int copy_;
  std::vector<std::string>& objects_;
  int room_count_ = 0;
  int room_ = 0;
  int object_count_ = 0;
  double width_m_ = 0;
  double depth_m_ = 0;
  const char* partition_ = nullptr;
};

}  // namespace

std::string random_building(unsigned seed, const Writing& writing) {
  std::vector<std::string> objects(std::begin(kCommonObjects), std::end(kCommonObjects));
  for (int copy = 0; copy < writing.copies; ++copy) Author(seed, writing, copy, objects).write();
  // The standard's shuffle differs between libraries.
  std::mt19937 random(seed);
  for (std::size_t left = objects.size(); writing.is_shuffled && left > 1; --left)
    std::swap(objects[left - 1], objects[random() % left]);
  return fmt::format("{};\n", fmt::join(objects, ";\n"));
}

}  // namespace heatfront::testing
