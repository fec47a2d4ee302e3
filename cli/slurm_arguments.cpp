// The arguments that hand a run or a batch to Slurm.
#include "cli/options.hpp"

namespace heatfront::cli {

void add_slurm_options(CLI::App& app, SlurmRequest& request) {
  cluster::SlurmOptions& slurm = request.options;
  CLI::App& group = *app.add_option_group("Slurm");
  group.add_flag("--slurm", request.submits, "Submit the " + app.get_name() + " as a job");
  group.add_flag("--dry-run", request.is_dry_run, "Print the job's script, and submit nothing");
  const std::vector<CLI::Option*> of_job{
      group.add_option("--nodes", slurm.nodes, "How many; 1 when absent")->check(CLI::PositiveNumber),
      group.add_option("--ntasks-per-node", slurm.ranks_per_node, "Ranks on each node; 1 when absent")
          ->check(CLI::PositiveNumber),
      group.add_option("--time", slurm.time, "The limit, as 4:00:00; the job requeues when it is met"),
      group.add_option("--partition", slurm.partition, "Where the job runs"),
      group.add_option("--account", slurm.account, "Who is charged"),
      group.add_option("--sbatch", slurm.more, "Any other option of sbatch, as --sbatch=--mem=8G")
          ->allow_extra_args(false)};
  group.callback([&request, of_job] {
    for (const CLI::Option* option : of_job) {
      if (option->count() > 0 && !request.is_made()) throw CLI::RequiresError(option->get_name(), "--slurm");
    }
  });
}

}  // namespace heatfront::cli
