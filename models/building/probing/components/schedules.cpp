// The values of schedules.
#include <algorithm>

#include "models/building/probing/components/list.hpp"
#include "models/building/probing/site_day.hpp"

namespace heatfront::building::variables {
namespace {

/// Slots are asked for in order; `step` remembers where the last one ended.
double mean_of_profile(const input::DayProfile& profile, std::size_t& step, int from_s, int to_s) {
  const auto end_s = [&] {
    return step + 1 < profile.size() ? profile[step + 1].start_s : input::kSecondsPerDay;
  };
  while (end_s() <= from_s) ++step;
  double mean = 0;
  for (int at_s = from_s;; ++step) {
    const int until_s = std::min(end_s(), to_s);
    mean += profile[step].value * (until_s - at_s) / (to_s - from_s);
    if (until_s == to_s) return mean;
    at_s = until_s;
  }
}

void read_schedule(const SiteDay& site, input::Index schedule, std::span<double> means) {
  const input::DayProfile profile = input::standard_time_profile(site.building.schedules[schedule], site.day);
  const int slot_s = input::kSecondsPerDay / static_cast<int>(means.size());
  std::size_t step = 0;
  for (int slot = 0; slot < std::ssize(means); ++slot)
    means[slot] = mean_of_profile(profile, step, slot * slot_s, (slot + 1) * slot_s);
}

constexpr QuantityReader kScheduleReaders[] = {{kScheduleValue, {Reader::Subject::kSchedule, read_schedule}}};

void declare_schedules(Catalogue& catalogue) {
  const std::vector<input::Schedule>& schedules = catalogue.building().reported_schedules;
  const auto subjects = [&schedules] {
    std::vector<Subject> all;
    all.reserve(schedules.size());
    for (input::Index at = 0; at < std::ssize(schedules); ++at)
      all.push_back({input::upper_case(schedules[at].name), at});
    return all;
  };
  const auto formula = [&schedules](const Subject& subject) {
    return Formula{.terms = {{.schedule = &schedules[subject.index]}}};
  };
  catalogue.family(9000, subjects).variables.push_back({{"Schedule Value", ""}, formula});
}

}  // namespace

const Component kOfSchedules{declare_schedules, kScheduleReaders};

}  // namespace heatfront::building::variables
