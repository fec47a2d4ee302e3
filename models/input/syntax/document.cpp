// Finding objects and reading their fields.
#include "models/input/syntax/document.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <stdexcept>

#include "models/input/schema/classes.hpp"
#include "models/input/syntax/field_log.hpp"

namespace heatfront::input {
namespace {

/// Looking for the nearest name takes time in a large model, so only the first errors get it.
constexpr std::size_t kMaxHints = 20;

bool holds(const std::vector<std::string_view>& keys, std::string_view key) {
  return std::find(keys.begin(), keys.end(), key) != keys.end();
}

const Layout& layout_of(const ObjectType& type) {
  if (!type.layout) throw std::logic_error(fmt::format("the table of fields lacks {}", type.name));
  return *type.layout;
}

std::string field_title(const Layout& layout, std::size_t position) {
  std::string title = "field";
  if (position < layout.keys.size()) {
    title = layout.keys[position];
  } else if (!layout.group_keys.empty()) {
    const std::size_t offset = position - layout.keys.size();
    const std::size_t width = layout.group_keys.size();
    title = fmt::format("{} {}", layout.group_keys[offset % width], offset / width + 1);
  }
  std::replace(title.begin(), title.end(), '_', ' ');
  return title;
}

std::optional<FieldName> name_of(const ObjectType& type, std::size_t position) {
  if (!type.layout) return std::nullopt;  // The version is read before there are layouts.
  const Layout& layout = *type.layout;
  if (position < layout.keys.size()) return FieldName{layout.type, layout.keys[position]};
  if (layout.group_keys.empty() || position >= Document::kMaxFields) return std::nullopt;
  return FieldName{layout.type,
                   layout.group_keys[(position - layout.keys.size()) % layout.group_keys.size()]};
}

std::string describe(Range range) {
  const std::string lower = fmt::format("{} {:g}", range.excludes_min ? "above" : "at least", range.min);
  return fmt::format("{} and at most {:g}", lower, range.max);
}

}  // namespace

std::string_view Object::name() const { return at(0).text(); }

std::string Object::label() const {
  return peek(0).empty() ? std::string(type()) : fmt::format("{} {}", type(), in_quotes(peek(0)));
}

bool Object::has_key(std::string_view key) const { return holds(layout_of(*type_).keys, key); }

Field Object::at(std::size_t position) const { return {*this, position, peek(position)}; }

Field Object::operator[](std::string_view key) const {
  const Layout& layout = layout_of(*type_);
  const auto found = std::find(layout.keys.begin(), layout.keys.end(), key);
  if (found != layout.keys.end() || key == layout.group) return at(found - layout.keys.begin());
  if (holds(layout.absent_keys, key)) return at(Document::kMaxFields);
  throw std::logic_error(fmt::format("{} has no field {}", type(), key));
}

std::vector<Field> Object::from(std::string_view key) const {
  const std::vector<std::string_view>& keys = layout_of(*type_).keys;
  std::vector<Field> fields;
  fields.reserve(record_->field_count);
  for (std::size_t i = std::find(keys.begin(), keys.end(), key) - keys.begin(); i < record_->field_count;
       ++i) {
    fields.push_back(at(i));
  }
  return fields;
}

void Object::append_idf(std::string& text) const {
  text.append(type());
  const char* at = document_->text_.data() + record_->offset;
  for (std::size_t i = 0; i < size(); ++i) {
    const std::string_view field = peek(i);
    text += ',';
    if (field.empty()) continue;
    for (; at != field.data(); ++at) {
      if (*at == '\n') text += '\n';
    }
    text += field;
    at += field.size();
  }
  text += size() > 0 ? ";" : ",;";  // Without a comma, it could pass for the mark of a section.
}

void Object::fail(std::string cause) const {
  document_->diagnostics().fail(line(), label(), std::move(cause));
}

void Object::warn(std::string_view message) const { document_->diagnostics().warn(message, label()); }

double Field::number(Range range) const {
  const std::optional<double> value = parse_number(text());
  if (!value) {
    fail(empty() ? "a number is required" : fmt::format("{} is not a number", in_quotes(text_)));
  } else if (*value < range.min || *value > range.max || (range.excludes_min && *value == range.min)) {
    fail(fmt::format("{:g} is out of range; it must be {}", *value, describe(range)));
  } else {
    return *value;
  }
  return std::clamp(1.0, range.min, range.max);
}

double Field::number_or(double blank, Range range) const {
  log_blank(blank);
  return empty() ? blank : number(range);
}

std::optional<double> Field::number_if_given(Range range) const {
  return empty() || is_automatic() ? std::nullopt : std::optional(number(range));
}

int Field::integer(int min, int max) const {
  const double value = number({static_cast<double>(min), static_cast<double>(max)});
  if (value != std::floor(value)) fail(fmt::format("{:g} is not a whole number", value));
  return static_cast<int>(value);
}

int Field::integer_or(int blank, int min, int max) const {
  log_blank(blank);
  return empty() ? blank : integer(min, max);
}

bool Field::yes_or(bool blank) const {
  log_blank(blank ? 1 : 0);
  return empty() ? blank : choice<bool>({{"Yes", true}, {"No", false}});
}

Line Field::line() const {
  const char* start = object_.document_->text_.data() + object_.record_->offset;
  return object_.line() + (text_.empty() ? 0 : static_cast<Line>(std::count(start, text_.data(), '\n')));
}

void Field::fail(std::string_view cause) const {
  object_.document_->diagnostics().fail(
      line(), object_.label(),
      fmt::format("{}: {}", field_title(layout_of(*object_.type_), position_), cause));
}

void Field::warn(std::string_view message) const {
  Diagnostics& diagnostics = object_.document_->diagnostics();
  diagnostics.warn(message, fmt::format("{} ({}:{}, {})", object_.label(),
                                        std::filesystem::path(diagnostics.file()).filename().string(), line(),
                                        field_title(layout_of(*object_.type_), position_)));
}

void Field::log_use(std::string_view word) const {
  if (const std::optional<FieldName> name = name_of(*object_.type_, position_)) {
    FieldLog::Use& use = object_.document_->log_->uses[*name];
    if (!word.empty()) use.words.emplace(word);
  }
}

void Field::log_blank(double value) const {
  FieldLog* log = object_.document_->log_;
  if (log == nullptr) return;
  if (const std::optional<FieldName> name = name_of(*object_.type_, position_))
    log->uses[*name].blanks.insert(value);
}

void Field::fail_choice(std::span<const std::string_view> words) const {
  NearestName nearest(text_);
  std::string listed;
  for (const std::string_view word : words) {
    nearest.offer(word);
    listed.append(listed.empty() ? "" : ", ").append(word);
  }
  fail(fmt::format("{} is not one of {}{}", in_quotes(text_), listed, nearest.hint()));
}

void Field::fail_unknown(std::string_view kind, const NearestName& nearest) const {
  fail(empty() ? fmt::format("the name of a {} is required", kind)
               : fmt::format("there is no {} named {}{}", kind, in_quotes(text_), nearest.hint()));
}

bool Field::deserves_hint() const {
  const Diagnostics& diagnostics = object_.document_->diagnostics();
  return diagnostics.problem_count() < kMaxHints && !diagnostics.is_muted();
}

Document::Document(std::string text, Diagnostics& diagnostics)
    : Document(std::move(text), diagnostics, nullptr) {}

Document::Document(std::string text, Diagnostics& diagnostics, FieldLog* log)
    : text_(std::move(text)), diagnostics_(&diagnostics), log_(log) {
  if (trim(text_).starts_with('{')) {
    parse_epjson();
  } else {
    parse_idf();
  }
}

Document::Document(std::string text, Diagnostics& diagnostics, const Excerpt& excerpt)
    : text_(std::move(text)), diagnostics_(&diagnostics), excerpt_(&excerpt) {
  for (const TypeCount& type : excerpt.types) type_named(type.name, 0).count = type.count;
  parse_idf();
}

Document::Document(std::string text, Line first_line, Diagnostics& diagnostics)
    : text_(std::move(text)), diagnostics_(&diagnostics) {
  split_idf(first_line);
}

std::vector<Object> Document::all(std::string_view types) const {
  std::vector<Object> objects;
  while (!types.empty()) {
    const auto found = type_by_name_.find(take_until(types, ' '));
    if (found == type_by_name_.end()) continue;
    const std::size_t earlier = objects.size();
    for (const ObjectType::Record& record : found->second->records)
      objects.emplace_back(*this, *found->second, record);
    std::inplace_merge(objects.begin(), objects.begin() + earlier, objects.end());
  }
  return objects;
}

WordMap<Object> Document::by_name(std::string_view types) const {
  WordMap<Object> names;
  for (const Object& object : all(types)) register_name(names, object, object);
  return names;
}

std::optional<Object> Document::single(std::string_view type) const {
  const std::vector<Object> objects = all(type);
  if (objects.empty()) return std::nullopt;
  if (objects.size() > 1)
    objects[1].warn("Only the first is used of an object that a model should have once");
  return objects.front();
}

void Document::read_version() {
  const std::optional<Object> object = single("Version");
  if (!object || object->name().empty()) {
    diagnostics_->warn("The model states no Version, and is read as 25.2");
    return;
  }
  std::string_view rest = object->name();
  const std::optional<double> major = parse_number(take_until(rest, '.'));
  const std::optional<double> minor = rest.empty() ? 0 : parse_number(take_until(rest, '.'));
  if (!major || !minor || *major < 0 || *major > 99 || *minor < 0 || *minor > 9) {
    diagnostics_->stop(object->line(), object->label() + ": this is not a version number such as 25.2");
  }
  version_ = static_cast<Version>(*major * 10 + *minor);
  if (version_ < kOldestVersion) {
    diagnostics_->stop(
        object->line(),
        object->label() +
            ": versions 9.0 to 26.1 are read; convert the file with EnergyPlus's IDFVersionUpdater");
  }
  if (version_ > kNewestVersion) object->warn("The model is newer than 26.1, and is read as that version");
}

ObjectType& Document::type_named(std::string_view name, Line line) {
  if (const auto found = type_by_name_.find(name); found != type_by_name_.end()) return *found->second;
  if (types_.size() == kMaxTypes) {
    diagnostics_->stop(line, fmt::format("the model has more than {} types of object", kMaxTypes));
  }
  ObjectType& type = types_.emplace_back();
  const std::optional<std::string_view> known = find_type(name);
  type.name = known.value_or(name);
  type.is_read = is_read(type.name);
  type_by_name_.emplace(type.name, &type);
  return type;
}

void Document::add_field(Slice field, Line line) {
  if (fields_.size() == kMaxFields) {
    diagnostics_->stop(line, fmt::format("the model has more than {} fields", kMaxFields));
  }
  fields_.push_back(field);
}

void Document::add_object(ObjectType& type, Line line, std::size_t offset, std::size_t first_field) {
  if (++object_count_ > kMaxObjects) {
    diagnostics_->stop(line, fmt::format("the model has more than {} objects", kMaxObjects));
  }
  while (fields_.size() > first_field && fields_.back().size == 0) fields_.pop_back();
  type.records.push_back({line, static_cast<std::uint32_t>(offset), static_cast<std::uint32_t>(first_field),
                          static_cast<std::uint32_t>(fields_.size() - first_field),
                          static_cast<std::uint32_t>(object_count_ - 1)});
  if (excerpt_ == nullptr) ++type.count;
}

}  // namespace heatfront::input
