#include "models/building/probing/declarations.hpp"

#include <algorithm>

#include "models/building/probing/components/list.hpp"
#include "models/input/syntax/text.hpp"
#include "models/input/weather.hpp"

namespace heatfront::building::variables {
namespace {

Formula finish_draft(Draft draft, Refinement common, const Row& row) {
  if (common != nullptr) common(draft);
  if (row.refine != nullptr) row.refine(draft);
  const auto add = [&](Operand operand, double weight) {
    draft.formula.terms.push_back(
        {{operand.quantity, draft.subject, 0, operand.reader}, draft.scale * weight});
  };
  add(row.mix.first, row.mix.first_weight);
  if (row.mix.second_weight != 0) add(row.mix.second, row.mix.second_weight);
  return std::move(draft.formula);
}

}  // namespace

void Family::add(std::string_view name, std::string_view units,
                 const std::function<Variable(std::string_view unit)>& make) {
  do {
    const std::string_view unit = input::take_until(units, ' ');
    Variable& variable = variables.emplace_back(make(unit));
    variable.name = name;
    variable.unit = unit;
    if (!name.ends_with('*')) continue;
    variable.name.pop_back();
    variable.name += unit == "J" ? "Energy" : (unit == "W" ? "Rate" : "Rate per Area");
  } while (!units.empty());
}

Catalogue::Catalogue(const input::Building& building, double elevation_m, Union in_whole)
    : building_(building),
      standard_kg_m3_(input::standard_pressure_pa(elevation_m) / (287.0 * 293.15)),
      in_whole_(std::move(in_whole)) {}

std::set<std::string> Catalogue::in_whole(std::set<std::string> names) const {
  return in_whole_ ? in_whole_(std::move(names)) : names;
}

Family& Catalogue::family(int place, std::function<std::vector<Subject>()> subjects) {
  return families_.try_emplace(place, Family{std::move(subjects)}).first->second;
}

Family& Catalogue::add(const Heading& heading, std::span<const Row> rows) {
  Family& extended = family(
      heading.place, [&building = building_, subjects = heading.subjects] { return subjects(building); });
  for (const Row& row : rows) {
    extended.add(std::string(heading.prefix).append(row.name), row.units, [&](std::string_view unit) {
      const auto formula = [&building = building_, standard_kg_m3 = standard_kg_m3_, common = heading.refine,
                            &row, unit](const Subject& subject) -> std::optional<Formula> {
        if (row.applies != nullptr && !row.applies(building, subject.index)) return std::nullopt;
        const bool is_per_area = unit == "W/m2" && row.name.ends_with('*');
        return finish_draft({building, standard_kg_m3, subject.index, unit, is_per_area, subject.share},
                            common, row);
      };
      return Variable{{"", unit, false, heading.is_of_system}, formula, row.lacks_latent_heat};
    });
  }
  return extended;
}

std::vector<Family> Catalogue::take_families() {
  std::vector<Family> all;
  all.reserve(families_.size());
  for (auto& entry : families_) all.push_back(std::move(entry.second));
  return all;
}

Catalogue catalogue_of(const input::Building& building, double elevation_m, Catalogue::Union in_whole) {
  Catalogue catalogue(building, elevation_m, std::move(in_whole));
  for (const Component* component : kComponents) component->declare(catalogue);
  return catalogue;
}

std::vector<Subject> zone_subjects(const input::Building& building) {
  std::vector<Subject> subjects;
  subjects.reserve(building.zones.size());
  for (input::Index at = 0; at < std::ssize(building.zones); ++at)
    subjects.push_back({.key = input::upper_case(building.zones[at].name), .index = at, .zone = at});
  return subjects;
}

std::vector<Subject> surface_subjects(const input::Building& building) {
  using enum input::SurfaceClass;
  std::vector<Subject> subjects;
  for (input::Index zone = 0; zone < std::ssize(building.zones); ++zone) {
    for (const input::SurfaceClass kind : {kWall, kFloor, kRoof, kInternalMass, kDoor, kWindow}) {
      for (const input::Index at : building.zones[zone].surfaces) {
        const input::Surface& surface = building.surfaces[at];
        if (surface.surface_class != kind) continue;
        const bool has_partner = surface.boundary == input::Boundary::kPartner;
        subjects.push_back(
            {.key = surface_key(surface),
             .index = at,
             .zone = zone,
             .other_zone = has_partner ? building.surfaces[surface.partner].zone : input::kNone});
      }
    }
  }
  return subjects;
}

std::string surface_key(const input::Surface& surface) {
  // EnergyPlus marks the other sides that it makes itself in lower case.
  std::string key = input::upper_case(surface.name);
  if (surface.name.starts_with("iz-")) std::copy_n(surface.name.begin(), 2, key.begin());
  return key;
}

}  // namespace heatfront::building::variables
