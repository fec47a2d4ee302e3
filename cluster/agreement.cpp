#include "cluster/agreement.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>

#include "kernel/devs/serialization.hpp"
#include "runtime/exhaustion.hpp"

namespace heatfront::cluster {
namespace {

constexpr std::size_t kMostShown = 6;
constexpr std::size_t kDigitsShown = 8;

/// The ranks that gave each text, in the order of their first ranks.
std::vector<std::vector<std::size_t>> ranks_by_text(const std::vector<std::string>& texts) {
  std::vector<std::vector<std::size_t>> groups;
  std::map<std::string_view, std::size_t> group_of;
  for (std::size_t rank = 0; rank < texts.size(); ++rank) {
    const auto [entry, is_new] = group_of.try_emplace(texts[rank], groups.size());
    if (is_new) groups.emplace_back();
    groups[entry->second].push_back(rank);
  }
  return groups;
}

/// As "rank 1" or "ranks 0, 2-5".
std::string rank_list(const std::vector<std::size_t>& ranks) {
  std::vector<std::string> runs;
  for (std::size_t first = 0, last = 0; first < ranks.size(); first = ++last) {
    while (last + 1 < ranks.size() && ranks[last + 1] == ranks[last] + 1) ++last;
    runs.push_back(first == last ? fmt::format("{}", ranks[first])
                                 : fmt::format("{}-{}", ranks[first], ranks[last]));
  }
  return fmt::format("{} {}", ranks.size() == 1 ? "rank" : "ranks", fmt::join(runs, ", "));
}

std::string shown_part(const InputPart& part) {
  if (part.value.empty()) return part.file.empty() ? "none" : part.file + " (missing or unreadable)";
  if (part.file.empty()) return part.value;
  return fmt::format("{} (digest {})", part.file, part.value.substr(0, kDigitsShown));
}

std::string shortened(std::vector<std::string> items, std::string_view separator) {
  if (const std::size_t count = items.size(); count > kMostShown) {
    items.resize(kMostShown);
    items.push_back(fmt::format("and {} more", count - kMostShown));
  }
  return fmt::format("{}", fmt::join(items, separator));
}

std::string describe_differences(const std::vector<std::string>& bytes_by_rank) {
  std::vector<std::string> roles;
  std::map<std::string, std::vector<InputPart>> part_by_rank;
  for (std::size_t rank = 0; rank < bytes_by_rank.size(); ++rank) {
    std::vector<InputPart> parts;
    devs::from_bytes(bytes_by_rank[rank], parts);
    for (InputPart& part : parts) {
      const auto [entry, is_new] = part_by_rank.try_emplace(part.role, bytes_by_rank.size());
      if (is_new) roles.push_back(part.role);
      entry->second[rank] = std::move(part);
    }
  }

  std::vector<std::string> lines;
  for (const std::string& role : roles) {
    const std::vector<InputPart>& parts = part_by_rank[role];
    std::vector<std::string> values(parts.size());
    std::transform(parts.begin(), parts.end(), values.begin(), [](const auto& part) { return part.value; });
    std::vector<std::string> sides;
    for (const std::vector<std::size_t>& ranks : ranks_by_text(values))
      sides.push_back(shown_part(parts[ranks.front()]) + " on " + rank_list(ranks));
    if (sides.size() > 1) lines.push_back(role + ": " + shortened(std::move(sides), "; "));
  }
  return "the ranks have different input:\n  " + shortened(std::move(lines), "\n  ");
}

std::string describe_faults(const std::vector<std::string>& faults) {
  const std::vector<std::vector<std::size_t>> groups = ranks_by_text(faults);
  if (groups.size() == 1) return faults.front();
  std::vector<std::string> lines;
  for (const std::vector<std::size_t>& ranks : groups) {
    const std::string& fault = faults[ranks.front()];
    if (!fault.empty()) lines.push_back("on " + rank_list(ranks) + ": " + fault);
  }
  return shortened(std::move(lines), "\n");
}

template <class Describe>
[[noreturn]] void throw_on_all(sync::Transport& transport, std::string_view own, const Describe& describe) {
  const std::vector<std::string> all = transport.gather(own);
  throw std::runtime_error(transport.broadcast(transport.rank() == 0 ? describe(all) : ""));
}

}  // namespace

void require_same_input(sync::Transport& transport, const std::vector<InputPart>& parts) {
  if (transport.size() == 1) return;
  std::set<std::string> values;
  for (const InputPart& part : parts) {
    if (!part.value.empty()) values.insert(part.role + '\n' + part.value);
  }
  const std::string own = fmt::format("{}", fmt::join(values, "\n"));
  if (transport.any(transport.broadcast(own) != own))
    throw_on_all(transport, devs::to_bytes(parts), describe_differences);
}

void on_every_rank(sync::Transport& transport, const std::function<void()>& action) {
  if (transport.size() == 1) return action();
  std::string fault;
  try {
    action();
  } catch (const std::exception& error) {
    fault = *error.what() == '\0' ? "it failed" : runtime::in_plain_words(error.what());
  }
  if (transport.any(!fault.empty())) throw_on_all(transport, fault, describe_faults);
}

}  // namespace heatfront::cluster
