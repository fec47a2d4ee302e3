#include "models/output/column_choice.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <deque>
#include <numeric>
#include <tuple>

#include "kernel/sync/packing.hpp"
#include "models/input/syntax/text.hpp"
#include "models/output/patterns.hpp"

namespace heatfront::output {
namespace {

constexpr std::array kDefaultVariables{"Zone Mean Air Temperature",
                                       "Zone Ideal Loads Zone Sensible Heating Energy",
                                       "Zone Ideal Loads Zone Sensible Cooling Energy"};

/// Names the first few of a set, and counts the rest.
std::string some_of(const std::set<std::string>& names) {
  constexpr std::size_t kMostNamed = 8;
  const auto end = std::next(names.begin(), static_cast<std::ptrdiff_t>(std::min(names.size(), kMostNamed)));
  const std::string named = fmt::format("{}", fmt::join(names.begin(), end, "; "));
  return end == names.end() ? named : fmt::format("{}; and {} more", named, names.size() - kMostNamed);
}

/// Whether the model uses energy that no meter here counts.
bool has_unmetered_uses(const input::Building& building) {
  using Treatment = input::InventoryEntry::Treatment;
  return std::any_of(building.inventory.begin(), building.inventory.end(), [](const auto& entry) {
    return entry.treatment == Treatment::kReplaced || entry.treatment == Treatment::kNotSimulated ||
           input::starts_with_word(entry.type, "Exterior:");
  });
}

std::vector<building::Probe> probes_of(const Formula& formula) {
  std::vector<building::Probe> probes;
  for (const Formula::Term& term : formula.terms) {
    if (term.schedule == nullptr) probes.push_back(term.probe);
  }
  for (const Formula::Factor& factor : formula.factors) probes.push_back(factor.probe);
  return probes;
}

}  // namespace

/// A request for meters, in which a star stands for any text.
class MeterName {
 public:
  enum class Match : std::uint8_t { kNone, kPresentName, kEarlierName };

  explicit MeterName(const std::string& requested) : requested_(requested) {
    if (requested.find('*') == std::string::npos) return;
    std::string expression = RE2::QuoteMeta(requested);
    RE2::GlobalReplace(&expression, R"(\\\*)", ".*");
    pattern_.emplace(expression, pattern_options());
  }

  [[nodiscard]] Match match(const std::string& name, const std::string& earlier) const {
    if (pattern_ ? RE2::FullMatch(name, *pattern_) : input::same_word(name, requested_))
      return Match::kPresentName;
    return !earlier.empty() && input::same_word(earlier, requested_) ? Match::kEarlierName : Match::kNone;
  }

 private:
  const std::string& requested_;
  std::optional<RE2> pattern_;
};

/// Meets the requests. What the whole model has is settled among the ranks, so all its steps are collective.
class ColumnChoice::Chooser {
 public:
  explicit Chooser(ColumnChoice& choice) : choice_(choice), transport_(choice.transport_) {}

  void add_variables(std::span<const input::OutputRequest> requests, bool takes_patterns,
                     bool are_requested) {
    std::vector<std::optional<std::uint32_t>> kinds;
    std::vector<std::uint64_t> is_named;
    for (const input::OutputRequest& request : requests) {
      kinds.push_back(add_kind(request, are_requested));
      is_named.push_back(
          kinds.back() && request.key != "*" && !roster_of(*kinds.back()).named(request.key).empty() ? 1 : 0);
    }
    is_named = transport_.sum(std::move(is_named));
    std::vector<std::uint64_t> is_met(requests.size());
    for (std::size_t at = 0; at < requests.size(); ++at) {
      if (!kinds[at]) continue;
      const bool may_be_pattern = takes_patterns && is_named[at] == 0;
      is_met[at] =
          add_columns(*kinds[at], subjects_for(requests[at].key, may_be_pattern, roster_of(*kinds[at]))) ? 1
                                                                                                         : 0;
    }
    is_met = transport_.sum(std::move(is_met));
    for (std::size_t at = 0; at < requests.size() && are_requested; ++at) {
      const input::OutputRequest& request = requests[at];
      if (is_met[at] == 0)
        unknown_.insert(kinds[at] && request.key != "*" ? request.key + ":" + request.variable
                                                        : request.variable);
    }
  }

  void add_meters(std::span<const input::MeterRequest> requests) {
    if (requests.empty()) return;
    std::deque<MeterName> names;
    for (const input::MeterRequest& request : requests) names.emplace_back(request.name);
    const auto booking_of = [&](const std::string& name) {
      const std::string earlier = earlier_name(name);
      const auto matches = [&](const MeterName& one) {
        return one.match(name, earlier) != MeterName::Match::kNone;
      };
      return std::ranges::any_of(names, matches) ? Booking::kWithTerms : Booking::kNone;
    };
    choice_.meters_ =
        book_meters(choice_.building_, choice_.feeders_, choice_.own_zones_, booking_of, transport_);
    std::vector<std::string> earlier_names;
    earlier_names.reserve(choice_.meters_.size());
    for (const BookedMeter& meter : choice_.meters_) earlier_names.push_back(earlier_name(meter.name));
    std::vector<std::uint64_t> is_met(requests.size());
    for (std::size_t at = 0; at < requests.size(); ++at)
      is_met[at] = add_meter_columns(requests[at], names[at], earlier_names) ? 1 : 0;
    is_met = transport_.sum(std::move(is_met));
    for (std::size_t at = 0; at < requests.size(); ++at) {
      if (is_met[at] == 0) unknown_meters_.insert(requests[at].name);
    }
  }

  /// So that the main file is never empty.
  void add_defaults_if_needed() {
    if (has_column([](const Column& model) { return !model.is_for_meter_file_only; })) return;
    std::vector<input::OutputRequest> defaults;
    defaults.reserve(kDefaultVariables.size());
    for (const char* name : kDefaultVariables) defaults.push_back({"*", name});
    add_variables(defaults, false, false);
  }

  void finish() {
    const auto warn = [&](std::string_view text, const std::set<std::string>& names) {
      if (!names.empty()) choice_.warnings_.push_back(fmt::format("{}: {}.", text, some_of(names)));
    };
    warn("Output:Variable: these are not reported", unknown_);
    warn("Output:Variable: only the default method reports these", united(beyond_method_, transport_));
    warn("Output:Meter: these are not reported", unknown_meters_);
    warn("Moisture is not simulated, so these outputs hold sensible heat only",
         united(without_latent_, transport_));
    if (has_column([](const Column& model) { return model.is_meter; }) &&
        transport_.any(has_unmetered_uses(choice_.building_))) {
      choice_.warnings_.emplace_back(
          "Output:Meter: meters count the zones' lights, equipment, ventilation fans and ideal systems, and "
          "no other use of energy.");
    }
    choice_.shared_count_ = shared_.size();
    choice_.picks_.insert(choice_.picks_.end(), shared_.begin(), shared_.end());
    choice_.picks_.shrink_to_fit();
  }

 private:
  Roster& roster_of(std::uint32_t kind) { return choice_.roster(choice_.kinds_[kind].family); }

  bool has_column(bool (*is_wanted)(const Column&)) {
    const auto wanted = [&](const Pick& pick) { return is_wanted(choice_.kinds_[pick.kind].model); };
    return transport_.any(std::ranges::any_of(choice_.picks_, wanted) ||
                          std::ranges::any_of(shared_, wanted));
  }

  [[nodiscard]] std::optional<Kind> find(std::string_view name) const {
    for (const bool is_earlier : {false, true}) {
      for (std::uint32_t family = 0; family < choice_.families_.size(); ++family) {
        const std::vector<Variable>& variables = choice_.families_[family].variables;
        const auto found = std::ranges::find_if(variables, [&](const Variable& variable) {
          return is_earlier ? input::same_word(earlier_name(variable.name), name)
                            : input::same_word(variable.name, name);
        });
        if (found == variables.end() || name.empty()) continue;
        Kind kind{family,
                  static_cast<std::uint32_t>(found - variables.begin()),
                  {static_cast<const Measure&>(*found)}};
        if (is_earlier) kind.model.name = earlier_name(found->name);
        return kind;
      }
    }
    return std::nullopt;
  }

  std::optional<std::uint32_t> add_kind(const input::OutputRequest& request, bool is_requested) {
    std::optional<Kind> kind = find(request.variable);
    if (!kind) return std::nullopt;
    kind->request = next_request_++;
    Column& model = kind->model;
    model.index_group = model.is_of_system ? "System" : "Zone";
    model.frequency = request.frequency;
    if (request.schedule != input::kNone) model.schedule = &choice_.building_.schedules[request.schedule];
    model.schedule_name = input::upper_case(request.schedule_name);
    model.is_requested = is_requested;
    choice_.kinds_.push_back(std::move(*kind));
    return choice_.kinds_.size() - 1;
  }

  /// A key is a star, a name or else a regular expression.
  static std::vector<std::uint32_t> subjects_for(const std::string& key, bool may_be_pattern,
                                                 Roster& roster) {
    if (key != "*") {
      return may_be_pattern && key.find_first_of("*+?()|[]\\.") != std::string::npos ? roster.matching(key)
                                                                                     : roster.named(key);
    }
    std::vector<std::uint32_t> all(roster.subjects().size());
    std::iota(all.begin(), all.end(), 0);
    return all;
  }

  /// Returns whether any own subject has the variable.
  bool add_columns(std::uint32_t number, std::span<const std::uint32_t> subjects) {
    const Kind& kind = choice_.kinds_[number];
    const Variable& variable = choice_.families_[kind.family].variables[kind.variable];
    const std::span<const Subject> all = roster_of(number).subjects();
    std::vector<bool>& seen =
        seen_[{kind.family, kind.variable, kind.model.frequency, kind.model.schedule_name}];
    seen.resize(all.size());
    bool is_met = false;
    for (const std::uint32_t subject : subjects) {
      const std::optional<Formula> formula = variable.formula(all[subject]);
      if (!formula) continue;
      is_met |= choice_.own_.has(all[subject].zone);
      if (choice_.is_beyond_method(*formula)) {
        beyond_method_.insert(kind.model.name);
      } else if (!seen[subject]) {
        seen[subject] = true;
        if (!takes({number, subject}, *formula)) continue;
        choice_.picks_.push_back({number, subject});
        if (variable.lacks_latent_heat) without_latent_.insert(kind.model.name);
      }
    }
    return is_met;
  }

  /// Whether the column is this rank's. It notes what must be lent or borrowed for it.
  bool takes(const Pick& pick, const Formula& formula) {
    const Roster& roster = roster_of(pick.kind);
    const Subject& subject = roster.subjects()[pick.subject];
    const Ownership& own = choice_.own_;
    if (subject.other_zone == input::kNone || own.has(subject.zone) == own.has(subject.other_zone))
      return true;
    const auto [line, zone_number, turn] = roster.place_in_whole(pick.subject);
    const std::vector<building::Probe> probes = probes_of(formula);
    std::optional<bool> is_own;
    for (std::uint32_t at = 0; at < probes.size(); ++at) {
      const input::Index zone = building::solving_zone(choice_.building_, probes[at]);
      if (zone == input::kNone) continue;
      if (!is_own) is_own = own.has(zone);
      if (own.has(zone) != *is_own)
        choice_.loans_.push_back(
            {{choice_.kinds_[pick.kind].request, zone_number, turn, at}, probes[at], own.has(zone)});
    }
    return is_own.value_or(own.has(subject.zone));
  }

  /// Returns whether any meter matches.
  bool add_meter_columns(const input::MeterRequest& request, const MeterName& name,
                         std::span<const std::string> earlier_names) {
    Kind kind{.model = {{"", "J", true}}, .request = next_request_++};
    kind.model.frequency = request.frequency;
    kind.model.is_cumulative = request.is_cumulative;
    kind.model.is_for_meter_file_only = request.is_for_meter_file_only;
    const auto present = static_cast<std::uint32_t>(choice_.kinds_.size());
    choice_.kinds_.push_back(kind);
    kind.has_earlier_name = true;
    choice_.kinds_.push_back(kind);
    std::vector<bool>& seen = seen_[{Kind::kMeters, request.is_cumulative ? 1 : 0, request.frequency, ""}];
    seen.resize(choice_.meters_.size());
    bool is_met = false;
    for (std::uint32_t at = 0; at < choice_.meters_.size(); ++at) {
      const BookedMeter& meter = choice_.meters_[at];
      const MeterName::Match match = name.match(meter.name, earlier_names[at]);
      if (match == MeterName::Match::kNone) continue;
      is_met = true;
      const bool is_earlier = match == MeterName::Match::kEarlierName;
      const std::string& title = is_earlier ? earlier_names[at] : meter.name;
      if (choice_.has_other_method_ && meter.needs_default_method) {
        beyond_method_.insert(title);
      } else if (!seen[at]) {
        seen[at] = true;
        (meter.is_shared && transport_.size() > 1 ? shared_ : choice_.picks_)
            .push_back({present + (is_earlier ? 1 : 0), at});
        if (meter.lacks_latent_heat) without_latent_.insert(title);
      }
    }
    return is_met;
  }

  ColumnChoice& choice_;
  sync::Transport& transport_;
  std::uint32_t next_request_ = 0;
  std::vector<Pick> shared_;
  /// By family, variable, frequency and schedule: whether each subject has its column.
  std::map<std::tuple<std::uint32_t, std::uint32_t, Frequency, std::string>, std::vector<bool>> seen_;
  std::set<std::string> unknown_;
  std::set<std::string> unknown_meters_;
  std::set<std::string> beyond_method_;
  std::set<std::string> without_latent_;
};

ColumnChoice::ColumnChoice(const input::Building& building, const Requests& requests, const Asking& asking,
                           std::span<const input::Index> own_zones, sync::Transport& transport)
    : building_(building),
      has_other_method_(asking.has_other_method),
      own_zones_(own_zones.begin(), own_zones.end()),
      own_(building, own_zones, transport.rank() == 0),
      transport_(transport) {
  building::variables::Catalogue catalogue = building::variables::catalogue_of(
      building, asking.elevation_m,
      [&](std::set<std::string> own) { return united(std::move(own), transport); });
  families_ = catalogue.take_families();
  feeders_ = catalogue.take_feeders();
  Chooser chooser(*this);
  chooser.add_variables(requests.variables, requests.takes_patterns, true);
  chooser.add_meters(requests.meters);
  if (requests.has_defaults) chooser.add_defaults_if_needed();
  chooser.finish();
}

Roster& ColumnChoice::roster(std::uint32_t family) {
  return rosters_.try_emplace(family, families_[family], building_, own_).first->second;
}

bool ColumnChoice::is_beyond_method(const Formula& formula) const {
  return has_other_method_ && !std::ranges::all_of(probes_of(formula), building::is_known_to_every_method);
}

Column ColumnChoice::without_formula(std::size_t at) const {
  const auto [number, subject] = picks_[at];
  const Kind& kind = kinds_[number];
  Column column = kind.model;
  if (kind.family == Kind::kMeters) {
    column.name = kind.has_earlier_name ? earlier_name(meters_[subject].name) : meters_[subject].name;
    column.index_group = meters_[subject].index_group;
  } else {
    column.key = rosters_.at(kind.family).subjects()[subject].key;
  }
  return column;
}

Column ColumnChoice::column(std::size_t at) const {
  const auto [number, subject] = picks_[at];
  const Kind& kind = kinds_[number];
  Column column = without_formula(at);
  column.formula = kind.family == Kind::kMeters ? meters_[subject].formula
                                                : *families_[kind.family].variables[kind.variable].formula(
                                                      rosters_.at(kind.family).subjects()[subject]);
  return column;
}

/// EnergyPlus lists variables by family, subject and variable, and then meters. What stands in comes first
/// there.
void ColumnChoice::add_sort_key(const Pick& pick, bool in_energyplus_order, SortKeys& keys) const {
  const Kind& kind = kinds_[pick.kind];
  const bool is_meter = kind.family == Kind::kMeters;
  const bool goes_by_subject = in_energyplus_order && !is_meter && kind.model.is_requested;
  if (in_energyplus_order) keys.number(is_meter ? Kind::kMeters : (goes_by_subject ? kind.family + 1 : 0));
  if (!goes_by_subject) keys.number(kind.request);
  if (goes_by_subject && families_[kind.family].is_listed_by_key)
    keys.text(input::upper_case(rosters_.at(kind.family).subjects()[pick.subject].key));
  for (const std::uint32_t part :
       is_meter ? meters_[pick.subject].order : rosters_.at(kind.family).place_in_whole(pick.subject))
    keys.number(part);
  if (goes_by_subject) keys.number(kind.variable).number(kind.request);
  keys.end();
}

Positions ColumnChoice::positions(bool in_energyplus_order) const {
  const std::size_t unshared = picks_.size() - shared_count_;
  SortKeys keys;
  for (const Pick& pick : std::span(picks_).first(transport_.rank() == 0 ? picks_.size() : unshared))
    add_sort_key(pick, in_energyplus_order, keys);
  Positions positions = positions_in_whole(keys, transport_);
  if (shared_count_ == 0) return positions;
  const std::vector<Position> of_shared(positions.own.begin() + unshared, positions.own.end());
  const std::string told = transport_.broadcast(sync::Packer().put_all(of_shared).bytes());
  positions.own.resize(unshared);
  for (const Position position : sync::Unpacker(told).take_all<Position>()) positions.own.push_back(position);
  return positions;
}

std::vector<Measure> ColumnChoice::variables_on_offer() const {
  std::vector<const Variable*> all;
  std::vector<std::uint64_t> is_offered;
  for (const Family& family : families_) {
    const Roster own(family, building_, own_);
    for (const Variable& variable : family.variables) {
      const auto has_it = [&](const Subject& subject) {
        const std::optional<Formula> formula =
            own_.has(subject.zone) ? variable.formula(subject) : std::nullopt;
        return formula && !is_beyond_method(*formula);
      };
      all.push_back(&variable);
      // Schedules are read only when their variable is requested.
      is_offered.push_back(
          variable.name == "Schedule Value" || std::ranges::any_of(own.subjects(), has_it) ? 1 : 0);
    }
  }
  is_offered = transport_.sum(std::move(is_offered));
  std::vector<Measure> measures;
  for (std::size_t at = 0; at < all.size(); ++at) {
    if (is_offered[at] != 0) measures.push_back(*all[at]);
  }
  return measures;
}

std::vector<BookedMeter> ColumnChoice::meters_on_offer() const {
  std::vector<BookedMeter> meters = book_meters(
      building_, feeders_, own_zones_, [](const std::string&) { return Booking::kWithoutTerms; }, transport_);
  if (transport_.rank() != 0) std::erase_if(meters, [](const BookedMeter& meter) { return meter.is_shared; });
  return meters;
}

std::vector<input::OutputRequest> requests_of_format_one(const input::Building& building) {
  const RE2 known(
      "Site Outdoor Air Drybulb Temperature|Zone (Mean Air|Air|Mean Radiant|Operative) Temperature|"
      "Zone (Air System|Ideal Loads (Zone|Supply Air)) Sensible (Heating|Cooling) (Energy|Rate)",
      pattern_options());
  std::vector<input::OutputRequest> requests;
  for (const input::OutputRequest& request : building.outputs) {
    if (!RE2::FullMatch(request.variable, known)) continue;
    requests.push_back({input::starts_with_word(request.variable, "Site") ? "*" : request.key,
                        request.variable, std::max(request.frequency, Frequency::kHourly)});
  }
  return requests;
}

input::Building without_fuels(input::Building building) {
  for (input::Zone& zone : building.zones) zone.system.heating.fuel = zone.system.cooling.fuel = "";
  return building;
}

}  // namespace heatfront::output
