#include "models/district/idf_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "models/district/idf_fabric.hpp"

namespace heatfront::district {
namespace {

constexpr double kLeastFaceM = 0.03;  // EnergyPlus takes corners within 0.01 m for one.
constexpr double kLeastBandM = 0.3;
constexpr double kNarrowestWindowWallM = 1;
constexpr double kFurniturePerFloor = 2;  // As in the DOE reference buildings.

constexpr std::string_view kOutdoors = "Outdoors, , SunExposed, WindExposed";
constexpr std::string_view kAdiabatic = "Adiabatic, , NoSun, NoWind";
constexpr std::string_view kGround = "Ground, , NoSun, NoWind";

/// Without the scraps that EnergyPlus would find degenerate.
Shape usable_faces(const Shape& rings) {
  Shape faces;
  for (const Ring& ring : rings) {
    for (Ring& face : simplified({ring}, kLeastFaceM / 2)) {
      if (area_m2(face) > kLeastFaceM * perimeter_m(face) / 2) faces.push_back(std::move(face));
    }
  }
  return faces;
}

class IdfWriter {
 public:
  IdfWriter(const Block& block, std::span<const Prism> neighbours, bool may_multiply)
      : block_(block),
        archetype_(*block.archetype),
        plan_(plan_floor(block.prism.outline)),
        surroundings_(survey(block.prism, plan_, block.storeys, neighbours, may_multiply)),
        storey_m_(block.prism.height_m / block.storeys) {
    for (int storey = -block.basements; storey < 0; ++storey) bands_.push_back({storey});
    bands_.insert(bands_.end(), surroundings_.bands.begin(), surroundings_.bands.end());
    for (const FloorPlan::Zone& zone : plan_.zones)
      floors_.push_back(usable_faces(without_holes(zone.region)));
  }

  std::string text() && {
    for (std::size_t band = 0; band < bands_.size(); ++band) {
      for (std::size_t zone = 0; zone < plan_.zones.size(); ++zone) write_zone(band, zone);
    }
    for (std::size_t at = 0; const Screen& screen : surroundings_.screens) {
      write("{}Shading:Building:Detailed, Shade {}, , ", at == 0 ? "\n" : "", at + 1);
      write_upright(screen.edge, 0, screen.height_m);
      ++at;
    }
    return std::move(text_);
  }

 private:
  template <class... Values>
  void write(fmt::format_string<Values...> format, Values&&... values) {
    fmt::format_to(std::back_inserter(text_), format, std::forward<Values>(values)...);
  }

  void write_corner(Vec corner, double height_m, bool is_first) {
    // Adding zero drops the sign of a zero, which rounding noise would otherwise decide.
    const auto rounded = [](double metres) { return std::round(metres * 1e4) / 1e4 + 0.0; };
    write(",{}{},{},{}", is_first ? "\n  " : " ", rounded(corner.x), rounded(corner.y), rounded(height_m));
  }

  void write_upright(const Edge& edge, double bottom_m, double top_m) {
    write("4");
    write_corner(edge.from, top_m, true);
    write_corner(edge.from, bottom_m, false);
    write_corner(edge.to, bottom_m, false);
    write_corner(edge.to, top_m, false);
    write(";\n");
  }

  void write_level(Ring ring, double height_m, bool faces_up) {
    if (!faces_up) std::reverse(ring.begin(), ring.end());
    write("{}", ring.size());
    for (std::size_t at = 0; at < ring.size(); ++at) write_corner(ring[at], height_m, at % 4 == 0);
    write(";\n");
  }

  /// All but the corners.
  void begin_surface(std::string_view type, std::string_view construction, std::string_view beyond) {
    surface_ = fmt::format("{} {} {}", zone_, type, ++surfaces_);
    write("BuildingSurface:Detailed, {}, {}, {}, {}, , {}, , ", surface_, type, construction, zone_, beyond);
  }

  [[nodiscard]] std::string zone_name(std::size_t band, std::size_t zone) const {
    const auto [first, count] = bands_[band];
    const std::string& side = plan_.zones[zone].name;
    if (first < 0) return fmt::format("Basement {} {}", -first, side);
    return count == 1 ? fmt::format("Storey {} {}", first + 1, side)
                      : fmt::format("Storeys {}-{} {}", first + 1, first + count, side);
  }

  [[nodiscard]] std::string towards(std::size_t band, std::size_t zone) const {
    return fmt::format("Zone, {}, NoSun, NoWind", zone_name(band, zone));
  }

  void write_zone(std::size_t band, std::size_t zone) {
    zone_ = zone_name(band, zone);
    surfaces_ = 0;
    exposed_m2_ = 0;
    // The area is stated, so that simplifying the outline does not change it.
    const double floor_m2 = plan_.zones[zone].share * block_.footprint_m2;
    write("\nZone, {}, 0, 0, 0, 0, 1, {}, {:.4f}, {:.4f}, {:.4f};\n", zone_, bands_[band].count, storey_m_,
          floor_m2 * storey_m_, floor_m2);
    // One storey stands for its band at the band's mean height.
    const double bottom_m = (bands_[band].first + (bands_[band].count - 1) / 2.0) * storey_m_;
    for (const Stretch& stretch : surroundings_.stretches) {
      if (stretch.zone == zone && stretch.edge.length_m() > kLeastFaceM) write_outer_wall(stretch, bottom_m);
    }
    for (const FloorPlan::Wall& wall : plan_.partitions) {
      if (wall.zone != zone) continue;
      begin_surface("Wall", "Partition", towards(band, wall.beyond));
      write_upright(wall.edge, bottom_m, bottom_m + storey_m_);
    }
    write_floor(band, zone, bottom_m);
    write_ceiling(band, zone, bottom_m + storey_m_);
    write_use(floor_m2);
  }

  void write_outer_wall(const Stretch& stretch, double bottom_m) {
    const double top_m = bottom_m + storey_m_;
    double open_from_m = std::max(stretch.shared_to_m, bottom_m);
    if (open_from_m < bottom_m + kLeastBandM) open_from_m = bottom_m;
    if (open_from_m > top_m - kLeastBandM) open_from_m = top_m;
    if (open_from_m > bottom_m) {
      begin_surface("Wall", "Outer wall", bottom_m < 0 ? kGround : kAdiabatic);
      write_upright(stretch.edge, bottom_m, open_from_m);
    }
    if (open_from_m == top_m) return;
    begin_surface("Wall", "Outer wall", kOutdoors);
    write_upright(stretch.edge, open_from_m, top_m);
    exposed_m2_ += stretch.edge.length_m() * (top_m - open_from_m);
    write_window(stretch.edge, open_from_m, top_m);
  }

  /// One ribbon along the wall.
  void write_window(const Edge& wall, double bottom_m, double top_m) {
    constexpr double kWidthShare = 0.95;
    const double height_m = (top_m - bottom_m) * archetype_.window_to_wall / kWidthShare;
    if (wall.length_m() < kNarrowestWindowWallM || height_m < kLeastFaceM) return;
    const double margin_m = wall.length_m() * (1 - kWidthShare) / 2;
    const double sill_m = (bottom_m + top_m - height_m) / 2;
    write("FenestrationSurface:Detailed, {0} Window, Window, Window, {0}, , , , 1, ", surface_);
    write_upright({wall.at(margin_m), wall.at(wall.length_m() - margin_m)}, sill_m, sill_m + height_m);
  }

  /// No heat passes to or from a storey with a multiplier, as it would not be counted alike on both sides.
  [[nodiscard]] bool is_joined_to_next(std::size_t band) const {
    return bands_[band].count == 1 && bands_[band + 1].count == 1;
  }

  void write_floor(std::size_t band, std::size_t zone, double height_m) {
    if (band > 0 && is_joined_to_next(band - 1)) return;  // It is the other side of that ceiling.
    for (const Ring& face : floors_[zone]) {
      begin_surface("Floor", band == 0 ? "Slab" : "Floor", band == 0 ? kGround : kAdiabatic);
      write_level(face, height_m, false);
    }
  }

  void write_ceiling(std::size_t band, std::size_t zone, double height_m) {
    if (band + 1 == bands_.size()) {
      // EnergyPlus casts shadows rightly only on convex surfaces.
      for (const Ring& face : usable_faces(convex_parts(plan_.zones[zone].region))) {
        begin_surface("Roof", "Roof", kOutdoors);
        write_level(face, height_m, true);
        exposed_m2_ += area_m2(face);
      }
      return;
    }
    for (const Ring& face : floors_[zone]) {
      begin_surface("Ceiling", "Floor", is_joined_to_next(band) ? towards(band + 1, zone) : kAdiabatic);
      write_level(face, height_m, true);
    }
  }

  void write_use(double floor_m2) {
    write("InternalMass, {0} Furniture, Furniture, {0}, , {1:.3f};\n", zone_, kFurniturePerFloor * floor_m2);
    write("People, {0} People, {0}, People, Area/Person, , , {1}, 0.3, Autocalculate, Activity;\n", zone_,
          archetype_.floor_m2_per_person);
    write("Lights, {0} Lights, {0}, Lights, Watts/Area, , {1}, , 0, 0.7, 0.2;\n", zone_,
          archetype_.lights_w_m2);
    write("ElectricEquipment, {0} Equipment, {0}, Equipment, Watts/Area, , {1}, , 0, 0.5, 0;\n", zone_,
          archetype_.equipment_w_m2);
    write("ZoneInfiltration:DesignFlowRate, {0} Leaks, {0}, Always, Flow/Zone, {1:.6f}, , , , 1, 0, 0, 0;\n",
          zone_, archetype_.infiltration_l_s_m2 / 1000 * exposed_m2_);
    write(
        "ZoneVentilation:DesignFlowRate, {0} Fresh air, {0}, People, Flow/Zone, {1:.6f}, , , , Natural, 0, "
        "1, "
        "1, 0, 0, 0;\n",
        zone_, archetype_.ventilation_l_s_m2 / 1000 * floor_m2);
    write(
        R"(ZoneControl:Thermostat, {0} Thermostat, {0}, Dual set points, ThermostatSetpoint:DualSetpoint, Comfort;
ZoneHVAC:IdealLoadsAirSystem, {0} System, , {0} Supply;
ZoneHVAC:EquipmentList, {0} List, SequentialLoad, ZoneHVAC:IdealLoadsAirSystem, {0} System, 1, 1;
ZoneHVAC:EquipmentConnections, {0}, {0} List, {0} Supply, , {0} Air, {0} Return;
)",
        zone_);
  }

  const Block& block_;
  const input::Archetype& archetype_;
  FloorPlan plan_;
  Surroundings surroundings_;
  double storey_m_;
  std::vector<Band> bands_;    ///< With the basements.
  std::vector<Shape> floors_;  ///< Of each zone.
  std::string text_;

  // Of the zone that is being written.
  std::string zone_;
  std::string surface_;
  int surfaces_ = 0;
  double exposed_m2_ = 0;
};

}  // namespace

std::string building_idf(std::string_view name, const Block& block, std::span<const Prism> neighbours,
                         const input::Weather& weather, bool may_multiply) {
  return settings_idf(name, weather) + archetype_idf(*block.archetype) +
         IdfWriter(block, neighbours, may_multiply).text();
}

}  // namespace heatfront::district
