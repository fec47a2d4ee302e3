#include "models/input/district/archetypes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <tuple>

#include "models/input/district/district.hpp"
#include "models/input/district/table.hpp"
#include "models/input/error.hpp"
#include "models/input/syntax/text.hpp"

namespace heatfront::input {
namespace {

template <class Value>
struct ArchetypeColumn {
  std::string_view name;
  Value Archetype::*member;
  double least;
  double most;
};

constexpr ArchetypeColumn<double> kNumberColumns[] = {
    {"built_until", &Archetype::built_until, 0, 9999},
    {"storeys", &Archetype::storeys, 1, kMostStoreys},
    {"storey_height_m", &Archetype::storey_height_m, 2, 30},
    {"window_to_wall", &Archetype::window_to_wall, 0, 0.9},
    {"wall_u_w_m2k", &Archetype::wall_u_w_m2k, 0.05, 5},
    {"roof_u_w_m2k", &Archetype::roof_u_w_m2k, 0.05, 5},
    {"window_u_w_m2k", &Archetype::window_u_w_m2k, 0.3, 7},
    {"window_shgc", &Archetype::window_shgc, 0.05, 0.9},
    {"infiltration_l_s_m2", &Archetype::infiltration_l_s_m2, 0, 50},
    {"ventilation_l_s_m2", &Archetype::ventilation_l_s_m2, 0, 50},
    {"floor_m2_per_person", &Archetype::floor_m2_per_person, 0.2, 1e9},
    {"lights_w_m2", &Archetype::lights_w_m2, 0, 500},
    {"equipment_w_m2", &Archetype::equipment_w_m2, 0, 5000}};

constexpr ArchetypeColumn<Archetype::Week> kWeekColumns[] = {
    {"people_schedule", &Archetype::people, 0, 1},
    {"lights_schedule", &Archetype::lights, 0, 1},
    {"equipment_schedule", &Archetype::equipment, 0, 1},
    {"heating_c", &Archetype::heating_c, -60, 50},
    {"cooling_c", &Archetype::cooling_c, -40, 100}};

bool heats_above_cooling(const Archetype& archetype) {
  for (std::size_t day = 0; day < archetype.heating_c.size(); ++day) {
    for (std::int32_t second = 0; second < 24 * 3600; second += 3600) {
      if (value_at(archetype.heating_c[day], second) > value_at(archetype.cooling_c[day], second))
        return true;
    }
  }
  return false;
}

/// Reads row after row over the one before, and throws std::invalid_argument for a wrong cell.
class ArchetypeReader {
 public:
  ArchetypeReader(const TextTable& table, const std::string& file_name)
      : table_(table), file_name_(file_name), cells_(table.header.cells.size()) {}

  Archetype read(const TextTable::Row& row) {
    if (table_.overflows(row)) throw std::invalid_argument("the row has more cells than the header");
    const std::size_t name = column("archetype");
    if (!row.cells[name].empty() && bare_name(row.cells[name]) != bare_name(cells_[name])) {
      cells_[column("building_types")].clear();
    }
    for (std::size_t at = 0; at < cells_.size(); ++at) {
      if (!row.cells[at].empty()) cells_[at] = row.cells[at];
    }
    Archetype archetype;
    archetype.name = cells_[name];
    if (archetype.name.empty()) throw std::invalid_argument("the archetype has no name");
    archetype.building_types.push_back(bare_name(archetype.name));
    for (std::string_view types = cell("building_types"); !types.empty();) {
      archetype.building_types.push_back(bare_name(take_until(types, '|')));
    }
    archetype.has_heavy_walls = same_word(cell("wall_mass"), "heavy");
    if (!archetype.has_heavy_walls && !same_word(cell("wall_mass"), "light")) {
      throw std::invalid_argument("wall_mass must be heavy or light");
    }
    for (const auto& each : kNumberColumns) archetype.*each.member = number(cell(each.name), each);
    for (const auto& each : kWeekColumns) archetype.*each.member = week(cell(each.name), each);
    if (std::fmod(archetype.built_until, 1) != 0 || std::fmod(archetype.storeys, 1) != 0) {
      throw std::invalid_argument("built_until and storeys must be whole numbers");
    }
    if (heats_above_cooling(archetype)) throw std::invalid_argument("heating_c is at times above cooling_c");
    return archetype;
  }

 private:
  [[nodiscard]] std::size_t column(std::string_view name) const {
    if (const auto at = table_.column({name})) return *at;
    throw InputError(
        Problem{file_name_, table_.header.line, "", fmt::format("there is no column \"{}\"", name)});
  }

  [[nodiscard]] std::string_view cell(std::string_view name) const { return cells_[column(name)]; }

  template <class Value>
  [[nodiscard]] double number(std::string_view text, const ArchetypeColumn<Value>& of) const {
    std::string digits(text);
    if (table_.separator != ',') std::replace(digits.begin(), digits.end(), ',', '.');
    const std::optional<double> value = parse_number(digits);
    if (value && *value >= of.least && *value <= of.most) return *value;
    throw std::invalid_argument(
        fmt::format("{}: {} is not a number from {} to {}", of.name, in_quotes(text), of.least, of.most));
  }

  /// As "0.1 7h=0.9 18h=0.1".
  [[nodiscard]] DayProfile day(std::string_view text, const ArchetypeColumn<Archetype::Week>& of) const {
    DayProfile profile{{0, number(take_until(text, ' '), of)}};
    while (!(text = trim(text)).empty()) {
      std::string_view step = take_until(text, ' ');
      std::string_view time = take_until(step, '=');
      if (time.ends_with('h') || time.ends_with('H')) time.remove_suffix(1);
      const double hour = parse_number(time).value_or(0);
      if (hour != std::floor(hour) || hour > 23 || hour * 3600 <= profile.back().start_s) {
        throw std::invalid_argument(fmt::format("{}: changes are at rising whole hours, as 7h=0.9", of.name));
      }
      profile.push_back({static_cast<std::int32_t>(hour) * 3600, number(step, of)});
    }
    return profile;
  }

  [[nodiscard]] Archetype::Week week(std::string_view text,
                                     const ArchetypeColumn<Archetype::Week>& of) const {
    Archetype::Week days;
    for (std::size_t at = 0; at < days.size(); ++at) {
      days[at] = at > 0 && text.empty() ? days[at - 1] : day(trim(take_until(text, '/')), of);
    }
    if (!text.empty()) throw std::invalid_argument(fmt::format("{}: it has more than three days", of.name));
    return days;
  }

  const TextTable& table_;
  const std::string& file_name_;
  std::vector<std::string> cells_;
};

/// Names are told apart as types are, so "Office" and "office." are one.
bool is_same_archetype(const Archetype& a, const Archetype& b) {
  return a.building_types.front() == b.building_types.front();
}

/// Looks through a table whose every row could be read.
class SlipFinder {
 public:
  SlipFinder(const TextTable& table, const std::vector<Archetype>& rows, const std::string& file_name)
      : table_(table), rows_(rows), file_name_(file_name) {}

  std::vector<std::string> warnings() && {
    for (std::size_t at = 0; at < rows_.size(); ++at) {
      const Archetype& row = rows_[at];
      if (!eras_[row.building_types.front()].insert(row.built_until).second) {
        warn(at, fmt::format("the row is never used: an earlier one is also {} until {}", in_quotes(row.name),
                             row.built_until));
      }
    }
    for (std::size_t at = 1; at < rows_.size(); ++at) {
      if (!is_misspelling(rows_[at], rows_[at - 1])) continue;
      warn(at, fmt::format("{} and {} are two archetypes, with an era missing from each; is one misspelt?",
                           in_quotes(rows_[at - 1].name), in_quotes(rows_[at].name)));
    }
    return std::move(warnings_);
  }

 private:
  /// Archetypes that are meant to differ repeat the same eras. A slip shares one set of eras between two.
  [[nodiscard]] bool is_misspelling(const Archetype& row, const Archetype& above) const {
    if (is_same_archetype(row, above)) return false;
    NearestName nearest(row.building_types.front());
    nearest.offer(above.building_types.front());
    const std::set<double>& own = eras_.at(row.building_types.front());
    const std::set<double>& others = eras_.at(above.building_types.front());
    return nearest.is_close() &&
           std::none_of(own.begin(), own.end(), [&](double era) { return others.contains(era); });
  }

  void warn(std::size_t row, std::string cause) {
    warnings_.push_back(to_string(Problem{file_name_, table_.rows[row].line, "", std::move(cause)}));
  }

  const TextTable& table_;
  const std::vector<Archetype>& rows_;
  const std::string& file_name_;
  std::map<std::string, std::set<double>> eras_;
  std::vector<std::string> warnings_;
};

}  // namespace

std::string_view Archetypes::built_in_csv() {
  return
#include "archetypes_csv.inc"
      ;
}

Archetypes::Archetypes(std::string_view csv, const std::string& file_name) {
  constexpr std::size_t kMostProblems = 100;
  const TextTable table = parse_text_table(csv, file_name, {"archetype"});
  ArchetypeReader reader(table, file_name);
  std::vector<Problem> problems;
  for (const TextTable::Row& row : table.rows) {
    try {
      rows_.push_back(reader.read(row));
    } catch (const std::invalid_argument& error) {
      if (problems.size() < kMostProblems) problems.push_back({file_name, row.line, "", error.what()});
    }
  }
  if (table.rows.empty()) problems.push_back({file_name, table.header.line, "", "it lists no archetype"});
  if (!problems.empty()) throw InputError(std::move(problems));
  warnings_ = SlipFinder(table, rows_, file_name).warnings();
}

const Archetype* Archetypes::first_row_of(std::string_view type) const {
  const std::string bare = bare_name(type);
  if (bare.empty()) return nullptr;
  const Archetype* listing = nullptr;
  for (const Archetype& row : rows_) {
    const auto found = std::find(row.building_types.begin(), row.building_types.end(), bare);
    // An archetype's own name wins over another's list.
    if (found == row.building_types.begin()) return &row;
    if (found != row.building_types.end() && listing == nullptr) listing = &row;
  }
  return listing;
}

const Archetype& Archetypes::choose(std::string_view type, std::optional<int> year_built,
                                    std::vector<std::string>& notes) const {
  const Archetype* named = first_row_of(type);
  if (named == nullptr) {
    named = &rows_.front();
    notes.push_back("default building type: " + named->name +
                    (type.empty() ? "" : ", as no archetype has the type " + in_quotes(type)));
  }
  // The earliest era that reaches the year, or else the latest.
  const auto distance = [year = year_built.value_or(0)](const Archetype& row) {
    return std::tuple(row.built_until < year, std::abs(row.built_until - year));
  };
  const Archetype* best = named;
  for (const Archetype& row : rows_) {
    if (is_same_archetype(row, *named) && distance(row) < distance(*best)) best = &row;
  }
  if (!year_built) notes.push_back(fmt::format("default year built: until {}", best->built_until));
  return *best;
}

}  // namespace heatfront::input
