// Hands a batch to Slurm.
#include <fmt/core.h>

#include "models/district/batch_results.hpp"
#include "models/output/output_file.hpp"

namespace heatfront::district {
namespace {

/// With whole paths, so that the script may be submitted from anywhere.
std::vector<std::string> command_of(const Batch& batch, const std::filesystem::path& program) {
  const auto whole = [](const std::filesystem::path& path) {
    return std::filesystem::absolute(path).string();
  };
  std::vector<std::string> words{whole(program),       "batch", whole(batch.district), "-w",
                                 whole(batch.weather), "-d",    whole(batch.folder)};
  const auto add = [&](bool is_wanted, std::initializer_list<std::string> more) {
    if (is_wanted) words.insert(words.end(), more);
  };
  if (!batch.archetypes.empty()) add(true, {"--archetypes", whole(batch.archetypes)});
  add(!batch.units.crs.empty(), {"--crs", batch.units.crs});
  add(batch.units.height_unit_m.has_value(), {"--height-unit", batch.units.height_unit_m == 1 ? "m" : "ft"});
  for (const input::FieldName& field : batch.units.fields) add(true, {"--field", input::to_string(field)});
  add(batch.every_storey, {"--every-storey"});
  add(batch.keep_idf, {"--keep-idf"});
  add(batch.report, {"--report"});
  add(batch.timeout_s != Batch().timeout_s, {"--timeout", fmt::format("{}", batch.timeout_s)});
  add(batch.quirks == input::Quirks::kCorrected, {"--no-quirks"});
  add(batch.options.whole_year, {"--annual"});
  add(batch.options.quantum_k != building::kDefaultQuantumK,
      {"--quantum", fmt::format("{}", batch.options.quantum_k)});
  return words;
}

}  // namespace

std::string slurm_script(const Batch& batch, const std::filesystem::path& program,
                         const cluster::SlurmOptions& slurm) {
  // Wrong input should be heard of now, and not after hours in the queue.
  refuse_to_overwrite_input(batch);
  const BuildingJobs checked(batch);
  return cluster::slurm_script({slurm, batch.options.threads.value_or(0), command_of(batch, program),
                                std::filesystem::absolute(batch.folder / kJournalName)});
}

void submit_batch(const Batch& batch, const std::filesystem::path& program,
                  const cluster::SlurmOptions& slurm) {
  const std::string script = slurm_script(batch, program, slurm);
  std::filesystem::create_directories(batch.folder);
  output::write_file(batch.folder / "job.sbatch", script);
  cluster::submit(batch.folder / "job.sbatch");
}

}  // namespace heatfront::district
