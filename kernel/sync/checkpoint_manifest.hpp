// Internal. What checkpoint.bin says of a checkpoint of format 2.
//
// The file is a line with its format, the one shard of a job of one rank, the packed manifest, and that one's
// length and digest. A shard is a row of blocks, each of which is read and checked on its own.
#pragma once

#include <filesystem>

#include "kernel/sync/snapshot.hpp"

namespace heatfront::sync {

inline constexpr int kManifestFormat = 2;

struct Manifest {
  /// Whole records of one section.
  struct Block {
    std::uint64_t section;  ///< Among the heads.
    std::uint64_t size;
    std::uint64_t digest;
  };

  std::vector<std::pair<std::string, Snapshot::Head>> heads;
  std::string shard_folder;  ///< Beside the manifest. Empty if the one shard is in the manifest's own file.
  std::vector<std::vector<Block>> shards;
};

/// XXH3's 64 bits.
std::uint64_t digest_of(std::string_view bytes, std::uint64_t seed = 0);

/// How a checkpoint's file of any format begins.
std::string format_line(int format);

/// Throws std::runtime_error with the file's name unless it begins as one that this version reads.
int format_of(const std::filesystem::path& file);

/// All that follows the format's line and the file's own shard.
std::string pack_manifest(const Manifest& manifest);

/// The packed manifest of a file. Throws std::runtime_error with its name if that is not sound.
std::string read_manifest(const std::filesystem::path& file);

Manifest unpack_manifest(std::string_view bytes);

/// Throws std::runtime_error with the file's name unless it has bytes of that digest there.
std::string read_checked(const std::filesystem::path& file, std::uint64_t offset, std::uint64_t size,
                         std::uint64_t digest);

}  // namespace heatfront::sync
