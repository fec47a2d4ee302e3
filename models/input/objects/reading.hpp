// The state that the readers of a model's objects share, and those readers in the order in which they run.
#pragma once

#include <optional>
#include <vector>

#include "models/input/building.hpp"
#include "models/input/objects/construction_book.hpp"
#include "models/input/objects/polygon.hpp"
#include "models/input/objects/schedule_book.hpp"

namespace heatfront::input {

/// The quantities by which gains and air flows may be given.
struct Extent {
  double floor_area_m2 = 0;
  double volume_m3 = 0;
  double exterior_area_m2 = 0;
  double exterior_wall_area_m2 = 0;
  double occupants = 0;
};

/// A part of a zone. A zone without Space objects has one, which is all of it.
struct Space {
  std::optional<Object> object;
  Index zone = kNone;
  Index enclosure = kNone;
  Extent extent = {};
};

/// A zone or a space that an object applies to.
struct Place {
  Index zone = kNone;
  std::vector<Index> spaces;
  Index position = 0;   ///< In the list that names it, as the whole model has that.
  Index list_size = 1;  ///< Likewise.
};

struct ZoneSource {
  Object object;
  Placement placement;
  std::vector<Index> spaces = {};
};

struct SurfaceSource {
  /// Surfaces are made stage by stage, and within a stage in the order of their objects.
  enum Stage : std::uint8_t { kBase, kOpening, kMass, kImpliedBase, kImpliedOpening, kUnnamedOpening };

  Object object;
  Index space = kNone;
  Stage stage = kBase;
};

/// How a model gives its coordinates.
struct GeometryRules {
  int first_corner = 0;  ///< Counted counter-clockwise from the upper left.
  bool is_clockwise = false;
  bool polygons_are_relative = false;
  bool rectangles_are_relative = true;
  Placement building;  ///< Of relative coordinates that belong to no zone.
  Placement world;
};

struct Reading {
  Reading(const Document& from, Building& into)
      : document(from),
        building(into),
        schedules(from, into.schedules),
        constructions(from, into.constructions) {}

  /// The zones or spaces that a zone, a space or a list of either stands for; none after an error.
  [[nodiscard]] std::vector<Place> places(const Field& name) const;
  [[nodiscard]] Extent extent(const Place& place) const;
  /// kNone after an error.
  [[nodiscard]] Index zone(const Field& name) const;
  /// The vertices from field `first` on, in the world and counter-clockwise from the upper left.
  [[nodiscard]] std::vector<Point> polygon(const Object& object, std::string_view first,
                                           const Placement& relative) const;
  /// The rectangle that an object gives by angles, a corner and two lengths.
  [[nodiscard]] std::vector<Point> placed_rectangle(const Object& object, double blank_tilt_deg,
                                                    const Placement& placement) const;
  /// The same where `relative` places relative coordinates, and the model's rules say which these are.
  [[nodiscard]] std::vector<Point> ruled_rectangle(const Object& object, double blank_tilt_deg,
                                                   const Placement& relative) const;
  [[nodiscard]] bool is_air_boundary(const Surface& surface) const;

  /// False only for a zone in the halo of an excerpt.
  [[nodiscard]] bool is_own(Index zone) const {
    return journal() == nullptr || zones[zone].object.origin().is_own;
  }
  [[nodiscard]] Journal* journal() const { return document.diagnostics().journal(); }
  void visit_surface(Index surface) const;

  // Passes, as of Document::each.
  [[nodiscard]] auto each_zone() const {
    return pass_over(journal(), zones.size(), [this](Index i) {
      if (journal() != nullptr) journal()->visit(zones[i].object.origin());
      return i;
    });
  }
  /// Of the first `count`.
  [[nodiscard]] auto each_surface(std::size_t count) const {
    return pass_over(journal(), count, [this](Index i) {
      if (journal() != nullptr) visit_surface(i);
      return i;
    });
  }
  [[nodiscard]] auto each_surface() const { return each_surface(surfaces.size()); }

  /// `places`, for a loop within a pass that may warn or use a schedule for one of them.
  [[nodiscard]] auto each_place(const Field& name) const {
    std::vector<Place> found = places(name);
    const std::size_t size = found.size();
    return Visits(
        size,
        [this, visited = std::move(found)](Index i) -> const Place& {
          if (journal() != nullptr) journal()->visit_member(visited[i].position + 1, is_own(visited[i].zone));
          return visited[i];
        },
        [this, was_own = !document.diagnostics().is_muted()] {
          if (journal() != nullptr) journal()->visit_member(std::numeric_limits<Index>::max(), was_own);
        });
  }

  const Document& document;
  Building& building;
  ScheduleBook schedules;
  ConstructionBook constructions;
  GeometryRules rules;

  std::vector<ZoneSource> zones;        ///< Parallel to the building's.
  std::vector<SurfaceSource> surfaces;  ///< Likewise.
  std::vector<Space> spaces;
  WordMap<Index> zone_by_name;
  WordMap<Index> space_by_name;
  WordMap<Index> surface_by_name;
  WordMap<std::vector<Index>> zone_lists;
  WordMap<std::vector<Index>> space_lists;
  WordMap<const Excerpt::CutList*> cut_zone_lists;  ///< Only of an excerpt.
  WordMap<const Excerpt::CutList*> cut_space_lists;
};

void take_inventory(const Document& document, Building& building);
void read_settings(Reading& reading);
void read_calendar(Reading& reading);
void read_outputs(Reading& reading);
void read_zones(Reading& reading);
void read_surfaces(Reading& reading);
void turn_walls_outwards(Reading& reading);
void read_boundaries(Reading& reading);
void measure_zones(Reading& reading);
void read_windows(Reading& reading);
void read_shading_controls(Reading& reading);
void read_convection(Reading& reading);
void read_shading(Reading& reading);
void check_surfaces(Reading& reading);
void find_enclosures(Reading& reading);
void read_thermostats(Reading& reading);
void read_gains(Reading& reading);
void read_air_flows(Reading& reading);
void read_ideal_systems(Reading& reading);
void check_fields(Reading& reading);

}  // namespace heatfront::input
