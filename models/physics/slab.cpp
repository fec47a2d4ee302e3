#include "models/physics/slab.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace heatfront::physics {
namespace {

using Complex = std::complex<double>;

/// A power series in s, cut after s².
struct Series {
  std::array<double, 3> c{};

  Series(double c0 = 0, double c1 = 0, double c2 = 0) : c{c0, c1, c2} {}
  friend Series operator+(const Series& a, const Series& b) {
    return {a.c[0] + b.c[0], a.c[1] + b.c[1], a.c[2] + b.c[2]};
  }
  friend Series operator*(const Series& a, const Series& b) {
    return {a.c[0] * b.c[0], a.c[0] * b.c[1] + a.c[1] * b.c[0],
            a.c[0] * b.c[2] + a.c[1] * b.c[1] + a.c[2] * b.c[0]};
  }
  friend Series operator/(const Series& a, const Series& b) {
    const double c0 = a.c[0] / b.c[0];
    const double c1 = (a.c[1] - c0 * b.c[1]) / b.c[0];
    return {c0, c1, (a.c[2] - c0 * b.c[2] - c1 * b.c[1]) / b.c[0]};
  }
};

/// Carries temperature and flux across layers (Carslaw and Jaeger, section 3.7).
template <class T>
struct Transmission {
  T a{1.0}, b{0.0}, c{0.0}, d{1.0};

  Transmission operator*(const Transmission& next) const {
    return {a * next.a + b * next.c, a * next.b + b * next.d, c * next.a + d * next.c,
            c * next.b + d * next.d};
  }
};

template <class T, class LayerTransmission>
FaceMatrix<T> response_of(const Slab& slab, const LayerTransmission& across) {
  Transmission<T> m;
  for (const SlabLayer& layer : slab.layers) m = m * across(layer);
  const T far_film{1 / slab.film_w_m2k[kFar]};
  const T near_film{1 / slab.film_w_m2k[kNear]};
  const T from_far_face = m.b + m.a * near_film;
  const T from_near_face = m.b + m.d * far_film;
  const T overall = from_far_face + far_film * (m.d + m.c * near_film);
  return {{{from_far_face / overall, far_film / overall}, {near_film / overall, from_near_face / overall}}};
}

/// A trial mode shape, followed from θ = 0 behind the far film to the drive behind the near one.
struct Shot {
  double temperature = 0;
  double gradient = 1;  ///< k dT/dx
  int zeros = 0;        ///< By Sturm's theorem, the number of modes slower than the trial rate.
  double mass = 0;      ///< ∫ ρc T² dx
  std::array<double, 2> shape{};

  void cross_resistance(double resistance_m2k_w) {
    const double next = temperature + resistance_m2k_w * gradient;
    if (temperature != 0 && next * temperature <= 0) ++zeros;
    temperature = next;
  }

  void cross_mass(const SlabLayer& layer, double rate_per_s) {
    const double angle = std::sqrt(rate_per_s * layer.resistance_m2k_w * layer.capacity_j_m2k);
    const double admittance = angle / layer.resistance_m2k_w;
    const double cosine = std::cos(angle);
    const double sine = std::sin(angle);
    const double a = temperature;
    const double b = gradient / admittance;
    temperature = a * cosine + b * sine;
    gradient = admittance * (b * cosine - a * sine);
    mass += layer.capacity_j_m2k *
            ((a * a + b * b) / 2 + ((a * a - b * b) * cosine / 2 + a * b * sine) * sine / angle);

    // Each half turn holds one zero; the sign tells whether the rest of the angle holds another.
    const int half_turns = static_cast<int>(angle / std::numbers::pi);
    const bool sign_changed = (a != 0 ? a : b) * temperature <= 0;
    zeros += half_turns + (sign_changed == (half_turns % 2 == 0) ? 1 : 0);
  }
};

Shot shoot(const Slab& slab, double rate_per_s) {
  Shot shot;
  shot.cross_resistance(1 / slab.film_w_m2k[kFar]);
  shot.shape[kFar] = shot.temperature;
  for (const SlabLayer& layer : slab.layers) {
    if (layer.capacity_j_m2k > 0) {
      shot.cross_mass(layer, rate_per_s);
    } else {
      shot.cross_resistance(layer.resistance_m2k_w);
    }
  }
  shot.shape[kNear] = shot.temperature;
  shot.cross_resistance(1 / slab.film_w_m2k[kNear]);
  return shot;
}

struct Trial {
  double rate_per_s;
  double miss;
  int zeros;
};

Trial try_rate(const Slab& slab, double rate_per_s) {
  const Shot shot = shoot(slab, rate_per_s);
  return {rate_per_s, shot.temperature, shot.zeros};
}

double decay_rate_per_s(const Slab& slab, int index) {
  constexpr int kMostSteps = 200;
  double root_of_time = 0;
  for (const SlabLayer& layer : slab.layers) {
    root_of_time += std::sqrt(layer.resistance_m2k_w * layer.capacity_j_m2k);
  }
  Trial high = try_rate(slab, std::pow((index + 1) * std::numbers::pi / root_of_time, 2));
  while (high.zeros <= index) high = try_rate(slab, 2 * high.rate_per_s);
  Trial low = try_rate(slab, high.rate_per_s / 2);
  while (low.zeros > index) low = try_rate(slab, low.rate_per_s / 2);

  // Bisect on the count until the root is alone, then close in by the Illinois method.
  bool moved_low = false;
  for (int step = 0; step < kMostSteps && high.rate_per_s - low.rate_per_s > 1e-14 * low.rate_per_s; ++step) {
    const bool alone = high.zeros - low.zeros == 1;
    const double share = alone ? low.miss / (low.miss - high.miss) : 0.5;
    const Trial next = try_rate(slab, std::lerp(low.rate_per_s, high.rate_per_s, share));
    if (alone && (next.rate_per_s == low.rate_per_s || next.rate_per_s == high.rate_per_s)) {
      return next.rate_per_s;
    }
    const bool is_low = next.zeros <= index;
    if (is_low == moved_low) (is_low ? high : low).miss /= 2;
    (is_low ? low : high) = next;
    moved_low = is_low;
  }
  return (low.rate_per_s + high.rate_per_s) / 2;
}

}  // namespace

bool has_mass(const Slab& slab) {
  return std::any_of(slab.layers.begin(), slab.layers.end(),
                     [](const SlabLayer& layer) { return layer.capacity_j_m2k > 0; });
}

FaceMatrix<Complex> slab_response(const Slab& slab, Complex s_per_s) {
  return response_of<Complex>(slab, [&](const SlabLayer& layer) -> Transmission<Complex> {
    const double r = layer.resistance_m2k_w;
    const Complex angle = std::sqrt(s_per_s * r * layer.capacity_j_m2k);
    if (angle == 0.0) return {1.0, r, 0.0, 1.0};
    return {std::cosh(angle), r * std::sinh(angle) / angle, angle * std::sinh(angle) / r, std::cosh(angle)};
  });
}

FaceMatrix<std::array<double, 3>> slab_moments(const Slab& slab) {
  const auto series = response_of<Series>(slab, [](const SlabLayer& layer) -> Transmission<Series> {
    const double time_s = layer.resistance_m2k_w * layer.capacity_j_m2k;
    const Series cosh{1, time_s / 2, time_s * time_s / 24};
    const Series sinhc{1, time_s / 6, time_s * time_s / 120};
    return {cosh, layer.resistance_m2k_w * sinhc, Series{0, layer.capacity_j_m2k} * sinhc, cosh};
  });
  return {{{series[0][0].c, series[0][1].c}, {series[1][0].c, series[1][1].c}}};
}

Mode slab_mode(const Slab& slab, int index) {
  const double rate_per_s = decay_rate_per_s(slab, index);
  const Shot shot = shoot(slab, rate_per_s);
  // Scaled so that the amplitude is a temperature of the drives' own size.
  const double scale = std::max(1.0, std::abs(shot.gradient));
  const double weight = scale / (shot.mass * rate_per_s);
  return {.rate_per_s = rate_per_s,
          .drive = {1 / scale, -shot.gradient / scale},
          .shape = {shot.shape[kFar] * weight, shot.shape[kNear] * weight}};
}

}  // namespace heatfront::physics
