// A run whose results are the files of a folder.
#pragma once

#include "models/output/shared_folder.hpp"
#include "models/run/driver.hpp"

namespace heatfront::driver {

/// The summary's sink and the folder's. Others belong between the two.
Outputs folder_outputs(output::FolderWishes wishes);

/// Records the cause, from any thread, for a process that must end without unwinding.
using LastWords = std::function<void(const std::string& cause)>;

/// Collective. Keeps the folder against other runs and withdraws its old results, and then calls `run`. If
/// that fails, the folder's ERR and END files say why. `restart_from` is only read, and may be empty.
void in_folder(const output::FolderWishes& wishes, const std::filesystem::path& restart_from,
               sync::Transport& transport, const std::function<void(const LastWords&)>& run);

}  // namespace heatfront::driver
