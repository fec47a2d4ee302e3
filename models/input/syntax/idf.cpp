// The syntax of IDF: fields end in commas, objects in semicolons, and comments start with "!".
#include <fmt/core.h>

#include <array>
#include <cstring>

#include "models/input/syntax/document.hpp"

namespace heatfront::input {
namespace {

constexpr std::array<bool, 256> kEndsWord = [] {
  std::array<bool, 256> table{};
  for (const char c : {',', ';', '!', '\n', '\0'}) table[c] = true;
  return table;
}();

}  // namespace

/// Relies on the zero byte that ends the document's text and occurs nowhere in it.
class IdfParser {
 public:
  IdfParser(Document& document, Line first_line)
      : document_(document), start_(document.text_.c_str()), at_(start_), line_(first_line) {}

  void parse() {
    for (skip_blanks(); *at_ != '\0'; skip_blanks()) {
      if (*at_ == ';') {
        ++at_;
      } else {
        parse_object();
      }
    }
  }

 private:
  void skip_blanks() {
    for (;; ++at_) {
      while (*at_ == ' ') ++at_;
      if (*at_ == '!') {
        const char* line_end = std::strchr(at_, '\n');
        at_ = line_end != nullptr ? line_end : start_ + document_.text_.size();
      }
      if (*at_ == '\0' || !is_blank(*at_)) return;
      if (*at_ == '\n') ++line_;
    }
  }

  /// Reads to the end of a field or of its line, and then to the next thing that is not blank.
  Slice read_word() {
    const char* first = at_;
    while (!kEndsWord[static_cast<unsigned char>(*at_)]) ++at_;
    const std::size_t size = trim({first, at_}).size();
    skip_blanks();
    return {static_cast<std::uint32_t>(first - start_), static_cast<std::uint32_t>(size)};
  }

  [[nodiscard]] bool at_separator() const { return *at_ == ',' || *at_ == ';' || *at_ == '\0'; }

  void parse_object() {
    if (document_.excerpt_ != nullptr) line_ = document_.excerpt_->origins.at(document_.object_count_).line;
    const Line line = line_;
    const Slice head = read_word();
    const std::string_view type_name = document_.view(head);
    if (!at_separator() || type_name.starts_with("##")) {
      fail_stray_text(line, type_name);
      return;
    }
    if (*at_ == ';' &&
        (contains_word(type_name, "Lead Input") || contains_word(type_name, "Simulation Data"))) {
      return;  // The section marks of early versions, which EnergyPlus still skips.
    }
    ObjectType& type = document_.type_named(type_name, line);
    const std::size_t first_field = document_.fields_.size();
    Line unseparated = 0;
    bool hides_object = false;
    while (*at_ == ',') {
      ++at_;
      skip_blanks();
      const Line field_line = line_;
      document_.add_field(read_word(), line);
      if (!at_separator() && unseparated == 0) unseparated = field_line;
      while (!at_separator()) hides_object |= find_type(document_.view(read_word())).has_value();
    }
    document_.add_object(type, line, head.offset, first_field);

    const Object object(document_, type, type.records.back());
    if (unseparated != 0 && (type.is_read || hides_object)) {
      document_.diagnostics().fail(unseparated, object.label(),
                                   "a comma or semicolon is missing on this line");
    }
    if (*at_ == '\0') object.fail("the file ends before this object's semicolon");
  }

  void fail_stray_text(Line line, std::string_view text) {
    const std::string cause = text.starts_with("##")
                                  ? "macros are not expanded; run EPMacro on the file first"
                                  : fmt::format("{} is neither an object nor a comment", in_quotes(text));
    document_.diagnostics().fail(line, "", cause);
  }

  Document& document_;
  const char* start_;
  const char* at_;
  Line line_;
};

void Document::split_idf(Line first_line) {
  // Each field follows a comma, and an excerpt has no others.
  if (excerpt_ != nullptr) fields_.reserve(std::count(text_.begin(), text_.end(), ','));
  IdfParser(*this, first_line).parse();
  diagnostics_->stop_if_failed();
}

void Document::parse_idf() {
  split_idf(1);
  read_version();
  for (ObjectType& type : types_) {
    type.layout = find_layout(type.name, version_);
    // The schema gives no fields for the grids of the ground's preprocessors.
    if (!type.layout || !type.layout->group.empty() || type.layout->keys.empty()) continue;
    const std::size_t most = type.layout->keys.size() + (type.is_read ? 0 : type.layout->absent_keys.size());
    std::vector<Object> too_long;
    for (const ObjectType::Record& record : type.records) {
      if (record.field_count > most) too_long.emplace_back(*this, type, record);
    }
    for (const Object& object : each(std::move(too_long))) {
      if (version_ > kCheckedVersion && !type_by_name_.contains(object.peek(most))) {
        object.warn("Fields that were added after version 25.2 are not read");
      } else {
        object.fail(fmt::format("it has {} fields, but this version has at most {}; is a semicolon missing?",
                                object.size(), most));
      }
    }
  }
}

}  // namespace heatfront::input
