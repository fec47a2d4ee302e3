#include "models/output/roster.hpp"

#include <algorithm>

#include "models/output/patterns.hpp"

namespace heatfront::output {

Ownership::Ownership(const input::Building& building, std::span<const input::Index> own_zones,
                     bool is_first_rank)
    : is_own_(building.zones.size()), is_first_rank_(is_first_rank) {
  for (const input::Index zone : own_zones) is_own_[zone] = true;
}

Roster::Roster(const Family& family, const input::Building& building, const Ownership& own)
    : building_(&building) {
  std::vector<Subject> all = family.subjects();
  const auto concerns = [&](const Subject& subject) {
    return own.has(subject.zone) || (subject.other_zone != input::kNone && own.has(subject.other_zone));
  };
  subjects_.reserve(std::ranges::count_if(all, concerns));
  turns_.reserve(subjects_.capacity());
  std::vector<std::uint32_t> next_turn(building.zones.size() + 1);
  for (Subject& subject : all) {
    const std::uint32_t turn = next_turn[subject.zone + 1]++;
    if (!concerns(subject)) continue;
    subjects_.push_back(std::move(subject));
    turns_.push_back(turn);
  }
}

std::array<std::uint32_t, 3> Roster::place_in_whole(std::uint32_t subject) const {
  const Subject& own = subjects_[subject];
  const input::Index number =
      own.zone == input::kNone ? input::kNone : input::number_in_whole(*building_, own.zone);
  return {static_cast<std::uint32_t>(own.line), static_cast<std::uint32_t>(number), turns_[subject]};
}

std::vector<std::uint32_t> Roster::named(const std::string& key) {
  if (by_key_.empty()) {
    for (std::uint32_t at = 0; at < subjects_.size(); ++at)
      by_key_.emplace_back(input::upper_case(subjects_[at].key), at);
    std::ranges::sort(by_key_);
  }
  std::vector<std::uint32_t> found;
  for (const auto& entry :
       std::ranges::equal_range(by_key_, input::upper_case(key), {}, &decltype(by_key_)::value_type::first))
    found.push_back(entry.second);
  return found;
}

std::vector<std::uint32_t> Roster::matching(const std::string& pattern) const {
  const RE2 expression(pattern, pattern_options());
  std::vector<std::uint32_t> found;
  for (std::uint32_t at = 0; at < subjects_.size(); ++at) {
    if (RE2::FullMatch(subjects_[at].key, expression)) found.push_back(at);
  }
  return found;
}

}  // namespace heatfront::output
