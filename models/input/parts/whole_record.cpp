#include "models/input/parts/whole_record.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <unordered_set>

#include "models/input/objects/schedule_algebra.hpp"
#include "models/input/parts/collectives.hpp"
#include "models/input/syntax/diagnostics.hpp"

namespace heatfront::input::parts {
namespace {

/// Tells which of a journal's marks a reading of the whole would have made too.
class MarkFilter {
 public:
  /// Collective.
  MarkFilter(const Journal& journal, sync::Transport& transport) {
    sync::Packer own;
    const auto put = [&](const Journal::Mark& mark) {
      if (mark.is_own && !mark.topic.empty()) own.put_text(mark.topic).put(object_of(mark.moment));
    };
    for (const Journal::Warning& warning : journal.warnings()) put(warning.mark);
    std::ranges::for_each(journal.marks(Journal::kDayProblems), put);
    // No object has this moment, which comes before all.
    for (const std::string& topic : journal.refuted()) own.put_text(topic).put(Moment());

    const std::string all = joined_on_all_ranks(transport, own.bytes());
    for (sync::Unpacker rest(all); !rest.empty();) {
      const std::string_view topic = rest.take_text();
      const auto moment = rest.take<Moment>();
      Moment& first = firsts_.try_emplace(std::string(topic), moment).first->second;
      first = std::min(first, moment);
    }
  }

  bool operator()(const Journal::Mark& mark) const {
    return mark.is_own && (mark.topic.empty() || firsts_.at(mark.topic) == object_of(mark.moment));
  }

 private:
  static Moment object_of(const Moment& moment) { return {moment.pass, moment.stage, moment.serial}; }

  std::unordered_map<std::string, Moment> firsts_;
};

/// Texts that are each packed after their moment.
class Events {
 public:
  void add(const Moment& moment, std::string_view text) { own_.put(moment).put_text(text); }

  /// Collective. The distinct texts of all ranks, in the order of their first moments.
  std::vector<std::string> merged(sync::Transport& transport) {
    const std::string all = joined_on_first_rank(transport, own_.bytes());
    std::vector<std::pair<Moment, std::string_view>> events;
    for (sync::Unpacker rest(all); !rest.empty();) {
      const auto moment = rest.take<Moment>();
      events.emplace_back(moment, rest.take_text());
    }
    std::sort(events.begin(), events.end());
    std::unordered_set<std::string_view> seen;
    sync::Packer distinct;
    for (const auto& [moment, text] : events) {
      if (seen.insert(text).second) distinct.put_text(text);
    }
    const std::string packed = transport.broadcast(distinct.bytes());
    std::vector<std::string> texts;
    for (sync::Unpacker rest(packed); !rest.empty();) texts.emplace_back(rest.take_text());
    return texts;
  }

 private:
  sync::Packer own_;
};

/// Collective. Merges a list of all parts, whose items `text_of` tells apart.
template <class Item, class Filter, class TextOf>
std::vector<std::string> merged_list(const std::vector<Item>& items, const std::vector<Journal::Mark>& marks,
                                     const Filter& counts, const TextOf& text_of,
                                     sync::Transport& transport) {
  Events events;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (counts(marks[i])) events.add(marks[i].moment, text_of(items[i]));
  }
  return events.merged(transport);
}

struct ListedWarning {
  std::string message;
  std::vector<std::string> subjects = {};
};

void add_subject(std::vector<std::string>& subjects, std::string_view subject) {
  if (!subject.empty() && subjects.size() < Diagnostics::kMaxSubjects &&
      std::ranges::find(subjects, subject) == subjects.end())
    subjects.emplace_back(subject);
}

/// Collective. The whole's first subjects are among the first of each part.
std::vector<ListedWarning> listed_warnings(const Journal& journal, const MarkFilter& counts,
                                           sync::Transport& transport) {
  Events events;
  std::unordered_map<std::string_view, std::vector<std::string>> sent;
  for (const auto& [mark, message, subject] : journal.warnings()) {
    if (!counts(mark)) continue;
    const auto [entry, is_new] = sent.try_emplace(message);
    const std::size_t before = entry->second.size();
    add_subject(entry->second, subject);
    if (is_new || entry->second.size() > before)
      events.add(mark.moment, sync::Packer().put_text(message).put_text(subject).bytes());
  }
  std::vector<ListedWarning> warnings;
  for (const std::string& event : events.merged(transport)) {
    sync::Unpacker rest(event);
    const std::string_view message = rest.take_text();
    auto warning = std::ranges::find(warnings, message, &ListedWarning::message);
    if (warning == warnings.end()) warning = warnings.insert(warning, {std::string(message)});
    add_subject(warning->subjects, rest.take_text());
  }
  return warnings;
}

/// Collective. Several parts may warn of one subject, so each subject is counted by the rank of its hash.
std::vector<std::uint64_t> count_subjects(const std::vector<ListedWarning>& warnings, const Journal& journal,
                                          const MarkFilter& counts, sync::Transport& transport) {
  using Subject = std::array<std::uint64_t, 2>;
  std::unordered_map<std::string_view, std::size_t> places;
  for (const ListedWarning& warning : warnings) places.emplace(warning.message, places.size());
  std::vector<sync::Packer> by_rank(transport.size());
  for (const auto& [mark, message, subject] : journal.warnings()) {
    const std::size_t hash = std::hash<std::string>()(subject);
    if (!subject.empty() && counts(mark))
      by_rank[hash % by_rank.size()].put(Subject{places.at(message), hash});
  }
  std::vector<Subject> subjects;
  for (const sync::Transport::Parcel& parcel : sync::exchange_packed(transport, std::move(by_rank))) {
    for (sync::Unpacker rest(parcel.bytes); !rest.empty();) subjects.push_back(rest.take<Subject>());
  }
  std::sort(subjects.begin(), subjects.end());
  subjects.erase(std::unique(subjects.begin(), subjects.end()), subjects.end());
  std::vector<std::uint64_t> totals(warnings.size());
  for (const Subject& subject : subjects) ++totals[subject[0]];
  return transport.sum(std::move(totals));
}

std::string packed_day_problem(const DayProblem& day) {
  sync::Packer packer;
  put_problem(packer, day.problem);
  return std::move(packer.put(day.dates).put(day.types).put(day.is_error).bytes());
}

DayProblem unpacked_day_problem(std::string_view packed) {
  sync::Unpacker rest(packed);
  return {take_problem(rest), rest.take<decltype(DayProblem::dates)>(),
          rest.take<decltype(DayProblem::types)>(), rest.take<bool>()};
}

/// One object also gives its reverse, and its glazing with each device in each place.
std::string identity_of_construction(const Construction& construction) {
  const std::optional<ShadingDevice>& device = construction.glazing.device;
  return fmt::format("{} {} {}", construction.line, device ? static_cast<int>(device->position) : kNone,
                     upper_case(construction.name));
}

std::unordered_map<std::string, Index> numbered(std::vector<std::string> texts) {
  std::unordered_map<std::string, Index> numbers;
  for (std::string& text : texts) numbers.emplace(std::move(text), static_cast<Index>(numbers.size()));
  return numbers;
}

}  // namespace

WholeRecord::WholeRecord(SourceFile model, const Building& part, const Journal& journal,
                         sync::Transport& transport)
    : sources_{std::move(model)} {
  const MarkFilter counts(journal, transport);
  const std::vector<ListedWarning> listed = listed_warnings(journal, counts, transport);
  const std::vector<std::uint64_t> totals = count_subjects(listed, journal, counts, transport);
  for (std::size_t i = 0; i < listed.size(); ++i)
    warnings_.push_back(
        warning_text(listed[i].message, listed[i].subjects, totals[i] - listed[i].subjects.size()));

  for (const std::string& packed : merged_list(part.day_problems, journal.marks(Journal::kDayProblems),
                                               counts, packed_day_problem, transport))
    day_problems_.push_back(unpacked_day_problem(packed));

  const auto is_own = [](const Journal::Mark& mark) { return mark.is_own; };
  const auto path_of = [](const SourceFile& file) { return file.path; };
  for (const std::string& path :
       merged_list(part.sources, journal.marks(Journal::kScheduleFiles), is_own, path_of, transport))
    sources_.push_back({path, stable_digest_of_file(path)});

  constructions_ = numbered(merged_list(part.constructions, journal.marks(Journal::kConstructions), is_own,
                                        identity_of_construction, transport));
  const auto has_schedule = [](const ShadingPolygon& polygon) {
    return polygon.transmittance_schedule != kNone;
  };
  if (transport.any(std::ranges::any_of(part.shading, has_schedule)))
    schedules_ = numbered(
        merged_list(part.schedules, journal.marks(Journal::kSchedules), is_own, digest_of_values, transport));
}

void WholeRecord::apply(Building& part) const {
  std::unordered_map<std::string_view, std::string_view> digests;
  for (const SourceFile& file : sources_) digests.emplace(file.path, file.digest);
  for (const SourceFile& file : part.sources) {
    if (digests[file.path] != file.digest)
      throw InputError(Problem{file.path, 0, "", "the file has changed since the run began"});
  }
  part.sources = sources_;
  part.warnings = warnings_;
  part.day_problems = day_problems_;
  order_constructions(part);
  order_transmittances(part);
}

/// A zone's faces are sorted by construction, and sums run over them.
void WholeRecord::order_constructions(Building& part) const {
  std::vector<std::pair<Index, Index>> order;
  for (const Construction& construction : part.constructions) {
    // Only a surface that leads out of the halo can have one that the whole lacks.
    const auto found = constructions_.find(identity_of_construction(construction));
    order.emplace_back(found != constructions_.end() ? found->second : constructions_.size(), order.size());
  }
  std::sort(order.begin(), order.end());
  std::vector<Construction> sorted;
  sorted.reserve(order.size());
  std::vector<Index> places(order.size());
  for (const auto& [in_whole, in_part] : order) {
    places[in_part] = static_cast<Index>(sorted.size());
    sorted.push_back(std::move(part.constructions[in_part]));
  }
  part.constructions = std::move(sorted);
  const auto renumber = [&](Index& index) { index = index == kNone ? kNone : places[index]; };
  for (Surface& surface : part.surfaces) {
    renumber(surface.construction);
    renumber(surface.shaded_construction);
    for (WindowShading& shading : surface.later_shadings) renumber(shading.construction);
  }
}

/// Transmittances are multiplied in the order of their schedules. That differs from the whole's only where an
/// object of another part used the same values first; then the shading gets copies.
void WholeRecord::order_transmittances(Building& part) const {
  std::map<Index, Index> places;
  for (const ShadingPolygon& polygon : part.shading) places.emplace(polygon.transmittance_schedule, kNone);
  places.erase(kNone);
  std::vector<std::pair<Index, Index>> order;
  order.reserve(places.size());
  for (const auto& [in_part, place] : places)
    order.emplace_back(schedules_.at(digest_of_values(part.schedules[in_part])), in_part);
  if (std::is_sorted(order.begin(), order.end())) return;

  std::sort(order.begin(), order.end());
  for (const auto& [in_whole, in_part] : order) {
    places[in_part] = static_cast<Index>(part.schedules.size());
    part.schedules.push_back(part.schedules[in_part]);
  }
  for (ShadingPolygon& polygon : part.shading) {
    if (polygon.transmittance_schedule != kNone)
      polygon.transmittance_schedule = places[polygon.transmittance_schedule];
  }
}

}  // namespace heatfront::input::parts
