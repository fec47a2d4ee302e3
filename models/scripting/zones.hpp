// A building's zones, as a script sees them.
#pragma once

#include "models/building/controls.hpp"
#include "models/scripting/lua_model.hpp"

namespace heatfront::scripting {

/// Pushes the argument of a controller's `build`.
void push_building(lua_State* lua, const input::Building& building);

/// A zone as a part of a script's top model. A port is joined to the building when it is first used.
class ZonePart {
 public:
  ZonePart(building::Controls& controls, devs::Coupled& top, input::Index zone, double quantum_k)
      : building_(controls.model()), top_(top), zone_(controls.zone(zone, quantum_k)) {}

  /// Adds the port of that name to `ports`, or throws. `where` is the script and line that asks.
  void join(const std::string& part, const std::string& port, const std::string& where, Ports& ports) const;

 private:
  devs::Coupled& building_;
  devs::Coupled& top_;
  building::ZonePorts zone_;
};

}  // namespace heatfront::scripting
