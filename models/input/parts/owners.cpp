#include "models/input/parts/owners.hpp"

#include <algorithm>
#include <deque>

#include "models/input/parts/collectives.hpp"
#include "models/input/parts/excerpt_text.hpp"
#include "models/input/parts/name_directory.hpp"
#include "models/input/parts/owner_rules.hpp"

namespace heatfront::input::parts {
namespace {

using Role = Reference::Role;
using Family = std::uint64_t;

constexpr std::size_t kAbsent = Document::kMaxFields;

Family family_named(std::string_view name) { return WordHash()(name); }

/// Those who use an object enter its name apart from the object's own entry.
Family users_of(Family family) { return ~family; }

std::size_t position_in(const Layout& layout, std::string_view key) {
  const auto found = std::ranges::find(layout.keys, key);
  return found != layout.keys.end() ? found - layout.keys.begin() : kAbsent;
}

/// A Reference in one version's layout.
struct Lead {
  Role role = Role::kUnused;
  std::vector<std::size_t> positions = {};
  std::size_t first_of_group = kAbsent;
  std::vector<std::string_view> family_names = {};  ///< Only those that the model has.
  std::vector<Family> families = {};

  /// Calls `action` with each name that the object gives.
  template <class Action>
  void for_each_name(const Object& object, const Action& action) const {
    for (const std::size_t position : positions) {
      if (!object.peek(position).empty()) return action(object.peek(position));
    }
    for (std::size_t position = first_of_group; position < object.size(); ++position) {
      if (!object.peek(position).empty()) action(object.peek(position));
    }
  }
};

/// A stretch's objects of a type that has a rule.
struct OwnedType {
  const ObjectType* type = nullptr;
  const OwnerRule* rule = nullptr;
  Family family = 0;
  bool has_names = false;
  std::vector<Lead> leads = {};
  std::vector<Owner> owners = {};  ///< Of each record.

  // Fields of surfaces.
  std::size_t construction = kAbsent;
  std::size_t surface_type = kAbsent;
  std::size_t base = kAbsent;
  std::size_t condition = kAbsent;
  std::size_t other_side = kAbsent;

  [[nodiscard]] bool has(Role role) const {
    return std::ranges::find(leads, role, &Lead::role) != leads.end();
  }
  [[nodiscard]] bool belongs_to_users() const {
    return rule->round > 0 && !has(Role::kOwner) && !has(Role::kOwnerOrEvery);
  }
};

/// An object of an OwnedType.
struct Owned {
  OwnedType* type;
  std::size_t record;

  [[nodiscard]] Owner& owner() const { return type->owners[record]; }
};

/// Names to look up at once, each in some families.
class Questions {
 public:
  struct Answer {
    Owned asker;
    Role role;
    std::string_view name;
    Meaning meaning = {};  ///< In the first family that has the name.
    /// A later family has it too, so a reader would mistake it in a part that lacks what is meant.
    bool is_ambiguous = false;
  };

  void ask(Owned asker, Role role, std::string_view name, std::span<const Family> families) {
    questions_.push_back({asker, name, static_cast<std::uint8_t>(families.size()), role});
    for (const Family family : families) keys_.push_back(key_of(family, name));
  }

  /// Collective. Gives the answers in the order of the questions.
  template <class Action>
  void answer(const NameDirectory& directory, const Action& action) const {
    const std::vector<Meaning> meanings = directory.look_up(keys_);
    std::size_t first = 0;
    for (const auto& [asker, name, count, role] : questions_) {
      Answer answer{asker, role, name};
      for (const Meaning& meaning : std::span(meanings).subspan(first, count)) {
        if (meaning.owner == kNone) continue;
        answer.is_ambiguous = answer.meaning.owner != kNone;
        if (!answer.is_ambiguous) answer.meaning = meaning;
      }
      action(answer);
      first += count;
    }
  }

 private:
  struct Question {
    Owned asker;
    std::string_view name;
    std::uint8_t family_count;
    Role role;
  };

  std::deque<Question> questions_;
  std::vector<NameKey> keys_;
};

class OwnerFinder {
 public:
  OwnerFinder(const Stretch& stretch, sync::Transport& transport)
      : stretch_(stretch), document_(stretch.document()), transport_(transport) {
    sorted_.homes = {
        static_cast<Index>(stretch.count_in_whole("Zone")),
        static_cast<Index>(stretch.count_in_whole("ZoneList") + stretch.count_in_whole("SpaceList")),
        transport.size()};
    sorted_.owned.resize(transport.size());
  }

  std::optional<SortedObjects> sort() {
    const Version version = read_preamble();
    if (sorted_.homes.zone_count == 0) document_.diagnostics().stop(0, "the model has no Zone");
    const std::vector<int> rounds = survey_whole();
    for (const ObjectType& type : document_.types()) {
      if (const OwnerRule* rule = rule_of(type.name)) types_.push_back(planned(type, *rule, version));
    }
    {
      NameDirectory directory(transport_);
      for (const int round : rounds) {
        if (round == 0) number_zones_and_lists();
        if (round > 0) find_owners(round, directory);
        enter_names(round, directory);
      }
      find_links(directory);
    }
    if (transport_.any(joins_through_list_)) return std::nullopt;
    pack_objects();
    return std::move(sorted_);
  }

 private:
  [[nodiscard]] const ObjectType::Record& record_of(Owned owned) const {
    return owned.type->type->records[owned.record];
  }
  [[nodiscard]] Object object_of(Owned owned) const {
    return {document_, *owned.type->type, record_of(owned)};
  }
  [[nodiscard]] std::int32_t serial_of(Owned owned) const {
    return static_cast<std::int32_t>(stretch_.serial_of(record_of(owned)));
  }
  [[nodiscard]] bool is_zone(Owner owner) const { return owner >= 0 && owner < sorted_.homes.zone_count; }
  /// For what names nothing that exists: a reader must meet it, to say so.
  [[nodiscard]] Owner some_zone(Owned owned) const { return serial_of(owned) % sorted_.homes.zone_count; }

  template <class Action>
  void for_each_in_round(int round, const Action& action) {
    for (OwnedType& type : types_) {
      for (std::size_t i = 0; type.rule->round == round && i < type.owners.size(); ++i)
        action(Owned{&type, i});
    }
  }

  /// Reads what the other objects cannot be sorted without: the version, and which constructions are of air.
  Version read_preamble() {
    sync::Packer own;
    for (const ObjectType& type : document_.types()) {
      if (type.name != "Version" && type.name != "Construction:AirBoundary") continue;
      for (const ObjectType::Record& record : type.records) pack_object(type, record, kEveryZone, own);
    }
    const std::string all = joined_on_all_ranks(transport_, own.bytes());
    ExcerptText preamble = excerpt_text({all}, [](Owner) { return true; });
    Diagnostics diagnostics(document_.diagnostics().file());
    const Document document(std::move(preamble.text), diagnostics, preamble.excerpt);
    for (const Object& o : document.all("Construction:AirBoundary"))
      air_boundaries_.emplace(air_boundary_names_.emplace_back(o.name()), true);
    return document.version();
  }

  /// Notes the families that the model has, and returns the rounds in which any rank has objects.
  std::vector<int> survey_whole() {
    std::vector<int> rounds;
    for (const TypeCount& type : stretch_.types()) {
      const OwnerRule* rule = rule_of(type.name);
      if (rule == nullptr) continue;
      rounds.push_back(rule->round);
      families_.push_back(rule->family.empty() ? type.name : rule->family);
    }
    std::sort(rounds.begin(), rounds.end());
    rounds.erase(std::unique(rounds.begin(), rounds.end()), rounds.end());
    return rounds;
  }

  [[nodiscard]] OwnedType planned(const ObjectType& type, const OwnerRule& rule, Version version) const {
    const Layout layout = *find_layout(type.name, version);
    OwnedType plan{&type, &rule, family_named(rule.family.empty() ? type.name : rule.family),
                   position_in(layout, "name") == 0};
    plan.owners.assign(type.records.size(), kNone);
    for (const Reference& reference : rule.references) plan.leads.push_back(lead_of(reference, layout));
    if (rule.family != kSurfaceFamily) return plan;
    plan.construction = position_in(layout, "construction_name");
    plan.surface_type = position_in(layout, "surface_type");
    plan.base = position_in(layout, "building_surface_name");
    plan.condition = position_in(layout, "outside_boundary_condition");
    plan.other_side = position_in(layout, "outside_boundary_condition_object");
    return plan;
  }

  [[nodiscard]] Lead lead_of(const Reference& reference, const Layout& layout) const {
    Lead lead{reference.role};
    for (std::string_view keys = reference.keys; !keys.empty();) {
      const std::string_view key = take_until(keys, ' ');
      if (key == layout.group) lead.first_of_group = layout.keys.size();
      if (position_in(layout, key) != kAbsent) lead.positions.push_back(position_in(layout, key));
    }
    for (std::string_view names = reference.families; !names.empty();) {
      const std::string_view name = take_until(names, ' ');
      if (std::ranges::find(families_, name) == families_.end()) continue;
      lead.family_names.push_back(name);
      lead.families.push_back(family_named(name));
    }
    return lead;
  }

  void number_zones_and_lists() {
    for (OwnedType& type : types_) {
      if (type.rule->round > 0) continue;
      const std::string& name = type.type->name;
      std::size_t next = stretch_.count_before(name);
      if (name != "Zone") next += sorted_.homes.zone_count;
      if (name == "SpaceList") next += stretch_.count_in_whole("ZoneList");
      for (Owner& owner : type.owners) owner = static_cast<Owner>(next++);
    }
  }

  void ask_for_owner(Owned owned, Questions& questions) const {
    const Object object = object_of(owned);
    if (owned.type->belongs_to_users())
      return questions.ask(owned, Role::kOwner, object.peek(0), std::array{users_of(owned.type->family)});
    for (const Lead& lead : owned.type->leads) {
      if (lead.role == Role::kOwnerOrEvery) owned.owner() = kEveryZone;
      if (lead.role == Role::kOwner || lead.role == Role::kOwnerOrEvery) {
        lead.for_each_name(object, [&](std::string_view name) {
          owned.owner() = kNone;
          questions.ask(owned, Role::kOwner, name, lead.families);
        });
      } else if (lead.role == Role::kOwnerInName) {
        lead.for_each_name(object, [&](std::string_view name) {
          for (std::size_t gap = name.find(' '); gap != std::string_view::npos; gap = name.find(' ', gap + 1))
            questions.ask(owned, lead.role, name.substr(0, gap), lead.families);
        });
      }
    }
  }

  void find_owners(int round, const NameDirectory& directory) {
    Questions questions;
    for_each_in_round(round, [&](Owned owned) { ask_for_owner(owned, questions); });
    Role decided_by = Role::kUnused;
    questions.answer(directory, [&](const Questions::Answer& answer) {
      Owner& owner = answer.asker.owner();
      if (answer.meaning.owner == kNone) return;
      if (owner == kNone) {
        owner = answer.meaning.owner;
        decided_by = answer.role;
      } else if (answer.role == decided_by) {
        link(owner, Entry::kJoined, answer.meaning.owner);
      }
    });
    for_each_in_round(round, [&](Owned owned) {
      if (owned.owner() == kNone && !owned.type->belongs_to_users()) owned.owner() = some_zone(owned);
    });
  }

  /// The families that a surface's other side is looked for in; that of surfaces comes first.
  [[nodiscard]] std::span<const Family> families_beyond(const OwnedType& type, const Object& surface) const {
    const std::span<const Family> all = beyond_;
    const std::string_view condition = surface.peek(type.condition);
    if (surface.peek(type.other_side).empty()) return {};
    if (type.condition == kAbsent) return surface_or_zone_;
    if (same_word(condition, "Surface")) return all.first(1);
    if (same_word(condition, "Space")) return all.last(2);
    return all.last(same_word(condition, "Zone") ? 1 : 0);
  }

  void describe_surface(Owned owned, std::vector<NameDirectory::Item>& items) const {
    const OwnedType& type = *owned.type;
    const Object surface = object_of(owned);
    Meaning& meaning = items.back().meaning;
    const std::span<const Family> beyond = families_beyond(type, surface);
    if (!beyond.empty() && beyond.front() == type.family)
      meaning.other_side = key_of(type.family, surface.peek(type.other_side)).low;
    const bool is_air = !air_boundaries_.empty() && air_boundaries_.contains(surface.peek(type.construction));
    meaning.is_open = is_air ? 1 : 0;
    if (type.base == kAbsent) return;
    const bool is_door =
        surface.type().starts_with("Door") || same_word(surface.peek(type.surface_type), "Door");
    if (is_air || !is_door) items.push_back({key_of(type.family, surface.peek(type.base)), {.is_open = 1}});
  }

  void list_uses(Owned owned, const Lead& lead, std::vector<NameDirectory::Item>& items) const {
    const Object object = object_of(owned);
    for (std::size_t i = 0; i < lead.families.size(); ++i) {
      const auto use = [&](std::string_view name) {
        items.push_back({key_of(users_of(lead.families[i]), name), {.owner = owned.owner()}});
      };
      if (lead.role == Role::kUses) lead.for_each_name(object, use);
      for (std::size_t at = 0; lead.role == Role::kUsesByType && at < object.size(); ++at) {
        if (same_word(object.peek(at), lead.family_names[i])) use(object.peek(at + 1));
      }
    }
  }

  void enter_names(int round, NameDirectory& directory) {
    std::vector<NameDirectory::Item> items;
    for_each_in_round(round, [&](Owned owned) {
      const std::string_view name = object_of(owned).peek(0);
      if (owned.type->has_names && !name.empty()) {
        items.push_back(
            {key_of(owned.type->family, name), {.owner = owned.owner(), .serial = serial_of(owned)}});
        if (owned.type->construction != kAbsent) describe_surface(owned, items);
      }
      if (owned.owner() == kNone) return;
      for (const Lead& lead : owned.type->leads) list_uses(owned, lead, items);
    });
    if (std::vector<std::int32_t> repeated = directory.enter(items); !repeated.empty())
      refuse_together(transport_, [&] { refuse_repeated(std::move(repeated)); });
  }

  void refuse_repeated(std::vector<std::int32_t> serials) {
    std::sort(serials.begin(), serials.end());
    for (OwnedType& type : types_) {
      for (Owned owned{&type, 0}; owned.record < type.owners.size(); ++owned.record) {
        if (std::binary_search(serials.begin(), serials.end(), serial_of(owned)))
          object_of(owned).fail("an earlier object has the same name");
      }
    }
    document_.diagnostics().stop_if_failed();
  }

  void ask_for_links(Owned owned, Questions& questions) {
    const Object object = object_of(owned);
    for (const Lead& lead : owned.type->leads) {
      if (lead.role == Role::kOtherSide) {
        const std::span<const Family> beyond = families_beyond(*owned.type, object);
        if (beyond.empty()) continue;
        // First for itself, since another stretch may hold its windows.
        questions.ask(owned, Role::kUnused, object.peek(0), std::array{owned.type->family});
        questions.ask(owned, lead.role, object.peek(owned.type->other_side), beyond);
      } else if (lead.role == Role::kJoined || lead.role == Role::kNeighbour) {
        lead.for_each_name(
            object, [&](std::string_view name) { questions.ask(owned, lead.role, name, lead.families); });
      } else if (lead.role == Role::kMember) {
        Index size = 0;
        lead.for_each_name(object, [&](std::string_view name) {
          questions.ask(owned, lead.role, name, lead.families);
          ++size;
        });
        post({owned.owner(), Entry::kListSize, size});
        // A zone or space of the list's own name is warned of.
        questions.ask(owned, Role::kUses, object.peek(0), lead.families);
      }
    }
  }

  void find_links(const NameDirectory& directory) {
    Questions questions;
    for (OwnedType& type : types_) {
      for (Owned owned{&type, 0}; owned.record < type.owners.size(); ++owned.record) {
        if (owned.owner() != kNone) ask_for_links(owned, questions);
      }
    }
    Meaning itself;
    Index position = 0;
    questions.answer(directory, [&](const Questions::Answer& answer) {
      const Owner owner = answer.asker.owner();
      const Owner named = answer.meaning.owner;
      const Owner zone = is_zone(named) ? named : some_zone(answer.asker);
      if (answer.role == Role::kUnused) {
        itself = answer.meaning;
      } else if (answer.role == Role::kMember) {
        post({zone, Entry::kMember, owner, position++, answer.name});
      } else if (answer.role == Role::kUses) {
        if (std::exchange(position, 0) == 0 || named != kNone) post({zone, Entry::kMember, owner});
      } else if (named != kNone && answer.role == Role::kOtherSide) {
        link_other_side(answer, itself);
      } else if (named != kNone) {
        link(owner, answer.role == Role::kJoined || answer.is_ambiguous ? Entry::kJoined : Entry::kNeighbour,
             named);
      }
    });
  }

  void link_other_side(const Questions::Answer& answer, const Meaning& near) {
    const Meaning& far = answer.meaning;
    const Family surfaces = answer.asker.type->family;
    const bool is_mutual = far.other_side == key_of(surfaces, object_of(answer.asker).peek(0)).low;
    // Which of a chain of surfaces are paired depends on all of it.
    const bool is_chain = !is_mutual && far.other_side != 0 && far.other_side != near.other_side;
    const Owner owner = answer.asker.owner();
    if (near.is_open != 0 || far.is_open != 0 || is_chain || answer.is_ambiguous) {
      link(owner, Entry::kJoined, far.owner);
    } else if (!is_mutual) {
      link(far.owner, Entry::kShaper, owner);
    } else if (owner < far.owner) {  // The other side finds the same.
      link(owner, Entry::kNeighbour, far.owner);
    }
  }

  void link(Owner zone, Entry::Kind kind, Owner other) {
    if (zone == other) return;
    if (!is_zone(zone) || !is_zone(other)) {
      joins_through_list_ = true;
      return;
    }
    post({zone, kind, other});
    post({other, Entry::kNeighbour, zone});
  }

  void post(const Entry& entry) { put_entry(sorted_.owned[sorted_.homes.rank_of(entry.owner)], entry); }

  void pack_object(const ObjectType& type, const ObjectType::Record& record, Owner owner,
                   sync::Packer& packer) {
    text_.clear();
    Object(document_, type, record).append_idf(text_);
    put_entry(packer, {owner, Entry::kObject, static_cast<std::int32_t>(stretch_.serial_of(record)),
                       record.line, text_});
  }

  void pack_objects() {
    sync::Packer shared;
    sync::Packer unused;
    for (const ObjectType& type : document_.types()) {
      if (rule_of(type.name) != nullptr) continue;
      const bool is_shared = is_needed_everywhere(type.name);
      for (const ObjectType::Record& record : type.records)
        pack_object(type, record, is_shared ? kEveryZone : kNone, is_shared ? shared : unused);
    }
    for (OwnedType& type : types_) {
      const bool is_list = type.has(Role::kMember);
      for (Owned owned{&type, 0}; owned.record < type.owners.size(); ++owned.record) {
        const Owner owner = owned.owner();
        if (is_list) {
          text_.assign(type.type->name).append(",").append(object_of(owned).peek(0));
          post({owner, Entry::kListHead, serial_of(owned), record_of(owned).line, text_});
        } else if (owner >= 0) {
          pack_object(*type.type, record_of(owned), owner, sorted_.owned[sorted_.homes.rank_of(owner)]);
        } else {
          pack_object(*type.type, record_of(owned), owner, owner == kEveryZone ? shared : unused);
        }
      }
    }
    sorted_.shared = std::move(shared.bytes());
    sorted_.unused = std::move(unused.bytes());
  }

  const Stretch& stretch_;
  const Document& document_;
  sync::Transport& transport_;
  const std::array<Family, 3> beyond_{family_named(kSurfaceFamily), family_named("Space"),
                                      family_named("Zone")};
  const std::array<Family, 2> surface_or_zone_{beyond_.front(), beyond_.back()};

  std::vector<std::string_view> families_;
  std::deque<std::string> air_boundary_names_;
  WordMap<bool> air_boundaries_;
  std::vector<OwnedType> types_;
  bool joins_through_list_ = false;
  std::string text_;
  SortedObjects sorted_;
};

}  // namespace

std::optional<SortedObjects> sort_by_owner(const Stretch& stretch, sync::Transport& transport) {
  return OwnerFinder(stretch, transport).sort();
}

}  // namespace heatfront::input::parts
