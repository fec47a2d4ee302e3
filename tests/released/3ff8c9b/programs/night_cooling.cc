// A controller in C++, for any building: night_cooling MODEL WEATHER OUT
#include <cstdio>

#include "models/building/controls.hpp"
#include "models/building/simulate.hpp"
#include "models/output/output_folder.hpp"

using namespace heatfront;

/// Opens a square metre while the room is warm and the outdoor air is cooler.
struct Vent : devs::Atomic {
  struct State {
    double air_c = 0;
    double outdoor_c = 0;
    bool is_open = false;
  };
  devs::Input<double> air_c{this, "air_c"};
  devs::Input<double> outdoor_c{this, "outdoor_c"};
  devs::Output<double> opening_m2{this, "opening_m2"};

  void external(State& state, devs::Context& context) const {
    context.receive(air_c, [&](double value) { state.air_c = value; });
    context.receive(outdoor_c, [&](double value) { state.outdoor_c = value; });
    const bool wanted = state.air_c > (state.is_open ? 22 : 24) && state.outdoor_c < state.air_c;
    if (wanted != state.is_open) context.send(opening_m2, wanted ? 1 : 0);
    state.is_open = wanted;
  }
};

void add_vents(building::Controls& controls) {
  devs::Coupled& model = controls.model();
  for (input::Index index = 0; index < std::ssize(controls.building().zones); ++index) {
    const building::ZonePorts zone = controls.zone(index, 0.5);
    const Vent& vent = model.add<Vent>("vent " + std::to_string(index));
    model.connect(zone.air_c, vent.air_c);
    model.connect(zone.outdoor_c, vent.outdoor_c);
    model.connect(vent.opening_m2, zone.opening_m2);
  }
}

int main(int count, char** arguments) try {
  if (count != 4) throw std::invalid_argument("usage: night_cooling MODEL WEATHER OUT");
  const input::Building house = input::read_building(arguments[1]);
  building::RunOptions options;
  options.controller = add_vents;
  output::OutputFolder folder(arguments[3], house);
  const building::RunReport report =
      building::simulate(house, input::read_weather(arguments[2]), options, folder);
  std::fputs(output::summary_table(folder.finish(report, 0)).c_str(), stdout);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
