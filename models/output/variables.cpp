#include "models/output/variables.hpp"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <tuple>

#include "models/input/syntax/text.hpp"
#include "models/output/catalogue.hpp"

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

/// A wrong pattern matches nothing.
RE2::Options pattern_options() {
  RE2::Options options;
  options.set_case_sensitive(false);
  options.set_log_errors(false);
  return options;
}

bool needs_default_method(const Formula& formula) {
  const auto is_special = [](const auto& part) { return !building::every_method_knows(part.probe.quantity); };
  return std::any_of(formula.terms.begin(), formula.terms.end(), is_special) ||
         std::any_of(formula.factors.begin(), formula.factors.end(), is_special);
}

/// Whether the model uses energy that no meter here counts.
bool has_unmetered_uses(const input::Building& building) {
  using Treatment = input::InventoryEntry::Treatment;
  return std::any_of(building.inventory.begin(), building.inventory.end(), [](const auto& entry) {
    return entry.treatment == Treatment::kReplaced || entry.treatment == Treatment::kNotSimulated ||
           input::starts_with_word(entry.type, "Exterior:");
  });
}

/// A family's subjects, and the ways to find them.
class Roster {
 public:
  explicit Roster(const Family& family) : subjects_(family.subjects()), rank_(subjects_.size()) {
    for (std::size_t at = 0; at < subjects_.size(); ++at)
      by_key_.emplace(input::upper_case(subjects_[at].key), at);
    std::iota(rank_.begin(), rank_.end(), 0);
    if (!family.is_listed_by_key) return;
    std::size_t rank = 0;
    for (const auto& entry : by_key_) rank_[entry.second] = rank++;
  }

  [[nodiscard]] const std::vector<Subject>& subjects() const { return subjects_; }
  [[nodiscard]] std::size_t rank(std::size_t subject) const { return rank_[subject]; }

  /// A key is a star, a name or else a regular expression.
  [[nodiscard]] std::vector<std::size_t> find(const std::string& key, bool takes_patterns) const {
    std::vector<std::size_t> found(key == "*" ? subjects_.size() : 0);
    std::iota(found.begin(), found.end(), 0);
    if (key == "*") return found;
    for (auto [entry, end] = by_key_.equal_range(input::upper_case(key)); entry != end; ++entry)
      found.push_back(entry->second);
    if (!found.empty() || !takes_patterns || key.find_first_of("*+?()|[]\\.") == std::string::npos)
      return found;
    const RE2 pattern(key, pattern_options());
    for (std::size_t at = 0; at < subjects_.size(); ++at) {
      if (RE2::FullMatch(subjects_[at].key, pattern)) found.push_back(at);
    }
    return found;
  }

 private:
  std::vector<Subject> subjects_;
  std::vector<std::size_t> rank_;
  std::multimap<std::string, std::size_t> by_key_;
};

class Selector {
 public:
  Selector(const input::Building& building, const Asking& asking)
      : building_(building), asking_(asking), families_(families_of(building, asking.elevation_m)) {
    if (!building.meters.empty() || building.files.mdd) meters_ = meters_of(building);
  }

  void add(const input::OutputRequest& request, bool takes_patterns = true) {
    const std::optional<Found> found = find(request.variable);
    if (found && add_columns(request, *found, takes_patterns)) return;
    unknown_.insert(found && request.key != "*" ? request.key + ":" + request.variable : request.variable);
  }

  void add(const input::MeterRequest& request) {
    std::optional<RE2> pattern;
    if (request.name.find('*') != std::string::npos) {
      std::string expression = RE2::QuoteMeta(request.name);
      RE2::GlobalReplace(&expression, R"(\\\*)", ".*");
      pattern.emplace(expression, pattern_options());
    }
    bool has_match = false;
    for (std::size_t at = 0; at < meters_.size(); ++at) {
      const std::string& now = meters_[at].name;
      const bool is_named = pattern ? RE2::FullMatch(now, *pattern) : input::same_word(now, request.name);
      const std::string name = is_named ? now : earlier_name(now);
      if (!is_named && (name.empty() || !input::same_word(name, request.name))) continue;
      has_match = true;
      add_column(request, at, name);
    }
    if (!has_match) unknown_meters_.insert(request.name);
  }

  /// So that the main file is never empty.
  void add_defaults_if_needed() {
    if (std::any_of(columns_.begin(), columns_.end(),
                    [](const auto& entry) { return !entry.second.is_for_meter_file_only; })) {
      return;
    }
    const std::size_t requested = columns_.size();
    for (const char* name : kDefaultVariables) {
      if (const std::optional<Found> found = find(name)) add_columns({"*", name}, *found, false);
    }
    for (std::size_t at = requested; at < columns_.size(); ++at) {
      columns_[at].first = {};
      columns_[at].second.is_requested = false;
    }
  }

  Selection finish() && {
    Selection selection{{}, warnings(), on_offer()};
    std::vector<std::size_t> order(columns_.size());
    std::iota(order.begin(), order.end(), 0);
    if (asking_.in_energyplus_order) {
      std::stable_sort(order.begin(), order.end(),
                       [&](std::size_t a, std::size_t b) { return columns_[a].first < columns_[b].first; });
    }
    selection.columns.reserve(order.size());
    for (const std::size_t at : order) selection.columns.push_back(std::move(columns_[at].second));
    return selection;
  }

 private:
  struct Found {
    std::size_t family;
    std::size_t variable;
    std::string name;
  };
  /// In EnergyPlus's order: by family, subject and variable.
  using Rank = std::array<std::size_t, 3>;

  [[nodiscard]] std::optional<Found> find(std::string_view name) const {
    for (const bool is_earlier : {false, true}) {
      for (std::size_t family = 0; family < families_.size(); ++family) {
        const std::vector<Variable>& variables = families_[family].variables;
        const auto found = std::find_if(variables.begin(), variables.end(), [&](const Variable& variable) {
          return is_earlier ? input::same_word(earlier_name(variable.name), name)
                            : input::same_word(variable.name, name);
        });
        if (found == variables.end() || name.empty()) continue;
        return Found{family, static_cast<std::size_t>(found - variables.begin()),
                     is_earlier ? earlier_name(found->name) : found->name};
      }
    }
    return std::nullopt;
  }

  const Roster& roster(std::size_t family) {
    return rosters_.try_emplace(family, families_[family]).first->second;
  }

  /// Returns whether any subject matches.
  bool add_columns(const input::OutputRequest& request, const Found& found, bool takes_patterns) {
    bool has_match = false;
    for (const std::size_t subject : roster(found.family).find(request.key, takes_patterns))
      has_match |= add_column(request, found, subject);
    return has_match;
  }

  /// Returns whether the subject has the variable.
  bool add_column(const input::OutputRequest& request, const Found& found, std::size_t subject) {
    const Variable& variable = families_[found.family].variables[found.variable];
    const Roster& all = roster(found.family);
    std::optional<Formula> formula = variable.formula(all.subjects()[subject]);
    if (!formula) return false;
    if (asking_.has_other_method && needs_default_method(*formula)) {
      beyond_method_.insert(found.name);
      return true;
    }
    const Rank rank{found.family, all.rank(subject), found.variable};
    const std::string schedule_name = input::upper_case(request.schedule_name);
    if (!seen_.emplace(rank, request.frequency, schedule_name).second) return true;
    Column column;
    static_cast<Measure&>(column) = variable;
    column.name = found.name;
    column.key = all.subjects()[subject].key;
    column.index_group = variable.is_of_system ? "System" : "Zone";
    column.formula = std::move(*formula);
    column.frequency = request.frequency;
    if (request.schedule != input::kNone) column.schedule = &building_.schedules[request.schedule];
    column.schedule_name = schedule_name;
    if (variable.lacks_latent_heat) without_latent_.insert(found.name);
    columns_.emplace_back(rank, std::move(column));
    return true;
  }

  void add_column(const input::MeterRequest& request, std::size_t at, const std::string& name) {
    const Meter& meter = meters_[at];
    const Rank identity{families_.size(), at, request.is_cumulative ? 1U : 0U};
    if (asking_.has_other_method && needs_default_method(meter.formula)) {
      beyond_method_.insert(name);
      return;
    }
    if (!seen_.emplace(identity, request.frequency, "").second) return;
    Column column;
    column.name = name;
    column.unit = "J";
    column.is_meter = true;
    column.index_group = meter.index_group;
    column.formula = meter.formula;
    column.frequency = request.frequency;
    column.is_cumulative = request.is_cumulative;
    column.is_for_meter_file_only = request.is_for_meter_file_only;
    if (meter.lacks_latent_heat) without_latent_.insert(name);
    columns_.emplace_back(Rank{families_.size()}, std::move(column));
  }

  [[nodiscard]] std::vector<std::string> warnings() const {
    std::vector<std::string> all;
    const auto warn = [&](std::string_view text, const std::set<std::string>& names) {
      if (!names.empty()) all.push_back(fmt::format("{}: {}.", text, some_of(names)));
    };
    warn("Output:Variable: these are not reported", unknown_);
    warn("Output:Variable: only the default method reports these", beyond_method_);
    warn("Output:Meter: these are not reported", unknown_meters_);
    warn("Moisture is not simulated, so these outputs hold sensible heat only", without_latent_);
    const auto is_meter = [](const auto& entry) { return entry.second.is_meter; };
    if (std::any_of(columns_.begin(), columns_.end(), is_meter) && has_unmetered_uses(building_)) {
      all.emplace_back(
          "Output:Meter: meters count the zones' lights, equipment, ventilation fans and ideal systems, and "
          "no "
          "other use of energy.");
    }
    return all;
  }

  std::vector<Measure> on_offer() {
    std::vector<Measure> measures;
    for (std::size_t family = 0; family < families_.size() && building_.files.rdd; ++family) {
      const std::vector<Subject>& subjects = roster(family).subjects();
      for (const Variable& variable : families_[family].variables) {
        const auto has_it = [&](const Subject& subject) {
          const std::optional<Formula> formula = variable.formula(subject);
          return formula && !(asking_.has_other_method && needs_default_method(*formula));
        };
        // Schedules are read only when their variable is requested.
        if (variable.name == "Schedule Value" || std::any_of(subjects.begin(), subjects.end(), has_it))
          measures.push_back(variable);
      }
    }
    if (!building_.files.mdd) return measures;
    for (const Meter& meter : meters_) measures.push_back({meter.name, "J", true});
    return measures;
  }

  const input::Building& building_;
  Asking asking_;
  std::vector<Family> families_;
  std::vector<Meter> meters_;
  std::map<std::size_t, Roster> rosters_;
  std::vector<std::pair<Rank, Column>> columns_;
  std::set<std::tuple<Rank, Frequency, std::string>> seen_;
  std::set<std::string> unknown_;
  std::set<std::string> unknown_meters_;
  std::set<std::string> beyond_method_;
  std::set<std::string> without_latent_;
};

}  // namespace

std::string_view to_string(Frequency frequency) {
  constexpr std::array kNames{"Each Call", "TimeStep", "Hourly", "Daily", "Monthly", "RunPeriod", "Annual"};
  return kNames.at(static_cast<std::size_t>(frequency));
}

std::string Column::title() const {
  return fmt::format("{}{}{} [{}]({})", key, is_meter ? "" : ":", name, unit, to_string(frequency));
}

Selection select_columns(const input::Building& building, const Asking& asking) {
  Selector selector(building, asking);
  for (const input::OutputRequest& request : building.outputs) selector.add(request);
  for (const input::MeterRequest& request : building.meters) selector.add(request);
  selector.add_defaults_if_needed();
  return std::move(selector).finish();
}

std::vector<Column> columns_of_format_one(const input::Building& building) {
  const RE2 known(
      "Site Outdoor Air Drybulb Temperature|Zone (Mean Air|Air|Mean Radiant|Operative) Temperature|"
      "Zone (Air System|Ideal Loads (Zone|Supply Air)) Sensible (Heating|Cooling) (Energy|Rate)",
      pattern_options());
  Selector selector(building, {});
  for (const input::OutputRequest& request : building.outputs) {
    if (!RE2::FullMatch(request.variable, known)) continue;
    selector.add({input::starts_with_word(request.variable, "Site") ? "*" : request.key, request.variable,
                  std::max(request.frequency, Frequency::kHourly)},
                 false);
  }
  selector.add_defaults_if_needed();
  return std::move(selector).finish().columns;
}

std::vector<Column> unfed_meters_without_fuels(const input::Building& building) {
  input::Building without_fuels = building;
  for (input::Zone& zone : without_fuels.zones) zone.system.heating.fuel = zone.system.cooling.fuel = "";
  Selector selector(without_fuels, {});
  for (const input::MeterRequest& request : building.meters) selector.add(request);
  std::vector<Column> meters = std::move(selector).finish().columns;
  for (Column& meter : meters) meter.formula = {};
  return meters;
}

}  // namespace heatfront::output
