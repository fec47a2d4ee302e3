#include "cli/options.hpp"

#include <charconv>

namespace heatfront::cli {
namespace {

/// Reads "7d", "2w" or "48h".
std::size_t parse_days(const std::string& text) {
  std::uint32_t count = 0;
  const std::string_view unit = std::from_chars(text.data(), text.data() + text.size(), count).ptr;
  if (count > 0 && unit == "d") return count;
  if (count > 0 && unit == "w") return std::size_t{7} * count;
  if (count > 0 && unit == "h" && count % 24 == 0) return count / 24;
  throw CLI::ValidationError("--checkpoint-every", "give whole days, as 7d, 2w or 48h");
}

}  // namespace

void add_checkpoint_interval(CLI::App& app, std::size_t& days) {
  app.add_option_function<std::string>(
      "--checkpoint-every", [&days](const std::string& text) { days = parse_days(text); },
      "Simulated time between checkpoints, as 7d");
}

void add_quantum(CLI::App& app, double& quantum_k) {
  app.add_option("--quantum", quantum_k, "In kelvin: smaller is more accurate and slower")
      ->check(CLI::Range(building::kLeastQuantumK, building::kMostQuantumK))
      ->capture_default_str();
}

void add_no_quirks(CLI::App& app, input::Quirks& quirks) {
  app.add_flag_callback(
      "--no-quirks", [&quirks] { quirks = input::Quirks::kCorrected; },
      "The physical answer wherever the default follows a defect of EnergyPlus");
}

void add_engine_options(CLI::App& app, building::RunOptions& options) {
  app.add_option_function<int>(
         "-j,--jobs", [&options](int threads) { options.threads = threads; },
         "Threads on each rank; chosen to suit the model when absent")
      ->check(CLI::Range(1, kMostThreads));
  std::map<std::string, sync::Engine> engines;
  for (const auto engine :
       {sync::Engine::kSequential, sync::Engine::kConservative, sync::Engine::kOptimistic}) {
    engines.emplace(sync::to_string(engine), engine);
  }
  add_choice(
      app, "--sync", engines, [&options](sync::Engine engine) { options.engine = engine; },
      "How workers keep in step; chosen to suit the model when absent");
}

void add_run_options(CLI::App& app, building::RunOptions& options) {
  app.add_flag("-a,--annual", options.whole_year,
               "Simulate a whole year in place of the model's run periods");
  add_engine_options(app, options);
  add_quantum(app, options.quantum_k);
  app.add_option("--instruction-set", options.instruction_set,
                 "AVX-512, AVX2, SSE4 or baseline; the fastest when absent");
}

}  // namespace heatfront::cli
