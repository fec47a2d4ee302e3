// A buffered file that grows with the run and outlasts a checkpoint.
#pragma once

#include <string>

#include "models/output/output_file.hpp"
#include "models/output/sheet.hpp"

namespace heatfront::output {

class StreamFile {
 public:
  /// Its part of a checkpoint.
  struct Saved {
    std::string name;
    OutputFile::Bookmark bookmark;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
      archive& name& bookmark;
    }
  };

  explicit StreamFile(const std::filesystem::path& path) : path_(path), file_(path) {}

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

  /// Where at most `bytes` may be put. `advance` then says how far they reach.
  char* room(std::size_t bytes);
  void advance(const char* end);

  /// Stays in the buffer, so that a header does not touch a file that a restart may yet need.
  void append(std::string_view bytes);

  /// Moves the text of a sheet that has all columns.
  void take(Sheet& sheet);

  void flush();
  void finish();

  /// Puts all so far on the disk.
  Saved save();

  /// In place of what has been appended: goes on from the file of an earlier run's folder.
  void resume(const std::filesystem::path& earlier_folder, Saved saved);

 private:
  std::filesystem::path path_;
  OutputFile file_;
  std::vector<char> buffer_;
  std::size_t used_ = 0;
};

/// Has a library's `write` make a file under the partial name, and names it when it is whole.
template <class Write>
void write_whole(const std::filesystem::path& path, const Write& write) {
  const std::filesystem::path partial = std::filesystem::absolute(partial_path(path));
  try {
    std::filesystem::remove(partial);
    write(partial);
    std::filesystem::rename(partial, path);
  } catch (const std::exception& error) {
    std::error_code ignored;
    std::filesystem::remove(partial, ignored);
    throw std::runtime_error("cannot write " + path.string() + ": " + error.what());
  }
}

}  // namespace heatfront::output
