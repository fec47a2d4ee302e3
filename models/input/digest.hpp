// Internal. Tells the files that were read from any others, alike on every machine and in every release.
#pragma once

#include <string>
#include <string_view>

namespace heatfront::input {

/// XXH3's 128 bits, as 32 hexadecimal digits.
std::string stable_digest(std::string_view bytes);

struct SourceFile {
  std::string path;
  std::string digest;  ///< `stable_digest` of its bytes.
};

}  // namespace heatfront::input
