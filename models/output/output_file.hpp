// A file that appears under its name only when it is whole.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string_view>

namespace heatfront::output {

/// It is written as NAME.partial. Every failure throws std::runtime_error with the path and the cause.
class OutputFile {
 public:
  explicit OutputFile(std::filesystem::path path);
  /// Removes the partial file unless it was finished.
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  void write(std::string_view bytes);
  void finish();

 private:
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  std::filesystem::path partial_path_;
  int descriptor_;
};

}  // namespace heatfront::output
