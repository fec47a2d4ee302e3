// All that a batch keeps of one simulated building.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace heatfront::district {

/// XXH3's 128 bits, as 16 bytes.
std::string digest_of(std::string_view bytes);
inline constexpr std::size_t kDigestBytes = 16;

/// The means of each hour of a day, with multipliers.
struct DayLoads {
  std::int32_t month = 1;
  std::int32_t day = 1;
  std::array<float, 24> heating_w{};
  std::array<float, 24> cooling_w{};
};

struct Totals {
  double floor_area_m2 = 0;
  double heating_kwh = 0;
  double cooling_kwh = 0;
  double peak_heating_w = 0;  ///< Of the whole building in one hour.
  double peak_cooling_w = 0;
  std::uint64_t zones = 0;  ///< As simulated, without multipliers.
};

struct Record {
  std::string inputs;  ///< The digest of all that decides the rest.
  Totals totals;
  std::string result_hash;
  std::string warnings;
  std::vector<DayLoads> days;
};

/// Format 1: `inputs`, and then each other member as its length in 8 bytes and its bytes, all little-endian.
std::string to_bytes(const Record& record);
Record record_from(std::string_view bytes);

}  // namespace heatfront::district
