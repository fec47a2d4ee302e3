#include "models/input/parts/excerpt_text.hpp"

#include <algorithm>

namespace heatfront::input::parts {
namespace {

struct ListEntries {
  Index whole_size = 0;
  std::vector<Entry> members;
};

Excerpt::CutList append_members(ListEntries& list, std::string& text) {
  std::ranges::sort(list.members, {}, &Entry::place);
  Excerpt::CutList cut{list.whole_size};
  for (const Entry& member : list.members) {
    text.append(1, ',').append(member.text);
    cut.positions.push_back(member.place);
  }
  text += ';';
  return cut;
}

}  // namespace

ExcerptText excerpt_text(const std::vector<std::string_view>& packed_entries,
                         const std::function<bool(Owner)>& is_own) {
  std::vector<Entry> objects;
  std::unordered_map<Owner, ListEntries> lists;
  std::size_t size = 0;
  for (const std::string_view packed : packed_entries) {
    for_each_entry(packed, [&](const Entry& entry) {
      if (entry.kind == Entry::kObject || entry.kind == Entry::kListHead) objects.push_back(entry);
      if (entry.kind == Entry::kMember && !entry.text.empty()) lists[entry.number].members.push_back(entry);
      if (entry.kind == Entry::kListSize) lists[entry.owner].whole_size = entry.number;
      size += entry.text.size() + (entry.kind == Entry::kMember || entry.kind == Entry::kListHead ? 1 : 0);
    });
  }
  std::ranges::sort(objects, {}, &Entry::number);

  ExcerptText result;
  result.text.reserve(size);
  result.excerpt.origins.reserve(objects.size());
  for (const Entry& object : objects) {
    const auto serial = static_cast<std::uint32_t>(object.number);
    result.excerpt.origins.push_back({serial, object.place, is_own(object.owner)});
    result.text += object.text;
    if (object.kind == Entry::kListHead)
      result.excerpt.lists[serial] = append_members(lists[object.owner], result.text);
  }
  return result;
}

}  // namespace heatfront::input::parts
