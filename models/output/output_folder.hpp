// The files of one run.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>

#include "models/output/csv_writer.hpp"
#include "models/output/file_names.hpp"
#include "models/output/setting.hpp"
#include "models/output/summary.hpp"

namespace heatfront::runtime {
class FolderLock;
}

namespace heatfront::output {

class Streams;

/// What is to be written.
struct Plan {
  Setting setting;
  Selection selection;
  building::Probing probing;  ///< The run's, after `add_probes`.
  FileNames names = {};
  bool hdf5 = false;
};

/// Another file that follows the run, its checkpoints and its end.
struct Attachment {
  std::function<void(const building::DayResults&)> add;
  std::function<std::string()> save;
  /// With the earlier run's folder, and what it saved: nothing if it had no attachment.
  std::function<void(const std::filesystem::path&, std::string_view)> resume;
  std::function<void(const Summary&)> finish;
};

/// Streams the model's requests, and writes summary.json last: a folder that has one holds a whole run.
/// It keeps the folder until it is finished. Nothing here touches a folder that another run is using: the
/// constructors and the withdrawals throw std::runtime_error.
class OutputFolder : public building::ResultSink {
 public:
  /// Removes an earlier run's summary, which would vouch for a run that may yet fail.
  static void withdraw_summary(const std::filesystem::path& folder);

  /// Removes the summary and all other results. Those that a checkpoint may need become partial files.
  static void withdraw_results(const std::filesystem::path& folder, const FileNames& names);

  /// Withdraws the results and writes the cause to the ERR and END files, as far as the disk allows.
  static void record_failure(const std::filesystem::path& folder, const FileNames& names,
                             const std::string& cause, double seconds) noexcept;

  /// Both make the folder if it is missing. The first suits a model whose requests need no probes.
  OutputFolder(const std::filesystem::path& folder, const input::Building& building);
  OutputFolder(const std::filesystem::path& folder, Plan plan);
  ~OutputFolder() override;

  void attach(Attachment attachment) { attachment_ = std::move(attachment); }

  void add(const building::DayResults& results) override;

  /// For a checkpoint: puts the results so far on the disk, and returns what `resume` needs.
  std::string save();

  /// Goes on from a checkpoint of the run in the folder `earlier`, which may be this one.
  void resume(const std::filesystem::path& earlier, std::string_view saved);

  /// `seconds` is the run's time so far.
  Summary finish(building::RunReport report, double seconds);

 private:
  [[nodiscard]] std::vector<Column> columns_named(std::span<const std::string> identities) const;

  std::filesystem::path folder_;
  std::unique_ptr<runtime::FolderLock> lock_;
  Plan plan_;
  Summarizer summarizer_;
  std::unique_ptr<Streams> streams_;
  std::optional<Attachment> attachment_;
};

}  // namespace heatfront::output
