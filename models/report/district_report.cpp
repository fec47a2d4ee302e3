#include "models/report/district_report.hpp"

#include <nlohmann/json.hpp>

#include "models/report/assets.hpp"
#include "models/report/page.hpp"

namespace heatfront::report {
namespace {

nlohmann::json row_data(const BuildingRow& row) {
  nlohmann::json data;
  data["id"] = row.id;
  data["failed"] = row.failed;
  data["message"] = row.message;
  data["area_m2"] = rounded(row.floor_area_m2, 100);
  data["heating_kwh"] = rounded(row.heating_kwh, 100);
  data["cooling_kwh"] = rounded(row.cooling_kwh, 100);
  data["peak_heating_w"] = rounded(row.peak_heating_w, 1);
  data["peak_cooling_w"] = rounded(row.peak_cooling_w, 1);
  data["rings"] = nlohmann::json::array();
  for (const Ring& ring : row.footprint) {
    if (ring.empty()) continue;
    nlohmann::json& corners = data["rings"].emplace_back();
    for (const auto& [east_m, north_m] : ring) corners.push_back({rounded(east_m, 10), rounded(north_m, 10)});
  }
  return data;
}

nlohmann::json whole_watts(const std::vector<double>& hourly_w) {
  nlohmann::json data = nlohmann::json::array();
  for (const double watts : hourly_w) data.push_back(rounded(watts, 1));
  return data;
}

}  // namespace

std::string district_html(const District& district) {
  nlohmann::json data;
  data["name"] = district.title;
  data["place"] = district.weather;
  data["seconds"] = district.seconds;
  data["left_out"] = district.left_out;
  data["dates"] = district.dates;
  data["heating_w"] = whole_watts(district.hourly_heating_w);
  data["cooling_w"] = whole_watts(district.hourly_cooling_w);
  data["buildings"] = nlohmann::json::array();
  for (const BuildingRow& row : district.buildings) data["buildings"].push_back(row_data(row));
  return std::string(kPageStart) + page_end(std::move(data), kDistrictBody);
}

}  // namespace heatfront::report
