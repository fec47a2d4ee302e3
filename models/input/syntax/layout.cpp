// Picks one version's layout out of the table of fields.
#include "models/input/syntax/layout.hpp"

#include <algorithm>
#include <charconv>
#include <iterator>

#include "models/input/syntax/field_table.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

void add_keys(std::string_view words, Version version, std::vector<std::string_view>& present,
              std::vector<std::string_view>& absent) {
  while (!words.empty()) {
    const VersionedKey word(take_until(words, ' '));
    (word.exists_in(version) ? present : absent).push_back(word.key);
  }
}

std::optional<std::size_t> position_of(const std::vector<std::string_view>& keys, std::string_view key) {
  const auto found =
      std::find_if(keys.begin(), keys.end(), [&](std::string_view k) { return same_word(k, key); });
  return found == keys.end() ? std::nullopt : std::optional<std::size_t>(found - keys.begin());
}

}  // namespace

VersionedKey::VersionedKey(std::string_view word) : key(word) {
  if (word.empty() || !is_digit(word.back())) return;
  key = word.substr(0, word.find_first_of("+-"));
  const char* end = word.data() + word.size();
  for (const char* mark = word.data() + key.size(); mark != end;)
    mark = std::from_chars(mark + 1, end, *mark == '+' ? since : until).ptr;
}

const FieldRow* find_row(std::string_view type) {
  const auto comes_before = [](const FieldRow& row, std::string_view name) {
    return std::lexicographical_compare(row.types.begin(), row.types.end(), name.begin(), name.end(),
                                        [](char a, char b) { return to_upper(a) < to_upper(b); });
  };
  const FieldRow* row = std::lower_bound(std::begin(kFieldTable), std::end(kFieldTable), type, comes_before);
  return row != std::end(kFieldTable) && same_word(row->types, type) ? row : nullptr;
}

std::optional<std::string_view> find_type(std::string_view type) {
  const FieldRow* row = find_row(type);
  return row != nullptr ? std::optional(row->types) : std::nullopt;
}

std::optional<Layout> find_layout(std::string_view type, Version version) {
  const FieldRow* row = find_row(type);
  if (row == nullptr) return std::nullopt;
  Layout layout;
  layout.type = row->types;
  std::string_view group = row->group;
  layout.group = take_until(group, ' ');
  add_keys(row->keys, version, layout.keys, layout.absent_keys);
  add_keys(group, version, layout.group_keys, layout.absent_keys);
  return layout;
}

std::vector<std::string_view> types_with_layout() {
  std::vector<std::string_view> all;
  for (const FieldRow& row : kFieldTable) all.push_back(row.types);
  return all;
}

std::optional<std::size_t> find_key(const std::vector<std::string_view>& keys, std::string_view key) {
  if (const auto position = position_of(keys, key)) return position;
  for (const RenamedKey& renamed : kRenamedKeys) {
    if (!same_word(renamed.earlier, key)) continue;
    if (const auto position = position_of(keys, renamed.now)) return position;
  }
  return std::nullopt;
}

}  // namespace heatfront::input
