#include "kernel/sync/snapshot_files.hpp"

#include <utility>

#include "kernel/sync/checkpoint_file.hpp"
#include "kernel/sync/checkpoint_folder.hpp"
#include "kernel/sync/checkpoint_manifest.hpp"
#include "kernel/sync/packing.hpp"

namespace heatfront::sync {
namespace {

namespace fs = std::filesystem;

/// A block ends with the record that fills it. It stays in a core's cache, and takes 24 bytes of the
/// manifest.
constexpr std::size_t kBlockBytes = std::size_t{256} * 1024;

using Blocks = std::vector<Manifest::Block>;

fs::path shard_path(const fs::path& shard_folder, std::size_t rank) {
  return shard_folder / (std::to_string(rank) + ".bin");
}

/// Collective. The ranks on which the flag is set.
std::vector<int> ranks_with(bool flag, Transport& transport) {
  Packer all;
  if (!transport.any(flag)) return {};
  for (const std::string& of_rank : transport.gather(flag ? Packer().put(transport.rank()).bytes() : ""))
    all.bytes() += of_rank;
  return Unpacker(transport.broadcast(Packer().put_text(all.bytes()).bytes())).take_all<int>();
}

// Writing

/// Hands this rank's shard to `take`, block by block.
Blocks pack_shard(Snapshot& snapshot, const std::function<void(std::string_view)>& take) {
  Blocks blocks;
  Packer block;
  std::uint64_t number = 0;
  for (const auto& [name, section] : snapshot.sections()) {
    for (const Snapshot::Record& record : section.records) {
      const std::string& bytes = block.put(record.key).put_text(record.bytes).bytes();
      if (bytes.size() < kBlockBytes && &record != &section.records.back()) continue;
      blocks.push_back({number, bytes.size(), digest_of(bytes)});
      take(bytes);
      block.bytes().clear();
    }
    ++number;
  }
  return blocks;
}

/// Collective. Returns the blocks of this rank's shard.
Blocks write_shards(const fs::path& shard_folder, Snapshot& snapshot, Transport& transport) {
  Blocks blocks;
  // The folder's name is new, so whoever sees it shares rank 0's file system.
  std::error_code ignored;
  const bool sees_folder = transport.rank() == 0 || is_directory(shard_folder, ignored);
  on_all_ranks(transport, [&] {
    if (!sees_folder) return;
    DurableFile file(shard_path(shard_folder, transport.rank()));
    blocks = pack_shard(snapshot, [&](std::string_view block) { file.append(block); });
    file.finish();
  });
  for (const int rank : ranks_with(!sees_folder, transport)) {
    std::vector<Transport::Parcel> parcels;
    if (rank == transport.rank())
      blocks = pack_shard(snapshot, [&](std::string_view block) {
        parcels.push_back({0, std::string(block)});
      });
    parcels = transport.exchange(std::move(parcels));
    on_first_rank(transport, [&] {
      DurableFile file(shard_path(shard_folder, rank));
      for (const Transport::Parcel& parcel : parcels) file.append(parcel.bytes);
      file.finish();
    });
  }
  return blocks;
}

/// Without shards, the snapshot's records go into the manifest's own file.
void commit_manifest(const fs::path& folder, Manifest manifest, Snapshot& snapshot) {
  for (const auto& [name, section] : snapshot.sections()) manifest.heads.emplace_back(name, section.head);
  DurableFile file(folder / kUnfinishedCheckpoint);
  file.append(format_line(kManifestFormat));
  if (manifest.shards.empty())
    manifest.shards.push_back(pack_shard(snapshot, [&](std::string_view block) { file.append(block); }));
  file.append(pack_manifest(manifest));
  file.finish();
  commit_checkpoint(folder);
}

// Reading

struct PlacedBlock : Manifest::Block {
  fs::path file;
  std::uint64_t offset;

  [[nodiscard]] std::string read() const { return read_checked(file, offset, size, digest); }
};

/// Those whose middle lies in the rank's part of all bytes.
std::vector<PlacedBlock> blocks_of_rank(const fs::path& file, const Manifest& manifest, int rank, int ranks) {
  std::uint64_t total = 0;
  for (const Blocks& blocks : manifest.shards) {
    for (const Manifest::Block& block : blocks) total += block.size;
  }
  const std::uint64_t part = total / ranks + 1;
  const bool is_one_file = manifest.shard_folder.empty();
  std::vector<PlacedBlock> placed;
  std::uint64_t before = 0;
  for (std::size_t shard = 0; shard < manifest.shards.size(); ++shard) {
    std::uint64_t offset = is_one_file ? format_line(kManifestFormat).size() : 0;
    for (const Manifest::Block& block : manifest.shards[shard]) {
      if (static_cast<int>((before + block.size / 2) / part) == rank) {
        placed.push_back({block,
                          is_one_file ? file : shard_path(file.parent_path() / manifest.shard_folder, shard),
                          offset});
      }
      offset += block.size;
      before += block.size;
    }
  }
  return placed;
}

void unpack_block(std::string_view block, std::vector<Snapshot::Record>& records) {
  for (Unpacker rest(block); !rest.empty();) {
    const auto key = rest.take<Snapshot::Key>();
    records.push_back({key, std::string(rest.take_text())});
  }
}

/// Collective.
Snapshot read_shards(const fs::path& file, Manifest manifest, Transport& transport) {
  std::vector<std::vector<Snapshot::Record>> records(manifest.heads.size());
  const std::vector<PlacedBlock> own = blocks_of_rank(file, manifest, transport.rank(), transport.size());
  bool has_failed = false;
  try {
    for (const PlacedBlock& block : own) unpack_block(block.read(), records.at(block.section));
  } catch (const std::runtime_error&) {
    records.assign(records.size(), {});
    has_failed = true;
  }
  // The rank may not see the folder. The checkpoint is damaged only if rank 0 cannot read the blocks either.
  for (const int rank : ranks_with(has_failed, transport)) {
    std::vector<Transport::Parcel> parcels;
    on_first_rank(transport, [&] {
      for (const PlacedBlock& block : blocks_of_rank(file, manifest, rank, transport.size()))
        parcels.push_back({rank, block.read()});
    });
    parcels = transport.exchange(std::move(parcels));
    for (std::size_t at = 0; at < parcels.size(); ++at)
      unpack_block(std::exchange(parcels[at].bytes, {}), records.at(own[at].section));
  }
  Snapshot snapshot;
  for (std::size_t at = 0; at < records.size(); ++at)
    snapshot.add(manifest.heads[at].first, {std::move(manifest.heads[at].second), std::move(records[at])});
  return snapshot;
}

}  // namespace

void write_snapshot(const fs::path& folder, Snapshot& snapshot, Transport& transport) {
  Manifest manifest;
  if (transport.size() == 1) {
    create_directories(folder);
    return commit_manifest(folder, std::move(manifest), snapshot);
  }
  on_first_rank(transport, [&] {
    manifest.shard_folder = new_shard_folder_name();
    create_directories(folder / manifest.shard_folder);
  });
  const fs::path shard_folder = folder / transport.broadcast(manifest.shard_folder);
  Blocks own;
  try {
    own = write_shards(shard_folder, snapshot, transport);
  } catch (const std::runtime_error&) {
    std::error_code ignored;
    if (transport.rank() == 0) remove_all(shard_folder, ignored);
    throw;
  }
  for (const std::string& of_rank : transport.gather(Packer().put_all(own).bytes()))
    manifest.shards.push_back(Unpacker(of_rank).take_all<Manifest::Block>());
  on_first_rank(transport, [&] {
    flush_folder(shard_folder);
    flush_folder(folder);
    commit_manifest(folder, std::move(manifest), snapshot);
  });
}

StoredSnapshot read_snapshot(const fs::path& folder, Transport& transport) {
  StoredSnapshot stored;
  stored.warning = read_latest_sound(folder, [&](const fs::path& file) {
    std::string manifest;
    on_first_rank(transport, [&] {
      if (format_of(file) == kManifestFormat) {
        manifest = read_manifest(file);
      } else {
        stored.format_1_content = read_checkpoint_file(file);
      }
    });
    manifest = transport.broadcast(manifest);
    if (manifest.empty()) return;
    stored.snapshot = read_shards(file, unpack_manifest(manifest), transport);
    stored.snapshot->origin = "the checkpoint in " + transport.broadcast(folder.string());
  });
  return stored;
}

bool has_checkpoint(const fs::path& folder) {
  return exists(folder / kLatestCheckpoint) || exists(folder / kPreviousCheckpoint);
}

}  // namespace heatfront::sync
