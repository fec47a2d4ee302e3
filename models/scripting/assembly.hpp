// Runs the `build` functions of a script's coupled models.
#pragma once

#include <map>

#include "models/scripting/interpreter.hpp"
#include "models/scripting/zones.hpp"

namespace heatfront::scripting {

/// A type's place in kTypes if it is of that kind, or zero.
lua_Integer place_of_type(lua_State* lua, int index, const char* kind);

devs::Formalism formalism_of(lua_State* lua, int self);

class Assembly final : public Host {
 public:
  /// `plots` is null where none are wanted, and `controls` where there is no building.
  Assembly(std::shared_ptr<const Program> program, std::vector<Plot>* plots, building::Controls* controls)
      : program_(std::move(program)), plots_(plots), controls_(controls) {}

  /// Fills `coupled` from the table at `self`.
  Ports build(lua_State* lua, int self, devs::Coupled& coupled);

  /// That of the model being built, which after an error is the one that failed.
  [[nodiscard]] std::string path() const { return level_path_; }

 private:
  struct Part {
    Ports ports;
    std::optional<ZonePart> zone{};
  };

  struct Level {
    devs::Coupled& coupled;
    Ports own;
    std::map<std::string, Part> parts{};
  };

  int perform(Verb verb, lua_State* lua) override;
  void add(lua_State* lua);
  void couple(lua_State* lua);
  void plot(lua_State* lua);

  /// Each calls `use` with the port that "part.port" names, or with the level's own "port".
  template <class Use>
  void with_source(lua_State* lua, const std::string& name, const Use& use);
  template <class Use>
  void with_target(lua_State* lua, const std::string& name, const Use& use);
  const Ports& ports_of(lua_State* lua, const std::string& part, const std::string& port);

  std::shared_ptr<const Program> program_;
  std::vector<Plot>* plots_;
  building::Controls* controls_;
  Level* level_ = nullptr;
  std::string level_path_;
  std::size_t top_path_size_ = 0;
  int depth_ = 0;
};

}  // namespace heatfront::scripting
