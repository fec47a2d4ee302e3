#include "kernel/sync/checkpoint_file.hpp"

#include <fmt/core.h>

#include <boost/crc.hpp>
#include <fstream>
#include <sstream>

#include "kernel/sync/checkpoint_folder.hpp"
#include "kernel/sync/checkpoint_manifest.hpp"

namespace heatfront::sync {
namespace {

std::string checksum_line(std::string_view content) {
  return fmt::format("{} bytes, CRC-64 {:016x}\n", content.size(), checksum(content));
}

}  // namespace

std::uint64_t checksum(std::string_view bytes) {
  constexpr std::uint64_t kOnes = ~std::uint64_t{0};
  boost::crc_optimal<64, 0x42F0E1EBA9EA3693, kOnes, kOnes, true, true> crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return crc.checksum();
}

void write_checkpoint(const std::filesystem::path& folder, std::string_view content) {
  create_directories(folder);
  DurableFile file(folder / kUnfinishedCheckpoint);
  file.append(format_line(1) + checksum_line(content));
  file.append(content);
  file.finish();
  commit_checkpoint(folder);
}

std::string read_checkpoint_file(const std::filesystem::path& file) {
  if (format_of(file) != 1) throw std::runtime_error(file.string() + " is not of format 1");
  std::ifstream stream(file, std::ios::binary);
  std::string sum;
  std::getline(stream.ignore(std::ssize(format_line(1))), sum);
  std::ostringstream rest;
  rest << stream.rdbuf();
  std::string content = std::move(rest).str();
  if (sum + '\n' != checksum_line(content)) throw std::runtime_error(file.string() + " is damaged");
  return content;
}

std::string read_checkpoint(const std::filesystem::path& folder, std::string& warning) {
  std::string content;
  const std::string fault = read_latest_sound(
      folder, [&](const std::filesystem::path& file) { content = read_checkpoint_file(file); });
  if (!fault.empty()) warning = fault;
  return content;
}

}  // namespace heatfront::sync
