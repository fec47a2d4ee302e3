// The syntax of epJSON: {type: {name: {key: value, group: [{key: value}]}}}, put into IDF's order.
#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>

#include "models/input/syntax/document.hpp"

namespace heatfront::input {
namespace {

using Json = nlohmann::json;

/// Walks the text for the JSON parser and counts the lines that it passes.
struct LineCountingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char* at;
  Line* line;

  reference operator*() const { return *at; }
  LineCountingIterator& operator++() {
    if (*at++ == '\n') ++*line;
    return *this;
  }
  bool operator==(const LineCountingIterator& other) const { return at == other.at; }
};

}  // namespace

/// Receives the JSON parser's events. The document's text becomes the values, one after another.
class EpJsonParser {
 public:
  explicit EpJsonParser(Document& document) : document_(document), json_(std::exchange(document.text_, {})) {}

  void parse() {
    Json::sax_parse(LineCountingIterator{json_.data(), &line_},
                    LineCountingIterator{json_.data() + json_.size(), &line_}, this,
                    Json::input_format_t::json,
                    /*strict=*/true, /*ignore_comments=*/true);
  }

  bool null() { return value(""); }
  bool boolean(bool yes) { return value(yes ? "Yes" : "No"); }
  bool number_integer(Json::number_integer_t number) { return value(std::to_string(number)); }
  bool number_unsigned(Json::number_unsigned_t number) { return value(std::to_string(number)); }
  bool number_float(double /*number*/, const std::string& text) { return value(text); }
  bool string(const std::string& text) { return value(trim(text)); }
  static bool binary(const Json::binary_t& /*bytes*/) { return false; }

  bool start_object(std::size_t /*size*/) {
    if (depth_ == kInGroup) ++group_rows_;
    if (depth_ != kInObject && depth_ != kInGroupRow) return enter();
    return refuse("a field cannot hold a JSON object");
  }

  bool end_object() {
    if (depth_-- == kInObject) finish_object();
    return true;
  }

  bool start_array(std::size_t /*size*/) {
    return depth_ == kInObject ? enter() : refuse("an array belongs only directly inside an object's fields");
  }

  bool end_array() {
    --depth_;
    return true;
  }

  bool key(const std::string& text) {
    if (depth_ == kInModel) begin_type(trim(text));
    if (depth_ == kInType) begin_object(trim(text));
    if (depth_ >= kInObject) slot_ = type_->layout ? slot_of(*type_->layout, trim(text)) : std::nullopt;
    return true;
  }

  bool parse_error(std::size_t /*position*/, const std::string& /*token*/, const Json::exception& error) {
    std::string_view cause = error.what();
    if (const std::size_t dash = cause.find(" - "); dash != std::string_view::npos)
      cause.remove_prefix(dash + 3);
    return refuse(fmt::format("this is not valid JSON: {}", cause.substr(0, cause.find("; last read"))));
  }

 private:
  static constexpr int kInModel = 1;
  static constexpr int kInType = 2;
  static constexpr int kInObject = 3;
  static constexpr int kInGroup = 4;
  static constexpr int kInGroupRow = 5;

  bool enter() {
    ++depth_;
    return true;
  }

  bool refuse(std::string cause) {
    document_.diagnostics().fail(line_, depth_ >= kInObject ? label() : "", std::move(cause));
    return false;
  }

  [[nodiscard]] std::string label() const { return fmt::format("{} {}", type_->name, in_quotes(name_)); }

  void store(std::size_t slot, std::string_view text) {
    std::string& values = document_.text_;
    while (document_.fields_.size() <= first_field_ + slot) document_.add_field({}, line_);
    document_.fields_[first_field_ + slot] = {static_cast<std::uint32_t>(values.size()),
                                              static_cast<std::uint32_t>(text.size())};
    std::replace_copy_if(text.begin(), text.end(), std::back_inserter(values), is_blank, ' ');
  }

  bool value(std::string_view text) {
    if (depth_ != kInObject && depth_ != kInGroupRow) return refuse("a JSON object is expected here");
    if (slot_) store(*slot_, text);
    return true;
  }

  void begin_type(std::string_view name) {
    type_ = &document_.type_named(name, line_);
    type_->layout = find_layout(name, kAnyVersion);
  }

  void begin_object(std::string_view name) {
    name_ = name;
    object_line_ = line_;
    object_offset_ = document_.text_.size();
    first_field_ = document_.fields_.size();
    group_rows_ = 0;
    const std::optional<Layout>& layout = type_->layout;
    if (!layout || (!layout->keys.empty() && layout->keys.front() == "name")) store(0, name);
  }

  void finish_object() { document_.add_object(*type_, object_line_, object_offset_, first_field_); }

  std::optional<std::size_t> slot_of(const Layout& layout, std::string_view key) {
    if (depth_ == kInObject) in_known_group_ = same_word(key, layout.group);
    if (depth_ == kInObject && in_known_group_) return std::nullopt;
    if (depth_ == kInGroupRow && !in_known_group_) return std::nullopt;

    const std::vector<std::string_view>& keys = depth_ == kInObject ? layout.keys : layout.group_keys;
    const std::optional<std::size_t> position = find_key(keys, key);
    if (!position) {
      if (type_->is_read && !key.starts_with("idf_")) report_unknown(key, keys, layout.group);
      return std::nullopt;
    }
    return depth_ == kInObject ? *position : layout.keys.size() + (group_rows_ - 1) * keys.size() + *position;
  }

  /// A key far from all known ones may belong to a version that the table does not describe.
  void report_unknown(std::string_view key, const std::vector<std::string_view>& keys,
                      std::string_view group) {
    NearestName nearest(key);
    for (const std::string_view known : keys) nearest.offer(known);
    nearest.offer(group);
    if (nearest.is_close()) {
      document_.diagnostics().fail(line_, label(),
                                   fmt::format("unknown field {}{}", in_quotes(key), nearest.hint()));
    } else {
      document_.diagnostics().warn("Unknown fields are not read",
                                   fmt::format("{} of {}", in_quotes(key), type_->name));
    }
  }

  Document& document_;
  std::string json_;
  Line line_ = 1;
  int depth_ = 0;

  ObjectType* type_ = nullptr;
  std::string name_;
  Line object_line_ = 0;
  std::size_t object_offset_ = 0;
  std::size_t first_field_ = 0;
  std::size_t group_rows_ = 0;
  bool in_known_group_ = false;
  std::optional<std::size_t> slot_;
};

void Document::parse_epjson() {
  EpJsonParser(*this).parse();
  diagnostics_->stop_if_failed();
  read_version();
}

}  // namespace heatfront::input
