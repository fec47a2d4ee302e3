// Adds the energy of lights, equipment, ventilation fans and ideal systems to every meter that counts it.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <tuple>
#include <unordered_map>

#include "models/output/catalogue.hpp"

namespace heatfront::output {
namespace {

/// One use of energy, with its zone's multiplier.
struct Feed {
  Formula::Term term;
  std::string_view resource = {};
  std::string_view end_use = {};
  std::string_view group = "Building";
  std::string_view subcategory = "General";
  std::string_view zone = {};
  std::string_view space_type = {};
  bool lacks_latent_heat = false;
};

class MeterBook {
 public:
  void add(const Feed& feed) {
    if (feed.resource == "Electricity")
      electricity_.push_back({.term = feed.term, .lacks_latent_heat = feed.lacks_latent_heat});
    const std::string of_use = fmt::format("{}:{}", feed.resource, feed.end_use);
    add_scopes(feed, std::string(feed.resource), std::string(feed.resource));
    add_scopes(feed, fmt::format("{}:{}", feed.end_use, feed.resource), of_use);
    add_scopes(feed, fmt::format("{}:{}:{}", feed.subcategory, feed.end_use, feed.resource),
               fmt::format("{}:{}", of_use, feed.subcategory));
  }

  std::vector<Meter> finish() && {
    for (const char* resource : {"ElectricityPurchased", "ElectricityNet"}) {
      for (Feed feed : electricity_) {
        feed.resource = resource;
        feed.end_use = "Cogeneration";
        feed.group = "Plant";
        add(feed);
      }
    }
    return std::move(meters_);
  }

 private:
  void add_scopes(const Feed& feed, const std::string& stem, const std::string& group) {
    const bool is_of_resource = stem == feed.resource;
    add_to(is_of_resource ? stem + ":Facility" : stem, "Facility:" + group, feed);
    if (is_of_resource)
      add_to(fmt::format("{}:{}", stem, feed.group), fmt::format("{}:{}", feed.group, group), feed);
    if (!feed.zone.empty()) add_to(stem + ":Zone:" + input::upper_case(feed.zone), "Zone:" + group, feed);
    if (!feed.space_type.empty())
      add_to(stem + ":SpaceType:" + input::upper_case(feed.space_type), "SpaceType:" + group, feed);
  }

  void add_to(std::string name, std::string index_group, const Feed& feed) {
    const auto [entry, is_new] = meter_by_name_.try_emplace(input::upper_case(name), meters_.size());
    if (is_new) meters_.push_back({std::move(name), std::move(index_group)});
    Meter& meter = meters_[entry->second];
    meter.lacks_latent_heat |= feed.lacks_latent_heat;
    std::vector<Formula::Term>& terms = meter.formula.terms;
    // A thousand zones with one schedule make one term.
    const auto [place, is_first] =
        term_by_source_.try_emplace({entry->second, feed.term.probe, feed.term.schedule}, terms.size());
    if (is_first) {
      terms.push_back(feed.term);
    } else {
      terms[place->second].weight += feed.term.weight;
    }
  }

  std::vector<Meter> meters_;
  std::vector<Feed> electricity_;
  std::unordered_map<std::string, std::size_t> meter_by_name_;
  std::map<std::tuple<std::size_t, building::Probe, const input::Schedule*>, std::size_t> term_by_source_;
};

void add_gain_feeds(const input::Building& building, input::Gain::Kind kind, MeterBook& book) {
  const char* end_use = kind == input::Gain::Kind::kLights ? "InteriorLights" : "InteriorEquipment";
  for (const input::Zone& zone : building.zones) {
    for (const input::Gain& gain : zone.gains) {
      if (gain.kind != kind || resource_of(gain).empty()) continue;
      for (const input::Portion& portion : shares_of(gain.name, gain.portions)) {
        const Formula::Term term{.weight = zone.multiplier * gain.power_w * portion.amount,
                                 .schedule = &building.schedules[gain.schedule]};
        book.add({term, resource_of(gain), end_use, "Building", gain.end_use, zone.name, portion.space_type});
      }
    }
  }
}

void add_fan_feeds(const input::Building& building, MeterBook& book) {
  for (input::Index at = 0; at < std::ssize(building.zones); ++at) {
    const input::Zone& zone = building.zones[at];
    if (std::none_of(zone.outdoor_air_flows.begin(), zone.outdoor_air_flows.end(),
                     [](const input::OutdoorAirFlow& flow) { return flow.fan_energy_j_m3 > 0; })) {
      continue;
    }
    const Formula::Term term{{building::Quantity::kVentilationFanW, at},
                             static_cast<double>(zone.multiplier)};
    book.add({term, "Electricity", "Fans", "Building", "Ventilation (simple)", zone.name});
  }
}

/// `feed` is that of district heating or cooling.
void add_coil_feed(const input::Building& building, const input::IdealCoil& coil, Feed feed,
                   MeterBook& book) {
  if (!coil.fuel.empty()) feed.resource = coil.fuel;
  if (coil.fuel_per_heat_schedule != input::kNone)
    feed.term.times = &building.schedules[coil.fuel_per_heat_schedule];
  feed.group = "HVAC";
  feed.lacks_latent_heat = true;
  book.add(feed);
}

}  // namespace

std::vector<Meter> meters_of(const input::Building& building) {
  using building::Quantity;
  using Kind = input::Gain::Kind;
  MeterBook book;
  for (const Kind kind :
       {Kind::kLights, Kind::kElectric, Kind::kGas, Kind::kHotWater, Kind::kSteam, Kind::kOther}) {
    add_gain_feeds(building, kind, book);
  }
  add_fan_feeds(building, book);
  const auto load = [&](Quantity quantity, input::Index zone) {
    return Formula::Term{{quantity, zone}, static_cast<double>(building.zones[zone].multiplier)};
  };
  for (input::Index at = 0; at < std::ssize(building.zones); ++at) {
    const std::string& name = building.zones[at].name;
    book.add({load(Quantity::kHeatingW, at), "EnergyTransfer", "Heating", "Building", "General", name});
    book.add({load(Quantity::kCoolingW, at), "EnergyTransfer", "Cooling", "Building", "General", name});
  }
  for (input::Index at = 0; at < std::ssize(building.zones); ++at) {
    if (!building.zones[at].thermostat) continue;
    const input::IdealSystem& system = building.zones[at].system;
    add_coil_feed(building, system.heating,
                  {load(Quantity::kCoilHeatingW, at), "DistrictHeatingWater", "Heating"}, book);
    add_coil_feed(building, system.cooling, {load(Quantity::kCoilCoolingW, at), "DistrictCooling", "Cooling"},
                  book);
  }
  return std::move(book).finish();
}

}  // namespace heatfront::output
