// Internal. Makes sure that all ranks start from the same input, since each reads its own.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "kernel/sync/transport.hpp"

namespace heatfront::cluster {

/// A file or a setting.
struct InputPart {
  std::string role;       ///< As "the weather". No two parts have the same.
  std::string value;      ///< A setting as it is shown, or the digest of a file.
  std::string file = {};  ///< For messages only: copies may lie anywhere.

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& role& value& file;
  }
};

/// Collective. If the ranks' parts differ, every rank throws a message that names the parts and the ranks.
void require_same_input(sync::Transport& transport, const std::vector<InputPart>& parts);

/// Collective, for an action that is not. If it throws on any rank, every rank throws the message, with the
/// ranks that met it unless all did.
void on_every_rank(sync::Transport& transport, const std::function<void()>& action);

}  // namespace heatfront::cluster
