#include "models/building/earlier_identities.hpp"

#include <fmt/format.h>

namespace heatfront::building {
namespace {

std::size_t earlier_hash(const std::vector<double>& values) {
  return std::hash<std::string_view>()(
      {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(double)});
}

std::size_t earlier_hash(const std::vector<input::Schedule>& schedules) {
  std::vector<double> values;
  for (const input::Schedule& schedule : schedules) {
    for (const input::DayProfile& profile : schedule.profiles) {
      for (const auto& [time, value] : profile) values.insert(values.end(), {1.0 * time, 1.0 * value});
    }
  }
  return earlier_hash(values);
}

}  // namespace

std::vector<std::string> earlier_identities(const input::Building& building, const input::Weather& weather,
                                            const RunOptions& options, const std::string& model_digest) {
  std::string rest =
      fmt::format("{} {} {}", options.quantum_k, options.whole_year, earlier_hash(building.schedules));
  for (const std::vector<double>* series :
       {&weather.dry_bulb_c, &weather.dew_point_c, &weather.horizontal_infrared_w_m2,
        &weather.direct_normal_w_m2, &weather.diffuse_horizontal_w_m2, &weather.wind_speed_m_s,
        &weather.wind_direction_deg}) {
    rest += fmt::format(" {}", earlier_hash(*series));
  }
  std::vector<std::string> identities{fmt::format("1 {} {}", model_digest, rest)};
  // The program gave this as the model's digest, and none for a model from a pipe.
  if (model_digest.empty()) identities.push_back(fmt::format("1 {} {}", building.digest, rest));
  return identities;
}

}  // namespace heatfront::building
