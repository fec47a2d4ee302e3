// Parses the rules of the table of fields.
#include "models/input/syntax/field_rule.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/input/syntax/field_row.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

FieldRule parse_rule(std::string_view key, std::string_view notation) {
  FieldRule rule{key};
  std::string_view words = take_until(notation, '=');
  rule.default_value = notation;
  std::string_view head = take_until(words, '|');
  while (!words.empty()) rule.words.push_back(take_until(words, '|'));

  rule.is_required = head.starts_with('!');
  head.remove_prefix(rule.is_required ? 1 : 0);
  rule.kind = static_cast<FieldRule::Kind>(head.front());
  if (head.size() > 1) {
    std::string_view bounds = head.substr(2, head.size() - 3);
    rule.min = {parse_number(take_until(bounds, ',')).value_or(rule.min.value), head[1] == '['};
    rule.max = {parse_number(bounds).value_or(rule.max.value), head.back() == ']'};
  }
  return rule;
}

/// Takes a rule from `notations` for each of `words`, and keeps those of the `wanted` keys.
void add_rules(std::string_view words, std::string_view& notations,
               const std::vector<std::string_view>& wanted, Version version, std::vector<FieldRule>& rules) {
  for (auto next = wanted.begin(); !words.empty();) {
    const VersionedKey word(take_until(words, ' '));
    const std::string_view notation = take_until(notations, ';');
    if (next == wanted.end() || *next != word.key) continue;
    ++next;
    rules.push_back(parse_rule(word.key, notation));
    rules.back().is_required &= word.exists_in(version);
  }
}

}  // namespace

bool FieldRule::is_bounded() const { return std::isfinite(min.value) || std::isfinite(max.value); }

bool FieldRule::is_in_range(double number) const {
  return (min.is_accepted ? number >= min.value : number > min.value) &&
         (max.is_accepted ? number <= max.value : number < max.value);
}

std::string FieldRule::range() const {
  std::string text;
  if (std::isfinite(min.value))
    text = fmt::format("{} {}", min.is_accepted ? "at least" : "above", min.value);
  if (std::isfinite(max.value))
    text +=
        fmt::format("{}{} {}", text.empty() ? "" : " and ", max.is_accepted ? "at most" : "below", max.value);
  return text;
}

bool FieldRule::has_word(std::string_view text) const {
  return std::any_of(words.begin(), words.end(),
                     [&](std::string_view word) { return same_word(word, text); });
}

bool FieldRule::is_default(std::string_view text) const {
  if (text.empty() || same_word(text, default_value)) return true;
  const std::optional<double> number = kind == Kind::kNumber ? parse_number(text) : std::nullopt;
  // EnergyPlus takes a blank number without a default for 0.
  return number && number == (default_value.empty() ? 0 : parse_number(default_value));
}

std::vector<FieldRule> rules_of(const Layout& layout, Version version) {
  const FieldRow& row = *find_row(layout.type);
  std::string_view notations = row.rules;
  std::string_view group = row.group;
  take_until(group, ' ');
  std::vector<FieldRule> rules;
  rules.reserve(layout.keys.size() + layout.group_keys.size());
  add_rules(row.keys, notations, layout.keys, version, rules);
  add_rules(group, notations, layout.group_keys, version, rules);
  return rules;
}

}  // namespace heatfront::input
