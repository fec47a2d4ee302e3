// Internal. The summary and the files of a run, made by all of its ranks together.
#pragma once

#include <memory>

#include "models/output/batching.hpp"
#include "models/output/file_names.hpp"
#include "models/output/sink.hpp"

namespace heatfront::output {

struct FolderWishes {
  std::filesystem::path folder;
  FileNames names = {};
  bool hdf5 = false;
  bool in_energyplus_order = false;
  bool has_other_method = false;
  std::vector<std::string> warnings = {};  ///< They follow those about the model's requests.
  Batching batching = {};
};

class FolderSink : public Sink {
 public:
  /// Moves its warnings to the summary, for a sink that finishes earlier and shows them. Otherwise `finish`
  /// does. It is not collective.
  void hand_over_warnings(Summary& summary) override = 0;
};

/// First in the list: `finish` fills the summary's zones, totals, hours and hash on rank 0.
std::unique_ptr<Sink> summary_sink(sync::Transport& transport);

/// Last in the list: it writes all files but the report, and summary.json last. `finish` adds its warnings
/// and its own seconds. Rank 0 locks the folder from `open` until then.
std::unique_ptr<FolderSink> folder_sink(FolderWishes wishes, sync::Transport& transport);

/// The section whose head holds what `OutputFolder::save` gave to a checkpoint of formats 1 to 3. Both sinks
/// go on from it, if every rank has the whole building.
inline constexpr const char* kEarlierResultsSection = "earlier results";

/// What the attachment saved within those bytes; empty if there was none.
std::string earlier_attachment(const input::Building& building, std::string_view earlier_results);

}  // namespace heatfront::output
