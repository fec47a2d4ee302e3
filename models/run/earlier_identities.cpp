#include "models/run/earlier_identities.hpp"

#include <fmt/format.h>

#include <set>

#include "models/run/run_input.hpp"

namespace heatfront::building {
namespace {

std::size_t earlier_hash(const std::vector<double>& values) {
  return std::hash<std::string_view>()(
      {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(double)});
}

using ScheduleSet = std::set<input::Index>;

std::size_t earlier_hash(const std::vector<input::Schedule>& schedules, const ScheduleSet& left_out) {
  std::vector<double> values;
  for (input::Index at = 0; at < std::ssize(schedules); ++at) {
    if (!left_out.contains(at)) append_steps(schedules[at], values);
  }
  return earlier_hash(values);
}

/// Those releases did not read the ideal systems' efficiencies and fractions. Equal schedules are stored
/// once, so each of these may have been there all the same, for another use.
std::vector<ScheduleSet> sets_perhaps_unread(const input::Building& building) {
  constexpr std::size_t kMostCombined = 5;
  ScheduleSet all;
  for (const input::Zone& zone : building.zones) {
    for (const input::IdealCoil* coil : {&zone.system.heating, &zone.system.cooling})
      all.insert({coil->fuel_per_heat_schedule, coil->load_fraction_schedule});
  }
  all.erase(input::kNone);
  if (all.size() > kMostCombined) return {{}, all};
  std::vector<ScheduleSet> sets(1);
  for (const input::Index schedule : all) {
    for (ScheduleSet more : std::vector(sets)) {
      more.insert(schedule);
      sets.push_back(std::move(more));
    }
  }
  return sets;
}

}  // namespace

std::vector<std::string> earlier_identities(const input::Building& building, const input::Weather& weather,
                                            const RunOptions& options, const std::string& model_digest) {
  std::string of_weather;
  for (const std::vector<double>* series :
       {&weather.dry_bulb_c, &weather.dew_point_c, &weather.horizontal_infrared_w_m2,
        &weather.direct_normal_w_m2, &weather.diffuse_horizontal_w_m2, &weather.wind_speed_m_s,
        &weather.wind_direction_deg}) {
    of_weather += fmt::format(" {}", earlier_hash(*series));
  }
  std::vector<std::string> identities;
  for (const ScheduleSet& unread : sets_perhaps_unread(building)) {
    const std::string rest = fmt::format("{} {} {}{}", options.quantum_k, options.whole_year,
                                         earlier_hash(building.schedules, unread), of_weather);
    identities.push_back(fmt::format("1 {} {}", model_digest, rest));
    // The program gave this as the model's digest, and none for a model from a pipe.
    if (model_digest.empty()) identities.push_back(fmt::format("1 {} {}", building.digest, rest));
  }
  return identities;
}

}  // namespace heatfront::building
