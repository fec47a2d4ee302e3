#include "models/building/probing/site_probes.hpp"

#include <stdexcept>

#include "models/building/probing/reader.hpp"
#include "models/building/probing/site_day.hpp"

namespace heatfront::building {
namespace {

bool has_subject(const input::Building& building, const Probe& probe) {
  const auto is_in = [](const auto& list, input::Index at) {
    return static_cast<std::size_t>(at) < list.size();
  };
  switch (reader_of(probe).subject) {
    case Reader::Subject::kSchedule:
      return is_in(building.schedules, probe.subject);
    case Reader::Subject::kZone:
      return is_in(building.zones, probe.subject);
    case Reader::Subject::kPeople:
      return is_in(building.zones, probe.subject) && is_in(building.zones[probe.subject].people, probe.part);
    case Reader::Subject::kSurface:
      return is_in(building.surfaces, probe.subject);
    default:
      return true;
  }
}

}  // namespace

float ZoneHour::*hourly_part(const Probe& probe) {
  static constexpr std::array kParts{&ZoneHour::air_c,          &ZoneHour::mean_radiant_c,
                                     &ZoneHour::heating_w,      &ZoneHour::cooling_w,
                                     &ZoneHour::coil_heating_w, &ZoneHour::coil_cooling_w};
  const std::size_t at = static_cast<std::size_t>(probe.quantity) - static_cast<std::size_t>(Quantity::kAirC);
  return probe.reader == nullptr && at < kParts.size() ? kParts[at] : nullptr;
}

void probe_day(const input::Building& building, const input::Weather& weather, const Probing& probing,
               const DayResults& results, const input::Day& day_before, bool with_zones,
               std::span<float> values) {
  const SiteDay site(building, weather, results, day_before);
  const std::size_t count = probing.probes.size();
  const std::size_t per_hour = probing.slots_per_hour;
  std::vector<double> means(kHoursPerDay * per_hour);
  for (std::size_t at = 0; at < count; ++at) {
    const Probe& probe = probing.probes[at];
    if (const auto of_day = reader_of(probe).of_day) {
      of_day(site, probe.subject, means);
      for (std::size_t slot = 0; slot < means.size(); ++slot)
        values[slot * count + at] = static_cast<float>(means[slot]);
    } else if (const auto part = hourly_part(probe); with_zones && part != nullptr) {
      for (std::size_t slot = 0; slot < means.size(); ++slot)
        values[slot * count + at] = results.zones[probe.subject][slot / per_hour].*part;
    }
  }
}

void check_probing(const input::Building& building, const Probing& probing, bool is_default_method) {
  if (probing.slots_per_hour < 1 || 60 % probing.slots_per_hour != 0)
    throw std::invalid_argument("the slots of an hour must be a divisor of 60");
  for (const Probe& probe : probing.probes) {
    if (!is_default_method && !is_known_to_every_method(probe))
      throw std::invalid_argument("only the default method knows a quantity that is probed");
    if (!has_subject(building, probe))
      throw std::invalid_argument("a probe names something that the building does not have");
  }
}

}  // namespace heatfront::building
