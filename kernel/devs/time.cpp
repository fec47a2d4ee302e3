#include "kernel/devs/time.hpp"

#include <fmt/core.h>

#include <cmath>
#include <stdexcept>

namespace heatfront::devs {

Time from_seconds(double seconds) {
  if (!(seconds >= 0)) throw std::invalid_argument(fmt::format("{} s is not a span of time", seconds));
  const double nanoseconds = seconds * 1e9;
  return nanoseconds < 0x1p63 ? Time(std::llround(nanoseconds)) : kNever;
}

std::string to_string(Time time) {
  if (time == kNever) return "never";
  const auto whole = std::chrono::duration_cast<std::chrono::seconds>(time);
  std::string text = fmt::format("{}{}.{:09}", time < Time::zero() ? "-" : "", std::abs(whole.count()),
                                 std::abs((time - whole).count()));
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text + " s";
}

}  // namespace heatfront::devs
