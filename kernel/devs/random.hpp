// Streams of random numbers that belong to models.
#pragma once

#include <cstdint>
#include <string_view>

namespace heatfront::devs {

/// The n-th number is a function of the seed, the stream and n alone (Philox 2x64-10, Salmon et al. 2011).
/// Kept in a model's State, a stream rolls back and is saved with it.
class Random {
 public:
  Random() = default;
  Random(std::uint64_t seed, std::uint64_t stream) : seed_(seed), stream_(stream) {}

  /// A stream for each name, such as a model's path, so that adding a model moves no other's numbers.
  Random(std::uint64_t seed, std::string_view name);

  std::uint64_t bits();

  /// In [0, 1).
  double uniform();

  /// In [0, count), each equally likely. A count of zero stands for 2^64.
  std::uint64_t below(std::uint64_t count);

  double exponential(double mean);
  double normal(double mean, double deviation);

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& seed_& stream_& drawn_;
  }

 private:
  std::uint64_t seed_ = 0;
  std::uint64_t stream_ = 0;
  std::uint64_t drawn_ = 0;
};

/// FNV-1a. Unlike std::hash, it is the same everywhere.
std::uint64_t stable_hash(std::string_view bytes);

}  // namespace heatfront::devs
