// Checkpoints of format 1: one checksummed file, replaced atomically. snapshot_files.hpp has the present one.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace heatfront::sync {

/// CRC-64/XZ.
std::uint64_t checksum(std::string_view bytes);

/// Makes `content` the folder's latest checkpoint, and keeps the one before.
void write_checkpoint(const std::filesystem::path& folder, std::string_view content);

/// The content of the latest sound checkpoint. If that is not the latest, `warning` says why.
std::string read_checkpoint(const std::filesystem::path& folder, std::string& warning);

/// The content of one file. Throws std::runtime_error with its name if it is not sound.
std::string read_checkpoint_file(const std::filesystem::path& file);

}  // namespace heatfront::sync
