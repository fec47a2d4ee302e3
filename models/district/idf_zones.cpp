#include "models/district/idf_zones.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace heatfront::district {
namespace {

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

class ZonesWriter {
 public:
  ZonesWriter(const Massing& massing, const ZonesContext& context)
      : massing_(massing),
        context_(context),
        archetype_(*massing.block->archetype),
        plan_(massing.plan),
        bands_(massing.bands),
        storey_m_(massing.storey_m) {
    for (const FloorPlan::Zone& zone : plan_.zones)
      floors_.push_back(usable_faces(without_holes(zone.region)));
  }

  std::string text() && {
    for (std::size_t band = 0; band < bands_.size(); ++band) {
      for (std::size_t zone = 0; zone < plan_.zones.size(); ++zone) write_zone(band, zone);
    }
    for (std::size_t at = 0; const Screen& screen : context_.screens) {
      write("{}Shading:Building:Detailed, {}Shade {}, , ", at == 0 ? "\n" : "", context_.prefix, at + 1);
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
    if (context_.map != nullptr) corner = context_.map->on_map(massing_.block->map.in_space(corner));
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
    if (first < 0) return fmt::format("{}Basement {} {}", context_.prefix, -first, side);
    if (count == 1) return fmt::format("{}Storey {} {}", context_.prefix, first + 1, side);
    return fmt::format("{}Storeys {}-{} {}", context_.prefix, first + 1, first + count, side);
  }

  [[nodiscard]] std::string towards(std::size_t band, std::size_t zone) const {
    return fmt::format("Zone, {}, NoSun, NoWind", zone_name(band, zone));
  }

  void write_zone(std::size_t band, std::size_t zone) {
    zone_ = zone_name(band, zone);
    surfaces_ = 0;
    exposed_m2_ = 0;
    // The area is stated, so that simplifying the outline does not change it.
    const double floor_m2 = plan_.zones[zone].share * massing_.block->footprint_m2;
    write("\nZone, {}, 0, 0, 0, 0, 1, {}, {:.4f}, {:.4f}, {:.4f};\n", zone_, bands_[band].count, storey_m_,
          floor_m2 * storey_m_, floor_m2);
    const double bottom_m = massing_.bottom_m(band);
    const std::vector<Stretch>& stretches = massing_.surroundings.stretches;
    for (std::size_t at = 0; at < stretches.size(); ++at) {
      if (stretches[at].zone == zone && stretches[at].edge.length_m() > kLeastFaceM)
        write_outer_wall(band, at);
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

  void write_outer_wall(std::size_t band, std::size_t stretch) {
    const Edge& edge = massing_.surroundings.stretches[stretch].edge;
    const double bottom_m = massing_.bottom_m(band);
    const double top_m = bottom_m + storey_m_;
    const double open_from_m = massing_.open_from_m(band, stretch);
    const std::span<const PartyWall> party_walls = party_walls_of(context_.party_walls, band, stretch);
    if (!party_walls.empty()) {
      write_shared_wall(edge, party_walls, bottom_m, open_from_m);
    } else if (open_from_m > bottom_m) {
      begin_surface("Wall", context_.fabric.outer_wall, bottom_m < 0 ? kGround : kAdiabatic);
      write_upright(edge, bottom_m, open_from_m);
    }

    if (open_from_m == top_m) return;
    begin_surface("Wall", context_.fabric.outer_wall, kOutdoors);
    write_upright(edge, open_from_m, top_m);
    exposed_m2_ += edge.length_m() * (top_m - open_from_m);
    write_window(edge, open_from_m, top_m);
  }

  /// Party walls stand in columns. What they leave of the wall has no other side, and is adiabatic.
  void write_shared_wall(const Edge& edge, std::span<const PartyWall> walls, double bottom_m, double top_m) {
    double done_to_m = 0;
    for (auto wall = walls.begin(); wall != walls.end();) {
      const double from_m = wall->from_m;
      const Edge column{edge.at(from_m), edge.at(wall->to_m)};
      write_adiabatic({edge.at(done_to_m), column.from}, bottom_m, top_m);
      done_to_m = wall->to_m;

      double done_up_to_m = bottom_m;
      for (; wall != walls.end() && wall->from_m == from_m; ++wall) {
        write_adiabatic(column, done_up_to_m, wall->bottom_m);
        write_party_wall(*wall, column);
        done_up_to_m = wall->top_m;
      }
      write_adiabatic(column, done_up_to_m, top_m);
    }
    write_adiabatic({edge.at(done_to_m), edge.to}, bottom_m, top_m);
  }

  void write_adiabatic(const Edge& edge, double bottom_m, double top_m) {
    if (edge.length_m() <= kLeastFaceM || top_m - bottom_m <= kLeastFaceM) return;
    begin_surface("Wall", context_.fabric.outer_wall, kAdiabatic);
    write_upright(edge, bottom_m, top_m);
  }

  void write_party_wall(const PartyWall& wall, const Edge& edge) {
    const ZonesContext::Neighbour& neighbour = context_.neighbours.at(wall.neighbour);
    write(
        "BuildingSurface:Detailed, {}Party wall {}, Wall, {}, {}, , Surface, {}Party wall {}, NoSun, NoWind, "
        ", ",
        context_.prefix, wall.number, neighbour.construction, zone_, neighbour.prefix, wall.number_there);
    write_upright(edge, wall.bottom_m, wall.top_m);
  }

  /// One ribbon along the wall.
  void write_window(const Edge& wall, double bottom_m, double top_m) {
    constexpr double kWidthShare = 0.95;
    const double height_m = (top_m - bottom_m) * archetype_.window_to_wall / kWidthShare;
    if (wall.length_m() < kNarrowestWindowWallM || height_m < kLeastFaceM) return;
    const double margin_m = wall.length_m() * (1 - kWidthShare) / 2;
    const double sill_m = (bottom_m + top_m - height_m) / 2;
    write("FenestrationSurface:Detailed, {0} Window, Window, {1}, {0}, , , , 1, ", surface_,
          context_.fabric.window);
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
        begin_surface("Roof", context_.fabric.roof, kOutdoors);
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
    write("People, {0} People, {0}, {2}, Area/Person, , , {1}, 0.3, Autocalculate, Activity;\n", zone_,
          archetype_.floor_m2_per_person, context_.fabric.people);
    write("Lights, {0} Lights, {0}, {2}, Watts/Area, , {1}, , 0, 0.7, 0.2;\n", zone_, archetype_.lights_w_m2,
          context_.fabric.lights);
    write("ElectricEquipment, {0} Equipment, {0}, {2}, Watts/Area, , {1}, , 0, 0.5, 0;\n", zone_,
          archetype_.equipment_w_m2, context_.fabric.equipment);
    write("ZoneInfiltration:DesignFlowRate, {0} Leaks, {0}, Always, Flow/Zone, {1:.6f}, , , , 1, 0, 0, 0;\n",
          zone_, archetype_.infiltration_l_s_m2 / 1000 * exposed_m2_);
    write(
        "ZoneVentilation:DesignFlowRate, {0} Fresh air, {0}, {2}, Flow/Zone, {1:.6f}, , , , Natural, 0, "
        "1, 1, 0, 0, 0;\n",
        zone_, archetype_.ventilation_l_s_m2 / 1000 * floor_m2, context_.fabric.people);
    write(
        R"(ZoneControl:Thermostat, {0} Thermostat, {0}, Dual set points, ThermostatSetpoint:DualSetpoint, {1};
ZoneHVAC:IdealLoadsAirSystem, {0} System, , {0} Supply;
ZoneHVAC:EquipmentList, {0} List, SequentialLoad, ZoneHVAC:IdealLoadsAirSystem, {0} System, 1, 1;
ZoneHVAC:EquipmentConnections, {0}, {0} List, {0} Supply, , {0} Air, {0} Return;
)",
        zone_, context_.fabric.set_points);
  }

  const Massing& massing_;
  const ZonesContext& context_;
  const input::Archetype& archetype_;
  const FloorPlan& plan_;
  std::span<const Band> bands_;
  double storey_m_;
  std::vector<Shape> floors_;  ///< Of each zone.
  std::string text_;

  // Of the zone that is being written.
  std::string zone_;
  std::string surface_;
  int surfaces_ = 0;
  double exposed_m2_ = 0;
};

}  // namespace

std::string zones_idf(const Massing& massing, const ZonesContext& context) {
  return ZonesWriter(massing, context).text();
}

}  // namespace heatfront::district
