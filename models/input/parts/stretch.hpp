// Internal. The stretch of a model's file that one rank splits into objects. Every function is collective.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

#include "kernel/sync/transport.hpp"
#include "models/input/syntax/document.hpp"

namespace heatfront::input::parts {

/// Whether every rank finds a regular file of IDF, in an encoding that can be cut.
bool can_be_cut(const std::filesystem::path& path, sync::Transport& transport);

/// The `stable_digest` of each rank's own copy. Of the ranks that see the very same file, one reads it.
std::vector<std::string> digests_of_copies(const std::filesystem::path& path, sync::Transport& transport);

/// The objects that end within a rank's even share of the bytes, or near it.
class Stretch {
 public:
  /// Throws InputError for errors of syntax.
  Stretch(const std::filesystem::path& path, sync::Transport& transport);

  /// Its fields have no keys.
  [[nodiscard]] const Document& document() const { return *document_; }
  [[nodiscard]] std::uint32_t serial_of(const ObjectType::Record& record) const {
    return first_serial_ + record.number;
  }

  /// Of the whole model.
  [[nodiscard]] const std::vector<TypeCount>& types() const { return types_; }
  [[nodiscard]] std::size_t count_in_whole(std::string_view type) const;
  /// In the stretches before this one.
  [[nodiscard]] std::size_t count_before(std::string_view type) const;

 private:
  void take_census(sync::Transport& transport);

  Diagnostics diagnostics_;
  std::optional<Document> document_;
  std::vector<TypeCount> types_;
  std::vector<TypeCount> types_before_;
  std::uint32_t first_serial_ = 0;
};

}  // namespace heatfront::input::parts
