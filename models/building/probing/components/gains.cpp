// The variables of people, lights and equipment: of each object, of each kind in a zone, and of all in it.
#include "models/building/probing/components/gains.hpp"

#include <algorithm>

#include "models/building/probing/step_reading.hpp"

namespace heatfront::building::variables {
namespace {

using input::Gain;

constexpr std::string_view kGeneralSpace = "General";

/// The parts into which a source's power divides.
enum class Heat : std::uint8_t {
  kCount,
  kInput,
  kRadiant,
  kVisible,
  kConvective,
  kSensible,
  kLatent,
  kLost,
  kReturnAir,
  kTotal
};

struct HeatRow {
  std::string_view name;
  std::string_view units;
  Heat heat;
};

constexpr HeatRow kAllSourceRows[] = {{"Radiant Heating *", "J W", Heat::kRadiant},
                                      {"Visible Radiation Heating *", "J W", Heat::kVisible},
                                      {"Convective Heating *", "J W", Heat::kConvective},
                                      {"Latent Gain *", "J W", Heat::kLatent},
                                      {"Total Heating *", "J W", Heat::kTotal}};
constexpr HeatRow kPeopleRows[] = {{"Occupant Count", "", Heat::kCount},
                                   {"Radiant Heating *", "J W", Heat::kRadiant},
                                   {"Convective Heating *", "J W", Heat::kConvective},
                                   {"Sensible Heating *", "J W", Heat::kSensible},
                                   {"Latent Gain *", "J W", Heat::kLatent},
                                   {"Total Heating *", "J W", Heat::kTotal}};
constexpr HeatRow kLightsRows[] = {{"Radiant Heating *", "J W", Heat::kRadiant},
                                   {"Visible Radiation Heating *", "J W", Heat::kVisible},
                                   {"Convective Heating *", "J W", Heat::kConvective},
                                   {"Return Air Heating *", "J W", Heat::kReturnAir},
                                   {"Total Heating *", "J W", Heat::kInput}};
constexpr HeatRow kEquipmentRows[] = {{"Radiant Heating *", "J W", Heat::kRadiant},
                                      {"Convective Heating *", "J W", Heat::kConvective},
                                      {"Latent Gain *", "J W", Heat::kLatent},
                                      {"Lost Heat *", "J W", Heat::kLost},
                                      {"Total Heating *", "J W", Heat::kTotal}};

struct GainKind {
  Gain::Kind kind;
  std::string_view title;
  std::string_view input;     ///< As its variables name it,
  std::string_view resource;  ///< and as its meters do.
};

constexpr GainKind kGainKinds[] = {
    {Gain::Kind::kLights, "Lights ", "Electricity", "Electricity"},
    {Gain::Kind::kElectric, "Electric Equipment ", "Electricity", "Electricity"},
    {Gain::Kind::kGas, "Gas Equipment ", "NaturalGas", "NaturalGas"},
    {Gain::Kind::kHotWater, "Hot Water Equipment ", "District Heating", "DistrictHeatingWater"},
    {Gain::Kind::kSteam, "Steam Equipment ", "District Heating", "DistrictHeatingSteam"},
    {Gain::Kind::kOther, "Other Equipment ", "", ""}};

double fraction_of(const Gain& gain, Heat heat, const input::Zone& zone) {
  const double returned = zone.thermostat ? gain.return_air_fraction : 0;
  switch (heat) {
    case Heat::kInput:
      return 1;
    case Heat::kRadiant:
      return gain.radiant_fraction;
    case Heat::kVisible:
      return gain.visible_fraction;
    case Heat::kConvective:
      return gain.convective_fraction - returned;
    case Heat::kLatent:
      return gain.latent_fraction;
    case Heat::kLost:
      return gain.lost_fraction;
    case Heat::kReturnAir:
      return gain.return_air_fraction;
    default:
      return gain.kind == Gain::Kind::kLights ? 1 : 1 - gain.lost_fraction;
  }
}

/// Adds a term for each of the subject's gains that is `wanted`. Returns whether there is any.
template <class Wanted>
bool add_gains(const input::Building& building, const Subject& subject, Heat heat, const Wanted& wanted,
               Formula& formula) {
  const input::Zone& zone = building.zones[subject.index];
  const std::size_t before = formula.terms.size();
  for (input::Index at = 0; at < std::ssize(zone.gains); ++at) {
    const Gain& gain = zone.gains[at];
    if ((subject.part != input::kNone && subject.part != at) || !wanted(gain)) continue;
    formula.terms.push_back({.weight = subject.share * gain.power_w * fraction_of(gain, heat, zone),
                             .schedule = &building.schedules[gain.schedule]});
  }
  return formula.terms.size() > before;
}

bool add_people(const input::Building& building, const Subject& subject, Heat heat, Formula& formula) {
  const std::vector<input::People>& all = building.zones[subject.index].people;
  for (input::Index at = 0; at < std::ssize(all); ++at) {
    if (subject.part != input::kNone && subject.part != at) continue;
    const auto add = [&](Quantity quantity, double weight) {
      formula.terms.push_back({{quantity, subject.index, at}, subject.share * weight});
    };
    const input::People& people = all[at];
    constexpr Quantity kSensibleW = kPeopleSensibleW;
    if (heat == Heat::kCount) {
      formula.terms.push_back(
          {.weight = subject.share * people.count, .schedule = &building.schedules[people.schedule]});
    }
    if (heat == Heat::kTotal || heat == Heat::kLatent) add(kPeopleTotalW, 1);
    if (heat == Heat::kLatent) add(kSensibleW, -1);
    if (heat == Heat::kSensible) add(kSensibleW, 1);
    if (heat == Heat::kRadiant) add(kSensibleW, people.radiant_fraction);
    if (heat == Heat::kConvective) add(kSensibleW, 1 - people.radiant_fraction);
  }
  return !all.empty();
}

/// The objects of the zones' `list` that are `wanted`, in the file's order.
template <class Item, class Wanted>
std::vector<Subject> object_subjects(const input::Building& building, std::vector<Item> input::Zone::*list,
                                     const Wanted& wanted) {
  std::vector<Subject> subjects;
  for (input::Index zone = 0; zone < std::ssize(building.zones); ++zone) {
    const std::vector<Item>& items = building.zones[zone].*list;
    for (input::Index at = 0; at < std::ssize(items); ++at) {
      if (!wanted(items[at])) continue;
      for (const input::Portion& portion : shares_of(items[at].name, items[at].portions))
        subjects.push_back(
            {input::upper_case(portion.key), zone, at, portion.amount, zone, input::kNone, items[at].line});
    }
  }
  std::ranges::stable_sort(subjects, {}, &Subject::line);
  return subjects;
}

using AddTerms = std::function<bool(const Subject&, Heat, Formula&)>;

void add_heat_rows(const std::string& prefix, std::span<const HeatRow> rows, const AddTerms& add_terms,
                   Family& family) {
  for (const HeatRow& row : rows) {
    const auto formula = [add_terms, heat = row.heat](const Subject& subject) {
      Formula sum;
      return add_terms(subject, heat, sum) ? std::optional(std::move(sum)) : std::nullopt;
    };
    family.add(prefix + std::string(row.name), row.units, [&](std::string_view) {
      return Variable{{}, formula};
    });
  }
}

std::set<std::string> fuels_of_other_equipment(const input::Building& building) {
  std::set<std::string> fuels;
  for (const input::Zone& zone : building.zones) {
    for (const Gain& gain : zone.gains) {
      if (!gain.fuel.empty()) fuels.insert(gain.fuel);
    }
  }
  return fuels;
}

/// Other equipment has a variable for each of the `fuels`.
void add_kind_rows(const input::Building& building, const GainKind& kind, const std::string& prefix,
                   const std::set<std::string>& fuels, Family& family) {
  const auto terms_of = [&](const std::string& fuel) -> AddTerms {
    return [&building, &kind, fuel](const Subject& subject, Heat heat, Formula& formula) {
      const auto wanted = [&](const Gain& gain) {
        return gain.kind == kind.kind && (fuel.empty() || gain.fuel == fuel);
      };
      return add_gains(building, subject, heat, wanted, formula);
    };
  };
  constexpr HeatRow kInputRows[] = {{" *", "W J", Heat::kInput}};
  for (const std::string& name : kind.input.empty() ? fuels : std::set{std::string(kind.input)})
    add_heat_rows(prefix + name, kInputRows, terms_of(kind.input.empty() ? name : ""), family);
  add_heat_rows(prefix, kind.kind == Gain::Kind::kLights ? kLightsRows : kEquipmentRows, terms_of(""),
                family);
}

void feed_gains(const input::Building& building, Gain::Kind kind, input::Index at, std::vector<Feed>& feeds) {
  const char* end_use = kind == Gain::Kind::kLights ? "InteriorLights" : "InteriorEquipment";
  const input::Zone& zone = building.zones[at];
  for (const Gain& gain : zone.gains) {
    if (gain.kind != kind || resource_of(gain).empty()) continue;
    const std::vector<input::Portion> shares = shares_of(gain.name, gain.portions);
    for (std::size_t part = 0; part < shares.size(); ++part) {
      feeds.push_back({.term = {.weight = zone.multiplier * gain.power_w * shares[part].amount,
                                .schedule = &building.schedules[gain.schedule]},
                       .resource = resource_of(gain),
                       .end_use = end_use,
                       .subcategory = gain.end_use,
                       .space_type = gain.portions.empty() ? kGeneralSpace : gain.portions[part].space_type});
    }
  }
}

void declare_gains(Catalogue& catalogue) {
  const input::Building& building = catalogue.building();
  const std::set<std::string> fuels = catalogue.in_whole(fuels_of_other_equipment(building));
  int place = 200;
  const auto add_family = [&](std::function<std::vector<Subject>()> subjects) -> Family& {
    return catalogue.family(place++, std::move(subjects));
  };
  const auto zones = [&building] { return zone_subjects(building); };
  const auto any = [](const auto&) { return true; };
  const AddTerms of_people = [&building](const Subject& subject, Heat heat, Formula& formula) {
    return add_people(building, subject, heat, formula);
  };
  const AddTerms of_all = [&building, any](const Subject& subject, Heat heat, Formula& formula) {
    add_people(building, subject, heat, formula);
    add_gains(building, subject, heat, any, formula);
    return true;
  };
  add_heat_rows("Zone Total Internal ", kAllSourceRows, of_all, add_family(zones));
  add_heat_rows("People ", kPeopleRows, of_people, add_family([&building, any] {
                  return object_subjects(building, &input::Zone::people, any);
                }));
  add_heat_rows("Zone People ", kPeopleRows, of_people, add_family(zones));
  for (const GainKind& kind : kGainKinds) {
    const auto objects = [&building, &kind] {
      return object_subjects(building, &input::Zone::gains,
                             [&](const Gain& gain) { return gain.kind == kind.kind; });
    };
    add_kind_rows(building, kind, std::string(kind.title), fuels, add_family(objects));
    add_kind_rows(building, kind, "Zone " + std::string(kind.title), fuels, add_family(zones));
    catalogue.add_feeder(std::bind_front(feed_gains, std::cref(building), kind.kind));
  }
}

template <class Read>
constexpr Reader reads_crowd(Read /*read*/) {
  return reads(Reader::Subject::kPeople, [](const StepReading& step) {
    return level(Read{}(step.gains.crowd(step.part, step.state.gains, step.state.schedules.values)));
  });
}

// clang-format off
constexpr QuantityReader kGainReaders[] = {
    {kConvectiveGainW, reads_zone([](const StepReading& step) { return level(step.state.gains.convective_w); })},
    {kInternalGainW, reads_zone([](const StepReading& step) {
       return level(step.state.gains.convective_w) + step.sum_of_faces([&](std::size_t at) { return step.face(at).gains_w(); });
     })},
    {kOccupants, reads_crowd([](const Gains::Crowd& crowd) { return crowd.count; })},
    {kPeopleTotalW, reads_crowd([](const Gains::Crowd& crowd) { return crowd.count * crowd.each_total_w; })},
    {kPeopleSensibleW, reads_crowd([](const Gains::Crowd& crowd) { return crowd.count * crowd.each_sensible_w; })},
};
// clang-format on

}  // namespace

const Component kOfGains{declare_gains, kGainReaders};

std::vector<input::Portion> shares_of(const std::string& name, std::span<const input::Portion> portions) {
  if (portions.empty()) return {{name, std::string(kGeneralSpace), 1}};
  std::vector<input::Portion> shares(portions.begin(), portions.end());
  double whole = 0;
  for (const input::Portion& portion : portions) whole += portion.amount;
  for (input::Portion& share : shares) share.amount /= whole;
  return shares;
}

std::string_view resource_of(const Gain& gain) {
  return gain.kind == Gain::Kind::kOther ? gain.fuel
                                         : kGainKinds[static_cast<std::size_t>(gain.kind)].resource;
}

}  // namespace heatfront::building::variables
