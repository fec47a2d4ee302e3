// Internal. Tells the files that were read from any others, alike on every machine and in every release.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace heatfront::input {

/// XXH3's 128 bits, as 32 hexadecimal digits.
std::string stable_digest(std::string_view bytes);

/// The same of a file, without holding it. Empty if it cannot be read.
std::string stable_digest_of_file(const std::filesystem::path& path);

struct SourceFile {
  std::string path;
  std::string digest;  ///< `stable_digest` of its bytes.
};

}  // namespace heatfront::input
