// Holds the objects of simulated types to EnergyPlus's schema, and warns of their fields that are not
// simulated.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "models/input/objects/reading.hpp"
#include "models/input/schema/classes.hpp"
#include "models/input/syntax/field_rule.hpp"

namespace heatfront::input {
namespace {

/// Checks the objects of one type.
class FieldChecker {
 public:
  /// The readers' own errors say more than the schema's, so the objects that are `refused` get no others.
  FieldChecker(const Layout& layout, Version version, const std::set<std::string>& refused)
      : layout_(layout), rules_(rules_of(layout, version)), refused_(refused) {
    for (const ClassedField& field : classed_fields(layout.type)) {
      const auto rule = std::find_if(rules_.begin(), rules_.end(),
                                     [&](const FieldRule& known) { return known.key == field.key; });
      if (rule != rules_.end() && field.entry->effect == FieldClass::Effect::kWarned)
        warned_.emplace_back(rule - rules_.begin(), &field);
    }
  }

  void check(const Object& object) const {
    const std::size_t fixed = layout_.keys.size();
    const std::size_t width = layout_.group_keys.size();
    for (std::size_t i = 0; i < fixed; ++i) check_field(object, i, rules_[i]);
    for (std::size_t row = fixed; width > 0 && row < object.size(); row += width) {
      if (width == 1 && object.peek(row).empty()) continue;  // A gap in a list of names loses nothing.
      for (std::size_t i = 0; i < width; ++i) check_field(object, row + i, rules_[fixed + i]);
    }
  }

  void warn_of_unread(const Object& object) const {
    for (const auto& [first, field] : warned_) {
      const std::size_t stride =
          first < layout_.keys.size() ? Document::kMaxFields : layout_.group_keys.size();
      for (std::size_t i = first; i < object.size(); i += stride) {
        const bool is_set = field->choice.empty() ? !rules_[first].is_default(object.peek(i))
                                                  : same_word(object.peek(i), field->choice);
        if (is_set && !holds(object, field->entry->unless)) object.at(i).warn(field->entry->why);
      }
    }
  }

 private:
  /// `setting` is `key=Choice`, or empty.
  [[nodiscard]] bool holds(const Object& object, std::string_view setting) const {
    const std::optional<std::size_t> position = find_key(layout_.keys, take_until(setting, '='));
    return position && same_word(object.peek(*position), setting);
  }

  void check_field(const Object& object, std::size_t position, const FieldRule& rule) const {
    const std::string_view text = object.peek(position);
    if (is_accepted(text, rule, position) || refused_.contains(object.label())) return;
    const Field field = object.at(position);
    if (text.empty()) {
      field.fail("it is required");
    } else if (rule.kind == FieldRule::Kind::kChoice) {
      field.fail_choice(rule.words);
    } else if (parse_number(text)) {
      field.fail(fmt::format("{} is out of range; it must be {}", text, rule.range()));
    } else {
      field.fail(fmt::format("{} is not a number", in_quotes(text)));
    }
  }

  [[nodiscard]] bool is_accepted(std::string_view text, const FieldRule& rule, std::size_t position) const {
    if (text.empty()) return !rule.is_required;
    if (rule.kind == FieldRule::Kind::kText) return true;
    if (rule.kind == FieldRule::Kind::kChoice) return rule.has_word(text);
    // Most of a model's numbers are vertices, which their readers have parsed already.
    if (position >= layout_.keys.size() && !rule.is_bounded()) return true;
    if (const std::optional<double> number = parse_number(text)) return rule.is_in_range(*number);
    return !rule.words.empty() && (same_word(text, "Autocalculate") || same_word(text, "Autosize"));
  }

  const Layout& layout_;
  std::vector<FieldRule> rules_;
  const std::set<std::string>& refused_;
  std::vector<std::pair<std::size_t, const ClassedField*>> warned_;  ///< With the place of each one's rule.
};

/// An object that was pasted twice would count twice.
void refuse_repeated_names(const std::vector<Object>& objects) {
  std::vector<std::pair<std::size_t, const Object*>> hashed;
  hashed.reserve(objects.size());
  for (const Object& object : objects) hashed.emplace_back(WordHash()(object.peek(0)), &object);
  std::sort(hashed.begin(), hashed.end());
  for (std::size_t i = 1; i < hashed.size(); ++i) {
    const Object& object = *hashed[i].second;
    const std::string_view name = object.peek(0);
    if (!name.empty() && hashed[i].first == hashed[i - 1].first &&
        same_word(name, hashed[i - 1].second->peek(0)))
      object.fail("an earlier object has the same name");
  }
}

}  // namespace

void check_fields(Reading& reading) {
  const Document& document = reading.document;
  std::set<std::string> refused;
  for (const Problem& problem : document.diagnostics().problems()) refused.insert(problem.object);
  for (const ObjectType& type : document.types()) {
    if (!type.layout || (!is_simulated(type.name) && classed_fields(type.name).empty())) continue;
    const std::vector<Object> objects = document.all(type.name);
    const FieldChecker checker(*type.layout, document.version(), refused);
    for (const Object& object : document.each(objects)) checker.warn_of_unread(object);
    if (!is_simulated(type.name)) continue;
    for (const Object& object : document.each(objects)) {
      if (!document.diagnostics().is_muted()) checker.check(object);
    }
    if (!objects.empty() && objects.front().has_key("name")) refuse_repeated_names(objects);
  }
}

}  // namespace heatfront::input
