// Every variable and meter of EnergyPlus's that can be reported for a building.
#pragma once

#include <functional>
#include <optional>

#include "models/building/probing/components/gains.hpp"
#include "models/output/variables.hpp"

namespace heatfront::output {

using building::variables::Family;
using building::variables::resource_of;
using building::variables::shares_of;
using building::variables::Subject;
using building::variables::surface_key;
using building::variables::Variable;
using building::variables::zone_subjects;

/// In EnergyPlus's order. The families point into the building.
std::vector<Family> families_of(const input::Building& building, double elevation_m);

void add_gain_families(const input::Building& building, std::vector<Family>& families);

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
