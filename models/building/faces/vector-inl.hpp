// Arithmetic on a block of lanes for one Highway target. Nothing here is fused or approximated by the
// hardware, and sums have one order, so every target rounds alike.

// Highway includes this file once for each target.
#if defined(HEATFRONT_FACES_VECTOR_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef HEATFRONT_FACES_VECTOR_INL
#undef HEATFRONT_FACES_VECTOR_INL
#else
#define HEATFRONT_FACES_VECTOR_INL
#endif

#include <hwy/highway.h>

#include "models/building/faces/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace heatfront::building::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<float, kLanes>;
using IntegerTag = hn::RebindToSigned<Tag>;
inline constexpr std::size_t kWidth = hn::MaxLanes(Tag{});
inline constexpr std::size_t kParts = kLanes / kWidth;

/// A block's lanes in as many registers as the target needs.
struct Vector {
  hn::Vec<Tag> part[kParts]{};

  Vector() = default;
  HWY_INLINE Vector(float value) {
    for (auto& each : part) each = hn::Set(Tag{}, value);
  }
  HWY_INLINE Vector(const Lanes& lanes) : Vector(lanes.of_lane.data()) {}
  HWY_INLINE explicit Vector(const float* values) {
    for (std::size_t i = 0; i < kParts; ++i) part[i] = hn::LoadU(Tag{}, values + i * kWidth);
  }
};

HWY_INLINE void store(Vector from, Lanes& to) {
  for (std::size_t i = 0; i < kParts; ++i) hn::Store(from.part[i], Tag{}, to.of_lane.data() + i * kWidth);
}

// A lambda would lose the target's attributes, so a macro applies an operation to every part.
#undef HEATFRONT_EACH_PART
#define HEATFRONT_EACH_PART(expression)                                 \
  Vector result;                                                        \
  for (std::size_t i = 0; i < kParts; ++i) result.part[i] = expression; \
  return result

HWY_INLINE Vector operator+(Vector a, Vector b) { HEATFRONT_EACH_PART(hn::Add(a.part[i], b.part[i])); }
HWY_INLINE Vector operator-(Vector a, Vector b) { HEATFRONT_EACH_PART(hn::Sub(a.part[i], b.part[i])); }
HWY_INLINE Vector operator*(Vector a, Vector b) { HEATFRONT_EACH_PART(hn::Mul(a.part[i], b.part[i])); }
HWY_INLINE Vector operator/(Vector a, Vector b) { HEATFRONT_EACH_PART(hn::Div(a.part[i], b.part[i])); }
HWY_INLINE Vector operator-(Vector a) { HEATFRONT_EACH_PART(hn::Neg(a.part[i])); }
HWY_INLINE Vector min(Vector a, Vector b) { HEATFRONT_EACH_PART(hn::Min(a.part[i], b.part[i])); }
HWY_INLINE Vector max(Vector a, Vector b) { HEATFRONT_EACH_PART(hn::Max(a.part[i], b.part[i])); }
HWY_INLINE Vector abs(Vector a) { HEATFRONT_EACH_PART(hn::Abs(a.part[i])); }
HWY_INLINE Vector sqrt(Vector a) { HEATFRONT_EACH_PART(hn::Sqrt(a.part[i])); }

HWY_INLINE Vector if_less(Vector a, Vector b, Vector yes, Vector no) {
  HEATFRONT_EACH_PART(hn::IfThenElse(hn::Lt(a.part[i], b.part[i]), yes.part[i], no.part[i]));
}

/// A bit for each lane, the first lowest.
HWY_INLINE unsigned lanes_less(Vector a, Vector b) {
  unsigned lanes = 0;
  for (std::size_t i = 0; i < kParts; ++i) {
    std::array<std::uint8_t, 8> bits{};
    hn::StoreMaskBits(Tag{}, hn::Lt(a.part[i], b.part[i]), bits.data());
    lanes |= unsigned{bits[0]} << (i * kWidth);
  }
  return lanes;
}

/// Of a positive number.
HWY_INLINE Vector fraction(Vector a) {
  HEATFRONT_EACH_PART(hn::Sub(a.part[i], hn::ConvertTo(Tag{}, hn::ConvertTo(IntegerTag{}, a.part[i]))));
}
HWY_INLINE Vector bits_as_number(Vector a) {
  HEATFRONT_EACH_PART(hn::ConvertTo(Tag{}, hn::BitCast(IntegerTag{}, a.part[i])));
}
HWY_INLINE Vector number_as_bits(Vector a) {
  HEATFRONT_EACH_PART(hn::BitCast(Tag{}, hn::ConvertTo(IntegerTag{}, a.part[i])));
}

/// |base|^exponent to 0.05 %, for exponents from 0 to ½. The bits of a float are a piecewise-linear
/// logarithm; a cubic corrects each piece, on the way there and on the way back.
HWY_INLINE Vector power(Vector base, Vector exponent) {
  constexpr float kOne = 1 << 23;
  constexpr float kBias = 127;
  const Vector rough = bits_as_number(max(abs(base), 1e-6F)) * (1 / kOne);
  const Vector f = fraction(rough);
  const Vector logarithm = (rough - kBias) + (f - f * f) * (0.42286F - 0.15922F * f);
  const Vector biased = logarithm * exponent + kBias;
  const Vector g = fraction(biased);
  return number_as_bits((biased - (g - g * g) * (0.30412F + 0.07825F * g)) * kOne);
}

using Sums = std::array<float, 4>;

#if HWY_TARGET == HWY_SCALAR
HWY_INLINE float sum(Vector a) {
  Lanes x;
  store(a, x);
  return ((x[0] + x[2]) + (x[1] + x[3])) + ((x[4] + x[6]) + (x[5] + x[7]));
}

/// The sums over the lanes of four vectors.
HWY_INLINE Sums sums(Vector a, Vector b, Vector c, Vector d) { return {sum(a), sum(b), sum(c), sum(d)}; }
#else
template <class AnyTag>
HWY_INLINE hn::Vec<Tag> add_interleaved(AnyTag wide, hn::Vec<Tag> a, hn::Vec<Tag> b) {
  return hn::Add(hn::BitCast(Tag{}, hn::InterleaveLower(wide, hn::BitCast(wide, a), hn::BitCast(wide, b))),
                 hn::BitCast(Tag{}, hn::InterleaveUpper(wide, hn::BitCast(wide, a), hn::BitCast(wide, b))));
}

HWY_INLINE Vector sums_of_halves(Vector a, Vector b, Vector c, Vector d) {
  HEATFRONT_EACH_PART(add_interleaved(hn::Repartition<std::uint64_t, Tag>{},
                                      add_interleaved(Tag{}, a.part[i], b.part[i]),
                                      add_interleaved(Tag{}, c.part[i], d.part[i])));
}

/// In the same order. Moves between the halves of a register are slow, so there is one, at the end.
HWY_INLINE Sums sums(Vector a, Vector b, Vector c, Vector d) {
  const hn::CappedTag<float, 4> half;
  Lanes halves;
  store(sums_of_halves(a, b, c, d), halves);
  Sums result{};
  hn::StoreU(hn::Add(hn::Load(half, &halves[0]), hn::Load(half, &halves[4])), half, result.data());
  return result;
}
#endif

HWY_INLINE StepMatrix<float> sums(const StepMatrix<Vector>& m) {
  const Sums total = sums(m.mean_by_mean, m.mean_by_end, m.end_by_mean, m.end_by_end);
  return {total[0], total[1], total[2], total[3]};
}

// The algebra of quantities over a step, for vectors and for floats.

using Pair = OverStep<Vector>;
using Matrix = StepMatrix<Vector>;

HWY_INLINE OverStep<Vector> load(const OverStep<Lanes>& x) { return {x.mean, x.end}; }
HWY_INLINE StepMatrix<Vector> load(const StepMatrix<Lanes>& m) {
  return {m.mean_by_mean, m.mean_by_end, m.end_by_mean, m.end_by_end};
}
HWY_INLINE OverStep<Vector> spread(OverStep<float> x) { return {x.mean, x.end}; }
HWY_INLINE OverStep<Vector> steady(Vector x) { return {x, x}; }

HWY_INLINE void store(const OverStep<Vector>& from, OverStep<Lanes>& to) {
  store(from.mean, to.mean);
  store(from.end, to.end);
}
HWY_INLINE void store(const StepMatrix<Vector>& from, StepMatrix<Lanes>& to) {
  store(from.mean_by_mean, to.mean_by_mean);
  store(from.mean_by_end, to.mean_by_end);
  store(from.end_by_mean, to.end_by_mean);
  store(from.end_by_end, to.end_by_end);
}

template <class T>
HWY_INLINE OverStep<T> operator+(const OverStep<T>& a, const OverStep<T>& b) {
  return {a.mean + b.mean, a.end + b.end};
}
template <class T>
HWY_INLINE OverStep<T> operator-(const OverStep<T>& a, const OverStep<T>& b) {
  return {a.mean - b.mean, a.end - b.end};
}
HWY_INLINE OverStep<Vector> operator*(Vector factor, const OverStep<Vector>& x) {
  return {factor * x.mean, factor * x.end};
}
template <class T>
HWY_INLINE OverStep<T> operator*(const StepMatrix<T>& m, const OverStep<T>& x) {
  return {m.mean_by_mean * x.mean + m.mean_by_end * x.end, m.end_by_mean * x.mean + m.end_by_end * x.end};
}

template <class T>
HWY_INLINE StepMatrix<T> operator+(const StepMatrix<T>& a, const StepMatrix<T>& b) {
  return {a.mean_by_mean + b.mean_by_mean, a.mean_by_end + b.mean_by_end, a.end_by_mean + b.end_by_mean,
          a.end_by_end + b.end_by_end};
}
template <class T>
HWY_INLINE StepMatrix<T> operator*(const T& factor, const StepMatrix<T>& m) {
  return {factor * m.mean_by_mean, factor * m.mean_by_end, factor * m.end_by_mean, factor * m.end_by_end};
}
template <class T>
HWY_INLINE StepMatrix<T> operator*(const StepMatrix<T>& a, const StepMatrix<T>& b) {
  const OverStep<T> by_mean = a * OverStep<T>{b.mean_by_mean, b.end_by_mean};
  const OverStep<T> by_end = a * OverStep<T>{b.mean_by_end, b.end_by_end};
  return {by_mean.mean, by_end.mean, by_mean.end, by_end.end};
}

/// diagonal · I + m
template <class T>
HWY_INLINE StepMatrix<T> shifted(const T& diagonal, const StepMatrix<T>& m) {
  return {diagonal + m.mean_by_mean, m.mean_by_end, m.end_by_mean, diagonal + m.end_by_end};
}

template <class T>
HWY_INLINE StepMatrix<T> inverse(const StepMatrix<T>& m) {
  const T scale = T(1.0F) / (m.mean_by_mean * m.end_by_end - m.mean_by_end * m.end_by_mean);
  return scale * StepMatrix<T>{m.end_by_end, -m.mean_by_end, -m.end_by_mean, m.mean_by_mean};
}

}  // namespace heatfront::building::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
