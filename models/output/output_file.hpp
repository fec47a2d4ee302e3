// A file that appears under its name only when it is whole.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string_view>
#include <vector>

namespace heatfront::output {

/// It is written as NAME.partial. Every failure throws std::runtime_error with the path and the cause.
class OutputFile {
 public:
  /// How much has been written, in stretches with a digest each, so that it can be recognized later.
  struct Bookmark {
    std::vector<std::uint64_t> ends;
    std::vector<std::uint64_t> digests;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      archive& ends& digests;
    }
  };

  explicit OutputFile(std::filesystem::path path);
  /// Removes the partial file unless it was finished or a bookmark needs it.
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  void write(std::string_view bytes);
  void finish();

  /// Puts all that is written on the disk.
  const Bookmark& bookmark();

  /// In place of writing from the start: goes on from a bookmark of the file at `earlier`, whole or partial.
  void resume(const std::filesystem::path& earlier, Bookmark bookmark);

 private:
  void cut_off_rest();
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  std::filesystem::path partial_path_;
  int descriptor_;
  std::uint64_t size_ = 0;
  Bookmark bookmark_;
};

/// Where a file is kept until it is whole.
std::filesystem::path partial_path(const std::filesystem::path& path);

void write_file(std::filesystem::path path, std::string_view bytes);

}  // namespace heatfront::output
