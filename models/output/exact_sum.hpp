// Internal. Sums whose bits do not depend on the order of their terms, nor on which rank adds which.
#pragma once

#include <cmath>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace heatfront::output {

/// It wraps around, so that negative numbers add as any others.
__extension__ using Wide = unsigned __int128;

/// Ranks add words without carry, so a Wide travels as limbs that leave room for two million of them.
inline constexpr std::size_t kLimbs = 3;
inline constexpr unsigned kLimbBits = 43;

inline void append_limbs(Wide value, std::vector<std::uint64_t>& words) {
  for (std::size_t limb = 0; limb < kLimbs; ++limb, value >>= kLimbBits)
    words.push_back(static_cast<std::uint64_t>(value) & ((std::uint64_t{1} << kLimbBits) - 1));
}

inline Wide from_limbs(const std::uint64_t* limbs) {
  return limbs[0] + (Wide{limbs[1]} << kLimbBits) + (Wide{limbs[2]} << 2 * kLimbBits);
}

/// In fixed point, up to 1.4e14. A term beyond that, or one that is no number, makes the sum no number.
class ExactSum {
 public:
  static constexpr std::size_t kWords = kLimbs + 1;

  /// A factor of a product. Factors may be added up before they are multiplied, to the same bits.
  struct Factor {
    Wide units = 0;
    bool is_lost = false;

    void add(double value) {
      is_lost |= !fits(value);
      if (!is_lost) units += static_cast<Wide>(static_cast<Signed>(std::rint(value * 0x1p40)));
    }
  };

  void add(double value) {
    if (!fits(value)) [[unlikely]] {
      lost_ = 1;
      return;
    }
    const auto whole = static_cast<std::int64_t>(value);
    const auto fraction = static_cast<std::int64_t>((value - static_cast<double>(whole)) * 0x1p62);
    units_ += (static_cast<Wide>(whole) << 80U) + (static_cast<Wide>(fraction) << 18U);
  }

  void add_product(const Factor& a, const Factor& b) {
    units_ += a.units * b.units;
    lost_ |= a.is_lost || b.is_lost ? 1 : 0;
  }

  [[nodiscard]] double value() const {
    return lost_ != 0 ? std::numeric_limits<double>::quiet_NaN()
                      : static_cast<double>(static_cast<Signed>(units_)) * 0x1p-80;
  }

  void append_to(std::vector<std::uint64_t>& words) const {
    append_limbs(units_, words);
    words.push_back(lost_);
  }

  /// Of the words of several sums, added one by one.
  static ExactSum from(const std::uint64_t* words) {
    ExactSum sum;
    sum.units_ = from_limbs(words);
    sum.lost_ = words[kLimbs];
    return sum;
  }

 private:
  __extension__ using Signed = __int128;

  static bool fits(double value) { return std::abs(value) < 0x1p47; }

  Wide units_ = 0;  ///< Of 2^-80.
  std::uint64_t lost_ = 0;
};

}  // namespace heatfront::output
