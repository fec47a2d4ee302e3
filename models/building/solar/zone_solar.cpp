#include "models/building/solar/zone_solar.hpp"

#include <algorithm>
#include <bit>
#include <span>

namespace heatfront::building {

void SolarTable::share_dark_rows() {
  if (direct.empty() || !slot_of_row.empty()) return;
  const std::size_t row_size = 4 * stride;
  const auto row_at = [&](std::size_t row) { return std::span(direct).subspan(row * row_size, row_size); };
  const auto is_zero = [](float value) { return std::bit_cast<std::uint32_t>(value) == 0; };
  std::vector<std::uint16_t> slots(direct.size() / row_size);
  std::size_t kept = 1;
  for (std::size_t row = 0; row < slots.size(); ++row) {
    if (!std::ranges::all_of(row_at(row), is_zero)) slots[row] = static_cast<std::uint16_t>(kept++);
  }
  if (4 * kept > 3 * slots.size()) return;

  std::vector<float> lit(kept * row_size);
  for (std::size_t row = 0; row < slots.size(); ++row) {
    if (slots[row] != 0) std::ranges::copy(row_at(row), lit.data() + slots[row] * row_size);
  }
  direct = std::move(lit);
  slot_of_row = std::move(slots);
}

}  // namespace heatfront::building
