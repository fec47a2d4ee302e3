// Internal. A growing file that several ranks write, each at offsets of its own.
#pragma once

#include <optional>

#include "kernel/sync/transport.hpp"
#include "models/output/exact_sum.hpp"
#include "models/output/output_file.hpp"
#include "models/output/raw_file.hpp"

namespace heatfront::output {

/// Collective. How many ranks may write to the folder: all, if each sees a token that rank 0 leaves in it,
/// and else one.
int count_writers(const std::filesystem::path& folder, sync::Transport& transport);

/// It has its partial name until it is finished. Rank 0 makes, names and removes it.
class SharedFile {
 public:
  /// What has been written.
  struct Mark {
    std::uint64_t size = 0;
    Wide digest = 0;

    bool operator==(const Mark&) const = default;
  };

  /// Collective, as is every call that does not say otherwise. What the file holds may belong to a
  /// checkpoint, so it stays until `begin`.
  SharedFile(std::filesystem::path path, int writers, sync::Transport& transport);
  /// Removes the partial file, unless a checkpoint needs it.
  ~SharedFile();
  SharedFile(const SharedFile&) = delete;
  SharedFile& operator=(const SharedFile&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

  /// Up to where it has been given out. Every rank keeps it the same.
  std::uint64_t& size() { return size_; }
  [[nodiscard]] std::uint64_t size() const { return size_; }

  void begin();
  /// In place of `begin`: goes on from the file at `earlier`, whole or partial, which may be this one.
  void resume(const std::filesystem::path& earlier, const Mark& mark);
  /// The same for a file that rank 0 has already put in place, and cut to this size.
  void adopt(std::uint64_t size);

  /// Adds the texts of the ranks in their order. Short ones wait for `write_held`.
  void append(std::string text);

  /// Not collective, and for any one thread at a time.
  void write_at(std::uint64_t offset, std::string_view bytes);
  void write_held();

  [[nodiscard]] Mark mark();
  /// For a checkpoint, after which the partial file is never removed.
  void put_on_disk();
  [[nodiscard]] bool is_kept() const { return is_kept_; }

  void finish();

 private:
  using Take = std::function<void(std::uint64_t offset, std::string_view bytes)>;

  /// Not collective. Whether this rank's even share of the first `size` bytes is there.
  [[nodiscard]] bool read_share(const std::filesystem::path& source, std::uint64_t size, int readers,
                                const Take& take) const;
  [[nodiscard]] bool matches(const std::filesystem::path& source, const Mark& mark, int readers);
  [[nodiscard]] bool is_first() const { return transport_.rank() == 0; }

  std::filesystem::path path_;
  int writers_;
  sync::Transport& transport_;
  std::optional<RawFile> file_;  ///< On writers.
  std::uint64_t size_ = 0;
  Wide own_digest_ = 0;  ///< Those of the ranks add up to the file's.
  std::vector<std::pair<std::uint64_t, std::string>> held_;
  bool is_begun_ = false;
  bool is_kept_ = false;
};

}  // namespace heatfront::output
