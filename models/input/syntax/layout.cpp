// Picks one version's layout out of the table of fields.
#include "models/input/syntax/layout.hpp"

#include <algorithm>
#include <utility>

#include "models/input/syntax/field_table.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

void add_keys(std::string_view words, Version version, std::vector<std::string_view>& present,
              std::vector<std::string_view>& absent) {
  while (!words.empty()) {
    const std::string_view word = take_until(words, ' ');
    const std::size_t mark = word.find_first_of("+-");
    bool exists = true;
    if (mark != std::string_view::npos && version != kAnyVersion) {
      exists = (version >= parse_number(word.substr(mark + 1))) == (word[mark] == '+');
    }
    (exists ? present : absent).push_back(word.substr(0, mark));
  }
}

std::optional<std::size_t> position_of(const std::vector<std::string_view>& keys, std::string_view key) {
  const auto found =
      std::find_if(keys.begin(), keys.end(), [&](std::string_view k) { return same_word(k, key); });
  return found == keys.end() ? std::nullopt : std::optional<std::size_t>(found - keys.begin());
}

}  // namespace

std::optional<Layout> find_layout(std::string_view type, Version version) {
  for (const FieldRow& row : kFieldTable) {
    for (std::string_view types = row.types; !types.empty();) {
      Layout layout;
      layout.type = take_until(types, ' ');
      if (!same_word(layout.type, type)) continue;
      std::string_view group = row.group;
      layout.group = take_until(group, ' ');
      add_keys(row.keys, version, layout.keys, layout.absent_keys);
      add_keys(group, version, layout.group_keys, layout.absent_keys);
      return layout;
    }
  }
  return std::nullopt;
}

std::vector<std::string_view> types_with_layout() {
  std::vector<std::string_view> all;
  for (const FieldRow& row : kFieldTable) {
    for (std::string_view types = row.types; !types.empty();) all.push_back(take_until(types, ' '));
  }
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
