// A libFuzzer target for the readers of models and weather. docs/input.md says how to run it.
#include <cstdint>
#include <cstdlib>

#include "models/input/error.hpp"
#include "models/input/weather.hpp"
#include "tests/models/input/soundness.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace heatfront::input;
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  try {
    if (bytes.starts_with("LOC")) {
      const Weather weather = parse_weather(bytes, "fuzz.epw");
      if (weather.dry_bulb_c.size() != 24 * weather.dates.size()) std::abort();
      RunPeriod period;
      period.end_month = period.end_day = 1;
      simulated_days({}, period, weather);
    } else if (!samples::is_sound(parse_building(bytes, "fuzz.idf"))) {
      std::abort();
    }
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): a refusal is a right answer.
  }
  return 0;
}
