// DEVStone (Glinsky and Wainer, 2005): nested coupled models in which every message takes no time.
#pragma once

#include <optional>

#include "kernel/devs/structure.hpp"
#include "kernel/sync/simulation.hpp"

namespace heatfront::examples {

struct DevstoneCase {
  enum class Kind : std::uint8_t {
    kLi,  ///< Each level's input feeds all its parts.
    kHi,  ///< Each atomic model also feeds the next.
    kHo,  ///< As HI, but atomic models are fed from a second input and also feed a second output.
  };

  Kind kind;
  int injections;  ///< One each second.
  int width = 100;
  int depth = 100;
};

/// "LI", "HI" or "HO".
std::optional<DevstoneCase> devstone_case(std::string_view name);

std::unique_ptr<devs::Structure> make_devstone(const DevstoneCase& parameters);

/// Collective. Internal plus external transitions so far; a confluent one counts as both.
std::uint64_t devstone_transitions(const sync::Simulation& simulation);

}  // namespace heatfront::examples
