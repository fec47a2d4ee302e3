// Files as UTF-8 text, and the words and numbers in them.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

namespace heatfront::input {

constexpr std::size_t kMaxFileBytes = std::size_t{1} << 31;

/// Throws InputError when the file cannot be read or is larger than kMaxFileBytes, or a pipe than half that.
std::string read_bytes(const std::filesystem::path& path);

/// UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends, as UTF-8 whose lines end in LF or CRLF.
/// Throws InputError for what is not text.
std::string decode_text(std::string bytes, const std::string& file_name);

/// Whether a file that starts with these bytes can be cut after any ASCII letter, for `decode_stretch`.
bool is_narrow_text(std::string_view head);

/// `decode_text` for a stretch of such a file.
std::string decode_stretch(std::string bytes, const std::string& file_name);

constexpr char to_upper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_blank(char c) { return static_cast<unsigned char>(c) <= ' '; }

constexpr std::string_view trim(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

/// Removes from `text`, and returns, what lies before the first `separator`.
constexpr std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view head = text.substr(0, text.find(separator));
  text.remove_prefix(head.size() < text.size() ? head.size() + 1 : head.size());
  return head;
}

// Words and names compare without regard to the case of ASCII letters, as in EnergyPlus.
bool same_word(std::string_view a, std::string_view b);
bool starts_with_word(std::string_view text, std::string_view prefix);
bool contains_word(std::string_view text, std::string_view word);

struct WordHash {
  std::size_t operator()(std::string_view word) const;
};
struct WordEqual {
  bool operator()(std::string_view a, std::string_view b) const { return same_word(a, b); }
};
template <class Value>
using WordMap = std::unordered_map<std::string_view, Value, WordHash, WordEqual>;

/// A finite number that fills all of `text`. A leading plus and Fortran's D exponent are accepted.
std::optional<double> parse_number(std::string_view text);

/// `text` in quotes, cut short when it is long.
std::string in_quotes(std::string_view text);

/// Finds, among the names offered, the one that `word` is most likely a misspelling of.
class NearestName {
 public:
  explicit NearestName(std::string_view word);

  void offer(std::string_view name);
  /// Whether a slip of a letter or two explains the word.
  [[nodiscard]] bool is_close() const { return !nearest_.empty() && distance_ <= 2; }
  /// `; did you mean "X"?`, or nothing when no name is near.
  [[nodiscard]] std::string hint() const;

 private:
  std::string_view word_;
  std::string_view nearest_;
  std::size_t distance_;
};

}  // namespace heatfront::input
