// Finds what lies beyond each surface, and pairs the two sides of those between zones.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "models/input/objects/reading.hpp"
#include "models/input/objects/schedule_algebra.hpp"

namespace heatfront::input {
namespace {

constexpr std::string_view kBeyond = "outside_boundary_condition_object";

enum class Condition : std::uint8_t {
  kOutdoors,
  kAdiabatic,
  kGround,
  kFcFactorGround,
  kModelledGround,
  kOtherSide,
  kOtherSideModel,
  kSurface,
  kZone,
  kSpace,
};

/// A sine of the time of day, as a staircase.
Schedule daily_sine(double period_h) {
  Schedule sine = constant_schedule(0);
  sine.follows_daylight_saving = false;
  sine.profiles[0].clear();
  for (std::int32_t start_s = 0; start_s < kSecondsPerDay; start_s += kStairS) {
    add_step(sine.profiles[0], start_s,
             std::sin(2 * std::numbers::pi * (start_s + 0.5 * kStairS) / (period_h * 3600)));
  }
  return sine;
}

OtherSide read_other_side(const Object& o, ScheduleBook& schedules) {
  const double memory = o["previous_other_side_temperature_coefficient"].number_or(0, {-1, 0.999999});
  if (memory != 0)
    o.warn("Other-side temperatures take their steady value at once, without the lag of the previous step");
  const auto factor = [&](std::string_view key, double blank) {
    return o[key].number_or(blank) / (1 - memory);
  };
  OtherSide side;
  side.name = o.name();
  side.line = o.line();
  side.film_coefficient_w_m2k =
      std::max(0.0, o["combined_convective_radiative_film_coefficient"].number_or(0));
  const Field schedule = o["constant_temperature_schedule_name"];
  const double constant_c = o["constant_temperature"].number_or(0);
  side.schedule_factor = factor("constant_temperature_coefficient", 1);
  if (o["sinusoidal_variation_of_constant_temperature_coefficient"].yes_or(false)) {
    if (side.film_coefficient_w_m2k > 0)
      o.warn("Other sides with a film coefficient follow their sine, which EnergyPlus 25.2 ignores");
    // The sine takes the coefficient's place.
    const Schedule sine = daily_sine(o["period_of_sinusoidal_variation"].number_or(24, {1e-3}));
    side.schedule_factor = (schedule.empty() ? constant_c : 1) / (1 - memory);
    side.temperature_schedule =
        schedules.add(schedule.empty() ? sine
                                       : combine(std::array{&schedules.values(schedule), &sine},
                                                 [](std::span<const double> v) { return v[0] * v[1]; }));
  } else {
    side.temperature_schedule = schedules.use_or(schedule, constant_c);
  }
  side.outdoor_air_factor = factor("external_dry_bulb_temperature_coefficient", 0);
  side.ground_factor = factor("ground_temperature_coefficient", 0);
  side.wind_factor_s_m = factor("wind_speed_coefficient", 0);
  side.zone_air_factor = factor("zone_air_temperature_coefficient", 0);
  if (side.schedule_factor == 0 && side.outdoor_air_factor == 0 && side.ground_factor == 0 &&
      side.wind_factor_s_m == 0 && side.zone_air_factor == 0) {
    o.warn("Other sides whose coefficients are all 0 are always at 0 C");
  }
  side.min_c = o["minimum_other_side_temperature_limit"].number_or(-kUnlimited);
  side.max_c =
      o["maximum_other_side_temperature_limit"].number_or(kUnlimited, {.min = std::max(side.min_c, -1e15)});
  return side;
}

bool is_wind_exposed(const Object& o) {
  return !o.has_key("wind_exposure") ||
         o["wind_exposure"].choice<bool>({{"WindExposed", true}, {"NoWind", false}});
}

class BoundaryReader {
 public:
  explicit BoundaryReader(Reading& reading) : reading_(reading), surfaces_(reading.building.surfaces) {
    for (const Object& o : reading.document.all("SurfaceProperty:OtherSideCoefficients")) {
      register_name(other_sides_, o, static_cast<Index>(reading.building.other_sides.size()));
      reading.building.other_sides.push_back(read_other_side(o, reading.schedules));
    }
    has_ground_domain_ =
        !reading.document
             .all("Site:GroundDomain:Slab Site:GroundDomain:Basement PipingSystem:Underground:Domain")
             .empty();
  }

  void read() {
    const auto given = static_cast<Index>(surfaces_.size());
    first_made_ = given;
    for (const Index i : reading_.each_surface(given)) {
      if (surfaces_[i].base == kNone && surfaces_[i].surface_class != SurfaceClass::kInternalMass)
        read_base(i);
    }
    complete_pairs();
    stage_ = SurfaceSource::kImpliedOpening;
    for (const Index i : reading_.each_surface(given)) {
      if (surfaces_[i].base != kNone) read_opening(i);
    }
    complete_pairs();
    is_sound_ = reading_.document.diagnostics().problem_count() == 0;
    stage_ = SurfaceSource::kUnnamedOpening;
    for (const Index i : reading_.each_surface(given)) finish(i);
  }

 private:
  [[nodiscard]] Object object(Index i) const { return reading_.surfaces[i].object; }

  /// A construction that is unknown has an error of its own, and passes.
  [[nodiscard]] bool has_factor_construction(Index i) const {
    const Index construction = surfaces_[i].construction;
    return construction == kNone ||
           contains_word(reading_.constructions.source(construction).type(), "factor");
  }

  [[nodiscard]] Condition condition_of(Index i) const {
    using enum Condition;
    const Object o = object(i);
    if (o.has_key("outside_boundary_condition")) {
      const Field field = o["outside_boundary_condition"];
      if (contains_word(field.text(), "Preprocessor")) return kModelledGround;
      return field.choice<Condition>({{"Outdoors", kOutdoors},
                                      {"Surface", kSurface},
                                      {"Adiabatic", kAdiabatic},
                                      {"Ground", kGround},
                                      {"Zone", kZone},
                                      {"Space", kSpace},
                                      {"GroundFCfactorMethod", kFcFactorGround},
                                      {"Foundation", kModelledGround},
                                      {"OtherSideCoefficients", kOtherSide},
                                      {"OtherSideConditionsModel", kOtherSideModel}});
    }
    if (o.has_key(kBeyond)) return reading_.surface_by_name.contains(o[kBeyond].text()) ? kSurface : kZone;
    if (o.type().ends_with("Adiabatic")) return kAdiabatic;
    if (o.type() == "Roof" || o.type() == "Wall:Exterior") return kOutdoors;
    return has_factor_construction(i) ? kFcFactorGround : kGround;
  }

  void read_base(Index i) {
    const Object o = object(i);
    Surface& surface = surfaces_[i];
    switch (const Condition condition = condition_of(i)) {
      case Condition::kOutdoors:
        surface.sun_exposed = !o.has_key("sun_exposure") ||
                              o["sun_exposure"].choice<bool>({{"SunExposed", true}, {"NoSun", false}});
        surface.wind_exposed = is_wind_exposed(o);
        break;
      case Condition::kAdiabatic:
        surface.boundary = Boundary::kAdiabatic;
        break;
      case Condition::kGround:
        surface.boundary = Boundary::kGround;
        break;
      case Condition::kFcFactorGround:
        surface.boundary = Boundary::kFcFactorGround;
        if (!has_factor_construction(i))
          o.fail("GroundFCfactorMethod needs a Construction:FfactorGroundFloor or :CfactorUndergroundWall");
        break;
      case Condition::kModelledGround:
      case Condition::kOtherSideModel:
        replace_model(i, condition == Condition::kModelledGround || has_ground_domain_);
        break;
      case Condition::kOtherSide:
        surface.wind_exposed = is_wind_exposed(o);
        link_other_side(i);
        break;
      case Condition::kSurface:
        link_surface(i);
        break;
      case Condition::kZone:
      case Condition::kSpace:
        link_place(i, condition == Condition::kSpace);
        break;
    }
  }

  void replace_model(Index i, bool is_ground) {
    if (is_ground) surfaces_[i].boundary = Boundary::kGround;
    object(i).warn(
        is_ground ? "Kiva and other models of the soil are not simulated; these surfaces lie on ground at "
                    "Site:GroundTemperature:BuildingSurface (18 C if absent), which changes their heat loss"
                  : "Other-side conditions models are not simulated; these surfaces face outdoor air without "
                    "sun or wind");
  }

  void link_other_side(Index i) {
    const Index* side = object(i)[kBeyond].find_in(other_sides_, "SurfaceProperty:OtherSideCoefficients");
    surfaces_[i].boundary = Boundary::kOtherSide;
    surfaces_[i].other_side = side != nullptr ? *side : kNone;
  }

  /// A surface that names none stays adiabatic, unless another names it.
  void link_surface(Index i) {
    const Object o = object(i);
    surfaces_[i].boundary = Boundary::kAdiabatic;
    if (!o.has_key(kBeyond) || o[kBeyond].empty()) return;
    const Index* partner = o[kBeyond].find_in(reading_.surface_by_name, "surface");
    if (partner != nullptr && *partner != kNone && *partner != i) named_.emplace_back(i, *partner);
  }

  void link_place(Index i, bool is_space) {
    const Field name = object(i)[kBeyond];
    const Index* place =
        name.find_in(is_space ? reading_.space_by_name : reading_.zone_by_name, is_space ? "space" : "zone");
    if (place != nullptr) {
      make_partner(i, is_space ? reading_.spaces[*place].zone : *place, is_space ? *place : kNone, kNone);
    } else if (!reading_.is_own(surfaces_[i].zone)) {
      surfaces_[i].boundary = Boundary::kAdiabatic;
      paired_outside_.insert(i);
    }
  }

  void make_partner(Index i, Index zone, Index space, Index base) {
    Surface other = surfaces_[i];
    other.name.insert(0, "iz-");
    other.zone = zone;
    other.base = base;
    other.construction = reading_.constructions.reversed(other.construction);
    if (other.surface_class == SurfaceClass::kRoof) {
      other.surface_class = SurfaceClass::kFloor;
    } else if (other.surface_class == SurfaceClass::kFloor) {
      other.surface_class = SurfaceClass::kRoof;
    }
    flip(other);
    surfaces_.push_back(std::move(other));
    reading_.surfaces.push_back({object(i), space, stage_});
    pair(i, static_cast<Index>(surfaces_.size()) - 1);
  }

  void pair(Index a, Index b) {
    surfaces_[a].boundary = surfaces_[b].boundary = Boundary::kPartner;
    surfaces_[a].partner = b;
    surfaces_[b].partner = a;
  }

  /// Surfaces that name each other come first. As in EnergyPlus, one that is named by another stops
  /// being adiabatic.
  void complete_pairs() {
    for (const auto& [a, b] : named_) {
      const Object other = object(b);
      if (other.has_key(kBeyond) && other[kBeyond].is(surfaces_[a].name) && can_pair(a, b)) pair(a, b);
    }
    const auto visit = [&](Index i) {
      if (reading_.journal() != nullptr) reading_.visit_surface(named_[i].first);
      return named_[i];
    };
    for (const auto& [a, b] : pass_over(reading_.journal(), named_.size(), visit)) {
      if (surfaces_[a].partner == b) continue;
      if (can_pair(a, b)) {
        object(b).warn(
            "Surfaces that another names as its other side are joined to it, although they do not name it");
        pair(a, b);
      } else if (surfaces_[b].partner == kNone) {
        object(a)[kBeyond].fail(
            fmt::format("{} cannot be the other side of this surface", object(b).label()));
      } else if (surfaces_[a].partner == kNone) {
        object(a).warn("Surfaces whose other side is already joined to a third are adiabatic");
      }
    }
    named_.clear();
  }

  [[nodiscard]] bool can_pair(Index a, Index b) const {
    const auto is_free = [&](Index i) {
      const Surface& s = surfaces_[i];
      return s.boundary == Boundary::kAdiabatic && !s.vertices.empty() &&
             !paired_outside_.contains(s.base == kNone ? i : s.base);
    };
    return is_free(a) && is_free(b) && (surfaces_[a].base == kNone) == (surfaces_[b].base == kNone);
  }

  void read_opening(Index i) {
    const Object o = object(i);
    const Surface& base = surfaces_[surfaces_[i].base];
    Surface& surface = surfaces_[i];
    const std::string_view beyond = o.has_key(kBeyond) ? o[kBeyond].text() : "";
    surface.boundary = base.boundary;
    surface.other_side = base.other_side;
    if (base.boundary == Boundary::kOtherSide && !beyond.empty()) {
      link_other_side(i);
    } else if (base.partner >= first_made_ ||
               (base.partner != kNone && reading_.zone_by_name.contains(beyond) &&
                !reading_.surface_by_name.contains(beyond))) {
      mirror_opening(i);
    } else if (base.partner != kNone) {
      link_surface(i);
    } else {
      surface.sun_exposed = base.sun_exposed;
      surface.wind_exposed = base.wind_exposed;
      if (base.boundary == Boundary::kOutdoors && !beyond.empty())
        o.warn("Doors and windows in outdoor surfaces face outdoors, whatever other side they name");
    }
  }

  /// `names_other_side` lets a door or window pass that is its own other side, as EnergyPlus does.
  void check_opening(Index i, bool names_other_side) const {
    const Object o = object(i);
    const Index base = surfaces_[i].base;
    const Boundary boundary = surfaces_[base].boundary;
    if (boundary == Boundary::kAdiabatic && names_other_side) {
      o.warn("Doors and windows in adiabatic surfaces pass neither heat nor sun");
    } else if (boundary == Boundary::kAdiabatic) {
      o.fail(fmt::format("it lies in {}, which is adiabatic and can have no door or window",
                         object(base).label()));
    } else if (surfaces_[i].surface_class == SurfaceClass::kWindow && boundary != Boundary::kOutdoors &&
               boundary != Boundary::kPartner) {
      o.fail(fmt::format("a window cannot lie in {}, which faces {}", object(base).label(),
                         boundary == Boundary::kOtherSide ? "other-side coefficients" : "the ground"));
    }
  }

  void mirror_opening(Index i) {
    const Index base = surfaces_[surfaces_[i].base].partner;
    make_partner(i, surfaces_[base].zone, reading_.surfaces[base].space, base);
  }

  void finish(Index i) {
    const Object o = object(i);
    const bool names_nothing = o.has_key(kBeyond) ? o[kBeyond].empty() : true;
    if (surfaces_[i].boundary == Boundary::kAdiabatic && names_nothing &&
        surfaces_[i].surface_class != SurfaceClass::kInternalMass) {
      const Index base = surfaces_[i].base;
      if (base != kNone && surfaces_[base].partner != kNone) {
        o.warn("Doors and windows between zones that name no other side are given one");
        mirror_opening(i);
      }
      if (base == kNone && condition_of(i) == Condition::kSurface)
        o.warn("Surfaces that name no other side are adiabatic");
    }
    const Surface& surface = surfaces_[i];
    if (surface.base != kNone && is_sound_) check_opening(i, !names_nothing);
    if (surface.partner != kNone) {
      if (i < surface.partner) compare_sides(surface, surfaces_[surface.partner], o);
    } else if (reading_.is_air_boundary(surface) && reading_.document.diagnostics().problem_count() == 0) {
      o.fail("an air boundary must lie between two zones or spaces");
    }
  }

  void compare_sides(const Surface& a, const Surface& b, const Object& o) const {
    if (a.construction == kNone || b.construction == kNone) return;
    const Construction& near = reading_.building.constructions[a.construction];
    const Construction& far = reading_.building.constructions[b.construction];
    if (near.kind != far.kind) {
      o.fail(fmt::format("its other side, {}, has another kind of construction", in_quotes(b.name)));
    } else if (!mirrors(near, far)) {
      o.warn("The two sides of these surfaces do not have the same layers in reverse order");
    }
  }

  Reading& reading_;
  std::vector<Surface>& surfaces_;
  WordMap<Index> other_sides_;
  std::vector<std::pair<Index, Index>> named_;
  std::set<Index> paired_outside_;  ///< Bases of a halo whose other side is made in a zone beyond it.
  Index first_made_ = 0;
  SurfaceSource::Stage stage_ = SurfaceSource::kImpliedBase;
  bool has_ground_domain_ = false;
  bool is_sound_ = false;  ///< No error has left a surface adiabatic.
};

}  // namespace

void read_boundaries(Reading& reading) {
  const std::size_t given = reading.surfaces.size();
  BoundaryReader(reading).read();
  // More zones may be closed now. All excerpts make the pass, which changes no other zone.
  if (reading.surfaces.size() > given || reading.journal() != nullptr) turn_walls_outwards(reading);
}

}  // namespace heatfront::input
