#include "cli/wall_time.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

namespace heatfront::cli {
namespace {

using namespace std::chrono_literals;

/// Before `main`, since starting MPI on many ranks takes its time too.
const std::chrono::steady_clock::time_point kProgramStart = std::chrono::steady_clock::now();

/// Two for the next stretch, and one for the checkpoint after it.
constexpr int kLapsToSpare = 3;
constexpr Seconds kTimeToExit = 1s;

/// Takes a number without sign or exponent from the front.
std::optional<double> take_count(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789."));
  double count = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), count);
  if (error != std::errc()) return std::nullopt;
  text.remove_prefix(end - digits.data());
  return count;
}

bool take_letter(std::string_view& text, char letter) {
  if (!text.starts_with(letter)) return false;
  text.remove_prefix(1);
  return true;
}

}  // namespace

std::optional<Seconds> parse_wall_time(std::string_view text) {
  constexpr std::array<Seconds, 4> kUnits{24h, 1h, 1min, 1s};
  const bool is_slurms = std::ranges::count(text, ':') == 2;
  const std::string spelled = std::string(text) + (is_slurms ? "s" : "");
  const std::string_view marks = is_slurms ? "-::s" : "dhms";
  std::string_view rest = spelled;
  Seconds total{};
  for (std::size_t unit = 0; unit < kUnits.size(); ++unit) {
    std::string_view after = rest;
    const std::optional<double> count = take_count(after);
    if (!count || !take_letter(after, marks[unit])) continue;
    total += *count * kUnits[unit];
    rest = after;
  }
  return rest.empty() && total > 0s ? std::optional(total) : std::nullopt;
}

Seconds since_program_start() { return std::chrono::steady_clock::now() - kProgramStart; }

bool WallTime::is_nearly_over(Seconds now) {
  const std::optional<Seconds> before = std::exchange(asked_at_, now);
  if (!before) {
    set_up_ = now;
    return false;
  }
  longest_lap_ = std::max(longest_lap_, now - *before);
  return now + kLapsToSpare * longest_lap_ + set_up_ + kTimeToExit >= limit_;
}

}  // namespace heatfront::cli
