// Brings what ranks know of their own zones to rank 0.
#pragma once

#include <cstring>
#include <span>
#include <string>

#include "kernel/sync/transport.hpp"
#include "models/input/common.hpp"

namespace heatfront::building {

/// Collective. `values(zone)` is a span of trivially copyable values, of one size on all ranks.
template <class Values>
void gather_by_zone(sync::Transport& transport, std::span<const input::Index> local_zones,
                    const Values& values) {
  if (transport.size() == 1) return;
  std::string bytes;
  for (const input::Index zone : transport.rank() == 0 ? std::span<const input::Index>{} : local_zones) {
    bytes.append(reinterpret_cast<const char*>(&zone), sizeof zone);
    bytes.append(reinterpret_cast<const char*>(values(zone).data()), values(zone).size_bytes());
  }
  for (const std::string& of_rank : transport.gather(bytes)) {
    input::Index zone = 0;
    for (std::size_t at = 0; at < of_rank.size(); at += sizeof zone + values(zone).size_bytes()) {
      std::memcpy(&zone, &of_rank[at], sizeof zone);
      of_rank.copy(reinterpret_cast<char*>(values(zone).data()), values(zone).size_bytes(), at + sizeof zone);
    }
  }
}

}  // namespace heatfront::building
