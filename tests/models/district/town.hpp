// Features, read and laid out as a batch does it.
#pragma once

#include "models/district/idf_writer.hpp"
#include "tests/models/district/samples.hpp"

namespace heatfront::testing {

class Town {
 public:
  explicit Town(const std::vector<std::string>& features, const input::DistrictUnits& units = {},
                std::string_view archetypes_csv = input::Archetypes::built_in_csv())
      : archetypes_(archetypes_csv, "a.csv"),
        read_(input::parse_geojson(collection(features), "d.json", units)),
        city_(read_.buildings, archetypes_) {}

  [[nodiscard]] const input::District& read() const { return read_; }
  [[nodiscard]] const std::vector<input::DistrictEntry>& entries() const { return read_.buildings; }
  [[nodiscard]] const input::DistrictEntry& entry(std::string_view id) const {
    return entries()[index_of(id)];
  }
  [[nodiscard]] const district::Block& block(std::string_view id) const { return city_.block(index_of(id)); }
  [[nodiscard]] const district::Block& first_block() const { return city_.block(0); }

  [[nodiscard]] double floor_m2(std::string_view id) const { return block(id).floor_area_m2(); }
  [[nodiscard]] double floor_m2() const {
    double sum = 0;
    for (std::size_t at = 0; at < entries().size(); ++at) sum += city_.block(at).floor_area_m2();
    return sum;
  }

  [[nodiscard]] std::string idf(std::string_view id) const {
    static const input::Weather weather = input::parse_weather(short_epw(1), "w.epw");
    return district::building_idf("b", block(id), city_.neighbours(index_of(id)), weather, true);
  }

 private:
  [[nodiscard]] std::size_t index_of(std::string_view id) const {
    for (std::size_t at = 0; at < entries().size(); ++at) {
      if (entries()[at].id == id) return at;
    }
    throw std::out_of_range(fmt::format("no building has the id {}", id));
  }

  input::Archetypes archetypes_;
  input::District read_;
  district::City city_;
};

}  // namespace heatfront::testing
