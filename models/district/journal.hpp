// The state of a batch: the records of finished buildings, in a file that only grows while they run.
#pragma once

#include <chrono>
#include <filesystem>
#include <map>
#include <set>

#include "models/district/record.hpp"
#include "runtime/folder_lock.hpp"

namespace heatfront::district {

inline constexpr std::string_view kJournalName = "batch-state.bin";

/// An open file that is closed with this object. Failures throw std::system_error with its path.
class OpenFile {
 public:
  /// Makes it if it is missing.
  explicit OpenFile(std::filesystem::path path);
  ~OpenFile();
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;

  /// Shorter than asked for if the file is.
  [[nodiscard]] std::string read(std::uint64_t from, std::size_t length) const;
  void write(std::uint64_t from, std::string_view bytes) const;
  void cut(std::uint64_t length) const;
  void flush() const;
  /// False if another holds it. The system releases the lock however its holder ends.
  [[nodiscard]] bool try_lock() const;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  int descriptor_;
};

/// After a line with the format, each record has its length in 8 bytes, its digest, and its bytes. A record
/// that a kill has cut short, or that is damaged, is as if it had never been made.
class Journal {
 public:
  /// Makes the folder if it is missing, and locks it. Throws if another batch or a run is using it.
  explicit Journal(const std::filesystem::path& folder);

  /// The `inputs` of all records, one after the other.
  [[nodiscard]] std::string all_inputs() const;
  [[nodiscard]] Record read(const std::string& inputs) const;

  /// Takes the bytes of a record.
  void append(std::string_view record);

  /// Puts all on the disk, and drops the records that are not in use once they outnumber the rest. Call it
  /// last.
  void close(const std::set<std::string>& inputs_in_use);

 private:
  struct Place {
    std::uint64_t start;
    std::uint64_t length;
  };

  void scan();

  runtime::FolderLock lock_;
  OpenFile file_;
  std::map<std::string, Place> places_;
  std::uint64_t end_ = 0;
  std::chrono::steady_clock::time_point flushed_ = std::chrono::steady_clock::now();
};

}  // namespace heatfront::district
