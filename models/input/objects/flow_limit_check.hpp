// Internal. Warns of temperature limits on a flow of air that are likely to be slips.
#pragma once

#include <array>
#include <map>

#include "models/input/building.hpp"
#include "models/input/syntax/document.hpp"

namespace heatfront::input {

class FlowLimitCheck {
 public:
  explicit FlowLimitCheck(const Building& building) : building_(building) {}

  /// Of a minimum above the maximum, while the flow's `schedule` is on.
  void warn_if_empty(const Object& flow, Index schedule, const TemperatureRange& range);

  /// Of a limit on the zone's air that equals one of its set points, or that cooling holds it above.
  void warn_of_set_points(const Object& flow, Index schedule, const TemperatureRange& range, Index zone);

 private:
  enum Relation : Index { kEqual, kAbove };

  /// Whether one schedule is ever in that relation to another while `schedule` is on.
  bool is_ever(Index schedule, Index first, Relation relation, Index second);

  const Building& building_;
  std::map<std::array<Index, 4>, bool> known_;
};

}  // namespace heatfront::input
