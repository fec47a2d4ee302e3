// Internal. A model that the ranks read together, each for some of its zones and their halo.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>
#include <vector>

#include "kernel/sync/transport.hpp"
#include "models/input/building.hpp"

namespace heatfront::input {

/// Every call is collective, and throws the same on all ranks. Between calls, a rank holds its share of the
/// text, and the objects that belong to no zone.
class ModelInParts {
 public:
  /// One rank can read this much alone in about 1.6 GB.
  static constexpr std::uint64_t kMaxWholeBytes = std::uint64_t{1} << 28;

  /// Null where the file cannot be read in parts; then each rank is to read it whole. Checks the whole model.
  /// The InputError is that of `read_building` for a file of up to `max_whole_bytes`; beyond, it may say
  /// less. The transport must outlive the result.
  static std::unique_ptr<ModelInParts> open(const std::filesystem::path& path, Quirks quirks,
                                            sync::Transport& transport,
                                            std::uint64_t max_whole_bytes = kMaxWholeBytes);
  ~ModelInParts();

  [[nodiscard]] std::size_t zone_count() const;

  /// A first, even deal of the zones, by numbers in the whole, rising. A part of it has a small halo, and
  /// costs nothing if it is the first to be read.
  [[nodiscard]] std::vector<Index> first_share() const;

  /// `own`: numbers in the whole, rising, maybe none. May be called again and again. The part lacks
  /// `Building::digest`, and a schedule may have the name of another with the same values.
  Building read(std::span<const Index> own);

 private:
  class Reader;

  explicit ModelInParts(std::unique_ptr<Reader> reader);

  std::unique_ptr<Reader> reader_;
};

}  // namespace heatfront::input
