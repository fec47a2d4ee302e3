// Internal. A file that is read and written at offsets, as several ranks may at once.
#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string_view>

namespace heatfront::output {

/// Failures to write throw std::system_error, and name the file without its ending ".partial".
class RawFile {
 public:
  enum class Use : std::uint8_t { kRead, kWrite, kCreate };

  /// One that is to be read may be missing, and is then empty. What one to be created holds stays.
  RawFile(std::filesystem::path path, Use use);
  ~RawFile();
  RawFile(const RawFile&) = delete;
  RawFile& operator=(const RawFile&) = delete;

  /// Returns how much there was.
  [[nodiscard]] std::size_t read_at(std::uint64_t offset, std::span<char> bytes) const;
  void write_at(std::uint64_t offset, std::string_view bytes) const;
  void cut_off_at(std::uint64_t size) const;

  /// Lets other hosts that then open the file see what was written. They see it at each close.
  void publish() const;
  void put_on_disk() const;

 private:
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  int descriptor_;
};

}  // namespace heatfront::output
