// The variables of a zone's air: its temperatures, its heat balance and its loads.
#include "models/building/probing/components/list.hpp"
#include "models/building/probing/step_reading.hpp"

namespace heatfront::building::variables {
namespace {

Sample stored_in_air_w(const StepReading& step) {
  const Ledger& ledger = step.state.ledger;
  return {level(step.work.problem.capacity_w_k * (step.air_c().end - step.state.air_c)),
          ledger.jump_heating_j - ledger.jump_cooling_j};
}

void times_copies(Draft& draft) { draft.scale *= draft.building.zones[draft.subject].multiplier; }

// clang-format off
constexpr QuantityReader kZoneAirReaders[] = {
    {kAirC, reads_zone([](const StepReading& step) { return step.air_c(); })},
    {kMeanRadiantC, reads_zone([](const StepReading& step) {
       return step.sum_of_faces([&](std::size_t at) { return step.face(at).emissive_share() * step.face(at).inside_c(); });
     })},
    {kSurfaceConvectionW, reads_zone([](const StepReading& step) {
       return step.sum_of_faces([&](std::size_t at) { return -1 * step.face(at).convection_w(); });
     })},
    {kAirStorageW, {.of_step = stored_in_air_w}},
};

constexpr Row kMeanAirRows[] = {
    {"Zone Mean Air Temperature", "C", kAirC},
    {"Zone Operative Temperature", "C", {0.5, kAirC, 0.5, kMeanRadiantC}},
};
constexpr Row kAirTemperatureRows[] = {{"Zone Air Temperature", "C", kAirC}};
constexpr Row kRadiantRows[] = {{"Zone Mean Radiant Temperature", "C", kMeanRadiantC}};

constexpr Row kAirBalanceRows[] = {
    {"Zone Air Heat Balance Internal Convective Heat Gain *", "W", kConvectiveGainW},
    {"Zone Air Heat Balance Surface Convection *", "W", kSurfaceConvectionW},
    {"Zone Air Heat Balance Interzone Air Transfer *", "W", kMixingW},
    {"Zone Air Heat Balance Outdoor Air Transfer *", "W", kOutdoorAirW},
    {"Zone Air Heat Balance System Air Transfer *", "W", less(kHeatingW, kCoolingW), nullptr, times_copies},
    {"Zone Air Heat Balance Air Energy Storage *", "W", kAirStorageW},
};

constexpr Row kZoneLoadRows[] = {
    {"Zone Air System Sensible Heating *", "J", kHeatingW},
    {"Zone Air System Sensible Cooling *", "J", kCoolingW},
    {"Zone Air System Sensible Heating *", "W", kHeatingW},
    {"Zone Air System Sensible Cooling *", "W", kCoolingW},
    {"Zone Thermostat Heating Setpoint Temperature", "C", kHeatingSetPointC},
    {"Zone Thermostat Cooling Setpoint Temperature", "C", kCoolingSetPointC},
};
// clang-format on

void feed_loads(const input::Building& building, input::Index zone, std::vector<Feed>& feeds) {
  const double copies = building.zones[zone].multiplier;
  feeds.push_back({{{kHeatingW, zone}, copies}, "EnergyTransfer", "Heating"});
  feeds.push_back({{{kCoolingW, zone}, copies}, "EnergyTransfer", "Cooling"});
}

void declare_zone_air(Catalogue& catalogue) {
  catalogue.add({600, zone_subjects}, kMeanAirRows);
  catalogue.add({600, zone_subjects, true}, kAirBalanceRows);
  catalogue.add({1000, zone_subjects, true}, kAirTemperatureRows);
  catalogue.add({1000, zone_subjects}, kRadiantRows);
  catalogue.add({1000, zone_subjects, true}, kZoneLoadRows);
  catalogue.add_feeder(std::bind_front(feed_loads, std::cref(catalogue.building())));
}

}  // namespace

const Component kOfZoneAir{declare_zone_air, kZoneAirReaders};

}  // namespace heatfront::building::variables
