#include "kernel/devs/random.hpp"

#include <Random123/philox.h>

#include <cmath>
#include <numbers>

namespace heatfront::devs {

std::uint64_t stable_hash(std::string_view bytes) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
  return hash;
}

Random::Random(std::uint64_t seed, std::string_view name) : Random(seed, stable_hash(name)) {}

std::uint64_t Random::bits() { return r123::Philox2x64()({{drawn_++, seed_}}, {{stream_}})[0]; }

double Random::uniform() { return static_cast<double>(bits() >> 11) * 0x1p-53; }

std::uint64_t Random::below(std::uint64_t count) {
  if (count == 0) return bits();
  const std::uint64_t surplus = -count % count;  // These draws would favour small results.
  std::uint64_t drawn = bits();
  while (drawn < surplus) drawn = bits();
  return drawn % count;
}

double Random::exponential(double mean) { return -mean * std::log1p(-uniform()); }

double Random::normal(double mean, double deviation) {
  const double radius = std::sqrt(exponential(2));  // Box and Muller.
  return mean + deviation * radius * std::cos(2 * std::numbers::pi * uniform());
}

}  // namespace heatfront::devs
