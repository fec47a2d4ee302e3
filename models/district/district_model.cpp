#include "models/district/district_model.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "models/district/batch_summary.hpp"
#include "models/district/district_fabric.hpp"
#include "models/district/idf_zones.hpp"
#include "models/input/objects/polygon.hpp"

namespace heatfront::district {
namespace {

/// Within it, one flat map is true to 0.01 %, and its north to about half a degree.
constexpr double kFarthestFromMiddleM = 50e3;
/// Leaves room for storey, zone and surface within the 100 letters of a name in EnergyPlus.
constexpr std::size_t kLongestIdInName = 50;
/// EnergyPlus's default. Among thousands of zones, one whose load is all but nil would seldom repeat it.
constexpr int kMostWarmUpDays = 25;

double distance_m(const LocalMap::Space& a, const LocalMap::Space& b) {
  using input::operator-;
  return input::length(a - b);
}

std::vector<std::size_t> usable_buildings(const input::District& district) {
  std::vector<std::size_t> usable;
  for (std::size_t at = 0; at < district.buildings.size(); ++at) {
    if (district.buildings[at].problem.empty()) usable.push_back(at);
  }
  return usable;
}

/// The one nearest to the median of their places, which a stray footprint does not move.
std::size_t middle_building(const City& city, std::vector<std::size_t> buildings) {
  const auto place = [&](std::size_t at) { return city.block(at).map.in_space(Vec{}); };
  LocalMap::Space median{};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const auto middle = buildings.begin() + std::ssize(buildings) / 2;
    std::ranges::nth_element(buildings, middle, {}, [&](std::size_t at) { return place(at)[axis]; });
    median[axis] = place(*middle)[axis];
  }
  return std::ranges::min(buildings, {},
                          [&](std::size_t at) { return std::pair(distance_m(place(at), median), at); });
}

void refuse_strays(const City& city, const LocalMap& map, input::District& district) {
  for (const std::size_t at : usable_buildings(district)) {
    const double away_m = distance_m(city.block(at).map.in_space(Vec{}), map.in_space(Vec{}));
    if (away_m <= kFarthestFromMiddleM) continue;
    district.buildings[at].problem =
        fmt::format("it lies {:.0f} km from the middle of the district, and one model reaches {:.0f} km",
                    away_m / 1000, kFarthestFromMiddleM / 1000);
  }
}

std::vector<std::string> failures_of(const input::District& district) {
  std::vector<std::string> failures;
  for (const input::DistrictEntry& entry : district.buildings) {
    if (!entry.problem.empty() && !entry.left_out)
      failures.push_back(input::to_string({entry.id, 0, "", entry.problem}));
  }
  return failures;
}

[[noreturn]] void refuse_empty(const std::filesystem::path& file, const input::District& district) {
  const input::DistrictEntry& first = district.buildings.front();
  throw std::runtime_error(fmt::format("{}: no footprint is usable; the first is {}", file.string(),
                                       input::to_string({first.id, 0, "", first.problem})));
}

/// Multipliers leave storeys out of the facades. Sheets just inside the walls cast their shadows.
std::vector<Screen> screens_behind_facades(const Massing& massing) {
  std::vector<Screen> screens;
  if (!massing.has_multipliers()) return screens;
  const Prism& prism = massing.block->prism;
  for (const Edge& edge : edges_of(shrunk(prism.outline, kScreenInsetM))) {
    if (edge.length_m() > kLeastFaceM) screens.push_back({edge, prism.height_m});
  }
  return screens;
}

/// A line break in a user's text must not end the comment.
std::string comment_idf(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char letter) { return letter < ' ' || letter == 0x7f; }, ' ');
  return fmt::format("\n! {}\n", text);
}

class DistrictWriter {
 public:
  DistrictWriter(const input::District& district, const City& city, const LocalMap& map, bool may_multiply)
      : district_(district), city_(city), map_(map), massings_(district.buildings.size()) {
    for (const std::size_t at : usable_buildings(district))
      massings_[at].emplace(city.block(at), city.neighbours(at), may_multiply);
    party_walls_ = find_party_walls(city, massings_);
    SafeNames names(kLongestIdInName);
    for (const input::DistrictEntry& entry : district.buildings)
      prefixes_.push_back(names.add(entry.id) + ' ');
  }

  /// Appends the fabric and the buildings to the model's text, and counts them.
  void write(DistrictModel& model) && {
    std::string buildings;
    for (std::size_t at = 0; at < massings_.size(); ++at) {
      if (const std::optional<Massing>& massing = massings_[at]) {
        buildings += building_text(at, *massing);
        count(at, *massing, model);
      }
    }
    model.idf.append(fabric_.text()).append(buildings);
  }

 private:
  std::string building_text(std::size_t building, const Massing& massing) {
    const input::Archetype& archetype = *massing.block->archetype;
    const std::vector<Screen> screens = screens_behind_facades(massing);
    ZonesContext context{prefixes_[building], fabric_.names_of(archetype), &map_, screens,
                         party_walls_[building]};
    for (const PartyWall& wall : party_walls_[building]) {
      if (context.neighbours.contains(wall.neighbour)) continue;
      context.neighbours[wall.neighbour] = {
          prefixes_[wall.neighbour], fabric_.party_wall(archetype, *city_.block(wall.neighbour).archetype)};
    }
    return comment_idf("Building " + district_.buildings[building].id) + zones_idf(massing, context);
  }

  void count(std::size_t building, const Massing& massing, DistrictModel& model) const {
    ++model.buildings;
    model.zones += massing.bands.size() * massing.plan.zones.size();
    model.floor_area_m2 += massing.block->floor_area_m2();
    for (const PartyWall& wall : party_walls_[building]) {
      const double side_m2 = (wall.to_m - wall.from_m) * (wall.top_m - wall.bottom_m);
      model.party_wall_m2 += massing.bands[wall.band].count * side_m2 / 2;
    }
  }

  const input::District& district_;
  const City& city_;
  const LocalMap& map_;
  std::vector<std::optional<Massing>> massings_;
  std::vector<std::vector<PartyWall>> party_walls_;
  std::vector<std::string> prefixes_;
  DistrictFabric fabric_;
};

std::optional<input::Weather> weather_in(const std::filesystem::path& file, input::District& district) {
  if (file.empty()) return std::nullopt;
  input::Weather weather = input::read_weather(file);
  district.warnings.insert(district.warnings.end(), weather.warnings.begin(), weather.warnings.end());
  warn_of_distant_weather(weather.location, district);
  return weather;
}

}  // namespace

DistrictModel district_model(const DistrictModelOptions& options) {
  input::District district = input::read_district(options.footprints, options.units);
  if (!district.has_footprints()) {
    throw std::runtime_error(options.footprints.string() +
                             ": it is a list of models, and only footprints can be joined into one");
  }
  const input::Archetypes archetypes = archetypes_in(options.archetypes);
  district.warnings.insert(district.warnings.end(), archetypes.warnings().begin(),
                           archetypes.warnings().end());
  const City city(district.buildings, archetypes);
  if (usable_buildings(district).empty()) refuse_empty(options.footprints, district);
  const std::size_t middle = middle_building(city, usable_buildings(district));
  const LocalMap& map = city.block(middle).map;
  refuse_strays(city, map, district);
  const std::optional<input::Weather> weather = weather_in(options.weather, district);

  DistrictModel model;
  model.idf = "! Made by heatfront from footprints." +
              comment_idf("Coordinates are metres east and north of the westernmost corner of building " +
                          district.buildings[middle].id) +
              '\n' + run_settings_idf("District", weather ? &*weather : nullptr, kMostWarmUpDays);
  DistrictWriter(district, city, map, !options.every_storey).write(model);
  model.failures = failures_of(district);
  const auto is_used = [&](std::size_t at) { return district.buildings[at].problem.empty(); };
  count_input(district, is_used, model.input_counts, model.warnings);
  return model;
}

std::string summary_text(const DistrictModel& model) {
  return fmt::format(
             "Buildings: {} ({} written, {} failed), in {} zones\nFloor area: {:.0f} m2\n"
             "Party walls: {:.0f} m2\n",
             model.buildings + model.failures.size(), model.buildings, model.failures.size(), model.zones,
             model.floor_area_m2, model.party_wall_m2) +
         counts_text(model.input_counts);
}

}  // namespace heatfront::district
