// Turns the samples of zones' steps into means over the slots of some days.
#pragma once

#include <span>
#include <vector>

#include "kernel/sync/transport.hpp"
#include "models/building/probing/zone_probes.hpp"

namespace heatfront::building {

/// Some of a zone's probes in the step that has just ended.
struct Samples {
  static constexpr std::size_t kMost = 5;

  std::uint32_t first = 0;
  std::array<Sample, kMost> of_probe{};
};

class ProbeTable {
 public:
  ProbeTable(const input::Building& building, const Probing& probing, std::size_t days);

  /// What each zone must sample, or nothing at all.
  [[nodiscard]] std::span<const std::vector<Probe>> sampled() const { return probes_of_zone_; }

  /// Otherwise the hourly results give those quantities that they hold.
  [[nodiscard]] bool samples_hourly_results() const { return slots_per_hour_ > 1; }

  /// Before each run of some days.
  void clear();

  /// `end` counts from the start of the table. Threads may call it at once for different zones.
  void add(input::Index zone, Time end, const Samples& samples);

  /// Collective: gives rank 0 what the other ranks' zones have sampled.
  void gather(sync::Transport& transport, std::span<const input::Index> local_zones);

  /// As `DayResults::probed`, with the values of sampled probes alone. It holds until the next call.
  std::span<float> day(std::size_t day);

 private:
  struct ZoneRows {
    std::vector<std::size_t> columns;
    Time step_start{};
    Time step_end{};
    std::vector<float> means;  ///< [slot][probe]. Empty for a zone that this rank has not heard of.
  };

  std::span<float> means_of(input::Index zone);

  std::size_t column_count_;
  std::size_t slots_per_hour_;
  std::size_t slot_count_;
  std::vector<std::vector<Probe>> probes_of_zone_;
  std::vector<ZoneRows> zones_;
  std::vector<float> day_;
};

}  // namespace heatfront::building
