// No type, field or choice of EnergyPlus's schema is dropped silently: each is in exactly one class, and does
// what its class says. The classes are in models/input/schema.
#include "models/input/schema/classes.hpp"

#include <gmock/gmock.h>

#include <map>
#include <set>

#include "models/input/syntax/document.hpp"
#include "models/input/syntax/field_log.hpp"
#include "models/input/syntax/field_rule.hpp"
#include "tests/models/input/samples.hpp"
#include "tests/support/files.hpp"

namespace heatfront::input::samples {
namespace {

using Effect = FieldClass::Effect;
using Treatment = InventoryEntry::Treatment;

/// What came of reading a model.
struct Outcome {
  FieldLog log;
  std::string refusal;  ///< Empty if it was accepted.
  std::vector<std::string> warnings;
};

/// A model of every_type/, in which one field at a time can be changed.
class Sample {
 public:
  explicit Sample(std::string_view name) {
    std::string hours;
    for (int hour = 0; hour < 8760; ++hour) hours += "1\n";
    folder_.write("hours.csv", hours);
    Diagnostics diagnostics{std::string(name)};
    const Document document(testing::read_file(testing::source_path("tests/models/input/every_type") / name),
                            diagnostics);
    version_ = document.version();
    for (const ObjectType& type : document.types()) {
      for (const Object& object : document.all(type.name)) {
        Entry& entry = objects_.emplace_back(Entry{required(type.layout).type, {}});
        for (std::size_t i = 0; i < object.size(); ++i) entry.fields.emplace_back(object.peek(i));
      }
    }
    unchanged = read(objects_);
  }

  /// The outcomes of `value` in the field of each object of its type, up to the first that is `enough`.
  [[nodiscard]] std::optional<Outcome> try_value(FieldName name, std::string_view value,
                                                 const std::function<bool(const Outcome&)>& is_enough) const {
    Layout layout = required(find_layout(name.type, version_));
    layout.keys.insert(layout.keys.end(), layout.group_keys.begin(), layout.group_keys.end());
    const std::optional<std::size_t> position = find_key(layout.keys, name.key);
    for (std::size_t i = 0; position && i < objects_.size(); ++i) {
      if (objects_[i].type != name.type) continue;
      std::vector<Entry> changed = objects_;
      changed[i].fields.resize(std::max(changed[i].fields.size(), *position + 1));
      changed[i].fields[*position] = value;
      if (Outcome outcome = read(changed); is_enough(outcome)) return outcome;
    }
    return std::nullopt;
  }

  Outcome unchanged;

 private:
  struct Entry {
    std::string_view type;
    std::vector<std::string> fields;
  };

  [[nodiscard]] Outcome read(const std::vector<Entry>& objects) const {
    std::string text;
    for (const Entry& object : objects) {
      text += object.type;
      for (const std::string& field : object.fields) text.append(",").append(field);
      text += ";\n";
    }
    Outcome outcome;
    try {
      outcome.warnings = parse_building(text, folder_.path() / "sample.idf", outcome.log).warnings;
    } catch (const InputError& error) {
      outcome.refusal = error.what();
    }
    return outcome;
  }

  testing::ScratchFolder folder_;
  Version version_ = 0;
  std::vector<Entry> objects_;
};

std::vector<FieldRule> all_rules(std::string_view type) {
  return rules_of(required(find_layout(type, kAnyVersion)), kAnyVersion);
}

/// A number's words are only Autosize and Autocalculate, which count as its values.
std::vector<std::string_view> choices_of(const FieldRule& rule) {
  return rule.kind == FieldRule::Kind::kNumber ? std::vector<std::string_view>() : rule.words;
}

const FieldClass* listed_class(FieldName name, std::string_view choice) {
  for (const ClassedField& field : classed_fields(name.type)) {
    if (field.key == name.key && same_word(field.choice, choice)) return field.entry;
  }
  return nullptr;
}

std::string other_than_default(const FieldRule& rule) {
  for (const std::string_view word : choices_of(rule)) {
    if (!rule.is_default(word)) return std::string(word);
  }
  for (const char* number : {"0.005", "5"}) {
    if (rule.kind == FieldRule::Kind::kNumber && rule.is_in_range(std::stod(number))) return number;
  }
  return "On";
}

/// Tries every choice of the simulated types on the samples, and keeps what the readers used.
class Survey {
 public:
  Survey() {
    for (const Sample& sample : samples_) {
      EXPECT_EQ(sample.unchanged.refusal, "");
      merge(sample.unchanged.log);
    }
    for (const std::string_view type : types_with_layout()) {
      if (!is_simulated(type)) continue;
      for (const FieldRule& rule : all_rules(type)) {
        if (listed_class({type, rule.key}, "") != nullptr) continue;
        for (const std::string_view choice : choices_of(rule)) {
          const FieldClass* listed = listed_class({type, rule.key}, choice);
          if (listed == nullptr || listed->why.empty()) try_choice({type, rule.key}, choice);
        }
      }
    }
  }

  [[nodiscard]] const FieldLog& log() const { return log_; }
  [[nodiscard]] bool is_read(FieldName name) const { return log_.uses.contains(name); }
  [[nodiscard]] bool is_accepted(FieldName name, std::string_view choice) const {
    return accepted_.contains({name, choice});
  }

  /// Whether `value` in the field brings a warning that the sample lacks, and that has `text` in it.
  [[nodiscard]] bool warns(FieldName name, std::string_view value, std::string_view text) const {
    return std::ranges::any_of(samples_, [&](const Sample& sample) {
      const auto is_new = [&](const std::string& warning) {
        return warning.find(text) != std::string::npos &&
               std::ranges::count(sample.unchanged.warnings, warning) == 0;
      };
      return sample
          .try_value(name, value, [&](const Outcome& o) { return std::ranges::any_of(o.warnings, is_new); })
          .has_value();
    });
  }

  static bool is_named(const FieldLog& log, FieldName name, std::string_view choice) {
    const auto use = log.uses.find(name);
    return use != log.uses.end() && std::ranges::any_of(use->second.words, [&](const std::string& word) {
             return same_word(word, choice);
           });
  }

 private:
  void try_choice(FieldName name, std::string_view choice) {
    for (const Sample& sample : samples_) {
      const auto is_proof = [&](const Outcome& outcome) {
        if (!outcome.refusal.empty()) return false;
        accepted_.emplace(name, choice);
        merge(outcome.log);
        return is_named(outcome.log, name, choice);
      };
      if (sample.try_value(name, choice, is_proof)) return;
    }
  }

  void merge(const FieldLog& log) {
    for (const auto& [name, use] : log.uses) {
      log_.uses[name].words.insert(use.words.begin(), use.words.end());
      log_.uses[name].blanks.insert(use.blanks.begin(), use.blanks.end());
    }
  }

  std::array<Sample, 2> samples_{Sample("newest.idf"), Sample("early.idf")};
  FieldLog log_;  ///< Of the models that were accepted.
  std::set<std::pair<FieldName, std::string_view>> accepted_;
};

struct Tally {
  int read = 0;
  int warned = 0;
  int no_energy = 0;

  void add(const FieldClass* listed) {
    if (listed == nullptr) {
      ++read;
    } else {
      ++(listed->effect == Effect::kNoEnergy ? no_energy : warned);
    }
  }

  /// As docs/input.md has it.
  [[nodiscard]] std::string row(std::string_view title) const {
    return fmt::format("| {} | {} | {} | {} | {} |\n", title, read, warned, no_energy,
                       read + warned + no_energy);
  }
};

void expect_in_the_manual(const std::string& rows) {
  fmt::print("| | Read | Warned of | Moves no energy | All |\n{}", rows);
  EXPECT_NE(testing::read_file(testing::source_path("docs/input.md")).find(rows), std::string::npos)
      << "docs/input.md must have these counts";
}

void check_listed(const Survey& survey, FieldName name, std::string_view value, const FieldClass& listed) {
  const std::string what = fmt::format("{} {}={}", name.type, name.key, value);
  if (listed.effect == Effect::kWarned) {
    EXPECT_TRUE(survey.warns(name, value, listed.why)) << what << " brings no warning";
  } else if (listed.effect == Effect::kWarnedByReader) {
    EXPECT_TRUE(survey.warns(name, value, listed.why) ||
                (listed.why.empty() && !survey.is_accepted(name, value)))
        << what
        << " is no longer warned of or refused; if it is simulated now, take it out of field_classes.cpp";
  }
}

/// A choice is read if a reader asks for it by name, or if it is the only one left when all others were asked
/// for.
void check_choices(const Survey& survey, FieldName name, const FieldRule& rule, Tally& tally) {
  const FieldClass* whole = listed_class(name, "");
  std::vector<std::string_view> unnamed;
  for (const std::string_view choice : choices_of(rule)) {
    const FieldClass* listed = whole != nullptr ? whole : listed_class(name, choice);
    tally.add(listed);
    if (listed != nullptr) {
      if (whole == nullptr) check_listed(survey, name, choice, *listed);
    } else if (!survey.is_accepted(name, choice)) {
      ADD_FAILURE() << fmt::format("{} {}={} is in no class: no sample is accepted with it", name.type,
                                   name.key, choice);
    } else if (!Survey::is_named(survey.log(), name, choice)) {
      unnamed.push_back(choice);
    }
  }
  EXPECT_LE(unnamed.size(), 1) << name.type << " " << name.key << ": no reader tells apart "
                               << ::testing::PrintToString(unnamed);
}

void check_field(const Survey& survey, FieldName name, const FieldRule& rule, Tally& tally) {
  const FieldClass* listed = listed_class(name, "");
  tally.add(listed);
  if (listed == nullptr) {
    EXPECT_TRUE(survey.is_read(name))
        << name.type << " " << name.key << " is in no class: read it, or list it in field_classes.cpp";
    return;
  }
  EXPECT_TRUE(listed->effect == Effect::kWarnedByReader || !survey.is_read(name))
      << name.type << " " << name.key << " is read: take it out of field_classes.cpp";
  check_listed(survey, name, other_than_default(rule), *listed);
}

void check_defaults(const FieldLog& log) {
  // EnergyPlus itself departs from its schema in these.
  const std::set<FieldName> departures{{"RunPeriod", "apply_weekend_holiday_rule"},
                                       {"Schedule:File", "number_of_hours_of_data"}};
  for (const auto& [name, use] : log.uses) {
    if (departures.contains(name)) continue;
    for (const FieldRule& rule : all_rules(name.type)) {
      if (rule.key != name.key || rule.default_value.empty()) continue;
      const double stated = parse_number(rule.default_value).value_or(rule.default_value == "Yes" ? 1 : 0);
      EXPECT_THAT(use.blanks, ::testing::Each(stated))
          << name.type << " " << name.key << " has another default";
    }
  }
}

TEST(Classes, HoldEveryTypeOnce) {
  std::map<std::string_view, int> listed;
  for (const TypeClass& entry : type_classes()) {
    for (std::string_view types = entry.types; !types.empty();) ++listed[take_until(types, ' ')];
  }
  Tally tally;
  for (const std::string_view type : types_with_layout()) {
    ASSERT_EQ(listed[type], 1) << type << " must be in one row of type_classes.cpp";
    listed.erase(type);
    const Treatment treatment = class_of(type)->treatment;
    if (treatment == Treatment::kSimulated) {
      ++tally.read;
    } else {
      ++(treatment == Treatment::kIgnored ? tally.no_energy : tally.warned);
    }
  }
  EXPECT_THAT(listed, ::testing::IsEmpty()) << "EnergyPlus has no such types";
  expect_in_the_manual(tally.row("Types of object"));
}

TEST(Classes, WarnOfEveryTypeThatIsReplacedOrLeftOut) {
  const std::map<std::string_view, std::string_view> fields_of = {
      {"Material:RoofVegetation", "Lawn"},
      {"WindowMaterial:GlazingGroup:Thermochromic", "Tint, 25, Glass"},
      {"WindowMaterial:Screen", "Mesh, , 0.3, 0.3, , , 0.002, 0.0005"}};
  for (const std::string_view type : types_with_layout()) {
    const Treatment treatment = class_of(type)->treatment;
    if (treatment == Treatment::kSimulated || treatment == Treatment::kIgnored) continue;
    const std::string object =
        fmt::format("{}, {};", type, fields_of.contains(type) ? fields_of.at(type) : "Room");
    EXPECT_THAT(room_with(object).warnings, ::testing::Contains(::testing::HasSubstr(std::string(type))));
  }
}

TEST(Classes, ListOnlyFieldsAndChoicesThatExistAndEachOnce) {
  for (const FieldClass& entry : field_classes()) {
    for (std::string_view types = entry.types; !types.empty();) {
      const std::string_view type = take_until(types, ' ');
      const std::vector<FieldRule> rules = all_rules(type);
      for (const ClassedField& field : classed_fields(type)) {
        const auto rule = std::ranges::find(rules, field.key, &FieldRule::key);
        EXPECT_TRUE(rule != rules.end() && (field.choice.empty() || rule->has_word(field.choice)))
            << type << " has no " << field.key << " " << field.choice;
        EXPECT_EQ(listed_class({type, field.key}, field.choice), field.entry) << type << " " << field.key;
      }
    }
  }
}

TEST(Classes, HoldEveryFieldAndChoiceOfTheSimulatedTypes) {
  const Survey survey;
  Tally fields;
  Tally choices;
  for (const std::string_view type : types_with_layout()) {
    if (!is_simulated(type) && classed_fields(type).empty()) continue;
    for (const FieldRule& rule : all_rules(type)) {
      const FieldName name{type, rule.key};
      if (is_simulated(type)) {
        check_field(survey, name, rule, fields);
        check_choices(survey, name, rule, choices);
        continue;
      }
      for (const ClassedField& field : classed_fields(type)) {
        if (field.key == rule.key)
          check_listed(survey, name, field.choice.empty() ? other_than_default(rule) : field.choice,
                       *field.entry);
      }
    }
  }
  check_defaults(survey.log());
  expect_in_the_manual(fields.row("Fields of the simulated types") + choices.row("Their choices"));
}

}  // namespace
}  // namespace heatfront::input::samples
