// Every variable and meter of EnergyPlus's that can be reported for a building.
#pragma once

#include <functional>
#include <optional>

#include "models/output/variables.hpp"

namespace heatfront::output {

/// What a key names.
struct Subject {
  std::string key;
  input::Index index = 0;            ///< A zone, a surface or a schedule.
  input::Index part = input::kNone;  ///< One of the zone's gains or people; kNone for all.
  double share = 1;                  ///< Of that part.
};

struct Variable : Measure {
  /// Nothing for a subject that lacks the variable.
  std::function<std::optional<Formula>(const Subject&)> formula = {};
  bool lacks_latent_heat = false;
};

/// Variables that have the same keys. EnergyPlus lists all of one subject's before the next one's.
struct Family {
  std::function<std::vector<Subject>()> subjects;
  std::vector<Variable> variables = {};
  bool is_listed_by_key = false;

  /// Adds a variable for each unit. A star in `name` becomes "Rate", "Energy" or "Rate per Area".
  void add(std::string_view name, std::string_view units,
           const std::function<Variable(std::string_view unit)>& make);
};

/// In EnergyPlus's order. The families point into the building.
std::vector<Family> families_of(const input::Building& building, double elevation_m);

std::string surface_key(const input::Surface& surface);
std::vector<Subject> zone_subjects(const input::Building& building);
void add_gain_families(const input::Building& building, std::vector<Family>& families);

/// The portions of some people or of a gain, with amounts that add up to 1.
std::vector<input::Portion> shares_of(const std::string& name, std::span<const input::Portion> portions);

/// What a gain's meters count; empty if it has none.
std::string_view resource_of(const input::Gain& gain);

struct Meter {
  std::string name;
  std::string index_group;
  Formula formula = {};
  bool lacks_latent_heat = false;
};

std::vector<Meter> meters_of(const input::Building& building);

/// What EnergyPlus called a variable or a meter before it was renamed; empty if it never was.
std::string earlier_name(std::string_view name);

}  // namespace heatfront::output
