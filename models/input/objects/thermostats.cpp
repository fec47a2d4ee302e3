// Folds each thermostat's control types and set points into one heating and one cooling schedule.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "models/input/objects/reading.hpp"
#include "models/input/objects/schedule_algebra.hpp"

namespace heatfront::input {
namespace {

/// In the order of the control types 1 to 4.
constexpr std::array<std::string_view, 4> kSetpointTypes{
    "ThermostatSetpoint:SingleHeating", "ThermostatSetpoint:SingleCooling",
    "ThermostatSetpoint:SingleHeatingOrCooling", "ThermostatSetpoint:DualSetpoint"};

/// The schedules that decide a thermostat's set points. Those of the control types come in their order.
enum Source : std::uint8_t {
  kControlType,
  kHeating,
  kCooling,
  kBoth,
  kDualHeating,
  kDualCooling,
  kSourceCount
};
using Sources = std::array<const Schedule*, kSourceCount>;

double heating_c(std::span<const double> v) {
  if (v[kControlType] == 1) return v[kHeating];
  if (v[kControlType] == 3) return v[kBoth];
  return v[kControlType] == 4 ? v[kDualHeating] : -kUnlimited;
}

double cooling_c(std::span<const double> v) {
  if (v[kControlType] == 2) return v[kCooling];
  if (v[kControlType] == 3) return v[kBoth];
  return v[kControlType] == 4 ? v[kDualCooling] : kUnlimited;
}

/// Tells sets of sources apart as their addresses do, but alike on every rank.
std::string topic_of(const Sources& sources) {
  std::string topic = "set points";
  for (const Schedule* source : sources) {
    topic += ',';
    if (source != nullptr) topic += source->name.empty() ? fmt::format(";{}", source->min()) : source->name;
  }
  return topic;
}

class ThermostatReader {
 public:
  explicit ThermostatReader(Reading& reading) : reading_(reading), schedules_(reading.schedules) {
    for (std::size_t i = 0; i < kSetpointTypes.size(); ++i)
      setpoints_[i] = reading.document.by_name(kSetpointTypes[i]);
  }

  void read() {
    const Document& document = reading_.document;
    for (const Object& o : document.each("ZoneControl:Thermostat")) read_thermostat(o);
    const WordMap<Object> templates = document.by_name("HVACTemplate:Thermostat");
    for (const ObjectType& type : document.types()) {
      if (!type.layout || !type.name.starts_with("HVACTemplate:Zone:")) continue;
      for (const Object& o : document.each(type.name)) read_template(o, templates);
    }
    for (const Object& o : document.each("ZoneControl:Thermostat:OperativeTemperature")) read_operative(o);
  }

 private:
  void read_thermostat(const Object& o) {
    Sources sources{&schedules_.values(o["control_type_schedule_name"])};
    for (std::size_t i = 0; i < kSetpointTypes.size(); ++i)
      read_control(o["control_1_object_type"].next(2 * i), sources);
    Thermostat thermostat = fold(sources, o);
    thermostat.cutout_difference_k =
        o["temperature_difference_between_cutout_and_setpoint"].number_or(0, {0, 100});
    check_cutout(thermostat, o);
    std::vector<Index> zones;
    for (const Place& place : reading_.places(o["zone_or_zonelist_name"])) {
      install(thermostat, place.zone, o);
      zones.push_back(place.zone);
    }
    register_name(zones_of_thermostat_, o, std::move(zones));
  }

  void check_cutout(const Thermostat& thermostat, const Object& o) const {
    if (thermostat.cutout_difference_k == 0) return;
    const std::vector<Schedule>& stored = reading_.building.schedules;
    const Schedule band_k =
        combine(std::array{&stored[thermostat.heating_schedule], &stored[thermostat.cooling_schedule]},
                [](std::span<const double> v) { return v[1] - v[0]; });
    if (band_k.min() < thermostat.cutout_difference_k)
      o.warn(
          "Cut-out differences are at times wider than the band between the set points, and then end at its "
          "edge");
  }

  void read_control(const Field& type, Sources& sources) {
    if (type.empty()) return;
    const int kind = type.choice<int>(
        {{kSetpointTypes[0], 0}, {kSetpointTypes[1], 1}, {kSetpointTypes[2], 2}, {kSetpointTypes[3], 3}});
    const Object* setpoint = type.next().find_in(setpoints_[kind], kSetpointTypes[kind]);
    if (setpoint == nullptr) return;
    const Field first = (*setpoint)["name"].next();
    if (sources[kHeating + kind] != nullptr)
      type.object().warn("Of a thermostat's set points of one type, only the last is used");
    sources[kHeating + kind] = &schedules_.values(first);
    if (kHeating + kind == kDualHeating) sources[kDualCooling] = &schedules_.values(first.next());
  }

  void read_template(const Object& o, const WordMap<Object>& templates) {
    const Field name = o["template_thermostat_name"];
    const Object* found = name.empty() ? nullptr : name.find_in(templates, "HVACTemplate:Thermostat");
    const Index zone = reading_.zone(o["zone_name"]);
    if (found == nullptr || zone == kNone) return;
    const auto side = [&](const Field& schedule) -> const Schedule* {
      if (!schedule.empty()) return &schedules_.values(schedule);
      return schedule.next().empty() ? nullptr : constant(schedule.next().number(kTemperatureC));
    };
    const Sources sources{constant(4),
                          nullptr,
                          nullptr,
                          nullptr,
                          side((*found)["heating_setpoint_schedule_name"]),
                          side((*found)["cooling_setpoint_schedule_name"])};
    install(fold(sources, *found), zone, o);
    zones_of_thermostat_[names_.emplace_back(std::string(o.name()) + " Thermostat")] = {zone};
  }

  void read_operative(const Object& o) {
    const bool is_scheduled =
        o["radiative_fraction_input_mode"].choice<bool>({{"Constant", false}, {"Scheduled", true}});
    const Index fraction = is_scheduled
                               ? schedules_.use(o["radiative_fraction_schedule_name"])
                               : schedules_.constant(o["fixed_radiative_fraction"].number_or(0, {0, 0.9}));
    const Schedule& values = reading_.building.schedules[fraction];
    if (values.min() < 0 || values.max() > 0.9) o.fail("its radiative fraction must lie from 0 to 0.9");
    if (const Field model = o["adaptive_comfort_model_type"]; !model.empty() && !model.is("None")) {
      o.warn("Adaptive comfort does not move the cooling set point, so cooling may be overstated");
    }
    for (const Index zone : zones_named_by(o["thermostat_name"])) {
      if (std::optional<Thermostat>& thermostat = reading_.building.zones[zone].thermostat)
        thermostat->radiant_fraction_schedule = fraction;
    }
  }

  /// One zone of a list's thermostat is named by the zone's name, a space and the thermostat's.
  [[nodiscard]] std::vector<Index> zones_named_by(const Field& name) const {
    const std::string_view text = name.text();
    for (std::size_t gap = text.find(' ');
         !zones_of_thermostat_.contains(text) && gap != std::string_view::npos;
         gap = text.find(' ', gap + 1)) {
      const auto zone = reading_.zone_by_name.find(text.substr(0, gap));
      if (zone != reading_.zone_by_name.end() && zones_of_thermostat_.contains(text.substr(gap + 1)))
        return {zone->second};
    }
    const std::vector<Index>* zones = name.find_in(zones_of_thermostat_, "thermostat");
    return zones != nullptr ? *zones : std::vector<Index>();
  }

  const Schedule* constant(double value) {
    return &constants_.try_emplace(value, constant_schedule(value)).first->second;
  }

  Thermostat fold(Sources sources, const Object& o) {
    const auto [entry, is_new] = folded_.try_emplace(sources);
    if (is_new) {
      const Topic topic(reading_.document.diagnostics(), [&] { return topic_of(sources); });
      for (const Source source : {kHeating, kBoth, kDualHeating}) {
        if (sources[source] == nullptr) sources[source] = constant(-kUnlimited);
      }
      std::replace(sources.begin(), sources.end(), static_cast<const Schedule*>(nullptr),
                   constant(kUnlimited));
      if (reading_.document.diagnostics().problem_count() == 0) check(sources, o);
      entry->second = {schedules_.add(combine(sources, heating_c)),
                       schedules_.add(combine(sources, [](std::span<const double> v) {
                         return cooling_c(v) == -kUnlimited ? kUnlimited
                                                            : std::max(heating_c(v), cooling_c(v));
                       }))};
    }
    return {std::string(o.name()), o.line(), entry->second.first, entry->second.second};
  }

  void check(const Sources& sources, const Object& o) {
    refuse_where(
        sources, o,
        "its control type schedule asks for a type that it has no set point for; the types are 0 to 4",
        [](std::span<const double> v) {
          return v[kControlType] != 0 && std::isinf(heating_c(v)) && std::isinf(cooling_c(v));
        });
    refuse_where(sources, o, "its heating set point is at times above its cooling set point",
                 [](std::span<const double> v) { return heating_c(v) > cooling_c(v); });
    if (sources[kControlType]->max() == 0)
      o.warn("Thermostats whose control type is always 0 neither heat nor cool");
  }

  /// What holds only on special days stops only a run that has such a day.
  void refuse_where(const Sources& sources, const Object& o, const std::string& cause,
                    bool (*holds)(std::span<const double>)) {
    const Schedule fault = combine(sources, [&](std::span<const double> v) { return holds(v) ? 1.0 : 0.0; });
    if (is_ever_on_in_a_week(fault)) return o.fail(cause);
    const auto is_on = [&](std::size_t profile) { return fault.profiles[profile] != DayProfile{Step{}}; };
    for (DayProblem& when : days_with(fault, is_on)) {
      when.is_error = true;
      schedules_.add_day_problem(o, "on a holiday or other special day of the run, " + cause,
                                 std::move(when));
    }
    if (fault.in_daylight_saving && is_ever_on_in_a_week(*fault.in_daylight_saving))
      o.warn("Set points cross if there is daylight saving, which only some of their schedules follow");
  }

  void install(const Thermostat& thermostat, Index zone, const Object& o) {
    std::optional<Thermostat>& slot = reading_.building.zones[zone].thermostat;
    if (slot) o.fail(reading_.zones[zone].object.label() + " has a thermostat already");
    slot = thermostat;
  }

  Reading& reading_;
  ScheduleBook& schedules_;
  std::array<WordMap<Object>, kSetpointTypes.size()> setpoints_;
  std::deque<std::string> names_;
  WordMap<std::vector<Index>> zones_of_thermostat_;
  std::map<double, Schedule> constants_;
  std::map<Sources, std::pair<Index, Index>> folded_;
};

}  // namespace

void read_thermostats(Reading& reading) { ThermostatReader(reading).read(); }

}  // namespace heatfront::input
