// Gives sinks the results of a made-up run, in which each value depends only on what, where and when it is.
#pragma once

#include <map>

#include "models/output/shared_folder.hpp"
#include "tests/support/files.hpp"

namespace heatfront::testing {

/// The files of a folder by their names, without the time of day and the run's duration.
using Contents = std::map<std::string, std::string>;
Contents contents_of(const std::filesystem::path& folder);

/// The names of the files that differ, or that only one has.
std::vector<std::string> differences(const Contents& a, const Contents& b);

struct Layout {
  int ranks = 1;
  bool in_parts = false;
  output::Batching batching = {};
  int shift = 0;  ///< Another one deals the zones otherwise. From three ranks on, one has none.
};

/// A block of twelve rooms, over the end of a month and then that of a year.
class MadeUpRun {
 public:
  static constexpr std::size_t kDays = 5;

  explicit MadeUpRun(const std::string& requests);

  /// Of one rank, as a driver would have it.
  class Rank {
   public:
    Rank(const MadeUpRun& run, const output::FolderWishes& wishes, sync::Transport& transport);

    void open(const Layout& layout, sync::Snapshot* saved = nullptr,
              const std::filesystem::path& saved_in = {});
    void add(std::size_t first_day, std::size_t end_day);
    sync::Snapshot save();
    sync::Snapshot leave();
    output::Summary finish();

   private:
    const MadeUpRun& run_;
    sync::Transport& transport_;
    input::Building building_;
    std::vector<input::Index> own_;
    building::Probing probing_;
    std::array<std::unique_ptr<output::Sink>, 2> sinks_;
  };

  /// All days, on thread ranks.
  void write(output::FolderWishes wishes, const Layout& layout) const;

  /// The days before `end_day` through an OutputFolder. Returns what that saves, unless they are all.
  std::string write_alone(const output::FolderWishes& wishes, std::size_t end_day = kDays) const;

 private:
  void give(std::size_t day, const input::Building& building, std::span<const input::Index> own,
            const building::Probing& probing,
            const std::function<void(const building::DayResults&)>& take) const;

  ScratchFolder scratch_;
  std::filesystem::path model_;
  input::Building whole_;
  input::Weather weather_;
  std::vector<std::vector<input::Day>> periods_;
};

}  // namespace heatfront::testing
