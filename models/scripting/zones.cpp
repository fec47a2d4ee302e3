#include "models/scripting/zones.hpp"

#include <fmt/core.h>

#include <cmath>

#include "models/scripting/adaptors.hpp"

namespace heatfront::scripting {
namespace {

void push_zone(lua_State* lua, const input::Building& building, std::size_t index) {
  const input::Zone& zone = building.zones[index];
  double window_area_m2 = 0;
  for (const input::Index number : zone.surfaces) {
    const input::Surface& surface = building.surfaces[number];
    if (surface.surface_class == input::SurfaceClass::kWindow &&
        surface.boundary == input::Boundary::kOutdoors) {
      window_area_m2 += surface.area_m2;
    }
  }
  lua_newtable(lua);
  lua_pushstring(lua, zone.name.c_str());
  lua_setfield(lua, -2, "name");
  lua_pushinteger(lua, static_cast<lua_Integer>(index) + 1);
  lua_setfield(lua, -2, "number");
  lua_pushinteger(lua, zone.multiplier);
  lua_setfield(lua, -2, "multiplier");
  lua_pushboolean(lua, static_cast<int>(zone.thermostat.has_value()));
  lua_setfield(lua, -2, "has_thermostat");
  for (const auto& [name, value] : {std::pair{"floor_area_m2", zone.floor_area_m2},
                                    {"volume_m3", zone.volume_m3},
                                    {"window_area_m2", window_area_m2}}) {
    lua_pushnumber(lua, value);
    lua_setfield(lua, -2, name);
  }
}

}  // namespace

void push_building(lua_State* lua, const input::Building& building) {
  lua_newtable(lua);
  lua_pushstring(lua, building.name.c_str());
  lua_setfield(lua, -2, "name");
  lua_newtable(lua);
  for (std::size_t index = 0; index < building.zones.size(); ++index) {
    push_zone(lua, building, index);
    lua_rawseti(lua, -2, static_cast<lua_Integer>(index) + 1);
  }
  lua_setfield(lua, -2, "zones");
}

void ZonePart::join(const std::string& part, const std::string& port, const std::string& where,
                    Ports& ports) const {
  const std::string name = part + '.' + port;
  const std::size_t known = ports.inputs.size() + ports.outputs.size();
  const auto from_zone = [&]<class T>(const devs::Output<T>& source) {
    const devs::Input<T> gate(&top_, name);
    const auto& adaptor = top_.add<ToLua<T>>(name);
    building_.connect(source, gate);
    top_.connect(gate, adaptor.in);
    ports.outputs.emplace_back(port, adaptor.out);
  };
  const auto to_zone = [&](const devs::Input<double>& target, const char* takes, ToNumber::Check check) {
    const devs::Output<double> gate(&top_, name);
    const auto& adaptor = top_.add<ToNumber>(name, fmt::format("{}: {} takes {}", where, port, takes), check);
    top_.connect(adaptor.out, gate);
    building_.connect(gate, target);
    ports.inputs.emplace_back(port, adaptor.in);
  };
  if (port == "air_c") from_zone(zone_.air_c);
  if (port == "outdoor_c") from_zone(zone_.outdoor_c);
  if (port == "today") from_zone(zone_.today);
  if (port == "gain_w") to_zone(zone_.gain_w, "a finite number", [](double w) { return std::isfinite(w); });
  if (port == "heating_c" || port == "cooling_c") {
    to_zone(port == "heating_c" ? zone_.heating_c : zone_.cooling_c, "a finite number, or nil",
            [](double c) { return !std::isinf(c); });
  }
  if (port == "opening_m2") {
    to_zone(zone_.opening_m2, "a finite number that is not negative",
            [](double m2) { return m2 >= 0 && std::isfinite(m2); });
  }
  if (ports.inputs.size() + ports.outputs.size() > known) return;
  throw std::invalid_argument("a zone has no port \"" + port +
                              "\"; it sends air_c, outdoor_c and today, and takes gain_w, heating_c, "
                              "cooling_c and opening_m2");
}

}  // namespace heatfront::scripting
