// Couples models of a user's own to the zones of any building.
#pragma once

#include <cstdint>
#include <functional>

#include "kernel/devs/coupled.hpp"
#include "models/input/building.hpp"

namespace heatfront::building {

/// Time zero is the first midnight of a run period's warm-up, which repeats the period's first day.
struct Today {
  std::int16_t year = 0;
  std::uint8_t month = 1;
  std::uint8_t day = 1;
  input::DayType type = input::DayType::kSunday;
  bool daylight_saving = false;
  bool is_warm_up = false;
};

/// Values hold from the instant at which they arrive. Of several at one instant, the last holds.
struct ZonePorts {
  /// Both come at time zero, and then whenever they have moved by the quantum since they were last sent.
  devs::Output<double> air_c;
  devs::Output<double> outdoor_c;
  /// At every midnight. At the one that ends the warm-up, a second message says so.
  devs::Output<Today> today;

  devs::Input<double> gain_w;  ///< To the air, beside the model's own gains.
  /// In place of the thermostat's; not a number gives it back. A zone that has no system gets an unlimited
  /// one.
  devs::Input<double> heating_c;
  devs::Input<double> cooling_c;
  /// The open area of a window, through which wind and buoyancy drive outdoor air.
  devs::Input<double> opening_m2;
};

/// What a controller is assembled with. Zones that are coupled to one part without delay share a logical
/// process.
class Controls {
 public:
  [[nodiscard]] virtual const input::Building& building() const = 0;

  /// The model to add parts to, and to couple them in.
  virtual devs::Coupled& model() = 0;

  /// Of several calls for one zone, the least quantum holds.
  virtual ZonePorts zone(input::Index zone, double quantum_k) = 0;

 protected:
  ~Controls() = default;
};

/// Called on every rank, once for each run period.
using Controller = std::function<void(Controls&)>;

}  // namespace heatfront::building
