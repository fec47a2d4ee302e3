// Numbers that carry their derivatives in time, so that one formula serves methods of every order.
#pragma once

#include <array>
#include <span>

namespace heatfront::qss {

/// The series c[0] + c[1] t + c[2] t² + ..., for t in seconds from now. There are no comparisons: a formula
/// that switches needs a state event.
struct Taylor {
  static constexpr int kTerms = 6;

  Taylor(double value = 0) : c{value} {}  // Implicit, so that formulas can mix it with plain numbers.
  explicit Taylor(std::span<const double> coefficients);

  /// value + slope t
  static Taylor line(double value, double slope) { return Taylor(std::array{value, slope}); }

  [[nodiscard]] double value() const { return c[0]; }
  [[nodiscard]] double at(double seconds) const;

  /// Whether terms were cut off, so that the series holds only for a while.
  [[nodiscard]] bool is_truncated() const { return degree >= kTerms; }

  /// The same function as seen `seconds` later.
  [[nodiscard]] Taylor shifted(double seconds) const;

  /// The polynomial of the first terms.
  [[nodiscard]] Taylor first(int terms) const { return Taylor(std::span(c).first(terms)); }

  Taylor& operator+=(const Taylor& other);
  Taylor& operator-=(const Taylor& other);
  Taylor& operator*=(const Taylor& other);
  Taylor& operator/=(const Taylor& other);

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    for (double& coefficient : c) archive& coefficient;
    archive& degree;
  }

  std::array<double, kTerms> c{};
  int degree = 0;  ///< No later term is other than zero. kTerms for a series without end.
};

inline Taylor operator+(Taylor a, const Taylor& b) { return a += b; }
inline Taylor operator-(Taylor a, const Taylor& b) { return a -= b; }
inline Taylor operator*(Taylor a, const Taylor& b) { return a *= b; }
inline Taylor operator/(Taylor a, const Taylor& b) { return a /= b; }
inline Taylor operator-(const Taylor& a) { return Taylor() - a; }

Taylor exp(const Taylor& a);
Taylor log(const Taylor& a);
/// The base may pass through zero only if the exponent is a whole number.
Taylor pow(const Taylor& a, double exponent);
Taylor sqrt(const Taylor& a);
Taylor sin(const Taylor& a);
Taylor cos(const Taylor& a);
Taylor tan(const Taylor& a);
Taylor atan(const Taylor& a);
Taylor tanh(const Taylor& a);

}  // namespace heatfront::qss
