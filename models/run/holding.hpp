// Internal. What a rank holds of the model: all of it, or its own zones and their halo.
#pragma once

#include <memory>

#include "models/building/simulate.hpp"
#include "models/run/division.hpp"

namespace heatfront::input {
class ModelInParts;
}

namespace heatfront::driver {

/// Every call but the accessors is collective.
class Holding {
 public:
  /// Of a caller's building, which must outlive it; or, without one, empty until it is read.
  explicit Holding(const input::Building* whole = nullptr);
  ~Holding();

  void read_whole(const std::filesystem::path& model, input::Quirks quirks, sync::Transport& transport);

  /// Reads a first share, on which no zone can be stepped. Returns false if the file must be read whole.
  bool read_in_parts(const std::filesystem::path& model, input::Quirks quirks, sync::Transport& transport);

  /// Divides the zones by their estimated work, and reads this rank's.
  void divide(const building::RunOptions& options);

  /// Reads the part anew. Nothing may still point into the old one.
  void take(Division division, sync::Transport& transport);

  /// Frees the model's text. `take` cannot be called again.
  void settle();
  [[nodiscard]] bool can_move() const { return parts_ != nullptr; }

  /// It keeps its address.
  [[nodiscard]] const input::Building& building() const { return given_ != nullptr ? *given_ : read_; }

  /// Null where each rank holds the whole.
  [[nodiscard]] const Division* division() const { return is_in_parts_ ? &division_ : nullptr; }

  /// On rank 0, building::model_warnings of the whole.
  [[nodiscard]] std::vector<std::string> warnings(sync::Transport& transport) const;

 private:
  const input::Building* given_;
  input::Building read_;
  std::unique_ptr<input::ModelInParts> parts_;
  bool is_in_parts_ = false;
  Division division_;
};

}  // namespace heatfront::driver
