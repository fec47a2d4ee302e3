#include "models/run/earlier_checkpoints.hpp"

#include <fmt/format.h>

#include <boost/serialization/version.hpp>

#include "models/run/earlier_identities.hpp"
#include "models/run/run_input.hpp"

// Format 3 added the input.
BOOST_CLASS_VERSION(heatfront::driver::EarlierCheckpoint, 1)

namespace heatfront::driver {
namespace {

sync::Checkpoints::Restored restore_format_three(sync::Simulation& simulation,
                                                 const std::filesystem::path& folder,
                                                 std::span<const cluster::InputPart> saved,
                                                 std::span<const cluster::InputPart> now) {
  try {
    return sync::Checkpoints(folder, "1 " + building::input_digest(now)).restore(simulation);
  } catch (const std::runtime_error& error) {
    const std::string changes = building::changes_between(saved, now);
    if (changes.empty()) throw;
    throw std::runtime_error(error.what() + (':' + changes));
  }
}

sync::Checkpoints::Restored restore_without_digest(sync::Simulation& simulation,
                                                   const input::Building& building,
                                                   const input::Weather& weather,
                                                   const building::RunOptions& options) {
  const building::Checkpointing& wishes = options.checkpointing.value();
  const std::filesystem::path& folder = wishes.restart_from;
  if (building.quirks != input::Quirks::kFollowed) {
    throw std::runtime_error(
        fmt::format("the checkpoint in {} followed EnergyPlus's quirks, so it cannot go on with --no-quirks",
                    folder.string()));
  }
  const std::vector<std::string> identities =
      building::earlier_identities(building, weather, options, wishes.model_digest);
  const std::string fitting = sync::Checkpoints(folder).first_fitting(simulation, identities);
  if (!fitting.empty()) return sync::Checkpoints(folder, fitting).restore(simulation);
  try {
    return sync::Checkpoints(folder, identities.front()).restore(simulation);
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(
        fmt::format("{}. It is of an earlier release: if you have changed nothing, this one reads the model "
                    "otherwise, and must run it anew",
                    error.what()));
  }
}

}  // namespace

template <class Archive>
void EarlierCheckpoint::serialize(Archive& archive, unsigned version) {
  serialize_counts(archive);
  archive& position& results;
  if (version > 0) archive& input;
}

EarlierCheckpoint peek_at_earlier(const std::filesystem::path& folder, sync::Transport& transport) {
  EarlierCheckpoint checkpoint;
  devs::from_bytes(sync::Checkpoints(folder).peek(transport), checkpoint);
  return checkpoint;
}

EarlierCheckpoint restore_earlier(building::PeriodRun& run, const input::Building& building,
                                  const input::Weather& weather, const building::RunOptions& options,
                                  std::span<const cluster::InputPart> now) {
  const std::filesystem::path& folder = options.checkpointing.value().restart_from;
  const std::vector<cluster::InputPart> saved = peek_at_earlier(folder, *options.transport).input;
  const sync::Checkpoints::Restored restored =
      saved.empty() ? restore_without_digest(run.simulation(), building, weather, options)
                    : restore_format_three(run.simulation(), folder, saved, now);
  EarlierCheckpoint checkpoint;
  devs::from_bytes(restored.driver_data, checkpoint);
  std::vector<std::string>& warnings = checkpoint.tally.report.warnings;
  if (!restored.warning.empty()) warnings.push_back(restored.warning);
  if (saved.empty()) {
    warnings.emplace_back(
        "The checkpoint is of an earlier release: the days before it are that release's, and it did not "
        "record the weather's site, humidity, pressure, rain or snow, so a change in those cannot be seen.");
  }
  run.resume(checkpoint.position);
  return checkpoint;
}

}  // namespace heatfront::driver
