// Rewrites any dialect of CSV as the plainest one.
#include "models/input/syntax/csv.hpp"

#include <algorithm>

#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

void append_row(std::string_view line, char separator, std::string& plain) {
  bool is_quoted = false;
  for (const char c : separator == ' ' ? trim(line) : line) {
    if (c == '"') {
      is_quoted = !is_quoted;
    } else if (!is_quoted && separator == ' ' && is_blank(c)) {
      if (!plain.ends_with(',')) plain += ',';
    } else if (!is_quoted && c == separator) {
      plain += ',';
    } else if (c == ',') {
      // Between commas, "1,234" could be a thousand: a semicolon makes it no number at all.
      plain += separator == ',' ? ';' : '.';
    } else {
      plain += c;
    }
  }
  plain += '\n';
}

}  // namespace

std::string plain_csv(std::string_view text, char separator) {
  std::string plain;
  plain.reserve(text.size() + 1);
  while (!text.empty()) append_row(take_until(text, '\n'), separator, plain);
  return plain;
}

bool is_empty_row(std::string_view line) {
  return std::all_of(line.begin(), line.end(), [](char c) { return c == ',' || is_blank(c); });
}

}  // namespace heatfront::input
