// Reading, decoding and comparing text.
#include "models/input/syntax/text.hpp"

#include <fast_float/fast_float.h>
#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <numeric>

#include "models/input/error.hpp"

namespace heatfront::input {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kLongestQuote = 120;

[[noreturn]] void refuse(const std::string& file, std::string cause) {
  throw InputError(Problem{file, 0, "", std::move(cause)});
}

[[noreturn]] void refuse_size(const std::string& file, std::size_t limit_bytes) {
  refuse(file, fmt::format("the file is larger than the limit of {} GiB", limit_bytes >> 30));
}

class Decoder {
 public:
  explicit Decoder(const char* encoding) : converter_(iconv_open("UTF-8", encoding)) {}
  ~Decoder() {
    if (is_open()) iconv_close(converter_);
  }
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;

  /// As UTF-8; nothing when `bytes` are not valid in the encoding.
  std::optional<std::string> operator()(std::string_view bytes) const {
    std::string text(3 * bytes.size(), '\0');
    char* in = const_cast<char*>(bytes.data());  // iconv only reads it.
    char* out = text.data();
    std::size_t in_left = bytes.size();
    std::size_t out_left = text.size();
    if (!is_open() || iconv(converter_, &in, &in_left, &out, &out_left) != 0) return std::nullopt;
    text.resize(text.size() - out_left);
    return text;
  }

 private:
  [[nodiscard]] bool is_open() const { return reinterpret_cast<std::intptr_t>(converter_) != -1; }

  iconv_t converter_;
};

/// Every format read here starts with ASCII, so the zero bytes tell even without a byte order mark.
const char* wide_encoding(std::string_view bytes) {
  if (bytes.size() < 4) return nullptr;
  if (bytes.substr(2, 2) == "\0\0"sv && bytes[0] != 0) return "UTF-32LE";
  if (bytes.starts_with("\0\0"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE") || bytes[1] == 0) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF") || bytes[0] == 0) return "UTF-16BE";
  return nullptr;
}

bool is_archive(std::string_view bytes) {
  return bytes.starts_with("PK\3\4") || bytes.starts_with("\x1F\x8B");
}

constexpr bool is_ascii(char c) { return (c & 0x80) == 0; }

std::size_t ascii_prefix_size(std::string_view bytes) {
  constexpr std::size_t kBlock = 256;  // A whole block is tested at once, in vector registers.
  std::size_t size = 0;
  for (; size + kBlock <= bytes.size(); size += kBlock) {
    char all = 0;
    for (std::size_t i = 0; i < kBlock; ++i) all |= bytes[size + i];
    if (!is_ascii(all)) break;
  }
  return std::find_if_not(bytes.begin() + size, bytes.end(), is_ascii) - bytes.begin();
}

/// Drops byte order marks and zero-width spaces, and makes no-break spaces plain.
void append_visible(std::string_view text, std::string& plain) {
  while (!text.empty()) {
    if (text.starts_with("\xEF\xBB\xBF") || text.starts_with("\xE2\x80\x8B")) {
      text.remove_prefix(3);
    } else if (text.starts_with("\xC2\xA0")) {
      plain += ' ';
      text.remove_prefix(2);
    } else {
      plain += text.front();
      text.remove_prefix(1);
    }
  }
}

/// Decodes each run of other bytes than ASCII on its own, because models are pasted together from
/// files in different encodings.
std::string decode_narrow(std::string_view bytes) {
  const Decoder utf8("UTF-8");
  const Decoder windows("WINDOWS-1252");
  const Decoder latin("ISO-8859-1");
  std::string text;
  text.reserve(bytes.size() + bytes.size() / 16);
  while (!bytes.empty()) {
    const std::size_t ascii = ascii_prefix_size(bytes);
    text += bytes.substr(0, ascii);
    const std::string_view run(bytes.begin() + ascii,
                               std::find_if(bytes.begin() + ascii, bytes.end(), is_ascii));
    std::optional<std::string> decoded = utf8(run);
    if (!decoded) decoded = windows(run);
    if (!decoded) decoded = latin(run);
    append_visible(decoded.value_or("?"), text);
    bytes.remove_prefix(ascii + run.size());
  }
  return text;
}

/// Levenshtein's distance, or `limit` when it is at least that.
std::size_t edit_distance(std::string_view a, std::string_view b, std::size_t limit) {
  if (b.size() > kLongestQuote || std::max(a.size(), b.size()) - std::min(a.size(), b.size()) >= limit)
    return limit;
  std::array<std::size_t, kLongestQuote + 1> row{};
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    std::size_t least = row[0];
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replaced = diagonal + (to_upper(letter) == to_upper(b[j - 1]) ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
      least = std::min(least, row[j]);
    }
    if (least >= limit) return limit;
  }
  return std::min(row[b.size()], limit);
}

}  // namespace

std::string read_bytes(const std::filesystem::path& path) {
  const auto refuse_unreadable = [&] {
    refuse(path.string(), "cannot read the file: " + std::generic_category().message(errno));
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"), std::fclose);
  if (!file) refuse_unreadable();

  std::error_code no_size;  // A pipe has none.
  const std::uintmax_t stated = std::filesystem::file_size(path, no_size);
  std::string bytes;
  const std::size_t limit = no_size ? kMaxFileBytes / 2 : kMaxFileBytes;
  for (std::size_t room = no_size ? 1 << 16 : stated + 1; room <= limit; room *= 2) {
    const std::size_t held = bytes.size();
    bytes.resize(room);
    bytes.resize(held + std::fread(bytes.data() + held, 1, room - held, file.get()));
    if (std::ferror(file.get()) != 0) refuse_unreadable();
    if (bytes.size() < room) return bytes;
  }
  refuse_size(path.string(), limit);
}

std::string decode_text(std::string bytes, const std::string& file_name) {
  if (bytes.size() > kMaxFileBytes) refuse_size(file_name, kMaxFileBytes);
  if (is_archive(bytes)) refuse(file_name, "this is a compressed archive; unpack it first");
  if (const char* encoding = wide_encoding(bytes)) {
    std::optional<std::string> text = Decoder(encoding)(bytes);
    if (!text) refuse(file_name, "this is not a text file");
    bytes = std::move(*text);
  }
  return decode_stretch(std::move(bytes), file_name);
}

bool is_narrow_text(std::string_view head) { return !is_archive(head) && wide_encoding(head) == nullptr; }

std::string decode_stretch(std::string bytes, const std::string& file_name) {
  if (ascii_prefix_size(bytes) < bytes.size()) bytes = decode_narrow(bytes);
  if (bytes.size() > kMaxFileBytes) refuse_size(file_name, kMaxFileBytes);  // Places in it have 32 bits.
  while (!bytes.empty() && (bytes.back() == '\0' || bytes.back() == '\x1A')) bytes.pop_back();
  if (bytes.find('\0') != std::string::npos) refuse(file_name, "this is not a text file");
  for (std::size_t at = bytes.find('\r'); at != std::string::npos; at = bytes.find('\r', at + 1)) {
    if (bytes[at + 1] != '\n' && bytes[at + 1] != '\r') bytes[at] = '\n';
  }
  return bytes;
}

bool same_word(std::string_view a, std::string_view b) {
  return a.size() == b.size() && (a == b || std::equal(a.begin(), a.end(), b.begin(), [](char x, char y) {
                                    return to_upper(x) == to_upper(y);
                                  }));
}

bool starts_with_word(std::string_view text, std::string_view prefix) {
  return same_word(text.substr(0, prefix.size()), prefix);
}

bool contains_word(std::string_view text, std::string_view word) {
  for (; text.size() >= word.size(); text.remove_prefix(1)) {
    if (starts_with_word(text, word)) return true;
  }
  return false;
}

std::size_t WordHash::operator()(std::string_view word) const {
  std::uint64_t hash = 0xcbf29ce484222325;  // FNV-1a
  for (const char c : word) hash = (hash ^ static_cast<unsigned char>(to_upper(c))) * 0x100000001b3;
  return hash;
}

std::optional<double> parse_number(std::string_view text) {
  if (text.size() > 1 && text[0] == '+' && text[1] != '-') text.remove_prefix(1);
  double value = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = fast_float::from_chars(text.data(), end, value);
  if (error != std::errc() || !std::isfinite(value)) return std::nullopt;
  if (stop == end) return value;
  if (to_upper(*stop) != 'D') return std::nullopt;
  std::string respelt(text);
  respelt[stop - text.data()] = 'e';
  return parse_number(respelt);
}

std::string in_quotes(std::string_view text) {
  if (text.size() <= kLongestQuote) return fmt::format("\"{}\"", text);
  std::size_t cut = kLongestQuote;
  while (cut > 0 && (text[cut] & 0xC0) == 0x80) --cut;  // Not inside a character.
  return fmt::format("\"{}...\"", text.substr(0, cut));
}

NearestName::NearestName(std::string_view word) : word_(word), distance_(word.size() / 2 + 1) {}

void NearestName::offer(std::string_view name) {
  const std::size_t distance = edit_distance(word_, name, distance_ + 1);
  if (distance < distance_ || (distance == distance_ && name < nearest_)) {
    distance_ = distance;
    nearest_ = name;
  }
}

std::string NearestName::hint() const {
  return nearest_.empty() ? "" : fmt::format("; did you mean {}?", in_quotes(nearest_));
}

}  // namespace heatfront::input
