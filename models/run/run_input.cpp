#include "models/run/run_input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <typeinfo>

namespace heatfront::building {
namespace {

static_assert(std::endian::native == std::endian::little, "stored digests are of little-endian numbers");

template <class Number>
std::string digest_of_numbers(const std::vector<Number>& numbers) {
  return input::stable_digest(
      {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number)});
}

std::string text_of_rule(const input::DateRule& rule) {
  return fmt::format("{} {} {} {}", static_cast<int>(rule.kind), rule.month, rule.number,
                     static_cast<int>(rule.weekday));
}

std::string digest_of_calendar(const input::Weather& weather) {
  std::vector<std::int32_t> dates;
  for (const input::Weather::Date& date : weather.dates)
    dates.insert(dates.end(), {date.year, date.month, date.day});
  std::string text = digest_of_numbers(dates);
  for (const input::SpecialDays& days : weather.holidays) {
    text += fmt::format("\nholiday {} {} {}", text_of_rule(days.start), days.duration_days,
                        static_cast<int>(days.type));
  }
  if (const auto& saving = weather.daylight_saving)
    text += fmt::format("\ndaylight saving {} {}", text_of_rule(saving->start), text_of_rule(saving->end));
  return input::stable_digest(text);
}

/// A program may build a model without any file.
input::SourceFile source_in_memory(const input::Building& building) {
  std::vector<double> values;
  for (const input::Schedule& schedule : building.schedules) append_steps(schedule, values);
  return {building.file, digest_of_numbers(values)};
}

std::string digest_of_probing(const Probing& probing) {
  std::vector<std::int64_t> numbers{probing.slots_per_hour};
  for (const Probe& probe : probing.probes)
    numbers.insert(numbers.end(), {static_cast<std::int64_t>(probe.quantity), probe.subject, probe.part});
  return digest_of_numbers(numbers);
}

}  // namespace

void append_steps(const input::Schedule& schedule, std::vector<double>& numbers) {
  for (const input::DayProfile& profile : schedule.profiles) {
    for (const auto& [start_s, value] : profile) numbers.insert(numbers.end(), {1.0 * start_s, value});
  }
}

cluster::InputPart weather_part(const input::Weather& weather) {
  const input::Location& site = weather.location;
  std::vector<double> site_and_ground{site.latitude_deg, site.longitude_deg, site.time_zone_h,
                                      site.elevation_m};
  if (const auto& ground_c = weather.shallow_ground_c)
    site_and_ground.insert(site_and_ground.end(), ground_c->begin(), ground_c->end());
  std::string digests = digest_of_numbers(site_and_ground) + digest_of_calendar(weather);
  for (const std::vector<double>* series :
       {&weather.dry_bulb_c, &weather.dew_point_c, &weather.relative_humidity, &weather.pressure_pa,
        &weather.horizontal_infrared_w_m2, &weather.direct_normal_w_m2, &weather.diffuse_horizontal_w_m2,
        &weather.wind_speed_m_s, &weather.wind_direction_deg, &weather.liquid_precipitation_mm}) {
    digests += digest_of_numbers(*series);
  }
  digests += digest_of_numbers(weather.is_raining) + digest_of_numbers(weather.has_snow);
  return {"the weather", input::stable_digest(digests), weather.file};
}

std::vector<cluster::InputPart> input_parts(std::span<const input::SourceFile> sources, input::Quirks quirks,
                                            const cluster::InputPart& weather, const RunOptions& options) {
  std::vector<cluster::InputPart> parts;
  parts.reserve(sources.size());
  for (std::size_t at = 0; at < sources.size(); ++at) {
    parts.push_back(
        {at == 0 ? "the model" : fmt::format("schedule file {}", at), sources[at].digest, sources[at].path});
  }
  parts.push_back(weather);
  parts.push_back({"the quantum", fmt::format("{} K", options.quantum_k)});
  parts.push_back({"the period", options.whole_year ? "a whole year" : "the model's"});
  parts.push_back({"the choice of quirks", quirks == input::Quirks::kFollowed ? "followed" : "corrected"});
  return parts;
}

std::vector<cluster::InputPart> input_parts(const input::Building& building, const input::Weather& weather,
                                            const RunOptions& options) {
  return input_parts(building.sources.empty() ? std::vector{source_in_memory(building)} : building.sources,
                     building.quirks, weather_part(weather), options);
}

std::string input_digest(std::span<const cluster::InputPart> parts) {
  std::string text;
  for (const cluster::InputPart& part : parts) text += part.role + '=' + part.value + '\n';
  return input::stable_digest(text);
}

std::string changes_between(std::span<const cluster::InputPart> saved,
                            std::span<const cluster::InputPart> now) {
  std::string lines;
  for (const cluster::InputPart& part : now) {
    const auto was =
        std::find_if(saved.begin(), saved.end(), [&](const auto& one) { return one.role == part.role; });
    if (was == saved.end() || was->value == part.value) continue;
    lines += part.file.empty()
                 ? fmt::format("\n  {}: {}, and was {}", part.role, part.value, was->value)
                 : fmt::format("\n  {}: {} is not what was read from {}", part.role, part.file, was->file);
  }
  return lines;
}

void require_same_run(const input::Building& building, const input::Weather& weather,
                      const RunOptions& options) {
  if (options.transport->size() == 1) return;
  std::vector<cluster::InputPart> parts = input_parts(building, weather, options);
  if (const auto* controller = options.controller.target<DescribedController>()) {
    parts.insert(parts.end(), controller->parts.begin(), controller->parts.end());
  } else if (options.controller) {
    parts.push_back({"the controller", "a function"});
  }
  if (const Method* method = options.method.get()) parts.push_back({"the method", typeid(*method).name()});
  if (options.engine) parts.push_back({"the engine", std::string(sync::to_string(*options.engine))});
  parts.push_back({"the threads", std::to_string(options.threads.value_or(1))});
  parts.push_back({"what is reported", digest_of_probing(options.probing), "the probes"});
  if (const auto& wishes = options.checkpointing) {
    parts.push_back({"the days between checkpoints", std::to_string(wishes->every_days)});
    parts.push_back({"the start", wishes->restart_from.empty() ? "anew" : "a checkpoint"});
  }
  cluster::require_same_input(*options.transport, parts);
}

}  // namespace heatfront::building
