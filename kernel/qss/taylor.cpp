// Each function's terms follow from its differential equation, by matching powers of t.
#include "kernel/qss/taylor.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace heatfront::qss {
namespace {

constexpr int kLast = Taylor::kTerms - 1;

/// The first term of a function of `a`.
Taylor function_of(const Taylor& a, double value) {
  Taylor result(value);
  result.degree = a.degree == 0 ? 0 : Taylor::kTerms;
  return result;
}

int last_term(const Taylor& a) { return std::min(a.degree, kLast); }

/// Term k of f, where f' = slope a'.
double chained(const Taylor& slope, const Taylor& a, int k) {
  double sum = 0;
  for (int j = 1; j <= k; ++j) sum += j * a.c[j] * slope.c[k - j];
  return sum / k;
}

Taylor with_slope(const Taylor& a, double value, const Taylor& slope) {
  Taylor result = function_of(a, value);
  for (int k = 1; k <= last_term(result); ++k) result.c[k] = chained(slope, a, k);
  return result;
}

std::pair<Taylor, Taylor> sine_and_cosine(const Taylor& a) {
  Taylor sine = function_of(a, std::sin(a.value()));
  Taylor cosine = function_of(a, std::cos(a.value()));
  for (int k = 1; k <= last_term(sine); ++k) {
    sine.c[k] = chained(cosine, a, k);
    cosine.c[k] = -chained(sine, a, k);
  }
  return {sine, cosine};
}

}  // namespace

Taylor::Taylor(std::span<const double> coefficients) {
  for (int k = 0; k < std::min<int>(kTerms, coefficients.size()); ++k) {
    c[k] = coefficients[k];
    if (c[k] != 0) degree = k;
  }
}

double Taylor::at(double seconds) const {
  double sum = 0;
  for (int k = last_term(*this); k >= 0; --k) sum = sum * seconds + c[k];
  return sum;
}

Taylor Taylor::shifted(double seconds) const {
  Taylor result = *this;
  const int last = last_term(*this);
  for (int done = 0; done < last; ++done) {
    for (int k = last - 1; k >= done; --k) result.c[k] += seconds * result.c[k + 1];
  }
  return result;
}

Taylor& Taylor::operator+=(const Taylor& other) {
  for (int k = 0; k < kTerms; ++k) c[k] += other.c[k];
  degree = std::max(degree, other.degree);
  return *this;
}

Taylor& Taylor::operator-=(const Taylor& other) {
  for (int k = 0; k < kTerms; ++k) c[k] -= other.c[k];
  degree = std::max(degree, other.degree);
  return *this;
}

Taylor& Taylor::operator*=(const Taylor& other) {
  std::array<double, kTerms> product{};
  for (int i = 0; i <= last_term(*this); ++i) {
    for (int j = 0; j <= std::min(other.degree, kLast - i); ++j) product[i + j] += c[i] * other.c[j];
  }
  c = product;
  degree = std::min(degree + other.degree, kTerms);
  return *this;
}

Taylor& Taylor::operator/=(const Taylor& other) {
  Taylor quotient = *this;
  if (other.degree > 0) quotient.degree = kTerms;
  for (int k = 0; k <= last_term(quotient); ++k) {
    for (int j = 1; j <= std::min(k, other.degree); ++j) quotient.c[k] -= other.c[j] * quotient.c[k - j];
    quotient.c[k] /= other.c[0];
  }
  return *this = quotient;
}

Taylor exp(const Taylor& a) {
  Taylor result = function_of(a, std::exp(a.value()));
  for (int k = 1; k <= last_term(result); ++k) result.c[k] = chained(result, a, k);
  return result;
}

Taylor log(const Taylor& a) { return with_slope(a, std::log(a.value()), 1 / a); }

Taylor pow(const Taylor& a, double exponent) {
  if (exponent >= 0 && exponent <= 64 && exponent == std::floor(exponent)) {
    Taylor product = 1;
    for (int done = 0; done < exponent; ++done) product *= a;
    return product;
  }
  Taylor result = function_of(a, std::pow(a.value(), exponent));
  for (int k = 1; k <= last_term(result); ++k) {
    for (int j = 1; j <= k; ++j) result.c[k] += (exponent * j - (k - j)) * a.c[j] * result.c[k - j];
    result.c[k] /= k * a.value();
  }
  return result;
}

Taylor sqrt(const Taylor& a) { return pow(a, 0.5); }
Taylor sin(const Taylor& a) { return sine_and_cosine(a).first; }
Taylor cos(const Taylor& a) { return sine_and_cosine(a).second; }

Taylor tan(const Taylor& a) {
  const auto [sine, cosine] = sine_and_cosine(a);
  return sine / cosine;
}

Taylor atan(const Taylor& a) { return with_slope(a, std::atan(a.value()), 1 / (1 + a * a)); }

Taylor tanh(const Taylor& a) {
  Taylor result = function_of(a, std::tanh(a.value()));
  for (int k = 1; k <= last_term(result); ++k) result.c[k] = chained(1 - result * result, a, k);
  return result;
}

}  // namespace heatfront::qss
