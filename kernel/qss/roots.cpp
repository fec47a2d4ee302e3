#include "kernel/qss/roots.hpp"

#include <algorithm>
#include <cmath>

namespace heatfront::qss {
namespace {

constexpr double kEndOfTimeS = 1e10;
constexpr double kResolutionS = 1e-13;

/// Where a polynomial changes sign between now and the end of time, in rising order.
struct Crossings {
  void add(double seconds) {
    if (seconds >= 0 && seconds < kEndOfTimeS) at[count++] = seconds;
  }

  std::array<double, Taylor::kTerms> at{};
  int count = 0;
};

Taylor slope_of(const Taylor& polynomial) {
  Taylor slope;
  slope.degree = polynomial.degree - 1;
  for (int k = 1; k <= polynomial.degree; ++k) slope.c[k - 1] = k * polynomial.c[k];
  return slope;
}

/// The polynomial is monotonic from `low` to `high`. They may be many decades apart, so the bracket is first
/// narrowed by its geometric mean, and then by Newton's method.
double root_between(const Taylor& polynomial, const Taylor& slope, double low, double high) {
  const bool rises = polynomial.at(high) > 0;
  const auto narrow = [&](double guess) {
    const double value = polynomial.at(guess);
    ((value > 0) == rises ? high : low) = guess;
    return value;
  };
  while (high > 2 * low + 2 * kResolutionS) narrow(std::sqrt((low + kResolutionS) * high));
  double guess = (low + high) / 2;
  for (int round = 0; round < 64; ++round) {
    const double step = narrow(guess) / slope.at(guess);
    const double next = guess - step;
    if (std::abs(step) <= kResolutionS + 1e-15 * guess) return std::clamp(next, low, high);
    guess = next > low && next < high ? next : (low + high) / 2;
  }
  return guess;
}

Crossings quadratic_crossings(double c, double b, double a) {
  Crossings found;
  const double discriminant = b * b - 4 * a * c;
  if (discriminant <= 0) return found;
  const double half = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;  // No digits cancel.
  found.add(std::min(half / a, c / half));
  found.add(std::max(half / a, c / half));
  return found;
}

/// Between the crossings of its slope, a polynomial crosses at most once.
Crossings crossings(const Taylor& polynomial, bool only_first) {
  const auto& c = polynomial.c;
  if (polynomial.degree == 2) return quadratic_crossings(c[0], c[1], c[2]);
  Crossings found;
  if (polynomial.degree == 1) found.add(-c[0] / c[1]);
  if (polynomial.degree <= 1) return found;
  const Taylor slope = slope_of(polynomial);
  Crossings turns = crossings(slope, false);
  turns.at[turns.count++] = kEndOfTimeS;
  double low = 0;
  for (const double high : std::span(turns.at).first(turns.count)) {
    if ((polynomial.at(low) > 0) != (polynomial.at(high) > 0)) {
      found.add(root_between(polynomial, slope, low, high));
      if (only_first) break;
    }
    low = high;
  }
  return found;
}

}  // namespace

double first_rise(const Taylor& series) {
  // Zeros at the present are divided out, so that the first term left tells what comes next.
  const auto leading = std::find_if(series.c.begin(), series.c.end(), [](double term) { return term != 0; });
  const Taylor polynomial(std::span(leading, series.c.end()));
  if (polynomial.value() > 0) return 0;
  const Crossings found = crossings(polynomial, true);
  return found.count > 0 ? found.at[0] : HUGE_VAL;
}

double longest_trust(devs::Time since_start) { return std::max(1e-6, devs::to_seconds(since_start)); }

devs::Time tick_after(devs::Time now, double seconds) {
  const double ticks = std::floor(seconds * 1e9) + 1;
  return ticks < 0x1p63 ? devs::after(now, devs::Time(static_cast<devs::Time::rep>(ticks))) : devs::kNever;
}

}  // namespace heatfront::qss
