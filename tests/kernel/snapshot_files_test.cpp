// Checkpoints in shards: their files, under damage, kills and folders that ranks do not share.
#include "kernel/sync/snapshot_files.hpp"

#include <gmock/gmock.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <mutex>
#include <random>
#include <thread>

#include "kernel/sync/checkpoint_file.hpp"
#include "kernel/sync/checkpoints.hpp"
#include "tests/support/files.hpp"
#include "tests/support/thread_ranks.hpp"

namespace heatfront::testing {
namespace {

namespace fs = std::filesystem;
using sync::Snapshot;
using sync::Transport;
using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

constexpr Snapshot::Key kKeys = 3000;

/// Of many lengths, 6 MB in all.
std::string record_for(Snapshot::Key key, const std::string& label) {
  return key == 7 ? "" : label + std::string(key * 37 % 4000, static_cast<char>(key));
}

class Shards : public ::testing::Test {
 protected:
  /// The folder as a rank sees it.
  [[nodiscard]] fs::path seen_by(const Transport& transport) const {
    const bool is_apart = odd_ranks_are_apart && transport.rank() % 2 == 1;
    return is_apart ? elsewhere.path() : folder.path();
  }

  void write(const std::string& label, int ranks) const {
    on_thread_ranks(ranks, [&](Transport& transport) {
      Snapshot::Section section{{3, label}, {}};
      for (Snapshot::Key key = transport.rank(); key < kKeys; key += ranks)
        section.records.push_back({key, record_for(key, label)});
      Snapshot snapshot;
      snapshot.add("rooms", std::move(section));
      snapshot.add("bare", {{1, "no records"}, {}});
      sync::write_snapshot(seen_by(transport), snapshot, transport);
    });
  }

  struct Found {
    std::string label;
    std::string warning;
    std::size_t most_bytes = 0;  ///< That a rank has read.
    std::size_t bytes = 0;
  };

  /// Also checks that every record is of one checkpoint, and reaches the rank that asks.
  [[nodiscard]] Found read(int ranks) const {
    std::vector<Found> found(ranks);
    on_thread_ranks(ranks, [&](Transport& transport) {
      sync::StoredSnapshot stored = sync::read_snapshot(seen_by(transport), transport);
      Snapshot& snapshot = stored.snapshot.value();
      Found& own = found[transport.rank()];
      own = {snapshot.head("rooms", 3)->common, stored.warning};
      for (const Snapshot::Record& record : snapshot.sections()["rooms"].records)
        own.bytes += record.bytes.size();
      EXPECT_EQ(snapshot.head("bare", 1)->common, "no records");
      std::vector<Snapshot::Key> keys;
      std::vector<std::optional<std::string>> expected;
      for (auto key = kKeys * transport.rank() / ranks; key < kKeys * (transport.rank() + 1) / ranks; ++key) {
        keys.push_back(key);
        expected.emplace_back(record_for(key, own.label));
      }
      EXPECT_TRUE(snapshot.take("rooms", keys, transport) == expected);
    });
    Found all{found[0].label, found[0].warning};
    for (const Found& one : found) {
      EXPECT_EQ(std::tie(one.label, one.warning), std::tie(all.label, all.warning));
      all.most_bytes = std::max(all.most_bytes, one.bytes);
      all.bytes += one.bytes;
    }
    return all;
  }

  [[nodiscard]] std::vector<fs::path> files_named(const std::string& name) const {
    std::vector<fs::path> files;
    for (const auto& entry : fs::recursive_directory_iterator(folder.path())) {
      if (entry.path().filename() == name) files.push_back(entry.path());
    }
    return files;
  }

  /// The shard of a rank in the only checkpoint that has one.
  [[nodiscard]] fs::path shard(int rank) const { return files_named(std::to_string(rank) + ".bin").at(0); }

  void flip_a_bit(const fs::path& file) const {
    std::string bytes = read_file(file);
    bytes[bytes.size() / 2] ^= 1;
    folder.write(file.lexically_relative(folder.path()).string(), bytes);
  }

  [[nodiscard]] std::ptrdiff_t entries() const {
    return std::distance(fs::directory_iterator(folder.path()), {});
  }

  ScratchFolder folder;
  ScratchFolder elsewhere;
  bool odd_ranks_are_apart = false;
};

TEST_F(Shards, AnyNumberOfRanksReadsEqualPartsOfWhatAnyOtherWrote) {
  for (const int writers : {1, 2, 5}) {
    write(std::to_string(writers), writers);
    for (const int readers : {1, 3, 4}) {
      const Found found = read(readers);
      EXPECT_EQ(found.label, std::to_string(writers));
      EXPECT_EQ(found.warning, "");
      EXPECT_LT(found.most_bytes, found.bytes / readers * 5 / 4);
    }
  }
}

TEST_F(Shards, OneRankWritesOneFile) {
  EXPECT_FALSE(sync::has_checkpoint(folder.path()));
  write("one", 1);
  EXPECT_TRUE(sync::has_checkpoint(folder.path()));
  EXPECT_EQ(entries(), 1);
}

TEST_F(Shards, OnlyThoseOfTheLatestTwoAreKept) {
  const fs::path users = folder.path() / "checkpoint-of-mine.shards";
  create_directory(users);
  for (const char* label : {"one", "two", "three"}) write(label, 3);
  EXPECT_EQ(files_named("0.bin").size(), 2);
  write("four", 1);
  EXPECT_EQ(files_named("0.bin").size(), 1);
  sync::remove_checkpoints(folder.path());
  EXPECT_EQ(entries(), 1);
  EXPECT_TRUE(exists(users));
}

TEST_F(Shards, AnyDamageFallsBackToTheOneBeforeAndNeverReplacesIt) {
  const fs::path manifest = folder.path() / "checkpoint.bin";
  const std::vector<std::pair<std::function<void()>, std::string>> harms{
      {[&] { flip_a_bit(shard(3)); }, "3.bin is damaged"},
      {[&] { resize_file(shard(2), file_size(shard(2)) - 1); }, "2.bin is damaged"},
      {[&] { remove(shard(3)); }, "3.bin is missing"},
      {[&] { flip_a_bit(manifest); }, "checkpoint.bin is damaged"},
      {[&] { resize_file(manifest, 0); }, "checkpoint.bin is damaged"},
      {[&] { remove(manifest); }, "checkpoint.bin is missing"}};
  write("sound", 2);
  for (const auto& [harm, fault] : harms) {
    write("harmed", 4);
    harm();
    const Found found = read(3);
    EXPECT_EQ(found.label, "sound");
    EXPECT_THAT(found.warning, HasSubstr(fault + "; restarting from the checkpoint before it"));
  }
}

TEST_F(Shards, WithNoSoundOneEveryRankHearsOfBothFaults) {
  write("one", 2);
  remove(shard(1));
  write("two", 3);
  flip_a_bit(shard(2));
  on_thread_ranks(2, [&](Transport& transport) {
    EXPECT_THAT([&] { sync::read_snapshot(folder.path(), transport); },
                ThrowsMessage<std::runtime_error>(AllOf(HasSubstr("no checkpoint to restart from"),
                                                        HasSubstr("2.bin is damaged, and"),
                                                        HasSubstr("1.bin is missing"))));
  });
}

TEST_F(Shards, TheOneBeforeMayBeOfFormatOne) {
  sync::write_checkpoint(folder.path(), "earlier");
  write("later", 2);
  EXPECT_EQ(read(1).label, "later");
  remove(shard(1));
  const sync::StoredSnapshot stored = sync::read_snapshot(folder.path(), sync::single_rank());
  EXPECT_FALSE(stored.snapshot);
  EXPECT_EQ(stored.format_1_content, "earlier");
  EXPECT_THAT(stored.warning, HasSubstr("1.bin is missing"));
}

TEST_F(Shards, RankZeroServesThoseThatDoNotSeeItsFolder) {
  odd_ranks_are_apart = true;
  write("apart", 5);
  EXPECT_TRUE(is_empty(elsewhere.path()));
  EXPECT_EQ(read(4).label, "apart");

  // Nor does another checkpoint in their own folder mislead them.
  write("alone", 1);
  sync::write_checkpoint(elsewhere.path(), std::string(7'000'000, 'x'));
  const Found found = read(2);
  EXPECT_EQ(found.label, "alone");
  EXPECT_EQ(found.warning, "");
}

TEST_F(Shards, AFailedWriteThrowsOnEveryRankAndLeavesTheLatest) {
  write("one", 2);
  create_directory(folder.path() / "checkpoint.part");
  on_thread_ranks(3, [&](Transport& transport) {
    Snapshot snapshot;
    EXPECT_THAT([&] { sync::write_snapshot(folder.path(), snapshot, transport); },
                ThrowsMessage<std::runtime_error>(HasSubstr("cannot write")));
  });
  EXPECT_EQ(read(2).label, "one");
}

TEST_F(Shards, AKillAtAnyMomentLeavesAWholeCheckpoint) {
  write("first", 1);
  std::mt19937 random(1);
  for (int kills = 0; kills < 12; ++kills) {
    const pid_t writer = fork();
    ASSERT_GE(writer, 0);
    const auto write_until_killed = [&]() noexcept {
      for (int count = kills;; ++count) write(std::to_string(count), 1 + count % 3);
    };
    if (writer == 0) write_until_killed();
    std::this_thread::sleep_for(std::chrono::microseconds(random() % 100'000));
    kill(writer, SIGKILL);
    waitpid(writer, nullptr, 0);
    EXPECT_EQ(read(2).warning, "");
  }
  write("last but one", 1);
  write("last", 1);
  EXPECT_EQ(entries(), 2);
}

}  // namespace
}  // namespace heatfront::testing
