#include "models/output/variables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <tuple>

namespace heatfront::output {
namespace {

using building::ZoneHour;
using Key = Variable::Key;

constexpr auto kVariables = std::to_array<Variable>({
    {"Site Outdoor Air Drybulb Temperature", "C", Key::kEnvironment},
    {"Zone Mean Air Temperature", "C", Key::kZone, &ZoneHour::air_c},
    {"Zone Air Temperature", "C", Key::kZone, &ZoneHour::air_c},
    {"Zone Mean Radiant Temperature", "C", Key::kZone, &ZoneHour::mean_radiant_c},
    {"Zone Operative Temperature", "C", Key::kZone, &ZoneHour::air_c, &ZoneHour::mean_radiant_c},
    {"Zone Air System Sensible Heating Energy", "J", Key::kZone, &ZoneHour::heating_w},
    {"Zone Air System Sensible Cooling Energy", "J", Key::kZone, &ZoneHour::cooling_w},
    {"Zone Air System Sensible Heating Rate", "W", Key::kZone, &ZoneHour::heating_w},
    {"Zone Air System Sensible Cooling Rate", "W", Key::kZone, &ZoneHour::cooling_w},
    {"Zone Ideal Loads Zone Sensible Heating Energy", "J", Key::kIdealSystem, &ZoneHour::heating_w},
    {"Zone Ideal Loads Zone Sensible Cooling Energy", "J", Key::kIdealSystem, &ZoneHour::cooling_w},
    {"Zone Ideal Loads Zone Sensible Heating Rate", "W", Key::kIdealSystem, &ZoneHour::heating_w},
    {"Zone Ideal Loads Zone Sensible Cooling Rate", "W", Key::kIdealSystem, &ZoneHour::cooling_w},
    {"Zone Ideal Loads Supply Air Sensible Heating Energy", "J", Key::kIdealSystem,
     &ZoneHour::coil_heating_w},
    {"Zone Ideal Loads Supply Air Sensible Cooling Energy", "J", Key::kIdealSystem,
     &ZoneHour::coil_cooling_w},
    {"Zone Ideal Loads Supply Air Sensible Heating Rate", "W", Key::kIdealSystem, &ZoneHour::coil_heating_w},
    {"Zone Ideal Loads Supply Air Sensible Cooling Rate", "W", Key::kIdealSystem, &ZoneHour::coil_cooling_w},
});

constexpr std::array kDefaultVariables{"Zone Mean Air Temperature",
                                       "Zone Ideal Loads Zone Sensible Heating Energy",
                                       "Zone Ideal Loads Zone Sensible Cooling Energy"};

/// Names the first few of a set, and counts the rest.
std::string some_of(const std::set<std::string>& names) {
  constexpr std::size_t kMostNamed = 8;
  const auto end = std::next(names.begin(), static_cast<std::ptrdiff_t>(std::min(names.size(), kMostNamed)));
  const std::string named = fmt::format("{}", fmt::join(names.begin(), end, "; "));
  return end == names.end() ? named : fmt::format("{}; and {} more", named, names.size() - kMostNamed);
}

class Selector {
 public:
  explicit Selector(const input::Building& building) : building_(building) {}

  void add(const input::OutputRequest& request) {
    const std::string name = input::upper_case(request.variable);
    const auto* variable = std::find_if(kVariables.begin(), kVariables.end(), [&](const Variable& each) {
      return input::upper_case(each.name) == name;
    });
    if (variable == kVariables.end()) {
      unknown_.insert(request.variable);
      return;
    }
    const Frequency frequency = std::max(request.frequency, Frequency::kHourly);
    if (frequency != request.frequency || request.schedule != input::kNone) coarser_.insert(request.variable);
    if (variable->key == Key::kEnvironment) {
      add({variable, "Environment", 0, 1, frequency});
    } else if (!add_zones(*variable, input::upper_case(request.key), frequency) && request.key != "*") {
      unknown_.insert(request.key + ":" + request.variable);
    }
  }

  Selection finish() && {
    if (!unknown_.empty())
      selection_.warnings.push_back("Output:Variable: these are not reported: " + some_of(unknown_) + ".");
    if (!coarser_.empty()) {
      selection_.warnings.push_back(
          "Output:Variable: these are reported for every hour, not at time steps or by a schedule: " +
          some_of(coarser_) + ".");
    }
    return std::move(selection_);
  }

  [[nodiscard]] bool has_columns() const { return !selection_.columns.empty(); }

 private:
  bool add_zones(const Variable& variable, const std::string& key, Frequency frequency) {
    bool has_match = false;
    for (std::size_t at = 0; at < building_.zones.size(); ++at) {
      const input::Zone& zone = building_.zones[at];
      const bool is_system = variable.key == Key::kIdealSystem;
      if (is_system && !zone.thermostat) continue;
      std::string own_key = input::upper_case(is_system ? zone.system.name : zone.name);
      if (key != "*" && key != own_key) continue;
      // As in EnergyPlus, a system serves all copies of its zone, and the zone's own variables are of one.
      add({&variable, std::move(own_key), at,
           (is_system ? zone.multiplier : 1) * (variable.unit == "J" ? 3600.0 : 1.0), frequency});
      has_match = true;
    }
    return has_match;
  }

  void add(Column column) {
    if (seen_.emplace(column.variable, column.zone, column.frequency).second)
      selection_.columns.push_back(std::move(column));
  }

  const input::Building& building_;
  Selection selection_;
  std::set<std::tuple<const Variable*, std::size_t, Frequency>> seen_;
  std::set<std::string> unknown_;
  std::set<std::string> coarser_;
};

}  // namespace

std::string Column::title() const {
  constexpr std::array kFrequencyNames{"Each Call", "TimeStep",  "Hourly", "Daily",
                                       "Monthly",   "RunPeriod", "Annual"};
  return fmt::format("{}:{} [{}]({})", key, variable->name, variable->unit,
                     kFrequencyNames.at(static_cast<std::size_t>(frequency)));
}

Selection select_columns(const input::Building& building) {
  Selector selector(building);
  for (const input::OutputRequest& request : building.outputs) selector.add(request);
  if (!selector.has_columns()) {
    for (const char* name : kDefaultVariables)
      selector.add(input::OutputRequest{.key = "*", .variable = name});
  }
  return std::move(selector).finish();
}

}  // namespace heatfront::output
