#include "models/methods/network/spans.hpp"

#include <set>

namespace heatfront::methods {

std::vector<Span> spans_of_day(const building::Scene& scene, std::size_t day) {
  const std::int32_t longest_s =
      building::kSolarNodeSeconds / (scene.building.shading_controls.empty() ? 1 : 2);
  std::set<std::int32_t> ends_s;
  for (std::int32_t end_s = longest_s; end_s <= input::kSecondsPerDay; end_s += longest_s)
    ends_s.insert(end_s);
  for (input::Index schedule = 0; schedule < std::ssize(scene.building.schedules); ++schedule) {
    for (const input::Step& step : scene.timetable.profile(schedule, day).subspan(1))
      ends_s.insert(step.start_s);
  }
  std::vector<Span> spans;
  spans.reserve(ends_s.size());
  for (const std::int32_t end_s : ends_s) {
    spans.push_back({static_cast<std::uint32_t>(day), spans.empty() ? 0 : spans.back().to_s, end_s});
  }
  return spans;
}

building::StepWeather weather_at(const building::Scene& scene, const Span& span, double second) {
  const std::int32_t hour = span.from_s / kHourS;
  const auto share = static_cast<float>(second / kHourS - hour);
  return scene.climate.during(span.day, hour, building::node_weights(share, share));
}

}  // namespace heatfront::methods
