// What a controller has set in one zone. The values lie among those of the zone's schedules.
#pragma once

#include <optional>

#include "models/building/zone/schedule_slots.hpp"

namespace heatfront::building {

/// What arrives at one instant.
struct Order {
  std::optional<double> gain_w;
  std::optional<double> heating_c;
  std::optional<double> cooling_c;
  std::optional<double> opening_m2;

  [[nodiscard]] bool is_empty() const { return !gain_w && !heating_c && !cooling_c && !opening_m2; }
};

class Orders {
 public:
  Orders(const Scene& scene, const input::Zone& zone, ScheduleSlots& slots);

  /// Throws std::invalid_argument for a value that means nothing.
  void take(const Order& order, std::span<float> values) const;

  /// Sets the two set points that hold, after an order or a change of the schedules.
  void choose_set_points(std::span<float> values) const;

  const Slot gain_w;
  const Slot opening_m2;
  const Slot heating_c;
  const Slot cooling_c;
  /// The flow through each square metre of opening.
  const input::OutdoorAirFlow window;

 private:
  Slot ordered_heating_c_;
  Slot ordered_cooling_c_;
  Slot scheduled_heating_c_;
  Slot scheduled_cooling_c_;
};

}  // namespace heatfront::building
