#include <heatfront/heatfront.hpp>

#include <cstdio>
#include <future>

int main(int count, char** arguments) try {
  if (count != 3) throw heatfront::Error("usage: study MODEL WEATHER");
  const auto model = heatfront::Model::load(arguments[1]);
  const auto weather = heatfront::Weather::load(arguments[2]);

  std::vector<std::future<heatfront::Results>> runs;
  for (const double thickness_m : {0.06, 0.12, 0.18, 0.24}) {
    heatfront::Model variant = model;
    variant.set({"Material", "Mineral wool", "thickness"}, thickness_m);
    runs.push_back(std::async(std::launch::async, [=] { return heatfront::run(variant, weather); }));
  }
  for (auto& run : runs) {
    const heatfront::Results results = run.get();
    std::printf("%.3f kWh of heating; the bedroom reaches %.1f C\n", results.heating_kwh,
                results.zone("Bedroom").max_air_c);
  }
} catch (const heatfront::Error& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
