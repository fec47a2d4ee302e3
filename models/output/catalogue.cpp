#include "models/output/catalogue.hpp"

#include <algorithm>
#include <iterator>

#include "models/output/meter_book.hpp"

namespace heatfront::output {

std::vector<Family> families_of(const input::Building& building, double elevation_m) {
  return building::variables::catalogue_of(building, elevation_m).take_families();
}

void add_gain_families(const input::Building& building, std::vector<Family>& families) {
  building::variables::Catalogue catalogue(building, 0);
  building::variables::kOfGains.declare(catalogue);
  std::ranges::move(catalogue.take_families(), std::back_inserter(families));
}

std::vector<Meter> meters_of(const input::Building& building) {
  std::vector<BookedMeter> booked = book_meters(
      building, building::variables::catalogue_of(building, 0).take_feeders(), all_zones_of(building),
      [](const std::string&) { return Booking::kWithTerms; }, sync::single_rank());
  return {std::make_move_iterator(booked.begin()), std::make_move_iterator(booked.end())};
}

std::string earlier_name(std::string_view name) {
  constexpr std::pair<std::string_view, std::string_view> kRenamed[] = {
      {"Electricity Energy", "Electric Energy"},
      {"Electricity Rate", "Electric Power"},
      {"NaturalGas", "Gas"},
      {"DistrictHeatingWater", "DistrictHeating"},
      {"Enclosure Windows", "Zone Windows"},
      {"Current Density Air Change", "Air Change"}};
  for (const auto& [now, earlier] : kRenamed) {
    if (const std::size_t at = name.find(now); at != std::string_view::npos)
      return std::string(name).replace(at, now.size(), earlier);
  }
  return "";
}

}  // namespace heatfront::output
