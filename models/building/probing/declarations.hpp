// Internal. The means by which a component declares its variables and what it gives to meters.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>

#include "models/building/probing/formula.hpp"
#include "models/building/probing/reader.hpp"
#include "models/input/building.hpp"

namespace heatfront::building::variables {

using enum Quantity;

/// What a key names.
struct Subject {
  std::string key;
  input::Index index = 0;                  ///< A zone, a surface or a schedule.
  input::Index part = input::kNone;        ///< One of the zone's gains or people; kNone for all.
  double share = 1;                        ///< Of that part.
  input::Index zone = input::kNone;        ///< To which it belongs, if to any.
  input::Index other_zone = input::kNone;  ///< Whose steps may also give its values.
  input::Line line = 0;                    ///< Subjects are listed by this, and then zone by zone.
};

struct Variable : Measure {
  /// Nothing for a subject that lacks the variable.
  std::function<std::optional<Formula>(const Subject&)> formula = {};
  bool lacks_latent_heat = false;
};

/// Variables that have the same keys. EnergyPlus lists all of one subject's before the next one's.
struct Family {
  std::function<std::vector<Subject>()> subjects;
  std::vector<Variable> variables = {};
  bool is_listed_by_key = false;

  /// Adds a variable for each unit. A star in `name` becomes "Rate", "Energy" or "Rate per Area".
  void add(std::string_view name, std::string_view units,
           const std::function<Variable(std::string_view unit)>& make);
};

/// A use of energy by one zone, with its multiplier. It feeds every meter that counts it.
struct Feed {
  Formula::Term term;
  std::string_view resource = {};
  std::string_view end_use = {};
  std::string_view group = "Building";
  std::string_view subcategory = "General";
  bool has_zone_meters = true;
  std::string_view space_type = {};
  bool lacks_latent_heat = false;
};

/// Adds a zone's feeds of one kind.
using Feeder = std::function<void(input::Index zone, std::vector<Feed>& feeds)>;

/// A probe without its subject.
struct Operand {
  constexpr Operand(Quantity named) : quantity(named) {}
  constexpr Operand(const Reader& own) : reader(&own) {}

  Quantity quantity = {};
  const Reader* reader = nullptr;
};

/// A weighted sum of two quantities of one subject.
struct Mix {
  constexpr Mix(Quantity only) : first(only), second(only) {}
  constexpr Mix(const Reader& only) : first(only), second(only) {}
  constexpr Mix(double a_weight, Operand a, double b_weight, Operand b)
      : first(a), second(b), first_weight(a_weight), second_weight(b_weight) {}

  Operand first;
  Operand second;
  double first_weight = 1;
  double second_weight = 0;
};

constexpr Mix less(Operand a, Operand b) { return {1, a, -1, b}; }
constexpr Mix negated(Operand a) { return {-1, a, 0, a}; }

/// The formula of one variable and subject, while it is made.
struct Draft {
  const input::Building& building;
  double standard_kg_m3;
  input::Index subject;
  std::string_view unit;
  bool is_per_area;  ///< A star in its name stands for "Rate per Area".
  double scale;      ///< Of the mix.
  Formula formula = {};
};

using Refinement = void (*)(Draft&);

inline void only_positive(Draft& draft) { draft.formula.is_positive_part = true; }
inline void at_standard_density(Draft& draft) { draft.scale /= draft.standard_kg_m3; }

/// A variable for each unit, as in `Family::add`.
struct Row {
  std::string_view name;
  std::string_view units;
  Mix mix;
  bool (*applies)(const input::Building&, input::Index subject) = nullptr;
  Refinement refine = nullptr;
  bool lacks_latent_heat = false;
};

inline constexpr bool kLacksLatentHeat = true;

/// What some rows have in common.
struct Heading {
  int place = 0;  ///< As in `Catalogue::family`.
  std::vector<Subject> (*subjects)(const input::Building&) = nullptr;
  bool is_of_system = false;
  std::string_view prefix = {};
  Refinement refine = nullptr;  ///< Before each row's own.
};

/// What the components have declared for a building, into which it points.
class Catalogue {
 public:
  /// Joins a set with those that the other parts of the model give.
  using Union = std::function<std::set<std::string>(std::set<std::string>)>;

  Catalogue(const input::Building& building, double elevation_m, Union in_whole = {});

  [[nodiscard]] const input::Building& building() const { return building_; }

  /// All parts of a model must declare the same variables. If names depend on zones, pass them through here.
  [[nodiscard]] std::set<std::string> in_whole(std::set<std::string> names) const;

  /// Families are listed by their places. What is declared for a place that is taken extends its family.
  Family& family(int place, std::function<std::vector<Subject>()> subjects);

  /// The rows must be constants.
  Family& add(const Heading& heading, std::span<const Row> rows);

  /// Meters are listed as they are first fed: feeder by feeder, and zone by zone.
  void add_feeder(Feeder feeder) { feeders_.push_back(std::move(feeder)); }

  [[nodiscard]] std::vector<Family> take_families();
  [[nodiscard]] std::vector<Feeder> take_feeders() { return std::move(feeders_); }

 private:
  const input::Building& building_;
  double standard_kg_m3_;
  Union in_whole_;
  std::map<int, Family> families_;
  std::vector<Feeder> feeders_;
};

struct QuantityReader {
  Quantity quantity;
  Reader reader;
};

/// Each has a file in `components`.
struct Component {
  void (*declare)(Catalogue&);
  std::span<const QuantityReader> quantities = {};  ///< The readers of those that `Quantity` names.
};

/// With the declarations of all components.
Catalogue catalogue_of(const input::Building& building, double elevation_m, Catalogue::Union in_whole = {});

std::vector<Subject> zone_subjects(const input::Building& building);
std::vector<Subject> surface_subjects(const input::Building& building);
std::string surface_key(const input::Surface& surface);

}  // namespace heatfront::building::variables
