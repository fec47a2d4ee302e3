// A model as objects with named fields, whichever syntax it came in.
#pragma once

#include <cstdint>
#include <deque>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "models/input/syntax/diagnostics.hpp"
#include "models/input/syntax/layout.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {

class Document;
class Field;
struct FieldLog;

/// The numbers that a field accepts. No quantity of a building comes near the default bounds.
struct Range {
  double min = -1e15;
  double max = 1e15;
  bool excludes_min = false;
};
constexpr Range kPositive{.min = 0, .excludes_min = true};
constexpr Range kNotNegative{.min = 0};
constexpr Range kFraction{0, 1};
constexpr Range kTemperatureC{-273.15, 1000};

/// A part of the document's text.
struct Slice {
  std::uint32_t offset = 0;
  std::uint32_t size = 0;
};

/// All objects of one type.
struct ObjectType {
  struct Record {
    Line line = 0;
    std::uint32_t offset = 0;
    std::uint32_t first_field = 0;
    std::uint32_t field_count = 0;
    std::uint32_t number = 0;  ///< Among all objects of the document.
  };

  std::string name;
  std::optional<Layout> layout;
  std::vector<Record> records;
  bool is_read = true;    ///< If not, only a slip that could hide another object is an error.
  std::size_t count = 0;  ///< In the whole model, of which an excerpt has fewer records.
};

/// A view of one object. Reading a wrong field records an error and gives a harmless value.
class Object {
 public:
  Object(const Document& document, const ObjectType& type, const ObjectType::Record& record)
      : document_(&document), type_(&type), record_(&record) {}

  [[nodiscard]] std::string_view type() const { return type_->name; }
  [[nodiscard]] std::string_view name() const;  ///< The first field.
  [[nodiscard]] Line line() const { return record_->line; }
  [[nodiscard]] std::string label() const;
  /// Only of an object of an excerpt.
  [[nodiscard]] const Excerpt::Origin& origin() const;
  [[nodiscard]] bool has_key(std::string_view key) const;

  /// Empty when the object ends before it, or when this version lacks it.
  [[nodiscard]] Field operator[](std::string_view key) const;
  /// The fields from `key`, which may name the repeated group, to the last that is not empty.
  [[nodiscard]] std::vector<Field> from(std::string_view key) const;

  /// The number of fields up to the last that is not empty.
  [[nodiscard]] std::size_t size() const { return record_->field_count; }
  [[nodiscard]] Field at(std::size_t position) const;
  /// A field's text, for checks that do not use its value: a FieldLog leaves this out.
  [[nodiscard]] std::string_view peek(std::size_t position) const;

  /// The object as IDF without comments and blanks, each field as many lines down as it is now.
  void append_idf(std::string& text) const;

  void fail(std::string cause) const;
  void warn(std::string_view message) const;

  /// By position in the file.
  bool operator<(const Object& other) const { return record_->first_field < other.record_->first_field; }

 private:
  friend class Field;

  const Document* document_;
  const ObjectType* type_;
  const ObjectType::Record* record_;
};

class Field {
 public:
  template <class Value>
  using Choices = std::initializer_list<std::pair<std::string_view, Value>>;

  Field(const Object& object, std::size_t position, std::string_view text)
      : object_(object), position_(position), text_(text) {}

  [[nodiscard]] std::string_view text() const;
  [[nodiscard]] bool empty() const { return text().empty(); }
  [[nodiscard]] bool is(std::string_view word) const;
  [[nodiscard]] bool is_automatic() const { return is("autocalculate") || is("autosize"); }
  [[nodiscard]] const Object& object() const { return object_; }
  /// The field `count` places further on.
  [[nodiscard]] Field next(std::size_t count = 1) const { return object_.at(position_ + count); }

  [[nodiscard]] double number(Range range = {}) const;
  [[nodiscard]] double number_or(double blank, Range range = {}) const;
  /// Nothing when it is blank, "autocalculate" or "autosize".
  [[nodiscard]] std::optional<double> number_if_given(Range range = {}) const;
  [[nodiscard]] int integer(int min, int max) const;
  [[nodiscard]] int integer_or(int blank, int min, int max) const;
  [[nodiscard]] bool yes_or(bool blank) const;

  /// The value of the word that the field holds. A blank field takes the first.
  template <class Value>
  [[nodiscard]] Value choice(Choices<Value> choices) const {
    for (const auto& option : choices) {
      if (empty() || is(option.first)) return option.second;
    }
    std::vector<std::string_view> words;
    for (const auto& option : choices) words.push_back(option.first);
    fail_choice(words);
    return choices.begin()->second;
  }

  /// What `names` has under the field's text, or null after an error that says which `kind` is missing.
  template <class Value>
  [[nodiscard]] const Value* find_in(const WordMap<Value>& names, std::string_view kind) const {
    if (const auto found = names.find(text()); found != names.end()) return &found->second;
    NearestName nearest(text_);
    if (deserves_hint()) {
      for (const auto& entry : names) nearest.offer(entry.first);
    }
    fail_unknown(kind, nearest);
    return nullptr;
  }

  void fail(std::string_view cause) const;
  void fail_choice(std::span<const std::string_view> words) const;
  /// Object::warn, with the file, the line and the field.
  void warn(std::string_view message) const;

 private:
  [[nodiscard]] Line line() const;
  void log_use(std::string_view word) const;
  void log_blank(double value) const;
  void fail_unknown(std::string_view kind, const NearestName& nearest) const;
  [[nodiscard]] bool deserves_hint() const;

  Object object_;
  std::size_t position_;
  std::string_view text_;
};

class Document {
 public:
  static constexpr std::size_t kMaxTypes = 2000;
  static constexpr std::size_t kMaxObjects = 20'000'000;
  static constexpr std::size_t kMaxFields = 250'000'000;

  /// Parses IDF or epJSON. Throws InputError when the syntax or the version allows no further reading.
  Document(std::string text, Diagnostics& diagnostics);
  /// A `log` receives each use of a field.
  Document(std::string text, Diagnostics& diagnostics, FieldLog* log);
  /// Parses IDF. The excerpt must outlive the document.
  Document(std::string text, Diagnostics& diagnostics, const Excerpt& excerpt);
  /// Only finds the objects and fields in a stretch of IDF. Without a version, its fields have no keys.
  Document(std::string text, Line first_line, Diagnostics& diagnostics);
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;

  /// The objects of the types, which are separated by spaces, in the file's order.
  [[nodiscard]] std::vector<Object> all(std::string_view types) const;
  /// The objects as a pass. A loop needs one if it may warn of an object that belongs to a zone, or use a
  /// schedule or a construction for it.
  [[nodiscard]] auto each(std::vector<Object> objects) const {
    Journal* journal = diagnostics_->journal();
    const std::size_t size = objects.size();
    return pass_over(journal, size, [journal, visited = std::move(objects)](Index i) -> const Object& {
      if (journal != nullptr) journal->visit(visited[i].origin());
      return visited[i];
    });
  }
  [[nodiscard]] auto each(std::string_view types) const { return each(all(types)); }
  /// The objects of the types by name. A blank or repeated name is an error.
  [[nodiscard]] WordMap<Object> by_name(std::string_view types) const;
  /// The object of a type that a model has at most once.
  [[nodiscard]] std::optional<Object> single(std::string_view type) const;

  [[nodiscard]] const std::deque<ObjectType>& types() const { return types_; }
  [[nodiscard]] Version version() const { return version_; }
  [[nodiscard]] Diagnostics& diagnostics() const { return *diagnostics_; }
  /// Null for a whole model.
  [[nodiscard]] const Excerpt* excerpt() const { return excerpt_; }
  [[nodiscard]] std::size_t object_count() const { return object_count_; }

 private:
  friend class Object;
  friend class Field;
  friend class IdfParser;
  friend class EpJsonParser;

  void parse_idf();
  void split_idf(Line first_line);
  void parse_epjson();
  void read_version();
  ObjectType& type_named(std::string_view name, Line line);
  /// Makes an object of the fields from `first_field` on.
  void add_object(ObjectType& type, Line line, std::size_t offset, std::size_t first_field);
  void add_field(Slice field, Line line);
  [[nodiscard]] std::string_view view(Slice slice) const { return {text_.data() + slice.offset, slice.size}; }

  std::string text_;
  Diagnostics* diagnostics_;
  Version version_ = kCheckedVersion;
  std::vector<Slice> fields_;
  std::deque<ObjectType> types_;
  WordMap<ObjectType*> type_by_name_;
  std::size_t object_count_ = 0;
  FieldLog* log_ = nullptr;
  const Excerpt* excerpt_ = nullptr;
};

inline const Excerpt::Origin& Object::origin() const { return document_->excerpt_->origins[record_->number]; }

inline std::string_view Object::peek(std::size_t position) const {
  return position < size() ? document_->view(document_->fields_[record_->first_field + position]) : "";
}

inline std::string_view Field::text() const {
  if (object_.document_->log_ != nullptr) log_use("");
  return text_;
}

inline bool Field::is(std::string_view word) const {
  const bool is_same = same_word(text_, word);
  if (object_.document_->log_ != nullptr) log_use(is_same ? word : "");
  return is_same;
}

/// Enters `object` under its name, unless that is blank or taken, which is an error.
template <class Value>
bool register_name(WordMap<Value>& names, const Object& object, Value value) {
  const bool is_new = !object.name().empty() && names.emplace(object.name(), std::move(value)).second;
  if (!is_new) object.fail(object.name().empty() ? "it has no name" : "an earlier object has the same name");
  return is_new;
}

}  // namespace heatfront::input
