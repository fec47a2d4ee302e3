#include "kernel/sync/checkpoint_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <boost/crc.hpp>
#include <cstdio>
#include <fstream>
#include <memory>
#include <sstream>

#include "kernel/sync/checkpoints.hpp"

namespace heatfront::sync {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kSignature = "heatfront checkpoint, format ";
constexpr int kFormat = 1;

constexpr const char* kLatest = "checkpoint.bin";
constexpr const char* kPrevious = "checkpoint-previous.bin";
constexpr const char* kUnfinished = "checkpoint.part";

std::string format_line() { return fmt::format("{}{}\n", kSignature, kFormat); }

std::string checksum_line(std::string_view content) {
  return fmt::format("{} bytes, CRC-64 {:016x}\n", content.size(), checksum(content));
}

void write_durably(const fs::path& path, std::string_view head, std::string_view content) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "wb"), std::fclose);
  const auto put = [&](std::string_view bytes) {
    return std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size();
  };
  if (!file || !put(head) || !put(content) || std::fflush(file.get()) != 0 ||
      fsync(fileno(file.get())) != 0) {
    const int error = errno;
    unlink(path.c_str());
    throw std::system_error(error, std::generic_category(), "cannot write " + path.string());
  }
}

/// Makes renames outlast a power cut, on file systems that allow it.
void flush_folder(const fs::path& folder) {
  const int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY);
  if (descriptor < 0) return;
  fsync(descriptor);
  close(descriptor);
}

/// Returns what is wrong with the file, or nothing if `content` now holds what was written.
std::string try_reading(const fs::path& path, std::string& content) {
  std::ifstream file(path, std::ios::binary);
  if (!file) return path.string() + (fs::exists(path) ? " cannot be read" : " is missing");
  std::string format;
  std::string sum;
  std::getline(file, format);
  std::getline(file, sum);
  if (format + '\n' != format_line()) {
    return path.string() + (format.starts_with(kSignature)
                                ? fmt::format(" is not of format {}, which this version reads", kFormat)
                                : " is damaged");
  }
  std::ostringstream rest;
  rest << file.rdbuf();
  content = std::move(rest).str();
  return sum + '\n' == checksum_line(content) ? "" : path.string() + " is damaged";
}

}  // namespace

std::uint64_t checksum(std::string_view bytes) {
  constexpr std::uint64_t kOnes = ~std::uint64_t{0};
  boost::crc_optimal<64, 0x42F0E1EBA9EA3693, kOnes, kOnes, true, true> crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return crc.checksum();
}

void write_checkpoint(const fs::path& folder, std::string_view content) {
  fs::create_directories(folder);
  write_durably(folder / kUnfinished, format_line() + checksum_line(content), content);
  // A damaged checkpoint must not push out the sound one before it.
  if (std::string old; try_reading(folder / kLatest, old).empty())
    fs::rename(folder / kLatest, folder / kPrevious);
  fs::rename(folder / kUnfinished, folder / kLatest);
  flush_folder(folder);
}

std::string read_checkpoint(const fs::path& folder, std::string& warning) {
  std::string content;
  const std::string fault = try_reading(folder / kLatest, content);
  if (fault.empty()) return content;
  const std::string second_fault = try_reading(folder / kPrevious, content);
  if (!second_fault.empty()) {
    throw std::runtime_error("no checkpoint to restart from: " + fault + ", and " + second_fault);
  }
  warning = fault + "; restarting from the checkpoint before it";
  return content;
}

void remove_checkpoints(const fs::path& folder) {
  for (const char* name : {kUnfinished, kPrevious, kLatest}) fs::remove(folder / name);
}

}  // namespace heatfront::sync
