// Edits of the samples that tests vary.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace heatfront::testing {

/// With the first `old_part` replaced.
inline std::string replaced(std::string text, std::string_view old_part, std::string_view new_part) {
  const std::size_t at = text.find(old_part);
  if (at == std::string::npos) throw std::logic_error("the sample lacks " + std::string(old_part));
  return text.replace(at, old_part.size(), new_part);
}

}  // namespace heatfront::testing
