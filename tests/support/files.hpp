// Files that tests read and write.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace heatfront::testing {

/// A path inside the source tree.
std::filesystem::path source_path(std::string_view relative);

/// A path inside `../shared/data`, the public reference data that is kept outside the repository.
std::filesystem::path shared_path(std::string_view relative = "");

/// A file of `../shared/cases`: small inputs that were once simulated wrongly.
inline std::filesystem::path shared_case(std::string_view name) { return shared_path("../cases") / name; }

std::string read_file(const std::filesystem::path& path);

/// A new empty folder that is removed with this object.
class ScratchFolder {
 public:
  ScratchFolder();
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

  /// Writes `bytes` to a file of this folder and returns its path.
  std::filesystem::path write(std::string_view name, std::string_view bytes) const;

 private:
  std::filesystem::path path_;
};

}  // namespace heatfront::testing

#define SKIP_WITHOUT_SHARED_DATA()                                   \
  if (!std::filesystem::exists(::heatfront::testing::shared_path())) \
  GTEST_SKIP() << "this test reads ../shared/data, which is absent"
