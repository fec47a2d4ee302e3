#include "models/methods/sst_building.hpp"

#include <fmt/core.h>

#include <numeric>

#include "models/input/grid.hpp"
#include "models/input/made_up_weather.hpp"
#include "models/methods/methods.hpp"
#include "models/methods/network/view_factors.hpp"

namespace heatfront::methods {
namespace {

/// Keeps the air of the five rooms that the paper plots. Number 14 is the core.
struct FiveRooms : building::ResultSink {
  static constexpr std::array<std::size_t, 5> kNumbers{1, 2, 14, 21, 23};

  FiveRooms() {
    for (const std::size_t number : kNumbers) panel.series.push_back({fmt::format("Room {}", number)});
  }

  void add(const building::DayResults& results) override {
    for (std::size_t i = 0; i < kNumbers.size(); ++i) {
      examples::Series& series = panel.series[i];
      for (const building::ZoneHour& hour : results.zones[kNumbers[i] - 1]) {
        series.x.push_back(static_cast<double>(series.x.size()) + 0.5);
        series.y.push_back(hour.air_c);
      }
    }
  }

  examples::Panel panel{"Figure 6: the air of five rooms", "Hours", "Air, °C"};
};

examples::Panel front_sizes(std::span<const std::uint64_t> fronts_by_rooms) {
  const double all = std::accumulate(fronts_by_rooms.begin(), fronts_by_rooms.end(), 0.0);
  examples::Series shares{"LIQSS, 3,000 J", examples::Style::kDots};
  for (std::size_t rooms = 0; rooms < fronts_by_rooms.size(); ++rooms) {
    if (fronts_by_rooms[rooms] == 0) continue;
    shares.x.push_back(static_cast<double>(rooms));
    shares.y.push_back(static_cast<double>(fronts_by_rooms[rooms]) / all);
  }
  return {"Figure 8: how far an event spreads", "Rooms called", "Share of events", {shares}, false, true};
}

examples::Table first_room_view_factors(const input::Building& building) {
  const std::vector<input::Index>& surfaces = building.zones.front().surfaces;
  const physics::PairAreas view = exact_view_areas(building, surfaces).value_or(physics::PairAreas{});
  examples::Table table{"view-factors", {"From"}};
  for (std::size_t i = 0; i < view.size; ++i) {
    const input::Surface& surface = building.surfaces[surfaces[i]];
    table.columns.push_back(surface.name.substr(surface.name.rfind(' ') + 1));
    table.rows.push_back({table.columns.back()});
    for (std::size_t j = 0; j < view.size; ++j)
      table.rows.back().push_back(fmt::format("{:.5f}", view(i, j) / surface.area_m2));
  }
  return table;
}

}  // namespace

examples::Figure sst_building() {
  input::Building grid = input::parse_building(input::grid_idf({}), "grid.idf");
  input::RunPeriod& period = grid.run_periods.front();
  period.begin_month = period.end_month = 7;
  period.end_day = 3;

  examples::Panel fronts;
  building::RunOptions options;
  options.method = sst_method({.integrator = Integrator::kLiqss,
                               .quantum_j = 3000,
                               .view_factors = ViewFactors::kExact,
                               .on_fronts = [&](auto counts) { fronts = front_sizes(counts); }});
  FiveRooms rooms;
  building::simulate(grid, input::parse_weather(input::made_up_epw(), "made-up weather"), options, rooms);
  return {"A building of 3 × 3 × 3 rooms by successive state transition",
          {rooms.panel, fronts},
          {first_room_view_factors(grid)},
          "Most events call all 27 rooms. That is the paper's finding, and why the default method drives "
          "walls by flux."};
}

}  // namespace heatfront::methods
