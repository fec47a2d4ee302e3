#include "models/run/folder_run.hpp"

#include <chrono>

#include "models/output/output_folder.hpp"
#include "runtime/folder_lock.hpp"

namespace heatfront::driver {

Outputs folder_outputs(output::FolderWishes wishes) {
  return {{output::summary_sink, [wishes = std::move(wishes)](sync::Transport& ranks) {
             return output::folder_sink(wishes, ranks);
           }}};
}

void in_folder(const output::FolderWishes& wishes, const std::filesystem::path& restart_from,
               sync::Transport& transport, const std::function<void(const LastWords&)>& run) {
  const auto start = std::chrono::steady_clock::now();
  // Outside the handler below, which writes to the folder.
  std::optional<runtime::FolderLock> lock;
  sync::on_first_rank(transport, [&] {
    if (!restart_from.empty()) runtime::FolderLock::require_unused(restart_from);
    lock.emplace(wishes.folder, runtime::FolderLock::Use::kCommand);
  });
  const auto record_failure = [&](const std::string& cause) {
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    if (lock) output::OutputFolder::record_failure(wishes.folder, wishes.names, cause, spent.count());
  };
  try {
    sync::on_first_rank(transport,
                        [&] { output::OutputFolder::withdraw_results(wishes.folder, wishes.names); });
    run([&](const std::string& cause) {
      if (lock) lock->pass_to_this_thread();
      record_failure(cause);
    });
  } catch (const std::exception& error) {
    record_failure(error.what());
    throw;
  }
}

}  // namespace heatfront::driver
