// Internal. Adds each use of energy to every meter that counts it.
#pragma once

#include "kernel/sync/transport.hpp"
#include "models/output/catalogue.hpp"

namespace heatfront::output {

struct BookedMeter : Meter {
  /// Its first feed's feeder, zone in the whole, and turn. Meters are listed by it.
  std::array<std::uint32_t, 3> order{};
  bool is_shared = false;  ///< Any zone may feed it, so every rank has it, with the terms of its own zones.
  bool needs_default_method = false;
};

enum class Booking : std::uint8_t { kNone, kWithoutTerms, kWithTerms };

/// Collective. The meters of the own zones and the shared ones, in their order, as far as their names are
/// wanted.
std::vector<BookedMeter> book_meters(const input::Building& building,
                                     std::span<const building::variables::Feeder> feeders,
                                     std::span<const input::Index> own_zones,
                                     const std::function<Booking(const std::string& name)>& booking_of,
                                     sync::Transport& transport);

std::vector<input::Index> all_zones_of(const input::Building& building);

}  // namespace heatfront::output
